"""Why no machine fits: the axes and shared limits in conflict, and the repairs."""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.files.limits import LARGEST_NUMBER
from configurator.machines.build import Build
from configurator.machines.file import Shared
from configurator.machines.plan import Plan
from configurator.results.axis import Conflict, Repair
from configurator.results.machine import MachineResult
from configurator.search.boundary import rounded_up
from configurator.search.dials import Changes, Dial, Fit, dials_of
from configurator.search.repairs import WAIVERS, make_repair, repair_order
from configurator.search.solve import solve_problem
from configurator.words import counted, listing, sentence
from configurator.words import figure as n

_MEASURED = {"max_distinct_gears": "distinct", "max_mass": "mass", "max_cost": "cost"}


class _Lever(NamedTuple):
    """Something that a repair may change: a dial of an axis, or a shared limit."""

    axis: str | None
    key: str
    dial: Dial | None


Settings = list[tuple[_Lever, Changes]]


def _said(shared: Shared, key: str) -> str:
    return {
        "max_distinct_gears": f"at most {counted(shared.max_distinct_gears or 0, 'distinct gear')}",
        "same_vendor": "one vendor",
        "same_lubricant": "one lubricant",
        "max_mass": f"at most {n(shared.max_mass)} kg in all",
        "max_cost": f"a budget of {n(shared.max_cost, 6)}",
    }[key]


def _conflict(plan: Plan, shared: Shared) -> tuple[list[str], list[str]]:
    """Shared limits and axes, shrunk by deletion. An axis that is left out weighs nothing."""
    limits, axes = [key for key, value in shared if value], list(plan.machine.axes)

    def holds(limits: list[str], axes: list[str]) -> bool:
        return not axes or plan.solve(Shared(**{key: getattr(shared, key) for key in limits}), None, axes) is not None

    for key in list(limits):
        if not holds(rest := [other for other in limits if other != key], axes):
            limits = rest
    for name in axes[::-1]:
        if not holds(limits, rest := [other for other in axes if other != name]):
            axes = rest
    return limits, axes


def _loosest(lever: _Lever) -> Changes:
    return lever.dial.loosest if lever.dial else {lever.key: None}


def _applied(plan: Plan, settings: Settings) -> tuple[Plan, Shared]:
    by_axis: dict[str | None, Changes] = {}
    for lever, changes in settings:
        by_axis.setdefault(lever.axis, {}).update(changes)
    shared = Shared.model_validate(dict(plan.machine.shared) | by_axis.pop(None, {}))
    return plan.with_axes({str(name): changes for name, changes in by_axis.items()}), shared


def _solved(plan: Plan, settings: Settings, objective: str | None = None) -> Build | None:
    changed, shared = _applied(plan, settings)
    return changed.solve(shared, objective, ties=objective == plan.machine.objective)


def _tightened(plan: Plan, lever: _Lever, others: Settings) -> tuple[Changes, str]:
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
    now = _said(plan.machine.shared, lever.key)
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
    return {lever.key: value}, f"allow {_said(Shared.model_validate({lever.key: value}), lever.key)} in place of {now}"


def _repair(plan: Plan, levers: list[_Lever]) -> Repair:
    settings, words = [(lever, _loosest(lever)) for lever in levers], []
    for index, lever in enumerate(levers):
        changes, said = _tightened(plan, lever, settings[:index] + settings[index + 1 :])
        settings[index] = (lever, changes)
        words.append(said)
    if (build := _solved(plan, settings, plan.machine.objective)) is None:
        raise RuntimeError("A repair of this machine does not solve. Please report this.")
    changes = {
        (f"axes.{lever.axis}." if lever.axis else "shared.") + key: value
        for lever, own in settings
        for key, value in own.items()
    }
    codes = ", ".join(dict.fromkeys(chosen.brief.code for chosen in build.axes.values()))
    return make_repair(
        changes, words, code=codes, **{name: build.total(name) for name in ("mass_kg", "cost", "cost_index")}
    )


def _levers(plan: Plan, limits: list[str], axes: list[str]) -> list[_Lever]:
    own = [_Lever(name, dial.key, dial) for name in axes for dial in dials_of(plan.problems[name])]
    # Loads first: in a combined repair, an earlier lever stays closer to what was asked.
    return sorted(own, key=lambda lever: not lever.key.startswith(("duty", "bearing"))) + [
        _Lever(None, key, None) for key in limits
    ]


def _repairs(plan: Plan, limits: list[str], axes: list[str]) -> Iterator[Repair]:
    def enough(levers: list[_Lever]) -> bool:
        return _solved(plan, [(lever, _loosest(lever)) for lever in levers]) is not None

    levers = _levers(plan, limits, axes)
    singles = [lever for lever in sorted(levers, key=lambda lever: lever.axis is not None) if enough([lever])]
    for lever in singles:
        yield _repair(plan, [lever])
    if any(lever.key not in WAIVERS for lever in singles):
        return
    # No one change will do, and there may be further conflicts. Loosen everything, then take back all that is not
    # needed.
    levers = [
        lever
        for lever in _levers(plan, [key for key, value in plan.machine.shared if value], list(plan.machine.axes))
        if lever.key not in WAIVERS
    ]
    if enough(levers):
        for lever in list(levers):
            if enough(rest := [other for other in levers if other is not lever]):
                levers = rest
        yield _repair(plan, levers)


def explain_machine(plan: Plan, result: MachineResult) -> None:
    """Fill in `result` step by step, so that what was proven stays if time runs out."""
    shared = plan.machine.shared
    limits, axes = _conflict(plan, shared)
    result.conflict = [Conflict(key=f"shared.{key}", text=sentence(_said(shared, key))) for key in limits]
    for name in axes:
        outer = [other for other in plan.machine.axes[name].radii_mm if other in axes]
        result.conflict.append(
            Conflict(key=f"axes.{name}", text=f"The axis {name}{f', carrying {listing(outer)}' if outer else ''}.")
        )
    phrases = [*(_said(shared, key) for key in limits), f"the needs of {listing(axes)}"]
    result.summary = sentence(f"{listing(phrases)} cannot be met together")
    if len(axes) == 1 and not limits:
        alone = solve_problem(plan.problems[axes[0]].changed({"objective": plan.machine.objective}), 1, plan.clock)
        result.summary = f"The axis {axes[0]} has no gear even on its own. {alone.summary or ''}".strip()
        result.conflict += [entry.model_copy(update={"key": f"axes.{axes[0]}.{entry.key}"}) for entry in alone.conflict]
    for repair in _repairs(plan, limits, axes):
        result.repairs.append(repair)
    result.repairs.sort(key=lambda repair: repair_order(repair)[0])
