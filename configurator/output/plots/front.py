"""The plot of the best trade-offs."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from configurator.notes.units import Units
from configurator.output.objectives import OBJECTIVE_UNITS, shown_value
from configurator.output.plots.style import AMBER, BLUE, log_if_wide
from configurator.results.axis import Solution
from configurator.results.whatif import ParetoResult

_LABEL_ROOM_IN = (1.4, 0.16)  # as if the axes filled the figure


def front_plot(figure: Figure, units: Units, result: ParetoResult, answer: Solution | None = None) -> None:
    """The first two objectives on the axes, and a third as colour. `answer` is marked on a front of mass and life."""
    currency = result.solutions[0].currency
    titles = {name: f"{name.capitalize()}, {units.unit(unit)}" for name, unit in OBJECTIVE_UNITS.items()}
    titles["cost"] = f"Cost, {currency}" if currency else "Cost index (an estimate)"
    axes = figure.subplots()
    axes.set(xlabel=titles[result.objective[0]], ylabel=titles[result.objective[1]])

    codes = []
    points = []
    for solution, point in zip(result.solutions, result.points, strict=True):
        values = [shown_value(name, value, units) for name, value in point.items() if value is not None]
        if len(values) == len(point):
            codes.append(solution.code)
            points.append(values)
    if not points:
        axes.set_title("Life is unlimited, so there is nothing to trade")
        return
    x, y, *third = np.transpose(points)
    if third:
        figure.colorbar(axes.scatter(x, y, c=third[0], zorder=3), label=titles[result.objective[2]])
    else:
        axes.plot(x, y, "o-", color=BLUE, linewidth=0.8, markersize=4, drawstyle="steps-post")
    if answer and answer.life_h:
        mass = units.value(answer.total_mass_kg, "kg")
        axes.plot(mass, answer.life_h, "o", color=AMBER, markersize=9, fillstyle="none", label="the answer")
        axes.legend(loc="upper left")
    axes.locator_params(axis="x", nbins=5)
    log_if_wide(axes, "x", x)
    log_if_wide(axes, "y", y)
    axes.margins(0.2, 0.08)
    _label_apart(axes, codes, np.column_stack([x, y]))


def _label_apart(axes: Any, labels: list[str], points: Any) -> None:
    """A label that would run into an earlier one is left out."""
    axes.autoscale_view()
    places_in = (axes.transScale + axes.transLimits).transform(points) * axes.figure.get_size_inches()
    taken: list[Any] = []
    for label, point, place_in in zip(labels, points, places_in, strict=True):
        if all((abs(place_in - other) > _LABEL_ROOM_IN).any() for other in taken):
            taken.append(place_in)
            axes.annotate(label, point, xytext=(5, -7), textcoords="offset points", fontsize=6.5)
