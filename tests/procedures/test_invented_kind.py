"""A new kind of gear is one procedure file and one data file. Those here are invented/pin_wheel.py and zy.yaml."""

import json
import re

import pytest
import yaml
from pytest import approx
from with_invented_kinds import INVENTED, run

pytestmark = pytest.mark.slow
AXIS = {
    "duty": {
        "phases": [
            {"torque": 400, "speed": 10, "time": 0.5},
            {"torque": 200, "speed": 20, "time": 1},
            {"torque": 0, "speed": 0, "time": 2.5},
        ],
        "emergency_stop": {"torque": 1000, "speed": 20, "time": 0.05, "count": 100},
        "load_inertia": 5,
    },
    "require": {"life": 20000},
    "motor": {"max_speed": 1000, "rotor_inertia": 0.05},
    "choose": {"series": "ZYN"},
}
AVERAGE_NM = ((5 * 400 ** (10 / 3) + 20 * 200 ** (10 / 3)) / 25) ** 0.3  # 272.8
AVERAGE_RPM = 25 / 4
SLIP = {"series": "ZYN", "tables": [{"source": "A slip", "sizes": [25], "figures": {"max_output_speed_rpm": 11}}]}
HOUSE_RULES = {
    "rules": [
        {"id": "long", "require": {"life_h": {"min": 15000}}},
        {"id": "braked", "when": {"kind": "pin_wheel"}, "require": {"brake_torque_nm": {"given": True}}},
    ]
}
# Figures for which a strain-wave gear would be offered dowel pins and special lubricants.
LIKE_OPTIONS = {
    "series": "ZYN",
    "tables": [{"source": "More", "figures": {"pinned_capacity_nm": 4000, "special_lubricants": True}}],
}
ON_OIL = {"series": "ZYN", "tables": [{"source": "More", "figures": {"lubricant": "ISO VG68"}}]}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    made = tmp_path_factory.mktemp("invented")
    files = {"axis": AXIS, "slip": SLIP, "rules": HOUSE_RULES, "options": LIKE_OPTIONS, "oil": ON_OIL}
    files["machine"] = {"axes": {"base": AXIS, "wrist": {"duty": {"phases": [{"torque": 5, "speed": 9, "time": 1}]}}}}
    for name, content in files.items():
        (made / f"{name}.yaml").write_text(yaml.safe_dump(content))
    return made


@pytest.fixture(scope="module")
def outputs(folder):
    axis, own = folder / "axis.yaml", ("--catalog", INVENTED / "zy.yaml")
    solve = ("solve", axis, *own)
    return run(
        {
            "solve": (*solve, "--json"),
            "solve in words": (*solve, "--details"),
            "check": ("check", "zy 25n 41", axis, *own, "--json"),
            "bearing": ("check", "ZY-42N-41", axis, *own, "--json", "--set", "bearing.radial=2000"),
            "conflict": (*solve, "--json", "--set", "require.max_mass=5"),
            "company": (*solve, "--json", "--rules", folder / "rules.yaml", "--set", "require.life=null"),
            "pins": (*solve, "--catalog", folder / "options.yaml", "--json", "--set", "choose.dowel_pins=true"),
            "food": (*solve, "--catalog", folder / "options.yaml", "--json", "--set", "environment.food_grade=true"),
            "longest": (*solve, "--json", "--set", "objective=life", "--set", "require.life=null"),
            "oil": (*solve, "--catalog", folder / "oil.yaml", "--json"),
            "machine": ("machine", folder / "machine.yaml", *own, "--json"),
            "code": ("code", "Invented Drives ZY42N-81b", *own, "--json"),
            "code in words": ("code", "ZY-42N-81", *own),
            "headroom": ("headroom", "ZY-42N-41", axis, *own),
            "options": ("options", axis, *own),
            "lint": ("catalog", "lint", *own, "--json"),
            "lint a slip": ("catalog", "lint", *own, "--catalog", folder / "slip.yaml", "--json"),
            "sheet": ("report", axis, *own, "-o", folder / "sheet.html"),
        }
    )


def answer(outputs, name, status=0):
    assert outputs[name][0] == status, outputs[name][1]
    return json.loads(outputs[name][1])


def checks_in(solution):
    return {check["rule"]: check for check in solution["checks"]}


def test_it_is_sized_by_its_own_procedure(outputs):
    best = answer(outputs, "solve")["solutions"][0]
    checks = checks_in(best)
    assert (best["code"], best["mass_kg"], best["sized_by"]) == ("ZY-42N-41", 6.3, ["life"])
    assert best["life_h"] == approx(6000 * 15 / AVERAGE_RPM * (412 / AVERAGE_NM) ** (10 / 3))
    allowed_stops = 775 * (2058 / 1000) ** (10 / 3) / (40 * 0.05 * 20 / 60)
    assert checks["stop_count"]["limit"] == best["figures"]["stops_by_pins"] == approx(allowed_stops)
    assert (checks["average_input_speed"]["value"], checks["average_input_speed"]["limit"]) == (AVERAGE_RPM, 52)
    assert checks["life"]["source"] == "ZY handbook, page 4"
    assert [bolts["joint"] for bolts in best["bolts"]] == ["carrier", "case"]
    assert "case_temperature" in [note["id"] for note in best["notes"]]


def test_it_is_ranked_by_its_own_life(outputs):
    assert answer(outputs, "longest")["solutions"][0]["code"] == "ZY-42N-41"


def test_the_smaller_size_fails_its_life(outputs):
    checks = checks_in(answer(outputs, "check", status=1)["configuration"])
    assert [rule for rule, check in checks.items() if check["status"] != "pass"] == ["life"]
    assert checks["life"]["value"] == approx(6000 * 15 / AVERAGE_RPM * (245 / AVERAGE_NM) ** (10 / 3))


def test_what_its_procedure_leaves_out_is_unverified(outputs):
    result = json.loads(outputs["bearing"][1])
    checks = checks_in(result["configuration"])
    assert result["status"] == "unverified"
    assert (checks["bearing_moment"]["status"], checks["bearing_moment"]["value"]) == ("pass", approx(200))
    assert {checks[rule]["status"] for rule in ("bearing_life", "bearing_static")} == {"unverified"}


def test_a_conflict_is_explained_and_repaired(outputs):
    result = answer(outputs, "conflict", status=1)
    assert {entry["key"] for entry in result["conflict"]} == {"choose.series", "require.life", "require.max_mass"}
    assert {"require.max_mass": 6.3} in [repair["changes"] for repair in result["repairs"]]


def test_a_company_rule_reads_its_life_and_its_option(outputs):
    best = answer(outputs, "company")["solutions"][0]
    assert (best["code"], best["mass_kg"]) == ("ZY-42N-41-B", 7.1)


@pytest.mark.parametrize("name", ["pins", "food"])
def test_it_has_no_factory_option_by_default(outputs, name):
    assert answer(outputs, name, status=1)["status"] == "infeasible"


def test_the_rule_against_oil_in_a_unit_is_not_its_own(outputs):
    assert answer(outputs, "oil")["solutions"][0]["lubricant"] == "ISO VG68"


def test_it_stands_beside_other_kinds_in_a_machine(outputs):
    axes = answer(outputs, "machine")["axes"]
    assert axes["base"]["code"] == "ZY-42N-41"
    assert "wave_generator_axial_force_n" in axes["wrist"]["figures"]


def test_its_code_is_read_and_written(outputs):
    info = answer(outputs, "code")
    assert (info["code"], info["size"], info["ratio"], info["mass_kg"]) == ("ZY-42N-81-B", 42, 81, 7.1)
    brake = info["figures"]["brake_torque_nm"]
    assert (brake["label"], brake["value"], brake["unit"]) == ("brake's holding torque", 300, "Nm")
    assert (info["missing"], info["arrangements"], info["differential"]) == (["diameter_mm"], [], None)


def test_lint_holds_it_to_its_own_physics(outputs):
    assert answer(outputs, "lint")["faults"] == []
    faults = answer(outputs, "lint a slip", status=1)["faults"]
    assert {fault["code"] for fault in faults} == {"ZY-25N-41", "ZY-25N-81", "ZY-25N-41-B", "ZY-25N-81-B"}
    assert faults[0]["text"] == "average output speed limit (57 rpm) should be below maximum output speed (11 rpm)"


def test_nothing_speaks_of_parts_that_it_lacks(outputs, folder):
    assert [outputs[name][0] for name in ("sheet", "solve in words", "code in words", "headroom", "options")] == [0] * 5
    sheet = (folder / "sheet.html").read_text(encoding="utf-8")
    assert all(words in sheet for words in ("ZY-42N-41", "Stops that the pins allow", "number of pins in the ring"))
    texts = {name: text for name, (_, text) in outputs.items() if name != "machine"} | {"sheet": sheet}
    found = {
        name: re.findall(r"(?i).{0,40}(?:flexspline|wave.generator|circular.spline)", text)
        for name, text in texts.items()
    }
    assert {name: words for name, words in found.items() if words} == {}
