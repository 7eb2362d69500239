"""Will these gears do for this machine?"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from configurator.catalogue.codes import ParsedCode
from configurator.catalogue.gears import Gear
from configurator.catalogue.grid import Pick
from configurator.notes.note import texts_of
from configurator.notes.words import listing, sentence, uncapitalised
from configurator.questions.axis.check import best_options, checked, with_gear_named
from configurator.questions.axis.optimum import Search
from configurator.questions.axis.solve import OUT_OF_TIME
from configurator.questions.machine.solve import axis_warnings, carried_load
from configurator.questions.machine.ties import searches_of, with_ties_settled
from configurator.results.axis import CheckStatus
from configurator.results.machine import AxisCheck, MachineCheckResult, SharedCheck
from configurator.scenario.machine.file import Machine, Shared
from configurator.solver import amounts
from configurator.solver.brief import brief
from configurator.solver.cpsat.clock import Clock, OutOfTime
from configurator.solver.machine.build import Build, Chosen
from configurator.solver.machine.carrying import Masses, loaded, outermost_first, unloaded
from configurator.solver.machine.cut_short import best_in_time
from configurator.solver.machine.findings import SearchFindings
from configurator.solver.machine.given import readings_of
from configurator.solver.machine.limits import is_within, said
from configurator.solver.machine.plan import Plan
from configurator.solver.problem import Problem
from configurator.solver.sources import Sources

_WORST_FIRST: tuple[CheckStatus, ...] = ("fail", "unverified", "pass")


class _Fitted(NamedTuple):
    alone: Problem
    problem: Problem  # with what it carries
    pick: Pick

    @property
    def gear(self) -> Gear:
        return self.problem.space.gears[self.pick.gear]


def for_checking(machine: Machine, sources: Sources) -> Machine:
    """A search by cost leaves out gears without a price, but a gear that is already there needs none."""
    prices, gears = sources.prices, [reading.gear for reading in readings_of(machine, sources).values()]
    unpriced = prices and not all(prices.quote(gear, [], 1) for gear in gears)
    return replace(machine, objective="mass") if unpriced else machine


def _solved(plan: Plan) -> Build | None:
    """The best machine with these gears; failing that, one that keeps to as many shared limits as it can."""
    machine = plan.machine
    lax = {name: {"evidence": "assumed"} for name, it in plan.problems.items() if it.scenario.evidence == "any"}
    for each in [plan.with_axes(dict(lax)), plan] if lax else [plan]:  # verified options come first
        if build := best_in_time(each, SearchFindings(machine.objective)):
            return plan.build(with_ties_settled(each, build, searches_of(each, build)).picks, build.proven)
    limits, kept = {key: value for key, value in machine.shared if value}, Shared()
    if not limits or not (build := plan.solve(kept, machine.objective, ties=True)):
        return None
    for key, value in limits.items():
        if better := plan.solve(trial := kept.model_copy(update={key: value}), machine.objective, ties=True):
            build, kept = better, trial
    return build


def _one_by_one(
    machine: Machine, readings: dict[str, ParsedCode], sources: Sources, clock: Clock
) -> tuple[dict[str, _Fitted], Masses]:
    """Where no machine passes: each axis with its best or closest options, from the outside in."""
    fitted, masses_kg = {}, Masses()
    for name in outermost_first(machine, machine.axes):
        axis, reading = machine.axes[name], readings.get(name)
        alone = unloaded(axis, sources, reading.gear if reading else None)
        alone = with_gear_named(alone, reading)[0] if reading else alone
        problem = loaded(axis, alone, masses_kg)
        if pick := best_options(problem, clock) if reading else Search(problem, clock).first():
            fitted[name], masses_kg[name] = _Fitted(alone, problem, pick), amounts.drive_kg(problem.space, pick)
    return fitted, masses_kg


def _why_unverified(result: MachineCheckResult, value: float | None) -> str:
    if result.without_gear:
        return f"there is no gear for {listing(result.without_gear)}"
    if value is None:
        return "a drive's mass or price is not known"
    return "no machine passes with the gears given, so the rest was chosen axis by axis, ignoring the shared limits"


def _given_gears_mass(build: Build, given: Iterable[str]) -> int:
    """Without their motors, which are still open."""
    total = 0
    for name in given:
        chosen = build.axes[name]
        if chosen.brief.mass_kg:
            total += int(amounts.of_gears(chosen.problem.space, "mass")[chosen.pick.row]) * chosen.copies
    return total


def _shared(machine: Machine, build: Build, result: MachineCheckResult, settled: bool) -> Iterator[SharedCheck]:
    """Unless the search `settled` it, other options or other open gears might yet meet a limit that is broken."""
    gears = [axis.configuration for axis in result.axes.values()]
    given = {name: axis for name, axis in result.axes.items() if axis.given}
    own = [axis.configuration for axis in given.values()]
    shown = {"max_mass": result.mass_kg, "max_cost": result.cost}
    mass = None if result.mass_kg is None else build.amount("mass")
    cost = None if result.cost is None else build.amount("cost")
    values = {
        "max_distinct_gears": (result.distinct_gears, len({(it.series, it.size, it.ratio, it.version) for it in own})),
        "same_vendor": (len({it.vendor for it in gears}), len({it.vendor for it in own})),
        "same_lubricant": (len({it.lubricant for it in gears}), 0),
        "max_mass": (mass, _given_gears_mass(build, given)),
        "max_cost": (cost, 0),
    }
    for key, limit in machine.shared:
        if limit:
            value, least = values[key]
            status: CheckStatus = "unverified"
            met = is_within(machine.shared, key, value)
            if not is_within(machine.shared, key, least) or (settled and value is not None and not met):
                status = "fail"
            elif met and not result.without_gear:
                status = "pass"
            text = sentence(said(machine.shared, key))
            reason = _why_unverified(result, value) if status == "unverified" else None
            yield SharedCheck(
                key=f"shared.{key}", status=status, value=shown.get(key, value), limit=limit, text=text, reason=reason
            )


def _summary(result: MachineCheckResult) -> str | None:
    def faults(axis: AxisCheck) -> str:
        titles = (uncapitalised(check.title) for check in axis.configuration.checks if check.status == axis.status)
        return listing(dict.fromkeys(titles)) or "what it carries"

    verbs = {"fail": "fails", "unverified": "cannot be verified for"}
    parts = [f"{name} {verbs[it.status]} {faults(it)}" for name, it in result.axes.items() if it.status != "pass"]
    parts += [f"no gear fits {name}" for name in result.without_gear]
    limits: dict[str | None, list[str]] = {}  # by the reason; a broken one has none
    for limit in (limit for limit in result.shared if limit.status != "pass"):
        limits.setdefault(limit.reason, []).append(uncapitalised(limit.text).rstrip("."))
    parts += [f"the machine breaks its limit of {text}" for text in limits.pop(None, [])]
    parts += [f"the machine cannot be verified for {listing(texts)}, since {why}" for why, texts in limits.items()]
    return "; ".join(parts) + "." if parts else None


def _as_build(machine: Machine, fitted: dict[str, _Fitted], masses_kg: Masses) -> Build:
    """For its totals. Its axes may fail, and each may have a grid of its own."""
    quantities = Counter[Gear]()
    for name, own in fitted.items():
        quantities[own.gear] += machine.axes[name].link.count
    axes = {}
    for name, own in fitted.items():
        copies, quantity = machine.axes[name].link.count, quantities[own.gear]
        short = brief(own.problem, own.pick, quantity)
        axes[name] = Chosen(own.problem, own.problem.recheck(own.pick), copies, quantity, short)
    return Build(axes, masses_kg)


def _describe(
    machine: Machine, fitted: dict[str, _Fitted], build: Build, sources: Sources, result: MachineCheckResult
) -> None:
    readings, masses_kg = readings_of(machine, sources), build.masses_kg
    for name, axis in machine.axes.items():
        if name not in fitted:
            result.without_gear.append(name)
            continue
        own, reading = fitted[name], readings.get(name)
        warnings = with_gear_named(unloaded(axis, sources, own.gear), reading)[1] if reading else []
        found = checked(
            own.problem, own.pick, reading or ParsedCode([own.gear], "SP", False), warnings, build.axes[name].quantity
        )
        if unknown := [other for other in axis.radii_mm if not masses_kg.get(other)]:
            found.status = "unverified" if found.status == "pass" else found.status
            found.configuration.warnings.insert(
                0, f"The drive of {listing(unknown)} has no known mass, and is left out."
            )
        carried = carried_load(axis, own.problem, own.alone, masses_kg)
        result.warnings += axis_warnings(machine, name, own.problem, carried)
        result.axes[name] = AxisCheck(
            status=found.status,
            given=reading is not None,
            count=axis.link.count,
            duty=found.duty,
            carried=carried,
            configuration=found.configuration,
        )
    if not result.without_gear:
        result.mass_kg, result.cost, result.cost_index = map(build.total, ("mass_kg", "cost", "cost_index"))
    result.distinct_gears = len({own.gear for own in fitted.values()})
    if chosen := [name for name, axis in result.axes.items() if not axis.given]:
        result.warnings.append(f"No gear was given for {listing(chosen)}, so the best that fits was chosen.")


def check_machine(machine: Machine, sources: Sources, clock: Clock) -> MachineCheckResult:
    machine, readings = for_checking(machine, sources), readings_of(machine, sources)
    result = MachineCheckResult(
        status="unknown",
        name=machine.name,
        currency=sources.prices and sources.prices.currency,
        warnings=texts_of(machine.notes, "warning"),
    )
    try:
        plan = Plan(machine, sources, clock) if all(it.gear.rated for it in readings.values()) else None
        if plan and (build := _solved(plan)):
            fitted = {name: _Fitted(plan.problems[name], it.problem, it.pick) for name, it in build.axes.items()}
            masses_kg, result.time_limit_reached = build.masses_kg, not build.proven
        else:
            build, (fitted, masses_kg) = None, _one_by_one(machine, readings, sources, clock)
    except OutOfTime:
        result.summary, result.time_limit_reached = OUT_OF_TIME, True
        return result
    checked_build = _as_build(machine, fitted, masses_kg)
    _describe(machine, fitted, checked_build, sources, result)
    result.shared = list(_shared(machine, checked_build, result, settled=build is not None))
    statuses = [*(axis.status for axis in result.axes.values()), *(limit.status for limit in result.shared)]
    result.status = "fail" if result.without_gear else min(statuses, key=_WORST_FIRST.index)
    result.summary = _summary(result)
    return result
