"""The order of preference among configurations, as ranks that the solver can minimise exactly."""

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from configurator.sizing.declared import offered
from configurator.sizing.problem import Problem, all_of
from configurator.sizing.ratings import l10_h
from configurator.sizing.space import ASSUMED, AXES, PUBLISHED, Array, Pick, Space
from configurator.sizing.view import View

_FIGURES = {"stiffness": "k1_nm_rad", "diameter": "diameter_mm", "length": "length_mm", "inertia": "input_inertia_kgm2"}
HIGHER_IS_BETTER = ("life", "stiffness", "margin")


class Ranking(NamedTuple):
    """Each gear's best options, and the gears in order of those."""

    gears: Array  # best first; a gear for which no options pass is not among them
    options: Array  # a row for each of those gears, a column for each axis but the last

    def picks(self) -> dict[int, Pick]:
        return {
            gear: Pick(*options, gear) for gear, options in zip(self.gears.tolist(), self.options.tolist(), strict=True)
        }


def _without_noise(values: Array) -> Array:
    """Rounded to about twelve digits, so that the last bits of arithmetic break no tie."""
    mantissa, exponent = np.frexp(values)
    return np.ldexp(np.rint(mantissa * 2.0**40), exponent - 40)


def worst_utilisation(problem: Problem) -> Array:
    """Over the rules that could be verified."""
    by_shape: dict[tuple[int, ...], Array] = {}
    for verdict in problem.verdicts:
        measure = verdict.measure
        if not measure.yes_or_no:
            counts = measure.applies & ~verdict.unverified
            used = measure.utilisation if counts is np.True_ else np.where(counts, measure.utilisation, 0)
            by_shape[used.shape] = np.fmax(by_shape.get(used.shape, 0), used)
    return reduce(np.fmax, sorted(map(_without_noise, by_shape.values()), key=np.size))


def objective_value(problem: Problem, name: str) -> Array:
    """In its own unit; NaN where it is not known on the evidence accepted."""
    if name in ("mass", "cost"):
        return problem.space.fact(f"total_{name}")
    if name == "margin":
        return 1 - worst_utilisation(problem)
    view = View(problem.space)
    with np.errstate(all="ignore"):
        values = l10_h(view, problem.case) if name == "life" else view.figure(_FIGURES[name])
    accepted = view.level <= (PUBLISHED if problem.scenario.evidence == "published" else ASSUMED)
    return np.where(accepted, values, np.full(len(problem.space.gears), np.nan))


def _unknown_last(values: Array) -> Array:
    return np.where(np.isnan(values), np.inf, values)


def objective_key(problem: Problem, name: str) -> Array:
    """Lower is better, and what is not known comes last."""
    if name in ("mass", "cost"):
        return problem.space.cached(("key", name), lambda: _unknown_last(objective_value(problem, name)))
    if name == "margin":
        return worst_utilisation(problem)
    return _unknown_last(_without_noise(objective_value(problem, name)) * (-1 if name in HIGHER_IS_BETTER else 1))


def tie_keys(problem: Problem, objectives: Sequence[str]) -> list[Array]:
    space = problem.space
    keys = [objective_key(problem, name) for name in dict.fromkeys([*objectives, "mass", "cost"])]
    if space.motors and not space.prices:  # money is never added to the index
        keys.insert(
            list(dict.fromkeys([*objectives, "mass", "cost"])).index("cost") + 1,
            _unknown_last(space.fact("motor_price")),
        )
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
    option_axes = tuple(range(len(AXES) - 1))
    # The first keys that tell a gear's options apart leave few of them, which keeps the sort below small.
    for key in [key for key in keys if np.ndim(key) > 1][:2]:
        alive = alive & (key == np.where(alive, key, np.inf).min(axis=option_axes))
    index = np.unravel_index(np.flatnonzero(alive), space.shape)
    order = np.lexsort([np.broadcast_to(key, space.shape)[index] for key in reversed(keys)])
    first = order[np.sort(np.unique(index[-1][order], return_index=True)[1])]
    return Ranking(index[-1][first], np.stack([along[first] for along in index[:-1]], axis=1))


def best_of(space: Space, alive: Array, keys: Sequence[Array]) -> Pick | None:
    """The first configuration of `alive` in this order."""
    if not len(flat := np.flatnonzero(alive)):
        return None
    index = np.unravel_index(flat, space.shape)
    for key in keys:
        values = np.broadcast_to(key, space.shape)[index]
        best = values == values.min()
        index = tuple(along[best] for along in index)
    return Pick(*(int(along[0]) for along in index))
