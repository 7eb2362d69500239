"""Everything that release 0.1.0 offered is still there. Additions pass; snapshot.yaml is never to be weakened."""

import json
import shlex
import shutil

import pytest
import yaml
from calls import BATCHES, COMMANDS, FUNCTIONS, KEYWORDS, ZETA, requests
from surface import (
    FILES,
    HERE,
    broken,
    by_attribute,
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

RELEASED = yaml.safe_load((HERE / "snapshot.yaml").read_text(encoding="utf-8"))


@pytest.fixture(autouse=True)
def among_the_stored_files(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(FILES, tmp_path / "files"))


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


def test_public_names():
    assert [n for n in RELEASED["names"].split() if n not in configurator.__all__ or not hasattr(configurator, n)] == []


@pytest.mark.parametrize("name", RELEASED["parameters"])
def test_parameters(name):
    released, current = RELEASED["parameters"][name], parameters_of(getattr(configurator, name))
    assert broken(released, current) == []
    assert in_order(released, current)


def test_input_error():
    error = configurator.InputError("cause", "a.yaml", "duty", 3)
    assert isinstance(error, ValueError)
    assert (error.problem, error.file, error.key, error.line) == ("cause", "a.yaml", "duty", 3)
    with pytest.raises(configurator.InputError) as caught:
        configurator.code("CSF-41-100-2UH")
    assert caught.value.field == "size" and caught.value.nearest


def test_scenario_keys():
    for schema in (configurator.schema(), configurator.Scenario.model_json_schema()):
        assert broken(RELEASED["scenario"], fields_of(schema, schema)) == []


def test_result_fields():
    schema = configurator.Result.model_json_schema()
    current = {key: traits for key, traits in fields_of(schema, schema).items() if "." not in key}
    assert broken(RELEASED["result"], current) == []
    assert isinstance(configurator.solve("plain.yaml"), configurator.Result)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_attributes_of_returned_objects(name):
    result = FUNCTIONS[name]()
    assert missing_keys(RELEASED["json"][name], by_attribute(result, result.model_dump(mode="json"))) == []


def test_what_the_other_functions_return():
    sheet = configurator.report("plain.yaml", changes={"require.max_mass": 0.01})
    assert sheet.status == "infeasible" and "<html" in sheet.html
    assert tuple(sheet) == (sheet.status, sheet.html)
    assert isinstance(configurator.load_scenario(configurator.init().resolve()), configurator.Scenario)
    header = configurator.catalog_template("blank.csv").read_text(encoding="utf-8-sig").splitlines()[0]
    assert in_order(RELEASED["csv"]["catalog template"].split(), header.split(","))
    assert "CSF-25-100-2UH" in configurator.codes("CSF")


@pytest.mark.parametrize("command", RELEASED["commands"])
def test_arguments_and_flags(command):
    released, current = RELEASED["commands"][command], flags_of(main, command.split()[1:])
    other_spellings = {name for name, traits in current.items() if name not in released and released.keys() & traits}
    assert broken(released, {name: current[name] for name in current.keys() - other_spellings}) == []


def test_defaults_that_no_flag_declares(cli):
    answer = cli("solve", "light.yaml", "--json").json
    assert (answer["format"], len(answer["solutions"]), answer["why"]) == (1, 5, None)


@pytest.mark.parametrize("name", COMMANDS)
def test_json_keys_and_exit_status(cli, name):
    line, status = COMMANDS[name]
    assert missing_keys(RELEASED["json"][name], cli(*shlex.split(line), "--json", status=status).json) == []


@pytest.mark.parametrize("name", [name for name in RELEASED["csv"] if name in COMMANDS])
def test_csv_columns(cli, name):
    line, status = COMMANDS[name]
    row = rows_of(cli(*shlex.split(line), "--csv", status=status).stdout)[0]
    assert in_order(RELEASED["csv"][name].split(), row), list(row)


def test_batch_rows(cli):
    arguments = BATCHES["half-done.jsonl"]
    assert missing_keys(RELEASED["json"]["batch"], list(map(json.loads, cli(*arguments).stdout.splitlines()))) == []
    assert in_order(RELEASED["csv"]["batch"].split(), rows_of(cli(*arguments, "--csv").stdout)[0])
    rows = list(configurator.batch("batch.jsonl", changes={"choose.series": "ZETA"}, explain=True, **KEYWORDS))
    assert missing_keys(RELEASED["json"]["batch"], by_attribute(rows, [r.model_dump(mode="json") for r in rows])) == []


def test_bad_input_exits_with_2(cli):
    assert "require.lief" in cli("solve", "plain.yaml", "--set", "require.lief=1", status=2).stderr
    row = json.loads(cli("batch", "-", stdin="{}\n", status=2).stdout)
    assert (row["row"], row["status"]) == (1, "error") and "duty" in row["error"]


def test_routes_and_their_fields(server):
    current = routes_of(send(server, "GET /api/v1/openapi.json")[2])
    assert [route for route in RELEASED["routes"] if route not in current] == []
    assert [(route, f) for route, fields in RELEASED["routes"].items() for f in broken(fields, current[route])] == []
    assert send(server, "GET /openapi.json")[2]["paths"]
    schema = send(server, "GET /api/v1/schema")[2]
    assert broken(RELEASED["scenario"], fields_of(schema, schema)) == []


def test_what_the_routes_answer(server):
    bodies = requests(server)
    for route, released in RELEASED["answers"].items():
        status, kind, content = send(server, route, bodies[route])
        assert (status, kind) == (200, released["type"]), (route, content)
        assert missing_keys(released.get("keys", {}), content) == [], route
        if "columns" in released:
            assert in_order(released["columns"].split(), content.decode("utf-8-sig").splitlines()[0].split(",")), route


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
    graded, yes_or_no = RELEASED["rules"]["graded"].split(), RELEASED["rules"]["yes or no"].split()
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


def test_names_of_headroom_loads():
    assert set(RELEASED["loads"].split()) - {room.load for room in FUNCTIONS["headroom"]().headroom} == set()


def test_application_names():
    for name in RELEASED["applications"].split():
        scenario = configurator.load_scenario("plain.yaml", {"require.application": name, "duty.load_inertia": 1})
        assert scenario.require.application == name


def test_figure_names_and_their_units():
    figures = configurator.code(ZETA, catalog="catalog.csv").figures
    released = {name: unit for unit, names in RELEASED["figures"].items() for name in names.split()}
    assert {name: figures[name].unit for name in released} == released


def test_names_of_the_figures_that_shipped_gears_have():
    found = {name for gear in configurator.catalog_show(*configurator.codes()).gears for name in gear.figures}
    assert set(RELEASED["shipped figures"].split()) - found == set()
