"""Invented robots of any number of joints, with counterweights and with motors whose masses are in pounds."""

import random
from functools import cache

from configurator.catalogue.gears import Catalogue
from configurator.procedures.registry import load_catalogue

_MOTORS = {"S": (0.2, 0.6, 0.65), "M": (0.5, 1.5, 1.15), "L": (1.4, 4.2, 2.25), "XL": (4, 12, 4.75)}
_HEADER = "name,max speed [rpm],rated torque [Nm],peak torque [Nm],mass [lb]\n"
CHOOSE = {"series": "CSG", "version": ["2UH", "2UH-LW"], "size": [14, 17, 20, 25, 32], "ratio": [50, 100]}


@cache
def _only_their_series():
    shipped = load_catalogue([])
    narrow = Catalogue(shipped.series, shipped.gears, kinds=shipped.kinds)
    narrow.rated = tuple(gear for gear in shipped.rated if gear.series.name == CHOOSE["series"])
    return narrow


def narrow_the_catalogue(monkeypatch):
    """The open model has variables for every gear, even for those that the robots may not take."""
    monkeypatch.setattr("configurator.solver.sources.load_catalogue", lambda files: _only_their_series())


def _link(name, mass_kg, x_m):
    inertia = '<inertia ixx="0.001" iyy="0.001" izz="0.001" ixy="0" ixz="0" iyz="0"/>'
    origin = f'<origin xyz="{x_m:.3f} 0 0"/>'
    return f'<link name="{name}"><inertial>{origin}<mass value="{mass_kg:.2f}"/>{inertia}</inertial></link>'


def _joint(name, parent, child, x_m, axis):
    ends = f'<parent link="{parent}"/><child link="{child}"/>'
    return f'<joint name="{name}" type="continuous">{ends}<origin xyz="{x_m:.3f} 0 0"/><axis xyz="{axis}"/></joint>'


def _model(rng, joints):
    """The first link's weight is on one side of its joint. Most other joints are on the other, and balance it."""
    parts = ['<link name="ground"/>', _link("link0", rng.uniform(4, 12), rng.uniform(0.6, 1))]
    parts.append(_joint("joint0", "ground", "link0", 0, "0 1 0"))
    for index in range(1, joints):
        parent = rng.randrange(index)
        x_m = rng.uniform(0.3, 1) * rng.choice([-1, -1, -1, 1]) if parent == 0 else rng.uniform(-0.5, 0.3)
        parts.append(_link(f"link{index}", rng.uniform(0.2, 2), rng.uniform(-0.3, 0.3)))
        axis = rng.choice(["0 1 0", "0 1 0", "0 0 1"])
        parts.append(_joint(f"joint{index}", f"link{parent}", f"link{index}", x_m, axis))
    return f'<robot name="seeded">{"".join(parts)}</robot>'


def _motor_list(rng):
    """An odd number of twentieths of a pound ends on half a microgram, where two ways to round differ."""
    rows = (
        f"{name},6000,{rated_nm},{peak_nm},{pounds + rng.randrange(4) / 10:.2f}\n"
        for name, (rated_nm, peak_nm, pounds) in _MOTORS.items()
    )
    return _HEADER + "".join(rows)


def random_robot(folder, seed, joints, motors):
    """Its machine file. The model and the list of motors are written to the folder."""
    rng = random.Random(seed)
    (folder / "robot.urdf").write_text(_model(rng, joints))
    rest, away = [0] * joints, [round(rng.uniform(5, 25), 1) for _ in range(joints)]
    file = {
        "robot": {
            "model": str(folder / "robot.urdf"),
            "motion": {"waypoints": [{"at": rest}, {"at": away, "time": 2}, {"at": rest, "time": 2}]},
        },
        "defaults": {"choose": CHOOSE},
    }
    if motors:
        (folder / "motors.csv").write_text(_motor_list(rng))
        file["defaults"]["motor"] = {"catalog": str(folder / "motors.csv")}
    return file
