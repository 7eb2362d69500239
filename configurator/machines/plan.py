"""A machine made ready for the solver, and the solver's machine checked again without it."""

import contextlib
import copy
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from configurator.axis.loading import Changes, load_scenario
from configurator.axis.machine_file import Machine, Shared
from configurator.cpsat.clock import Clock, OutOfTime
from configurator.cpsat.machine import AxisRows, Found, MachineModel
from configurator.machines import pruning
from configurator.machines.candidates import SUMS, Candidates, candidates_of, carried_by, per_kilogram
from configurator.results.solution import Brief, brief
from configurator.sizing.case import Carried
from configurator.sizing.problem import Problem
from configurator.sizing.rule import TOLERANCE
from configurator.sizing.sources import Sources
from configurator.sizing.space import Array, Pick, at


class Chosen(NamedTuple):
    problem: Problem  # with what the axis carries
    pick: Pick
    copies: int
    quantity: int  # of its gear in the whole machine
    brief: Brief


@dataclass
class Build:
    """A configuration for each axis."""

    axes: dict[str, Chosen]
    masses_kg: dict[str, float]  # 0 for an axis that is left out
    proven: bool = True
    bound: float | None = None

    def total(self, name: str) -> float | None:
        """Of mass_kg, cost or cost_index; None if an axis has none."""
        values = [getattr(chosen.brief, name) for chosen in self.axes.values()]
        counts = (chosen.copies for chosen in self.axes.values())
        return None if None in values else round(sum(v * count for v, count in zip(values, counts, strict=True)), 6)

    @property
    def distinct_gears(self) -> int:
        return len({chosen.pick.gear for chosen in self.axes.values()})


class _Overloaded(Exception):
    """An axis fails under what it really carries. What was pruned may be needed now, so the model is built anew."""


class Plan:
    def __init__(self, machine: Machine, sources: Sources, clock: Clock) -> None:
        self.machine, self.sources, self.clock = machine, sources, clock
        if machine.shared.max_cost and not sources.prices:
            raise machine.origin.error(
                "a budget is in a price list's currency. Give one with --prices.", "shared.max_cost"
            )
        self.problems = {
            name: Problem(
                load_scenario(axis.scenario, {"objective": "mass"}),
                sources,
                carried=Carried(
                    acceleration_rad_s2=axis.link.acceleration, gravity=axis.link.gravity if axis.radii_mm else "none"
                ),
            )
            for name, axis in machine.axes.items()
        }
        self.rates = {name: per_kilogram(axis, self.problems[name].case) for name, axis in machine.axes.items()}
        self.gears = sources.catalogue.rated
        self.vendors = np.unique([gear.series.vendor for gear in self.gears], return_inverse=True)[1]
        prices, total = sources.prices, sum(axis.link.count for axis in machine.axes.values())
        self.breaks = [
            [start for start in prices.breaks(gear) if start <= total] if prices else [1] for gear in self.gears
        ]
        self.quantities = sorted({start for starts in self.breaks for start in starts})
        self._tables: dict[tuple[Problem, bool], Candidates] = {}
        # For each axis, the masses further out under which a solver's answer failed the recheck.
        self._overloads: dict[Problem, list[dict[str, float]]] = {}

    def with_axes(self, changes: dict[str, Changes]) -> "Plan":
        other = copy.copy(self)
        other.problems = self.problems | {
            name: self.problems[name].changed(own) for name, own in changes.items() if own
        }
        other.rates = {name: per_kilogram(axis, other.problems[name].case) for name, axis in self.machine.axes.items()}
        return other

    def _table(self, name: str, by_lubricant: bool) -> Candidates:
        key = (self.problems[name], by_lubricant)
        if key not in self._tables:
            self.clock.remaining_s()
            heaviest = (
                rates * self.problems[other].space.fact("total_mass").max() for other, rates in self.rates[name].items()
            )
            most = sum(heaviest, np.zeros(len(SUMS)))
            self._tables[key] = candidates_of(key[0], self.rates[name], most, self.quantities, by_lubricant)
        for masses_kg in self._overloads.get(key[0], [])[self._tables[key].fails_under.shape[1] :]:
            self._tables[key] = self._tables[key].tried_with(self._loaded(name, masses_kg))
        return self._tables[key]

    def _loaded(self, name: str, masses_kg: dict[str, float]) -> Problem:
        problem = self.problems[name]
        return problem.changed({}, carried_by(problem.carried, self.rates[name], masses_kg))

    def _pruned(self, shared: Shared, names: Collection[str], priced: bool) -> dict[str, Candidates]:
        tables = {name: self._table(name, shared.same_lubricant) for name in names}
        if priced:
            tables = {name: table.only(~np.isnan(table.costs).all(axis=1)) for name, table in tables.items()}
        tables = pruning.within_reach(tables, self._rates(names))

        def kinds(table: Candidates) -> Array:
            return (
                table.lubricant * shared.same_lubricant * len(self.gears)
                + self.vendors[table.gear] * shared.same_vendor
            )

        if not shared.max_distinct_gears and len(self.quantities) == 1:
            return {name: pruning.without_dominated_rows(table, kinds(table)) for name, table in tables.items()}
        costs = [np.nan_to_num(table.costs, nan=np.inf) for table in tables.values()]
        if any((cost[:, 1:] > cost[:, :-1]).any() for cost in costs):
            return tables  # where buying more costs more, moving axes to one gear may not pay
        return pruning.without_dominated_gears(
            tables, {name: kinds(table) for name, table in tables.items()}, len(self.gears)
        )

    def _rates(self, names: Collection[str]) -> dict[str, dict[str, Array]]:
        return {name: {other: rate for other, rate in self.rates[name].items() if other in names} for name in names}

    def _rows(self, name: str, table: Candidates, names: Collection[str], priced: bool) -> tuple[Candidates, AxisRows]:
        """The table with a row for each price break of its gear, and the same for the solver."""
        total = sum(self.machine.axes[other].link.count for other in names)
        spans = [
            (row, start, end - 1)
            for row, gear in enumerate(table.gear.tolist())
            for start, end in zip(self.breaks[gear], [*self.breaks[gear][1:], total + 1], strict=True)
        ]
        row, least, most = np.array(spans, int).reshape(-1, 3).T
        cost = table.costs[row, np.searchsorted(self.quantities, least)]
        if priced:
            row, least, most, cost = (column[~np.isnan(cost)] for column in (row, least, most, cost))
        # Where cost only breaks ties, a gear without a price comes last.
        cost = np.nan_to_num(cost, nan=2 * np.nanmax(cost, initial=1))
        table, count = table.only(row), self.machine.axes[name].link.count
        overloads = list(zip(self._overloads.get(self.problems[name], []), table.fails_under.T, strict=True))
        columns = table.gear, self.vendors[table.gear], table.lubricant, table.mass_kg, cost, least, most
        return table, AxisRows(count, *columns, table.preference, table.limits, self._rates(names)[name], overloads)

    def solve(
        self, shared: Shared, objective: str | None, names: Collection[str] | None = None, *, ties: bool = False
    ) -> Build | None:
        """The best machine of these axes by mass, cost or distinct gears, or any.

        Raises OutOfTime if none was found in time.
        """
        names = list(self.machine.axes if names is None else names)
        priced = bool(self.sources.prices and (shared.max_cost or "cost" in (objective, self.machine.objective)))
        while True:
            try:
                return self._solve(shared, objective, names, priced, ties)
            except _Overloaded:
                self.clock.remaining_s()

    def _solve(self, shared: Shared, objective: str | None, names: list[str], priced: bool, ties: bool) -> Build | None:
        pairs = {
            name: self._rows(name, table, names, priced) for name, table in self._pruned(shared, names, priced).items()
        }
        if not all(len(table) for table, _ in pairs.values()):
            return None
        tables = {name: table for name, (table, _) in pairs.items()}
        model = MachineModel({name: rows for name, (_, rows) in pairs.items()}, shared, self.clock)
        if (first := self._checked(model, tables, shared, objective, False)) is None:
            return None
        found, build = first
        if ties and objective and found.proven:
            model.hold(objective, found.rows)
            with contextlib.suppress(OutOfTime):
                build = (
                    self._checked(model, tables, shared, "cost" if objective == "mass" else "mass", True) or first
                )[1]
        build.proven, build.bound = found.proven, round(found.bound, 6)
        self.clock.step()
        return build

    def _checked(
        self, model: MachineModel, tables: dict[str, Candidates], shared: Shared, objective: str | None, plainest: bool
    ) -> tuple[Found, Build] | None:
        while found := model.solve(objective, plainest=plainest):
            build = self.build({name: tables[name].pick(row) for name, row in found.rows.items()})
            if overloaded := self._overloaded(build):
                for name in overloaded:
                    masses_kg = {other: build.masses_kg[other] for other in self.rates[name]}
                    tried = self._overloads.setdefault(self.problems[name], [])
                    if masses_kg in tried:
                        raise RuntimeError(f"The axis {name} fails on the recheck. Please report this.")
                    tried.append(masses_kg)
                raise _Overloaded
            if self._within(build, shared):
                return found, build
            model.forbid(found.rows)
        return None

    def build(self, picks: dict[str, Pick]) -> Build:
        masses_kg = dict.fromkeys(self.problems, 0.0)
        quantities: Counter[int] = Counter()
        for name, pick in picks.items():
            masses_kg[name] = float(at(self.problems[name].space.fact("total_mass"), pick))
            quantities[pick.gear] += self.machine.axes[name].link.count
        axes = {}
        for name, pick in picks.items():
            axis, quantity = self.machine.axes[name], quantities[pick.gear]
            problem = self._loaded(name, masses_kg)
            axes[name] = Chosen(problem, pick, axis.link.count, quantity, brief(problem, pick, quantity))
        return Build(axes, masses_kg)

    def holds(self, build: Build, shared: Shared) -> bool:
        return not self._overloaded(build) and self._within(build, shared)

    def _overloaded(self, build: Build) -> list[str]:
        """The axes that break a rule by the scalar formulas."""
        return [
            name
            for name, chosen in build.axes.items()
            if not all(verdict.ok for verdict, _ in chosen.problem.recheck(chosen.pick) if verdict.measure.binding)
        ]

    def _within(self, build: Build, shared: Shared) -> bool:
        picks = [chosen.pick for chosen in build.axes.values()]
        counted = (
            (build.distinct_gears, shared.max_distinct_gears),
            (len({self.gears[pick.gear].series.vendor for pick in picks}), shared.same_vendor),
            (len({pick.lubricant for pick in picks}), shared.same_lubricant),
            (build.total("mass_kg"), shared.max_mass),
            (build.total("cost"), shared.max_cost),
        )
        return all(not limit or (value is not None and value <= limit * TOLERANCE) for value, limit in counted)
