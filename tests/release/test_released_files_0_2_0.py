"""The kinds of file that release 0.2.0 added are still read whole. No figure that physics may correct is asserted."""

import json
import math
import zipfile
from pathlib import Path

import pytest
import yaml
from calls import BATCHES_0_2_0, ZETA
from pytest import approx
from surface import FILES_0_2_0, copy_of_stored_files, send
from test_released_files import batch_rows, checks_of, leaves

import configurator

G_M_S2 = 9.80665
MOTOR = {
    "name": "Wound motor", "max_speed": 5100, "rated_torque": 2.1, "peak_torque": 6.1, "mass": 0.81,
    "curve": [[0, 6.1], [3000, 5.5], [5000, 0]], "supply_voltage": 48, "torque_constant": 0.12, "resistance": 0.3,
    "back_emf": 7.3, "inductance": 0.4, "pole_pairs": 7, "peak_current": 55, "winding_temperature": 120,
    "rated_ambient": 25, "outer_diameter": 85, "rated_speed": 3000, "torque_at_speed": 1.8, "shares_housing": False,
}  # fmt: skip


@pytest.fixture(autouse=True)
def among_the_stored_files(tmp_path, monkeypatch):
    monkeypatch.chdir(copy_of_stored_files(tmp_path / "files"))


def assert_holds(model, written):
    loaded, wanted = leaves(model.model_dump()), leaves(written)
    assert {place: loaded.get(place) for place in wanted} == approx(wanted)


def test_the_robot_with_waypoints():
    loads = configurator.loads("waypoints.yaml", series=True)
    series = loads.series
    assert series.gravity_m_s2 == approx((0, 0, G_M_S2))  # from the ceiling
    assert list(loads.joints) == ["turn", "lift"]
    # The curve's top speed is 1.875 times its mean, so 48° at 30°/s take 3 s. Legs are played faster, dwells are not.
    assert series.time_s[-1] == approx(0.5 + 2 / 1.25 + 0.25 + 3 / 1.25)
    assert loads.joints["turn"].max_speed_rpm == approx(1.875 * 80 / 2 * 1.25 / 6, rel=1e-3)
    assert any(series.payload.held) and not series.payload.held[-1]
    assert series.payload.position_m[0] == approx((0.45, 0, 0.3))
    level_nm = G_M_S2 * (2 * 0.2 + 0.5 * 0.4 + 3 * 0.45)
    assert loads.joints["lift"].peak_torque_nm == approx(level_nm)
    flush = configurator.loads("waypoints.yaml", {"axes.turn.face": 0})
    assert flush.joints["turn"].moment_nm != approx(loads.joints["turn"].moment_nm)

    result = configurator.check("waypoints.yaml", catalog="catalog.csv")
    turn, lift = result.axes["turn"], result.axes["lift"]
    assert (result.name, turn.given, lift.given) == ("Stored waypoints", True, False)
    assert [(limit.key, limit.limit) for limit in result.shared] == [("shared.max_distinct_gears", 2)]
    assert lift.duty.peak_torque_nm == approx(1.5 * level_nm)
    assert lift.duty.load_inertia_kgm2 == approx(0.02 + 2 * 0.2**2 + 0.001 + 0.5 * 0.4**2 + 0.005 + 3 * 0.45**2)
    assert turn.carried.mass_kg == approx(1.45)  # the drive of lift is added
    assert checks_of(turn.configuration)["life"].limit == approx(3100)
    assert any("placeholder" in text for text in turn.configuration.reservations)


def test_the_robot_with_a_trajectory():
    result = configurator.machine("trajectory.yaml", catalog="catalog.csv")
    turn, lift = result.axes["turn"], result.axes["lift"]
    assert (result.name, list(result.axes)) == ("Stored trajectory", ["turn", "lift"])
    # The good take turns by 6 t² degrees, so by 30°/s where the window ends.
    assert (turn.duty.duration_s, turn.duty.max_speed_rpm) == approx((2, 30 / 6), rel=1e-3)
    assert lift.duty.peak_torque_nm == approx(4 * (2 * 0.2 + 0.5 * 0.4) * math.cos(math.radians(60)), rel=0.01)
    assert turn.carried is None  # the model includes the drives
    assert any("4 Hz" in text for text in result.warnings)


def test_the_robot_with_a_workspace():
    loads = configurator.loads("workspace.yaml")
    assert [joint.max_speed_rpm for joint in loads.joints.values()] == approx([1, 2, 3])
    inertia_kgm2 = 0.02 + 2 * 0.2**2 + 0.001 + 0.5 * 0.4**2
    assert loads.joints["lift"].peak_torque_nm == approx(G_M_S2 * 0.6 + 2 * inertia_kgm2, rel=0.01)
    result = configurator.machine("workspace.yaml", catalog="catalog.csv")
    assert (result.name, list(result.axes)) == ("Stored workspace", ["turn", "lift", "roll"])


def test_the_log_of_a_machine():
    result = configurator.machine("logged.yaml", catalog="catalog.csv")
    hip, knee = result.axes["hip"], result.axes["knee"]
    assert (result.name, list(result.axes), knee.count) == ("Stored log of a machine", ["hip", "knee"], 2)
    assert (hip.duty.peak_torque_nm, hip.duty.max_speed_rpm, hip.duty.duration_s) == approx((2 * 2.5, 7, 0.5))
    assert (knee.duty.peak_torque_nm, knee.duty.max_speed_rpm) == approx((4 * 2.5 * 1.5, 10))


def test_the_scenario_with_a_summary_and_a_winding():
    written = yaml.safe_load(Path("summary.yaml").read_text(encoding="utf-8"))
    assert_holds(configurator.load_scenario("summary.yaml"), written)


def checked_with(motor):
    """In a scenario on which each of a motor's figures has an effect."""
    changes = {"motor": motor, "require.max_diameter": 200, "environment.thermal_resistance": 1}
    scenario = configurator.load_scenario("light.yaml", changes)
    return configurator.check(ZETA, scenario, catalog="catalog.csv").configuration


def assert_drives_like(listed, figures):
    own = checked_with({key: value for key, value in figures.items() if key not in ("name", "mass")})
    assert (listed.motor.name, listed.motor.mass_kg) == (figures["name"], figures["mass"])
    assert {"motor_curve", "motor_voltage", "motor_rms_torque", "heat"} <= checks_of(listed).keys()
    for rule, check in checks_of(own).items():
        assert (checks_of(listed)[rule].value, checks_of(listed)[rule].limit) == approx((check.value, check.limit))


@pytest.mark.parametrize(("file", "rise_k"), [("wound.csv", None), ("wound.yaml", 95)])
def test_the_motor_lists_with_curves(file, rise_k):
    assert_drives_like(checked_with({"catalog": file, "temperature_rise": rise_k}), MOTOR)


def test_the_lowest_rating_and_the_conditions_of_a_motor_list():
    listed = checked_with({"catalog": "wound.yaml"})
    assert_drives_like(listed, MOTOR | {"rated_torque": 1.5, "torque_at_speed": 1.2, "winding_temperature": 85})
    assert "Rated on an invented plate (Invented handbook)." in listed.warnings


def test_the_bundle_on_the_command_line(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)  # where none of its files lie
    result = cli("check", ZETA, FILES_0_2_0 / "saved.zip", "--json").json
    lift = result["axes"]["lift"]["configuration"]
    assert (result["name"], result["currency"], lift["motor"]["name"]) == ("Stored trajectory", "EUR", "Wound motor")
    assert result["axes"]["turn"]["duty"]["max_speed_rpm"] == approx(30 / 6, rel=1e-3)
    assert "reserve" in [check["rule"] for check in lift["checks"]]


def test_the_bundle_in_the_server(server):
    upload = send(server, "POST /api/v1/files", Path("saved.zip").read_bytes())[2]["id"]
    body = send(server, "POST /api/v1/bundle/open", {"upload": upload})[2]
    with zipfile.ZipFile("saved.zip") as archive:
        options = json.loads(archive.read("bundle.json"))["options"]
        assert yaml.safe_load(body["machine"]) == yaml.safe_load(archive.read("machine.yaml"))
        assert body["files"].keys() == set(archive.namelist()) - {"bundle.json", "machine.yaml"}
    assert {key: body[key] for key in options} == options
    for name, identity in body["files"].items():
        assert send(server, f"GET /api/v1/files/{identity}")[2] == Path(name).read_bytes()


@pytest.mark.parametrize("name", BATCHES_0_2_0)
def test_an_unfinished_batch_is_resumed(cli, name):
    whole, newline, cut = Path(name).read_bytes().rpartition(b"\n")
    assert cut
    said = cli(*BATCHES_0_2_0[name], "-o", name, "--resume", status=2).stderr  # for the bad third row
    assert "rows from release 0.2.0" in said and "was edited since" in said
    assert Path(name).read_bytes().startswith(whole + newline)
    rows = batch_rows(name)
    assert [row["status"] for row in rows] == ["optimal", "infeasible", "error", "optimal", "optimal"]
    assert [(int(row["row"]), row["name"]) for row in rows[3:]] == [(4, "fourth"), (5, "fifth")]
    if name.endswith(".csv"):  # new rows line up with the old header
        assert all(None not in (*row, *row.values()) for row in rows) and rows[4]["code"] == ZETA


def test_finished_rows_are_kept_whatever_this_release_would_say_of_them(cli):
    output = Path("unfinished.csv")
    corrected = output.read_bytes().replace(b"1.45,800.0", b"9.99,123.0").replace(b"Ask purchasing", b"Ask anyone")
    # A bad row's digest covers its message, so other words give another digest.
    bad_row = batch_rows(output.name)[2]
    corrected = corrected.replace(bad_row["input"].encode(), b"0" * 16)
    output.write_bytes(corrected)
    assert "5 rows" in cli(*BATCHES_0_2_0[output.name], "-o", output, "--resume", status=2).stderr
    assert output.read_bytes().startswith(corrected.rpartition(b"\n")[0])


@pytest.mark.parametrize("name", BATCHES_0_2_0)
def test_an_unfinished_batch_of_other_input_is_refused(cli, name):
    source = Path(BATCHES_0_2_0[name][1])
    source.write_bytes(source.read_bytes().replace(b"first", b"other"))
    assert "cannot be resumed" in cli(*BATCHES_0_2_0[name], "-o", name, "--resume", status=2).stderr
    assert Path(name).read_bytes() == (FILES_0_2_0 / name).read_bytes()
