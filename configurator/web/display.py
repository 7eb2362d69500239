"""Answers with their wording, so that the page says what the terminal and the sheet say."""

from typing import Any

from pydantic import Field

from configurator.notes.message import joined
from configurator.notes.units import Units
from configurator.notes.wording import Wording
from configurator.output import summary
from configurator.results.axis import CheckResult, Result, Solution
from configurator.results.machine import MachineResult

_DISPLAY = Field(None, description="Text for the page, given when the request names `units`. Its layout may change.")


class ShownResult(Result):
    """The answer for one axis, with its text for the page."""

    display: dict[str, Any] | None = _DISPLAY


class ShownCheck(CheckResult):
    """The check of one gear, with its text for the page."""

    display: dict[str, Any]


class ShownMachine(MachineResult):
    """The answer for a machine, with its text for the page."""

    display: dict[str, Any] | None = _DISPLAY


def _no_answer(result: Result | MachineResult, units: Units) -> dict[str, Any]:
    return {
        "summary": result.summary or "",
        "conflict": [entry.text for entry in result.conflict],
        "repairs": [summary.outcome(repair, units) for repair in result.repairs],
        "smaller_duties": [summary.outcome(duty, units) for duty in result.smaller_duties],
    }


def _without_empty(notes: dict[str, list[str]]) -> dict[str, list[str]]:
    return {title: texts for title, texts in notes.items() if texts}


def _for_the_page(display: dict[str, Any], units: Units) -> dict[str, Any]:
    return dict(Wording(units, "page").throughout(display))


def _gear(gear: Solution, units: Units) -> dict[str, Any]:
    notes = {"Warnings": gear.warnings, "Assumptions": summary.assumptions(gear), "Your own figures": gear.user_figures}
    kind = f"{units.amount(gear.mass_kg, 'kg')}, {summary.kind_of(gear)}"
    return {
        "kind": kind,
        "subtitle": joined([kind, summary.with_reservations(gear.reservations)], ""),
        "headline": summary.headline(gear, units),
        "checks": [
            (
                summary.check_value(check, units),
                units.number(check.limit, check.unit),
                units.unit(check.unit),
                summary.check_status(check),
            )
            for check in gear.checks
        ],
        "details": [*summary.operation(gear, units), *summary.mounting(gear, units), *summary.reported(gear, units)],
        "notes": _without_empty(notes),
    }


def shown_result(result: Result, system: str | None) -> ShownResult:
    if system is None:
        return ShownResult(**dict(result))
    units = Units(system)
    display = _no_answer(result, units) | {"duty": summary.duty_line(result.duty, units)}
    notes = {
        "Left out only for want of a published figure": summary.near_misses(result, units),
        "Warnings": result.warnings,
    }
    display["notes"] = _without_empty(notes)
    if result.solutions:
        display |= _gear(result.solutions[0], units)
        display["comparison"] = [summary.comparison(solution, units) for solution in result.solutions[:5]]
    if result.why:
        display |= {
            "why": result.why.summary,
            "gains": [summary.outcome(gain, units) for gain in result.why.gains],
            "smaller_duties": [summary.outcome(duty, units) for duty in result.why.smaller_duties],
        }
    return ShownResult(**dict(result), display=_for_the_page(display, units))


def shown_check(result: CheckResult, system: str) -> ShownCheck:
    units = Units(system)
    display = _gear(result.configuration, units) | {"duty": summary.duty_line(result.duty, units)}
    return ShownCheck(**dict(result), display=_for_the_page(display, units))


def shown_machine(result: MachineResult, system: str | None) -> ShownMachine:
    if system is None:
        return ShownMachine(**dict(result))
    units = Units(system)
    display = _no_answer(result, units) | {
        "mass": units.amount(result.mass_kg, "kg"),
        "subtitle": summary.machine_line(result, units),
        "axes": summary.axis_lines(result, units),
        "bom": summary.bom_lines(result),
        "commonality": summary.commonality_lines(result, units),
        "notes": summary.machine_notes(result),
    }
    return ShownMachine(**dict(result), display=_for_the_page(display, units))
