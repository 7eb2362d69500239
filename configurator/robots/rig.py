"""A robot with its payload and geared joints, and the loads that any samples put on those joints."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from configurator.constants import RAD_S_PER_RPM, Floats
from configurator.notes.note import Note
from configurator.robots.dynamics import AXIAL, MOMENT, RADIAL, TORQUE, Dynamics, Share
from configurator.robots.linkages import Driven, carried_drives, driven_joints, drives_on_gear, model_on_gear
from configurator.robots.samples import Samples
from configurator.robots.tree import Joint, Link, Tree
from configurator.scenario.axis.profile import Profile, reduce_duty, thinned

CHANNELS = {"torque": TORQUE, "radial": RADIAL, "axial": AXIAL, "moment": MOMENT}
Masses = Mapping[str, float]
_AT_ONCE = 2048  # samples whose arrays stay in the processor's cache


def _size(rows: Floats) -> Floats:
    return np.asarray(np.sqrt((rows * rows).sum(0)))


@dataclass(frozen=True, eq=False)
class JointLoads:
    """The loads on one joint's gear at each sample: the model's own, and those for each kg of a drive that it moves."""

    samples: Samples
    speed_rpm: Floats
    acceleration_rad_s2: Floats
    own: Share
    per_kg: dict[str, Share]  # of the drives that it carries
    upright: bool
    reservations: tuple[Note, ...] = ()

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
                    np.minimum((along * self.per_kg[drive].wrench[rows]).sum(0), 0) * span_kg
                    for drive, span_kg in spans.items()
                )
                found[name] = np.maximum(found[name], sum(reliefs, (along * wrench[rows]).sum(0)))
        return found

    def profile(self, low: Masses, high: Masses | None = None) -> Profile:
        extras = self.channels(low, high) | {"acceleration": self.acceleration_rad_s2}
        torque_nm = extras.pop("torque")
        samples = self.samples
        trace = thinned(samples.time_s, torque_nm, self.speed_rpm)
        profile = reduce_duty(samples.duration_s, torque_nm, self.speed_rpm, extras, trace=trace)
        return replace(
            profile,
            assumed=samples.assumed,
            upright=self.upright,
            notes=self.reservations,
            parked_torque_nm=float(np.abs(torque_nm[samples.parked]).max(initial=0)),
        )


class Held(NamedTuple):
    """A payload."""

    link: str
    mass_kg: float
    centre_m: tuple[float, ...]
    inertia_kgm2: tuple[float, ...]


@dataclass(frozen=True)
class Rig:
    """All that the loads depend on, apart from the motion. Equal ones give equal loads, so it serves as a key."""

    tree: Tree
    gravity_m_s2: tuple[float, ...]
    payload: Held | None
    faces_m: tuple[tuple[str, float], ...]
    geared: tuple[str, ...]
    drives_added: bool

    def dynamics(self, samples: Samples) -> Dynamics:
        held = self.payload
        link = Link(held.link, held.mass_kg, np.array(held.centre_m), np.diag(held.inertia_kgm2)) if held else None
        return Dynamics(self.tree, samples, self.gravity_m_s2, link, dict(self.faces_m))

    @cached_property
    def driven(self) -> dict[str, list[Driven]]:
        return driven_joints(self.tree, self.geared)

    @cached_property
    def carried(self) -> dict[str, list[Joint]]:
        return carried_drives(self.tree, self.driven)

    def joints(self, dynamics: Dynamics) -> dict[str, JointLoads]:
        found = {}
        for name, driven in self.driven.items():
            _, speed, acceleration = dynamics.states[name]
            found[name] = JointLoads(
                dynamics.samples,
                speed / RAD_S_PER_RPM,
                acceleration,
                model_on_gear(dynamics, driven),
                drives_on_gear(dynamics, driven, self.carried[name]) if self.drives_added else {},
                len(driven) == 1 and dynamics.is_upright(driven[0].joint),
            )
        return found

    @property
    def moving_mass_kg(self) -> float:
        return sum(link.mass_kg for name, link in self.tree.links.items() if self.tree.carriers.get(name))

    @property
    def nominal_drives_kg(self) -> list[float]:
        """No drives are chosen yet, so the worst states are sought with none, and with some as heavy as all else."""
        if not self.drives_added or len(self.geared) < 2:
            return [0]
        return [0, (self.moving_mass_kg + (self.payload.mass_kg if self.payload else 0)) / len(self.geared)]

    def in_parts(self, samples: Samples) -> Iterator[list[JointLoads]]:
        """The joints' loads for a stretch of the samples at a time, which bounds the memory."""
        for start in range(0, len(samples.time_s), _AT_ONCE):
            yield list(self.joints(self.dynamics(samples.only(slice(start, start + _AT_ONCE)))).values())


def demands(loads: JointLoads, drives_kg: list[float]) -> Floats:
    """What may size a joint, without sign: a row for its inertia, then one for each channel and mass of the drives."""
    rows = [loads.own.inertia_kgm2]
    for mass_kg in drives_kg if loads.per_kg else drives_kg[:1]:
        rows += loads.channels(dict.fromkeys(loads.per_kg, mass_kg)).values()
    return np.asarray(np.abs(rows))
