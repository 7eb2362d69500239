"""check, headroom and sweep of a machine on the terminal."""

import itertools
from collections.abc import Iterable

from rich.text import Text

from configurator.notes.units import Units
from configurator.notes.words import counted, figure, listing, said_once
from configurator.output import summary
from configurator.output.terminal.answers import show_solution
from configurator.output.terminal.explorations import rule_title, unfinished, word
from configurator.output.terminal.screen import STYLES, Screen
from configurator.results.machine import MachineCheckResult
from configurator.results.whatif import MachineHeadroomResult, MachineRoom, MachineSweepResult


def _verdict(screen: Screen, status: str, why: str | None) -> None:
    opening = "NO ANSWER" if status == "unknown" else status.upper()
    screen.line((opening, STYLES.get(status, "bold yellow")), f": {screen.units.text(why)}" if why else "")


def _of_axes(texts_by_axis: dict[str, list[str]]) -> list[str]:
    return said_once(texts_by_axis, "All axes: ")


def by_axis(reservations: list[str], names: Iterable[str]) -> dict[str, list[str]]:
    """Each comes after its axis's name."""
    return {
        name: [text.removeprefix(f"{name}: ") for text in reservations if text.startswith(f"{name}: ")]
        for name in names
    }


def regrouped(reservations: list[str], names: Iterable[str]) -> list[str]:
    """What several axes share is said once."""
    return said_once(by_axis(reservations, names))


def show_machine_check(screen: Screen, result: MachineCheckResult, details: bool) -> None:
    units, solutions = screen.units, {name: axis.configuration for name, axis in result.axes.items()}
    _verdict(screen, result.status, result.summary)
    screen.bullets(None, _of_axes({name: it.reservations for name, it in solutions.items()}))
    if result.mass_kg is not None:
        cost = summary.cost_in_a_sentence(result, result.currency)
        screen.line(
            f"{units.amount(result.mass_kg, 'kg')}, {cost}, {counted(result.distinct_gears or 0, 'distinct gear')}"
        )
    rows = [
        (
            name + (f" × {axis.count}" if axis.count > 1 else ""),
            (own := solutions[name]).code + ("" if axis.given else " (chosen)"),
            Text(axis.status, STYLES[axis.status]),
            summary.percent(own.margin),
            summary.binding_title(own) + (f"; motor {own.motor.name}" if own.motor else ""),
        )
        for name, axis in result.axes.items()
    ]
    if rows:
        screen.verbatim("")
        screen.table(("*Axis", "Code", "", ">Margin", "*Binding"), rows)
    if result.shared:
        screen.heading("Shared limits")
        limits = [
            (
                units.text(it.text),
                units.number(it.value, "kg" * it.key.endswith("mass")),
                Text(it.status, STYLES[it.status]),
            )
            for it in result.shared
        ]
        screen.table(("*Limit", ">Value", ""), limits)
    screen.bullets("Carried mass", [f"{name}: {it.carried.text}" for name, it in result.axes.items() if it.carried])
    screen.bullets("Warnings", result.warnings + _of_axes({name: it.warnings for name, it in solutions.items()}))
    screen.bullets("Assumptions", _of_axes({name: it.assumptions for name, it in solutions.items()}))
    for name, axis in result.axes.items():
        if details or axis.status != "pass":
            screen.heading(f"Axis {name}")
            show_solution(screen, axis.configuration, axis.duty, details)
    unfinished(screen, "feasible" if result.time_limit_reached and result.axes else "")


def _ended_by(axis: str | None, rule: str | None) -> str:
    return f"{axis}: {rule_title(rule)}" if axis else rule_title(rule)


def _with_other_options(room: MachineRoom) -> str:
    amount = f"{figure(room.limit)} {room.unit.replace('×', '')}".strip()
    cycle = f", a cycle of {figure(room.cycle_s)} s" if room.cycle_s else ""
    reach = "has no limit" if room.limit is None else f"reaches {amount}{cycle} ({_ended_by(room.axis, room.rule)})"
    return f"With {listing(room.needs)}, the {room.title.lower()} {reach}."


def headroom_rows(result: MachineHeadroomResult, units: Units) -> list[tuple[str, ...]]:
    rows: list[tuple[str, ...]] = []
    for room in result.headroom:
        most, unit = room.as_configured, room.unit
        limit, ended = units.number(most.value, unit, "no limit"), _ended_by(most.axis, most.rule)
        rows.append(
            (
                room.title,
                units.number(room.now, unit),
                limit if room.possible else "none passes",
                units.unit(unit),
                ended,
            )
        )
        if most.cycle_s:
            rows.append(("  as a cycle time", figure(room.cycle_now_s), figure(most.cycle_s), "s", ""))
    return rows


def headroom_notes(result: MachineHeadroomResult) -> dict[str, list[str]]:
    notes = [room.note for room in result.headroom if room.note]
    notes += [
        f"The payload counterbalances: below {figure(it.least)} kg a gear fails." for it in result.headroom if it.least
    ]
    return {"Notes": notes, "With other options": [_with_other_options(room) for room in result.headroom if room.needs]}


def show_machine_headroom(screen: Screen, result: MachineHeadroomResult) -> None:
    _verdict(screen, result.status, result.summary)
    screen.labelled(result.gears.items())
    if rows := headroom_rows(result, screen.units):
        screen.verbatim("")
        screen.table(("*Load", ">Now", ">Limit", "", "*Ended by"), rows)
    for title, texts in headroom_notes(result).items():
        screen.bullets(title, texts)
    screen.bullets("Reservations", regrouped(result.reservations, result.gears))
    screen.bullets("Warnings", result.warnings)


def show_machine_sweep(screen: Screen, result: MachineSweepResult) -> None:
    units, unit = screen.units, result.units[0]
    screen.line((result.keys[0], "bold"), f" in {units.unit(unit)}" if unit else "")
    for at, intervals in itertools.groupby(result.intervals, lambda interval: interval.at):
        if len(result.keys) > 1:
            value = units.amount(at, result.units[1]) if type(at) in (int, float) else word(at)
            screen.heading(f"{result.keys[1]} = {value}")
        rows: list[tuple[str | Text, ...]] = []
        before: dict[str, str] = {}
        reservations = []
        for interval in intervals:
            ends = [units.number(end, unit, digits=5) for end in (interval.start, interval.to)]
            place = ends if interval.value is None else [word(interval.value), ""]
            drives = interval.drives
            if not drives:
                rows.append((*place, "", "", "", Text("nothing fits", "red")))
            totals = [*place, units.number(interval.mass_kg, "kg"), summary.cost_of(interval, result.currency)]
            changes = [(name, drive) for name, drive in drives.items() if drive != before.get(name)]
            for index, change in enumerate(changes or [("", "as above")] * bool(drives)):
                rows.append((*([""] * len(totals) if index else totals), *change))
            before = drives
            if held := regrouped(interval.reservations, drives):
                reservations.append(f"{' to '.join(filter(None, place))}: {'; '.join(held)}")
        headers = (">From", ">To") if result.intervals[0].value is None else (">Value", "")
        screen.table((*headers, f">{units.unit('kg')}", ">Cost", "*Axis that changes", "*To"), rows)
        screen.bullets("Reservations", reservations)
    screen.bullets("Warnings", result.warnings)
    unfinished(screen, result.status)
