"""One configuration's checks, from the scalar recheck."""

import math
from typing import Any, NamedTuple

from configurator.gears import glossary
from configurator.gears.knowledge import check_texts
from configurator.results.models import Check, finite
from configurator.sizing.problem import Problem
from configurator.sizing.ranking import FROM_FIGURES, objective_figure
from configurator.sizing.rule import Verdict
from configurator.sizing.space import MISSING
from configurator.sizing.view import OneView
from configurator.words import figure, listing

Rechecked = list[tuple[Verdict, OneView]]
_SEVERITY = {"pass": 0, "unverified": 1, "fail": 2}


class Findings(NamedTuple):
    checks: list[Check]
    assumptions: list[str]
    user_figures: list[str]


def assumptions_of(views: list[OneView]) -> list[str]:
    """One line for each reason, naming the figures that rest on it."""
    by_reason: dict[str, list[str]] = {}
    for view in views:
        for name, used in view.used.items():
            if used.assumed:
                said = (
                    "the efficiency"
                    if name.startswith("efficiency")
                    else f"{glossary.label(name)} {_amount(name, used.value)}"
                )
                by_reason.setdefault(used.assumed, []).append(said)
    lines = [f"Assumed {listing(dict.fromkeys(names))}: {reason}." for reason, names in by_reason.items()]
    return lines + list(dict.fromkeys(f"Assumed: {reason}." for view in views for reason in view.assumptions))


def _amount(name: str, value: Any) -> str:
    if glossary.is_number(name):
        return f"{figure(value)} {glossary.split_unit(name)[1]}".strip()
    return {True: "(yes)", False: "(no)"}.get(value, value)


def _formula(verdict: Verdict, view: OneView) -> str:
    """With the gear's own life constants, where they are not those of a strain-wave gear."""
    formula = verdict.rule.text.formula
    if verdict.rule.id in ("average_torque", "life"):
        if (power := view.fact("torque_exponent")) != 3:
            formula = formula.replace("³", f"^{figure(power)}").replace("1/3", f"1/{figure(power)}")
        if (factor := view.gear.get("l50_factor")) != 5:
            formula = formula.replace("; L50 = 5 L10", f"; L50 = {figure(factor)} L10" if factor else "")
    return formula


def _check(problem: Problem, verdict: Verdict, view: OneView) -> Check:
    measure, text = verdict.measure, verdict.rule.text
    status = "fail" if verdict.fails else "unverified" if verdict.unverified else "pass"
    lacking = view.level == MISSING
    user = any(used.user for used in view.used.values())
    # With a figure missing, a value worked out without it is only a bound, so it is shown only if it decides.
    doubtful = lacking and status != "fail" and measure.value_is_bound
    return Check(
        rule=verdict.rule.id,
        status=status,
        value=None if doubtful else finite(measure.value),
        limit=finite(measure.limit) if measure.binding else None,
        unit=problem.space.prices.currency if verdict.rule.id == "cost" and problem.space.prices else text.unit,
        utilisation=None if lacking and status != "fail" else finite(measure.utilisation),
        source=text.source,
        title=text.title,
        key=measure.key,
        graded=measure.binding and not (measure.yes_or_no or measure.grade),
        formula=_formula(verdict, view),
        working=measure.working() if measure.working else None,
        evidence="missing" if lacking else "assumed" if view.level else "user" if user else "published",
        figure_sources=list({used.source: None for used in view.used.values()}),
        missing=list(dict.fromkeys(view.missing)),
    )


def _badness(check: Check) -> tuple[float, ...]:
    """Parts of a yes-or-no rule have no utilisation, so the one closest to its limit is the worst."""
    room = math.inf if check.value is None or check.limit is None else abs(check.limit - check.value)
    return _SEVERITY[check.status], check.utilisation or 0, room if check.status == "fail" else -room


def findings(problem: Problem, rechecked: Rechecked) -> Findings:
    checks: dict[tuple[str, bool], Check] = {}  # by id, and whether the rule is built in
    views = []
    for verdict, view in rechecked:
        shown = not verdict.ok if verdict.rule.choice else verdict.measure.binding or not verdict.unverified
        if shown:
            check = _check(problem, verdict, view)
            identity = check.rule, verdict.rule.own_text is None
            other = checks.setdefault(identity, check)
            if other is not check and _badness(check) > _badness(other):
                checks[identity] = check
            views.append(view)
    for name in problem.scenario.objective:
        if name in FROM_FIGURES:
            views.append(OneView(problem.space, views[0].pick))
            objective_figure(views[-1], problem, name)
    ordered = [checks.pop((name, True)) for name in check_texts() if (name, True) in checks] + list(checks.values())
    own = (
        {name: used for name, used in views[0].gear.figures.items() if used.user}
        if problem.space.catalogue.user_files
        else {}
    )
    user_figures = [
        f"{glossary.label(name)} {_amount(name, used.value)} ({used.source})" for name, used in sorted(own.items())
    ]
    return Findings(ordered, assumptions_of(views), user_figures)
