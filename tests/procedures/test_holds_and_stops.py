"""Torques that are held, stops that are rigid or frequent, small swings, and demands that have nothing to check."""

import math

import numpy as np
import pytest
from cases import checks_of, steady
from planar_arms import ONE, G, joint, link, robot, table, urdf
from probes import RAD_S, UNIT, checked, configured, cycle, noted, says, with_keys
from pytest import approx

from configurator import check, machine, solve
from configurator.scenario.axis.file import Require

SMALL = "CSF-14-100-2UH"  # 11 Nm on average and 28 Nm at the peak


def warns_of(note_id, scenario, code=UNIT):
    return bool(noted(configured(code, scenario), note_id))


def test_the_worst_pose_of_a_workspace_is_a_hold(write):
    """8.02 kg at 0.5 m are 39.3 Nm, and size 17 has an average limit of 39 Nm."""
    arm = urdf(link("boom", 8.02, 0.5), joint("lift", "base", "boom"))
    file = robot(write, arm, {"workspace": {"speed": 20, "acceleration": 20}})
    found = checks_of(check("CSF-17-100-2UH-ULW", file).axes["lift"].configuration)["average_torque"]
    assert (found.status, found.value, found.limit) == ("fail", approx(8.02 * G * 0.5, rel=1e-4), 39)


@pytest.mark.parametrize(("time_s", "held_nm", "status"), [(0.4, 8.4, "pass"), (1, 21, "fail"), (30, 21, "fail")])
def test_only_a_torque_that_lasts_is_a_hold(time_s, held_nm, status):
    found = checked("average_torque", SMALL, cycle((21, 0, time_s), (0, 0, 5)))
    assert (found.status, found.value) == (status, approx(held_nm))


def test_a_still_joint_of_a_robot_is_sized_by_its_peak(write):
    """The joint below starts and stops, which gives 15.1 rad/s2 on 4 kg at 0.7 m, with a lever of 0.3 m: 21.2 Nm."""
    parts = link("post", 1, 0), link("boom", 4, 0.3), joint("turn", "base", "post", axis="0 0 1")
    arm = urdf(*parts, joint("swing", "post", "boom", 0.4, axis="0 0 1"))
    steps = [{}, {"at": [90, 0], "time": 0.6, "dwell": 5}, {"at": [0, 0], "time": 0.6, "dwell": 5}]
    file = robot(write, arm, {"waypoints": steps})
    file["defaults"] = {"bearing": {"external": True}, "choose": {"series": "CSF", "version": "2UH", "ratio": 100}}
    swing = machine(file).axes["swing"]
    peak_rad_s2 = 10 / math.sqrt(3) * math.pi / 2 / 0.6**2
    assert (swing.size, swing.duty.peak_torque_nm) == (14, approx(4 * 0.7 * 0.3 * peak_rad_s2, rel=0.01))


@pytest.mark.parametrize(("time_s", "reserved"), [(0.5, False), (5, True)])
def test_a_long_hold_above_the_average_limit_is_a_reservation(time_s, reserved):
    chosen = configured(SMALL, cycle((5, 10, 1), (20, 0, time_s), (0, 0, 1)))
    assert bool(noted(chosen, "hold_above_average_limit", "reservation")) == reserved


# UNIT drives backwards at 9.8 Nm or less, and a quarter of that is 2.45 Nm.
@pytest.mark.parametrize(
    ("phases", "warned"),
    [
        ([(30, 0.0007, 3600), (30, 1, 30)], True),
        ([(40, 10, 1), (3, 0, 1)], True),
        ([(40, 10, 1), (2, 0, 1)], False),
        ([(0.1, 10, 1), (0.03, 0, 1)], False),
        ([(30, 10, 1), (30, -10, 1)], True),
        ([(30, 10, 1), (-30, -10, 1)], False),
    ],
    ids=["creeping", "a hold", "a light hold", "next to no hold", "a weight up and down", "friction to and fro"],
)
def test_the_brake_warning_comes_where_a_lasting_torque_could_drive_the_gear(phases, warned):
    assert warns_of("no_brake", cycle(*phases)) == warned


@pytest.mark.parametrize(("weight_nm", "warned"), [(0, False), (5, True)])
def test_the_brake_warning_of_a_log_that_never_rests(write, weight_nm, warned):
    time_s = np.arange(0, 10, 0.01)
    columns = time_s, weight_nm + 40 * np.cos(math.tau * time_s), 10 * np.sin(math.tau * time_s)
    log = write("run.csv", table("time [s],torque [Nm],speed [rpm]", *columns))
    assert warns_of("no_brake", {"duty": {"log": str(log)}}) == warned


FLAT_UNIT = "CSD-25-100-2UH"
# Its torsion curve: 27, 37 and 47 kNm/rad, with bends at 14 and 48 Nm, up to a momentary peak of 184 Nm.
STORED_J = 14**2 / 54e3 + (48**2 - 14**2) / 74e3 + (184**2 - 48**2) / 94e3


@pytest.mark.parametrize("pre_ratio", [1, 2])
def test_the_speed_from_which_a_rigid_stop_is_survived(pre_ratio):
    chosen = configured(FLAT_UNIT, steady(24, 35, motor={"rotor_inertia": 2.5e-5, "pre_ratio": pre_ratio}))
    input_rad_s = math.sqrt(2 * STORED_J / (2.82e-5 + 2.5e-5 * pre_ratio**2))
    assert chosen.figures["hard_stop_speed_rpm"] == approx(input_rad_s / RAD_S / 100)
    assert says(chosen.warnings, "hard stop", "No limit on the current helps")


def test_a_slow_axis_needs_no_word_of_a_hard_stop():
    assert not warns_of("hard_stop", steady(24, 11, motor={"rotor_inertia": 2.5e-5}), FLAT_UNIT)


def test_without_a_rotor_the_speed_of_a_hard_stop_is_not_known():
    chosen = configured(FLAT_UNIT, steady(24, 35, motor={"peak_torque": 3}))
    assert chosen.figures["hard_stop_speed_rpm"] is None
    assert says(chosen.warnings, "1.84 Nm in the drive", "whatever the current")


PLANETARY = {
    "format": 1,
    "series": "QP",
    "vendor": "Invented",
    "ratios": {20: [40]},
    "versions": {"U": {"title": "Unit"}},
    "tables": [
        {
            "source": "Invented",
            "figures": {"form": "unit", "kind": "planetary", "mass_kg": 2, "rated_torque_nm": 50, "peak_torque_nm": 90}
            | {"average_torque_nm": 60, "momentary_torque_nm": 200, "max_speed_grease_rpm": 4000}
            | {"average_speed_grease_rpm": 3000},
        }
    ],
}


@pytest.mark.parametrize(
    ("stop_nm", "count", "status"), [(150, 10**6, "unverified"), (150, 1, "pass"), (80, 10**6, "pass")]
)
def test_no_method_counts_the_stops_of_a_planetary_gear(write, stop_nm, count, status):
    scenario = steady(duty__emergency_stop={"torque": stop_nm, "time": 0.05, "count": count})
    assert check("QP-20-40-U", scenario, catalog=[write("qp.yaml", PLANETARY)]).status == status


DEMANDS = dict.fromkeys(Require.model_fields, 1) | {"hollow": True, "application": "general_machinery"}
CHECKED_AS = {"life_l50": "life", "application": "resonance"}


@pytest.mark.slow
@pytest.mark.parametrize("name", DEMANDS)
@pytest.mark.parametrize("bearing", [{}, {"radial": 100}, {"radial": 100, "external": True}])
@pytest.mark.parametrize("code", [UNIT, "CSF-25-100-2A-GR"])
def test_every_requirement_gets_a_check_or_a_reservation(write, name, bearing, code):
    prices = write("prices.csv", f"code,price,currency\n{code},500,EUR\n")
    scenario = steady(duty__load_inertia=1, require={name: DEMANDS[name]}, bearing=bearing)
    result = check(code, scenario, prices=prices)
    rules = {own.rule for own in result.configuration.checks if own.key == f"require.{name}"}
    answered = CHECKED_AS.get(name, name.removeprefix("max_")) in rules
    reserved = says(result.configuration.reservations, name.replace("_", " "), "not verified")
    assert answered or reserved or result.status == "fail"


@pytest.mark.parametrize(("ambient_c", "limit_min", "status"), [(25, 45, "pass"), (40, 45 * 40 / 55, "fail")])
def test_the_on_time_is_shorter_in_a_warm_room(ambient_c, limit_min, status):
    scenario = cycle((87, 20, 2640), (0, 0, 3000), environment__ambient=[20, ambient_c], choose__lubricant="SK-1A")
    found = checked("on_time", "SHG-25-100-2UH", scenario)
    assert (found.status, found.value, found.limit) == (status, approx(44), approx(limit_min))


ABOVE_ALLOWED = steady(1, 15, bearing={"radial": 534}, choose={"series": "CSF", "version": "2UH-ULW", "ratio": 100})


def test_above_its_allowed_force_a_bearing_has_to_reach_the_base_life():
    """Size 8 is allowed 236 N, and lasts 3,420 h under 534 N."""
    found = checked("bearing_life", "CSF-8-100-2UH-ULW", ABOVE_ALLOWED)
    assert (found.status, found.value, found.limit) == ("fail", approx(3420, rel=0.001), 7000)
    assert solve(ABOVE_ALLOWED).solutions[0].size == 11


def test_a_life_that_is_asked_comes_before_the_base_life():
    chosen = solve(with_keys(ABOVE_ALLOWED, require__life=3000)).solutions[0]
    assert (chosen.size, chosen.figures["radial_load_n"], chosen.figures["bearing_radial_n"]) == (8, 534, 236)
    assert noted(chosen, "above_allowed_force", "reservation")


@pytest.mark.parametrize(("angle_deg", "warned"), [(2, True), (20, False)])
def test_a_robots_small_swing_may_cause_fretting(write, angle_deg, warned):
    steps = [{}, {"at": [angle_deg], "time": 0.4}, {"at": [0], "time": 0.4}]
    chosen = check(UNIT, robot(write, ONE, {"waypoints": steps})).axes["shoulder"].configuration
    assert says(chosen.warnings, "2 degrees", "fretting") == warned
    assert bool(noted(chosen, "small_swing")) == warned


@pytest.mark.parametrize(("top_rpm", "warned"), [(1, True), (10, False), (0.01, False)])
def test_a_logs_small_swing_may_cause_fretting(write, top_rpm, warned):
    """A sine of 1 Hz spans 6 / π degrees for each rpm."""
    time_s = np.arange(0, 10, 0.01)
    columns = time_s, 5 + 0 * time_s, top_rpm * np.sin(math.tau * time_s)
    log = write("run.csv", table("time [s],torque [Nm],speed [rpm]", *columns))
    assert warns_of("small_swing", {"duty": {"log": str(log)}}) == warned
