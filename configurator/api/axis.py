"""Selecting and checking a gear for one axis.

Each takes a scenario (a Scenario, a dict or a path) and the same sources: `catalog` and `rules` are a path or a list of
paths, and `prices` is a path. `time_limit` is in seconds.
"""

from configurator.api.subjects import subject_of
from configurator.catalogue.codes import read_code
from configurator.files.source import PathLike, Paths
from configurator.questions.axis.check import check_gear
from configurator.questions.axis.solve import solve_problem
from configurator.results.axis import CheckResult, Result
from configurator.results.machine import MachineCheckResult
from configurator.scenario.axis.loading import Changes, ScenarioLike, load_scenario
from configurator.scenario.machine.file import Machine, MachineLike
from configurator.solver.cpsat.clock import Clock, Progress
from configurator.solver.machine.given import Codes
from configurator.solver.problem import Problem
from configurator.solver.sources import Sources


def solve(
    scenario: ScenarioLike,
    top: int | None = 1,
    *,
    explain: bool = True,
    why: bool = False,
    grouped: bool = False,
    catalog: Paths = None,
    rules: Paths = None,
    prices: PathLike | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> Result:
    """The best `top` gears, or all with None.

    If nothing fits, the result has a minimal conflict and repairs, unless `explain` is false. With `why`, an answer
    also says what keeps it from being better. With `grouped`, only the best gear of each series and size counts, and
    the others that fit are its `variants`.
    """
    problem = Problem(load_scenario(scenario), Sources.load(catalog, rules, prices))
    return solve_problem(problem, top, Clock(time_limit, progress), explain=explain, why=why, grouped=grouped)


def check(
    code: Codes | MachineLike,
    scenario: ScenarioLike | Machine | None = None,
    *,
    changes: Changes | None = None,
    catalog: Paths = None,
    rules: Paths = None,
    prices: PathLike | None = None,
    time_limit: float | None = None,
) -> CheckResult | MachineCheckResult:
    """Every check for one gear, with the best options for it.

    For a machine, `code` is one code for all axes, a list in their order, or a dict or "AXIS=CODE,AXIS=CODE".
    `check(machine)` takes the gears that its file names. An axis without one gets the best.
    """
    subject, sources = subject_of(code, scenario, changes), Sources.load(catalog, rules, prices)
    if isinstance(subject, Machine):
        from configurator.questions.machine.check import check_machine  # one axis need not load this

        return check_machine(subject, sources, Clock(time_limit))
    return check_gear(read_code(subject[0], sources.catalogue), subject[1], sources)
