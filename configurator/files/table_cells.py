"""The unit of a table's cell, where a header, a row of units and the cell's number format may each state one."""

import re
from typing import Any

from configurator.files.cells import Row
from configurator.files.table_rows import shown_in
from configurator.files.units import KINDS, conversion, is_unit
from configurator.files.workbook import HOURS_AND_MINUTES
from configurator.notes.words import quoted


def stated_unit(in_header: str, other: str, target: str) -> str:
    """The unit of a column whose header may state one too. Raises ValueError if the two differ."""
    if not in_header:
        return other
    if conversion(in_header, target) == conversion(other, target):
        return in_header
    raise ValueError(f"{quoted(other)} is not the header's {quoted(in_header)}. Keep the unit that is meant.")


def with_shown_unit(cells: Row, index: int, header_unit: str, target: str | None) -> Any:
    """A workbook's number, with the unit that its format shows behind it. The `target` of money is None."""
    cell = cells[index]
    shown = shown_in(cells, index)
    if not shown:
        return cell
    if shown.unit == HOURS_AND_MINUTES:
        if target and is_unit("h", target) and not (header_unit and conversion(header_unit, "h")[0] == 1):
            raise ValueError("shows h:mm, which is what a spreadsheet makes of m:ss too. Format it as h:mm:ss.")
        return cell
    if type(cell) not in (int, float) or (shown.factor == 100 and target == "" and not header_unit):
        return cell
    if shown.unit == "%":
        if target not in ("", "%"):
            raise ValueError(f"is formatted as a percentage, {cell * shown.factor:g} %. Give the value itself.")
    elif target is None:
        if not re.fullmatch(r"[A-Z]{3}|(US)?[$€£¥]", shown.unit):
            return cell
    elif not (target and any(is_unit(shown.unit, kind) for kind in KINDS)):
        return cell
    else:
        stated_unit(header_unit, shown.unit, target)
    return f"{cell * shown.factor:.15e} {shown.unit}"
