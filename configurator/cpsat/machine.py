"""A whole machine in CP-SAT: its axes' choices, linear limits on what each carries, and the limits that they share."""

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from configurator.constants import TOLERANCE, Floats, Indices
from configurator.cpsat.program import Program, Sum, added

STEPS = {"mass": 1e-6, "cost": 1e-4}  # the finest difference that counts, in kg and in money
# The weights of a total add up to no more, which leaves room for tie-breaks within CP-SAT's 64 bits.
MOST_WEIGHT = 2**46
LIMIT_STEPS = 2**20
_MOST_PREFERENCE = 30


class AxisTerms(NamedTuple):
    """An axis in terms of the program's variables."""

    copies: int
    totals: dict[str, Sum]  # mass, cost and preference
    takes: dict[
        str, tuple[Indices, Indices]
    ]  # for gear, vendor and lubricant: variables, and the value that each means
    tiers: list[tuple[int, int, int, int]]  # a variable, its gear, and how few and how many its price holds for
    rates: dict[str, Floats]  # what a kilogram at another axis adds to each carried sum
    limits: list[tuple[int, float, Sum]]  # a carried sum, the most that it can be, and what the choices allow of it


def whole(total: Sum, finest: float) -> tuple[list[int], float]:
    """Whole-number weights, and what one of them is worth. Amounts too large for the finest step get a coarser one."""
    step = max(finest, float(np.abs(total.weights).sum()) / MOST_WEIGHT)
    weights = np.rint(total.weights / step).astype(np.int64)
    common = int(np.gcd.reduce(weights, initial=0)) or 1
    return (weights // common).tolist(), common * step


class MachineModel:
    def __init__(
        self,
        program: Program,
        axes: dict[str, AxisTerms],
        shared: Mapping[str, Any],
        steps: Mapping[str, float] = STEPS,
    ) -> None:
        self.program, self.axes, self.steps = program, axes, steps
        self._carry()
        self._price_breaks()
        self.distinct = self._used("gear") if shared["max_distinct_gears"] else []
        if self.distinct:
            program.linear(
                self.distinct,
                [1] * len(self.distinct),
                high=shared["max_distinct_gears"],
                name="shared.max_distinct_gears",
            )
        for column in ("vendor", "lubricant"):
            if shared[f"same_{column}"]:
                program.exactly_one(self._used(column), f"shared.same_{column}")
        for name in ("mass", "cost"):
            if limit := shared[f"max_{name}"]:
                variables, weights, step = self._total(name)
                # Rounding may add half a step for each axis. The recheck catches what that much slack lets through.
                slack = 0 if np.allclose(np.array(weights) * step, self._sum(name).weights, 1e-12, 0) else len(axes)
                program.linear(
                    variables,
                    weights,
                    high=min(math.floor(limit * TOLERANCE / step) + slack, 2**61),
                    name=f"shared.max_{name}",
                )

    def _sum(self, name: str) -> Sum:
        return added(axis.totals[name].times(axis.copies) for axis in self.axes.values())

    def _total(self, name: str) -> tuple[list[int], list[int], float]:
        return (total := self._sum(name)).variables.tolist(), *whole(total, self.steps[name])

    def _used(self, column: str) -> list[int]:
        """A Boolean for each value of a column, true if any axis takes it."""
        takers: dict[int, list[list[int]]] = defaultdict(list)
        for axis in self.axes.values():
            own: dict[int, list[int]] = defaultdict(list)
            for variable, value in zip(*(part.tolist() for part in axis.takes[column]), strict=True):
                own[value].append(variable)
            for value, variables in own.items():
                takers[value].append(variables)
        used = self.program.booleans(f"{column} number {value} is used" for value in takers)
        for flag, lists in zip(used, takers.values(), strict=True):
            for variables in lists:
                self.program.at_most_one([~flag, *variables], f"{column} in use")
        return used

    def _carry(self) -> None:
        """What the gears further out add stays within what the choices allow. Rounding never excludes a solution."""
        for name, axis in self.axes.items():
            for index, most, limit in axis.limits:
                load = added(self.axes[other].totals["mass"].times(rates[index]) for other, rates in axis.rates.items())
                variables, weights = added([load, limit.times(-1)]).times(LIMIT_STEPS / most)
                self.program.linear(
                    variables.tolist(),
                    np.floor(weights + 1e-6).astype(np.int64).tolist(),
                    high=1,
                    name=f"{name}: carried load",
                )

    def _price_breaks(self) -> None:
        tiers: dict[int, dict[tuple[int, int], list[tuple[int, int]]]] = defaultdict(lambda: defaultdict(list))
        for axis in self.axes.values():
            for variable, gear, least, most in axis.tiers:
                tiers[gear][least, most].append((variable, axis.copies))
        for gear, spans in tiers.items():
            reached = self.program.booleans(
                f"{least} to {most} of gear number {gear} are bought" for least, most in spans
            )
            self.program.at_most_one(reached, "price break")
            for flag, ((least, most), members) in zip(reached, spans.items(), strict=True):
                variables, counts = map(list, zip(*members, strict=True))
                self.program.linear([*variables, flag], [*counts, -least], low=0, name="price break")
                self.program.linear([*variables, flag], [*counts, -most], high=0, name="price break")
                self.program.none_true(np.array(variables), [~flag], "price break")

    def aim_at(self, program: Program, objective: str, *, plainest: bool = False) -> None:
        """At the least mass, cost or number of distinct gears. With `plainest`, special options break ties."""
        variables, weights, step = (
            (self.distinct, [1] * len(self.distinct), 1.0) if objective == "distinct" else self._total(objective)
        )
        if plainest:
            preferences = added(axis.totals["preference"] for axis in self.axes.values())
            above = len(self.axes) * _MOST_PREFERENCE + 1
            variables, step = variables + preferences.variables.tolist(), step / above
            weights = [weight * above for weight in weights] + preferences.weights.astype(np.int64).tolist()
        program.minimise(variables, weights, step)
