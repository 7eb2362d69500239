"""The plots of one answer. Each draws on a figure that drawing.py provides."""

import math
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from configurator.notes.units import Units
from configurator.notes.wording import Wording
from configurator.notes.words import figure as number
from configurator.output.charts import Chart, Curve
from configurator.output.plots.style import AMBER, BLUE, GREEN, RED
from configurator.results.axis import Check, Solution

_LIMIT_COLOURS = {"peak": BLUE, "continuous": GREEN}
_FAINT = "14"  # the opacity of the area within a limit, in hexadecimal
_LONGEST_TITLE = 28
_LEGEND_ROOM = 36  # the letters that fit in one row above the smallest plot


def chart_plot(figure: Figure, units: Units, chart: Chart) -> None:
    """The chart is in the user's units already."""
    if chart.second_y_title:
        _over_time(figure, chart)
        return
    axes = figure.subplots()
    for curve in chart.curves:
        _draw(axes, curve)
    axes.set(xlabel=chart.x_title, ylabel=chart.y_title, xlim=(0, None), ylim=(0, None))
    columns = len(chart.curves)
    if sum(len(curve.name) for curve in chart.curves) > _LEGEND_ROOM:
        columns = math.ceil(columns / 2)
    figure.legend(loc="outside upper center", ncols=columns, columnspacing=1, handlelength=1.2)


def _draw(axes: Any, curve: Curve) -> None:
    x = np.array(curve.x, float)
    y = np.array(curve.y, float)
    if curve.look in _LIMIT_COLOURS:
        colour = _LIMIT_COLOURS[curve.look]
        axes.fill_between(x, y, color=colour + _FAINT, linewidth=0)
        axes.plot(x, y, color=colour, linewidth=1, label=curve.name)
    elif curve.look == "bound":
        axes.plot(x, y, color=RED, linewidth=0.9, label=curve.name)
    elif curve.look == "points":
        axes.plot(x, y, "o", color=BLUE, markersize=4 if len(x) < 50 else 1.2, label=curve.name, clip_on=False)
    elif curve.look == "mean":
        axes.plot(x, y, "D", color=GREEN, markersize=5, label=curve.name)
    else:
        axes.plot(x, y, ".-", color=BLUE, label=curve.name)


def _over_time(figure: Figure, chart: Chart) -> None:
    """Two lines, one above the other, since two scales on one plot are hard to read in print."""
    panels = figure.subplots(2, 1, sharex=True)
    for axes, curve, title in zip(panels, chart.curves, (chart.y_title, chart.second_y_title), strict=True):
        axes.plot(curve.x, curve.y, color=BLUE, linewidth=1.2 if len(curve.x) < 200 else 0.6)
        axes.set_ylabel(title)
        if curve.average is not None:
            axes.axhline(curve.average, color=AMBER, linestyle="--", linewidth=0.9)
            axes.set_title(f"dashed: average {number(curve.average)}", loc="right", fontsize=7.5, color=AMBER, pad=2)
    panels[-1].set_xlabel(chart.x_title)


def utilisation_plot(figure: Figure, units: Units, solution: Solution) -> None:
    checks = [check for check in reversed(solution.checks) if check.graded and check.utilisation is not None]
    shares = [100 * (check.utilisation or 0) for check in checks]
    titles = [Wording(units, "sheet")(check.title)[:_LONGEST_TITLE] for check in checks]
    axes = figure.subplots()
    bars = axes.barh(range(len(checks)), shares, color=list(map(_colour_of, checks)), height=0.62, tick_label=titles)
    axes.bar_label(bars, fmt="%.0f", padding=2, fontsize=7.5)
    axes.axvline(100, color=RED, linewidth=0.9)
    axes.grid(False, axis="y")
    axes.set(xlabel="Utilisation, %", xlim=(0, 1.1 * max([100, *shares])))


def _colour_of(check: Check) -> str:
    if check.status == "fail":
        return RED
    return AMBER if (check.utilisation or 0) > 0.9 else BLUE
