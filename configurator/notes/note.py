"""What a result says beside its checks."""

from collections.abc import Iterable
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from configurator.notes.message import Message
from configurator.notes.wording import Worded

Level = Literal["reservation", "warning", "assumption"]


class Note(BaseModel):
    """A reservation, a warning or an assumption. Programs tell notes apart by their id, never by their words."""

    model_config = ConfigDict(frozen=True, defer_build=True)

    id: str = Field(description="Names the kind of note. A reservation and the warning that explains it share one")
    level: Level
    axis: str | None = Field(None, description="In a machine, the axis that it is about")
    text: Worded

    def on_axis(self, name: str) -> "Note":
        return self.model_copy(update={"axis": name})

    @property
    def after_its_axis(self) -> str:
        """The text, for a list that has the notes of several axes."""
        return Message("{axis}: {text}", axis=self.axis, text=self.text) if self.axis else self.text


def reservation(id: str, template: str, /, **values: Any) -> Note:
    """A few words that have to go with a verdict."""
    return Note(id=id, level="reservation", text=Message(template, **values))


def warning(id: str, template: str, /, **values: Any) -> Note:
    return Note(id=id, level="warning", text=Message(template, **values))


def assumption(id: str, template: str, /, **values: Any) -> Note:
    return Note(id=id, level="assumption", text=Message(template, **values))


def doubt(id: str, brief: str, template: str, /, **values: Any) -> list[Note]:
    """A reservation of a few words, and the warning that explains it."""
    return [Note(id=id, level="reservation", text=brief), warning(id, template, **values)]


def texts_of(notes: Iterable[Note], level: Level) -> list[str]:
    """For a result's lists of strings."""
    return [note.text for note in notes if note.level == level]
