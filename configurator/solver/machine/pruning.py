"""Dropping candidates that no best machine needs, before the solver sees them."""

import numpy as np

from configurator.constants import Indices, Mask
from configurator.solver.machine.candidates import Candidates

_MOST_ROWS = 5000  # beyond this, comparing every pair costs more than it saves


def _beats(table: Candidates, kinds: Indices) -> Mask:
    """[i, j]: row i is at least as good as row j in every way, and of the same kind."""
    beats = np.ones((len(table), len(table)), bool)
    for merit in np.unique(np.vstack([table.merits(), kinds, -kinds]), axis=0):
        ranks = np.unique(merit, return_inverse=True)[1].astype(np.int16)  # small numbers compare faster
        if ranks.any():
            beats &= ranks[:, None] <= ranks
    return beats


def _unbeaten(beats: Mask, order: Indices) -> Mask:
    """Of two that beat each other, the one earlier in `order` stays."""
    return np.asarray(~(beats & (~beats.T | (order[:, None] < order))).any(axis=0))


def without_dominated_rows(table: Candidates, kinds: Indices) -> Candidates:
    """For axes that are free to differ: any row may stand in for another of its kind."""
    if not 0 < len(table) <= _MOST_ROWS:
        return table
    return table.only(_unbeaten(_beats(table, kinds), np.argsort(np.argsort(table.utilisation, kind="stable"))))


def _over_rows(combine: np.ufunc, table: Mask, starts: Indices) -> Mask:
    """Each run of rows combined into one. Most runs are short, for which `reduceat` is slow."""
    found = table[starts]
    lengths = np.diff(starts, append=len(table))
    for offset in range(1, lengths.max()):
        longer = np.flatnonzero(lengths > offset)
        found[longer] = combine(found[longer], table[starts[longer] + offset])
    return found


def without_dominated_gears(
    tables: dict[str, Candidates], kinds: dict[str, Indices], gear_count: int
) -> dict[str, Candidates]:
    """For axes that share gears: a gear goes only if one other can stand in for it on every axis."""
    if not all(0 < len(table) <= _MOST_ROWS for table in tables.values()):
        return tables
    replaced_by = np.ones((gear_count, gear_count), bool)
    strain = np.zeros(gear_count)
    for name, table in tables.items():
        gears, starts = np.unique(table.gear, return_index=True)
        beats = _beats(table, kinds[name])
        if len(gears) < len(table):  # some row of the one has to beat each row of the other
            beats = _over_rows(np.logical_and, _over_rows(np.logical_or, beats, starts).T, starts).T
        here = np.zeros((len(gears), gear_count), bool)
        here[:, gears] = beats.T
        replaced_by[gears] &= here
        strain[gears] += table.utilisation[starts]
    kept = _unbeaten(replaced_by.T, np.argsort(np.argsort(strain, kind="stable")))
    return {name: table.only(kept[table.gear]) for name, table in tables.items()}
