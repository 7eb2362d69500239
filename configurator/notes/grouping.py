"""Saying once what several axes of a machine have in common."""

from collections.abc import Iterable, Mapping

from configurator.notes.message import Message
from configurator.notes.note import Level, Note, texts_of
from configurator.notes.words import listing


def texts_by_axis(texts_of_axes: Mapping[str, Iterable[str]], for_all: str = "") -> list[str]:
    """Each text once, after the names of the axes that have it, or after `for_all` if all do. Messages stay messages.

    >>> texts_by_axis({"hip": ["hot", "slow"], "knee": ["hot"]})
    ['hot', 'hip: slow']
    """
    owners: dict[str, list[str]] = {}
    for name, texts in texts_of_axes.items():
        for text in dict.fromkeys(texts):
            owners.setdefault(text, []).append(name)
    lines: list[str] = []
    for text, names in owners.items():
        start = for_all if len(names) == len(texts_of_axes) else f"{listing(names)}: "
        lines.append(Message("{start}{text}", start=start, text=text))
    return lines


def notes_by_axis(notes_of_axes: Mapping[str, Iterable[Note]], level: Level, for_all: str = "") -> list[str]:
    """As `texts_by_axis`, for each axis's notes of one level."""
    return texts_by_axis({name: texts_of(notes, level) for name, notes in notes_of_axes.items()}, for_all)
