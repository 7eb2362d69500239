"""Seeded scenarios and machines."""

import math
import random
from typing import Any

Data = dict[str, Any]


def scenario(seed: int, tight: bool = False) -> Data:
    """A duty with a stop and five requirements. With `tight`, the mass limit makes most of them infeasible."""
    rng = random.Random(seed)
    torque_nm, speed_rpm = math.exp(rng.uniform(math.log(2), math.log(900))), rng.uniform(4, 28)
    phases = [
        {"torque": torque_nm, "speed": speed_rpm / 2, "time": 0.3},
        {"torque": torque_nm * rng.uniform(0.3, 0.8), "speed": speed_rpm, "time": rng.uniform(0.5, 3)},
        {"torque": -torque_nm / 2, "speed": speed_rpm / 2, "time": 0.4},
        {"torque": 0, "speed": 0, "time": rng.uniform(0.1, 2)},
    ]
    stop = {"torque": torque_nm * rng.uniform(1.2, 2.5), "speed": speed_rpm, "time": 0.1, "count": 500}
    require = {
        "life": rng.choice([7000, 10000, 20000, 40000]),
        "resonance": rng.choice([8, 15, 25]),
        "stiffness": 100 * torque_nm,
        "max_mass": torque_nm * (rng.uniform(0.002, 0.004) if tight else 0.1) + (0.02 if tight else 0.2),
    }
    duty = {"phases": phases, "load_inertia": torque_nm * rng.uniform(0.003, 0.02), "emergency_stop": stop}
    return {"duty": duty, "require": require, "motor": {"max_speed": rng.choice([3000, 4500, 6000])}}


def _axis(rng: random.Random, torque_nm: float, speed_rpm: float, carries: Data, gravity: str = "torque") -> Data:
    torque_nm *= rng.uniform(0.8, 1.25)
    phases = [
        {"torque": torque_nm, "speed": speed_rpm / 2, "time": 0.3},
        {"torque": torque_nm * rng.uniform(0.4, 0.7), "speed": speed_rpm, "time": 0.8},
        {"torque": torque_nm * 0.3, "speed": 0, "time": rng.uniform(0.5, 2)},
    ]
    return {"duty": {"phases": phases}, "carries": carries, "gravity": gravity, "acceleration": rng.uniform(3, 10)}


def _chain(rng: random.Random, prefix: str, joints: list[tuple[float, float, float]]) -> Data:
    """Joints from the body outward, as (torque in Nm, speed in rpm, position along the limb in mm)."""
    names = [f"{prefix}{index + 1}" for index in range(len(joints))]
    return {
        name: _axis(rng, torque_nm, speed_rpm, {other: joints[j][2] - at_mm for j, other in enumerate(names) if j > i})
        for i, (name, (torque_nm, speed_rpm, at_mm)) in enumerate(zip(names, joints, strict=True))
    }


def arm(seed: int) -> Data:
    """Six coupled axes on the full catalogue, with at most three distinct gears."""
    axes = _chain(
        random.Random(seed),
        "joint",
        [(150, 20, 0), (220, 18, 100), (90, 24, 520), (25, 30, 900), (18, 30, 980), (8, 40, 1060)],
    )
    return {"defaults": {"require": {"life": 20000}}, "axes": axes, "shared": {"max_distinct_gears": 3}}


def humanoid(seed: int) -> Data:
    """Thirty axes, each with a duty of its own, with at most five distinct gears."""
    rng, axes = random.Random(seed), {}
    for side in ("left", "right"):
        axes |= _chain(
            rng,
            f"{side}_leg",
            [(60, 25, 0), (110, 25, 60), (150, 30, 120), (180, 35, 500), (90, 30, 880), (45, 30, 930)],
        )
        axes |= _chain(
            rng,
            f"{side}_arm",
            [(50, 25, 0), (45, 25, 60), (25, 30, 180), (28, 30, 320), (9, 40, 450), (6, 40, 560), (4, 45, 600)],
        )
    axes |= _chain(rng, "neck", [(4, 30, 0), (2.5, 30, 70)])
    upper = {name: 350 + 40 * int(name[-1]) for name in axes if "leg" not in name}
    axes["waist_pitch"] = _axis(rng, 120, 15, upper)
    axes["waist_yaw"] = _axis(rng, 70, 18, upper | {"waist_pitch": 60}, "none")
    return {"defaults": {"require": {"life": 10000}}, "axes": axes, "shared": {"max_distinct_gears": 5}}


def motor_list(count: int) -> str:
    """Invented motors as CSV, no two alike."""
    rng, lines = random.Random(0), ["name,max speed,rated torque,peak torque,rotor inertia,shaft,mass"]
    for number in range(count):
        rated_nm = math.exp(rng.uniform(math.log(0.02), math.log(40)))
        figures = (
            rng.uniform(2000, 9000),
            rated_nm,
            rated_nm * rng.uniform(2, 4),
            3e-5 * rated_nm**1.4 * rng.uniform(0.5, 2),
            rng.choice([5, 6, 8, 9, 11, 14, 19, 24]),
            0.6 * rated_nm**0.7 * rng.uniform(0.7, 1.5),
        )
        lines.append(f"motor {number}," + ",".join(f"{figure:.5g}" for figure in figures))
    return "\n".join(lines) + "\n"
