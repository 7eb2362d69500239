"""What a robot's result has to say of loads that no gear carries, or that may be higher than they were worked out."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from configurator.notes.words import figure
from configurator.robots.checking import some
from configurator.robots.dynamics import Dynamics, cross
from configurator.robots.linkages import effort, leaders_of, moves
from configurator.robots.rig import Rig
from configurator.robots.tree import Doubt

_ON_THE_AXIS_M = 0.001


class Remark(NamedTuple):
    """A warning, with the reservation that goes with it."""

    note: str
    doubt: Doubt | None = None


def remarks_on(rig: Rig, dynamics: Dynamics) -> Iterator[Remark]:
    yield from _too_fast(dynamics)
    yield from _without_gear(rig, dynamics)
    yield from _linkages(rig)
    yield from _geared_together(rig)
    yield from _riding_drives(rig)


def reservations_of(rig: Rig, gear: str, doubts: Iterable[Doubt]) -> tuple[str, ...]:
    driven = rig.driven[gear]
    found = []
    for doubt in doubts:
        named = any(own.joint.name in doubt.joints for own in driven)
        if named or any(moves(rig.tree, driven, link) for link in doubt.links):
            found.append(doubt.reservation)
    return tuple(dict.fromkeys(found))


def _too_fast(dynamics: Dynamics) -> Iterator[Remark]:
    for joint in dynamics.tree.free:
        speed = np.abs(dynamics.states[joint.name][1]).max()
        if speed > 1.001 * joint.max_speed:
            top, limit = (f"{figure(value / joint.per_unit)} {joint.unit}/s" for value in (speed, joint.max_speed))
            yield Remark(f"{joint.name} reaches {top}, above the model's limit of {limit}.")


def _without_gear(rig: Rig, dynamics: Dynamics) -> Iterator[Remark]:
    driven = {own.joint for joints in rig.driven.values() for own in joints}
    loads = []
    for joint in rig.tree.moving:
        if joint not in driven:
            peak = round(float(np.abs(effort(dynamics, joint)).max()), 6)
            loads.append(f"{joint.name} ({figure(peak, 3)} {'N' if joint.kind == 'sliding' else 'Nm'})")
    if loads:
        yield Remark(f"No gear carries the load of these joints, and no drive's mass is added for them: {some(loads)}.")


def _linkages(rig: Rig) -> Iterator[Remark]:
    above = rig.tree.above
    pairs = []
    loaded: set[str] = set()
    for name, (gear, *others) in rig.driven.items():
        for other in others:
            pairs.append(f"{name} drives {other.joint.name}")
            # The rod or belt also pulls across each joint that lies between its two ends.
            loaded |= {name} | (set(above[gear.joint.child]) ^ set(above[other.joint.child]))
    if pairs:
        yield Remark(
            f"Through a linkage, {some(pairs)}. The torque is included. The force of the rod, belt or teeth is not in"
            " the model, and can be several times the bearing's other loads. Add it as that axis's bearing.radial.",
            Doubt("the linkage's force on the bearing is not in the model", joints=tuple(loaded)),
        )


def _geared_together(rig: Rig) -> Iterator[Remark]:
    by_head: dict[str, list[str]] = {}
    for name, driven in rig.driven.items():
        head = list(leaders_of(rig.tree, driven[0].joint))[-1]
        by_head.setdefault(head, []).append(name)
    together = [name for names in by_head.values() if len(names) > 1 for name in names]
    if together:
        shared = any(own.part < 1 for driven in rig.driven.values() for own in driven)
        parts = ", and for an equal part of what they drive together" if shared else ""
        yield Remark(
            f"These move together, but each is sized for a drive of its own{parts}: {some(together)}. Where a linkage"
            " drives one, set its axis to driven: false, which passes its torque to the gear that drives it.",
            Doubt("coupled joints are sized as if each had its own drive", joints=tuple(together)),
        )


def _riding_drives(rig: Rig) -> Iterator[Remark]:
    if not rig.drives_added:
        return
    gears = [driven[0].joint for driven in rig.driven.values()]
    for name, driven in rig.driven.items():
        moved = [other for other in gears if moves(rig.tree, driven, other.parent)]
        if left_out := [other.name for other in moved if other not in rig.carried[name]]:
            yield Remark(
                f"Through its linkage, {name} also moves the drive of {some(left_out)}, whose mass is left out of its"
                " loads. Put the drives' masses in the model, and set robot.drives: included.",
                Doubt("a drive that it moves is not in its loads", joints=(name,)),
            )


def payload_remarks(rig: Rig, dynamics: Dynamics) -> Iterator[Remark]:
    payload, samples = dynamics.payload, dynamics.samples
    if payload is None or not payload.mass_kg:
        return
    if not any(moves(rig.tree, driven, payload.name) for driven in rig.driven.values()):
        yield Remark(
            f"No gear moves {payload.name}, so the payload loads none. Check robot.payload.link.",
            Doubt("the payload loads no gear", joints=rig.geared),
        )
        return
    moving = samples.speed.any(0)
    if moving.any() and not samples.held[moving].any():
        yield Remark(
            "The robot never moves with its payload. Pick it up with payload: true at a waypoint before the last.",
            Doubt("the payload is never carried", links=(payload.name,)),
        )
        return
    if payload.inertia_kgm2.any():
        return
    frame = dynamics.frames[payload.name]
    centre_m = frame.origin_m + np.einsum("ijn,j->in", frame.rotation, payload.centre_m)
    spared = []
    for joint in rig.tree.moving:
        if joint.name in rig.tree.carriers[payload.name] and joint.name in rig.geared:
            radius_m = cross(dynamics.axis(joint), centre_m - dynamics.frames[joint.child].origin_m)
            if np.linalg.norm(radius_m, axis=0).max() < _ON_THE_AXIS_M:
                spared.append(joint.name)
    if spared:
        yield Remark(
            f"The payload is a point on the axis of {some(spared)}, so it takes no torque there. Give its real"
            " robot.payload.centre and inertia.",
            Doubt("the payload is a point on its axis", joints=tuple(spared)),
        )


def settings_remarks(rig: Rig, unused: list[str], counts: Mapping[str, int]) -> Iterator[Remark]:
    """`unused` are joints without a gear whose axes have a stop or bearing loads. `counts` are those of all axes."""
    if unused:
        links = tuple(joint.child for joint in rig.tree.moving if joint.name in unused)
        yield Remark(
            f"A stop or a bearing load is given for {some(unused)}, but is not used without a gear there. Give it on"
            " the axes of the gears that take it.",
            Doubt("a load given for a joint without a gear is left out", links=links),
        )
    for name, others in rig.carried.items() if rig.drives_added else ():
        if several := [other.name for other in others if counts[other.name] > counts[name]]:
            yield Remark(
                f"{name} carries one drive for {some(several)}, whatever the count. Put the others in the model.",
                Doubt("a drive that it moves is not in its loads", joints=(name,)),
            )
