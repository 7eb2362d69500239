"""The best machine, described in full."""

from collections.abc import Callable, Iterator

import numpy as np

from configurator.notes.note import texts_of
from configurator.notes.words import counted, listing
from configurator.notes.words import figure as n
from configurator.procedures import bearing
from configurator.questions.axis.solve import OUT_OF_TIME, alternatives
from configurator.questions.machine.explain import explain_machine
from configurator.questions.machine.ties import searches_of, with_ties_settled
from configurator.results.describe.bill_of_materials import bill_of_materials
from configurator.results.describe.search_notes import ONLY_AN_INDEX, scenario_warnings
from configurator.results.describe.solution import duty_summary, solution
from configurator.results.machine import AxisSolution, CarriedLoad, Commonality, MachineResult
from configurator.scenario.machine.file import Axis, Machine
from configurator.solver import amounts
from configurator.solver.cpsat.clock import Clock, OutOfTime
from configurator.solver.machine.build import Build
from configurator.solver.machine.carrying import Masses
from configurator.solver.machine.cut_short import best_in_time
from configurator.solver.machine.findings import SearchFindings
from configurator.solver.machine.part_numbers import split_warnings
from configurator.solver.machine.plan import Plan
from configurator.solver.problem import Problem
from configurator.solver.sources import Sources


def empty_machine_result(plan: Plan) -> MachineResult:
    machine, prices = plan.machine, plan.sources.prices
    return MachineResult(
        status="unknown",
        name=machine.name,
        objective=machine.objective,
        currency=prices and prices.currency,
        placeholders=machine.robot.placeholders if machine.robot else [],
        warnings=texts_of(machine.notes, "warning"),
    )


def solve_machine(machine: Machine, sources: Sources, clock: Clock, commonality: bool) -> MachineResult:
    return solve_plan(Plan(machine, sources, clock), commonality)


def solve_plan(plan: Plan, commonality: bool) -> MachineResult:
    machine, result = plan.machine, empty_machine_result(plan)
    findings = SearchFindings(machine.objective)
    try:
        if build := best_in_time(plan, findings):
            describe_machine(plan, build, result, lambda settled: True)
        else:
            result.status, result.summary = "infeasible", "No machine meets this file."
            explain_machine(plan, result)
        if commonality and len(machine.axes) > 1:
            _commonality(plan, result)
    except OutOfTime:
        result.time_limit_reached = True
        if result.status == "unknown":
            result.summary, result.bound = OUT_OF_TIME, bound_in_units(plan, findings.bound)
    return result


def bound_in_units(plan: Plan, bound: int | None) -> float | None:
    """A bound on the machine's objective, in kg or money."""
    return None if bound is None else amounts.in_units(plan.machine.objective, bound)


def carried_load(axis: Axis, problem: Problem, alone: Problem, masses_kg: Masses) -> CarriedLoad | None:
    if not axis.radii_mm:
        return None
    added, (radial_n, axial_n, moment_nm) = problem.carried, map(problem.value, bearing.of_carried)
    if axis.loads:
        radial_n, axial_n, moment_nm = np.subtract(problem.case.peak_loads, alone.case.peak_loads).tolist()
        torque_nm = problem.case.profile.peak_torque_nm - alone.case.profile.peak_torque_nm
        added = added._replace(torque_nm=torque_nm, mass_kg=sum(masses_kg.get(other, 0) for other in axis.radii_mm))
    gears = listing(other if len(radii) == 1 else f"{len(radii)} × {other}" for other, radii in axis.radii_mm.items())
    parts = (
        (added.inertia_kgm2, "kgm2 of inertia"),
        (added.torque_nm, "Nm of peak torque" if axis.loads else "Nm in every phase"),
        (added.stop_torque_nm, "Nm in the emergency stop"),
        (radial_n, "N of radial force"),
        (axial_n, "N of axial force"),
        (moment_nm, "Nm of bearing moment"),
    )
    text = (
        f"Carrying {gears} ({n(added.mass_kg)} kg) adds"
        f" {listing(f'{n(value)} {words}' for value, words in parts if abs(value) > 1e-9) or 'nothing'}."
    )
    return CarriedLoad(
        gears=axis.radii_mm,
        mass_kg=added.mass_kg,
        torque_nm=added.torque_nm,
        inertia_kgm2=added.inertia_kgm2,
        moment_nm=moment_nm,
        stop_torque_nm=added.stop_torque_nm,
        radial_n=radial_n,
        axial_n=axial_n,
        text=text,
    )


def axis_warnings(machine: Machine, name: str, problem: Problem, carried: CarriedLoad | None) -> Iterator[str]:
    if carried and not (machine.robot or carried.torque_nm or carried.moment_nm):
        yield f"{name} has no gravity and no acceleration, so what it carries adds no torque."
    stated, used = machine.axes[name].link.acceleration, problem.case.peak_acceleration_rad_s2
    if carried and stated is not None and used > 1.01 * abs(stated) * problem.scenario.duty.speed_factor**2:
        yield f"The duty of {name} reaches {n(used)} rad/s2, which replaces its lower acceleration."
    if carried and problem.case.stop and not problem.case.stop_deceleration_rad_s2:
        yield (
            f"The emergency stop of {name} has no time, so what it carries is braked no harder than it is"
            " accelerated. Give the stop's time."
        )
    if "objective" in machine.axes[name].scenario.model_fields_set:
        yield f"The objective of {name} is not used; the machine's is."


def describe_machine(plan: Plan, build: Build, result: MachineResult, allowed: Callable[[Build], bool]) -> None:
    """`allowed` says whether a machine that ties with this one may take its place."""
    machine, prices = plan.machine, plan.sources.prices
    result.status = "optimal" if build.proven else "feasible"
    result.bound, result.time_limit_reached = bound_in_units(plan, build.bound), not build.proven
    alone = searches_of(plan, build)
    if (settled := with_ties_settled(plan, build, alone)) is not build and allowed(settled):
        build = settled
    for name, (problem, rechecked, count, quantity, _) in build.axes.items():
        of_code = plan.given[name].warnings if name in plan.given else []
        found = solution(problem, rechecked, [*of_code, *scenario_warnings(problem)], quantity)
        unit = alone[name].housed_unit() if found.form == "component" else None
        found.warnings += alternatives(unit, alone[name].near_misses(alone[name].first_passing()))
        carried = carried_load(machine.axes[name], problem, plan.problems[name], build.masses_kg)
        result.axes[name] = AxisSolution(**dict(found), count=count, duty=duty_summary(problem), carried=carried)
        result.warnings += axis_warnings(machine, name, problem, carried)
    result.mass_kg, result.cost, result.cost_index = map(build.total, ("mass_kg", "cost", "cost_index"))
    result.distinct_gears, result.bom = build.distinct_gears, bill_of_materials(result.axes)
    if machine.shared.max_distinct_gears:
        result.warnings += split_warnings(plan, build)
    if prices and (machine.objective == "cost" or machine.shared.max_cost):
        if unpriced := sum(
            not any(prices.offers.get((gear, suffix)) for suffix in ("", "SP", "BZ")) for gear in plan.gears
        ):
            result.warnings.append(f"Left out for want of a price in {prices.name}: {counted(unpriced, 'gear')}.")
    elif machine.objective == "cost":
        result.add_notes([ONLY_AN_INDEX])


def _commonality(plan: Plan, result: MachineResult) -> None:
    """A row for 1, 2, 3 ... distinct gears, up to where more gain nothing. The other shared limits stay."""
    money = "cost" if plan.sources.prices else "cost_index"

    def best(most: int | None) -> Commonality:
        shared = plan.machine.shared.model_copy(update={"max_distinct_gears": most})
        lightest = plan.solve(shared, "mass")
        if lightest is None:
            return Commonality(distinct_gears=most or 0, status="infeasible")
        cheapest = plan.solve(shared, "cost")
        status = "optimal" if lightest.proven and (cheapest is None or cheapest.proven) else "feasible"
        return Commonality.model_validate(
            {
                "distinct_gears": most or 0,
                "status": status,
                "mass_kg": lightest.total("mass_kg"),
                money: cheapest and cheapest.total(money),
            }
        )

    if (free := best(None)).status == "infeasible":
        return
    for most in range(1, len(plan.machine.axes) + 1):
        result.commonality.append(row := best(most))
        if (row.mass_kg, getattr(row, money)) == (free.mass_kg, getattr(free, money)):
            return
