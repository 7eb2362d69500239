"""The plots of one answer, as inline SVG."""

from collections.abc import Collection
from functools import partial
from math import inf

from configurator.catalogue.codes import read_code
from configurator.notes.units import Units
from configurator.notes.words import figure
from configurator.output.plots.drawing import INLINE_SIZE_IN, Drawing, inline_svg
from configurator.questions.pareto import find_front
from configurator.results.axis import DutySummary, ResultModel, Solution
from configurator.results.describe.curves import loaded_trace, torsion_curve
from configurator.results.describe.motor_limits import motor_limits
from configurator.results.whatif import ParetoResult
from configurator.solver.cpsat.clock import Clock
from configurator.solver.problem import Problem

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
    from configurator.output.plots import axis as plots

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
    from configurator.output.plots import axis as plots

    trace = loaded_trace(problem)
    drawings: list[tuple[str, str, Drawing]] = []
    if duty.duration_s is not None:
        drawings.append(("duty", "Duty over time", partial(plots.duty_plot, trace=trace, duty=duty)))
    if solution:
        gear = read_code(solution.code, problem.sources.catalogue).gear
        limits = partial(plots.limits_plot, trace=trace, duty=duty, gear=gear, solution=solution)
        drawings.append(("limits", "Torque against speed, inside the gear's limits", limits))
        if of_motor := motor_limits(problem, gear, solution):
            title = "Torque against speed, inside the motor's limits"
            drawings.append(("motor", title, partial(plots.motor_plot, limits=of_motor)))
        drawings.append(("utilisation", "Utilisation of each rule", partial(plots.utilisation_plot, solution=solution)))
        if curve := torsion_curve(problem, gear):
            drawings.append(
                ("torsion", "Torsion curve", partial(plots.torsion_plot, torques_nm=curve[0], angles_arcmin=curve[1]))
            )
        if clock and solution.life_h:
            drawings += _trade_off(problem, solution, clock)
    return [
        Plot(name=name, title=title, svg=inline_svg(drawing, units, prefix + name, size_in))
        for name, title, drawing in drawings
        if name not in left_out
    ]
