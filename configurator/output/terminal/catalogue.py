"""Codes and the catalogue on the terminal."""

from typing import Any

from configurator.catalogue import glossary
from configurator.notes.words import counted, figure, listing
from configurator.output.terminal.screen import Screen
from configurator.results.catalogue import CatalogList, CatalogSheets, CodeInfo, GearRow, LintResult

_SIDE_BY_SIDE = 3
_MARKS = {"assumed": " *", "user": " (yours)"}


def _cell(screen: Screen, sheet: CodeInfo, name: str) -> str:
    if (entry := sheet.figures.get(name)) is None:
        return "missing" if name in sheet.missing else "-"
    value = entry.value
    text = (
        ("yes" if value else "no")
        if isinstance(value, bool)
        else value
        if isinstance(value, str)
        else screen.units.amount(value, entry.unit)
    )
    return text + _MARKS.get(entry.evidence, "") + (" +" if entry.printed else "")


def _sheets(screen: Screen, sheets: list[CodeInfo]) -> None:
    names = list(dict.fromkeys(name for sheet in sheets for name in (*sheet.figures, *sheet.missing)))
    names.sort(key=lambda name: list(glossary.LABELS).index(name) if name in glossary.LABELS else len(glossary.LABELS))
    screen.verbatim("")
    screen.table(
        ("*", *(f"*{sheet.code}" for sheet in sheets)),
        [(glossary.label(name), *(_cell(screen, sheet, name) for sheet in sheets)) for name in names],
    )
    entries = [entry for sheet in sheets for entry in sheet.figures.values()]
    screen.bullets("* Assumed", list(dict.fromkeys(f"{entry.reason}." for entry in entries if entry.reason)))
    screen.bullets(
        "+ Corrected",
        list(dict.fromkeys(f"{e.label}: printed {e.printed}; {e.reason or e.note}." for e in entries if e.printed)),
    )
    screen.bullets(
        "Sources (--json gives each figure's table and note)",
        list(dict.fromkeys(sheet.document for sheet in sheets if sheet.document)),
    )


def show_code(screen: Screen, info: CodeInfo) -> None:
    screen.line((info.code, "bold cyan"), "  ", ("is valid", "green") if info.valid else (info.message or "", "yellow"))
    screen.table(("", "", "*"), [(field.field, field.text, field.meaning) for field in info.fields])
    if info.stock and not info.code.endswith("-BZ"):
        screen.line("It is on the vendor's stock list, ordered with -BZ.")
    if info.on_request:
        screen.line("It is made on request only, so a search leaves it out unless choose.on_request is true.")
    screen.bullets("Warnings", info.warnings)
    if info.arrangements:
        screen.verbatim("")
        rows = [
            (a.fixed, a.input, a.output, figure(a.ratio, 5), a.direction, "rated" if a.rated else "")
            for a in info.arrangements
        ]
        screen.table(("Fixed", "Input", "Output", ">Ratio", "Turns", ""), rows)
        screen.line(f"As a differential: {info.differential}")
    _sheets(screen, [info])
    screen.bullets(
        "Nearest gears of other series (compare the drawings before you swap one)",
        [
            f"{it.code} ({it.vendor}): {'; '.join(it.differences) or 'the same main figures'}."
            for it in info.equivalents
        ],
    )


def show_sheets(screen: Screen, result: CatalogSheets) -> None:
    for start in range(0, len(result.gears), _SIDE_BY_SIDE):
        _sheets(screen, result.gears[start : start + _SIDE_BY_SIDE])


def show_list(screen: Screen, result: CatalogList, gears: bool) -> None:
    units = screen.units
    rows = [
        (
            s.series,
            s.vendor,
            str(s.rated_gears),
            f"{s.sizes[0]} to {s.sizes[-1]}",
            f"{s.ratios[0]} to {s.ratios[-1]}",
            s.title + ("" if s.rated_gears else " (not rated)"),
        )
        for s in result.series
    ]
    screen.table(("Series", "Vendor", ">Gears", "Sizes", "Ratios", "*"), rows)
    screen.verbatim("")
    if gears and result.gears:
        lines = [
            (
                g.code,
                *(units.number(getattr(g, name), "Nm") for name in glossary.TORQUE_RATINGS),
                units.number(g.mass_kg, "kg"),
                "stock" if g.stock else "",
            )
            for g in result.gears
        ]
        screen.table(
            ("Code", f">Rated {units.unit('Nm')}", ">Average", ">Peak", ">Momentary", f">{units.unit('kg')}", ""), lines
        )
    else:
        screen.line(
            f"{counted(len(result.gears), 'rated gear')}."
            + ("" if gears else " Add --series, --size, --ratio or --form to list them.")
        )


def show_lint(screen: Screen, result: LintResult) -> None:
    by_text: dict[str, list[str]] = {}
    for fault in result.faults:
        by_text.setdefault(fault.text, []).append(fault.code)
    screen.line(
        f"{counted(result.gears, 'gear')} checked: ",
        (counted(len(result.faults), "fault"), "red" if result.faults else "green"),
    )
    screen.bullets(None, [f"{listing(codes)}: {text}." for text, codes in by_text.items()])


def gear_rows(result: CatalogList) -> tuple[list[dict[str, Any]], tuple[str, ...]]:
    return list(map(dict, result.gears)), tuple(GearRow.model_fields)


def figure_rows(result: CatalogSheets) -> tuple[list[dict[str, Any]], tuple[str, ...]]:
    rows = [
        {"code": sheet.code, "figure": name, **dict(found)}
        for sheet in result.gears
        for name, found in sheet.figures.items()
    ]
    return rows, ("code", "figure", "value", "unit", "evidence", "source", "reason")
