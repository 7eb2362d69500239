"""The speed from which a gear survives a rigid stop at its output.

The output is then at rest at once, and the energy of rotor and wave generator winds the gear up, whatever the current.
"""

from configurator.catalogue import facts
from configurator.catalogue.glossary import gear
from configurator.constants import RAD_S_PER_RPM
from configurator.formulas.nodes import Term, choose, root, smaller
from configurator.procedures.loads import pre_ratio, reduction
from configurator.procedures.motor import rotor_kgm2

_most_nm = gear.momentary_torque_nm


def _stored_j(from_nm: Term | float, to_nm: Term, stiffness_nm_rad: Term) -> Term:
    """In one straight piece of the torsion curve."""
    return (to_nm**2 - from_nm**2) / (2 * stiffness_nm_rad)


_t1_nm, _t2_nm = smaller(gear.t1_nm, _most_nm), smaller(gear.t2_nm, _most_nm)
_energy_j = choose(
    facts.planetary & ~gear.t1_nm.known,
    _stored_j(0, _most_nm, gear.k1_nm_rad),
    _stored_j(0, _t1_nm, gear.k1_nm_rad)
    + _stored_j(_t1_nm, _t2_nm, gear.k2_nm_rad)
    + _stored_j(_t2_nm, _most_nm, gear.k3_nm_rad),
)
_inertia_kgm2 = gear.input_inertia_kgm2 + rotor_kgm2 * pre_ratio**2
safe_speed_rpm = root(2 * _energy_j / _inertia_kgm2) / RAD_S_PER_RPM / reduction
