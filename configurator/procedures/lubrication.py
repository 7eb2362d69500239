"""Rules on the lubricant, its temperatures and the heat of the losses."""

import numpy as np

from configurator.catalogue.citations import cite
from configurator.catalogue.facts import lubricant
from configurator.catalogue.glossary import gear
from configurator.formulas.nodes import ALWAYS, Call, Term, Test, choose, larger, smaller
from configurator.formulas.scope import Evaluation
from configurator.notes.message import Amount, Message
from configurator.procedures import loads, winding
from configurator.procedures.documents import picea
from configurator.procedures.inputs import Given, Stated
from configurator.procedures.losses import heat_loss_w
from configurator.procedures.ratings import duty_key, rated_torque_nm
from configurator.procedures.rule import Phrase, Rule, RuleGroup
from configurator.scenario.axis.case import Case
from configurator.scenario.axis.file import Environment

_TABLES = cite("the catalogues' lubricant tables")
_RISE = picea("precautions for grease")
_SPECIAL = "the gear keeps its ratings with this special lubricant, which the vendor lists only as an example"
_DEFAULT_AMBIENT_C = Environment.model_fields["ambient"].default


def _own_or(printed: Term, of_lubricant: Term) -> Term:
    """A limit that is printed for the gear with its standard lubricant comes before the lubricant's own."""
    return choose(printed.known & lubricant.standard, printed, of_lubricant)


_coldest_c = _own_or(gear.ambient_min_c, lubricant.ambient_min_c).called("θ1", "lowest ambient allowed", "°C")
_warmest_c = _own_or(gear.ambient_max_c, lubricant.ambient_max_c).called("θ2", "highest ambient allowed", "°C")
_hottest_c = _own_or(gear.lubricant_max_c, lubricant.max_c).called("θ3", "highest lubricant temperature allowed", "°C")
ambient_range_c = (
    _coldest_c.lacking("ambient temperature range"),
    _warmest_c.lacking("ambient temperature range"),
)
lubricant_range_c = (
    # A gear starts cold, so its lubricant may be as cold as the coldest ambient allowed.
    Call("min({}, {})", np.fmin, lubricant.min_c, _coldest_c).lacking("lubricant temperature range"),
    _hottest_c.lacking("lubricant temperature range"),
)
_cold_c = Given(
    lambda c: (c.environment.lubricant_temperature or [None])[0], "coldest lubricant given", "θl,cold", "°C"
)
_hot_c = Given(lambda c: (c.environment.lubricant_temperature or [None])[-1], "hottest lubricant given", "θl,hot", "°C")
_resistance_k_w = Given(lambda c: c.environment.thermal_resistance, "thermal resistance of the mounting", "Rth", "K/W")
_room_k = larger(lubricant_range_c[1] - loads.ambient_max_c, 0)
allowed_rise_k = choose(
    gear.max_temperature_rise_k.known, smaller(_room_k, gear.max_temperature_rise_k), _room_k
).called("Δθallowed", "rise allowed above the highest ambient", "K")
_cycle_heat_w = heat_loss_w + winding.heat_w
all_heat_w = choose(loads.may_park, larger(_cycle_heat_w, winding.parked_heat_w), _cycle_heat_w)
_rise_k = (all_heat_w * _resistance_k_w).called("Δθ", "rise of the lubricant's temperature", "K")


def _within(name: str, words: str, asked: tuple[Term, Term], allowed: tuple[Term, Term], tolerant: Test) -> Rule:
    cold_c, hot_c = asked
    low_c, high_c = allowed
    colder = cold_c - low_c < high_c - hot_c
    return Rule(
        "temperature",
        "Temperature",
        (cold_c >= low_c) & (hot_c <= high_c),
        shows=(choose(colder, cold_c, hot_c), choose(colder, low_c, high_c)),
        answers=(name,),
        when=hot_c.known,
        tolerant=tolerant,
        unit="°C",
        source=_TABLES,
        key=f"environment.{name}",
        asks=Phrase("{cold} to {hot} " + words, cold=cold_c, hot=hot_c),
    )


def _lubricant_said(case: Case, scope: Evaluation) -> Message:
    wanted = "a lubricant with published ratings" if case.scenario.evidence == "published" else "a lubricant"
    torque = Amount(float(scope.value(loads.peak_torque_nm)), "Nm")
    return Message("{lubricant} for {torque}", lubricant=Message(wanted), torque=torque)


RULES = RuleGroup(
    Rule(
        "lubricant",
        "Lubricant",
        (
            (~lubricant.torque_share.known).worded("the lubricant is listed for the gear")
            | (loads.peak_torque_nm <= lubricant.torque_share * rated_torque_nm)
        ).assuming(_SPECIAL, lubricant.special),
        source=_TABLES,
        key=duty_key,
        asks=Phrase(_lubricant_said),
    ),
    Rule(
        "lubricant",
        "Lubricant",
        lubricant.food_grade,
        answers=("food_grade",),
        when=Stated(lambda c: c.environment.food_grade, "a food-grade lubricant is asked"),
        source=_TABLES,
        key="environment.food_grade",
        asks=Phrase("a food-grade lubricant"),
    ),
    _within(
        "ambient",
        "ambient",
        (loads.ambient_min_c, loads.ambient_max_c),
        ambient_range_c,
        tolerant=Stated(lambda c: c.environment.ambient == _DEFAULT_AMBIENT_C, "the ambient is the usual one"),
    ),
    _within("lubricant_temperature", "lubricant", (_cold_c, _hot_c), lubricant_range_c, tolerant=~ALWAYS),
    Rule(
        "temperature",
        "Temperature",
        _hot_c < loads.ambient_max_c + gear.max_temperature_rise_k,
        answers=("temperature_rise",),
        yes_or_no=True,
        when=_hot_c.known,
        applies=gear.max_temperature_rise_k.known,
        unit="°C",
        source=_RISE,
        key="environment.lubricant_temperature",
        asks=Phrase("a lubricant {rise} K above the ambient", rise=_hot_c - loads.ambient_max_c),
    ),
    Rule(
        "heat",
        "Heat",
        _rise_k <= allowed_rise_k,
        shows=(loads.ambient_max_c + _rise_k, loads.ambient_max_c + allowed_rise_k),
        when=_resistance_k_w.known,
        unit="°C",
        source=_TABLES | _RISE,
        key="environment.thermal_resistance",
        asks=Phrase("a mounting of {resistance} at {ambient}", resistance=_resistance_k_w, ambient=loads.ambient_max_c),
    ),
)
