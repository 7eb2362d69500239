"""The results of options, headroom and sweep as flat rows for CSV, always in SI units."""

from typing import Any

from configurator.output.either_form import AnyHeadroom, AnySweep, machine_sweep, remarks_on
from configurator.output.rows import Rows
from configurator.results.whatif import HeadroomResult, MachineInterval, MachineSweepResult, OptionsResult, SweepResult

_OPTION_COLUMNS = ("choice", "value", "possible", "mass_kg", "cost", "cost_index", "reason")
_AXIS_ROOM_COLUMNS = ("load", "unit", "now", "limit", "factor", "rule", "needs", "as_configured")
_MACHINE_ROOM_COLUMNS = (
    "load", "unit", "now", "possible", "limit", "factor", "axis", "rule", "needs", "as_configured", "least",
    "cycle_now_s", "cycle_s", "model_limit", "of_axis",
)  # fmt: skip
_AXIS_SWEEP_COLUMNS = ("code", "mass_kg", "cost", "lubricant", "specials", "motor", "reservations")


def option_rows(result: OptionsResult) -> Rows:
    rows = [dict(option) for options in result.options.values() for option in options]
    is_machine = any(row["axis"] for row in rows)
    return rows, ("axis", *_OPTION_COLUMNS) if is_machine else _OPTION_COLUMNS


def headroom_rows(result: AnyHeadroom) -> Rows:
    rows = [dict(room, needs=", ".join(room.needs), as_configured=room.as_configured.value) for room in result.headroom]
    return rows, _AXIS_ROOM_COLUMNS if isinstance(result, HeadroomResult) else _MACHINE_ROOM_COLUMNS


def sweep_rows(result: AnySweep) -> Rows:
    whole = machine_sweep(result)
    rows = [row for interval in whole.intervals for row in _of_interval(interval, whole.keys)]
    has_values = any(interval.value is not None for interval in whole.intervals)
    place = (whole.keys[0],) if has_values else ("from", "to")
    answer = _AXIS_SWEEP_COLUMNS if isinstance(result, SweepResult) else _machine_sweep_columns(whole)
    return rows, (*whole.keys[1:], *place, *answer)


def _of_interval(interval: MachineInterval, keys: list[str]) -> list[dict[str, Any]]:
    """One row, or one for each variant."""
    row = interval.model_dump()
    row |= zip(keys, (interval.value, interval.at), strict=False)
    row["reservations"] = "; ".join(interval.reservations)
    for name, code in interval.gears.items():
        row |= {"code": code, f"{name}.gear": code, f"{name}.motor": interval.motors.get(name)}
    rows = []
    for variant in interval.variants:
        [name] = interval.gears
        own = variant.model_dump() | {"specials": " ".join(variant.specials), f"{name}.motor": variant.motor}
        remarks = remarks_on(variant, interval, str)
        own["reservations"] = "; ".join(f"{name}: {remark}" if name else remark for remark in remarks)
        rows.append(row | own)
    return rows or [row]


def _machine_sweep_columns(result: MachineSweepResult) -> list[str]:
    columns = ["mass_kg", "cost", "cost_index"]
    has_motors = any(interval.motors for interval in result.intervals)
    for name in result.axes:
        columns.append(f"{name}.gear")
        if has_motors:
            columns.append(f"{name}.motor")
    if any(interval.reservations for interval in result.intervals):
        columns.append("reservations")
    return columns
