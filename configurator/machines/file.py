"""The machine file: several scenarios, what each axis carries, and the limits that they share."""

import graphlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Any, Literal

from pydantic import Field

from configurator.axis import quantities as q
from configurator.axis.duty import SOURCES
from configurator.axis.loading import Changes, ScenarioLike, load_scenario, read_source, scenario_from, with_changes
from configurator.axis.scenario import Scenario, Some
from configurator.errors import InputError
from configurator.files.documents import Document
from configurator.files.source import Origin, PathLike
from configurator.files.validation import POSITIVE, WORD, Format, Section, Whole, validate
from configurator.words import quoted, suggestion

MOST_AXES = 200
# An axis that gives one of these does not inherit the others.
_ALTERNATIVES = (SOURCES, ("life", "life_l50"), ("resonance", "application"))


class Link(Section):
    """The keys that an axis has on top of a scenario's."""

    carries: dict[str, Some[q.Length]] = Field({}, description="mm from this axis to each gear that it moves")
    gravity: Annotated[Literal["none", "torque", "tilt"], WORD] = "none"
    acceleration: q.Acceleration | None = None
    count: Annotated[Whole, Field(ge=1, le=10_000)] = 1


class _AxisKeys(Scenario, Link):
    """Only for naming the right key when one is mistyped."""


class Shared(Section):
    max_distinct_gears: Annotated[Whole, POSITIVE] | None = None
    same_vendor: bool = False
    same_lubricant: bool = False
    max_mass: Annotated[q.Mass, POSITIVE] | None = None
    max_cost: q.Factor | None = None


class _MachineFile(Section):
    format: Format = 1
    name: str | None = None
    defaults: dict[str, Any] = {}
    axes: Annotated[dict[str, dict[str, Any] | None], Field(min_length=1, max_length=MOST_AXES)]
    shared: Shared = Field(default_factory=Shared)
    objective: Some[Annotated[Literal["mass", "cost"], WORD]] = ["mass"]


@dataclass(frozen=True)
class Axis:
    scenario: Scenario
    link: Link
    radii_mm: dict[str, list[float]]  # one for each gear that one such axis moves


@dataclass(frozen=True)
class Machine:
    name: str | None
    axes: dict[str, Axis]
    shared: Shared
    objective: str
    origin: Origin
    written: Any  # the file's data, with any changes


MachineLike = Machine | Mapping[str, Any] | PathLike


def is_machine(document: Document) -> bool:
    return isinstance(document.data, Mapping) and any(str(key).lower() == "axes" for key in document.data)


def load_machine(source: MachineLike, changes: Changes | None = None) -> Machine:
    if isinstance(source, Machine):
        return source
    document, origin = (Document(source), Origin()) if isinstance(source, Mapping) else read_source(source)
    return machine_from(with_changes(document, changes), origin)


def load_either(source: ScenarioLike, changes: Changes | None = None) -> Scenario | Machine:
    if isinstance(source, Scenario):
        return load_scenario(source, changes)
    document, origin = (Document(source), Origin()) if isinstance(source, Mapping) else read_source(source)
    return either_from(with_changes(document, changes), origin)


def either_from(document: Document, origin: Origin) -> Scenario | Machine:
    return machine_from(document, origin) if is_machine(document) else scenario_from(document, origin)


def _merged(base: Any, own: Any, top: bool = False) -> Any:
    if not (isinstance(base, Mapping) and isinstance(own, Mapping)):
        return own
    base, own = ({str(key).lower() if top else key: value for key, value in part.items()} for part in (base, own))
    replaced = {name for group in _ALTERNATIVES if any(own.get(name) is not None for name in group) for name in group}
    kept = {key: value for key, value in base.items() if key in own or key not in replaced}
    return kept | {key: _merged(kept.get(key), value) for key, value in own.items()}


def machine_from(document: Document, origin: Origin) -> Machine:
    if isinstance(document.data, Mapping) and "duty" in document.data and not is_machine(document):
        raise InputError(
            "describes one axis, not a machine. Use the solve command, or put it under axes.", document.name
        )
    file = validate(_MachineFile, document)
    parts = {
        name: _axis(name, _merged(file.defaults, own or {}, top=True), document, origin)
        for name, own in file.axes.items()
    }
    axes = {}
    for name, (scenario, link) in parts.items():
        radii_mm = {}
        for other, given in link.carries.items():
            if other not in parts:
                problem = f"{quoted(other)} is not an axis. {suggestion(other, parts)}"
                raise document.error(problem, ("axes", name, "carries", other))
            # One hip moves one of two knees; one torso moves both shoulders.
            radii_mm[other] = given if len(given) > 1 else given * -(-parts[other][1].count // link.count)
        axes[name] = Axis(scenario, link, radii_mm)
    try:
        graphlib.TopologicalSorter({name: axis.radii_mm for name, axis in axes.items()}).prepare()
    except graphlib.CycleError as error:
        cycle = error.args[1][::-1]
        problem = f"this is a cycle ({' carries '.join(cycle)}). An axis carries only gears further out."
        raise document.error(problem, ("axes", cycle[0], "carries")) from None
    return Machine(file.name, axes, file.shared, file.objective[0], origin, document.data)


def _axis(name: str, data: dict[str, Any], document: Document, origin: Origin) -> tuple[Scenario, Link]:
    at = ("axes", name)
    own = {key: data.pop(key) for key in list(data) if key in Link.model_fields}
    try:
        if not data.keys() <= Scenario.model_fields.keys():
            validate(_AxisKeys, replace(document, data=data), at)
        link = validate(Link, replace(document, data=own), at)
        return scenario_from(replace(document, data=data), replace(origin, prefix=at)), link
    except InputError as error:
        path = tuple((error.key or "").removeprefix(f"axes.{name}.").split("."))
        if (*at, *path) not in document.lines and (inherited := ("defaults", *path)) in document.lines:
            raise document.error(error.problem, inherited) from None
        raise
