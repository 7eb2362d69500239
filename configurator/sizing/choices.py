"""The choices that a user can make or exclude, as sets of configurations."""

import re
from collections.abc import Callable, Iterable
from functools import reduce
from typing import Any

import numpy as np

from configurator.axis.scenario import Choices, Range, Scenario
from configurator.gears.catalogue import Catalogue, Gear
from configurator.gears.codes import find_series
from configurator.gears.glossary import WORDS
from configurator.gears.knowledge import CheckText
from configurator.sizing.case import Case
from configurator.sizing.rule import Measure, Rule, yes_no
from configurator.sizing.space import Array, Pick, Space, at
from configurator.sizing.view import View
from configurator.words import listing, plain, quoted, suggestion

CHOICES = tuple(Choices.model_fields)
OF_GEAR: dict[str, Callable[[Gear], Any]] = {
    "vendor": lambda gear: gear.series.vendor,
    "series": lambda gear: gear.series.name,
    "size": lambda gear: gear.size,
    "ratio": lambda gear: gear.ratio,
    "version": lambda gear: gear.version,
    "form": lambda gear: gear.get("form"),
}
# Each of these is a fact of the grid, with the words for false and true.
_TWO_WAY: dict[str, tuple[str, Any, Any]] = {
    "dowel_pins": ("dowel_pins", False, True),
    "coupling": ("solid_coupling", "oldham", "solid"),
    "accuracy_grade": ("special_accuracy", "standard", "special"),
    "special": ("special", False, True),
}
_FLAG_WORDS = {"dowel_pins": "dowel pins", "special": "special options", "stock": "a gear from stock"}


def values_of(name: str, catalogue: Catalogue, gears: Iterable[Gear]) -> list[Any]:
    if name == "form":
        return list(WORDS["form"])
    if name in OF_GEAR:
        return sorted(set(map(OF_GEAR[name], gears)))
    if name == "lubricant":
        return [lubricant.name for lubricant in catalogue.lubricants]
    return list(_TWO_WAY.get(name, ("", False, True))[1:])


def spelled(name: str, given: Any, catalogue: Catalogue) -> list[Any]:
    """The catalogue's values that a user's value stands for. Raises ValueError if there is none."""
    known = catalogue.cached(("values", name), lambda: values_of(name, catalogue, catalogue.gears))
    if name in ("size", "ratio"):
        found = [value for value in known if value == given]
    else:
        found = [value for value in known if plain(value) == plain(given)]
    if name == "series" and (series := find_series(catalogue, given)):
        found = [series.name]
    elif name == "lubricant" and plain(given) in ("grease", "oil"):
        found = [lubricant.name for lubricant in catalogue.lubricants if lubricant.kind == plain(given)]
    elif name == "version" and not found:  # 2A is 2A-GR, and II-E is every II-E bore
        found = [
            full
            for s in catalogue.series.values()
            for alias, full in s.version_aliases.items()
            if plain(alias) == plain(given)
        ]
        found += [value for value in known if re.fullmatch(rf"{plain(given)}\d+", plain(value))]
    elif name == "vendor" and not found and len(plain(given)) > 3:
        found = [
            value for value in known if plain(value).startswith(plain(given)) or plain(given).startswith(plain(value))
        ]
    if not found:
        shown = f"{given:g}" if isinstance(given, float) else quoted(given)
        remedy = (
            f"Use one of: {', '.join(map(str, known))}."
            if name in ("size", "ratio", "series")
            else suggestion(given, known)
        )
        raise ValueError(f"{shown} is not a known {name.replace('_', ' ')}. {remedy}")
    return found


def wanted_values(name: str, given: list[Any] | Range, catalogue: Catalogue) -> list[Any]:
    if isinstance(given, Range):
        low, high = -np.inf if given.min is None else given.min, np.inf if given.max is None else given.max
        return [value for value in values_of(name, catalogue, catalogue.gears) if low <= value <= high]
    return list(dict.fromkeys(value for item in given for value in spelled(name, item, catalogue)))


def with_value(space: Space, name: str, value: Any) -> Array:
    """The configurations that can be ordered with this value of a choice."""

    def build() -> Array:
        if name in OF_GEAR:
            return space.cached(("values", name), lambda: space.of_gears(OF_GEAR[name], object)) == value
        if name == "lubricant":
            return space.of_lubricants(lambda lubricant: lubricant.name == value, bool)
        if name == "stock":  # any gear can be ordered without -BZ
            return space.fact("on_stock_list") & ~space.fact("special") if value else np.ones(len(space.gears), bool)
        fact, _, when_true = _TWO_WAY[name]
        return space.fact(fact) == (value == when_true)

    return space.cached(("with", name, value), build)


def with_any(space: Space, name: str, values: Iterable[Any]) -> Array:
    masks = [with_value(space, name, value) for value in values]
    return reduce(np.logical_or, masks) if masks else np.zeros(len(space.gears), bool)


def value_of(space: Space, name: str, pick: Pick) -> Any:
    values = values_of(name, space.catalogue, [space.gears[pick.gear]])
    return next(value for value in reversed(values) if at(with_value(space, name, value), pick))


def _said(name: str, given: list[Any] | Range, excluded: bool) -> str:
    words = name.replace("_", " ")
    if isinstance(given, Range):
        ends = " ".join(
            f"{word} {end:g}" for word, end in (("from", given.min), ("up to", given.max)) if end is not None
        )
        return f"{'no' if excluded else 'a'} {words} {ends}"
    if name in _FLAG_WORDS:
        return f"{'' if given[0] != excluded else 'no '}{_FLAG_WORDS[name]}"
    values = listing((f"{value:g}" if isinstance(value, float) else value for value in given), "or")
    return f"{'no ' if excluded else ''}{words} {values}"


def _choice_rule(section: str, name: str, given: list[Any] | Range, scenario: Scenario, space: Space) -> Rule:
    key, catalogue = f"{section}.{name}", space.catalogue
    try:
        values = wanted_values(name, given, catalogue)
    except ValueError as error:
        raise scenario._origin.error(str(error), key) from None
    if section == "exclude":
        values = [value for value in values_of(name, catalogue, space.gears) if value not in values]
    allowed, said = with_any(space, name, values), _said(name, given, section == "exclude")

    def measure(g: View, c: Case) -> Measure:
        return yes_no(key, lambda: said, g.take(allowed))

    return Rule(key, measure, CheckText(title=f"Your {key}", formula=said, source="your scenario"), choice=True)


def choice_rules(scenario: Scenario, space: Space) -> list[Rule]:
    return [
        _choice_rule(section, name, given, scenario, space)
        for section in ("choose", "exclude")
        for name, given in vars(getattr(scenario, section)).items()
        if given is not None
    ]
