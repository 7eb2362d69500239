"""Harmonic Drive's current range, and its codes as people write them."""

import re

import pytest
from cases import PHASES_A, checks_of, steady
from probes import checked, configured, cycle, noted, says
from pytest import approx

from configurator import InputError, catalog_list, check, code, machine, options, solve

EXAMPLE = {
    "duty": {"phases": PHASES_A, "emergency_stop": {"torque": 1000, "speed": 14, "time": 0.15}, "load_inertia": 7},
    "require": {"life": 15000},
    "choose": {"series": "CSG", "version": "2A-GR", "ratio": 120},
}
ON_REQUEST = "CSG-25-80-CPM"
ONLY_ON_REQUEST = steady(choose={"series": "CSG", "version": "CPM", "size": 25, "ratio": 80})


def test_the_worked_example_of_the_catalogue():
    result = solve(EXAMPLE, 1)
    best, checks = result.solutions[0], checks_of(result.solutions[0])
    assert best.code == "CSG-40-120-2A-GR"
    speeds = checks["average_input_speed"].value, checks["max_input_speed"].value
    # The catalogue rounds to 319 Nm and 12 rpm before it goes on.
    assert (result.duty.average_torque_nm, *speeds) == approx((319, 1440, 1680), rel=3e-3)
    assert best.life_h == approx(23850, rel=0.01)
    counted = EXAMPLE | {"duty": EXAMPLE["duty"] | {"emergency_stop": EXAMPLE["duty"]["emergency_stop"] | {"count": 1}}}
    assert checked("stop_count", best.code, counted).limit == approx(1190, abs=1)
    stiff = EXAMPLE | {"require": {"life": 15000, "resonance": 30}}
    soft, larger = checked("resonance", best.code, stiff), solve(stiff, 1).solutions[0]
    assert (soft.status, soft.value) == ("fail", approx(21.7, abs=0.05))
    assert (larger.code, checks_of(larger)["resonance"].value) == ("CSG-50-120-2A-GR", approx(30.1, abs=0.05))


@pytest.mark.parametrize(
    ("gear", "rated_nm", "peak_nm", "life_h"),
    [
        ("SHG-17-120-2UH", 31, 70, 10000),
        ("HFUS-11-100-2UH", 5, 11, 7000),
        ("CSD-20-100-2A-GR", 28, 57, 7000),
        ("SHD-25-100-2SH", 47, 110, 7000),
        ("CPL-14-50-2A", 5.4, 18, 7000),
        ("CPU-25A-100-H", 67, 157, 7000),
        ("CSG-14-80-CPS", 10, 30, 10000),
        ("CSF-17-30-2UH-LW", 8.8, 16, 7000),
        ("CSF-3B-50-1U", 0.11, 0.21, 7000),
        ("CSF-8-50-2UH-ULW", 1.8, 3.3, 7000),
        ("CSF-8-30-2UP", 0.9, 1.8, 7000),
        ("FBS-25-50-2UH", 22, 47, 5000),
    ],
)
def test_ratings_of_each_series(gear, rated_nm, peak_nm, life_h):
    figures = code(gear).figures
    assert [figures[name].value for name in ("rated_torque_nm", "peak_torque_nm", "base_life_h")] == [
        rated_nm,
        peak_nm,
        life_h,
    ]


def test_stacked_masses_follow_their_header():
    masses = [code(f"SHG-14-50-{version}").figures["mass_kg"].value for version in ("2UH", "2SO", "2SH", "2UH-LW")]
    assert masses == [0.71, 0.41, 0.45, 0.55]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Harmonic Drive® CSD-20-100-2A-GR", "CSD-20-100-2A-GR"),
        ("HD SHG-17-100-2A", "SHG-17-100-2A-R"),
        ("SHG-20-100-2A", "SHG-20-100-2A-GR"),
        ("shg-20-100-lw", "SHG-20-100-2UH-LW"),
        ("HFUC-25-100-2UH", "CSF-25-100-2UH"),
        ("SHF-20-30-2UH", "HFUS-20-30-2UH"),
        ("CPU-25-100-H", "CPU-25A-100-H"),
        ("CSF-3-50-1U", "CSF-3B-50-1U"),
        ("SHD-25-100-2SH-SP674", "SHD-25-100-2SH-SP"),
    ],
)
def test_codes_as_people_write_them(typed, meant):
    assert code(typed).code == meant


def test_a_special_number_is_read_as_its_base_gear_with_a_warning(write):
    typed = "CSD-20-100-2A-GR-SP674"
    assert says(code(typed).warnings, "SP674", "may differ")
    assert says(configured(typed, steady()).warnings, "SP674", "may differ")
    prices = write("prices.csv", f"code,price,currency\n{typed},900,EUR\n")
    assert says(configured(typed, steady(), prices=prices).warnings, "row 2", "any special option", "SP674")


@pytest.mark.parametrize(
    ("typed", "could_be"),
    [
        ("CSD-14-2UH", ["CSD-14-50-2UH", "CSD-14-80-2UH", "CSD-14-100-2UH"]),
        ("CSD-14-50", ["CSD-14-50-2A-R", "CSD-14-50-2UH", "CSD-14-50-2UF"]),
    ],
)
def test_a_code_without_a_part_lists_what_it_could_be(typed, could_be):
    with pytest.raises(InputError, match="needs a") as caught:
        code(typed)
    assert caught.value.nearest == could_be


@pytest.mark.parametrize("typed", ["SHG-20-100-2UJ", "FB-20-100-2", "SHF-20-100-2UH", "CSF-25-100-2UH-LW"])
def test_a_real_product_is_never_called_invalid(cli, typed):
    answer = cli("code", typed, "--json", status=1).json
    assert answer["real_product"] and "not a valid" not in answer["message"]


def test_a_made_up_code_is_no_real_product(cli):
    assert cli("code", "SHG-21-100-2UH", "--json", status=1).json["real_product"] is False


def test_equivalents_come_from_other_series_and_the_other_vendor():
    found = {it.code: it for it in code("CSF-25-100-2UH").equivalents}
    assert len({it.vendor for it in found.values()}) == 2
    assert not any(text.startswith("CSF") for text in found)
    assert says(found["CSG-25-100-2UH"].differences, "87 Nm, not 67 Nm")


def test_a_gear_on_request_is_chosen_only_when_asked_for():
    result = solve(ONLY_ON_REQUEST)
    assert result.status == "infeasible"
    assert {"choose.on_request": [False, True]} in [repair.changes for repair in result.repairs]
    asked = ONLY_ON_REQUEST | {"choose": ONLY_ON_REQUEST["choose"] | {"on_request": True}}
    assert solve(asked).solutions[0].code == ON_REQUEST
    assert machine({"axes": {"a": asked}}).axes["a"].code == ON_REQUEST
    assert machine({"axes": {"a": ONLY_ON_REQUEST}}).status == "infeasible"
    assert {it.value: it.possible for it in options(ONLY_ON_REQUEST).options["on_request"]} == {
        False: False,
        True: True,
    }


def test_a_gear_on_request_can_be_checked():
    result = check(ON_REQUEST, steady())
    assert result.status == "pass" and "made on request only" in result.configuration.reservations
    assert code(ON_REQUEST).on_request and not code("CSG-25-100-CPM").on_request


def test_a_least_bore():
    scenario = steady(require__hollow_diameter="2 cm", choose={"series": "CSD", "form": "component"})
    assert solve(scenario, 1).solutions[0].code.startswith("CSD-20-")  # as big bore; the standard one has 16 mm
    assert checked("hollow_diameter", "CSD-20-100-2A-GR", scenario).status == "fail"
    assert checked("hollow_diameter", "CSD-50-100-2UH", scenario).status == "fail"


def test_pauses_between_short_runs_cool_the_seals():
    assert checked("on_time", "SHG-25-100-2UH", cycle((10, 15, 60), (0, 0, 6000))).value == 0
    assert "on_time" not in checks_of(configured("SHG-25-100-2SO", cycle((10, 15, 6000), (0, 0, 6000))))


def test_seals_lower_the_average_speed():
    assert checked("average_input_speed", "SHG-20-100-2UH", steady(10, 12)).limit == 1100
    assert says(configured("SHG-20-100-2SH", steady(10, 12)).warnings, "without shaft seals", "1,100 rpm")
    assert not noted(configured("SHG-20-100-2SH", steady(10, 11)), "only_without_seals")


def test_a_four_point_bearing_wears_with_the_cube_of_its_load():
    life_h = checked("bearing_life", "CSF-14-100-2XH-F", steady(1, 10, bearing={"axial": 1000})).value
    assert life_h == approx(1e6 / 600 * (6120 / (1.5 * 0.67 * 1000)) ** 3)


def test_the_terminal_groups_and_the_json_does_not(cli, write):
    scenario = steady(30, choose={"series": ["CPL", "CSD"], "form": "component", "ratio": [80, 100]})
    path, every = write("axis.yaml", scenario), solve(scenario, None).solutions
    firsts = list({(it.series, it.size): it.code for it in reversed(every)}.values())
    firsts = [it.code for it in every if it.code in firsts][:5]
    assert len(firsts) == 5 and firsts != [it.code for it in every[:5]]
    assert [it.code for it in solve(scenario, 5, grouped=True).solutions] == firsts
    text = cli("solve", path, "--no-why").stdout
    assert all(first in text for first in firsts)
    assert [it["code"] for it in cli("solve", path, "--json").json["solutions"]] == [it.code for it in every[:5]]
    text = cli("solve", path, "--top", 5, "--no-why").stdout
    assert all(re.search(rf"{it.code}\s", text) for it in every[:5])


@pytest.mark.parametrize("series", ["SHG", "CSD", "HFUC", "HFUS", "CPU", "SHF"])
@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("own.csv", "series,vendor,size,ratio,mass_kg,rated_torque_nm\n{},Harmonic Drive,20,100,0.5,33\n"),
        (
            "own.yaml",
            "series: {}\nvendor: Acme\nratios:\n  20: [100]\n"
            "tables:\n- source: mine\n  figures:\n    mass_kg: 0.5\n    rated_torque_nm: 33\n",
        ),
    ],
)
def test_a_series_of_ones_own_keeps_its_name_and_takes_no_shipped_figures(write, series, name, content):
    catalog = write(name, content.format(series))
    assert set(code(f"{series}-20-100", catalog=catalog).figures) == {"mass_kg", "rated_torque_nm"}
    assert [gear.code for gear in catalog_list(series, catalog=catalog).gears] == [f"{series}-20-100"]
    assert check("CSF-25-100-2UH", steady(), catalog=catalog).status == "pass"


def test_a_row_for_a_shipped_gear_adds_to_it(write):
    catalog = write("own.csv", "series,vendor,size,ratio,version,mass_kg\nSHG,Harmonic Drive SE,20,100,2UH,1.5\n")
    figures = code("SHG-20-100-2UH", catalog=catalog).figures
    assert (figures["mass_kg"].value, figures["rated_torque_nm"].value) == (1.5, 52)


WHOLE = "series,vendor,size,ratio,version,mass_kg,average_torque_nm,peak_torque_nm,max_speed_grease_rpm\n"
WHOLE_YAML = """series: SHG
vendor: Harmonic Drive
versions: {2UH: {ratios: {20: [100]}}}
tables:
  - source: Ours
    sizes: [20]
    figures: {mass_kg: 0.8, average_torque_nm: 50, peak_torque_nm: 80, max_speed_grease_rpm: 6000}
"""


@pytest.mark.parametrize(
    ("name", "content"),
    [("own.csv", WHOLE + "SHG,Harmonic Drive,20,100,2UH,0.8,50,80,6000\n"), ("own.yaml", WHOLE_YAML)],
)
def test_a_whole_series_replaces_the_shipped_one_of_the_same_vendor(write, name, content):
    catalog = write(name, content)
    assert [gear.code for gear in catalog_list("SHG", catalog=catalog).gears] == ["SHG-20-100-2UH"]
    figures = code("SHG-20-100-2UH", catalog=catalog).figures
    assert set(figures) == {"mass_kg", "average_torque_nm", "peak_torque_nm", "max_speed_grease_rpm"}


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("no-vendor.csv", WHOLE + "SHG,,20,100,2UH,0.8,50,80,6000\n"),
        ("new-ratio.csv", WHOLE + "SHG,Harmonic Drive,20,200,2UH,0.8,50,80,6000\n"),
        ("template.csv", WHOLE + "SHG,Harmonic Drive,20,100,2UH,0.8,50,80,6000\nSHG,Harmonic Drive,20,80,2UH,,,,\n"),
        ("new-version.yaml", WHOLE_YAML.replace("2UH", "OURS")),
    ],
)
def test_a_file_that_only_adds_keeps_the_shipped_series(write, name, content):
    assert code("SHG-20-100-2UH", catalog=write(name, content)).figures["rated_torque_nm"].value == 52


def test_an_added_ratio_comes_only_in_the_versions_of_its_size(write):
    catalog = write("own.yaml", "series: CSF\nratios: {40: [200]}\n")
    assert code("CSF-40-200-2UH", catalog=catalog).ratio == 200
    with pytest.raises(InputError, match="no version 1U"):
        code("CSF-40-200-1U", catalog=catalog)


@pytest.mark.parametrize("name", ["hollow_diameter", "on_time", "motor_curve", "motor_voltage"])
def test_a_rule_file_keeps_an_id_that_is_now_built_in(write, name):
    rules = write("rules.yaml", {"rules": [{"id": name, "require": "mass_kg <= 0.1"}]})
    assert check("CSF-25-100-2UH", steady(), rules=rules).status == "fail"
