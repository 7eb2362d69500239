"""The one renderer of messages, for the terminal, the sheet and the page."""

from typing import Annotated, Any, Literal, NamedTuple

from pydantic import PlainSerializer, SerializationInfo, ValidatorFunctionWrapHandler, WrapValidator

from configurator.notes.labels import label
from configurator.notes.message import Amount, ByPlace, Key, Message
from configurator.notes.units import Units

Place = Literal["terminal", "sheet", "page"]


class Wording(NamedTuple):
    """Words a message for one place, in one system of units. Any other text stays as it is.

    >>> said = Message("The 50 g shock sets {key} to {mass}", key=Key("require.max_mass"), mass=Amount(2, "kg"))
    >>> Wording(Units("imperial"), "sheet")(said)
    'The 50 g shock sets “Max mass” to 4.409 lb'
    """

    units: Units
    place: Place = "terminal"

    def __call__(self, value: object) -> str:
        if isinstance(value, Message):
            return value.template.format_map({name: self(part) for name, part in value.values.items()})
        if isinstance(value, Amount):
            converted = self.units.value(value.value, value.unit)
            return str(value._replace(value=converted, unit=self.units.unit(value.unit)))
        if isinstance(value, ByPlace):
            return self(self._words_for_this_place(value))
        if isinstance(value, Key) and self.place != "terminal":
            name = label(value.path)
            return f"“{name}”" if name else str(value)
        return str(value)

    def throughout(self, data: Any) -> Any:
        """A copy of nested lists, tuples and dictionaries, with every message in them worded."""
        if isinstance(data, Message):
            return self(data)
        if isinstance(data, dict):
            return {key: self.throughout(value) for key, value in data.items()}
        if isinstance(data, list):
            return [self.throughout(item) for item in data]
        if isinstance(data, tuple):
            return tuple(self.throughout(item) for item in data)
        return data

    def _words_for_this_place(self, words: ByPlace) -> str:
        if self.place == "terminal":
            return words.terminal
        if self.place == "sheet" and words.sheet is not None:
            return words.sheet
        return words.page


def _keeping_values(text: Any, as_string: ValidatorFunctionWrapHandler) -> Any:
    return text if isinstance(text, Message) else as_string(text)


def _dumped(text: str, info: SerializationInfo) -> str:
    wording = (info.context or {}).get("wording")
    return str(wording(text) if wording else text)


# A field of a result that may hold a message. A dump has plain strings, worded by any `wording` in its context.
Worded = Annotated[str, WrapValidator(_keeping_values), PlainSerializer(_dumped, return_type=str)]
