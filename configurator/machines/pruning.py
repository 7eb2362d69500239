"""Dropping candidates that no best machine needs, before the solver sees them."""

import numpy as np

from configurator.constants import Indices, Mask
from configurator.machines.candidates import Candidates

_MOST_ROWS = 5000  # beyond this, comparing every pair costs more than it saves


def _beats(table: Candidates, kinds: Indices) -> Mask:
    """[i, j]: row i is at least as good as row j in every way, and of the same kind."""
    beats: Mask = kinds[:, None] == kinds
    for merit in table.merits():
        beats &= merit[:, None] <= merit
    return beats


def _unbeaten(beats: Mask, order: Indices) -> Mask:
    """Of two that beat each other, the one earlier in `order` stays."""
    return np.asarray(~(beats & (~beats.T | (order[:, None] < order))).any(axis=0))


def without_dominated_rows(table: Candidates, kinds: Indices) -> Candidates:
    """For axes that are free to differ: any row may stand in for another of its kind."""
    if not 0 < len(table) <= _MOST_ROWS:
        return table
    return table.only(_unbeaten(_beats(table, kinds), np.argsort(np.argsort(table.utilisation, kind="stable"))))


def without_dominated_gears(
    tables: dict[str, Candidates], kinds: dict[str, Indices], gear_count: int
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
