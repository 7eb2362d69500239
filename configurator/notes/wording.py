"""The one renderer of messages, for the terminal, the sheet and the page."""

from typing import Annotated, Any, Literal, NamedTuple

from pydantic import PlainSerializer, SerializationInfo, ValidatorFunctionWrapHandler, WrapValidator

from configurator.notes.labels import label
from configurator.notes.message import Amount, ByPlace, Key, Message
from configurator.notes.units import Units

Place = Literal["terminal", "sheet", "page"]


class Wording(NamedTuple):
    """Words a message for one place, in one system of units. Any other text stays as it is.

    >>> said = Message("'50 g shock' sets {key} to {mass}", key=Key("require.max_mass"), mass=Amount(2, "kg"))
    >>> Wording(Units("imperial"), "sheet")(said)
    "'50 g shock' sets “Max mass” to 4.409 lb"
    """

    units: Units
    place: Place = "terminal"

    def __call__(self, value: object) -> str:
        if isinstance(value, Message):
            return value.template.format_map({name: self(part) for name, part in value.values.items()})
        if isinstance(value, Amount):
            converted = self.units.value(value.value, value.unit)
            return str(value._replace(value=converted, unit=self.units.unit(value.unit)))
        if self.place == "terminal":
            return str(value)
        if isinstance(value, Key):
            name = label(value.path)
            return f"“{name}”" if name else str(value)
        if isinstance(value, ByPlace):
            return self(value.sheet if self.place == "sheet" and value.sheet is not None else value.page)
        return str(value)


def _keeping_values(text: Any, as_string: ValidatorFunctionWrapHandler) -> Any:
    return text if isinstance(text, Message) else as_string(text)


def _dumped(text: str, info: SerializationInfo) -> str:
    wording = (info.context or {}).get("wording")
    return str(wording(text) if wording else text)


# A field of a result that may hold a message. A dump has plain strings, worded by any `wording` in its context.
Worded = Annotated[str, WrapValidator(_keeping_values), PlainSerializer(_dumped, return_type=str)]
