"""Everything that a release offered is still there. Additions pass; a snapshot is never to be weakened."""

import json
import re
import shlex

import pytest
import yaml
from calls import BATCHES, COMMANDS, FUNCTIONS, KEYWORDS, ZETA, requests
from surface import (
    HERE,
    broken,
    by_attribute,
    copy_of_stored_files,
    fields_of,
    flags_of,
    missing_keys,
    parameters_of,
    routes_of,
    rows_of,
    send,
)

import configurator
from configurator.cli import main

SNAPSHOTS = {
    "0.1.0": yaml.safe_load((HERE / "snapshot.yaml").read_text(encoding="utf-8")),
    "0.2.0": yaml.safe_load((HERE / "snapshot-0.2.0.yaml").read_text(encoding="utf-8")),
}
FIRST, LATEST = SNAPSHOTS["0.1.0"], SNAPSHOTS["0.2.0"]
each_release = pytest.mark.parametrize("snapshot", SNAPSHOTS.values(), ids=SNAPSHOTS)


@pytest.fixture(autouse=True)
def among_the_stored_files(tmp_path, monkeypatch):
    monkeypatch.chdir(copy_of_stored_files(tmp_path / "files"))


def recorded(section, name):
    """What each release that had this name recorded for it, so that one call serves them all."""
    found = [snapshot[section][name] for snapshot in SNAPSHOTS.values() if name in snapshot[section]]
    assert found
    return found


def in_order(released, current):
    return [name for name in current if name in released] == list(released)


@pytest.mark.parametrize(
    ("current", "passes"),
    [
        ({"a": ["default=1"], "b": ["default=2"], "c": [], "d": [], "d.e": ["required"]}, True),
        ({"a": ["default=1"], "b": ["required"]}, False),
        ({"a": ["default=2"], "b": ["required"], "c": []}, False),
        ({"a": ["default=1"], "b": ["required"], "c": ["default=1"]}, False),
        ({"a": ["default=1"], "b": ["required"], "c": ["required"]}, False),
        ({"a": ["default=1"], "b": ["required"], "c": ["choice=x"]}, False),
        ({"a": ["default=1"], "b": ["required"], "c": [], "c.d": ["required"]}, False),
    ],
)
def test_the_comparison_lets_only_additions_pass(current, passes):
    assert (broken({"a": ["default=1"], "b": ["required"], "c": []}, current) == []) == passes


@each_release
def test_public_names(snapshot):
    assert [n for n in snapshot["names"].split() if n not in configurator.__all__ or not hasattr(configurator, n)] == []


@pytest.mark.parametrize("name", LATEST["parameters"])
def test_parameters(name):
    current = parameters_of(getattr(configurator, name))
    for released in recorded("parameters", name):
        assert broken(released, current) == []
        assert in_order(released, current)


@pytest.mark.parametrize("file", ["light.yaml", "waypoints.yaml"])
def test_members_of_the_open_model(file):
    model = configurator.model(file, catalog="catalog.csv")
    assert callable(model.cp.add)
    for name, released in LATEST["model"].items():
        assert broken(released, parameters_of(getattr(model, name))) == []


def test_input_error():
    error = configurator.InputError("cause", "a.yaml", "duty", 3)
    assert isinstance(error, ValueError)
    assert (error.problem, error.file, error.key, error.line) == ("cause", "a.yaml", "duty", 3)
    with pytest.raises(configurator.InputError) as caught:
        configurator.code("CSF-41-100-2UH")
    assert caught.value.field == "size" and caught.value.nearest


@each_release
def test_scenario_keys(snapshot):
    for schema in (configurator.schema(), configurator.Scenario.model_json_schema()):
        assert broken(snapshot["scenario"], fields_of(schema, schema)) == []


@each_release
def test_result_fields(snapshot):
    schema = configurator.Result.model_json_schema()
    current = {key: traits for key, traits in fields_of(schema, schema).items() if "." not in key}
    assert broken(snapshot["result"], current) == []
    assert isinstance(configurator.solve("plain.yaml"), configurator.Result)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_attributes_of_returned_objects(name):
    result = FUNCTIONS[name]()
    for released in recorded("json", name):
        assert missing_keys(released, by_attribute(result, result.model_dump(mode="json"))) == []


def test_what_the_other_functions_return():
    sheet = configurator.report("plain.yaml", changes={"require.max_mass": 0.01})
    assert sheet.status == "infeasible" and "<html" in sheet.html
    assert tuple(sheet) == (sheet.status, sheet.html)
    assert isinstance(configurator.load_scenario(configurator.init().resolve()), configurator.Scenario)
    header = configurator.catalog_template("blank.csv").read_text(encoding="utf-8-sig").splitlines()[0]
    for released in recorded("csv", "catalog template"):
        assert in_order(released.split(), header.split(","))
    assert "CSF-25-100-2UH" in configurator.codes("CSF")


@pytest.mark.parametrize("command", LATEST["commands"])
def test_arguments_and_flags(command):
    current = flags_of(main, command.split()[1:])
    for released in recorded("commands", command):
        respelled = {name for name, traits in current.items() if name not in released and released.keys() & traits}
        assert broken(released, {name: current[name] for name in current.keys() - respelled}) == []


def test_defaults_that_no_flag_declares(cli):
    answer = cli("solve", "light.yaml", "--json").json
    assert (answer["format"], len(answer["solutions"]), answer["why"]) == (1, 5, None)


@pytest.mark.parametrize("name", COMMANDS)
def test_json_keys_and_exit_status(cli, name):
    line, status = COMMANDS[name]
    answer = cli(*shlex.split(line), "--json", status=status).json
    for released in recorded("json", name):
        assert missing_keys(released, answer) == []


@pytest.mark.parametrize("name", [name for name in LATEST["csv"] if name in COMMANDS])
def test_csv_columns(cli, name):
    line, status = COMMANDS[name]
    row = rows_of(cli(*shlex.split(line), "--csv", status=status).stdout)[0]
    for released in recorded("csv", name):
        assert in_order(released.split(), row), list(row)


@each_release
def test_batch_rows(cli, snapshot):
    arguments = BATCHES["half-done.jsonl"]
    # The stored row that fails has too much torque, which has no repair. A mass limit has one.
    lines = cli(*arguments).stdout + cli(*arguments, "--set", "require.max_mass=0.1").stdout
    assert missing_keys(snapshot["json"]["batch"], list(map(json.loads, lines.splitlines()))) == []
    assert in_order(snapshot["csv"]["batch"].split(), rows_of(cli(*arguments, "--csv").stdout)[0])
    rows = []
    for changes in ({"choose.series": "ZETA"}, {"choose.series": "ZETA", "require.max_mass": 0.1}):
        rows += configurator.batch("batch.jsonl", changes=changes, explain=True, **KEYWORDS)
    assert missing_keys(snapshot["json"]["batch"], by_attribute(rows, [r.model_dump(mode="json") for r in rows])) == []


def test_bad_input_exits_with_2(cli):
    assert "require.lief" in cli("solve", "plain.yaml", "--set", "require.lief=1", status=2).stderr
    row = json.loads(cli("batch", "-", stdin="{}\n", status=2).stdout)
    assert (row["row"], row["status"]) == (1, "error") and "duty" in row["error"]


@each_release
def test_routes_and_their_fields(server, snapshot):
    current = routes_of(send(server, "GET /api/v1/openapi.json")[2])
    assert [route for route in snapshot["routes"] if route not in current] == []
    assert [(route, f) for route, fields in snapshot["routes"].items() for f in broken(fields, current[route])] == []
    assert send(server, "GET /openapi.json")[2]["paths"]
    schema = send(server, "GET /api/v1/schema")[2]
    assert broken(snapshot["scenario"], fields_of(schema, schema)) == []


def test_what_the_routes_answer(server):
    bodies = requests(server)
    for route, body in bodies.items():
        status, kind, content = send(server, route, body)
        for released in recorded("answers", route):
            assert (status, kind) == (200, released["type"]), (route, content)
            assert missing_keys(released.get("keys", {}), content) == [], route
            if "columns" in released:
                header = content.decode("utf-8-sig").splitlines()[0]
                assert in_order(released["columns"].split(), header.split(",")), route


@pytest.mark.parametrize(
    ("route", "body", "field"),
    [
        ("POST /api/v1/solve", {"scenario": {"duty": {"phases": []}}}, "duty.phases"),
        ("POST /api/v1/solve", {}, "scenario"),
        ("GET /api/v1/code/CSF-41-100-2UH", None, "code"),
    ],
)
def test_the_body_of_a_refusal(server, route, body, field):
    status, _, refusal = send(server, route, body)
    assert (status, refusal["field"]) == (422, field)
    assert refusal.keys() >= {"detail", "field", "problem", "file", "line"}


def test_rule_ids_in_results_and_in_company_rules(write):
    graded, yes_or_no = FIRST["rules"]["graded"].split(), FIRST["rules"]["yes or no"].split()
    entries = [
        {"id": "cap", "max_utilisation": dict.fromkeys(graded, 0.99)},
        {"id": "margin", "min_margin": dict.fromkeys(graded, 0.01)},
    ]
    sources = KEYWORDS | {"rules": write("every.yaml", {"rules": entries})}
    plain_forces = configurator.load_scenario("light.yaml", {"bearing.radial": 10})
    results = [
        configurator.check(code, scenario, **sources)
        for code, scenario in (
            (ZETA, "scenario.yaml"),
            ("PMG-14A-100-M", plain_forces),
            ("CSF-25-100-2A", plain_forces),
        )
    ]
    found = {check.rule for result in results for check in result.configuration.checks}
    assert {*graded, *yes_or_no, *(f"{entry['id']}.{name}" for entry in entries for name in graded)} - found == set()


def test_rule_ids_of_the_latest_release():
    reference = (HERE.parent.parent / "docs" / "rules.md").read_text(encoding="utf-8")  # written from the rules
    assert set(LATEST["rules"].split()) - set(re.findall(r"(?m)^\| `(\w+)` \|", reference)) == set()


def test_names_of_headroom_loads():
    assert set(FIRST["loads"].split()) - {room.load for room in FUNCTIONS["headroom"]().headroom} == set()


def test_application_names():
    for name in FIRST["applications"].split():
        scenario = configurator.load_scenario("plain.yaml", {"require.application": name, "duty.load_inertia": 1})
        assert scenario.require.application == name


def test_figure_names_and_their_units():
    figures = configurator.code(ZETA, catalog="catalog.csv").figures
    released = {name: unit for unit, names in FIRST["figures"].items() for name in names.split()}
    assert {name: figures[name].unit for name in released} == released


def test_figures_that_a_catalogue_could_name_in_the_latest_release(write):
    units = {name: unit for unit, names in LATEST["figures"].items() for name in names.split()}
    words = {"kind": "strain_wave", "form": "unit", "input": "bore", "flexspline": "cup", "coupling": "solid"}
    words |= dict.fromkeys(("lubricant", "other_lubricants", "bearing_lubricant"), "SK-1A")
    table = {"source": "Invented", "figures": dict.fromkeys(units, 1) | words | {"bolts_like": "CSG 2UH"}}
    catalog = write("all.yaml", {"series": "ALL", "vendor": "Invented", "ratios": {20: [100]}, "tables": [table]})
    figures = configurator.code("ALL-20-100", catalog=catalog).figures
    assert {name: figures[name].unit for name in units} == units


def test_names_of_the_figures_that_shipped_gears_have():
    found = {name for gear in configurator.catalog_show(*configurator.codes()).gears for name in gear.figures}
    for snapshot in SNAPSHOTS.values():
        assert set(snapshot["shipped figures"].split()) - found == set()
