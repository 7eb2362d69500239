"""Columns and rows that are not what they seem: the motor's side, a time in a matrix, several runs in one file."""

import numpy as np
import pytest
from log_files import FIGURES, HEADER, SAMPLES, matlab, parquet, reservations, sized, text
from pytest import approx

from configurator import InputError, inspect, machine

FOOT_POUND_NM = 0.3048 * 0.45359237 * 9.80665


@pytest.fixture
def headed(write):
    """The samples under another header, with their torques divided by `unit_nm`."""

    def log(header, unit_nm=1):
        return str(write("run.csv", text(header, lambda t, m, n: f"{t},{m / unit_nm},{n}")))

    return log


@pytest.mark.parametrize(
    ("torque", "unit_nm"),
    [
        ("Torque(lbf-ft)_Real", FOOT_POUND_NM),
        ("Torque [kNm] filtered", 1000),
        ("torque_kNm_2", 1000),
        ("torque_lb_ft_raw", FOOT_POUND_NM),
    ],
)
def test_a_unit_inside_a_header(headed, torque, unit_nm):
    figures, warnings = sized(headed(f"time [s],{torque},Velocity(rpm)_Real", unit_nm))
    assert figures == approx(FIGURES)
    assert "no unit" not in warnings


def test_what_is_no_unit_of_torque_inside_a_header(headed):
    with pytest.raises(InputError, match="is in 'A'"):
        sized(headed("time [s],Torque(A)_Real,rpm"))
    assert "states no unit for torque" in sized(headed("time [s],Torque [Nm] x1000,rpm"))[1]


@pytest.mark.parametrize(
    ("columns", "role", "words"),
    [
        ("Motor torque [Nm],Motor speed [rpm]", "torque", "the motor's"),
        ("external_torque [Nm],rpm", "torque", "whole torque"),
        ("tau_ext [Nm],rpm", "torque", "whole torque"),
        ("torque_percent,rpm", "torque", "share of a rating"),
        ("torque [Nm],speed error [rpm]", "speed", "whole speed"),
    ],
)
def test_a_doubtful_name_is_a_reservation_until_a_scale_is_given(headed, columns, role, words):
    file = headed(f"time [s],{columns}")
    for log in ({"file": file}, inspect(file).duty["log"]):
        (reservation,) = reservations(log)
        assert words in reservation
    assert reservations({"file": file, role: {"scale": 1}}) == ()


@pytest.mark.parametrize("torque", ["joint_torque", "motor output torque", "knee_flex_ext_torque", "tau_cmd"])
def test_an_ordinary_name_is_no_reservation(headed, torque):
    assert reservations({"file": headed(f"time [s],{torque} [Nm],rpm")}) == ()


def test_a_log_of_the_motor_is_scaled_to_the_output(write):
    content = text("time [s],Motor torque [Nm],Motor speed [rpm]", lambda t, m, n: f"{t},{m / 70},{n * 100}")
    log = {"file": str(write("run.csv", content)), "torque": {"scale": 70}, "speed": {"scale": 0.01}}
    assert sized(log)[0] == approx(FIGURES)


def test_a_speed_of_0_beside_a_position_that_changes(write):
    def log(position):
        content = text("time [s],torque [Nm],speed [rpm],position [deg]", lambda t, m, n: f"{t},{m},0,{position(t)}")
        return {"file": str(write("run.csv", content))}

    assert reservations(log(lambda t: 90 * t)) == ("the log's speed is 0 although its position changes",)
    assert reservations(log(lambda t: 45)) == ()


TIME_S = np.arange(20) / 25
ONES = np.ones(20)


@pytest.fixture
def simulink(write):
    """Two joints, of 5 and 60 Nm, below a row of times."""
    variables = {"tau": np.array([TIME_S, 5 * ONES, 60 * ONES]), "dq": np.array([TIME_S, ONES, 2 * ONES])}
    return str(write("run.mat", matlab(variables)))


def test_a_rate_beside_a_time_row(simulink):
    log = {"file": simulink, "torque": {"column": "tau_3", "unit": "Nm"}, "speed": {"column": "dq_3", "unit": "rpm"}}
    with pytest.raises(InputError, match=r"duty\.log\.rate: 'tau_1' .* 'tau_2' is the first signal"):
        sized(log | {"rate": 25})
    assert reservations(log | {"rate": 100}) == ("the log's columns may be off by one",)
    assert sized(log | {"time": {"file": simulink, "column": "tau_1"}})[0] == approx((60, 60, 2, 2, 0.76))


def test_a_time_row_is_no_joint(simulink):
    found = inspect(simulink)
    assert (found.joints, found.duty["log"]["time"]) == (["2", "3"], "tau_1")
    log = {"file": simulink, "time": "tau_1", "torque": {"unit": "Nm"}, "speed": {"unit": "rpm"}}
    result = machine({"log": log, "defaults": {"choose": {"series": "CSG"}}})
    assert [axis.duty.peak_torque_nm for axis in result.axes.values()] == [5, 60]
    assert "dq_1" not in " ".join(result.warnings)


def test_a_ramp_is_no_time_row(write):
    variables = {"q": np.c_[60 * TIME_S, ONES], "tau": np.c_[5 * ONES, ONES]}
    log = {"file": str(write("run.mat", matlab(variables))), "rate": 25}
    log |= {"torque": {"column": "tau_1", "unit": "Nm"}, "position": {"column": "q_1", "unit": "deg"}}
    assert sized(log)[0] == approx((5, 5, 10, 10, 0.76))
    assert reservations(log) == ()


def test_a_vector_that_is_named_like_a_column_of_a_matrix(write):
    def log(vector):
        variables = {"t": TIME_S, "rpm": ONES, "tau_1": vector, "tau": np.c_[5 * ONES, ONES]}
        return {"file": str(write("run.mat", matlab(variables))), "torque": {"column": "tau_1", "unit": "Nm"}}

    assert sized(log(5 * ONES))[0][1] == 5
    with pytest.raises(InputError, match=r"could be 'tau_1' \(3\) or 'tau_1' \(4\)"):
        sized(log(60 * ONES))


def test_parquet_lists_that_differ_in_length(write):
    def log(efforts):
        file = write("run.parquet", parquet({"time [s]": [0, 0.1, 0.2], "rpm": [1, 1, 1], "effort": efforts}))
        return {"file": str(file), "torque": {"column": "effort_1", "unit": "Nm"}}

    assert reservations(log([[60, 5], [1], [60, 5]])) == ("the log's lists differ in length",)
    assert reservations(log([[60, 5]] * 3)) == ()


@pytest.fixture
def episodes(write):
    """The samples twice, with a clock that starts again, and at twice the torque the second time."""
    rows = [f"{t},{m * (episode + 1)},{n},{episode}" for episode in range(2) for t, m, n in SAMPLES]
    return str(write("run.csv", "\n".join([f"{HEADER},episode_index", *rows])))


BOTH_EPISODES = (FIGURES[0] * ((1 + 2**3) / 2) ** (1 / 3), 240, 12, 20, 1)


def test_episodes_that_are_listed_follow_one_another(episodes):
    assert sized({"file": episodes, "where": {"episode_index": [0, 1]}})[0] == approx(BOTH_EPISODES)


def test_inspect_keeps_every_episode(episodes):
    found = inspect(episodes)
    assert found.complete and found.joints == []
    assert sized(found.duty["log"])[0] == approx(BOTH_EPISODES)


def test_the_jump_between_episodes_is_no_motion(write):
    rows = [f"{row / 10},5,{6 * row},{episode}" for episode in "ab" for row in range(6)]  # 60 deg/s is 10 rpm
    file = write("run.csv", "\n".join(["time [s],torque [Nm],position [deg],run", *rows]))
    assert sized({"file": str(file), "where": {"run": ["a", "b"]}})[0] == approx((5, 5, 10, 10, 1))


def test_a_clock_that_starts_again_within_an_episode_is_refused(write):
    rows = [f"{t},{m},{n},{episode}" for episode in (0, 1, 1) for t, m, n in SAMPLES]
    file = write("run.csv", "\n".join([f"{HEADER},episode", *rows]))
    with pytest.raises(InputError, match="time runs backwards"):
        sized({"file": str(file), "where": {"episode": [0, 1]}})


def test_a_listed_value_that_no_row_holds(episodes):
    log = {"file": episodes, "where": {"episode_index": [0, 11]}}
    assert "no row has '11'" in sized(log)[1]
    assert len(reservations(log)) == 1


def test_inspect_lists_no_set_points_or_tool_coordinates_as_joints(write):
    names = [f"{name}_{joint}" for name in ("target_q", "actual_q", "actual_TCP_speed") for joint in range(2)]
    rows = [f"{row / 10}" + ",1" * len(names) for row in range(3)]
    assert inspect(write("run.csv", "\n".join([",".join(["time", *names]), *rows]))).joints == ["0", "1"]


def test_a_machine_names_a_joint_0_that_its_list_leaves_out(write):
    header = "time," + ",".join(f"joint_{joint}_torque [Nm],joint_{joint}_speed [rpm]" for joint in range(3))
    log = {"file": str(write("run.csv", f"{header}\n0,9,1,5,1,2,1\n0.1,9,1,5,1,2,1\n"))}

    def warnings(*joints):
        result = machine({"log": log | {"joints": list(joints)}, "defaults": {"choose": {"series": "CSG"}}})
        return " ".join(result.warnings)

    assert "also has columns for joint0" in warnings("joint1", "joint2")
    assert "also has" not in warnings("joint_1", "joint_2")
