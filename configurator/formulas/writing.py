"""An expression as text: its formula, the same with one configuration's numbers put in, and what its symbols mean."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from configurator.formulas import nodes
from configurator.formulas.nodes import Leaf, Named, Node
from configurator.formulas.phases import Mean, Peak
from configurator.formulas.scope import Evaluation
from configurator.notes.words import figure

_TEST, _SUM, _PRODUCT, _POWER, _ATOM, _SINGLE = range(6)  # how tightly a text holds together
_BINDING = {"+": _SUM, "−": _SUM, "×": _PRODUCT, "/": _PRODUCT, "^": _POWER}
_DENIALS = {" is ": " is not ", " has ": " lacks ", " runs ": " does not run "}
_DIGITS, _MOST_PHASES, _KEPT_SCRIPTS = 5, 8, 12
Symbol = Leaf[Any] | Named
Question = Callable[[Evaluation, Any, int | None], Any]  # about a node, in one phase or in all


class _WrittenFormula(NamedTuple):
    formula: str
    working: str  # with a {number} for each value to put in
    binding: int
    symbols: tuple[Symbol, ...] = ()
    neutral: float | None = None  # 0 or 1, for a part that may be left out


class WrittenStep(NamedTuple):
    """One part of a written expression: the definition of `symbol` or, with no symbol, the expression itself."""

    symbol: str
    formula: str
    working: str  # empty where there are no numbers to put in


class Written(NamedTuple):
    formula: str
    working: str
    legend: dict[str, str]
    is_complete: bool = True
    steps: tuple[WrittenStep, ...] = ()  # the parts of `formula` and `working`, the expression itself first


class _Script(NamedTuple):
    """What was written for one configuration. It serves every other that gives the same answers."""

    answers: list[tuple[Question, Node[Any], int | None, Any]]
    numbers: list[tuple[Node[Any], int | None]]
    written: Written


def _value(scope: Evaluation, node: Node[Any], phase: int | None) -> Any:
    """None if it differs from phase to phase."""
    if not (values := scope.value(node)).ndim:
        return values
    if phase is not None:
        return values.item(phase)
    return values.item(0) if (values == values.item(0)).all() else None


def _holds(scope: Evaluation, node: Node[Any], phase: int | None) -> bool | None:
    return None if (value := _value(scope, node, phase)) is None else bool(value)


def _is_neutral(scope: Evaluation, leaf: Leaf[Any], phase: int | None) -> bool:
    return bool(_value(scope, leaf, phase) == leaf.neutral)


def _worst_phase(scope: Evaluation, node: Node[Any], phase: int | None) -> int:
    return int(np.nan_to_num(scope.value(node)).argmax())


def _few_phases(scope: Evaluation, weight: Node[Any], phase: int | None) -> list[int]:
    counted = scope.value(weight).ravel().nonzero()[0]
    return counted.tolist() if len(counted) <= _MOST_PHASES else []


def _number(value: float) -> str:
    return f"({figure(value, _DIGITS)})" if value < 0 else figure(value, _DIGITS)


def write(node: Node[Any], scope: Evaluation) -> Written:
    """For one configuration, with only the ways that it takes."""
    for script in node.scripts:
        if all(question(scope, about, phase) == answer for question, about, phase, answer in script.answers):
            break
    else:
        writer = Writer(scope)
        script = _Script(writer.answers, writer.numbers, writer.write(node))
        node.scripts = (script, *node.scripts[:_KEPT_SCRIPTS])
    written = script.written
    numbers = [_number(_value(scope, *place)) for place in script.numbers]
    working = written.working.format(*numbers)
    steps = tuple(WrittenStep(symbol, formula, own.format(*numbers)) for symbol, formula, own in written.steps)
    return Written(written.formula, working, written.legend, "?" not in working, steps)


def is_written_out(mean: Mean, scope: Evaluation) -> bool:
    """Whether its working shows every term, and not only the result."""
    return bool(_few_phases(scope, mean.children[1], None))


def _held(text: _WrittenFormula, binding: int) -> tuple[str, str]:
    """In brackets, if it binds less than this."""
    return (f"({text.formula})", f"({text.working})") if text.binding < binding else text[:2]


def _joined(
    left: _WrittenFormula, sign: str, right: _WrittenFormula, binding: int, at_left: int, at_right: int
) -> _WrittenFormula:
    first, second = _held(left, at_left), _held(right, at_right)
    return _WrittenFormula(
        first[0] + sign + second[0], first[1] + sign + second[1], binding, left.symbols + right.symbols
    )


class Writer:
    """Without a scope it writes the general formula."""

    def __init__(self, scope: Evaluation | None = None) -> None:
        self.scope = scope
        self.phase: int | None = None
        self.brief = False  # in the terms of a sum, what is named shows only its value
        self.definitions: dict[Named, _WrittenFormula] = {}
        self.answers: list[tuple[Question, Node[Any], int | None, Any]] = []
        self.numbers: list[tuple[Node[Any], int | None]] = []

    def write(self, node: Node[Any]) -> Written:
        main = self.text(node)
        steps = [WrittenStep("", main.formula, main.working)]
        legend = {}
        symbols = list(main.symbols)
        for symbol in symbols:  # it grows as the definitions bring in more
            if symbol.symbol not in legend:
                legend[symbol.symbol] = f"{symbol.meaning}, {symbol.unit}" if symbol.unit else symbol.meaning
                if isinstance(symbol, Named) and (text := self.definitions.get(symbol)):
                    steps.append(WrittenStep(symbol.symbol, text.formula, text.working))
                    symbols += text.symbols
        formulas = [main.formula, *(f"{step.symbol} = {step.formula}" for step in steps[1:])]
        workings = [main.working, *(f"{step.symbol} = {step.working}" for step in steps[1:] if step.working)]
        return Written("; ".join(formulas), "; ".join(filter(None, workings[::-1])), legend, steps=tuple(steps))

    def _ask(self, question: Question, node: Node[Any]) -> Any:
        if self.scope is None:
            return None
        phase = self.phase if node.needs & nodes.PHASE else None
        if (entry := (question, node, phase, question(self.scope, node, phase))) not in self.answers:
            self.answers.append(entry)
        return entry[-1]

    def _slot(self, node: Node[Any]) -> str:
        if self.scope is None or (node.needs & nodes.PHASE and self.phase is None):
            return ""
        if (place := (node, self.phase if node.needs & nodes.PHASE else None)) not in self.numbers:
            self.numbers.append(place)
        return f"{{{self.numbers.index(place)}}}"

    def text(self, node: Node[Any]) -> _WrittenFormula:
        match node:
            case Leaf() if isinstance(node, nodes.Test):
                return _WrittenFormula(node.meaning, "", _SUM)
            case Leaf():
                neutral = node.neutral if node.neutral is not None and self._ask(_is_neutral, node) else None
                return _WrittenFormula(
                    node.symbol, self._slot(node) if neutral is None else f"{neutral:g}", _SINGLE, (node,), neutral
                )
            case nodes.Constant():
                return _WrittenFormula(number := node.text or figure(node.number, 6), number, _SINGLE)
            case Named():
                return self._named(node)
            case nodes.Worded():
                return _WrittenFormula(node.words, "", _SUM)
            case nodes.AtBest():
                return self.text(node.inner)._replace(working=self._slot(node))
            case nodes.Arithmetic():
                return self._arithmetic(self.text(node.left), node.sign, self.text(node.right))
            case nodes.Comparison():
                text = _joined(self.text(node.left), f" {node.sign} ", self.text(node.right), _SUM, _SUM, _SUM)
                return text._replace(working=f"{text.working} is not met") if self._ask(_holds, node) is False else text
            case nodes.Call():
                parts = [self.text(child) for child in node.children[: node.pattern.count("{}")]]
                if node.pattern == "√({})" and parts[0].neutral is not None:
                    return parts[0]
                formula, working = (node.pattern.format(*(part[column] for part in parts)) for column in (0, 1))
                return _WrittenFormula(formula, working, _ATOM, sum((part.symbols for part in parts), ()))
            case nodes.Choice():
                return self._choice(node)
            case nodes.Known():
                return _WrittenFormula(
                    f"{(inner := self.text(node.children[0])).formula} is given", "", _SUM, inner.symbols
                )
            case nodes.Not():
                return self._not(node.children[0])
            case nodes.Junction():
                return self._junction(node)
            case Peak():
                inner = self._in_phase(node.children[0], self._ask(_worst_phase, node.children[0]))
                return _WrittenFormula(
                    f"max {_held(inner, _ATOM)[0]}", f"{inner.working} at the worst point", _SUM, inner.symbols
                )
            case Mean():
                return self._mean(node)
        return self.text(node.children[0])

    def _named(self, named: Named) -> _WrittenFormula:
        if self.brief:
            return _WrittenFormula(named.symbol, self._slot(named), _SINGLE)
        inner, slot = self.text(named.children[0]), self._slot(named)
        if inner.binding < _SINGLE or self.scope is None or any(own in self.definitions for own in inner.symbols):
            self.definitions[named] = inner._replace(
                working=f"{inner.working} = {slot}" if inner.working and slot else ""
            )
        return _WrittenFormula(named.symbol, slot, _SINGLE, (named,), inner.neutral)

    def _arithmetic(self, left: _WrittenFormula, sign: str, right: _WrittenFormula) -> _WrittenFormula:
        binding = _BINDING[sign]
        if (
            right.neutral == (binding != _SUM)
            or (left.neutral == 0 and binding != _SUM)
            or (left.neutral == 1 and sign == "^")
        ):
            return left._replace(neutral=1) if left.formula == "1" else left
        if (sign == "+" and left.neutral == 0) or (sign == "×" and (left.neutral == 1 or right.neutral == 0)):
            return right
        if sign == "^":
            return _joined(left, sign, right, binding, _ATOM, _ATOM)
        return _joined(left, f" {sign} ", right, binding, binding, binding + (sign in "−/"))

    def _choice(self, node: nodes.Choice) -> _WrittenFormula:
        holds = self._ask(_holds, node.test)
        if holds or (holds is None and node.quiet):
            return self.text(node.then)
        otherwise = self.text(node.otherwise)
        if holds is not None:
            quiet = node.quiet and isinstance(node.otherwise, nodes.Constant)
            return (
                otherwise._replace(neutral=float(node.otherwise.compute(self.scope)))
                if quiet and self.scope
                else otherwise
            )
        test, then = self.text(node.test), self.text(node.then)
        formula = f"{_held(then, _SUM)[0]} if {test.formula}, else {otherwise.formula}"
        return _WrittenFormula(formula, "", _TEST, then.symbols + test.symbols + otherwise.symbols)

    def _not(self, test: Node[Any]) -> _WrittenFormula:
        inner = self.text(test)
        for verb, denial in _DENIALS.items() if isinstance(test, Leaf | nodes.Worded | nodes.Known) else ():
            if verb in inner.formula:
                return _WrittenFormula(inner.formula.replace(verb, denial, 1), "", _SUM, inner.symbols)
        return _WrittenFormula(f"not ({inner.formula})", "", _ATOM, inner.symbols)

    def _junction(self, node: nodes.Junction) -> _WrittenFormula:
        if (binding := _SUM if node.word == "and" else _TEST) == _TEST:
            for side in (node.left, node.right):
                if self._ask(_holds, side):
                    return self.text(side)
        left, right = self.text(node.left), self.text(node.right)
        text = _joined(left, f" {node.word} ", right, binding, binding, binding)
        return text._replace(working=f" {node.word} ".join(filter(None, (left.working, right.working))))

    def _in_phase(self, node: Node[Any], phase: int | None, brief: bool = False) -> _WrittenFormula:
        before, self.phase, self.brief = (self.phase, self.brief), phase, brief
        text = self.text(node)
        self.phase, self.brief = before
        return text

    def _mean(self, node: Mean) -> _WrittenFormula:
        value, weight = node.children
        pairs = [
            [self._in_phase(part, phase, True) for part in (weight, value)]
            for phase in self._ask(_few_phases, weight) or ()
        ]
        above = " + ".join(f"{weight.working} × {_held(value, _PRODUCT)[1]}" for weight, value in pairs)
        working = (
            f"({above}) / ({' + '.join(own.working for own, _ in pairs)})"
            if pairs
            else f"{self._slot(node)} over the whole duty"
        )
        weights = self._in_phase(weight, None)
        products = _joined(weights, " × ", self._in_phase(value, None), _PRODUCT, _PRODUCT, _PRODUCT)
        return _WrittenFormula(f"Σ({products.formula}) / Σ({weights.formula})", working, _PRODUCT, products.symbols)
