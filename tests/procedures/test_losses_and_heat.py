"""What the gear loses, what that asks of the motor, and how warm it gets."""

import math

import pytest
from cases import checks_of, steady
from probes import (
    FLAT,
    RAD_S,
    SET,
    SLOW_TO_WARM,
    UNIT,
    checked,
    configured,
    cycle,
    noted,
    quarter_turn,
    says,
    with_keys,
)
from pytest import approx

from configurator import InputError, check, load_scenario, solve

HOLLOW = "PMHG-17-80-I"
# At 30 rpm at the output: the grease's drag, and what its starting torque has above a bare gear's.
HOLLOW_LOSS_W = (0.052 * 1.2 ** (2 / 3) + 0.25 - 0.033) * 2400 * RAD_S  # 69.3
GREASE = {"choose__lubricant": "SK-1A"}
UNIT_LOSS_W = 60 * 20 * RAD_S * (1 / 0.8 - 1)


def hollow_hour(**changes):
    return cycle((25, 30, 3600), **changes)


def warm_unit(**changes):
    return steady(60, 20, **FLAT, **GREASE, **changes)


@pytest.mark.parametrize(
    ("code", "torque", "too_weak", "needed"),
    [
        ("PMHG-17-100-I", 8, 0.2, 0.08 + 0.051 * 0.5 ** (2 / 3) + 0.24 - 0.029),
        ("PMG-5A-100-M", 0.02, 0.002, 0.0002 + 0.003),
    ],
)
@pytest.mark.parametrize(("key", "rule"), [("peak_torque", "motor_peak_torque"), ("rated_torque", "motor_rms_torque")])
def test_the_motor_covers_the_load_and_the_no_load_torque(code, torque, too_weak, needed, key, rule):
    result = check(code, steady(torque, motor={key: too_weak}))
    found = checks_of(result.configuration)[rule]
    assert (result.status, found.status, found.value) == ("fail", "fail", approx(needed))
    assert check(code, steady(torque, motor={key: 1.001 * needed})).status == "pass"


def test_a_loss_above_the_no_load_torque_is_not_added_to_it():
    assert checked("motor_peak_torque", UNIT, steady(60, motor__peak_torque=1, **FLAT)).value == approx(0.6 / 0.8)


def test_standing_still_loses_nothing_but_the_gear_has_to_start_from_there():
    gear = configured(UNIT, cycle((40, 0, 3), (0, 10, 1), motor={"peak_torque": 1, "rated_torque": 1}, **FLAT))
    assert gear.drive.rms_input_torque_nm == approx(math.sqrt((3 * 0.4**2 + 0.08**2) / 4))
    assert checks_of(gear)["motor_peak_torque"].value == approx(0.4 + 0.08)
    assert gear.drive.heat_loss_w == approx(0.08 * 1000 * RAD_S / 4)


@pytest.mark.parametrize(
    ("code", "key", "speed", "heavy", "words"),
    [
        (UNIT, "rated_torque", 10, 60, "starting torque stands in"),
        ("OWN-14-100", "peak_torque", 0, 10, "running torque stands in"),
        ("SHG-45-100-2SO", "peak_torque", 10, 500, "loss at no load stands in"),
    ],
)
def test_a_stand_in_for_a_no_load_torque_is_an_assumption_where_it_governs(write, code, key, speed, heavy, words):
    columns = "series,vendor,size,ratio,mass_kg,rated_torque_nm,running_torque_nm"
    catalog = write("own.csv", f"{columns}\nOWN,Us,14,100,1,7.8,0.016\n")
    motor = {f"motor__{key}": 20, **FLAT}
    assert says(configured(code, steady(0.1, speed, **motor), catalog=catalog).assumptions, words)
    assert not says(configured(code, steady(heavy, **motor), catalog=catalog).assumptions, "stands in")


def test_a_gear_without_printed_no_load_torques_needs_at_least_what_the_next_smaller_one_prints():
    scenario = steady(0, motor__peak_torque=5, **FLAT)
    printed, unprinted = (checked("motor_peak_torque", f"CSG-{size}-100-2UH", scenario).value for size in (40, 45))
    assert 0 < printed <= unprinted


@pytest.mark.parametrize(
    ("scenario", "efficiency"),
    [
        (cycle((67, 10, 1), (1, 20, 1)), 0.82),
        (cycle((67, 10, 1, 1e-9), (1, 20, 1)), 0.78),
        (cycle((67, 10, 1), duty__max_speed=20), 0.78),
    ],
    ids=["steady", "accelerating", "below the top speed"],
)
def test_a_ramp_has_its_peak_at_the_top_speed(scenario, efficiency):
    found = checked("motor_peak_torque", SET, with_keys(scenario, motor__peak_torque=2))
    assert found.value == approx(0.67 / (efficiency * 0.95122))


def test_the_losses_help_to_brake_a_move():
    scenario = quarter_turn(duty__load_inertia=6, motor__rated_torque=1, **FLAT, **SLOW_TO_WARM)
    alpha = 8 * math.pi / 3
    load, rotor = 6 * alpha / 100, 0.413e-4 * 100 * alpha
    speeding, cruising, braking = 1.25 * load + rotor, 0.08, 0.75 * load + rotor
    gear = configured(UNIT, scenario)
    rms = math.sqrt((0.25 * speeding**2 + 0.5 * cruising**2 + 0.25 * braking**2) / 2)
    assert checks_of(gear)["motor_rms_torque"].value == approx(rms)
    assert gear.drive.regenerated_energy_j == approx(braking * 100 * math.radians(15))


def test_typed_phases_get_no_help_from_the_losses():
    gear = configured(UNIT, cycle((50, 10, 1), (-50, 10, 1), motor__rated_torque=1, **FLAT))
    assert checks_of(gear)["motor_rms_torque"].value == approx(0.5 / 0.8)
    assert gear.drive.regenerated_energy_j is None


def test_a_log_gets_no_help_from_the_losses(write):
    rows = "".join(f"{step / 100},{50 if step < 100 else -50},10\n" for step in range(200))
    log = write("log.csv", f"time [s],torque [Nm],speed [rpm]\n{rows}")
    scenario = with_keys({"duty": {"log": str(log)}}, motor__rated_torque=1, **FLAT)
    assert checked("motor_rms_torque", UNIT, scenario).value == approx(0.5 / 0.8)


def test_a_picea_gear_borrows_the_input_inertia_of_a_like_gear():
    scenario = steady(60, duty__acceleration=10, motor__peak_torque=1, **FLAT)
    result = check("PMCG-25-100-II-E14", scenario)
    assert result.status == "pass"
    assert checks_of(result.configuration)["motor_peak_torque"].value == approx(0.75 + 0.413e-4 * 100 * 10)
    assert says(result.configuration.assumptions, "like gear")
    assert solve(with_keys(scenario, choose__vendor="Picea")).status == "optimal"
    assert checked("motor_peak_torque", "PMCG-25-100-II-E14", scenario | {"evidence": "published"}).status == (
        "unverified"
    )


@pytest.mark.parametrize(("rule", "limit"), [("starting_torque", 0.1), ("backdriving_torque", 11)])
@pytest.mark.parametrize(("ambient", "cold"), [(None, True), ([19, 30], True), ([20, 30], False)])
def test_no_load_torques_are_published_for_20_degrees_only(rule, limit, ambient, cold):
    scenario = steady(require={rule: limit}, **({"environment__ambient": ambient} if ambient else {}))
    gear = configured(UNIT, scenario)
    found = checks_of(gear)[rule]
    assert (found.status, found.evidence) == ("pass", "assumed" if cold else "published")
    assert checked(rule, UNIT, scenario | {"evidence": "published"}).status == ("unverified" if cold else "pass")


def test_a_no_load_torque_that_is_too_high_when_warm_fails_in_the_cold_too():
    scenario = steady(require__starting_torque=0.07, environment__ambient=[-10, 30], evidence="published")
    assert checked("starting_torque", UNIT, scenario).status == "fail"


def test_without_a_thermal_resistance_the_result_says_what_the_mounting_has_to_reach():
    result = check(HOLLOW, hollow_hour())
    gear = result.configuration
    assert (result.status, "heat" in checks_of(gear)) == ("pass", False)
    assert gear.drive.heat_loss_w == approx(HOLLOW_LOSS_W)
    assert gear.drive.max_thermal_resistance_k_w == approx((70 - 40) / HOLLOW_LOSS_W)
    assert "needs cooling" in gear.reservations
    assert says(gear.warnings, "69.3 W", "0.7 K/W", "still air")


@pytest.mark.parametrize(("loss_w", "needs_cooling"), [(83, False), (85, True)])
def test_a_plain_mounting_cools_in_proportion_to_size(loss_w, needs_cooling):
    # 40 K over 0.7 K/W × 17 / 25 is 84.03 W.
    gear = configured(UNIT, steady(loss_w * 4 / (32 * RAD_S), 32, **FLAT, **GREASE))
    assert ("needs cooling" in gear.reservations, bool(noted(gear, "needs_cooling"))) == (needs_cooling,) * 2


@pytest.mark.parametrize(("resistance", "status"), [(0.43, "pass"), (0.44, "fail")])
def test_heat_is_held_to_the_limit_of_the_lubricant(resistance, status):
    result = check(HOLLOW, hollow_hour(environment__thermal_resistance=resistance))
    found = checks_of(result.configuration)["heat"]
    assert (result.status, found.status, found.limit) == (status, status, 70)
    assert found.value == approx(40 + HOLLOW_LOSS_W * resistance)
    assert found.utilisation == approx(HOLLOW_LOSS_W * resistance / 30)
    assert "needs cooling" not in result.configuration.reservations


@pytest.mark.parametrize(("resistance", "status"), [(0.57, "pass"), (0.58, "fail")])
def test_heat_is_held_to_a_printed_rise(resistance, status):
    found = checked("heat", HOLLOW, hollow_hour(environment={"ambient": [15, 20], "thermal_resistance": resistance}))
    assert (found.status, found.limit) == (status, 20 + 40)


def test_heat_is_the_mean_over_the_cycle_and_follows_the_factors():
    def rise(scenario):
        return checked("heat", UNIT, with_keys(scenario, environment__thermal_resistance=1)).value - 40

    assert rise(warm_unit()) == approx(UNIT_LOSS_W)
    assert rise(cycle((60, 20, 1), (60, 0, 3), **FLAT, **GREASE)) == approx(UNIT_LOSS_W / 4)
    assert rise(warm_unit(duty__service_factor=1.5, duty__speed_factor=1.2)) == approx(1.8 * UNIT_LOSS_W)


def test_a_gear_that_runs_hot_gets_a_lubricant_that_stands_it():
    cool, hot = (configured(UNIT, steady(60, 20, environment__thermal_resistance=r, **FLAT)) for r in (1.2, 2))
    assert (cool.lubricant, hot.lubricant) == ("SK-1A", "4BNo.2")  # 78 °C and 103 °C


@pytest.mark.parametrize(("stated", "warns"), [(70, True), (72, False)])
def test_heat_above_the_lubricant_temperature_given_is_warned_of(stated, warns):
    gear = configured(UNIT, warm_unit(environment={"thermal_resistance": 1, "lubricant_temperature": [20, stated]}))
    assert says(gear.warnings, "reaches 71.42 °C") == warns


@pytest.mark.parametrize(
    ("code", "hottest", "status"),
    [
        ("PMCG-20-100-II-E11", 68, "fail"),
        ("PMCG-20-100-II-E11", 60, "fail"),
        ("PMCG-20-100-II-E11", 59.9, "pass"),
        ("CSG-20-100-2UH", 68, "pass"),
    ],
)
def test_picea_allows_a_rise_of_less_than_40_kelvin(code, hottest, status):
    scenario = steady(environment={"ambient": [15, 20], "lubricant_temperature": [15, hottest]})
    assert check(code, scenario).status == status


@pytest.mark.parametrize("written", [1.5, "1.5 K/W", "1.5 °C/W", "1,5 C/W", "1.5 degC/W"])
def test_units_of_a_thermal_resistance(written):
    assert load_scenario(steady(environment__thermal_resistance=written)).environment.thermal_resistance == approx(1.5)


@pytest.mark.parametrize("written", ["1.5 W/K", "1.5 K", "1.5 °C", "1.5 W", -1])
def test_what_is_no_thermal_resistance_is_refused(written):
    with pytest.raises(InputError, match="thermal_resistance"):
        load_scenario(steady(environment__thermal_resistance=written))


def test_a_company_rule_may_be_called_heat(write):
    rules = write("house.yaml", {"rules": [{"id": "heat", "text": "Small gears only", "require": {"size": 20}}]})

    def statuses(code, resistance):
        result = check(code, steady(40, 20, environment__thermal_resistance=resistance, **FLAT, **GREASE), rules=rules)
        found = {"Small" in c.title: c.status for c in result.configuration.checks if c.rule == "heat"}
        return result.status, found.get(True, "pass"), found[False]

    # The loss is 20.9 W, and 40 K are allowed.
    assert statuses("CSF-20-100-2UH", 1) == ("pass", "pass", "pass")
    assert statuses("CSF-20-100-2UH", 2) == ("fail", "pass", "fail")
    assert statuses(UNIT, 1) == ("fail", "fail", "pass")
    assert solve(steady(10, environment__thermal_resistance=1), rules=rules).solutions[0].size == 20


def test_a_company_rule_may_cap_the_heat(write):
    rules = write("house.yaml", {"rules": [{"id": "cool", "max_utilisation": {"heat": 0.5}}]})
    statuses = [check(UNIT, warm_unit(environment__thermal_resistance=r), rules=rules).status for r in (0.63, 0.64)]
    assert statuses == ["pass", "fail"]  # 20 K over 31.4 W


ONLY_HOLLOW = {"series": "PMHG", "size": 17, "ratio": 80, "version": "I"}


def repair_of(result, key):
    return next(repair for repair in result.repairs if list(repair.changes) == [key])


def test_the_repair_for_heat_is_the_thermal_resistance_that_just_does():
    scenario = hollow_hour(environment__thermal_resistance=2, choose=ONLY_HOLLOW)
    result = solve(scenario)
    assert "environment.thermal_resistance" in [entry.key for entry in result.conflict]
    repair = repair_of(result, "environment.thermal_resistance")
    assert 0.99 <= repair.changes["environment.thermal_resistance"] / (30 / HOLLOW_LOSS_W) <= 1
    assert solve(load_scenario(scenario, repair.changes)).solutions[0].code == HOLLOW


def test_the_repair_for_a_rise_is_a_cooler_lubricant():
    scenario = steady(environment={"ambient": [15, 20], "lubricant_temperature": [15, 68]}, choose__vendor="Picea")
    repair = repair_of(solve(scenario), "environment.lubricant_temperature")
    assert list(repair.changes["environment.lubricant_temperature"]) == [15, 59]
    assert solve(load_scenario(scenario, repair.changes)).status == "optimal"


def test_a_long_pause_does_not_cool_the_hour_before_it():
    running, resting = (25, 30, 3600), (0, 0, 82800)
    steady_w, paused_w = (
        configured("PMHG-17-80-I", cycle(*phases)).drive.heat_loss_w for phases in ([running], [running, resting])
    )
    assert paused_w == approx(steady_w)


def test_a_motors_peak_is_published_where_the_printed_starting_torque_governs():
    scenario = steady(1, motor__peak_torque=1, environment__ambient=20, evidence="published", **FLAT)
    assert checked("motor_peak_torque", UNIT, scenario).status == "pass"
