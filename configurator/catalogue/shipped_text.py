"""Reading the prose of the shipped data files, whose quantities are shown in the user's units."""

import re

from configurator.notes.message import Amount, joined
from configurator.notes.units import IMPERIAL

_QUANTITY = re.compile(rf"(?<![\w.,])(-?\d[\d,]*(?:\.\d+)?) ({'|'.join(IMPERIAL)})(?![\w/])")


def with_amounts(text: str) -> str:
    """As a message, if it has a quantity. It is never called with a user's text, which stays as it is.

    >>> with_amounts("Tighten them to 1.4 Nm only.").values["part1"][:2]
    (1.4, 'Nm')
    """
    parts: list[object] = []
    end = 0
    for quantity in _QUANTITY.finditer(text):
        parts += [text[end : quantity.start()], Amount(float(quantity[1].replace(",", "")), quantity[2])]
        end = quantity.end()
    return joined([*parts, text[end:]], "") if parts else text
