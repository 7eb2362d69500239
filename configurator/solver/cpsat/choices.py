"""One axis's choices as CP-SAT variables, and tables of verdicts as constraints on them.

There is a Boolean for each gear, each option value and each motor. A table is posted as: these literals and options =>
none of the gears that fail with them.
"""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from configurator.catalogue.grid import AXES, Pick, Space
from configurator.constants import Floats, Indices, Mask
from configurator.solver.cpsat.program import Program, Sum
from configurator.solver.scopes import Classes
from configurator.solver.tables import ClassTable

_VALUES = {"solid_coupling": ("oldham", "solid"), "special_accuracy": ("standard", "special")}
_NAMES = {"solid_coupling": "coupling", "special_accuracy": "accuracy_grade"}


class _Layout(NamedTuple):
    """The options in groups that a table cannot tell apart."""

    outside: list[list[tuple[int, int]]]  # for each group, the (axis, value) that are not in it
    classes: Indices  # by group and gear
    orderable: Mask  # the same


def _alike(array: np.ndarray, axis: int) -> list[list[int]]:
    groups: dict[bytes, list[int]] = {}
    for index in range(array.shape[axis]):
        groups.setdefault(array.take(index, axis).tobytes(), []).append(index)
    return list(groups.values())


def _grouped(cells: np.ndarray) -> Iterator[tuple[list[list[int]], list[tuple[int, int]]]]:
    """Each group's values along each option axis, and the (axis, value) outside it."""
    for group in itertools.product(*(_alike(cells, axis) for axis in range(cells.ndim - 1))):
        outside = []
        for axis, own in enumerate(group):
            outside += [(axis, value) for value in range(cells.shape[axis]) if value not in own]
        yield list(group), outside


def _layout(classes: Classes) -> _Layout:
    space, cells = classes.space, classes.of_cell
    known: WeakKeyDictionary[Classes, _Layout] = space.cached("layouts", WeakKeyDictionary)
    layout = known.get(classes)
    if layout is None:
        unread = tuple(axis for axis, length in enumerate(cells.shape[:-1]) if length == 1)
        offered = np.asarray(space.offered.any(unread, keepdims=True))
        groups = list(_grouped(cells))
        layout = known[classes] = _Layout(
            [outside for _, outside in groups],
            np.array([cells[tuple(own[0] for own in group)] for group, _ in groups]),
            np.array([offered[np.ix_(*group)].reshape(-1, len(space.gears)).any(0) for group, _ in groups]),
        )
    return layout


class ChoiceVariables:
    """A Boolean variable for each gear, each value of an option and each motor of one axis."""

    def __init__(self, program: Program, space: Space, prefix: str = "") -> None:
        self.space, self.prefix = space, prefix
        self._groups: dict[str, list[int]] = {}

        def one_of(name: str, values: Sequence[object]) -> Indices:
            variables = program.booleans(f"{prefix}{name}={value}" for value in values)
            self._groups[name] = variables
            return np.array(variables)

        self.gears = one_of("gear", [gear.code for gear in space.gears])
        self.options = [one_of("lubricant", [lubricant.name for lubricant in space.lubricants]).tolist()]
        for axis, length in zip(AXES[1:-1], space.shape[1:-1], strict=True):
            values = _VALUES.get(axis, ("false", "true"))
            self.options.append(one_of(_NAMES.get(axis, axis), values[:length]).tolist())
        self.motors = one_of("motor", [motor.name for motor in space.motors]) if space.motors else np.zeros(0, np.intp)
        # Gears that take the same options form a family with a variable of its own, which makes the tables small.
        offered = np.vstack([table.reshape(-1, len(space.gears)) for table in self._option_tables()])
        self._family_of = _numbered_columns(offered)
        self._families = one_of("family", range(self._family_of.max() + 1))

    def _option_tables(self) -> list[Mask]:
        return [np.broadcast_to(table, (*table.shape[:-1], len(self.gears))) for table in self.space.option_tables]

    def post_options(self, program: Program) -> None:
        """That each choice has one value, and which options go with which gears."""
        name = f"{self.prefix}options on offer"
        examples = _first_of_each(self._family_of)
        for family, variable in enumerate(self._families.tolist()):
            program.none_true(self.gears[self._family_of == family], [~variable], name)
        for table in self._option_tables():
            for group, outside in _grouped(table):
                offered = table[tuple(own[0] for own in group)][examples]
                program.none_true(self._families[~offered], self._not(outside), name)
        for choice, variables in self._groups.items():
            program.exactly_one(variables, f"{self.prefix}one {choice}")

    def _not(self, values: list[tuple[int, int]]) -> list[int]:
        return [~self.options[axis][value] for axis, value in values]

    def post(self, program: Program, table: ClassTable, when: list[int], name: str = "") -> None:
        layout = _layout(table.classes)
        name = self.prefix + name
        ok = table.with_some_motor()
        banned = layout.orderable & ~ok[layout.classes]
        if len(banned) == 1:
            program.none_true(self.gears[banned[0]], when, name)
        else:
            # A gear that fails with every option is banned once, and not once for each.
            always = (banned == layout.orderable).all(0)
            program.none_true(self.gears[always], when, name)
            for row, outside in zip(banned & ~always, layout.outside, strict=True):
                program.none_true(self.gears[row], when + self._not(outside), name)
        if table.values.ndim > 1:
            self._post_demands(program, table.values, layout, when, name)

    def _post_demands(self, program: Program, ok: Mask, layout: _Layout, when: list[int], name: str) -> None:
        """A gear raises a demand, and a demand bans the motors that cannot meet it.

        Motors are lined up from the weakest, so a demand needs only a step on that ladder and a few exceptions.
        """
        demand_of_class = _numbered_columns(ok)
        met = ok[:, _first_of_each(demand_of_class)]
        # Motors that meet the same demands are of one grade. From here on, `met` is by grade and demand.
        grade_of_motor = _numbered_columns(met.T)
        met = met[_first_of_each(grade_of_motor)]
        weakest_first = np.argsort(met.sum(1), kind="stable")
        met = met[weakest_first]
        grades = self._post_grades(program, [self.motors[grade_of_motor == grade] for grade in weakest_first], name)
        steps = _post_ladder(program, grades, np.unique(met.argmax(0)).tolist(), name)
        for demand in np.flatnonzero(met.any(0) & ~met.all(0)).tolist():
            raised = program.integer(0, 1, f"{name}: demand {demand}")
            for classes, orderable, outside in zip(layout.classes, layout.orderable, layout.outside, strict=True):
                raising = self.gears[orderable & (demand_of_class[classes] == demand)]
                program.none_true(raising, [~raised, *when, *self._not(outside)], name)
            weakest = int(met[:, demand].argmax())
            exceptions = grades[weakest:][~met[weakest:, demand]]
            program.none_true(np.array([*exceptions, *steps[weakest]], np.intp), [raised], name)

    def _post_grades(self, program: Program, motors_by_grade: list[Indices], name: str) -> Indices:
        """For each grade, a variable that is true if one of its motors is chosen."""
        grades = []
        for place, motors in enumerate(motors_by_grade):
            if len(motors) == 1:
                grades.append(int(motors[0]))
            else:
                grades.append(program.integer(0, 1, f"{name}: motors of kind {place}"))
                program.none_true(motors, [~grades[-1]], name)
        return np.array(grades, np.intp)

    def amount(self, program: Program, classes: Classes, values: Floats, step: float, name: str) -> Sum:
        """A value for each class, as a sum that is exact to `step`."""
        layout = _layout(classes)
        by_group = np.where(layout.orderable, values[layout.classes], np.nan)
        least = np.nan_to_num(np.fmin.reduce(by_group))
        more = np.nan_to_num(np.rint((by_group - least) / step)).astype(np.int64)
        if not more.any():
            return Sum(self.gears, least)
        name = self.prefix + name
        most = int(more.max())
        extra = program.integer(0, most, f"{name} of the options")
        for group, (row, outside) in enumerate(zip(more, layout.outside, strict=True)):
            own = program.integer(0, most, f"{name} of the options in group {group}")
            program.linear([*self.gears[row > 0].tolist(), own], [*row[row > 0].tolist(), -1], 0, 0, name)
            program.linear([extra, own], [1, -1], 0, 0, name, self._not(outside))
        return Sum(np.append(self.gears, extra), np.append(least, step))

    def variables_of(self, pick: Pick) -> list[int]:
        own = [values[index] for values, index in zip(self.options, pick, strict=False)]
        return [int(self.gears[pick.gear]), *own, *self.motors[pick.motor : pick.motor + 1].tolist()]

    def pick(self, values: Sequence[int]) -> Pick:
        """Reading a value from the solver's response is slow, so the family narrows down the gear first."""

        def true_one(variables: Iterable[int]) -> int:
            return next(index for index, variable in enumerate(variables) if values[variable])

        family = np.flatnonzero(self._family_of == true_one(self._groups["family"]))
        gear = family[true_one(self.gears[family].tolist())]
        motor = true_one(self._groups["motor"]) if len(self.motors) else 0
        return self.space.pick(self.space.row_of_cell[*map(true_one, self.options), gear], motor)


def _first_of_each(numbers: Indices) -> Indices:
    """For each number from 0 on, the first place that has it."""
    return np.unique(numbers, return_index=True)[1]


def _post_ladder(program: Program, grades: Indices, places: list[int], name: str) -> dict[int, list[int]]:
    """For each of these places, the literals to make false in order to ban every grade of motor below it."""
    steps: dict[int, list[int]] = {0: []}
    below = 0
    for place in filter(None, places):
        step = program.integer(0, 1, f"{name}: no motor below kind {place}")
        program.none_true(np.array([*grades[below:place], *steps[below]], np.intp), [step], name)
        steps[place] = [~step]
        below = place
    return steps


def _numbered_columns(table: Mask) -> Indices:
    """Equal columns get the same number."""
    numbers: dict[bytes, int] = {}
    return np.array([numbers.setdefault(column.tobytes(), len(numbers)) for column in np.packbits(table.T, axis=1)])
