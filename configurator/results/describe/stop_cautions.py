"""What a result says of the emergency stops of other axes."""

from collections.abc import Iterator

from configurator.constants import TOLERANCE
from configurator.notes.words import figure as n
from configurator.notes.words import listing
from configurator.procedures import loads
from configurator.scenario.axis.case import CarriedStop, Case
from configurator.solver.problem import Problem

_CLEARLY_ABOVE = 1.05  # a stop that raises a load by less is no news
_NOISE_NM = 1e-6


def stop_origins(problem: Problem, c: Case) -> Iterator[str]:
    """Which other joint's stop sets the torque or the tilting moment that was checked."""
    if not (passed := c.passed_stop):
        return
    parts = []
    own_stop_nm = abs(c.stop.torque) + c.carried.stop_torque_nm if c.stop else 0
    if (passed.torque_nm or 0) > _CLEARLY_ABOVE * max(own_stop_nm, c.profile.peak_torque_nm):
        parts.append(f"{n(passed.torque_nm, 3)} Nm of torque from the stop of {passed.joint}")
    tilting = max(c.carried.stop_loads, key=lambda load: load.forces.moment_nm)
    moment_nm = c.stop_forces.moment_nm
    if tilting.joint != c.duty.joint and moment_nm > max(_CLEARLY_ABOVE * c.peak_loads.moment_nm, _NOISE_NM):
        parts.append(f"{n(moment_nm, 3)} Nm of tilting moment from the stop of {tilting.joint}")
    if parts:
        yield f"The checks include {listing(parts)}."


def unchecked_stops(problem: Problem) -> list[CarriedStop]:
    """The stops of carried axes that are more than this axis was checked for, as a torque or as a tilting moment."""
    c = problem.case
    if not c.carried.carried_stops:
        return []
    torque_nm = problem.value(loads.peak_torque_nm)
    if c.stop:
        torque_nm = max(torque_nm, problem.value(loads.stop_torque_nm))
    radial_n, axial_n, moment_nm = c.peak_loads
    moment_nm += (radial_n * c.bearing.radial_arm + axial_n * c.bearing.axial_arm) / 1000
    found = []
    for stop in c.carried.carried_stops:
        # Gravity tilts an upright axis and turns a level one. Two level axes may lie either way.
        ways = {c.carried.gravity, stop.gravity}
        may_turn = ways != {"tilt", "torque"}
        may_tilt = ways != {"tilt"} and not c.bearing.external
        too_much_torque = may_turn and stop.torque_nm > torque_nm * TOLERANCE
        too_much_moment = may_tilt and stop.torque_nm > moment_nm * TOLERANCE
        if too_much_torque or too_much_moment:
            found.append(stop)
    return found
