"""Files written for release 0.1.0 are still read whole. Only facts that corrected physics leaves alone are asserted."""

import json
from pathlib import Path

import pytest
import yaml
from calls import BATCHES, KEYWORDS, ZETA
from pytest import approx
from surface import FILES, copy_of_stored_files, rows_of

import configurator


@pytest.fixture(autouse=True)
def among_the_stored_files(tmp_path, monkeypatch):
    monkeypatch.chdir(copy_of_stored_files(tmp_path / "files"))


def leaves(value, path=()):
    if not isinstance(value, dict | list | tuple):
        return {path: value}
    items = value.items() if isinstance(value, dict) else enumerate(value)
    return {place: leaf for key, item in items for place, leaf in leaves(item, (*path, key)).items()}


def checks_of(solution):
    return {check.rule: check for check in solution.checks}


def test_every_value_of_the_scenario_is_loaded():
    written = leaves(yaml.safe_load(Path("scenario.yaml").read_text(encoding="utf-8")))
    scenario = configurator.load_scenario("scenario.yaml")
    loaded = leaves(scenario.model_dump())
    assert {place: loaded.get(place) for place in written} == approx(written)
    assert (scenario.duty.phases[0].torque, scenario.require.life) == (21, 4100)


def test_the_scenario_shows_in_its_result():
    result = configurator.solve("scenario.yaml", None, **KEYWORDS)
    (best,), duty = result.solutions, result.duty
    assert (result.name, result.objective, best.code) == ("Stored axis", ["cost", "mass"], ZETA)
    assert (duty.peak_torque_nm, duty.stop_torque_nm, duty.max_speed_rpm) == approx((21 * 1.25, 48 * 1.25, 14 * 1.5))
    limits = {
        "life": 4100, "bearing_life": 4200, "bearing_static": 2.5, "resonance": 9, "stiffness": 11000, "torsion": 13,
        "tilt": 7, "accuracy": 3.5, "hysteresis": 4.5, "backlash": 55, "backdriving_torque": 45, "starting_torque": 0.9,
        "mass": 6.5, "diameter": 190, "length": 140, "cost": 5000, "motor_speed": 5900, "motor_peak_torque": 12,
        "motor_rms_torque": 4, "inertia_ratio": 25,
    }  # fmt: skip
    checks, allowed_stops = checks_of(best), 1e4 / (2 * 10 * 1.5 * 101 / 60 * 0.1)
    assert {rule: checks[rule].limit for rule in limits} == approx(limits)
    assert checks["motor_speed"].value == approx(14 * 1.5 * 101 * 1.1)
    assert (checks["stop_count"].limit, best.bore_mm, best.lubricant_mass_g) == approx((allowed_stops, 11, 36))
    assert configurator.load_scenario("scenario.yaml").duty.emergency_stop.count == 30


def test_the_machine_with_its_table_move_log_and_motor_lists():
    result = configurator.machine("machine.yaml", **KEYWORDS)
    base, arm, wrist = (result.axes[name] for name in ("base", "arm", "wrist"))
    assert (result.status, result.name, result.objective) == ("optimal", "Stored machine", "cost")
    assert [(axis.code, axis.count) for axis in (base, arm, wrist)] == [(ZETA, 1), (ZETA, 1), (ZETA, 2)]
    assert (base.carried.gears, arm.carried.gears) == ({"arm": [250], "wrist": [400, 450]}, {"wrist": [150, 150]})
    assert base.carried.moment_nm > 0 and base.carried.torque_nm > 0 and arm.carried.torque_nm > 6
    assert (base.duty.duration_s, base.duty.max_speed_rpm) == approx((2.5, 8))
    assert (arm.duty.duration_s, arm.duty.max_speed_rpm) == approx((3, 60 / 1.5 / 6))
    assert (wrist.duty.peak_torque_nm, wrist.duty.max_speed_rpm) == approx((2 * 2.5, 7))
    assert "bearing_moment" in checks_of(wrist) and checks_of(arm)["resonance"].limit == approx(4)
    assert checks_of(arm)["life"].limit == approx(3100) != checks_of(base)["life"].limit
    for axis, name, figures in (
        (arm, "Listed motor", (0.82, 220, 11, 5200, 2.2, 6.2)),
        (wrist, "Table motor", (0.81, 210, 11, 5100, 2.1, 6.1)),
    ):
        limits = [checks_of(axis)[f"motor_{rule}"].limit for rule in ("speed", "rms_torque", "peak_torque")]
        assert axis.motor.name == name
        assert (axis.motor.mass_kg, axis.motor.price, axis.motor.shaft_mm, *limits) == approx(figures)
    assert (result.mass_kg, result.cost) == approx((4 * 1.45 + 0.82 + 2 * 0.81, 4 * 700 + 220 + 2 * 210))
    assert {line.kind for line in result.bom} >= {"gear", "motor", "lubricant", "bolt"}


@pytest.mark.parametrize(("key", "value"), [("shared.max_mass", 5), ("shared.max_cost", 1000)])
def test_a_shared_limit_of_the_machine_binds(key, value):
    result = configurator.machine("machine.yaml", {key: value}, **KEYWORDS)
    assert result.status == "infeasible" and key in [entry.key for entry in result.conflict]


@pytest.mark.parametrize(("motors", "rotor_kgm2"), [("motors.csv", 5e-5), ("motors.yaml", 6e-5)])
def test_the_rotor_inertia_of_a_listed_motor(motors, rotor_kgm2):
    changes = {"motor": {"catalog": motors, "max_inertia_ratio": 50}, "duty.load_inertia": 1}
    result = configurator.check(ZETA, configurator.load_scenario("light.yaml", changes), **KEYWORDS)
    assert checks_of(result.configuration)["inertia_ratio"].value == approx((1 / 100**2 + 4e-5) / rotor_kgm2)


def test_every_cell_of_the_catalogue_sheet():
    first, second, _ = rows_of(Path("catalog.csv").read_text(encoding="utf-8"))
    for row, evidence in ((first, "user"), (second, "assumed")):
        gear = configurator.code(f"ZETA-25-{row['ratio']}-U", catalog="catalog.csv")
        written = {name: cell if cell[0].isupper() else yaml.safe_load(cell) for name, cell in list(row.items())[8:]}
        assert {name: gear.figures[name].value for name in written} == approx(written)
        mass = gear.figures["mass_kg"]
        assert (gear.vendor, mass.source, mass.evidence) == ("Zeta Works", "Zeta sheet", evidence)
        assert (mass.reason or "", mass.note or "") == (row["assumed"], row["note"])
    assert configurator.code("CSF-100-160-2A-GR", catalog="catalog.csv").figures["length_mm"].value == 126


def test_the_catalogue_in_yaml():
    assert set(configurator.codes("OMEGA", catalog="catalog.yaml")) == {
        "OMEGA-20A-50-II", "OMEGA-20A-100-II", "OMEGA-20A-100-II-BZ", "OMEGA-25A-100-II", "OMEGA-20A-50-L",
        "OMEGA-20A-100-L",
    }  # fmt: skip
    flat, light, large = (
        configurator.code(code, catalog="catalog.yaml")
        for code in ("OMG-20-100-FLAT", "OMEGA-20-100-L", "OMG-25-100-II")
    )
    assert (flat.code, flat.vendor, flat.document) == ("OMEGA-20A-100-II", "Omega Works", "Omega handbook")
    meanings = " ".join(field.meaning for field in flat.fields)
    assert "Invented flat units" in meanings and "Flat unit" in meanings
    values = {
        "rated_torque_nm": 42, "average_torque_nm": 52, "peak_torque_nm": 92, "momentary_torque_nm": 152,
        "form": "unit", "base_life_h": 8000, "mass_kg": 0.95, "k1_nm_rad": 15000, "clearance_a_mm": 1.5,
        "tolerance_a_mm": 0.02, "solid_tolerance_a_mm": 0.01, "dimension_pilot_mm": 56, "grease_place_cup_g": 4,
        "seal_housing": "O-ring 60 x 1", "starting_torque_nm": 0.05, "length_mm": 38,
    }  # fmt: skip
    assert {name: flat.figures[name].value for name in values} == approx(values)
    assert flat.figures.keys() >= {"life_exponent", "max_speed_grease_rpm", "bearing_dynamic_n"}  # one of each include
    peak = flat.figures["peak_torque_nm"]
    assert (peak.source, peak.printed, peak.note) == ("Omega table 1", "29", "Digits swapped")
    assert flat.figures["mass_kg"].note == "Weighed dry" and "diameter_mm" in flat.missing
    assert (light.mass_kg, light.figures["mass_kg"].reason) == (0.75, "Taken from a prototype")
    assert large.figures["momentary_torque_nm"].reason == "Scaled from size 20"
    for gear, told in ((flat, True), (large, False)):
        mounting = configurator.check(gear.code, "light.yaml", catalog="catalog.yaml").configuration.mounting
        assert ("Warm the hub before fitting." in " ".join(mounting.instructions)) == told


@pytest.mark.parametrize(
    ("name", "figure"),
    [
        ("common/csf-csg.yaml", "max_speed_oil_rpm"),
        ("common/picea-cup-bearing.yaml", "bearing_dynamic_n"),
        ("common/picea-d.yaml", "rated_torque_nm"),
        ("common/picea-g.yaml", "rated_torque_nm"),
        ("common/picea.yaml", "max_speed_grease_rpm"),
        ("common/strain-wave.yaml", "life_exponent"),
    ],
)
def test_a_shipped_file_can_be_included(write, name, figure):
    series = {"series": "OWN", "vendor": "Us", "include": [name], "ratios": {20: [100]}, "versions": {"II": {}}}
    assert figure in configurator.code("OWN-20-100-II", catalog=write("own.yaml", series)).figures


def test_the_company_rules():
    best = configurator.check(ZETA, "scenario.yaml", **KEYWORDS).configuration
    checks = checks_of(best)
    assert (checks["reserve"].title, checks["reserve"].source) == ("Keep torque in reserve", "House standard 7")
    assert [checks[rule].limit for rule in ("reserve", "margins.life", "margins.average_torque")] == approx(
        [75, 87.5, 75]
    )
    assert (checks["sizes"].status, checks["no-oil"].status) == ("pass", "pass")
    assert "Ask purchasing before ordering." in best.warnings
    oiled = configurator.load_scenario("light.yaml", {"mounting.orientation": "output_up", "choose.lubricant": "oil"})
    other = checks_of(configurator.check("CSF-32-100-2A-GR", oiled, **KEYWORDS).configuration)
    assert (other["sizes"].status, other["no-oil"].status) == ("fail", "fail")


@pytest.mark.parametrize(
    ("code", "changes", "cost", "lead_time"),
    [
        ("ZETA-25-50-U", {}, 900, "6 weeks"),
        (ZETA, {}, 800, "5 weeks"),
        (ZETA, {"choose.dowel_pins": True}, 841, "5 weeks"),
        (ZETA, {"choose.coupling": "solid"}, 842, "5 weeks"),
        (ZETA, {"motor.shaft": 9}, 843, "5 weeks"),
        (ZETA, {"choose.accuracy_grade": "special"}, 844, "5 weeks"),
        ("OMEGA-20-100-II-BZ", {}, 500, "2 days"),
        ("CSF-25-100-2UH-SP", {"choose.coupling": "solid"}, 1500, None),
    ],
)
def test_the_prices(code, changes, cost, lead_time):
    found = configurator.check(code, configurator.load_scenario("light.yaml", changes), **KEYWORDS).configuration
    assert (found.cost, found.currency, found.lead_time) == (approx(cost), "EUR", lead_time)


def batch_rows(name):
    text = Path(name).read_text(encoding="utf-8")
    return rows_of(text) if name.endswith(".csv") else list(map(json.loads, text.splitlines()))


@pytest.mark.parametrize("name", BATCHES)
def test_a_half_finished_batch_is_resumed(cli, name):
    whole, newline, cut = Path(name).read_bytes().rpartition(b"\n")
    assert cut
    said = cli(*BATCHES[name], "-o", name, "--resume").stderr
    assert "2 rows from release 0.1.0" in said and "correct results" in said and "--overwrite" in said
    finished = Path(name).read_bytes()
    assert finished.startswith(whole + newline)
    rows = batch_rows(name)
    assert [(int(row["row"]), row["name"], row["status"]) for row in rows] == [
        (1, "first", "optimal"),
        (2, "too heavy", "infeasible"),
        (3, "third", "optimal"),
        (4, "fourth", "optimal"),
    ]
    if name.endswith(".csv"):  # new rows line up with the old header
        assert all(None not in (*row, *row.values()) for row in rows) and rows[3]["code"] == ZETA

    assert "2 rows from release 0.1.0" in cli(*BATCHES[name], "-o", name, "--resume").stderr
    assert Path(name).read_bytes() == finished
    cli(*BATCHES[name], "-o", name, "--overwrite")
    assert "from release" not in cli(*BATCHES[name], "-o", name, "--resume").stderr


@pytest.mark.parametrize("name", BATCHES)
@pytest.mark.parametrize("change", ["input", "prices", "--top=2", "--set=require.life=9"])
def test_a_half_finished_batch_of_another_run_is_refused(cli, name, change):
    edits = {"input": (BATCHES[name][1], b"first", b"other"), "prices": ("prices.csv", b"900", b"901")}
    if change in edits:
        file, old, new = edits[change]
        Path(file).write_bytes(Path(file).read_bytes().replace(old, new))
    refused = cli(*BATCHES[name], *[change] * (change not in edits), "-o", name, "--resume", status=2)
    assert "cannot be resumed" in refused.stderr
    assert Path(name).read_bytes() == (FILES / name).read_bytes()
