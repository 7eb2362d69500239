"""Finding a log's columns and their units."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from configurator.axis.duty import Column
from configurator.files.layout import split_header
from configurator.files.source import Origin
from configurator.files.time_series import Series
from configurator.files.units import conversion, is_unit
from configurator.words import listing, plain, quoted, suggestion

_TARGETS = {"time": "s", "speed": "rpm", "position": "deg", "torque": "Nm", "radial": "N", "axial": "N", "moment": "Nm"}
_USUAL_NAMES = {
    "time": {"time", "t", "timestamp", "stamp", "zeit", "seconds", "elapsed", "datetime"},
    "speed": {"speed", "velocity", "vel", "qd", "dq", "qdot", "qvel", "omega", "rpm", "drehzahl", "geschwindigkeit"},
    "position": {"position", "pos", "angle", "q", "qpos", "theta", "winkel"},
    "torque": {"torque", "effort", "tau", "trq", "drehmoment", "moment"},
}
_NO_DEFAULT = {"speed": "rpm or rad/s", "position": "deg or rad"}


@dataclass(frozen=True)
class Found:
    """A column, and the factor that takes it to the program's unit."""

    index: int
    factor: float
    unit_stated: bool


def candidates(series: Series, role: str) -> list[int]:
    """The columns whose names say that they hold this."""
    usual = _USUAL_NAMES.get(role, set())
    if role == "time" and (exact := [i for i, name in enumerate(series.header) if split_header(name, "s")[0] in usual]):
        return exact
    words = (re.findall(r"[a-z]+", re.sub(r"(?<=[a-z])(?=[A-Z])|[\[(].*", " ", name).lower()) for name in series.header)
    return [index for index, found in enumerate(words) if usual.intersection(found)]


def unused_loads(series: Series, used: Collection[int]) -> list[str]:
    """Columns that are named like a load on the bearing."""
    named = re.compile(r"(?i)radial|axial|tilting|kippmoment")
    return [series.title(i) for i, name in enumerate(series.header) if named.search(name) and i not in used]


def find(series: Series, role: str, channel: Column, origin: Origin, key: str) -> Found:
    index = _column(series, role, channel.column, origin, key)
    target, title = _TARGETS[role], f"column {series.title(index)} of {series.file.name}"
    in_header = _header_unit(series, index, role)
    scaled = "scale" in channel.model_fields_set and abs(channel.scale) != 1
    try:
        factor = conversion(channel.unit, target)[0] if channel.unit else None
    except ValueError as error:
        raise origin.error(str(error), f"{key}.unit") from None
    if in_header and is_unit(in_header, target):
        header_factor = conversion(in_header, target)[0]
        if factor is not None and abs(factor / header_factor - 1) > 1e-9:
            raise origin.error(f"{title} is in {in_header}, not {channel.unit}. Correct one of them.", f"{key}.unit")
        factor = header_factor
    elif in_header and not scaled and not channel.unit:
        raise origin.error(f"{title} is in {quoted(in_header)}. Give the scale and unit that make it {role}.", key)
    if factor is None and role in _NO_DEFAULT:
        example = f"{{column: {series.header[index] or index + 1}, unit: {_NO_DEFAULT[role].split()[-1]}}}"
        raise origin.error(f"{title} states no unit, and {_NO_DEFAULT[role]} cannot be guessed. Write {example}.", key)
    return Found(index, (factor or 1) * channel.scale, factor is not None or scaled)


def _header_unit(series: Series, index: int, role: str) -> str:
    name, unit = split_header(series.header[index], _TARGETS[role])
    if (
        len(unit) == 1
        and unit != _TARGETS[role]
        and re.search(r"(?<!\bin)[_ .][A-Za-z]$", series.header[index].strip())
    ):
        unit = ""  # the r of knee_angle_r is a side, not revolutions
    degrees = re.search(r"(?i)inDegrees\s*=\s*(yes|no)", series.preamble)  # OpenSim
    if not unit and degrees and role in _NO_DEFAULT:
        return ("deg" if degrees[1].lower() == "yes" else "rad") + ("/s" if role == "speed" else "")
    return "rpm" if not unit and name == "rpm" else unit


def _column(series: Series, role: str, column: str | int | None, origin: Origin, key: str) -> int:
    header, name = series.header, series.file.name
    if isinstance(column, str) and column not in header and re.fullmatch(r"[1-9][0-9]{0,5}", column):
        column = int(column)
    if isinstance(column, int):
        if column > len(header):
            raise origin.error(f"{name} has {len(header)} columns, counted from 1. Name one of them.", key)
        return column - 1
    if not any(header):
        raise origin.error(f"{name} has no header. Give this column's number, counted from 1.", key)
    if column is None:
        found = candidates(series, role)
        if not found:
            have = listing(map(quoted, header[:30]))
            raise origin.error(f"no column of {name} is named like {role}. Name one of {have}.", key)
    else:
        found = [index for index, cell in enumerate(header) if cell == column]
        found = found or [index for index, cell in enumerate(header) if plain(cell) == plain(column)]
        found = found or [i for i, cell in enumerate(header) if split_header(cell)[0] == plain(column)]
        if not found:
            raise origin.error(f"{name} has no column {quoted(column)}. {suggestion(column, header)}", key)
    if len(found) > 1:
        names = listing((f"{quoted(header[index])} ({index + 1})" for index in found[:40]), "or")
        raise origin.error(f"in {name}, {role} could be {names}. Give one, by name or number.", key)
    return found[0]
