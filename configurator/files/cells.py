"""What a cell can hold in place of a value: nothing, a spreadsheet's error, or a formula never calculated."""

import re
from typing import Any

from configurator.notes.words import quoted

Row = list[Any]  # cells are text, numbers, dates, times, durations or None
# Excel's errors end in ! or ? in every language, apart from those listed. Err:502 is LibreOffice's.
ERROR_VALUE = re.compile(
    r"#(?:[¡¿]?[A-ZÀ-ÞА-Я][A-ZÀ-ÞА-Я/0_.]{1,20}[!?]|N/[AD]|NV|N\.A\.|N/B|GETTING_DATA|DATEN_ABRUFEN|SAKNAS|Н/Д)"  # noqa: RUF001
    r"|(?:Err|Fehler):\d{3}"
)


class Uncalculated(str):
    """The text of a formula that was saved without its value."""


def clean(cell: Any) -> Any:
    if type(cell) is str:
        return cell.replace("\u200b", "").replace("\ufeff", "").strip() or None
    return cell


def fault_of(cell: object) -> str | None:
    """Why a spreadsheet has no value in this cell, and the remedy. None for any other cell."""
    if not isinstance(cell, str):
        return None
    if isinstance(cell, Uncalculated) or cell.startswith("="):
        return (
            f"the formula {quoted(cell)} was saved without its value. Calculate the workbook in a spreadsheet program"
            " and save it, or type the value."
        )
    if ERROR_VALUE.fullmatch(cell):
        return f"{quoted(cell)} is a spreadsheet's error, not a number. Mend the formula, or type the value."
    if re.fullmatch("#{3,}", cell):
        return f"{quoted(cell)} is not a number: the column was too narrow to show it. Widen it and export again."
    return None
