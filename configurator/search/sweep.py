"""The intervals of a scenario key over which each answer holds."""

import itertools
import typing
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from configurator.axis.loading import load_scenario, parse_settings, value_at
from configurator.axis.scenario import Objective, Scenario
from configurator.cpsat.clock import Clock, OutOfTime
from configurator.describe.notes import scenario_warnings
from configurator.describe.solution import Brief, brief
from configurator.errors import InputError
from configurator.files.validation import unit_of
from configurator.gears.glossary import gear
from configurator.gears.knowledge import applications
from configurator.grid import facts
from configurator.results.whatif import Interval, SweepResult, Variant
from configurator.rules import choices
from configurator.search.optimum import Search
from configurator.sizing.problem import Problem
from configurator.words import quoted

Vary = str | Sequence[str] | Mapping[str, Any]
_CELLS = 24  # looked at first; every change between two of them is then followed up
_PRECISION = 1e-5
_FLAGS = ("require.hollow", "environment.food_grade", "bearing.external", "motor.part_load")
_WORDS = {
    "mounting.orientation": ["horizontal", "output_up", "output_down"],
    "mounting.output": ["flexspline", "circular_spline"],
    "evidence": ["published", "assumed", "any"],
    "objective": list(typing.get_args(Objective)),
    **{key: [False, True] for key in _FLAGS},
}


class Axis(NamedTuple):
    key: str
    values: list[Any] | None  # for a key that takes a few values
    ends: tuple[float, float] = (0, 0)

    @property
    def whole(self) -> bool:
        return self.key.endswith((".count", ".max_distinct_gears"))

    def spread(self, cells: int) -> list[float]:
        low, high = self.ends
        inner = (np.geomspace if 0 < 20 * low <= high else np.linspace)(low, high, cells + 1)[1:-1]
        rounded = (round(value) if self.whole else float(f"{value:.4g}") for value in inner.tolist())
        return sorted({low, high, *(value for value in rounded if low < value < high)})


class _Answer(NamedTuple):
    brief: Brief
    lubricant: str
    specials: tuple[str, ...]
    motor: str | None


def keys_and_spans(vary: Vary, steps: int) -> list[tuple[str, Any]]:
    if not 2 <= steps <= 200:
        raise InputError(f"{steps} is not a usable number of steps. Give 2 to 200.", key="steps")
    if isinstance(vary, Mapping):
        given = list(vary.items())
    else:
        given = [
            (key.strip(), text.strip() or None)
            for key, _, text in (item.partition("=") for item in ([vary] if isinstance(vary, str) else vary))
        ]
    if not 1 <= len(given) == len(dict(given)) <= 2:
        raise InputError(
            "a sweep takes one key, or two different ones. Give them like require.life=1000..50000.", key="--vary"
        )
    return given


def axis_of(key: str, span: Any, problem: Problem) -> Axis:
    section, _, name = key.partition(".")
    known = list(applications().resonance_hz) if key == "require.application" else _WORDS.get(key)
    if section in ("choose", "exclude") and name in choices.CHOICES:
        known = choices.values_of(name, problem.space.catalogue, problem.space.gears)
    if isinstance(span, str):
        span = (
            tuple(part.strip() for part in span.split(".."))
            if ".." in span
            else parse_settings([f"{key}=[{span.strip('[]')}]"])[key]
        )
    if span is None:
        if known is None:
            raise InputError(
                f"this key needs a range. Write {key}=FROM..TO, or list values with commas.", "--vary", key
            )
        return Axis(key, known)
    if isinstance(span, list):
        return Axis(key, span)
    if len(span) != 2:
        raise InputError("a range has two ends. Write FROM..TO.", "--vary", key)
    ends = [value_at(load_scenario(problem.scenario, {key: end}), key) for end in span]
    ends = [
        end[0] if isinstance(end, list | tuple) and (known or key.startswith("environment")) else end for end in ends
    ]
    if not all(type(end) in (int, float) for end in ends):
        raise InputError(
            f"{quoted(span[0])} to {quoted(span[1])} is no range of numbers. List the values with commas.",
            "--vary",
            key,
        )
    low, high = sorted(ends)
    if low == high:
        raise InputError("both ends of the range are the same. Give two different ones.", "--vary", key)
    if known is not None and not (known := [value for value in known if low <= value <= high]):
        raise InputError("no catalogue value lies in this range. Widen it.", "--vary", key)
    return Axis(key, known, (low, high))


def _answer(problem: Problem, key: str, value: Any, clock: Clock) -> _Answer | None:
    problem = problem.changed({key: value})
    pick = Search(problem, clock).first()
    clock.step()
    if pick is None:
        return None
    space = problem.space
    motor = space.motors[pick.motor].name if space.motors else None
    return _Answer(
        brief(problem, pick), space.lubricants[pick.lubricant].name, tuple(facts.specials(space, pick)), motor
    )


def _roundest(low: float, high: float) -> float:
    if low <= 0 <= high:
        return 0
    return next(value for digits in range(1, 18) if low <= (value := float(f"{(low + high) / 2:.{digits}g}")) <= high)


def _stretches(problem: Problem, axis: Axis, clock: Clock) -> Iterator[tuple[float, float, _Answer | None]]:
    low, high = axis.ends
    points = axis.spread(_CELLS)
    if axis.key == "motor.shaft":  # a standard bore fits at one value only
        points = sorted({*points, *(bore for bore in problem.space.value(gear.bore_mm).tolist() if low < bore < high)})

    def changes(
        left: float, before: _Answer | None, right: float, after: _Answer | None
    ) -> Iterator[tuple[float, float, _Answer | None]]:
        if before == after:
            return
        if right - left <= (1 if axis.whole else max(_PRECISION * min(abs(left), abs(right)), 1e-9 * (high - low))):
            yield (left, right, after) if axis.whole else (edge := _roundest(left, right), edge, after)
            return
        middle = (left + right) // 2 if axis.whole else (left + right) / 2
        between = _answer(problem, axis.key, middle, clock)
        yield from changes(left, before, middle, between)
        yield from changes(middle, between, right, after)

    start = low
    current = before = _answer(problem, axis.key, low, clock)
    for left, right in itertools.pairwise(points):
        after = _answer(problem, axis.key, right, clock)
        for end, next_start, answer in changes(left, before, right, after):
            yield start, end, current
            start, current = next_start, answer
        before = after
    yield start, high, current


def _interval(answer: _Answer | None, start: float | None, end: float | None, **place: Any) -> Interval:
    if answer is None:
        return Interval(start=start, to=end, code=None, mass_kg=None, cost=None, **place)
    code, mass_kg, cost, _ = answer.brief
    variant = Variant(
        start=start,
        to=end,
        lubricant=answer.lubricant,
        specials=list(answer.specials),
        motor=answer.motor,
        mass_kg=mass_kg,
        cost=cost,
    )
    return Interval(start=start, to=end, code=code, mass_kg=mass_kg, cost=cost, variants=[variant], **place)


def _along(problem: Problem, axis: Axis, at: Any, clock: Clock, found: list[Interval]) -> None:
    if axis.values is not None:
        for value in axis.values:
            number = value if type(value) in (int, float) else None
            found.append(_interval(_answer(problem, axis.key, value, clock), number, number, value=value, at=at))
        return
    last = None
    for start, end, answer in _stretches(problem, axis, clock):
        interval = _interval(answer, start, end, at=at)
        if last and (last.code, last.mass_kg) == (interval.code, interval.mass_kg):
            last.to = end
            last.variants += interval.variants
        else:
            found.append(last := interval)


def run_sweep(problem: Problem, vary: Vary, steps: int, clock: Clock) -> SweepResult:
    axes = [axis_of(key, span, problem) for key, span in keys_and_spans(vary, steps)]
    axes.sort(key=lambda axis: axis.values is not None)
    result = SweepResult(
        status="optimal",
        keys=[axis.key for axis in axes],
        units=[unit_of(Scenario, axis.key) for axis in axes],
        currency=problem.space.prices and problem.space.prices.currency,
        warnings=scenario_warnings(problem),
    )
    try:
        if len(axes) == 1:
            _along(problem, axes[0], None, clock, result.intervals)
        else:
            for value in axes[1].values or axes[1].spread(steps - 1):
                _along(problem.changed({axes[1].key: value}), axes[0], value, clock, result.intervals)
        if not any(interval.code for interval in result.intervals):
            result.status = "infeasible"
    except OutOfTime:
        result.status = "feasible" if result.intervals else "unknown"
    return result
