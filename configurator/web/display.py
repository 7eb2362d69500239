"""Answers with their wording, so that the page says what the terminal and the sheet say."""

from typing import Any

from pydantic import Field

from configurator.results.axis import Result
from configurator.results.machine import MachineResult
from configurator.views import summary
from configurator.views.units import Units

_DISPLAY = Field(None, description="Text for the page, given when the request names `units`. Its layout may change.")


class ShownResult(Result):
    display: dict[str, Any] | None = _DISPLAY


class ShownMachine(MachineResult):
    display: dict[str, Any] | None = _DISPLAY


def _no_answer(result: Result | MachineResult, units: Units) -> dict[str, Any]:
    return {
        "summary": units.text(result.summary or ""),
        "conflict": [units.text(entry.text) for entry in result.conflict],
        "repairs": [summary.outcome(repair, units) for repair in result.repairs],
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
    for best in result.solutions[:1]:
        notes = {
            "Warnings": best.warnings,
            "Assumptions": summary.assumptions(best),
            "Your own figures": best.user_figures,
        }
        display |= {
            "subtitle": f"{units.amount(best.mass_kg, 'kg')}, {summary.kind_of(best)}"
            + summary.with_reservations(best.reservations),
            "headline": summary.headline(best, units),
            "checks": [
                (
                    summary.check_value(check, units),
                    units.number(check.limit, check.unit),
                    units.unit(check.unit),
                    summary.check_status(check),
                )
                for check in best.checks
            ],
            "details": [
                *summary.operation(best, units),
                *summary.mounting(best, units),
                *summary.reported(best, units),
            ],
            "comparison": [summary.comparison(solution, units) for solution in result.solutions[:5]],
        }
    if result.why:
        display |= {
            "why": units.text(result.why.summary),
            "gains": [summary.outcome(gain, units) for gain in result.why.gains],
        }
    display["notes"] = {title: list(map(units.text, texts)) for title, texts in notes.items() if texts}
    return ShownResult(**dict(result), display=display)


def shown_machine(result: MachineResult, system: str | None) -> ShownMachine:
    if system is None:
        return ShownMachine(**dict(result))
    units = Units(system)
    display = _no_answer(result, units) | {
        "mass": units.amount(result.mass_kg, "kg"),
        "subtitle": summary.machine_line(result, units),
        "axes": summary.axis_lines(result, units),
        "bom": summary.bom_lines(result, units),
        "commonality": summary.commonality_lines(result, units),
        "notes": summary.machine_notes(result, units),
    }
    return ShownMachine(**dict(result), display=display)
