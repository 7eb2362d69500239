"""Asking CP-SAT for the best gears of a problem."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from configurator.catalogue import facts
from configurator.catalogue.grid import Pick
from configurator.formulas.nodes import ALWAYS, Test
from configurator.results.axis import HousedUnit, NearMiss
from configurator.results.describe.grounds import Grounds
from configurator.solver.brief import brief, confirmed
from configurator.solver.cpsat.axis import AxisModel, constraints_of
from configurator.solver.cpsat.clock import Clock
from configurator.solver.problem import Problem
from configurator.solver.ranking import (
    Ranking,
    candidates,
    key_at,
    key_of,
    options_passing,
    rank,
    ranking_of,
    tie_order,
)
from configurator.solver.tables import ClassTable, Picks, rows_passing

_NEAR_MISSES = 3
_HOUSED = ~facts.component


class Search:
    def __init__(self, problem: Problem, clock: Clock, objectives: Sequence[str] = ()) -> None:
        self.problem, self.clock, self.objectives = problem, clock, objectives or problem.scenario.objective

    @cached_property
    def model(self) -> AxisModel:
        return AxisModel(self.problem.space, constraints_of(self.problem), self.clock)

    @cached_property
    def ranking(self) -> Ranking:
        problem = self.problem
        return ranking_of(problem, options_passing(problem), self.objectives, problem.tables())

    def first(self) -> Pick | None:
        found: list[Pick] = []
        self.model.best(self.ranking, 1, found)
        return found[0] if found else None

    @cached_property
    def _passing(self) -> Picks:
        """The ranked gears that pass, read from the verdicts for ties and remarks beside an answer."""
        picks = self.ranking.picks
        return picks.only(np.logical_and.reduce([table.at(picks) for table in self.problem.tables()]))

    def first_passing(self, among: Test = ALWAYS) -> Pick | None:
        space = self.problem.space
        rows, motors = self._passing.only(space.of_rows(among)[self._passing.rows])
        return space.pick(rows[0], motors[0]) if len(rows) else None

    def variants(self, answer: Pick) -> list[str]:
        """The codes of the other gears of its series and size that fit, best first."""
        space, passing = self.problem.space, self._passing
        gears = space.gear_of_row[passing.rows]
        others = passing.only(np.isin(gears, space.siblings(answer.gear)) & (gears != answer.gear))
        picks = [space.pick(row, motor) for row, motor in zip(*others, strict=True)]
        return [brief(self.problem, confirmed(self.problem, pick).scope.pick).code for pick in picks]

    def housed_unit(self) -> HousedUnit | None:
        """The best gear that is no component set."""
        short = brief(self.problem, pick) if (pick := self.first_passing(_HOUSED)) else None
        return HousedUnit(code=short.code, mass_kg=short.mass_kg) if short else None

    def near_misses(self, answer: Pick | None) -> list[NearMiss]:
        """Gears that beat the answer on the first objective and fail nothing, but lack a figure."""
        problem, space, objectives = self.problem, self.problem.space, self.objectives
        if not any(v.excludes_for_want_of_evidence() for v in problem.verdicts):
            return []
        tables, names = (
            [ClassTable(v.fails.classes, ~v.fails.values) for v in problem.verdicts],
            tie_order(space, objectives),
        )
        picks = candidates(problem, rows_passing(space, tables), names, tables)
        if answer:
            picks = picks.only(key_of(problem, names[0], picks) < key_at(problem, names[0], answer))
        if not len(picks.rows):
            return []
        doubts = np.sum([~table.at(picks) for table in problem.tables()], axis=0)
        lead, *ties = (key_of(problem, name, picks) for name in names)
        found = []
        for row, motor in zip(*rank(space, picks, [lead, doubts, *ties]).picks.only(np.s_[:_NEAR_MISSES]), strict=True):
            rechecked = problem.recheck(pick := space.pick(row, motor))
            with np.errstate(all="ignore"):
                grounds = [Grounds(rechecked.scope, rule.holds, rule.applies) for rule in rechecked.against]
            short, wanted = (
                brief(problem, pick),
                dict.fromkeys(name for ground in grounds for name in ground.to_ask_for()),
            )
            found.append(NearMiss(code=short.code, mass_kg=short.mass_kg, ask_vendor_for=list(wanted)))
        return found
