"""Why no machine fits: the axes and shared limits in conflict, and the repairs."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from configurator.files.limits import LARGEST_NUMBER
from configurator.notes.words import figure as n
from configurator.notes.words import listing, sentence
from configurator.questions.axis.boundary import last_passing, rounded_up
from configurator.questions.axis.dials import SERVICE_FACTOR, Changes, Dial, Fit, dials_of, less_torque
from configurator.questions.axis.repairs import WAIVERS, as_smaller_duties, make_repair, repair_order, shrinks_duty
from configurator.questions.axis.solve import solve_problem
from configurator.questions.machine.ties import searches_of, with_ties_settled
from configurator.results.axis import Conflict, Repair
from configurator.results.machine import MachineResult
from configurator.scenario.machine.file import Shared
from configurator.solver.machine.build import Build
from configurator.solver.machine.carrying import cycle_time_s
from configurator.solver.machine.limits import said, stated
from configurator.solver.machine.plan import PAYLOAD, SPEED, Plan

_MEASURED = {"max_distinct_gears": "distinct", "max_mass": "mass", "max_cost": "cost"}
_PAYLOAD_SHARES = (0, 0.25, 0.5, 0.75, 0.9)  # a payload may counterbalance, so none at all need not be the easiest
_SLOWEST = 0.01


class _Lever(NamedTuple):
    """Something that a repair may change: a dial of an axis, a shared limit, or a robot's payload or speed."""

    axis: str | None
    key: str
    dial: Dial | None
    easiest: float | None = None  # of a robot's key


Settings = list[tuple[_Lever, Changes]]


def _is_carried(plan: Plan, name: str, by: list[str]) -> bool:
    return any(name in plan.machine.axes[other].radii_mm for other in by)


def _conflict(plan: Plan, shared: Shared) -> tuple[list[str], list[str]]:
    """Shared limits and axes, shrunk by deletion. An axis that is left out weighs nothing.

    A drive may counterbalance a robot's joint, so there it stays for as long as a joint that carries it does.
    """
    limits, axes = stated(shared), list(plan.machine.axes)

    def holds(limits: list[str], axes: list[str]) -> bool:
        return not axes or plan.solve(Shared(**{key: getattr(shared, key) for key in limits}), None, axes) is not None

    for key in list(limits):
        if not holds(rest := [other for other in limits if other != key], axes):
            limits = rest
    for name in plan.outermost_first(axes)[::-1] if plan.machine.robot else axes[::-1]:
        if plan.machine.robot and _is_carried(plan, name, axes):
            continue
        if not holds(limits, rest := [other for other in axes if other != name]):
            axes = rest
    return limits, axes


def _loosest(lever: _Lever) -> Changes:
    return lever.dial.loosest if lever.dial else {lever.key: lever.easiest}


def _applied(plan: Plan, settings: Settings) -> tuple[Plan, Shared]:
    by_axis: dict[str | None, Changes] = {}
    for lever, changes in settings:
        by_axis.setdefault(lever.axis, {}).update(changes)
    of_machine = by_axis.pop(None, {})
    of_robot = {key: of_machine.pop(key) for key in (PAYLOAD, SPEED) if key in of_machine}
    plan = plan.with_robot(of_robot) if of_robot else plan
    shared = Shared.model_validate(dict(plan.machine.shared) | of_machine)
    changed = plan.with_axes({str(name): changes for name, changes in by_axis.items()})
    changed.machine = replace(plan.machine, shared=shared)
    return changed, shared


def _solved(plan: Plan, settings: Settings, objective: str | None = None) -> Build | None:
    changed, shared = _applied(plan, settings)
    return changed.solve(shared, objective, ties=objective == plan.machine.objective)


def _eased(plan: Plan, lever: _Lever, others: Settings) -> tuple[Changes, str]:
    """The payload or the speed nearest to the file's with which some machine passes."""
    assert plan.machine.robot and lever.easiest is not None
    robot, known = plan.machine.robot.robot, list[Build]()
    now = robot.payload.mass if robot.payload and lever.key == PAYLOAD else robot.motion.speed_factor

    def fits(value: float) -> bool:
        changed, shared = _applied(plan, [*others, (lever, {lever.key: value})])
        if known and not (here := changed.build(known[-1].picks)).overloaded() and changed.within(here, shared):
            return True
        known.extend(filter(None, [build := changed.solve(shared, None)]))
        return build is not None

    start = lever.easiest or float(f"{now * 1e-3:.1g}")  # the search cannot start from 0
    value = last_passing(fits, start, now)[0] if fits(start) else lever.easiest
    if lever.key == PAYLOAD:
        return {PAYLOAD: value}, f"lower the payload from {n(now)} kg to {n(value)} kg"
    cycles_s = [cycle_time_s(machine) for machine in (plan.machine, plan.machine.changed({SPEED: value}))]
    cycle = f", a cycle of {n(cycles_s[1])} s in place of {n(cycles_s[0])} s" if all(cycles_s) else ""
    return {SPEED: value}, f"slow the motion from a speed factor of {n(now)} to {n(value)}{cycle}"


def _tightened(plan: Plan, lever: _Lever, others: Settings) -> tuple[Changes, str]:
    if lever.easiest is not None:
        return _eased(plan, lever, others)
    if lever.dial and lever.axis:
        name = lever.axis

        def fits(changes: Changes) -> Fit:
            changed, shared = _applied(plan, [*others, (lever, changes)])
            passing = (problem := changed.problems[name]).passing()
            return Fit(problem, passing & bool(passing.any() and changed.solve(shared, None)), list(problem.tables()))

        changes, words = lever.dial.least(fits)
        if not fits(changes):  # the value that suits this axis best need not suit the machine
            changes, words = lever.dial.loosest, f"drop {lever.key}"
        return changes, f"{words} on {name}"
    now = said(plan.machine.shared, lever.key)
    roomy = {lever.key: len(plan.machine.axes) if lever.key == "max_distinct_gears" else None}
    build = _solved(plan, [*others, (lever, roomy)], _MEASURED[lever.key]) if lever.key in _MEASURED else None
    least = (
        build
        and {
            "max_distinct_gears": build.distinct_gears,
            "max_mass": build.total("mass_kg"),
            "max_cost": build.total("cost"),
        }[lever.key]
    )
    if not least or least > LARGEST_NUMBER:  # no file could state such a limit
        return {lever.key: None}, f"do without {now}"
    value = rounded_up(least)
    return {lever.key: value}, f"allow {said(Shared.model_validate({lever.key: value}), lever.key)} in place of {now}"


def entries_for(plan: Plan, names: list[str]) -> Changes:
    """A dotted key finds a joint with a dot in its name only once the file lists that joint."""
    listed = next((value for key, value in plan.machine.written.items() if str(key).lower() == "axes"), None) or {}
    unlisted: Changes = {name: {} for name in names if "." in name and name not in listed}
    return {"axes": {**listed, **unlisted}} if unlisted else {}


def _repair(plan: Plan, levers: list[_Lever]) -> Repair:
    settings, words = [(lever, _loosest(lever)) for lever in levers], []
    for index, lever in enumerate(levers):
        changes, phrase = _tightened(plan, lever, settings[:index] + settings[index + 1 :])
        settings[index] = (lever, changes)
        words.append(phrase)
    repaired, shared = _applied(plan, settings)
    if (build := repaired.solve(shared, plan.machine.objective, ties=True)) is None:
        raise RuntimeError("A repair of this machine does not solve. Please report this.")
    build = with_ties_settled(repaired, build, searches_of(repaired, build))
    changes = entries_for(plan, [lever.axis for lever in levers if lever.axis]) | {
        (f"axes.{lever.axis}." if lever.axis else "shared." if lever.easiest is None else "") + key: value
        for lever, own in settings
        for key, value in own.items()
    }
    codes = ", ".join(dict.fromkeys(chosen.brief.code for chosen in build.axes.values()))
    return make_repair(
        changes, words, code=codes, **{name: build.total(name) for name in ("mass_kg", "cost", "cost_index")}
    )


def _robot_levers(plan: Plan) -> Iterator[_Lever]:
    if plan.machine.robot is None:
        return
    robot = plan.machine.robot.robot
    if robot.payload and robot.payload.mass:
        masses_kg = [float(f"{robot.payload.mass * share:.4g}") for share in _PAYLOAD_SHARES]
        levers = [_Lever(None, PAYLOAD, None, mass_kg) for mass_kg in masses_kg]
        yield next((lever for lever in levers if _solved(plan, [(lever, _loosest(lever))])), levers[0])
    yield _Lever(None, SPEED, None, float(f"{robot.motion.speed_factor * _SLOWEST:.1g}"))


def _dials(plan: Plan, name: str) -> Iterator[Dial]:
    """A robot's joints cannot be eased one by one, since their loads follow from the motion."""
    yield from (dial for dial in dials_of(plan.problems[name]) if not (plan.machine.robot and shrinks_duty(dial.key)))
    if name in plan.given:
        words = f"allow a gear other than {plan.given[name].gear.code}"
        yield Dial("gear", {"gear": None}, lambda fits: ({"gear": None}, words))


def _levers(plan: Plan, limits: list[str], axes: list[str]) -> list[_Lever]:
    own = [_Lever(name, dial.key, dial) for name in axes for dial in _dials(plan, name)]
    # Loads first: in a combined repair, an earlier lever stays closer to what was asked.
    return sorted(own, key=lambda lever: not lever.key.startswith(("duty", "bearing"))) + [
        _Lever(None, key, None) for key in limits
    ]


def _enough(plan: Plan, levers: list[_Lever]) -> bool:
    return _solved(plan, [(lever, _loosest(lever)) for lever in levers]) is not None


def _combined(plan: Plan, levers: list[_Lever]) -> Iterator[Repair]:
    """If these levers are enough together, a repair from which none can be spared. The earlier are spared first."""
    if _enough(plan, levers):
        for lever in list(levers):
            if _enough(plan, rest := [other for other in levers if other is not lever]):
                levers = rest
        yield _repair(plan, levers)


def _repairs(plan: Plan, limits: list[str], axes: list[str]) -> Iterator[Repair]:
    of_robot = list(_robot_levers(plan))
    levers = of_robot + _levers(plan, limits, axes)
    singles = [lever for lever in sorted(levers, key=lambda lever: lever.axis is not None) if _enough(plan, [lever])]
    for lever in singles:
        yield _repair(plan, [lever])
    if not all(lever.key in WAIVERS or shrinks_duty(lever.key) for lever in singles):
        return
    # No one change will do, and there may be further conflicts. Loosen everything, then take back all that is not
    # needed.
    every = of_robot + _levers(plan, stated(plan.machine.shared), list(plan.machine.axes))
    shrunk = any(shrinks_duty(lever.key) for lever in singles)  # then what is lacking is a repair for the real duty
    levers = [lever for lever in every if lever.key not in WAIVERS and not (shrunk and shrinks_duty(lever.key))]
    yield from _combined(plan, levers)


def _smaller_duties(plan: Plan, axes: list[str], with_other_changes: bool) -> list[Repair]:
    """How much less torque on an axis would do. A robot has its payload and its speed in place of this."""
    if plan.machine.robot:
        return []
    torques = [_Lever(name, SERVICE_FACTOR, less_torque(plan.problems[name])) for name in plan.machine.axes]
    found = [_repair(plan, [lever]) for lever in torques if lever.axis in axes and _enough(plan, [lever])]
    if with_other_changes and not found:
        every = _levers(plan, stated(plan.machine.shared), list(plan.machine.axes))
        found += _combined(plan, torques + [lever for lever in every if lever.key not in (*WAIVERS, SERVICE_FACTOR)])
    return as_smaller_duties(found)


def _explain_axis(plan: Plan, name: str, carried: list[str], result: MachineResult) -> None:
    lightest = plan.solve(Shared(), "mass", carried) if carried else None
    problem = plan.loaded(name, lightest.masses_kg if lightest else {})
    alone = solve_problem(problem.changed({"objective": plan.machine.objective}), 1, plan.clock)
    opening = f"The axis {name} has no gear even on its own."
    if lightest:
        mass_kg = n(lightest.total("mass_kg"))
        opening = f"The joint {name} has no gear under the drives of {listing(carried)}, at least {mass_kg} kg."
    elif plan.machine.robot:
        opening = f"The joint {name} has no gear."
    result.summary = f"{opening} {alone.summary or ''}".strip()
    for entry in alone.conflict:
        key = "robot.motion" if entry.key == "duty.joint" else f"axes.{name}.{entry.key}"
        result.conflict.append(entry.model_copy(update={"key": key}))


def explain_machine(plan: Plan, result: MachineResult) -> None:
    """Fill in `result` step by step, so that what was proven stays if time runs out."""
    shared = plan.machine.shared
    limits, axes = _conflict(plan, shared)
    result.conflict = [Conflict(key=f"shared.{key}", text=sentence(said(shared, key))) for key in limits]
    named = [name for name in axes if not (plan.machine.robot and _is_carried(plan, name, axes))]
    for name in named:
        outer = [other for other in plan.machine.axes[name].radii_mm if other in axes]
        carrying = f", carrying {listing(outer)}" if outer else ""
        result.conflict.append(Conflict(key=f"axes.{name}", text=f"The duty and requirements of {name}{carrying}."))
    phrases = [*(said(shared, key) for key in limits), f"the needs of {listing(named)}"]
    result.summary = sentence(f"{listing(phrases)} cannot be met together")
    if len(named) == 1 and not limits:
        _explain_axis(plan, named[0], [name for name in axes if name not in named], result)
    for repair in _repairs(plan, limits, axes):
        result.repairs.append(repair)
    result.repairs.sort(key=lambda repair: repair_order(repair)[0] or PAYLOAD in repair.changes)
    result.smaller_duties = _smaller_duties(plan, axes, with_other_changes=not result.repairs)
