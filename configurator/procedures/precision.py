"""Rules on stiffness, precision and the no-load torques, each for a requirement of its own."""

import math

from configurator.catalogue import facts
from configurator.catalogue.glossary import gear
from configurator.constants import ARCMIN_PER_RAD
from configurator.formulas.nodes import Constant, Term, choose, root
from configurator.procedures import loads, no_load
from configurator.procedures.inputs import Given, Stated
from configurator.procedures.no_load import PRINTED_AT_C
from configurator.procedures.rule import Phrase, Rule, register


def at_most(
    name: str, title: str, value: Term, asked: Given, key: str, words: str, source: str, grade: bool = False
) -> Rule:
    asks = Phrase(f"at most {{}} {asked.unit}{words}", asked)
    return Rule(name, title, value <= asked, source, key, asks, asked.unit, when=asked.known, grade=grade)


resonance_hz = (root(gear.k1_nm_rad / loads.inertia_kgm2) / Constant(2 * math.pi, "(2π)")).called(
    "fn", "resonance", "Hz"
)
_resonance_asked = Given(lambda c: c.resonance.value, "resonance asked", "freq", "Hz")
_stiffness_asked = Given(lambda c: c.require.stiffness, "stiffness asked", "Kreq", "Nm/rad")

_torque_nm, _t1_nm, _t2_nm = loads.peak_torque_nm, gear.t1_nm, gear.t2_nm
_twist_rad = choose(
    (facts.planetary & ~_t1_nm.known) | (_torque_nm <= _t1_nm),
    _torque_nm / gear.k1_nm_rad,
    choose(
        _torque_nm <= _t2_nm,
        _t1_nm / gear.k1_nm_rad + (_torque_nm - _t1_nm) / gear.k2_nm_rad,
        _t1_nm / gear.k1_nm_rad + (_t2_nm - _t1_nm) / gear.k2_nm_rad + (_torque_nm - _t2_nm) / gear.k3_nm_rad,
    ),
)
torsion_arcmin = _twist_rad.called("ψ", "twist at the peak torque", "rad") * ARCMIN_PER_RAD
_COLD = f"the gear is not started below {PRINTED_AT_C:g} °C, for which its no-load torques are printed"
_cold_unsaid = Stated(lambda c: not c.environment.ambient_is_stated, "no ambient is stated")


def _at_coldest(printed_nm: Term) -> Term:
    stiffened_nm = printed_nm * no_load.cold_factor
    return choose(no_load.start_c < PRINTED_AT_C, stiffened_nm, printed_nm.assuming(_COLD, _cold_unsaid))


register(
    Rule(
        "resonance",
        "Resonance",
        resonance_hz >= _resonance_asked,
        when=_resonance_asked.known,
        unit="Hz",
        source="PMG engineering data, table 22.1 and equation 23.1",
        key=lambda c: c.resonance.key,
        asks=Phrase("a resonance of {} Hz with {} kgm2", _resonance_asked, loads.inertia_kgm2),
    ),
    Rule(
        "stiffness",
        "Stiffness K1",
        gear.k1_nm_rad >= _stiffness_asked,
        when=_stiffness_asked.known,
        unit="Nm/rad",
        source="the catalogues' stiffness tables",
        key="require.stiffness",
        asks=Phrase("a stiffness of {} Nm/rad", _stiffness_asked),
    ),
    at_most(
        "torsion",
        "Torsion",
        torsion_arcmin,
        Given(lambda c: c.require.torsion, "torsion allowed", "ψreq", "arcmin"),
        key="require.torsion",
        words=" of torsion",
        source="CSF/CSG catalogue, torsion angle; PMG engineering data, equations 24.1 to 24.3; Picea manual, rigidity",
    ),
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
