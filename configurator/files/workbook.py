"""An xlsx workbook's sheets as rows, with what a plain reading of the values would lose."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from functools import cache
from typing import IO, Any, NamedTuple

from configurator.files import limits
from configurator.files.cells import Row, Uncalculated, clean
from configurator.notes.errors import InputError

HOURS_AND_MINUTES = "h:mm"
_MERGE = re.compile(rb"mergeCell\s[^<>]{0,99}?ref=[\"']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})[\"']")
_FORMULA_WITH_VALUE = re.compile(rb"(?:[/:]f>|[<:]f [^<>]*/>)\s*<(?:\w+:)?v>(?:[^0<]|0[^<])")
_CHUNK_BYTES = 2**22
_OVERLAP_BYTES = 400
_FIRST_CUSTOM_FORMAT = 164
_DAY_S = 86_400
_STORED_PRECISION = 2e-15  # of a date, which spreadsheets write with 15 digits


class Shown(NamedTuple):
    """The unit that a cell's number format displays, and the factor from the cell's value to that unit."""

    unit: str
    factor: int = 1


class SheetRow(list[Any]):
    """A row's values, and by column index what else the sheet says of them."""

    hidden = False

    def __init__(self, cells: Row) -> None:
        super().__init__(cells)
        self.copies: dict[int, tuple[int, int]] = {}  # filled in from the merged cell at this row and column index
        self.shown: dict[int, Shown] = {}


class _Merge(NamedTuple):
    """A block of cells that the spreadsheet shows as one."""

    top: int
    bottom: int
    columns: range


Sheets = dict[str, Iterator[tuple[int, Row]]]


@contextmanager
def all_sheets(stream: IO[bytes], name: str) -> Iterator[tuple[Sheets, Sheets]]:
    """The visible sheets of a workbook and the hidden ones, each as numbered rows of the values last calculated.

    A merged cell's value fills its range. An error, or a formula without a value, comes as its text.
    """
    import openpyxl

    try:
        with zipfile.ZipFile(stream) as archive:
            _check_expansion(archive.infolist())
            settings = archive.read("xl/workbook.xml") if "xl/workbook.xml" in archive.namelist() else b""
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(stream, read_only=True, data_only=True)
    except Exception as error:
        raise _damaged(name, error) from None
    stale = bool(re.search(rb'fullCalcOnLoad="(1|true)"', settings))
    visible: Sheets = {}
    hidden: Sheets = {}
    for sheet in book.worksheets:
        (visible if sheet.sheet_state == "visible" else hidden)[sheet.title] = _rows(sheet, stale, name)
    try:
        yield visible, hidden
    finally:
        book.close()


def _check_expansion(members: list[zipfile.ZipInfo]) -> None:
    # Only for these methods does zipfile stop unpacking at the size that a member declares.
    if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
        raise ValueError("it is compressed with another method than deflate")
    packed_bytes = sum(member.compress_size for member in members)
    in_proportion = max(limits.WORKBOOK_FREELY_UNPACKED_BYTES, limits.EXPANSION * packed_bytes)
    limit_bytes = min(in_proportion, limits.WORKBOOK_UNPACKED_BYTES)
    if sum(member.file_size for member in members) > limit_bytes:
        raise ValueError(f"it unpacks to more than {limit_bytes // 2**20} MiB, the limit for a workbook of its size")


def _damaged(name: str, error: Exception) -> InputError:
    return InputError(f"cannot be read as an .xlsx workbook ({error}). Save it again, or as CSV.", name)


def _rows(sheet: Any, stale: bool, name: str) -> Iterator[tuple[int, Row]]:
    try:
        merges, calculated = _survey(sheet, stale)
        yield from _with_merges(_stored_rows(sheet, calculated), merges)
    except Exception as error:  # openpyxl raises many kinds for a damaged file
        raise _damaged(name, error) from None


def _survey(sheet: Any, stale: bool) -> tuple[list[_Merge], bool]:
    """The merged ranges, which the file lists after its rows, and whether the formulas' values are real.

    Programs that cannot calculate store 0 for every formula and mark the workbook as stale.
    """
    from openpyxl.utils import range_boundaries

    references = set()
    calculated = not stale
    tail = b""
    with sheet._get_source() as source:
        while chunk := source.read(_CHUNK_BYTES):
            text = tail + chunk
            tail = chunk[-_OVERLAP_BYTES:]
            references.update(_MERGE.findall(text))
            calculated = calculated or (b"f>" in text and bool(_FORMULA_WITH_VALUE.search(text)))
    bounds = (range_boundaries(reference.decode()) for reference in references)
    merges = [_Merge(top, bottom, range(left - 1, min(right, limits.COLUMNS))) for left, top, right, bottom in bounds]
    return [merge for merge in merges if merge.columns], calculated


def _stored_rows(sheet: Any, calculated: bool) -> Iterator[tuple[int, SheetRow]]:
    # openpyxl's public readers give a formula or its value, never both, and the streaming one no hidden rows.
    from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser

    class ExactParser(WorkSheetParser):  # type: ignore[misc]
        """openpyxl's parser, keeping the microseconds of times and noticing formulas that were never calculated."""

        def parse_cell(self, element: Any) -> Any:
            cell = super().parse_cell(element)
            if cell["data_type"] == "d" and cell["value"] is not None and element.get("t", "n") == "n":
                cell["value"] = _to_the_microsecond(cell["value"], float(element.findtext(VALUE_TAG)))
            if not cell["value"] and (formula := element.find(FORMULA_TAG)) is not None:
                stored = element.findtext(VALUE_TAG)
                empty_text = stored == "" and element.get("t") == "str"
                if not (empty_text or (stored and calculated)):
                    cell["value"] = Uncalculated(f"={formula.text or '...'}")
            return cell

    book = sheet.parent
    last = 0

    @cache
    def shown(style: int) -> Shown | None:
        return _shown_by(book, book._cell_styles[style].numFmtId) if style < len(book._cell_styles) else None

    with sheet._get_source() as source:
        parser = ExactParser(
            source, sheet._shared_strings, True, book.epoch, book._date_formats, book._timedelta_formats
        )
        for number, cells in parser.parse():
            if not last < number <= limits.WORKBOOK_ROWS:
                raise ValueError("too many rows" if number > last else f"row {number} is out of order")
            yield from ((blank, SheetRow([])) for blank in range(last + 1, number))
            last = number
            cells = [cell for cell in cells if cell["column"] <= limits.COLUMNS]
            row = SheetRow([None] * max((cell["column"] for cell in cells), default=0))
            row.hidden = parser.row_dimensions.pop(str(number), {}).get("hidden") in ("1", "true")
            for cell in cells:
                row[cell["column"] - 1] = clean(cell["value"])
                if cell["style_id"] and cell["data_type"] in ("n", "d") and (unit := shown(cell["style_id"])):
                    row.shown[cell["column"] - 1] = unit
            yield number, row


def _to_the_microsecond(rounded: Any, days: float) -> Any:
    """openpyxl rounds a time to milliseconds, which makes the steps of a fast log uneven."""
    if isinstance(rounded, timedelta):
        return timedelta(days=days)
    if 0 <= days < 1:
        return (datetime.min + timedelta(days=days)).time()
    milliseconds = days % 1 * _DAY_S * 1000
    rest_s = (milliseconds - round(milliseconds)) / 1000
    if abs(rest_s) <= _STORED_PRECISION * abs(days) * _DAY_S:
        return rounded
    return rounded + timedelta(seconds=rest_s)


def _shown_by(book: Any, format_id: int) -> Shown | None:
    from openpyxl.styles.numbers import BUILTIN_FORMATS

    custom = format_id >= _FIRST_CUSTOM_FORMAT
    code = book._number_formats[format_id - _FIRST_CUSTOM_FORMAT] if custom else BUILTIN_FORMATS.get(format_id, "")
    code = code.split(";")[0]
    literal = r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*].|([€£¥$])'
    digits = re.sub(literal, "", code)
    if "%" in digits:
        return Shown("%", 100)
    if re.fullmatch(r"\[?hh?\]?:mm", digits.strip(), re.IGNORECASE):
        return Shown(HOURS_AND_MINUTES)
    # A built-in format's currency is the reader's own, and a comma after the digits shows thousands.
    if not custom or re.search(r"[0#],+(?![0#,])", digits) or not re.search(r"[0#]|General", digits):
        return None
    unit = "".join("".join(parts) for parts in re.findall(literal, code)).strip()
    return Shown(unit) if unit else None


def _with_merges(rows: Iterator[tuple[int, SheetRow]], merges: list[_Merge]) -> Iterator[tuple[int, Row]]:
    ahead = sorted(merges, key=lambda merge: -merge.top)
    begun: list[tuple[_Merge, Any, Shown | None]] = []
    for number, row in rows:
        while ahead and ahead[-1].top <= number:
            merge = ahead.pop()
            first = merge.columns[0]
            begun.append((merge, row[first] if first < len(row) else None, row.shown.get(first)))
        begun = [entry for entry in begun if entry[0].bottom >= number]
        # A row with nothing of its own only makes the one above it taller.
        for merge, value, shown in begun if begun and any(cell is not None for cell in row) else ():
            row.extend([None] * (merge.columns.stop - len(row)))
            for index in merge.columns:
                origin = (merge.top, merge.columns[0])
                if (number, index) != origin:
                    row[index], row.copies[index] = value, origin
                    row.shown.pop(index, None)
                    row.shown |= {index: shown} if shown else {}
        yield number, row
