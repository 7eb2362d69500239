"""The things in a scenario that a repair may change, each with how to loosen it fully and as little as will do."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from configurator.catalogue import facts
from configurator.catalogue.glossary import gear
from configurator.constants import Mask
from configurator.formulas.nodes import Term
from configurator.notes.words import figure as n
from configurator.procedures import bearing, choices
from configurator.procedures.lubrication import ambient_range_c, lubricant_range_c
from configurator.questions.axis.boundary import LARGEST, SMALLEST, last_passing, rounded_up
from configurator.scenario.axis.file import DEFAULT_STATIC_SAFETY, Range
from configurator.scenario.axis.loading import value_at
from configurator.solver.problem import Problem
from configurator.solver.ranking import candidates, first_of, key_of, tie_order
from configurator.solver.tables import ClassTable


@dataclass
class Fit:
    """The rows that pass a changed problem, by these tables. It is true if there are any."""

    problem: Problem
    rows: Mask
    tables: list[ClassTable]

    def __bool__(self) -> bool:
        return bool(self.rows.any())


Changes = dict[str, Any]
Fits = Callable[[Changes], Fit]
_ROOM_C, _WARM_C = 20, 40  # within every lubricant's range
SERVICE_FACTOR = "duty.service_factor"
# Below these, a factor no longer gives up a reserve. It hides a load that is still there.
_FLOORS = {SERVICE_FACTOR: 1, "bearing.static_safety": DEFAULT_STATIC_SAFETY}

# key: (which way is looser, what it is, unit)
_NUMBERS = {
    SERVICE_FACTOR: (-1, "the service factor", ""),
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
    "require.hollow_diameter": (-1, "the bore through the gear", "mm"),
    "require.max_cost": (1, "the cost limit", ""),
    "environment.thermal_resistance": (-1, "the thermal resistance", "K/W"),
    "motor.max_speed": (1, "the motor's speed", "rpm"),
    "motor.peak_torque": (1, "the motor's peak torque", "Nm"),
    "motor.rated_torque": (1, "the motor's rated torque", "Nm"),
    "motor.supply_voltage": (1, "the supply voltage", "V"),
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
        if key.startswith("bearing.") and not problem.value(bearing.loaded):
            continue
        now = value_at(problem.scenario, key)
        if key in _FLOORS and now <= _FLOORS[key]:
            continue
        if now or (now == 0 and way > 0):
            yield _number(problem, key, abs(now), way, words, unit, {})
    if problem.scenario.require.application:
        key = "require.resonance"
        yield _number(problem, key, problem.case.resonance.value or 0, *_NUMBERS[key], {"require.application": None})


def _needed(problem: Problem, key: str) -> bool:
    """Whether other keys rest on it, or a list would put its own figure in its place."""
    motor = problem.scenario.motor
    needing = {
        "motor.supply_voltage": motor.catalog,
        "motor.peak_torque": motor.peak_current,
        "motor.rated_torque": motor.torque_at_speed,
    }
    return bool(needing.get(key))


def _number(problem: Problem, key: str, now: float, way: int, words: str, unit: str, also: Changes) -> Dial:
    droppable = key.startswith(("require.", "motor."))
    is_load = not droppable and not key.endswith("count")
    far = LARGEST if way > 0 else _FLOORS.get(key, _next_to_nothing(now) if is_load else SMALLEST)
    peak_nm = problem.scenario.motor.peak_torque

    def at_value(value: float) -> Changes:
        changes = also | {key: math.floor(value) if key.endswith("count") else value}
        if key == "motor.rated_torque" and peak_nm and value > peak_nm:
            changes["motor.peak_torque"] = value
        return changes

    loosest = also | {key: None} if droppable and not _needed(problem, key) else at_value(far)

    def least(fits: Fits) -> tuple[Changes, str]:
        if droppable and not (fit := fits(at_value(far))):
            return loosest, f"drop {words}, which cannot be verified for the gears that fit"
        guess = None
        own = problem.constraints.get(next(iter(also), key))
        if (
            droppable
            and own
            and (table := own[0].utilisation)
            and table.values.ndim == 1
            and fit.problem.space is problem.space
        ):
            used = table.values[table.classes.of_row[fit.rows]].min()
            guess = float(now * used**way) if 0 < used < np.inf else None
        if droppable:
            del fit  # its verdicts on a long list of motors are large
        value = last_passing(lambda value: bool(fits(at_value(value))), far, now, guess)[0]
        changes = at_value(value)
        before, after = (f"{n(amount)} {unit}".strip() for amount in (now, changes[key]))
        if key == "duty.speed_factor" and value < 1:
            return changes, f"run the axis slower, at a speed factor of {after} in place of {before}"
        return changes, f"{'raise' if way > 0 else 'lower'} {words} from {before} to {after}"

    return Dial(next(iter(also), key), loosest, least)


def _next_to_nothing(load: float) -> float:
    return float(f"{max(load * 1e-4, SMALLEST):.1g}")


def less_torque(problem: Problem) -> Dial:
    """For saying how much less torque would fit. Its setting only pretends that, so it is never offered as a change."""
    now = problem.scenario.duty.service_factor
    far = _next_to_nothing(now)

    def least(fits: Fits) -> tuple[Changes, str]:
        share = last_passing(lambda value: bool(fits({SERVICE_FACTOR: value})), far, min(now, 1))[0]
        words = f"put {n(rounded_up(round(100 * (1 - share), 9)))} % less torque on the gear"
        return {SERVICE_FACTOR: share}, words + (", with no service factor" if now > 1 else "")

    return Dial(SERVICE_FACTOR, {SERVICE_FACTOR: far}, least)


def _few(key: str, settings_of: Callable[[], list[tuple[Any, str]]], loosest: Any) -> Dial:
    """A dial with a few settings, given from the smallest change up."""

    def least(fits: Fits) -> tuple[Changes, str]:
        settings = (({key: value}, words) for value, words in settings_of())
        return next((setting for setting in settings if fits(setting[0])), ({key: loosest}, f"drop {key}"))

    return Dial(key, {key: loosest}, least)


def _values(problem: Problem, term: Term) -> list[float]:
    values = problem.space.value(term)
    return sorted(set(values[~np.isnan(values)].tolist()))


def _temperatures(problem: Problem) -> Iterator[Dial]:
    def dial(name: str, words: str, limits: tuple[Term, Term]) -> Dial:
        cold, hot = getattr(problem.scenario.environment, name)

        def ranges() -> list[tuple[Any, str]]:
            lows, highs = (_values(problem, limit) for limit in limits)
            colds = [cold, *(low for low in lows if low > cold), *(high for high in highs if high < cold)]
            hots = [hot, *(high for high in highs if high < hot), *(low for low in lows if low > hot)]
            if name == "lubricant_temperature":  # a printed rise has to be undercut
                tops = (
                    rise + problem.scenario.environment.ambient[1] - 1
                    for rise in _values(problem, gear.max_temperature_rise_k)
                )
                hots += [top for top in tops if top < hot]
            pairs = sorted(
                ((a, b) for a in colds for b in hots if a <= b), key=lambda p: abs(p[0] - cold) + abs(p[1] - hot)
            )
            return [([a, b], f"keep the {words} within {n(a)} °C to {n(b)} °C") for a, b in pairs[1:]]

        # A colder ambient makes a stated lubricant temperature a larger rise.
        mild_c = min(max(hot, _ROOM_C), _WARM_C) if problem.scenario.environment.lubricant_temperature else _ROOM_C
        return _few(f"environment.{name}", ranges, [_ROOM_C, mild_c] if name == "ambient" else None)

    if "ambient" in problem.scenario.environment.model_fields_set:
        yield dial("ambient", "ambient", ambient_range_c)
    if problem.scenario.environment.lubricant_temperature:
        yield dial("lubricant_temperature", "lubricant", lubricant_range_c)


def _setting(key: str, changes: Changes, words: str) -> Dial:
    return Dial(key, changes, lambda fits: (changes, words))


def _switches(problem: Problem) -> Iterator[Dial]:
    scenario = problem.scenario

    def switch(key: str, value: Any, words: str) -> Dial:
        return _setting(key, {key: value}, words)

    if scenario.require.hollow:
        yield switch("require.hollow", None, "do without a hollow shaft")
    if scenario.motor.curve and not scenario.motor.supply_voltage:
        yield switch("motor.curve", None, "use a motor with more torque at speed")
    if scenario.environment.food_grade:
        yield switch("environment.food_grade", None, "do without a food-grade lubricant")
    if scenario.mounting.output == "circular_spline":
        changes: Changes = {"mounting.output": "flexspline"}
        for key in ("choose.ratio", "exclude.ratio"):
            given = value_at(scenario, key)
            if (ratios := choices.nominal(scenario, "ratio", given, problem.space.catalogue)) != given:
                changes[key] = ratios
        yield _setting("mounting.output", changes, "take the flexspline as output")
    if problem.value(bearing.loaded):
        yield switch("bearing.external", True, "carry the bearing loads on a bearing of your own")
    if shaft_mm := scenario.motor.shaft:

        def bores() -> list[tuple[Any, str]]:
            bores = gear.bore_mm, gear.min_bore_mm, gear.max_bore_mm, gear.max_solid_bore_mm
            sizes = {size for bore in bores for size in _values(problem, bore)}
            return [
                (size, f"use a motor shaft of {n(size)} mm")
                for size in sorted(sizes, key=lambda s: (abs(s - shaft_mm), s))
            ]

        yield _few("motor.shaft", bores, None)
    if scenario.evidence != "any":
        levels = [("assumed", "accept assumed figures"), ("any", "accept a gear that cannot be fully verified")]
        yield _few("evidence", lambda: levels[scenario.evidence == "assumed" :], "any")


def _choices(problem: Problem) -> Iterator[Dial]:
    for rule in problem.choices:
        if rule.id.endswith(".on_request"):
            changes = {rule.id: None} | {"choose.on_request": [False, True]}
            yield _setting(rule.id, changes, "allow gears both from the standard range and on request")
        else:
            yield _choice(problem, rule.id)


def _choice(problem: Problem, key: str) -> Dial:
    section, name = key.split(".")
    space = problem.space
    given = choices.nominal(problem.scenario, name, value_at(problem.scenario, key), space.catalogue)

    def least(fits: Fits) -> tuple[Changes, str]:
        fit, names = fits({key: None}), tie_order(space, problem.scenario.objective)
        picks = candidates(fit.problem, fit.rows, names, fit.tables)
        keys = [key_of(fit.problem, name, picks) for name in names]
        if isinstance(given, Range) and section == "choose":
            values = fit.problem.space.of_rows(facts.size if name == "size" else facts.ratio)[picks.rows]
            keys.insert(0, np.abs(values - values.clip(given.min or 0, given.max or np.inf)))
        pick = first_of(space, picks, keys) if fit.problem.space is space else None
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
