"""URDF files."""

import math
from typing import Any
from xml.etree import ElementTree

import numpy as np

from configurator.robots.tree import Joint, Link, Mimic, Tree


def _pose(element: Any) -> Any:
    origin = element.find("origin")
    xyz, (r, p, y) = (
        np.array((origin.get(k, "0 0 0") if origin is not None else "0 0 0").split(), float) for k in ("xyz", "rpy")
    )
    c, s = math.cos, math.sin
    rotation = (
        np.array([[c(y), -s(y), 0], [s(y), c(y), 0], [0, 0, 1]])
        @ np.array([[c(p), 0, s(p)], [0, 1, 0], [-s(p), 0, c(p)]])
        @ np.array([[1, 0, 0], [0, c(r), -s(r)], [0, s(r), c(r)]])
    )
    return xyz, rotation


def read_urdf(data: bytes, name: str) -> Tree:
    top: Any = ElementTree.fromstring(data)
    links, joints = {}, []
    for link in top.findall("link"):
        links[link.get("name")] = Link(link.get("name"))
        if (inertial := link.find("inertial")) is not None:
            centre, turned = _pose(inertial)
            tensor = np.array(
                [[float(inertial.find("inertia").get("i" + "".join(sorted(a + b)), 0)) for a in "xyz"] for b in "xyz"]
            )
            links[link.get("name")] = Link(
                link.get("name"), float(inertial.find("mass").get("value")), centre, turned @ tensor @ turned.T
            )
    for joint in top.findall("joint"):
        kind: Any = {"continuous": "revolute", "prismatic": "sliding"}.get(joint.get("type"), joint.get("type"))
        axis = np.array((joint.find("axis").get("xyz") if joint.find("axis") is not None else "1 0 0").split(), float)
        limit = joint.find("limit").attrib if joint.find("limit") is not None else {}
        mimic = joint.find("mimic")
        joints.append(
            Joint(
                joint.get("name"),
                kind,
                joint.find("parent").get("link"),
                joint.find("child").get("link"),
                *_pose(joint),
                axis / (np.linalg.norm(axis) or 1),
                float(limit.get("lower", "-inf")),
                float(limit.get("upper", "inf")),
                float(limit.get("velocity", "inf")),
                None if mimic is None else Mimic(mimic.get("joint")),
            )
        )
    return Tree(name, (links.keys() - {joint.child for joint in joints}).pop(), links, tuple(joints))
