"""What the output bearing carries: the loads that a scenario gives, and those of a payload and of carried gears."""

import math
from typing import NamedTuple

import numpy as np

from configurator.axis.profile import LOAD_CHANNELS, Load, Points, Profile
from configurator.axis.scenario import Bearing
from configurator.formulas import BEARING_EXPONENT, GRAVITY_M_S2, RAD_S_PER_RPM, Value


class Forces(NamedTuple):
    radial_n: Value = 0.0
    axial_n: Value = 0.0
    moment_nm: Value = 0.0  # on top of what the forces cause
    off_axis_n: float = 0.0  # the part of the axial force that acts at the axial arm

    def plus(self, other: "Forces") -> "Forces":
        return Forces(*(own + added for own, added in zip(self, other, strict=True)))

    def any(self) -> bool:
        return any(isinstance(part, np.ndarray) or part for part in self)


class BearingLoads(NamedTuple):
    peak: Forces
    average: Forces  # 10/3-power means, weighted by turns
    radial_arm_mm: float = 0
    axial_arm_mm: float = 0

    def plus(self, other: "BearingLoads") -> "BearingLoads":
        """The sum of two means is never below the mean of the sums."""
        return self._replace(peak=self.peak.plus(other.peak), average=self.average.plus(other.average))


def _peak_and_mean(given: Load, default: float, moves: bool) -> tuple[float, float]:
    """Of a load that phases may give and `default` fills in."""
    default = abs(default)
    peak = max(given.peak, default)
    if not moves:
        return peak, peak
    rest = max(0.0, 1 - given.share)
    return peak, (given.mean_power + rest * default**BEARING_EXPONENT) ** (1 / BEARING_EXPONENT)


def given_loads(bearing: Bearing, profile: Profile) -> BearingLoads:
    peak, average = zip(
        *(
            _peak_and_mean(profile.loads.get(name, Load()), getattr(bearing, name), profile.average_speed_rpm > 0)
            for name in LOAD_CHANNELS
        ),
        strict=True,
    )
    return BearingLoads(
        Forces._make([*peak, peak[1]]), Forces._make([*average, average[1]]), bearing.radial_arm, bearing.axial_arm
    )


def sideways_per_kgm(points: Points, top_rpm: float, hardest_rad_s2: float) -> tuple[float, float]:
    """The peak and the mean of √(ω⁴ + α²): centrifugal and tangential force stand at right angles."""
    peak = math.hypot((top_rpm * RAD_S_PER_RPM) ** 2, hardest_rad_s2)
    turns = points.speed_rpm * points.time_share
    if not turns.any():
        return peak, peak
    each = np.hypot((points.speed_rpm * RAD_S_PER_RPM) ** 2, points.acceleration_rad_s2)
    return peak, float(np.average(each**BEARING_EXPONENT, weights=turns) ** (1 / BEARING_EXPONENT))


def loads_of_masses(mass_kg: Value, lever_kgm: Value, gravity: str, sideways: tuple[float, float]) -> BearingLoads:
    """`gravity` is torque on a horizontal axis, tilt on a vertical one, or none."""
    weight_n = GRAVITY_M_S2 * mass_kg
    weight = {
        "torque": Forces(radial_n=weight_n),
        "tilt": Forces(axial_n=weight_n, moment_nm=GRAVITY_M_S2 * lever_kgm),
        "none": Forces(),
    }[gravity]
    peak, average = (weight.plus(Forces(radial_n=lever_kgm * per_kgm)) for per_kgm in sideways)
    return BearingLoads(peak, average)
