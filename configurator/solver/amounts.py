"""The one place where masses and prices become whole numbers.

A gear's figure and a motor's are each rounded here, and whatever adds, ranks or limits them works on the results. So
the solver, the pruning and the recheck cannot disagree. Arrays hold the whole numbers as floats, to have NaN for what
is not known; a machine's totals are Python's integers, which cannot overflow.
"""

from decimal import Decimal
from typing import TypeVar

import numpy as np

from configurator.catalogue import facts
from configurator.catalogue.glossary import gear
from configurator.catalogue.grid import Pick, Space
from configurator.constants import Floats, Mask
from configurator.formulas.nodes import Term
from configurator.solver.tables import Picks

# Whole numbers to a kilogram and to a unit of money. Nanograms hold a mass in pounds exactly, to four decimals.
PER_UNIT = {"mass": 10**12, "cost": 10**6}
_Numbers = TypeVar("_Numbers", float, Floats)


def whole(name: str, values: Floats) -> Floats:
    """From kilograms or money."""
    return np.rint(values * PER_UNIT[name])


def in_units(name: str, amounts: _Numbers) -> _Numbers:
    """Back in kilograms or money. Equal amounts stay equal and keep their order, but the results must not be added."""
    return amounts / PER_UNIT[name]


def of_limit(name: str, limit: float) -> int:
    """Read as the decimal number that was written, since a limit may be too large to be multiplied as a float."""
    return round(Decimal(f"{limit:.15g}") * PER_UNIT[name])


def gear_term(name: str, quantity: int = 1) -> Term:
    return gear.mass_kg if name == "mass" else facts.gear_cost(quantity)


def of_gears(space: Space, name: str, quantity: int = 1) -> Floats:
    """For each row, the gear's mass or its cost with its options."""
    term = gear_term(name, quantity)
    return space.cached(("whole", term), lambda: whole(name, space.of_rows(term)))


def motor_prices(space: Space) -> Floats:
    """A list without any price adds nothing."""
    prices = whole("cost", space.of_motors(facts.listed_motor.price))
    return prices if space.value(facts.motors_priced) else np.zeros_like(prices)


def of_motors(space: Space, name: str) -> Floats:
    """What each listed motor adds to the mass or the cost. No money is added to the cost index."""
    if name == "mass" and space.motors:
        return whole(name, space.of_motors(facts.listed_motor.mass_kg))
    if name == "cost" and space.prices:
        return motor_prices(space)
    return np.zeros(len(space.motors) or 1)


def of_drives(space: Space, name: str, picks: Picks, quantity: int = 1) -> Floats:
    """Of each gear with its motor."""
    amounts = of_gears(space, name, quantity)[picks.rows]
    return amounts + of_motors(space, name)[picks.motors] if space.motors else amounts


def of_drive(space: Space, name: str, pick: Pick, quantity: int = 1) -> int | None:
    """Of one gear with its motor; None if it is not known."""
    [amount] = of_drives(space, name, Picks(np.array([pick.row]), np.array([pick.motor])), quantity)
    return None if np.isnan(amount) else int(amount)


def drive_kg(space: Space, pick: Pick) -> float:
    """What the axes further in carry; nothing if it is not known."""
    return in_units("mass", of_drive(space, "mass", pick) or 0)


def range_kg(space: Space, rows: Mask) -> tuple[float, float]:
    """No drive with a gear of these rows is lighter than the first, or heavier than the second."""
    gears, motors = of_gears(space, "mass")[rows], of_motors(space, "mass")
    if not len(gears):
        gears = np.zeros(1)
    return in_units("mass", float(gears.min() + motors.min())), in_units("mass", float(gears.max() + motors.max()))
