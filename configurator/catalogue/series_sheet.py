"""A user's catalogue as one flat spreadsheet: a row a gear, a column a figure."""

from collections import defaultdict
from contextlib import suppress
from typing import Any

from configurator.catalogue import glossary
from configurator.catalogue.gears import Catalogue, Figure, Gear, Series
from configurator.catalogue.series_file import series_name, version_name
from configurator.files.source import File
from configurator.files.tables import ColumnSpec, Records, has_columns, read_records
from configurator.notes.words import plain, quoted, suggestion

_IDENTITY = {
    "series": ColumnSpec(("series",), required=True),
    "vendor": ColumnSpec(("vendor", "maker", "manufacturer")),
    "size": ColumnSpec(("size",), "", required=True),
    "ratio": ColumnSpec(("ratio",), "", required=True),
    "version": ColumnSpec(("version",)),
    "source": ColumnSpec(("source",), label=True),
    "assumed": ColumnSpec(("assumed",)),
    "note": ColumnSpec(("note", "notes", "comment"), label=True),
}
TEMPLATE_FIGURES = (
    "kind", "form", *glossary.TORQUE_RATINGS, "max_speed_grease_rpm", "average_speed_grease_rpm", "rated_speed_rpm",
    "base_life_h", "life_exponent", "l50_factor", "mass_kg", "diameter_mm", "length_mm", "input_inertia_kgm2",
    "k1_nm_rad", "k2_nm_rad", "k3_nm_rad", "t1_nm", "t2_nm", "accuracy_arcmin", "hysteresis_arcmin", "backlash_arcsec",
    "bore_mm", "hollow", "lubricant", "ambient_min_c", "ambient_max_c", "bearing_pitch_mm", "bearing_offset_mm",
    "bearing_dynamic_n", "bearing_static_n", "bearing_moment_nm", "bearing_stiffness_nm_rad", "efficiency",
)  # fmt: skip
TEMPLATE_COLUMNS = ("series", "vendor", "size", "ratio", "version", "source", *TEMPLATE_FIGURES)


def _figure_column(name: str) -> ColumnSpec:
    stem, unit = glossary.split_unit(name)
    return ColumnSpec((name, stem), unit if glossary.is_number(name) else None)


def _defines_anew(catalogue: Catalogue, series: Series, rows: list[Any]) -> bool:
    """Whether a series' rows are a whole series of the user's, and not figures or gears to add to the shipped one."""
    with_vendor = [row for row in rows if row.get("vendor")]
    for row in with_vendor:
        if not row.get("version") or not plain(row["vendor"]).startswith(plain(series.vendor)):
            return True  # it cannot mean one shipped gear
    if not with_vendor or not all(map(_stands_alone, rows)):
        return False
    # Rows that are all new gears take no shipped figure, and only extend the series.
    gears = ((row["size"], row["ratio"], version_name(row.get("version") or "")) for row in rows)
    return any(catalogue.has(series.name, *gear) for gear in gears)


def _stands_alone(row: Any) -> bool:
    """Whether a row has the main figures that a gear is sized by."""
    has_speed = row.get("max_speed_grease_rpm") or row.get("max_speed_oil_rpm")
    return bool(has_speed and row.get("mass_kg") and row.get("average_torque_nm") and row.get("peak_torque_nm"))


def _make_way(catalogue: Catalogue, records: Records) -> None:
    """A name that cannot be read is passed over here, and told later with its row."""
    by_series = defaultdict(list)
    for _, row in records.rows:
        with suppress(ValueError):
            by_series[series_name(row["series"])].append(row)
    for name, rows in by_series.items():
        with suppress(ValueError):
            if name in catalogue.series and _defines_anew(catalogue, catalogue.series[name], rows):
                catalogue.make_way(name)


def is_catalogue_table(file: File) -> bool:
    return has_columns(file, _IDENTITY, "series", "size", "ratio")


def add_sheet(catalogue: Catalogue, file: File) -> None:
    columns = _IDENTITY | {name: _figure_column(name) for name in glossary.LABELS}
    records = read_records(file, columns)
    for header in records.unused:
        raise records.error(f"{quoted(header)} is not a figure. {suggestion(header, columns)}")
    for index in records.headless:
        raise records.table.error("has figures but no header. Head it, or delete it.", column=index)
    _make_way(catalogue, records)
    gears = {(gear.series.name, gear.size, gear.ratio, gear.version): gear for gear in catalogue.gears}
    seen: dict[Gear, int] = {}
    for line, row in records.rows:
        for gear in _gears_of_row(catalogue, gears, records, line, row):
            if seen.setdefault(gear, line) != line:
                raise records.error(f"{gear.code} is also in row {seen[gear]}. Keep one row for it.", line)
            source = str(row.get("source") or f"{file.name}, row {line}")
            assumed, note = (str(row[key]) if row.get(key) else None for key in ("assumed", "note"))
            for name in glossary.LABELS.keys() & {name for name, cell in row.items() if cell is not None}:
                try:
                    gear.figures[name] = Figure(glossary.read_value(name, row[name]), source, assumed, note, user=True)
                except ValueError as error:
                    raise records.error(str(error), line, name) from None


def _gears_of_row(
    catalogue: Catalogue, gears: dict[tuple[str, float, float, str], Gear], records: Records, line: int, row: Any
) -> list[Gear]:
    """The gears that a row names, made if they are new. Without a version it names every version there is."""
    try:
        name, version = series_name(row["series"]), version_name(row.get("version") or "")
    except ValueError as error:
        raise records.error(str(error), line) from None
    size, ratio = row["size"], row["ratio"]
    if size <= 0 or ratio <= 0:
        raise records.error("size and ratio have to be above zero. Correct them.", line)
    if name not in catalogue.series:
        if not row.get("vendor"):
            raise records.error(f"{name} is a new series, so it needs a vendor. Add one, or correct the name.", line)
        catalogue.series[name] = Series(name, str(row["vendor"]), documents=(records.table.name,), user=True)
    series = catalogue.series[name]
    meant = series.version_aliases.get(version, (version,))
    named = meant if version else series.version_titles or [""]
    keys = [(name, size, ratio, other) for other in named]
    found = [gears[key] for key in keys if key in gears]
    if found:
        return found
    version = meant[0]
    series.version_titles.setdefault(version, "")
    gears[name, size, ratio, version] = catalogue.add(series, size, ratio, version)
    return [gears[name, size, ratio, version]]
