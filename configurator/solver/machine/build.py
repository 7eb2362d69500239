"""A configuration for each axis of a machine, checked again without the solver."""

from dataclasses import dataclass
from typing import NamedTuple

from configurator.catalogue.grid import Pick
from configurator.solver import amounts
from configurator.solver.brief import Brief
from configurator.solver.machine.carrying import Masses
from configurator.solver.problem import Problem, Rechecked


class Chosen(NamedTuple):
    problem: Problem  # with what the axis carries
    rechecked: Rechecked
    copies: int
    quantity: int  # of its gear in the whole machine
    brief: Brief

    @property
    def pick(self) -> Pick:
        return self.rechecked.scope.pick

    def amount(self, name: str, pick: Pick | None = None) -> int | None:
        """The mass or the cost of one drive as a whole number, or of another `pick` in its place."""
        return amounts.of_drive(self.problem.space, name, pick or self.pick, self.quantity)


@dataclass
class Build:
    axes: dict[str, Chosen]
    masses_kg: Masses
    proven: bool = True
    bound: int | None = None  # on the mass or the cost that was aimed at, in the whole numbers of `amounts`

    @property
    def picks(self) -> dict[str, Pick]:
        return {name: chosen.pick for name, chosen in self.axes.items()}

    def overloaded(self) -> list[str]:
        return [name for name, chosen in self.axes.items() if chosen.rechecked.against]

    def amount(self, name: str) -> int | None:
        """The mass or the cost of all drives as a whole number; None if an axis has none."""
        total = 0
        for chosen in self.axes.values():
            if (each := chosen.amount(name)) is None:
                return None
            total += each * chosen.copies
        return total

    def total(self, field: str) -> float | None:
        """Of mass_kg, cost or cost_index; None if an axis has none."""
        name = "mass" if field == "mass_kg" else "cost"
        amount = self.amount(name)
        if amount is None or any(getattr(chosen.brief, field) is None for chosen in self.axes.values()):
            return None
        return amounts.in_units(name, amount)

    @property
    def distinct_gears(self) -> int:
        return len({chosen.pick.gear for chosen in self.axes.values()})
