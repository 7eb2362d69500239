"""A move's torques and bearing loads, and what a machine's gears add to the axis that carries them."""

import math

import pytest
from cases import checks_of, steady
from probes import (
    ALPHA,
    FLAT,
    RAD_S,
    SET,
    TOP_RAD_S,
    UNIT,
    G,
    checked,
    configured,
    noted,
    quarter_turn,
    says,
    with_keys,
)
from pytest import approx

from configurator import check, headroom, machine, solve

SIDEWAYS = math.hypot(TOP_RAD_S**2, ALPHA)  # in N for each kg m
UP = {"mounting__orientation": "output_up"}


def payload(mass=5, arm=400, **changes):
    return quarter_turn(duty__move__payload={"mass": mass, "arm": arm}, **changes)


def static_safety(radial_n, axial_n, moment_nm):
    """Of UNIT, whose bearing lies 11.5 mm behind the output face."""
    return 15100 / (radial_n + 2 * (moment_nm + 0.0115 * radial_n) / 0.062 + 0.44 * axial_n)


@pytest.mark.parametrize(("factor", "peak_nm"), [(1, 41.89), (2, 167.55), (0.5, 10.47)])
def test_a_move_played_faster_takes_the_square_in_torque(factor, peak_nm):
    duty = solve(quarter_turn(duty__load_inertia=5, duty__speed_factor=factor)).duty
    assert duty.peak_torque_nm == approx(peak_nm, abs=0.005)
    assert (duty.max_speed_rpm, duty.average_speed_rpm, duty.duration_s) == approx(
        (20 * factor, 7.5 * factor, 2 / factor)
    )


def test_a_move_at_twice_the_speed_is_the_move_in_half_the_time():
    base = payload(2, 300, duty__move__friction=3, motor={"peak_torque": 5, "rated_torque": 5, "rotor_inertia": 1e-5})
    halved = with_keys(base, duty__move__time=0.5, duty__move__ramp=0.125, duty__move__dwell=0.5)
    faster, shorter = (
        {c.rule: c.value for c in configured(UNIT, scenario).checks if c.graded}
        for scenario in (with_keys(base, duty__speed_factor=2), halved)
    )
    assert faster["peak_torque"] == approx(2 * G * 0.3 + 3 + 4 * 0.18 * ALPHA)
    assert faster == approx(shorter)


def test_the_speed_reserve_of_a_move_ends_with_its_inertial_torque():
    rooms = headroom("CSF-25-50-2UH", quarter_turn(duty__load_inertia=5)).headroom
    speed = next(room for room in rooms if room.unit == "rpm")
    # The ramps are a third of the turns, and the average torque limit is 55 Nm.
    assert speed.factor == approx(math.sqrt(55 / (5 * ALPHA / 3 ** (1 / 3))), rel=1e-3)
    assert speed.rule == "average_torque"


def test_typed_torques_are_left_as_given_and_the_result_says_so():
    typed = check(UNIT, steady(40, duty__speed_factor=2))
    assert (typed.duty.peak_torque_nm, typed.duty.max_speed_rpm) == (40, 20)
    assert says(typed.configuration.warnings, "leaves the torques as given", "4-fold")
    for scenario in (steady(40), quarter_turn(duty__load_inertia=1, duty__speed_factor=2)):
        assert not noted(configured(UNIT, scenario), "speed_factor_leaves_torques")


def test_the_speed_factor_raises_a_given_acceleration_by_its_square():
    scenario = steady(60, duty__acceleration=10, duty__speed_factor=2, motor__peak_torque=2, **FLAT)
    assert checked("motor_peak_torque", UNIT, scenario).value == approx(0.75 + 0.413e-4 * 100 * 40)


def test_a_heavy_payload_gets_a_bearing_that_carries_it():
    slow = {"angle": 90, "time": 10, "ramp": 2.5, "payload": {"mass": 20, "arm": 500}}
    scenario = with_keys({"duty": {"move": slow}}, choose__form="unit", **UP)
    result = check("PMHD-14-100-III", scenario)
    moment = checks_of(result.configuration)["bearing_moment"]
    assert (result.status, moment.status, moment.limit) == ("fail", "fail", 37)
    best = solve(scenario).solutions[0]
    assert 98.06 < checks_of(best)["bearing_moment"].value <= checks_of(best)["bearing_moment"].limit
    assert says(best.warnings, "196.1 N axial", "98.07 Nm tilting")


@pytest.mark.parametrize(
    ("orientation", "forces", "weight_nm"),
    [
        ("horizontal", (5 * G + 2 * SIDEWAYS, 0, 0), 2 * G),
        ("output_up", (2 * SIDEWAYS, 5 * G, 2 * G), 0),
        ("output_down", (2 * SIDEWAYS, 5 * G, 2 * G), 0),
    ],
)
def test_a_payload_loads_the_bearing_by_orientation(orientation, forces, weight_nm):
    checks = checks_of(configured(UNIT, payload(mounting__orientation=orientation)))
    assert checks["bearing_static"].value == approx(static_safety(*forces))
    assert checks["peak_torque"].value == approx(weight_nm + 0.8 * ALPHA)


def test_the_radial_arm_is_the_payloads_too_but_the_axial_arm_is_not():
    found = checked("bearing_moment", UNIT, payload(bearing={"radial_arm": 100, "axial_arm": 300}, **UP))
    assert found.value == approx(2 * G + 2 * SIDEWAYS * 0.1115)


def test_an_emergency_stop_throws_the_payload_sideways():
    found = checked("bearing_static", UNIT, payload(duty__emergency_stop={"torque": 100, "time": 0.02}, **UP))
    assert found.value == approx(static_safety(2 * math.hypot(TOP_RAD_S**2, TOP_RAD_S / 0.02), 5 * G, 2 * G))


def test_the_bearings_life_takes_the_sideways_force_by_turns():
    shares = [(step + 0.5) / 1000 for step in range(1000)]
    on_ramps = sum(2 * s * math.hypot((s * TOP_RAD_S) ** 2, ALPHA) ** (10 / 3) for s in shares) / 1000
    radial_n = 5 * G + 2 * (on_ramps / 3 + 2 / 3 * TOP_RAD_S ** (20 / 3)) ** 0.3
    life_h = 1e6 / (60 * 7.5) * (9600 / (1.5 * radial_n * (1 + 2 * 11.5 / 62))) ** (10 / 3)
    assert checked("bearing_life", UNIT, payload()).value == approx(life_h, rel=1e-3)


@pytest.mark.parametrize(("moment", "warns"), [(19, True), (20, False)])
def test_loads_under_bearing_are_the_whole(moment, warns):
    gear = configured(UNIT, payload(bearing={"radial": 20, "axial": 50, "moment": moment}, **UP))
    assert checks_of(gear)["bearing_static"].value == approx(static_safety(20, 50, moment))
    assert says(gear.warnings, "below the payload's", "19.61 Nm") == warns


def test_a_payload_leaves_a_component_set_selectable_and_says_what_its_bearing_carries():
    best = solve(payload(**UP)).solutions[0]
    assert best.form == "component"
    assert says(best.warnings, "Your own output bearing", "18.91 N radial", "49.03 N axial", "19.61 Nm tilting")
    assert not noted(configured(UNIT, payload(**UP)), "own_bearing_loads")
    assert noted(configured(UNIT, payload(bearing__external=True, **UP)), "own_bearing_loads")
    assert check(SET, payload(bearing__axial=50, **UP)).status == "fail"


CARRIED_KG = 0.98
THE_UNIT = {"series": "CSF", "size": 25, "ratio": 100, "form": "unit"}


def arm(base, at_mm=1000, **link):
    """The axis `base`, carrying a CSF-20 unit."""
    wrist = steady(5, choose={"series": "CSF", "size": 20, "version": "2UH"})
    return machine({"axes": {"base": base | {"carries": {"wrist": at_mm}} | link, "wrist": wrist}})


@pytest.mark.parametrize(
    ("stop", "link", "added_nm"),
    [
        ({}, {"gravity": "torque"}, CARRIED_KG * G),
        ({"speed": 10, "time": 0.1}, {"gravity": "torque"}, CARRIED_KG * (G + 10 * RAD_S / 0.1)),
        ({"speed": 30, "time": 0.1}, {"gravity": "tilt"}, CARRIED_KG * 30 * RAD_S / 0.1),
        ({"time": 0.05}, {}, CARRIED_KG * 10 * RAD_S / 0.05),
        ({}, {"acceleration": 4}, CARRIED_KG * 4),
    ],
)
def test_carried_gears_act_in_the_emergency_stop(stop, link, added_nm):
    axis = arm(steady(40, duty__emergency_stop={"torque": 180} | stop), **link).axes["base"]
    assert axis.carried.stop_torque_nm == approx(added_nm)
    assert axis.duty.stop_torque_nm == approx(180 + added_nm)
    assert checks_of(axis)["momentary_torque"].value == approx(180 + added_nm)


def test_the_carried_weight_in_a_stop_can_take_the_next_size():
    base = steady(30, duty__emergency_stop={"torque": 185}, choose={"series": "CSG", "form": "unit", "ratio": 100})
    assert solve(base).solutions[0].size == 20  # which stands 191 Nm
    assert arm(base, gravity="torque").axes["base"].size == 25


def test_the_service_factor_covers_the_carried_share_of_a_stop():
    base = steady(40, duty__emergency_stop={"torque": 180}, duty__service_factor=1.5)
    assert arm(base, gravity="torque").axes["base"].duty.stop_torque_nm == approx(1.5 * (180 + CARRIED_KG * G))


@pytest.mark.parametrize(
    ("gravity", "radial_n", "axial_n", "moment_nm"), [("torque", G, 0, 0), ("tilt", 0, G, G / 2), ("none", 0, 0, 0)]
)
def test_carried_gears_come_on_top_of_the_bearing_loads(gravity, radial_n, axial_n, moment_nm):
    base = steady(10, 30, bearing={"radial": 100, "axial": 200}, choose=THE_UNIT)
    axis = arm(base, 500, gravity=gravity, acceleration=4).axes["base"]
    radial_n, axial_n, moment_nm = (
        CARRIED_KG * each for each in (radial_n + 0.5 * math.hypot(math.pi**2, 4), axial_n, moment_nm)
    )
    assert (axis.carried.radial_n, axis.carried.axial_n, axis.carried.moment_nm) == approx(
        (radial_n, axial_n, moment_nm)
    )
    assert checks_of(axis)["bearing_static"].value == approx(static_safety(100 + radial_n, 200 + axial_n, moment_nm))


@pytest.mark.parametrize(
    ("gravity", "external", "form"),
    [
        ("torque", False, "component"),
        ("none", False, "component"),
        ("tilt", False, "unit"),
        ("tilt", True, "component"),
    ],
)
def test_only_a_tilting_weight_rules_component_sets_out(gravity, external, form):
    axis = arm(steady(40, bearing__external=external), gravity=gravity).axes["base"]
    assert axis.form == form
    assert bool(noted(axis, "own_bearing_loads")) == (form == "component")


@pytest.mark.parametrize(("gravity", "helped"), [("none", True), ("torque", False)])
def test_an_axis_that_lifts_carried_gears_gets_no_help_in_braking(gravity, helped):
    axis = arm(quarter_turn(duty__load_inertia=5), 100, gravity=gravity).axes["base"]
    assert (axis.drive.regenerated_energy_j is not None) == helped


@pytest.mark.slow
def test_a_carried_weight_is_held_at_a_standstill():
    base = quarter_turn(duty__load_inertia=1)
    assert says(arm(base, gravity="torque").axes["base"].warnings, "torque of 9.611 Nm", "no brake")
    assert not noted(arm(base, gravity="tilt").axes["base"], "no_brake")


@pytest.mark.parametrize(("inertia", "warns"), [(2.1, True), (10, False)])
def test_a_machine_warns_of_the_resonance_speed_with_what_it_carries(inertia, warns):
    # 31,000 Nm/rad and 3.08 kgm2 give 15.97 Hz. The error comes twice a turn, so that is 479 rpm at the input.
    axis = arm(steady(10, 4.8, duty__load_inertia=inertia, choose=THE_UNIT)).axes["base"]
    assert bool(noted(axis, "near_resonance")) == warns


_HELD_OUT = {"duty__move__payload": {"mass": 20, "arm": 500}, "mounting__orientation": "output_up"}


def test_a_stop_without_a_time_throws_the_payload_too():
    scenario = quarter_turn(duty__emergency_stop={"torque": 280}, **_HELD_OUT)
    # 280 Nm at 0.5 m are 560 N, which act 11.5 mm from the bearing.
    assert checked("bearing_moment", UNIT, scenario).value == approx(98.0665 + 560 * 0.0115, rel=1e-3)


def test_an_external_bearing_is_told_of_the_payload_beside_a_small_given_load():
    scenario = quarter_turn(bearing={"external": True, "radial": 1}, **_HELD_OUT)
    assert says(configured(SET, scenario).warnings, "98.07 Nm")
