import csv
import io
import itertools
import json
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from cases import DUTY_A, EXAMPLE, ROOT, steady, workbook

from configurator import __version__, batch, solve
from configurator.batches.rows import RELEASES

COMMAND = [sys.executable, "-m", "configurator", "batch"]


def torques(count):
    return "".join(json.dumps(steady(1 + index % 400, name=f"row {index}")) + "\n" for index in range(count))


def wait_for_lines(path, count, process):
    while not path.exists() or path.read_bytes().count(b"\n") < count:
        assert process.poll() is None
        time.sleep(0.01)


def test_a_bad_row_gives_an_error_row_and_the_rest_go_on(cli, write):
    lines = [
        json.dumps(DUTY_A),
        "{broken",
        "",
        json.dumps(steady(1e6)),
        '{"duty": {"phases": []}}',
        "[1]",
        json.dumps(steady(name="=x\ny")),
    ]
    file = write("in.jsonl", "\n".join(lines))
    rows = [json.loads(line) for line in cli("batch", file, status=2).stdout.splitlines()]
    assert [(row["row"], row["status"]) for row in rows] == list(
        enumerate(["optimal", "error", "infeasible", "error", "error", "optimal"], 1)
    )
    assert rows[0]["solutions"] == solve(DUTY_A).model_dump(mode="json")["solutions"]
    assert "line 5: duty.phases" in rows[3]["error"]
    table = list(csv.DictReader(io.StringIO(cli("batch", "-", "--csv", status=2, stdin=file.read_bytes()).stdout)))
    assert (len(table), table[0]["code"], table[5]["name"]) == (6, "CSF-40-120-2A-GR", "'=x y")


def test_a_folder_in_name_order():
    rows = list(batch(ROOT / "scenarios"))
    assert [row.source for row in rows] == sorted(path.name for path in (ROOT / "scenarios").glob("*.yaml"))
    assert {row.status for row in rows} == {"optimal"}


@pytest.mark.parametrize(
    ("name", "content"),
    [
        (
            "a.csv",
            (
                "Study 3\nName;Require.Life"
                " [years];choose.series;duty.phases.1.torque\nbase;;;\nlong;2,0;;\nother;;[CSG, PMCG];0,3"
                " kNm\nbad;x;;\n"
            ),
        ),
        (
            "a.xlsx",
            workbook(
                [
                    ["name", "require.life [years]", "choose.series", "duty.phases.1.torque"],
                    ["base"],
                    ["long", 2],
                    ["other", None, "[CSG, PMCG]", 300],
                    ["bad", "x"],
                ]
            ),
        ),
    ],
    ids=["csv", "xlsx"],
)
def test_a_spreadsheet_of_changes_over_a_base(write, name, content):
    base, long, other, bad = batch(write(name, content), base=EXAMPLE)
    assert (base.solutions[0].code, long.solutions[0].code, other.solutions[0].series) == (
        "CSF-40-120-2A-GR",
        "CSF-45-120-2A-GR",
        "CSG",
    )
    assert (bad.status, "require.life" in bad.error) == ("error", True)


def test_a_mistyped_column_stops_the_run_before_it_starts(cli, write, tmp_path):
    assert (
        "Did you mean 'require.life'"
        in cli(
            "batch", write("a.csv", "name,require.lief\na,1\n"), "--base", EXAMPLE, "-o", tmp_path / "out.csv", status=2
        ).stderr
    )
    assert not (tmp_path / "out.csv").exists()


@pytest.mark.slow
def test_any_executor_keeps_the_order_and_reads_only_a_little_ahead():
    drawn = itertools.count()
    endless = (steady(1 + next(drawn)) for _ in itertools.count())
    with ThreadPoolExecutor(2) as pool:
        rows = list(itertools.islice(batch(endless, executor=pool, workers=2), 70))
    assert [row.duty.peak_torque_nm for row in rows] == list(range(1, 71))
    assert next(drawn) <= 200


@pytest.mark.parametrize("name", ["out.jsonl", "out.csv"])
def test_resuming_from_any_cut_loses_and_repeats_nothing(cli, write, tmp_path, name):
    file, output = write("in.jsonl", torques(4)), tmp_path / name
    cli("batch", file, "-o", output)
    whole = output.read_bytes()
    first = whole.index(b"\n")
    for cut in (0, 5, first, first + 1, first + 9, len(whole) - 1, len(whole)):
        output.write_bytes(whole[:cut])
        cli("batch", file, "-o", output, "--resume")
        assert output.read_bytes() == whole


def test_an_output_is_never_mixed_or_lost(cli, write, tmp_path):
    file, output = write("in.jsonl", torques(3)), tmp_path / "out.jsonl"
    cli("batch", file, "-o", output)
    whole = output.read_bytes()
    assert "already exists" in cli("batch", file, "-o", output, status=2).stderr
    assert (
        "cannot be resumed" in cli("batch", file, "-o", output, "--resume", "--set", "require.life=5", status=2).stderr
    )
    assert "line 2" in cli("batch", write("in.jsonl", torques(1) * 3), "-o", output, "--resume", status=2).stderr
    assert output.read_bytes() == whole
    notes = write("notes.csv", "my notes")
    cli("batch", file, "-o", notes, "--resume", status=2)
    assert notes.read_text() == "my notes"


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
@pytest.mark.parametrize(("how", "status"), [("SIGKILL", -9), ("SIGINT", 130)])
def test_a_killed_run_is_resumed(cli, write, tmp_path, how, status):
    file, output = write("in.jsonl", torques(600)), tmp_path / "out.csv"
    with subprocess.Popen(
        [*COMMAND, file, "-o", output, "--jobs", "2"],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a shell's background job ignores Ctrl-C
    ) as process:
        wait_for_lines(output, 30, process)
        process.send_signal(getattr(signal, how))
        errors = process.communicate(timeout=60)[1]  # returns only once the workers have gone too
    assert process.returncode == status and b"Traceback" not in errors
    assert output.read_bytes().count(b"\n") < 600
    cli("batch", file, "-o", output, "--resume", "--jobs", 1)
    assert [row["name"] for row in csv.DictReader(io.StringIO(output.read_text()))] == [
        f"row {index}" for index in range(600)
    ]


@pytest.mark.slow
def test_a_cluster_finishes_although_a_worker_is_killed(write, tmp_path):
    distributed = pytest.importorskip("distributed", reason="the extra cluster is not installed")
    file, output = write("in.jsonl", torques(500)), tmp_path / "out.jsonl"
    with distributed.LocalCluster(
        n_workers=0, host="127.0.0.1", dashboard_address=None, scheduler_kwargs={"dashboard_address": "127.0.0.1:0"}
    ) as cluster:
        address = cluster.scheduler_address
        start = [
            sys.executable,
            "-m",
            "distributed.cli.dask_worker",
            address,
            "--nthreads",
            "1",
            "--no-nanny",
            "--no-dashboard",
            "--host",
            "127.0.0.1",
            "--local-directory",
            tmp_path,
        ]
        workers = [
            subprocess.Popen([*start, "--dashboard-address", "127.0.0.1:0"], stderr=subprocess.DEVNULL)
            for _ in range(2)
        ]
        try:
            cluster.wait_for_workers(2, timeout=120)
            with subprocess.Popen([*COMMAND, file, "-o", output, "--scheduler", address]) as process:
                wait_for_lines(output, 40, process)
                workers[0].kill()
                assert output.read_bytes().count(b"\n") < 500
                assert process.wait(timeout=300) == 0
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()
    rows = [json.loads(line) for line in output.read_text().splitlines()]
    assert [(row["name"], row["duty"]["peak_torque_nm"]) for row in rows] == [
        (f"row {index}", 1 + index % 400) for index in range(500)
    ]


@pytest.mark.slow
def test_ctrl_c_ends_a_pool_whose_worker_is_halfway_through_a_reply():
    script = """
import time
from configurator.batches.running import local_pool
with local_pool(2) as (pool, _):
    replies = [pool.submit(bytes, 30_000_000) for _ in range(20)]
    replies[0].result()
    time.sleep(0.005)
    raise SystemExit(130)
"""
    assert subprocess.run([sys.executable, "-c", script], timeout=60).returncode == 130


def test_this_version_is_among_the_releases_whose_rows_resume():
    assert RELEASES[-1] == __version__


def test_a_column_may_be_headed_with_its_label_on_the_page(write):
    table = write("labels.csv", 'Name,Service factor,"L10 life, years",Phase 1 torque [kNm]\nA,1.5,2,0.1\n')
    (row,) = batch(table, base={"duty": {"phases": [{"torque": 5, "speed": 10, "time": 1}]}})
    limits = {check.rule: (check.value, check.limit) for check in row.solutions[0].checks}
    assert (limits["peak_torque"][0], limits["life"][1]) == pytest.approx((150, 2 * 8760), rel=1e-3)
