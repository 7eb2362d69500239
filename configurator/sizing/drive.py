"""Rules on the motor and its shaft."""

from typing import NamedTuple

import numpy as np

from configurator.sizing.case import Case
from configurator.sizing.losses import InputTorque, input_torque
from configurator.sizing.ratings import reduction
from configurator.sizing.rule import Measure, at_most, rule, yes_no
from configurator.sizing.space import Array, known_or
from configurator.sizing.view import View
from configurator.words import figure as n

_BORE_TOLERANCE_MM = 0.002  # lets a shaft that was converted from inches meet its bore
_NO_KEY = "the hub holds this shaft without a key, or with one that fits, as the largest solid bore includes the keyway"


def _motor(g: View, c: Case, name: str) -> Array:
    """A figure of the motor, from the scenario or from the list; None if neither has it."""
    if (own := getattr(c.motor, name)) is not None:
        return own
    return g.motor(name) if g.space.motors else None


def _key(c: Case, name: str) -> str:
    return "motor.catalog" if getattr(c.motor, name) is None else f"motor.{name}"


def inertia_at_motor_kgm2(g: View, c: Case) -> Array:
    """Of gear and rotor."""
    rotor_kgm2 = _motor(g, c, "rotor_inertia")
    return g.figure("input_inertia_kgm2") / c.motor.pre_ratio**2 + known_or(0 if rotor_kgm2 is None else rotor_kgm2, 0)


class MotorTorque(NamedTuple):
    peak_nm: Array
    rms_nm: Array
    at_gear: InputTorque
    inertia_kgm2: Array


def motor_torque(g: View, c: Case, *, starting: bool) -> MotorTorque:
    at_gear, pre_ratio = input_torque(g, c, starting=starting), c.motor.pre_ratio
    accelerations = at_gear.points.acceleration_rad_s2
    inertia_kgm2 = inertia_at_motor_kgm2(g, c) if accelerations.any() else 0
    peak_nm, squares = 0, 0
    # Points are summed up before the motors come in, which keeps a long list and a long duty apart.
    for acceleration in np.unique(accelerations):
        these = accelerations == acceleration
        load_nm, time = (at_gear.load_nm + at_gear.loss_nm)[..., these] / pre_ratio, at_gear.points.time_share[these]
        inertial_nm = inertia_kgm2 * acceleration * reduction(g, c) * pre_ratio
        peak_nm = np.maximum(peak_nm, np.maximum(load_nm.max(-1) + inertial_nm, -load_nm.min(-1) - inertial_nm))
        squares = squares + load_nm**2 @ time + 2 * inertial_nm * (load_nm @ time) + inertial_nm**2 * time.sum()
    return MotorTorque(peak_nm, np.sqrt(np.maximum(squares, 0)), at_gear, inertia_kgm2)


def at_each_point_nm(g: View, c: Case, torque: MotorTorque) -> Array:
    """For one configuration."""
    points, load_nm, loss_nm = torque.at_gear
    inertial_nm = torque.inertia_kgm2 * reduction(g, c) * c.motor.pre_ratio * points.acceleration_rad_s2
    return (load_nm + loss_nm) / c.motor.pre_ratio + inertial_nm


@rule("motor_peak_torque")
def motor_peak_torque(g: View, c: Case) -> Measure | None:
    if (limit_nm := _motor(g, c, "peak_torque")) is None:
        return None
    torque = motor_torque(g, c, starting=True)

    def working() -> str:
        points, _, loss_nm = torque.at_gear
        worst, ratio, pre_ratio = np.abs(at_each_point_nm(g, c, torque)).argmax(), reduction(g, c), c.motor.pre_ratio
        text = f"({n(points.torque_nm[worst])} / {n(ratio)} + {n(loss_nm[worst])}) / {n(pre_ratio)}"
        if acceleration := points.acceleration_rad_s2[worst]:
            text += f" + {n(torque.inertia_kgm2)} × {n(ratio * pre_ratio)} × {n(acceleration)}"
        return f"at the worst point, {text}"

    return at_most(
        _key(c, "peak_torque"),
        lambda: f"a motor with a peak torque of {n(np.max(limit_nm))} Nm",
        torque.peak_nm,
        limit_nm,
        working,
    )


@rule("motor_rms_torque")
def motor_rms_torque(g: View, c: Case) -> Measure | None:
    if (limit_nm := _motor(g, c, "rated_torque")) is None:
        return None
    torque = motor_torque(g, c, starting=False)

    def working() -> str:
        times_s = torque.at_gear.points.time_share * c.profile.duration_s
        pairs = zip(times_s, at_each_point_nm(g, c, torque), strict=True)
        terms = [f"{n(time_s)} × {n(abs(torque_nm))}²" for time_s, torque_nm in pairs if time_s]
        return (
            f"√(({' + '.join(terms)}) / {n(c.profile.duration_s)})" if len(terms) <= 8 else "summed over the whole duty"
        )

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
