"""One configuration's checks, from the scalar recheck."""

import math
from typing import Literal, NamedTuple

from configurator.formulas.nodes import MISSING
from configurator.formulas.writing import write
from configurator.notes.message import Message
from configurator.notes.note import Note
from configurator.procedures.judging import Judgement
from configurator.procedures.rule import Rule
from configurator.results.axis import Check, CheckStatus, finite
from configurator.results.describe.citations import figure_source, method_source
from configurator.results.describe.grounds import Grounds, assumptions_of, figure_said
from configurator.solver.problem import Problem, Rechecked
from configurator.solver.ranking import FROM_FIGURES
from configurator.solver.scopes import GearScope

_SEVERITY = {"pass": 0, "unverified": 1, "fail": 2}


class CheckFindings(NamedTuple):
    """A configuration's checks, with the assumptions and the user's own figures that go with them."""

    checks: list[Check]
    assumptions: list[Note]
    user_figures: list[str]


def _status(judgement: Judgement) -> CheckStatus:
    if judgement.fails:
        return "fail"
    return "unverified" if judgement.unverified else "pass"


def _evidence(grounds: Grounds) -> Literal["published", "assumed", "missing", "user"]:
    if grounds.missing:
        return "missing"
    if grounds.reasons or grounds.assumed:
        return "assumed"
    return "user" if any(figure.user for figure in grounds.figures.values()) else "published"


def _utilisation(rule: Rule, judgement: Judgement, scope: GearScope) -> float | None:
    if rule.utilisation is None:
        return None if judgement.fails else 0
    utilisation = float(scope.value(rule.utilisation))
    return 0 if math.isnan(utilisation) else finite(utilisation)


def _check(problem: Problem, rule: Rule, judgement: Judgement, grounds: Grounds, scope: GearScope) -> Check:
    binds = bool(scope.value(rule.binds))
    undecided = bool(grounds.missing) and not judgement.fails
    value = limit = None
    if rule.sides:
        # With a figure missing, a value worked out without it is only a bound, so it is shown only if it decides.
        value = None if undecided and scope.doubt(rule.sides[0]) == MISSING else scope.value(rule.sides[0])
        limit = scope.value(rule.sides[1]) if binds else None
    written = write(rule.holds if binds or not rule.sides else rule.sides[0], scope)
    gear, catalogue = scope.gear, problem.space.catalogue
    figure_sources = (figure_source(figure, gear, catalogue) for figure in grounds.figures.values())
    return Check(
        rule=rule.id,
        status=_status(judgement),
        value=finite(value),
        limit=finite(limit),
        unit=problem.in_currency(rule.unit),
        utilisation=None if undecided else _utilisation(rule, judgement, scope),
        source=method_source(rule.source, gear, catalogue),
        title=rule.title,
        key=rule.key_in(problem.case),
        graded=binds and rule.has_margin,
        formula=written.formula,
        working=written.working if written.is_complete and written.working and not undecided else None,
        steps=written.steps,
        symbols=written.legend,
        evidence=_evidence(grounds),
        figure_sources=list(dict.fromkeys(figure_sources)),
        missing=grounds.missing,
    )


def _badness(check: Check) -> tuple[float, ...]:
    """Parts of a yes-or-no rule have no utilisation, so the one closest to its limit is the worst."""
    room = math.inf if check.value is None or check.limit is None else abs(check.limit - check.value)
    return _SEVERITY[check.status], check.utilisation or 0, room if check.status == "fail" else -room


def _is_shown(rule: Rule, judgement: Judgement, scope: GearScope) -> bool:
    """A choice is shown only if it is not met, and a value that nothing limits only if it is known."""
    if rule.choice:
        return not judgement.ok
    return bool(scope.value(rule.binds) or not judgement.unverified)


def findings(problem: Problem, rechecked: Rechecked) -> CheckFindings:
    scope = rechecked.scope
    all_grounds = []
    worst_checks: dict[tuple[str, bool], Check] = {}  # by id, and whether the rule is a company's
    for rule, judgement in rechecked.judgements.items():
        if not _is_shown(rule, judgement, scope):
            continue
        grounds = Grounds(scope, rule.holds, rule.applies) if judgement.unverified else Grounds(scope, rule.holds)
        all_grounds.append(grounds)
        check = _check(problem, rule, judgement, grounds, scope)
        identity = (rule.id, check.key.startswith("rules."))
        if identity not in worst_checks or _badness(check) > _badness(worst_checks[identity]):
            worst_checks[identity] = check
    all_grounds += [Grounds(scope, FROM_FIGURES[name]) for name in problem.scenario.objective if name in FROM_FIGURES]
    user_figures: list[str] = [
        Message("{figure} ({source})", figure=figure_said(name, used), source=used.source)
        for name, used in sorted(scope.gear.figures.items())
        if used.user
    ]
    return CheckFindings(list(worst_checks.values()), assumptions_of(all_grounds), user_figures)
