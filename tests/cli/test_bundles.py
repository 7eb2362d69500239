"""On the command line, a bundle is trusted no more than an upload."""

import hashlib
import json
import zipfile

import pytest
import yaml

TABLE = "torque,speed,time\n{},10,1\n"
ROBOT = {"robot": {"model": "arm.xml", "motion": {"waypoints": [{"at": [0]}, {"at": [90], "time": 2}]}}}
XACRO = """<robot name="r" xmlns:xacro="http://www.ros.org/wiki/xacro"><link name="a"/>
<link name="b"><inertial><origin xyz="0.3 0 0"/><mass value="${1 + 1}"/>
<inertia ixx="0.1" iyy="0.1" izz="0.1" ixy="0" ixz="0" iyz="0"/></inertial></link>
<joint name="j" type="continuous"><parent link="a"/><child link="b"/><axis xyz="0 1 0"/></joint></robot>"""
CODE = "CSF-25-100-2UH"
# By command, what stands before the bundle and after it.
OF_EITHER = {
    "solve": ([], []),
    "check": ([CODE], []),
    "headroom": ([CODE], []),
    "sweep": ([], ["--vary", "require.life=1,2"]),
    "report": ([], ["-o", "sheet.html"]),
    "export": ([], ["-o", "model.pb"]),
}
OF_AXIS = OF_EITHER | {"options": ([], []), "pareto": ([], [])}
OF_ROBOT = OF_EITHER | {"machine": ([], []), "loads": ([], [])}


@pytest.fixture
def bundle(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def zipped(document, files=None, name="work.yaml"):
        manifest = {"format": 1, "subject": "scenario", "document": name, "as_text": True, "options": {}}
        members = {"bundle.json": json.dumps(manifest), name: json.dumps(document), **(files or {})}
        with zipfile.ZipFile("work.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            for member, content in members.items():
                archive.writestr(member, content)
        return tmp_path / "work.zip"

    return zipped


@pytest.mark.parametrize("command", OF_ROBOT)
def test_no_xacro_is_run(cli, bundle, command):
    before, after = OF_ROBOT[command]
    assert "never expanded" in cli(command, *before, bundle(ROBOT, {"arm.xml": XACRO}), *after, status=2).stderr


@pytest.mark.parametrize("command", OF_AXIS)
def test_no_command_follows_a_path_out_of_it(cli, bundle, write, command):
    before, after = OF_AXIS[command]
    saved = bundle({"duty": {"table": str(write("private.csv", TABLE.format(7)))}})
    assert "is not in the bundle" in cli(command, *before, saved, *after, status=2).stderr


@pytest.mark.parametrize(
    "text",
    [
        "duty: {log: PATH}",
        "duty: {log: {file: own.csv, torque: {file: PATH}}}",
        "{duty: {table: own.csv}, motor: {catalog: PATH}}",
        "log: PATH",
        "axes: {a: {duty: {table: PATH}}}",
        "robot: {model: PATH, motion: {workspace: {acceleration: 1}}}",
    ],
)
def test_no_key_leads_out_of_it(cli, bundle, write, text):
    private = write("own.csv", TABLE.format(7))
    for path in (str(private), "../" * 20 + str(private), "~/own.csv"):
        saved = bundle(yaml.safe_load(text.replace("PATH", path)), {"own.csv": TABLE.format(9)})
        assert "is not in the bundle" in cli("solve", saved, status=2).stderr


def test_a_document_that_passes_for_a_batch_is_confined_too(cli, bundle, write):
    saved = bundle({"duty": {"table": str(write("private.csv", TABLE.format(7)))}}, name="rows.jsonl")
    assert "is not in the bundle" in json.loads(cli("batch", saved, status=2).stdout)["error"]


def test_an_include_of_a_model_is_not_followed(cli, bundle, write):
    pytest.importorskip("mujoco", reason="the extra mjcf is not installed")
    body = '<body><joint name="j" axis="0 1 0"/><geom size="0.1" pos="0.3 0 0"/></body>'
    private = write("private.xml", f"<mujoco><worldbody>{body}</worldbody></mujoco>")
    model = f'<mujoco><include file="{private}"/></mujoco>'
    write("arm.xml", model)
    assert list(cli("loads", write("robot.yaml", ROBOT), "--json").json["joints"]) == ["j"]
    assert "upload" in cli("loads", bundle(ROBOT, {"arm.xml": model}), status=2).stderr


def test_its_own_files_and_those_that_the_user_sets_are_read(cli, bundle, write):
    saved = bundle({"duty": {"table": "./run.csv"}}, {"run.csv": TABLE.format(9)})
    assert cli("solve", saved, "--json").json["duty"]["peak_torque_nm"] == 9
    namesake = write("run.csv", TABLE.format(7))
    assert cli("solve", saved, "--set", f"duty.table={namesake}", "--json").json["duty"]["peak_torque_nm"] == 7


def test_its_sheet_has_the_checksum_of_its_document(cli, bundle, tmp_path):
    document = {"duty": {"table": "run.csv"}, "require": {"max_mass": 0.001}}  # which spares most of the drawing
    cli("report", bundle(document, {"run.csv": TABLE.format(9)}), "-o", "sheet.html", status=1)
    assert hashlib.sha256(json.dumps(document).encode()).hexdigest() in (tmp_path / "sheet.html").read_text()


@pytest.mark.parametrize(("stated_bytes", "cause"), [(3 * 2**30, "more than 512 MiB"), (10, "damaged")])
def test_it_never_unpacks_to_more_than_it_states_or_may(cli, bundle, stated_bytes, cause):
    saved = bundle({"duty": {"table": "run.csv"}}, {"run.csv": "\n" * 2**22})
    content = bytearray(saved.read_bytes())
    size_at = content.rindex(b"PK\x01\x02") + 24  # of the last member, in the zip's directory
    content[size_at : size_at + 4] = stated_bytes.to_bytes(4, "little")
    saved.write_bytes(content)
    assert cause in cli("solve", saved, status=2).stderr
