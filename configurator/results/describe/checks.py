"""One configuration's checks, from the scalar recheck."""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

from configurator.catalogue import glossary
from configurator.catalogue.gears import Figure
from configurator.catalogue.glossary import Printed
from configurator.formulas.nodes import MISSING, Caveat, Node
from configurator.formulas.writing import write
from configurator.notes.words import figure, listing
from configurator.procedures.rule import Judgement, Rule
from configurator.results.axis import Check, finite
from configurator.results.describe.citations import figure_source, method_source
from configurator.solver.problem import Problem, Rechecked
from configurator.solver.ranking import FROM_FIGURES
from configurator.solver.scopes import GearScope

_SEVERITY = {"pass": 0, "unverified": 1, "fail": 2}


class Grounds:
    """What some values of one configuration rest on."""

    def __init__(self, scope: GearScope, *nodes: Node[Any]) -> None:
        self.figures: dict[str, Figure] = {}
        self.reasons: dict[str, None] = {}
        self.missing: dict[str, None] = {}
        for ground in scope.grounds(*nodes):
            if isinstance(ground, Caveat):
                (self.missing if ground.level == MISSING else self.reasons)[ground.words] = None
            elif isinstance(ground, Printed) and (printed := scope.gear.figures.get(ground.name)):
                self.figures[ground.name] = printed
            else:
                self.missing[ground.meaning] = None

    @property
    def assumed(self) -> dict[str, Figure]:
        return {name: used for name, used in self.figures.items() if used.assumed}

    def to_ask_for(self) -> list[str]:
        """From the vendor: what is missing, or else what was assumed."""
        confirmations = (f"confirmation that {reason}" for reason in self.reasons)
        return list(self.missing) or [*map(glossary.label, self.assumed), *confirmations]


class CheckFindings(NamedTuple):
    checks: list[Check]
    assumptions: list[str]
    user_figures: list[str]


def assumptions_of(grounds: Iterable[Grounds]) -> list[str]:
    """One line for each reason, naming the figures that rest on it."""
    by_reason: dict[str | None, dict[str, None]] = {}
    reasons: dict[str, None] = {}
    for ground in grounds:
        reasons |= ground.reasons
        for name, used in ground.assumed.items():
            said = "the efficiency" if name.startswith("efficiency") else _said(name, used)
            by_reason.setdefault(used.assumed, {})[said] = None
    lines = [f"Assumed {listing(names)}: {reason}." for reason, names in by_reason.items()]
    return lines + [f"Assumed: {reason}." for reason in reasons]


def _said(name: str, used: Figure) -> str:
    if glossary.is_number(name):
        return f"{glossary.label(name)} {figure(used.value)} {glossary.split_unit(name)[1]}".strip()
    return f"{glossary.label(name)} {({True: '(yes)', False: '(no)'}).get(used.value, used.value)}"


def _check(problem: Problem, rule: Rule, found: Judgement, grounds: Grounds, scope: GearScope) -> Check:
    status = "fail" if found.fails else "unverified" if found.unverified else "pass"
    binds, undecided = bool(scope.value(rule.binds)), bool(grounds.missing) and not found.fails
    value = limit = None
    if rule.sides:
        # With a figure missing, a value worked out without it is only a bound, so it is shown only if it decides.
        value = None if undecided and scope.doubt(rule.sides[0]) == MISSING else scope.value(rule.sides[0])
        limit = scope.value(rule.sides[1]) if binds else None
    used = (math.inf if found.fails else 0) if rule.utilisation is None else scope.value(rule.utilisation)
    formula, working, legend = write(rule.holds if binds or not rule.sides else rule.sides[0], scope)
    own = any(printed.user for printed in grounds.figures.values())
    gear, catalogue, key = scope.gear, problem.space.catalogue, rule.key_in(problem.case)
    return Check(
        rule=rule.id,
        status=status,
        value=finite(value),
        limit=finite(limit),
        unit=problem.in_currency(rule.unit),
        utilisation=None if undecided else finite(used if used == used else 0),
        source=rule.source if key.startswith("rules.") else method_source(rule.source, gear, catalogue),
        title=rule.title,
        key=key,
        graded=binds and rule.has_margin,
        formula=formula,
        working=None if undecided or "?" in working else working or None,
        symbols=legend,
        evidence="missing"
        if grounds.missing
        else "assumed"
        if grounds.reasons or grounds.assumed
        else "user"
        if own
        else "published",
        figure_sources=list({figure_source(printed, gear, catalogue): None for printed in grounds.figures.values()}),
        missing=list(grounds.missing),
    )


def _badness(check: Check) -> tuple[float, ...]:
    """Parts of a yes-or-no rule have no utilisation, so the one closest to its limit is the worst."""
    room = math.inf if check.value is None or check.limit is None else abs(check.limit - check.value)
    return _SEVERITY[check.status], check.utilisation or 0, room if check.status == "fail" else -room


def findings(problem: Problem, rechecked: Rechecked) -> CheckFindings:
    scope, all_grounds = rechecked.scope, []
    checks: dict[tuple[str, bool], Check] = {}  # by id, and whether the rule is a company's
    for rule, found in rechecked.judgements.items():
        if not found.ok if rule.choice else scope.value(rule.binds) or not found.unverified:
            all_grounds.append(Grounds(scope, rule.holds, *([rule.applies] if found.unverified else [])))
            check = _check(problem, rule, found, all_grounds[-1], scope)
            other = checks.setdefault(identity := (rule.id, check.key.startswith("rules.")), check)
            if other is not check and _badness(check) > _badness(other):
                checks[identity] = check
    all_grounds += [Grounds(scope, FROM_FIGURES[name]) for name in problem.scenario.objective if name in FROM_FIGURES]
    own = sorted(scope.gear.figures.items()) if problem.space.catalogue.user_files else []
    user_figures = [f"{_said(name, used)} ({used.source})" for name, used in own if used.user]
    return CheckFindings(list(checks.values()), assumptions_of(all_grounds), user_figures)
