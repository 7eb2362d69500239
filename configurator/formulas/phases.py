"""Terms that sum up a duty, whose phases run along the first of three dimensions."""

from functools import reduce
from typing import cast

import numpy as np

from configurator.constants import Floats
from configurator.formulas.nodes import MOTOR, PHASE, Scope, Term, leaves


class OverPhases(Term):
    def __init__(self, *children: Term) -> None:
        super().__init__(*children)
        self.needs &= ~PHASE


def _tidy(values: Floats) -> Floats:
    """Without the dimensions of length 1 that the phases brought in."""
    return cast(Floats, values.reshape(-1)[0]) if values.size == 1 else values[0] if len(values) == 1 else values


class Mean(OverPhases):
    """Σ (weight × value) / Σ weight."""

    def compute(self, scope: Scope) -> Floats:
        values, weights = scope.value(self.children[0]), scope.value(self.children[1])
        return _tidy((values * weights).sum(0) / weights.sum(0))


class Peak(OverPhases):
    def compute(self, scope: Scope) -> Floats:
        return _tidy(scope.value(self.children[0]).max(0))


class PeakAmong(Peak):
    """Over the phases where `among` is 1. With a list of motors they are taken one by one, which keeps arrays small."""

    def __init__(self, value: Term, among: Term) -> None:
        super().__init__(value.only_if(among > 0))
        self.value, self.among = value, among
        self.phased, self.listed = ([leaf for leaf in leaves(value) if leaf.needs & bit] for bit in (PHASE, MOTOR))

    def compute(self, scope: Scope) -> Floats:
        phases = np.flatnonzero(scope.value(self.among))
        groups = phases[:, None] if any(scope.value(leaf).ndim > 1 for leaf in self.listed) else [phases]
        peaks = (scope.in_phases(self.phased, group).value(self.value).max(0) for group in groups)
        return _tidy(reduce(np.maximum, peaks))


class Ramped:
    """load + inertia × acceleration in each phase, where only the inertia differs from motor to motor.

    For a list of motors the phases are summed up first, so that a long list and a long duty never meet in one array.
    """

    def __init__(self, load: Term, inertia: Term, acceleration: Term, symbol: str, meaning: str, unit: str) -> None:
        self.parts = load, inertia, acceleration
        self.each = (load + inertia * acceleration).called(symbol, meaning, unit)

    def peak(self) -> Term:
        return _RampedPeak(self)


class _RampedPeak(Peak):
    def __init__(self, ramped: Ramped) -> None:
        super().__init__(abs(ramped.each))
        self.parts = ramped.parts

    def compute(self, scope: Scope) -> Floats:
        loads, inertia, accelerations = map(scope.value, self.parts)
        if inertia.ndim < 2:
            return super().compute(scope)
        peak, topped = np.zeros(()), np.full(loads.shape[1:], -np.inf)
        one_way = not ((loads < 0).any() or (accelerations < 0).any())
        for acceleration in np.unique(accelerations)[::-1]:
            these = loads[accelerations.reshape(-1) == acceleration]
            if not (
                one_way and not (these > topped).any() and peak.ndim
            ):  # else a harder acceleration has as much load
                inertial, topped = inertia * acceleration, np.maximum(topped, these.max(0))
                peak = np.maximum(peak, np.maximum(these.max(0) + inertial, -these.min(0) - inertial))
        return peak
