"""inspect, whose block works as printed or says which line to complete."""

import json
import urllib.request

import pytest
import yaml
from cases import workbook
from log_files import FIGURES, HEADER, SAMPLES, bag, dialects, joint_states, sized, text
from pytest import approx

from configurator import InputError, inspect

DIALECTS = dialects(SAMPLES)
WORKING = {
    **{name: make for name, (make, log) in DIALECTS.items() if not log or name == "nanoseconds"},
    "long": lambda: text(f"{HEADER},who", lambda t, m, n: f"{t},{m},{n},no\n{t},1,1,yes"),
    "wide": lambda: text("t,a_torque,a_speed_rpm,b_torque,b_speed_rpm", lambda t, m, n: f"{t},{m},{n},1,1"),
    "sheets": lambda: workbook([HEADER.split(","), *SAMPLES], SAMPLES),
}


def pasted(found):
    assert yaml.safe_load(found.block) == {"duty": found.duty}
    return yaml.safe_load(found.block)["duty"]["log"]


@pytest.mark.slow
@pytest.mark.parametrize("name", WORKING)
def test_the_block_works_as_printed(write, name):
    found = inspect(write("run: 1.log", WORKING[name]()))
    assert found.complete and (found.duration_s, found.rate_hz) == approx((0.5, 10), rel=1e-5)
    assert sized(pasted(found))[0] == approx(FIGURES, rel=1e-5)


@pytest.mark.parametrize(
    ("content", "key", "value"),
    [
        (text().replace(" [rpm]", ""), "speed", {"column": "speed", "unit": "rpm"}),
        (text().replace("[Nm]", "[A]"), "torque", {"column": "torque", "scale": 1, "unit": "Nm"}),
        (text("torque,rpm", lambda t, m, n: f"{m},{n}"), "rate", 10),
        (text("t,real_time,torque,rpm", lambda t, m, n: f"{t / 2},{t},{m},{n}"), "time", "real_time"),
        (text("t,torque,rpm", lambda t, m, n: f"{t * 1000},{m},{n}"), "time", {"column": "t", "unit": "ms"}),
    ],
)
def test_the_line_to_complete_is_marked(write, content, key, value):
    found = inspect(write("run.csv", content))
    assert not found.complete and [line.split(":")[0] for line in found.to_complete] == [f"duty.log.{key}"]
    with pytest.raises(InputError):
        sized(pasted(found))
    assert sized(pasted(found) | {key: value})[0] == approx(FIGURES)


def test_the_command(cli, write, tmp_path):
    columns = cli("inspect", write("run.csv", text()), "--json").json["columns"]
    assert [(c["unit"], c["min"], c["max"]) for c in columns] == [("s", 0, 0.5), ("Nm", -120, 90), ("rpm", 0, 20)]
    assert "  table: " in cli("inspect", write("cycle.csv", "torque,speed,time\n9,1,3\n5,2,1\n")).output
    shown = cli("inspect", bag(tmp_path / "run", joint_states(), "mcap"), "--joint", "wrist").output
    assert "elbow, wrist, finger" in shown and "/joint_states" in shown and "joint: wrist" in shown
    cli("inspect", tmp_path / "absent.csv", status=2)


@pytest.mark.slow
def test_uploads_in_each_format(server, tmp_path):
    def post(route, body):
        data = body if isinstance(body, bytes) else json.dumps(body).encode()
        request = urllib.request.Request(f"{server}/api/v1/{route}", data, {"Content-Type": "application/json"})
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
            return json.load(response)

    stored = next(bag(tmp_path / "run", joint_states(), "db3").glob("*.db3")).read_bytes()
    for content, log in [(stored, {}), *((DIALECTS[n][0](), DIALECTS[n][1]) for n in ("gzip", "matlab", "parquet"))]:
        identity = post("files", content)["id"]
        found = post("inspect", {"name": "run", "id": identity})
        scenario = {"duty": {"log": {"file": "run", **log} if log else found["duty"]["log"]}}
        duty = post("solve", {"scenario": scenario, "files": {"run": identity}})["duty"]
        assert found["rows"] == 6 and duty["average_torque_nm"] == approx(FIGURES[0], rel=1e-5)
