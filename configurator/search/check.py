"""Will this gear do?"""

from configurator.axis.scenario import Scenario
from configurator.cpsat.clock import Clock
from configurator.gears.codes import Reading
from configurator.results.models import CheckResult, CheckStatus
from configurator.results.notes import scenario_warnings
from configurator.results.solution import duty_summary, solution
from configurator.search.optimum import Search
from configurator.sizing.choices import OF_GEAR
from configurator.sizing.closest import closest_options
from configurator.sizing.problem import Problem
from configurator.sizing.sources import Sources
from configurator.sizing.space import Pick
from configurator.words import listing


def gear_problem(reading: Reading, scenario: Scenario, sources: Sources) -> tuple[Problem, list[str]]:
    """The problem of one gear, and warnings.

    Naming the gear overrides the choices that only say which gears to search.
    """
    problem = Problem(scenario, sources, gear=reading.gear)
    keys = [rule.id for rule in problem.choices if rule.id.split(".")[1] in OF_GEAR]
    outside = [key for key in keys if not problem.constraints[key].any()]
    changes = dict.fromkeys(keys) | ({"choose.stock": True, "exclude.stock": None} if reading.suffix == "BZ" else {})
    warnings = [f"This gear is outside your {listing(outside)}, so solve would not return it."] if outside else []
    return problem.changed(changes), warnings


def best_options(problem: Problem, clock: Clock) -> Pick:
    """Options with which the gear passes, verified ones first; or else those with which it comes closest."""
    if problem.scenario.evidence == "any" and (pick := Search(problem.changed({"evidence": "assumed"}), clock).first()):
        return pick
    if pick := Search(problem, clock).first():
        return pick
    return closest_options(problem, 0)


def check_gear(reading: Reading, scenario: Scenario, sources: Sources) -> CheckResult:
    problem, warnings = gear_problem(reading, scenario, sources)
    return checked(problem, best_options(problem, Clock()), reading, warnings)


def checked(problem: Problem, pick: Pick, reading: Reading, warnings: list[str]) -> CheckResult:
    rechecked = problem.recheck(pick)
    verdicts = [verdict for verdict, _ in rechecked if verdict.measure.binding]
    status: CheckStatus = "pass"
    if any(verdict.fails for verdict in verdicts):
        status = "fail"
    elif any(verdict.unverified and not (verdict.measure.tolerant and verdict.ok) for verdict in verdicts):
        status = "unverified"
    found = solution(problem, pick, rechecked, [*warnings, *scenario_warnings(problem)])
    if status == "pass" and found.special and reading.suffix != "SP":
        found.warnings.insert(0, f"It passes only as {found.code}, with the order notes, and not as the standard gear.")
        found.reservations.insert(0, f"only as {found.code}")
    return CheckResult(status=status, name=problem.scenario.name, duty=duty_summary(problem), configuration=found)
