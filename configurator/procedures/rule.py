"""What a rule is, and how its expression becomes a verdict."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from configurator.catalogue.citations import read_source
from configurator.catalogue.shipped_text import with_amounts
from configurator.constants import TOLERANCE, Floats, Mask
from configurator.formulas.nodes import (
    ALWAYS,
    ASSUMED,
    MISSING,
    PUBLISHED,
    Comparison,
    Node,
    Term,
    Test,
    anywhere,
    leaves,
)
from configurator.formulas.scope import Evaluation
from configurator.notes.words import figure
from configurator.procedures.inputs import Input
from configurator.scenario.axis.case import Case

CURRENCY = "{currency}"  # the unit of a price, until a price list names it
_NO: Any = np.False_
_ZERO: Any = np.float64(0)


class Phrase:
    """Words with a {} for each term, or a function that gives them. The terms may not depend on the gear."""

    def __init__(self, words: str | Callable[[Case, Evaluation], str], *terms: Term) -> None:
        self.words, self.terms = words, terms

    def said(self, case: Case, scope: Evaluation) -> str:
        if not isinstance(self.words, str):
            return with_amounts(self.words(case, scope))
        return (
            with_amounts(self.words.format(*(figure(scope.value(term)) for term in self.terms)))
            if self.terms
            else self.words
        )


@dataclass(frozen=True, eq=False)
class Rule:
    id: str  # several rules may share one; a result shows the worst of them
    title: str
    holds: Test
    source: str
    key: str | Callable[[Case], str]  # the scenario key that it answers to
    asks: Phrase  # the demand in words, such as "at most 1.5 kg"
    unit: str = ""
    when: Test = ALWAYS  # the scenario calls for it
    applies: Test = ALWAYS  # to this gear
    binds: Test = ALWAYS  # where not, its value is only reported
    tolerant: Test = ~ALWAYS  # a missing figure does not exclude the gear
    shows: tuple[Term, Term] | None = None  # value and limit, if not the two sides of the comparison
    yes_or_no: bool = False  # even though it is a comparison
    grade: bool = False  # a class of precision: no load uses it up, so it has no margin
    convex: bool = False  # its utilisation is a norm or a power of the joint's wrench
    choice: bool = False  # narrows the search, and is no check to show

    @cached_property
    def utilisation(self) -> Term | None:
        return self.holds.utilisation if isinstance(self.holds, Comparison) and not self.yes_or_no else None

    @cached_property
    def has_margin(self) -> bool:
        return self.utilisation is not None and not self.grade

    @cached_property
    def sides(self) -> tuple[Term, Term] | None:
        return self.shows or ((self.holds.left, self.holds.right) if isinstance(self.holds, Comparison) else None)

    @cached_property
    def parts(self) -> tuple[Node[Any], ...]:
        """All that a verdict is worked out from."""
        return self.holds if self.utilisation is None else self.utilisation, self.applies, self.tolerant

    @cached_property
    def inputs(self) -> list[Input[Any]]:
        return [leaf for part in self.parts for leaf in leaves(part) if isinstance(leaf, Input)]

    def key_in(self, case: Case) -> str:
        return self.key if isinstance(self.key, str) else self.key(case)


BUILT_IN: list[Rule] = []


def register(*rules: Rule) -> None:
    BUILT_IN.extend(replace(rule, source=read_source(rule.source)) for rule in rules)


class Judgement(NamedTuple):
    ok: Mask  # what the solver is told
    fails: Mask
    unverified: Mask
    utilisation: Floats | None  # zero where the rule does not apply or cannot be verified


def judge(rule: Rule, scope: Evaluation, evidence: str) -> Judgement:
    applies, unsure = scope.value(rule.applies), scope.doubt(rule.applies)
    if rule.applies is not ALWAYS and unsure is None and not anywhere(applies):
        return Judgement(~_NO, _NO, _NO, None if rule.utilisation is None else _ZERO)
    doubt, used = scope.doubt(rule.parts[0]), None
    if rule.utilisation is not None:
        # Without a figure the utilisation is missing or the least that it can be, so one above 1 is always a failure.
        fails = (used := scope.value(rule.utilisation)) > TOLERANCE
    else:
        fails = ~scope.value(rule.holds) if doubt is None else ~scope.value(rule.holds) & (doubt != MISSING)
    if unsure is not None:
        # It is not known whether the rule applies, which matters where it would fail.
        applies, hangs = applies | (unsure == MISSING), fails & (unsure == MISSING)
        fails, doubt = fails & ~hangs, np.maximum(hangs * np.int8(MISSING), PUBLISHED if doubt is None else doubt)
    if applies.ndim or not applies:
        fails, used = fails & applies, None if used is None else np.where(applies, used, 0)
    if doubt is None:
        return Judgement(~fails, fails, _NO, used)
    unverified = (doubt > (PUBLISHED if evidence == "published" else ASSUMED)) & ~fails & applies
    excluded = unverified & (doubt != MISSING) if scope.value(rule.tolerant) else unverified
    ok = ~fails if evidence == "any" else ~(fails | excluded)
    return Judgement(ok, fails, unverified, None if used is None else np.where(unverified, 0, used))
