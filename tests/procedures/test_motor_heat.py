"""A winding's heat through its time constant and at a standstill, and the room for cables through the rotor."""

import math

import numpy as np
import pytest
from cases import TBM2G, checks_of, steady
from planar_arms import ONE, G, robot, table
from probes import UNIT, checked, configured, cycle, says, with_keys
from pytest import approx

from configurator import check, headroom, solve

HOLLOW = "SHG-25-100-2UH"  # with a bore of 29 mm
LOSSLESS = {"efficiency": 1, "part_load": False}
IDLE_NM = 0.08  # the starting torque of UNIT, which stands in for its running torque


def warmest(torque_nm, on_s, off_s, time_constant_s):
    """The steady torque that heats as much as a pulse does at its end, once the cycle has settled."""
    return torque_nm * math.sqrt(math.expm1(-on_s / time_constant_s) / math.expm1(-(on_s + off_s) / time_constant_s))


def burst(on_s, off_s, **motor):
    return cycle((45, 3, on_s), (0, 0, off_s), motor={"rated_torque": 0.2, **LOSSLESS, **motor})


@pytest.mark.parametrize(("on_s", "off_s", "status"), [(50, 545, "fail"), (0.05, 0.545, "pass"), (50, 5000, "fail")])
def test_a_burst_counts_by_the_time_constant(on_s, off_s, status):
    found = checked("motor_rms_torque", UNIT, burst(on_s, off_s, thermal_time_constant=180))
    assert (found.status, found.value) == (status, approx(warmest(0.45 + IDLE_NM, on_s, off_s, 180)))


def test_a_short_cycle_has_its_rms_torque():
    found = checked("motor_rms_torque", UNIT, burst(0.05, 0.545))
    assert found.value == approx((0.45 + IDLE_NM) * math.sqrt(0.05 / 0.595), rel=0.005)


def test_a_time_constant_that_is_not_given_is_an_assumption():
    unsaid, said = configured(UNIT, burst(50, 545)), configured(UNIT, burst(50, 545, thermal_time_constant=60))
    assert checks_of(unsaid)["motor_rms_torque"].value == approx(warmest(0.45 + IDLE_NM, 50, 545, 60))
    assert says(unsaid.assumptions, "time constant is 60 s")
    assert not says(said.assumptions, "time constant")


def test_the_order_of_the_phases_matters():
    def heat_nm(*phases):
        return checked("motor_rms_torque", UNIT, with_keys(burst(1, 1), duty=cycle(*phases)["duty"])).value

    push, rest = (45, 3, 30), (0, 0, 200)
    assert heat_nm(push, rest, push, rest) == approx(warmest(0.45 + IDLE_NM, 30, 200, 60))
    assert heat_nm(rest, push, push, rest) == approx(warmest(0.45 + IDLE_NM, 60, 400, 60))
    assert heat_nm(push, rest, rest, push) == approx(warmest(0.45 + IDLE_NM, 60, 400, 60))


def test_a_burst_in_a_long_log(write):
    time_s = np.arange(0, 595, 0.01)
    pushing = (time_s > 300) & (time_s < 350)
    log = write("run.csv", table("time [s],torque [Nm],speed [rpm]", time_s, 45 * pushing, 3 * pushing))
    found = checked("motor_rms_torque", UNIT, with_keys(burst(1, 1), duty={"log": str(log)}))
    assert found.value == approx(warmest(0.45 + IDLE_NM, 50, 545, 60), rel=0.005)


def test_a_listed_motor_is_not_chosen_by_its_rms_torque():
    """The smallest TBM2G is rated for 0.2 Nm, and would get 0.45 Nm and the losses for 50 s."""
    choose = {"series": "CSG", "version": "2UH", "ratio": 100, "size": 17}
    best = solve(cycle((45, 3, 50), (0, 0, 545), motor={"catalog": TBM2G}, choose=choose)).solutions[0]
    assert best.motor.name.startswith("TBM2G-06808")  # 0.5 Nm; the 0.35 Nm of the 06008 are below 0.752 × 0.55 Nm


def test_listed_motors_each_have_their_own_time_constant(write):
    header = "name,max speed [rpm],rated torque [Nm],peak torque [Nm],mass [kg],thermal time constant [s]"
    motors = write("motors.csv", f"{header}\nquick,5000,0.3,2,0.1,20\nslow,5000,0.3,2,0.2,600\nother,5000,1,2,0.3,\n")
    chosen = configured(UNIT, cycle((45, 3, 50), (0, 0, 545), motor={"catalog": str(motors), **LOSSLESS}))
    assert chosen.motor.name == "slow"
    assert checks_of(chosen)["motor_rms_torque"].value == approx(warmest(0.45 + IDLE_NM, 50, 545, 600))


@pytest.mark.parametrize(
    ("winding_c", "factor"), [(155, math.sqrt(2)), (85, 1), (122.5, math.sqrt(1.5)), (None, math.sqrt(2))]
)
def test_a_long_hold_heats_one_phase_twice_as_much(winding_c, factor):
    """Twice the rise of 60, 97.5 or 130 K, against the 130 K that the winding stands."""
    motor = {"rated_torque": 0.27}
    if winding_c:
        motor |= {"winding_temperature": winding_c, "rated_ambient": 25, "max_winding_temperature": 155}
    found = checked("motor_rms_torque", UNIT, cycle((24.5, 0, 3600), motor=motor, environment__ambient=25))
    assert (found.value, found.limit) == approx((0.245 * factor, 0.27))


@pytest.mark.parametrize(("rise_k", "torque_nm", "frame"), [(130, 24.5, "060"), (130, 18.5, "050"), (60, 19.5, "050")])
def test_a_long_hold_on_the_shipped_motors(rise_k, torque_nm, frame):
    """The smallest has 0.27 Nm at 130 K, of which 0.71 is 0.19 Nm, and 0.2 Nm at 60 K."""
    motor = {"catalog": TBM2G, "temperature_rise": rise_k}
    chosen = configured("CSG-17-100-2UH", cycle((torque_nm, 0, 3600), motor=motor, environment__ambient=25))
    assert chosen.motor.name.startswith(f"TBM2G-{frame}08")


@pytest.mark.slow
def test_the_worst_pose_of_a_workspace_is_held_without_end(write):
    """2 kg at 0.5 m."""
    file = robot(write, ONE, {"workspace": {"speed": 20, "acceleration": 20}})
    file["defaults"] = {"motor": {"rated_torque": 0.13, **LOSSLESS}}
    found = checks_of(check("CSF-14-100-2UH", file).axes["shoulder"].configuration)["motor_rms_torque"]
    assert (found.status, found.value) == ("fail", approx(G / 100 * math.sqrt(2), rel=1e-3))


def hold_time(torque_nm, **motor):
    scenario = cycle((10, 10, 1), (torque_nm, 0, 2), (0, 0, 60), motor={"rated_torque": 0.5, **motor})
    result = headroom(UNIT, scenario)
    return next(room for room in result.headroom if room.load == "hold_time"), result.warnings


@pytest.mark.slow
def test_how_long_a_torque_can_be_held():
    """The hottest phase gets 2 × 0.8² against 0.5², and rises with 1 − e^(−t / τ)."""
    room, warnings = hold_time(80, thermal_time_constant=100)
    assert (room.limit, room.rule) == (approx(-100 * math.log(1 - 0.25 / 1.28), rel=1e-3), "motor_rms_torque")
    assert "80 Nm" in room.title
    assert not says(warnings, "time constant")
    assert says(hold_time(80)[1], "time constant is 60 s")


def test_a_small_torque_can_be_held_without_end():
    assert hold_time(35)[0].limit is None


def test_a_torque_above_the_gears_average_limit_is_not_held_for_long():
    room, _ = hold_time(135, rated_torque=5)
    assert (room.limit, room.rule) == (approx(108 / 135), "average_torque")


def test_without_a_motor_there_is_no_hold_time():
    assert "hold_time" not in [room.load for room in headroom(UNIT, steady()).headroom]


def with_cables(**motor):
    return steady(require={"hollow_diameter": 27}, motor=motor)


@pytest.mark.parametrize(
    ("motor", "status", "bore_mm"),
    [
        ({"hollow_diameter": 30}, "pass", 30),
        ({"hollow_diameter": 0}, "fail", 0),
        ({"outer_diameter": 50, "frameless": True}, "fail", 25),
        ({"outer_diameter": 60, "frameless": True}, "pass", 30),
        ({"outer_diameter": 20}, "fail", 20),
        ({"outer_diameter": 80}, "unverified", None),
        ({"peak_torque": 5}, "unverified", None),
    ],
)
def test_the_cables_pass_the_rotor_too(motor, status, bore_mm):
    found = checked("motor_bore", HOLLOW, with_cables(**motor))
    assert (found.status, found.value) == (status, bore_mm)


def test_a_motor_behind_a_belt_needs_no_bore():
    assert "motor_bore" not in checks_of(configured(HOLLOW, with_cables(hollow_diameter=0, pre_ratio=2)))


def test_a_bore_of_52_mm_takes_the_largest_frame():
    scenario = cycle((10, 5, 1), (0, 0, 20), require={"hollow_diameter": 52}, motor={"catalog": TBM2G})
    assert solve(scenario).solutions[0].motor.name.startswith("TBM2G-115")


@pytest.mark.parametrize(
    ("code", "motor", "words"),
    [
        ("CSF-14-100-1U", {"outer_diameter": 50}, "input shaft"),
        ("CSF-14-100-2UH", {"outer_diameter": 115}, "far wider"),  # the gear has 73 mm
        ("CSF-14-100-2UH", {"outer_diameter": 94}, None),
        ("CSF-14-100-1U", {"outer_diameter": 115, "pre_ratio": 2}, None),
        ("CSF-14-100-1U", {"outer_diameter": 115, "frameless": False}, None),
    ],
)
def test_a_frameless_motor_that_does_not_suit_its_gear(code, motor, words):
    reservations = configured(code, steady(5, motor={"frameless": True} | motor)).reservations
    assert says(reservations, "frameless", words or "") == bool(words)
