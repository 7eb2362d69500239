"""Where a figure or a method is printed."""

from typing import Any, NamedTuple, Self

from configurator.notes.message import Message, joined


class Citation(NamedTuple):
    """A document by its short name, and a place in it."""

    document: str
    place: str = ""
    remark: str = ""

    def __str__(self) -> str:
        text = f"{self.document}, {self.place}" if self.place else self.document
        return f"{text} ({self.remark})" if self.remark else text


class Source(Message):
    """The citations of one figure or method. A source that a user wrote is a plain string instead, shown as it is.

    >>> cite("Handbook", "table 3") | cite("Data sheet")
    'Handbook, table 3; Data sheet'
    """

    citations: tuple[Citation, ...]

    def __new__(cls, *citations: Citation) -> Self:
        text = joined(citations, "; ")
        source = super().__new__(cls, text.template, **text.values)
        source.citations = citations
        return source

    def __or__(self, other: "Source") -> "Source":
        return Source(*self.citations, *other.citations)

    def __reduce__(self) -> tuple[Any, ...]:
        return Source, self.citations


def cite(document: str, place: str = "") -> Source:
    return Source(Citation(document, place))


def read_source(written: str) -> Source:
    """From a shipped file, which writes "Document, place; Other document, place"."""
    parts = (part.partition(", ") for part in written.split("; "))
    return Source(*(Citation(document, place) for document, _, place in parts))


def citations_of(source: str) -> tuple[Citation, ...]:
    return source.citations if isinstance(source, Source) else ()
