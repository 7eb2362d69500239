"""A motor's curve, voltage, current and copper loss, by hand arithmetic and against Kollmorgen's rated points."""

import math

import numpy as np
import pytest
from cases import checks_of, steady
from probes import ALPHA, FLAT, RAD_S, SET, SLOW_TO_WARM, checked, configured, cycle, quarter_turn, says
from pytest import approx

from configurator import InputError, check, report, solve
from configurator.catalogue.codes import read_code
from configurator.catalogue.motors import load_motors, shipped_list
from configurator.results.describe.motor_limits import motor_limits
from configurator.scenario.axis.loading import load_scenario
from configurator.solver.problem import Problem
from configurator.solver.sources import Sources

# With FLAT, the motor gives an 80th of the output torque at 100 times its speed.
WINDING = {"motor__torque_constant": 0.1, "motor__resistance": 2, "motor__supply_voltage": 48, **FLAT}
CURVE = {"motor__curve": [[0, 2], [1000, 2], [3000, 0]], **FLAT}
TWO_PHASES = (80, 5, 1), (40, 20, 3)
HEADER = "name,max speed,rated torque,peak torque,mass"
TBM2G = {"motor__catalog": "kollmorgen-tbm2g"}


def volts(torque_nm, speed_rpm, reactance_ohm=0):
    """From one phase of the star: 1 ohm, and a third of the torque constant as its back-EMF."""
    current_a = torque_nm / 0.1
    return math.sqrt(6) * math.hypot(0.1 / 3 * speed_rpm * RAD_S + current_a, reactance_ohm * current_a)


def limits_of(code, scenario):
    problem = Problem(load_scenario(scenario), Sources.load())
    return motor_limits(problem, read_code(code, problem.sources.catalogue).gear, configured(code, scenario))


def test_current_voltage_and_copper_loss_in_phases():
    drive = configured(SET, cycle(*TWO_PHASES, **WINDING)).drive
    assert (drive.peak_current_a, drive.rms_current_a) == approx((10, math.sqrt((100 + 3 * 25) / 4)))
    assert drive.copper_loss_w == approx(3 * (100 + 3 * 25) / 4)
    assert drive.voltage_needed_v == approx(max(volts(1, 500), volts(0.5, 2000)))


def test_inductance_heat_and_saturation_take_more():
    inductive = steady(40, 20, motor__inductance=2, motor__pole_pairs=5, **WINDING)
    assert checked("motor_voltage", SET, inductive).value == approx(volts(0.5, 2000, 5 * 2000 * RAD_S * 1e-3))
    assert configured(SET, steady(40, motor__winding_temperature=125, **WINDING)).drive.copper_loss_w == approx(
        75 * 1.393
    )
    saturated = steady(80, motor__peak_torque=1, motor__peak_current=13, **WINDING)
    assert configured(SET, saturated).drive.peak_current_a == approx(13)


def test_a_move_meets_its_top_speed_while_it_still_accelerates():
    torque_nm = 5 * ALPHA / 80 + 0.413e-4 * 100 * ALPHA
    scenario = quarter_turn(duty__load_inertia=5, motor__curve=CURVE["motor__curve"], **WINDING)
    checks = checks_of(configured(SET, scenario))
    assert (checks["motor_curve"].utilisation, checks["motor_voltage"].value) == approx(
        (torque_nm / 1, volts(torque_nm, 2000))
    )


def test_each_phase_is_held_to_the_curve_at_its_own_speed():
    assert checked("motor_curve", SET, cycle((120, 5, 1), (40, 20, 3), **CURVE)).utilisation == approx(1.5 / 2)
    assert checked("motor_curve", SET, cycle((120, 5, 1), (40, 26, 3), **CURVE)).utilisation == approx(0.5 / 0.4)
    assert checked("motor_curve", SET, steady(1, 31, **CURVE)).status == "fail"


@pytest.mark.parametrize(("spike_nm", "share"), [(40, 0.75), (100, 1.25)])
def test_a_long_log_keeps_its_peak_torque_apart_from_its_top_speed(write, spike_nm, share):
    samples = [(120, 5)] * 2000 + [(40, 20)] * 2000
    samples[3000] = spike_nm, 20
    rows = "".join(f"{index / 10},{torque},{speed}\n" for index, (torque, speed) in enumerate(samples))
    scenario = steady(motor__curve=CURVE["motor__curve"], **WINDING)
    scenario["duty"] = {"log": str(write("log.csv", "time [s],torque [Nm],speed [rpm]\n" + rows))}
    checks = checks_of(configured(SET, scenario))
    # The step in speed adds a little torque for the gear's own inertia.
    assert share <= checks["motor_curve"].utilisation * (1 + 1e-9) < share + 0.1
    assert checks["motor_voltage"].value >= max(volts(1.5, 500), volts(spike_nm / 80, 2000)) * (1 - 1e-9)


@pytest.mark.parametrize(("shared", "copper_w"), [(None, 75), (True, 75), (False, 0)])
def test_copper_loss_heats_a_gear_in_the_same_housing(shared, copper_w):
    scenario = steady(40, 20, environment__thermal_resistance=0.1, motor__shares_housing=shared, **WINDING)
    assert checked("heat", SET, scenario).value == approx(40 + 0.1 * (10 * 20 * RAD_S + copper_w))


@pytest.mark.parametrize(
    ("name", "content"),
    [
        (
            "motors.csv",
            f"{HEADER},Kt [mNm/A],resistance [mohm],supply voltage,curve,shares housing\n"
            "M,6000,1,2,1,100,2000,48,0:2 1000:2 3000:0,no\n",
        ),
        (
            "motors.yaml",
            "- {name: M, max_speed: 6000, rated_torque: 1, peak_torque: 2, mass: 1, torque_constant: 100 mNm/A,"
            " resistance: 2 ohm, supply_voltage: 48 V, curve: [[0, 2], [1000, 2], [3000, 0]], shares_housing: false}",
        ),
    ],
)
def test_a_list_takes_the_same_figures(write, name, content):
    scenario = steady(40, 20, motor__catalog=str(write(name, content)), environment__thermal_resistance=0.1, **FLAT)
    checks = checks_of(configured(SET, scenario))
    assert (checks["motor_curve"].utilisation, checks["motor_voltage"].value) == approx((0.5, volts(0.5, 2000)))
    assert checks["heat"].value == approx(40 + 20 * RAD_S)


@pytest.mark.parametrize(
    ("header", "cell"),
    [("Kt [furlongs]", "3"), ("resistance", "see sheet"), ("rated speed", "0"), ("curve", "fig. 3"), ("Kt,Kt", "1,2")],
)
def test_a_winding_column_that_cannot_be_read_is_passed_over(write, header, cell):
    motors = write("motors.csv", f"{HEADER},{header}\nM,6000,1,2,1,{cell}\n")
    result = check(SET, steady(motor__catalog=str(motors)))
    assert result.status == "pass"
    assert says(result.configuration.warnings, "passed over", "motors.csv")


def test_the_other_columns_still_count_beside_one_that_is_passed_over(write):
    motors = write("motors.csv", f"{HEADER},Kt,curve\nM,6000,1,2,1,high,0:2 500:0\n")
    assert checked("motor_curve", SET, steady(motor__catalog=str(motors))).status == "fail"


def test_a_listed_voltage_alone_asks_for_nothing(write):
    motors = str(write("motors.csv", f"{HEADER},supply voltage\nM,6000,1,2,1,48\n"))
    assert check(SET, steady(motor__catalog=motors)).status == "pass"
    assert check(SET, steady(motor__catalog=motors, motor__supply_voltage=24)).status == "unverified"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "rise_k", "supply_v", "torque_nm", "speed_rpm"),
    [
        ("TBM2G-05013A", 60, 24, 0.28, 1400),  # section 9.2.2
        ("TBM2G-05013A", 130, 48, 0.36, 3100),
        ("TBM2G-06026A", 60, 48, 0.69, 1000),  # section 9.3.3
        ("TBM2G-07613C", 130, 24, 1.20, 1200),  # section 9.5.2
        ("TBM2G-07613C", 60, 48, 0.79, 3000),
        ("TBM2G-09413C", 60, 24, 1.41, 1500),  # section 9.7.2
    ],
)
def test_the_rated_points_that_kollmorgen_prints(write, name, rise_k, supply_v, torque_nm, speed_rpm):
    listed = next(it for it in load_motors(shipped_list("kollmorgen-tbm2g"), rise_k).motors if it.name == name)
    motors = write("motors.yaml", {"motors": [listed.model_dump(exclude_none=True)]})
    scenario = steady(
        80 * torque_nm,
        speed_rpm / 100,
        motor__catalog=str(motors),
        motor__supply_voltage=supply_v,
        environment__ambient=25,
        **FLAT,
    )
    checks = checks_of(configured(SET, scenario))
    # The vendor rates a little below the speed at which the voltage runs out.
    assert 0.8 < checks["motor_voltage"].utilisation <= 1
    # Below the rated speed at 48 V, the losses by speed are taken on the high side.
    assert 0.98 < checks["motor_rms_torque"].utilisation < 1.05


def test_the_cautious_temperature_rise_is_the_default():
    for rise_k, rated_nm in ((None, 0.2), (60, 0.2), (130, 0.27)):
        best = configured(SET, steady(1, 1, motor__temperature_rise=rise_k, environment__ambient=25, **TBM2G))
        assert best.motor.name[:-1] == "TBM2G-05008"
        assert checks_of(best)["motor_rms_torque"].limit == approx(rated_nm, rel=0.02)  # saturation adds a little
        assert says(best.warnings, f"{rise_k or 60} K above")
    assert len(load_motors(shipped_list("kollmorgen-tbm2g")).motors) == 63
    with pytest.raises(InputError, match="60 K or 130 K"):
        solve(steady(motor__temperature_rise=100, **TBM2G))


def test_the_plot_has_the_limits_and_points_of_the_checks():
    more = {"motor__rated_torque": 1, "motor__rated_speed": 2000, "motor__torque_at_speed": 0.6, **SLOW_TO_WARM}
    limits = limits_of(SET, cycle(*TWO_PHASES, motor__peak_torque=1.5, motor__max_speed=6000, **more, **WINDING))
    assert set(zip(limits.duty_rpm.round(), limits.duty_nm.round(6), strict=True)) == {(500, 1), (2000, 0.5)}
    assert (limits.top_rpm, limits.peak_nm[0], limits.continuous_nm[0]) == (6000, 1.5, 1)
    assert volts(np.interp(4000, limits.speed_rpm, limits.peak_nm), 4000) == approx(48, rel=1e-4)
    assert np.interp(2000, limits.speed_rpm, limits.continuous_nm) == approx(0.6, rel=1e-2)
    assert (limits.rms_rpm, limits.rms_nm) == approx((1625, math.sqrt(1.75 / 4)))
    on_curve = limits_of(SET, steady(40, 20, **CURVE))
    assert np.interp(2000, on_curve.speed_rpm, on_curve.peak_nm) == approx(1)
    assert limits_of(SET, steady(motor__max_speed=3000)) is None


@pytest.mark.slow
def test_the_sheet_plots_the_motor():
    assert 'id="motor-' in report(steady(motor__max_speed=3000, **TBM2G), code=SET, time_limit=0).html


def test_saturation_heats_the_winding():
    saturated = steady(80, motor__peak_torque=1, motor__peak_current=13, **WINDING)
    assert configured(SET, saturated).drive.copper_loss_w == approx(3 * 13**2)


@pytest.mark.parametrize(("ambient_c", "limit_nm"), [(10, 1), (25, 1), (70, 0.5), (90, 0)])
def test_a_warm_ambient_lowers_the_continuous_torque(ambient_c, limit_nm):
    rated = {"motor__rated_torque": 1, "motor__rated_ambient": 25, "motor__winding_temperature": 85}
    scenario = steady(40, environment__ambient=ambient_c, **rated, **WINDING)
    assert checked("motor_rms_torque", SET, scenario).limit == approx(limit_nm)


def test_a_listed_motor_is_held_to_the_diameter():
    def passes(diameter_mm):
        return checked("diameter", SET, steady(40, motor__outer_diameter=diameter_mm, require__max_diameter=120)).status

    assert (passes(120), passes(121)) == ("pass", "fail")
    assert solve(steady(40, require__max_diameter=75, **TBM2G)).solutions[0].motor.name < "TBM2G-076"


@pytest.mark.parametrize("pieces", [1, 40, 400])
def test_each_cause_of_heat_has_its_own_busiest_ten_minutes(pieces):
    def in_pieces(*phases, **more):
        return cycle(*((nm, rpm, s / pieces) for nm, rpm, s in phases for _ in range(pieces)), **more)

    holding = in_pieces((20, 20, 900), (0, 0, 5000), (80, 0, 300), (0, 0, 5000), motor__rated_torque=1, **WINDING)
    gear = configured(SET, holding)
    assert gear.drive.rms_current_a == approx(8 * math.sqrt(1 / 2), rel=1e-3)
    # The winding is at its warmest after five of its time constants, with one phase heated twice as much.
    assert checks_of(gear)["motor_rms_torque"].value == approx(0.8 * math.sqrt(2 * (1 - math.exp(-5))), rel=1e-3)

    run, haul, pause = (5, 25, 7200), (100, 8, 600), (0, 0, 10000)
    alone, both = (
        in_pieces(*phases, environment__thermal_resistance=1) for phases in ([run, pause], [run, pause, haul, pause])
    )
    heat = [checked("heat", "CSF-25-100-2UH", scenario).value for scenario in (alone, both)]
    assert heat[1] == approx(heat[0], rel=1e-3)
    assert checked("on_time", "SHG-25-100-2UH", in_pieces((5, 20, 7200), pause, haul, pause)).status == "fail"
