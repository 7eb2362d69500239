"""The best gears for a scenario, or why there is none."""

from collections.abc import Iterator

from configurator.catalogue.grid import Pick
from configurator.notes.errors import InputError
from configurator.notes.words import figure, listing
from configurator.questions.axis.explain import explain_no, explain_why, ruled_out
from configurator.questions.axis.optimum import Search
from configurator.results.axis import HousedUnit, NearMiss, Result
from configurator.results.describe.search_notes import ranking_warnings, scenario_warnings
from configurator.results.describe.solution import duty_summary, solution
from configurator.solver.brief import confirmed
from configurator.solver.cpsat.clock import Clock, OutOfTime
from configurator.solver.problem import Problem

OUT_OF_TIME = "The time limit came before a proof. Raise it to get one."


def empty_result(problem: Problem) -> Result:
    scenario = problem.scenario
    return Result(
        status="unknown",
        name=scenario.name,
        objective=scenario.objective,
        duty=duty_summary(problem),
        notes=scenario_warnings(problem),
    )


def solve_problem(
    problem: Problem, top: int | None, clock: Clock, *, explain: bool = True, why: bool = False, grouped: bool = False
) -> Result:
    if top is not None and (not isinstance(top, int) or top < 1):
        raise InputError(f"{top!r} is not a number of gears. Ask for at least 1.", key="top")
    result, search = empty_result(problem), Search(problem, clock)
    picks: list[Pick] = []
    try:
        search.model.best(search.ranking, top, picks, grouped=grouped)
        result.status = "optimal" if picks else "infeasible"
        if picks and why:
            result.why = explain_why(problem, picks[0], clock)
        elif not picks:
            result.ruled_out, result.summary = ruled_out(problem), "No gear meets this scenario."
            if explain:
                explain_no(search, clock, result)
    except OutOfTime:
        result.time_limit_reached = True
        if result.status == "unknown":
            result.status, result.summary = ("feasible", None) if picks else ("unknown", OUT_OF_TIME)
    result.add_notes(ranking_warnings(problem))
    result.solutions = [solution(problem, confirmed(problem, pick), result.notes) for pick in picks]
    for found, pick in zip(result.solutions, picks if grouped else (), strict=False):
        found.variants = search.variants(pick)
    if result.status != "unknown":
        result.near_misses = search.near_misses(picks[0] if picks else None)
    if picks:
        best = result.solutions[0]
        result.best_housed_unit = search.housed_unit() if best.form == "component" else None
        best.warnings += alternatives(result.best_housed_unit, result.near_misses)
    return result


def alternatives(unit: HousedUnit | None, near_misses: list[NearMiss]) -> Iterator[str]:
    if unit:
        yield f"The best housed unit is {unit.code}, {figure(unit.mass_kg)} kg."
    for miss in near_misses[:1]:
        yield (
            f"{miss.code} ({figure(miss.mass_kg)} kg) would be better but could not be verified. "
            f"Ask its vendor for: {listing(miss.ask_vendor_for)}."
        )
