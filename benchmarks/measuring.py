"""Timing calls and processes. Whatever is compared takes turns, so that a busy moment hits all alike."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

COMMAND = [sys.executable, "-m", "configurator"]


class Figure(NamedTuple):
    """One row of the table: what was measured, its value, and the times or sizes behind it."""

    what: str
    value: float
    detail: str


def agree(holds: bool, what: str) -> None:
    if not holds:
        raise SystemExit(f"The answers differ: {what}")


def timed(call: Callable[..., Any], *arguments: Any) -> tuple[float, Any]:
    start = time.perf_counter()
    result = call(*arguments)
    return time.perf_counter() - start, result


def in_turns(
    calls: dict[str, Callable[[Any], Any]], inputs: Iterable[Any]
) -> tuple[dict[str, list[float]], dict[str, list[Any]]]:
    """Each call's seconds and results, after a warm-up. They take turns every ten inputs."""
    inputs = list(inputs)
    seconds: dict[str, list[float]] = {name: [] for name in calls}
    results: dict[str, list[Any]] = {name: [] for name in calls}
    for start in range(0, len(inputs), 10):
        for name, call in calls.items():
            call(inputs[start - 1])
            for given in inputs[start : start + 10]:
                took, result = timed(call, given)
                seconds[name].append(took)
                results[name].append(result)
    return seconds, results


def medians(seconds: dict[str, list[float]]) -> dict[str, float]:
    return {name: statistics.median(values) for name, values in seconds.items()}


class Process(NamedTuple):
    seconds: float
    peak_mb: float
    output: str


# A child's peak memory starts at its parent's, so a small process of its own starts and measures it.
_LAUNCHER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawn(sys.argv[2], sys.argv[2:], os.environ), 0)
megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3 / 1.024)
open(sys.argv[1], "w").write(f"{time.perf_counter() - start} {megabytes}")
sys.exit(os.waitstatus_to_exitcode(status))
"""


def process(*command: Any) -> Process:
    # Installed code has its bytecode, so let the first run write it.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    with tempfile.NamedTemporaryFile("r") as report:
        arguments = [sys.executable, "-S", "-c", _LAUNCHER, report.name, *map(str, command)]
        done = subprocess.run(arguments, env=environment, capture_output=True, encoding="utf-8", check=False)
        if done.returncode:
            raise SystemExit(f"{command} failed: {done.stderr}")
        seconds, peak_mb = map(float, report.read().split())
    return Process(seconds, peak_mb, done.stdout)


def processes_in_turns(commands: dict[str, list[Any]], rounds: int) -> dict[str, Process]:
    """Each command's median time, highest memory and last output."""
    runs = [{name: process(*command) for name, command in commands.items()} for _ in range(rounds)]
    return {
        name: Process(
            statistics.median(run[name].seconds for run in runs),
            max(run[name].peak_mb for run in runs),
            runs[-1][name].output,
        )
        for name in commands
    }
