"""The keys of a machine file that a sweep varies, with their values and units."""

from typing import Any

from configurator.files.units import quantity
from configurator.files.validation import unit_of
from configurator.notes.errors import InputError
from configurator.questions.axis.sweep import SweptKey, axis_of
from configurator.robots.file import Robot
from configurator.scenario.axis.file import Scenario
from configurator.scenario.axis.loading import parse_settings
from configurator.scenario.machine.file import AxisSettings, Machine, Shared
from configurator.solver.machine.carrying import unloaded
from configurator.solver.sources import Sources

_WORDS: dict[str, list[Any]] = {
    "objective": ["mass", "cost"],
    "robot.mounting": ["floor", "ceiling", "wall"],
    "robot.drives": ["added", "included"],
    "shared.same_vendor": [False, True],
    "shared.same_lubricant": [False, True],
}


def _of_an_axis(key: str, machine: Machine) -> tuple[str, str] | None:
    """An axis that the key bears on, and the key within it."""
    starts = {"defaults.": next(iter(machine.axes))} | {f"axes.{name}.": name for name in machine.axes}
    start = max((start for start in starts if key.startswith(start)), key=len, default=None)
    return (starts[start], key.removeprefix(start)) if start else None


def unit_at(key: str, machine: Machine) -> str:
    if own := _of_an_axis(key, machine):
        return "mm" if own[1].startswith("carries.") else unit_of(Scenario, own[1]) or unit_of(AxisSettings, own[1])
    section, _, rest = key.partition(".")
    return unit_of(Robot if section == "robot" else Shared, rest)


def varied(key: str, span: Any, machine: Machine, sources: Sources) -> SweptKey:
    def fault(problem: str) -> InputError:
        return InputError(problem, "--vary", key)

    if key not in _WORDS and key.partition(".")[0] in Scenario.model_fields:
        raise fault(f"this is a key of an axis. Write defaults.{key}, or axes.NAME.{key}.")
    own = _of_an_axis(key, machine)
    if own and (span is None or own[1].startswith(("choose.", "exclude."))):
        return axis_of(own[1], span, unloaded(machine.axes[own[0]], sources))._replace(key=key)
    if isinstance(span, str):
        span = tuple(span.split("..")) if ".." in span else parse_settings([f"{key}=[{span.strip('[]')}]"])[key]
    if not (span := _WORDS.get(key) if span is None else span):
        raise fault(f"this key needs a range. Write {key}=FROM..TO, or list values with commas.")
    if isinstance(span, list):
        return SweptKey(key, span)
    if not isinstance(span, tuple) or len(span) != 2:
        raise fault("a range has two ends. Write FROM..TO.")
    try:
        low, high = sorted(quantity(end, unit_at(key, machine)) for end in span)
    except ValueError as error:
        raise fault(str(error)) from None
    if low == high:
        raise fault("both ends of the range are the same. Give two different ones.")
    low, high = (int(end) if float(end).is_integer() else end for end in (low, high))
    for end in (low, high):
        machine.changed({key: end})  # so that a bad end is refused before any work
    return SweptKey(key, None, (low, high))
