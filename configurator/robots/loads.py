"""The loads on each joint of a robot, and how they change with the mass of the drives further out."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from configurator.axis.profile import Profile, reduce_duty, thinned
from configurator.constants import RAD_S_PER_RPM, Floats
from configurator.files.source import Origin
from configurator.robots.dynamics import AXIAL, MOMENT, RADIAL, TORQUE, Dynamics, Share
from configurator.robots.file import Robot
from configurator.robots.reading import read_model
from configurator.robots.samples import Samples
from configurator.robots.tree import Link, Tree
from configurator.robots.waypoints import waypoint_samples
from configurator.words import figure, listing, quoted, suggestion

CHANNELS = {"torque": TORQUE, "radial": RADIAL, "axial": AXIAL, "moment": MOMENT}
Masses = Mapping[str, float]


def _size(rows: Floats) -> Floats:
    return np.asarray(np.sqrt((rows * rows).sum(0)))


@dataclass(frozen=True, eq=False)
class JointLoads:
    samples: Samples
    speed_rpm: Floats
    acceleration_rad_s2: Floats
    own: Share
    per_kg: dict[str, Share]  # of the drives that it carries

    def wrench(self, masses_kg: Masses) -> Floats:
        return sum((share.wrench * masses_kg.get(name, 0) for name, share in self.per_kg.items()), self.own.wrench)

    def inertia_kgm2(self, masses_kg: Masses) -> float:
        """The largest over the cycle."""
        added = (share.inertia_kgm2 * masses_kg.get(name, 0) for name, share in self.per_kg.items())
        return float(sum(added, self.own.inertia_kgm2).max())

    def channels(self, low: Masses, high: Masses | None = None) -> dict[str, Floats]:
        """Each load at each sample. With `high`, the least that it can be while each mass lies between the two.

        A heavier drive may counterbalance. No vector is shorter than its part along some direction, and that part is
        linear in the masses, so its least is at an end of each one's range.
        """
        wrench = self.wrench(low)
        spans = {name: high[name] - low[name] for name in self.per_kg if high and high.get(name, 0) > low.get(name, 0)}
        if not (high and spans):
            return {name: wrench[0] if name == "torque" else _size(wrench[rows]) for name, rows in CHANNELS.items()}
        found = {name: np.zeros(wrench.shape[1]) for name in CHANNELS}
        for toward in (wrench, self.wrench(high)):
            for name, rows in CHANNELS.items():
                along = toward[rows] / np.maximum(_size(toward[rows]), 1e-300)
                reliefs = (
                    np.minimum((along * self.per_kg[it].wrench[rows]).sum(0), 0) * kg for it, kg in spans.items()
                )
                found[name] = np.maximum(found[name], sum(reliefs, (along * wrench[rows]).sum(0)))
        return found

    def profile(self, low: Masses, high: Masses | None = None) -> Profile:
        extras = self.channels(low, high) | {"acceleration": self.acceleration_rad_s2}
        torque_nm, samples = extras.pop("torque"), self.samples
        trace = thinned(samples.time_s, torque_nm, self.speed_rpm)
        profile = reduce_duty(samples.duration_s, torque_nm, self.speed_rpm, extras, trace=trace)
        return replace(profile, assumed=samples.assumed)


@dataclass(eq=False)
class RobotLoads:
    robot: Robot
    dynamics: Dynamics
    geared: list[str]  # the revolute joints that get a gear, in the model's order
    notes: list[str] = field(default_factory=list)

    @cached_property
    def joints(self) -> dict[str, JointLoads]:
        dynamics, tree, found = self.dynamics, self.dynamics.tree, {}
        geared = [joint for joint in tree.moving if joint.name in self.geared]
        for joint in geared:
            carried = [other for other in geared if joint.name in tree.carriers[other.parent]]
            _, speed, acceleration = dynamics.states[joint.name]
            found[joint.name] = JointLoads(
                dynamics.samples,
                speed / RAD_S_PER_RPM,
                acceleration,
                self._with_followers(joint.name),
                dynamics.drives_on(joint, carried) if self.robot.drives == "added" else {},
            )
        return found

    def _with_followers(self, name: str) -> Share:
        """A joint that mimics this one and has no gear of its own takes its torque from this one, through a linkage."""
        tree, shares = self.dynamics.tree, self.dynamics.shares
        wrench, inertia_kgm2 = shares[name].wrench.copy(), shares[name].inertia_kgm2
        if name in (free := [joint.name for joint in tree.free]):
            for joint, factor in zip(tree.moving, tree.coupling[0][:, free.index(name)], strict=True):
                if factor and joint.kind == "revolute" and joint.name not in self.geared:
                    wrench[TORQUE] += factor * shares[joint.name].wrench[TORQUE]
                    inertia_kgm2 = inertia_kgm2 + factor**2 * shares[joint.name].inertia_kgm2
        return Share(wrench, inertia_kgm2)


def tree_of(robot: Robot, origin: Origin) -> Tree:
    file = origin.locate(robot.model, "robot.model")
    return read_model(file, trusted=origin.uploads is None, fix_base=robot.base == "fixed")


def _payload(robot: Robot, tree: Tree, origin: Origin) -> Link | None:
    if (payload := robot.payload) is None:
        if any(waypoint.payload is not None for waypoint in robot.motion.waypoints or ()):
            raise origin.error(
                "a waypoint picks up or puts down a payload, but there is none. Add it.", "robot.payload"
            )
        return None
    if payload.link not in tree.links:
        problem = f"{quoted(payload.link)} is not a link of {tree.name}. {suggestion(payload.link, tree.links)}"
        raise origin.error(problem, "robot.payload.link")
    return Link(payload.link, payload.mass, np.array(payload.centre) / 1000, np.diag(payload.inertia))


def _remarks(dynamics: Dynamics, geared: list[str]) -> list[str]:
    tree, notes = dynamics.tree, []
    tops = {joint: np.abs(dynamics.states[joint.name][1]).max() for joint in tree.free}
    for joint in (joint for joint, top in tops.items() if top > 1.001 * joint.max_speed):
        top, limit = (f"{figure(speed / joint.per_unit)} {joint.unit}/s" for speed in (tops[joint], joint.max_speed))
        notes.append(f"{joint.name} reaches {top}, above the model's limit of {limit}.")
    if sliding := [joint.name for joint in tree.moving if joint.kind == "sliding"]:
        notes.append(f"Sliding joints get no gear, and no drive's mass is added for them: {listing(sliding)}.")
    if following := [joint.name for joint in tree.moving if joint.mimic and joint.name in geared]:
        notes.append(
            f"These mimic another joint, but each is sized for a drive of its own: {listing(following)}. Where a"
            " linkage drives one, set its axis to driven: false, which adds its torque to the joint that it follows."
        )
    if dynamics.payload and not tree.carriers[dynamics.payload.name]:
        notes.append(f"No revolute joint moves {dynamics.payload.name}, so the payload loads no gear.")
    return notes


def robot_loads(
    robot: Robot, tree: Tree, faces_mm: Mapping[str, float], geared: list[str], origin: Origin
) -> RobotLoads:
    payload, faces_m = _payload(robot, tree, origin), {name: face / 1000 for name, face in faces_mm.items()}

    def under(samples: Samples) -> Dynamics:
        return Dynamics(tree, samples, robot.gravity_m_s2, payload, faces_m)

    dynamics = under(waypoint_samples(robot.motion, tree, origin))
    return RobotLoads(robot, dynamics, geared, [*tree.notes, *dynamics.samples.notes, *_remarks(dynamics, geared)])
