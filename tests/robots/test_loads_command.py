"""`loads` on the terminal, as files and over HTTP."""

import json
import urllib.request

import numpy as np
import pytest
from planar_arms import LIFT, ONE, TWO, G, robot
from pytest import approx

from configurator import loads
from configurator.files.source import Origin
from configurator.scenario.axis.duty import Log
from configurator.scenario.axis.logs.profile import log_profile

STILL = {"waypoints": [{"dwell": 1}]}
CYCLE = {"waypoints": [{"dwell": 2}, {"at": [90, -90], "time": 2, "dwell": 3, "payload": True}, {"at": [0, 0]}]}
WORKSPACE = {"workspace": {"acceleration": 100}}
PAYLOAD = {"link": "fore", "mass": 2, "centre": [400, 50, 0]}


def test_text_json_and_csv(cli, write):
    file = write("arm.yaml", robot(write, ONE, STILL))
    answer = cli("loads", file, "--json").json
    figures = {"average_torque_nm": G, "peak_torque_nm": G, "average_speed_rpm": 0, "max_speed_rpm": 0}
    assert list(answer) == ["joints", "warnings", "notes"]
    assert answer["joints"]["shoulder"] == approx(figures | {"radial_n": 2 * G, "axial_n": 0, "moment_nm": 0})
    assert "shoulder 9.807 9.807 0 0 19.61 0 0" in " ".join(cli("loads", file).stdout.split())
    assert "86.8" in cli("loads", file, "--units", "imperial").stdout
    assert "\nshoulder,1.0,1.0," in cli("loads", file, "--csv", "--set", "robot.gravity=[0,0,-1]").stdout


@pytest.mark.slow
@pytest.mark.parametrize("motion", [CYCLE, WORKSPACE], ids=["waypoints", "workspace"])
def test_logs_read_back_and_a_plot_is_drawn(cli, write, tmp_path, motion):
    file = write("arm.yaml", robot(write, TWO, motion, payload=PAYLOAD))
    answer = cli("loads", file, "--json", "-o", tmp_path / "new" / "logs", "--plot", tmp_path / "a.svg").json
    assert "elbow" in (tmp_path / "a.svg").read_text()
    for name, figures in answer["joints"].items():
        read = log_profile(Log(file=str(tmp_path / "new" / "logs" / f"{name}.csv")), Origin())
        duty = read.torque_moments[2] ** (1 / 3), read.peak_torque_nm, read.average_speed_rpm, read.max_speed_rpm
        assert [*duty, *(load.peak for load in read.loads.values())] == approx(list(figures.values()), rel=1e-6)
        assert motion is WORKSPACE or not read.notes


def test_joint_names_stay_in_the_folder(write, tmp_path):
    model = TWO.replace('"shoulder"', '"../a"').replace('"elbow"', '"..:A"')
    loads(robot(write, model, STILL), output=tmp_path / "logs")
    assert sorted(path.name for path in (tmp_path / "logs").iterdir()) == ["_._A-2.csv", "_._a.csv"]


def test_series_for_a_stick_figure(write):
    result = loads(robot(write, TWO, CYCLE, payload=PAYLOAD), series=True)
    series = result.series
    top = np.searchsorted(series.time_s, 6)
    assert [series.joints["shoulder"].parent, series.joints["elbow"].parent] == [None, "shoulder"]
    assert series.joints["elbow"].position_m[top] == approx((0, 0, 0.5))
    assert (series.payload.parent, series.payload.position_m[top]) == ("elbow", approx((0.4, 0.05, 0.5)))
    assert not series.payload.held[0] and series.payload.held[-1]
    assert max(np.abs(series.loads["elbow"].torque_nm)) == result.joints["elbow"].peak_torque_nm
    assert loads(robot(write, LIFT, STILL), series=True).series.joints["lift"].kind == "sliding"


def test_bad_requests(cli, write):
    file = write("arm.yaml", robot(write, ONE, STILL))
    assert "has no robot section" in cli("loads", write("axis.yaml", {"duty": {}}), status=2).output
    assert "cannot be written" in cli("loads", file, "-o", file, status=2).output
    assert ".svg, .png or .pdf" in cli("loads", file, "--plot", "a.gif", status=2).output


def test_the_route(server):
    def post(path, data):
        request = urllib.request.Request(f"{server}/api/v1/{path}", data, {"Content-Type": "application/json"})
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
            return json.load(response)

    files = {"arm.urdf": post("files", ONE.encode())["id"]}
    job = {"machine": {"robot": {"model": "arm.urdf", "motion": STILL}}, "files": files}
    answer = post("loads", json.dumps(job).encode())
    assert list(answer) == ["joints", "warnings", "notes"] and answer["joints"]["shoulder"]["peak_torque_nm"] == approx(
        G
    )
    series = post("loads", json.dumps(job | {"series": True}).encode())["series"]
    assert series["loads"]["shoulder"]["torque_nm"] == approx([G] * len(series["time_s"]))
