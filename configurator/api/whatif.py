"""What-if questions about one axis. They take the same scenario and sources as `solve`."""

from collections.abc import Sequence

from configurator.axis.loading import ScenarioLike, load_scenario
from configurator.cpsat.clock import Clock, Progress
from configurator.files.source import PathLike, Paths
from configurator.gears.codes import read_code
from configurator.results.whatif import HeadroomResult, OptionsResult, ParetoResult, SweepResult
from configurator.search.headroom import find_headroom
from configurator.search.options import list_options
from configurator.search.pareto import find_front
from configurator.search.sweep import Vary, run_sweep
from configurator.sizing.problem import Problem
from configurator.sizing.sources import Sources


def headroom(
    code: str, scenario: ScenarioLike, *, catalog: Paths = None, rules: Paths = None, prices: PathLike | None = None
) -> HeadroomResult:
    """How far each load may grow before this gear fails, and the rule that stops it."""
    loaded, sources = load_scenario(scenario), Sources.load(catalog, rules, prices)
    return find_headroom(read_code(code, sources.catalogue), loaded, sources)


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
    scenario: ScenarioLike,
    vary: Vary,
    *,
    steps: int = 7,
    catalog: Paths = None,
    rules: Paths = None,
    prices: PathLike | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> SweepResult:
    """The intervals over which each answer holds.

    `vary` is one or two of "KEY=FROM..TO", "KEY=A,B,C" or a choice key alone; or a dict from key to a (from, to) tuple,
    a list of values or None. A second numeric key is taken at `steps` values.
    """
    problem = Problem(load_scenario(scenario), Sources.load(catalog, rules, prices))
    return run_sweep(problem, vary, steps, Clock(time_limit, progress))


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
