"""The numbers that the page plots."""

import json
from urllib.request import Request, urlopen

from pytest import approx

IN_LB_PER_NM = 8.850746


def post(server, path, body):
    data = body if isinstance(body, bytes) else json.dumps(body).encode()
    with urlopen(Request(f"{server}/api/v1/{path}", data, {"Content-Type": "application/json"})) as reply:
        return json.load(reply)


def test_the_duty_lies_inside_the_motors_limits_in_the_users_units(server):
    scenario = {
        "duty": {"phases": [{"torque": 100, "speed": 10, "time": 1}]},
        "motor": {"peak_torque": 6, "rated_torque": 2, "max_speed": 3000, "efficiency": 0.5, "part_load": False},
    }
    charts = post(server, "page/charts", {"scenario": scenario, "code": "CSF-32-100-2A-GR", "units": "imperial"})
    (motor,) = (chart for chart in charts if chart["name"] == "motor")
    curves = {curve["name"]: curve for curve in motor["curves"]}
    assert motor["y_title"] == "Motor torque, in-lb"
    assert max(curves["peak limit"]["y"]) == approx(6 * IN_LB_PER_NM)
    assert curves["top speed"]["x"] == [3000, 3000]
    assert (max(curves["duty"]["x"]), max(curves["duty"]["y"])) == approx((1000, 100 / 100 / 0.5 * IN_LB_PER_NM))


def test_a_logs_outline_keeps_a_spike_and_only_the_picked_joints_rows(server):
    rows = (f"{i},hip,900\n{i},knee,{77 if i == 501 else 5}\n" for i in range(1000))
    file = post(server, "files", ("time,joint,torque\n" + "".join(rows)).encode()) | {"name": "run.csv"}
    outlines = post(server, "page/log/outlines", file | {"columns": [3], "where": {"joint": ["knee"]}})
    assert set(outlines["3"]) == {5, 77} and len(outlines["3"]) < 200
