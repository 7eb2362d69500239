"""Which of the machines that tie is given."""

from configurator.catalogue.grid import Pick
from configurator.solver.machine.part_numbers import with_options_shared
from configurator.solver.machine.plan import Plan
from configurator.solver.search import Search
from configurator.solver.selection import Chosen, Selection


def searches_of(plan: Plan, selection: Selection) -> dict[str, Search]:
    """Each axis as it would be on its own. Settling a tie changes no mass, so these hold afterwards too."""
    objectives = [plan.machine.objective]
    return {name: Search(chosen.problem, plan.clock, objectives) for name, chosen in selection.axes.items()}


def with_ties_settled(plan: Plan, selection: Selection, searches: dict[str, Search]) -> Selection:
    """Where axes are free to differ, a tie goes to the gear that `solve` would pick for that axis."""
    if plan.machine.shared.max_distinct_gears:
        return with_options_shared(plan, selection)
    if len(plan.quantities) > 1:
        return selection
    picks = selection.picks
    for name, chosen in selection.axes.items():
        pick = searches[name].first_passing()
        if pick and _may_replace(plan, chosen, pick):
            picks[name] = pick
    if picks == selection.picks:
        return selection
    settled = plan.selection_of(picks, selection.proven)
    return settled if plan.passes(settled) else selection


def _may_replace(plan: Plan, chosen: Chosen, pick: Pick) -> bool:
    shared = plan.machine.shared
    if shared.same_vendor and plan.vendors[pick.gear] != plan.vendors[chosen.pick.gear]:
        return False
    if shared.same_lubricant and pick.lubricant != chosen.pick.lubricant:
        return False
    return all(chosen.amount(total, pick) == chosen.amount(total) for total in ("mass", "cost"))
