"""What a rule reads its figures through: all configurations at once, or one. Either way it keeps the evidence."""

from collections.abc import Callable
from typing import Any

import numpy as np

from configurator.gears import glossary
from configurator.gears.catalogue import Figure
from configurator.memo import T
from configurator.sizing.space import ASSUMED, MISSING, PUBLISHED, Array, Pick, Space, at

_NAN = np.float64("nan")


class View:
    """The whole grid. `level` is the weakest evidence that each configuration's verdict rests on."""

    def __init__(self, space: Space) -> None:
        self.space = space
        self.level: Array = PUBLISHED

    def take(self, array: Array) -> Array:
        return array

    def fixed(self, read: Callable[["View"], T]) -> T:
        """Something that no scenario changes, worked out once for the grid."""

        def build() -> tuple[T, Array]:
            fresh = View(self.space)
            return read(fresh), fresh.level

        value, level = self.space.cached(read, build)
        if level is not PUBLISHED:
            self._lower(level, True)
        return value

    def fact(self, name: str) -> Array:
        return self.take(self.space.fact(name))

    def has(self, name: str) -> Array:
        return self.take(self.space.has(name))

    def is_(self, name: str, value: object) -> Array:
        return self.take(self.space.is_(name, value))

    def motor(self, name: str) -> Array:
        return self.take(self.space.of_motors(name))

    def peek(self, name: str) -> Array:
        """A figure that no verdict rests on, NaN where it is missing."""
        return self.space.column(name)[0]

    def figure(self, name: str, needed: Array = True) -> Array:
        """A figure, NaN where it is missing. It counts as evidence only where `needed`."""
        values, levels = self.space.column(name)
        if self.space.cached(("doubtful", name), levels.any):
            self._lower(levels, needed)
        return values

    def either(self, condition: Array, name: str, otherwise: str, needed: Array = True) -> Array:
        """The figure `name` where `condition` holds, and `otherwise` elsewhere."""
        return np.where(condition, self.figure(name, condition & needed), self.figure(otherwise, ~condition & needed))

    def assume(self, reason: str, where: Array = True) -> None:
        self._lower(np.int8(ASSUMED), where)

    def lack(self, what: str, where: Array = True) -> None:
        self._lower(np.int8(MISSING), where)

    def _lower(self, levels: Array, where: Array) -> None:
        if where is False or (where is not True and not where.any()):
            return
        levels = levels if where is True else levels * where
        self.level = levels if self.level is PUBLISHED else np.maximum(self.level, levels)


class OneView(View):
    """One configuration, read from the gear's own figures and not from the arrays, so that it rechecks them."""

    def __init__(self, space: Space, pick: Pick) -> None:
        super().__init__(space)
        self.pick, self.gear = pick, space.gears[pick.gear]
        self.used: dict[str, Figure] = {}
        self.assumptions: list[str] = []
        self.missing: list[str] = []

    def take(self, array: Array) -> Any:
        return at(array, self.pick)

    def fixed(self, read: Callable[[View], T]) -> T:
        return read(self)

    def has(self, name: str) -> Any:
        return np.bool_(name in self.gear.figures)

    def is_(self, name: str, value: object) -> Any:
        return np.bool_(self.gear.get(name) == value)

    def peek(self, name: str) -> Any:
        figure = self.gear.figures.get(name)
        return _NAN if figure is None else np.float64(figure.value) if type(figure.value) is float else figure.value

    def figure(self, name: str, needed: Array = True) -> Any:
        if needed:
            figure = self.gear.figures.get(name)
            if figure is None:
                self.lack(glossary.label(name))
            else:
                self.used[name] = figure
                if figure.assumed:
                    self.level = max(self.level, ASSUMED)
        return self.peek(name)

    def either(self, condition: Array, name: str, otherwise: str, needed: Array = True) -> Any:
        return self.figure(name if condition else otherwise, needed)

    def assume(self, reason: str, where: Array = True) -> None:
        if where:
            self.level = max(self.level, ASSUMED)
            self.assumptions.append(reason)

    def lack(self, what: str, where: Array = True) -> None:
        if where:
            self.level = MISSING
            self.missing.append(what)

    def to_confirm(self) -> list[str]:
        """What was assumed, as things to ask the vendor for."""
        figures = [glossary.label(name) for name, figure in self.used.items() if figure.assumed]
        return figures + [f"confirmation that {reason}" for reason in self.assumptions]
