"""Logs in a workbook's sheet."""

import itertools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import pandas as pd

from configurator.files import layout, limits
from configurator.files.logs.names import is_any_unit
from configurator.files.logs.series import SAMPLE_ROWS, LogColumns, Shape
from configurator.files.logs.shapes import Rows, shape_of, value_count
from configurator.files.source import File
from configurator.files.table_rows import hidden_sheet_note, shown_in
from configurator.files.workbook import Sheets, all_sheets
from configurator.notes.errors import InputError
from configurator.notes.message import Key, Message
from configurator.notes.note import doubt
from configurator.notes.words import listing, quoted, suggestion

_BLOCK_ROWS = 50_000


@dataclass(eq=False)
class LogSheet(LogColumns):
    """A log on one sheet of a workbook."""

    sheet: str

    def frames(self, columns: list[int], as_text: bool) -> Iterator[Any]:
        rows = self._rows(columns)
        while block := dict(itertools.islice(rows, _BLOCK_ROWS)):
            frame = pd.DataFrame(list(block.values()), list(block), columns, dtype=object)
            yield frame if as_text else frame.infer_objects()

    def _rows(self, columns: list[int]) -> Iterator[tuple[int, layout.Row]]:
        with self.file.open(limits.LOG_BYTES) as stream, all_sheets(stream, self.file.name) as (sheets, _):
            for number, cells in sheets[self.sheet]:
                if number < self.shape.first_line or not _holds_data(cells):
                    continue
                _record_formats(self.shape, number, cells, columns)
                if number == limits.WORKBOOK_ROWS:
                    notes = doubt(
                        "log_cut_off",
                        "the log may be cut off",
                        "{file} fills the last row that a sheet can have, so a spreadsheet may have cut off the rest."
                        " Use the file that it was made from.",
                        file=self.file.name,
                    )
                    self.shape.add_notes(*notes)
                yield number, [cells[index] if index < len(cells) else None for index in columns]


def _record_formats(shape: Shape, number: int, cells: layout.Row, columns: Iterable[int]) -> None:
    for index in columns:
        shown = shown_in(cells, index)
        if shown and type(cells[index]) in (int, float) and is_any_unit(shown.unit):
            shape.formats.setdefault(index, {}).setdefault(shown, set()).add(number)


def _holds_data(cells: layout.Row) -> bool:
    given = {cell for cell in cells if cell is not None}
    return len(given) > 1 or any(not str(cell).startswith(("# ", "//", "EOF")) for cell in given)


def _first_rows(file: File) -> tuple[dict[str, Rows], dict[str, Rows]]:
    """Of the visible sheets, and of the hidden ones."""

    def tops(sheets: Sheets) -> dict[str, Rows]:
        return {title: list(itertools.islice(rows, SAMPLE_ROWS)) for title, rows in sheets.items()}

    with file.open(limits.LOG_BYTES) as stream, all_sheets(stream, file.name) as (visible, hidden):
        return tops(visible), tops(hidden)


def _has_heading(rows: Rows, shape: Shape) -> bool:
    """Whether another sheet names its columns as the log does."""
    return any(cells in shape.heading for _, cells in rows)


def _with_numbers(samples: dict[str, Rows]) -> list[str]:
    """The sheets that have several rows of two numbers or, failing that, of one."""

    def has_rows_of(least: int, rows: Rows) -> bool:
        return sum(value_count(cells) >= least for _, cells in rows) > 1

    wide = [title for title, rows in samples.items() if has_rows_of(2, rows)]
    return wide or [title for title, rows in samples.items() if has_rows_of(1, rows)]


def sheets_with_numbers(file: File) -> list[str]:
    return _with_numbers(_first_rows(file)[0])


def open_sheet(file: File, sheet: str | None) -> LogSheet:
    samples, hidden = _first_rows(file)
    if sheet in hidden:
        raise InputError(f"has the sheet {quoted(sheet)}, but it is hidden. Unhide it.", file.name)
    if sheet is None:
        titles = _with_numbers(samples)
        if len(titles) != 1:
            found = (
                f"has numbers on the sheets {listing(map(quoted, titles))}" if titles else "has no sheet with numbers"
            )
            raise InputError(Message("{found}. Name one as {key}.", found=found, key=Key("duty.log.sheet")), file.name)
        sheet = titles[0]
    elif sheet not in samples:
        raise InputError(f"has no sheet {quoted(sheet)}. {suggestion(sheet, samples)}", file.name)
    shape = shape_of(samples[sheet], file.name, None)
    shape.kind = "workbook"
    for number, cells in samples[sheet]:
        if number >= shape.first_line:
            _record_formats(shape, number, cells, range(len(shape.header)))
    for title in _with_numbers(hidden):
        if _has_heading(hidden[title], shape):
            shape.add_notes(hidden_sheet_note(file.name, title))
    return LogSheet(file, shape, sheet)
