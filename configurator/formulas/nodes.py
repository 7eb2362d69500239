"""The parts of an expression. A Term has numbers for values, and a Test has yes or no.

Values broadcast as (phase, motor, configuration). A missing number is NaN.
"""

import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import reduce
from typing import Any, Generic, Protocol, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from configurator.constants import TOLERANCE, Floats, Indices, Mask

Values = TypeVar("Values", Floats, Mask)
Levels = NDArray[np.int8]
PUBLISHED, ASSUMED, MISSING = 0, 1, 2
# What a node depends on, as bits of `needs`.
GEAR, MOTOR, CASE, CARRIED, PHASE, EVIDENCE = (1 << bit for bit in range(6))
Branches = Sequence[tuple["Node[Any]", Mask | None]]


def anywhere(values: NDArray[Any]) -> bool:
    """As `any`, which takes longer than a whole step of arithmetic on one number or a few."""
    return bool(np.count_nonzero(values) if values.ndim else values)


class Scope(Protocol):
    """Where an expression is worked out: it supplies the leaves, and remembers the values."""

    gaps_only: bool

    def value(self, node: "Node[Values]") -> Values: ...
    def doubt(self, node: "Node[Any]") -> Levels | None: ...
    def read(self, leaf: "Leaf[Values]") -> Values: ...
    def in_phases(self, leaves: "Iterable[Node[Any]]", phases: Indices) -> "Scope": ...


class Node(Generic[Values]):
    """A part of an expression."""

    def __init__(self, *children: "Node[Any]", needs: int = 0) -> None:
        self.children = children
        self.needs: int = reduce(operator.or_, (child.needs for child in children), needs)

    def compute(self, scope: Scope) -> Values:
        raise NotImplementedError

    def branches(self, scope: Scope) -> Branches:
        """The children that the value rests on, each with where it does; None is everywhere."""
        return [(child, None) for child in self.children]

    def __bool__(self) -> bool:
        raise TypeError("An expression has no truth of its own. Use &, | and choose.")


class Leaf(Node[Values]):
    """Something that the scope supplies."""

    symbol = meaning = unit = ""
    neutral: float | None = None  # with this value it changes nothing, and is left out of the text

    def compute(self, scope: Scope) -> Values:
        return scope.read(self)


class Test(Node[Mask]):
    """An expression whose values are yes or no."""

    __test__ = False  # not for pytest
    denial: str | None = None  # its opposite in words

    def __and__(self, other: "Test") -> "Test":
        return Junction("and", self, other)

    def __or__(self, other: "Test") -> "Test":
        return Junction("or", self, other)

    def __invert__(self) -> "Test":
        return Not(self)

    def worded(self, words: str) -> "Test":
        return InWords(self, words)

    def denied_as(self, words: str) -> "Test":
        """Give the words that a formula shows for its opposite, in place of "not (...)"."""
        self.denial = words
        return self

    def assuming(self, reason: str, where: "Test") -> "Test":
        return TestCaveat(self, ASSUMED, reason, where)

    def lacking(self, what: str) -> "Test":
        """Unverified for want of `what`."""
        return TestCaveat(self, MISSING, what, ALWAYS)


def _operator(sign: str, swapped: bool = False) -> Callable[["Term", "Term | float"], "Term"]:
    return lambda own, other: Arithmetic(sign, term(other), own) if swapped else Arithmetic(sign, own, term(other))


def _comparison(sign: str) -> Callable[["Term", "Term | float"], "Comparison"]:
    return lambda own, other: Comparison(sign, own, term(other))


class Term(Node[Floats]):
    """An expression whose values are numbers."""

    unit = ""  # only a term that has a symbol has one

    __add__, __radd__ = _operator("+"), _operator("+", swapped=True)
    __sub__, __rsub__ = _operator("−"), _operator("−", swapped=True)
    __mul__, __rmul__ = _operator("×"), _operator("×", swapped=True)
    __truediv__, __rtruediv__ = _operator("/"), _operator("/", swapped=True)
    __pow__ = _operator("^")
    __le__, __ge__ = _comparison("≤"), _comparison("≥")
    __lt__, __gt__ = _comparison("<"), _comparison(">")

    def __abs__(self) -> "Term":
        return Call("|{}|", np.abs, self)

    def called(self, symbol: str, meaning: str, unit: str = "") -> "Named":
        return Named(self, symbol, meaning, unit)

    @property
    def known(self) -> Test:
        return Known(self)

    def or_else(self, other: "Term | float") -> "Term":
        """With `other` where this is missing, which then is no gap."""
        return Choice(self.known, self, term(other), quiet=not isinstance(other, Term))

    def or_at_best(self, bound: float) -> "Term":
        """With the most favourable value where this is missing. That can prove a failure, but never a pass."""
        return AtBest(self, bound)

    def only_if(self, test: Test) -> "Term":
        """Zero elsewhere, where its figures are not needed either."""
        return Choice(test, self, Constant(0), quiet=True)

    def assuming(self, reason: str, where: Test | None = None) -> "Term":
        return TermCaveat(self, ASSUMED, reason, ALWAYS if where is None else where)

    def lacking(self, what: str, where: Test | None = None) -> "Term":
        """Unverified for want of `what`: by default, where it has no value."""
        return TermCaveat(self, MISSING, what, ~self.known if where is None else where)


class Constant(Term):
    """A fixed number, which a formula may show as other text, such as π/30."""

    def __init__(self, number: float, text: str | None = None) -> None:
        super().__init__()
        self.number = cast(Floats, np.float64(number))
        self.text = text

    def compute(self, scope: Scope) -> Floats:
        return self.number


class _Always(Test):
    """The test that always holds."""

    def compute(self, scope: Scope) -> Mask:
        return cast(Mask, np.True_)


ALWAYS = _Always()


def term(value: Term | float) -> Term:
    return value if isinstance(value, Term) else Constant(value)


_ARITHMETIC: dict[str, Callable[[Floats, Floats], Floats]] = {
    "+": operator.add,
    "−": operator.sub,
    "×": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
}
_SLACK = TOLERANCE - 1
_COMPARISONS: dict[str, Callable[[Floats, Floats], Mask]] = {
    "≤": lambda left, right: left <= right + _SLACK * abs(right),
    "≥": lambda left, right: left + _SLACK * abs(left) >= right,
    "<": lambda left, right: left + _SLACK * abs(left) < right,
    ">": lambda left, right: left > right + _SLACK * abs(right),
}


class Arithmetic(Term):
    """A sum, a difference, a product, a quotient or a power."""

    def __init__(self, sign: str, left: Term, right: Term) -> None:
        super().__init__(left, right)
        self.sign, self.left, self.right = sign, left, right

    def compute(self, scope: Scope) -> Floats:
        return _ARITHMETIC[self.sign](scope.value(self.left), scope.value(self.right))


class Comparison(Test):
    """Numbers that differ only by rounding count as equal."""

    def __init__(self, sign: str, left: Term, right: Term) -> None:
        super().__init__(left, right)
        self.sign, self.left, self.right = sign, left, right

    def compute(self, scope: Scope) -> Mask:
        return _COMPARISONS[self.sign](scope.value(self.left), scope.value(self.right))

    @property
    def utilisation(self) -> Term:
        """Demand over capacity."""
        return self.left / self.right if self.sign in "≤<" else self.right / self.left


class Call(Term):
    """`pattern` has a {} for each argument that the text shows; any others come last."""

    def __init__(self, pattern: str, function: Callable[..., Floats], *arguments: Term | float) -> None:
        super().__init__(*map(term, arguments))
        self.pattern, self.function = pattern, function

    def compute(self, scope: Scope) -> Floats:
        return self.function(*[scope.value(child) for child in self.children])


class Floor(Call):
    """A value, but at least a floor, whose evidence counts only where it governs."""

    def __init__(self, value: Term, floor: Term) -> None:
        super().__init__("max({}, {})", np.maximum, value, floor)

    def branches(self, scope: Scope) -> Branches:
        value, floor = self.children
        if scope.gaps_only and scope.doubt(floor) is None:
            return [(value, None)]
        return [(value, None), (floor, ~(scope.value(value) >= scope.value(floor)))]


class Wrapper(Node[Values]):
    """Has the value of its first child."""

    def __init__(self, inner: Node[Any], *others: Node[Any], needs: int = 0) -> None:
        super().__init__(inner, *others, needs=needs)
        self.inner: Node[Values] = inner

    def compute(self, scope: Scope) -> Values:
        return scope.value(self.inner)


class Named(Wrapper[Floats], Term):
    """A term that a formula shows as a symbol, and defines apart."""

    def __init__(self, inner: Term, symbol: str, meaning: str, unit: str) -> None:
        super().__init__(inner)
        self.symbol, self.meaning, self.unit = symbol, meaning, unit


class InWords(Wrapper[Mask], Test):
    """A test that a formula shows in words."""

    def __init__(self, inner: Test, words: str) -> None:
        super().__init__(inner)
        self.words = words


class Caveat(Wrapper[Values]):
    """Lowers the evidence of a value where a test holds."""

    def __init__(self, inner: Node[Values], level: int, words: str, where: Test) -> None:
        super().__init__(inner, where, needs=EVIDENCE)
        self.level, self.words, self.where = level, words, where

    def branches(self, scope: Scope) -> Branches:
        return [(self.inner, None)]


class TermCaveat(Caveat[Floats], Term):
    """A term that rests on an assumption, or lacks something."""

    def __init__(self, inner: Term, level: int, words: str, where: Test) -> None:
        super().__init__(inner, level, words, where)
        self.unit = inner.unit


class TestCaveat(Caveat[Mask], Test):
    """A test that rests on an assumption, or lacks something."""


class AtBest(Term):
    """A term that takes its most favourable value where it is missing."""

    def __init__(self, inner: Term, bound: float) -> None:
        super().__init__(inner)
        self.inner = inner
        self.bound = bound

    def compute(self, scope: Scope) -> Floats:
        values = scope.value(self.inner)
        return np.where(np.isnan(values), self.bound, values)[()]


class Choice(Term):
    """With `quiet`, the general formula shows only the first way."""

    def __init__(self, test: Test, then: Term, otherwise: Term, quiet: bool = False) -> None:
        super().__init__(test, then, otherwise)
        self.test, self.then, self.otherwise, self.quiet = test, then, otherwise, quiet

    def compute(self, scope: Scope) -> Floats:
        holds = scope.value(self.test)
        if not holds.ndim:
            return scope.value(self.then if holds else self.otherwise)
        return np.where(holds, scope.value(self.then), scope.value(self.otherwise))

    def branches(self, scope: Scope) -> Branches:
        holds = scope.value(self.test)
        if not holds.ndim:
            return [(self.test, None), (self.then if holds else self.otherwise, None)]
        return [(self.test, None), (self.then, holds), (self.otherwise, ~holds)]


class Known(Test):
    """Whether a term has a value."""

    def __init__(self, inner: Term) -> None:
        super().__init__(inner)
        self.needs &= ~EVIDENCE

    def compute(self, scope: Scope) -> Mask:
        return cast(Mask, ~np.isnan(scope.value(self.children[0])))


class Not(Test):
    """The opposite of a test."""

    def compute(self, scope: Scope) -> Mask:
        return cast(Mask, ~scope.value(self.children[0]))


class Junction(Test):
    """A missing figure matters only where it leaves the result undecided."""

    def __init__(self, word: str, left: Test, right: Test) -> None:
        super().__init__(left, right)
        self.word, self.left, self.right = word, left, right
        self._decisive = word == "or"  # the value of one side that settles the whole

    def compute(self, scope: Scope) -> Mask:
        left = scope.value(self.left)
        if not left.ndim:
            return left if bool(left) is self._decisive else scope.value(self.right)
        return left | scope.value(self.right) if self._decisive else left & scope.value(self.right)

    def _decides(self, side: Test, scope: Scope) -> Mask:
        decides = scope.value(side) if self._decisive else ~scope.value(side)
        doubt = scope.doubt(side)
        return decides if doubt is None else decides & (doubt != MISSING)

    def branches(self, scope: Scope) -> Branches:
        left = self._decides(self.left, scope)
        if not anywhere(~left):
            return [(self.left, None)]
        return [(self.left, left | ~self._decides(self.right, scope)), (self.right, ~left)]


def choose(test: Test, then: Term | float, otherwise: Term | float) -> Term:
    return Choice(test, term(then), term(otherwise))


def larger(first: Term | float, second: Term | float) -> Term:
    return Call("max({}, {})", np.maximum, first, second)


def smaller(first: Term | float, second: Term | float) -> Term:
    return Call("min({}, {})", np.minimum, first, second)


def root(square: Term) -> Term:
    return Call("√({})", np.sqrt, square)


def all_of(tests: Iterable[Test]) -> Test:
    listed = list(tests)
    return reduce(Test.__and__, listed) if listed else ALWAYS


def leaves(node: Node[Any]) -> Iterator[Leaf[Any]]:
    return (part for part in outermost(node, 0) if isinstance(part, Leaf))


def outermost(top: Node[Any], varying: int) -> list[Node[Any]]:
    """The largest parts that need none of `varying`, and the leaves that do. With 0, all leaves."""
    found = []
    waiting = [top]
    seen = set()
    while waiting:
        node = waiting.pop()
        if node not in seen:
            seen.add(node)
            if node.children and (node.needs & varying or not varying):
                waiting += node.children
            else:
                found.append(node)
    return found
