"""A scenario as the rules see it: plain numbers, with the factors and any carried mass applied."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from configurator import formulas
from configurator.axis.profile import Points, Profile
from configurator.axis.scenario import Bearing, Environment, Motor, Require, Scenario
from configurator.formulas import Value
from configurator.gears.knowledge import applications
from configurator.sizing.bearing_loads import BearingLoads, given_loads, loads_of_masses, sideways_per_kgm


class Carried(NamedTuple):
    """What the gears further out in a machine add to an axis."""

    torque_nm: Value = 0.0
    inertia_kgm2: Value = 0.0
    stop_torque_nm: Value = 0.0
    mass_kg: Value = 0.0
    lever_kgm: Value = 0.0  # sum of m r
    acceleration_rad_s2: float | None = None  # the axis's peak, as its file gives it
    gravity: str = "none"


class Torque(NamedTuple):
    """The output torque: each phase's size plus `added_nm`, times `factor`."""

    profile: Profile
    factor: float
    added_nm: Value

    @property
    def peak_nm(self) -> Value:
        return (self.profile.peak_torque_nm + self.added_nm) * self.factor

    @property
    def of_points_nm(self) -> Value:
        return (self.profile.points.torque_nm + np.expand_dims(self.added_nm, -1)) * self.factor

    def average_nm(self, exponent: Value = 3) -> Value:
        cubic_nm = formulas.shifted_cubic_mean(self.profile.torque_moments, self.added_nm) * self.factor
        if not self.profile.average_speed_rpm or (other := exponent != 3) is False:
            return cubic_nm
        turns = self.profile.points.speed_rpm * self.profile.points.time_share
        exact, cubic = (formulas.power_mean(self.of_points_nm, turns, power) for power in (exponent, 3))
        # The ratio of the two means corrects for a log's pooling; for phases it changes nothing.
        return np.where(other & (cubic > 0), cubic_nm * exact / np.where(cubic > 0, cubic, 1), cubic_nm)


class Stop(NamedTuple):
    speed_rpm: float
    time_s: float
    number: int


@dataclass(frozen=True)
class Case:
    """Rules read only these fields, so a changed scenario shows which rules have to be evaluated again."""

    scenario: Scenario  # for declarative rules
    profile: Profile
    duty_key: str
    torque: Torque
    speed_factor: float  # on the profile's speeds; a move's profile has it already
    max_speed_rpm: float
    average_speed_rpm: float
    stop_torque_nm: Value | None
    stop: Stop | None
    stop_deceleration_rad_s2: float | None  # known only if the stop has a time
    inertia_kgm2: Value
    acceleration_rad_s2: float | None  # for moving phases that give none
    peak_acceleration_rad_s2: float
    signs_known: bool  # whether it is known where the motor brakes
    extra_ratio: int  # 1 with the circular spline as output
    loads: BearingLoads | None  # None if the gear's own bearing has nothing to carry
    loads_anywhere: BearingLoads  # whichever bearing carries them
    payload_loads: BearingLoads | None
    carried_loads: BearingLoads | None
    carried_weight_nm: Value
    needs_bearing: bool  # the scenario puts loads on the gear's bearing; a payload's alone leave a component set open
    bearing_speed_rpm: float
    life: tuple[str, float] | None  # the key, and the hours asked
    bearing_life: tuple[str, float] | None
    resonance: tuple[str, float] | None
    require: Require
    bearing: Bearing
    environment: Environment
    motor: Motor
    evidence: str


def played_points(profile: Profile, speed_factor: float, acceleration_rad_s2: float | None) -> Points:
    """The duty's finest points at their real speeds, each with an acceleration: its own, or else the axis's peak."""
    points = profile.signed_points or profile.points
    otherwise = np.where(points.speed_rpm > 0, acceleration_rad_s2 or 0, 0)
    own = points.acceleration_rad_s2 * speed_factor**2
    return points._replace(
        speed_rpm=points.speed_rpm * speed_factor, acceleration_rad_s2=np.where(np.isnan(own), otherwise, own)
    )


def _asked(require: Require) -> tuple[tuple[str, float] | None, ...]:
    """The life, the bearing life and the resonance, each with the key that asks for it."""
    life = bearing_life = resonance = None
    if require.life:
        life = bearing_life = ("require.life", require.life)
    elif require.life_l50:
        life, bearing_life = ("require.life_l50", require.life_l50), ("require.life_l50", require.life_l50 / 5)
    if require.bearing_life:
        bearing_life = ("require.bearing_life", require.bearing_life)
    if require.resonance:
        resonance = ("require.resonance", require.resonance)
    elif require.application:
        resonance = ("require.application", applications().resonance_hz[require.application])
    return life, bearing_life, resonance


def make_case(scenario: Scenario, profile: Profile, carried: Carried) -> Case:
    duty, bearing, faster = scenario.duty, scenario.bearing, scenario.duty.speed_factor
    on_profile = 1 if duty.move else faster
    max_rpm = max(profile.max_speed_rpm * on_profile, abs(duty.max_speed or 0) * faster)
    average_rpm = profile.average_speed_rpm * on_profile
    emergency, stop, deceleration = duty.emergency_stop, None, None
    if emergency and emergency.time is not None:
        speed_rpm = max_rpm if emergency.speed is None else abs(emergency.speed) * faster
        stop = Stop(speed_rpm, emergency.time, 1 if emergency.count is None else emergency.count)
        deceleration = speed_rpm * formulas.RAD_S_PER_RPM / emergency.time if emergency.time else None
    stated = [abs(value) * faster**2 for value in (duty.acceleration, carried.acceleration_rad_s2) if value is not None]
    acceleration = max(stated, default=None)
    peak_acceleration = max(
        acceleration or 0, np.fmax.reduce(profile.points.acceleration_rad_s2, initial=0) * on_profile**2
    )

    def loads_of(mass_kg: Value, lever_kgm: Value, gravity: str) -> BearingLoads | None:
        if not np.any(mass_kg):
            return None
        hardest = max(peak_acceleration, deceleration or 0)
        sideways = sideways_per_kgm(played_points(profile, on_profile, acceleration), max_rpm, hardest)
        return loads_of_masses(mass_kg, lever_kgm, gravity, sideways)

    loads = given_loads(bearing, profile)
    is_given = loads.peak.any()
    payload_loads = loads_of(*profile.payload, "torque" if scenario.mounting.orientation == "horizontal" else "tilt")
    carried_loads = loads_of(carried.mass_kg, carried.lever_kgm, carried.gravity)
    for more in filter(None, (None if is_given else payload_loads, carried_loads)):
        loads = loads.plus(more)
    life, bearing_life, resonance = _asked(scenario.require)
    swing = bearing.swing
    return Case(
        scenario=scenario,
        profile=profile,
        duty_key=f"duty.{duty.source}",
        torque=Torque(profile, duty.service_factor, carried.torque_nm),
        speed_factor=on_profile,
        max_speed_rpm=max_rpm,
        average_speed_rpm=average_rpm,
        stop_torque_nm=(abs(emergency.torque) + carried.stop_torque_nm) * duty.service_factor if emergency else None,
        stop=stop,
        stop_deceleration_rad_s2=deceleration,
        inertia_kgm2=duty.total_inertia_kgm2 + carried.inertia_kgm2,
        acceleration_rad_s2=acceleration,
        peak_acceleration_rad_s2=float(peak_acceleration),
        # A carried weight may pull either way, so with one the motor gets no help.
        signs_known=profile.signed_points is not None and carried.gravity != "torque",
        extra_ratio=int(scenario.mounting.output == "circular_spline"),
        loads=loads if loads.peak.any() and not bearing.external else None,
        loads_anywhere=loads,
        payload_loads=payload_loads,
        carried_loads=carried_loads,
        carried_weight_nm=formulas.GRAVITY_M_S2 * carried.lever_kgm if carried.gravity == "torque" else 0,
        needs_bearing=not bearing.external and (is_given or bool(carried_loads and carried.gravity == "tilt")),
        bearing_speed_rpm=formulas.swing_speed_rpm(swing.angle, swing.per_minute * faster) if swing else average_rpm,
        life=life,
        bearing_life=bearing_life,
        resonance=resonance,
        require=scenario.require,
        bearing=bearing,
        environment=scenario.environment,
        motor=scenario.motor,
        evidence=scenario.evidence,
    )
