"""For every choice, the values that still lead to a valid configuration.

It reads the same verdicts that are posted to the solver, over every configuration at once. A solve for each of some
ninety values would take too long for a page that follows each keystroke.
"""

from typing import Any

import numpy as np

from configurator.cpsat.clock import Clock, OutOfTime
from configurator.results.models import finite
from configurator.results.notes import scenario_warnings
from configurator.results.whatif import Option, OptionsResult
from configurator.search.explain import asked, deletion_order
from configurator.search.optimum import Search
from configurator.sizing import choices
from configurator.sizing.declared import offered
from configurator.sizing.problem import Problem
from configurator.sizing.space import Array, Space
from configurator.words import listing


def _rows(space: Space, array: Array) -> Array:
    """A grid array as one entry for each configuration that can be ordered."""
    index = space.cached("rows", lambda: np.flatnonzero(offered(space)))
    if np.ndim(array) == 1:
        return array[space.cached("row gears", lambda: index % len(space.gears))]
    return np.broadcast_to(array, space.shape).ravel()[index]


def _fact_rows(space: Space, name: str) -> Array:
    return space.cached(("rows", name), lambda: _rows(space, space.fact(name)))


def _values(space: Space, name: str) -> list[Any]:
    return space.cached(("choice values", name), lambda: choices.values_of(name, space.catalogue, space.gears))


def list_options(problem: Problem, clock: Clock) -> OptionsResult:
    space = problem.space
    result = OptionsResult(
        status="unknown", currency=space.prices and space.prices.currency, warnings=scenario_warnings(problem)
    )
    try:
        model = Search(problem, clock).model
        result.status = "optimal" if model.feasible(model.literals) else "infeasible"
    except OutOfTime:
        return result
    names = deletion_order(model.literals)
    fails = np.array([_rows(space, ~problem.constraints[name]) for name in names], np.int16).reshape(
        len(names), len(_rows(space, 0))
    )
    failures, phrases = fails.sum(axis=0, dtype=np.int16), [asked(problem, name) for name in names]
    mass_kg, cost = _fact_rows(space, "total_mass"), _fact_rows(space, "total_cost")

    def option(name: str, value: Any) -> Option:
        rows = space.cached(
            ("rows", name, value), lambda: np.flatnonzero(_rows(space, choices.with_value(space, name, value)))
        )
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
        result.options[name] = [option(name, value) for value in _values(space, name)]
    return result
