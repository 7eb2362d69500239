"""Arms of point masses that lie along x at position 0 and turn about -y, so that a positive torque lifts them."""

import math

import numpy as np

G = 9.80665
TOP_SPEED, TOP_ACCELERATION = 15 / 8, 10 / math.sqrt(3)  # of 10 u^3 - 15 u^4 + 6 u^5
LIMITS = '<limit lower="-3.1416" upper="3.1416" velocity="2" effort="100"/>'


def link(name, mass_kg, at_m):
    inertia = '<inertia ixx="0" iyy="0" izz="0" ixy="0" ixz="0" iyz="0"/>'
    inertial = f'<inertial><origin xyz="{at_m} 0 0"/><mass value="{mass_kg}"/>{inertia}</inertial>'
    return f'<link name="{name}">{inertial}</link>'


def joint(name, parent, child, at_m=0, kind="revolute", axis="0 -1 0", more=LIMITS):
    ends = f'<parent link="{parent}"/><child link="{child}"/>'
    return f'<joint name="{name}" type="{kind}">{ends}<origin xyz="{at_m} 0 0"/><axis xyz="{axis}"/>{more}</joint>'


def urdf(*parts):
    return f'<robot name="arm"><link name="base"/>{"".join(parts)}</robot>'


ONE = urdf(link("upper", 2, 0.5), joint("shoulder", "base", "upper"))  # 0.5 kgm2, and G Nm when level
WHEEL = urdf(link("upper", 2, 0.5), joint("shoulder", "base", "upper", kind="continuous", more=""))
_TWO = link("upper", 2, 0.5), link("fore", 1, 0.4), joint("shoulder", "base", "upper")
TWO = urdf(*_TWO, joint("elbow", "upper", "fore", 0.5))
LINKED = urdf(*_TWO, joint("elbow", "upper", "fore", 0.5, more=LIMITS + '<mimic joint="shoulder"/>'))
LIFT = urdf(
    link("carriage", 1, 0),
    link("upper", 2, 0.5),
    joint("lift", "base", "carriage", 0, "prismatic", "0 0 1", '<limit lower="0" upper="1" velocity="2" effort="1"/>'),
    joint("shoulder", "carriage", "upper"),
)


def two_link_torques(q1, q2, v1, v2, a1, a2, tip_kg=1):
    """The textbook's equations for TWO."""
    coupling, outer = tip_kg * 0.5 * 0.4, tip_kg * 0.4**2
    weight = G * tip_kg * 0.4 * np.cos(q1 + q2)
    elbow = outer * (a1 + a2) + coupling * (np.cos(q2) * a1 + np.sin(q2) * v1**2) + weight
    inner = (2 + tip_kg) * (0.25 * a1 + G * 0.5 * np.cos(q1))
    return elbow + inner + coupling * (np.cos(q2) * (a1 + a2) - np.sin(q2) * (v1 + v2) ** 2), elbow


def robot(write, model, motion, axes=None, **keys):
    return {"robot": {"model": str(write("arm.urdf", model)), "motion": motion, **keys}, "axes": axes or {}}


def table(header, *columns):
    return header + "\n" + "".join(",".join(map(str, row)) + "\n" for row in zip(*columns, strict=True))
