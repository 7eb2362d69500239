"""What-if questions about one axis; `headroom` and `sweep` also take a machine. The sources are those of `solve`."""

from collections.abc import Sequence

from configurator.api.subjects import subject_of
from configurator.catalogue.codes import read_code
from configurator.files.source import PathLike, Paths
from configurator.questions.axis.headroom import find_headroom
from configurator.questions.axis.options import list_options
from configurator.questions.axis.pareto import find_front
from configurator.questions.axis.sweep import Vary, run_sweep
from configurator.questions.machine.headroom import machine_headroom
from configurator.questions.machine.sweep import sweep_machine
from configurator.results.whatif import (
    HeadroomResult,
    MachineHeadroomResult,
    MachineSweepResult,
    OptionsResult,
    ParetoResult,
    SweepResult,
)
from configurator.scenario.axis.loading import Changes, ScenarioLike, load_scenario
from configurator.scenario.machine.file import Machine, MachineLike, load_either
from configurator.solver.cpsat.clock import Clock, Progress
from configurator.solver.machine.given import Codes
from configurator.solver.problem import Problem
from configurator.solver.sources import Sources


def headroom(
    code: Codes | MachineLike,
    scenario: ScenarioLike | Machine | None = None,
    *,
    changes: Changes | None = None,
    catalog: Paths = None,
    rules: Paths = None,
    prices: PathLike | None = None,
    time_limit: float | None = None,
) -> HeadroomResult | MachineHeadroomResult:
    """How far each load may grow before this gear fails, and the rule that stops it.

    A machine and its gears are given as for `check`. A robot gets its largest payload and its fastest cycle.
    """
    subject, sources = subject_of(code, scenario, changes), Sources.load(catalog, rules, prices)
    if isinstance(subject, Machine):
        return machine_headroom(subject, sources, Clock(time_limit))
    return find_headroom(read_code(subject[0], sources.catalogue), subject[1], sources)


def options(
    scenario: ScenarioLike,
    *,
    catalog: Paths = None,
    rules: Paths = None,
    prices: PathLike | None = None,
    time_limit: float | None = None,
) -> OptionsResult:
    """For each choice, the values still possible with their best mass and cost, and why the rest are not."""
    return list_options(Problem(load_scenario(scenario), Sources.load(catalog, rules, prices)), Clock(time_limit))


def sweep(
    scenario: ScenarioLike | Machine,
    vary: Vary,
    *,
    steps: int = 7,
    changes: Changes | None = None,
    catalog: Paths = None,
    rules: Paths = None,
    prices: PathLike | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> SweepResult | MachineSweepResult:
    """The intervals over which each answer holds.

    `vary` is one or two of "KEY=FROM..TO", "KEY=A,B,C" or a choice key alone; or a dict from key to a (from, to) tuple,
    a list of values or None. A second numeric key is taken at `steps` values.
    """
    loaded, sources = load_either(scenario, changes), Sources.load(catalog, rules, prices)
    if isinstance(loaded, Machine):
        return sweep_machine(loaded, vary, steps, sources, Clock(time_limit, progress))
    return run_sweep(Problem(loaded, sources), vary, steps, Clock(time_limit, progress))


def pareto(
    scenario: ScenarioLike,
    objectives: str | Sequence[str] = ("mass", "life"),
    *,
    catalog: Paths = None,
    rules: Paths = None,
    prices: PathLike | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> ParetoResult:
    """Every best trade-off between two or three objectives."""
    return find_front(
        load_scenario(scenario), objectives, Sources.load(catalog, rules, prices), Clock(time_limit, progress)
    )
