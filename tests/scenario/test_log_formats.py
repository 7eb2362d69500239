"""One duty gives one answer in every dialect, and a damaged file gives an answer or an InputError."""

import contextlib
import gzip
import random
import sys

import pytest
from log_files import FIGURES, SAMPLES, bag, dialects, figures_of, joint_states, matlab, sized, text, zipped
from pytest import approx

from configurator import InputError, inspect
from configurator.files import limits
from configurator.files.source import Origin
from configurator.scenario.axis.duty import Log
from configurator.scenario.axis.logs.joints import read_joints
from configurator.scenario.axis.logs.profile import log_profile

DIALECTS = dialects(SAMPLES)


def test_the_sums_match_hand_arithmetic():
    assert figures_of(SAMPLES) == approx(FIGURES)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(2))
def test_one_duty_in_every_dialect(write, tmp_path, seed):
    rng = random.Random(seed)
    samples = [
        (i / 10, rng.randint(-900, 900) / 4, rng.randint(-60, 60) / 2) for i in range(rng.randint(8, 40) + 450 * seed)
    ]
    logs = {name: {"file": str(write(name, content())), **log} for name, (content, log) in dialects(samples).items()}
    for storage in ("bag", "db3", "mcap"):
        logs[storage] = {"file": str(bag(tmp_path / storage, joint_states(samples), storage)), "joint": "elbow"}
    found = {name: sized(log)[0] for name, log in logs.items()}
    assert [name for name, figures in found.items() if figures != approx(figures_of(samples), rel=1e-5)] == []


@pytest.mark.slow
@pytest.mark.parametrize("name", DIALECTS)
def test_a_damaged_log_gives_an_answer_or_an_input_error(write, name):
    make, keys = DIALECTS[name]
    rng, whole = random.Random(name), make()
    whole = whole.encode() if isinstance(whole, str) else whole
    scraps = [
        b"",
        b'"',
        b"\n",
        b"\r",
        b",",
        b";",
        b"\t",
        b"#",
        b"\0",
        b"\xff",
        b"1e999",
        b":",
        b"-",
        b"nan",
        b" ",
        b"9" * 30,
    ]
    for number in range(8):
        data = bytearray(whole)
        for _ in range(rng.randint(1, 4)):
            start = rng.randrange(len(data) + 1)
            data[start : start + rng.choice([0, 1, 1, 5, 60])] = rng.choice(scraps)
        path = write(f"{number}.log", bytes(data))
        with contextlib.suppress(InputError):
            assert log_profile(Log(file=str(path), **keys), Origin()).duration_s > 0
        if number % 4 == 0:
            with contextlib.suppress(InputError):
                inspect(path)


@pytest.mark.parametrize("storage", ["bag", "db3", "mcap"])
def test_a_bag_under_any_name_packed_or_cut_short(write, tmp_path, storage):
    path = bag(tmp_path / "run", joint_states(), storage)
    data = (path if storage == "bag" else next(path.glob(f"*.{storage}"))).read_bytes()
    for name, content in {"a#1": data, "b": gzip.compress(data), "c": zipped({f"run/run_0.{storage}": data})}.items():
        assert sized({"file": str(write(name, content)), "joint": "elbow"})[0] == approx(FIGURES)
    with pytest.raises(InputError, match="cannot be read as a ROS bag"):
        sized({"file": str(write("cut", data[: len(data) // 3])), "joint": "elbow"})


def test_a_bag_asks_for_its_topic_and_joint(tmp_path):
    file = str(bag(tmp_path / "run.bag", [*joint_states(), ("/other", 1, ["a"], [0], [0], [0])]))
    for keys, words in [
        ({}, "'/joint_states' and '/other'. Name one as duty.log.topic"),
        ({"topic": "joint_states"}, "3 joints: 'elbow', 'wrist' and 'finger'. Name one as duty.log.joint"),
        ({"topic": "/joint_states", "joint": "elbo"}, "Did you mean 'elbow'"),
        ({"topic": "/joint_states", "joint": "finger"}, "holds no effort"),
    ]:
        with pytest.raises(InputError, match=words):
            sized({"file": file, **keys})


def test_a_bag_without_stamps_or_velocities(tmp_path):
    messages = [("/j", 0, ["a"], [0.7 * row], [0], [5]) for row in range(4)]  # 0.7 rad in 7 s
    figures, warnings = sized(str(bag(tmp_path / "run.bag", messages)))
    assert figures == approx((5, 5, 0.95493, 0.95493, 21), rel=1e-5)
    assert "times of arrival" in warnings and "its position was used" in warnings


@pytest.mark.parametrize(
    ("content", "module", "extra"),
    [
        (b"#ROSBAG V2.0\n", "rosbags", "ros"),
        (b"MATLAB 5.0 MAT-file", "scipy.io", "matlab"),
        (b"PAR1\0", "pyarrow", "parquet"),
    ],
)
def test_a_missing_extra_is_named(write, monkeypatch, content, module, extra):
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(InputError, match=f"needs the extra {extra}"):
        sized(str(write("run", content)))


def test_limits_hold_for_the_unpacked_data(write, monkeypatch):
    monkeypatch.setattr(limits, "LOG_BYTES", 5000)
    data = (text() + "\n" * 9000).encode()
    for content in (gzip.compress(data), zipped({"a": data}), matlab({"t": [0.0] * 2000}, do_compression=True)):
        with pytest.raises(InputError, match="unpacks to more than"):
            sized(str(write("run", content)))


def test_many_joints_at_once(write, tmp_path):
    wide = text("t,elbow,elbow.velocity [rpm],elbow.effort,elbow_2", lambda t, m, n: f"{t},{t},{n},{m},1")
    long = text("t,name,pos,vel [rpm],effort", lambda t, m, n: f"{t},elbow_2,1,1,1\n{t},elbow,{t},{n},{m}")
    for path in (write("wide", wide), write("long", long), bag(tmp_path / "run.bag", joint_states())):
        joints = read_joints(Log(file=str(path)), Origin(), ["elbow", "elbow_2", "knee"], {"position": "rad"}).joints
        elbow = joints["elbow"]
        assert "knee" not in joints and elbow["torque"].values.tolist() == [20, 60, -120, 90, 45, 10]
        assert (elbow["position"].values[-1], elbow["speed"].values[1]) == approx((28.6479, 10), rel=1e-5)
