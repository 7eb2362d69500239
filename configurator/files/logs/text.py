"""Logs as delimited text."""

import codecs
import io
import re
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import IO, Any

import numpy as np
import pandas as pd

from configurator.files import layout, limits
from configurator.files.cells import fault_of
from configurator.files.layout import Row
from configurator.files.logs.cells import CellError, is_empty, is_value
from configurator.files.logs.series import SAMPLE_ROWS, LogColumns
from configurator.files.logs.shapes import shape_of, value_count
from configurator.files.source import File, as_text
from configurator.notes.errors import InputError
from configurator.notes.note import warning
from configurator.notes.words import counted

_BLOCK_CHARACTERS = 2**22
_THREADS = 4
_MOST_LINES_IN_A_CELL = 20
_NEWLINE = ord("\n")
_MARK = re.compile(r"^\s*(#|%|//)\s*")
_COMMENT = re.compile(rb"(?m)^[ \t]*(?:#|//).*$")
_END = re.compile(rb"(?i)(?<=\n)(?:EOF|end(?: of \w+)?)[\t,; ]*(?=\s*\Z)")
_QUOTED = re.compile(r'"[^"]*"')


def open_text(file: File) -> "TextLog":
    with file.open(limits.LOG_BYTES) as stream, as_text(stream) as text:
        lines = [layout.read_line(text, file.name).rstrip("\n\x1a") for _ in range(SAMPLE_ROWS)]
    one_column = _is_one_column(lines)
    separator = "\t" if one_column else _separator(lines)
    rows = [(number, _cells(line, separator, file.name)) for number, line in enumerate(lines, 1)]
    marked = {number for number, line in enumerate(lines, 1) if _MARK.match(line)}
    labelled = not any(cells and is_value(cells[0]) for n, cells in rows[-300:] + rows[5:100] if n not in marked)
    widths = [len(cells) for _, cells in rows if value_count(cells[1:]) > 1]
    width = max(set(widths), key=widths.count, default=0)
    comments = {n for n in marked if not _is_marked_sample(rows[n - 1][1], separator, width, labelled)}
    for number in comments:  # a header may be commented
        rows[number - 1] = number, _cells(_MARK.sub("", lines[number - 1]), separator, file.name)
    shape = shape_of(rows, file.name, separator, comments)
    whole = all(re.fullmatch(r"-?\d+", str(cell)) for cells in shape.sample for cell in cells)
    shape.maybe_one_column = separator == "," and shape.header == ["", ""] and whole
    sampled = "".join(str(cell) for cells in shape.sample for cell in cells)
    if one_column and "." not in sampled and "," not in sampled:
        shape.decimal = "."
    return TextLog(file, shape, separator)


def _separator(lines: list[str]) -> str:
    """From the rows of data, which may all start with # as a label does."""
    if sum(bool(line.strip()) and not layout.is_comment(line) for line in lines) < 2:
        lines = [_MARK.sub("", line) for line in lines]
    return layout.separator_of(lines)


def _is_one_column(lines: list[str]) -> bool:
    """One number a line, whose commas are then decimal marks. Lines that all read 20,5 need a header to show it."""
    written = [line.strip() for line in lines if line.strip() and not layout.is_comment(line)]
    body = [line for line in written[min(3, len(written) // 2) :] if not is_empty(line)]
    if not body or not all(is_value(line) and not re.search(r"[\t;|]|\d +[-+\d]|,.*[.,]|\..*,", line) for line in body):
        return False
    titles = [line for line in written[:3] if not is_value(line)]
    if titles:
        return not re.search(r"[\t;,|]", titles[-1]) or not any("," in line for line in body)
    return not all("," in line for line in written)


def _cells(line: str, separator: str, name: str) -> Row:
    return next(layout.split_rows([line], separator, name), (0, []))[1]


def _is_marked_sample(cells: Row, separator: str, width: int, labelled: bool) -> bool:
    """Whether a line that starts like a comment is data: with an error cell first, or a label such as #1 lift."""
    first = str(cells[0]) if cells else ""
    if fault_of(first):
        return not layout.is_comment(first) or any(map(is_value, cells[1:]))
    is_label = labelled and bool(re.match(r"#(\s?\d|[^\s#])", first)) and (separator != layout.SPACES or first != "#")
    return is_label and len(cells) == width and value_count(cells[1:]) > 1


@dataclass(eq=False)
class TextLog(LogColumns):
    """A log as delimited text, such as CSV."""

    separator: str
    _commented_out: int = field(default=0, init=False)

    def frames(self, columns: list[int], as_text: bool) -> Iterator[Any]:
        line = self.shape.first_line
        try:
            for frame, lines in self._parsed_blocks(columns, as_text):
                if frame is not None:
                    frame.index += line
                    yield frame
                line += lines
        except CellError as error:
            raise InputError(str(error), f"{self.file.name}, row {line + error.row}") from None
        if self._commented_out:
            template = "In {file}, {rows} of numbers behind a comment mark had to be skipped."
            rows = counted(self._commented_out, "row")
            self.shape.add_notes(warning("log_rows_commented_out", template, file=self.file.name, rows=rows))

    def _parsed_blocks(self, columns: list[int], as_text: bool) -> Iterator[tuple[Any, int]]:
        """pandas and NumPy let go of the interpreter while they work, so blocks are parsed side by side."""
        with ThreadPoolExecutor(_THREADS) as pool:
            under_way: deque[Future[tuple[Any, int]]] = deque()
            for block in self._blocks():
                under_way.append(pool.submit(self._frame, block, columns, as_text))
                if len(under_way) > _THREADS:
                    yield under_way.popleft().result()
            yield from (future.result() for future in under_way)

    def _blocks(self) -> Iterator[bytes]:
        """The rows of data as UTF-8, in whole lines. Comments are left as blank lines, which keeps the numbering."""
        self._commented_out = 0
        with self.file.open(limits.LOG_BYTES) as stream, as_text(stream) as text:
            head = stream.read(limits.LINE_CHARACTERS)
            # Most logs need no decoding, which saves a copy.
            plain = text.encoding in ("utf-8", "utf-8-sig") and b"\n" in head and not re.search(rb"\r[^\n]", head)
            stream.seek(0)
            source: IO[Any] = stream if plain else text
            for _ in range(self.shape.first_line - 1):
                source.readline()
            while part := source.read(_BLOCK_CHARACTERS):
                rest = source.readline(limits.LINE_CHARACTERS)
                if len(rest) == limits.LINE_CHARACTERS:
                    raise InputError("has a line of more than 1 MiB. Export it again.", self.file.name)
                block = (part + rest if plain else (part + rest).encode()).removeprefix(codecs.BOM_UTF8)
                if not block.endswith(b"\n"):
                    block = block.rstrip(b"\x1a\0") + b"\n"
                yield self._without_comments(block)

    def _without_comments(self, block: bytes) -> bytes:
        if b"#" in block or b"/" in block:
            block = _COMMENT.sub(self._unless_comment, block)
        if self.shape.filler:
            block = re.sub(rb"(?m)^(?:%b)\r?$" % self.shape.filler, b"", block)
        tail = b"\n" + block if len(block) < 80 else block[-80:]
        if end := _END.search(tail):
            block = block[: end.start() - len(tail)] + b"\n"
        return block

    def _unless_comment(self, line: re.Match[bytes]) -> bytes:
        text = line[0].decode(errors="replace").rstrip("\r")
        width = len(self.header)
        cells = _cells(text, self.separator, self.file.name)
        labelled = not any(map(is_value, self.sampled(0)[:20]))
        if _is_marked_sample(cells, self.separator, width, labelled):
            return line[0]
        cells = _cells(_MARK.sub("", text), self.separator, self.file.name)
        self._commented_out += len(cells) == width and value_count(cells) >= max(min(2, width), width // 2)
        return b""

    def _frame(self, block: bytes, columns: list[int], as_text: bool) -> tuple[Any, int]:
        """The block's rows, indexed by their lines from 0, and its number of lines."""
        width = len(self.header)
        names = list(range(len(self.header)))
        offsets = None
        codes = np.frombuffer(block, np.uint8)
        line_ends = codes == _NEWLINE
        lines = int(np.count_nonzero(line_ends))
        if block.isspace():
            return None, lines
        if b"\0" in block:
            raise CellError(
                "holds a zero byte, so the file is damaged. Mend the row.", block.count(b"\n", 0, block.find(0))
            )
        # pandas skips unwanted columns but then overlooks a row of the wrong width, which shifts its values.
        ends = None if b'"' in block or width == 1 else self._cell_ends(codes, line_ends, lines)
        if ends is None or columns[-1] >= ends.shape[1]:
            block, offsets = self._checked(block)
            if not offsets:
                return None, lines
        elif 2 * len(columns) <= width and self.separator != layout.SPACES:
            block = _cut_out(codes, ends, columns, self.separator)
            names = columns
        else:
            names = names[: ends.shape[1]]
        decimal = self.shape.decimal
        try:
            frame = pd.read_csv(
                io.BytesIO(block),
                sep=r"\s+" if self.separator == layout.SPACES else self.separator,
                names=[str(name) for name in names],
                usecols=[str(column) for column in columns],
                index_col=False,
                decimal="," if decimal == "," and self.separator != "," else ".",
                dtype=str if as_text or decimal in ("?", self.separator) else None,
                skipinitialspace=b'"' in block or self.separator != "\t" or b" " in block,
                skip_blank_lines=False,
                low_memory=False,
                encoding_errors="replace",
            )
        except (ValueError, OverflowError) as error:
            raise InputError(f"cannot be read as a table ({error}). Check its quotes.", self.file.name) from None
        if len(frame) != (lines if offsets is None else len(offsets)):
            raise InputError("has quotes or line ends that split its rows unevenly. Export it again.", self.file.name)
        frame.columns = columns
        if offsets is not None and len(offsets) < lines:
            frame.index = pd.Index(offsets)
        return frame, lines

    def _cell_ends(self, codes: Any, line_ends: Any, lines: int) -> Any:
        """Where each cell of each line ends, if all lines have as many and those fit the table; else None."""
        if self.separator == layout.SPACES:
            marks = codes > ord(" ")
            marks[:-1] &= ~marks[1:]
            marks |= line_ends
        else:
            marks = codes == ord(self.separator)
            marks |= line_ends
        places = np.flatnonzero(marks)
        if len(places) % lines or not line_ends[(ends := places.reshape(lines, -1))[:, -1]].all():
            return None
        if self.separator == layout.SPACES:
            return ends[:, :-1] if ends.shape[1] == len(self.header) + 1 else None
        only_separators = np.diff(ends[:, -1], prepend=-1) <= ends.shape[1] + 1
        return ends if 1 < ends.shape[1] <= len(self.header) and not only_separators.any() else None

    def _checked(self, block: bytes) -> tuple[bytes, list[int]]:
        """The rows that hold anything, each at the table's width, and their lines."""
        width = len(self.header)
        separator = self.separator
        spaces = self.separator == layout.SPACES
        lines = block.decode(errors="replace").replace("\r\n", "\n").split("\n")[:-1]
        rows, offsets = [], []
        for offset, row in enumerate(lines):
            if not row.strip(separator + ' \t\r"'):
                continue
            bare = row
            if '"' in row:
                row = self._with_whole_cells(lines, offset)
                bare = _QUOTED.sub("q", row)
            count = len(bare.split()) if spaces else bare.count(separator) + 1
            if count < width and spaces and offset == len(lines) - 1 and offset > 1:
                continue  # cut off when logging stopped
            if count < width and not spaces:
                row += separator * (width - count)
            elif count != width:
                if spaces or any(cell.strip() for cell in bare.split(separator)[width:]):
                    problem = f"has {count} cells where the table has {width}."
                    raise CellError(f"{problem} Mend the row; commas in numbers need ; between cells.", offset)
                row = row.rsplit(separator, count - width)[0]
            rows.append(row)
            offsets.append(offset)
        return ("\n".join(rows) + "\n").encode(), offsets

    def _with_whole_cells(self, lines: list[str], offset: int) -> str:
        """A line with those that a quoted cell runs on to, which are blanked. A stray quote must not swallow rows."""
        row = lines[offset]
        mark = re.escape(self.separator)
        if not row.count('"') % 2 or not re.search(rf'(^|{mark}) *"[^"]*$', row.replace('""', "")):
            return row
        for end in range(offset + 1, min(offset + _MOST_LINES_IN_A_CELL, len(lines))):
            row, lines[end] = f"{row} {lines[end]}", ""
            if not row.count('"') % 2:
                if all(cell.count(self.separator) < len(self.header) - 1 for cell in _QUOTED.findall(row)):
                    return row
                break
        raise CellError("opens a quote that does not close. Remove the quote.", offset)


def _cut_out(codes: Any, ends: Any, columns: list[int], separator: str) -> bytes:
    """The text of only these columns, since pandas would split every cell of a wide table."""
    firsts = [column for column in columns if column - 1 not in columns]
    lasts = [column for column in columns if column + 1 not in columns]
    line_starts = np.append(0, ends[:-1, -1] + 1)
    starts = np.stack([ends[:, first - 1] + 1 if first else line_starts for first in firsts], axis=1).ravel()
    lengths = ends[:, lasts].ravel() + 1 - starts
    stops = np.cumsum(lengths)
    places = np.repeat((starts - stops + lengths).astype(np.int32), lengths)
    places += np.arange(len(places), dtype=np.int32)
    text = codes.take(places)
    text[stops - 1] = ord(separator)
    text[stops[len(firsts) - 1 :: len(firsts)] - 1] = _NEWLINE
    return bytes(text.tobytes())
