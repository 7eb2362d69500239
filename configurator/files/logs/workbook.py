"""Logs in a workbook's sheet."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import pandas as pd

from configurator.errors import InputError
from configurator.files import layout, limits
from configurator.files.logs.series import SAMPLE_ROWS, Series
from configurator.files.logs.shapes import Rows, shape_of, value_count
from configurator.files.source import File
from configurator.words import listing, quoted, suggestion

_BLOCK_ROWS = 50_000


@dataclass(eq=False)
class Sheet(Series):
    sheet: str

    def frames(self, columns: list[int], as_text: bool) -> Iterator[Any]:
        with self.file.open(limits.LOG_BYTES) as stream, layout.workbook_sheets(stream, self.file.name) as sheets:
            rows = (
                (number, [cells[index] if index < len(cells) else None for index in columns])
                for number, cells in sheets[self.sheet]
                if number >= self.shape.first_line and _holds_data(cells)
            )
            while block := dict(itertools.islice(rows, _BLOCK_ROWS)):
                frame = pd.DataFrame(list(block.values()), list(block), columns, dtype=object)
                yield frame if as_text else frame.infer_objects()


def _holds_data(cells: layout.Row) -> bool:
    given = {cell for cell in cells if cell is not None}
    return len(given) > 1 or any(not str(cell).startswith(("# ", "//", "EOF")) for cell in given)


def _first_rows(file: File) -> dict[str, Rows]:
    with file.open(limits.LOG_BYTES) as stream, layout.workbook_sheets(stream, file.name) as sheets:
        return {title: list(itertools.islice(rows, SAMPLE_ROWS)) for title, rows in sheets.items()}


def _with_numbers(samples: dict[str, Rows]) -> list[str]:
    for least in (2, 1):
        if titles := [t for t, rows in samples.items() if sum(value_count(cells) >= least for _, cells in rows) > 1]:
            break
    return titles


def sheets_with_numbers(file: File) -> list[str]:
    return _with_numbers(_first_rows(file))


def open_sheet(file: File, sheet: str | None) -> Sheet:
    samples = _first_rows(file)
    if sheet is None:
        if len(titles := _with_numbers(samples)) != 1:
            found = (
                f"has numbers on the sheets {listing(map(quoted, titles))}" if titles else "has no sheet with numbers"
            )
            raise InputError(f"{found}. Name one as duty.log.sheet.", file.name)
        sheet = titles[0]
    elif sheet not in samples:
        raise InputError(f"has no sheet {quoted(sheet)}. {suggestion(sheet, samples)}", file.name)
    shape = shape_of(samples[sheet], file.name, None)
    shape.kind = "workbook"
    return Sheet(file, shape, sheet)
