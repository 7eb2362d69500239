"""How a rule's expression, and the evidence behind it, become a verdict."""

from typing import Any, NamedTuple

import numpy as np

from configurator.constants import TOLERANCE, Floats, Mask
from configurator.formulas.nodes import ASSUMED, MISSING, PUBLISHED, anywhere
from configurator.formulas.scope import Evaluation
from configurator.procedures.rule import Rule

_NO: Any = np.False_
_ZERO: Any = np.float64(0)


class Judgement(NamedTuple):
    """What a rule says of one configuration, or of many at once."""

    ok: Mask  # what the solver is told
    fails: Mask
    unverified: Mask
    utilisation: Floats | None  # zero where the rule does not apply or cannot be verified


def judge(rule: Rule, scope: Evaluation, evidence: str) -> Judgement:
    applies = scope.value(rule.applies)
    doubt_of_applying = scope.doubt(rule.applies)
    if doubt_of_applying is None and not anywhere(applies):
        return Judgement(~_NO, _NO, _NO, None if rule.utilisation is None else _ZERO)

    doubt: Any = scope.doubt(rule.parts[0])
    utilisation = None
    if rule.utilisation is not None:
        # Without a figure the utilisation is missing or the least that it can be, so one above 1 is always a failure.
        utilisation = scope.value(rule.utilisation)
        fails = utilisation > TOLERANCE
    elif doubt is None:
        fails = ~scope.value(rule.holds)
    else:
        fails = ~scope.value(rule.holds) & (doubt != MISSING)

    if doubt_of_applying is not None:
        # It is not known whether the rule applies, which matters where it would fail.
        may_apply = doubt_of_applying == MISSING
        doubt = np.where(fails & may_apply, MISSING, PUBLISHED if doubt is None else doubt)
        applies = applies | may_apply
        fails = fails & ~may_apply
    fails = fails & applies
    if utilisation is not None:
        utilisation = np.where(applies, utilisation, 0)
    if doubt is None:
        return Judgement(~fails, fails, _NO, utilisation)

    accepted = PUBLISHED if evidence == "published" else ASSUMED
    unverified = (doubt > accepted) & ~fails & applies
    excluded = unverified & (doubt != MISSING) if scope.value(rule.tolerant) else unverified
    ok = ~fails if evidence == "any" else ~(fails | excluded)
    if utilisation is not None:
        utilisation = np.where(unverified, 0, utilisation)
    return Judgement(ok, fails, unverified, utilisation)
