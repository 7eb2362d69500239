"""The duty as it loads the gear, and the gear's twist, as the sheet and the page draw them."""

import numpy as np

from configurator.catalogue.gears import Gear
from configurator.procedures import loads
from configurator.procedures.precision import torsion_arcmin
from configurator.scenario.axis.profile import Trace
from configurator.solver.problem import Problem
from configurator.solver.scopes import CaseScope, GearScope


def loaded_trace(problem: Problem) -> Trace:
    """The duty with the factors and any carried mass applied."""
    case, (time_s, torque_nm, speed_rpm) = problem.case, problem.case.profile.trace
    loaded_nm = (torque_nm + np.copysign(case.carried.torque_nm, torque_nm)) * case.duty.service_factor
    return Trace(time_s, loaded_nm, speed_rpm * case.speed_factor)


def torsion_curve(problem: Problem, gear: Gear) -> tuple[list[float], list[float]] | None:
    """Torques and angles at the corners of the curve, with the duty's peak last; None if a stiffness is missing."""
    space, peak_nm = problem.sources.space_for(problem.scenario, gear), problem.value(loads.peak_torque_nm)
    end_nm = max(gear.get("peak_torque_nm") or 0, peak_nm)
    torques_nm = [
        0,
        *(corner for name in ("t1_nm", "t2_nm") if 0 < (corner := gear.get(name) or 0) < end_nm),
        end_nm,
        peak_nm,
    ]
    scopes = [CaseScope(problem.case, {loads.peak_torque_nm: np.float64(torque_nm)}) for torque_nm in torques_nm]
    with np.errstate(all="ignore"):
        angles = [float(GearScope(space, space.pick(0), scope).value(torsion_arcmin)) for scope in scopes]
    return (torques_nm, angles) if np.isfinite(angles).all() else None
