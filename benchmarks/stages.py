"""Where a warm solve spends its time. A profiler would overstate the Python parts, so whole stages are timed."""

import contextlib
import pkgutil
from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any
from unittest.mock import patch

from benchmarks import seeded
from benchmarks.measuring import Figure, timed
from configurator.api import axis

# Each stage's time leaves out that of the stages that it calls.
_STAGES = {
    "validating the scenario": ["api.axis.load_scenario"],
    "judging every rule for every configuration": [
        "solver.problem.Problem.__init__",
        "solver.problem.Problem.verdict",
    ],
    "ranking": ["solver.search.ranking_of", "solver.search.options_passing"],
    "posting the model": ["solver.cpsat.axis.AxisModel.__init__", "solver.cpsat.axis.AxisModel.best"],
    "CP-SAT": ["solver.cpsat.native.solve"],
    "the recheck": ["questions.solve.confirmed"],
    "describing the answer": ["questions.solve.solution"],
    "the rest": ["api.axis.solve"],
}


def profile(quick: bool, folder: Path) -> Iterator[Figure]:
    scenarios = [seeded.scenario(seed) for seed in range(5 if quick else 300)]
    for scenario in scenarios[:20]:
        axis.solve(scenario, explain=False)
    seconds: dict[str, float] = defaultdict(float)

    def clocked(stage: str, call: Callable[..., Any]) -> Callable[..., Any]:
        def run(*arguments: Any, **keywords: Any) -> Any:
            before_s = sum(seconds.values())
            took_s, result = timed(lambda: call(*arguments, **keywords))
            inner_s = sum(seconds.values()) - before_s
            seconds[stage] += took_s - inner_s
            return result

        return run

    with contextlib.ExitStack() as stack:
        for stage, names in _STAGES.items():
            for name in names:
                target = f"configurator.{name}"
                stack.enter_context(patch(target, clocked(stage, pkgutil.resolve_name(target))))
        for scenario in scenarios:
            axis.solve(scenario, explain=False)
    for stage in _STAGES:
        yield Figure(
            f"share of a warm solve, %: {stage}",
            round(100 * seconds[stage] / sum(seconds.values())),
            f"{1000 * seconds[stage] / len(scenarios):.2f} ms",
        )
