"""Cautions about a duty, whichever gear is chosen: what no rule sees, and where it contradicts itself."""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.constants import TOLERANCE
from configurator.notes.words import figure as n
from configurator.notes.words import listing
from configurator.procedures import bearing
from configurator.procedures.no_load import PRINTED_AT_C
from configurator.results.describe.stop_cautions import stop_origins, unchecked_stops
from configurator.scenario.axis.case import Case
from configurator.solver.problem import Problem

_FAR_ABOVE = 1.5  # figures that differ by less may both be fair estimates
LEAST_SHARE_OF_A_LOG = 0.05  # a log passes through every speed; only lingering matters
_ROUNDING = 1.01
_MOTORS_RATED_UP_TO_C = 40  # the top of the default ambient


class Doubt(NamedTuple):
    """A sign that the real load is above the one that was checked."""

    reservation: str
    warning: str


def duty_cautions(problem: Problem) -> Iterator[str]:
    for cautions in (_factors, _standstill, _bearing, _motor, stop_origins):
        yield from cautions(problem, problem.case)
    yield from (doubt.warning for doubt in doubts(problem))


def _factors(problem: Problem, c: Case) -> Iterator[str]:
    duty = c.scenario.duty
    for name, what in (("service_factor", "torques"), ("speed_factor", "speeds")):
        if (factor := getattr(duty, name)) < 1:
            yield f"duty.{name} is {n(factor)}, so the {what} that were checked are below those that you gave."
    if duty.speed_factor != 1:
        if not duty.move:
            yield (
                "duty.speed_factor leaves the torques as given, since their inertial share is not known. That share"
                f" would change {n(duty.speed_factor**2)}-fold."
            )
        if duty.emergency_stop:
            yield "duty.speed_factor changes the stop's speed, but leaves the torque that you gave for it."
    if duty.service_factor > 1 and problem.value(bearing.loaded):
        yield "duty.service_factor does not raise bearing loads. Use bearing.load_factor and bearing.static_safety."
    if duty.max_speed and abs(duty.max_speed) * duty.speed_factor * TOLERANCE < c.max_speed_rpm:
        yield f"duty.max_speed is below the duty's own {n(c.max_speed_rpm / duty.speed_factor)} rpm, which is used."


def _standstill(problem: Problem, c: Case) -> Iterator[str]:
    if not c.average_speed_rpm:
        yield (
            "The duty never moves, so no life is used up. The torque that it holds for a second or more is held to the"
            " average torque limit, which is this program's own cautious reading."
        )


def doubts(problem: Problem) -> Iterator[Doubt]:
    c, duty = problem.case, problem.case.duty
    inertia_kgm2, factor = duty.total_inertia_kgm2, max(duty.service_factor, 1)
    known = inertia_kgm2 and not duty.joint  # a robot's torques come from its inertias
    acceleration = max(c.profile.slope_rad_s2 * c.speed_factor**2, c.peak_acceleration_rad_s2) if known else 0
    if (needed_nm := inertia_kgm2 * acceleration) > _FAR_ABOVE * c.profile.peak_torque_nm * factor:
        yield Doubt(
            "the inertia takes more torque than is given",
            f"The duty contradicts load_inertia: accelerating {n(inertia_kgm2)} kgm2 at {n(acceleration)} rad/s2 takes"
            f" {n(needed_nm)} Nm, but no torque above {n(c.profile.peak_torque_nm)} Nm is given. Only the torques given"
            " were checked.",
        )
    if c.stop and c.stop_deceleration_rad_s2:
        weight_nm = c.profile.points.torque_nm[-1] if duty.move else 0
        needed_nm, given_nm = inertia_kgm2 * c.stop_deceleration_rad_s2 + weight_nm, abs(c.stop.torque)
        if needed_nm > _ROUNDING * given_nm * factor:
            yield Doubt(
                "the stop takes more torque than is given",
                f"Stopping {n(inertia_kgm2)} kgm2 of load inertia from {n(c.stop_speed_rpm)} rpm in {n(c.stop.time)}"
                f" s takes {n(needed_nm)} Nm, but the emergency stop gives {n(given_nm)} Nm. Only that was checked.",
            )
    unused = [name for name in ("tilt", "bearing_life") if getattr(c.require, name) is not None]
    if unused and not problem.value(bearing.loaded):
        cause = "bearing.external is true" if c.bearing.external else "no bearing load is given"
        yield Doubt(
            f"{listing(name.replace('_', ' ') for name in unused)} not verified",
            f"{listing(f'require.{name}' for name in unused)} had nothing to check, since {cause}.",
        )
    if unchecked := unchecked_stops(problem):
        stops = listing(f"{stop.axis} ({n(stop.torque_nm)} Nm)" for stop in unchecked)
        yield Doubt(
            "the stop of a carried axis is not among its loads",
            f"The emergency stop of {stops} also loads this axis: as a torque if the axes are parallel, and as a"
            " tilting moment if they cross. The file does not say which, so give it here as duty.emergency_stop or"
            " bearing.moment, or size the machine from a robot's model.",
        )
    if c.profile.payload.mass_kg and any(c.peak_loads):
        radial_n, axial_n, moment_nm = c.peak_loads
        given = radial_n, axial_n, moment_nm + (radial_n * c.bearing.radial_arm + axial_n * c.bearing.axial_arm) / 1000
        if any(problem.value(own) > _ROUNDING * got for own, got in zip(bearing.of_payload, given, strict=True)):
            yield Doubt(
                "the bearing loads given are below the payload's",
                "The loads under bearing are taken as the whole, but are below the payload's own"
                f" {bearing.of_payload.said(problem.scope)}. Raise them, or remove them to have the payload's checked.",
            )


def _bearing(problem: Problem, c: Case) -> Iterator[str]:
    if not problem.value(bearing.loaded):
        return
    if c.profile.payload.mass_kg and not any(c.peak_loads):
        yield f"The payload loads the output bearing with {bearing.of_payload.said(problem.scope)}."
    swing_rpm, duty_rpm = problem.value(bearing.speed_rpm), c.average_speed_rpm
    if c.bearing.swing and max(swing_rpm, duty_rpm) > _FAR_ABOVE * min(swing_rpm, duty_rpm):
        yield (
            f"bearing.swing comes to {n(swing_rpm)} rpm on average, and the duty to {n(duty_rpm)} rpm. The bearing's"
            " life rests on the first and the gear's on the second, so correct one of them."
        )


def _motor(problem: Problem, c: Case) -> Iterator[str]:
    motors = problem.space.motors
    torque_checked = c.motor.rated_torque or c.motor.peak_torque or c.motor.curve or c.motor.supply_voltage or motors
    if torque_checked:
        if not c.points.acceleration_rad_s2.any():
            yield (
                "No acceleration is known, so the motor torque leaves out the inertia of gear and rotor. Give"
                " duty.acceleration."
            )
        elif not (c.motor.rotor_inertia or (motors and all(motor.rotor_inertia for motor in motors))):
            yield "Where a rotor's inertia is not given, the motor torque leaves it out."
        if not (c.environment.ambient_is_stated or c.environment.lubricant_temperature):
            yield (
                f"The motor's torque is that at {n(PRINTED_AT_C)} °C, and a cold start was not checked. Give"
                " environment.ambient, since cold grease takes far more torque."
            )
    rated = c.motor.rated_torque or motors
    derated = c.motor.rated_ambient is not None or (motors and all(it.rated_ambient is not None for it in motors))
    if rated and not derated and (hot_c := c.environment.ambient[1]) > _MOTORS_RATED_UP_TO_C:
        yield (
            f"A motor's rated torque is taken as given, though the ambient reaches {n(hot_c)} °C. Give its"
            " rated_ambient and winding_temperature to have it lowered."
        )
    if c.motor.pre_ratio != 1:
        yield (
            "The belt or gear stage ahead of the gear pulls sideways on its input shaft, which is not checked. Give"
            " that shaft bearings of its own. The stage's own losses and inertia are left out."
        )
