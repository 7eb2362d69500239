"""How far a machine's loads may grow before one of its gears fails."""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from configurator.catalogue import facts
from configurator.notes.words import figure as n
from configurator.questions.axis.boundary import SMALLEST, last_passing
from configurator.questions.axis.solve import OUT_OF_TIME
from configurator.questions.machine.check import check_machine, for_checking
from configurator.results.machine import MachineCheckResult
from configurator.results.whatif import MachineHeadroomResult, MachineLimit, MachineRoom
from configurator.robots.loads import RobotLoads
from configurator.scenario.machine.file import Machine
from configurator.solver.cpsat.clock import Clock, OutOfTime
from configurator.solver.machine.build import Build
from configurator.solver.machine.carrying import cycle_time_s
from configurator.solver.machine.given import with_gears
from configurator.solver.machine.plan import PAYLOAD, SPEED, Plan
from configurator.solver.sources import Sources

_MOST_GROWTH = 1e5
# Where to look for a value that passes, as shares of the present one. A payload may counterbalance, so more may help.
_LOWER, _HIGHER = (0.75, 0.5, 0.25, 0.1, 0.01), (1.25, 1.5, 2, 3, 5, 10, 30)


class _Load(NamedTuple):
    name: str
    title: str
    unit: str
    now: float
    at: Callable[[float], Plan]  # with this load at a value and all else as it is


def _loads(plan: Plan) -> Iterator[_Load]:
    def setting(key: str) -> Callable[[float], Plan]:
        return lambda value: plan.with_robot({key: value})

    def scaling(key: str) -> Callable[[float], Plan]:
        now = {name: getattr(problem.scenario.duty, key) for name, problem in plan.problems.items()}
        return lambda factor: plan.with_axes({name: {f"duty.{key}": own * factor} for name, own in now.items()})

    if (loads := plan.machine.robot) is None:
        yield _Load("torque", "Factor on all torques", "×", 1, scaling("service_factor"))
        yield _Load("speed", "Factor on all speeds", "×", 1, scaling("speed_factor"))
        return
    if loads.robot.payload:
        yield _Load("payload", "Payload", "kg", loads.robot.payload.mass, setting(PAYLOAD))
    yield _Load("speed", "Speed factor of the motion", "×", loads.robot.motion.speed_factor, setting(SPEED))


def _four_digits(value: float) -> float:
    return float(f"{value:.4g}")


def _edge(passes: Callable[[float], bool], good: float) -> tuple[float, float] | None:
    """Outward from a value that passes: the last that does, and the first that does not. None if there is no end."""
    most = (good or 1) * _MOST_GROWTH
    while passes(bad := _four_digits(2 * good or 0.01)):
        if (good := bad) > most:
            return None
    if not good and not passes(good := SMALLEST):
        return 0, SMALLEST
    return last_passing(passes, good, bad)


class _Reach:
    """Which values of one load the gears bear."""

    def __init__(self, load: _Load) -> None:
        self.at = lru_cache(maxsize=4)(load.at)
        self.builds: dict[float, Build] = {}

    def keeps(self, build: Build, value: float) -> bool:
        return self.at(value).holds(build) is not None

    def passes(self, value: float) -> bool:
        """With any options and motors. A search is needed only where the nearest known ones fail."""
        plan = self.at(value)
        nearest = min(self.builds, key=lambda known: abs(known - value), default=None)
        build = None if nearest is None else plan.holds(self.builds[nearest])
        if build := build or plan.solve(plan.machine.shared, plan.machine.objective, ties=True):
            self.builds[value] = build
        return build is not None

    def limit(self, build: Build, edge: tuple[float, float] | None) -> MachineLimit:
        if edge is None:
            return MachineLimit(value=None, rule=None, axis=None)
        beyond = self.at(edge[1]).build(build.picks)
        # An axis that other options would save is not what ends it.
        name = min(beyond.overloaded(), key=lambda name: bool(beyond.axes[name].problem.passing().any()), default=None)
        return MachineLimit(value=edge[0], rule=name and beyond.axes[name].rechecked.against[0].id, axis=name)


def _needs(build: Build, usual: Build) -> Iterator[str]:
    for name, chosen in build.axes.items():
        space, pick, before = chosen.problem.space, chosen.pick, usual.axes[name].pick
        words = [it.replace("_", " ") for it in facts.specials(space, pick) if it not in facts.specials(space, before)]
        words += [space.lubricants[pick.lubricant].name] * (pick.lubricant != before.lubricant)
        words += [f"motor {space.motors[pick.motor].name}"] if pick.motor != before.motor else []
        yield from (f"{word} on {name}" for word in words)


def _first_fault(check: MachineCheckResult) -> MachineLimit:
    faults: list[tuple[str | None, str]] = [
        (name, it.rule)
        for name, axis in check.axes.items()
        for it in axis.configuration.checks
        if it.status == axis.status == check.status != "pass"
    ]
    faults += [(None, limit.key) for limit in check.shared if limit.status != "pass"]
    axis, rule = faults[0] if faults else (None, None)
    return MachineLimit(value=0, rule=rule, axis=axis)


def _room(load: _Load, check: MachineCheckResult) -> MachineRoom:
    reach, scale, is_payload = _Reach(load), load.now or 1, load.name == "payload"
    shares = (load.now / scale, *_LOWER, *((0, *_HIGHER) if is_payload else ()))
    start = next((value for share in shares if reach.passes(value := _four_digits(scale * share))), None)
    needs, least = [], None
    if start is None:
        best = configured = _first_fault(check)
    else:
        usual = reach.builds[start]
        best = configured = reach.limit(usual, edge := _edge(lambda value: reach.keeps(usual, value), start))
        if edge and reach.passes(edge[1]):
            edge = _edge(reach.passes, edge[1])
            build = reach.builds[edge[0] if edge else max(reach.builds)]
            best, needs = reach.limit(build, edge), list(_needs(build, usual))
        if is_payload and start and not reach.passes(0):
            least = last_passing(reach.passes, start, start / _MOST_GROWTH)[0]
    return MachineRoom(
        load=load.name,
        title=load.title,
        unit=load.unit,
        now=load.now,
        possible=start is not None,
        limit=best.value,
        factor=best.value / load.now if best.value is not None and load.now else None,
        axis=best.axis,
        rule=best.rule,
        needs=needs,
        as_configured=configured,
        least=least,
    )


def _add_cycle(room: MachineRoom, plan: Plan, loads: RobotLoads) -> None:
    def cycle_s(factor: float | None) -> float | None:
        return cycle_time_s(plan.machine.changed({SPEED: factor})) if factor else None

    room.cycle_now_s, room.cycle_s = cycle_time_s(plan.machine), cycle_s(room.limit)
    room.as_configured.cycle_s = cycle_s(room.as_configured.value)
    tops = {joint: float(np.abs(loads.dynamics.states[joint.name][1]).max()) for joint in loads.dynamics.tree.moving}
    allowed = ((room.now * joint.max_speed / top, joint.name) for joint, top in tops.items() if top)
    factor, name = min(allowed, default=(math.inf, ""))
    if room.possible and factor < (room.limit or math.inf):
        room.model_limit, cycle = factor, cycle_s(factor)
        room.note = f"The model's own speed limit comes first: {name} reaches it at a speed factor of {n(factor)}" + (
            f", a cycle of {n(cycle)} s." if cycle else "."
        )


def machine_headroom(machine: Machine, sources: Sources, clock: Clock) -> MachineHeadroomResult:
    check = check_machine(machine, sources, clock)
    solutions = {name: axis.configuration for name, axis in check.axes.items()}
    result = MachineHeadroomResult(
        status=check.status,
        name=machine.name,
        gears={name: solution.code for name, solution in solutions.items()},
        summary=check.summary,
        reservations=[f"{name}: {text}" for name, solution in solutions.items() for text in solution.reservations],
        warnings=check.warnings,
        time_limit_reached=check.time_limit_reached,
    )
    if check.status == "unknown":
        return result
    if check.without_gear:
        result.warnings.append("Headroom needs a gear on every axis. Name them, or see the machine command's repairs.")
        return result
    # A stock code of the price list's choosing would rule out options that the user has left open.
    chosen = {name: code.removesuffix("-BZ") for name, code in result.gears.items() if not check.axes[name].given}
    plan = Plan(for_checking(with_gears(machine, chosen), sources), sources, clock)
    try:
        for load in _loads(plan):
            result.headroom.append(room := _room(load, check))
            if machine.robot and load.name == "speed":
                _add_cycle(room, plan, machine.robot)
    except OutOfTime:
        result.status, result.summary, result.time_limit_reached = "unknown", OUT_OF_TIME, True
    if machine.robot and not machine.robot.robot.payload:
        result.warnings.append("Add robot.payload, even with a mass of 0, to see the largest payload.")
    elif not machine.robot and not all(axis.scenario.duty.move for axis in machine.axes.values()):
        result.warnings.append("The speed's limit holds with the torques left as given, except those of a move.")
    return result
