"""The intervals of a scenario key over which each answer holds."""

import itertools
import re
import typing
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from configurator.catalogue import facts
from configurator.catalogue.glossary import gear
from configurator.catalogue.knowledge import applications
from configurator.files.validation import unit_of
from configurator.notes.errors import InputError
from configurator.notes.words import quoted
from configurator.procedures import choices
from configurator.questions.axis.optimum import Search
from configurator.results.describe.search_notes import scenario_warnings
from configurator.results.describe.solution import solution
from configurator.results.whatif import Interval, Reservation, SweepResult, Variant
from configurator.scenario.axis.file import Objective, Scenario
from configurator.scenario.axis.loading import load_scenario, parse_settings, value_at
from configurator.solver.brief import Brief, brief, confirmed
from configurator.solver.cpsat.clock import Clock, OutOfTime
from configurator.solver.problem import Problem

Vary = str | Sequence[str] | Mapping[str, Any]
_CELLS = 24  # looked at first; every change between two of them is then followed up
_PRECISION = 1e-5
_FIGURE = re.compile(r"(?<!\S)\d[\d,]*(?:\.\d+)?(?:e[-+]?\d+)? ")
_FLAGS = ("require.hollow", "environment.food_grade", "bearing.external", "motor.part_load")
_WORDS = {
    "mounting.orientation": ["horizontal", "output_up", "output_down"],
    "mounting.output": ["flexspline", "circular_spline"],
    "evidence": ["published", "assumed", "any"],
    "objective": list(typing.get_args(Objective)),
    **{key: [False, True] for key in _FLAGS},
}


class SweptKey(NamedTuple):
    key: str
    values: list[Any] | None  # for a key that takes a few values
    ends: tuple[float, float] = (0, 0)

    @property
    def whole(self) -> bool:
        return self.key.endswith((".count", ".pole_pairs", ".max_distinct_gears"))

    def spread(self, cells: int) -> list[float]:
        low, high = self.ends
        inner = (np.geomspace if 0 < 20 * low <= high else np.linspace)(low, high, cells + 1)[1:-1]
        rounded = (round(value) if self.whole else float(f"{value:.4g}") for value in inner.tolist())
        return sorted({low, high, *(value for value in rounded if low < value < high)})


class _Drive(NamedTuple):
    brief: Brief
    lubricant: str
    specials: tuple[str, ...]
    motor: str | None


class _Answer:
    """The best drive at one value of the key."""

    def __init__(self, problem: Problem, key: str, value: Any, clock: Clock) -> None:
        self.value, self._problem = value, problem.changed({key: value})
        self._pick = pick = Search(self._problem, clock).first()
        clock.step()
        space, self.drive = self._problem.space, None
        if pick is not None:
            motor = space.motors[pick.motor].name if space.motors else None
            lubricant, specials = space.lubricants[pick.lubricant].name, tuple(facts.specials(space, pick))
            self.drive = _Drive(brief(self._problem, pick), lubricant, specials, motor)

    @cached_property
    def reservations(self) -> list[str]:
        """On demand, since they take as long as the search."""
        if self._pick is None:
            return []
        return solution(self._problem, confirmed(self._problem, self._pick), []).reservations

    def same_drive(self, other: "_Answer") -> bool:
        return self.drive == other.drive

    def same_verdict(self, other: "_Answer") -> bool:
        return self.same_drive(other) and [*map(kind_of, self.reservations)] == [*map(kind_of, other.reservations)]


_Same = Callable[[_Answer, _Answer], bool]


class _Stretch(NamedTuple):
    start: float | None
    end: float | None
    drive: _Drive | None
    reservations: list[str]  # at each value that was looked at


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


def axis_of(key: str, span: Any, problem: Problem) -> SweptKey:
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
        return SweptKey(key, known)
    if isinstance(span, list):
        return SweptKey(key, span)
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
    return SweptKey(key, known, (low, high))


def _roundest(low: float, high: float) -> float:
    if low <= 0 <= high:
        return 0
    return next(value for digits in range(1, 18) if low <= (value := float(f"{(low + high) / 2:.{digits}g}")) <= high)


def _stretches(problem: Problem, axis: SweptKey, clock: Clock) -> Iterator[_Stretch]:
    """One after the other, each with the same drive and the same kinds of reservation throughout."""
    low, high = axis.ends
    points = axis.spread(_CELLS)
    if axis.key == "motor.shaft":  # a standard bore fits at one value only
        points = sorted({*points, *(bore for bore in problem.space.value(gear.bore_mm).tolist() if low < bore < high)})

    def around_changes(before: _Answer, after: _Answer, same: _Same) -> Iterator[_Answer]:
        """The answers just before and just after each change between these two."""
        left, right = before.value, after.value
        if same(before, after):
            return
        if right - left <= (1 if axis.whole else max(_PRECISION * min(abs(left), abs(right)), 1e-9 * (high - low))):
            yield from (before, after)
            return
        between = _Answer(problem, axis.key, (left + right) // 2 if axis.whole else (left + right) / 2, clock)
        yield from around_changes(before, between, same)
        yield from around_changes(between, after, same)

    def refined(answers: Iterator[_Answer], same: _Same) -> Iterator[_Answer]:
        yield (before := next(answers))
        for after in answers:
            yield from around_changes(before, after, same)
            yield (before := after)

    coarse = (_Answer(problem, axis.key, point, clock) for point in points)
    answers = refined(refined(coarse, _Answer.same_drive), _Answer.same_verdict)
    start, before = low, next(answers)
    said = list(before.reservations)
    for after in answers:
        if not after.same_verdict(before):
            ends = before.value, after.value
            end, next_start = ends if axis.whole else (_roundest(*ends),) * 2
            yield _Stretch(start, end, before.drive, said)
            start, said = next_start, []
        said += after.reservations
        before = after
    yield _Stretch(start, high, before.drive, said)


def kind_of(reservation: str) -> str:
    """A reservation stays the same one while a figure in it changes."""
    return _FIGURE.sub("#", reservation)


def summed_up(texts: set[str], key: str) -> str:
    """One wording for a reservation whose figure changes: without it if it is the swept value, else its highest."""
    highest = max(texts, key=lambda text: [float(number.replace(",", "")) for number in _FIGURE.findall(text)])
    if len(texts) == 1:
        return highest
    is_swept = highest.startswith(key.rpartition(".")[2].replace("_", " "))
    return _FIGURE.sub("" if is_swept else r"up to \g<0>", highest, count=1)


def _reservations(stretches: list[_Stretch], key: str) -> Iterator[Reservation]:
    for kind in dict.fromkeys(kind_of(text) for stretch in stretches for text in stretch.reservations):
        marked = [(stretch, {text for text in stretch.reservations if kind_of(text) == kind}) for stretch in stretches]
        for holds, group in itertools.groupby(marked, lambda pair: bool(pair[1])):
            run, texts = zip(*group, strict=True)
            if holds:
                yield Reservation(start=run[0].start, to=run[-1].end, text=summed_up(set().union(*texts), key))


def _interval(stretches: list[_Stretch], key: str, **place: Any) -> Interval:
    """Of neighbouring stretches that have the same gear."""
    ends = {"start": stretches[0].start, "to": stretches[-1].end}
    if (first := stretches[0].drive) is None:
        return Interval(code=None, mass_kg=None, cost=None, **ends, **place)
    runs = [(drive, list(run)) for drive, run in itertools.groupby(stretches, lambda stretch: stretch.drive)]
    variants = [
        Variant(
            start=run[0].start,
            to=run[-1].end,
            lubricant=drive.lubricant,
            specials=list(drive.specials),
            motor=drive.motor,
            mass_kg=drive.brief.mass_kg,
            cost=drive.brief.cost,
        )
        for drive, run in runs
        if drive
    ]
    code, mass_kg, cost, _ = first.brief
    reservations = list(_reservations(stretches, key))
    return Interval(
        code=code, mass_kg=mass_kg, cost=cost, variants=variants, reservations=reservations, **ends, **place
    )


def _along(problem: Problem, axis: SweptKey, at: Any, clock: Clock, found: list[Interval]) -> None:
    if axis.values is not None:
        for value in axis.values:
            number, answer = value if type(value) in (int, float) else None, _Answer(problem, axis.key, value, clock)
            found.append(
                _interval([_Stretch(number, number, answer.drive, answer.reservations)], axis.key, value=value, at=at)
            )
        return
    stretches: list[_Stretch] = []
    try:
        for stretch in _stretches(problem, axis, clock):
            stretches.append(stretch)
    finally:  # those before a time limit are kept
        gears = itertools.groupby(stretches, lambda stretch: stretch.drive and stretch.drive.brief[:2])
        found += [_interval(list(run), axis.key, at=at) for _, run in gears]


def run_sweep(problem: Problem, vary: Vary, steps: int, clock: Clock) -> SweepResult:
    axes = [axis_of(key, span, problem) for key, span in keys_and_spans(vary, steps)]
    axes.sort(key=lambda axis: axis.values is not None)
    result = SweepResult(
        status="optimal",
        keys=[axis.key for axis in axes],
        units=[unit_of(Scenario, axis.key) for axis in axes],
        currency=problem.space.prices and problem.space.prices.currency,
        notes=scenario_warnings(problem),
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
