"""One line of working, and how its numbers are written."""

from typing import Any, NamedTuple

from configurator.notes.words import figure

_DIGITS = 5


class Step(NamedTuple):
    formula: str
    numbers: str  # the right side of a definition, or the whole of a comparison, with the numbers put in
    defines: bool = True

    @property
    def symbol(self) -> str:
        return self.formula.partition(" = ")[0]


def number(value: Any) -> str:
    return figure(float(value), _DIGITS)


def step(formula: str, working: str, *values: Any) -> Step:
    """`working` has a {} for each value but the last, which is the result."""
    return Step(formula, f"{working} = {{}}".format(*map(number, values)))
