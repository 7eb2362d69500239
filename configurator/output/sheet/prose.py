"""The program's sentences for a reader who has never seen a scenario file or a terminal."""

import re
from collections.abc import Iterable

from configurator.catalogue.knowledge import SPECIALS
from configurator.notes.labels import label
from configurator.notes.units import Units
from configurator.scenario.axis.duty import SOURCES

_PHRASES = {
    "bearing.external is true": "the machine's own bearing carries the loads",
    "contradicts load_inertia": "contradicts the load inertia",
    "mounting.output: circular_spline": "the circular spline as output",
    "with --catalog": "in a catalogue file",
    "with `loads --plot`": "in a plot of the joint loads",
    "set its axis to driven: false": "give its axis no gear",
    "gives them under bearing.": "gives them for its output bearing.",
    "a robot section works": "a robot's model works",
}
_WORDS = (*SPECIALS, "output_up", "output_down", "circular_spline")
_KEY = r"(?<![\w./-])[a-z]+(?:[._][a-z0-9]+)+(?![\w/-])"


class Prose:
    """`own_names` are those of the user's files and axes. They stay as they are, and so does quoted text."""

    def __init__(self, units: Units, own_names: Iterable[str]) -> None:
        self.units = units
        names = "".join(f"|{re.escape(name)}" for name in sorted(own_names, key=len, reverse=True))
        phrases = "|".join(map(re.escape, _PHRASES))
        self._parts = re.compile(rf"({phrases})|(?<![\w.])(?:'[^']*'{names})(?!\.?\w)|({_KEY})")

    def __call__(self, text: str) -> str:
        return self.units.text(self._parts.sub(_in_words, text))


def _in_words(match: re.Match[str]) -> str:
    phrase, key = match.groups()
    if phrase:
        return _PHRASES[phrase]
    if key in _WORDS:
        return key.replace("_", " ")
    return f"“{name}”" if key and (name := label(key)) else match[0]


def heading(key: str) -> str:
    """Of an entry of a conflict, whose key may also be an axis or a rule."""
    if key.removeprefix("duty.") in SOURCES:
        return "Duty"
    return f"Axis {key.removeprefix('axes.')}" if key.startswith("axes.") else label(key) or "Rule"
