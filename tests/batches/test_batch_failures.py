"""Real workers and schedulers on 127.0.0.1 that die, or never come."""

import json
import signal
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from unittest.mock import Mock

import psutil
import pytest
from cases import steady

from configurator.batches import running
from configurator.notes.errors import InputError

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
ROWS = 300
LOCAL = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@contextmanager
def started(*arguments, **options):
    with subprocess.Popen([sys.executable, "-m", *arguments], **options) as process:
        try:
            yield process
        finally:
            process.kill()


def wait_until(condition, process):
    deadline = time.monotonic() + 120
    while not condition():
        assert process.poll() is None and time.monotonic() < deadline
        time.sleep(0.01)


class Batch:
    def __init__(self, folder, cli):
        self.output, self.cli = folder / "out.jsonl", cli
        self.lines = [json.dumps(steady(1 + index, name=f"row {index}")) + "\n" for index in range(ROWS)]

    def start(self, *flags):
        pipes = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        return started("configurator", "batch", "-", "-o", self.output, *flags, **pipes)

    def halfway(self, process):
        """The rest of the input is held back, so the run cannot finish before the fault."""
        process.stdin.write("".join(self.lines[:150]))
        process.stdin.flush()
        wait_until(lambda: self.output.exists() and self.output.read_bytes().count(b"\n") >= 40, process)

    def stops_and_resumes(self, process, cause):
        errors = process.communicate("".join(self.lines[150:]), timeout=120)[1]
        assert process.returncode == 2 and "Traceback" not in errors, errors
        assert cause in errors.splitlines()[-1] and "--resume" in errors and errors.count("Error") == 1, errors
        kept = self.output.read_bytes()
        assert 40 <= kept.count(b"\n") < ROWS
        self.cli("batch", "-", "-o", self.output, "--resume", "--jobs", 1, stdin="".join(self.lines))
        assert self.output.read_bytes().startswith(kept)
        self.is_complete()

    def is_complete(self):
        names = [json.loads(line)["name"] for line in self.output.read_text().splitlines()]
        assert names == [f"row {index}" for index in range(ROWS)]


@pytest.fixture
def run(tmp_path, cli):
    return Batch(tmp_path, cli)


@pytest.fixture
def dask(tmp_path):
    """A scheduler's process, its address, and a function that starts a worker."""
    pytest.importorskip("distributed", reason="the extra cluster is not installed")
    file = tmp_path / "scheduler.json"
    with ExitStack() as stack:

        def start(kind, *arguments):
            command = [f"distributed.cli.dask_{kind}", *arguments, *LOCAL]
            return stack.enter_context(started(*command, stderr=subprocess.DEVNULL))

        scheduler = start("scheduler", "--port", "0", "--scheduler-file", file)
        wait_until(lambda: file.exists() and file.read_text().rstrip().endswith("\n}"), scheduler)
        address = json.loads(file.read_text())["address"]
        flags = ["--nthreads", "1", "--no-nanny", "--local-directory", tmp_path]
        yield scheduler, address, lambda: start("worker", address, *flags)


@pytest.mark.slow
def test_a_killed_local_worker(run):
    with run.start("--jobs", "2") as process:
        run.halfway(process)
        children = psutil.Process(process.pid).children()
        next(child for child in children if "LokyProcess" in " ".join(child.cmdline())).kill()
        run.stops_and_resumes(process, "a worker process died")


def test_a_stopped_run_cancels_nothing_in_the_pool_it_kills(cli, monkeypatch):
    monkeypatch.setattr("loky.ProcessPoolExecutor", pool := Mock())
    future = pool.return_value.submit.return_value
    future.result.side_effect = KeyboardInterrupt
    cli("batch", "-", "--jobs", 2, stdin="{}\n" * 100, status=130)
    future.cancel.assert_not_called()
    pool.return_value.shutdown.assert_called_once_with(kill_workers=True)


@pytest.mark.slow
@pytest.mark.parametrize("how", ["SIGKILL", "SIGTERM"])
def test_a_lost_scheduler(run, dask, how):
    scheduler, address, start_worker = dask
    start_worker()
    with run.start("--scheduler", address) as process:
        run.halfway(process)
        scheduler.send_signal(getattr(signal, how))
        scheduler.wait(60)
        run.stops_and_resumes(process, "was lost")


@pytest.mark.slow
def test_the_last_worker_is_killed(run, dask):
    _, address, start_worker = dask
    worker = start_worker()
    with running.cluster(address, 120, print) as (executor, _):
        executor.submit(abs, 1).result()  # a worker that comes late is waited for
    with run.start("--scheduler", address, "--worker-wait", "0") as process:
        run.halfway(process)
        worker.kill()
        run.stops_and_resumes(process, "has no workers")


@pytest.mark.slow
def test_a_cluster_without_workers_and_then_a_silent_one(cli, dask, monkeypatch):
    scheduler, address, _ = dask
    monkeypatch.setattr(running, "_POLL_S", 0.05)
    said = cli("batch", "-", "--scheduler", address, "--worker-wait", 0, stdin=json.dumps(steady()), status=2).stderr
    assert "Waiting up to 0 s" in said and "Start some" in said
    with running.cluster(address, 120, print) as (executor, _), pytest.raises(InputError, match="was lost"):
        monkeypatch.setattr(running, "_SILENT_S", 0.2)
        scheduler.send_signal(signal.SIGSTOP)
        executor.submit(abs, 1).result()


@pytest.mark.parametrize(("platform", "allowed"), [("win32", 61), ("linux", 100)])
def test_windows_gets_no_more_workers_than_it_can_wait_on(monkeypatch, platform, allowed):
    monkeypatch.setattr("loky.ProcessPoolExecutor", pool := Mock())
    monkeypatch.setattr(running, "sys", Mock(platform=platform))
    with running.local_pool(100) as (_, workers):
        assert workers == pool.call_args.args[0] == allowed


@pytest.mark.parametrize("form", ["--json", "--csv"])
def test_units_change_no_row_and_no_digest(cli, form):
    row = json.dumps(steady())
    assert cli("batch", "-", form, "--units", "imperial", stdin=row).stdout == cli("batch", "-", form, stdin=row).stdout
