"""A cycle of waypoints. Each leg goes from rest to rest on s = 10 u^3 - 15 u^4 + 6 u^5."""

import math
from collections.abc import Iterator

import numpy as np

from configurator.constants import Floats
from configurator.files.source import Origin
from configurator.notes.message import Amount, Key, Message
from configurator.notes.note import Note, warning
from configurator.notes.words import listing
from configurator.robots.file import Motion, Waypoint
from configurator.robots.samples import Samples, by_joint, durations_s
from configurator.robots.tree import Tree

_KEY = "robot.motion"
_TOP_SPEED, _TOP_ACCELERATION = 15 / 8, 10 / math.sqrt(3)  # of s, with u from 0 to 1
_LEAST_STEPS, _MOST_STEPS, _STEPS_A_RAD = 100, 2000, 60  # peaks then come within 0.05 %
_SLACK = 1e-4  # a limit in rad seldom is a round number of degrees


def poses_of(waypoints: list[Waypoint], tree: Tree, origin: Origin) -> Iterator[Floats]:
    pose = np.zeros(len(tree.free))
    matrix, offsets = tree.coupling
    for index, waypoint in enumerate(waypoints):
        key = f"{_KEY}.waypoints.{index}.at"
        if not isinstance(waypoint.at, dict | list | tuple) and len(pose) > 1:
            raise origin.error("give positions by joint name, or as a list in the model's order.", key)
        given = by_joint(waypoint.at, tree, "", origin, key)
        pose = np.where(np.isnan(given), pose, given)
        for joint, position in zip(tree.moving, matrix @ pose + offsets, strict=True):
            if not joint.mimic and not joint.lower - _SLACK <= position <= joint.upper + _SLACK:
                problem = Message(
                    "{joint} is at {position}, but moves only from {range}. Move it inside.",
                    joint=joint.name,
                    position=joint.amount(position),
                    range=joint.range_in_words,
                )
                raise origin.error(problem, key)
        yield pose


def _shortest_s(way: Floats, speeds: Floats, accelerations: Floats, tree: Tree, origin: Origin, key: str) -> float:
    times_s = np.fmax(_TOP_SPEED * way / speeds, np.sqrt(_TOP_ACCELERATION * way / accelerations))
    free = [joint.name for joint, far, time_s in zip(tree.free, way, times_s, strict=True) if far and not time_s]
    if free:
        template = "nothing limits the speed of {joints}. Give this leg a time, or {key}."
        problem = Message(template, joints=listing(free), key=Key(f"{_KEY}.speed"))
        raise origin.error(problem, key)
    return float(times_s.max(initial=0))


def _holding(waypoints: list[Waypoint]) -> list[bool]:
    """Whether the payload is held on the way to each waypoint, and after the last."""
    first = next((waypoint.payload for waypoint in waypoints if waypoint.payload is not None), False)
    held = [not first]
    for waypoint in waypoints:
        held.append(held[-1] if waypoint.payload is None else waypoint.payload)
    return held


def waypoint_samples(motion: Motion, tree: Tree, origin: Origin) -> Samples:
    waypoints = motion.waypoints or []
    if waypoints[0].time is not None:
        raise origin.error("no leg leads to the first waypoint. Remove its time.", f"{_KEY}.waypoints.0.time")
    limits = np.array([joint.max_speed for joint in tree.free])
    speeds = np.fmin(by_joint(motion.speed, tree, "/s", origin, f"{_KEY}.speed"), limits)
    accelerations = by_joint(motion.acceleration, tree, "/s2", origin, f"{_KEY}.acceleration")
    poses = list(poses_of(waypoints, tree, origin))
    held = _holding(waypoints)
    parts = []
    now_s = 0.0
    for index, (waypoint, pose) in enumerate(zip(waypoints, poses, strict=True)):
        step = pose - poses[max(index - 1, 0)]
        key = f"{_KEY}.waypoints.{index}"
        if time_s := (waypoint.time or _shortest_s(np.abs(step), speeds, accelerations, tree, origin, key)):
            time_s /= motion.speed_factor
            steps = 2 * round(np.clip(_STEPS_A_RAD * np.abs(step).max(initial=0), _LEAST_STEPS, _MOST_STEPS) / 2)
            u = np.linspace(0, 1, steps + 1)
            way = step[:, None]
            left = 1 - u**3 * (10 - 15 * u + 6 * u**2)
            speed, acceleration = 30 * (u * (1 - u)) ** 2 / time_s, 60 * u * (1 - u) * (1 - 2 * u) / time_s**2
            parts.append(
                (
                    now_s + time_s * u,
                    pose[:, None] - way * left,
                    way * speed,
                    way * acceleration,
                    [held[index]] * len(u),
                )
            )
            now_s += time_s
        still = np.zeros((len(pose), 2))
        parts.append(
            (now_s + np.array([0, waypoint.dwell]), pose[:, None] + still, still, still, held[index : index + 2])
        )
        now_s += waypoint.dwell
    if not now_s:
        raise origin.error("the cycle takes no time. Add a waypoint to move to, or a dwell.", f"{_KEY}.waypoints")
    times_s, position, speed, acceleration, holding = (
        np.concatenate(column, -1) for column in zip(*parts, strict=True)
    )
    notes = tuple(_notes(motion, poses, now_s))
    return Samples(times_s, durations_s(times_s), position, speed, acceleration, holding.astype(float), notes)


def _notes(motion: Motion, poses: list[Floats], cycle_s: float) -> Iterator[Note]:
    legs = (motion.waypoints or [])[1:]
    if any(waypoint.time is None for waypoint in legs):
        yield warning(
            "legs_at_the_limits",
            "Legs without a time are as short as the limits allow; the cycle takes {cycle}.{unlimited}",
            cycle=Amount(cycle_s, "s"),
            unlimited=" No acceleration is given, so short legs are very hard." if motion.acceleration is None else "",
        )
    if not np.allclose(poses[0], poses[-1], atol=_SLACK):
        yield warning("cycle_not_closed", "The last waypoint is not the first, and no leg back is added.")
