"""The things in a scenario that a repair may change, each with how to loosen it fully and as little as will do."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from configurator.axis.loading import value_at
from configurator.axis.scenario import Range
from configurator.search.boundary import LARGEST, SMALLEST, last_passing
from configurator.sizing import choices
from configurator.sizing.lubrication import ambient_range_c, lubricant_range_c
from configurator.sizing.problem import Problem
from configurator.sizing.ranking import best_of, tie_keys
from configurator.sizing.space import Array
from configurator.sizing.view import View
from configurator.words import figure as n

Changes = dict[str, Any]
Fits = Callable[[Changes], Array]  # the configurations that pass once these changes are made
_ROOM_C = 20  # within every lubricant's range

# key: (which way is looser, what it is, unit)
_NUMBERS = {
    "duty.service_factor": (-1, "the factor on every torque", ""),
    "duty.speed_factor": (-1, "the factor on every speed", ""),
    "bearing.radial": (-1, "the radial load", "N"),
    "bearing.axial": (-1, "the axial load", "N"),
    "bearing.moment": (-1, "the tilting moment", "Nm"),
    "duty.emergency_stop.count": (-1, "the number of stops", ""),
    "bearing.static_safety": (-1, "the static safety", ""),
    "require.life": (-1, "the life", "h"),
    "require.life_l50": (-1, "the L50 life", "h"),
    "require.bearing_life": (-1, "the bearing life", "h"),
    "require.resonance": (-1, "the resonance", "Hz"),
    "require.stiffness": (-1, "the stiffness", "Nm/rad"),
    "require.torsion": (1, "the torsion allowed", "arcmin"),
    "require.tilt": (1, "the tilt allowed", "arcmin"),
    "require.accuracy": (1, "the transmission error allowed", "arcmin"),
    "require.hysteresis": (1, "the hysteresis allowed", "arcmin"),
    "require.backlash": (1, "the backlash allowed", "arcsec"),
    "require.backdriving_torque": (1, "the back-driving torque allowed", "Nm"),
    "require.starting_torque": (1, "the starting torque allowed", "Nm"),
    "require.max_mass": (1, "the mass limit", "kg"),
    "require.max_diameter": (1, "the diameter limit", "mm"),
    "require.max_length": (1, "the length limit", "mm"),
    "require.max_cost": (1, "the cost limit", ""),
    "environment.thermal_resistance": (-1, "the thermal resistance", "K/W"),
    "motor.max_speed": (1, "the motor's speed", "rpm"),
    "motor.peak_torque": (1, "the motor's peak torque", "Nm"),
    "motor.rated_torque": (1, "the motor's rated torque", "Nm"),
    "motor.max_inertia_ratio": (1, "the inertia ratio allowed", ""),
}


@dataclass
class Dial:
    key: str
    loosest: Changes
    least: Callable[[Fits], tuple[Changes, str]]  # the smallest change that fits, and that change in words


def dials_of(problem: Problem) -> list[Dial]:
    """Loads come first: in a combined repair, an earlier dial stays closer to what was asked."""
    return [*_numbers(problem), *_temperatures(problem), *_switches(problem), *_choices(problem)]


def _numbers(problem: Problem) -> Iterator[Dial]:
    for key, (way, words, unit) in _NUMBERS.items():
        if key.startswith("bearing.") and problem.case.loads is None:
            continue
        now = value_at(problem.scenario, key)
        if now or (now == 0 and way > 0):
            yield _number(problem, key, abs(now), way, words, unit, {})
    if problem.case.resonance and problem.case.resonance[0] == "require.application":
        key = "require.resonance"
        yield _number(problem, key, problem.case.resonance[1], *_NUMBERS[key], {"require.application": None})


def _number(problem: Problem, key: str, now: float, way: int, words: str, unit: str, also: Changes) -> Dial:
    droppable = key.startswith(("require.", "motor."))
    is_load = not droppable and not key.endswith(("count", "safety"))
    far = LARGEST if way > 0 else float(f"{max(now * 1e-4, SMALLEST):.1g}") if is_load else SMALLEST
    peak_nm = problem.scenario.motor.peak_torque

    def at_value(value: float) -> Changes:
        changes = also | {key: math.floor(value) if key.endswith("count") else value}
        if key == "motor.rated_torque" and peak_nm and value > peak_nm:
            changes["motor.peak_torque"] = value
        return changes

    loosest = also | {key: None} if droppable else at_value(far)

    def least(fits: Fits) -> tuple[Changes, str]:
        if droppable and not (alive := fits(at_value(far))).any():
            return loosest, f"drop {words}, which cannot be verified for the gears that fit"
        guess = None
        if droppable and (own := problem.verdicts_of(next(iter(also), key))):
            used = np.where(alive, own[0].measure.utilisation, np.inf).min()
            guess = float(now * used**way) if 0 < used < np.inf else None
        value = last_passing(lambda value: fits(at_value(value)).any(), far, now, guess)[0]
        changes = at_value(value)
        before, after = (f"{n(amount)} {unit}".strip() for amount in (now, changes[key]))
        return changes, f"{'raise' if way > 0 else 'lower'} {words} from {before} to {after}"

    return Dial(next(iter(also), key), loosest, least)


def _first_of(key: str, candidates: Callable[[], list[tuple[Any, str]]], loosest: Any) -> Dial:
    """A dial with a few settings, given from the smallest change up."""

    def least(fits: Fits) -> tuple[Changes, str]:
        settings = (({key: value}, words) for value, words in candidates())
        return next((setting for setting in settings if fits(setting[0]).any()), ({key: loosest}, f"drop {key}"))

    return Dial(key, {key: loosest}, least)


def _temperatures(problem: Problem) -> Iterator[Dial]:
    def dial(name: str, words: str, limits: Callable[[View], tuple[Array, Array]]) -> Dial:
        cold, hot = getattr(problem.scenario.environment, name)

        def candidates() -> list[tuple[Any, str]]:
            lows, highs = (np.unique(ends[~np.isnan(ends)]).tolist() for ends in limits(View(problem.space)))
            colds = [cold, *(low for low in lows if low > cold), *(high for high in highs if high < cold)]
            hots = [hot, *(high for high in highs if high < hot), *(low for low in lows if low > hot)]
            if name == "lubricant_temperature":  # a printed rise has to be undercut
                rises = problem.space.column("max_temperature_rise_k")[0]
                tops = np.unique(rises[~np.isnan(rises)]) + problem.scenario.environment.ambient[1] - 1
                hots += [top for top in tops.tolist() if top < hot]
            pairs = sorted(
                ((a, b) for a in colds for b in hots if a <= b), key=lambda p: abs(p[0] - cold) + abs(p[1] - hot)
            )
            return [([a, b], f"keep the {words} within {n(a)} °C to {n(b)} °C") for a, b in pairs[1:]]

        return _first_of(f"environment.{name}", candidates, [_ROOM_C, _ROOM_C] if name == "ambient" else None)

    if "ambient" in problem.scenario.environment.model_fields_set:
        yield dial("ambient", "ambient", ambient_range_c)
    if problem.scenario.environment.lubricant_temperature:
        yield dial("lubricant_temperature", "lubricant", lubricant_range_c)


def _switches(problem: Problem) -> Iterator[Dial]:
    scenario = problem.scenario

    def switch(key: str, value: Any, words: str) -> Dial:
        return Dial(key, {key: value}, lambda fits: ({key: value}, words))

    if scenario.require.hollow:
        yield switch("require.hollow", None, "do without a hollow shaft")
    if scenario.environment.food_grade:
        yield switch("environment.food_grade", None, "do without a food-grade lubricant")
    if problem.case.extra_ratio:
        yield switch("mounting.output", "flexspline", "take the flexspline as output")
    if problem.case.loads is not None:
        yield switch("bearing.external", True, "carry the bearing loads on a bearing of your own")
    if shaft_mm := scenario.motor.shaft:

        def bores() -> list[tuple[Any, str]]:
            names = ("bore_mm", "min_bore_mm", "max_bore_mm", "max_solid_bore_mm")
            sizes = {size for name in names for size in problem.space.column(name)[0].tolist() if size > 0}
            return [
                (size, f"use a motor shaft of {n(size)} mm")
                for size in sorted(sizes, key=lambda s: (abs(s - shaft_mm), s))
            ]

        yield _first_of("motor.shaft", bores, None)
    if scenario.evidence != "any":
        levels = [("assumed", "accept assumed figures"), ("any", "accept a gear that cannot be fully verified")]
        yield _first_of("evidence", lambda: levels[scenario.evidence == "assumed" :], "any")


def _choices(problem: Problem) -> Iterator[Dial]:
    for rule in problem.choices:
        yield _choice(problem, rule.id)


def _choice(problem: Problem, key: str) -> Dial:
    section, name = key.split(".")
    given, space = value_at(problem.scenario, key), problem.space

    def least(fits: Fits) -> tuple[Changes, str]:
        keys = tie_keys(problem, problem.scenario.objective)
        if isinstance(given, Range) and section == "choose":
            values = space.fact(name)
            keys.insert(0, np.abs(values - values.clip(given.min, given.max)))
        alive = fits({key: None})
        pick = best_of(space, alive, keys) if alive.shape == space.shape else None
        if pick is None or name in ("dowel_pins", "coupling", "accuracy_grade", "special", "stock"):
            return {key: None}, f"leave {name.replace('_', ' ')} open"
        value = choices.value_of(space, name, pick)
        widened: Any
        if isinstance(given, Range):
            end = "min" if given.min is not None and value < given.min else "max"
            widened = given.model_dump(exclude_none=True) | {end: value} if section == "choose" else None
        elif section == "choose":
            widened = [*given, value]
        else:
            barred = choices.wanted_values(name, given, space.catalogue)
            widened = [other for other in barred if other != value] or None
        return {key: widened}, f"allow {name} {value}"

    return Dial(key, {key: None}, least)
