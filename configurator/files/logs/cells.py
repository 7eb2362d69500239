"""A column's cells as numbers or as labels, taken in block by block."""

import datetime
import re
import unicodedata
from array import array
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from configurator.constants import Floats, Indices
from configurator.files.cells import fault_of
from configurator.files.logs.names import is_any_unit
from configurator.files.logs.stamps import CLOCK, DATE, DAY_S, StampReader, is_stamp
from configurator.files.numbers import Decimal, decimal_of, split_number, thousands_of
from configurator.files.workbook import Shown
from configurator.notes.words import plain, quoted

MOST_LABELS = 500
NO_VALUE = {"", "-", "nan", "-nan", "na", "n/a", "#n/a", "#nv", "null", "none", "nat", "<na>"}
_PLAIN = re.compile(r"[-+]?\d+(\.\d*)?([eE][-+]?\d+)?")
_THREE_PLACES = re.compile(r"\D*\d+([.,])\d{3}(?!\d)([eE][-+]?\d)?")


class CellError(ValueError):
    """A cell that cannot be read. Whoever catches it adds the file and the column."""

    def __init__(self, problem: str, row: int) -> None:
        super().__init__(problem)
        self.row = row


def is_empty(cell: Any) -> bool:
    return str(cell).strip().lower() in NO_VALUE


def is_value(cell: Any) -> bool:
    """A number, with or without a unit, or a time."""
    if cell is None or isinstance(cell, bool):
        return False
    if isinstance(cell, int | float | datetime.time | datetime.timedelta):
        return True
    text = str(cell)
    if _PLAIN.fullmatch(text) or is_stamp(text):
        return True
    try:
        unit = _number(text)[1]
    except ValueError:
        return False
    return not unit or (not unit.startswith("/") and is_any_unit(unit))  # 1/min is a unit


def _number(text: str) -> tuple[float, str, str, bool]:
    """Its value and unit, the mark that was taken for the decimal one, and whether the cell proves that."""
    mark = decimal_of([text], "?")
    if mark != "?":
        return *split_number(text, mark), mark, True
    if found := _THREE_PLACES.match(unicodedata.normalize("NFKC", text)):
        return *split_number(text, "," if found[1] == "," else "."), found[1], bool(found[2])
    return *split_number(text), "", False


@dataclass
class Numbers:
    """A column of a log as numbers, with the units that single cells state."""

    values: Floats  # NaN for an empty cell
    own_units: dict[str, Indices]  # the cells that carry each unit; DATE and CLOCK are in s
    shown: dict[Shown, Indices] = field(default_factory=dict)  # the cells whose format shows each unit


class NumberReader:
    """Turns one column's cells into numbers, a block of rows at a time."""

    def __init__(self, decimal: Decimal) -> None:
        self._decimal = decimal
        self._values = array("d")  # grows in place, where joining blocks would copy
        self._units: dict[str, list[Indices]] = defaultdict(list)
        self._stamps = StampReader()
        self._proven: set[str] = set()
        self._grouping: set[str] = set()  # the marks that cells such as 1,234.5 show between thousands
        self._doubtful: dict[str, list[Indices]] = defaultdict(list)  # cells such as 1,034, by their mark
        self._first_doubtful: dict[str, tuple[str, int]] = {}
        self._parsed_unseen = False

    def add(self, cells: Any) -> None:
        kind = cells.dtype.kind
        if kind in "fiu":
            values = cells.to_numpy(np.float64, na_value=np.nan)
            self._parsed_unseen |= kind == "f"
        elif kind in "Mm":
            spans = cells if kind == "m" else pd.to_datetime(cells, utc=True) - pd.Timestamp(0, tz="UTC")
            values = (spans / pd.Timedelta(seconds=1)).to_numpy(np.float64, na_value=np.nan)
            self._units[CLOCK if kind == "m" else DATE].append(len(self._values) + np.arange(len(values)))
        else:
            values = self._from_text(cells)
        self._values.frombytes(values.tobytes())

    @property
    def needs_text(self) -> bool:
        """Whether blocks were parsed with a decimal mark that other cells call into doubt."""
        return self._parsed_unseen and bool({*self._proven, *self._doubtful} - {self._decimal})

    def _from_text(self, cells: Any) -> Floats:
        codes, found = pd.factorize(cells)
        distinct = list(found)
        start = len(self._values)

        def row_of(code: int) -> int:
            return int(cells.index[np.argmax(codes == code)])

        values = np.full(len(distinct) + 1, np.nan)
        units: dict[str, list[int]] = defaultdict(list)
        doubtful: dict[str, list[int]] = defaultdict(list)
        dated = self._stamps.iso_seconds(distinct, values)
        if dated.any():
            units[DATE] = np.flatnonzero(dated).tolist()
        for code in np.flatnonzero(~dated).tolist():
            try:
                values[code], unit, mark = self._cell(distinct[code], among_dates=DATE in units or DATE in self._units)
            except ValueError as error:
                raise CellError(str(error), row_of(code)) from None
            if unit:
                units[unit].append(code)
            if mark:
                doubtful[mark].append(code)
        for unit, chosen in units.items():
            self._units[unit].append(start + np.flatnonzero(np.isin(codes, chosen)))
        for mark, chosen in doubtful.items():
            self._doubtful[mark].append(start + np.flatnonzero(np.isin(codes, chosen)))
            self._first_doubtful.setdefault(mark, (str(distinct[chosen[0]]), row_of(chosen[0])))
        return np.asarray(values[codes])

    def _cell(self, cell: Any, among_dates: bool) -> tuple[float, str, str]:
        """Its value, its unit, and its mark if that could also stand between thousands."""
        if type(cell) in (int, float):
            return float(str(cell)), "", ""  # a whole number too large for a float becomes infinite
        if isinstance(cell, datetime.timedelta):
            return cell.total_seconds(), CLOCK, ""
        text = str(cell).replace("\u200b", "").replace("\ufeff", "").strip()
        if is_empty(text):
            return np.nan, "", ""
        if fault := fault_of(cell) or fault_of(text):
            raise ValueError(fault)
        if ":" in text and (stamp := self._stamps.seconds(text)):
            return *stamp, ""
        if among_dates:
            return np.nan, "", ""  # a footer or a stamp cut short; any values beside it are warned of
        number, unit, mark, proven = _number(text)
        if unit and not is_any_unit(unit):
            raise ValueError(f"{quoted(text)} is not a number with a known unit. Mend the cell, or delete the row.")
        if proven:
            self._proven.add(mark)
            if ("." if mark == "," else ",") in text:
                self._grouping.update(thousands_of([text]))
        return number, unit, "" if proven else mark

    def finish(self) -> Numbers:
        values = np.frombuffer(self._values)
        for mark, places in self._doubtful.items():
            if mark in self._grouping and mark not in self._proven:
                grouped = np.concatenate(places)
                values[grouped] = np.round(values[grouped] * 1000)
            elif self._proven != {mark} and (mark != self._decimal or mark in self._grouping):
                text, row = self._first_doubtful[mark]
                small = values[places[0][0]]
                raise CellError(
                    f"{quoted(text)} could be {small * 1000:.0f} or {small:g}. Write the one you mean.", row
                )
        own_units = {unit: np.concatenate(places) for unit, places in self._units.items()}
        if set(own_units) == {CLOCK} and (given := ~np.isnan(values)).any() and values[given].max() < DAY_S:
            values[given] = np.unwrap(values[given], period=DAY_S)  # past midnight
        return Numbers(values, own_units)


def label_of(cell: Any) -> str:
    """A cell as a name, so that 2, 2.0 and "2" are the same."""
    text = str(cell).strip()
    whole = re.fullmatch(r"([-+]?\d{1,18})([.,]0*)?", text)
    return str(int(whole[1])) if whole else text


@dataclass
class Labels:
    """A column of a log as labels, such as the names of joints."""

    names: list[str]  # in the order of first use
    codes: Indices  # a row's place in `names`, or -1 if its cell is empty


class LabelReader:
    """Gathers one column's labels, a block of rows at a time, and gives up once there are too many."""

    def __init__(self) -> None:
        self.names: dict[str, int] = {}
        self._codes = array("h")

    def add(self, cells: Any) -> None:
        if len(self.names) > MOST_LABELS:
            return
        codes, distinct = pd.factorize(cells)
        names = [label_of(cell) for cell in distinct[: 2 * MOST_LABELS]]
        known = [self.names.setdefault(name, len(self.names)) if name else -1 for name in names]
        known += [-1] * (len(distinct) - len(known) + 1)
        self._codes.frombytes(np.array(known, np.int16)[codes].tobytes())

    def finish(self) -> Labels | None:
        """None if it has too many values to be a label."""
        codes: Any = np.frombuffer(self._codes, np.int16)
        return Labels(list(self.names), codes) if len(self.names) <= MOST_LABELS else None


def holds(cells: Any, wanted: tuple[str, ...]) -> tuple[Any, int]:
    """Which cells hold one of these labels, in any letter case, and how many others are empty or nearly do."""
    codes, distinct = pd.factorize(cells)
    folded = {label_of(label).casefold() for label in wanted}
    labels = [label_of(cell).casefold() for cell in distinct]
    alike = {"", *(plain(label) for label in folded if not label[-1:].isdigit())}
    found = np.array([*(label in folded for label in labels), False])
    near = np.array([*(plain(unicodedata.normalize("NFKC", label)) in alike for label in labels), True]) & ~found
    return found[codes], int(near[codes].sum())
