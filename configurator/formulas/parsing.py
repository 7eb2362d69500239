"""Reading a user's arithmetic into terms. The text is only ever taken apart; none of it is run."""

import re
from collections.abc import Callable
from functools import reduce

import numpy as np

from configurator.constants import Floats
from configurator.formulas.nodes import (
    Arithmetic,
    Comparison,
    Constant,
    Scope,
    Term,
    Test,
    Wrapper,
    larger,
    root,
    smaller,
)
from configurator.notes.words import quoted, suggestion

MOST_CHARACTERS, MOST_TOKENS, MOST_DEPTH = 500, 100, 12
_TOKEN = re.compile(r"\s*((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[A-Za-z_][\w.]*|\*\*|[<>=!]=|\S)")
_SPELLING = {"-": "−", "*": "×", "·": "×", "**": "^", "<=": "≤", ">=": "≥"}
NO_NUMBER = "a finite result of the rule's arithmetic"


class _Finite(Wrapper[Floats], Term):
    """A term that is missing wherever it is not a finite number."""

    def compute(self, scope: Scope) -> Floats:
        values = super().compute(scope)
        return np.where(np.isfinite(values), values, np.nan)[()]


def _checked(step: Term) -> Term:
    """A step that gives no finite number is as good as a missing figure, so it can never decide for a pass."""
    finite = _Finite(step)
    operands = (child.known for child in step.children if isinstance(child, Term))
    return finite.lacking(NO_NUMBER, reduce(Test.__and__, operands, ~finite.known))


_FUNCTIONS: dict[str, tuple[Callable[..., Term], bool]] = {  # each with whether it takes several arguments
    "min": (lambda *terms: reduce(smaller, terms), True),
    "max": (lambda *terms: reduce(larger, terms), True),
    "abs": (abs, False),
    "sqrt": (lambda square: _checked(root(square)), False),
}


class Parser:
    """Reads arithmetic. `resolve` gives the term of a name. A ValueError says the cause and the remedy."""

    def __init__(self, text: str, resolve: Callable[[str], Term]) -> None:
        self.written = _TOKEN.findall(text[: MOST_CHARACTERS + 1])
        if len(text) > MOST_CHARACTERS or len(self.written) > MOST_TOKENS:
            raise ValueError(f"it is longer than {MOST_CHARACTERS} characters or {MOST_TOKENS} parts. Split the rule.")
        self.resolve = resolve
        self.place = 0
        self.depth = 0

    def term(self) -> Term:
        found = self._sum()
        self._expect("", "an operator or the end")
        return found

    def comparison(self) -> Comparison:
        left = self._sum()
        sign = self._expect("≤ ≥ < >", "<=, >=, < or >")
        return Comparison(sign, left, self.term())

    @property
    def _next(self) -> str:
        return self.written[self.place] if self.place < len(self.written) else ""

    def _take(self, signs: str) -> str | None:
        """The next token, if it is one of these. The end of the text is the empty token."""
        token = _SPELLING.get(self._next, self._next)
        if token not in signs.split(" "):
            return None
        self.place += 1
        return token

    def _expect(self, signs: str, words: str) -> str:
        token = self._take(signs)
        if token is None:
            raise self._misplaced(words)
        return token

    def _misplaced(self, wanted: str) -> ValueError:
        found = quoted(self._next) if self._next else "the end"
        return ValueError(f"found {found} where {wanted} should be. Write it like peak_torque_nm / mass_kg >= 100.")

    def _sum(self) -> Term:
        found = self._product()
        while sign := self._take("+ −"):
            found = _checked(Arithmetic(sign, found, self._product()))
        return found

    def _product(self) -> Term:
        found = self._power()
        while sign := self._take("× /"):
            found = _checked(Arithmetic(sign, found, self._power()))
        return found

    def _power(self) -> Term:
        self.depth += 1
        if self.depth > MOST_DEPTH:
            raise ValueError(f"it is nested more than {MOST_DEPTH} deep. Simplify it.")
        found = 0 - self._power() if self._take("−") else self._atom()
        found = _checked(found ** self._power()) if self._take("^") else found
        self.depth -= 1
        return found

    def _atom(self) -> Term:
        if self._take("("):
            found = self._sum()
            self._expect(")", "a closing bracket")
            return found
        token = self._next
        if not re.match(r"\.?[0-9]|[A-Za-z_]", token):
            raise self._misplaced("a number, a name or a bracket")
        self.place += 1
        if token[0] in ".0123456789":
            if float(token) > 1e12:
                raise ValueError(f"{quoted(token)} is not a usable number. Write one of at most 1e12.")
            return Constant(float(token))
        return self._call(token) if self._take("(") else self.resolve(token)

    def _call(self, name: str) -> Term:
        if name not in _FUNCTIONS:
            raise ValueError(f"{quoted(name)} is not a function. {suggestion(name, _FUNCTIONS)}")
        function, several = _FUNCTIONS[name]
        arguments = [self._sum()]
        while several and self._take(","):
            arguments.append(self._sum())
        self._expect(")", "a closing bracket")
        return function(*arguments)
