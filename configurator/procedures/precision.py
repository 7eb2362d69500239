"""Rules on stiffness, precision and the no-load torques, each for a requirement of its own."""

import math
from dataclasses import replace
from typing import NamedTuple

from configurator.catalogue import facts
from configurator.catalogue.glossary import gear
from configurator.constants import ARCMIN_PER_RAD
from configurator.formulas.nodes import Constant, Term, choose, root, smaller
from configurator.notes.message import Amount, Message
from configurator.procedures import loads, no_load
from configurator.procedures.documents import csf, picea, pmg
from configurator.procedures.inputs import Given, Stated
from configurator.procedures.no_load import PRINTED_AT_C
from configurator.procedures.rule import Phrase, Rule, RuleGroup


def at_most(
    name: str, title: str, value: Term, asked: Given, key: str, words: str, source: str, grade: bool = False
) -> Rule:
    """A rule for a requirement that is an upper limit. `words` follow that limit, as in "2 mm in length"."""
    asks = Phrase("at most {limit}" + words, limit=asked)
    return Rule(
        name, title, value <= asked, source=source, key=key, asks=asks, unit=asked.unit, when=asked.known, grade=grade
    )


resonance_hz = (root(gear.k1_nm_rad / loads.inertia_kgm2) / Constant(2 * math.pi, "(2π)")).called(
    "fn", "resonance", "Hz"
)
_resonance_asked = Given(lambda c: c.resonance.value, "resonance asked", "freq", "Hz")
_stiffness_asked = Given(lambda c: c.require.stiffness, "stiffness asked", "Kreq", "Nm/rad")

_torsion_asked = Given(lambda c: c.require.torsion, "torsion allowed", "ψreq", "arcmin")


class TorsionCurve(NamedTuple):
    """How a gear twists under torque."""

    twist_rad: Term  # at the duty's peak torque
    stored_j: Term  # at the gear's momentary peak torque


def _stored_j(from_nm: Term | float, to_nm: Term, stiffness_nm_rad: Term) -> Term:
    """In one straight piece of the curve."""
    return (to_nm**2 - from_nm**2) / (2 * stiffness_nm_rad)


def _three_slopes() -> TorsionCurve:
    torque_nm, most_nm = loads.peak_torque_nm, gear.momentary_torque_nm
    t1_nm, t2_nm = gear.t1_nm, gear.t2_nm
    up_to_t1_rad = t1_nm / gear.k1_nm_rad
    on_second_rad = up_to_t1_rad + (torque_nm - t1_nm) / gear.k2_nm_rad
    on_third_rad = up_to_t1_rad + (t2_nm - t1_nm) / gear.k2_nm_rad + (torque_nm - t2_nm) / gear.k3_nm_rad
    beyond_t1_rad = choose(torque_nm <= t2_nm, on_second_rad, on_third_rad)
    first_end_nm, second_end_nm = smaller(t1_nm, most_nm), smaller(t2_nm, most_nm)
    return TorsionCurve(
        choose(torque_nm <= t1_nm, torque_nm / gear.k1_nm_rad, beyond_t1_rad),
        _stored_j(0, first_end_nm, gear.k1_nm_rad)
        + _stored_j(first_end_nm, second_end_nm, gear.k2_nm_rad)
        + _stored_j(second_end_nm, most_nm, gear.k3_nm_rad),
    )


THREE_SLOPES = _three_slopes()
STRAIGHT_UNLESS_PRINTED = TorsionCurve(
    choose(gear.t1_nm.known, THREE_SLOPES.twist_rad, loads.peak_torque_nm / gear.k1_nm_rad),
    choose(gear.t1_nm.known, THREE_SLOPES.stored_j, _stored_j(0, gear.momentary_torque_nm, gear.k1_nm_rad)),
)
_TORSION_SOURCE = csf("torsion angle") | pmg("equations 24.1 to 24.3") | picea("rigidity")


def torsion_rule(twist_rad: Term, source: str = _TORSION_SOURCE) -> Rule:
    """The rule that holds this twist at the peak torque to the torsion that is allowed."""
    torsion_arcmin = twist_rad.called("ψ", "twist at the peak torque", "rad") * ARCMIN_PER_RAD
    rule = at_most("torsion", "Torsion", torsion_arcmin, _torsion_asked, "require.torsion", " of torsion", source)
    return replace(rule, works_out=torsion_arcmin)


_COLD = Message(
    "the gear is not started below {temperature}, for which its no-load torques are printed",
    temperature=Amount(PRINTED_AT_C, "°C"),
)
_cold_unsaid = Stated(lambda c: not c.environment.ambient_is_stated, "no ambient is stated")


def _at_coldest(printed_nm: Term) -> Term:
    stiffened_nm = printed_nm * no_load.cold_factor
    return choose(no_load.start_c < PRINTED_AT_C, stiffened_nm, printed_nm.assuming(_COLD, _cold_unsaid))


RULES = RuleGroup(
    Rule(
        "resonance",
        "Resonance",
        resonance_hz >= _resonance_asked,
        when=_resonance_asked.known,
        unit="Hz",
        source=pmg("table 22.1 and equation 23.1"),
        key=lambda c: c.resonance.key,
        asks=Phrase(
            "a resonance of {frequency} with {inertia}", frequency=_resonance_asked, inertia=loads.inertia_kgm2
        ),
    ),
    Rule(
        "stiffness",
        "Stiffness K1",
        gear.k1_nm_rad >= _stiffness_asked,
        when=_stiffness_asked.known,
        unit="Nm/rad",
        source="the catalogues' stiffness tables",
        key="require.stiffness",
        asks=Phrase("a stiffness of {stiffness}", stiffness=_stiffness_asked),
    ),
    torsion_rule(STRAIGHT_UNLESS_PRINTED.twist_rad),
    at_most(
        "accuracy",
        "Accuracy",
        choose(facts.special_accuracy, gear.special_accuracy_arcmin, gear.accuracy_arcmin),
        Given(lambda c: c.require.accuracy, "transmission error allowed", "φreq", "arcmin"),
        key="require.accuracy",
        words=" of transmission error",
        source="the catalogues' accuracy tables",
        grade=True,
    ),
    at_most(
        "hysteresis",
        "Hysteresis",
        gear.hysteresis_arcmin,
        Given(lambda c: c.require.hysteresis, "hysteresis allowed", "φhyst,req", "arcmin"),
        key="require.hysteresis",
        words=" of hysteresis",
        source="the catalogues' hysteresis tables",
        grade=True,
    ),
    at_most(
        "backlash",
        "Backlash",
        choose(facts.coupling_standard, gear.backlash_arcsec, gear.solid_backlash_arcsec),
        Given(lambda c: c.require.backlash, "backlash allowed", "φback,req", "arcsec"),
        key="require.backlash",
        words=" of backlash",
        source="the catalogues' backlash tables",
        grade=True,
    ),
    at_most(
        "starting_torque",
        "Starting torque",
        _at_coldest(gear.starting_torque_nm),
        Given(lambda c: c.require.starting_torque, "starting torque allowed", "Tstart,req", "Nm"),
        key="require.starting_torque",
        words=" of starting torque",
        source="the catalogues' no-load torque tables",
    ),
    at_most(
        "backdriving_torque",
        "Back-driving torque",
        _at_coldest(gear.backdriving_torque_nm),
        Given(lambda c: c.require.backdriving_torque, "back-driving torque allowed", "Tback,req", "Nm"),
        key="require.backdriving_torque",
        words=" of back-driving torque",
        source="the catalogues' no-load torque tables",
    ),
)
