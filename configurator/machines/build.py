"""A configuration for each axis of a machine, checked again without the solver."""

from dataclasses import dataclass
from typing import NamedTuple

from configurator.describe.solution import Brief
from configurator.grid.space import Pick
from configurator.machines.carrying import Masses
from configurator.sizing.problem import Problem, Rechecked


class Chosen(NamedTuple):
    problem: Problem  # with what the axis carries
    rechecked: Rechecked
    copies: int
    quantity: int  # of its gear in the whole machine
    brief: Brief

    @property
    def pick(self) -> Pick:
        return self.rechecked.scope.pick


@dataclass
class Build:
    axes: dict[str, Chosen]
    masses_kg: Masses
    proven: bool = True
    bound: float | None = None

    @property
    def picks(self) -> dict[str, Pick]:
        return {name: chosen.pick for name, chosen in self.axes.items()}

    def overloaded(self) -> list[str]:
        return [name for name, chosen in self.axes.items() if chosen.rechecked.against]

    def total(self, name: str) -> float | None:
        """Of mass_kg, cost or cost_index; None if an axis has none."""
        values = [getattr(chosen.brief, name) for chosen in self.axes.values()]
        counts = (chosen.copies for chosen in self.axes.values())
        return None if None in values else round(sum(v * count for v, count in zip(values, counts, strict=True)), 6)

    @property
    def distinct_gears(self) -> int:
        return len({chosen.pick.gear for chosen in self.axes.values()})
