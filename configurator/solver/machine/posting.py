"""The candidates of a machine's axes as one CP-SAT model."""

from typing import TYPE_CHECKING

import numpy as np

from configurator.scenario.machine.file import Shared
from configurator.solver.cpsat.machine import AxisTerms, MachineModel
from configurator.solver.cpsat.program import Program, Sum
from configurator.solver.machine.candidates import Candidates
from configurator.solver.machine.carrying import SUMS

if TYPE_CHECKING:
    from configurator.solver.machine.plan import Plan


def _terms(plan: "Plan", program: Program, name: str, tables: dict[str, Candidates], priced: bool) -> AxisTerms:
    """A Boolean for each candidate at each price break of its gear. The axis's table is made to match."""
    spans = [(row, *tier) for row, gear in enumerate(tables[name].gear.tolist()) for tier in plan.tiers(gear)]
    row, least, most = np.array(spans, int).reshape(-1, 3).T
    cost = tables[name].costs[row, np.searchsorted(plan.quantities, least)]
    if priced:
        row, least, most, cost = (column[~np.isnan(cost)] for column in (row, least, most, cost))
    # Where cost only breaks ties, a gear without a price comes last.
    cost = np.nan_to_num(cost, nan=2 * np.nanmax(cost, initial=1))
    table = tables[name] = tables[name].only(row)
    chosen = np.array(program.booleans([""] * len(table)), np.intp)
    program.exactly_one(chosen.tolist())
    rates = {other: rate for other, rate in plan.rates(name).items() if other in tables}
    if tangents := plan.overloads.tangents(plan.problems[name], tables):
        rates = {
            other: np.append(np.zeros(len(SUMS)), [tangent.per_kg.get(other, 0) for tangent in tangents])
            for other in plan.machine.axes[name].radii_mm
            if other in tables
        }
    heaviest = (np.abs(rate) * tables[other].mass_kg.max(initial=0) for other, rate in rates.items())
    reach = sum(heaviest, np.zeros(table.limits.shape[1]))
    tiered = (least > 1) | (most < plan.count)
    return AxisTerms(
        plan.machine.axes[name].link.count,
        {
            "mass": Sum(chosen, table.mass),
            "cost": Sum(chosen, cost),
            "preference": Sum(chosen, table.preference),
        },
        {
            "gear": (chosen, table.gear),
            "vendor": (chosen, plan.vendors[table.gear]),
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


def machine_model(plan: "Plan", shared: Shared, tables: dict[str, Candidates], priced: bool) -> MachineModel:
    program = Program()
    axes = {name: _terms(plan, program, name, tables, priced) for name in tables}
    for name, axis in axes.items():
        # A candidate that fails throughout a box needs at least one of the masses to lie outside it.
        for box, fails in zip(plan.overloads.boxes(plan.problems[name]), tables[name].flaws.T, strict=False):
            if box.low.keys() <= axes.keys():
                outside = []
                for other, low_kg in box.low.items():
                    masses_kg, high_kg = tables[other].mass_kg, box.high.get(other, np.inf)
                    outside.append(axes[other].totals["mass"].variables[(masses_kg < low_kg) | (masses_kg > high_kg)])
                program.any_true(np.concatenate([axis.totals["mass"].variables[~fails], *outside]).tolist())
    return MachineModel(program, axes, dict(shared))
