"""check, headroom, sweep, repairs and the other commands for a robot, against the brute force."""

import csv
import io
import itertools
import json
import shlex
import urllib.request
from pathlib import Path

import pytest
from pytest import approx
from seeded_arms import GEARS_KG, JOINTS, Arm

from configurator import InputError, check, headroom, machine, report, sweep

PAYLOAD, SPEED = "robot.payload.mass", "robot.motion.speed_factor"
SMALL, LARGE = "CSG-14-100-2UH", "CSG-25-100-2UH"


@pytest.fixture
def arm(tmp_path):
    return Arm(tmp_path, 0)


@pytest.fixture
def file(arm, write):
    return write("arm.yaml", arm.file)


@pytest.mark.parametrize("counterbalanced", [False, True])
def test_check_uses_the_true_masses(tmp_path, counterbalanced):
    arm, seen = Arm(tmp_path, 0, counterbalanced), set()
    for codes in (
        (LARGE, SMALL, SMALL),
        (LARGE, LARGE, SMALL),
        (LARGE, LARGE, LARGE),
        ("CSG-17-100-2UH", SMALL, SMALL),
    ):
        result = check(list(codes), arm.file)
        expected = ["fail" if cost is None else "pass" for cost in arm.costs([(code, None) for code in codes])]
        assert [axis.status for axis in result.axes.values()] == expected
        assert result.status == min(expected)
        assert result.mass_kg == approx(sum(GEARS_KG[code] for code in codes))
        seen.add(result.status)
    assert seen == {"pass", "fail"}


def test_an_axis_without_a_gear_gets_the_best(arm):
    least_kg = min(mass_kg for mass_kg, _, drives in arm.machines() if drives[1][0] == LARGE)
    result = check(f"elbow={LARGE}", arm.file)
    assert (result.status, result.mass_kg) == ("pass", approx(least_kg))
    assert [axis.given for axis in result.axes.values()] == [False, True, False]
    assert any("No gear was given for base and wrist" in text for text in result.warnings)
    assert machine(arm.file, {"axes.elbow.gear": LARGE}).mass_kg == approx(least_kg)


@pytest.mark.slow
def test_headroom_ends_where_the_brute_force_does(arm):
    result = headroom(arm.file)
    assert result.gears == {name: axis.code for name, axis in machine(arm.file).axes.items()}
    for room, key in zip(result.headroom[:2], (PAYLOAD, SPEED), strict=True):
        assert arm.passes(result.gears.values(), {key: room.limit})
        drives = [(code.removesuffix("-SP"), None) for code in result.gears.values()]
        assert arm.costs(drives, ((key, room.limit * 1.002),))[JOINTS.index(room.axis)] is None
    assert (room.cycle_now_s, room.cycle_s) == approx((3.5, 3 / room.limit + 0.5))


@pytest.mark.slow
def test_the_speed_limit_of_the_model_may_come_first(arm):
    path = Path(arm.file["robot"]["model"])
    path.write_text(path.read_text().replace('velocity="3"', 'velocity="1.1"'))
    top_rad_s = 15 / 8 * max(arm.file["robot"]["motion"]["waypoints"][1]["at"]) / 57.29578 / 1.5
    speed = headroom(LARGE, arm.file).headroom[1]
    assert speed.model_limit == approx(1.1 / top_rad_s, rel=1e-3) and "comes first" in speed.note


@pytest.mark.slow
def test_a_payload_that_counterbalances(tmp_path):
    arm, codes = Arm(tmp_path, 0, counterbalanced=True), ["CSG-17-100-2UH", SMALL, SMALL]
    result = headroom(codes, arm.file)
    room = result.headroom[0]
    assert result.status == "fail" and room.now < room.least < room.limit
    masses_kg = (0.998 * room.least, room.least, room.limit, 1.002 * room.limit)
    assert [arm.passes(codes, {PAYLOAD: mass_kg}) for mass_kg in masses_kg] == [False, True, True, False]


@pytest.mark.slow
@pytest.mark.parametrize(("counterbalanced", "most_kg"), [(False, 3), (True, 1)])
def test_sweep_has_the_optimum_in_every_interval(tmp_path, counterbalanced, most_kg):
    arm = Arm(tmp_path, 0, counterbalanced)
    intervals = sweep(arm.file, f"{PAYLOAD}=0..{most_kg}").intervals
    assert len(intervals) > 2 and (intervals[0].start, intervals[-1].to) == (0, most_kg)
    assert all(left.to == right.start for left, right in itertools.pairwise(intervals))
    for interval, share in zip(intervals, itertools.cycle((0.1, 0.9))):
        changes = {PAYLOAD: interval.start + share * (interval.to - interval.start)}
        assert interval.mass_kg == approx(min((it[0] for it in arm.machines(changes)), default=None))
        assert not interval.gears or arm.passes(interval.gears.values(), changes)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("settings", "offered"),
    [
        ([f"{PAYLOAD}=15"], {PAYLOAD, "axes.base.choose.size"}),
        ([f"{SPEED}=3"], {SPEED}),
        (["axes.base.gear=CSG-17-100-2UH"], {"axes.base.gear"}),
        (["defaults.require.max_mass=0.9"], {"axes.base.require.max_mass"}),
    ],
)
def test_each_repair_works_as_printed(cli, file, settings, offered):
    command = ["machine", file, "--json", "--no-commonality", *(f"--set={setting}" for setting in settings)]
    result = cli(*command, status=1).json
    assert "The joint base has no gear under the drives of elbow and wrist" in result["summary"]
    keys = {key for repair in result["repairs"] for key in repair["changes"]}
    assert offered <= keys and not any(".duty." in key for key in keys)
    for repair in result["repairs"]:
        assert cli(*command, *shlex.split(repair["arguments"])).json["mass_kg"] == approx(repair["mass_kg"])


def test_a_joint_that_the_file_does_not_list_can_drop_a_default(arm):
    axes = machine(arm.file, {"axes.wrist.require.life": None}).axes
    limits = [next(it.limit for it in axes[name].checks if it.rule == "life") for name in ("elbow", "wrist")]
    assert limits == [20000, None]


@pytest.mark.slow
def test_commonality_bill_of_materials_and_sheet(cli, arm, file, tmp_path):
    every, result = list(arm.machines()), cli("solve", file, "--json").json
    for row in result["commonality"]:
        assert row["mass_kg"] == approx(min(it[0] for it in every if len(set(it[2])) <= row["distinct_gears"]))
    assert len(result["commonality"]) > 1
    assert sum(line["quantity"] for line in result["bom"] if line["kind"] == "gear") == 3
    sheet = report(arm.file)
    assert sheet.status == "optimal" and all(axis["code"] in sheet.html for axis in result["axes"].values())


@pytest.mark.slow
def test_text_csv_and_plot(cli, file, tmp_path):
    assert cli("check", SMALL, file, status=1).stdout.startswith("FAIL: base fails")
    rows = list(csv.DictReader(io.StringIO(cli("check", LARGE, file, "--csv").stdout)))
    assert {row["axis"] for row in rows} == set(JOINTS)
    assert "as a cycle time" in cli("headroom", file).stdout
    table = cli("sweep", file, "--vary", f"{PAYLOAD}=1..2000 g", "--csv", "--plot", tmp_path / "sweep.svg").stdout
    assert table.splitlines()[0] == "from,to,mass_kg,cost,cost_index,base.gear,elbow.gear,wrist.gear"
    assert "Mass of the drives" in (tmp_path / "sweep.svg").read_text()
    for command in ("pareto", "batch"):
        assert "machine" in cli(command, file, status=2).stderr


@pytest.mark.parametrize(
    "vary", [PAYLOAD, f"{PAYLOAD}=-1..2", f"{PAYLOAD}=a..b", "robot.pay=1..2", "require.life=1..9"]
)
def test_a_bad_sweep_is_refused(arm, vary):
    with pytest.raises(InputError):
        sweep(arm.file, vary)


@pytest.mark.slow
def test_over_http_with_an_uploaded_model(server, arm):
    def post(route, data):
        request = urllib.request.Request(f"{server}/api/v1/{route}", data, {"Content-Type": "application/json"})
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=120) as response:
            return json.load(response)

    files = {"arm.urdf": post("files", Path(arm.file["robot"]["model"]).read_bytes())["id"]}

    def ask(route, **body):
        return post(route, json.dumps({"files": files, **body}).encode())

    least_kg = min(it[0] for it in arm.machines())
    assert ask("machine", machine=arm.file)["mass_kg"] == approx(least_kg)
    assert ask("check", scenario=arm.file, code={"base": SMALL})["axes"]["base"]["status"] == "fail"
    rooms = ask("headroom", scenario=arm.file)["headroom"]
    assert [room["load"] for room in rooms if not room["of_axis"]] == ["payload", "speed"]
    assert {room["of_axis"] for room in rooms if room["load"].endswith(".life")} == set(JOINTS)
    assert ask("options", scenario=arm.file)["options"]["axes.base.choose.size"][0]["axis"] == "base"
    assert ask("sweep", scenario=arm.file, vary=[f"{PAYLOAD}=2,3"])["intervals"][0]["mass_kg"] == approx(least_kg)
