"""Will this gear do?"""

from configurator.catalogue.codes import ParsedCode
from configurator.catalogue.grid import Pick
from configurator.notes.message import Key, listed
from configurator.notes.note import Note, warning
from configurator.procedures.choices import picks_gears
from configurator.questions.axis.optimum import Search
from configurator.results.axis import CheckResult, CheckStatus
from configurator.results.describe.search_notes import scenario_warnings
from configurator.results.describe.solution import duty_summary, solution
from configurator.scenario.axis.file import Scenario
from configurator.solver.closest import closest_options
from configurator.solver.cpsat.clock import Clock
from configurator.solver.problem import Problem
from configurator.solver.sources import Sources


def gear_problem(reading: ParsedCode, scenario: Scenario, sources: Sources) -> tuple[Problem, list[Note]]:
    """The problem of one gear, and warnings.

    Naming the gear overrides the choices that only say which gears to search.
    """
    return with_gear_named(Problem(scenario, sources, gear=reading.gear), reading)


def with_gear_named(problem: Problem, reading: ParsedCode) -> tuple[Problem, list[Note]]:
    keys = [rule.id for rule in problem.choices if picks_gears(rule)]
    outside = [rule.id for rule in problem.recheck(problem.space.pick(0)).against if picks_gears(rule)] if keys else []
    changes = dict.fromkeys(keys) | ({"choose.stock": True, "exclude.stock": None} if reading.suffix == "BZ" else {})
    warnings = []
    if outside:
        template = "This gear is outside your {choices}, so solve would not return it."
        warnings.append(warning("outside_choices", template, choices=listed(map(Key, outside))))
    return problem.changed(changes), [*reading.warnings, *warnings]


def best_options(problem: Problem, clock: Clock) -> Pick:
    """Options with which the gear passes, verified ones first; or else those with which it comes closest."""
    if problem.scenario.evidence == "any" and (pick := Search(problem.changed({"evidence": "assumed"}), clock).first()):
        return pick
    if pick := Search(problem, clock).first():
        return pick
    return closest_options(problem, 0)


def check_gear(reading: ParsedCode, scenario: Scenario, sources: Sources) -> CheckResult:
    problem, warnings = gear_problem(reading, scenario, sources)
    return checked(problem, best_options(problem, Clock()), reading, warnings)


def checked(problem: Problem, pick: Pick, reading: ParsedCode, warnings: list[Note], quantity: int = 1) -> CheckResult:
    rechecked = problem.recheck(pick)
    binding = {rule: found for rule, found in rechecked.judgements.items() if problem.value(rule.binds)}
    status: CheckStatus = "pass"
    if any(found.fails for found in binding.values()):
        status = "fail"
    elif any(found.unverified and not (found.ok and problem.value(rule.tolerant)) for rule, found in binding.items()):
        status = "unverified"
    found = solution(problem, rechecked, [*warnings, *scenario_warnings(problem)], quantity)
    if status == "pass" and found.special and reading.suffix != "SP":
        found.warnings.insert(0, f"It passes only as {found.code}, with the order notes, and not as the standard gear.")
        found.reservations.insert(0, f"only as {found.code}")
    if reading.special_number:
        found.reservations.insert(0, f"{reading.special_number} may differ from this base gear")
    return CheckResult(status=status, name=problem.scenario.name, duty=duty_summary(problem), configuration=found)
