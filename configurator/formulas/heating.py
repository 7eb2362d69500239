"""Means over the part of a duty that heats the most, where several parts may be that one."""

from collections.abc import Callable, Iterator, Sequence
from math import comb
from typing import Any, NamedTuple

import numpy as np

from configurator.constants import Floats, Indices
from configurator.formulas.nodes import MOTOR, Call, Constant, Scope, Term
from configurator.formulas.phases import Mean, Ramped

_NONE = Constant(0)


class Weighing(NamedTuple):
    """Candidates for the weights of a mean: `columns(*arguments)` has a row for each phase and a column for each."""

    words: str  # with a {} for each of the first arguments that it shows
    columns: Callable[..., Floats]
    arguments: tuple[Term, ...]

    def for_highest(self, value: Term) -> Term:
        """The weights that give this value its highest mean."""

        def highest(*inputs: Any) -> Floats:
            *arguments, values = inputs
            columns = self.candidates(arguments, len(values))
            means = np.tensordot(columns / columns.sum(0), values, (0, 0))
            return np.asarray(columns[:, means.argmax(0)])

        return Call(self.words, highest, *self.arguments, value)

    def candidates(self, arguments: Sequence[Any], phase_count: int) -> Floats:
        """Phases beyond those of the columns last no time."""
        columns = self.columns(*arguments)
        return np.pad(columns, ((0, phase_count - len(columns)), (0, 0)))


class Heating(NamedTuple):
    """What heats a motor in each phase, as the square of a torque: (T + ks T³)² (1 + excess × standing) + kn × n."""

    torque: Ramped
    saturation: Term
    per_rpm: Term
    speed_rpm: Term
    standing: Term = _NONE  # 1 in a phase that is a standstill, else 0
    excess: Term = _NONE

    def each(self) -> Term:
        torque = self.torque.each
        by_current = (torque * (1 + self.saturation * torque**2)) ** 2
        if self.excess is not _NONE:
            by_current = by_current * (1 + self.excess * self.standing)
        return by_current + self.per_rpm * self.speed_rpm


class HighestHeating(Mean):
    """The highest mean of a motor's heating that any of the weighing's candidates gives.

    For a list of motors the phases are summed up first, so that a long list and a long duty never meet in one array.
    """

    def __init__(self, heating: Heating, weighing: Weighing, each: tuple[str, str], weight: tuple[str, str]) -> None:
        """`each` and `weight` are the symbol and the meaning of a phase's heating and of its weight."""
        value = heating.each().called(*each, "Nm2")
        self.weight = weighing.for_highest(value).called(*weight, "s")
        super().__init__(value, self.weight)
        self.heating, self.weighing = heating, weighing

    def compute(self, scope: Scope) -> Floats:
        heating = self.heating
        load, inertia, acceleration = heating.torque.parts
        factors = (inertia, heating.saturation, heating.per_rpm)
        settings = (heating.excess, *self.weighing.arguments)
        listed = [scope.value(term) for term in (*factors, *settings) if _by_motor(term, scope)]
        if not listed:
            return super().compute(scope)

        loads, accelerations = scope.value(load)[:, 0], scope.value(acceleration)[:, 0]
        standing = np.reshape(scope.value(heating.standing), (-1, 1))
        speeds_rpm = scope.value(heating.speed_rpm).ravel()
        shapes = [scope.value(term).shape for term in factors]
        highest = np.empty(np.broadcast_shapes((len(listed[0]), loads.shape[1]), *shapes))
        for motors in _alike_motors(len(highest), settings, scope):
            excess, *arguments = (_of_motors(term, scope, motors[0]) for term in settings)
            inertias, saturations, per_rpm = (_of_motors(term, scope, motors) for term in factors)
            weights = self.weighing.candidates(arguments, len(loads))
            weights = weights / weights.sum(0)
            squares = _mean_squares(loads, accelerations, inertias, saturations, weights * (1 + excess * standing))
            most = np.zeros(())
            for square, mean_rpm in zip(squares, speeds_rpm @ weights, strict=True):
                most = np.maximum(most, square + per_rpm * mean_rpm)
            highest[motors] = most
        return highest


def _by_motor(term: Term, scope: Scope) -> bool:
    return bool(term.needs & MOTOR) and scope.value(term).ndim > 1


def _of_motors(term: Term, scope: Scope, motors: Indices | np.intp) -> Any:
    """A row for each of several motors, or one motor's own number."""
    if not _by_motor(term, scope):
        return scope.value(term)
    return scope.value(term)[motors] if motors.ndim else scope.value(term)[motors, 0]


def _alike_motors(count: int, terms: Sequence[Term], scope: Scope) -> Iterator[Indices]:
    """The groups of motors that agree in these terms."""
    columns = [scope.value(term) for term in terms if _by_motor(term, scope)]
    group_of_motor = np.unique(np.hstack([np.zeros((count, 1)), *columns]), axis=0, return_inverse=True)[1].ravel()
    for group in range(group_of_motor.max() + 1):
        yield np.flatnonzero(group_of_motor == group)


def _mean_squares(
    loads: Floats, accelerations: Floats, inertia: Floats, saturation: Floats, weights: Floats
) -> Iterator[Floats]:
    """Σ weight × (T + ks T³)² for each column of weights, where T = load + inertia × acceleration."""
    exponents = (2, 4, 6) if np.any(saturation) else (2,)
    highest_power = exponents[-1] if accelerations.any() else 0
    load_powers = [np.ones_like(loads)]
    for _ in range(exponents[-1]):
        load_powers.append(load_powers[-1] * loads)
    # The binomial series of T^exponent in the inertia, whose coefficients need no motor.
    series = {
        exponent: [
            comb(exponent, power) * (weights * accelerations**power).T @ load_powers[exponent - power]
            for power in range(min(exponent, highest_power), -1, -1)
        ]
        for exponent in exponents
    }

    def mean_power(exponent: int, column: int) -> Floats:
        total: Floats = series[exponent][0][column]
        for coefficients in series[exponent][1:]:
            total = total * inertia + coefficients[column]
        return total

    for column in range(weights.shape[1]):
        square = mean_power(2, column)
        if len(exponents) > 1:
            square = square + saturation * (2 * mean_power(4, column) + saturation * mean_power(6, column))
        yield square
