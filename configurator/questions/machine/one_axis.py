"""One axis within its machine: why it gets no better gear, and which of its choices lead nowhere."""

import contextlib

from configurator.catalogue.grid import Pick
from configurator.notes.words import figure, listing, uncapitalised
from configurator.procedures import choices
from configurator.questions.axis.explain import BETTER, why_to_try
from configurator.questions.axis.optimum import Search
from configurator.questions.axis.options import list_options
from configurator.questions.axis.repairs import as_smaller_duties, hides_load, make_repair, shrinks_duty
from configurator.questions.machine.explain import entries_for
from configurator.questions.machine.ties import proven_best
from configurator.results.axis import Repair, Why
from configurator.results.whatif import Option
from configurator.scenario.axis.loading import Changes
from configurator.scenario.machine.file import Shared
from configurator.solver.brief import brief
from configurator.solver.cpsat.clock import OutOfTime
from configurator.solver.machine.build import Build
from configurator.solver.machine.carrying import Box, Masses
from configurator.solver.machine.given import with_gears
from configurator.solver.machine.limits import said, stated
from configurator.solver.machine.plan import Plan
from configurator.solver.problem import Problem
from configurator.solver.ranking import key_at

_UNTRIED = "Not ruled out on this axis, and not tried with the other axes."


def _score(plan: Plan, build: Build) -> float:
    money = "cost" if plan.sources.prices else "cost_index"
    return build.total("mass_kg" if plan.machine.objective == "mass" else money) or 0


def _amount(plan: Plan, build: Build) -> str:
    score, prices = figure(_score(plan, build)), plan.sources.prices
    if plan.machine.objective == "mass":
        return f"{score} kg"
    return f"{score} {prices.currency}" if prices else f"a cost index of {score}"


def _gain(plan: Plan, build: Build, name: str, changes: Changes, words: str) -> Repair | None:
    """The change, if the machine that is solved with it is better and gives this axis another gear."""
    changes = {**entries_for(plan, [name]), **changes}
    after = proven_best(Plan(plan.machine.changed(changes), plan.sources, plan.clock))
    if not after or _score(plan, after) >= _score(plan, build) or after.axes[name].brief == build.axes[name].brief:
        return None
    totals = {total: after.total(total) for total in ("mass_kg", "cost", "cost_index")}
    return make_repair(changes, [words], code=after.axes[name].brief.code, **totals)


def _kept_out(plan: Plan, build: Build, name: str, pick: Pick) -> tuple[str, list[str]]:
    """Why the machine does without a better drive that passes on this axis, and the limits that it would break."""
    shared, swapped = plan.machine.shared, plan.build(build.picks | {name: pick})
    broken = [key for key in stated(shared) if not plan.within(swapped, Shared(**{key: getattr(shared, key)}))]
    faults = [f"{other} would fail" for other in swapped.overloaded()]
    if broken:
        faults.append(f"the machine would break its limit of {listing(said(shared, key) for key in broken)}")
    gear, motor = plan.gears[pick.gear].code, swapped.axes[name].rechecked.scope.motor
    text = (
        f"{swapped.axes[name].brief.code}{f' with {motor.name}' if motor else ''} is"
        f" {BETTER[plan.machine.objective]} and passes on this axis. But with the other axes as they are,"
        f" {listing(faults) or f'the machine would come to {_amount(plan, swapped)}'}."
    )
    if pick.gear == build.axes[name].pick.gear:
        return text, broken
    if forced := proven_best(Plan(with_gears(plan.machine, {name: gear}), plan.sources, plan.clock)):
        totals = f"{_amount(plan, forced)}, against {_amount(plan, build)}"
        return f"{text} The best machine with it comes to {totals}.", broken
    return f"{text} No machine with it meets everything.", broken


def why_no_better(plan: Plan, build: Build, name: str) -> Why:
    """A gain's code is this axis's, and its mass and cost are the machine's."""
    machine, chosen = plan.machine, build.axes[name]
    objective, at = machine.objective, f"axes.{name}."
    problem = chosen.problem.changed({"objective": objective})
    alone = Search(problem, plan.clock).first_passing()
    proposals: list[tuple[Changes, str]] = []
    if name in plan.given:
        summary = f"This axis has to have {plan.given[name].gear.code}."
        proposals.append(({f"{at}gear": None}, "allow another gear"))
    elif alone and key_at(problem, objective, alone) < key_at(problem, objective, chosen.pick):
        summary, broken = _kept_out(plan, build, name, alone)
        for key in broken:
            most = build.distinct_gears + 1 if key == "max_distinct_gears" else None
            words = f"allow {most} distinct gears" if most else f"do without {said(machine.shared, key)}"
            proposals.append(({f"shared.{key}": most}, words))
    else:
        why = why_to_try(problem, chosen.pick, plan.clock)
        assert why
        summary = why.summary
        if why.conflict and (carried := machine.axes[name].radii_mm):
            summary += f" That is with the drives that the machine gives {listing(carried)}."
        for gain in [*why.gains, *why.smaller_duties]:
            if not (machine.robot and any(map(shrinks_duty, gain.changes))):  # its loads follow from the motion
                changes = {at + key: value for key, value in gain.changes.items()}
                proposals.append((changes, uncapitalised(gain.text.rstrip("."))))
    if objective == "cost" and len(plan.quantities) > 1 and name not in plan.given:
        summary += " Single gears are compared at the price for one, and machines with their price breaks."
    found = list(filter(None, (_gain(plan, build, name, changes, words) for changes, words in proposals)))
    gains = [gain for gain in found if not hides_load(gain)]
    return Why(summary=summary, gains=gains, smaller_duties=as_smaller_duties(found))


def _least_loaded(plan: Plan, name: str) -> Problem:
    """What fails in this problem fails whichever drives the axes further out get."""
    axes, lightest_kg = plan.machine.axes, Masses()
    for other in plan.outermost_first(axes):
        problem = plan.least_in(other, Box({outer: lightest_kg[outer] for outer in axes[other].radii_mm}, {}))
        if other == name:
            break
        pick = Search(problem, plan.clock).first_passing()
        lightest_kg[other] = (pick and brief(problem, pick).mass_kg) or 0
    return problem


def _any_machine(plan: Plan, name: str, known: Build | None) -> Build | None:
    """Changing this one axis of a known machine is often enough, and spares a solve."""
    pick = known and Search(plan.loaded(name, known.masses_kg), plan.clock).first_passing()
    if known and pick and plan.passes(swapped := plan.build(known.picks | {name: pick})):
        return swapped
    return plan.solve(plan.machine.shared, None)


def options_in_machine(plan: Plan, name: str, *, with_others: bool) -> dict[str, list[Option]]:
    """A value is ruled out if it fails on this axis or, `with_others`, if no machine has it there.

    One that is left has a reason for as long as no machine with it is known.
    """
    options, shared = list_options(_least_loaded(plan, name), plan.clock).options, plan.machine.shared
    untried = {(key, it.value): it for key, listed in options.items() for it in listed if it.possible}
    for option in untried.values():  # the figures were those of the axis alone
        option.mass_kg, option.cost, option.cost_index, option.reason = None, None, None, _UNTRIED
    needs = listing(["the needs of all axes", *(said(shared, key) for key in stated(shared))])
    known = None
    with contextlib.suppress(OutOfTime):
        for (key, value), option in untried.items() if with_others else ():
            if not option.reason:
                continue
            build = _any_machine(plan.with_axes({name: {f"choose.{key}": [value]}}), name, known)
            option.possible, option.reason = bool(build), None if build else f"No machine with it meets {needs}."
            known = build or known
            # If it also keeps to the choice that this value replaced, it settles all its other values.
            if build and plan.holds(build):
                space, pick = build.axes[name].problem.space, build.axes[name].pick
                for held in untried.keys() & {(other, choices.value_of(space, other, pick)) for other in options}:
                    untried[held].reason = None
    return options
