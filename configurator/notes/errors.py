"""The errors that callers see."""

import os
import traceback
from typing import TYPE_CHECKING

from configurator.notes.labels import field_label
from configurator.notes.message import Key, Message, joined

if TYPE_CHECKING:
    from configurator.notes.wording import Wording  # it brings in pydantic, which --help does without

# A batch's stored rows are told by these opening words, since its columns are fixed. So they must not change.
OUR_FAULT = "This is a fault in gear-configurator, not in your input"


class InputError(ValueError):
    """Something the user gave cannot be used. The message names the file, the key or row, the cause and the remedy."""

    def __init__(self, problem: str, file: str | None = None, key: str | None = None, line: int | None = None) -> None:
        super().__init__(problem, file, key, line)
        self.problem, self.file, self.key, self.line = problem, file, key, line

    def __str__(self) -> str:
        return self._after_its_place(self.file, self.key, self.problem)

    @property
    def message(self) -> str:
        """As `str`, but with the problem's values kept, for an error that becomes part of a result."""
        place = self._after_its_place(self.file, None, "")
        return joined(filter(None, (place, self.key and Key(self.key), self.problem)), ": ")

    def restate(self, problem: str, key: str | None) -> None:
        """For a caller that knows more than the code that raised it."""
        self.problem, self.key = problem, key
        self.args = (problem, self.file, key, self.line)

    def worded(self, wording: "Wording") -> str:
        """The whole message. Outside a terminal, a field's label stands for the key, unless that is in a file."""
        file = wording(self.file or "")
        key = self.key
        if key and not file and wording.place != "terminal":
            key = field_label(key) or key
        return self._after_its_place(file, key, wording(self.problem))

    def _after_its_place(self, file: str | None, key: str | None, problem: str) -> str:
        line = f"line {self.line}" if self.line else None
        place = ", ".join(part for part in (file, line) if part)
        return ": ".join(part for part in (place, key, problem) if part)


class CodeError(InputError):
    """An ordering code that names no gear of the catalogue, though it may name a `real_product`."""

    def __init__(self, problem: str, field: str, nearest: list[str], real_product: bool = False) -> None:
        super().__init__(f"{problem} Nearest valid codes: {', '.join(nearest)}." if nearest else problem)
        self.args = (problem, field, nearest, real_product)
        self.field, self.nearest, self.real_product = field, nearest, real_product


def problem_of(error: Exception) -> str:
    """What an error says. Unlike `str`, this keeps a message's values."""
    first = error.args[0] if len(error.args) == 1 else None
    return first if isinstance(first, Message) else str(error)


class MissingExtraError(InputError):
    """The input is sound, but reading it takes a part of the program that is not installed."""


def missing_extra(what: str, extra: str) -> InputError:
    return MissingExtraError(f'{what} needs the extra {extra}. In the project\'s folder, run: pip install ".[{extra}]"')


def our_fault(error: Exception) -> str:
    """One line for an error that nobody foresaw. Its traceback goes to standard error if the user asked for it."""
    if os.environ.get("CONFIGURATOR_TRACEBACK"):
        traceback.print_exception(error)
    cause = " ".join(f"{type(error).__name__}: {error}".split())[:200].rstrip(".:")
    return f"{OUR_FAULT} ({cause}). Please report it, with the traceback that CONFIGURATOR_TRACEBACK=1 prints."
