"""A whole machine in CP-SAT: a Boolean for each candidate of each axis, and linear limits on what each carries."""

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from configurator.axis.machine_file import Shared
from configurator.cpsat.clock import Clock
from configurator.cpsat.program import Program
from configurator.sizing.rule import TOLERANCE
from configurator.sizing.space import Array

_STEPS = {"mass": 1e-6, "cost": 1e-4}  # the finest difference that counts, in kg and in money
_LIMIT_SCALE = 2**26
# One worker, so that the same input gives the same machine.
_SETTINGS = {"num_workers": 1, "linearization_level": 2, "symmetry_level": 0, "cp_model_probing_level": 0}


class AxisRows(NamedTuple):
    """An axis's candidates, one array entry each."""

    copies: int
    gear: Array
    vendor: Array
    lubricant: Array
    mass_kg: Array
    cost: Array
    least_quantity: Array  # of its gear in the whole machine, for this cost to hold
    most_quantity: Array
    preference: Array
    limits: Array  # a column for each carried sum
    rates: dict[str, Array]  # what a kilogram at another axis adds to each sum
    overloads: list[tuple[dict[str, float], Array]]  # masses further out, and the rows that fail with these or more


class Found(NamedTuple):
    rows: dict[str, int]
    proven: bool
    bound: float  # nothing is better than this


class MachineModel:
    def __init__(self, axes: dict[str, AxisRows], shared: Shared, clock: Clock) -> None:
        self.axes, self.clock, self.program = axes, clock, Program()
        self.chosen = {name: np.array(self.program.booleans(len(axis.gear))) for name, axis in axes.items()}
        self.variables: list[int] = [variable for row in self.chosen.values() for variable in row.tolist()]
        for row in self.chosen.values():
            self.program.exactly_one(row.tolist())
        self._carry()
        self._ban_overloads()
        self._price_breaks()
        self.distinct = self._used("gear") if shared.max_distinct_gears else []
        if shared.max_distinct_gears:
            self.program.linear(self.distinct, [1] * len(self.distinct), high=shared.max_distinct_gears)
        for column, same in (("vendor", shared.same_vendor), ("lubricant", shared.same_lubricant)):
            if same:
                self.program.exactly_one(self._used(column))
        for name, limit in (("mass", shared.max_mass), ("cost", shared.max_cost)):
            if limit:
                weights, step = self._total(name)
                self.program.linear(self.variables, weights, high=math.floor(limit * TOLERANCE / step))

    def _total(self, name: str) -> tuple[list[int], float]:
        """Whole-number weights for the machine's mass or cost, and what one of them is worth."""
        values = np.concatenate(
            [axis.copies * (axis.mass_kg if name == "mass" else axis.cost) for axis in self.axes.values()]
        )
        weights = np.rint(values / _STEPS[name]).astype(np.int64)
        common = int(np.gcd.reduce(weights)) or 1
        return (weights // common).tolist(), common * _STEPS[name]

    def _used(self, column: str) -> list[int]:
        """A Boolean for each value of a column, true if any axis takes it."""
        used: dict[int, int] = {}
        for name, axis in self.axes.items():
            values = getattr(axis, column)
            for value in np.unique(values).tolist():
                if value not in used:
                    used[value] = self.program.integer(0, 1)
                self.program.at_most_one([~used[value], *self.chosen[name][values == value].tolist()])
        return list(used.values())

    def _carry(self) -> None:
        """What the gears further out add stays within the chosen candidate's limit.

        Rounding never excludes a solution.
        """
        for name, axis in self.axes.items():
            for column, limits in enumerate(axis.limits.T):
                loads = {other: rates[column] * self.axes[other].mass_kg for other, rates in axis.rates.items()}
                most = sum(load.max() for load in loads.values())
                if most <= limits.min():
                    continue
                scale = _LIMIT_SCALE / most
                variables = np.concatenate([self.chosen[other] for other in (*loads, name)])
                weights = [
                    *(np.floor(load * scale) for load in loads.values()),
                    -np.ceil(np.minimum(limits, most) * scale) - 1,
                ]
                self.program.linear(variables.tolist(), np.concatenate(weights).astype(np.int64).tolist(), high=0)

    def _ban_overloads(self) -> None:
        """A row that fails under some masses needs at least one of them to be lighter."""
        for name, axis in self.axes.items():
            for masses_kg, fails in axis.overloads:
                if all(other in self.axes or not mass_kg for other, mass_kg in masses_kg.items()):
                    lighter = [self.chosen[other][self.axes[other].mass_kg < masses_kg[other]] for other in axis.rates]
                    self.program.any_true(np.concatenate([self.chosen[name][~fails], *lighter]).tolist())

    def _price_breaks(self) -> None:
        total = sum(axis.copies for axis in self.axes.values())
        tiers: dict[int, dict[tuple[int, int], list[tuple[int, int]]]] = defaultdict(lambda: defaultdict(list))
        for name, axis in self.axes.items():
            for row in np.flatnonzero((axis.least_quantity > 1) | (axis.most_quantity < total)).tolist():
                span = int(axis.least_quantity[row]), int(axis.most_quantity[row])
                tiers[int(axis.gear[row])][span].append((int(self.chosen[name][row]), axis.copies))
        for spans in tiers.values():
            reached = self.program.booleans(len(spans))
            self.program.at_most_one(reached)
            for flag, ((least, most), members) in zip(reached, spans.items(), strict=True):
                variables, counts = map(list, zip(*members, strict=True))
                self.program.linear([*variables, flag], [*counts, -least], low=0)
                self.program.linear([*variables, flag], [*counts, -most], high=0)
                self.program.none_true(np.array(variables), [~flag])

    def forbid(self, rows: dict[str, int]) -> None:
        self.program.any_true([~int(self.chosen[name][row]) for name, row in rows.items()])

    def hold(self, objective: str, rows: dict[str, int]) -> None:
        """From now on, accept nothing worse than these rows."""
        weights, picked = self._total(objective)[0], [int(self.chosen[name][row]) for name, row in rows.items()]
        self.program.linear(self.variables, weights, high=sum(weights[variable] for variable in picked))
        self.program.hint(picked)

    def solve(self, objective: str | None, *, plainest: bool = False) -> Found | None:
        """The best rows by mass, cost or distinct gears, or any. With `plainest`, special options break ties."""
        variables, step = self.variables, 1.0
        if objective == "distinct":
            variables, weights = self.distinct, [1] * len(self.distinct)
        elif objective:
            weights, step = self._total(objective)
            if plainest:
                preferences = np.concatenate([axis.preference for axis in self.axes.values()]).astype(np.int64)
                weights = (np.array(weights) * (len(self.axes) * int(preferences.max()) + 1) + preferences).tolist()
        if objective:
            self.program.minimise(variables, weights)
        outcome = self.program.solve_long(self.clock, **_SETTINGS)
        if outcome.status == "infeasible":
            return None
        values = np.array(outcome.values)
        rows = {name: int(values[row].argmax()) for name, row in self.chosen.items()}
        return Found(rows, outcome.status == "optimal", round(outcome.response.best_objective_bound) * step)
