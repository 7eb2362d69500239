"""The results of solve and check as flat rows for CSV, always in SI units."""

from typing import Any

from configurator.results.axis import CheckResult, Result, Solution
from configurator.results.machine import MachineCheckResult

Rows = tuple[list[dict[str, Any]], tuple[str, ...]]  # the rows, and the columns to write of them
SOLUTION_COLUMNS = (
    "code", "mass_kg", "cost", "currency", "cost_index", "life_h", "stiffness_nm_rad", "diameter_mm", "length_mm",
    "input_inertia_kgm2", "margin", "binding_rule", "lubricant", "lubricant_mass_g", "dowel_pins", "motor",
    "total_mass_kg", "unverified", "order_notes", "warnings", "assumptions",
)  # fmt: skip
_CHECK_COLUMNS = ("rule", "status", "value", "limit", "unit", "utilisation", "evidence", "source")


def solution_row(solution: Solution) -> dict[str, Any]:
    row = dict(solution)
    for name in ("order_notes", "warnings", "assumptions"):
        row[name] = " ".join(row[name])
    row["motor"] = solution.motor.name if solution.motor else None
    row["unverified"] = " ".join(check.rule for check in solution.checks if check.status == "unverified")
    return row


def solution_rows(result: Result) -> Rows:
    return [solution_row(solution) for solution in result.solutions], SOLUTION_COLUMNS


def check_rows(result: CheckResult | MachineCheckResult) -> Rows:
    """A machine's also say whose check each is, and end with its shared limits."""
    if isinstance(result, CheckResult):
        return _of_checks(result.configuration), _CHECK_COLUMNS
    rows = []
    for name, axis in result.axes.items():
        rows += _of_checks(axis.configuration, axis=name, given=axis.given)
    rows += [{"axis": name, "given": False, "rule": "gear", "status": "fail"} for name in result.without_gear]
    rows += [dict(limit) | {"rule": limit.key} for limit in result.shared]
    return rows, ("axis", "code", "given", *_CHECK_COLUMNS)


def _of_checks(solution: Solution, **more: Any) -> list[dict[str, Any]]:
    return [dict(check, code=solution.code, **more) for check in solution.checks]
