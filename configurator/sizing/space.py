"""Every configuration that could be ordered, as a grid with an axis for each thing to decide.

An array about the grid has length 1 along each axis that it does not depend on. That shape tells the solver which
variables a rule's verdict is about.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from configurator.gears import glossary
from configurator.gears.catalogue import Catalogue, Gear
from configurator.gears.knowledge import SPECIALS, Lubricant, cost_index
from configurator.gears.motors import ListedMotor, MotorList
from configurator.gears.prices import PriceList
from configurator.memo import Memo

Array = Any  # a NumPy array that broadcasts to the grid, or a scalar
PUBLISHED, ASSUMED, MISSING = 0, 1, 2


class Pick(NamedTuple):
    """One configuration: an index along each axis of the grid."""

    motor: int
    lubricant: int
    dowel_pins: int
    solid_coupling: int
    special_accuracy: int
    custom_bore: int
    gear: int


AXES = Pick._fields


def along(axis: str, values: Any, dtype: Any = None) -> Array:
    shape = [1] * len(AXES)
    shape[AXES.index(axis)] = -1
    return np.array(values, dtype=dtype).reshape(shape)


def at(array: Array, pick: Pick) -> Any:
    """The value of a grid array for one configuration."""
    if not getattr(array, "ndim", 0):
        return array
    if array.ndim == 1:
        return array[pick.gear]
    return array[tuple([index if length > 1 else 0 for index, length in zip(pick, array.shape, strict=True)])]


def known_or(values: Array, instead: Array) -> Array:
    """With `instead` where a value is missing."""
    return np.where(np.isnan(values), instead, values)


def gear_count(mask: Array) -> int:
    """How many gears have at least one configuration in `mask`."""
    return int(mask.reshape(-1, mask.shape[-1]).any(axis=0).sum())


def gather(array: Array, index: tuple[Array, ...]) -> Array:
    """The values of a grid array for many configurations, given as an index array for each axis."""
    array = on_grid(array)
    values = array[tuple([along if length > 1 else 0 for along, length in zip(index, array.shape, strict=True)])]
    return values if values.ndim else np.full(len(index[0]), values)


def on_grid(array: Array) -> Array:
    """The array with every axis of the grid, so that its shape can be read."""
    return array if getattr(array, "ndim", 0) == len(AXES) else np.reshape(array, (1,) * (len(AXES) - 1) + (-1,))


@dataclass(eq=False)
class Space(Memo):
    catalogue: Catalogue
    gears: tuple[Gear, ...]
    prices: PriceList | None
    motor_list: MotorList | None
    with_shaft: bool  # without a shaft to fit, no other bore is ever wanted

    def __post_init__(self) -> None:
        self.lubricants: tuple[Lubricant, ...] = self.catalogue.lubricants
        self.motors: list[ListedMotor] = self.motor_list.motors if self.motor_list else []
        self.shape = (len(self.motors) or 1, len(self.lubricants), 2, 2, 2, 1 + self.with_shaft, len(self.gears))

    def of_gears(self, value: Callable[[Gear], Any], dtype: Any = None) -> Array:
        return np.array([value(gear) for gear in self.gears], dtype=dtype)

    def column(self, name: str) -> tuple[Array, Array]:
        """A figure of every gear, NaN or None where missing, and its level of evidence."""

        def build() -> tuple[Array, Array]:
            figures = [gear.figures.get(name) for gear in self.gears]
            values = np.array([f and f.value for f in figures], float if glossary.is_number(name) else object)
            return values, np.array(
                [MISSING if f is None else ASSUMED if f.assumed else PUBLISHED for f in figures], np.int8
            )

        return self.cached(("column", name), build)

    def has(self, name: str) -> Array:
        return self.cached(("has", name), lambda: self.column(name)[1] != MISSING)

    def is_(self, name: str, value: object) -> Array:
        return self.cached(("is", name, value), lambda: self.column(name)[0] == value)

    def fact(self, name: str) -> Array:
        """Something about a configuration that is no catalogue figure."""
        return self.cached(name, lambda: _FACTS[name](self))

    def of_lubricants(self, value: Callable[[Lubricant], Any], dtype: Any = float) -> Array:
        return along("lubricant", [value(lubricant) for lubricant in self.lubricants], dtype)

    def of_motors(self, name: str) -> Array:
        return self.cached(("motor", name), lambda: along("motor", [getattr(m, name) for m in self.motors], float))

    def specials(self, pick: Pick) -> list[str]:
        return [name for name in SPECIALS if at(self.fact(f"special_{name}"), pick)]

    def gear_cost(self, quantity: int = 1) -> Array:
        """The price of the gear with its options, NaN if it has none; without a price list, the cost index."""
        return self.cached(
            ("cost", quantity), lambda: self._price(self.prices, quantity) if self.prices else self._index()
        )

    def _index(self) -> Array:
        index = cost_index()
        sizes = (self.fact("size") / index.reference_size) ** index.size_exponent
        forms = self.of_gears(lambda gear: index.form.get(gear.get("form"), max(index.form.values())))
        shares = sum(index.special[name] * self.fact(f"special_{name}") for name in SPECIALS)
        return np.round(index.base * sizes * forms * (1 + shares), 6)

    def _price(self, prices: PriceList, quantity: int) -> Array:
        def listed(suffix: Any) -> Array:
            return self.of_gears(lambda gear: (offer := prices.offer(gear, suffix, quantity)) and offer.price, float)

        def surcharge(name: str) -> Array:
            return self.of_gears(lambda gear: prices.surcharge(gear, name, quantity) or 0, float)

        plain, stock, special = listed(""), listed("BZ"), listed("SP")
        extras = sum(surcharge(name) * self.fact(f"special_{name}") for name in SPECIALS)
        with_options = known_or(special, plain + extras)
        return np.where(self.fact("special"), with_options, known_or(stock, plain))


def _named(space: Space, names: Callable[[Gear], list[str]]) -> Array:
    """Whether each lubricant is among each gear's `names`."""
    lists = [names(gear) for gear in space.gears]
    table = np.array([[lubricant.name in found for found in lists] for lubricant in space.lubricants])
    return table.reshape(1, -1, 1, 1, 1, 1, len(lists))


def _flag(axis: str) -> Callable[[Space], Array]:
    return lambda space: along(axis, [False, True][: space.shape[AXES.index(axis)]])


def _torque_exponent(space: Space) -> Array:
    """Of the mean that gives Tav: the life exponent, or the usual one of the gear's kind.

    A plain 3 if all have that.
    """
    given = space.column("life_exponent")[0]
    exponents = known_or(given, np.where(space.fact("planetary"), 10 / 3, 3))
    return 3 if (exponents == 3).all() else exponents


def _preference(space: Space) -> Array:
    """Fewest special options first; then the standard grease, those listed by name, and the special lubricants.

    Among the last two, grease comes before oil.
    """
    other = np.where(space.fact("lubricant_named"), 1, 3) + space.fact("oil")
    return (5 * space.fact("special_count") + other * ~space.fact("lubricant_standard")).astype(np.int8)


def _motor_price(space: Space) -> Array:
    return space.of_motors("price") if any(motor.price for motor in space.motors) else 0


_FACTS: dict[str, Callable[[Space], Array]] = {
    "size": lambda s: s.of_gears(lambda gear: gear.size, float),
    "ratio": lambda s: s.of_gears(lambda gear: gear.ratio, float),
    "code_order": lambda s: np.argsort(np.argsort(s.of_gears(lambda gear: gear.code))),
    "planetary": lambda s: s.is_("kind", "planetary"),
    "torque_exponent": _torque_exponent,
    "component": lambda s: s.is_("form", "component"),
    "on_stock_list": lambda s: s.of_gears(lambda gear: gear.stock, bool),
    **{axis: _flag(axis) for axis in ("dowel_pins", "solid_coupling", "special_accuracy", "custom_bore")},
    "oil": lambda s: s.of_lubricants(lambda lubricant: lubricant.kind == "oil", bool),
    "food_grade": lambda s: s.of_lubricants(lambda lubricant: lubricant.food_grade, bool),
    "lubricant_special": lambda s: s.of_lubricants(lambda lubricant: lubricant.special, bool),
    "lubricant_torque_share": lambda s: s.of_lubricants(lambda lubricant: lubricant.max_of_rated_torque or np.inf),
    "lubricant_base_life": lambda s: s.of_lubricants(lambda lubricant: lubricant.max_base_life_h or np.inf),
    "ambient_low": lambda s: s.of_lubricants(lambda lubricant: (lubricant.ambient_c or lubricant.lubricant_c)[0]),
    "ambient_high": lambda s: s.of_lubricants(lambda lubricant: (lubricant.ambient_c or lubricant.lubricant_c)[1]),
    "lubricant_low": lambda s: s.of_lubricants(lambda lubricant: lubricant.lubricant_c[0]),
    "lubricant_high": lambda s: s.of_lubricants(lambda lubricant: lubricant.lubricant_c[1]),
    "lubricant_standard": lambda s: _named(s, lambda gear: [gear.lubricant]),
    "lubricant_named": lambda s: _named(s, lambda gear: gear.lubricants),
    "lubricant_listed": lambda s: (
        s.fact("lubricant_named") | s.fact("lubricant_special") & s.is_("special_lubricants", True)
    ),
    "coupling_standard": lambda s: s.fact("solid_coupling") != s.is_("coupling", "oldham"),
    "coupling_listed": lambda s: s.fact("coupling_standard") | s.fact("solid_coupling") & s.is_("solid_coupling", True),
    "bore_range_listed": lambda s: s.has("max_bore_mm") | s.has("max_solid_bore_mm"),
    "special_dowel_pins": lambda s: s.fact("dowel_pins"),
    "special_solid_coupling": lambda s: ~s.fact("coupling_standard"),
    "special_custom_bore": lambda s: s.fact("custom_bore"),
    "special_special_accuracy": lambda s: s.fact("special_accuracy"),
    # A component set comes dry, so its lubricant is nothing to ask of the factory.
    "special_special_lubricant": lambda s: ~s.fact("lubricant_standard") & ~s.fact("component"),
    "special_count": lambda s: sum(s.fact(f"special_{name}").astype(np.int8) for name in SPECIALS),
    "special": lambda s: s.fact("special_count") > 0,
    "preference": _preference,
    "motor_price": _motor_price,
    "total_mass": lambda s: np.round(s.column("mass_kg")[0] + (s.of_motors("mass") if s.motors else 0), 9),
    "total_cost": lambda s: np.round(s.gear_cost() + (s.fact("motor_price") if s.prices else 0), 6),
}
