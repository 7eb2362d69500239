"""Logged duties. The expected values are the trapezoid rule, summed here sample by sample."""

import math
import os
import random
from pathlib import Path

import pytest
from cases import checks_of, workbook
from pytest import approx

from configurator import InputError, check, solve
from configurator.files.logs import text
from configurator.scenario.axis.loading import load_scenario
from configurator.scenario.axis.phases import profile_of

_rng = random.Random(1)
TIMES = [round(index * 0.01 + _rng.uniform(0, 0.004) * bool(index), 5) for index in range(700)]
SAMPLES = [(t, round(2 * math.sin(t), 5), round(30 * math.cos(2 * t) + 5, 4)) for t in TIMES]  # s, rad/s, Nm
RAD = {"speed": {"unit": "rad/s"}}


def expected(samples=SAMPLES):
    times = [sample[0] for sample in samples]
    spans = [(times[min(i + 1, len(times) - 1)] - times[max(i - 1, 0)]) / 2 for i in range(len(times))]
    turns = [abs(speed) * 30 / math.pi * span for (_, speed, _), span in zip(samples, spans, strict=True)]
    cubes = sum(weight * abs(torque) ** 3 for weight, (_, _, torque) in zip(turns, samples, strict=True))
    peaks = [max(abs(sample[index]) for sample in samples) for index in (2, 1)]
    return (cubes / sum(turns)) ** (1 / 3), peaks[0], sum(turns) / sum(spans), peaks[1] * 30 / math.pi


def lines(header, form, samples=SAMPLES):
    return header + "".join(form(*sample) + "\n" for sample in samples)


def plain(samples=SAMPLES):
    return lines("time,velocity [rad/s],torque [Nm]\n", lambda *s: ",".join(map(str, s)), samples)


@pytest.fixture
def sized(write):
    def run(content, **log):
        result = solve({"duty": {"log": {"file": str(write("run.log", content)), **log}}})
        duty = result.duty
        return (
            duty.average_torque_nm,
            duty.peak_torque_nm,
            duty.average_speed_rpm,
            duty.max_speed_rpm,
        ), result.warnings

    return run


BY_NUMBER = {"time": 1, "speed": {"column": 2, "unit": "rad/s"}, "torque": 3}
FORMS = {
    "csv": (plain(), {}),
    "dashes among the units": (plain().replace(" [rad/s]", "").replace(" [Nm]", "\n-,rad/s,-"), {}),
    "newest first": (plain(SAMPLES[::-1]), {}),
    "semicolons": (plain().replace(",", ";").replace(".", ",").replace("\n", "\r\n").encode("utf-16"), {}),
    "quoted decimal commas": (
        lines("t,speed_rad_s,effort\n", lambda *s: ",".join(f'"{v}"'.replace(".", ",") for v in s)),
        {},
    ),
    "no header": (lines("", lambda t, w, m: f"  {t}   {w} {m}"), BY_NUMBER),
    "commented header": (lines("# rig 7\n# t omega tau\n", lambda t, w, m: f"{t} {w} {m}") + "# end\n7.5 1", RAD),
    "unit row": (
        lines("Zeit\tDrehzahl\tDrehmoment\nms\trad/s\tNcm\n", lambda t, w, m: f"{t * 1000}\t{w}\t{m * 100}"),
        {},
    ),
    "opensim": (
        lines(
            "Results\nversion=1\nnRows=700\ninDegrees=yes\nendheader\ntime\tknee_speed\tknee_moment\n",
            lambda t, w, m: f"   {t}\t {math.degrees(w)}\t {m / 75}\t",
        ),
        {"torque": {"scale": 75}},
    ),
    "nanoseconds": (
        lines(
            "%time,field.velocity0,field.effort0\n", lambda t, w, m: f"{1700000000 * 10**9 + round(t * 1e9)},{w},{m}"
        ),
        RAD,
    ),
    "clock time": (
        lines("timestamp,speed (rad/s),torque\n", lambda t, w, m: f"2025-03-01T10:00:{t:08.5f},{w},{m}"),
        {},
    ),
    "wide": (
        lines(
            " ".join(["timestamp", *(f"x_{i}" for i in range(300)), "actual_qd_2", "actual_current_2"]) + "\n",
            lambda t, w, m: f"{t + 4029} {'0 ' * 300}{w} {m / 10}",
        ),
        {"speed": {"column": "actual_qd_2", "unit": "rad/s"}, "torque": {"column": 303, "scale": 10}},
    ),
    "xlsx": (workbook([["Run 4"], [], ["Time [s]", "Speed [rad/s]", "Torque [Nm]"], *SAMPLES]), {}),
}


@pytest.mark.slow
@pytest.mark.parametrize("form", FORMS)
def test_a_log_as_it_is_saved(sized, form):
    content, log = FORMS[form]
    assert sized(content, **log)[0] == approx(expected(), rel=1e-6)


def test_a_log_read_in_many_blocks(sized, monkeypatch):
    monkeypatch.setattr(text, "_BLOCK_CHARACTERS", 500)
    assert sized(plain() + "\n\n") == (approx(expected()), [])


def test_interleaved_topics(sized):
    content = lines(
        "__time,/joint/velocity,/joint/effort,/other\n", lambda t, w, m: f"{t},{w},,\n{t + 1e-5},,{m},\n{t + 2e-5},,,7"
    )
    values, warnings = sized(content, **RAD)
    assert values == approx(expected(), rel=2e-3) and values[1] == approx(expected()[1])
    assert any("empty in 1,400 rows" in warning for warning in warnings)


def test_separate_files_on_different_clocks(write):
    torque = write("torque.csv", lines("t [ms],torque [Nm]\n", lambda t, w, m: f"{t * 1000},{m}"))
    speed = write(
        "speed.csv", "time,speed [rad/s]\n" + "".join(f"{100 + i / 333},{2 * math.sin(i / 333)}\n" for i in range(2330))
    )
    log = {"torque": {"file": str(torque)}, "speed": {"file": str(speed)}}
    with pytest.raises(InputError, match="barely overlap"):
        solve({"duty": {"log": log}})
    log["speed"]["offset"] = -100
    assert solve({"duty": {"log": log}}).duty.average_torque_nm == approx(expected()[0], rel=1e-3)


@pytest.mark.parametrize("wrapped", [False, True])
def test_position_in_place_of_speed(sized, wrapped):
    content = lines(
        "time,position [rad],torque [Nm]\n",
        lambda t, w, m: f"{t},{(5 - 2 * math.cos(t)) % (2 * math.pi if wrapped else 99)},{m}",
    )
    values, warnings = sized(content)
    assert (values, len(warnings)) == (approx(expected(), rel=1e-3), wrapped)


def test_a_window_counts_from_the_first_sample(sized):
    later = [(t + 50, *rest) for t, *rest in SAMPLES]
    assert sized(plain(later), window=[2, "3000 ms"])[0] == approx(expected([s for s in SAMPLES if 2 <= s[0] <= 3]))


def test_force_channels_load_the_bearing(write):
    file = write(
        "run.csv",
        lines("t,speed [rad/s],torque [Nm],Fy [kN]\n", lambda t, w, m: f"{t},{w},{m},{-0.8 if 1 < t < 2 else 0.1}"),
    )
    found = check(
        "CSF-25-100-2UH", {"duty": {"log": {"file": str(file), "radial": "Fy"}}, "bearing": {"radial_arm": 88.5}}
    )
    assert checks_of(found.configuration)["bearing_moment"].value == approx(80)


def test_a_pooled_log_gives_the_motor_torque_of_its_samples(write):
    scenario = {
        "duty": {"log": str(write("run.csv", plain()))},
        "motor": {"rated_torque": 9, "efficiency": 0.5, "part_load": False},
    }
    rms = check("CSF-25-100-2UH", scenario).configuration.drive.rms_input_torque_nm
    assert rms == approx(math.sqrt(sum(m * m for _, _, m in SAMPLES) / len(SAMPLES)) / 50, rel=3e-3)


def test_a_long_log_keeps_its_peaks_for_the_plot(write):
    samples = [(i / 1000, 1, -99 if i == 12345 else 1) for i in range(50_000)]
    trace = profile_of(load_scenario({"duty": {"log": str(write("run.csv", plain(samples)))}})).trace
    assert len(trace.torque_nm) < 2500 and trace.torque_nm.min() == -99


@pytest.mark.parametrize(
    ("samples", "words"),
    [
        (SAMPLES[:100] + SAMPLES[200:], "1 gap, the longest 1.01"),
        ([*SAMPLES[:99], (SAMPLES[99][0], 1, 90), *SAMPLES[100:]], "lone spike of 90 Nm"),
        ([*SAMPLES[:99], (SAMPLES[99][0], 1, "NaN"), *SAMPLES[100:]], "torque is empty in 1 row"),
        ([*SAMPLES[:99], ("", 1, 1), *SAMPLES[100:]], "no time had to be dropped"),
    ],
)
def test_warnings(sized, samples, words):
    assert any(words in warning for warning in sized(plain(samples))[1])


@pytest.mark.parametrize(
    ("content", "log", "words"),
    [
        (plain().replace(" [rad/s]", ""), {}, "rpm or rad/s cannot be guessed"),
        (plain(), {"speed": {"unit": "rpm"}}, "is in rad/s, not rpm"),
        (plain().replace("[Nm]", "[A]"), {}, "Give the scale"),
        (plain(), {"torque": "torqe"}, "has no column 'torqe'"),
        (plain(), {"torque": 4}, "has 3 columns"),
        (plain(), {"torque": {"column": 1}}, "already serves"),
        (plain(), {"window": [20, 30]}, "fewer than two samples"),
        ("t,qd1 [rpm],qd2 [rpm],tau\n0,1,1,1\n1,1,1,1\n", {}, r"could be 'qd1 \[rpm\]' \(2\) or 'qd2 \[rpm\]' \(3\)"),
        (FORMS["no header"][0], {}, "has no header"),
        (plain(SAMPLES + SAMPLES), {}, "row 702: time runs backwards"),
        (plain() + "8,1,5,3\n9,1,1\n", {}, "row 702: has 4 cells"),
        (plain() + "8,1,5,3\n9,1\n", {}, "row 702: has 4 cells"),
        (plain() + "8,1,ERR\n", {}, "row 702: column 'torque"),
        (plain([("about 0", 1, 1), *SAMPLES[1:]]), {}, "row 2: column 'time'"),
        (plain([(0, 1, "inf"), *SAMPLES[1:]]), BY_NUMBER, "row 2: column 'torque.*infinite"),
        (plain() + "8,1,inf\n", {}, "infinite"),
        ("t,angle [deg],torque\n0,0,1\n2,1,1\n4,2,1\n", {}, "could be s, ms or ns"),
        ("time,speed,torque\n", {}, "fewer than two rows"),
    ],
    ids=lambda value: str(value)[-25:],
)
def test_an_unclear_log_is_refused(sized, content, log, words):
    with pytest.raises(InputError, match=words):
        sized(content, **log)


@pytest.mark.skipif(
    "PENDULUM_LOG" not in os.environ, reason="set PENDULUM_LOG to DFKI's measured log; see docs/architecture.md"
)
def test_the_measured_pendulum_log(sized):
    values, _ = sized(Path(os.environ["PENDULUM_LOG"]).read_bytes(), **RAD)
    assert values == approx((1.6983, 3.8989, 16.290, 54.882), rel=4e-5)


@pytest.mark.parametrize("side", ["r", "l"])
def test_the_side_of_a_joint_is_no_unit(sized, side):
    rows = "".join(f"{step / 10}\t{6 * step}\t20\n" for step in range(30))
    values, _ = sized(f"inDegrees=yes\nendheader\ntime\tknee_angle_{side}\ttorque\n{rows}")
    assert values[3] == approx(10)


TWO_JOINTS = "time [s],hip_speed [rpm],knee_speed [rpm],hip_torque [Nm],hip_current\n" + "".join(
    f"{step / 10},10,1,{39 if step > 20 else 8},2\n" for step in range(30)
)


@pytest.mark.parametrize(
    ("keys", "reservation", "warning"),
    [
        ({}, None, ""),
        ({"window": [1, 2.5]}, None, ""),
        ({"torque": {"column": "hip_current", "scale": 9.4, "unit": "Nm"}}, None, ""),
        ({"torque": "hip_current"}, "may be a current", "named like a current"),
        ({"speed": "knee_speed"}, "of different joints", "Did you mean 'hip_speed [rpm]'?"),
        ({"window": [0, 1]}, "outside the window", "peak torque of 39 Nm against 8 Nm inside"),
    ],
)
def test_a_reading_that_may_understate_the_duty_is_reserved(write, keys, reservation, warning):
    log = {"file": str(write("run.csv", TWO_JOINTS)), "torque": "hip_torque", "speed": "hip_speed"} | keys
    best = solve({"duty": {"log": log}}).solutions[0]
    assert [reservation in said for said in best.reservations if "log" in said] == [True] * bool(reservation)
    assert warning in " ".join(best.warnings)


def test_an_unused_load_and_a_doubtful_clock_are_warned_of(sized):
    said = " ".join(sized("time,speed [rpm],torque [Nm],radial [N]\n0,1,1,500\n10,1,1,500\n20,1,1,500\n")[1])
    assert "'radial [N]' was not used" in said and "steps of 10 were read as seconds" in said
