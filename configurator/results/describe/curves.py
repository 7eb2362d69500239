"""The duty as it loads the gear, and the gear's twist, as the sheet and the page draw them."""

import numpy as np

from configurator.catalogue.gears import Gear
from configurator.procedures import loads
from configurator.procedures.registry import procedure_of
from configurator.scenario.axis.profile import Trace
from configurator.solver.problem import Problem
from configurator.solver.scopes import CaseScope, GearScope


def loaded_trace(problem: Problem) -> Trace:
    """The duty with the factors and any carried mass applied."""
    case = problem.case
    time_s, torque_nm, speed_rpm = case.profile.trace
    loaded_nm = (torque_nm + np.copysign(case.carried.torque_nm, torque_nm)) * case.duty.service_factor
    return Trace(time_s, loaded_nm, speed_rpm * case.speed_factor)


@np.errstate(all="ignore")
def torsion_curve(problem: Problem, gear: Gear) -> tuple[list[float], list[float]] | None:
    """Torques and angles at the corners of the curve, with the duty's peak last; None if a stiffness is missing."""
    torsion_arcmin = procedure_of(gear).worked_out_for("torsion")
    if torsion_arcmin is None:
        return None
    space = problem.sources.space_for(problem.scenario, gear)
    peak_nm = problem.value(loads.peak_torque_nm)
    end_nm = max(gear.get("peak_torque_nm") or 0, peak_nm)
    corners_nm = [gear.get(name) for name in ("t1_nm", "t2_nm") if name in gear.figures]
    torques_nm = [0, *(corner_nm for corner_nm in corners_nm if corner_nm < end_nm), end_nm, peak_nm]
    angles_arcmin = []
    for torque_nm in torques_nm:
        under_torque = CaseScope(problem.case, {loads.peak_torque_nm: np.float64(torque_nm)})
        angles_arcmin.append(float(GearScope(space, space.pick(0), under_torque).value(torsion_arcmin)))
    return (torques_nm, angles_arcmin) if np.isfinite(angles_arcmin).all() else None
