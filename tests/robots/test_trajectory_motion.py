"""Trajectories, against the textbook's equations for motions that are known exactly."""

import math

import numpy as np
import pytest
from log_files import bag
from planar_arms import LIFT, ONE, TWO, WHEEL, G, robot, table, two_link_torques
from pytest import approx

from configurator import InputError, loads
from configurator.api.loads import load_robot
from configurator.robots import trajectory

T = np.arange(0, 4, 0.005)
WEIGHTLESS = {"gravity": [0, 0, 0]}


def states(t):
    """The log starts and ends in mid-swing."""
    return (
        np.cos(3 * t),
        0.5 * np.sin(4 * t),
        -3 * np.sin(3 * t),
        2 * np.cos(4 * t),
        -9 * np.cos(3 * t),
        -8 * np.sin(4 * t),
    )


Q1, Q2, V1, V2, *_ = states(T)
PLAIN = table("time,shoulder,elbow", T, Q1, Q2)


@pytest.fixture
def run(write):
    def result(text, model=TWO, keys=None, factor=1, **own):
        file = write("cycle.csv", text) if isinstance(text, str) else text
        motion = {"trajectory": {"file": str(file), **own}, "speed_factor": factor}
        return loads(robot(write, model, motion, **(keys or {})))

    return result


def assert_true_torques(found, rel, t=T, factor=1):
    known = [values * factor ** (index // 2) for index, values in enumerate(states(t))]
    for joint, torque, speed in zip(found.joints.values(), np.abs(two_link_torques(*known)), known[2:4], strict=True):
        assert joint.peak_torque_nm == approx(torque.max(), rel=rel)
        assert joint.average_torque_nm == approx(np.average(torque**3, weights=np.abs(speed)) ** (1 / 3), rel=rel)
        assert joint.max_speed_rpm == approx(np.abs(speed).max() * 30 / math.pi, rel=rel)


def test_a_clean_file_and_the_speed_factor(run):
    assert_true_torques(found := run(PLAIN), 0.003)
    assert "low-pass" in (said := " ".join(found.warnings)) and "read as rad" in said and "depend" not in said
    assert_true_torques(run(PLAIN, factor=2), 0.003, factor=2)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("stamps", ["wrong", "uneven"])
def test_noise_and_jitter(run, seed, stamps):
    random = np.random.default_rng(seed)
    t = T + random.uniform(-0.0015, 0.0015, len(T))
    noisy = [np.round(q + random.normal(0, 1e-4, len(T)), 4) for q in states(T if stamps == "wrong" else t)[:2]]
    assert_true_torques(run(table("time,shoulder,elbow", t, *noisy)), 0.04)


def test_units_speeds_windows_and_separate_clocks(run):
    assert_true_torques(run(table("t [ms],shoulder [deg],elbow", 1000 * T, np.degrees(Q1), Q2)), 0.003)
    assert_true_torques(run(table("t,shoulder,elbow", T, np.degrees(Q1), np.degrees(Q2)), unit="deg"), 0.003)
    assert_true_torques(run(PLAIN, window=[0.3, 0.7]), 0.005, np.linspace(0.3, 0.7, 999))
    assert_true_torques(run(PLAIN, window=[0.3, None]), 0.02, np.linspace(0.3, T[-1], 999))
    late = T + 0.002
    assert_true_torques(run(table("shoulder.t,shoulder,elbow.t,elbow", T, Q1, late, states(late)[1])), 0.005)
    rows = sorted([*zip(T, ["shoulder"] * 800, Q1, strict=True), *zip(T[::3], ["elbow"] * 267, Q2[::3], strict=True)])
    assert_true_torques(run(table("time,joint,position", *zip(*rows, strict=True))), 0.005)
    header = "t,shoulder.pos,elbow.pos,shoulder.vel,elbow.vel"
    assert_true_torques(found := run(table(header, T, Q1.round(3), Q2.round(3), V1, V2)), 0.003)
    assert "from the speeds" in " ".join(found.warnings)
    assert_true_torques(found := run(table(header, T, Q1, Q2, V1 / 10, V2)), 0.003)
    assert "so check the units: shoulder." in " ".join(found.warnings)


def test_a_sliding_joint(run, tmp_path):
    t = T[:101]
    height, level = 2 * t**2, 0 * t  # 4 m/s2 upward
    messages = [("/joint_states", 9 + at, ["shoulder", "lift"], [0, 2 * at**2], [0, 4 * at], []) for at in t]
    for file, keys in (
        (table("t,lift,shoulder", t, height, level), {}),
        (table("t,lift [mm],shoulder", t, 1000 * height, level), {}),
        (table("t,lift_mm,shoulder", t, 1000 * height, level), {}),
        (table("t,lift,shoulder", t, 1000 * height, level), {"unit": ["deg", "mm"]}),
        (table("t,lift", t, height), {"hold": {"shoulder": 0}}),
    ):
        assert run(file, LIFT, **keys).joints["shoulder"].peak_torque_nm == approx(G + 4, rel=1e-3)
    assert run(bag(tmp_path / "a.bag", messages), LIFT).joints["shoulder"].peak_torque_nm == approx(G + 4, rel=1e-3)


def test_a_wrapped_angle(run):
    found = run(table("t,shoulder", T, T**2 % (2 * math.pi)), WHEEL, WEIGHTLESS)
    assert found.joints["shoulder"].peak_torque_nm == approx(0.5 * 2, rel=1e-3)
    assert "wrapping round" in " ".join(found.warnings)


def test_a_glitch_and_a_gap_are_told_of(run):
    glitch = table("t,shoulder,elbow", T, Q1 + 0.002 * (np.arange(len(T)) == 400), Q2)
    assert "Torques depend on the filter" in " ".join(run(glitch).warnings)
    assert_true_torques(found := run(glitch, cutoff=3), 0.02)
    assert "at 3 Hz, as given" in " ".join(found.warnings)
    kept = (T < 1.5) | (T > 1.6)
    assert_true_torques(found := run(table("t,shoulder,elbow", T[kept], Q1[kept], Q2[kept])), 0.02)
    assert "may hide a peak" in " ".join(found.warnings)


def test_a_long_file_is_thinned_but_keeps_a_brief_peak_and_is_read_once(write, monkeypatch):
    t = np.arange(0, 60, 0.002)
    jolt = 0.01 * np.exp(-((t - 10 * math.pi) ** 2) / (2 * 0.02**2))  # -25 rad/s2, where the cosine has -1
    motion = {"trajectory": str(write("long.csv", table("t,shoulder", t, np.cos(t) + jolt)))}
    found = load_robot(file := robot(write, ONE, motion, **WEIGHTLESS))
    assert len(found.dynamics.samples.time_s) < 4000
    assert loads(file).joints["shoulder"].peak_torque_nm == approx(0.5 * 26, rel=0.01)
    assert loads(file).joints["shoulder"].average_speed_rpm == approx(np.abs(np.sin(t)).mean() * 30 / math.pi, rel=0.01)
    with monkeypatch.context() as patch:
        patch.setattr(trajectory, "read_tracks", None)
        changes = {"robot.motion.speed_factor": 2, "robot.payload": {"link": "upper", "mass": 2, "centre": [500, 0, 0]}}
        assert loads(file, changes).joints["shoulder"].peak_torque_nm == approx(4 * 26, rel=0.01)
    write("long.csv", table("t,shoulder", T, np.cos(T)))
    assert loads(file).joints["shoulder"].peak_torque_nm == approx(0.5, rel=0.01)


BAD = {
    "has no position for elbow": (table("t,shoulder", T, Q1), {}),
    "Check the file's unit": (table("t,shoulder,elbow", T, np.degrees(Q1), Q2), {}),
    "is in 'mm', which is no position": (table("t,shoulder [mm],elbow", T, Q1, Q2), {}),
    "could be s, ms or ns": (table("t,shoulder,elbow", 1000 * T, Q1, Q2), {}),
    "share a time": (table("t,shoulder,elbow", T.round(1), Q1, Q2), {}),
    "give robot.motion.trajectory.rate": (table("shoulder,elbow", Q1, Q2), {}),
    "barely overlap": (table("shoulder.t,shoulder,elbow.t,elbow", T, Q1, T + 50, Q2), {}),
    "too few for an acceleration": (PLAIN, {"window": [9, 10]}),
    "give a unit of angle": (PLAIN, {"unit": "kg"}),
    "torque: is not used here": (PLAIN, {"torque": "elbow"}),
    "cutoff: is too low": (PLAIN, {"cutoff": 0.01}),
    "holds every joint": (PLAIN, {"hold": {"shoulder": 0, "elbow": 0}}),
}


@pytest.mark.parametrize("message", BAD)
def test_bad_trajectories(run, message):
    with pytest.raises(InputError, match=message):
        run(BAD[message][0], **BAD[message][1])
