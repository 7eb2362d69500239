"""Small tables with named columns, from CSV, TSV or xlsx: phases, quotes, motors, catalogues and batches."""

import io
import itertools
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from typing import Any

from configurator.errors import InputError
from configurator.files import layout, limits
from configurator.files.layout import Row
from configurator.files.numbers import Decimal, decimal_of, is_number
from configurator.files.source import File, as_text
from configurator.files.units import conversion, is_unit, quantity
from configurator.words import listing, plain, quoted

_TITLE_ROWS = 50
_TOTAL = re.compile(r"(\w+ )?(totals?|sum|summe|gesamt):?", re.IGNORECASE)
Rows = Iterator[tuple[int, Row]]


@dataclass(frozen=True)
class Column:
    """A column that a reader looks for: its usual names, and the unit it is wanted in (None for text)."""

    names: tuple[str, ...]
    unit: str | None = None
    required: bool = False


@dataclass
class Table:
    name: str
    header: Row
    header_line: int
    decimal: Decimal
    delimited: bool

    def check_width(self, line: int, cells: Row) -> None:
        """In a text file, a cell too many shifts the others."""
        if self.delimited and any(cell is not None for cell in cells[len(self.header) :]):
            problem = "has more cells than the header. If its numbers have commas, separate the cells with semicolons."
            raise self.error(problem, line)

    def error(self, problem: str, line: int | None = None, column: int | None = None) -> InputError:
        key = None if column is None else f"column {quoted(self.header[column])}"
        return InputError(problem, f"{self.name}, row {line or self.header_line}", key)


@dataclass
class Records:
    """A table's rows by the names that the reader gave its columns, in the reader's units."""

    table: Table
    cells: list[tuple[int, Row]]
    rows: list[tuple[int, dict[str, Any]]]
    positions: dict[str, int]
    units: dict[str, str]  # as the headers state them
    total_line: int | None = None

    @property
    def unused(self) -> list[str]:
        return [str(cell) for i, cell in enumerate(self.table.header) if cell and i not in self.positions.values()]

    @property
    def notes(self) -> list[str]:
        names = listing(map(quoted, self.unused[:10]))
        unused = [f"In {self.table.name}, these columns were not used: {names}."] * bool(names)
        return unused + [f"In {self.table.name}, row {self.total_line} was skipped as a total."] * bool(self.total_line)

    @property
    def bare(self) -> list[str]:
        """The columns with a number that has no unit, in its cell or in the header."""
        return [
            key
            for key, index in self.positions.items()
            if not self.units[key] and any(c[index] is not None and is_number(str(c[index])) for _, c in self.cells)
        ]

    def error(self, problem: str, line: int | None = None, column: str | None = None) -> InputError:
        return self.table.error(problem, line, self.positions.get(column or ""))


@contextmanager
def open_table(
    file: File, header_score: Callable[[Row], int], limit_bytes: int, sample_rows: int
) -> Iterator[tuple[Table, Rows]]:
    """The table under the row that scores highest as a header, whatever titles and blank rows surround it.

    Its rows come one at a time. The first `sample_rows` decide the decimal mark.
    """
    with file.open(limit_bytes) as opened, ExitStack() as stack:
        stream = opened if opened.seekable() else io.BytesIO(opened.read(limits.TABLE_BYTES))
        workbook, separator = layout.is_workbook(stream.read(8), file.name), None
        stream.seek(0)
        if workbook:
            sheets = stack.enter_context(layout.workbook_sheets(stream, file.name))
        else:
            lines = layout.text_lines(stack.enter_context(as_text(stream)), file.name)
            head = list(itertools.islice(lines, 200))
            separator = layout.separator_of([line.rstrip("\n") for line in head])
            sheets = {"": layout.split_rows(itertools.chain(head, lines), separator, file.name)}
        filled = {
            title: (row for row in rows if any(cell is not None for cell in row[1])) for title, rows in sheets.items()
        }
        tops = {title: list(itertools.islice(rows, _TITLE_ROWS)) for title, rows in filled.items()}
        title, index = _header_place(tops, header_score, file.name)
        (line, header), *below = tops[title][index:]
        if len(header) > limits.COLUMNS:
            raise InputError(f"has more than {limits.COLUMNS:,} columns. Keep those that are needed.", file.name)
        body = (
            (number, cells + [None] * (len(header) - len(cells)))
            for number, cells in itertools.chain(below, filled[title])
            if cells != header and not layout.is_comment(str(cells[0]))
        )
        sample = list(itertools.islice(body, sample_rows))
        # Semicolons hint at a country where 1.500 is 1500.
        decimal = decimal_of((cell for _, cells in sample for cell in cells), "?" if separator == ";" else ".")
        yield Table(file.name, header, line, decimal, not workbook), itertools.chain(sample, body)


def _header_place(
    tops: dict[str, list[tuple[int, Row]]], header_score: Callable[[Row], int], name: str
) -> tuple[str, int]:
    scores = {title: [header_score(cells) for _, cells in rows] for title, rows in tops.items() if rows}
    if not scores:
        raise InputError("is empty. Give it a header row and at least one row below.", name)
    top = max(max(values) for values in scores.values())
    titles = [title for title, values in scores.items() if max(values) == top]
    if top and len(titles) > 1:
        raise InputError(f"the sheets {listing(map(quoted, titles))} each hold such a table. Keep one.", name)
    return titles[0], scores[titles[0]].index(top)


def _read_table(file: File, header_score: Callable[[Row], int]) -> tuple[Table, list[tuple[int, Row]]]:
    with open_table(file, header_score, limits.TABLE_BYTES, limits.TABLE_ROWS) as (table, body):
        rows = list(itertools.islice(body, limits.TABLE_ROWS + 1))
    if len(rows) > limits.TABLE_ROWS:
        raise InputError(
            f"has more than {limits.TABLE_ROWS:,} rows. Split it, or read a time series as duty.log.", file.name
        )
    for line, cells in rows:
        table.check_width(line, cells)
    return table, rows


def _match(header: Any, column: Column) -> str | None:
    """The unit that a header states if it names this column ("" for none); None if it names another."""
    names = [plain(name) for name in column.names]
    if not isinstance(header, str) or not plain(header).startswith(tuple(names)):
        return None
    name, unit = layout.split_header(header)
    if name not in names:
        name, unit = layout.split_header(header, column.unit)
    return unit if name in names else None


def read_records(file: File, columns: Mapping[str, Column]) -> Records:
    table, cells_by_line = _read_table(
        file, lambda row: sum(any(_match(c, col) is not None for c in row) for col in columns.values())
    )
    records = Records(table, cells_by_line, [], {}, {})
    for key, column in columns.items():
        found = {i: unit for i, cell in enumerate(table.header) if (unit := _match(cell, column)) is not None}
        if len(found) > 1:
            raise table.error(f"{listing(quoted(table.header[i]) for i in found)} could each be {key}. Keep one.")
        if found:
            records.positions[key], records.units[key] = found.popitem()
        elif column.required:
            have = listing(quoted(cell) for cell in table.header[:20] if cell)
            raise table.error(f"no column for {key} among {have}. Head one '{column.names[0]}'.")
    _take_unit_row(records, columns)
    if records.cells and _TOTAL.fullmatch(str(records.cells[-1][1][0])):
        records.total_line = records.cells.pop()[0]
    for line, cells in records.cells:
        records.rows.append((line, {key: _cell(records, line, cells, key, columns[key]) for key in records.positions}))
    if not records.rows:
        raise table.error("has no rows below its header. Add at least one.")
    return records


def _take_unit_row(records: Records, columns: Mapping[str, Column]) -> None:
    """Units may stand in a row of their own under the header."""
    targets = {key: unit for key in records.positions if (unit := columns[key].unit)}
    first = records.cells[0][1] if records.cells else None
    texts = {key: layout.unit_cell(first[records.positions[key]]) for key in targets} if first else {}
    wordy = texts and not any(text[:1].isdigit() and not text.startswith("1/") for text in texts.values())
    if wordy and any(texts.values()) and all(not text or is_unit(text, targets[key]) for key, text in texts.items()):
        records.units |= {key: text for key, text in texts.items() if text}
        del records.cells[0]
    for key, target in targets.items():
        try:
            conversion(records.units[key] or target, target)
        except ValueError as error:
            raise records.error(str(error), column=key) from None


def _cell(records: Records, line: int, cells: Row, key: str, column: Column) -> Any:
    cell = cells[records.positions[key]]
    if cell is None or (cell == "-" and not column.required):
        if column.required:
            formula = "" if records.table.delimited else " If it is a formula, calculate and save the workbook."
            raise records.error(f"is empty. Fill it in, or delete the row.{formula}", line, key)
        return None
    if column.unit is None:
        return cell
    try:
        unit = records.units[key] if column.unit else ""
        return quantity(cell, column.unit, unit=unit, decimal=records.table.decimal)
    except ValueError as error:
        raise records.error(str(error), line, key) from None
