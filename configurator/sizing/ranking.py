"""The order of preference among configurations, as ranks that the solver can minimise exactly."""

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from configurator.sizing.declared import offered
from configurator.sizing.problem import Problem, all_of
from configurator.sizing.ratings import l10_h
from configurator.sizing.space import ASSUMED, PUBLISHED, Array, Pick, Space, gather, known_or
from configurator.sizing.view import View

_FIGURES = {"stiffness": "k1_nm_rad", "diameter": "diameter_mm", "length": "length_mm", "inertia": "input_inertia_kgm2"}
FROM_FIGURES = ("life", *_FIGURES)  # objectives whose figures a gear may lack
HIGHER_IS_BETTER = ("life", "stiffness", "margin")


class Ranking(NamedTuple):
    """Each gear's best options, and the gears in order of those."""

    gears: Array  # best first; a gear for which no options pass is not among them
    options: Array  # a row for each of those gears, a column for each axis but the last

    def picks(self) -> dict[int, Pick]:
        return {
            gear: Pick._make([*options, gear])
            for gear, options in zip(self.gears.tolist(), self.options.tolist(), strict=True)
        }


def _without_noise(values: Array) -> Array:
    """Rounded to about twelve digits, so that the last bits of arithmetic break no tie."""
    bits = np.ascontiguousarray(values, np.float64).view(np.int64)
    return ((bits + 2**11) & -(2**12)).view(np.float64)


def worst_utilisation(problem: Problem) -> Array:
    """Over the rules that could be verified."""
    by_shape: dict[tuple[int, ...], Array] = {}
    for verdict in problem.verdicts:
        measure = verdict.measure
        if not (measure.yes_or_no or measure.grade):
            counts = measure.applies & ~verdict.unverified
            used = measure.utilisation if counts is np.True_ else np.where(counts, measure.utilisation, 0)
            by_shape[used.shape] = np.fmax(by_shape.get(used.shape, 0), used)
    return _without_noise(reduce(np.fmax, sorted(by_shape.values(), key=np.size)))


def objective_figure(view: View, problem: Problem, name: str) -> Array:
    """One of FROM_FIGURES, with its evidence left in the view."""
    with np.errstate(all="ignore"):
        return l10_h(view, problem.case) if name == "life" else view.figure(_FIGURES[name])


def objective_value(problem: Problem, name: str) -> Array:
    """In its own unit; NaN where it is not known on the evidence accepted."""
    if name in ("mass", "cost"):
        return problem.space.fact(f"total_{name}")
    if name == "margin":
        return 1 - worst_utilisation(problem)
    view = View(problem.space)
    values = objective_figure(view, problem, name)
    accepted = view.level <= (PUBLISHED if problem.scenario.evidence == "published" else ASSUMED)
    return np.where(accepted, values, np.full(len(problem.space.gears), np.nan))


def _unknown_last(values: Array) -> Array:
    return known_or(values, np.inf)


def objective_key(problem: Problem, name: str) -> Array:
    """Lower is better, and what is not known comes last."""
    if name == "cost":
        return _cost_key(problem.space)
    if name == "mass":
        return _unknown_last(objective_value(problem, name))
    if name == "margin":
        return worst_utilisation(problem)
    return _unknown_last(_without_noise(objective_value(problem, name)) * (-1 if name in HIGHER_IS_BETTER else 1))


def tie_keys(problem: Problem, objectives: Sequence[str]) -> list[Array]:
    space = problem.space
    names = list(dict.fromkeys([*objectives, "mass", "cost"]))
    keys = [objective_key(problem, name) for name in names]
    if space.motors and not space.prices:  # money is never added to the index
        keys.insert(names.index("cost") + 1, _unknown_last(space.fact("motor_price")))
    return [*keys, space.fact("preference"), worst_utilisation(problem), space.fact("code_order")]


def without_needless_pins(alive: Array) -> Array:
    """Dowel pins are chosen only where the same configuration fails without them."""
    alive = alive.copy()
    alive[:, :, 1] &= ~alive[:, :, 0]
    return alive


def options_passing(problem: Problem) -> Array:
    """The configurations whose options pass. Rules about the gear alone are left for the solver to apply."""
    about_options = (ok for ok in problem.constraints.values() if np.ndim(ok) > 1)
    return without_needless_pins(all_of(about_options) & offered(problem.space))


def rank(space: Space, alive: Array, keys: Sequence[Array]) -> Ranking:
    """Order the gears by their best configuration among `alive`."""
    # The first two keys that tell a gear's options apart leave few of them, which keeps the sort below small.
    leading = [key for key in keys if key.ndim > 1][:2]
    if len(leading) == 2 and leading[0] is _cost_key(space) and leading[1] is space.fact("preference"):
        leading = [space.cached("option order", lambda: _joint_order(space, *leading))]
    alive = alive.reshape(-1, len(space.gears))
    for key in leading:
        key = np.broadcast_to(key, space.shape).reshape(alive.shape)
        alive = alive & (key == key.min(axis=0, where=alive, initial=key.max()))
    index = np.unravel_index(alive.ravel().nonzero()[0], space.shape)
    order = np.lexsort([gather(key, index) for key in reversed(keys)])
    first = np.full(len(space.gears), len(order))
    first[index[-1][order[::-1]]] = np.arange(len(order))[::-1]
    best = order[np.sort(first[first < len(order)])]
    return Ranking(index[-1][best], np.stack([along[best] for along in index[:-1]], axis=1))


def _cost_key(space: Space) -> Array:
    return space.cached(("key", "cost"), lambda: _unknown_last(space.fact("total_cost")))


def _joint_order(space: Space, cost: Array, preference: Array) -> Array:
    """One small number that orders like the two together. No scenario changes it."""
    places = np.unique(cost, return_inverse=True)[1].reshape(cost.shape) * (int(preference.max()) + 1) + preference
    return np.broadcast_to(places, space.shape).astype(np.min_scalar_type(places.max()))


def best_of(space: Space, alive: Array, keys: Sequence[Array]) -> Pick | None:
    """The first configuration of `alive` in this order."""
    if not len(flat := np.flatnonzero(alive)):
        return None
    index = np.unravel_index(flat, space.shape)
    for key in keys:
        values = gather(key, index)
        best = values == values.min()
        index = tuple(along[best] for along in index)
    return Pick(*(int(along[0]) for along in index))
