"""Dates and times of day, as seconds."""

import contextlib
import datetime
import re
from typing import Any

import numpy as np
import pandas as pd

from configurator.constants import Floats
from configurator.notes.words import quoted

DATE, CLOCK = "a date", "a time of day"  # in place of a cell's unit
DAY_S = 86_400
_EPOCH = datetime.date(1970, 1, 1)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = "|".join(f"{month}[a-z]*" for month in _MONTHS)
_ISO = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d")
_STAMP = re.compile(
    r"(?:(?P<date>\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d\d(?:\d\d)?"
    rf"|\d\d?[- ](?:{_MONTH})[- ]\d\d\d\d|(?:{_MONTH}) \d\d?,? \d\d\d\d)(?:T|,? +|[-_]))?"
    r"(?P<first>\d{1,6}):(?P<second>[0-5]?\d)(?::(?P<third>[0-6]?\d))?(?:[.,](?P<fraction>\d+)|:(?P<ms>\d{3}))?"
    r" ?(?P<half>[AP]M)?(?: ?(?:Z|UTC))?",
    re.IGNORECASE,
)


def is_stamp(text: str) -> bool:
    return ":" in text and bool(_ISO.match(text) or _STAMP.fullmatch(text))


class StampReader:
    """Reads one column, whose earlier dates settle what a date such as 03/05/2024 means."""

    def __init__(self) -> None:
        self._days: dict[str, int] = {}
        self._last: list[int] = []  # the days that the latest date could be

    def iso_seconds(self, cells: list[Any], seconds: Floats) -> Any:
        """Fills in `seconds` for the ISO 8601 cells, all at once, and says which they are."""
        if not any(_ISO.match(str(cell).strip()) for cell in cells[:50]):
            return np.zeros(len(cells), bool)
        written = [str(cell).strip().replace(",", ".") for cell in cells]
        texts = [text if _ISO.match(text) else None for text in written]
        stamps = pd.to_datetime(pd.Series(texts, dtype=object), format="ISO8601", errors="coerce", utc=True)
        seconds[: len(cells)] = (stamps - pd.Timestamp(0, tz="UTC")) / pd.Timedelta(seconds=1)
        return ~np.isnan(seconds[: len(cells)])

    def seconds(self, text: str) -> tuple[float, str] | None:
        found = _STAMP.fullmatch(text)
        if not found:
            return None
        parts = [int(part) for part in found.group("first", "second", "third") if part]
        if len(parts) == 2 and not (found["fraction"] or found["date"] or found["half"]):
            raise ValueError(f"{quoted(text)} could be h:mm or m:ss. Write it as h:mm:ss, or in seconds.")
        hours, minutes, seconds = [0, *parts] if len(parts) == 2 and found["fraction"] else [*parts, 0][:3]
        if found["half"]:
            hours %= 12
            if found["half"].upper() == "PM":
                hours += 12
        total = 3600 * hours + 60 * minutes + seconds + float(f"0.{found['fraction'] or found['ms'] or 0}")
        return (total + DAY_S * self._day(found["date"]), DATE) if found["date"] else (total, CLOCK)

    def _day(self, text: str) -> int:
        if text not in self._days:
            days = _days_meant(text)
            if not days:
                raise ValueError(f"{quoted(text)} is not a date. Write it as 2024-03-05.")
            if not self._days or len(days) == len(self._last) == 1:
                self._days[text] = days[0]
            else:
                steps = {day - last for day in days for last in self._last if abs(day - last) <= 1}
                if len(steps) != 1:
                    raise ValueError(f"{quoted(text)} could have its day or its month first. Write it as 2024-03-05.")
                self._days[text] = next(reversed(self._days.values())) + steps.pop()
            self._last = days
        return self._days[text]


def _days_meant(text: str) -> list[int]:
    if month := re.search(r"[a-z]{3}", text.lower()):
        day, year_text = re.findall(r"\d+", text)
        text = f"{year_text}-{_MONTHS.index(month[0]) + 1}-{day}"
    first, second, third = map(int, re.split(r"[-/.]", text))
    year = third + 2000 if third < 100 else third
    orders = [(first, second, third)] if first > 99 else [(year, second, first), (year, first, second)]
    days = set()
    for order in orders[:1] if "." in text else orders:  # with points, the day comes first
        with contextlib.suppress(ValueError):
            days.add((datetime.date(*order) - _EPOCH).days)
    return sorted(days)
