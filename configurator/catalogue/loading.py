"""The shipped catalogue, with any of a user's files laid over it."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from typing import NamedTuple

from configurator.catalogue.gears import Catalogue, Gear, Series
from configurator.catalogue.knowledge import lubricants
from configurator.catalogue.series_file import Entry, SeriesFile, TableReader, Tables, Version, Where
from configurator.catalogue.series_sheet import add_sheet
from configurator.catalogue.shipped_text import with_amounts
from configurator.files.documents import Document, read_document
from configurator.files.source import SHIPPED, File
from configurator.files.store import stored
from configurator.files.validation import validate
from configurator.notes.errors import InputError
from configurator.notes.words import plain, quoted, suggestion

_YAML = (".yaml", ".yml", ".json")
_SHEETS = (".csv", ".tsv", ".xlsx")
MOST_GEARS = 20_000


class _Contents(NamedTuple):
    """What one file says of the gears, ready to be given to them."""

    tables: list[tuple[Where | None, list[Entry]]]
    instructions: list[tuple[Where | None, str, str]]  # each with its text and its source


def load_catalogue(files: Sequence[File] = ()) -> Catalogue:
    return _with_files(catalogue_stamps(files)) if files else _shipped()


def catalogue_stamps(files: Sequence[File]) -> tuple[tuple[File, object], ...]:
    return tuple((file, file.stamp()) for given in files for file in _expanded(given))


@cache
def shipped_fingerprint() -> str:
    """Identifies the shipped figures and rules, for a calculation sheet."""
    digest = hashlib.sha256()
    for path in sorted(path for folder in ("catalog", "rules") for path in (SHIPPED / folder).rglob("*.yaml")):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]


def _expanded(file: File) -> list[File]:
    if not file.path.is_dir():
        return [file]
    paths = sorted(p for p in file.path.iterdir() if p.suffix.lower() in _YAML + _SHEETS and p.name[0] not in ".~")
    if not paths:
        raise InputError("holds no catalogue file. Put .yaml, .csv or .xlsx files in it.", file.name)
    return [File(path, f"{file.name.rstrip('/')}/{path.name}") for path in paths]


@cache
def _shipped() -> Catalogue:
    return stored("catalogue", _read_shipped)


def _read_shipped() -> Catalogue:
    catalogue = Catalogue({}, [])
    for path in sorted((SHIPPED / "catalog").glob("*.yaml"), key=lambda path: path.stem):
        _add_series(catalogue, read_document(File(path, f"catalog/{path.name}")), user=False)
    return catalogue


@lru_cache(maxsize=8)
def _with_files(stamped: tuple[tuple[File, object], ...]) -> Catalogue:
    shipped = _shipped()
    series = {
        name: replace(old, version_titles=dict(old.version_titles), version_aliases=dict(old.version_aliases))
        for name, old in shipped.series.items()
    }
    gears = [
        replace(gear, series=series[gear.series.name], figures=dict(gear.figures), instructions=list(gear.instructions))
        for gear in shipped.gears
    ]
    catalogue = Catalogue(series, gears, tuple(file.name for file, _ in stamped))
    for file, _ in stamped:
        if file.name.lower().endswith(_YAML):
            _add_series(catalogue, read_document(file), user=True)
        else:
            add_sheet(catalogue, file)
        if len(gears) > MOST_GEARS:
            raise InputError(f"takes the catalogue past {MOST_GEARS:,} gears. Leave some out.", file.name)
    _spell_lubricants(gears)
    return catalogue


def _spell_lubricants(gears: Iterable[Gear]) -> None:
    """A user's "sk-1a" is the shipped SK-1A, with its temperature limits."""
    known = {plain(lubricant.name): lubricant.name for lubricant in lubricants()}
    for gear in gears:
        for name in ("lubricant", "other_lubricants"):
            if (figure := gear.figures.get(name)) and figure.user:
                spelled = ", ".join(known.get(plain(part), part.strip()) for part in figure.value.split(","))
                gear.figures[name] = figure._replace(value=spelled)


def _entries(file: Tables, document: Document, user: bool) -> _Contents:
    tables = [
        (table.where, TableReader(table, document, ("tables", str(index)), user).entries())
        for index, table in enumerate(file.tables)
    ]
    instructions = [
        (instruction.where, instruction.text if user else with_amounts(instruction.text), instruction.source)
        for instruction in file.instructions
    ]
    return _Contents(tables, instructions)


@cache
def _common(name: str) -> _Contents:
    document = read_document(File(SHIPPED / "catalog" / name, f"catalog/{name}"))
    return _entries(validate(Tables, document), document, user=False)


def _add_series(catalogue: Catalogue, document: Document, user: bool) -> None:
    file = validate(SeriesFile, document)
    if user and file.vendor and (file.ratios or _lists_a_known_gear(catalogue, file)):
        catalogue.make_way(file.series)
    series = _series(catalogue, file, document, user)
    gears = _gears(catalogue, series, file, document)
    gears = file.where.among(gears) if file.where else gears
    # Only shipped files can be included, so a catalogue file never makes the program read a path of its choosing.
    common = [f"common/{path.name}" for path in sorted((SHIPPED / "catalog" / "common").glob("*.yaml"))]
    for name in file.include:
        if name not in common:
            raise document.error(f"{quoted(name)} is not a shipped file. {suggestion(name, common)}", ("include",))
        _apply(_common(name), gears, None)
    _apply(_entries(file, document, user), gears, document)
    for index, (size, version, ratios) in enumerate(file.stock.rows if file.stock else ()):
        stocked = [gear for gear in gears if (gear.size, gear.version) == (size, version) and gear.ratio in ratios]
        if len(stocked) != len(ratios):
            raise document.error("names a gear that the series lacks. Correct it.", ("stock", "rows", str(index)))
        for gear in stocked:
            gear.stock = True


def _lists_a_known_gear(catalogue: Catalogue, file: SeriesFile) -> bool:
    """Under its versions' own ratios. A file that only adds figures or versions has no cause to."""
    return any(
        catalogue.has(file.series, size, ratio, name)
        for name, version in file.versions.items()
        for size, ratios in (version.ratios or {}).items()
        for ratio in ratios
    )


def _series(catalogue: Catalogue, file: SeriesFile, document: Document, user: bool) -> Series:
    if file.series not in catalogue.series:
        if not (file.vendor and (file.ratios or any(version.ratios for version in file.versions.values()))):
            problem = f"{file.series} is a new series, so it needs vendor and ratios. Add them, or correct the name."
            raise document.error(problem, ("series",))
        catalogue.series[file.series] = Series(
            file.series, file.vendor, user=user, in_first_release=file.in_first_release
        )
    series = catalogue.series[file.series]
    for name in ("vendor", "title", "size_suffix", "other_size_suffix"):
        setattr(series, name, getattr(file, name) or getattr(series, name))
    if file.document:
        series.documents = tuple(file.document.split("; "))
    series.aliases += tuple(file.aliases)
    for name, version in file.versions.items():
        series.version_titles[name] = version.title or series.version_titles.get(name, "")
        for alias in map(str.upper, version.aliases):
            series.version_aliases[alias] = (name, *series.version_aliases.get(alias, ()))
    return series


def _gears(catalogue: Catalogue, series: Series, file: SeriesFile, document: Document) -> list[Gear]:
    """The series' gears, with those that this file's ratios and versions add."""
    gears = {(gear.size, gear.ratio, gear.version): gear for gear in catalogue.gears if gear.series is series}
    pairs = [(size, ratio) for size, ratios in file.ratios.items() for ratio in ratios]
    versions = file.versions or _versions_near(list(gears), file.ratios) or {"": Version()}
    if not pairs and file.versions:
        pairs = list(dict.fromkeys(key[:2] for key in gears))
    own = {
        name: [(size, ratio) for size, ratios in version.ratios.items() for ratio in ratios]
        if version.ratios
        else pairs
        for name, version in versions.items()
    }
    if sum(map(len, own.values())) > MOST_GEARS:
        raise document.error(f"makes more than {MOST_GEARS:,} gears. Leave some out.", ("ratios",))
    for name, version in versions.items():
        for size, ratio in own[name]:
            if (version.sizes is None or size in version.sizes) and (size, ratio, name) not in gears:
                gears[size, ratio, name] = catalogue.add(series, size, ratio, name)
    return list(gears.values())


def _versions_near(keys: list[tuple[float, float, str]], sizes: Iterable[float]) -> dict[str, Version]:
    """Each size comes in the versions of the nearest size that there is, not in those of far smaller gears."""
    found: dict[str, list[float]] = defaultdict(list)
    for size in sizes if keys else ():
        nearest = min((key[0] for key in keys), key=lambda other: abs(other - size))
        for version in dict.fromkeys(key[2] for key in keys if key[0] == nearest):
            found[version].append(size)
    return {version: Version(sizes=own) for version, own in found.items()}


def _apply(contents: _Contents, gears: list[Gear], own: Document | None) -> None:
    """Give the gears their figures; later tables win. An included file may name gears that this series lacks."""
    for where, entries in contents.tables:
        by_size: dict[float | None, list[Gear]] = defaultdict(list)
        for gear in where.among(gears) if where else gears:
            by_size[gear.size].append(gear)
            by_size[None].append(gear)
        for size, ratio, version, figures, path in entries:
            named = by_size[size]
            if ratio is not None or version is not None:
                named = [gear for gear in named if ratio in (None, gear.ratio) and version in (None, gear.version)]
            if own and not named:
                raise own.error("names no gear of this series. Correct it, or add the gear under ratios.", path)
            for gear in named:
                gear.figures.update(figures)
    for where, text, source in contents.instructions:
        for gear in where.among(gears) if where else gears:
            gear.instructions.append((text, source))
