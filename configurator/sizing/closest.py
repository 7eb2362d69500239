"""How near a gear that does not fit comes."""

import numpy as np

from configurator.sizing.choices import OF_GEAR
from configurator.sizing.declared import offered
from configurator.sizing.problem import PRICED, Problem
from configurator.sizing.rule import Verdict
from configurator.sizing.space import Array, Pick, at, on_grid


def closest_options(problem: Problem, gear: int) -> Pick:
    """Those that keep to the user's choices, then fail the fewest rules, and those by the least."""
    space = problem.space

    def own(array: Array) -> Array:
        array = on_grid(array)
        return array[..., gear if array.shape[-1] > 1 else 0]

    against_choices = failures = doubts = excess = np.zeros((1,) * (len(space.shape) - 1))
    for verdict in problem.verdicts:
        if np.ndim(verdict.ok) > 1 and not (ok := own(verdict.ok)).all():
            fails = own(verdict.fails)
            against_choices = against_choices + fails * verdict.rule.choice
            failures, doubts = failures + fails, doubts + ~ok
            excess = excess + np.where(fails, np.fmin(own(verdict.measure.utilisation), 1e6), 0)
    alive = own(offered(space))
    for key in (against_choices, failures, doubts, excess, *(own(space.fact(n)) for n in ("preference", "total_mass"))):
        key = np.where(alive, np.fmin(key, 1e300), np.inf)
        alive = key == key.min()
    return Pick._make([*map(int, np.unravel_index(alive.argmax(), alive.shape)), gear])


def rules_against(problem: Problem, gear: int) -> tuple[list[Verdict], bool]:
    """The rules that a gear fails with its closest options; if it fails none, those that cannot be verified.

    The second value says which. Choices that only narrow the search to other gears do not count.
    """
    pick = closest_options(problem, gear)
    against = [
        verdict
        for verdict in problem.verdicts
        if not at(verdict.ok, pick)
        and not (verdict.rule is PRICED or (verdict.rule.choice and verdict.rule.id.partition(".")[2] in OF_GEAR))
    ]
    failing = [verdict for verdict in against if at(verdict.fails, pick)]
    return failing or against, bool(failing)
