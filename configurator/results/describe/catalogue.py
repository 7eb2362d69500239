"""What the catalogue says of a code or a gear."""

from configurator.catalogue import glossary
from configurator.catalogue.codes import ParsedCode, with_suffix
from configurator.catalogue.gears import Catalogue, Gear
from configurator.catalogue.series_sheet import TEMPLATE_FIGURES
from configurator.notes.words import listing
from configurator.results.catalogue import (
    Arrangement,
    CatalogList,
    CodeField,
    CodeInfo,
    GearRow,
    SeriesRow,
    SheetFigure,
)
from configurator.results.describe.equivalents import equivalents

_SUFFIXES = {"SP": "special design, as described in the order", "BZ": "from the vendor's stock list"}
_DIFFERENTIAL = "n_fs = ((i + 1) n_cs - n_wg) / i"
_NOT_OF = {
    "planetary": ("t1_nm", "t2_nm", "k2_nm_rad", "k3_nm_rad"),
    "component": tuple(name for name in TEMPLATE_FIGURES if name.startswith("bearing_")),
    "always": ("efficiency", "ambient_min_c", "ambient_max_c"),  # other figures stand in for these
}


def _arrangements(ratio: float) -> list[tuple[str, str, str, float]]:
    """(fixed, input, output, input speed over output speed) of the six arrangements (CSF equations 1 to 6)."""
    wave, flex, circular = "wave generator", "flexspline", "circular spline"
    return [
        (circular, wave, flex, -ratio),
        (flex, wave, circular, ratio + 1),
        (wave, flex, circular, (ratio + 1) / ratio),
        (wave, circular, flex, ratio / (ratio + 1)),
        (circular, flex, wave, -1 / ratio),
        (flex, circular, wave, 1 / (ratio + 1)),
    ]


def code_info(reading: ParsedCode, catalogue: Catalogue) -> CodeInfo:
    gear, series = reading.gear, reading.gear.series
    planetary = gear.get("kind") == "planetary"
    size_meaning = "frame size" if planetary else f"pitch diameter of about {gear.size * 2.54:.3g} mm"
    other_names = f"; also sold as {listing(series.aliases, 'or')}" if series.aliases else ""
    fields = [
        ("series", series.name, f"{series.vendor}: {series.title}".rstrip(": ") + other_names),
        ("size", series.size_name(gear.size), size_meaning),
        ("ratio", f"{gear.ratio:g}", f"{gear.ratio:g}:1" + ("" if planetary else " with the circular spline fixed")),
        ("version", gear.version, series.version_titles.get(gear.version, "")),
        ("suffix", reading.suffix, _SUFFIXES.get(reading.suffix, "")),
    ]
    rated = (True, bool(gear.get("circular_spline_output")), False, False, False, False)
    arrangements = [
        Arrangement(
            fixed=fixed,
            input=source,
            output=output,
            ratio=ratio,
            direction="same" if ratio > 0 else "opposite",
            rated=is_rated,
        )
        for (fixed, source, output, ratio), is_rated in zip(_arrangements(gear.ratio), rated, strict=True)
    ]
    skipped = {name for kind in ("always", gear.get("kind"), gear.get("form")) for name in _NOT_OF.get(kind, ())}
    expected = (
        *TEMPLATE_FIGURES,
        "starting_torque_nm",
        "backdriving_torque_nm",
        "output_bolt_capacity_nm",
        "housing_bolt_capacity_nm",
    )
    place = {name: index for index, name in enumerate(glossary.LABELS)}
    return CodeInfo(
        valid=gear.rated,
        code=with_suffix(gear, reading.suffix),
        series=series.name,
        size=gear.size,
        ratio=gear.ratio,
        version=gear.version,
        vendor=series.vendor,
        mass_kg=gear.get("mass_kg"),
        document=series.document,
        stock=gear.stock,
        message=(
            None
            if gear.rated
            else "The code is well-formed, but the gear is not rated in the catalogue, so it is not selectable."
        ),
        fields=[CodeField(field=field, text=text, meaning=meaning) for field, text, meaning in fields if text],
        arrangements=[] if planetary else arrangements,
        differential=None if planetary else _DIFFERENTIAL,
        figures={
            name: _sheet_figure(gear, name)
            for name in sorted(gear.figures, key=lambda name: (place.get(name, len(place)), name))
        },
        missing=[name for name in expected if name not in gear.figures and name not in skipped],
        on_request=bool(gear.get("on_request")),
        notes=reading.warnings,
        equivalents=equivalents(gear, catalogue),
    )


def _sheet_figure(gear: Gear, name: str) -> SheetFigure:
    value, source, assumed, note, printed, user = gear.figures[name]
    evidence = "assumed" if assumed else "user" if user else "published"
    return SheetFigure(
        label=glossary.label(name),
        value=value,
        unit=glossary.split_unit(name)[1],
        evidence=evidence,
        source=source,
        reason=assumed,
        note=note,
        printed=printed,
    )


def catalogue_listing(catalogue: Catalogue, gears: list[Gear]) -> CatalogList:
    rows = []
    for series in catalogue.series.values():
        if own := [gear for gear in gears if gear.series is series]:
            rated = [gear for gear in own if gear.rated]
            sizes, ratios, versions = (
                list(dict.fromkeys(getattr(gear, name) for gear in rated or own))
                for name in ("size", "ratio", "version")
            )
            rows.append(
                SeriesRow(
                    series=series.name,
                    vendor=series.vendor,
                    title=series.title,
                    rated_gears=len(rated),
                    sizes=sorted(sizes),
                    ratios=sorted(ratios),
                    versions=list(filter(None, versions)),
                )
            )
    return CatalogList(series=rows, gears=[_gear_row(gear) for gear in gears if gear.rated])


def _gear_row(gear: Gear) -> GearRow:
    figures = {name: gear.get(name) for name in ("form", "mass_kg", *glossary.TORQUE_RATINGS)}
    return GearRow(
        code=gear.code,
        vendor=gear.series.vendor,
        series=gear.series.name,
        size=gear.size,
        ratio=gear.ratio,
        version=gear.version,
        stock=gear.stock,
        **figures,
    )
