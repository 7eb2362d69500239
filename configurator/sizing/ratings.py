"""Rules on torque, speed, life and bolts: what the duty asks of the gear itself."""

import numpy as np

from configurator import formulas
from configurator.sizing.case import Case
from configurator.sizing.rule import TOLERANCE, Measure, at_least, at_most, rule, share
from configurator.sizing.space import Array
from configurator.sizing.view import View
from configurator.words import figure as n

_NO_FATIGUE = "the repeated peak torque does not tire the flexspline, as Harmonic Drive says of its gears"


def reduction(g: View, c: Case) -> Array:
    return g.fact("ratio") + c.extra_ratio


def average_torque_nm(g: View, c: Case) -> Array:
    """Tav, with the gear's own life exponent."""
    return c.torque.average_nm(g.fact("torque_exponent"))


def _for_lubricant(g: View, name: str, with_grease: str, needed: Array = True) -> Array:
    return g.either(~g.fact("oil") & g.has(with_grease), with_grease, name, needed)


def rated_torque_nm(g: View, needed: Array = True) -> Array:
    return _for_lubricant(g, "rated_torque_nm", "rated_torque_grease_nm", needed)


def average_torque_limit_nm(g: View) -> Array:
    return _for_lubricant(g, "average_torque_nm", "average_torque_grease_nm")


def _base_life_h(g: View) -> Array:
    return np.minimum(g.figure("base_life_h"), g.fact("lubricant_base_life"))


def l10_h(g: View, c: Case) -> Array:
    if not (c.average_speed_rpm and c.torque.average_nm().any()):
        return np.float64(np.inf)
    base_h, rated_rpm, rated_nm = g.fixed(_base_life_h), g.figure("rated_speed_rpm"), g.fixed(rated_torque_nm)
    speed_rpm = reduction(g, c) * c.average_speed_rpm
    return formulas.life_h(base_h, rated_rpm, speed_rpm, rated_nm, average_torque_nm(g, c), g.figure("life_exponent"))


@rule("average_torque")
def average_torque(g: View, c: Case) -> Measure:
    torque_nm = average_torque_nm(g, c)

    def working() -> str:
        points, p = c.profile.points, n(g.fact("torque_exponent"))
        if not c.average_speed_rpm:
            return "the holding torque"
        if len(points.speed_rpm) > 8:
            return "summed over the whole duty"
        moving = [
            (n(speed * c.speed_factor), n(time * c.profile.duration_s), n(torque))
            for torque, speed, time in zip(c.torque.of_points_nm, points.speed_rpm, points.time_share, strict=True)
            if speed
        ]
        above = " + ".join(f"{speed} × {time} × {torque}^{p}" for speed, time, torque in moving)
        return f"(({above}) / ({' + '.join(f'{speed} × {time}' for speed, time, _ in moving)}))^(1/{p})"

    return at_most(
        c.duty_key,
        lambda: f"an average torque of {n(c.torque.average_nm())} Nm",
        torque_nm,
        g.fixed(average_torque_limit_nm),
        working,
    )


@rule("peak_torque")
def peak_torque(g: View, c: Case) -> Measure:
    peak_nm = c.torque.peak_nm
    return at_most(c.duty_key, lambda: f"a peak torque of {n(peak_nm)} Nm", peak_nm, g.figure("peak_torque_nm"))


@rule("momentary_torque")
def momentary_torque(g: View, c: Case) -> Measure | None:
    if (torque_nm := c.stop_torque_nm) is None:
        return None
    return at_most(
        "duty.emergency_stop.torque",
        lambda: f"a stop torque of {n(torque_nm)} Nm",
        torque_nm,
        g.figure("momentary_torque_nm"),
    )


@rule("stop_count")
def stop_count(g: View, c: Case) -> Measure | None:
    if (stop := c.stop) is None:
        return None
    ratio = reduction(g, c)
    allowed = formulas.allowed_stops(ratio * stop.speed_rpm, stop.time_s)
    harmless = (c.stop_torque_nm <= g.peek("peak_torque_nm") * TOLERANCE) & ~g.is_("peak_torque_unlimited", False)
    decides = harmless & (stop.number > allowed * TOLERANCE)
    g.figure("peak_torque_unlimited", decides & g.has("peak_torque_unlimited"))
    g.assume(_NO_FATIGUE, decides & ~g.has("peak_torque_unlimited"))

    def working() -> str:
        limit = f"limit = min(10,000, 10,000 / (2 × ({n(stop.speed_rpm)} × {n(ratio)} / 60) × {n(stop.time_s)}))"
        within = f"{n(c.stop_torque_nm)} Nm is within the repeated peak torque, so no stop counts; "
        return within + limit if harmless else limit

    return at_most(
        "duty.emergency_stop.count",
        lambda: f"{n(stop.number)} emergency stops",
        np.where(harmless, 0, stop.number),
        allowed,
        working,
        applies=~g.fact("planetary"),
    )


def _max_speed_rpm(g: View) -> Array:
    return g.either(g.fact("oil"), "max_speed_oil_rpm", "max_speed_grease_rpm")


def _average_speed_rpm(g: View) -> Array:
    return g.either(g.fact("oil"), "average_speed_oil_rpm", "average_speed_grease_rpm")


def _input_speed(g: View, c: Case, limit_rpm: Array, words: str, speed_rpm: float) -> Measure:
    ratio = reduction(g, c)
    return at_most(
        c.duty_key,
        lambda: f"{words} output speed of {n(speed_rpm)} rpm",
        ratio * speed_rpm,
        limit_rpm,
        lambda: f"{n(ratio)} × {n(speed_rpm)}",
    )


@rule("max_input_speed")
def max_input_speed(g: View, c: Case) -> Measure:
    return _input_speed(g, c, g.fixed(_max_speed_rpm), "a top", c.max_speed_rpm)


@rule("average_input_speed")
def average_input_speed(g: View, c: Case) -> Measure:
    return _input_speed(g, c, g.fixed(_average_speed_rpm), "an average", c.average_speed_rpm)


@rule("life")
def life(g: View, c: Case) -> Measure:
    key, asked_h = c.life or ("require.life", 0)
    hours, factor = l10_h(g, c), g.figure("l50_factor") if key.endswith("l50") else 1

    def working() -> str:
        if np.isinf(hours):
            return "no life is used up"
        speeds = f"{n(g.peek('rated_speed_rpm'))} / {n(reduction(g, c) * c.average_speed_rpm, 5)}"
        torques = f"{n(rated_torque_nm(g))} / {n(average_torque_nm(g, c), 5)}"
        return (
            f"{'' if factor == 1 else f'{n(factor)} × '}{n(_base_life_h(g))} × ({speeds}) ×"
            f" ({torques})^{n(g.peek('life_exponent'))}"
        )

    words = "of L50 life" if key.endswith("l50") else "of life"
    return at_least(key, lambda: f"{n(asked_h)} h {words}", hours * factor, asked_h, working, binding=bool(asked_h))


@rule("bolts")
def bolts(g: View, c: Case) -> Measure:
    stop_nm = 0 if c.stop_torque_nm is None else c.stop_torque_nm
    torque_nm = np.maximum(c.torque.peak_nm, stop_nm)
    output_nm = g.either(g.fact("dowel_pins"), "pinned_capacity_nm", "output_bolt_capacity_nm")
    housing_nm = g.figure("housing_bolt_capacity_nm")
    weakest_nm = np.fmin(output_nm, housing_nm)
    return at_most(
        "duty.emergency_stop.torque" if np.max(stop_nm) > np.max(c.torque.peak_nm) else c.duty_key,
        lambda: f"{n(torque_nm)} Nm through the bolts",
        torque_nm,
        weakest_nm,
        lambda: f"limit = min({n(output_nm)}{' with pins' if g.fact('dowel_pins') else ''}, {n(housing_nm)})",
        floor=share(torque_nm, weakest_nm),
        tolerant=True,
    )
