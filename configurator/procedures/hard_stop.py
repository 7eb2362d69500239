"""The speed from which a gear survives a rigid stop at its output.

The output is then at rest at once, and the energy of all that turns at the input winds the gear up, whatever the
current.
"""

from configurator.catalogue.glossary import gear
from configurator.constants import RAD_S_PER_RPM
from configurator.formulas.nodes import Term, root
from configurator.procedures.loads import pre_ratio, reduction
from configurator.procedures.motor import rotor_kgm2
from configurator.procedures.precision import TorsionCurve


def safe_speed_rpm(curve: TorsionCurve) -> Term:
    inertia_kgm2 = gear.input_inertia_kgm2 + rotor_kgm2 * pre_ratio**2
    return root(2 * curve.stored_j / inertia_kgm2) / RAD_S_PER_RPM / reduction
