"""A thin layer over CP-SAT's model proto.

It uses OR-Tools' compiled helper and not `cp_model`, which imports pandas and wraps each literal in an object. A
literal is a variable's index, and ~index is its negation.
"""

import math
import threading
from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from configurator.cpsat.clock import Clock, OutOfTime

Status = Literal["optimal", "feasible", "infeasible"]
_BIG = 2**62
# For small models, setting up costs more than searching. Enumeration also needs one worker, or it repeats solutions.
_QUICK = {
    "num_workers": 1,
    "cp_model_presolve": False,
    "cp_model_probing_level": 0,
    "symmetry_level": 0,
    "linearization_level": 0,
    "use_sat_inprocessing": False,
}


class Outcome(NamedTuple):
    status: Status
    response: Any

    @property
    def values(self) -> list[int]:
        return list(self.response.solution)


def _helper() -> Any:
    from ortools.sat.python import cp_model_helper

    return cp_model_helper


class Program:
    def __init__(self, like: "Program | None" = None) -> None:
        self.proto = _helper().CpModelProto()
        if like:
            self.proto.copy_from(like.proto)

    def include(self, other: "Program") -> None:
        self.proto.merge_from(other.proto)

    def integer(self, low: int, high: int) -> int:
        self.proto.variables.add().domain.extend([low, high])
        return len(self.proto.variables) - 1

    def booleans(self, count: int) -> list[int]:
        return [self.integer(0, 1) for _ in range(count)]

    def bound(self, variable: int, low: int, high: int) -> None:
        domain = self.proto.variables[variable].domain
        domain[0], domain[1] = low, high

    def fix(self, variable: int, value: int) -> None:
        self.bound(variable, value, value)

    def exactly_one(self, literals: Sequence[int]) -> None:
        self.proto.constraints.add().exactly_one.literals.extend(literals)

    def at_most_one(self, literals: Sequence[int]) -> None:
        self.proto.constraints.add().at_most_one.literals.extend(literals)

    def none_true(self, variables: NDArray[np.intp], when: Sequence[int]) -> None:
        constraint = self.proto.constraints.add()
        constraint.enforcement_literal.extend(when)
        constraint.bool_and.literals.extend((~variables).tolist())

    def any_true(self, literals: Sequence[int]) -> None:
        self.proto.constraints.add().bool_or.literals.extend(literals)

    def linear(self, variables: Sequence[int], weights: Sequence[int], low: int = -_BIG, high: int = _BIG) -> None:
        """Never enforced by a literal: with large weights that can give a wrong optimum (google/or-tools 5293)."""
        linear = self.proto.constraints.add().linear
        linear.vars.extend(variables)
        linear.coeffs.extend(weights)
        linear.domain.extend([low, high])

    def minimise(self, variables: Sequence[int], weights: Sequence[int]) -> None:
        self.proto.clear_objective()
        self.proto.objective.vars.extend(variables)
        self.proto.objective.coeffs.extend(weights)

    def hint(self, true_variables: Sequence[int]) -> None:
        self.proto.clear_solution_hint()
        self.proto.solution_hint.vars.extend(true_variables)
        self.proto.solution_hint.values.extend([1] * len(true_variables))

    def solve(self, clock: Clock, **parameters: Any) -> Outcome:
        """A small model, to a proof. Raises OutOfTime otherwise."""
        outcome = _outcome(_solver(clock, _QUICK | parameters).solve(self.proto))
        if outcome.status == "feasible":
            raise OutOfTime
        return outcome

    def solve_long(self, clock: Clock, **parameters: Any) -> Outcome:
        """A model that may take a while. It runs in a thread, so that Ctrl-C reaches this one and stops it."""
        solver, responses = _solver(clock, parameters), []
        worker = threading.Thread(target=lambda: responses.append(solver.solve(self.proto)))
        worker.start()
        try:
            while worker.is_alive():
                worker.join(0.2)
        finally:
            while worker.is_alive():
                solver.stop_search()
                worker.join(0.02)
        return _outcome(responses[0])


def _solver(clock: Clock, settings: dict[str, Any]) -> Any:
    parameters = _helper().SatParameters()
    parameters.catch_sigint_signal = False  # it would take over Ctrl-C and race between threads
    if math.isfinite(left_s := clock.remaining_s()):
        parameters.max_time_in_seconds = left_s
    for name, value in settings.items():
        setattr(parameters, name, value)
    solver = _helper().SolveWrapper()
    solver.set_parameters(parameters)
    return solver


def _outcome(response: Any) -> Outcome:
    status = response.status.name.lower()
    if status == "unknown":
        raise OutOfTime
    if status == "model_invalid":
        raise RuntimeError(f"CP-SAT refused the model: {response.solution_info}")
    return Outcome(status, response)
