"""The input side: efficiency, and rules on the motor and its shaft."""

from typing import NamedTuple

import numpy as np

from configurator import formulas
from configurator.gears.glossary import EFFICIENCY_SPEEDS_RPM
from configurator.gears.knowledge import part_load
from configurator.sizing.case import Case
from configurator.sizing.ratings import reduction
from configurator.sizing.rule import Measure, at_most, rule, yes_no
from configurator.sizing.space import Array, known_or
from configurator.sizing.view import View
from configurator.words import figure as n

_LEAST_EFFICIENCY = 0.1  # keeps the readings' straight continuation above zero at any speed
_BORE_TOLERANCE_MM = 0.002  # lets a shaft that was converted from inches meet its bore
_NO_KEY = "the hub holds this shaft without a key, or with one that fits, as the largest solid bore includes the keyway"


def _each(values: Array) -> Array:
    """Per-gear values, with room for the duty's points on a last axis."""
    return np.asarray(values)[..., None]


def demand_nm(g: View, c: Case, torque_nm: Array, speed_rpm: Array) -> Array:
    """|T| / (η K) at each point: the output torque plus the gear's losses. Standing still loses nothing."""
    if c.motor.efficiency:
        rated = c.motor.efficiency
    else:
        flat = g.has("efficiency")
        readings = [_each(g.figure(f"efficiency_at_{rpm}_rpm", ~flat)) for rpm in EFFICIENCY_SPEEDS_RPM]
        scale = known_or(g.figure("efficiency_scale", ~flat & g.has("efficiency_scale")), 1)
        read = formulas.along_curve(_each(reduction(g, c)) * speed_rpm, EFFICIENCY_SPEEDS_RPM, readings) * _each(scale)
        rated = np.where(_each(flat), _each(g.figure("efficiency", flat)), np.maximum(read, _LEAST_EFFICIENCY))
    loaded_nm = torque_nm
    if c.motor.part_load:
        curve, wave = part_load(), ~g.fact("planetary")
        g.assume(curve.assumed, wave)
        rated_nm = _each(g.figure("rated_torque_nm", wave))
        with_losses_nm = formulas.torque_with_losses_nm(torque_nm, rated_nm, curve.torque_share, curve.factor)
        loaded_nm = np.where(_each(wave), with_losses_nm, torque_nm)
    return np.where(speed_rpm > 0, loaded_nm / rated, torque_nm)


def accelerations_rad_s2(c: Case) -> Array:
    """Each point's own, or else the axis's peak while it moves."""
    points = c.profile.points
    otherwise = np.where(points.speed_rpm > 0, c.acceleration_rad_s2 or 0, 0)
    return known_or(points.acceleration_rad_s2, otherwise)


def _motor(g: View, c: Case, name: str) -> Array:
    """A figure of the motor, from the scenario or from the list; None if neither has it."""
    if (own := getattr(c.motor, name)) is not None:
        return own
    return g.motor(name) if g.space.motors else None


def _key(c: Case, name: str) -> str:
    return "motor.catalog" if getattr(c.motor, name) is None else f"motor.{name}"


class MotorTorque(NamedTuple):
    peak_nm: Array
    rms_nm: Array
    at_gear_nm: Array  # at each point, without inertia
    inertia_kgm2: Array  # of gear and rotor, at the motor


def motor_torque(g: View, c: Case) -> MotorTorque:
    points, pre_ratio, ratio = c.profile.points, c.motor.pre_ratio, reduction(g, c)
    at_gear_nm = demand_nm(g, c, c.torque.of_points_nm, points.speed_rpm * c.speed_factor) / _each(ratio)
    accelerations = accelerations_rad_s2(c)
    inertia_kgm2: Array = 0
    if accelerations.any():
        rotor_kgm2 = _motor(g, c, "rotor_inertia")
        inertia_kgm2 = g.figure("input_inertia_kgm2") / pre_ratio**2 + known_or(
            0 if rotor_kgm2 is None else rotor_kgm2, 0
        )
    peak_nm, squares = 0, 0
    # Points are summed up before the motors come in, which keeps a long list and a long duty apart.
    for acceleration in np.unique(accelerations):
        these = accelerations == acceleration
        load_nm, time = at_gear_nm[..., these] / pre_ratio, points.time_share[these]
        inertial_nm = inertia_kgm2 * acceleration * ratio * pre_ratio
        peak_nm = np.maximum(peak_nm, load_nm.max(-1) + inertial_nm)
        squares = squares + load_nm**2 @ time + 2 * inertial_nm * (load_nm @ time) + inertial_nm**2 * time.sum()
    return MotorTorque(peak_nm, np.sqrt(squares), at_gear_nm, inertia_kgm2)


def _by_phase(g: View, c: Case, torque: MotorTorque) -> list[str]:
    pre_ratio, ratio = c.motor.pre_ratio, reduction(g, c)
    terms = []
    for output_nm, input_nm, acceleration in zip(
        c.torque.of_points_nm, torque.at_gear_nm, accelerations_rad_s2(c), strict=True
    ):
        total = n(ratio * pre_ratio)
        load = (
            f"{n(output_nm)} / ({total} × {n(output_nm / ratio / input_nm, 3)})"
            if output_nm
            else n(input_nm / pre_ratio)
        )
        terms.append(load + (f" + {n(torque.inertia_kgm2)} × {total} × {n(acceleration)}" if acceleration else ""))
    return terms


@rule("motor_peak_torque")
def motor_peak_torque(g: View, c: Case) -> Measure | None:
    if (limit_nm := _motor(g, c, "peak_torque")) is None:
        return None
    torque = motor_torque(g, c)
    return at_most(
        _key(c, "peak_torque"),
        lambda: f"a motor with a peak torque of {n(np.max(limit_nm))} Nm",
        torque.peak_nm,
        limit_nm,
        lambda: (
            f"max({', '.join(_by_phase(g, c, torque))})"
            if len(torque.at_gear_nm) <= 8
            else "the largest of the whole duty"
        ),
    )


@rule("motor_rms_torque")
def motor_rms_torque(g: View, c: Case) -> Measure | None:
    if (limit_nm := _motor(g, c, "rated_torque")) is None:
        return None
    torque = motor_torque(g, c)

    def working() -> str:
        if len(torque.at_gear_nm) > 8:
            return "summed over the whole duty"
        times_s = c.profile.points.time_share * c.profile.duration_s
        terms = (f"{n(time)} × ({term})²" for time, term in zip(times_s, _by_phase(g, c, torque), strict=True))
        return f"√(({' + '.join(terms)}) / {n(c.profile.duration_s)})"

    return at_most(
        _key(c, "rated_torque"),
        lambda: f"a motor with a rated torque of {n(np.max(limit_nm))} Nm",
        torque.rms_nm,
        limit_nm,
        working,
    )


def _motor_speed(g: View, c: Case, key: str, limit_rpm: Array) -> Measure:
    pre_ratio, ratio = c.motor.pre_ratio, reduction(g, c)
    return at_most(
        key,
        lambda: f"{n(c.max_speed_rpm)} rpm from a motor of at most {n(np.max(limit_rpm))} rpm",
        pre_ratio * ratio * c.max_speed_rpm,
        limit_rpm,
        lambda: f"{n(pre_ratio)} × {n(ratio)} × {n(c.max_speed_rpm)}",
    )


@rule("motor_speed")
def motor_speed(g: View, c: Case) -> Measure | None:
    return _motor_speed(g, c, "motor.max_speed", c.motor.max_speed) if c.motor.max_speed else None


@rule("motor_speed")
def listed_motor_speed(g: View, c: Case) -> Measure | None:
    return _motor_speed(g, c, "motor.catalog", g.motor("max_speed")) if g.space.motors else None


@rule("inertia_ratio")
def inertia_ratio(g: View, c: Case) -> Measure | None:
    if (asked := c.motor.max_inertia_ratio) is None:
        return None
    rotor_kgm2, gear_kgm2, ratio = _motor(g, c, "rotor_inertia"), g.figure("input_inertia_kgm2"), reduction(g, c)
    g.lack("rotor inertia", np.isnan(rotor_kgm2))
    value = (c.inertia_kgm2 / ratio**2 + known_or(gear_kgm2, 0)) / c.motor.pre_ratio**2 / rotor_kgm2
    return at_most(
        "motor.max_inertia_ratio",
        lambda: f"an inertia ratio of at most {n(asked)}",
        value,
        asked,
        lambda: f"({n(c.inertia_kgm2)} / {n(ratio)}² + {n(gear_kgm2)}) / ({n(c.motor.pre_ratio)}² × {n(rotor_kgm2)})",
        floor=value / asked,
        value_is_bound=True,
    )


def shaft_mm(g: View, c: Case) -> Array:
    """The shaft that enters the gear: None if none is given, NaN for a listed motor without one."""
    return _motor(g, c, "shaft") if c.motor.shaft or c.motor.pre_ratio == 1 else None


def bore_range_mm(g: View, needed: Array = True) -> tuple[Array, Array]:
    """The other bores on offer. Where no smallest one is printed, they start at the standard bore."""
    smallest_mm = g.either(g.has("min_bore_mm"), "min_bore_mm", "bore_mm", needed)
    solid = g.fact("solid_coupling") & g.has("max_solid_bore_mm")
    largest_mm = g.either(solid, "max_solid_bore_mm", "max_bore_mm", needed & (solid | g.has("max_bore_mm")))
    return smallest_mm, largest_mm


@rule("shaft")
def shaft(g: View, c: Case) -> Measure | None:
    if (diameter_mm := shaft_mm(g, c)) is None:
        return None
    custom, given, has_bore = g.fact("custom_bore"), ~np.isnan(diameter_mm), ~g.is_("input", "shaft")
    standard_mm = g.figure("bore_mm", has_bore & given)
    smallest_mm, largest_mm = bore_range_mm(g, custom)
    standard = np.abs(diameter_mm - standard_mm) <= _BORE_TOLERANCE_MM
    in_range = (smallest_mm <= diameter_mm) & (diameter_mm <= largest_mm) & ~standard
    keyed_mm = np.fmax(g.peek("max_bore_mm"), standard_mm)
    g.assume(_NO_KEY, custom & in_range & (diameter_mm > keyed_mm))

    def working() -> str:
        if not has_bore:
            return "this version has an input shaft and no bore"
        return (
            f"bores on request: {n(smallest_mm)} to {n(largest_mm)} mm"
            if custom
            else f"standard bore {n(standard_mm)} mm"
        )

    return yes_no(
        _key(c, "shaft"),
        lambda: f"a motor shaft of {n(c.motor.shaft)} mm" if c.motor.shaft else "a bore for a listed motor's shaft",
        np.where(custom, in_range, standard | ~given),
        working,
        value=diameter_mm,
        limit=np.where(custom, largest_mm, standard_mm),
        applies=given | custom,
    )
