"""A scenario as the rules see it: plain numbers, with the factors and any carried mass applied."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from configurator import formulas
from configurator.axis.profile import Load, Profile
from configurator.axis.scenario import Bearing, Environment, Motor, Require, Scenario
from configurator.formulas import Value
from configurator.gears.knowledge import applications


class Carried(NamedTuple):
    """What the gears further out in a machine add to an axis."""

    torque_nm: Value = 0.0
    inertia_kgm2: Value = 0.0
    moment_nm: Value = 0.0
    acceleration_rad_s2: float | None = None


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


class BearingLoads(NamedTuple):
    radial_n: float
    axial_n: float
    moment_nm: Value
    average_radial_n: float
    average_axial_n: float
    average_moment_nm: Value
    radial_arm_mm: float
    axial_arm_mm: float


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
    speed_factor: float
    max_speed_rpm: float
    average_speed_rpm: float
    stop_torque_nm: float | None
    stop: Stop | None
    inertia_kgm2: Value
    acceleration_rad_s2: float | None
    extra_ratio: int  # 1 with the circular spline as output
    loads: BearingLoads | None
    bearing_speed_rpm: float
    life: tuple[str, float] | None  # the key, and the hours asked
    bearing_life: tuple[str, float] | None
    resonance: tuple[str, float] | None
    require: Require
    bearing: Bearing
    environment: Environment
    motor: Motor
    evidence: str


def _load(given: Load, default: float, moves: bool) -> tuple[float, float]:
    """The peak and the 10/3-power mean of a load that phases may give and `default` fills in."""
    default = abs(default)
    peak = max(given.peak, default)
    if not moves:
        return peak, peak
    rest = max(0.0, 1 - given.share)
    return peak, (given.mean_power + rest * default**formulas.BEARING_EXPONENT) ** (1 / formulas.BEARING_EXPONENT)


def _bearing_loads(scenario: Scenario, profile: Profile, added_nm: Value) -> BearingLoads | None:
    bearing = scenario.bearing
    if bearing.external:
        return None
    (radial, mean_radial), (axial, mean_axial), (moment, mean_moment) = (
        _load(profile.loads.get(name, Load()), getattr(bearing, name), profile.average_speed_rpm > 0)
        for name in ("radial", "axial", "moment")
    )
    if not (radial or axial or moment or isinstance(added_nm, np.ndarray) or added_nm):
        return None
    arms = bearing.radial_arm, bearing.axial_arm
    return BearingLoads(radial, axial, moment + added_nm, mean_radial, mean_axial, mean_moment + added_nm, *arms)


def make_case(scenario: Scenario, profile: Profile, carried: Carried) -> Case:
    duty, require, swing = scenario.duty, scenario.require, scenario.bearing.swing
    max_rpm = max(profile.max_speed_rpm, abs(duty.max_speed or 0)) * duty.speed_factor
    average_rpm = profile.average_speed_rpm * duty.speed_factor
    emergency, stop = duty.emergency_stop, None
    if emergency and emergency.time is not None:
        speed_rpm = max_rpm if emergency.speed is None else abs(emergency.speed) * duty.speed_factor
        stop = Stop(speed_rpm, emergency.time, 1 if emergency.count is None else emergency.count)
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
    accelerations = [math.fabs(a) for a in (duty.acceleration, carried.acceleration_rad_s2) if a is not None]
    return Case(
        scenario=scenario,
        profile=profile,
        duty_key=f"duty.{duty.source}",
        torque=Torque(profile, duty.service_factor, carried.torque_nm),
        speed_factor=duty.speed_factor,
        max_speed_rpm=max_rpm,
        average_speed_rpm=average_rpm,
        stop_torque_nm=abs(emergency.torque) * duty.service_factor if emergency else None,
        stop=stop,
        inertia_kgm2=duty.total_inertia_kgm2 + carried.inertia_kgm2,
        acceleration_rad_s2=max(accelerations, default=None),
        extra_ratio=int(scenario.mounting.output == "circular_spline"),
        loads=_bearing_loads(scenario, profile, carried.moment_nm),
        bearing_speed_rpm=formulas.swing_speed_rpm(swing.angle, swing.per_minute * duty.speed_factor)
        if swing
        else average_rpm,
        life=life,
        bearing_life=bearing_life,
        resonance=resonance,
        require=require,
        bearing=scenario.bearing,
        environment=scenario.environment,
        motor=scenario.motor,
        evidence=scenario.evidence,
    )
