"""A scenario as named constraints on the grid of configurations."""

from collections.abc import Collection, Iterable
from functools import cached_property, reduce
from typing import Any, NamedTuple

import numpy as np

from configurator.axis.loading import Changes, load_scenario
from configurator.axis.phases import profile_of, same_profile
from configurator.axis.profile import Profile
from configurator.axis.scenario import Scenario
from configurator.gears.catalogue import Gear
from configurator.gears.knowledge import CheckText
from configurator.sizing import bearing, drive, lubrication, ratings, requirements  # noqa: F401  # they register rules
from configurator.sizing.case import Carried, Case, make_case
from configurator.sizing.choices import choice_rules
from configurator.sizing.declared import offered
from configurator.sizing.rule import BUILT_IN, Measure, Rule, Verdict, judge, yes_no
from configurator.sizing.sources import Sources
from configurator.sizing.space import Array, Pick, Space
from configurator.sizing.view import OneView, View

NOTHING_CARRIED = Carried()


def _has_price(g: View, c: Case) -> Measure:
    return yes_no("prices", lambda: "a price in the price list", ~np.isnan(g.fact("total_cost")))


# An unpriced gear cannot be ranked by cost, whatever evidence is accepted.
PRICED = Rule(
    "prices", _has_price, CheckText(title="Priced", formula="the price list has it", source="your price list"), True
)


class Judged(NamedTuple):
    verdict: Verdict | None
    reads: dict[str, Any]


def all_of(masks: Iterable[Array]) -> Array:
    """Where every mask holds. Small ones go first, so that few steps span the whole grid."""
    return reduce(np.logical_and, sorted(masks, key=np.size), np.True_)


class Problem:
    def __init__(
        self,
        scenario: Scenario,
        sources: Sources,
        *,
        gear: Gear | None = None,
        carried: Carried = NOTHING_CARRIED,
        like: "Problem | None" = None,
        profile: Profile | None = None,
    ) -> None:
        """`like` is a problem that differs little: each verdict that read nothing that differs is taken over."""
        self.scenario, self.sources, self.gear, self.carried = scenario, sources, gear, carried
        before = like.scenario if like else scenario
        grid = [
            (s.motor.catalog, not s.motor.shaft, s.motor.pre_ratio == 1, not s.require.max_cost)
            for s in (scenario, before)
        ]
        self.space: Space = like.space if like and grid[0] == grid[1] else sources.space_for(scenario, gear)
        profile = profile or (like.case.profile if like and same_profile(scenario, before) else profile_of(scenario))
        self.case: Case = make_case(scenario, profile, carried)
        like = like if like and like.space is self.space else None
        same_choices = like and scenario.choose is before.choose and scenario.exclude is before.exclude
        self.choices: list[Rule] = like.choices if like and same_choices else choice_rules(scenario, self.space)
        by_price = [PRICED] if sources.prices and "cost" in scenario.objective and not gear else []
        self.judged: dict[Rule, Judged] = {}
        differing = _differing(self.case, like.case) if like else set()
        with np.errstate(all="ignore"):
            for rule in (*BUILT_IN, *sources.company.rules, *self.choices, *by_price):
                old = like.judged.get(rule) if like else None
                self.judged[rule] = (
                    old
                    if old and differing.isdisjoint(old.reads)
                    else Judged(*judge(rule, View(self.space), self.case))
                )
        self.verdicts = [verdict for verdict, _ in self.judged.values() if verdict and verdict.measure.binding]

    def changed(self, changes: Changes, carried: Carried | None = None, profile: Profile | None = None) -> "Problem":
        scenario = load_scenario(self.scenario, changes)
        return Problem(
            scenario, self.sources, gear=self.gear, carried=carried or self.carried, like=self, profile=profile
        )

    @cached_property
    def constraints(self) -> dict[str, Array]:
        """By the name of its literal, the configurations that each constraint lets through."""
        found: dict[str, Array] = {}
        for verdict in self.verdicts:
            name = verdict.name
            found[name] = found[name] & verdict.ok if name in found else verdict.ok
        return found

    def verdicts_of(self, name: str) -> list[Verdict]:
        return [verdict for verdict in self.verdicts if verdict.name == name]

    def passing(self, without: Collection[str] = ()) -> Array:
        """The configurations that every constraint but these lets through."""
        return all_of(ok for name, ok in self.constraints.items() if name not in without) & offered(self.space)

    def recheck(self, pick: Pick) -> list[tuple[Verdict, OneView]]:
        """Every rule that applies to one configuration, worked out again in scalars."""
        found = []
        with np.errstate(all="ignore"):
            for rule, (whole, _) in self.judged.items():
                if whole:
                    view = OneView(self.space, pick)
                    verdict, _ = judge(rule, view, self.case)
                    if verdict and verdict.measure.applies:
                        found.append((verdict, view))
        return found


def _differing(first: Case, second: Case) -> set[str]:
    other = vars(second)
    return {
        name
        for name, value in vars(first).items()
        if value is not other[name] and (name == "scenario" or value != other[name])
    }
