"""Masses and prices that two roundings would tell apart. The robots, motors and prices here are invented."""

import itertools

import pytest
from cases import steady
from exported import least_in_file
from pytest import approx

from configurator import check, machine, model, solve

POUND_KG = 0.45359237
MOTOR_HEADER = "name,max speed [rpm],rated torque [Nm],peak torque [Nm],mass [lb]\n"
SEESAW = """<robot name="seesaw">
  <link name="stand"/>
  <link name="plank"><inertial><origin xyz="0.5 0 0"/><mass value="2"/>
    <inertia ixx="0.01" iyy="0.1" izz="0.1" ixy="0" ixz="0" iyz="0"/></inertial></link>
  <link name="reel"><inertial><mass value="0.2"/>
    <inertia ixx="0.001" iyy="0.001" izz="0.001" ixy="0" ixz="0" iyz="0"/></inertial></link>
  <joint name="pivot" type="continuous"><parent link="stand"/><child link="plank"/><axis xyz="0 1 0"/></joint>
  <joint name="tail" type="continuous"><parent link="plank"/><child link="reel"/>
    <origin xyz="-0.5 0 0"/><axis xyz="0 1 0"/></joint>
</robot>"""


@pytest.fixture
def seesaw(write):
    """The tail's drive balances the payload, so a heavier one there lets the pivot take a smaller gear."""
    waypoints = [{"at": [0, 0]}, {"at": [20, 90], "time": 2}, {"at": [0, 0], "time": 2}]
    return {
        "robot": {
            "model": str(write("seesaw.urdf", SEESAW)),
            "payload": {"link": "plank", "mass": 4.23, "centre": [800, 0, 0]},
            "motion": {"waypoints": waypoints},
        },
        "axes": {
            "pivot": {"choose": {"series": "CSF", "version": "2UH"}},
            "tail": {"choose": {"series": "CSF", "size": 20}},
        },
    }


@pytest.mark.slow
@pytest.mark.parametrize("max_mass_kg", [None, 1.35, 1.32])
def test_a_counterweight_gives_the_lightest_machine(seesaw, max_mass_kg, tmp_path):
    least_kg = 0.68 + 0.64  # CSF-17-2UH and CSF-20-2UH-LW, from the catalogue's tables
    seesaw["shared"] = {"max_mass": max_mass_kg}
    assert check(["CSF-17-100-2UH", "CSF-20-30-2UH-LW"], seesaw).status != "fail"
    assert check(["CSF-17-100-2UH", "CSF-20-30-2A-GR"], seesaw).status == "fail"
    for found in machine(seesaw, commonality=False), model(seesaw).solve():
        assert (found.status, found.mass_kg, found.bound) == ("optimal", approx(least_kg), approx(least_kg))
    assert least_in_file(seesaw, tmp_path) == approx(least_kg)


@pytest.mark.slow
def test_motor_masses_in_pounds_that_end_on_half_a_microgram(write, tmp_path):
    """1.15 lb are 0.5216312255 kg. The upper motor has to be chosen for the drive that it carries."""
    rows = {"S": "S,6000,0.45,1.2,1.15\n", "M": "M,6000,1.3,3.8,2.25\n", "L": "L,6000,3,9,4.75\n"}
    lists = {name: str(write(f"{name}.csv", MOTOR_HEADER + row)) for name, row in rows.items()}
    motors = write("motors.csv", MOTOR_HEADER + "".join(rows.values()))
    codes = {"CSG-20-100-2UH-LW": 0.64, "CSG-25-100-2UH-LW": 1.1}  # in kg, from the catalogue's table
    pounds = {"S": 1.15, "M": 2.25, "L": 4.75}
    choose = {"series": "CSG", "version": "2UH-LW", "ratio": 100, "size": [20, 25]}
    file = {
        "defaults": {"motor": {"catalog": str(motors)}, "choose": choose},
        "axes": {
            "upper": steady(15) | {"carries": {"lower": 1500}, "gravity": "torque"},
            "lower": steady(40),
        },
        "shared": {"max_distinct_gears": 1},
    }
    passing_kg = []
    for code, upper, lower in itertools.product(codes, lists, lists):
        changes = {"axes.upper.motor.catalog": lists[upper], "axes.lower.motor.catalog": lists[lower]}
        if check(code, file, changes=changes).status != "fail":
            passing_kg.append(2 * codes[code] + (pounds[upper] + pounds[lower]) * POUND_KG)
    least_kg = approx(min(passing_kg), abs=1e-11)
    for found in machine(file, commonality=False), model(file).solve():
        assert (found.status, found.mass_kg, found.bound) == ("optimal", least_kg, least_kg)
    assert least_in_file(file, tmp_path) == approx(min(passing_kg), abs=2e-6)


def pair_with(motors):
    """Two axes on a gear of 0.52 kg."""
    choose = {"series": "CSG", "version": "2UH", "size": 14, "ratio": 100}
    axis = steady(4, choose=choose, motor={"catalog": str(motors)})
    return {"axes": {"left": axis, "right": axis}}


@pytest.mark.slow
@pytest.mark.parametrize(("short_kg", "status"), [(0, "optimal"), (1e-10, "infeasible")])
def test_a_mass_limit_is_met_exactly_or_not_at_all(write, tmp_path, short_kg, status):
    file = pair_with(write("motors.csv", MOTOR_HEADER + "S,6000,0.3,0.9,0.65\nM,6000,1.3,3.8,2.25\n"))
    file["shared"] = {"max_mass": 1.629670081 - short_kg}  # 2 × (0.52 kg + 0.65 lb)
    assert machine(file, commonality=False).status == status
    assert model(file).solve().status == status
    assert (least_in_file(file, tmp_path) is None) == (status == "infeasible")
    assert check("CSG-14-100-2UH", file).shared[0].status == ("pass" if status == "optimal" else "fail")


@pytest.mark.slow
def test_less_than_a_milligram_decides_before_the_price(write):
    header = "name,max speed [rpm],rated torque [Nm],peak torque [Nm],mass [kg],price [EUR]\n"
    motors = write("motors.csv", header + "cheap,6000,0.3,0.9,0.3000004,10\nlight,6000,0.3,0.9,0.3000001,20\n")
    file, prices = pair_with(motors), write("quote.csv", "code,price [EUR]\nCSG-14-100-2UH,500\n")
    for found in machine(file, prices=prices, commonality=False), model(file, prices=prices).solve():
        assert [axis.motor.name for axis in found.axes.values()] == ["light", "light"]
        assert (found.mass_kg, found.cost) == (1.6400002, 1040)


def test_an_axis_and_its_machine_state_one_mass(write):
    file = pair_with(write("motors.csv", MOTOR_HEADER + "M,6000,1.3,3.8,2.25\n"))
    found = machine(file, commonality=False)
    assert found.axes["left"].total_mass_kg == found.mass_kg / 2 == 1.5405828325
    assert solve(file["axes"]["left"]).solutions[0].total_mass_kg == 1.5405828325


def test_a_figure_with_a_motor_is_rounded_once(write):
    """520 g and 317.5 g are 16.75 steps of 50 g. Rounded one by one, they would be 10 and 6."""
    file = pair_with(write("motors.csv", MOTOR_HEADER + "S,6000,0.3,0.9,0.7\n"))
    for steps, status in (17, "optimal"), (16, "infeasible"):
        opened = model(file)
        opened.cp.add(opened.figure("total_mass_kg", step=0.05, axis="left") == steps)
        assert opened.solve().status == status
