"""Waypoints, against hand arithmetic."""

import math

import numpy as np
import pytest
from planar_arms import LINKED, ONE, TOP_ACCELERATION, TOP_SPEED, TWO, WHEEL, G, robot, two_link_torques
from pytest import approx

from configurator import InputError, loads, machine

SWING = [{"at": [0]}, {"at": [90], "time": 2}]
PAYLOAD = {"link": "upper", "mass": 3, "centre": [1000, 0, 0]}


@pytest.fixture
def shoulder(write):
    def figures(waypoints, model=ONE, motion=None, **keys):
        return loads(robot(write, model, {"waypoints": waypoints, **(motion or {})}, **keys)).joints["shoulder"]

    return figures


@pytest.mark.parametrize("factor", [1, 2])
def test_one_link_without_gravity_along_its_swing(shoulder, factor):
    found = shoulder([SWING[0], SWING[1] | {"dwell": 1}], motion={"speed_factor": factor}, gravity=[0, -G, 0])
    time_s = 2 / factor
    assert found.peak_torque_nm == approx(0.5 * TOP_ACCELERATION * math.pi / 2 / time_s**2, rel=1e-3)
    assert found.max_speed_rpm == approx(TOP_SPEED * 15 / time_s)
    assert found.average_speed_rpm == approx(15 / (time_s + 1))
    assert (found.axial_n, found.moment_nm) == approx((2 * G, G))


def test_two_links(write):
    found = loads(robot(write, TWO, {"waypoints": [{"at": [0, 30]}, {"at": [60, -60], "time": 1.5}]})).joints
    u, ways = np.linspace(0, 1, 5001), np.radians([[60], [-90]])
    position = np.radians([[0], [30]]) + ways * (10 * u**3 - 15 * u**4 + 6 * u**5)
    speed = ways * 30 * u**2 * (1 - u) ** 2 / 1.5
    acceleration = ways * (60 * u - 180 * u**2 + 120 * u**3) / 1.5**2
    torques = two_link_torques(*position, *speed, *acceleration)
    for joint, torque, own in zip(found.values(), np.abs(torques), np.abs(speed), strict=True):
        assert joint.peak_torque_nm == approx(torque.max(), rel=1e-3)
        assert joint.average_torque_nm == approx(np.average(torque**3, weights=own) ** (1 / 3), rel=1e-3)


def test_a_leg_without_a_time_keeps_to_the_tightest_limit(shoulder):
    leg = [{"at": [0]}, {"at": [90]}]
    assert shoulder(leg).max_speed_rpm == approx(60 / math.pi)
    assert shoulder(leg, motion={"speed": 30}).max_speed_rpm == approx(5)
    gentle = shoulder(leg, motion={"acceleration": "0.4 rad/s2"}, gravity=[0, 0, 0])
    assert gentle.peak_torque_nm == approx(0.5 * 0.4, rel=1e-3)


@pytest.mark.parametrize(("mounting", "angle", "torque_nm"), [("floor", 0, G), ("ceiling", 60, G / 2), ("wall", 0, 0)])
def test_mounting(shoulder, mounting, angle, torque_nm):
    found = shoulder([{"at": [angle], "dwell": 1}], mounting=mounting)
    assert (found.peak_torque_nm, found.average_torque_nm, found.radial_n) == approx((torque_nm, torque_nm, 2 * G))


def test_the_payload_counts_only_while_it_is_held(shoulder):
    slowly = [{"at": [0]}, {"at": [60], "time": 500}, {"at": [90], "time": 500}]
    assert shoulder(slowly, payload=PAYLOAD).peak_torque_nm == approx(4 * G, rel=1e-4)
    slowly[1]["payload"] = True
    assert shoulder(slowly, payload=PAYLOAD).peak_torque_nm == approx(2 * G, rel=1e-4)
    upward = [{"at": [90]}, {"at": [60], "time": 500, "payload": False}, {"at": [0], "time": 500}]
    assert shoulder(upward, payload=PAYLOAD).peak_torque_nm == approx(2 * G, rel=1e-4)


def test_a_joint_that_is_not_driven(shoulder, write):
    still, axes = [{"dwell": 1}], {"elbow": {"driven": False}}
    assert list(loads(robot(write, TWO, {"waypoints": still}, axes)).joints) == ["shoulder"]
    assert shoulder(still, TWO, axes=axes).peak_torque_nm == approx(1.9 * G)
    assert shoulder(still, LINKED, axes=axes).peak_torque_nm == approx((1.9 + 0.4) * G)


def test_too_fast_a_leg_is_told_of(write):
    found = loads(robot(write, ONE, {"waypoints": [{"at": [0]}, {"at": [90], "time": 0.5}]}))
    assert "shoulder reaches 337.5 deg/s, above the model's limit" in " ".join(found.warnings)


@pytest.mark.parametrize(
    ("model", "motion", "message"),
    [
        (ONE, {"waypoints": [{"at": [200], "dwell": 1}]}, "waypoints.0.at: shoulder is at 200 deg"),
        (ONE, {"waypoints": [{"at": {"sholder": 1}}]}, "Did you mean 'shoulder'"),
        (ONE, {"waypoints": [{"at": [1, 2]}]}, "has 2 values"),
        (ONE, {"waypoints": [{"at": ["3 kg"]}]}, "not a unit of angle"),
        (ONE, {"waypoints": [{"time": 1}]}, "no leg leads to the first"),
        (ONE, {"waypoints": [{"at": [0]}]}, "takes no time"),
        (ONE, {"waypoints": [{"dwell": 1, "payload": True}]}, "but there is none"),
        (ONE, {"waypoints": SWING, "speed": 0}, "not above 0"),
        (ONE, {"waypoints": SWING, "trajectory": "a.csv"}, "given together"),
        (ONE, {}, "the motion is empty"),
        (TWO, {"waypoints": [{"at": 3}]}, "by joint name"),
        (LINKED, {"waypoints": [{"at": {"elbow": 3}}]}, "It follows shoulder"),
        (WHEEL, {"waypoints": [{}, {"at": [720]}]}, "nothing limits the speed of shoulder"),
    ],
    ids=lambda value: "" if str(value).startswith("<") else None,
)
def test_bad_waypoints(write, model, motion, message):
    with pytest.raises(InputError, match=message):
        loads(robot(write, model, motion))


@pytest.mark.parametrize(("gravity", "warned"), [([0, 0, -G], True), ([0, G, 0], False)], ids=["level", "upright"])
def test_only_a_joint_that_a_weight_can_turn_needs_a_brake(write, gravity, warned):
    """While the elbow moves, the standing shoulder has to hold its reaction in either case."""
    motion = {"waypoints": [{"at": [0, 0]}, {"at": [0, 90], "time": 0.5}, {"at": [30, 90], "time": 1}]}
    shoulder = machine(robot(write, TWO, motion, gravity=gravity)).axes["shoulder"]
    assert ("no brake" in " ".join(shoulder.warnings)) == warned
