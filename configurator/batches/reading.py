"""A batch's scenarios, one at a time: from JSON Lines, a folder, a spreadsheet or an iterable."""

import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from configurator.axis.loading import ScenarioLike, parse_settings, read_source
from configurator.axis.scenario import Scenario
from configurator.batches.rows import Item
from configurator.errors import InputError
from configurator.files import layout, limits
from configurator.files.layout import Row
from configurator.files.numbers import is_number, split_number
from configurator.files.source import File, Origin, PathLike, as_text
from configurator.files.tables import Table, open_table
from configurator.files.units import conversion
from configurator.files.validation import all_keys, unit_of
from configurator.words import quoted, suggestion

BatchSource = PathLike | Iterable[Scenario | Mapping[str, Any]]
_SHEETS = (".csv", ".tsv", ".xlsx", ".txt")
_SCENARIOS = (".yaml", ".yml", ".json")
_SAMPLE_ROWS = 2000


def items_of(source: BatchSource, base: ScenarioLike | None) -> Iterator[Item]:
    if not isinstance(source, str | os.PathLike | File):
        file = None
    elif (file := File.at(source)).path.suffix.lower() in _SHEETS and not file.path.is_dir():
        return _sheet(file, base)
    if base is not None:
        raise InputError(
            "a base scenario goes with a spreadsheet of changes. Leave it out, or give a .csv or .xlsx.", key="base"
        )
    if file is None:
        given: Any = source
        return (Item(row, s, s._origin if isinstance(s, Scenario) else Origin()) for row, s in enumerate(given, 1))
    if file.path.is_dir():
        return _folder(file)
    if file.path.suffix.lower() in _SCENARIOS[:2]:
        raise InputError(
            "is one scenario. Give JSON Lines, a folder of scenarios, or a spreadsheet with --base.", file.name
        )
    return _lines(file)


def _numbered(lines: Iterable[str], name: str, folder: Path) -> Iterator[Item]:
    filled = ((number, line.strip().lstrip("\ufeff")) for number, line in enumerate(lines, 1) if line.strip())
    return (Item(row, line, Origin(f"{name}, line {number}", folder)) for row, (number, line) in enumerate(filled, 1))


def _lines(file: File) -> Iterator[Item]:
    if file.name == "-":
        yield from _numbered((line.decode(errors="replace") for line in sys.stdin.buffer), "standard input", Path.cwd())
        return
    with file.open(limits.LOG_BYTES) as stream:
        if not stream.seekable():
            raise InputError("is a pipe. Give - and send it on standard input.", file.name)
        with as_text(stream) as text:
            yield from _numbered(layout.text_lines(text, file.name), file.name, file.path.absolute().parent)


def _folder(folder: File) -> Iterator[Item]:
    names = sorted(name for name in os.listdir(folder.path) if name.lower().endswith(_SCENARIOS) and name[0] != ".")
    if not names:
        raise InputError("holds no .yaml or .json file. Name the folder that has the scenarios.", folder.name)
    for row, name in enumerate(names, 1):
        yield Item(row, File(folder.path.absolute() / name, name), Origin(name))


def _key_and_unit(header: Any) -> tuple[str, str]:
    unit = layout.split_header(header)[1]
    text = str(header or "").lower()
    return (text.replace("(", "[").partition("[")[0] if unit else text).strip(), unit


def _sheet(file: File, base: ScenarioLike | None) -> Iterator[Item]:
    content: Any = base or {}
    origin = base._origin if isinstance(base, Scenario) else Origin(folder=file.path.absolute().parent)
    if isinstance(base, str | os.PathLike | File):
        document, origin = read_source(base)
        content = document.data
    keys = set(all_keys(Scenario))

    def is_key(header: Any) -> bool:
        return ".".join(part for part in _key_and_unit(header)[0].split(".") if not part.isdigit()) in keys

    with open_table(file, lambda row: sum(map(is_key, row)), limits.LOG_BYTES, _SAMPLE_ROWS) as (table, rows):
        columns = [_key_and_unit(header) for header in table.header]
        for index, (key, unit) in enumerate(columns):
            if key and not is_key(key):
                raise table.error(f"{quoted(key)} is not a scenario key. {suggestion(key, sorted(keys))}")
            if key and key in dict(columns[:index]):
                raise table.error(f"{quoted(key)} heads two columns. Keep one.")
            try:
                conversion(unit or unit_of(Scenario, key), unit_of(Scenario, key))
            except ValueError as error:
                raise table.error(str(error), column=index) from None
        for row, (line, cells) in enumerate(rows, 1):
            here = replace(origin, name=f"{file.name}, row {line}")
            try:
                yield Item(row, content, here, _changes(table, columns, line, cells))
            except InputError as error:
                yield Item(row, error, here)


def _changes(table: Table, columns: list[tuple[str, str]], line: int, cells: Row) -> dict[str, Any]:
    """An empty cell keeps the base's value. Any other is read like the value of a --set."""
    table.check_width(line, cells)
    changes = {}
    for index, ((key, unit), cell) in enumerate(zip(columns, cells, strict=False)):
        if cell is None:
            continue
        try:
            if not key:
                raise ValueError("this column has a value but no header. Head it with a scenario key.")
            if key == "name":
                cell = str(cell)
            elif isinstance(cell, str):
                cell = (
                    split_number(cell, table.decimal)[0] if is_number(cell) else parse_settings([f"{key}={cell}"])[key]
                )
        except ValueError as error:
            raise table.error(getattr(error, "problem", str(error)), line, index) from None
        changes[key] = f"{float(cell):.15e} {unit}" if unit and type(cell) in (int, float) else cell
    return changes
