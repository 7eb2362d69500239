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


@rule("lubricant")
def lubricant(g: View, c: Case) -> Measure:
    g.assume(_SPECIAL, ~g.fact("lubricant_named"))
    most = g.fact("lubricant_torque_share")
    limited = np.isfinite(most)
    suits = ~limited | (c.torque.peak_nm <= most * g.figure("rated_torque_nm", limited) * TOLERANCE)
    return yes_no(
        c.duty_key,
        lambda: (
            f"a lubricant{' with published ratings' if c.evidence == 'published' else ''} for {n(c.torque.peak_nm)} Nm"
        ),
        suits,
        lambda: f"this lubricant is held to {n(most)} × the rated torque" if limited else "listed for this gear",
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
    return _own_or(g, "ambient_min_c", g.fact("ambient_low")), _own_or(g, "ambient_max_c", g.fact("ambient_high"))


def lubricant_range_c(g: View) -> tuple[Array, Array]:
    # A gear starts cold, so its lubricant may be as cold as the coldest ambient allowed.
    low_c = np.fmin(g.fact("lubricant_low"), _own_or(g, "ambient_min_c", g.fact("ambient_low")))
    return low_c, _own_or(g, "lubricant_max_c", g.fact("lubricant_high"))


def _within(g: View, key: str, words: str, asked: tuple[float, float], limits: tuple[Array, Array]) -> Measure:
    (cold_c, hot_c), (low_c, high_c) = asked, limits
    g.lack(f"{words} temperature range", np.isnan(low_c + high_c))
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
    return _within(g, "environment.ambient", "ambient", c.environment.ambient, ambient_range_c(g))


@rule("temperature")
def lubricant_temperature(g: View, c: Case) -> Measure | None:
    if (asked := c.environment.lubricant_temperature) is None:
        return None
    return _within(g, "environment.lubricant_temperature", "lubricant", asked, lubricant_range_c(g))
