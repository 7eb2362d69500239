"""The sizing formulas. Pure functions of scalars or NumPy arrays; every name carries its unit."""

import math
from typing import Any

import numpy as np

Value = Any  # a float or a NumPy array
GRAVITY_M_S2 = 9.80665
ARCMIN_PER_RAD = 180 * 60 / math.pi
RAD_S_PER_RPM = math.pi / 30
BEARING_EXPONENT = 10 / 3
FLEXSPLINE_BENDS = 1e4  # how often the flexspline may bend under the momentary peak torque


def power_mean(values: Value, weights: Value, exponent: Value) -> Value:
    """(sum w |x|^p / sum w)^(1/p) over the last axis. With w = |n| t and p = 3 it is Tav (PMG equation 19.2).

    >>> round(float(power_mean(np.array([400, 320, 200]), np.array([2.1, 42, 2.8]), 3)), 2)
    319.74
    """
    return ((np.abs(values) ** np.asarray(exponent)[..., None] * weights).sum(-1) / weights.sum()) ** (1 / exponent)


def shifted_cubic_mean(moments: tuple[float, float, float], added: Value) -> Value:
    """The cubic mean of |T| + added, from the means of |T|, T^2 and |T|^3. Exact, so a log need not be kept.

    >>> round(float(shifted_cubic_mean((2, 4, 8), 1)), 6)
    3.0
    """
    first, second, third = moments
    return np.cbrt(third + 3 * added * second + 3 * added**2 * first + added**3)


def life_h(
    base_life_h: Value, rated_speed_rpm: Value, speed_rpm: Value, rated_nm: Value, average_nm: Value, exponent: Value
) -> Value:
    """L10 = Ln (nr / n) (Tr / Tav)^p, at the average input speed n (CSF equation 8).

    >>> round(life_h(7000, 2000, 1440, 294, 319, 3))
    7611
    """
    return base_life_h * (rated_speed_rpm / speed_rpm) * (rated_nm / average_nm) ** exponent


def allowed_stops(input_speed_rpm: Value, time_s: Value) -> Value:
    """N = min(1e4, 1e4 / (2 (n / 60) t)): the flexspline bends twice in each input turn (CSF equation 7).

    >>> int(allowed_stops(14 * 120, 0.15))
    1190
    """
    return FLEXSPLINE_BENDS / np.maximum(1, 2 * input_speed_rpm / 60 * time_s)


def resonance_hz(stiffness_nm_rad: Value, inertia_kgm2: Value) -> Value:
    """fn = sqrt(K1 / J) / 2 pi (PMG equation 23.1).

    >>> round(float(resonance_hz(2.5e5, 7)), 2)
    30.08
    """
    return np.sqrt(stiffness_nm_rad / inertia_kgm2) / (2 * math.pi)


def resonance_speed_rpm(frequency_hz: Value) -> Value:
    """The input speed that excites a resonance, at two pulses a turn (PMG section 4.1.3)."""
    return 30 * frequency_hz


def torsion_arcmin(torque_nm: Value, t1_nm: Value, t2_nm: Value, k1: Value, k2: Value, k3: Value) -> Value:
    """The twist along three slopes, with K in Nm/rad (PMG equations 24.1 to 24.3).

    >>> round(float(torsion_arcmin(60, 29, 108, 6.7e4, 11e4, 12e4)), 3)
    2.457
    """
    first, second = np.minimum(torque_nm, t1_nm), np.minimum(torque_nm, t2_nm)
    return (
        first / k1 + np.maximum(second - first, 0) / k2 + (torque_nm - np.maximum(first, second)) / k3
    ) * ARCMIN_PER_RAD


def wave_generator_force_n(torque_nm: float, size: float, ratio: float) -> float:
    """F = 2 T / (0.00254 size) x 0.07 x tan a, with a = 32, 30 or 20 degrees by ratio (CSF, equation for axial force).

    A ratio between the printed ones takes the larger angle.

    >>> round(wave_generator_force_n(300, 32, 50), 1)
    298.3
    """
    angle_deg = 32 if ratio < 50 else 30 if ratio < 80 else 20
    return 2 * torque_nm / (size * 0.00254) * 0.07 * math.tan(math.radians(angle_deg))


def bearing_moment_nm(
    radial_n: Value, radial_arm_mm: Value, axial_n: Value, axial_arm_mm: Value, extra_nm: Value
) -> Value:
    """M = Fr (Lr + offset) + Fa La + moment, with the offset already in the radial arm (CSF, maximum load moment).

    >>> round(bearing_moment_nm(500, 109.5, 300, 20, 0), 6)
    60.75
    """
    return (radial_n * radial_arm_mm + axial_n * axial_arm_mm) / 1000 + extra_nm


def dynamic_load_n(radial_n: Value, axial_n: Value, moment_nm: Value, pitch_mm: Value) -> Value:
    """Pc = X (Fr + 2 M / dp) + Y Fa (HPG equation 28.1; CSF equation 16 misprints it without Fr).

    >>> round(float(dynamic_load_n(500, 300, 60.75, 50)), 6), round(float(dynamic_load_n(0, 100, 0, 50)), 6)
    (3065.0, 67.0)
    """
    across_n = radial_n + 2000 * moment_nm / pitch_mm
    return np.where(axial_n <= 1.5 * across_n, across_n + 0.45 * axial_n, 0.67 * (across_n + axial_n))


def static_load_n(radial_n: Value, axial_n: Value, moment_nm: Value, pitch_mm: Value) -> Value:
    """P0 = Fr + 2 M / dp + 0.44 Fa (CSF equation 19).

    >>> round(static_load_n(500, 300, 60.75, 50), 6)
    3062.0
    """
    return radial_n + 2000 * moment_nm / pitch_mm + 0.44 * axial_n


def bearing_life_h(speed_rpm: Value, rating_n: Value, load_factor: Value, load_n: Value) -> Value:
    """L10 = 1e6 / (60 n) (C / (fw Pc))^(10/3) (CSF equation 15).

    >>> round(bearing_life_h(10, 5780, 1.5, 3065))
    3574
    """
    return 1e6 / (60 * speed_rpm) * (rating_n / (load_factor * load_n)) ** BEARING_EXPONENT


def swing_speed_rpm(angle_deg: float, per_minute: float) -> float:
    """The steady speed that wears a bearing as much as swinging there and back (HPG equation 29.1).

    >>> round(swing_speed_rpm(90, 10), 6)
    5.0
    """
    return per_minute * angle_deg / 180


def torque_with_losses_nm(torque_nm: Value, rated_nm: Value, shares: Value, factors: Value) -> Value:
    """T / K, with K the part-load factor at T / Tr (PMG section 4.3.1). Below the curve the loss stays as at its start.

    >>> torque_with_losses_nm(np.array([50, 0]), 100, [0.5, 1], [0.8, 1]).round(6).tolist()
    [62.5, 12.5]
    """
    on_curve_nm = np.maximum(torque_nm, shares[0] * rated_nm)
    return torque_nm + on_curve_nm / np.interp(on_curve_nm / rated_nm, shares, factors) - on_curve_nm


def along_curve(x: Value, xs: Value, ys: list[Value]) -> Value:
    """A polyline whose y values may be arrays: level before its first point, and straight on after its last.

    >>> round(float(along_curve(4, [1, 2, 3], [9, 8, 6])), 6)
    4.0
    """
    y = ys[0]
    for index in range(1, len(xs)):
        end = x if index == len(xs) - 1 else np.minimum(x, xs[index])
        y = y + (ys[index] - ys[index - 1]) * np.maximum(end - xs[index - 1], 0) / (xs[index] - xs[index - 1])
    return y
