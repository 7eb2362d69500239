"""Rules on the output bearing."""

import numpy as np

from configurator import formulas
from configurator.axis.scenario import DEFAULT_STATIC_SAFETY
from configurator.sizing.bearing_loads import BearingLoads, Forces
from configurator.sizing.case import Case
from configurator.sizing.rule import Measure, at_least, at_most, rule, share, yes_no
from configurator.sizing.space import Array, known_or
from configurator.sizing.view import View
from configurator.words import figure as n
from configurator.words import listing

_SHARES_ADD = "the allowed radial and axial force each hold alone, so their two shares are added"


def _force_rated(g: View) -> Array:
    """Whether the vendor rates the bearing by plain forces, as for PMG, and not by moment."""
    return g.has("bearing_radial_n") & ~g.has("bearing_moment_nm")


def _moment_rated(g: View) -> Array:
    return ~g.fact("component") & ~_force_rated(g)


def _moment_nm(g: View, loads: BearingLoads, *, average: bool = False) -> Array:
    """M, leaving out an offset that is missing. That is still the least M can be."""
    radial_n, _, extra_nm, axial_n = loads.average if average else loads.peak
    offset_mm = known_or(g.figure("bearing_offset_mm", radial_n > 0), 0)
    return formulas.bearing_moment_nm(radial_n, loads.radial_arm_mm + offset_mm, axial_n, loads.axial_arm_mm, extra_nm)


def _pitch_mm(g: View, loads: BearingLoads, moment_nm: Array) -> Array:
    """dp, or infinity where it is missing, which leaves the least load that the bearing can have."""
    return known_or(g.figure("bearing_pitch_mm", (moment_nm > 0) | (loads.peak.radial_n > 0)), np.inf)


def forces_in_words(forces: Forces) -> str:
    parts = zip(forces, ("N radial", "N axial", "Nm tilting"), strict=False)
    return listing(f"{n(value)} {words}" for value, words in parts if value)


def _said(loads: BearingLoads) -> str:
    return f"bearing loads of {forces_in_words(loads.peak)}"


@rule("output_bearing")
def output_bearing(g: View, c: Case) -> Measure | None:
    if not c.needs_bearing:
        return None
    return yes_no(
        "bearing",
        lambda: "an output bearing in the gear",
        ~g.fact("component"),
        lambda: "a component set has none",
        applies=g.fact("component"),
    )


@rule("bearing_moment")
def bearing_moment(g: View, c: Case) -> Measure | None:
    if (loads := c.loads) is None:
        return None
    moment_nm, allowed_nm = _moment_nm(g, loads), g.figure("bearing_moment_nm")

    def working() -> str:
        arm = f"({n(loads.radial_arm_mm)} + {n(g.peek('bearing_offset_mm'))})"
        return (
            f"({n(loads.peak.radial_n)} × {arm} + {n(loads.peak.off_axis_n)} × {n(loads.axial_arm_mm)}) / 1,000 +"
            f" {n(loads.peak.moment_nm)}"
        )

    return at_most(
        "bearing",
        lambda: _said(loads),
        moment_nm,
        allowed_nm,
        working,
        applies=_moment_rated(g),
        floor=share(moment_nm, allowed_nm),
        value_is_bound=True,
    )


@rule("bearing_life")
def bearing_life(g: View, c: Case) -> Measure | None:
    if (loads := c.loads) is None:
        return None
    key, asked_h = c.bearing_life or ("require.bearing_life", 0)
    speed_rpm, factor = np.float64(c.bearing_speed_rpm), c.bearing.load_factor
    load_n: Array = None
    hours: Array = np.float64(np.inf)
    if speed_rpm:
        moment_nm, rating_n = _moment_nm(g, loads, average=True), g.figure("bearing_dynamic_n")
        pitch_mm = _pitch_mm(g, loads, moment_nm)
        g.lack("bearing life, which the vendor works out on request", _force_rated(g))
        load_n = formulas.dynamic_load_n(loads.average.radial_n, loads.average.axial_n, moment_nm, pitch_mm)
        hours = formulas.bearing_life_h(speed_rpm, rating_n, factor, load_n)

    def working() -> str:
        if load_n is None:
            return "no life is used up"
        across = f"{n(loads.average.radial_n)} + 2 × {n(moment_nm)} / {n(g.peek('bearing_pitch_mm') / 1000)}"
        x, y = (
            (1, 0.45)
            if loads.average.axial_n <= 1.5 * (loads.average.radial_n + 2000 * moment_nm / pitch_mm)
            else (0.67, 0.67)
        )
        load = f"Pc = {x} × ({across}) + {y} × {n(loads.average.axial_n)} = {n(load_n, 5)} N"
        return f"{load}; 10⁶ / (60 × {n(speed_rpm, 5)}) × ({n(rating_n)} / ({n(factor)} × {n(load_n, 5)}))^(10/3)"

    return at_least(
        key,
        lambda: f"{n(asked_h)} h of bearing life",
        hours,
        asked_h,
        working,
        applies=~g.fact("component"),
        floor=np.where(_force_rated(g), 0, share(asked_h, hours)),
        value_is_bound=True,
        binding=bool(asked_h),
    )


@rule("bearing_static")
def bearing_static(g: View, c: Case) -> Measure | None:
    if (loads := c.loads) is None:
        return None
    asked, moment_nm, rating_n = c.bearing.static_safety, _moment_nm(g, loads), g.figure("bearing_static_n")
    safety = rating_n / formulas.static_load_n(
        loads.peak.radial_n, loads.peak.axial_n, moment_nm, _pitch_mm(g, loads, moment_nm)
    )
    return at_least(
        "bearing.static_safety",
        lambda: f"a static safety of {n(asked)} under {_said(loads)}",
        safety,
        asked,
        lambda: (
            f"{n(rating_n)} / ({n(loads.peak.radial_n)} + 2 × {n(moment_nm)} / {n(g.peek('bearing_pitch_mm') / 1000)}"
            f" + 0.44 × {n(loads.peak.axial_n)})"
        ),
        # A vendor's allowed forces stand for the usual safety, but not for a higher one.
        applies=~g.fact("component") if asked > DEFAULT_STATIC_SAFETY else _moment_rated(g),
        floor=share(asked, safety),
        value_is_bound=True,
    )


@rule("bearing_force")
def bearing_force(g: View, c: Case) -> Measure | None:
    if (loads := c.loads) is None:
        return None
    peak, alone = loads.peak, _force_rated(g)
    radial_n, axial_n = g.figure("bearing_radial_n"), g.figure("bearing_axial_n")
    levered = formulas.bearing_moment_nm(
        peak.radial_n, loads.radial_arm_mm, peak.off_axis_n, loads.axial_arm_mm, peak.moment_nm
    )
    g.lack("allowed bearing moment", alone & (levered > 0))
    g.assume(_SHARES_ADD, alone & (peak.radial_n > 0) & (peak.axial_n > 0))
    radial, axial = peak.radial_n / radial_n, peak.axial_n / axial_n
    # A bearing with a rated moment has its life and static safety for forces that act together.
    used = np.where(alone, radial + axial, np.maximum(radial, axial))
    allowed_n = np.where(radial >= axial, radial_n, axial_n)
    turning = g.has("bearing_radial_n") & g.has("bearing_axial_n") & bool(c.bearing_speed_rpm or c.max_speed_rpm)

    def working() -> str:
        shares = f"{n(peak.radial_n)} / {n(radial_n)}", f"{n(peak.axial_n)} / {n(axial_n)}"
        return f"{n(allowed_n)} × " + (f"({' + '.join(shares)})" if alone else f"max({', '.join(shares)})")

    return at_most(
        "bearing", lambda: _said(loads), used * allowed_n, allowed_n, working, applies=alone | turning, floor=used
    )


@rule("tilt")
def tilt(g: View, c: Case) -> Measure | None:
    if (asked := c.require.tilt) is None or (loads := c.loads) is None:
        return None
    moment_nm, stiffness = _moment_nm(g, loads), g.figure("bearing_stiffness_nm_rad")
    angle_arcmin = moment_nm / stiffness * formulas.ARCMIN_PER_RAD
    return at_most(
        "require.tilt",
        lambda: f"at most {n(asked)} arcmin of tilt",
        angle_arcmin,
        asked,
        lambda: f"{n(moment_nm)} / {n(stiffness)} × {n(formulas.ARCMIN_PER_RAD, 5)} arcmin/rad",
        applies=~g.fact("component"),
        floor=share(angle_arcmin, asked),
        value_is_bound=True,
    )
