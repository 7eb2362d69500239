"""One axis of a machine as a table: its worthwhile configurations, each with the most that it can carry."""

from dataclasses import dataclass, replace

import numpy as np

from configurator.axis.machine_file import Axis
from configurator.formulas import GRAVITY_M_S2
from configurator.sizing.case import Carried, Case, make_case
from configurator.sizing.problem import Problem
from configurator.sizing.ranking import worst_utilisation
from configurator.sizing.rule import judge
from configurator.sizing.space import AXES, Array, Pick, gather, on_grid
from configurator.sizing.view import View

SUMS = ("torque_nm", "inertia_kgm2", "stop_torque_nm", "mass_kg", "lever_kgm")
_HALVINGS = 26


def per_kilogram(axis: Axis, case: Case) -> dict[str, Array]:
    """What each kilogram at another axis adds to each of this one's SUMS."""
    found, acceleration = {}, case.peak_acceleration_rad_s2
    for other, radii_mm in axis.radii_mm.items():
        arm_m, inertia_kgm2 = sum(radii_mm) / 1000, sum((radius / 1000) ** 2 for radius in radii_mm)
        weight_nm = GRAVITY_M_S2 * arm_m * (axis.link.gravity == "torque")
        stop_nm = (case.stop_deceleration_rad_s2 or acceleration) * inertia_kgm2 + weight_nm
        stops = case.stop_torque_nm is not None
        found[other] = np.array(
            [acceleration * inertia_kgm2 + weight_nm, inertia_kgm2, stop_nm * stops, len(radii_mm), arm_m]
        )
    return found


def carried_by(unloaded: Carried, rates: dict[str, Array], masses_kg: dict[str, float]) -> Carried:
    sums = sum((rate * masses_kg[other] for other, rate in rates.items()), np.zeros(len(SUMS)))
    return Carried._make([*sums.tolist(), *unloaded[len(SUMS) :]])


def _least_load(unloaded: Carried, rates: dict[str, Array], name: str, amount: Array) -> Carried:
    """The lightest load with this much of one sum. A bearing feels mass and lever together, so they are paired."""
    sums: dict[str, Array] = {name: amount}
    if other := {"mass_kg": "lever_kgm", "lever_kgm": "mass_kg"}.get(name):
        own, paired = (np.array([rate[SUMS.index(key)] for rate in rates.values()]) for key in (name, other))
        sums[other] = amount * (paired[own > 0] / own[own > 0]).min()
    return unloaded._replace(**sums)


def _thresholds(problem: Problem, rates: dict[str, Array], name: str, most: float) -> Array:
    """For each configuration, just above the most of this sum with which it passes; infinity if `most` passes.

    Every rule is monotone in the sum, so halving finds it. Erring upward loses no solution, and the recheck of the
    whole machine catches those that this lets through.
    """
    limits: Array = np.inf
    if not most:
        return limits
    loaded = problem.changed({}, _least_load(problem.carried, rates, name, most))
    for rule, (verdict, _) in loaded.judged.items():
        before = problem.judged[rule].verdict
        if verdict is None or verdict is before or not verdict.measure.binding:
            continue
        if not np.any(~verdict.ok & (before.ok if before else True)):
            continue
        shape = np.broadcast_shapes(
            np.shape(verdict.ok), np.shape(before.ok) if before else (), problem.space.shape[-1:]
        )
        low: Array = np.zeros(shape)
        step = most
        with np.errstate(all="ignore"):
            for _ in range(_HALVINGS):
                step /= 2
                carried = _least_load(problem.carried, rates, name, low + step)
                halfway = judge(rule, View(problem.space), make_case(problem.scenario, problem.case.profile, carried))[
                    0
                ]
                low = low + step * (halfway is None or halfway.ok)
        limits = np.minimum(limits, np.where(verdict.ok, np.inf, low + step))
    return limits


@dataclass
class Candidates:
    """Rows are sorted by gear, then best first."""

    picks: Array  # a column for each axis of the grid
    mass_kg: Array
    costs: Array  # a column for each quantity at which some price changes; NaN without a price
    preference: Array
    utilisation: Array
    limits: Array  # a column for each of SUMS
    fails_under: Array  # a column for each load that this axis was tried with

    def __len__(self) -> int:
        return len(self.picks)

    @property
    def gear(self) -> Array:
        return self.picks[:, -1]

    @property
    def lubricant(self) -> Array:
        return self.picks[:, AXES.index("lubricant")]

    def pick(self, row: int) -> Pick:
        return Pick(*self.picks[row].tolist())

    def only(self, rows: Array) -> "Candidates":
        return Candidates(*(column[rows] for column in vars(self).values()))

    def tried_with(self, loaded: Problem) -> "Candidates":
        fails = ~gather(loaded.passing(), tuple(self.picks.T))
        return replace(self, fails_under=np.column_stack([self.fails_under, fails]))

    def merits(self) -> Array:
        """A column for each way in which a row can be better than another; lower is better."""
        return np.column_stack(
            [self.mass_kg, np.nan_to_num(self.costs, nan=np.inf), self.preference, -self.limits, self.fails_under]
        )


def candidates_of(
    problem: Problem, rates: dict[str, Array], most: Array, quantities: list[int], by_lubricant: bool
) -> Candidates:
    """`most` is the largest that each sum can get. With `by_lubricant`, no lubricant stands in for another."""
    space, alive = problem.space, problem.passing()
    limits = [on_grid(_thresholds(problem, rates, name, float(value))) for name, value in zip(SUMS, most, strict=True)]
    preference = space.fact("preference")
    if not space.prices:
        # Among options that change no limit, the plainest is also the cheapest by the index, or as good as.
        spans = np.broadcast_shapes(*(limit.shape for limit in limits))
        free = tuple(
            a for a in range(1, len(AXES) - 1) if spans[a] == 1 and not (by_lubricant and AXES[a] == "lubricant")
        )
        for key in (space.gear_cost(), preference):
            alive = alive & (key == np.where(alive, key, np.inf).min(axis=free, keepdims=True))
    index = np.unravel_index(np.flatnonzero(alive), space.shape)

    def rows(array: Array) -> Array:
        return gather(array, index)

    motor_price = rows(space.fact("motor_price")) if space.prices else 0
    table = Candidates(
        np.column_stack(index),
        rows(space.fact("total_mass")),
        np.column_stack([rows(space.gear_cost(quantity)) + motor_price for quantity in quantities]),
        rows(preference),
        rows(worst_utilisation(problem)),
        np.column_stack([rows(limit) for limit in limits]),
        np.zeros((len(index[0]), 0), bool),
    )
    return _undominated(table, table.gear * len(space.lubricants) + table.lubricant * by_lubricant)


def _undominated(table: Candidates, groups: Array) -> Candidates:
    """Without the rows that another of their group matches or beats in every way."""
    merits = table.merits()
    order = np.lexsort([table.utilisation, *merits.T[::-1], groups])
    kept = np.zeros(len(order), bool)
    left = np.arange(len(order))
    merits, groups = merits[order], groups[order]
    while len(left):
        # In this order the first row left of a group cannot be beaten, and it removes those that it beats.
        first = np.append(True, groups[left][1:] != groups[left][:-1])
        kept[left[first]] = True
        leader = left[first][np.cumsum(first) - 1]
        left = left[(merits[left] < merits[leader]).any(axis=1)]
    return table.only(order[kept])
