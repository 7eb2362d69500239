"""One axis as the subject of a question."""

import copy
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cached_property
from typing import Self

from configurator.catalogue.codes import ParsedCode
from configurator.catalogue.gears import Gear
from configurator.catalogue.grid import Pick
from configurator.notes.note import Note
from configurator.questions.boundary import four_digits
from configurator.questions.subject.axis_dials import dials_of
from configurator.questions.subject.axis_loads import AxisLoad, loads_of
from configurator.questions.subject.interface import ALONE, Dial, Failure, Fit, Load, Settings, Subject, file_key
from configurator.questions.subject.named_gear import with_gear_named
from configurator.results.describe.search_notes import scenario_warnings
from configurator.scenario.axis.file import Scenario
from configurator.scenario.axis.loading import Changes
from configurator.scenario.machine.file import Axis, AxisSettings, Machine, Shared
from configurator.solver.brief import brief, confirmed
from configurator.solver.cpsat.clock import Clock
from configurator.solver.problem import Problem
from configurator.solver.ranking import candidates, first_of, key_of, tables_below, tie_order
from configurator.solver.search import Search
from configurator.solver.selection import Chosen, Selection
from configurator.solver.sources import Sources
from configurator.solver.tables import ClassTable, rows_passing


class AxisSubject(Subject):
    """One axis, solved over all its configurations at once."""

    def __init__(self, problem: Problem, clock: Clock, name: str = ALONE) -> None:
        self.sources = problem.sources
        self.clock = clock
        self._problem = problem
        self._name = name
        self._written = problem.scenario
        self._given: dict[str, ParsedCode] = {}

    @classmethod
    def with_gear(cls, reading: ParsedCode, scenario: Scenario, sources: Sources) -> Self:
        """For questions about one gear, which are quick enough to need no time limit."""
        subject = cls(with_gear_named(Problem(scenario, sources, gear=reading.gear), reading), Clock())
        subject._written = scenario
        subject._given = {ALONE: reading}
        return subject

    @cached_property
    def machine(self) -> Machine:
        scenario = self._written
        axes = {self._name: Axis(scenario, AxisSettings(), radii_mm={})}
        return Machine(scenario.name, axes, Shared(), scenario.objective[0], scenario._origin, written={})

    @property
    def given(self) -> dict[str, ParsedCode]:
        return self._given

    @property
    def notes(self) -> list[Note]:
        return scenario_warnings(self._problem)

    def changed(self, changes: Changes) -> Self:
        self.clock.remaining_s()
        other = copy.copy(self)
        if changes:
            other._problem = self._problem.changed(changes)
        return other

    def with_settings(self, settings: Settings) -> Self:
        return self.changed(settings.get(self._name, {}))

    def problem(self, axis: str) -> Problem:
        return self._problem

    def as_written(self, axis: str, gear: Gear | None) -> Problem:
        return Problem(self._written, self.sources, gear=gear)

    def least_loaded(self, axis: str) -> Problem:
        return self._problem

    def best(self) -> Selection | None:
        return self.some()

    def plainest(self) -> Selection | None:
        pick = self._plainest_pick()
        return self.selection_of({self._name: pick}) if pick else None

    def _plainest_pick(self) -> Pick | None:
        problem = self._problem
        fit = self.fit(self._name)
        picks = candidates(problem, fit.rows, tie_order(problem.space, []), fit.tables)
        return first_of(problem.space, picks, [key_of(problem, name, picks) for name in ("preference", "mass")])

    def some(self, aim: str | None = None, axes: Collection[str] | None = None) -> Selection | None:
        problem = self._problem
        pick = Search(problem, self.clock, [aim] if aim in ("mass", "cost") else ()).first()
        if pick is None:
            return None
        return Selection({self._name: Chosen(problem, confirmed(problem, pick), 1, 1, brief(problem, pick))})

    def is_feasible(self) -> bool:
        return bool(self.fit(self._name))

    def fit(self, axis: str) -> Fit:
        tables = self._tables()
        return Fit(self._problem, rows_passing(self._problem.space, tables), tables)

    def _tables(self) -> list[ClassTable]:
        """What a configuration has to pass."""
        return list(self._problem.tables())

    def selection_of(self, picks: dict[str, Pick]) -> Selection:
        return Selection({self._name: Chosen.of(self._problem, picks[self._name])})

    def holds(self, selection: Selection) -> bool:
        self.clock.remaining_s()
        return self.first_failure(selection).rule is None

    def first_failure(self, selection: Selection) -> Failure:
        return self._first_failure(selection, waived=())

    def _first_failure(self, selection: Selection, waived: Collection[str]) -> Failure:
        pick = selection.axes[self._name].pick
        for verdict in self._problem.verdicts:
            if verdict.name not in waived and not verdict.ok.of(pick):
                return Failure(self._name, verdict.rule.id)
        return Failure()

    def loads(self, selection: Selection) -> Iterator[Load]:
        pick = selection.axes[self._name].pick
        for load in loads_of(self._problem, carrying=lambda problem: problem):
            yield on_trial(load, self._name, self._problem, pick, self.clock)

    def dials(self, axes: Iterable[str], limits: Iterable[str]) -> list[Dial]:
        return dials_of(self._name, self._problem)


class AxisWithGoal(AxisSubject):
    """An axis that only a gear fits which is below a bound on an objective: a lighter one than the answer, say."""

    def __init__(self, problem: Problem, clock: Clock, objective: str, bound: float) -> None:
        super().__init__(problem, clock)
        self._goal = objective, bound

    def _tables(self) -> list[ClassTable]:
        return [*self._problem.tables(), *tables_below(self._problem, *self._goal)]


class AxisOnTrial(AxisSubject):
    """An axis with its gear, under a trial value of one load."""

    def __init__(
        self, problem: Problem, clock: Clock, name: str, waived: Collection[str], suits_others: Callable[[Pick], bool]
    ) -> None:
        """The constraints that are `waived` do not count. Other options have to suit the rest of the machine."""
        super().__init__(problem, clock, name)
        self._waived = waived
        self._suits_others = suits_others

    def _tables(self) -> list[ClassTable]:
        return list(self._problem.tables(without=self._waived))

    def _plainest_pick(self) -> Pick | None:
        pick = super()._plainest_pick()
        return pick if pick and self._suits_others(pick) else None

    def first_failure(self, selection: Selection) -> Failure:
        return self._first_failure(selection, self._waived)


def on_trial(
    load: AxisLoad,
    axis: str,
    problem: Problem,
    pick: Pick,
    clock: Clock,
    suits_others: Callable[[Pick], bool] = lambda pick: True,
) -> Load:
    """One of an axis's own loads, for the gear and the options of `pick` in the problem as it stands."""
    # A rule that fails whatever this load is has nothing to say about it, unless a missing figure is the cause.
    waived = {verdict.name for verdict in problem.verdicts if not verdict.ok.of(pick)}
    if waived:
        waived &= {verdict.name for verdict in load.at(load.least).verdicts if verdict.fails.of(pick)}
    starts = [four_digits(load.now), load.least] if load.now else [load.least]
    return Load(
        name=file_key(axis, load.name),
        title=load.title,
        unit=load.unit,
        now=load.now,
        at=lambda value: AxisOnTrial(load.at(value), clock, axis, waived, suits_others),
        starts=starts,
        most=load.most,
        axis=axis,
        configured=Selection({axis: Chosen.of(problem, pick)}),
    )
