"""The exports of TwinCAT Scope and LabVIEW, whose preambles hold the columns' names, units and clocks."""

import re

from configurator.files.layout import Row
from configurator.files.logs.cells import is_value
from configurator.files.logs.series import Shape
from configurator.notes.words import plain

Rows = list[tuple[int, Row]]
_TWINCAT_KEYS = {"datatype", "sampletimems", "symbolname", "netid", "scalefactor", "symbolcomment"}
_LEAST_FILETIME = 1e17  # Windows counts 100 ns from 1601


def instrument_shape(rows: Rows) -> Shape | None:
    return _labview(rows) or _twincat(rows)


def _text(cells: Row, index: int) -> str:
    return str(cells[index]) if index < len(cells) and cells[index] is not None else ""


def _figure(text: str, otherwise: float) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return otherwise


def _named(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit and plain(unit) != "none" else name


def _clocks(times: list[int], width: int) -> dict[int, int]:
    """Each channel has the nearest time column on its left."""
    channels = [index for index in range(1, width) if index not in times]
    clocks = {}
    for channel in channels:
        clocks[channel] = max(time for time in times if time < channel)
    return clocks


def _twincat(rows: Rows) -> Shape | None:
    keys = [plain(_text(cells, 0)) for _, cells in rows]
    known = next((place for place, key in enumerate(keys) if key in _TWINCAT_KEYS), 0)
    start = next((place for place in range(known, len(rows)) if is_value(rows[place][1][0])), None)
    if "name" not in keys[:known] or start is None:
        return None
    settings = {key: cells for key, (_, cells) in zip(keys[:start], rows, strict=False)}
    names = settings["name"]
    sample = [cells for _, cells in rows[start:] if cells[0] != "EOF"]
    if not any(is_value(cell) for cell in sample[0][1:]) or len(_TWINCAT_KEYS & {*settings} | {"unit"} & {*keys}) < 2:
        return None
    if any(key in ("time", "t", "zeit") or key.startswith("timestamp") for key in keys[start - 1 : start]):
        return None  # an ordinary header follows
    times = [index for index, cell in enumerate(names) if cell == names[0]]
    shape = Shape([], sample, "TwinCAT Scope", rows[start][0], clocks=_clocks(times, len(names)))
    for index in range(len(names)):
        if index in times:
            unit = "100 ns" if _figure(_text(sample[0], index), 0) > _LEAST_FILETIME else "ms"
            shape.header.append(f"Time [{unit}]")
            continue
        shape.header.append(_named(_text(names, index), _text(settings.get("unit", []), index)))
        factor, offset = (_text(settings.get(key, []), index) for key in ("scalefactor", "offset"))
        if _figure(factor, 1) != 1 or _figure(offset, 0) != 0:
            shape.scalings[index] = f"ScaleFactor {factor or 1} and Offset {offset or 0}"
    return shape


def _labview(rows: Rows) -> Shape | None:
    start = next((place + 1 for place, (_, cells) in enumerate(rows) if cells[0] == "X_Value"), len(rows))
    if start == len(rows):
        return None
    settings = {_text(cells, 0): cells for _, cells in rows[:start]}
    names = settings["X_Value"]
    units = settings.get("Y_Unit_Label", [])
    times = [index for index, cell in enumerate(names) if cell == "X_Value"]
    sample = [cells for _, cells in rows[start:] if _text(cells, 0) not in {*settings} - {""}]
    shape = Shape([], sample, "LabVIEW", rows[start][0], clocks=_clocks(times, len(names)))
    for index in range(len(names)):
        if index in times:
            dimension = _text(settings.get("X_Dimension", []), index + 1)
            unit = _text(settings.get("X_Unit_Label", []), index + 1) or {"Time": "s"}.get(dimension, dimension)
            shape.header.append(_named("X_Value", unit))
            continue
        shape.header.append(_named(_text(names, index), _text(units, index)))
        step_s = _figure(_text(settings.get("Delta_X", []), index), 0)
        if 0 < step_s < 1e9 and not any(_text(cells, shape.clocks[index]) for cells in sample):
            shape.steps_s[index] = step_s
    # Each segment may have a header. One that changes a name, a unit or the step is left in, and so refused.
    same = [
        r"[\t,;]+".join(re.escape(str(cell)) for cell in settings[key] if cell is not None) + r"[\t,; ]*"
        for key in ("X_Value", "Y_Unit_Label", "X_Unit_Label", "Delta_X")
        if key in settings
    ]
    free = r"(?:Channels|Samples|Date|Time|X_Dimension|Y_Dimension|X0|Notes|\*\*\*End_of_Header\*\*\*)(?:[\t,;].*)?"
    shape.filler = "|".join([*same, free]).encode()
    return shape
