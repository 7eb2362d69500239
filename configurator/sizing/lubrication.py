"""Rules on the lubricant and its temperatures."""

import numpy as np

from configurator.axis.scenario import Environment
from configurator.sizing.case import Case
from configurator.sizing.rule import TOLERANCE, Measure, rule, yes_no
from configurator.sizing.space import Array
from configurator.sizing.view import View
from configurator.words import figure as n

_DEFAULT_AMBIENT_C = Environment.model_fields["ambient"].default
_SPECIAL = "the gear keeps its ratings with this special lubricant, which the vendor lists only as an example"


def _most_torque_nm(g: View) -> Array:
    g.assume(_SPECIAL, ~g.fact("lubricant_named"))
    limited = np.isfinite(most := g.fact("lubricant_torque_share"))
    return np.where(limited, most * g.figure("rated_torque_nm", limited) * TOLERANCE, np.inf)


@rule("lubricant")
def lubricant(g: View, c: Case) -> Measure:
    most_nm = g.fixed(_most_torque_nm)
    return yes_no(
        c.duty_key,
        lambda: (
            f"a lubricant{' with published ratings' if c.evidence == 'published' else ''} for {n(c.torque.peak_nm)} Nm"
        ),
        c.torque.peak_nm <= most_nm,
        lambda: f"this lubricant is held to {n(most_nm)} Nm" if np.isfinite(most_nm) else "listed for this gear",
    )


@rule("lubricant")
def food_grade(g: View, c: Case) -> Measure | None:
    if not c.environment.food_grade:
        return None
    return yes_no(
        "environment.food_grade", lambda: "a food-grade lubricant", g.fact("food_grade"), lambda: "NSF H1 is asked"
    )


def _own_or(g: View, name: str, otherwise: Array) -> Array:
    """A limit that is printed for the gear with its standard lubricant comes before the lubricant's own."""
    own = g.has(name) & g.fact("lubricant_standard")
    return np.where(own, g.figure(name, own), otherwise)


def ambient_range_c(g: View) -> tuple[Array, Array]:
    low_c, high_c = (
        _own_or(g, f"ambient_{end}_c", g.fact(f"ambient_{side}")) for end, side in (("min", "low"), ("max", "high"))
    )
    g.lack("ambient temperature range", np.isnan(low_c + high_c))
    return low_c, high_c


def lubricant_range_c(g: View) -> tuple[Array, Array]:
    # A gear starts cold, so its lubricant may be as cold as the coldest ambient allowed.
    low_c = np.fmin(g.fact("lubricant_low"), _own_or(g, "ambient_min_c", g.fact("ambient_low")))
    high_c = _own_or(g, "lubricant_max_c", g.fact("lubricant_high"))
    g.lack("lubricant temperature range", np.isnan(low_c + high_c))
    return low_c, high_c


def _within(key: str, words: str, asked: tuple[float, float], limits: tuple[Array, Array]) -> Measure:
    (cold_c, hot_c), (low_c, high_c) = asked, limits
    cold_room, hot_room = cold_c - low_c, high_c - hot_c
    colder = cold_room < hot_room
    return yes_no(
        key,
        lambda: f"{n(cold_c)} °C to {n(hot_c)} °C {words}",
        np.minimum(cold_room, hot_room) >= -1e-9,
        lambda: f"{words} {n(cold_c)} °C to {n(hot_c)} °C, allowed {n(low_c)} °C to {n(high_c)} °C",
        value=np.where(colder, cold_c, hot_c),
        limit=np.where(colder, low_c, high_c),
        tolerant=key == "environment.ambient" and asked == _DEFAULT_AMBIENT_C,
    )


@rule("temperature")
def ambient(g: View, c: Case) -> Measure:
    return _within("environment.ambient", "ambient", c.environment.ambient, g.fixed(ambient_range_c))


@rule("temperature")
def lubricant_temperature(g: View, c: Case) -> Measure | None:
    if (asked := c.environment.lubricant_temperature) is None:
        return None
    return _within("environment.lubricant_temperature", "lubricant", asked, g.fixed(lubricant_range_c))
