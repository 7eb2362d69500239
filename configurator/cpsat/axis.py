"""One axis in CP-SAT: a Boolean for each gear and each option value, and a literal for each named constraint.

A verdict is posted as: literal and options => none of the gears that fail with them.
"""

import itertools
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from configurator.cpsat.clock import Clock
from configurator.cpsat.program import Program
from configurator.sizing.declared import offered, option_tables
from configurator.sizing.ranking import Ranking
from configurator.sizing.space import Array, Pick, Space, on_grid

_ONE_BY_ONE = 6  # more gears than this are quicker to enumerate


class _Catalogue(NamedTuple):
    """The part of the model that no scenario changes. Gear g is variable g."""

    variables: Program
    option_tables: Program  # constraints only
    options: list[list[int]]  # for each axis, a variable for each value


def _catalogue(space: Space) -> _Catalogue:
    def build() -> _Catalogue:
        variables, tables = Program(), Program()
        gears, *options = (variables.booleans(length) for length in (space.shape[-1], *space.shape[:-1]))
        for values in (gears, *options):
            tables.exactly_one(values)
        # Gears that take the same options form a family with a variable of its own, which makes the tables small.
        oks = [on_grid(ok) for _, ok in option_tables(space)]
        rows = [ok.reshape(-1, len(gears)) for ok in oks]
        _, examples, family_of = np.unique(np.vstack(rows), axis=1, return_index=True, return_inverse=True)
        families = np.array(variables.booleans(len(examples)))
        tables.exactly_one(families.tolist())
        for family, variable in enumerate(families.tolist()):
            tables.none_true(np.flatnonzero(family_of == family), [~variable])
        for ok, table in zip(oks, rows, strict=True):
            for combination, row in zip(_combinations(options, ok.shape), table[:, examples], strict=True):
                if not row.all():
                    tables.none_true(families[~row], combination)
        return _Catalogue(variables, tables, options)

    return space.cached("model", build)


def _combinations(options: list[list[int]], shape: tuple[int, ...]) -> list[tuple[int, ...]]:
    """The option variables of each row of an array of this shape."""
    return list(itertools.product(*(values for values, length in zip(options, shape, strict=False) if length > 1)))


class AxisModel:
    def __init__(self, space: Space, constraints: Mapping[str, Array], clock: Clock) -> None:
        self.space, self.clock = space, clock
        catalogue = _catalogue(space)
        self.program, self.options = Program(catalogue.variables), catalogue.options
        self.literals: dict[str, int] = {}  # of the constraints that rule anything out
        # CP-SAT loads constraints in order and skips what is already decided, so those on the gear alone go first.
        for name, ok in sorted(constraints.items(), key=lambda item: item[1].ndim):
            if not ok.all():
                self._post(name, ok)
        self.literals = {name: self.literals[name] for name in constraints if name in self.literals}
        self.program.include(catalogue.option_tables)

    def _post(self, name: str, ok: Array) -> None:
        space, shape = self.space, on_grid(ok).shape[:-1]

        def layout() -> tuple[Array, list[tuple[int, ...]]]:
            others = tuple(axis for axis, length in enumerate(shape) if length == 1)
            return offered(space).any(axis=others).reshape(-1, len(space.gears)), _combinations(self.options, shape)

        # Only combinations of options that a gear is offered with need a ban.
        orderable, combinations = space.cached(("layout", shape), layout)
        if not (banned := orderable & ~ok.reshape(len(combinations), -1)).any():
            return
        literal = self.literals[name] = self.program.integer(1, 1)
        if len(combinations) > 1:
            # A gear that fails with every option is banned once, and not once for each.
            always = (banned == orderable).all(axis=0)
            self.program.none_true(always.nonzero()[0], [literal])
            banned &= ~always
        for row in banned.any(axis=1).nonzero()[0].tolist():
            self.program.none_true(banned[row].nonzero()[0], [literal, *combinations[row]])

    def switch(self, on: Collection[str]) -> None:
        for name, literal in self.literals.items():
            self.program.fix(literal, int(name in on))

    def feasible(self, on: Collection[str]) -> bool:
        self.switch(on)
        return self.program.solve(self.clock).status != "infeasible"

    def _tied_to(self, ranking: Ranking) -> Program:
        """The model with each gear tied to its best options, since no others can be optimal."""
        program = Program(self.program)
        for values, chosen in zip(self.options, ranking.options.T, strict=True):
            takers = np.bincount(chosen, minlength=len(values)).tolist()
            usual = takers.index(max(takers))  # follows once the others are settled, which saves the longest lists
            for value, variable in enumerate(values):
                if value != usual and takers[value]:
                    gears = ranking.gears[chosen == value]
                    program.none_true(gears, [~variable])
                    program.any_true([~variable, *gears.tolist()])
                elif value != usual:
                    program.fix(variable, 0)
        return program

    def best(self, ranking: Ranking, count: int | None, found: list[Pick]) -> None:
        """Add the best `count` gears to `found`, each with its best options.

        What is there at a time limit is proven.
        """
        program = self._tied_to(ranking)
        gear_count = self.space.shape[-1]
        ranks = np.full(gear_count, gear_count)
        ranks[ranking.gears] = np.arange(len(ranking.gears))
        if count is None or count > _ONE_BY_ONE:
            outcome = program.solve(
                self.clock,
                enumerate_all_solutions=True,
                fill_additional_solutions_in_response=True,
                solution_pool_size=gear_count,
            )
            picks = {self._pick(list(solution.values)) for solution in outcome.response.additional_solutions}
            found += sorted(picks, key=lambda pick: ranks[pick.gear])[:count]
            return
        program.minimise(list(range(gear_count)), ranks.tolist())
        for _ in range(count):
            if (outcome := program.solve(self.clock)).status == "infeasible":
                return
            found.append(self._pick(outcome.values))
            program.fix(found[-1].gear, 0)

    def fewest_changes(
        self, lifts: Sequence[Collection[str]], not_all: list[list[int]], not_just: list[list[int]]
    ) -> list[int] | None:
        """The fewest of some changes that leave a configuration, each change lifting the constraints that it names.

        No answer has all the changes of an entry of `not_all`, or exactly those of an entry of `not_just`.
        """
        program = Program(self.program)
        changes = program.booleans(len(lifts))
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
        if (outcome := program.solve(self.clock)).status == "infeasible":
            return None
        return [index for index, value in enumerate(outcome.values[len(outcome.values) - len(changes) :]) if value]

    def _pick(self, values: list[int]) -> Pick:
        return Pick._make([*(values.index(1, axis[0]) - axis[0] for axis in self.options), values.index(1)])
