"""Rules on the lubricant and its temperatures."""

import numpy as np

from configurator.axis.scenario import Environment
from configurator.sizing.case import Case
from configurator.sizing.losses import heat_loss_w
from configurator.sizing.ratings import rated_torque_nm
from configurator.sizing.rule import TOLERANCE, Measure, rule, share, yes_no
from configurator.sizing.space import Array, known_or
from configurator.sizing.view import View
from configurator.words import figure as n

_DEFAULT_AMBIENT_C = Environment.model_fields["ambient"].default
_SPECIAL = "the gear keeps its ratings with this special lubricant, which the vendor lists only as an example"


def _most_torque_nm(g: View) -> Array:
    g.assume(_SPECIAL, ~g.fact("lubricant_named"))
    limited = np.isfinite(most := g.fact("lubricant_torque_share"))
    return np.where(limited, most * rated_torque_nm(g, limited) * TOLERANCE, np.inf)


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


@rule("temperature")
def temperature_rise(g: View, c: Case) -> Measure | None:
    if (asked := c.environment.lubricant_temperature) is None:
        return None
    hot_c, ambient_c, rise_k = asked[1], c.environment.ambient[1], g.figure("max_temperature_rise_k")
    return yes_no(
        "environment.lubricant_temperature",
        lambda: f"a lubricant {n(hot_c - ambient_c)} K above the ambient",
        hot_c - ambient_c < rise_k - 1e-9,
        lambda: f"a rise of {n(hot_c)} − {n(ambient_c)} K, which has to stay below {n(rise_k)} K",
        value=hot_c,
        limit=ambient_c + rise_k,
        applies=g.has("max_temperature_rise_k"),
    )


def allowed_rise_k(g: View, c: Case) -> Array:
    """Above the highest ambient."""
    high_c, printed = _own_or(g, "lubricant_max_c", g.fact("lubricant_high")), g.has("max_temperature_rise_k")
    g.lack("highest lubricant temperature", np.isnan(high_c))
    printed_k = known_or(g.figure("max_temperature_rise_k", printed), np.inf)
    return np.minimum(np.maximum(high_c - c.environment.ambient[1], 0), printed_k)


@rule("heat")
def heat(g: View, c: Case) -> Measure | None:
    if (resistance_k_w := c.environment.thermal_resistance) is None:
        return None
    ambient_c, loss_w, allowed_k = c.environment.ambient[1], heat_loss_w(g, c), allowed_rise_k(g, c)
    return Measure(
        "environment.thermal_resistance",
        lambda: f"a mounting of {n(resistance_k_w)} K/W at {n(ambient_c)} °C",
        ambient_c + loss_w * resistance_k_w,
        ambient_c + allowed_k,
        share(loss_w * resistance_k_w, allowed_k),
        lambda: f"{n(ambient_c)} + {n(loss_w)} W × {n(resistance_k_w)} K/W",
    )
