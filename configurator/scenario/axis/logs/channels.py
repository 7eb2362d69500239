"""Finding a log's columns and their units."""

import re
from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from configurator.constants import Floats
from configurator.files.layout import split_header
from configurator.files.logs.cells import Numbers
from configurator.files.logs.names import USUAL_NAMES, is_any_unit, words_of
from configurator.files.logs.series import LogColumns, ReadColumns
from configurator.files.logs.stamps import CLOCK, DATE
from configurator.files.source import Origin
from configurator.files.units import conversion, is_unit
from configurator.notes.errors import InputError
from configurator.notes.message import ByPlace, Key, Message, joined
from configurator.notes.note import Note, warning
from configurator.notes.words import counted, listing, plain, quoted, suggestion
from configurator.scenario.axis.duty import Column

TARGETS = {"time": "s", "speed": "rpm", "position": "deg", "torque": "Nm", "radial": "N", "axial": "N", "moment": "Nm"}
TARGETS |= {"travel": "mm", "travel speed": "mm/s"}  # of a sliding joint
NO_DEFAULT = {"speed": "rpm or rad/s", "position": "deg or rad"}
_OR_RATE = Message(
    " If no column holds the time, give {rate} in Hz, or {file}.",
    rate=Key("duty.log.rate"),
    file=ByPlace("time.file", page="“File of time”"),
)
_IN_BRACKETS = re.compile(r"[\[({]\s*([^\[\](){}]+?)\s*[\])}]")
_FACTOR = re.compile(r"(?i)(?:[*×/]|(?<![a-z])x)\s*(?:10|0[.,])")
_TORQUE_UNIT = re.compile(
    r"(?i)(?<![a-z])(?:[kmc]?N[-_.·]?[cm]?m|(?:lb|oz|kg)f?[-_.·]?(?:ft|in|c?m)|(?:ft|in)[-_.·]?(?:lbs?|oz)f?)(?![a-z])"
)


class UnitNeededError(InputError):
    """A speed or a position whose unit cannot be guessed. Its message has the values `unit` and `remedy`."""


@dataclass(frozen=True)
class Converted:
    """A column in the program's unit."""

    values: Floats
    unit_stated: bool
    note: Note | None = None


def candidates(series: LogColumns, role: str) -> list[int]:
    """The columns whose names say that they hold this."""
    usual = USUAL_NAMES.get(role, set())
    if role == "time":
        exact = [index for index, name in enumerate(series.header) if split_header(name, "s")[0] in usual]
        if exact:
            return exact
    return [index for index, name in enumerate(series.header) if usual.intersection(words_of(name))]


def unused_loads(series: LogColumns, used: Collection[int]) -> list[str]:
    """Columns that are named like a load on the bearing."""
    named = re.compile(r"(?i)radial|axial|tilting|kippmoment")
    return [series.title(i) for i, name in enumerate(series.header) if named.search(name) and i not in used]


def converted(
    series: LogColumns, table: ReadColumns, index: int, role: str, channel: Column, origin: Origin, key: str
) -> Converted:
    """A cell's own unit comes before the header's. A date or a time of day needs none."""
    numbers, target = table.numbers[index], TARGETS[role]
    title = f"column {series.title(index)} of {series.file.name}"
    bare = _bare_cells(numbers)
    stamps = [unit for unit in numbers.own_units if unit in (DATE, CLOCK)]
    if stamps:
        first = table.row(int(numbers.own_units[stamps[-1]][0]))
        if role != "time":
            raise series.fault(f"holds {stamps[-1]}, which is no {role}. Format the cell as a number.", first, index)
        if len(numbers.own_units) > 1 or len(bare):
            row = table.row(int(bare[0])) if len(bare) else first
            raise series.fault("mixes dates, times of day and numbers. Write all its cells alike.", row, index)
        return Converted(numbers.values, True)
    if index in series.shape.scalings and "scale" not in channel.model_fields_set:
        problem = f"{title} has {series.shape.scalings[index]}, which its values may or may not include."
        raise origin.error(f"{problem} Give the scale; 1 if they do.", key)
    try:
        given = conversion(channel.unit, target)[0] if channel.unit else None
    except ValueError as error:
        raise origin.error(str(error), f"{key}.unit") from None

    def factor_of(unit: str) -> tuple[float | None, Note | None]:
        """For values that the file says are in this unit, with anything to say about it."""
        if is_unit(unit, target):
            return conversion(unit, target)[0], None
        if _is_scaled(channel) or (given and "scale" in channel.model_fields_set):
            return given, None
        if given and not is_any_unit(unit) and series.shape.kind not in ("LabVIEW", "TwinCAT Scope"):
            return given, warning(
                "log_unit_overruled",
                "In {file}, {role} is headed {stated}; it was read as {unit}.",
                file=series.file.name,
                role=role,
                stated=quoted(unit),
                unit=channel.unit,
            )
        raise origin.error(f"{title} is in {quoted(unit)}. Give the scale and unit that make it {role}.", key)

    own = {unit: factor_of(unit)[0] for unit in numbers.own_units}
    foreign = [unit for unit in own if not is_unit(unit, target)]
    if len(own) > 1 and foreign:
        row = table.row(int(numbers.own_units[foreign[0]][0]))
        raise series.fault(f"is in {quoted(foreign[0])}, unlike other cells. Write all in one unit.", row, index)
    in_header = header_unit(series, index, role, origin, key)
    _check_formats(series, table, index, in_header, target)
    stated = in_header or (next(iter(own)) if len(own) == 1 else "")
    factor, note = factor_of(stated) if stated else (given, None)
    bare = bare[numbers.values[bare] != 0]  # 0 is the same in every unit
    if stated and not (in_header or given) and len(bare):
        template = "In {column}, {cells} without a unit took the {unit} of the others."
        note = warning("log_cells_without_unit", template, column=title, cells=counted(len(bare), "cell"), unit=stated)
    if any(shown.factor != 1 for shown in numbers.shown):
        if "scale" not in channel.model_fields_set:
            problem = f"{title} is formatted as a percentage. Give the scale and unit that make it {role}"
            raise origin.error(f"{problem}; without % in its header, a cell that shows 45 % holds 0.45.", key)
        numbers, note = _percentages(numbers, in_header, title)
    if given and factor and abs(given / factor - 1) > 1e-9:
        raise origin.error(f"{title} is in {stated}, not {channel.unit}. Correct one of them.", f"{key}.unit")
    if factor is None and len(own) > 1:
        if len(bare):
            raise series.fault("has no unit, where other cells have several. Add it.", table.row(int(bare[0])), index)
    elif factor is None and role in NO_DEFAULT:
        unit = NO_DEFAULT[role].split()[-1]
        example = f"{{column: {series.header[index] or index + 1}, unit: {unit}}}"
        problem = Message(
            "{column} states no unit, and {usual} cannot be guessed. {remedy}",
            column=title,
            usual=NO_DEFAULT[role],
            unit=unit,
            remedy=ByPlace(f"Write {example}.", page="Give its unit."),
        )
        raise origin.error(problem, key, UnitNeededError)
    with np.errstate(over="ignore", invalid="ignore"):  # what is infinite is refused later, with its row
        whole = (factor or 1) * channel.scale
        values = numbers.values if whole == 1 and not own else numbers.values * whole
        for unit, places in numbers.own_units.items():
            values[places] = numbers.values[places] * ((own[unit] or 1) * channel.scale)
    return Converted(values, factor is not None or bool(own) or _is_scaled(channel), note)


def _check_formats(series: LogColumns, table: ReadColumns, index: int, in_header: str, target: str) -> None:
    """A format is often left over from other data, so it does not overrule the header as a typed unit does."""
    if not (in_header and is_any_unit(in_header)):
        return
    for shown, places in table.numbers[index].shown.items():
        factors = {conversion(unit, target) if is_unit(unit, target) else None for unit in (in_header, shown.unit)}
        if len(factors) > 1:
            problem = f"its format shows {quoted(shown.unit)}, which is not the header's {quoted(in_header)}."
            raise series.fault(f"{problem} Keep the unit that is meant.", table.row(int(places[0])), index)


def _percentages(numbers: Numbers, in_header: str, title: str) -> tuple[Numbers, Note]:
    """Under a header in %, the cells as they are shown. Otherwise as they are stored."""
    template = "In {column}, a cell that shows 45 % was read as {number} before it was scaled."
    if "%" not in in_header:
        return numbers, warning("log_percentages", template, column=title, number=0.45)
    values = numbers.values.copy()
    for shown, places in numbers.shown.items():
        values[places] *= shown.factor
    return replace(numbers, values=values), warning("log_percentages", template, column=title, number=45)


def _is_scaled(channel: Column) -> bool:
    return "scale" in channel.model_fields_set and abs(channel.scale) != 1


def _bare_cells(numbers: Numbers) -> np.ndarray:
    """Those without a unit, in a column where some have one."""
    if not numbers.own_units:
        return np.zeros(0, np.intp)
    bare = ~np.isnan(numbers.values)
    for places in numbers.own_units.values():
        bare[places] = False
    return np.flatnonzero(bare)


def header_unit(series: LogColumns, index: int, role: str, origin: Origin, key: str) -> str:
    title = series.header[index].strip()
    target = TARGETS[role]
    name, unit = _split(title, target)
    # A name with a unit, over a row of units.
    inner = _split(title.removesuffix(f"[{unit}]").strip(), target)[1] if title.endswith(f"[{unit}]") else ""
    if (
        inner
        and is_unit(inner, target)
        and is_unit(unit, target)
        and conversion(inner, target) != conversion(unit, target)
    ):
        problem = f"column {series.title(index)} of {series.file.name} states both {inner} and {unit}. Remove one."
        raise origin.error(problem, key)
    degrees = re.search(r"(?i)inDegrees\s*=\s*(yes|no)", series.shape.preamble)  # OpenSim
    if not unit and degrees and role in NO_DEFAULT:
        return ("deg" if degrees[1].lower() == "yes" else "rad") + ("/s" if role == "speed" else "")
    return "rpm" if not unit and name == "rpm" else unit


def _split(title: str, target: str) -> tuple[str, str]:
    name, unit = split_header(title, target)
    is_side = len(unit) == 1 and unit != target and re.search(r"(?<!\bin)[_ .][A-Za-z]$", title)
    if is_side:  # the r of knee_angle_r is a side, not revolutions
        unit = ""
    return name, unit or _unit_inside(title, target)


def _unit_inside(title: str, target: str) -> str:
    """A unit that more words follow.

    >>> [_unit_inside(title, "Nm") for title in ("Torque(lbf-ft)_Real", "torque_kNm_2", "Torque(1)_Real")]
    ['lbf-ft', 'kNm', '']
    """
    if _FACTOR.search(title):
        return ""  # the values are not in that unit
    for unit in _IN_BRACKETS.findall(title):
        is_index = len(unit) == 1 and unit not in ("s", "A", "V", "%", "°")
        if not is_index and (is_unit(unit, target) or is_any_unit(unit)):
            return str(unit)
    # Torque alone is read in a default unit when none is found, so only its units are sought without brackets.
    found = _TORQUE_UNIT.search(title) if target == "Nm" else None
    return found[0] if found and is_unit(found[0], target) else ""


def named(series: LogColumns, column: str | int) -> list[int]:
    """The columns that a name or a number from 1 can mean."""
    header = series.header
    if isinstance(column, str) and column not in header and re.fullmatch(r"[1-9][0-9]{0,5}", column):
        column = int(column)
    if isinstance(column, int):
        return [column - 1] if column <= len(header) else []
    found = [index for index, cell in enumerate(header) if cell == column]
    found = found or [index for index, cell in enumerate(header) if cell and plain(cell) == plain(column)]
    return found or [index for index, cell in enumerate(header) if cell and split_header(cell)[0] == plain(column)]


def column_of(series: LogColumns, role: str, column: str | int | None, origin: Origin, key: str) -> int:
    header, name = series.header, series.file.name
    found = candidates(series, role) if column is None else named(series, column)
    if len(found) == 1:
        return found[0]
    if found:
        names = listing((f"{quoted(header[index])} ({index + 1})" for index in found[:40]), "or")
        raise origin.error(f"in {name}, {role} could be {names}. Give one, by name or number.", key)
    or_rate = _OR_RATE if role == "time" else ""
    if column is not None and str(column).isdigit():
        problem = f"{name} has {len(header)} columns, counted from 1. Name one of them."
    elif role == "torque" and column is None and series.shape.kind.endswith("bag"):
        problem = f"{name} holds no effort for this joint. Give the torque a file of its own."
    elif not any(header):
        problem = joined([f"{name} has no header. Give this column's number, counted from 1.", or_rate], "")
    elif column is None:
        titles = listing(map(quoted, header[:30]))
        problem = joined([f"no column of {name} is named like {role}. Name one of {titles}.", or_rate], "")
    else:
        problem = f"{name} has no column {quoted(column)}. {suggestion(column, header)}"
    raise origin.error(problem, key)
