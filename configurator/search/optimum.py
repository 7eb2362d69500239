"""Asking CP-SAT for the best gears of a problem."""

from functools import cached_property

import numpy as np

from configurator.cpsat.axis import AxisModel
from configurator.cpsat.clock import Clock
from configurator.results.models import HousedUnit, NearMiss
from configurator.results.solution import brief
from configurator.sizing.declared import offered
from configurator.sizing.problem import Problem, all_of
from configurator.sizing.ranking import Ranking, objective_key, options_passing, rank, tie_keys
from configurator.sizing.space import Array, Pick, at

_NEAR_MISSES = 3


class Search:
    def __init__(self, problem: Problem, clock: Clock) -> None:
        self.problem = problem
        self.model = AxisModel(problem.space, problem.constraints, clock)

    @cached_property
    def keys(self) -> list[Array]:
        return tie_keys(self.problem, self.problem.scenario.objective)

    @cached_property
    def ranking(self) -> Ranking:
        return rank(self.problem.space, options_passing(self.problem), self.keys)

    def first(self) -> Pick | None:
        found: list[Pick] = []
        self.model.best(self.ranking, 1, found)
        return found[0] if found else None

    def housed_unit(self) -> HousedUnit | None:
        """The best gear that is no component set."""
        problem, ranking = self.problem, self.ranking
        fits = all_of(ok for ok in problem.constraints.values() if np.ndim(ok) <= 1) & ~problem.space.fact("component")
        for row in np.flatnonzero(fits[ranking.gears])[:1]:
            short = brief(problem, Pick._make([*ranking.options[row].tolist(), int(ranking.gears[row])]))
            return HousedUnit(code=short.code, mass_kg=short.mass_kg)
        return None

    def near_misses(self, answer: Pick | None) -> list[NearMiss]:
        """Gears that beat the answer on the first objective and fail nothing, but lack a figure."""
        problem = self.problem
        if problem.scenario.evidence == "any":
            return []
        lead = objective_key(problem, problem.scenario.objective[0])
        masks = [~verdict.fails for verdict in problem.verdicts] + ([lead < at(lead, answer)] if answer else [])
        if not all_of(mask for mask in masks if np.ndim(mask) <= 1).any():
            return []
        if not (alive := all_of(masks) & offered(problem.space)).any():
            return []
        doubts = sum((~verdict.ok).astype(np.int8) for verdict in problem.verdicts)
        found = []
        for pick in list(rank(problem.space, alive, [lead, doubts, *self.keys]).picks().values())[:_NEAR_MISSES]:
            views = [view for verdict, view in problem.recheck(pick) if verdict.measure.binding and not verdict.ok]
            wanted = [name for view in views for name in view.missing or view.to_confirm()]
            short = brief(problem, pick)
            found.append(NearMiss(code=short.code, mass_kg=short.mass_kg, ask_vendor_for=list(dict.fromkeys(wanted))))
        return found
