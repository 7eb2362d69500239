"""Numbers as people write them: decimal commas, thousands separators and a unit behind."""

import re
from collections.abc import Iterable
from typing import Literal

from configurator.words import quoted

Decimal = Literal[".", ",", "?"]  # the decimal mark of a table; "?" when either could be meant
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>(?:\d{1,3}(?:[ _'’]\d{3})+(?:[.,]\d+)?(?!\d)|[.,]?\d[\d.,]*))"
    r"(?P<exponent>[eE][-+]?\d{1,4})?\s*(?P<unit>.*)",
    re.ASCII | re.DOTALL,
)
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "\xa0": " ", "\u202f": " ", "\u2009": " "})
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(\{mark}\d{{3}})+") for mark in ".,"}


def _match(text: str) -> re.Match[str] | None:
    return _NUMBER.fullmatch(text.translate(_TYPOGRAPHY).strip()) if len(text) < 200 else None


def is_number(text: str) -> bool:
    match = _match(text)
    return bool(match and not match["unit"])


def _mark_shown(digits: str) -> str | None:
    """The decimal mark that these digits prove, if they prove one."""
    marks = [char for char in digits if char in ".,"]
    if not marks:
        return None
    if len(set(marks)) == 2:
        return marks[-1]
    if _GROUPED[marks[0]].fullmatch(digits):
        return None if len(marks) == 1 else {".": ",", ",": "."}[marks[0]]
    return marks[0] if len(marks) == 1 else None


def decimal_of(cells: Iterable[object], otherwise: Decimal) -> Decimal:
    """The decimal mark that a table's cells show, or `otherwise` if none does."""
    texts = (cell for cell in cells if isinstance(cell, str) and ("," in cell or "." in cell))
    shown = {_mark_shown(match["digits"]) for match in map(_match, texts) if match} - {None}
    if len(shown) == 2:
        return "?"
    return otherwise if not shown else "," if "," in shown else "."


def split_number(text: str, decimal: Decimal = ".") -> tuple[float, str]:
    """The number at the start of `text`, and the unit after it.

    >>> split_number("0,3 s"), split_number("1,500.5"), split_number("1,500", decimal=",")
    ((0.3, 's'), (1500.5, ''), (1.5, ''))
    """
    match = _match(text)
    if not match:
        raise ValueError(f"{quoted(text)} is not a number. Write a finite number, with its unit if you like.")
    digits = match["digits"]
    mark = _mark_shown(digits)
    single = next((char for char in ".," if digits.count(char) == 1), None)
    if mark is None and single:
        if single != decimal:
            whole, fraction = digits.split(single)
            raise ValueError(
                f"{quoted(text)} could be {whole}{fraction} or {float(f'{whole}.{fraction}'):g}. Write the one you"
                " mean."
            )
        mark = single
    whole, _, fraction = digits.rpartition(mark) if mark and mark in digits else (digits, "", "")
    if not (whole.isdigit() or not whole or re.fullmatch(r"\d{1,3}([ _'’.,]\d{3})+", whole)):
        raise ValueError(f"{quoted(text)} is not a number. Write it without thousands separators.")
    whole = re.sub(r"\D", "", whole)
    return float(f"{match['sign']}{whole or 0}.{fraction or 0}{match['exponent'] or ''}"), match["unit"]
