"""How near a gear that does not fit comes."""

import numpy as np

from configurator.catalogue import facts
from configurator.catalogue.grid import Pick
from configurator.procedures.choices import picks_gears
from configurator.procedures.envelope import PRICED
from configurator.solver.problem import Problem, Verdict
from configurator.solver.ranking import motor_part


def closest_options(problem: Problem, gear: int) -> Pick:
    """Those that keep to the user's choices, then fail the fewest rules, and those by the least."""
    space, rows = problem.space, problem.space.rows_of(gear)
    against_choices, failures, doubts, excess = np.zeros((4, len(space.motors) or 1, len(rows)))
    for rule, _, (classes, ok), (_, failing), _, utilisation in problem.verdicts:
        if (not classes.by_gear_alone or ok.ndim > 1) and not (passes := ok[..., (own := classes.of_row[rows])]).all():
            fails = failing[..., own]
            against_choices += fails * rule.choice
            failures += fails
            doubts += ~passes
            excess += np.where(fails, np.fmin(utilisation.values[..., own], 1e6) if utilisation else 1e6, 0)
    alive = np.ones(failures.shape, bool)
    for key in (
        against_choices,
        failures,
        doubts,
        excess,
        space.of_rows(facts.preference)[rows],
        motor_part(space, "mass")[:, None],
    ):
        alive = (key := np.where(alive, key, np.inf)) == key.min()
    motor, row = divmod(int(alive.argmax()), len(rows))
    return space.pick(rows[row], motor)


def rules_against(problem: Problem, gear: int) -> tuple[list[Verdict], bool]:
    """The rules that a gear fails with its closest options; if it fails none, those that cannot be verified.

    The second value says which. Choices that only narrow the search to other gears do not count.
    """
    pick = closest_options(problem, gear)
    against = [v for v in problem.verdicts if not (v.ok.of(pick) or v.rule is PRICED or picks_gears(v.rule))]
    failing = [verdict for verdict in against if verdict.fails.of(pick)]
    return failing or against, bool(failing)
