"""Every best trade-off between two or three objectives."""

from collections.abc import Sequence

import numpy as np

from configurator.catalogue.grid import Pick
from configurator.notes.errors import InputError
from configurator.notes.note import warning
from configurator.notes.words import counted, listing
from configurator.questions.axis.solve import OUT_OF_TIME, empty_result, solve_problem
from configurator.results.axis import finite
from configurator.results.describe.solution import solution
from configurator.results.whatif import ParetoResult
from configurator.scenario.axis.file import Scenario
from configurator.scenario.axis.loading import load_scenario
from configurator.solver.brief import confirmed
from configurator.solver.cpsat.axis import AxisModel, constraints_of
from configurator.solver.cpsat.clock import Clock, OutOfTime
from configurator.solver.problem import Problem
from configurator.solver.ranking import candidates, key_at, key_of, objective_value, options_passing, rank, tie_order
from configurator.solver.sources import Sources
from configurator.solver.tables import Picks


def find_front(scenario: Scenario, objectives: str | Sequence[str], sources: Sources, clock: Clock) -> ParetoResult:
    names = [name.strip() for name in objectives.split(",")] if isinstance(objectives, str) else list(objectives)
    if not 2 <= len(names) == len({name.lower() for name in names}) <= 3:
        raise InputError("a front needs two or three different objectives. Give them like mass,life.", key="objectives")
    problem = Problem(load_scenario(scenario, {"objective": names}), sources)
    space, names = problem.space, list(problem.scenario.objective)
    result = ParetoResult(**dict(empty_result(problem)))
    order, picks = tie_order(space, names), list[Pick]()
    left = candidates(problem, options_passing(problem), order, problem.tables(), every=True)
    values = [objective_value(problem, name, left) for name in names]
    known = np.asarray(~np.isnan(values).any(0))
    if unknown := space.gear_count(left.rows[~known & problem.passing()[left.rows]]):
        lacking = listing((name for name, value in zip(names, values, strict=True) if np.isnan(value).any()), "or")
        template = "Left out for want of a figure for {objectives}: {gears} that would fit."
        result.add_notes([warning("left_off_the_front", template, objectives=lacking, gears=counted(unknown, "gear"))])
    left, model = left.only(known), AxisModel(space, constraints_of(problem), clock)
    keys = np.array([key_of(problem, name, left) for name in order])
    try:
        # The lexicographic best of what no earlier point matches or beats is itself on the front.
        while True:
            count = len(picks)
            model.best(rank(space, left, list(keys)), 1, picks, only_ranked=True)
            if len(picks) == count:
                break
            reached = [[key_at(problem, name, picks[-1])] for name in names]
            better = np.asarray((keys[: len(names)] < reached).any(0))
            left, keys = left.only(better), keys[:, better]
            clock.step()
        result.status = "optimal" if picks else "infeasible"
    except OutOfTime:
        result.status, result.summary, result.time_limit_reached = "feasible" if picks else "unknown", OUT_OF_TIME, True
    if result.status == "infeasible":
        if not unknown:
            return ParetoResult(**dict(solve_problem(problem, 1, clock)))
        result.summary = "No gear that fits has a figure for every objective."
    result.solutions = [solution(problem, confirmed(problem, pick), result.notes) for pick in picks]
    front = Picks(np.array([pick.row for pick in picks], np.intp), np.array([pick.motor for pick in picks], np.intp))
    columns = [objective_value(problem, name, front) for name in names]
    result.points = [dict(zip(names, map(finite, point), strict=True)) for point in zip(*columns, strict=True)]
    return result
