"""Every best trade-off between two or three objectives."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from configurator.axis.loading import load_scenario
from configurator.axis.scenario import Scenario
from configurator.cpsat.axis import AxisModel
from configurator.cpsat.clock import Clock, OutOfTime
from configurator.errors import InputError
from configurator.results.models import finite
from configurator.results.solution import confirmed, solution
from configurator.results.whatif import ParetoResult
from configurator.search.solve import OUT_OF_TIME, empty_result, solve_problem
from configurator.sizing.problem import Problem, all_of
from configurator.sizing.ranking import objective_key, objective_value, options_passing, rank, tie_keys
from configurator.sizing.sources import Sources
from configurator.sizing.space import Pick, at, gear_count
from configurator.words import counted, listing


def find_front(scenario: Scenario, objectives: str | Sequence[str], sources: Sources, clock: Clock) -> ParetoResult:
    names = [name.strip() for name in objectives.split(",")] if isinstance(objectives, str) else list(objectives)
    if not 2 <= len(names) == len({name.lower() for name in names}) <= 3:
        raise InputError("a front needs two or three different objectives. Give them like mass,life.", key="objectives")
    problem = Problem(load_scenario(scenario, {"objective": names}), sources)
    space, names = problem.space, list(problem.scenario.objective)
    result = ParetoResult(**dict(empty_result(problem)))
    keys, values = ([of(problem, name) for name in names] for of in (objective_key, objective_value))
    known = all_of(~np.isnan(value) for value in values)
    if unknown := gear_count(problem.passing() & ~known):
        lacking = listing((name for name, value in zip(names, values, strict=True) if np.isnan(value).any()), "or")
        result.warnings.append(
            f"Left out for want of a figure for {lacking}: {counted(unknown, 'gear')} that would fit."
        )
    order, options, undominated = tie_keys(problem, names), options_passing(problem), known
    picks: list[Pick] = []
    try:
        # The lexicographic best of what no earlier point matches or beats is itself on the front.
        while True:
            count = len(picks)
            # Dowel pins stay out unless the bolts need them.
            model = AxisModel(space, {**problem.constraints, "front": undominated & options}, clock)
            model.best(rank(space, options & undominated, order), 1, picks)
            if len(picks) == count:
                break
            undominated = undominated & reduce(np.logical_or, (key < at(key, picks[-1]) for key in keys))
            clock.step()
        result.status = "optimal" if picks else "infeasible"
    except OutOfTime:
        result.status, result.summary, result.time_limit_reached = "feasible" if picks else "unknown", OUT_OF_TIME, True
    if result.status == "infeasible":
        if not unknown:
            return ParetoResult(**dict(solve_problem(problem, 1, clock)))
        result.summary = "No gear that fits has a figure for every objective."
    result.solutions = [solution(problem, pick, confirmed(problem, pick), result.warnings) for pick in picks]
    result.points = [
        {name: finite(at(value, pick)) for name, value in zip(names, values, strict=True)} for pick in picks
    ]
    return result
