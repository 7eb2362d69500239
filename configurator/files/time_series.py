"""Long numeric tables, such as logs: chosen columns are read in blocks, so memory follows them and not the file."""

import codecs
import io
import itertools
import re
from array import array
from collections import Counter, deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from typing import IO, Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from configurator.errors import InputError
from configurator.files import layout, limits
from configurator.files.layout import Row
from configurator.files.numbers import Decimal, decimal_of, is_number, split_number
from configurator.files.source import File, as_text
from configurator.files.units import KINDS, is_unit
from configurator.words import listing, quoted, suggestion

_BLOCK_CHARACTERS = 2**22
_THREADS = 4
_SAMPLE_LINES = 400
_STAMP = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d")
_NO_VALUE = {"", "-", "nan", "na", "n/a", "#n/a", "null", "none"}
Floats = NDArray[np.float64]


@dataclass
class Series:
    """The shape of a long table, found from its first lines."""

    file: File
    header: list[str]  # empty names if it has none
    preamble: str
    first_line: int  # of the data
    decimal: Decimal
    separator: str | None  # None for a workbook
    sheet: str | None = None

    def read(self, columns: Sequence[int]) -> dict[int, Floats]:
        """These columns, with NaN for an empty cell."""
        parts = {index: array("d") for index in columns}  # these grow in place, where joining blocks would copy
        rows = 0
        for frame, line in (
            self._sheet_frames(sorted(parts)) if self.separator is None else self._text_frames(sorted(parts))
        ):
            if (rows := rows + len(frame)) > limits.LOG_ROWS:
                raise InputError(f"has more than {limits.LOG_ROWS:,} rows. Cut it down.", self.file.name)
            for index, part in parts.items():
                part.frombytes(self._numbers(frame[index], index, line).tobytes())
        return {index: np.frombuffer(part) for index, part in parts.items()}

    def title(self, index: int) -> str:
        return quoted(self.header[index]) if self.header[index] else str(index + 1)

    def _numbers(self, cells: Any, index: int, line: int) -> Floats:
        if cells.dtype.kind in "fiu":
            return np.array(cells, dtype=np.float64)
        codes, distinct = pd.factorize(cells)
        if len(distinct) and _STAMP.match(str(distinct[0])):
            stamps = pd.to_datetime(cells, format="ISO8601", errors="coerce", utc=True)
            return np.array((stamps - pd.Timestamp(0, tz="UTC")).dt.total_seconds(), dtype=np.float64)
        values = []
        for position, cell in enumerate(distinct):
            try:
                values.append(self._number(cell, index))
            except ValueError as error:
                row = line + int(cells.index[np.argmax(codes == position)])
                raise InputError(str(error), f"{self.file.name}, row {row}", f"column {self.title(index)}") from None
        return np.asarray(np.array([*values, np.nan])[codes])

    def _number(self, cell: Any, index: int) -> float:
        text = str(cell).strip()
        if type(cell) in (int, float):
            return float(cell)
        if text.lower() in _NO_VALUE or text == self.header[index]:
            return np.nan
        number, unit = split_number(text, self.decimal)
        if unit:
            raise ValueError(f"{quoted(text)} is not a plain number. Put the unit in the header or the scenario.")
        return number

    def _sheet_frames(self, columns: list[int]) -> Iterator[tuple[Any, int]]:
        with self.file.open(limits.LOG_BYTES) as stream, layout.workbook_sheets(stream, self.file.name) as sheets:
            rows, line = itertools.islice(sheets[self.sheet or ""], self.first_line - 1, None), self.first_line
            while block := [[c[i] if i < len(c) else None for i in columns] for _, c in itertools.islice(rows, 50_000)]:
                yield pd.DataFrame(block, columns=columns), line
                line += len(block)

    def _text_frames(self, columns: list[int]) -> Iterator[tuple[Any, int]]:
        """pandas and NumPy let go of the interpreter while they work, so blocks are parsed side by side."""
        with ThreadPoolExecutor(_THREADS) as pool:
            under_way: deque[tuple[Future[Any], int]] = deque()
            line = self.first_line
            for block in self._blocks():
                ends = np.flatnonzero(np.frombuffer(block, np.uint8) == ord("\n"))
                if not block.isspace():
                    under_way.append((pool.submit(self._frame, block, ends, line, columns), line))
                line += len(ends)
                if len(under_way) > _THREADS:
                    yield under_way[0][0].result(), under_way.popleft()[1]
            yield from ((future.result(), start) for future, start in under_way)

    def _blocks(self) -> Iterator[bytes]:
        """The rows of data, in whole lines and without comments."""
        with self.file.open(limits.LOG_BYTES) as stream, as_text(stream) as text:
            # Digits and separators are the same bytes in these encodings, so nothing need be decoded.
            plain = text.encoding in ("utf-8", "utf-8-sig", "cp1252") and b"\n" in stream.read(limits.LINE_CHARACTERS)
            stream.seek(0)
            source: IO[Any] = stream if plain else text
            for _ in range(self.first_line - 1):
                source.readline()
            while part := source.read(_BLOCK_CHARACTERS):
                part += source.readline(limits.LINE_CHARACTERS)
                block = (part if plain else part.encode()).removeprefix(codecs.BOM_UTF8)
                block = block if block.endswith(b"\n") else block.rstrip(b"\x1a") + b"\n"
                if b"#" in block or b"/" in block:
                    block = re.sub(rb"(?m)^[ \t]*(#(?!N/A)|//).*$", b"", block)
                yield block

    def _frame(self, block: bytes, ends: Any, line: int, columns: list[int]) -> Any:
        width, separator = len(self.header), self.separator or ""
        # pandas skips unwanted columns quickly but then overlooks a row of the wrong width, which shifts its values.
        if b'"' in block or (_cell_counts(block, ends, separator) != width).any():
            block = self._checked(block.decode(errors="replace").replace("\r\n", "\n"), line).encode()
        try:
            return pd.read_csv(
                io.BytesIO(block),
                sep=r"\s+" if separator == layout.SPACES else separator,
                names=range(width),
                usecols=columns,
                index_col=False,
                decimal="," if self.decimal == "," and separator != "," else ".",
                dtype=str if self.decimal == "?" or self.decimal == separator else None,
                skipinitialspace=b'"' in block,
                skip_blank_lines=False,
                low_memory=False,
                encoding_errors="replace",
            )
        except ValueError as error:
            raise InputError(f"cannot be read as a table ({error}). Check its quotes.", self.file.name) from None

    def _checked(self, block: str, line: int) -> str:
        """The block with every row at the table's width, or an error for a row whose values cannot be placed."""
        width, spaces = len(self.header), self.separator == layout.SPACES
        separator, rows = self.separator or "", block.split("\n")[:-1]
        for offset, row in enumerate(rows):
            bare = re.sub(r'"[^"]*"', "q", row) if '"' in row else row
            count = len(bare.split()) if spaces else bare.count(separator) + 1
            if count == width:
                continue
            last = offset == len(rows) - 1
            if not row.strip(separator + " \t") or (
                count < width and last and line + offset > self.first_line + 1 and spaces
            ):
                rows[offset] = separator.join(["nan"] * width)  # blank, or cut off when logging stopped
            elif count < width and not spaces:
                rows[offset] = row + separator * (width - count)
            elif spaces or any(cell.strip() for cell in bare.split(separator)[width:]):
                problem = (
                    f"has {count} cells where the table has {width}. Mend the row; commas in numbers need ; between"
                    " cells."
                )
                raise InputError(problem, f"{self.file.name}, row {line + offset}")
            else:
                rows[offset] = row.rsplit(separator, count - width)[0]
        return "\n".join(rows) + "\n"


def _cell_counts(block: bytes, ends: Any, separator: str) -> Any:
    """How many cells each line of unquoted text has."""
    codes = np.frombuffer(block, np.uint8)
    if separator == layout.SPACES:
        marks = codes > ord(" ")
        marks[:-1] &= ~marks[1:]
    else:
        marks = codes == ord(separator)
    return np.add.reduceat(marks.view(np.uint8), np.append(0, ends[:-1] + 1), dtype=np.uint16) + (
        separator != layout.SPACES
    )


def open_series(file: File, sheet: str | None) -> Series:
    with file.open(limits.LOG_BYTES) as stream:
        workbook = layout.is_workbook(stream.read(8), file.name)
        stream.seek(0)
        separator = None
        if workbook:
            with layout.workbook_sheets(stream, file.name) as sheets:
                samples = {title: list(itertools.islice(rows, _SAMPLE_LINES)) for title, rows in sheets.items()}
            sheet = _chosen_sheet(samples, sheet, file.name)
            rows = samples[sheet]
        else:
            with as_text(stream) as text:
                lines = [layout.read_line(text, file.name).rstrip("\n") for _ in range(_SAMPLE_LINES)]
            separator = layout.separator_of(lines)
            bare = (re.sub(r"^\s*(#|%|//)\s*", "", line) for line in lines)  # a header may be commented
            rows = [
                (n, next(layout.split_rows([line], separator, file.name), (0, []))[1]) for n, line in enumerate(bare, 1)
            ]
            rows = [(n, [] if layout.is_comment(lines[n - 1]) and _has_data(cells) else cells) for n, cells in rows]
    return _shape(file, [row for row in rows if any(cell is not None for cell in row[1])], separator, sheet)


def _chosen_sheet(samples: dict[str, list[tuple[int, Row]]], wanted: str | None, name: str) -> str:
    if wanted is not None:
        if wanted not in samples:
            raise InputError(f"has no sheet {quoted(wanted)}. {suggestion(wanted, samples)}", name)
        return wanted
    titles = [title for title, rows in samples.items() if sum(_has_data(cells) for _, cells in rows) > 1]
    if len(titles) != 1:
        found = f"has numbers on the sheets {listing(map(quoted, titles))}" if titles else "has no sheet with numbers"
        raise InputError(f"{found}. Name one as duty.log.sheet.", name)
    return titles[0]


def _is_value(cell: Any) -> bool:
    return is_number(str(cell)) or bool(_STAMP.match(str(cell)))


def _has_data(cells: Row) -> bool:
    return sum(_is_value(cell) for cell in cells if cell is not None) >= 2


def _names_all(cells: Row, width: int) -> bool:
    return len(cells) == width and all(cell is not None and not _is_value(cell) for cell in cells)


def _shape(file: File, rows: list[tuple[int, Row]], separator: str | None, sheet: str | None) -> Series:
    data = [cells for _, cells in rows if _has_data(cells)]
    if len(data) < 2:
        raise InputError("has fewer than two rows of numbers. A log needs a time column and its channels.", file.name)
    width = Counter(len(cells) for cells in data).most_common(1)[0][0]
    numeric = {index for cells in data[len(data) // 2 :] for index, cell in enumerate(cells) if _is_value(cell)}

    def is_sample(cells: Row) -> bool:
        given = [cell for i, cell in enumerate(cells) if i in numeric and str(cell).lower() not in _NO_VALUE]
        return bool(given) and all(map(_is_value, given)) and (separator != layout.SPACES or len(cells) == width)

    start = next((index for index, (_, cells) in enumerate(rows) if is_sample(cells)), 0)
    if start > 1 and _has_data(rows[start - 1][1]) and _names_all(rows[start - 2][1], width):
        start -= 1  # a first sample with a faulty cell is no header
    header = _header([cells for _, cells in rows[max(0, start - 2) : start]], numeric)
    width = len(header) or (width if separator == layout.SPACES else max(len(cells) for cells in data))
    if width > limits.COLUMNS:
        raise InputError(f"has more than {limits.COLUMNS:,} columns. Export fewer.", file.name)
    preamble = "\n".join(" ".join(str(cell) for cell in cells if cell is not None) for _, cells in rows[:start])
    decimal = decimal_of((cell for _, cells in rows[start:] for cell in cells), "?" if separator == ";" else ".")
    return Series(file, header or [""] * width, preamble, rows[start][0], decimal, separator, sheet)


def _header(above: list[Row], numeric: set[int]) -> list[str]:
    """The column names from the rows above the data, with a row of units folded in."""
    texts = [[str(cell or "") for cell in cells] for cells in above]
    if not texts or sum(map(bool, texts[-1])) < max(2, len(numeric) // 2):
        return []
    units = [layout.unit_cell(text) for text in texts[-1]]
    if len(texts) == 2 and sum(map(bool, texts[0])) >= sum(map(bool, units)):
        known = sum(any(is_unit(unit, target) for target in KINDS) for unit in filter(None, units[:40]))
        if 2 * known > len(list(filter(None, units[:40]))):
            return [
                f"{name} [{unit}]" if unit else name
                for name, unit in itertools.zip_longest(texts[0], units, fillvalue="")
            ]
    return texts[-1]
