"""One line of working, and how its numbers are written."""

from typing import Any, NamedTuple

from configurator.notes.words import figure

_DIGITS = 5


class Step(NamedTuple):
    """The definition of a symbol or, with no symbol, a comparison or a sum, and the same with the numbers put in."""

    symbol: str
    formula: str
    numbers: str

    @property
    def in_full(self) -> str:
        return f"{self.symbol} = {self.formula}" if self.symbol else self.formula


def number(value: Any) -> str:
    return figure(float(value), _DIGITS)


def step(symbol: str, formula: str, working: str, *values: Any) -> Step:
    """`working` has a {} for each value but the last, which is the result."""
    return Step(symbol, formula, f"{working} = {{}}".format(*map(number, values)))
