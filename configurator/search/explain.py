"""Why nothing fits, or why nothing better does: a minimal conflict in the user's own keys."""

from collections.abc import Iterable

import numpy as np

from configurator.cpsat.axis import AxisModel
from configurator.cpsat.clock import Clock
from configurator.results.models import Conflict, Result, RuledOut, Why
from configurator.search.optimum import Search
from configurator.search.repairs import Repairer, repair_order
from configurator.sizing.declared import offered, option_tables
from configurator.sizing.problem import Problem, all_of
from configurator.sizing.ranking import objective_key
from configurator.sizing.rule import Verdict
from configurator.sizing.space import Array, Pick, at, gear_count
from configurator.words import counted, figure, listing, sentence

_GOAL = "goal"
_BETTER = {
    "mass": "lighter",
    "cost": "cheaper",
    "diameter": "slimmer",
    "length": "shorter",
    "stiffness": "stiffer",
    "inertia": "lower in inertia",
}
# Of the loads, these are the last to be let go from a conflict, being the plainest to read.
_PLAINEST = (
    "output_bearing",
    "bearing_moment",
    "average_input_speed",
    "max_input_speed",
    "momentary_torque",
    "peak_torque",
    "average_torque",
)


def deletion_order(names: Iterable[str]) -> list[str]:
    """Requirements are tried before loads, so that those left in a conflict are minimal for the duty as it is."""

    def place(name: str) -> int:
        rule = name.partition(":")[2]
        return 2 + _PLAINEST.index(rule) if rule in _PLAINEST else 1 if rule or name.startswith("rules.") else 0

    return sorted(names, key=place)


def minimal_conflict(model: AxisModel, fixed: list[str]) -> list[str]:
    """Shrink by deletion.

    The solver proves each step: what is left is infeasible, and feasible without any one member.
    """
    kept = deletion_order(name for name in model.literals if name not in fixed)
    for name in list(kept):
        rest = [other for other in kept if other != name]
        if not model.feasible([*rest, *fixed]):
            kept = rest
        model.clock.step()
    return kept


def asked(problem: Problem, name: str) -> str:
    return listing(
        dict.fromkeys(verdict.measure.ask() for verdict in problem.verdicts_of(name) if not np.all(verdict.ok))
    )


def _closest(verdict: Verdict, others: Array) -> str:
    """How near the gears come that meet the rest of the conflict."""
    measure, remarks = verdict.measure, []
    failing = others & verdict.fails
    if not measure.yes_or_no and failing.any():
        used = np.where(failing, measure.utilisation, np.inf)
        pick = Pick._make(np.unravel_index(np.argmin(np.nan_to_num(used, nan=np.inf)), used.shape))
        value, limit = (
            f"{figure(at(side, pick))} {verdict.rule.text.unit}".strip() for side in (measure.value, measure.limit)
        )
        remarks.append(f"Of the gears that meet the rest, the closest comes to {value}, with a limit of {limit}.")
    if doubtful := gear_count(others & verdict.unverified & ~verdict.ok):
        remarks.append(f"For {counted(doubtful, 'gear')} this cannot be verified.")
    return " ".join(remarks)


def _entries(problem: Problem, names: list[str], goal: Array) -> list[Conflict]:
    entries = []
    for name in names:
        others = all_of(problem.constraints[other] for other in names if other != name) & offered(problem.space) & goal
        verdict = max(problem.verdicts_of(name), key=lambda verdict: np.count_nonzero(others & ~verdict.ok))
        text = f"{sentence(asked(problem, name))} {_closest(verdict, others)}".strip()
        entries.append(Conflict(key=verdict.measure.key, rule=verdict.rule.id, text=text))
    return entries


def _cannot_hold(phrases: list[str]) -> str:
    if len(phrases) == 1:
        return f"no gear can offer {phrases[0]}"
    return f"{listing(phrases)} cannot {'both' if len(phrases) == 2 else 'all'} hold"


def _option_rules(problem: Problem, names: list[str]) -> list[str]:
    """The shipped option rules without which the conflict would go, where it is about options."""
    wanted, tables = all_of(problem.constraints[name] for name in names), option_tables(problem.space)
    if not any(np.ndim(problem.constraints[name]) > 1 and ":" not in name for name in names):
        return []
    needed = [rule for rule, _ in tables if (all_of(ok for other, ok in tables if other is not rule) & wanted).any()]
    return [f"{rule.text.title} ({rule.text.source})." for rule in needed]


def explain_no(search: Search, clock: Clock, result: Result) -> None:
    """Fill in `result` step by step, so that what was proven stays if time runs out."""
    problem = search.problem
    names = minimal_conflict(search.model, [])
    result.conflict = _entries(problem, names, np.True_)
    result.summary = " ".join(
        [sentence(_cannot_hold([asked(problem, name) for name in names])), *_option_rules(problem, names)]
    )
    for repair in Repairer(problem, search.model, clock).repairs(combinations=4):
        result.repairs.append(repair)
    result.repairs.sort(key=repair_order)


def explain_why(problem: Problem, answer: Pick, clock: Clock) -> Why | None:
    objective = problem.scenario.objective[0]
    if objective not in _BETTER:
        return None  # life and margin change with the very requirements that could be given up
    key = objective_key(problem, objective)
    goal = key < at(key, answer)
    if not (goal & offered(problem.space)).any():
        return Why(summary=f"No gear in the catalogue is {_BETTER[objective]}.")
    model = AxisModel(problem.space, {**problem.constraints, _GOAL: goal}, clock)
    names = minimal_conflict(model, [_GOAL])
    phrases = [asked(problem, name) for name in names]
    summary = (
        f"No gear that is {_BETTER[objective]} can offer {listing(phrases)}{' at once' if len(phrases) > 1 else ''}."
    )
    gains = sorted(Repairer(problem, model, clock, goal).repairs(combinations=2), key=repair_order)
    return Why(summary=summary, conflict=_entries(problem, names, goal), gains=gains)


def ruled_out(problem: Problem) -> list[RuledOut]:
    """How many gears each rule excludes on its own, whatever their options."""
    found = []
    for verdict in problem.verdicts:
        if count := len(problem.space.gears) - gear_count(verdict.ok & offered(problem.space)):
            found.append(
                RuledOut(rule=verdict.rule.id, key=verdict.measure.key, gears=count, text=verdict.measure.ask())
            )
    return sorted(found, key=lambda entry: -entry.gears)
