"""A printed figure holds only for the lubricant, the speed and the kind of load that it was printed for."""

import pytest
from cases import checks_of, steady
from probes import SET, UNIT, checked, configured, noted, says
from pytest import approx

from configurator import check, solve


@pytest.mark.parametrize(
    ("code", "lubricant", "average_nm", "rated_nm"),
    [
        ("CSF-50-50-2UH", "grease", 175, 122),
        ("CSF-58-50-2UH", "grease", 260, 176),
        ("CSF-65-50-2UH", "grease", 360, 245),
        ("CSF-50-50-2A-GR", "grease", 122.5, 122),
        ("CSF-80-50-2A-GR", "grease", 436, 436),
        ("CSF-50-50-2A-GR", "oil", 350, 245),
        ("CSF-45-50-2UH", "grease", 265, 176),
    ],
)
def test_ratio_50_from_size_50_has_lower_ratings_on_grease(code, lubricant, average_nm, rated_nm):
    checks = checks_of(configured(code, steady(100, 20, choose__lubricant=lubricant)))
    assert checks["average_torque"].limit == approx(average_nm)
    assert checks["life"].value == approx(7000 * 2000 / 1000 * (rated_nm / 100) ** 3)


def test_a_load_beyond_the_rating_on_grease_fails_a_unit_and_puts_a_component_set_on_oil():
    assert check("CSF-50-50-2UH", steady(300)).status == "fail"
    assert check("CSF-50-80-2UH", steady(300)).status == "pass"
    result = check("CSF-50-50-2A-GR", steady(300))
    assert (result.status, result.configuration.lubrication.kind) == ("pass", "oil")


def stops(torque, count=50000, **changes):
    return steady(40, duty__emergency_stop={"torque": torque, "speed": 10, "time": 0.1, "count": count}, **changes)


@pytest.mark.parametrize(
    ("scenario", "status"),
    [
        (stops(60), "pass"),
        (stops(157), "pass"),
        (stops(158), "fail"),
        (stops(110, duty__service_factor=1.5), "fail"),
        (stops(158, 3000), "pass"),  # 10,000 / (2 × 1,000 / 60 × 0.1)
        (stops(158, 3001), "fail"),
    ],
)
def test_only_stops_above_the_repeated_peak_torque_are_counted(scenario, status):
    result = check(UNIT, scenario)
    assert (result.status, checks_of(result.configuration)["stop_count"].status) == (status, status)


@pytest.mark.parametrize(
    ("code", "count", "evidence"),
    [(UNIT, 50000, "published"), ("PMCG-25-100-II-E14", 50000, "assumed"), ("PMCG-25-100-II-E14", 10, "published")],
)
def test_that_such_stops_are_harmless_is_assumed_for_picea_where_it_decides(code, count, evidence):
    found = checked("stop_count", code, stops(60, count))
    assert (found.status, found.evidence) == ("pass", evidence)


@pytest.mark.parametrize(("code", "rated_nm", "rated_rpm"), [("PMG-5A-100-M", 0.3, 4500), ("PMG-14A-100-M", 7.8, 3500)])
def test_the_life_of_a_pmg_rests_on_its_published_rated_speed(code, rated_nm, rated_rpm):
    found = checked("life", code, steady(rated_nm, 10, require__life=1000))
    assert (found.value, found.evidence) == (approx(3000 * rated_rpm / 1000), "published")


@pytest.mark.parametrize(
    ("code", "rated_nm", "food_grade", "life_h"),
    [("CSG-25-100-2UH", 87, False, 10000), ("CSG-25-100-2UH", 87, True, 7000), ("PMG-14A-100-M", 7.8, True, 5250)],
)
def test_the_food_grade_grease_caps_the_base_life(code, rated_nm, food_grade, life_h):
    assert configured(code, steady(rated_nm, 20, environment__food_grade=food_grade)).life_h == approx(life_h)


@pytest.mark.parametrize(("force", "status"), [(390, "fail"), (197, "fail"), (195, "pass")])
def test_the_shares_of_a_pmgs_two_allowed_forces_are_added(force, status):
    result = check("PMG-14A-100-M", steady(1, bearing={"radial": force, "axial": force}))
    found = checks_of(result.configuration)["bearing_force"]
    assert (result.status, found.utilisation, found.evidence) == (status, approx(2 * force / 392), "assumed")


def test_one_force_alone_on_a_pmg_is_published():
    found = checked("bearing_force", "PMG-14A-100-M", steady(1, bearing__axial=390))
    assert (found.status, found.evidence) == ("pass", "published")


@pytest.mark.parametrize(
    ("rule", "changes"),
    [
        ("bearing_force", {"bearing": {"radial": 10, "radial_arm": 5}}),
        ("bearing_force", {"bearing": {"moment": 0.1}}),
        ("bearing_life", {"bearing": {"radial": 10}, "require": {"life": 1000}}),
    ],
)
def test_a_pmgs_bearing_is_not_rated_for_a_moment_or_a_life(rule, changes):
    result = check("PMG-14A-100-M", steady(1, **changes))
    assert (result.status, checks_of(result.configuration)[rule].status) == ("unverified", "unverified")


@pytest.mark.parametrize("code", [UNIT, "PMCG-25-100-II-E14"])
@pytest.mark.parametrize(("radial", "axial", "warned"), [(1374, 2051, False), (1375, 0, True), (0, 2052, True)])
def test_a_cross_roller_bearing_that_turns_is_warned_of_each_allowed_force(code, radial, axial, warned):
    result = check(code, steady(bearing={"radial": radial, "axial": axial}))
    found = result.configuration
    assert result.status == "pass"
    assert (
        bool(noted(found, "above_allowed_force", "reservation"))
        == says(found.warnings, "1,374 N radial or 2,051")
        == warned
    )


def test_a_cross_roller_bearing_at_rest_is_held_to_its_static_rating_alone():
    result = check(UNIT, steady(10, 0, bearing__axial=5000))
    assert (result.status, result.configuration.reservations) == ("pass", [])


@pytest.mark.parametrize("coldest", [-5, -10, -20, -40])
def test_a_cold_ambient_gets_a_grease_where_one_fits(coldest):
    assert configured(SET, steady(environment__ambient=[coldest, 30])).lubrication.kind == "grease"


def test_oil_is_chosen_where_no_grease_fits():
    assert configured(SET, steady(1, 50, environment__ambient=[-20, 30])).lubrication.kind == "oil"


def test_a_special_lubricant_keeps_the_ratings_only_as_an_assumption():
    scenario = steady(environment__ambient=[-30, 30])
    assert checked("lubricant", SET, scenario).evidence == "assumed"
    assert checked("lubricant", SET, steady()).evidence == "published"
    assert check(SET, scenario | {"evidence": "published"}).status != "pass"


@pytest.mark.parametrize(("hottest", "status"), [(40, "pass"), (41, "fail")])
def test_flexolub_m0_is_held_to_the_lower_of_its_printed_temperatures(hottest, status):
    assert check(SET, steady(environment__ambient=[0, hottest], choose__lubricant="Flexolub-M0")).status == status


@pytest.mark.parametrize(("shaft", "assumed"), [(15, False), (16, True)])
def test_a_shaft_beyond_the_oldham_bores_is_assumed_to_need_no_larger_key(shaft, assumed):
    result = check(SET, steady(motor__shaft=shaft))
    assert (result.status, says(result.configuration.assumptions, "without a key")) == ("pass", assumed)


@pytest.mark.parametrize(("torque", "pins"), [(186, False), (187, True)])
def test_dowel_pins_are_chosen_only_where_bolts_alone_fail(torque, pins):
    assert configured(SET, steady(duty__emergency_stop={"torque": torque})).dowel_pins == pins


def test_ratcheting_and_buckling_torque_are_reported_but_not_checked():
    gear = configured(UNIT, steady())
    assert (gear.figures["ratcheting_torque_nm"], gear.figures["buckling_torque_nm"]) == (500, 1000)
    assert not says(checks_of(gear), "ratcheting") and not says(checks_of(gear), "buckling")


def test_a_gear_without_the_objectives_figure_is_ranked_last():
    best = solve(steady(0.1, objective="diameter", choose__series=["PMG", "CSF"])).solutions[0]
    assert best.series == "CSF"
    assert says(best.warnings, "Ranked last", "diameter")
