"""A user's list of motors to choose from."""

from collections import Counter
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from configurator.errors import InputError
from configurator.files.documents import Document, read_document
from configurator.files.layout import split_header
from configurator.files.source import File
from configurator.files.tables import Column, read_records
from configurator.files.validation import POSITIVE, Format, Number, Section, measured, validate
from configurator.gears.prices import Currency, is_unpriced
from configurator.words import closest, quoted

MOST_MOTORS = 5000
_COLUMNS = {
    "name": Column(("name", "motor", "model", "code"), required=True, label=True),
    "max_speed": Column(("max speed", "speed", "maximum speed"), "rpm", True),
    "rated_torque": Column(("rated torque", "continuous torque", "nominal torque"), "Nm", True),
    "peak_torque": Column(("peak torque", "max torque", "maximum torque"), "Nm", True),
    "rotor_inertia": Column(("rotor inertia", "inertia"), "kgm2"),
    "shaft": Column(("shaft", "shaft diameter"), "mm"),
    "mass": Column(("mass", "weight"), "kg", True),
    "price": Column(("price", "cost"), money=True),
    "currency": Column(("currency",)),
    "note": Column(("note", "notes", "comment"), label=True),
}


class ListedMotor(Section):
    name: str
    max_speed: Annotated[float, POSITIVE, measured("rpm")]
    rated_torque: Annotated[float, POSITIVE, measured("Nm")]
    peak_torque: Annotated[float, POSITIVE, measured("Nm")]
    mass: Annotated[float, POSITIVE, measured("kg")]
    rotor_inertia: Annotated[float, POSITIVE, measured("kgm2")] | None = None
    shaft: Annotated[float, POSITIVE, measured("mm")] | None = None
    price: Annotated[Number, POSITIVE] | None = None
    note: str | None = None

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.rated_torque > self.peak_torque:
            raise InputError("is above the peak torque. Check both figures.", key="rated_torque")
        return self


class _MotorFile(Section):
    format: Format = 1
    currency: str | None = None
    motors: Annotated[list[ListedMotor], Field(min_length=1)]


@dataclass(eq=False)
class MotorList:
    name: str
    motors: list[ListedMotor]
    currency: str | None
    notes: list[str]


def load_motors(file: File) -> MotorList:
    return _read(file, file.stamp())


@lru_cache(maxsize=16)
def _read(file: File, stamp: object) -> MotorList:
    found = _from_document(file) if file.name.lower().endswith((".yaml", ".yml", ".json")) else _from_table(file)
    if len(found.motors) > MOST_MOTORS:
        raise InputError(f"lists more than {MOST_MOTORS:,} motors. Keep those that could fit.", file.name)
    for name, count in Counter(motor.name for motor in found.motors).items():
        if count > 1:
            raise InputError(f"lists the motor {quoted(name)} twice. Give each a name of its own.", file.name)
    return found


def _from_document(file: File) -> MotorList:
    document = read_document(file)
    if isinstance(document.data, list):
        document = Document(
            {"motors": document.data}, document.name, {("motors", *k): v for k, v in document.lines.items()}
        )
    listed = validate(_MotorFile, document)
    return MotorList(file.name, listed.motors, listed.currency and listed.currency.upper(), [])


def _from_table(file: File) -> MotorList:
    records = read_records(file, _COLUMNS)
    absent = _COLUMNS.keys() - records.positions.keys() - {"note"}
    for header in records.unused:
        # A mistyped inertia or shaft would loosen a check, so it is not passed over as other columns are.
        if meant := closest(split_header(header)[0], absent):
            raise records.error(f"{quoted(header)} is not a figure of a motor. Did you mean '{meant}'?")
    currency, motors = Currency(records), []
    for line, row in records.rows:
        cells: dict[str, Any] = {
            key: str(cell) if key in ("name", "note") and cell else cell for key, cell in row.items()
        }
        stated = cells.pop("currency", None)
        if (price := cells.pop("price", None)) is not None and is_unpriced(price):
            records.table.remarks["read without a price"].append(line)
        elif price is not None:
            cells["price"] = currency.amount(price, stated, line)
        try:
            motors.append(validate(ListedMotor, Document(cells)))
        except InputError as error:
            raise records.error(error.problem, line, error.key) from None
    return MotorList(file.name, motors, currency.name, records.notes)
