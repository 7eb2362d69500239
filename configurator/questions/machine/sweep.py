"""The intervals of a machine's key over which each best machine holds.

A solve costs several checks, so checks find where a solved machine stops passing. The solve just beyond gives the next
interval, and confirms this one unless it finds something better.
"""

import itertools
import math
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from configurator.constants import TOLERANCE
from configurator.notes.note import texts_of
from configurator.questions.axis.sweep import SweptKey, Vary, keys_and_spans, kind_of, summed_up
from configurator.questions.machine.ties import proven_best
from configurator.questions.machine.varying import unit_at, varied
from configurator.results.describe.solution import solution
from configurator.results.whatif import MachineInterval, MachineSweepResult
from configurator.scenario.machine.file import Machine
from configurator.solver.cpsat.clock import Clock, OutOfTime
from configurator.solver.machine.build import Build
from configurator.solver.machine.plan import Plan
from configurator.solver.sources import Sources

_CELLS = 8  # solved in any case, since a counterweight can make a machine pass only in mid-range
_GUESSES = 5  # of an edge by interpolation, before halving takes over
_VARYING = {"start", "to", "reservations"}  # within one interval
_Reserved = list[tuple[str, str]]  # an axis's name, and a reservation of its gear


class _Point(NamedTuple):
    value: float
    build: Build | None

    @property
    def score(self) -> tuple[float, ...]:
        """The mass, the cost and the cost index; infinite where there is none."""
        totals = [self.build.total(name) for name in ("mass_kg", "cost", "cost_index")] if self.build else [None] * 3
        return tuple(math.inf if total is None else total for total in totals)


def _interval(build: Build | None, **place: Any) -> MachineInterval:
    if build is None:
        return MachineInterval(**place)
    return MachineInterval(
        gears={name: chosen.brief.code for name, chosen in build.axes.items()},
        motors={name: motor.name for name, chosen in build.axes.items() if (motor := chosen.rechecked.scope.motor)},
        mass_kg=build.total("mass_kg"),
        cost=build.total("cost"),
        cost_index=build.total("cost_index"),
        **place,
    )


def _reservations_of(build: Build | None) -> _Reserved:
    return [
        (name, text)
        for name, chosen in (build.axes.items() if build else ())
        for text in solution(chosen.problem, chosen.rechecked, [], chosen.quantity).reservations
    ]


def _merged(by_point: list[_Reserved], key: str) -> list[str]:
    """One line for each axis and kind of reservation at the points of an interval."""
    kinds: dict[tuple[str, str], list[str]] = {}
    for name, text in itertools.chain(*by_point):
        kinds.setdefault((name, kind_of(text)), []).append(text)
    return [
        f"{name}: {summed_up(set(texts), key)}{', in part of this range' * (len(texts) < len(by_point))}"
        for (name, _), texts in kinds.items()
    ]


def _share_of_way(good: Build, bad: Build) -> float:
    """Where between the two the first rule gives out, if utilisations are linear."""
    shares = []
    for name in bad.overloaded():
        before, after = good.axes[name].rechecked.judgements, bad.axes[name].rechecked
        for rule in after.against:
            low, high = before[rule].utilisation if rule in before else None, after.judgements[rule].utilisation
            if low is not None and high is not None and low <= TOLERANCE < high < math.inf:
                shares.append(float((TOLERANCE - low) / (high - low)))
    return min(shares, default=0.5)


class _Line:
    """A machine along the range of one key."""

    def __init__(self, machine: Machine, axis: SweptKey, sources: Sources, clock: Clock) -> None:
        self.axis, self.by_cost, (low, high) = axis, machine.objective == "cost", axis.ends
        self.at = lru_cache(maxsize=8)(lambda value: Plan(machine.changed({axis.key: value}), sources, clock))
        # Edges are round numbers, about a thousandth of the range apart, and closer where a wide range starts low.
        scale = min(high - low, 10 * low) if low > 0 else high - low
        self.digits = 0 if axis.whole else 3 - math.floor(math.log10(max(scale, 1e-9 * max(-low, high))))

    def solved(self, value: float) -> _Point:
        return _Point(value, proven_best(self.at(value)))

    def rank(self, point: _Point) -> tuple[float, ...]:
        return point.score[::-1] if self.by_cost else point.score

    def between(self, start: float, end: float, share: float) -> float | None:
        """A round number strictly between the two, if there is one."""
        step = math.copysign(10.0**-self.digits, end - start)
        aim = start + share * (end - start) - step / 2
        values = (round(value, self.digits) for value in (aim, aim + step, aim - step, (start + end) / 2))
        value = next((value for value in values if min(start, end) < value < max(start, end)), None)
        return int(value) if value is not None and self.axis.whole else value

    def edge(self, start: _Point, end: _Point) -> tuple[_Point, float] | None:
        """How far toward `end` the machine of `start` stays as it is, and the value after; None if all the way."""
        assert start.build

        def tried(value: float) -> tuple[_Point, bool]:
            assert start.build
            plan = self.at(value)
            point = _Point(value, plan.build(start.build.picks) if plan.is_like(start.build) else None)
            return point, bool(point.build and plan.passes(point.build) and point.score == start.score)

        good, (bad, passes), tries = start, tried(end.value), 0
        while not passes:
            share = _share_of_way(good.build, bad.build) if good.build and bad.build and tries < _GUESSES else 0.5
            if (value := self.between(good.value, bad.value, share)) is None:
                return good, bad.value
            (point, fits), tries = tried(value), tries + 1
            good, bad = (point, bad) if fits else (good, point)
        return None

    def points(self) -> Iterator[_Point]:
        """In rising order, each with a best machine. Two neighbours have the same one, or nothing lies between."""
        values = self.axis.spread(_CELLS)
        yield (left := self.solved(values[0]))
        for value in values[1:]:
            ahead = [self.solved(value)]
            while ahead:
                right = ahead[-1]
                forward = self.rank(left) <= self.rank(right)
                better, worse = (left, right) if forward else (right, left)
                if better.build and (edge := self.edge(better, worse)) is None:
                    if forward:  # of machines that tie, the one so far stays
                        ahead[-1] = right._replace(build=self.at(right.value).build(better.build.picks))
                elif better.build and edge and self.between(left.value, right.value, 0.5) is not None:
                    last, value = edge
                    beyond = worse if value == worse.value else self.solved(value)
                    found = [beyond] if self.rank(beyond) < self.rank(better) else [last, beyond]
                    if found := [point for point in found if left.value < point.value < right.value]:
                        ahead += sorted(found, key=lambda point: -point.value)
                        continue
                yield (left := ahead.pop())


def _along(
    machine: Machine, axis: SweptKey, at: Any, sources: Sources, clock: Clock, found: list[MachineInterval]
) -> None:
    for value in axis.values or ():
        number = value if type(value) in (int, float) else None
        build = proven_best(Plan(machine.changed({axis.key: value}), sources, clock))
        found.append(_interval(build, start=number, to=number, value=value, at=at))
        found[-1].reservations = _merged([_reservations_of(build)], axis.key)
    if axis.values is not None:
        return
    line, before, by_point = _Line(machine, axis, sources, clock), None, list[_Reserved]()
    for point in line.points():
        interval = _interval(point.build, start=point.value, to=point.value, at=at)
        if before and found[-1].model_dump(exclude=_VARYING) == interval.model_dump(exclude=_VARYING):
            found[-1].to = point.value
        else:
            if before and not axis.whole:  # the step between them goes to the worse machine, or to none
                found[-1].to = interval.start = min(before, point, key=line.rank).value
            found.append(interval)
            by_point = []
        by_point.append(_reservations_of(point.build))
        found[-1].reservations = _merged(by_point, axis.key)
        before = point


def sweep_machine(machine: Machine, vary: Vary, steps: int, sources: Sources, clock: Clock) -> MachineSweepResult:
    axes = [varied(key, span, machine, sources) for key, span in keys_and_spans(vary, steps)]
    first, *second = axes = sorted(axes, key=lambda axis: axis.values is not None)
    result = MachineSweepResult(
        status="optimal",
        keys=[axis.key for axis in axes],
        units=[unit_at(axis.key, machine) for axis in axes],
        axes=list(machine.axes),
        currency=sources.prices and sources.prices.currency,
        warnings=texts_of(machine.notes, "warning"),
    )
    try:
        if not second:
            _along(machine, first, None, sources, clock, result.intervals)
        for axis in second:
            for value in axis.values or axis.spread(steps - 1):
                _along(machine.changed({axis.key: value}), first, value, sources, clock, result.intervals)
        if not any(interval.gears for interval in result.intervals):
            result.status = "infeasible"
    except OutOfTime:
        result.status = "feasible" if result.intervals else "unknown"
    return result
