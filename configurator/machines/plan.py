"""A machine made ready for the solver."""

import contextlib
import copy
import itertools
from collections import Counter
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace

import numpy as np

from configurator.axis.loading import Changes
from configurator.constants import TOLERANCE, Indices
from configurator.cpsat.clock import Clock, OutOfTime
from configurator.cpsat.machine import MOST_WEIGHT, STEPS, AxisTerms, MachineModel
from configurator.cpsat.program import THOROUGH, Outcome, Program, Sum
from configurator.describe.solution import brief
from configurator.gears import glossary
from configurator.grid.space import Pick
from configurator.machines import pruning
from configurator.machines.build import Build, Chosen
from configurator.machines.candidates import Candidates, candidates_of
from configurator.machines.carrying import (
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
from configurator.machines.file import Machine, Shared
from configurator.machines.given import kept_to, readings_of, with_gears
from configurator.machines.limits import is_within
from configurator.machines.tangents import Tangent, tangent_at
from configurator.sizing.problem import Problem
from configurator.sizing.ranking import motor_part, tables_below
from configurator.sizing.sources import Sources
from configurator.sizing.tables import Table, rows_passing

PAYLOAD, SPEED = "robot.payload.mass", "robot.motion.speed_factor"
_WIDENINGS, _LOWERINGS = (3, 1.3, 1.03), (0, 0.5, 0.8, 0.95)  # factors on the masses, boldest first
_BOXES_FIRST = 6  # they settle most joints, and unlike tangents leave the tables small
# From a solution's values to each axis's configuration, and the true variables that say so.
Reader = Callable[[Indices], tuple[dict[str, Pick], list[int]]]


class Overloaded(Exception):
    """An axis of the solver's answer fails under what it really carries."""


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
        # For each axis, boxes of the masses further out under all of which an answer fails.
        self.overloads: dict[Problem, list[Box]] = {}
        self._tangents: dict[Problem, list[Tangent]] = {}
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
            other.overloads, other._tangents, other._tables = {}, {}, {}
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
            most_kg = space.of_rows(glossary.gear.mass_kg)[allowed].max(initial=0) + motor_part(space, "mass").max()
            self._most_kg[problem] = float(most_kg)
        return self._most_kg[problem]

    def _boxes(self, name: str, chosen: Chosen, masses_kg: Masses) -> list[Box]:
        """Boxes around masses under which a configuration fails, as wide as it can be shown to fail throughout."""
        if not self.machine.axes[name].loads:
            return [Box(masses_kg, {})]

        def first_failing(boxes: Iterable[Box]) -> list[Box]:
            return list(itertools.islice((b for b in boxes if self.least_in(name, b).recheck(chosen.pick).against), 1))

        highs = ({other: round(kg * factor, 6) for other, kg in masses_kg.items()} for factor in _WIDENINGS)
        tight = first_failing(Box(masses_kg, high) for high in itertools.chain([{}], highs, [masses_kg]))
        lows = ({other: kg * share for other, kg in masses_kg.items()} for share in _LOWERINGS)
        return tight + first_failing(Box(low, tight[0].high) for low in lows)

    def _add_tangent(self, name: str, chosen: Chosen, masses_kg: Masses) -> bool:
        """False where only boxes will do. A list of motors is thinned in a way that only they provide for."""
        axis, problem = self.machine.axes[name], self.problems[name]
        if not axis.loads or any(self.problems[other].space.motors for other in (name, *masses_kg)):
            return False
        if len(self.overloads.get(problem, [])) < _BOXES_FIRST:
            return False
        known = self._tangents.setdefault(problem, [])
        for rule in chosen.rechecked.against:
            tangent = tangent_at(lambda kg: loaded(axis, problem, kg), masses_kg, chosen.pick, rule)
            if tangent and not any(tangent.per_kg == other.per_kg for other in known):
                known.append(tangent)
                return True
        return False

    def _tangents_of(self, name: str, names: Collection[str]) -> list[Tangent]:
        return [it for it in self._tangents.get(self.problems[name], []) if all(key in names for key in it.per_kg)]

    def _ceilings(self, name: str) -> list[float]:
        """The masses of this axis above which it leaves some box. A heavier drive may be the one that helps."""
        boxes = (box for problem in self.problems.values() for box in self.overloads.get(problem, []))
        return sorted({box.high[name] for box in boxes if name in box.high})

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
            problem, tried = self.least_in(name, Box(carried_kg, {})), self.overloads.get(self.problems[name], [])
            most, ceilings = sums_of(self.rates(name), heaviest), self._ceilings(name)
            tangents = self._tangents_of(name, names)
            key = (problem, most.tobytes(), len(tried), *map(id, tangents), *ceilings, shared.same_lubricant)
            if key not in self._tables:
                flaws = [[Table(t.classes, ~t.values) for t in self.least_in(name, box).tables()] for box in tried]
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
        tangents = (tangent for name in tables for tangent in self._tangents_of(name, tables))
        for name in {other for tangent in tangents for other, rate in tangent.per_kg.items() if rate < 0}:
            # A lighter gear cannot stand in for a counterweight.
            kinds[name] = np.unique([kinds[name], tables[name].mass_kg], axis=1, return_inverse=True)[1].ravel()
        if not shared.max_distinct_gears and len(self.quantities) == 1:
            return {name: pruning.without_dominated_rows(table, kinds[name]) for name, table in tables.items()}
        costs = [np.fmin(table.costs, np.inf) for table in tables.values()]
        if any((cost[:, 1:] > cost[:, :-1]).any() for cost in costs):
            return tables  # where buying more costs more, moving axes to one gear may not pay
        return pruning.without_dominated_gears(tables, kinds, len(self.gears))

    def _terms(self, program: Program, name: str, tables: dict[str, Candidates], priced: bool) -> AxisTerms:
        """A Boolean for each candidate at each price break of its gear. The axis's table is made to match."""
        spans = [(row, *tier) for row, gear in enumerate(tables[name].gear.tolist()) for tier in self.tiers(gear)]
        row, least, most = np.array(spans, int).reshape(-1, 3).T
        cost = tables[name].costs[row, np.searchsorted(self.quantities, least)]
        if priced:
            row, least, most, cost = (column[~np.isnan(cost)] for column in (row, least, most, cost))
        # Where cost only breaks ties, a gear without a price comes last.
        cost = np.nan_to_num(cost, nan=2 * np.nanmax(cost, initial=1))
        table = tables[name] = tables[name].only(row)
        chosen = np.array(program.booleans([""] * len(table)), np.intp)
        program.exactly_one(chosen.tolist())
        rates = {other: rate for other, rate in self.rates(name).items() if other in tables}
        if tangents := self._tangents_of(name, tables):
            rates = {
                other: np.append(np.zeros(len(SUMS)), [tangent.per_kg.get(other, 0) for tangent in tangents])
                for other in self.machine.axes[name].radii_mm
                if other in tables
            }
        heaviest = (np.abs(rate) * tables[other].mass_kg.max(initial=0) for other, rate in rates.items())
        reach = sum(heaviest, np.zeros(table.limits.shape[1]))
        tiered = (least > 1) | (most < self.count)
        return AxisTerms(
            self.machine.axes[name].link.count,
            {
                "mass": Sum(chosen, table.mass_kg),
                "cost": Sum(chosen, cost),
                "preference": Sum(chosen, table.preference),
            },
            {
                "gear": (chosen, table.gear),
                "vendor": (chosen, self.vendors[table.gear]),
                "lubricant": (chosen, table.lubricant),
            },
            np.column_stack([chosen, table.gear, least, most])[tiered].tolist(),
            rates,
            [
                (index, reach[index], Sum(chosen, np.minimum(limits, reach[index])))
                for index, limits in enumerate(table.limits.T)
                if (limits < reach[index]).any()
            ],
        )

    def _model(self, shared: Shared, tables: dict[str, Candidates], priced: bool) -> MachineModel:
        program = Program()
        axes = {name: self._terms(program, name, tables, priced) for name in tables}
        for name, axis in axes.items():
            # A candidate that fails throughout a box needs at least one of the masses to lie outside it.
            for box, fails in zip(self.overloads.get(self.problems[name], []), tables[name].flaws.T, strict=False):
                if box.low.keys() <= axes.keys():
                    outside = [
                        own[(weights < box.low[other]) | (weights > box.high.get(other, np.inf))]
                        for other, (own, weights) in ((other, axes[other].totals["mass"]) for other in box.low)
                    ]
                    program.any_true(np.concatenate([axis.totals["mass"].variables[~fails], *outside]).tolist())
        return MachineModel(program, axes, dict(shared))

    def solve(
        self, shared: Shared, objective: str | None, names: Collection[str] | None = None, *, ties: bool = False
    ) -> Build | None:
        """The best machine of these axes by mass, cost or distinct gears, or any.

        Raises OutOfTime if none was found in time.
        """
        names, priced = list(self.machine.axes if names is None else names), self.is_priced(shared, objective)
        while tables := self._candidates(shared, names, priced):
            # What was pruned may be needed once an axis is found overloaded, so the model is then built anew.
            with contextlib.suppress(Overloaded):
                tables = self._pruned(tables, shared)
                build = self._best(self._affordable(tables, shared.max_cost), shared, objective, priced, ties)
                return (
                    self._cheapest(tables, shared, build, ties) if build and priced and objective == "cost" else build
                )
        return None

    def _affordable(self, tables: dict[str, Candidates], most: float | None) -> dict[str, Candidates]:
        """Without the prices that alone exceed `most`."""
        if not most:
            return dict(tables)
        each = {name: (most * TOLERANCE + 1e-6) / self.machine.axes[name].link.count for name in tables}
        return {
            name: replace(table, costs=np.where(table.costs <= each[name], table.costs, np.nan))
            for name, table in tables.items()
        }

    def _cheapest(self, tables: dict[str, Candidates], shared: Shared, build: Build, ties: bool) -> Build:
        """Vast prices make the solver's steps coarse. Without those that a known machine beats, they are fine again."""
        whole = sum(np.nansum(table.costs) * self.machine.axes[name].link.count for name, table in tables.items())
        if build.proven and whole > MOST_WEIGHT * STEPS["cost"]:
            build.proven = False
            with contextlib.suppress(OutOfTime):
                finer = self._best(self._affordable(tables, build.total("cost")), shared, "cost", True, ties)
                return finer if finer and finer.proven else build
        return build

    def _best(
        self, tables: dict[str, Candidates], shared: Shared, objective: str | None, priced: bool, ties: bool
    ) -> Build | None:
        model = self._model(shared, tables, priced)

        def read(values: Indices) -> tuple[dict[str, Pick], list[int]]:
            places = {name: int(values[axis.totals["mass"].variables].argmax()) for name, axis in model.axes.items()}
            picks = {
                name: self.problems[name].space.pick(tables[name].rows[at], tables[name].motors[at])
                for name, at in places.items()
            }
            return picks, [int(model.axes[name].totals["mass"].variables[at]) for name, at in places.items()]

        if objective:
            model.aim_at(model.program, objective)
        return self.settle(model, model.program, shared, read, objective if ties else None, tangents=True)

    def settle(
        self,
        model: MachineModel,
        program: Program,
        shared: Shared,
        read: Reader,
        ties_of: str | None,
        tangents: bool = False,
    ) -> Build | None:
        """The program's optimum, rechecked. With `ties_of`, the other of mass and cost breaks its ties.

        Raises Overloaded, with the overloads noted, if an axis fails under what it really carries. They are
        noted as boxes, unless the caller can post `tangents`.
        """
        if (first := self._checked(program, shared, read, tangents)) is None:
            return None
        outcome, build = first
        if ties_of and outcome.status == "optimal":
            program.hold(outcome)
            program.hint(outcome.values)
            model.aim_at(program, "cost" if ties_of == "mass" else "mass", plainest=True)
            with contextlib.suppress(OutOfTime):
                build = (self._checked(program, shared, read, tangents) or first)[1]
        build.proven, build.bound = outcome.status == "optimal", round(outcome.response.best_objective_bound, 6)
        self.clock.step()
        return build

    def _checked(self, program: Program, shared: Shared, read: Reader, tangents: bool) -> tuple[Outcome, Build] | None:
        while (outcome := program.solve(self.clock, THOROUGH, long=True)).status != "infeasible":
            picks, variables = read(np.array(outcome.values))
            build = self.build(picks)
            for name in (overloaded := build.overloaded()):
                masses_kg = {
                    other: build.masses_kg[other] for other in self.machine.axes[name].radii_mm if other in picks
                }
                if tangents and self._add_tangent(name, build.axes[name], masses_kg):
                    continue
                boxes = self._boxes(name, build.axes[name], masses_kg)
                if boxes[0] in (tried := self.overloads.setdefault(self.problems[name], [])):
                    raise RuntimeError(f"The axis {name} fails on the recheck. Please report this.")
                tried += boxes
            if overloaded:
                raise Overloaded
            if self.within(build, shared):
                return outcome, build
            program.any_true([~variable for variable in variables])
        return None

    def build(self, picks: dict[str, Pick], proven: bool = True) -> Build:
        masses_kg = {name: brief(self.problems[name], pick).mass_kg or 0 for name, pick in picks.items()}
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
        counted = (
            (build.distinct_gears, shared.max_distinct_gears),
            (len({self.vendors[pick.gear] for pick in picks}), shared.same_vendor),
            (len({pick.lubricant for pick in picks}), shared.same_lubricant),
            (build.total("mass_kg"), shared.max_mass),
            (build.total("cost"), shared.max_cost),
        )
        return all(is_within(value, limit) for value, limit in counted)
