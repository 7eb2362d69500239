"""What a rule is, and how its measure becomes a verdict."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, cast

import numpy as np

from configurator.gears.knowledge import CheckText, check_texts
from configurator.sizing.case import Case
from configurator.sizing.space import ASSUMED, MISSING, PUBLISHED, Array
from configurator.sizing.view import View

TOLERANCE = 1 + 1e-9  # a load exactly at its rating passes
Text = Callable[[], str]  # written only when someone reads it


@dataclass(slots=True)
class Measure:
    key: str  # the scenario key that the rule answers to
    ask: Text  # the demand in words, such as "at most 1.5 kg"
    value: Array
    limit: Array
    utilisation: Array  # demand over capacity; a yes-or-no rule has 0 or infinity
    working: Text | None = None  # the formula with one gear's numbers put in
    applies: Array = True
    floor: Array | None = None  # the least the utilisation can be, whatever a missing figure turns out to be
    value_is_bound: bool = False  # true if a missing figure leaves the value too good, and not the limit unknown
    binding: bool = True  # false if it is only reported
    tolerant: bool = False  # true if a missing figure does not exclude the gear
    yes_or_no: bool = False
    grade: bool = False  # a class of precision: no load uses it up, so it has no margin


def share(demand: Array, capacity: Array) -> Array:
    """Demand over capacity, with nothing asked of nothing being no load."""
    ratio = np.divide(demand, capacity)
    asks = demand.all() if isinstance(demand, np.ndarray) else demand
    return ratio if asks else np.where(demand == 0, 0.0, ratio)


def at_most(key: str, ask: Text, value: Array, limit: Array, working: Text | None = None, **more: Any) -> Measure:
    return Measure(key, ask, value, limit, share(value, limit), working, **more)


def at_least(key: str, ask: Text, value: Array, limit: Array, working: Text | None = None, **more: Any) -> Measure:
    return Measure(key, ask, value, limit, share(limit, value), working, **more)


def yes_no(key: str, ask: Text, holds: Array, working: Text | None = None, **more: Any) -> Measure:
    value, limit = more.pop("value", None), more.pop("limit", None)
    return Measure(key, ask, value, limit, np.where(holds, 0.0, np.inf), working, yes_or_no=True, **more)


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    measure: Callable[[View, Case], Measure | None]  # None if the scenario does not call for it
    own_text: CheckText | None = None  # for a rule that is not built in
    choice: bool = False  # narrows the search, and is no check to show

    @property
    def text(self) -> CheckText:
        return self.own_text or check_texts()[self.id]


BUILT_IN: list[Rule] = []


def rule(name: str) -> Callable[[Callable[[View, Case], Measure | None]], Callable[[View, Case], Measure | None]]:
    """Register a built-in rule. Several functions may share a name; the result shows the worst of them."""

    def register(measure: Callable[[View, Case], Measure | None]) -> Callable[[View, Case], Measure | None]:
        BUILT_IN.append(Rule(name, measure))
        return measure

    return register


class _Recorder:
    """Stands in for a Case and notes the fields that a rule reads."""

    def __init__(self, case: Case) -> None:
        self._case = case
        self.reads: dict[str, Any] = {}

    def __getattr__(self, name: str) -> Any:
        value = self.reads[name] = getattr(self._case, name)
        return value


@dataclass(slots=True)
class Verdict:
    rule: Rule
    measure: Measure
    fails: Array
    unverified: Array
    ok: Array  # what the solver is told

    @property
    def name(self) -> str:
        """Of its literal in the model. A requirement has one, and a load has one for each rule that it meets."""
        key = self.measure.key
        return f"{key}:{self.rule.id}" if key.startswith(("duty", "bearing", "motor.catalog")) else key


def judge(rule: Rule, view: View, case: Case) -> tuple[Verdict | None, dict[str, Any]]:
    """The rule's verdict, and the fields of the case that it read. Call it with NumPy's warnings off."""
    recorder = _Recorder(case)
    measure = rule.measure(view, cast(Case, recorder))
    if measure is None:
        return None, recorder.reads
    level, evidence = view.level, recorder.evidence
    within = measure.utilisation <= TOLERANCE
    if level is PUBLISHED and measure.applies is True:
        return Verdict(rule, measure, ~within, np.False_, within), recorder.reads
    known = np.not_equal(level, MISSING)
    fails = ~within & known
    if measure.floor is not None:
        fails = fails | (measure.floor > TOLERANCE)
    unverified = ~fails & (level > (PUBLISHED if evidence == "published" else ASSUMED))
    if measure.applies is not True:
        fails, unverified = fails & measure.applies, unverified & measure.applies
    ok = ~fails if evidence == "any" else ~(fails | (unverified & known if measure.tolerant else unverified))
    return Verdict(rule, measure, fails, unverified, ok), recorder.reads
