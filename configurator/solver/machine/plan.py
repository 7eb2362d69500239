"""A machine made ready for the solver."""

import contextlib
import copy
from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from functools import partial

import numpy as np

from configurator.catalogue.grid import Pick
from configurator.constants import Indices
from configurator.scenario.axis.loading import Changes
from configurator.scenario.machine.file import Machine, Shared
from configurator.solver import amounts
from configurator.solver.brief import brief
from configurator.solver.cpsat.clock import Clock
from configurator.solver.machine import pruning
from configurator.solver.machine.build import Build, Chosen
from configurator.solver.machine.candidates import Candidates, candidates_of
from configurator.solver.machine.carrying import (
    SUMS,
    Box,
    Masses,
    Rates,
    capacities,
    loaded,
    outermost_first,
    per_kilogram,
    sums_of,
    unloaded,
)
from configurator.solver.machine.findings import SearchFindings
from configurator.solver.machine.given import kept_to, readings_of, with_gears
from configurator.solver.machine.limits import is_within
from configurator.solver.machine.overloads import Overloaded, Overloads, widest_boxes
from configurator.solver.machine.posting import machine_model
from configurator.solver.machine.rounds import Round
from configurator.solver.problem import Problem
from configurator.solver.ranking import tables_below
from configurator.solver.sources import Sources
from configurator.solver.tables import ClassTable, rows_passing

PAYLOAD, SPEED = "robot.payload.mass", "robot.motion.speed_factor"


class Plan:
    def __init__(self, machine: Machine, sources: Sources, clock: Clock) -> None:
        self.machine, self.sources, self.clock = machine, sources, clock
        if machine.shared.max_cost and not sources.prices:
            raise machine.origin.error(
                "a budget is in a price list's currency. Give one with --prices.", "shared.max_cost"
            )
        self.given = readings_of(machine, sources)
        for name in (name for name, reading in self.given.items() if not reading.gear.rated):
            problem = f"{self.given[name].gear.code} has no published ratings, so only check takes it. Name another."
            raise machine.origin.error(problem, f"axes.{name}.gear")
        self.problems = {
            name: kept_to(self.given[name], axis, sources) if name in self.given else unloaded(axis, sources)
            for name, axis in machine.axes.items()
        }
        self.gears = sources.catalogue.rated
        self.vendors: Indices = np.unique([gear.series.vendor for gear in self.gears], return_inverse=True)[1]
        prices, self.count = sources.prices, sum(axis.link.count for axis in machine.axes.values())
        self.breaks = [
            [start for start in prices.breaks(gear) if start <= self.count] if prices else [1] for gear in self.gears
        ]
        self.quantities = sorted({start for starts in self.breaks for start in starts})
        self.overloads = Overloads()
        self._tables: dict[tuple[object, ...], Candidates] = {}
        self._loaded: dict[tuple[object, ...], Problem] = {}
        self._most_kg: dict[Problem, float] = {}

    def with_axes(self, changes: dict[str, Changes]) -> "Plan":
        """Each axis's changes are keys of its scenario, or `gear` dropped."""
        other = copy.copy(self)
        other.problems = dict(self.problems)
        for name, own in changes.items():
            problem = unloaded(self.machine.axes[name], self.sources) if "gear" in own else self.problems[name]
            rest = {key: value for key, value in own.items() if key != "gear"}
            other.problems[name] = problem.changed(rest) if rest else problem
        other._tables, other._loaded = dict(self._tables), dict(self._loaded)
        if self.machine.robot:  # an open box was shown to fail only up to the heaviest drives allowed at the time
            other.overloads, other._tables = Overloads(), {}
        return other

    def with_robot(self, changes: Changes) -> "Plan":
        """The machine as its file has it, with these changes to the robot and with the same gears given."""
        codes = {name: axis.link.gear for name, axis in self.machine.axes.items() if axis.link.gear}
        machine = replace(self.machine.changed(changes), objective=self.machine.objective)
        return Plan(with_gears(machine, codes), self.sources, self.clock)

    def rates(self, name: str) -> Rates:
        return per_kilogram(self.machine.axes[name], self.problems[name].case)

    def loaded(self, name: str, masses_kg: Masses, up_to: Masses | None = None) -> Problem:
        axis = self.machine.axes[name]
        up_to = up_to if axis.loads else None  # elsewhere more mass never helps
        key = (self.problems[name], *(own.get(other, 0) for own in (masses_kg, up_to or {}) for other in axis.radii_mm))
        if key not in self._loaded:
            self._loaded[key] = loaded(axis, self.problems[name], masses_kg, up_to)
        return self._loaded[key]

    def least_in(self, name: str, box: Box) -> Problem:
        """What fails in this problem fails throughout the box."""
        return self.loaded(name, box.low, {other: box.high.get(other, self._heaviest(other)) for other in box.low})

    def _heaviest(self, name: str) -> float:
        """No drive of this axis weighs more."""
        problem = self.problems[name]
        if problem not in self._most_kg:
            space = problem.space
            allowed = rows_passing(
                space, (problem.verdict(rule).ok for rule in problem.rules if rule.choice or rule.id == "mass")
            )
            self._most_kg[problem] = amounts.range_kg(space, allowed)[1]
        return self._most_kg[problem]

    def outermost_first(self, names: Collection[str]) -> list[str]:
        return outermost_first(self.machine, names)

    def is_priced(self, shared: Shared, objective: str | None) -> bool:
        """Whether a gear without a price is left out."""
        return bool(self.sources.prices and (shared.max_cost or "cost" in (objective, self.machine.objective)))

    def tiers(self, gear: int) -> list[tuple[int, int]]:
        """How few and how many of a gear each of its prices holds for."""
        starts = self.breaks[gear]
        return list(zip(starts, [*(start - 1 for start in starts[1:]), self.count], strict=True))

    def _candidates(self, shared: Shared, names: Collection[str], priced: bool) -> dict[str, Candidates] | None:
        """Each axis starts out carrying the lightest that the axes further out can have."""
        tables, lightest, heaviest = {}, Masses(), Masses()
        for name in self.outermost_first(names):
            self.clock.remaining_s()
            carried_kg = {other: lightest[other] for other in self.machine.axes[name].radii_mm if other in lightest}
            problem, tried = self.least_in(name, Box(carried_kg, {})), self.overloads.boxes(self.problems[name])
            most, ceilings = sums_of(self.rates(name), heaviest), self.overloads.ceilings(name, self.problems.values())
            tangents = self.overloads.tangents(self.problems[name], names)
            key = (problem, most.tobytes(), len(tried), *map(id, tangents), *ceilings, shared.same_lubricant)
            if key not in self._tables:
                flaws = [[ClassTable(t.classes, ~t.values) for t in self.least_in(name, box).tables()] for box in tried]
                flaws += [tables_below(problem, "mass", most_kg, np.less_equal) for most_kg in ceilings]
                limits = capacities(problem, self.rates(name), most)
                limits += enumerate((tangent.capacity for tangent in tangents), len(SUMS))
                self._tables[key] = candidates_of(problem, limits, flaws, self.quantities, shared.same_lubricant)
            table = self._tables[key]
            tables[name] = table = table.only(~np.isnan(np.fmin.reduce(table.costs, axis=1))) if priced else table
            if not len(table):
                return None
            lightest[name], heaviest[name] = table.mass_kg.min(), table.mass_kg.max()
        return {name: tables[name] for name in names}

    def _pruned(self, tables: dict[str, Candidates], shared: Shared) -> dict[str, Candidates]:
        kinds = {
            name: table.lubricant * shared.same_lubricant * len(self.gears)
            + self.vendors[table.gear] * shared.same_vendor
            for name, table in tables.items()
        }
        tangents = (tangent for name in tables for tangent in self.overloads.tangents(self.problems[name], tables))
        for name in {other for tangent in tangents for other, rate in tangent.per_kg.items() if rate < 0}:
            # A lighter gear cannot stand in for a counterweight.
            kinds[name] = np.unique([kinds[name], tables[name].mass], axis=1, return_inverse=True)[1].ravel()
        if not shared.max_distinct_gears and len(self.quantities) == 1:
            return {name: pruning.without_dominated_rows(table, kinds[name]) for name, table in tables.items()}
        costs = [np.fmin(table.costs, np.inf) for table in tables.values()]
        if any((cost[:, 1:] > cost[:, :-1]).any() for cost in costs):
            return tables  # where buying more costs more, moving axes to one gear may not pay
        return pruning.without_dominated_gears(tables, kinds, len(self.gears))

    def solve(
        self,
        shared: Shared,
        objective: str | None,
        names: Collection[str] | None = None,
        *,
        ties: bool = False,
        findings: SearchFindings | None = None,
    ) -> Build | None:
        """The best machine of these axes by mass, cost or distinct gears, or any.

        Raises OutOfTime if none was found in time. What a search by mass or cost shows on its way goes to `findings`.
        """
        names, priced = list(self.machine.axes if names is None else names), self.is_priced(shared, objective)
        if findings is None and objective in amounts.PER_UNIT:
            findings = SearchFindings(objective)
        while tables := self._candidates(shared, names, priced):
            if findings:
                findings.raise_bound(self._least(tables, findings.objective))
            # What was pruned may be needed once an axis is found overloaded, so the model is then built anew.
            with contextlib.suppress(Overloaded):
                return self._best(self._pruned(tables, shared), shared, objective, priced, ties, findings)
        return None

    def _least(self, tables: dict[str, Candidates], objective: str) -> int:
        """The mass or the cost if each axis could have its best candidate."""
        total = 0
        for name, table in tables.items():
            least = np.nanmin(table.mass if objective == "mass" else table.costs)
            total += int(least) * self.machine.axes[name].link.count
        return total

    def _best(
        self,
        tables: dict[str, Candidates],
        shared: Shared,
        objective: str | None,
        priced: bool,
        ties: bool,
        findings: SearchFindings | None,
    ) -> Build | None:
        model = machine_model(self, shared, tables, priced)

        def read(values: Indices) -> tuple[dict[str, Pick], list[int]]:
            places = {name: int(values[axis.totals["mass"].variables].argmax()) for name, axis in model.axes.items()}
            picks = {
                name: self.problems[name].space.pick(tables[name].rows[at], tables[name].motors[at])
                for name, at in places.items()
            }
            return picks, [int(model.axes[name].totals["mass"].variables[at]) for name, at in places.items()]

        if objective:
            model.aim_at(model.program, objective)
        this_round = Round(self, model, model.program, shared, read, findings, tangents=True)
        return this_round.settle(objective if ties else None)

    def note_overload(self, name: str, build: Build, tangents: bool) -> None:
        """As boxes of masses, unless the caller can post `tangents`."""
        axis, problem, chosen = self.machine.axes[name], self.problems[name], build.axes[name]
        masses_kg = {other: build.masses_kg[other] for other in axis.radii_mm if other in build.axes}
        boxes = [Box(masses_kg, {})]
        if axis.loads:
            # A list of motors is thinned in a way that only boxes provide for.
            tangents = tangents and not any(self.problems[other].space.motors for other in (name, *masses_kg))
            if tangents and self.overloads.add_tangent(problem, partial(loaded, axis, problem), masses_kg, chosen):
                return
            boxes = widest_boxes(masses_kg, lambda box: self.least_in(name, box).recheck(chosen.pick).against)
        if boxes[0] in (tried := self.overloads.boxes(problem)):
            raise RuntimeError(f"The axis {name} fails on the recheck. Please report this.")
        tried += boxes

    def build(self, picks: dict[str, Pick], proven: bool = True) -> Build:
        masses_kg = {name: amounts.drive_kg(self.problems[name].space, pick) for name, pick in picks.items()}
        quantities: Counter[int] = Counter()
        for name, pick in picks.items():
            quantities[pick.gear] += self.machine.axes[name].link.count
        axes = {}
        for name, pick in picks.items():
            problem, quantity = self.loaded(name, masses_kg), quantities[pick.gear]
            copies, short = self.machine.axes[name].link.count, brief(problem, pick, quantity)
            axes[name] = Chosen(problem, problem.recheck(pick), copies, quantity, short)
        return Build(axes, masses_kg, proven)

    def is_like(self, build: Build) -> bool:
        """Whether the picks of another plan's machine mean the same here."""
        return {name: chosen.problem.space for name, chosen in build.axes.items()} == {
            name: problem.space for name, problem in self.problems.items()
        }

    def passes(self, build: Build) -> bool:
        self.clock.remaining_s()
        return not build.overloaded() and self.within(build, self.machine.shared)

    def holds(self, build: Build) -> Build | None:
        """Another plan's machine under this one's loads, if it still passes."""
        return here if self.is_like(build) and self.passes(here := self.build(build.picks)) else None

    def within(self, build: Build, shared: Shared) -> bool:
        picks = [chosen.pick for chosen in build.axes.values()]
        values = {
            "max_distinct_gears": build.distinct_gears,
            "same_vendor": len({self.vendors[pick.gear] for pick in picks}),
            "same_lubricant": len({pick.lubricant for pick in picks}),
            "max_mass": build.amount("mass"),
            "max_cost": build.amount("cost"),
        }
        return all(is_within(shared, key, value) for key, value in values.items())
