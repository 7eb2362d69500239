"""One axis of a machine as a table of its worthwhile configurations."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from configurator.catalogue import facts
from configurator.constants import Floats, Indices, Mask
from configurator.solver import amounts
from configurator.solver.machine.carrying import SUMS
from configurator.solver.problem import Problem
from configurator.solver.ranking import key_of
from configurator.solver.tables import ClassTable, Picks, with_motors


@dataclass
class Candidates:
    """The configurations of one axis that a best machine might have, as columns of a table.

    Rows are sorted by gear, then best first. Masses and costs are the whole numbers of `amounts`.
    """

    rows: Indices
    motors: Indices
    gear: Indices
    lubricant: Indices
    mass: Floats
    costs: Floats  # a column for each quantity at which some price changes; NaN without a price
    preference: Floats
    utilisation: Floats
    limits: Floats  # a column for each of the SUMS, and then for each tangent
    flaws: Mask  # a column for each box of masses in which it may fail, and each ceiling that its mass may be below

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def mass_kg(self) -> Floats:
        return amounts.in_units("mass", self.mass)

    def only(self, which: Mask | Indices) -> "Candidates":
        return Candidates(*(column[which] for column in vars(self).values()))

    def merits(self) -> Floats:
        """A row for each way in which one candidate can be better than another; lower is better."""
        merits = np.vstack([self.mass, np.fmin(self.costs.T, np.inf), self.preference, -self.limits.T, self.flaws.T])
        return np.asarray(merits[(merits != merits[:, :1]).any(1)])


def candidates_of(
    problem: Problem,
    capacities: list[tuple[int, ClassTable]],
    flaws: Sequence[list[ClassTable]],
    quantities: list[int],
    by_lubricant: bool,
) -> Candidates:
    """A flaw is there if any of its tables says so. With `by_lubricant`, no lubricant stands in for another."""
    space = problem.space
    rows = np.flatnonzero(problem.passing())
    figures = [np.fmin(amounts.of_motors(space, name), np.inf) for name in ("mass", "cost")]
    picks = with_motors(space, rows, problem.tables(), figures, flaws, first_only=False)
    limits = np.full((max([len(SUMS), *(index + 1 for index, _ in capacities)]), len(picks.rows)), np.inf)
    for index, capacity in capacities:
        np.minimum(limits[index], capacity.at(picks), out=limits[index])
    fails = [np.any([table.at(picks) for table in tables], axis=0) for tables in flaws]
    table = Candidates(
        *picks,
        space.gear_of_row[picks.rows],
        space.rows[0][picks.rows],
        amounts.of_drives(space, "mass", picks),
        np.array([amounts.of_drives(space, "cost", picks, quantity) for quantity in quantities]).T,
        space.of_rows(facts.preference)[picks.rows],
        np.zeros(len(picks.rows)),
        limits.T,
        np.array(fails, bool).reshape(len(flaws), len(picks.rows)).T,
    )
    groups = table.gear * len(space.lubricants) + table.lubricant if by_lubricant else table.gear
    table = _undominated(table, groups)
    table.utilisation = key_of(problem, "margin", Picks(table.rows, table.motors))
    return table


def _undominated(table: Candidates, groups: Indices) -> Candidates:
    """Without the rows that an earlier one of their group matches or beats in every way. They come cheapest first."""
    left = np.argsort(groups, kind="stable")
    merits = table.merits()[:, left]
    groups = groups[left]
    kept = [left[:0]]
    while len(left):
        first = np.append(True, groups[1:] != groups[:-1])
        kept.append(left[first])
        better = (merits < merits[:, first][:, np.cumsum(first) - 1]).any(0)
        left, groups, merits = left[better], groups[better], merits[:, better]
    return table.only(np.sort(np.concatenate(kept)))
