"""The format of a catalogue file, and its tables as figures for the gears that they name."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from typing import Annotated, Any, NamedTuple, Self

from pydantic import AfterValidator, model_validator

from configurator.catalogue import glossary
from configurator.catalogue.citations import read_source
from configurator.catalogue.gears import Figure, Gear
from configurator.catalogue.shipped_text import with_amounts
from configurator.files.documents import Document, KeyPath
from configurator.files.validation import LISTED, POSITIVE, Format, Number, Section
from configurator.notes.words import quoted, suggestion

_KEYS = ("size", "ratio", "version")
Positive = Annotated[Number, POSITIVE]


def series_name(text: object) -> str:
    if not re.fullmatch(r"[A-Z][A-Z0-9]{0,19}", name := str(text).strip().upper()):
        raise ValueError(
            f"{quoted(text)} cannot start an ordering code. Use letters and digits, starting with a letter."
        )
    return name


def version_name(text: object) -> str:
    name = str(text).strip().upper()
    if not re.fullmatch(r"([A-Z0-9]+(-[A-Z0-9]+)*)?", name) or re.search(r"(^|-)(SP|BZ)$", name) or len(name) > 30:
        raise ValueError(
            f"{quoted(text)} cannot end an ordering code. Use letters, digits and dashes, without SP or BZ."
        )
    return name


class Where(Section):
    size: Annotated[list[Number], LISTED] | None = None
    ratio: Annotated[list[Number], LISTED] | None = None
    version: Annotated[list[str], LISTED] | None = None  # * stands for any text

    def among(self, gears: list[Gear]) -> list[Gear]:
        sizes, ratios, patterns = self.size, self.ratio, self.version or ["*"]
        versions = {v for v in {gear.version for gear in gears} if any(fnmatchcase(v, p.upper()) for p in patterns)}
        return [
            gear
            for gear in gears
            if gear.version in versions
            and (sizes is None or gear.size in sizes)
            and (ratios is None or gear.ratio in ratios)
        ]


class FigureTable(Section):
    source: str
    assumed: str | None = None
    note: str | None = None
    where: Where | None = None
    scale: dict[str, Positive] = {}
    sizes: list[Number] | None = None
    figures: dict[str, Any] = {}  # one value for all, or one for each of `sizes`
    by_ratio: dict[str, dict[Positive, list[Any]]] = {}
    columns: list[str] = []
    rows: list[list[Any]] = []

    @model_validator(mode="after")
    def _has_figures(self) -> Self:
        if not (self.figures or self.by_ratio or self.rows):
            raise ValueError("this table is empty. Give it figures, by_ratio, or columns and rows.")
        return self


class Instruction(Section):
    text: str
    source: str
    where: Where | None = None


class Version(Section):
    title: str = ""
    sizes: list[Number] | None = None
    ratios: dict[Positive, list[Positive]] | None = None  # in place of the file's
    aliases: list[str] = []


class Stock(Section):
    source: str
    rows: list[tuple[Number, str, list[Number]]]


class Tables(Section):
    tables: list[FigureTable] = []
    instructions: list[Instruction] = []


class SeriesFile(Tables):
    format: Format = 1
    series: Annotated[str, AfterValidator(series_name)]
    vendor: str | None = None
    title: str | None = None
    document: str | None = None
    size_suffix: str | dict[Positive, str] | None = None
    other_size_suffix: str | None = None  # read in a code, but not written
    where: Where | None = None  # narrows all that the file says
    aliases: list[Annotated[str, AfterValidator(series_name)]] = []
    in_first_release: bool = False  # a user's file of this name then adds to it and never replaces it
    include: list[str] = []
    ratios: dict[Positive, list[Positive]] = {}
    versions: dict[Annotated[str, AfterValidator(version_name)], Version] = {}
    stock: Stock | None = None


class Entry(NamedTuple):
    """Figures for the gears of one size, ratio or version; None stands for any."""

    size: float | None
    ratio: float | None
    version: str | None
    figures: dict[str, Figure]
    path: KeyPath


class TableReader:
    def __init__(self, table: FigureTable, document: Document, path: KeyPath, user: bool) -> None:
        self.table, self.document, self.path, self.user = table, document, path, user
        self.source = table.source if user else read_source(table.source)
        self.assumed = self._prose(table.assumed)

    def _prose(self, text: str | None) -> str | None:
        return text if self.user or text is None else with_amounts(text)

    def entries(self) -> list[Entry]:
        merged: dict[tuple[Any, ...], Entry] = {}
        for entry in self._cells():
            merged.setdefault(entry[:3], entry).figures.update(entry.figures)
        return list(merged.values())

    def _cells(self) -> Iterator[Entry]:
        table = self.table
        unused = table.scale.keys() - {"*", *table.figures, *table.by_ratio, *table.columns}
        if unused:
            raise self.document.error("names no figure of this table. Correct it.", (*self.path, "scale", min(unused)))
        for name, values in table.figures.items():
            yield from self._by_size(name, values, None, (*self.path, "figures", name))
        for name, rows in table.by_ratio.items():
            for ratio, values in rows.items():
                yield from self._by_size(name, values, ratio, (*self.path, "by_ratio", name, f"{ratio:g}"))
        if len(set(table.columns)) < len(table.columns):
            raise self.document.error("a column is repeated. Keep one.", (*self.path, "columns"))
        for name in set(table.columns) - set(_KEYS):
            self._known(name, (*self.path, "columns"))
        for index, row in enumerate(table.rows):
            yield self._row(row, (*self.path, "rows", str(index)))

    def _row(self, row: list[Any], path: KeyPath) -> Entry:
        if len(row) != len(self.table.columns):
            raise self.document.error(f"has {len(row)} values for {len(self.table.columns)} columns. Match them.", path)
        cells = dict(zip(self.table.columns, row, strict=True))
        size, ratio, version = (cells.pop(key, None) for key in _KEYS)
        if not all(key is None or type(key) in (int, float) for key in (size, ratio)):
            raise self.document.error("size and ratio have to be plain numbers. Correct them.", path)
        figures = {name: figure for name, cell in cells.items() if (figure := self._figure(name, cell, path))}
        return Entry(size, ratio, None if version is None else str(version).upper(), figures, path)

    def _by_size(self, name: str, values: Any, ratio: float | None, path: KeyPath) -> Iterator[Entry]:
        sizes: list[Any] = self.table.sizes or [None]
        if not isinstance(values, list):
            values = [values] * len(sizes)
        elif len(values) != len(self.table.sizes or ()):
            raise self.document.error(f"has {len(values)} values. Give one for each of the table's sizes.", path)
        self._known(name, path)
        for size, cell in zip(sizes, values, strict=False):
            if figure := self._figure(name, cell, path):
                yield Entry(size, ratio, None, {name: figure}, path)

    def _known(self, name: str, path: KeyPath) -> None:
        if not glossary.is_known(name):
            raise self.document.error(f"{quoted(name)} is not a figure. {suggestion(name, glossary.LABELS)}", path)

    def _figure(self, name: str, cell: Any, path: KeyPath) -> Figure | None:
        table = self.table
        if cell is None:
            return None
        if isinstance(cell, dict):
            return self._remarked(name, cell, path)
        try:
            value = glossary.read_value(name, cell, table.scale.get(name) or table.scale.get("*", 1))
        except ValueError as error:
            raise self.document.error(f"{name}: {error}", path) from None
        return Figure(value, self.source, self.assumed, table.note, None, self.user)

    def _remarked(self, name: str, cell: dict[str, Any], path: KeyPath) -> Figure:
        remarks = {key: str(text) for key, text in cell.items() if key != "value"}
        explained = "printed" not in remarks or len(remarks) > 1
        figure = None if isinstance(cell.get("value"), dict) else self._figure(name, cell.get("value"), path)
        if figure is None or remarks.keys() - {"printed", "reason", "assumed"} or not explained:
            raise self.document.error("write {value, printed, reason} or {value, assumed} for such a cell.", path)
        assumed = self._prose(remarks["assumed"]) if "assumed" in remarks else figure.assumed
        note = self._prose(remarks["reason"]) if "reason" in remarks else figure.note
        return figure._replace(assumed=assumed, note=note, printed=remarks.get("printed"))
