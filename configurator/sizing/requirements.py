"""Rules for what the user asks beyond carrying the load: stiffness, precision, size and cost."""

from collections.abc import Callable

import numpy as np

from configurator import formulas
from configurator.sizing.case import Case
from configurator.sizing.losses import COLD, PRINTED_AT_C
from configurator.sizing.rule import Measure, at_least, at_most, rule, yes_no
from configurator.sizing.space import Array
from configurator.sizing.view import View
from configurator.words import figure as n


def resonance_hz(g: View, c: Case) -> Array:
    return formulas.resonance_hz(g.figure("k1_nm_rad"), c.inertia_kgm2)


def torsion_arcmin(g: View, torque_nm: Array) -> Array:
    """The twist. A planetary gear without break points has one slope, and a slope not reached is not needed."""
    sloped = g.has("t1_nm") | ~g.fact("planetary")
    k1, t1_nm = g.figure("k1_nm_rad"), np.where(sloped, g.figure("t1_nm", sloped), np.inf)
    second = torque_nm > t1_nm
    k2, t2_nm = (np.where(second, g.figure(name, second), np.inf) for name in ("k2_nm_rad", "t2_nm"))
    third = torque_nm > t2_nm
    return formulas.torsion_arcmin(
        torque_nm, t1_nm, t2_nm, k1, k2, np.where(third, g.figure("k3_nm_rad", third), np.inf)
    )


@rule("resonance")
def resonance(g: View, c: Case) -> Measure | None:
    if c.resonance is None:
        return None
    key, asked_hz = c.resonance
    return at_least(
        key,
        lambda: f"a resonance of {n(asked_hz)} Hz with {n(c.inertia_kgm2)} kgm2",
        resonance_hz(g, c),
        asked_hz,
        lambda: f"√({n(g.peek('k1_nm_rad'))} / {n(c.inertia_kgm2)}) / 2π",
    )


@rule("stiffness")
def stiffness(g: View, c: Case) -> Measure | None:
    if (asked := c.require.stiffness) is None:
        return None
    return at_least("require.stiffness", lambda: f"a stiffness of {n(asked)} Nm/rad", g.figure("k1_nm_rad"), asked)


@rule("torsion")
def torsion(g: View, c: Case) -> Measure | None:
    if (asked := c.require.torsion) is None:
        return None
    peak_nm = c.torque.peak_nm

    def working() -> str:
        edges = [0, *(edge for edge in (g.peek("t1_nm"), g.peek("t2_nm")) if edge < peak_nm), peak_nm]
        slopes = (f"{n(edges[i + 1] - edges[i])} / {n(g.peek(f'k{i + 1}_nm_rad'))}" for i in range(len(edges) - 1))
        return f"({' + '.join(slopes)}) × {n(formulas.ARCMIN_PER_RAD, 5)} arcmin/rad"

    return at_most(
        "require.torsion", lambda: f"at most {n(asked)} arcmin of torsion", torsion_arcmin(g, peak_nm), asked, working
    )


def _limit(name: str, key: str, words: str, value: Callable[[View], Array], grade: bool = False) -> None:
    """Register a rule that holds one figure to `require.<key>`."""

    @rule(name)
    def measure(g: View, c: Case) -> Measure | None:
        if (asked := getattr(c.require, key)) is None:
            return None
        return at_most(f"require.{key}", lambda: f"at most {n(asked)} {words}", value(g), asked, grade=grade)


def _no_load_limit(name: str, words: str) -> None:
    @rule(name)
    def measure(g: View, c: Case) -> Measure | None:
        if (asked := getattr(c.require, name)) is None:
            return None
        g.assume(COLD, c.environment.ambient[0] < PRINTED_AT_C)
        return at_most(f"require.{name}", lambda: f"at most {n(asked)} Nm of {words}", g.figure(f"{name}_nm"), asked)


def _mass_kg(g: View) -> Array:
    return g.figure("mass_kg") + (g.motor("mass") if g.space.motors else 0)


_limit(
    "accuracy",
    "accuracy",
    "arcmin of transmission error",
    lambda g: g.either(g.fact("special_accuracy"), "special_accuracy_arcmin", "accuracy_arcmin"),
    grade=True,
)
_limit("hysteresis", "hysteresis", "arcmin of hysteresis", lambda g: g.figure("hysteresis_arcmin"), grade=True)
_limit(
    "backlash",
    "backlash",
    "arcsec of backlash",
    lambda g: g.either(g.fact("coupling_standard"), "backlash_arcsec", "solid_backlash_arcsec"),
    grade=True,
)
_no_load_limit("starting_torque", "starting torque")
_no_load_limit("backdriving_torque", "back-driving torque")
_limit("mass", "max_mass", "kg", _mass_kg)
_limit("diameter", "max_diameter", "mm in diameter", lambda g: g.figure("diameter_mm"))
_limit("length", "max_length", "mm in length", lambda g: g.figure("length_mm"))


@rule("cost")
def cost(g: View, c: Case) -> Measure | None:
    if (asked := c.require.max_cost) is None or (prices := g.space.prices) is None:
        return None
    price = g.fact("total_cost")
    g.lack("price", np.isnan(price))
    return at_most("require.max_cost", lambda: f"a price of at most {n(asked, 6)} {prices.currency}", price, asked)


@rule("hollow")
def hollow(g: View, c: Case) -> Measure | None:
    if not c.require.hollow:
        return None
    g.figure("hollow")
    return yes_no("require.hollow", lambda: "a hollow shaft", g.is_("hollow", True))


@rule("output")
def output(g: View, c: Case) -> Measure | None:
    if not c.extra_ratio:
        return None
    g.figure("circular_spline_output")
    return yes_no("mounting.output", lambda: "the circular spline as output", g.is_("circular_spline_output", True))
