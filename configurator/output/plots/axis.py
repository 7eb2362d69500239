"""The plots. Each draws on a figure that plotting.py provides."""

import itertools
import re
import textwrap
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

import numpy as np
from matplotlib import colormaps, ticker
from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle

from configurator.catalogue.gears import Gear
from configurator.notes.units import Units
from configurator.notes.words import figure as n
from configurator.output.terminal.explorations import OBJECTIVE_UNITS, word
from configurator.results.axis import DutySummary, Solution
from configurator.results.describe.gear_limits import gear_limits
from configurator.results.describe.motor_limits import MotorLimits
from configurator.results.whatif import Interval, ParetoResult, Reservation, SweepResult
from configurator.scenario.axis.profile import Trace

_BLUE, _AMBER, _RED, _GREEN = "#1f5fa8", "#b9770e", "#b3261e", "#2e7d4f"
_HATCHES = ("...", "\\\\\\", "---", "|||", "oo", "xx")  # "//" is for where nothing fits
MARK: dict[str, Any] = {"fill": False, "edgecolor": "#17202a", "linewidth": 0}  # a hatch over a coloured bar
_FIGURE = re.compile(r"\d[\d,.]*(e[-+]\d+)?")
_LABEL_ROOM_IN = (1.4, 0.16)  # as if the axes filled the figure


def _log_if_wide(axes: Any, which: str, values: Any) -> None:
    """With few enough ticks for a small plot, all written in one way."""
    if 0 < 20 * min(values) <= max(values):
        getattr(axes, f"set_{which}scale")("log")
        axis, spread = getattr(axes, f"{which}axis"), max(values) / min(values)
        axis.set_major_locator(
            ticker.LogLocator(subs=(1, 2, 5) if spread < 50 else (1, 3), numticks=99)
            if spread < 300
            else ticker.LogLocator(numticks=6)
        )
        is_long = max(values) >= 1e8 or min(values) < 1e-3
        axis.set_major_formatter(ticker.FuncFormatter(lambda value, _: f"{value:.0e}" if is_long else n(value)))
        axis.set_minor_formatter(ticker.NullFormatter())


def reservation_hatches(figure: Figure, texts: Iterable[str], title: str) -> dict[str, str]:
    """A pattern for each, explained under the plot.

    Those that differ only in a figure share one, and so do the last if there are too many.
    """
    kinds: dict[str, list[str]] = {}
    for text in dict.fromkeys(texts):
        kinds.setdefault(_FIGURE.sub("0", text), []).append(text)
    hatches: dict[str, str] = {}
    meanings = defaultdict(list)
    for alike, hatch in zip(kinds.values(), itertools.chain(_HATCHES, itertools.repeat(_HATCHES[-1])), strict=False):
        hatches |= dict.fromkeys(alike, hatch)
        columns = zip(*(text.split(" ") for text in alike), strict=True)
        meanings[hatch].append(" ".join(words[0] if len(set(words)) == 1 else "…" for words in columns))
    handles = [
        Patch(hatch=hatch, label=textwrap.fill("; or ".join(said), 110, max_lines=3), **MARK)
        for hatch, said in meanings.items()
    ]
    if handles:
        figure.legend(
            handles=handles, loc="outside lower left", title=title, alignment="left", fontsize=7.5, handleheight=1.6
        )
    return hatches


def duty_plot(figure: Figure, units: Units, trace: Trace, duty: DutySummary) -> None:
    upper, lower = figure.subplots(2, 1, sharex=True)
    parts = (
        (upper, trace.torque_nm, "Torque", "Nm", duty.average_torque_nm),
        (lower, trace.speed_rpm, "Speed", "rpm", duty.average_speed_rpm),
    )
    for axes, values, name, unit, average in parts:
        axes.plot(trace.time_s, units.value(values, unit), color=_BLUE, linewidth=1.2 if len(values) < 200 else 0.6)
        axes.axhline(units.value(average, unit), color=_AMBER, linestyle="--", linewidth=0.9)
        axes.set_title(f"dashed: average {units.amount(average, unit)}", loc="right", fontsize=7.5, color=_AMBER, pad=2)
        axes.set_ylabel(f"{name}, {units.unit(unit)}")
    lower.set_xlabel("Time, s")


def limits_plot(figure: Figure, units: Units, trace: Trace, duty: DutySummary, gear: Gear, solution: Solution) -> None:
    axes = figure.subplots()
    for name, speed_rpm, torque_nm in gear_limits(gear, solution):
        size, colour = (speed_rpm, units.value(torque_nm, "Nm")), _BLUE if name == "peak" else _GREEN
        axes.add_patch(Rectangle((0, 0), *size, facecolor=colour + "14", edgecolor=colour, label=f"{name} limits"))
    points = np.unique(np.abs([trace.speed_rpm, trace.torque_nm]), axis=1)
    axes.plot(
        points[0],
        units.value(points[1], "Nm"),
        "o",
        color=_BLUE,
        markersize=4 if points.shape[1] < 50 else 1.2,
        label="duty",
        clip_on=False,
    )
    axes.plot(
        duty.average_speed_rpm,
        units.value(duty.average_torque_nm, "Nm"),
        "D",
        color=_GREEN,
        markersize=5,
        label="average",
    )
    axes.set(xlabel="Output speed, rpm", ylabel=f"Torque, {units.unit('Nm')}", xlim=(0, None), ylim=(0, None))
    figure.legend(loc="outside upper center", ncols=4, columnspacing=1, handlelength=1.2)


def motor_plot(figure: Figure, units: Units, limits: MotorLimits) -> None:
    axes = figure.subplots()
    for torque_nm, label, colour in ((limits.peak_nm, "peak", _BLUE), (limits.lasting_nm, "continuous", _GREEN)):
        if np.isfinite(torque_nm).any():
            axes.fill_between(limits.speed_rpm, units.value(torque_nm, "Nm"), color=colour + "14", linewidth=0)
            axes.plot(limits.speed_rpm, units.value(torque_nm, "Nm"), color=colour, linewidth=1, label=label)
    if np.isfinite(limits.top_rpm):
        axes.axvline(limits.top_rpm, color=_RED, linewidth=0.9, label="top speed")
    size = 4 if len(limits.duty_nm) < 50 else 1.2
    duty = limits.duty_rpm, units.value(limits.duty_nm, "Nm")
    axes.plot(*duty, "o", color=_BLUE, markersize=size, label="duty", clip_on=False)
    axes.plot(limits.rms_rpm, units.value(limits.rms_nm, "Nm"), "D", color=_GREEN, markersize=5, label="RMS")
    axes.set(xlabel="Motor speed, rpm", ylabel=f"Motor torque, {units.unit('Nm')}", xlim=(0, None), ylim=(0, None))
    figure.legend(loc="outside upper center", ncols=5, columnspacing=1, handlelength=1.2)


def utilisation_plot(figure: Figure, units: Units, solution: Solution) -> None:
    checks = [check for check in solution.checks if check.graded and check.utilisation is not None][::-1]
    shares = [100 * (check.utilisation or 0) for check in checks]
    colours = [
        _RED if check.status == "fail" else _AMBER if share > 90 else _BLUE
        for check, share in zip(checks, shares, strict=True)
    ]
    axes = figure.subplots()
    bars = axes.barh(
        range(len(checks)), shares, color=colours, height=0.62, tick_label=[check.title[:28] for check in checks]
    )
    axes.bar_label(bars, fmt="%.0f", padding=2, fontsize=7.5)
    axes.axvline(100, color=_RED, linewidth=0.9)
    axes.grid(False, axis="y")
    axes.set(xlabel="Utilisation, %", xlim=(0, 1.1 * max([100, *shares])))


def torsion_plot(figure: Figure, units: Units, torques_nm: list[float], angles_arcmin: list[float]) -> None:
    axes, torques = figure.subplots(), units.value(np.array(torques_nm), "Nm")
    axes.plot(torques[:-1], angles_arcmin[:-1], ".-", color=_BLUE, label="up to the repeated peak torque")
    axes.plot(
        torques[-1], angles_arcmin[-1], "o", color=_AMBER, label=f"{n(angles_arcmin[-1], 3)} arcmin at the duty's peak"
    )
    axes.set(xlabel=f"Torque, {units.unit('Nm')}", ylabel="Torsion, arcmin", xlim=(0, None), ylim=(0, None))
    axes.legend(loc="upper left")


def front_plot(figure: Figure, units: Units, result: ParetoResult, answer: Solution | None = None) -> None:
    """The first two objectives on the axes, and a third as colour.

    `answer` marks a gear on a front of mass and life.
    """
    currency = result.solutions[0].currency
    labels = {"cost": f"Cost, {currency}" if currency else "Cost index (an estimate)", "margin": "Margin, %"}
    labels |= {name: f"{name.capitalize()}, {units.unit(unit)}" for name, unit in OBJECTIVE_UNITS.items()}
    shown = [
        (s.code, point) for s, point in zip(result.solutions, result.points, strict=True) if None not in point.values()
    ]
    axes = figure.subplots()
    axes.set(xlabel=labels[result.objective[0]], ylabel=labels[result.objective[1]])
    if not shown:
        axes.set_title("Life is unlimited, so there is nothing to trade")
        return
    x, y, *third = (
        units.value(np.array([point[name] for _, point in shown]), OBJECTIVE_UNITS.get(name, ""))
        * (100 if name == "margin" else 1)
        for name in result.objective
    )
    if third:
        figure.colorbar(axes.scatter(x, y, c=third[0], zorder=3), label=labels[result.objective[2]])
    else:
        axes.plot(x, y, "o-", color=_BLUE, linewidth=0.8, markersize=4, drawstyle="steps-post")
    if answer and answer.life_h:
        axes.plot(
            units.value(answer.total_mass_kg, "kg"),
            answer.life_h,
            "o",
            color=_AMBER,
            markersize=9,
            fillstyle="none",
            label="the answer",
        )
        axes.legend(loc="upper left")
    axes.locator_params(axis="x", nbins=5)
    _log_if_wide(axes, "x", x)
    _log_if_wide(axes, "y", y)
    axes.margins(0.2, 0.08)
    _label_apart(axes, [code for code, _ in shown], np.column_stack([x, y]))


def _label_apart(axes: Any, labels: list[str], points: Any) -> None:
    """A label that would run into an earlier one is left out."""
    axes.autoscale_view()
    places_in = (axes.transScale + axes.transLimits).transform(points) * axes.figure.get_size_inches()
    taken: list[Any] = []
    for label, point, place_in in zip(labels, points, places_in, strict=True):
        if all((abs(place_in - other) > _LABEL_ROOM_IN).any() for other in taken):
            taken.append(place_in)
            axes.annotate(label, point, xytext=(5, -7), textcoords="offset points", fontsize=6.5)


def sweep_plot(figure: Figure, units: Units, result: SweepResult, hatched: str = "Reservations") -> None:
    """Mass along one key, or a selection map of two. `hatched` is the title of the reservations."""
    axes, unit = figure.subplots(), result.units[0]
    values = list(dict.fromkeys(word(i.value) for i in result.intervals if i.value is not None))

    def span(interval: Interval, held: Reservation | None = None) -> tuple[float, float]:
        if values:
            return values.index(word(interval.value)) - 0.45, values.index(word(interval.value)) + 0.45
        stretch = held if held and held.start is not None else interval
        return units.value(stretch.start, unit), units.value(stretch.to, unit)

    codes = list(dict.fromkeys(i.code for i in sorted(result.intervals, key=lambda i: i.mass_kg or 0) if i.code))
    palette = [colormaps[name](index) for name in ("tab20", "tab20b", "tab20c") for index in range(20)]
    colours: dict[str | None, Any] = dict(zip(codes, itertools.cycle(palette), strict=False)) | {None: "#eceff3"}
    rows = list(dict.fromkeys(word(interval.at) for interval in result.intervals))
    texts = (units.text(held.text) for interval in result.intervals for held in interval.reservations)
    hatches = reservation_hatches(figure, texts, hatched)

    def bar(interval: Interval, start: float, end: float, **style: Any) -> None:
        if len(result.keys) > 1:
            axes.barh(rows.index(word(interval.at)), end - start, left=start, height=0.92, **style)
        elif interval.code:
            axes.bar(start, units.value(interval.mass_kg, "kg"), end - start, align="edge", **style)
        else:
            axes.axvspan(start, end, **style)

    for interval in result.intervals:
        hatch = None if interval.code else "//"
        bar(interval, *span(interval), facecolor=colours[interval.code], edgecolor="white", hatch=hatch)
        for held in interval.reservations:
            bar(interval, *span(interval, held), hatch=hatches[units.text(held.text)], **MARK)
    titles = [f"{key}, {units.unit(unit)}".rstrip(", ") for key, unit in zip(result.keys, result.units, strict=True)]
    axes.set(xlabel=titles[0], ylabel=titles[1] if len(titles) > 1 else f"Mass, {units.unit('kg')}")
    if len(titles) > 1:
        ats = {
            word(i.at): units.number(i.at, result.units[1]) if type(i.at) in (int, float) else word(i.at)
            for i in result.intervals
        }
        axes.set_yticks(range(len(rows)), list(ats.values()))
    ends = [end for interval in result.intervals for end in span(interval)]
    if values:
        axes.set_xticks(range(len(values)), values, rotation=45 * (len(values) > 8))
    else:
        _log_if_wide(axes, "x", ends)
    axes.set_xlim(min(ends), max(ends))
    named = [code for code in colours if any(interval.code == code for interval in result.intervals)]
    handles = [Patch(color=colours[code], label=code or "nothing fits") for code in named]
    figure.legend(handles=handles, loc="outside right upper", fontsize=7, ncols=1 + len(handles) // 32)
