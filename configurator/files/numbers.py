"""Numbers as people write them: decimal commas, thousands separators, accountants' signs and a unit behind."""

import re
from collections.abc import Iterable
from typing import Literal

from configurator.notes.words import quoted

Decimal = Literal[".", ",", "?"]  # the decimal mark of a table; "?" when either could be meant
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>(?:\d{1,3}(?:[ _'’]\d{3})+(?:[.,]\d+)?(?!\d)|[.,]?\d[\d.,]*))"
    r"(?P<exponent>[eE][-+]?\d{1,4})?\s*(?P<unit>.*)",
    re.ASCII | re.DOTALL,
)
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "\xa0": " ", "\u202f": " ", "\u2009": " ", "\u3000": " "})
_TYPOGRAPHY |= {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}  # full-width forms of ASCII
# (200) and 200-, with any unit. Neither (1/min) nor the price 980,- is negative.
_BRACKETED = re.compile(r"\( ?(?!1 ?/)([.,]?\d[^()]*?) ?\)([^()]*)", re.ASCII)
_TRAILING_MINUS = re.compile(r"([.,]?\d[^-]*?(?:[eE]-\d+)?)(?<![., ]) ?-( \D.*|)", re.ASCII)
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(\{mark}\d{{3}})+") for mark in ".,"}


def _match(text: str) -> re.Match[str] | None:
    if len(text) >= 200:
        return None
    text = (text if text.isascii() else text.translate(_TYPOGRAPHY)).strip()
    match = _NUMBER.fullmatch(text)
    if match and not match["unit"]:
        return match
    if negative := _BRACKETED.fullmatch(text) or _TRAILING_MINUS.fullmatch(text):
        inside = _NUMBER.fullmatch(negative[1])
        rest = negative[2].strip()
        if inside and not (rest and (inside["unit"] or rest[0] in "0123456789.,")):
            return _NUMBER.fullmatch(f"-{negative[1]} {rest}".strip())
    return match


def starts_with_number(text: str) -> bool:
    return bool(_match(text))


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


def _marked_digits(cells: Iterable[object]) -> list[str]:
    texts = (cell for cell in cells if isinstance(cell, str) and ("," in cell or "." in cell or not cell.isascii()))
    return [match["digits"] for match in map(_match, texts) if match]


def decimal_of(cells: Iterable[object], otherwise: Decimal) -> Decimal:
    """The decimal mark that a table's cells show, or `otherwise` if none does."""
    shown = set(map(_mark_shown, _marked_digits(cells))) - {None}
    if len(shown) == 2:
        return "?"
    if not shown:
        return otherwise
    return "," if "," in shown else "."


def thousands_of(cells: Iterable[object]) -> str:
    """The mark that a column's cells prove to stand between thousands, as 1,234.5 does; "" if they prove none.

    >>> thousands_of(["1,034", "1,234.5"]), thousands_of(["1.034", "1.234.567"]), thousands_of(["1,034", "4.5"])
    (',', '.', '')
    """
    numbers = _marked_digits(cells)
    shown = set(map(_mark_shown, numbers)) - {None}
    if len(shown) != 1:
        return ""
    other = "." if "," in shown else ","
    return other if any(other in digits and _mark_shown(digits) for digits in numbers) else ""


def split_number(text: str, decimal: Decimal = ".", thousands: str = "") -> tuple[float, str]:
    """The number at the start of `text`, and the unit after it. `thousands` is what thousands_of says of its column.

    >>> split_number("0,3 s"), split_number("1,500.5"), split_number("1,500", decimal=",")
    ((0.3, 's'), (1500.5, ''), (1.5, ''))
    >>> split_number("(200) Nm"), split_number("200-"), split_number("1,034", thousands=",")
    ((-200.0, 'Nm'), (-200.0, ''), (1034.0, ''))
    """
    match = _match(text)
    if not match:
        raise ValueError(f"{quoted(text)} is not a number. Write a finite number, with its unit if you like.")
    digits = match["digits"]
    mark = _mark_shown(digits)
    single = next((char for char in ".," if digits.count(char) == 1), None)
    if mark is None and single and single != thousands:
        if single != decimal and not thousands:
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
