"""The check of a machine on the terminal: the whole, and then each axis that does not pass, as for one axis."""

from rich.text import Text

from configurator.notes.grouping import notes_by_axis
from configurator.notes.message import Message
from configurator.notes.wording import Wording
from configurator.notes.words import counted
from configurator.output import summary
from configurator.output.terminal.answers import show_solution
from configurator.output.terminal.explorations import Cells, show_unfinished, show_verdict
from configurator.output.terminal.screen import STYLES, Screen
from configurator.results.machine import AxisCheck, MachineCheckResult, SharedCheck

_FOR_ALL = "All axes: "


def show_machine_check(screen: Screen, result: MachineCheckResult, details: bool) -> None:
    wording = Wording(screen.units)
    notes = {name: axis.configuration.notes for name, axis in result.axes.items()}
    show_verdict(screen, result.status, result.summary)
    screen.bullets(None, notes_by_axis(notes, "reservation", _FOR_ALL))
    if result.mass_kg is not None:
        mass = screen.units.amount(result.mass_kg, "kg")
        cost = summary.cost_in_a_sentence(result, result.currency)
        screen.line(f"{mass}, {cost}, {counted(result.distinct_gears or 0, 'distinct gear')}")
    if result.axes:
        screen.verbatim("")
        rows = [_row_of_axis(name, axis, wording) for name, axis in result.axes.items()]
        screen.table(("*Axis", "Code", "", ">Margin", "*Binding"), rows)
    if result.shared:
        screen.heading("Shared limits")
        screen.table(("*Limit", ">Value", ""), [_row_of_limit(limit, wording) for limit in result.shared])
    carried = [
        Message("{axis}: {text}", axis=name, text=axis.carried.text)
        for name, axis in result.axes.items()
        if axis.carried
    ]
    screen.bullets("Carried mass", carried)
    screen.bullets("Warnings", result.warnings + notes_by_axis(notes, "warning", _FOR_ALL))
    screen.bullets("Assumptions", notes_by_axis(notes, "assumption", _FOR_ALL))
    for name, axis in result.axes.items():
        if details or axis.status != "pass":
            screen.heading(f"Axis {name}")
            show_solution(screen, axis.configuration, axis.duty, details)
    if result.time_limit_reached and result.axes:
        show_unfinished(screen)


def _row_of_axis(name: str, axis: AxisCheck, wording: Wording) -> Cells:
    gear = axis.configuration
    binding = wording(summary.binding_title(gear))
    return (
        f"{name} × {axis.count}" if axis.count > 1 else name,
        gear.code if axis.given else f"{gear.code} (chosen)",
        Text(axis.status, STYLES[axis.status]),
        summary.percent(gear.margin),
        f"{binding}; motor {gear.motor.name}" if gear.motor else binding,
    )


def _row_of_limit(limit: SharedCheck, wording: Wording) -> Cells:
    unit = "kg" if limit.key == "shared.max_mass" else ""
    return wording(limit.text), wording.units.number(limit.value, unit), Text(limit.status, STYLES[limit.status])
