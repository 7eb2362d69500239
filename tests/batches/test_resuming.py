"""An output never mixes the rows of two duties, or of two runs."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from cases import steady
from test_batch_failures import wait_until

LOG = "time [s],torque [Nm],speed [rpm]\n0,20,10\n0.1,20,10\n0.2,20,10\n"
MOTORS = "name,max speed [rpm],rated torque [Nm],peak torque [Nm],mass [kg]\nM,6000,20,30,1\n"
# Each has a 20 that the test turns into 21.
NAMED = {
    "log": ({"duty": {"log": "named.csv"}}, LOG),
    "channel": ({"duty": {"log": {"file": "other.csv", "torque": {"file": "named.csv"}}}}, LOG),
    "table": ({"duty": {"table": "named.csv"}}, "torque [Nm],speed [rpm],time [s]\n20,10,1\n"),
    "motors": (steady() | {"motor": {"catalog": "named.csv"}}, MOTORS),
}
GIVEN = {
    "--catalog": ("given.csv", "series,size,ratio,version,mass [kg]\nCSF,40,120,2A-GR,20\n"),
    "--rules": ("given.yaml", "rules: [{id: cap, max_utilisation: {peak_torque: 0.20}}]\n"),
    "--prices": ("given.csv", "code,price,currency\nCSF-40-120-2A-GR,20,EUR\n"),
}


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def begin(cli, *arguments):
    """Run a batch of two rows, keep only the first, and give the whole output."""
    cli("batch", *arguments, "-o", "out.jsonl")
    whole = Path("out.jsonl").read_bytes()
    Path("out.jsonl").write_bytes(whole.splitlines(keepends=True)[0])
    return whole


def assert_resumed_only_unedited(cli, file, *arguments):
    whole = begin(cli, *arguments)
    begun, text = Path("out.jsonl").read_bytes(), file.read_text()
    file.write_text(text.replace("20\n", "21\n").replace("20,", "21,").replace("0.20", "0.21"))
    assert "cannot be resumed" in cli("batch", *arguments, "-o", "out.jsonl", "--resume", status=2).stderr
    assert Path("out.jsonl").read_bytes() == begun
    file.write_text(text)
    cli("batch", *arguments, "-o", "out.jsonl", "--resume")
    assert Path("out.jsonl").read_bytes() == whole


@pytest.mark.slow
@pytest.mark.parametrize("kind", NAMED)
@pytest.mark.parametrize("source", ["lines", "spreadsheet", "folder"])
def test_an_edit_of_a_named_file_is_refused(cli, write, kind, source):
    scenario, text = NAMED[kind]
    write("other.csv", LOG)
    if source == "lines":
        arguments = [write("in.jsonl", 2 * (json.dumps(scenario) + "\n"))]
    elif source == "spreadsheet":
        arguments = [write("in.csv", "require.life\n5000\n5001\n"), "--base", write("base.yaml", scenario)]
    else:
        arguments = [write("a.yaml", scenario).parent]
        write("b.yaml", scenario)
    assert_resumed_only_unedited(cli, write("named.csv", text), *arguments)


@pytest.mark.parametrize("flag", GIVEN)
def test_an_edit_of_a_flags_file_is_refused(cli, write, flag):
    name, text = GIVEN[flag]
    rows, file = write("in.jsonl", 2 * (json.dumps(steady()) + "\n")), write(name, text.replace("120", "100"))
    assert_resumed_only_unedited(cli, file, rows, flag, file)


@pytest.mark.slow
def test_a_long_log_goes_by_its_content_and_not_by_its_date(cli, write):
    log = write("long.csv", LOG + "".join(f"{second},20.000000000000000,10\n" for second in range(1, 45_000)))
    assert log.stat().st_size > 2**20
    rows = write("in.jsonl", 2 * '{"duty": {"log": "long.csv"}}\n')
    begin(cli, rows)
    os.replace(shutil.copyfile(log, "copy.csv"), log)
    cli("batch", rows, "-o", "out.jsonl", "--resume")
    write("long.csv", log.read_text().replace("\n44000,20.", "\n44000,90."))
    assert "cannot be resumed" in cli("batch", rows, "-o", "out.jsonl", "--resume", status=2).stderr


@pytest.mark.slow
def test_a_second_run_is_refused_until_the_first_is_killed(cli, write):
    lines = [json.dumps(steady(name=f"row {index}")) + "\n" for index in range(101)]
    command = [sys.executable, "-m", "configurator", "batch", "-", "-o", "out.jsonl", "--jobs", "1"]
    output = write("out.jsonl", "")
    with subprocess.Popen(command, stdin=subprocess.PIPE, text=True) as first:
        try:
            # It starts to write after 100 rows, and then waits for the last.
            first.stdin.write("".join(lines[:100]))
            first.stdin.flush()
            wait_until(lambda: b"\n" in output.read_bytes(), first)
            for flag in ("--resume", "--overwrite"):
                assert "another run" in cli("batch", "-", "-o", output, flag, stdin="".join(lines), status=2).stderr
        finally:
            first.kill()
    cli("batch", "-", "-o", output, "--resume", "--jobs", 1, stdin="".join(lines))
    assert [json.loads(line)["row"] for line in output.read_text().splitlines()] == list(range(1, 102))
    assert os.listdir() == ["out.jsonl"]
