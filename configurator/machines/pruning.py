"""Dropping candidates that no best machine needs, before the solver sees them."""

import graphlib

import numpy as np

from configurator.machines.candidates import SUMS, Candidates
from configurator.sizing.space import Array

_MOST_ROWS = 5000  # beyond this, comparing every pair costs more than it saves


def within_reach(tables: dict[str, Candidates], rates: dict[str, dict[str, Array]]) -> dict[str, Candidates]:
    """Without the rows that cannot carry even the lightest gears further out.

    A limit that cannot be reached is lifted.
    """
    found: dict[str, Candidates] = {}
    for name in graphlib.TopologicalSorter(rates).static_order():
        outer = [(rate, found[other].mass_kg) for other, rate in rates[name].items() if len(found[other])]
        least, most = (
            sum((rate * end(masses) for rate, masses in outer), np.zeros(len(SUMS))) for end in (np.min, np.max)
        )
        table = found[name] = tables[name].only((tables[name].limits >= least).all(axis=1))
        table.limits = np.where(table.limits > most, np.inf, table.limits)
    return {name: found[name] for name in tables}


def _beats(table: Candidates, kinds: Array) -> Array:
    """[i, j]: row i is at least as good as row j in every way, and of the same kind."""
    beats = kinds[:, None] == kinds
    for merit in table.merits().T:
        if merit.min() < merit.max():
            beats &= merit[:, None] <= merit
    return beats


def _unbeaten(beats: Array, order: Array) -> Array:
    """Of two that beat each other, the one earlier in `order` stays."""
    return ~(beats & (~beats.T | (order[:, None] < order))).any(axis=0)


def without_dominated_rows(table: Candidates, kinds: Array) -> Candidates:
    """For axes that are free to differ: any row may stand in for another of its kind."""
    if not 0 < len(table) <= _MOST_ROWS:
        return table
    return table.only(_unbeaten(_beats(table, kinds), np.argsort(np.argsort(table.utilisation, kind="stable"))))


def without_dominated_gears(
    tables: dict[str, Candidates], kinds: dict[str, Array], gear_count: int
) -> dict[str, Candidates]:
    """For axes that share gears: a gear goes only if one other can stand in for it on every axis."""
    if not all(0 < len(table) <= _MOST_ROWS for table in tables.values()):
        return tables
    stands_in, strain = np.ones((gear_count, gear_count), bool), np.zeros(gear_count)
    for name, table in tables.items():
        gears, starts = np.unique(table.gear, return_index=True)
        some_row = np.logical_or.reduceat(_beats(table, kinds[name]), starts, axis=0)
        here = np.zeros((gear_count, len(gears)), bool)
        here[gears] = np.logical_and.reduceat(some_row, starts, axis=1)
        stands_in[:, gears] &= here
        strain[gears] += table.utilisation[starts]
    kept = _unbeaten(stands_in, np.argsort(np.argsort(strain, kind="stable")))
    return {name: table.only(kept[table.gear]) for name, table in tables.items()}
