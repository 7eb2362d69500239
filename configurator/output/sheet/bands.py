"""A duty too long to print, condensed into a few bands of torque and speed from which its sums can be redone."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from configurator.constants import BEARING_EXPONENT, Floats, Indices
from configurator.robots.rig import JointLoads, Masses
from configurator.scenario.axis.case import Case
from configurator.scenario.axis.course import Course
from configurator.scenario.axis.profile import STANDSTILL, TORQUE_STEP, Points, Profile

_TORQUE_QUANTILES = (0.25, 0.5, 0.75)
_ON_AN_EDGE = 1 + 1e-9  # a class's mean may differ from its equal samples in the last digit


class BandSamples(NamedTuple):
    """A duty's own rows, where they are still at hand, for their bearing loads."""

    time_s: Floats
    torque_nm: Floats
    speed_rpm: Floats
    loads: Mapping[str, Floats]


class Bands(NamedTuple):
    """Each holds what is at or below its two tops and in no earlier band."""

    top_nm: Floats
    top_rpm: Floats
    loads: dict[str, Floats]  # 10/3-power means by turns
    profile: Profile  # with the bands in place of the duty's points


def joint_samples(joint: JointLoads, masses_kg: Masses) -> BandSamples:
    loads = joint.channels(masses_kg)
    return BandSamples(joint.samples.duration_s, loads.pop("torque"), joint.speed_rpm, loads)


def _tops(profile: Profile) -> tuple[Floats, Floats]:
    """Rising. They are edges of a long log's classes, so that no class is split."""
    torque_nm, speed_rpm, time_share, *_ = profile.points
    peak_nm = torque_nm.max()
    order = torque_nm.argsort()
    reached = np.cumsum((torque_nm * time_share)[order])
    cuts_nm = torque_nm[order][np.searchsorted(reached, np.multiply(_TORQUE_QUANTILES, reached[-1]))]
    steps = np.floor(np.log(peak_nm / cuts_nm[cuts_nm > 0]) / np.log(TORQUE_STEP))
    speed_shares = np.array([0, *[STANDSTILL] * profile.pooled, 0.5, 1])
    return np.unique([*peak_nm / TORQUE_STEP**steps, peak_nm]), speed_shares * speed_rpm.max()


def bands_of(case: Case, samples: BandSamples | None) -> Bands:
    profile = case.profile
    torque_nm, speed_rpm, time_share, _, busy_share = profile.points
    tops_nm, tops_rpm = _tops(profile)

    def cell(torque_nm: Floats, speed_rpm: Floats) -> Indices:
        row = np.searchsorted(tops_rpm * _ON_AN_EDGE, np.abs(speed_rpm))
        column = np.searchsorted(tops_nm * _ON_AN_EDGE, np.abs(torque_nm))
        return row * len(tops_nm) + np.where(row == 0, len(tops_nm) - 1, column)  # nothing is lost at rest: one band

    cells = cell(torque_nm, speed_rpm)
    used = np.unique(cells[time_share > 0])
    member = used[:, None] == cells
    shares, turns = member @ time_share, member @ (time_share * speed_rpm)

    def rms(values: Floats) -> Floats:
        return np.asarray(np.sqrt(member @ (time_share * values**2) / shares))

    def by_turns(sums: Floats, exponent: float) -> Floats:
        return np.asarray((sums / np.where(turns > 0, turns, np.inf)) ** (1 / exponent))

    # The gear's wear goes with the cube by turns, and the motor's heat with the square by time.
    cubic_nm = np.where(turns > 0, by_turns(member @ (time_share * speed_rpm * torque_nm**3), 3), rms(torque_nm))
    acceleration = rms(case.points.acceleration_rad_s2[: len(cells)]) / case.speed_factor**2
    points = Points(cubic_nm, turns / shares, shares, acceleration, member @ busy_share)
    course = Course(profile.course.block_s @ member.T, cubic_nm, points.speed_rpm, acceleration)
    loads = {}
    if samples:
        own = cell(samples.torque_nm, samples.speed_rpm)
        weights = np.abs(samples.speed_rpm) * samples.time_s
        for name, load in samples.loads.items():
            sums = np.bincount(own, weights * np.abs(load) ** BEARING_EXPONENT, len(tops_nm) * len(tops_rpm))
            loads[name] = by_turns(sums[used] / profile.duration_s, BEARING_EXPONENT)
    return Bands(
        tops_nm[used % len(tops_nm)],
        tops_rpm[used // len(tops_nm)] * case.speed_factor,
        loads,
        replace(profile, points=points, signed_points=points._replace(torque_nm=rms(torque_nm)), course=course),
    )
