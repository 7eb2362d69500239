"""A point-to-point move as a duty. Its ramps, signs and payload are known, which those of phases and logs are not."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from configurator.constants import GRAVITY_M_S2, RAD_S_PER_RPM
from configurator.notes.message import Amount
from configurator.notes.note import Note, warning
from configurator.scenario.axis.course import Course
from configurator.scenario.axis.duty import Move
from configurator.scenario.axis.file import Scenario
from configurator.scenario.axis.profile import Masses, Points, Profile, Trace, reduce_duty

# (share of the top speed, share of the time) along a ramp: Gauss's three points, and the top, which lasts no time.
_ALONG_A_RAMP = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18), (1, 0))


def move_phases(move: Move, scenario: Scenario) -> list[dict[str, Any]]:
    """Accelerate, cruise, brake and dwell, played at the duty's speed factor."""
    faster = scenario.duty.speed_factor
    ramp_s = move.ramp or move.time / 3
    top_rad_s = faster * math.radians(abs(move.angle)) / (move.time - ramp_s)
    top_rpm, acceleration = top_rad_s / RAD_S_PER_RPM, faster * top_rad_s / ramp_s
    gravity_nm = _gravity_nm(move, scenario)
    steady_nm, inertial_nm = gravity_nm + abs(move.friction), scenario.duty.total_inertia_kgm2 * acceleration
    phases = [
        ("accelerate", steady_nm + inertial_nm, top_rpm / 2, ramp_s / faster, acceleration),
        ("cruise", steady_nm, top_rpm, max(0, move.time - 2 * ramp_s) / faster, 0),
        ("brake", steady_nm - inertial_nm, top_rpm / 2, ramp_s / faster, -acceleration),
        ("dwell", gravity_nm, 0, move.dwell / faster, 0),
    ]
    return [dict(zip(("name", "torque", "speed", "time", "acceleration"), phase, strict=True)) for phase in phases]


def _gravity_nm(move: Move, scenario: Scenario) -> float:
    """A horizontal axis lifts its payload with the arm level, which is the worst case."""
    lifts = move.payload and scenario.mounting.orientation == "horizontal"
    return move.payload.mass * GRAVITY_M_S2 * move.payload.arm / 1000 if move.payload and lifts else 0


def _notes(move: Move, scenario: Scenario) -> tuple[Note, ...]:
    notes = []
    if not move.ramp:
        template = "No ramp is given, so each takes a third of the move, {ramp}."
        notes.append(warning("default_ramp", template, ramp=Amount(move.time / 3, "s")))
    gravity_nm = _gravity_nm(move, scenario)
    if gravity_nm:
        template = "The payload is lifted with the arm level, which takes {torque}."
        notes.append(warning("payload_lifted_level", template, torque=Amount(gravity_nm, "Nm")))
    return tuple(notes)


def move_profile(move: Move, scenario: Scenario) -> Profile:
    phases = move_phases(move, scenario)
    torque_nm, speed_rpm, time_s, acceleration = (
        np.array([phase[name] for phase in phases], float) for name in ("torque", "speed", "time", "acceleration")
    )
    top_rpm = speed_rpm[1]
    duration_s = time_s.sum()
    edges_s = np.concatenate(([0], np.cumsum(time_s))).repeat(2)[1:-1]
    trace = Trace(edges_s, torque_nm.repeat(2), top_rpm * np.array([0, 1, 1, 1, 1, 0, 0, 0]))
    profile = reduce_duty(
        time_s, torque_nm, speed_rpm, {"acceleration": acceleration}, trace=trace, notes=_notes(move, scenario)
    )
    shares, busy = profile.points.time_share, profile.points.busy_share
    signed = [
        (torque_nm[phase], top_rpm * speed, shares[phase] * share, acceleration[phase], busy[phase] * share)
        for phase, steps in enumerate((_ALONG_A_RAMP, [(1, 1)], _ALONG_A_RAMP[::-1], [(0, 1)]))
        for speed, share in steps
    ]
    points = Points(*map(np.array, zip(*signed, strict=True)))
    payload = move.payload
    block_s = np.diag(points.time_share * duration_s)
    return replace(
        profile,
        speeds=(speed_rpm[1:2], time_s[1:2] / duration_s),  # a ramp lingers at no speed
        signed_points=points,
        course=Course(block_s, points.torque_nm, points.speed_rpm, points.acceleration_rad_s2),
        payload=Masses(payload.mass, payload.mass * payload.arm / 1000) if payload else Masses(),
    )
