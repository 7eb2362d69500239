"""An axis's checks laid out to be redone by hand: each step once, and the value of every symbol."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from configurator.gears.catalogue import Gear
from configurator.gears.knowledge import part_load
from configurator.grid.space import Pick
from configurator.results.axis import Check, Solution
from configurator.rules import losses
from configurator.sizing.problem import Problem
from configurator.terms.nodes import PHASE, Leaf, Named, Node, Test
from configurator.words import figure

_DIGITS, _MOST_POINTS = 5, 12
_BETWEEN_STEPS = re.compile(r"(?<! rpm); ")  # the other semicolon is inside interpolate(...)
_DEFINITION = re.compile(r"(\S+) = (.*)")


class Step(NamedTuple):
    formula: str
    numbers: str  # the right side of a definition, or the whole of a comparison, with the numbers put in
    defines: bool


class WorkedCheck(NamedTuple):
    check: Check
    steps: list[Step]
    method: list[int]  # numbers of sources
    figures: list[int]


class Working(NamedTuple):
    checks: list[WorkedCheck]
    values: list[tuple[str, str]]  # of the symbols that hold for the whole duty and have no step of their own
    points: dict[str, list[str]]  # by symbol, its value at each point of the duty


def worked(problem: Problem, gear: Gear, solution: Solution, cited: dict[str, int]) -> Working:
    """`cited` numbers the sheet's sources, and gains those that are new."""
    rechecked = problem.recheck(_pick(problem, gear, solution))
    terms = list(_symbols(rule.holds for rule in rechecked.judgements))
    order = {symbol: index for index, symbol in enumerate(dict.fromkeys(term.symbol for term in terms))}
    shown: set[Step] = set()
    checks = [
        WorkedCheck(
            check,
            list(_new_steps(check, order, shown)),
            _numbered([check.source], cited),
            _numbered(check.figure_sources, cited),
        )
        for check in solution.checks
    ]
    meanings = {(symbol, meaning) for check in solution.checks for symbol, meaning in check.symbols.items()}
    derived = {step.formula.partition(" = ")[0] for step in shown if step.defines and step.numbers}
    values, points, count = {}, {}, len(problem.case.points.speed_rpm)
    for term in terms:
        if (term.symbol, f"{term.meaning}, {term.unit}" if term.unit else term.meaning) not in meanings:
            continue
        with np.errstate(all="ignore"):
            value = np.ravel(rechecked.scope.value(term))
        if value.dtype.kind not in "fiub" or np.isnan(value).any():
            continue
        if term.needs & PHASE:
            if len(value) == count <= _MOST_POINTS:
                points[term.symbol] = [figure(float(own), _DIGITS) for own in value]
        elif len(value) == 1 and term.symbol not in derived:
            values[term.symbol] = figure(float(value[0]), _DIGITS)
    by_point = points if losses.speed_rpm.symbol in points else {}  # else the table of phases has it all
    return Working(checks, sorted(values.items(), key=lambda entry: entry[0].casefold()), by_point)


def _numbered(sources: list[str], cited: dict[str, int]) -> list[int]:
    return sorted({cited.setdefault(source, len(cited) + 1) for source in sources})


def _new_steps(check: Check, order: dict[str, int], shown: set[Step]) -> Iterator[Step]:
    """In the order of working them out, without the definitions that an earlier check has shown."""
    verdict, *definitions = _BETWEEN_STEPS.split(check.formula) if check.symbols else [check.formula]
    workings = _BETWEEN_STEPS.split(check.working or "")
    numbers = {match[1]: match[2] for working in workings if (match := _DEFINITION.fullmatch(working))}
    for formula in sorted(definitions, key=lambda formula: order.get(formula.partition(" = ")[0], 0)):
        step = Step(formula, numbers.get(formula.partition(" = ")[0], ""), True)
        if step not in shown:
            shown |= {step, step._replace(numbers="")}
            yield step
    yield Step(verdict, "" if _DEFINITION.fullmatch(workings[-1]) else workings[-1], False)


def _pick(problem: Problem, gear: Gear, solution: Solution) -> Pick:
    """The configuration that a solution describes, as far as its figures depend on it."""
    space = problem.space
    lubricant = [own.name for own in space.lubricants].index(solution.lubricant)
    motor = [own.name for own in space.motors].index(solution.motor.name) if solution.motor else 0
    options = solution.dowel_pins, solution.coupling == "solid", solution.accuracy_grade == "special"
    place = (lubricant, *options, solution.bore_mm != gear.get("bore_mm"), space.places[gear])
    rows = np.flatnonzero(np.all([own == index for own, index in zip(space.rows, place, strict=True)], axis=0))
    return space.pick(rows[0], motor)


def _symbols(nodes: Iterable[Node[Any]]) -> Iterator[Leaf[Any] | Named]:
    """Each after those that it is worked out from."""
    seen: set[int] = set()

    def walk(node: Node[Any]) -> Iterator[Leaf[Any] | Named]:
        if id(node) not in seen:
            seen.add(id(node))
            for child in node.children:
                yield from walk(child)
            if isinstance(node, Leaf | Named) and not isinstance(node, Test):
                yield node

    for node in nodes:
        yield from walk(node)


def legend(solutions: Iterable[Solution]) -> list[tuple[str, str]]:
    """Every symbol of these solutions' formulas, then every function."""
    checks = [check for solution in solutions for check in solution.checks]
    symbols = {entry for check in checks for entry in check.symbols.items()}
    formulas, curve = " ".join(check.formula for check in checks), part_load()
    knots = ", ".join(f"({x:g}, {y:g})" for x, y in zip(curve.torque_share, curve.factor, strict=True))
    functions = {
        "Σ(": "sum over the phases or points of the duty",
        "max ": "largest over the points of the duty",
        "curve(": f"part-load factor by share of the rated torque: straight lines through {knots}, then level",
        "interpolate(": "straight lines through the four readings; level below the first, straight on above the last",
        "limit(": "torque on the motor's curve at that speed, by straight lines between its points",
    }
    return [
        *sorted(symbols, key=lambda entry: (entry[0].casefold(), entry)),
        *((f"{name}…{')' * name.endswith('(')}", text) for name, text in functions.items() if name in formulas),
    ]
