"""Values by class of configurations and, where it matters, by motor; and the configurations that they let through."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from configurator.catalogue.grid import Pick, Space
from configurator.constants import Floats, Indices, Mask
from configurator.formulas.nodes import anywhere
from configurator.solver.scopes import Classes

_CELLS_AT_ONCE = 2**20


class Picks(NamedTuple):
    """Many configurations. Without a list, every motor is number 0."""

    rows: Indices
    motors: Indices

    def only(self, which: Mask | Indices | slice) -> "Picks":
        return Picks(self.rows[which], self.motors[which])


class ClassTable(NamedTuple):
    classes: Classes
    values: NDArray[Any]  # by class, or by motor and class

    def at(self, picks: Picks) -> NDArray[Any]:
        own = self.classes.of_row.take(picks.rows)
        return self.values.take(own) if self.values.ndim == 1 else self.values[picks.motors, own]

    def with_some_motor(self) -> Mask:
        return self.values if self.values.ndim == 1 else np.asarray(self.values.any(0))

    def bans_any(self) -> bool:
        return anywhere(self.classes.orderable > self.values)

    def of(self, pick: Pick) -> Any:
        own = self.classes.of_row[pick.row]
        return self.values[own] if self.values.ndim == 1 else self.values[pick.motor, own]


def rows_passing(space: Space, tables: Iterable[ClassTable]) -> Mask:
    """The rows that every table lets through, all with one and the same motor."""
    by_shape: dict[tuple[int, ...], Mask] = {}
    rows, by_motor = np.ones(len(space.gear_of_row), bool), []
    for table in tables:
        shape, passing = table.classes.of_cell.shape, table.with_some_motor().take(table.classes.of_place)
        by_shape[shape] = by_shape[shape] & passing if shape in by_shape else passing
        if table.values.ndim > 1:
            by_motor.append(table)
    for shape, passing in by_shape.items():
        rows &= passing.take(space.projected(shape)[1])
    if len(by_motor) > 1:
        examples, group = _alike(by_motor, np.flatnonzero(rows))
        served = [_motors_passing(space, by_motor, some).any(0) for some in _in_chunks(space, examples)]
        rows[rows] = np.concatenate([np.zeros(0, bool), *served])[group]
    return rows


def _alike(tables: Iterable[ClassTable], rows: Indices) -> tuple[Indices, Indices]:
    """Rows grouped by what they demand of a motor: an example of each group, and each row's group."""
    group = np.zeros(len(rows), np.intp)
    for classes in dict.fromkeys(table.classes for table in tables):
        group = np.unique(group * classes.count + classes.of_row[rows], return_inverse=True)[1]
    return rows[np.unique(group, return_index=True)[1]], group


def _in_chunks(space: Space, rows: Indices) -> Iterator[Indices]:
    length = max(1, _CELLS_AT_ONCE // len(space.motors))
    return (rows[start : start + length] for start in range(0, len(rows), length))


def _by_motor(table: ClassTable, rows: Indices) -> NDArray[Any]:
    return table.values[:, table.classes.of_row[rows]]


def _motors_passing(space: Space, tables: Iterable[ClassTable], rows: Indices) -> Mask:
    passing = np.ones((len(space.motors), len(rows)), bool)
    for table in tables:
        passing &= _by_motor(table, rows)
    return passing


def with_motors(
    space: Space,
    rows: Indices,
    tables: Iterable[ClassTable],
    figures: Sequence[Floats],
    merits: Sequence[Sequence[ClassTable]],
    first_only: bool,
) -> Picks:
    """Each row with the passing motors that no other beats in its `figures` and `merits`; lower is better.

    A merit is the highest value of some tables. With `first_only`, merits only part motors that tie for the best
    figures, taken in their order.
    """
    if not space.motors:
        return Picks(rows, np.zeros_like(rows))
    tables = [table for table in tables if table.values.ndim > 1]
    merits = [own for merit in merits if (own := [table for table in merit if table.values.ndim > 1])]
    examples, group = _alike([*tables, *(table for merit in merits for table in merit)], rows)
    order, found, done = np.lexsort(figures[::-1]), [np.zeros((2, 0), np.intp)], 0
    for some in _in_chunks(space, examples):
        left, groups = _motors_passing(space, tables, some)[order], done + np.arange(len(some))
        values = [np.fmax.reduce([_by_motor(table, some) for table in merit])[order] for merit in merits]
        done += len(some)
        while (alive := left.any(0)).any():
            left, groups, values = left[:, alive], groups[alive], [value[:, alive] for value in values]
            # In this order no later motor has better figures throughout, so the first one left is worth keeping.
            leader, better = left.argmax(0), np.zeros(left.shape, bool)
            found.append(np.array([groups, order[leader]]))
            for value in values:
                better |= value < value[leader, np.arange(len(leader))]
            for figure in (figure[order] for figure in figures):
                better = (
                    better & (figure[:, None] == figure[leader])
                    if first_only
                    else better | (figure[:, None] < figure[leader])
                )
            left &= better
    groups, motors = (pairs := np.concatenate(found, axis=1))[:, np.argsort(pairs[0], kind="stable")]
    starts, counts = np.searchsorted(groups, group), np.bincount(groups, minlength=len(examples))[group]
    within = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
    return Picks(np.repeat(rows, counts), motors[np.repeat(starts, counts) + within])


def tabulated(
    classes: Classes, work_out: Callable[[slice], Sequence[NDArray[Any] | None]]
) -> list[NDArray[Any] | None]:
    """The arrays of `work_out` with a value for each class, and for each motor of a list that they read.

    It is given a few motors at a time, which keeps its arrays small.
    """
    count, length = classes.motor_count, max(1, _CELLS_AT_ONCE // 8 // classes.count)
    found = list(work_out(slice(0, length)))
    by_motor = any(array is not None and array.ndim > 1 for array in found)
    if by_motor or any(
        _differ(found, work_out(slice(start, start + length))) for start in range(length, count, length)
    ):
        whole = [None if array is None else np.empty((count, classes.count), array.dtype) for array in found]
        for start in range(0, count, length):
            for target, array in zip(whole, work_out(slice(start, start + length)) if start else found, strict=True):
                if target is not None:
                    target[start : start + length] = array
        return whole
    return [
        array if array is None or array.shape == (classes.count,) else np.full(classes.count, array) for array in found
    ]


def _differ(first: Sequence[NDArray[Any] | None], second: Sequence[NDArray[Any] | None]) -> bool:
    return any(
        one is not None and other is not None and not np.array_equal(one, other, equal_nan=True)
        for one, other in zip(first, second, strict=True)
    )
