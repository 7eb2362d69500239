"""Published, assumed and missing figures; and what is said with an answer."""

import pytest
from cases import DUTY_A, changed, checks_of, steady
from probes import noted
from pytest import approx

from configurator import check, solve


def test_a_missing_figure_is_never_a_pass():
    scenario = steady(bearing={"radial": 100}, choose__series="PMHD")
    result = check("PMHD-20-100-III", scenario)
    moment = checks_of(result.configuration)["bearing_moment"]
    assert (result.status, moment.status, moment.value, moment.missing) == (
        "unverified",
        "unverified",
        None,
        ["bearing offset"],
    )
    assert solve(scenario).status == "infeasible"
    admitted = solve(scenario | {"evidence": "any"}).solutions[0]
    assert checks_of(admitted)["bearing_moment"].status == "unverified"
    assert "bearing moment" in [note.text.values["check"] for note in noted(admitted, "not_verified")]


def test_a_gear_that_fails_whatever_the_missing_figure_is_fails():
    assert check("PMHD-20-100-III", steady(bearing={"radial": 1000, "radial_arm": 94}, evidence="any")).status == "fail"
    assert check("CSF-8-100-2A-GR", steady(1, duty__emergency_stop={"torque": 5.5})).status == "fail"


def test_an_assumption_is_listed_and_refused_under_published():
    choose = {"series": "CSF", "size": 50, "ratio": 50, "form": "component", "lubricant": "grease"}
    scenario = steady(100, require__life=1000, choose=choose)
    assert "half the rated torque" in solve(scenario).solutions[0].assumptions[0]
    assert solve(scenario | {"evidence": "published"}).status == "infeasible"
    unasked = solve(changed(scenario, {"require.life": None, "evidence": "published"})).solutions[0]
    assert (unasked.assumptions, unasked.life_h) == ([], None)


def test_an_assumed_slope_counts_only_once_it_is_reached():
    below, above = (
        check("PMG-14A-50-M", steady(torque, require__torsion=30, evidence="published")) for torque in (6.8, 6.9)
    )
    assert (below.status, above.status) == ("pass", "unverified")


def test_bolts_without_a_printed_capacity_show_but_do_not_exclude():
    result = check("PMCG-20-100-I-E", steady())
    assert (result.status, checks_of(result.configuration)["bolts"].status) == ("pass", "unverified")


def test_a_lever_arm_leaves_a_miniature_bearing_unverified():
    assert check("PMG-14A-100-M", steady(5, bearing={"radial": 10, "radial_arm": 5})).status == "unverified"


def test_a_better_gear_that_lacks_a_figure_is_named():
    result = solve(steady(30, require__hollow=True, bearing={"radial": 100}, choose__vendor="Picea"))
    assert (result.solutions[0].series, result.near_misses[0].code[:4]) == ("PMHG", "PMHD")
    assert "bearing offset" in result.near_misses[0].ask_vendor_for
    assert any("PMHD" in warning for warning in result.solutions[0].warnings)


@pytest.mark.parametrize(
    ("code", "changes", "grease_g"),
    [
        ("CSF-40-120-2A-GR", {"mounting__orientation": "output_up"}, 125),
        ("CSF-40-120-2A-GR", {"mounting__orientation": "output_down"}, 145),
        ("PMCG-20-100-I-E", {}, 16 + 3 * 0.8),
        ("PMHG-20-100-III", {"mounting__orientation": "output_up"}, 10.3),
        ("CSF-40-120-2UH", {}, None),
    ],
)
def test_grease_by_orientation(code, changes, grease_g):
    assert check(code, steady(**changes)).configuration.lubricant_mass_g == approx(grease_g)


def test_oil_is_chosen_for_speed_and_needs_no_special_code():
    found = check("CSF-25-100-2A-GR", steady(5, 50)).configuration
    assert (found.code, found.lubricant, found.lubrication.oil_volume_l, found.lubrication.oil_level_mm) == (
        "CSF-25-100-2A-GR",
        "ISO VG68",
        0.07,
        17,
    )


def test_grease_change_interval_shortens_above_rated_torque():
    assert solve(DUTY_A).solutions[0].lubrication.change_interval_h == approx(
        8.5e8 / (60 * 1443.08) * (294 / 319.74) ** 3, rel=1e-4
    )


@pytest.mark.parametrize(
    ("code", "warned", "quiet", "note_id"),
    [
        (
            "CSF-25-100-2UH",
            {"duty__load_inertia": 3.1, "speed": 5},
            {"duty__load_inertia": 3.1, "speed": 5.5},
            "near_resonance",
        ),
        (
            "CSF-25-100-2UH",
            {"bearing": {"swing": {"angle": 4, "per_minute": 9}}},
            {"bearing": {"swing": {"angle": 5, "per_minute": 9}}},
            "small_swing",
        ),
        ("CSF-25-100-2UH", {"environment__ambient": [-10, 40]}, {}, "strict_sealing"),
        ("CSF-25-100-2UH", {"environment__ambient": [-30, 40]}, {"environment__ambient": [-10, 40]}, "self_heating"),
        (
            "CSF-17-100-2A",
            {"choose__lubricant": "oil", "mounting__orientation": "output_up"},
            {"choose__lubricant": "oil"},
            "no_lube_holes",
        ),
        (
            "PMCG-25-100-I-E",
            {"mounting__orientation": "output_down"},
            {"mounting__orientation": "output_up"},
            "picea_output_down",
        ),
        ("PMCG-25-100-I-E", {"require__stiffness": 24900}, {"require__stiffness": 24800}, "stiffness_lower_limit"),
        ("CSF-25-100-2UH", {"require__tilt": 1}, {"require__tilt": 1, "bearing": {"moment": 1}}, "nothing_to_check"),
        ("CSF-25-100-2UH", {"choose__series": "CSG"}, {"choose__series": "CSF"}, "outside_choices"),
        ("CSF-25-100-2UH", {"require__backlash": 0}, {}, "only_as_special"),
    ],
)
def test_warnings(code, warned, quiet, note_id):
    said = [bool(noted(check(code, steady(**changes)), note_id)) for changes in (warned, quiet)]
    assert said == [True, False]


@pytest.mark.parametrize(
    ("warned", "quiet", "note_id"),
    [
        ("CSF-65-100-2UH", "CSF-58-100-2UH", "lifting_gear"),
        ("CSF-40-50-2A", "CSF-40-50-2UH", "component_set"),
    ],
)
def test_warnings_by_gear(warned, quiet, note_id):
    assert [bool(noted(check(code, steady()), note_id)) for code in (warned, quiet)] == [True, False]


@pytest.mark.slow
def test_stock_and_special_exclude_each_other():
    stocked = solve(steady(40, choose__stock=True), top=None).solutions
    assert stocked and all(solution.code.endswith("-BZ") for solution in stocked)
    assert check("PMCG-20-100-II-E11-BZ", steady()).configuration.code == "PMCG-20-100-II-E11-BZ"
    assert check("PMCG-20-100-II-E11", steady()).configuration.stock_code == "PMCG-20-100-II-E11-BZ"


def test_an_objective_says_what_it_assumed_and_what_it_could_not_rank():
    picea = steady(20, 10, choose__vendor="Picea", objective="diameter")
    best = solve(picea).solutions[0]
    assert best.diameter_mm == 79 and any("outer diameter 79 mm" in line for line in best.assumptions)
    assert noted(best, "ranked_last")[0].text.values["objective"] == "diameter"
    assert noted(solve(picea | {"evidence": "published"}), "not_ranked")
    assert solve(steady(20, 10, choose__series="CSF", objective="diameter")).warnings == []


@pytest.mark.parametrize("repeats", [1, 200])
@pytest.mark.parametrize(("speeds", "warned"), [((8.4, 6, 45), True), ((6, 11, 45), False)])
def test_a_long_duty_is_warned_of_resonance_like_a_short_one(repeats, speeds, warned):
    # sqrt(31,000 / 1) / 2 pi = 28.02 Hz, met twice a turn at 840.7 rpm
    phases = [{"torque": 20, "speed": speed, "time": time} for speed, time in zip(speeds, (4, 5, 1), strict=True)]
    found = check("CSF-25-100-2UH", {"duty": {"phases": phases * repeats, "load_inertia": 1}}).configuration.warnings
    assert [line[:26] for line in found if "resonance" in line] == ["The input runs at 840 rpm,"] * warned


def test_a_solid_bore_that_may_leave_no_room_for_a_key_is_an_assumption():
    wide, keyed = (check("CSF-20-100-2A", steady(20, motor__shaft=mm)).configuration for mm in (23, 13))
    assert [any("without a key" in line for line in s.assumptions) for s in (wide, keyed)] == [True, False]
    assert "keyway_width" not in keyed.mounting.dimensions_mm
    assert check("CSF-20-100-2A", steady(20, motor__shaft=23, evidence="published")).status != "pass"


def test_a_variant_borrows_its_bearing_ratings():
    found = [check(code, steady(20, bearing={"moment": 100})) for code in ("PMHG-20-100-I-LW", "PMHG-20-100-I")]
    moments = [checks_of(result.configuration)["bearing_moment"] for result in found]
    assert [(moment.limit, moment.evidence) for moment in moments] == [(187, "assumed"), (187, "published")]


def test_the_speed_factor_speeds_up_a_swing():
    bearing = {"moment": 6400 * 0.031, "swing": {"angle": 90, "per_minute": 10}}
    found = check("CSF-25-100-2UH", steady(bearing=bearing, duty__speed_factor=2))
    assert checks_of(found.configuration)["bearing_life"].value == approx(1e6 / 600)


def test_the_temperature_shown_is_the_closest_to_its_limit():
    scenario = steady(environment={"lubricant_temperature": [-20, 30]}, choose__lubricant="Isoflex LDS-18 Special A")
    shown = checks_of(check("CSF-25-100-2A", scenario).configuration)["temperature"]
    assert (shown.value, shown.limit) == (-20, -25)


def test_a_top_speed_below_the_phases_is_named():
    result = solve(steady(20, 20, duty__max_speed=5))
    assert result.duty.max_speed_rpm == 20 and "below the duty's own 20 rpm" in result.warnings[0]
