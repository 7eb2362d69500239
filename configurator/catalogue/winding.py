"""What a motor's winding and drive allow. One motor in a scenario and each in a list have the same keys for it."""

import itertools
import re
from collections.abc import Mapping
from math import inf
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from configurator.files.validation import NOT_NEGATIVE, POSITIVE, Section, Whole, described, measured
from configurator.notes.errors import InputError

MOST_CURVE_POINTS = 64
_Speed = Annotated[float, NOT_NEGATIVE, measured("rpm"), described("rpm")]
_Torque = Annotated[float, NOT_NEGATIVE, measured("Nm"), described("Nm")]
_Points = list[tuple[_Speed, _Torque]]


def _as_points(value: Any) -> Any:
    """A table's cell has them as 0:3.1 3000:3.1 5200:0."""
    if isinstance(value, str):
        return [part.split(":") for part in re.split(r"[;|\s]+", re.sub(r"\s*:\s*", ":", value)) if part]
    return list(value.items()) if isinstance(value, Mapping) else value


def _rising(points: _Points) -> _Points:
    if not 2 <= len(points) <= MOST_CURVE_POINTS:
        raise ValueError(f"a curve has 2 to {MOST_CURVE_POINTS} points. Write it like [[0, 3.1], [5200, 0]].")
    if any(after[0] <= before[0] for before, after in itertools.pairwise(points)):
        raise ValueError("the speeds do not rise from point to point. Give each as [rpm, Nm], slowest first.")
    return points


Curve = Annotated[_Points, BeforeValidator(_as_points), AfterValidator(_rising)]


class Winding(Section):
    """What is known of a motor beyond its ratings: its torque curve, its winding's constants and its size."""

    curve: Curve | None = Field(None, description="Peak torque against speed, as [rpm, Nm]")
    supply_voltage: Annotated[float, POSITIVE, measured("V"), described("V")] | None = Field(None, description="V DC")
    torque_constant: Annotated[float, POSITIVE, measured("Nm/A"), described("Nm/A")] | None = None
    resistance: Annotated[float, POSITIVE, measured("ohm"), described("ohm")] | None = Field(
        None, description="Line to line"
    )
    back_emf: Annotated[float, POSITIVE, measured("V/krpm"), described("V/krpm")] | None = Field(
        None, description="V rms line to line at 1,000 rpm; it follows from the torque constant if left out"
    )
    inductance: Annotated[float, POSITIVE, measured("mH"), described("mH")] | None = None
    pole_pairs: Annotated[Whole, POSITIVE] | None = None
    peak_current: Annotated[float, POSITIVE, measured("A"), described("A")] | None = Field(
        None, description="A rms at the peak torque"
    )
    winding_temperature: Annotated[float, Field(ge=-60, le=300), measured("°C"), described("°C")] | None = Field(
        None, description="With it, the resistance is taken as that at 25 °C and raised"
    )
    rated_ambient: Annotated[float, Field(ge=-60, le=300), measured("°C"), described("°C")] | None = Field(
        None, description="Above it the continuous torque falls, to nothing at the winding temperature"
    )
    outer_diameter: Annotated[float, POSITIVE, measured("mm"), described("mm")] | None = None
    hollow_diameter: Annotated[float, NOT_NEGATIVE, measured("mm"), described("mm")] | None = Field(
        None, description="mm; the free bore through the rotor, or 0 for a solid shaft"
    )
    frameless: bool | None = Field(
        None, description="Whether it is a kit of rotor and stator, with no housing or shaft"
    )
    thermal_time_constant: Annotated[float, POSITIVE, measured("s"), described("s")] | None = Field(
        None, description="s; of the winding, which is shorter than that of the whole motor"
    )
    max_winding_temperature: Annotated[float, Field(ge=-60, le=300), measured("°C"), described("°C")] | None = Field(
        None, description="What the winding stands, where its ratings are for a lower winding_temperature"
    )
    rated_speed: Annotated[_Speed, POSITIVE] | None = None
    torque_at_speed: Annotated[_Torque, POSITIVE] | None = Field(None, description="Continuous, at the rated speed")
    shares_housing: bool | None = Field(None, description="Whether its losses heat the gear; true if left out")

    @model_validator(mode="after")
    def _room_to_warm(self) -> Self:
        if self.rated_ambient is not None and (self.winding_temperature or -inf) <= self.rated_ambient:
            raise InputError("needs a winding_temperature above it. Give the one of the ratings.", key="rated_ambient")
        if self.max_winding_temperature is not None and self.max_winding_temperature < (
            self.winding_temperature or -inf
        ):
            raise InputError("is below the winding_temperature. Check both figures.", key="max_winding_temperature")
        return self

    @property
    def curve_end_rpm(self) -> float | None:
        return self.curve[-1][0] if self.curve else None

    @property
    def knots(self) -> tuple[float, ...] | None:
        """The curve as a fixed number of speeds and then torques. A torque never counts as rising with speed."""
        if self.curve is None:
            return None
        speeds, torques = zip(*self.curve, *self.curve[-1:] * (MOST_CURVE_POINTS - len(self.curve)), strict=True)
        return (*speeds, *itertools.accumulate(torques, min))
