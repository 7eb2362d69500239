"""The answers to what-if questions."""

from typing import Any

from pydantic import Field

from configurator.results.axis import CheckStatus, DutySummary, Model, Result, Status


class Option(Model):
    value: Any
    possible: bool
    mass_kg: float | None = None
    cost: float | None = None
    cost_index: float | None = None
    reason: str | None = None


class OptionsResult(Model):
    format: int = 1
    status: Status
    currency: str | None = None
    options: dict[str, list[Option]] = {}
    warnings: list[str] = []


class Limit(Model):
    value: float | None = Field(description="The most that passes, rounded down; null if no rule ends it")
    rule: str | None = Field(description="The rule that fails just beyond")


class Room(Model):
    load: str
    title: str
    unit: str
    now: float | None
    limit: float | None = Field(description="With the best options for it; null if no rule ends it")
    factor: float | None = Field(description="limit over now")
    rule: str | None
    needs: list[str] = Field(description="Options that this limit takes beyond those of the configuration")
    as_configured: Limit


class HeadroomResult(Model):
    format: int = 1
    status: CheckStatus
    code: str
    duty: DutySummary
    headroom: list[Room]
    reservations: list[str] = []
    warnings: list[str] = []


class Variant(Model):
    """A stretch of an interval over which the options stay the same."""

    start: float | None = Field(None, alias="from")
    to: float | None = None
    lubricant: str | None = None
    specials: list[str] = []
    motor: str | None = None
    mass_kg: float | None = None
    cost: float | None = None


class Interval(Model):
    start: float | None = Field(None, alias="from")
    to: float | None = None
    value: Any = Field(None, description="Of a key that takes a few values, in place of from and to")
    at: Any = Field(None, description="The second key's value, in a map")
    code: str | None
    mass_kg: float | None
    cost: float | None
    variants: list[Variant] = []


class SweepResult(Model):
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
