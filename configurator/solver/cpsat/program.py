"""A thin layer over CP-SAT's model proto. A literal is a variable's index, and ~index is its negation."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np

from configurator.constants import Floats, Indices
from configurator.solver.cpsat import native
from configurator.solver.cpsat.clock import Clock, OutOfTime

Status = Literal["optimal", "feasible", "infeasible"]
_BIG = 2**62
# For small models, setting up costs more than searching. Enumeration also needs one worker, or it repeats solutions.
QUICK = {
    "num_workers": 1,
    "cp_model_presolve": False,
    "cp_model_probing_level": 0,
    "symmetry_level": 0,
    "linearization_level": 0,
    "use_sat_inprocessing": False,
}
# One worker, so that the same input gives the same answer.
THOROUGH = {"num_workers": 1, "linearization_level": 2, "symmetry_level": 0, "cp_model_probing_level": 0}


class Outcome(NamedTuple):
    """What one run of CP-SAT found."""

    status: Status
    response: Any

    @property
    def values(self) -> list[int]:
        return list(self.response.solution)

    @property
    def bound(self) -> int:
        """No solution's sum of the objective's weights is below this."""
        return int(self.response.inner_objective_lower_bound)

    def every_solution(self) -> list[list[int]]:
        solutions = self.response.additional_solutions
        return [list(solutions[index].values) for index in range(len(solutions))]


class Sum(NamedTuple):
    """A sum of variables times real weights."""

    variables: Indices
    weights: Floats

    def times(self, factor: float) -> "Sum":
        return Sum(self.variables, self.weights * factor)


def added(sums: Iterable[Sum]) -> Sum:
    parts = [Sum(np.zeros(0, np.intp), np.zeros(0)), *sums]
    return Sum(np.concatenate([part.variables for part in parts]), np.concatenate([part.weights for part in parts]))


class Program:
    """A CP-SAT model: variables, constraints and an objective."""

    def __init__(self, like: "Program | None" = None, *, named: bool = False) -> None:
        """Only a `named` program keeps the names of its variables and constraints, since they take time."""
        self.proto: Any = native.new_model()
        self.named: bool = like.named if like else named
        if like:
            self.proto.copy_from(like.proto)

    @property
    def variable_count(self) -> int:
        return len(self.proto.variables)

    def include(self, other: "Program") -> None:
        self.proto.merge_from(other.proto)

    def integer(self, low: int, high: int, name: str = "") -> int:
        variables = self.proto.variables
        variable = variables.add()
        variable.domain.extend([low, high])
        if self.named:
            variable.name = name
        return len(variables) - 1

    def booleans(self, names: Iterable[str]) -> list[int]:
        return [self.integer(0, 1, name) for name in names]

    def bound(self, variable: int, low: int, high: int) -> None:
        domain = self.proto.variables[variable].domain
        domain[0], domain[1] = low, high

    def fix(self, variable: int, value: int) -> None:
        self.bound(variable, value, value)

    def _constraint(self, name: str, when: Sequence[int] = ()) -> Any:
        constraint = self.proto.constraints.add()
        if when:
            constraint.enforcement_literal.extend(when)
        if self.named:
            constraint.name = name
        return constraint

    def exactly_one(self, literals: Sequence[int], name: str = "") -> None:
        self._constraint(name).exactly_one.literals.extend(literals)

    def at_most_one(self, literals: Sequence[int], name: str = "") -> None:
        self._constraint(name).at_most_one.literals.extend(literals)

    def none_true(self, variables: Indices, when: Sequence[int], name: str = "") -> None:
        if len(variables):
            self._constraint(name, when).bool_and.literals.extend((~variables).tolist())

    def any_true(self, literals: Sequence[int], name: str = "") -> None:
        self._constraint(name).bool_or.literals.extend(literals)

    def linear(
        self,
        variables: Sequence[int],
        weights: Sequence[int],
        low: int = -_BIG,
        high: int = _BIG,
        name: str = "",
        when: Sequence[int] = (),
    ) -> None:
        """Under `when`, keep the weights small: large ones can give a wrong optimum (google/or-tools 5293)."""
        linear = self._constraint(name, when).linear
        linear.vars.extend(variables)
        linear.coeffs.extend(weights)
        linear.domain.extend([low, high])

    def minimise(self, variables: Sequence[int], weights: Sequence[int], unit: float = 1) -> None:
        self.proto.clear_objective()
        self.proto.clear_floating_point_objective()
        self.proto.objective.vars.extend(variables)
        self.proto.objective.coeffs.extend(weights)
        self.proto.objective.scaling_factor = unit

    def hold(self, outcome: Outcome) -> None:
        """From now on, accept nothing worse by the present objective."""
        variables, weights = list(self.proto.objective.vars), list(self.proto.objective.coeffs)
        values = outcome.values
        reached = 0
        for variable, weight in zip(variables, weights, strict=True):
            reached += weight * values[variable] if variable >= 0 else -weight * values[~variable]
        self.linear(variables, weights, high=reached)

    def hint(self, values: list[int]) -> None:
        self.proto.clear_solution_hint()
        self.proto.solution_hint.vars.extend(range(len(values)))
        self.proto.solution_hint.values.extend(values)

    def solve(self, clock: Clock, settings: dict[str, Any], *, long: bool = False) -> Outcome:
        """Raises OutOfTime without an answer or, unless it is a `long` solve, without a proof."""
        left_s = clock.remaining_s()
        if math.isfinite(left_s):
            settings = settings | {"max_time_in_seconds": left_s}
        response = native.solve(self.proto, settings, interruptible=long)
        status = response.status.name.lower()
        if status == "model_invalid":
            raise InvalidModel(response.solution_info)
        if status == "unknown" or (status == "feasible" and not long):
            raise OutOfTime
        return Outcome(status, response)


class InvalidModel(RuntimeError):
    """CP-SAT refused the model."""
