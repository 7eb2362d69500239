"""Which of the machines that tie is given."""

from configurator.questions.axis.optimum import Search
from configurator.solver.cpsat.clock import OutOfTime
from configurator.solver.machine.build import Build
from configurator.solver.machine.part_numbers import with_options_shared
from configurator.solver.machine.plan import Plan


def searches_of(plan: Plan, build: Build) -> dict[str, Search]:
    """Each axis as it would be on its own. Settling a tie changes no mass, so these hold afterwards too."""
    return {name: Search(chosen.problem, plan.clock, [plan.machine.objective]) for name, chosen in build.axes.items()}


def with_ties_settled(plan: Plan, build: Build, searches: dict[str, Search]) -> Build:
    """Where axes are free to differ, a tie goes to the gear that `solve` would pick for that axis."""
    if plan.machine.shared.max_distinct_gears:
        return with_options_shared(plan, build)
    if len(plan.quantities) > 1:
        return build
    shared, picks = plan.machine.shared, build.picks
    for name, chosen in build.axes.items():
        pick = searches[name].first_passing()
        if pick and all(chosen.amount(total, pick) == chosen.amount(total) for total in ("mass", "cost")):
            same_vendor = plan.vendors[pick.gear] == plan.vendors[chosen.pick.gear]
            if same_vendor >= shared.same_vendor and (pick.lubricant == chosen.pick.lubricant) >= shared.same_lubricant:
                picks[name] = pick
    settled = plan.build(picks, build.proven)
    return settled if plan.within(settled, shared) and not settled.overloaded() else build


def proven_best(plan: Plan) -> Build | None:
    """The machine that solving gives, or None if there is none. Raises OutOfTime without a proof."""
    build = plan.solve(plan.machine.shared, plan.machine.objective, ties=True)
    if build and not build.proven:
        raise OutOfTime
    return build and with_ties_settled(plan, build, searches_of(plan, build))
