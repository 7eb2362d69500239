"""Reading the prose of the shipped data files, whose quantities are shown in the user's units."""

import re

from configurator.notes.message import Amount, Key, joined
from configurator.notes.units import IMPERIAL

_QUANTITY = rf"(?P<number>-?\d[\d,]*(?:\.\d+)?) (?P<unit>{'|'.join(IMPERIAL)})"
_KEY = r"(?P<key>(?:duty|require|motor|bearing|environment|mounting)\.[a-z_]+)"
_QUANTITY_OR_KEY = re.compile(rf"(?<![\w.,])(?:{_QUANTITY}|{_KEY})(?![\w/])")


def with_amounts(text: str) -> str:
    """As a message, if it has a quantity or a key. It is never called with a user's text, which stays as it is.

    >>> with_amounts("Tighten them to 1.4 Nm only.").values["part1"].unit
    'Nm'
    """
    parts: list[object] = []
    end = 0
    for found in _QUANTITY_OR_KEY.finditer(text):
        value = Key(found["key"]) if found["key"] else Amount(float(found["number"].replace(",", "")), found["unit"])
        parts += [text[end : found.start()], value]
        end = found.end()
    return joined([*parts, text[end:]], "") if parts else text
