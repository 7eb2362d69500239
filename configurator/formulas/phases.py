"""Terms that sum up a duty, whose phases run along the first of three dimensions."""

from functools import reduce
from typing import cast

import numpy as np

from configurator.constants import Floats
from configurator.formulas.nodes import MOTOR, PHASE, Scope, Term, leaves


class OverPhases(Term):
    """A term that makes one value of a value for each phase."""

    def __init__(self, *children: Term) -> None:
        super().__init__(*children)
        self.needs &= ~PHASE


def _tidy(values: Floats) -> Floats:
    """Without the dimensions of length 1 that the phases brought in."""
    if values.size == 1:
        return cast(Floats, values.reshape(-1)[0])
    return values[0] if len(values) == 1 else values


class Mean(OverPhases):
    """Σ (weight × value) / Σ weight."""

    def compute(self, scope: Scope) -> Floats:
        values, weights = scope.value(self.children[0]), scope.value(self.children[1])
        return _tidy((values * weights).sum(0) / weights.sum(0))


class Peak(OverPhases):
    """The highest value in any phase."""

    def compute(self, scope: Scope) -> Floats:
        return _tidy(scope.value(self.children[0]).max(0))


class PeakAmong(Peak):
    """Over the phases where `among` is 1. With a list of motors they are taken one by one, which keeps arrays small."""

    def __init__(self, value: Term, among: Term) -> None:
        super().__init__(value.only_if(among > 0))
        self.value, self.among = value, among
        self.phased = [leaf for leaf in leaves(value) if leaf.needs & PHASE]
        self.listed = [leaf for leaf in leaves(value) if leaf.needs & MOTOR]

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
    """The highest size of a `Ramped` value in any phase."""

    def __init__(self, ramped: Ramped) -> None:
        super().__init__(abs(ramped.each))
        self.parts = ramped.parts

    def compute(self, scope: Scope) -> Floats:
        loads, inertia, accelerations = map(scope.value, self.parts)
        if inertia.ndim < 2:
            return super().compute(scope)
        only_drives = not ((loads < 0).any() or (accelerations < 0).any())
        peak = np.zeros(())
        highest_load = None  # under the harder accelerations, which come first
        for acceleration in np.unique(accelerations)[::-1]:
            own_loads = loads[accelerations.reshape(-1) == acceleration]
            most, least = own_loads.max(0), own_loads.min(0)
            if only_drives and highest_load is not None and not (most > highest_load).any():
                continue
            highest_load = most if highest_load is None else np.maximum(highest_load, most)
            inertial = inertia * acceleration
            peak = np.maximum(peak, np.maximum(most + inertial, -least - inertial))
        return peak
