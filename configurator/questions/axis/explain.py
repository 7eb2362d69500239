"""Why nothing fits, or why nothing better does: a minimal conflict in the user's own keys."""

from collections.abc import Iterable, Sequence
from functools import reduce

import numpy as np

from configurator.catalogue.grid import Pick
from configurator.formulas.nodes import Comparison
from configurator.notes.words import counted, figure, listing, sentence
from configurator.procedures.judging import judge
from configurator.procedures.rule_file import shipped
from configurator.questions.axis.optimum import Search
from configurator.questions.axis.repairs import Repairer, as_smaller_duties, repair_order
from configurator.results.axis import Conflict, Result, RuledOut, Why
from configurator.solver.cpsat.axis import AxisModel, constraints_of
from configurator.solver.cpsat.clock import Clock
from configurator.solver.problem import Problem, Verdict
from configurator.solver.ranking import first_of, key_at, tables_below
from configurator.solver.tables import ClassTable, rows_passing, with_motors

_GOAL = "goal"
BETTER = {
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
    return listing(dict.fromkeys(problem.asks(v.rule) for v in problem.constraints[name] if v.ok.bans_any()))


def _nearest(problem: Problem, name: str, others: list[ClassTable]) -> str | None:
    """Value and limit of the gear that misses this constraint by least, of those that pass `others`."""
    space, verdicts = problem.space, problem.constraints[name]
    graded = [verdict for verdict in verdicts if verdict.utilisation and verdict.rule.sides]
    used = [verdict.utilisation for verdict in graded if verdict.utilisation]
    tables = [
        *others,
        *(ClassTable(v.ok.classes, v.ok.values | v.fails.values) if v.utilisation else v.ok for v in verdicts),
    ]
    rows, no_figures = np.flatnonzero(rows_passing(space, tables)), [np.zeros(len(space.motors))]
    picks = with_motors(space, rows, tables, no_figures, [used], first_only=True)
    if not (pick := first_of(space, picks, [np.fmax.reduce([table.at(picks) for table in used])])):
        return None
    with np.errstate(all="ignore"):
        scope = problem.scope_of(pick)
        rule = max(graded, key=lambda v: float(judge(v.rule, scope, problem.scenario.evidence).utilisation or 0)).rule
        numbers = [figure(scope.value(side)) for side in rule.sides or ()]
    value, limit = (f"{number} {problem.in_currency(rule.unit)}".strip() for number in numbers)
    if ":" in name and isinstance(rule.holds, Comparison) and rule.holds.sign == "≤":
        return f"the closest is rated for {limit} and would have to take {value}"
    return f"the closest comes to {value}, with a limit of {limit}"


def _closest(
    problem: Problem, name: str, verdict: Verdict, others: list[ClassTable], goal: Sequence[ClassTable]
) -> str:
    """How near the gears come. `others` are the rest of the conflict.

    People ask next for the value named here, so it has to hold with the whole scenario and not just with the conflict.
    """
    remarks, is_load = [], ":" in name
    if verdict.utilisation and verdict.rule.sides:
        if nearest := _nearest(problem, name, [*goal, *problem.tables(without=[name])]):
            remarks.append(f"Of the gears that meet everything else, {nearest}.")
        elif is_load and (nearest := _nearest(problem, name, others)):
            remarks.append(f"Of the gears that meet the rest of this conflict, {nearest}; it fails another check too.")
        elif not rows_passing(problem.space, [*goal, *problem.tables(without=[name])]).any():
            remarks.append("Changing this alone is not enough.")
    excluded = ClassTable(verdict.ok.classes, verdict.unverified.values & ~verdict.ok.values)
    if doubtful := problem.space.gear_count(rows_passing(problem.space, [*others, excluded])):
        remarks.append(f"For {counted(doubtful, 'gear')} this cannot be verified.")
    return " ".join(remarks)


def conflict_entries(problem: Problem, names: list[str], goal: Sequence[ClassTable] = ()) -> list[Conflict]:
    entries = []
    for name in names:
        others = [*goal, *(verdict.ok for other in names if other != name for verdict in problem.constraints[other])]
        verdict = min(problem.constraints[name], key=lambda v: rows_passing(problem.space, [*others, v.ok]).sum())
        text = f"{sentence(asked(problem, name))} {_closest(problem, name, verdict, others, goal)}".strip()
        entries.append(Conflict(key=verdict.key, rule=verdict.rule.id, text=text))
    return entries


def _cannot_hold(phrases: list[str]) -> str:
    if len(phrases) == 1:
        return f"no gear can offer {phrases[0]}"
    return f"{listing(phrases)} cannot {'both' if len(phrases) == 2 else 'all'} hold"


def _option_rules(problem: Problem, names: list[str]) -> list[str]:
    """The shipped option rules without which the conflict would go, where it is about options."""
    space, tables = problem.space, [verdict.ok for name in names for verdict in problem.constraints[name]]
    if all(":" in name or verdict.ok.classes.by_gear_alone for name in names for verdict in problem.constraints[name]):
        return []
    wanted = reduce(np.logical_and, (table.with_some_motor()[table.classes.of_cell] for table in tables))
    return [
        f"{rule.title} ({rule.source})."
        for rule, own in zip(shipped("options.yaml", space.catalogue).rules, space.option_tables, strict=True)
        if not (wanted & space.offered).any()
        and reduce(np.logical_and, (table for table in space.option_tables if table is not own), wanted).any()
    ]


def explain_no(search: Search, clock: Clock, result: Result) -> None:
    """Fill in `result` step by step, so that what was proven stays if time runs out."""
    problem = search.problem
    names = minimal_conflict(search.model, [])
    result.conflict = conflict_entries(problem, names)
    result.summary = " ".join(
        [sentence(_cannot_hold([asked(problem, name) for name in names])), *_option_rules(problem, names)]
    )
    repairer = Repairer(problem, search.model, clock)
    for repair in repairer.repairs(combinations=4):
        result.repairs.append(repair)
    result.repairs.sort(key=repair_order)
    result.smaller_duties = as_smaller_duties(repairer.with_less_torque(with_other_changes=not result.repairs))


def explain_why(problem: Problem, answer: Pick, clock: Clock) -> Why | None:
    why = why_to_try(problem, answer, clock)
    if why:
        why.smaller_duties = as_smaller_duties(why.smaller_duties)
    return why


def why_to_try(problem: Problem, answer: Pick, clock: Clock) -> Why | None:
    """Not for showing: its smaller duties still have their changes, so that a machine can be solved with them."""
    objective = problem.scenario.objective[0]
    if objective not in BETTER:
        return None  # life and margin change with the very requirements that could be given up
    bound = key_at(problem, objective, answer)
    if not rows_passing(problem.space, goal := tables_below(problem, objective, bound)).any():
        return Why(summary=f"No gear in the catalogue is {BETTER[objective]}.")
    model = AxisModel(problem.space, constraints_of(problem) | {_GOAL: goal}, clock)
    names = minimal_conflict(model, [_GOAL])
    phrases = [asked(problem, name) for name in names]
    summary = (
        f"No gear that is {BETTER[objective]} can offer {listing(phrases)}{' at once' if len(phrases) > 1 else ''}."
    )
    repairer = Repairer(problem, model, clock, (objective, bound))
    return Why(
        summary=summary,
        conflict=conflict_entries(problem, names, goal),
        gains=sorted(repairer.repairs(combinations=2), key=repair_order),
        smaller_duties=repairer.with_less_torque(with_other_changes=False),
    )


def ruled_out(problem: Problem) -> list[RuledOut]:
    """How many gears each rule excludes on its own, whatever their options."""
    found = []
    for verdict in problem.verdicts:
        if count := len(problem.space.gears) - problem.space.gear_count(rows_passing(problem.space, [verdict.ok])):
            found.append(RuledOut(rule=verdict.rule.id, key=verdict.key, gears=count, text=problem.asks(verdict.rule)))
    return sorted(found, key=lambda entry: -entry.gears)
