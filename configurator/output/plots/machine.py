"""The plot of a machine's sweep."""

import itertools

from matplotlib import colormaps
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from configurator.notes.units import Units
from configurator.output.plots.axis import MARK, reservation_hatches, sweep_plot
from configurator.output.terminal.explorations import word
from configurator.output.terminal.machine_questions import by_axis
from configurator.results.whatif import Interval, MachineInterval, MachineSweepResult, Reservation, SweepResult

_BLUE, _GREY = "#1f5fa8", "#eceff3"
_SOMEWHERE = "Reservations, found within the marked stretch"


def _as_map(result: MachineSweepResult, units: Units) -> SweepResult:
    """With the drives' mass in place of a code."""
    intervals = [
        Interval(
            **dict(interval) | {"reservations": [Reservation(text=text) for text in interval.reservations]},
            code=units.amount(interval.mass_kg, "kg") if interval.gears else None,
        )
        for interval in result.intervals
    ]
    return SweepResult(status=result.status, keys=result.keys, units=result.units, intervals=intervals)


def _reservations(interval: MachineInterval, units: Units) -> list[tuple[str, str]]:
    """Each with its axis."""
    own = by_axis(interval.reservations, interval.gears)
    return [(name, units.text(text)) for name, texts in own.items() for text in texts]


def machine_sweep_plot(figure: Figure, units: Units, result: MachineSweepResult) -> None:
    """The drives' mass above each axis's gear along one key, or a map of the mass over two."""
    if len(result.keys) > 1:
        sweep_plot(figure, units, _as_map(result, units), _SOMEWHERE)
        return
    upper, lower = figure.subplots(2, 1, sharex=True)
    unit, values = result.units[0], [word(it.value) for it in result.intervals if it.value is not None]

    def span(index: int, interval: MachineInterval) -> tuple[float, float]:
        if values:
            return index - 0.45, index + 0.45
        return units.value(interval.start, unit), units.value(interval.to, unit)

    palette = [colormaps[name](index) for name in ("tab20", "tab20b", "tab20c") for index in range(20)]
    codes = sorted({code for interval in result.intervals for code in interval.gears.values()})
    colours = dict(zip(codes, itertools.cycle(palette), strict=False))
    texts = (text for interval in result.intervals for _, text in _reservations(interval, units))
    hatches = reservation_hatches(figure, texts, _SOMEWHERE)
    for index, interval in enumerate(result.intervals):
        start, end = span(index, interval)
        if not interval.gears:
            for axes in (upper, lower):
                axes.axvspan(start, end, facecolor=_GREY, edgecolor="white", hatch="//")
            continue
        upper.bar(start, units.value(interval.mass_kg, "kg"), end - start, align="edge", color=_BLUE)
        rows = [result.axes.index(name) for name in interval.gears]
        lower.barh(rows, end - start, left=start, color=[colours[code] for code in interval.gears.values()])
        for name, text in _reservations(interval, units):
            lower.barh(result.axes.index(name), end - start, left=start, hatch=hatches[text], **MARK)
    upper.set_ylabel(f"Mass of the drives, {units.unit('kg')}")
    lower.set_xlabel(f"{result.keys[0]}, {units.unit(unit)}".rstrip(", "))
    lower.set_yticks(range(len(result.axes)), result.axes)
    lower.invert_yaxis()
    lower.grid(False)
    if values:
        lower.set_xticks(range(len(values)), values, rotation=45 * (len(values) > 8))
    handles = [Patch(color=colour, label=code) for code, colour in colours.items()]
    handles += [Patch(color=_GREY, label="nothing fits")] * any(not interval.gears for interval in result.intervals)
    figure.legend(handles=handles, loc="outside right upper", fontsize=7, ncols=1 + len(handles) // 32)
