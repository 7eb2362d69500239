"""One axis in CP-SAT: its choices, and a literal for each named constraint."""

from collections.abc import Collection, Mapping, Sequence
from functools import cached_property

import numpy as np

from configurator.catalogue.grid import Pick, Space
from configurator.solver.cpsat import native
from configurator.solver.cpsat.choices import ChoiceVariables
from configurator.solver.cpsat.clock import Clock
from configurator.solver.cpsat.program import QUICK, Program
from configurator.solver.problem import Problem
from configurator.solver.ranking import Ranking
from configurator.solver.tables import ClassTable

_ONE_BY_ONE = 6  # more gears than this are quicker to enumerate
_FIRST_LOOK = 64  # gears in the first search order; loading an order of them all takes a third of a solve
Constraints = Mapping[str, Sequence[ClassTable]]


def constraints_of(problem: Problem) -> dict[str, list[ClassTable]]:
    return {name: [verdict.ok for verdict in verdicts] for name, verdicts in problem.constraints.items()}


def _catalogue(space: Space) -> tuple[ChoiceVariables, Program, Program]:
    """The part of the model that no scenario changes: its variables, and apart from them the options on offer."""
    variables, options = Program(), Program()
    choices = ChoiceVariables(variables, space)
    choices.post_options(options)
    return choices, variables, options


class AxisModel:
    """The CP-SAT model of one axis, and the searches that are run on it."""

    def __init__(
        self, space: Space, constraints: Constraints, clock: Clock, into: Program | None = None, prefix: str = ""
    ) -> None:
        """It has a program of its own, or is built `into` a larger one."""
        self.space, self.clock, self._prefix = space, clock, prefix
        telling = {name: [table for table in tables if table.bans_any()] for name, tables in constraints.items()}
        self._telling = {name: tables for name, tables in telling.items() if tables or into}
        if into:
            self.choices = ChoiceVariables(into, space, prefix)
            self.choices.post_options(into)
            self.literals = self._post(into)
            self.program = into
        else:
            self.choices, self._variables, self._options = space.cached("model", lambda: _catalogue(space))
            self.literals = {name: index for index, name in enumerate(self._telling, self._variables.variable_count)}

    def _post(self, program: Program) -> dict[str, int]:
        literals = {name: program.integer(1, 1, f"{self._prefix}holds: {name}") for name in self._telling}
        # CP-SAT loads constraints in order and skips what is already decided, so those on the gear alone go first.
        posts = [(table, name) for name, tables in self._telling.items() for table in tables]
        for table, name in sorted(posts, key=lambda post: post[0].classes.of_cell.size):
            self.choices.post(program, table, [literals[name]], name)
        return literals

    @cached_property
    def program(self) -> Program:
        program = Program(self._variables)
        self._post(program)
        program.include(self._options)
        return program

    def feasible(self, on: Collection[str]) -> bool:
        for name, literal in self.literals.items():
            self.program.fix(literal, int(name in on))
        return self.program.solve(self.clock, QUICK).status != "infeasible"

    def _tied_to(self, ranking: Ranking) -> Program:
        """The model with each gear tied to its best options and motor, since no others can be optimal."""
        program = Program(self.program)
        choices = self.choices
        gears = choices.gears[ranking.gears]
        columns = self.space.options_of_row.take(ranking.picks.rows, axis=0).T
        for values, chosen in zip(
            [*choices.options, choices.motors.tolist()], [*columns, ranking.picks.motors], strict=True
        ):
            if len(values) > 1:
                takers = np.bincount(chosen, minlength=len(values))
                program.none_true(np.array(values)[takers == 0], [])
                # The usual value follows once the others are settled, which saves the longest list.
                takers[takers.argmax()] = 0
                for value in takers.nonzero()[0].tolist():
                    program.exactly_one([~values[value], *gears[chosen == value].tolist()])
        return program

    def best(
        self, ranking: Ranking, count: int | None, found: list[Pick], only_ranked: bool = False, grouped: bool = False
    ) -> None:
        """Add the best `count` gears to `found`, with their best options. What is there at a time limit is proven.

        If `grouped`, no two are of one series and size.
        """
        program = self._tied_to(ranking)
        gears = self.choices.gears
        ranks = np.full(len(gears), len(gears))
        ranks[ranking.gears] = np.arange(len(ranking.gears))
        if only_ranked:
            program.none_true(gears[ranks == len(gears)], [])
        if not (self.space.motors or grouped) and (count is None or count > _ONE_BY_ONE):
            every = {
                "enumerate_all_solutions": True,
                "fill_additional_solutions_in_response": True,
                "solution_pool_size": len(gears),
            }
            picks = set(map(self.choices.pick, program.solve(self.clock, QUICK | every).every_solution()))
            found += sorted(picks, key=lambda pick: ranks[pick.gear])[:count]
            return
        # The search gives up a gear only once it is proven not to fit, so the first that it finds is the best.
        wanted = len(found) + (count or len(gears))
        ordered = _FIRST_LOOK
        while len(found) < wanted:
            in_order = native.decide_in_order(program.proto, gears[ranking.gears[:ordered]].tolist())
            outcome = program.solve(self.clock, QUICK | in_order)
            if outcome.status == "infeasible":
                return
            pick = self.choices.pick(outcome.response.solution)
            if ranks[pick.gear] >= ordered and ordered < len(ranking.gears):
                ordered = len(ranking.gears)
                continue
            found.append(pick)
            program.none_true(gears[self.space.siblings(pick.gear) if grouped else [pick.gear]], [])

    def fewest_changes(
        self, lifts: Sequence[Collection[str]], not_all: list[list[int]], not_just: list[list[int]]
    ) -> list[int] | None:
        """The fewest of some changes that leave a configuration, each change lifting the constraints that it names.

        No answer has all the changes of an entry of `not_all`, or exactly those of an entry of `not_just`.
        """
        program = Program(self.program)
        changes = program.booleans([""] * len(lifts))
        for name, literal in self.literals.items():
            program.bound(literal, 0, 1)
            program.any_true(
                [literal, *(change for change, names in zip(changes, lifts, strict=True) if name in names)]
            )
        for entry in not_all:
            program.any_true([~changes[index] for index in entry])
        for entry in not_just:
            program.any_true([~change if index in entry else change for index, change in enumerate(changes)])
        program.minimise(changes, [1] * len(changes))
        outcome = program.solve(self.clock, QUICK)
        if outcome.status == "infeasible":
            return None
        return [index for index, value in enumerate(outcome.values[len(outcome.values) - len(changes) :]) if value]
