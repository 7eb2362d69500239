"""What the gear loses, and so the torque at its input and at the motor, at each point of the duty."""

from typing import NamedTuple

import numpy as np

from configurator import formulas
from configurator.axis.profile import Points
from configurator.gears.glossary import EFFICIENCY_SPEEDS_RPM
from configurator.gears.knowledge import part_load
from configurator.sizing.case import Case, played_points
from configurator.sizing.ratings import reduction
from configurator.sizing.space import Array, known_or
from configurator.sizing.view import View

PRINTED_AT_C = 20  # the ambient for which no-load torques and efficiency are given
COLD = f"the no-load torques, printed for {PRINTED_AT_C} °C, hold at the lowest ambient too"
_LEAST_EFFICIENCY = 0.1  # keeps the readings' straight continuation above zero at any speed
_FOR_RUNNING = "the starting torque stands in for the no-load running torque, which is not printed"
_FOR_STARTING = "the no-load running torque stands in for the starting torque, which is not printed"
_FOR_BOTH = "the part-load curve's loss at no load stands in for the starting and running torque, which are not printed"


def each(values: Array) -> Array:
    """Per-gear values, with room for the duty's points on a last axis."""
    return np.asarray(values)[..., None]


def operating_points(c: Case) -> Points:
    """The duty's points with every factor applied. Torque and acceleration are negative only where known to brake."""
    points = played_points(c.profile, c.speed_factor, c.acceleration_rad_s2)
    # A ramp's torque lasts up to its top speed, where the losses are highest.
    above_phases = c.max_speed_rpm > c.profile.max_speed_rpm * c.speed_factor
    ramps = above_phases | ((points.acceleration_rad_s2 != 0) & (c.profile.signed_points is None))
    if (more := ramps & (points.speed_rpm > 0) & (points.speed_rpm < c.max_speed_rpm)).any():
        at_top = (points.torque_nm[more], np.full(more.sum(), c.max_speed_rpm), np.zeros(more.sum()))
        points = Points(*map(np.append, points, (*at_top, points.acceleration_rad_s2[more])))
    torque_nm, acceleration = points.torque_nm, points.acceleration_rad_s2
    if not c.signs_known:
        torque_nm, acceleration = np.abs(torque_nm), np.abs(acceleration)
    carried_nm = each(c.torque.added_nm) * np.where(acceleration < 0, -1, 1)
    return points._replace(torque_nm=(torque_nm + carried_nm) * c.torque.factor, acceleration_rad_s2=acceleration)


def _rated_efficiency(g: View, c: Case, speed_rpm: Array) -> Array:
    if c.motor.efficiency:
        return c.motor.efficiency
    flat = g.has("efficiency")
    readings = [each(g.figure(f"efficiency_at_{rpm}_rpm", ~flat)) for rpm in EFFICIENCY_SPEEDS_RPM]
    scale = known_or(g.figure("efficiency_scale", ~flat & g.has("efficiency_scale")), 1)
    read = formulas.along_curve(each(reduction(g, c)) * speed_rpm, EFFICIENCY_SPEEDS_RPM, readings) * each(scale)
    return np.where(each(flat), each(g.figure("efficiency", flat)), np.maximum(read, _LEAST_EFFICIENCY))


def _loss_by_efficiency_nm(g: View, c: Case, torque_nm: Array, speed_rpm: Array) -> Array:
    loaded_nm = torque_nm
    if c.motor.part_load:
        curve, wave = part_load(), ~g.fact("planetary")
        g.assume(curve.assumed, wave)
        rated_nm = each(g.figure("rated_torque_nm", wave))
        with_losses_nm = formulas.torque_with_losses_nm(torque_nm, rated_nm, curve.torque_share, curve.factor)
        loaded_nm = np.where(each(wave), with_losses_nm, torque_nm)
    return (loaded_nm / _rated_efficiency(g, c, speed_rpm) - torque_nm) / each(reduction(g, c))


def _at_least_no_load(g: View, c: Case, loss_nm: Array, name: str, stand_in: str, reason: str) -> Array:
    """The loss, but never less than the printed torque `name`. Its evidence counts only where it governs."""
    curve, printed, other = part_load(), g.has(name), g.has(stand_in)
    by_curve_nm = formulas.torque_with_losses_nm(0, g.peek("rated_torque_nm"), curve.torque_share, curve.factor)
    floor_nm = known_or(g.peek(name), known_or(g.peek(stand_in), by_curve_nm / reduction(g, c)))
    governs = ~(loss_nm >= each(floor_nm)).all(-1)
    g.figure(name, governs & printed)
    g.figure(stand_in, governs & ~printed & other)
    g.assume(reason, governs & ~printed & other)
    g.figure("rated_torque_nm", governs & ~printed & ~other)
    g.assume(_FOR_BOTH, governs & ~printed & ~other)
    return np.maximum(loss_nm, each(floor_nm))


def running_loss_nm(g: View, c: Case, torque_nm: Array, speed_rpm: Array) -> Array:
    """The torque lost at the input. Standing still loses nothing."""
    loss_nm = np.where(speed_rpm > 0, _loss_by_efficiency_nm(g, c, np.abs(torque_nm), speed_rpm), np.inf)
    loss_nm = _at_least_no_load(g, c, loss_nm, "running_torque_nm", "starting_torque_nm", _FOR_RUNNING)
    return np.where(speed_rpm > 0, loss_nm, 0)


class InputTorque(NamedTuple):
    """At the gear's input, for each point, without inertia."""

    points: Points
    load_nm: Array
    loss_nm: Array


def input_torque(g: View, c: Case, *, starting: bool = False) -> InputTorque:
    """With `starting`, the loss is what a peak has to cover: any point may be the one that starts the gear."""
    points = operating_points(c)
    loss_nm = running_loss_nm(g, c, points.torque_nm, points.speed_rpm)
    if starting:
        loss_nm = _at_least_no_load(g, c, loss_nm, "starting_torque_nm", "running_torque_nm", _FOR_STARTING)
    return InputTorque(points, points.torque_nm / each(reduction(g, c)), loss_nm)


def heat_loss_w(g: View, c: Case) -> Array:
    points, _, loss_nm = input_torque(g, c)
    return loss_nm @ (points.speed_rpm * points.time_share) * reduction(g, c) * formulas.RAD_S_PER_RPM
