"""The plots of one answer, as inline SVG."""

from collections.abc import Collection
from functools import partial
from math import inf

from configurator.notes.units import Units
from configurator.notes.words import figure
from configurator.output.charts import charts_of
from configurator.output.plots.drawing import INLINE_SIZE_IN, Drawing, inline_svg
from configurator.questions.pareto import find_front
from configurator.results.axis import DutySummary, ResultModel, Solution
from configurator.results.whatif import ParetoResult
from configurator.solver.cpsat.clock import Clock
from configurator.solver.problem import Problem

_ORDER = ("duty", "limits", "motor", "utilisation", "torsion", "tradeoff")
_AMPLE_LIFE_H = 1e6  # over a century, for which nobody would add mass


class Plot(ResultModel):
    """One plot of an answer, as SVG."""

    name: str
    title: str
    svg: str


def _useful(front: ParetoResult, answer: Solution) -> ParetoResult:
    """Up to the lightest gear with ample life, or up to the answer if that is heavier."""
    with_ample_life = [point for point in front.points if (point["life"] or inf) >= _AMPLE_LIFE_H]
    ample_kg = min((point["mass"] or 0 for point in with_ample_life), default=inf)
    most_kg = max(ample_kg, answer.total_mass_kg or 0)
    kept = [index for index, point in enumerate(front.points) if (point["mass"] or 0) <= most_kg]
    return front.model_copy(
        update={"solutions": [front.solutions[i] for i in kept], "points": [front.points[i] for i in kept]}
    )


def _trade_off(problem: Problem, solution: Solution, clock: Clock) -> list[tuple[str, str, Drawing]]:
    """The plot of mass against life, if there is a choice to show."""
    from configurator.output.plots import front as plots

    front = find_front(problem.scenario, ("mass", "life"), problem.sources, clock)
    if front.status != "optimal":
        return []
    useful = _useful(front, solution)
    if len(useful.solutions) < 2:
        return []
    title = "Best trade-offs of mass and life"
    if len(useful.solutions) < len(front.solutions):
        title += f", until {figure(_AMPLE_LIFE_H)} h is reached"
    return [("tradeoff", title, partial(plots.front_plot, result=useful, answer=solution))]


def gallery(
    problem: Problem,
    duty: DutySummary,
    solution: Solution | None,
    units: Units,
    clock: Clock | None,
    prefix: str = "",
    left_out: Collection[str] = (),
    size_in: tuple[float, float] = INLINE_SIZE_IN,
) -> list[Plot]:
    """With a `clock`, the trade-off between mass and life is solved for and drawn too."""
    from configurator.output.plots import answer

    drawings: dict[str, tuple[str, Drawing]] = {}
    for chart in charts_of(problem, duty, solution, units):
        name = "limits" if chart.name == "gear" else chart.name
        drawings[name] = chart.title, partial(answer.chart_plot, chart=chart)
    if solution:
        drawings["utilisation"] = "Utilisation of each rule", partial(answer.utilisation_plot, solution=solution)
        if clock and solution.life_h:
            for name, title, drawing in _trade_off(problem, solution, clock):
                drawings[name] = title, drawing
    plots = []
    for name in _ORDER:
        if name in drawings and name not in left_out:
            title, drawing = drawings[name]
            plots.append(Plot(name=name, title=title, svg=inline_svg(drawing, units, prefix + name, size_in)))
    return plots
