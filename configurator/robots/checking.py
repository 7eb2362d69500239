"""From the links and joints of any format to a tree that can be trusted, with notes on what is doubtful."""

import graphlib
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from configurator.files import limits
from configurator.notes.errors import InputError
from configurator.notes.words import figure, listing, quoted, suggestion
from configurator.robots.stand_ins import stand_ins
from configurator.robots.tree import Doubt, Joint, Link, Tree

OPEN_THE_LOOP = "Only trees are computed: open the loop, and let mimic joints stand for the linkage."
_LEG_WORDS = {"leg", "hip", "thigh", "knee", "calf", "shin", "shank", "ankle", "foot", "haa", "hfe", "kfe"}
_USE_LOGS = "size those joints from measured or simulated logs"
_MOST_NAMED = 8
MASS_MISSING = "the model lacks the mass of a link that it moves"
_ROUNDING = 1e-3  # of the largest principal moment; models print few digits


class FloatingBaseError(InputError):
    """The model can be read once its base is fixed."""


@dataclass
class ModelDraft:
    """What a reader found. Its numbers are finite and its axes are unit vectors."""

    name: str
    links: list[Link] = field(default_factory=list)
    joints: list[Joint] = field(default_factory=list)
    loose: dict[str, str] = field(default_factory=dict)  # floating, planar and ball joints, listed as fixed ones
    shaped: set[str] = field(default_factory=set)  # links with geometry, which are more than frames
    explained: set[str] = field(default_factory=set)  # links whose lack of mass or inertia needs no further note
    with_drive_terms: list[str] = field(default_factory=list)  # joints with damping, friction or armature
    notes: list[str] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    def error(self, problem: str, element: str | None = None) -> InputError:
        return InputError(problem, self.name, element)


def some(names: Iterable[str]) -> str:
    listed = list(names)
    more = len(listed) - _MOST_NAMED
    return listing([*listed[:_MOST_NAMED], f"{more} more"] if more > 1 else listed)


def too_many_links(name: str) -> InputError:
    return InputError(f"has more than the limit of {limits.MODEL_LINKS:,} links or joints. Size it in parts.", name)


def checked_tree(draft: ModelDraft, fix_base: bool) -> Tree:
    _check_names(draft)
    tree = Tree(draft.name, _root(draft), {link.name: link for link in draft.links}, tuple(draft.joints))
    _check_mimics(draft, tree)
    movers: dict[str, Joint | None] = {tree.root: None}  # for each link, the nearest joint that moves it
    for joint in tree.outward:
        movers[joint.child] = movers[joint.parent] if joint.kind == "fixed" else joint
    notes = [*_base_notes(draft, tree, movers, fix_base), *_mass_notes(draft, tree, movers), *draft.notes]
    moved = [link for link in draft.links if movers[link.name]]
    links = tree.links | {link.name: link for link in _with_sound_inertia(draft, moved, notes)}
    joints = _with_sound_limits(draft, notes)
    if draft.with_drive_terms:
        notes.append(
            "The model's damping, friction and armature are left out, as they describe the drive that is being"
            f" replaced: {some(draft.with_drive_terms)}."
        )
    return Tree(draft.name, tree.root, links, joints, tuple(notes), tuple(draft.doubts))


def _check_names(draft: ModelDraft) -> None:
    if max(len(draft.links), len(draft.joints)) > limits.MODEL_LINKS:
        raise too_many_links(draft.name)
    if not draft.links:
        raise draft.error("has no links. Give the file that describes the whole robot, not only its macros.")
    links = [link.name for link in draft.links]
    for what, names in (("link", links), ("joint", [joint.name for joint in draft.joints])):
        for name, count in Counter(names).items():
            if not name.isprintable():
                raise draft.error(f"the {what} name {quoted(name)} holds a control character. Rename it.")
            if count > 1:
                raise draft.error(f"{count} {what}s have this name. Give each its own.", f"{what} {name}")
    known = set(links)
    for joint in draft.joints:
        for role, name in (("parent", joint.parent), ("child", joint.child)):
            if name not in known:
                problem = f"its {role} {quoted(name)} is not a link. {suggestion(name, links)}"
                raise draft.error(problem, f"joint {joint.name}")


def _cycle(leads_to: dict[str, str]) -> list[str]:
    try:
        graphlib.TopologicalSorter({name: [other] for name, other in leads_to.items()}).prepare()
    except graphlib.CycleError as error:
        return list(error.args[1][:-1])
    return []


def _root(draft: ModelDraft) -> str:
    above: dict[str, Joint] = {}
    for joint in draft.joints:
        if (first := above.setdefault(joint.child, joint)) is not joint:
            problem = f"is the child of both {first.name} and {joint.name}, which closes a loop. {OPEN_THE_LOOP}"
            raise draft.error(problem, f"link {joint.child}")
    if cycle := _cycle({child: joint.parent for child, joint in above.items()}):
        raise draft.error(f"has a loop through {some(cycle)}. {OPEN_THE_LOOP}", f"joint {above[cycle[0]].name}")
    roots = [link.name for link in draft.links if link.name not in above]
    if len(roots) > 1:
        raise draft.error(f"has several root links: {some(roots)}. Attach all but one with a joint, or remove them.")
    return roots[0]


def _check_mimics(draft: ModelDraft, tree: Tree) -> None:
    moving = dict.fromkeys(joint.name for joint in tree.moving)
    leaders = {joint.name: joint.mimic.joint for joint in tree.moving if joint.mimic}
    for name, leader in leaders.items():
        if leader not in moving:
            remedy = suggestion(leader, (other for other in moving if other != name))
            raise draft.error(f"mimics {quoted(leader)}, which is not a moving joint. {remedy}", f"joint {name}")
    if cycle := _cycle(leaders):
        problem = f"mimics itself, in a cycle of {some(cycle)}. Remove the mimic from the joint that leads."
        raise draft.error(problem, f"joint {cycle[0]}")
    if leaders:
        with np.errstate(all="ignore"):
            if not all((np.abs(part) <= limits.LARGEST_NUMBER).all() for part in tree.coupling):
                raise draft.error("its mimic joints multiply a motion beyond all bounds. Check their multipliers.")


def _base_notes(draft: ModelDraft, tree: Tree, movers: dict[str, Joint | None], fix_base: bool) -> Iterator[str]:
    bearing = set[str]()  # links with a moving joint somewhere beyond them
    for joint in reversed(tree.outward):
        if joint.kind != "fixed" or joint.child in bearing:
            bearing.add(joint.parent)
    for joint in (joint for joint in tree.joints if joint.name in draft.loose):
        kind, element = draft.loose[joint.name], f"joint {joint.name}"
        if movers[joint.parent] or (kind == "ball" and joint.child in bearing):
            problem = f"is a {kind} joint, which no gear drives. Make it fixed, or one joint for each of its axes."
            raise draft.error(problem, element)
        if joint.child not in bearing:
            continue  # a loose object in the scene loads no joint
        if not fix_base:
            problem = (
                f"is a {kind} joint, so the base moves and loads come from the ground, which the model does not give."
                f" Set robot.base: fixed to hold it still, or {_USE_LOGS}."
            )
            raise FloatingBaseError(problem, draft.name, element)
        draft.doubts.append(Doubt("the floating base is held still", links=tuple(tree.links)))
        yield f"The {kind} joint {joint.name} is held still: loads from the ground or a moving base are left out."
    words = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")
    legs = [it.name for it in tree.moving if _LEG_WORDS & {*map(str.lower, words.findall(f"{it.name} {it.child}"))}]
    if len(legs) > 1:
        shanks = tuple(joint.child for joint in tree.moving if joint.name in legs)
        draft.doubts.append(Doubt("legs swing in the air and never carry the body", links=shanks))
        yield (
            f"These look like the joints of legs: {some(legs)}. On a fixed base they swing in the air and never carry"
            f" the body, so their loads come out far too low; {_USE_LOGS}."
        )


def _mass_notes(draft: ModelDraft, tree: Tree, movers: dict[str, Joint | None]) -> Iterator[str]:
    for link in (link for link in draft.links if link.mass_kg < 0):
        raise draft.error(f"its mass is negative ({figure(link.mass_kg)} kg). Give its true mass.", f"link {link.name}")
    beyond_kg = {link.name: link.mass_kg for link in draft.links}
    for joint in reversed(tree.outward):
        beyond_kg[joint.parent] += beyond_kg[joint.child]
    for joint in (joint for joint in tree.moving if not movers[joint.parent] and not beyond_kg[joint.child]):
        problem = "nothing that it moves has any mass, so its loads are unknown. Give each link beyond it an inertial."
        raise draft.error(problem, f"joint {joint.name}")
    weighted = {movers[link.name] for link in draft.links if link.mass_kg}
    massless = [
        name
        for name, link in tree.links.items()
        if (mover := movers[name]) and not link.mass_kg and name not in draft.explained
        if name in draft.shaped or (name == mover.child and mover not in weighted)
    ]
    if massless:
        draft.doubts.append(Doubt(MASS_MISSING, links=tuple(massless)))
        yield f"The model gives no mass for {some(massless)}, so the joints that move them may be sized too small."
    if made_up := stand_ins(tree):
        draft.doubts.append(Doubt("the model's masses look like stand-ins", links=tuple(made_up)))
        yield (
            f"The masses of {some(made_up)} look like stand-ins: they are too light for the links' lengths, or the same"
            " whatever the length. Put the real ones in the model."
        )


def _with_sound_inertia(draft: ModelDraft, links: list[Link], notes: list[str]) -> list[Link]:
    points, negative, impossible, repaired = [], [], [], []
    for link in links:
        moments, directions = np.linalg.eigh(link.inertia_kgm2)
        slack = _ROUNDING * np.abs(moments).max()
        if moments[0] < -slack:
            negative.append(link.name)
            repaired.append(replace(link, inertia_kgm2=directions * np.abs(moments) @ directions.T))
        elif moments[0] + moments[1] < moments[2] - slack:
            impossible.append(link.name)
        elif link.mass_kg and not slack and link.name not in draft.explained:
            points.append(link.name)
    for names, fault, effect in (
        (points, "is missing or 0", "Each counts as a point mass, so the torque to accelerate it is too low"),
        (negative, "is negative about some axis", "The sign is dropped, so the torque to accelerate it is a guess"),
        (impossible, "breaks the triangle inequality", "It is used as written; the torque to accelerate it may be off"),
    ):
        if names:
            notes.append(f"The inertia of {some(names)} {fault}. {effect}.")
    return repaired


def _with_sound_limits(draft: ModelDraft, notes: list[str]) -> tuple[Joint, ...]:
    """CAD exporters write 0 for a limit that nobody filled in."""
    joints, no_range, no_speed = [], [], []
    for joint in draft.joints:
        if joint.lower > joint.upper or math.inf in (joint.lower, -joint.upper):
            raise draft.error("its lower limit is not below its upper one. Correct them.", f"joint {joint.name}")
        if joint.lower == joint.upper == 0:
            no_range.append(joint.name)
            joint = replace(joint, lower=-math.inf, upper=math.inf)
        if joint.max_speed <= 0:
            no_speed.append(joint.name)
            joint = replace(joint, max_speed=math.inf)
        joints.append(joint)
    for names, what in ((no_range, "Position limits of 0 to 0"), (no_speed, "Speed limits of 0 or less")):
        if names:
            notes.append(f"{what} are taken as no limit: {some(names)}.")
    return tuple(joints)
