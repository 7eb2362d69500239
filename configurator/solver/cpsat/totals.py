"""A machine's whole mass or cost in CP-SAT, exact even where its numbers are too long for the solver."""

import math
from collections.abc import Sequence

from configurator.solver.cpsat.program import Program

# The solver's finest step, in the whole numbers of `amounts`: a milligram, and 0.0001 of money.
STEPS = {"mass": 10**6, "cost": 10**2}
# The steps of a total add up to no more, which leaves room for tie-breaks within CP-SAT's 64 bits.
MOST_WEIGHT = 2**46
_MOST_EXACT = 2**80  # beyond this, not even the rests fit into 64 bits
_UNREACHABLE = 2**61


class Total:
    """A sum of variables times whole amounts. Each amount is split into whole `steps` and a rest, like two digits.

    Most totals have no rests. The steps alone never exceed the total, so a bound on them is a bound on it.
    """

    def __init__(self, variables: list[int], amounts: list[int], finest_step: int) -> None:
        self.variables = variables
        self._grain = max(math.gcd(*amounts), sum(amounts) // _MOST_EXACT, 1)
        grains = [amount // self._grain for amount in amounts]
        self._grains_per_step = max(finest_step // self._grain, sum(grains) // MOST_WEIGHT + 1)
        self.step = self._grain * self._grains_per_step
        self.steps = [count // self._grains_per_step for count in grains]
        self._rests = [count % self._grains_per_step for count in grains]

    @property
    def has_rests(self) -> bool:
        return any(self._rests)

    def post_limit(self, program: Program, limit: int, name: str) -> None:
        most_steps, most_rest = divmod(limit // self._grain, self._grains_per_step)
        most_steps = min(most_steps, _UNREACHABLE)
        if not self.has_rests:
            program.linear(self.variables, self.steps, high=most_steps, name=name)
            return
        carry = program.integer(0, sum(self._rests) // self._grains_per_step + 1, f"{name}: steps left for the rests")
        variables = [*self.variables, carry]
        program.linear(variables, [*self.steps, 1], high=most_steps, name=name)
        program.linear(variables, [*self._rests, -self._grains_per_step], high=most_rest, name=name)

    def aim_at_rests(self, program: Program, values: Sequence[int]) -> None:
        """Given a solution with the fewest steps, aim at the exact total: a step more may be made up by the rests."""
        fewest_steps = self._sum(self.steps, values)
        extra_steps = program.integer(0, self._sum(self._rests, values) // self._grains_per_step)
        variables = [*self.variables, extra_steps]
        program.linear(variables, [*self.steps, -1], high=fewest_steps)
        program.minimise(variables, [*self._rests, self._grains_per_step])

    def at(self, values: Sequence[int]) -> int:
        """Of a solution."""
        return self._sum(self.steps, values) * self.step + self._sum(self._rests, values) * self._grain

    def _sum(self, weights: list[int], values: Sequence[int]) -> int:
        return sum(weight * values[variable] for variable, weight in zip(self.variables, weights, strict=True))
