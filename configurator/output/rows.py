"""Results as flat rows for CSV, always in SI units."""

from typing import TYPE_CHECKING, Any

from configurator.results.axis import CheckResult, Result, Solution
from configurator.results.machine import MachineCheckResult

if TYPE_CHECKING:  # solve need not build these
    from configurator.results.whatif import (
        HeadroomResult,
        MachineHeadroomResult,
        MachineSweepResult,
        OptionsResult,
        SweepResult,
    )

Rows = tuple[list[dict[str, Any]], tuple[str, ...]]
SOLUTION_COLUMNS = (
    "code", "mass_kg", "cost", "currency", "cost_index", "life_h", "stiffness_nm_rad", "diameter_mm", "length_mm",
    "input_inertia_kgm2", "margin", "binding_rule", "lubricant", "lubricant_mass_g", "dowel_pins", "motor",
    "total_mass_kg", "unverified", "order_notes", "warnings", "assumptions",
)  # fmt: skip
_CHECK_COLUMNS = ("rule", "status", "value", "limit", "unit", "utilisation", "evidence", "source")


def solution_row(solution: Solution) -> dict[str, Any]:
    texts = {name: " ".join(getattr(solution, name)) for name in ("order_notes", "warnings", "assumptions")}
    unverified = " ".join(check.rule for check in solution.checks if check.status == "unverified")
    return dict(solution) | texts | {"motor": solution.motor and solution.motor.name, "unverified": unverified}


def solution_rows(result: Result) -> Rows:
    return [solution_row(solution) for solution in result.solutions], SOLUTION_COLUMNS


def check_rows(result: CheckResult) -> Rows:
    return [dict(check) for check in result.configuration.checks], _CHECK_COLUMNS


def machine_check_rows(result: MachineCheckResult) -> Rows:
    rows = [
        dict(check) | {"axis": name, "code": axis.configuration.code, "given": axis.given}
        for name, axis in result.axes.items()
        for check in axis.configuration.checks
    ]
    rows += [{"axis": name, "given": False, "rule": "gear", "status": "fail"} for name in result.without_gear]
    rows += [dict(limit) | {"rule": limit.key} for limit in result.shared]
    return rows, ("axis", "code", "given", *_CHECK_COLUMNS)


def option_rows(result: "OptionsResult") -> Rows:
    rows = [dict(option) | {"choice": name} for name, options in result.options.items() for option in options]
    return rows, ("choice", "value", "possible", "mass_kg", "cost", "cost_index", "reason")


def headroom_rows(result: "HeadroomResult") -> Rows:
    rows = [
        dict(room) | {"needs": ", ".join(room.needs), "as_configured": room.as_configured.value}
        for room in result.headroom
    ]
    return rows, ("load", "unit", "now", "limit", "factor", "rule", "needs", "as_configured")


def sweep_rows(result: "SweepResult") -> Rows:
    rows: list[dict[str, Any]] = []
    for interval in result.intervals:
        row = interval.model_dump() | dict(
            zip(result.keys[::-1], (interval.at, interval.value)[2 - len(result.keys) :], strict=True)
        )
        rows += [
            row
            | variant.model_dump()
            | {"specials": " ".join(variant.specials), "reservations": "; ".join(interval.remarks(variant, str))}
            for variant in interval.variants
        ] or [row | {"reservations": None}]
    discrete = any(interval.value is not None for interval in result.intervals)
    place = (result.keys[0],) if discrete else ("from", "to")
    return rows, (*result.keys[1:], *place, "code", "mass_kg", "cost", "lubricant", "specials", "motor", "reservations")


def machine_headroom_rows(result: "MachineHeadroomResult") -> Rows:
    rows = [
        dict(room) | {"needs": ", ".join(room.needs), "as_configured": room.as_configured.value}
        for room in result.headroom
    ]
    columns = "load unit now possible limit factor axis rule needs as_configured least cycle_now_s cycle_s model_limit"
    return rows, tuple(columns.split())


def machine_sweep_rows(result: "MachineSweepResult") -> Rows:
    rows = [
        interval.model_dump()
        | dict(zip(result.keys, (interval.value, interval.at), strict=False))
        | {"reservations": "; ".join(interval.reservations)}
        | {f"{name}.gear": code for name, code in interval.gears.items()}
        | {f"{name}.motor": motor for name, motor in interval.motors.items()}
        for interval in result.intervals
    ]
    place = (result.keys[0],) if any(interval.value is not None for interval in result.intervals) else ("from", "to")
    kinds = ("gear", "motor") if any(interval.motors for interval in result.intervals) else ("gear",)
    drives = (f"{name}.{kind}" for name in result.axes for kind in kinds)
    remarks = ("reservations",) if any(interval.reservations for interval in result.intervals) else ()
    return rows, (*result.keys[1:], *place, "mass_kg", "cost", "cost_index", *drives, *remarks)
