"""For every choice, the values that still lead to a valid configuration.

It reads the same verdicts that are posted to the solver, over every configuration at once. A solve for each of some
ninety values would take too long for a page that follows each keystroke.
"""

from functools import partial
from typing import Any

import numpy as np

from configurator.catalogue.grid import Space, gather
from configurator.constants import Indices
from configurator.notes.words import listing
from configurator.procedures import choices
from configurator.questions.axis.explain import asked, deletion_order
from configurator.questions.axis.optimum import Search
from configurator.results.axis import finite
from configurator.results.describe.search_notes import scenario_warnings
from configurator.results.whatif import Option, OptionsResult
from configurator.solver.cpsat.clock import Clock, OutOfTime
from configurator.solver.problem import Problem
from configurator.solver.ranking import candidates, tie_order, total
from configurator.solver.tables import rows_passing


def _rows_by_value(space: Space, name: str) -> list[tuple[Any, Indices]]:
    values = choices.values_of(name, space.catalogue, space.gears)
    return [
        (value, np.flatnonzero(gather(space.value(choices.with_any(name, (value,))), space.rows))) for value in values
    ]


def list_options(problem: Problem, clock: Clock) -> OptionsResult:
    space = problem.space
    result = OptionsResult(
        status="unknown", currency=space.prices and space.prices.currency, notes=scenario_warnings(problem)
    )
    try:
        model = Search(problem, clock).model
        result.status = "optimal" if model.feasible(model.literals) else "infeasible"
    except OutOfTime:
        return result
    # One motor has to meet all that is asked of it, so those constraints count as one.
    on_motor = [name for name in model.literals if any(v.ok.values.ndim > 1 for v in problem.constraints[name])]
    groups = [[name] for name in deletion_order(model.literals) if name not in on_motor] + [on_motor] * bool(on_motor)
    names, phrases = (
        [group[0] for group in groups],
        [listing(asked(problem, name) for name in group) for group in groups],
    )
    fails = np.zeros((len(groups), len(space.gear_of_row)), np.int16)
    for row, group in zip(fails, groups, strict=True):
        row[:] = ~rows_passing(space, (verdict.ok for name in group for verdict in problem.constraints[name]))
    failures, (mass_kg, cost) = fails.sum(axis=0, dtype=np.int16), np.full((2, len(space.gear_of_row)), np.nan)
    open_rows = problem.passing([name for name in names if name.startswith("choose.")])
    for least, name in ((mass_kg, "mass"), (cost, "cost")):
        picks = candidates(problem, open_rows, tie_order(space, [name]), problem.tables())
        least[picks.rows] = total(space, name, picks)

    def option(name: str, value: Any, rows: Indices) -> Option:
        own = names.index(f"choose.{name}") if f"choose.{name}" in names else None  # picking a value replaces it
        counts = failures[rows] if own is None else failures[rows] - fails[own, rows]
        if len(passing := rows[counts == 0]):
            best = {"cost" if space.prices else "cost_index": finite(np.fmin.reduce(cost[passing]))}
            return Option(value=value, possible=True, mass_kg=mass_kg[passing].min(), **best)
        if not len(rows):
            return Option(value=value, possible=False, reason="No rated gear is offered with it.")
        blamed: list[str] = []
        for index, phrase in enumerate(phrases):
            if index != own:
                rest = counts - fails[index, rows]
                counts, blamed = (rest, blamed) if rest.all() else (counts, [*blamed, phrase])
        return Option(
            value=value,
            possible=False,
            reason=f"Ruled out by {listing(blamed)}{' together' if len(blamed) > 1 else ''}.",
        )

    for name in choices.CHOICES:
        by_value = space.cached(("rows by value", name), partial(_rows_by_value, space, name))
        result.options[name] = [option(name, value, rows) for value, rows in by_value]
    return result
