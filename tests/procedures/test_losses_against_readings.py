"""The losses against third parties' readings of the vendor's charts, by ratio, speed and ambient."""

import pytest
from cases import steady
from probes import UNIT, checked, configured, noted
from pytest import approx

from configurator import Scenario, check, load_scenario, solve
from configurator.procedures.registry import load_catalogue

GEARS = {gear.code: gear for gear in load_catalogue().rated}
POINTS = 0.05

# Series, least and largest size, ratios, and the efficiency at 1,000 rpm and 20 °C and at 2,000 rpm and 25 °C.
CUP_AND_HAT = [
    (("CSF", "CSG"), 8, 14, (30,), 0.726, 0.709),
    (("CSF", "CSG"), 8, 14, (50, 80), 0.765, 0.745),
    (("CSF", "CSG"), 8, 14, (100,), 0.758, 0.730),
    (("CSF",), 17, 100, (30,), 0.757, 0.739),
    (("CSF", "CSG"), 17, 100, (50,), 0.780, 0.760),
    (("CSF", "CSG"), 17, 100, (80, 100), 0.791, 0.767),
    (("CSF", "CSG"), 17, 100, (120,), 0.771, 0.743),
    (("CSF", "CSG"), 17, 100, (160,), 0.733, 0.699),
    (("SHG",), 14, 14, (50, 80), 0.768, 0.737),
    (("SHG",), 14, 14, (100,), 0.742, 0.706),
    (("SHG",), 17, 65, (50,), 0.824, 0.800),
    (("SHG",), 17, 65, (80, 100), 0.816, 0.790),
    (("SHG",), 17, 65, (120,), 0.794, 0.764),
    (("SHG",), 17, 65, (160,), 0.764, 0.728),
]
# In percent, by input speed, from −10 to 40 °C in steps of 10 K.
FLAT_100 = {500: (52, 63, 72, 76, 79, 81), 1000: (42, 54, 65, 71, 75, 78), 2000: (31, 44, 55, 64, 70, 74)}
FLAT_100[3500] = (24, 36, 47, 57, 64, 69)
FLAT_160 = {500: (45, 57, 67, 72, 76, 78), 1000: (35, 48, 60, 66, 71, 75), 2000: (25, 37, 49, 57, 65, 70)}
FLAT_160[3500] = (19, 31, 41, 50, 58, 64)
FLAT_14 = {500: (43, 56, 64, 69, 73, 75), 1000: (34, 46, 57, 64, 68, 72), 2000: (25, 37, 48, 56, 62, 67)}
FLAT_14[3500] = (18, 28, 40, 48, 56, 62)


def drive(code, torque_nm, input_rpm, ambient_c=20):
    return configured(code, steady(torque_nm, input_rpm / GEARS[code].ratio, environment__ambient=ambient_c)).drive


def efficiency(code, input_rpm, ambient_c):
    """At rated torque, which is lower with grease for some large gears of ratio 50."""
    return drive(code, GEARS[code].get("rated_torque_nm"), input_rpm, ambient_c).efficiency


@pytest.mark.slow
@pytest.mark.parametrize(("series", "least", "largest", "ratios", "slow", "fast"), CUP_AND_HAT)
def test_cup_and_hat_gears(series, least, largest, ratios, slow, fast):
    sets = [gear for gear in GEARS.values() if gear.series.name in series and gear.get("form") == "component"]
    codes = [gear.code for gear in sets if least <= gear.size <= largest and gear.ratio in ratios]
    assert codes
    for code in codes:
        assert efficiency(code, 1000, 20) == approx(slow, abs=POINTS), code
        assert efficiency(code, 2000, 25) == approx(fast, abs=POINTS), code


@pytest.mark.parametrize("code", ["SHG-17-80-2A-R", "SHG-32-100-2A-GR", "SHG-65-80-2A-GR"])
def test_a_hat_gear_in_the_warm(code):
    assert efficiency(code, 2000, 40) == approx(0.834, abs=POINTS)


@pytest.mark.parametrize(
    ("code", "readings"),
    [
        ("CSD-14-100-2A-R", FLAT_14),
        ("CSD-20-100-2A-GR", FLAT_100),
        ("CSD-25-100-2A-GR", FLAT_100),
        ("CSD-20-160-2A-GR", FLAT_160),
        ("CSD-25-160-2A-GR", FLAT_160),
    ],
)
def test_flat_gears_from_cold_to_warm(code, readings):
    for input_rpm, percents in readings.items():
        found = [efficiency(code, input_rpm, ambient_c) for ambient_c in range(-10, 50, 10)]
        assert found == approx([percent / 100 for percent in percents], abs=POINTS), input_rpm


@pytest.mark.parametrize(("size", "no_load_nm"), [(14, 0.035), (17, 0.051), (20, 0.105), (25, 0.195)])
def test_the_no_load_torque_at_2000_rpm(size, no_load_nm):
    assert drive(f"CSF-{size}-100-2A-GR", 0, 2000).rms_input_torque_nm == approx(no_load_nm)


@pytest.mark.parametrize(("input_rpm", "lost_nm"), [(480, 24), (960, 33), (1530, 44)])
def test_a_sealed_gear_loses_about_what_a_robots_joint_does(input_rpm, lost_nm):
    """A fit to the logs of a UR10e's base joint, at the output."""
    assert 100 * drive("CPU-32A-100-S", 0, input_rpm).rms_input_torque_nm == approx(lost_nm, rel=0.2)


def test_a_high_ratio_does_not_shrink_the_no_load_loss():
    """Size 25 drags 0.195 Nm at ratio 100, and table 34 has 0.6 Ncm less at ratio 160."""
    light = steady(7, 12.5, motor={"peak_torque": 0.15}, environment__ambient=20)
    found = checked("motor_peak_torque", "CSF-25-160-2A-GR", light)
    assert (found.status, found.value) == ("fail", approx(7 / 160 + 0.195 - 0.006, rel=0.01))


def test_a_flat_gear_of_ratio_160_overloads_a_motor_that_68_percent_would_spare():
    scenario = steady(28, 12.5, motor={"rated_torque": 0.28}, environment__ambient=20)
    found = checked("motor_rms_torque", "CSD-20-160-2A-GR", scenario)
    assert (found.status, found.value) == ("fail", approx(28 / 160 / 0.57))


def cold_start(**changes):
    return steady(20, 20, motor={"peak_torque": 0.43}, **changes)


@pytest.mark.parametrize("key", ["environment__ambient", "environment__lubricant_temperature"])
def test_the_peak_torque_is_that_of_the_coldest_start(key):
    """At −10 °C the grease drags 4.7 times its 0.195 Nm."""
    warm_nm = checked("motor_peak_torque", UNIT, cold_start(environment__ambient=20)).value
    found = checked("motor_peak_torque", UNIT, cold_start(**{key: [-10, 30]}))
    assert warm_nm < 0.43
    assert (found.status, found.value) == ("fail", approx(warm_nm + 3.7 * 0.195))


def test_without_an_ambient_the_result_says_that_no_cold_start_was_checked():
    unsaid, said = check(UNIT, cold_start()), check(UNIT, cold_start(environment__ambient=[20, 40]))
    assert unsaid.status == said.status == "pass"
    assert noted(unsaid.configuration, "no_cold_start")
    assert not noted(said.configuration, "no_cold_start")
    assert check(UNIT, cold_start(environment__ambient=[0, 40])).status == "fail"
    assert not noted(solve(steady(20, 20)).solutions[0], "no_cold_start")


def test_a_motor_that_runs_on_in_the_cold_is_checked_there():
    scenario = steady(20, 20, motor={"rated_torque": 0.5}, environment__ambient=[0, 30])
    warm_nm = checked("motor_rms_torque", UNIT, scenario | {"environment": {"ambient": 20}}).value
    found = checked("motor_rms_torque", UNIT, scenario)
    assert (found.status, found.value) == ("fail", approx(warm_nm + 1.7 * 0.195))


def test_the_printed_starting_torque_is_raised_in_the_cold():
    scenario = steady(require={"starting_torque": 0.1}, environment__ambient=[0, 40])
    found = checked("starting_torque", UNIT, scenario)
    assert (found.status, found.value) == ("fail", approx(0.08 * 2.7))


@pytest.mark.parametrize(("changes", "status"), [({}, "pass"), ({"environment__ambient": [0, 40]}, "fail")])
def test_a_dump_keeps_whether_the_ambient_was_stated(changes, status):
    scenario = load_scenario(cold_start(**changes))
    assert check(UNIT, Scenario.model_validate_json(scenario.model_dump_json())).status == status
    edited = scenario.model_dump()
    edited["environment"]["ambient"] = [0, 30]
    assert check(UNIT, edited).status == "fail"
