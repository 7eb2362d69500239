"""An axis's inputs, as the sheet lists them."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from pydantic import BaseModel

from configurator.axis.phases import phase_rows
from configurator.axis.scenario import Scenario
from configurator.files.validation import unit_of
from configurator.rules import bearing
from configurator.sizing.problem import Problem
from configurator.views.explorations import word
from configurator.views.summary import Lines
from configurator.views.units import Units

_PHASES_SHOWN = 40
_PHASE_COLUMNS = {
    "torque": "Nm",
    "speed": "rpm",
    "time": "s",
    "radial": "N",
    "axial": "N",
    "moment": "Nm",
    "acceleration": "rad/s2",
}
_ALWAYS_STATED = ("environment.ambient", "mounting.orientation", "mounting.output", "duty.service_factor", "evidence")


class Inputs(NamedTuple):
    lines: Lines
    phases: list[Any]
    more_phases: int
    columns: dict[str, str]  # of the phases, with their units
    reduction: str  # how the duty became the figures that were checked


def inputs_of(scenario: Scenario, problem: Problem, units: Units) -> Inputs:
    """`scenario` is as its file gives it, without the keys that a machine sets in `problem` for its search."""
    phases = list(phase_rows(scenario))
    columns = {name: unit for name, unit in _PHASE_COLUMNS.items() if any(row.get(name) is not None for row in phases)}
    always = _ALWAYS_STATED + ("bearing.load_factor", "bearing.static_safety") * bool(problem.value(bearing.loaded))
    lines = [
        (key, _said(key, value, units))
        for key, value in _stated(scenario, "", always)
        if key not in ("name", "format", "duty.phases", "duty.joint")
    ]
    return Inputs(lines, phases[:_PHASES_SHOWN], max(0, len(phases) - _PHASES_SHOWN), columns, _reduction(scenario))


def _stated(section: BaseModel, prefix: str, always: tuple[str, ...]) -> Iterator[tuple[str, Any]]:
    """What the scenario gives, and the defaults that the checks use."""
    for name, value in section:
        key = prefix + name
        if isinstance(value, BaseModel):
            yield from _stated(value, f"{key}.", always)
        elif value is not None and (name in section.model_fields_set or key in always):
            yield key, value


def _said(key: str, value: Any, units: Units) -> str:
    unit = "" if key.startswith(("choose", "exclude")) else unit_of(Scenario, key)
    texts = [
        f"{units.number(item, unit, digits=6)} {units.unit(unit)}" if type(item) in (int, float) else word(item)
        for item in (value if isinstance(value, list | tuple) else [value])
    ]
    return (" to " if isinstance(value, tuple) else ", ").join(text.strip() for text in texts)


def _reduction(scenario: Scenario) -> str:
    duty, mean = scenario.duty, "The mean speed is Σ(|speed| × time) / Σ(time)."
    if duty.summary:
        return "Only average and peak figures are given."
    if duty.joint:
        return "The loads follow from the robot's model and motion by inverse dynamics, with the drives carried."
    if duty.log:
        return "A log, summed by the trapezoid rule. To redo its sums, take the file named under Files."
    if duty.move:
        return (
            "The top speed is angle / (time − ramp), and a ramp's speed is its mean. The torque is friction, any"
            f" weight lifted, and inertia × acceleration. {mean}"
        )
    return mean
