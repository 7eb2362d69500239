"""The answers to what-if questions."""

from collections.abc import Callable
from typing import Any, Literal

from pydantic import Field

from configurator.results.axis import CheckStatus, DutySummary, Result, ResultModel, Status


class Option(ResultModel):
    value: Any
    possible: bool
    mass_kg: float | None = None
    cost: float | None = None
    cost_index: float | None = None
    reason: str | None = None


class OptionsResult(ResultModel):
    format: int = 1
    status: Status
    currency: str | None = None
    options: dict[str, list[Option]] = {}
    warnings: list[str] = []


class Limit(ResultModel):
    value: float | None = Field(description="The most that passes, rounded down; null if no rule ends it")
    rule: str | None = Field(description="The rule that fails just beyond")


class Room(ResultModel):
    load: str
    title: str
    unit: str
    now: float | None
    limit: float | None = Field(description="With the best options for it; null if no rule ends it")
    factor: float | None = Field(description="limit over now")
    rule: str | None
    needs: list[str] = Field(description="Options that this limit takes beyond those of the configuration")
    as_configured: Limit


class HeadroomResult(ResultModel):
    format: int = 1
    status: CheckStatus
    code: str
    duty: DutySummary
    headroom: list[Room]
    reservations: list[str] = []
    warnings: list[str] = []


class Variant(ResultModel):
    """A stretch of an interval over which the options stay the same."""

    start: float | None = Field(None, alias="from")
    to: float | None = None
    lubricant: str | None = None
    specials: list[str] = []
    motor: str | None = None
    mass_kg: float | None = None
    cost: float | None = None


class Reservation(ResultModel):
    """What has to be said with a pass, and the stretch of an interval over which it holds."""

    start: float | None = Field(None, alias="from")
    to: float | None = None
    text: str


class Interval(ResultModel):
    start: float | None = Field(None, alias="from")
    to: float | None = None
    value: Any = Field(None, description="Of a key that takes a few values, in place of from and to")
    at: Any = Field(None, description="The second key's value, in a map")
    code: str | None
    mass_kg: float | None
    cost: float | None
    variants: list[Variant] = []
    reservations: list[Reservation] = []

    def remarks(self, variant: Variant, number: Callable[[float], str]) -> list[str]:
        """The reservations on a variant, each with its stretch unless it holds all along."""
        found = []
        for held in self.reservations:
            if held.start is None or held.to is None or variant.start is None or variant.to is None:
                found.append(held.text)
                continue
            ends = max(held.start, variant.start), min(held.to, variant.to)
            if ends == (variant.start, variant.to):
                found.append(held.text)
            elif ends[0] < ends[1] or ends == (held.start, held.to):
                found.append(f"from {number(ends[0])} to {number(ends[1])}: {held.text}")
        return found


class SweepResult(ResultModel):
    format: int = 1
    status: Status
    keys: list[str]
    units: list[str]
    currency: str | None = None
    intervals: list[Interval] = []
    warnings: list[str] = []


class ParetoResult(Result):
    points: list[dict[str, float | None]] = Field(
        [], description="Each solution's objectives; null is an unlimited life"
    )


class MachineLimit(Limit):
    axis: str | None = Field(description="Whose rule it is")
    cycle_s: float | None = Field(None, description="A robot's cycle at this speed factor")


class MachineRoom(ResultModel):
    load: str = Field(description="payload and speed for a robot; else torque and speed")
    title: str
    unit: str
    now: float
    possible: bool = Field(description="False if no value was found to pass; the limit is then 0")
    limit: float | None = Field(description="With the best options and motors for it; null if no rule ends it")
    factor: float | None = Field(description="limit over now")
    axis: str | None
    rule: str | None
    needs: list[str] = Field(description="Options and motors that this limit takes beyond those of the configuration")
    as_configured: MachineLimit
    least: float | None = Field(None, description="The least payload that passes, where it counterbalances")
    cycle_now_s: float | None = None
    cycle_s: float | None = Field(None, description="A robot's cycle at the limit of its speed factor")
    model_limit: float | None = Field(None, description="The speed factor that the model allows, if that is lower")
    note: str | None = None


class MachineHeadroomResult(ResultModel):
    format: int = 1
    status: CheckStatus | Literal["unknown"] = Field(description="As the file stands; unknown if time ran out")
    name: str | None = None
    summary: str | None = None
    gears: dict[str, str] = Field(description="By axis")
    headroom: list[MachineRoom] = []
    reservations: list[str] = []
    warnings: list[str] = []
    time_limit_reached: bool = False


class MachineInterval(ResultModel):
    start: float | None = Field(None, alias="from")
    to: float | None = None
    value: Any = Field(None, description="Of a key that takes a few values, in place of from and to")
    at: Any = Field(None, description="The second key's value, in a map")
    mass_kg: float | None = None
    cost: float | None = None
    cost_index: float | None = None
    gears: dict[str, str] = Field({}, description="By axis; empty where nothing fits")
    motors: dict[str, str] = {}
    reservations: list[str] = Field([], description="Those found within it, each after its axis's name")

    @property
    def drives(self) -> dict[str, str]:
        return {
            name: code + (f", {self.motors[name]}" if name in self.motors else "") for name, code in self.gears.items()
        }


class MachineSweepResult(ResultModel):
    format: int = 1
    status: Status
    keys: list[str]
    units: list[str]
    axes: list[str]
    currency: str | None = None
    intervals: list[MachineInterval] = []
    warnings: list[str] = []
