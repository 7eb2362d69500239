"""An expression as text: its formula, the same with one configuration's numbers put in, and what its symbols mean."""

from typing import Any, NamedTuple

import numpy as np

from configurator.formulas import nodes
from configurator.formulas.nodes import Leaf, Named, Node
from configurator.formulas.phases import Mean, Peak
from configurator.formulas.scope import Evaluation
from configurator.notes.words import figure

_TEST, _SUM, _PRODUCT, _POWER, _ATOM, _SINGLE = range(6)  # how tightly a text holds together
_BINDING = {"+": _SUM, "−": _SUM, "×": _PRODUCT, "/": _PRODUCT, "^": _POWER}
_DIGITS = 5
_MOST_PHASES = 8  # a sum with more terms shows only its result
_UNKNOWN = figure(None)
Symbol = Leaf[Any] | Named


class _WrittenPart(NamedTuple):
    """One node of an expression as text."""

    formula: str
    working: str  # empty where there are no numbers to put in
    binding: int
    symbols: tuple[Symbol, ...] = ()
    neutral: float | None = None  # 0 or 1, for a part that may be left out

    def held(self, binding: int) -> "_WrittenPart":
        """In brackets, if it binds less than this."""
        if self.binding >= binding:
            return self
        return self._replace(formula=f"({self.formula})", working=f"({self.working})")


class WrittenStep(NamedTuple):
    """One part of a written expression: the definition of `symbol` or, with no symbol, the expression itself."""

    symbol: str
    formula: str
    working: str  # empty where there are no numbers to put in


class Written(NamedTuple):
    """An expression as text, with the definitions of its symbols."""

    formula: str
    working: str
    legend: dict[str, str]
    is_complete: bool  # no number of the working is unknown
    steps: tuple[WrittenStep, ...]  # the parts of `formula` and `working`, the expression itself first


def write(node: Node[Any], scope: Evaluation) -> Written:
    """For one configuration, with only the ways that it takes."""
    return Writer(scope).write(node)


def is_written_out(mean: Mean, scope: Evaluation) -> bool:
    """Whether its working shows every term, and not only the result."""
    return bool(_few_phases(scope, mean.children[1]))


def _few_phases(scope: Evaluation, weight: Node[Any]) -> list[int]:
    counted = scope.value(weight).ravel().nonzero()[0]
    return counted.tolist() if len(counted) <= _MOST_PHASES else []


def _joined(left: _WrittenPart, sign: str, right: _WrittenPart, binding: int) -> _WrittenPart:
    formula = left.formula + sign + right.formula
    return _WrittenPart(formula, left.working + sign + right.working, binding, left.symbols + right.symbols)


def _arithmetic(left: _WrittenPart, sign: str, right: _WrittenPart) -> _WrittenPart:
    """Without what changes nothing, such as a factor of 1."""
    binding = _BINDING[sign]
    right_changes_nothing = right.neutral == (0 if binding == _SUM else 1)
    left_stays = (left.neutral == 0 and binding != _SUM) or (left.neutral == 1 and sign == "^")
    if right_changes_nothing or left_stays:
        return left._replace(neutral=1) if left.formula == "1" else left
    if (sign == "+" and left.neutral == 0) or (sign == "×" and (left.neutral == 1 or right.neutral == 0)):
        return right
    if sign == "^":
        return _joined(left.held(_ATOM), sign, right.held(_ATOM), binding)
    at_right = binding + 1 if sign in "−/" else binding  # a − (b + c) needs its brackets
    return _joined(left.held(binding), f" {sign} ", right.held(at_right), binding)


class Writer:
    """Writes expressions as text. Without a scope it writes the general formula, and no numbers."""

    def __init__(self, scope: Evaluation | None = None) -> None:
        self.scope = scope
        self.phase: int | None = None
        self.brief = False  # in the terms of a sum, what is named shows only its value
        self.definitions: dict[Named, _WrittenPart] = {}

    def write(self, node: Node[Any]) -> Written:
        main = self.text(node)
        definitions = []
        legend = {}
        symbols = list(main.symbols)
        for symbol in symbols:  # it grows as the definitions bring in more
            if symbol.symbol in legend:
                continue
            legend[symbol.symbol] = f"{symbol.meaning}, {symbol.unit}" if symbol.unit else symbol.meaning
            if isinstance(symbol, Named) and symbol in self.definitions:
                definition = self.definitions[symbol]
                definitions.append(WrittenStep(symbol.symbol, definition.formula, definition.working))
                symbols += definition.symbols
        formulas = [main.formula, *(f"{step.symbol} = {step.formula}" for step in definitions)]
        workings = [main.working, *(f"{step.symbol} = {step.working}" for step in definitions if step.working)]
        working = "; ".join(filter(None, reversed(workings)))
        steps = (WrittenStep("", main.formula, main.working), *definitions)
        return Written("; ".join(formulas), working, legend, _UNKNOWN not in working, steps)

    def _value(self, node: Node[Any]) -> Any:
        """None without a scope, or if it differs from phase to phase."""
        if self.scope is None:
            return None
        values = self.scope.value(node)
        if not values.ndim:
            return values
        if self.phase is not None and node.needs & nodes.PHASE:
            return values.item(self.phase)
        return values.item(0) if (values == values.item(0)).all() else None

    def _holds(self, test: Node[Any]) -> bool | None:
        value = self._value(test)
        return None if value is None else bool(value)

    def _number(self, node: Node[Any]) -> str:
        if self.scope is None or (node.needs & nodes.PHASE and self.phase is None):
            return ""
        value = self._value(node)
        text = figure(value, _DIGITS)
        return f"({text})" if value is not None and value < 0 else text

    def text(self, node: Node[Any]) -> _WrittenPart:
        match node:
            case Leaf():
                return self._leaf(node)
            case nodes.Arithmetic():
                return _arithmetic(self.text(node.left), node.sign, self.text(node.right))
            case nodes.Constant():
                number = node.text or figure(node.number, 6)
                return _WrittenPart(number, number, _SINGLE)
            case Named():
                return self._named(node)
            case nodes.Choice():
                return self._choice(node)
            case nodes.InWords():
                return _WrittenPart(node.words, "", _SUM)
            case nodes.AtBest():
                return self.text(node.inner)._replace(working=self._number(node))
            case nodes.Comparison():
                return self._comparison(node)
            case nodes.Call():
                return self._call(node)
            case nodes.Known():
                return self._given(node, "is given")
            case nodes.Not():
                return self._not(node.children[0])
            case nodes.Junction():
                return self._junction(node)
            case Peak():
                return self._peak(node)
            case Mean():
                return self._mean(node)
        return self.text(node.children[0])

    def _leaf(self, leaf: Leaf[Any]) -> _WrittenPart:
        if isinstance(leaf, nodes.Test):
            return _WrittenPart(leaf.meaning, "", _SUM)
        if leaf.neutral is not None and self._value(leaf) == leaf.neutral:
            return _WrittenPart(leaf.symbol, f"{leaf.neutral:g}", _SINGLE, (leaf,), leaf.neutral)
        return _WrittenPart(leaf.symbol, self._number(leaf), _SINGLE, (leaf,))

    def _named(self, named: Named) -> _WrittenPart:
        number = self._number(named)
        if self.brief:
            return _WrittenPart(named.symbol, number, _SINGLE)
        inner = self.text(named.inner)
        is_only_another_name = inner.binding == _SINGLE and not any(own in self.definitions for own in inner.symbols)
        if self.scope is None or not is_only_another_name:
            working = f"{inner.working} = {number}" if inner.working and number else ""
            self.definitions[named] = inner._replace(working=working)
        return _WrittenPart(named.symbol, number, _SINGLE, (named,), inner.neutral)

    def _comparison(self, node: nodes.Comparison) -> _WrittenPart:
        text = _joined(self.text(node.left).held(_SUM), f" {node.sign} ", self.text(node.right).held(_SUM), _SUM)
        return text._replace(working=f"{text.working} is not met") if self._holds(node) is False else text

    def _call(self, node: nodes.Call) -> _WrittenPart:
        parts = [self.text(child) for child in node.children[: node.pattern.count("{}")]]
        if node.function is np.sqrt and parts[0].neutral is not None:
            return parts[0]
        formula = node.pattern.format(*(part.formula for part in parts))
        working = node.pattern.format(*(part.working for part in parts))
        return _WrittenPart(formula, working, _ATOM, tuple(symbol for part in parts for symbol in part.symbols))

    def _choice(self, node: nodes.Choice) -> _WrittenPart:
        holds = self._holds(node.test)
        if holds or (holds is None and node.quiet):
            return self.text(node.then)
        otherwise = self.text(node.otherwise)
        if holds is None:
            test, then = self.text(node.test), self.text(node.then)
            formula = f"{then.held(_SUM).formula} if {test.formula}, else {otherwise.formula}"
            return _WrittenPart(formula, "", _TEST, then.symbols + test.symbols + otherwise.symbols)
        if node.quiet and isinstance(node.otherwise, nodes.Constant):
            return otherwise._replace(neutral=float(node.otherwise.number))
        return otherwise

    def _given(self, known: nodes.Known, words: str) -> _WrittenPart:
        inner = self.text(known.children[0])
        return _WrittenPart(f"{inner.formula} {words}", "", _SUM, inner.symbols)

    def _not(self, test: Node[Any]) -> _WrittenPart:
        if isinstance(test, nodes.Known):
            return self._given(test, "is not given")
        if isinstance(test, nodes.Test) and test.denial:
            return _WrittenPart(test.denial, "", _SUM)
        inner = self.text(test)
        return _WrittenPart(f"not ({inner.formula})", "", _ATOM, inner.symbols)

    def _junction(self, node: nodes.Junction) -> _WrittenPart:
        if node.word == "or":
            for side in (node.left, node.right):
                if self._holds(side):
                    return self.text(side)
        binding = _SUM if node.word == "and" else _TEST
        left, right = self.text(node.left), self.text(node.right)
        text = _joined(left.held(binding), f" {node.word} ", right.held(binding), binding)
        return text._replace(working=f" {node.word} ".join(filter(None, (left.working, right.working))))

    def _in_phase(self, node: Node[Any], phase: int | None, brief: bool = False) -> _WrittenPart:
        before = self.phase, self.brief
        self.phase, self.brief = phase, brief
        text = self.text(node)
        self.phase, self.brief = before
        return text

    def _peak(self, node: Peak) -> _WrittenPart:
        value = node.children[0]
        worst_phase = int(np.nan_to_num(self.scope.value(value)).argmax()) if self.scope else None
        inner = self._in_phase(value, worst_phase)
        formula = f"max {inner.held(_ATOM).formula}"
        return _WrittenPart(formula, f"{inner.working} at the worst point", _SUM, inner.symbols)

    def _mean(self, node: Mean) -> _WrittenPart:
        value, weight = node.children
        phases = _few_phases(self.scope, weight) if self.scope else []
        if phases:
            weights = [self._in_phase(weight, phase, brief=True).working for phase in phases]
            values = [self._in_phase(value, phase, brief=True).held(_PRODUCT).working for phase in phases]
            products = " + ".join(f"{own} × {other}" for own, other in zip(weights, values, strict=True))
            working = f"({products}) / ({' + '.join(weights)})"
        else:
            working = f"{self._number(node)} over the whole duty"
        any_weight = self._in_phase(weight, None)
        product = _joined(any_weight.held(_PRODUCT), " × ", self._in_phase(value, None).held(_PRODUCT), _PRODUCT)
        return _WrittenPart(f"Σ({product.formula}) / Σ({any_weight.formula})", working, _PRODUCT, product.symbols)
