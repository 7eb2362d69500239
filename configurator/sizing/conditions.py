"""The terms of a declarative rule: tests on choices, catalogue figures and scenario values.

Nothing is evaluated as code.
"""

import operator
import typing
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, partial, reduce
from typing import Annotated, Any

import numpy as np
from pydantic import BaseModel, TypeAdapter, ValidationError

from configurator.axis.loading import value_at
from configurator.axis.scenario import Scenario
from configurator.files.units import quantity
from configurator.gears import glossary
from configurator.gears.catalogue import Catalogue
from configurator.sizing import choices
from configurator.sizing.case import Case
from configurator.sizing.space import Array
from configurator.sizing.view import View
from configurator.words import figure, listing, plain, quoted, suggestion

_SLACK = 1e-9
_COMPARISONS: dict[str, tuple[str, Callable[[Any, Any], Any]]] = {
    "min": ("at least", lambda value, bound: value >= bound - _SLACK * abs(bound)),
    "max": ("at most", lambda value, bound: value <= bound + _SLACK * abs(bound)),
    "above": ("above", operator.gt),
    "below": ("below", operator.lt),
}
_OPERATORS = (*_COMPARISONS, "is", "not", "given")
_FACTS = ("custom_bore", "lubricant_special", "lubricant_listed", "coupling_listed", "bore_range_listed")
_RANGES = ("environment.ambient", "environment.lubricant_temperature")


@dataclass(frozen=True)
class Term:
    """One name held to one test."""

    name: str
    operator: str
    operand: Any  # a number for a comparison, true or false for `given`, else a tuple of values
    said: str

    def evaluate(self, g: View, c: Case | None) -> tuple[Array, Array]:
        """Where it holds, and where that cannot be told since a figure is missing."""
        name = self.name
        if name in choices.CHOICES and self.operator in ("is", "not"):
            mask = g.space.cached(("any", name, self.operand), lambda: choices.with_any(g.space, name, self.operand))
            return g.take(mask) ^ (self.operator == "not"), np.False_
        if name in ("size", "ratio", *_FACTS):
            return self._test(g.fact(name)), np.False_
        if name in _scenario_keys():
            key = name.replace(".min", ".0").replace(".max", ".1") if name.startswith(_RANGES) else name
            value = value_at(c.scenario, key) if c else None
            if self.operator == "given":
                return np.bool_((value is not None) == self.operand), np.False_
            return np.bool_(self.operator == "not") if value is None else self._test(value), np.False_
        known = g.has(name)
        if self.operator == "given":
            return known == self.operand, np.False_
        return known & self._test(g.figure(name, known)), ~known

    def _test(self, value: Array) -> Array:
        if self.operator in _COMPARISONS:
            return np.asarray(_COMPARISONS[self.operator][1](value, self.operand))[()]
        same = reduce(np.logical_or, (value == wanted for wanted in self.operand), np.False_)
        return same ^ (self.operator == "not")


def evaluate_all(terms: list[Term], g: View, c: Case | None) -> tuple[Array, Array]:
    """Where all terms surely hold, and where one surely does not."""
    holds, fails = np.True_, np.False_
    for term in terms:
        true, unknown = term.evaluate(g, c)
        holds, fails = holds & true, fails | (~true & ~unknown)
    return holds, fails


@cache
def _scenario_keys() -> dict[str, Any]:
    """The scenario's single values by dotted key, each with its type."""

    def leaves(model: type[BaseModel], prefix: str) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for name, field in model.model_fields.items():
            inner = [
                t
                for t in (field.annotation, *typing.get_args(field.annotation))
                if isinstance(t, type) and issubclass(t, BaseModel)
            ]
            if inner:
                found |= leaves(inner[0], f"{prefix}{name}.")
            else:
                found[prefix + name] = (
                    Annotated[field.annotation, *field.metadata] if field.metadata else field.annotation
                )
        return found

    skipped = ("choose", "exclude", "objective", "format", "duty.phases", "duty.log", "duty.table", *_RANGES)
    keys = {key: kind for key, kind in leaves(Scenario, "").items() if not key.startswith(skipped)}
    return keys | {f"{key}.{end}": None for key in _RANGES for end in ("min", "max")}


def _scenario_value(key: str, value: Any) -> Any:
    if key.startswith(_RANGES):
        return quantity(value, "°C")
    try:
        return TypeAdapter(_scenario_keys()[key]).validate_python(value)
    except ValidationError as error:
        detail = error.errors()[0]
        if detail["type"] in ("greater_than", "greater_than_equal") and value == 0:
            return 0.0  # no value for the scenario, but a bound to compare with
        raise ValueError(f"{quoted(value)} is not a value of {key} ({detail['msg']}). Correct it.") from None


def _flag(value: Any) -> bool:
    return bool(glossary.read_value("hollow", value))


def _reader(name: str, catalogue: Catalogue, comparing: bool) -> Callable[[Any], list[Any]]:
    """How an operand for this name is checked and put in the program's terms."""
    if name in ("size", "ratio"):
        number = partial(quantity, target="")
        return (
            (lambda value: [number(value)])
            if comparing
            else lambda value: choices.spelled(name, number(value), catalogue)
        )
    if name in ("dowel_pins", "special", "stock", *_FACTS):
        return lambda value: [_flag(value)]
    if name in choices.CHOICES:
        return lambda value: choices.spelled(name, value, catalogue)
    if name in _scenario_keys():
        return lambda value: [_scenario_value(name, value)]
    if glossary.is_number(name):
        return lambda value: [quantity(value, glossary.split_unit(name)[1].replace("%", ""))]
    return lambda value: [glossary.read_value(name, value)]


def read_terms(name: str, test: Any, catalogue: Catalogue) -> list[Term]:
    """`name: test` from a rule file. Raises ValueError for anything that is not known."""
    present = catalogue.cached("figures", lambda: {name for gear in catalogue.gears for name in gear.figures})
    known = [*choices.CHOICES, *_FACTS, *glossary.LABELS, *present]
    if name not in known and name not in _scenario_keys():
        names = [*known, *_scenario_keys()]
        raise ValueError(f"this is no choice, catalogue figure or scenario value. {suggestion(name, names)}")
    tests = dict(test) if isinstance(test, Mapping) else {"is": test}
    if not tests or any(given is None or given == [] for given in tests.values()):
        raise ValueError("the test is empty. Give a value, a list, or min and max.")
    terms = []
    for how, given in tests.items():
        if how not in _OPERATORS:
            raise ValueError(f"{quoted(how)} is not a test. {suggestion(how, _OPERATORS)}")
        if how == "given":
            if name in (*choices.CHOICES, *_FACTS):
                raise ValueError("a choice is always given. Test its value.")
            terms.append(Term(name, how, _flag(given), f"{name} is {'' if _flag(given) else 'not '}given"))
            continue
        items = given if isinstance(given, list) and how not in _COMPARISONS else [given]
        values = tuple(value for item in items for value in _reader(name, catalogue, how in _COMPARISONS)(item))
        if how in _COMPARISONS:
            if type(values[0]) not in (int, float):
                raise ValueError(f"this is not a number, so it has no {how}. Give a value or a list.")
            terms.append(Term(name, how, values[0], f"{name} is {_COMPARISONS[how][0]} {figure(values[0])}"))
        else:
            words = listing((plain(item) if isinstance(item, bool) else item for item in items), "or")
            terms.append(Term(name, how, values, f"{name} is {'not ' if how == 'not' else ''}{words}"))
    return terms
