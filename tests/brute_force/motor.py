"""What a motor has to give, how warm that makes it, and its rules."""

import cmath
import csv
import math
from functools import cache

import yaml
from cases import ROOT, TBM2G

from .duty import RAD_S_PER_RPM, worst_mean
from .environment import ambient_c, start_c, usual_c
from .judge import Judge, along, over
from .losses import loss_nm

STANDSTILL_RPM = 0.01
ASSUMED_TIME_CONSTANT_S = 60


@cache
def listed_motors(path, rise_k):
    """The shipped list, or one in the layout of the fictional one."""
    if path == TBM2G:
        file, motors = yaml.safe_load((ROOT / "catalog" / "motors" / f"{path}.yaml").read_text("utf-8")), {}
        for table in (file, file["by_temperature_rise"][rise_k]):
            for name, *cells in table["rows"]:
                figures = dict(zip(table["columns"][1:], map(float, cells), strict=True))
                motors[name] = motors.get(name, {"name": name}) | table["defaults"] | figures
        return list(motors.values())
    with open(path, encoding="utf-8") as stream:
        rows = list(csv.reader(stream))[2:]
    scales = {"max_speed": 1, "rated_torque": 1, "peak_torque": 1, "rotor_inertia": 1e-4, "shaft": 1, "mass": 1}
    return [
        {"name": name}
        | {key: float(cell) * scale for (key, scale), cell in zip(scales.items(), cells, strict=True) if cell}
        for name, *cells in rows
    ]


def motor_nm(f, motor, reduction, phase, temperature_c, starting=False):
    lost_nm = loss_nm(f, motor, reduction, phase.torque_nm, phase.speed_rpm, temperature_c, starting)
    input_rad_s2, belt = reduction * phase.rad_s2, motor.get("pre_ratio", 1)
    spin_nm = f("input_inertia_kgm2") * input_rad_s2 if input_rad_s2 else 0
    rotor_nm = motor.get("rotor_inertia", 0) * input_rad_s2 * belt
    return (phase.torque_nm / reduction + lost_nm + spin_nm) / belt + rotor_nm


def phase_ohm(motor):
    """One leg of the equivalent star, warm. Between two terminals lie two legs."""
    return motor["resistance"] / 2 * (1 + 0.00393 * (motor.get("winding_temperature", 25) - 25))


def supply_v(motor, torque_nm, rpm):
    """From the phasors of one leg, with the current in line with the back-EMF. A braking current is negative."""
    rad_s, current_a = rpm * RAD_S_PER_RPM, torque_nm / motor["torque_constant"]
    if "peak_current" in motor:
        excess_a = max(0, motor["peak_current"] - motor["peak_torque"] / motor["torque_constant"])
        current_a += excess_a * (torque_nm / motor["peak_torque"]) ** 3
    # Without a printed back-EMF, three legs turn 3 E I into the shaft's power.
    emf_v = motor["back_emf"] / 3**0.5 * rpm / 1000 if "back_emf" in motor else motor["torque_constant"] * rad_s / 3
    leg_h = motor.get("inductance", 0) / 2000
    leg_v = emf_v + current_a * complex(phase_ohm(motor), motor.get("pole_pairs", 0) * rad_s * leg_h)
    # The bridge has to span the crest of the voltage between two legs, which are a third of a turn apart.
    return 2**0.5 * abs(leg_v - leg_v * cmath.rect(1, math.tau / 3))


def curve_nm(curve, rpm):
    """No point counts as higher than one before it."""
    if rpm > curve[-1][0]:
        return 0
    points = [(speed, min(nm for _, nm in curve[: index + 1])) for index, (speed, _) in enumerate(curve)]
    return along(points, max(rpm, curve[0][0]))


def heating_nm(motor, nm):
    """The torque that the same current would give if the iron did not saturate."""
    if not {"peak_current", "torque_constant", "peak_torque"} <= motor.keys():
        return nm
    excess = max(0, motor["peak_current"] * motor["torque_constant"] / motor["peak_torque"] - 1)
    return nm * (1 + excess * (nm / motor["peak_torque"]) ** 2)


def by_speed_nm2(motor, duty, reduction, phase):
    """The losses by speed, on the line that lies above both a linear and a square law up to the top speed."""
    if "torque_at_speed" not in motor:
        return 0
    at_rated_nm2 = max(0, motor["rated_torque"] ** 2 - motor["torque_at_speed"] ** 2)
    top_share = motor.get("pre_ratio", 1) * reduction * duty.top_rpm / motor["rated_speed"]
    at_top_nm2 = at_rated_nm2 * max(top_share, top_share**2)
    return at_top_nm2 * over(phase.speed_rpm, duty.top_rpm)


def heats_nm2(f, motor, duty, reduction, temperature_c, at_standstill=1):
    """Each phase's heat, as the square of a torque that heats as much."""
    heats = []
    for phase in duty.phases:
        copper_nm2 = heating_nm(motor, motor_nm(f, motor, reduction, phase, temperature_c)) ** 2
        if phase.speed_rpm <= STANDSTILL_RPM:
            copper_nm2 *= at_standstill
        heats.append(copper_nm2 + by_speed_nm2(motor, duty, reduction, phase))
    return heats


def motor_heat_w(f, motor, duty, reduction, temperature_c):
    if "resistance" not in motor or not motor.get("shares_housing", True):
        return 0
    mean_nm2 = worst_mean(duty.phases, heats_nm2(f, motor, duty, reduction, temperature_c))
    return 3 * phase_ohm(motor) * mean_nm2 / motor["torque_constant"] ** 2


def standstill_factor(motor):
    """The crest of the current doubles one leg's rise, of which the room above the rating's takes a part."""
    if not {"rated_ambient", "winding_temperature", "max_winding_temperature"} <= motor.keys():
        return 2
    rated_rise_k = motor["winding_temperature"] - motor["rated_ambient"]
    highest_rise_k = motor["max_winding_temperature"] - motor["rated_ambient"]
    return max(1, 2 * rated_rise_k / highest_rise_k)


def warmest(phases, heats, time_constant_s):
    """The highest level of a first-order lag, once the cycle has been repeated for ever."""

    def levels_from(level):
        levels = []
        for phase, heat in zip(phases, heats, strict=True):
            level += (heat - level) * -math.expm1(-phase.time_s / time_constant_s)
            levels.append(level)
        return levels

    # Each earlier cycle leaves the same heat, faded by one more cycle: a geometric series.
    cycle_s = sum(phase.time_s for phase in phases)
    settled = levels_from(0)[-1] / -math.expm1(-cycle_s / time_constant_s)
    return max(levels_from(settled))


def continuous_nm(motor, room_c):
    rated_nm = heating_nm(motor, motor["rated_torque"])
    if "rated_ambient" not in motor:
        return rated_nm
    left_k = max(0, motor["winding_temperature"] - room_c)
    return rated_nm * math.sqrt(min(1, left_k / (motor["winding_temperature"] - motor["rated_ambient"])))


def winding_used(f, motor, duty, reduction, gear_c, room_c):
    heats = heats_nm2(f, motor, duty, reduction, gear_c, standstill_factor(motor))
    time_constant_s = motor.get("thermal_time_constant")
    if time_constant_s is None:
        time_constant_s = f.assuming(ASSUMED_TIME_CONSTANT_S, where=len(duty.phases) > 1)
    return over(math.sqrt(warmest(duty.phases, heats, time_constant_s)), continuous_nm(motor, room_c))


def rotor_bore_mm(f, motor):
    outer_mm = motor.get("outer_diameter", math.inf)
    if "hollow_diameter" in motor:
        return min(motor["hollow_diameter"], outer_mm)
    if motor.get("frameless") and "outer_diameter" in motor:
        return f.assuming(outer_mm / 2)
    return f("a bore that the motor's maker states", outer_mm)


def judge_motor(gear, scenario, duty, reduction, motor):
    f, require, belt = Judge(gear, scenario), scenario.get("require", {}), motor.get("pre_ratio", 1)
    coldest_c, mild_c, hot_c = start_c(scenario), usual_c(scenario), ambient_c(scenario)[1]

    def hardest():
        at_top = [p._replace(speed_rpm=p.top_rpm) for p in duty.phases if p.top_rpm > p.speed_rpm]
        points = duty.phases + at_top  # in a warm start, the loss can be higher at the lower speed
        return [
            (motor_nm(f, motor, reduction, p, coldest_c, starting=True), belt * reduction * p.speed_rpm) for p in points
        ]

    def needed_v():
        return f.assuming(max(supply_v(motor, *point) for point in hardest()), where="inductance" not in motor)

    def inertia_ratio():
        return (duty.inertia_kgm2 / reduction**2 + f("input_inertia_kgm2")) / (belt**2 * motor["rotor_inertia"])

    limits = {
        "max_speed": ("motor_speed", lambda: belt * reduction * duty.top_rpm),
        "peak_torque": ("motor_peak_torque", lambda: max(abs(nm) for nm, _ in hardest())),
        "max_inertia_ratio": ("inertia_ratio", inertia_ratio),
    }
    for key, (name, demand) in limits.items():
        if key in motor and (name != "inertia_ratio" or "rotor_inertia" in motor):
            f.rule(name, lambda key=key, demand=demand: demand() / motor[key])
    if "rated_torque" in motor:
        f.rule("motor_rms_torque", lambda: winding_used(f, motor, duty, reduction, mild_c, hot_c))
        if coldest_c < mild_c:
            f.rule("motor_rms_torque", lambda: winding_used(f, motor, duty, reduction, coldest_c, mild_c))
    keys = {"catalog", "outer_diameter", "hollow_diameter", "shaft", "rated_torque", "peak_torque", "curve"}
    if (least_mm := require.get("hollow_diameter")) and keys & motor.keys() and belt == 1:
        f.rule("motor_bore", lambda: over(least_mm, rotor_bore_mm(f, motor)), tolerant="catalog" not in motor)
    if (most_mm := require.get("max_diameter")) and "outer_diameter" in motor:
        f.rule("diameter", lambda: max(f("diameter_mm"), motor["outer_diameter"]) / most_mm)
    if "curve" in motor:
        f.rule("motor_curve", lambda: max(over(abs(nm), curve_nm(motor["curve"], rpm)) for nm, rpm in hardest()))
    if "supply_voltage" in motor and "resistance" in motor:
        f.rule("motor_voltage", lambda: needed_v() / motor["supply_voltage"])
    if most_kg := require.get("max_mass"):
        f.rule("mass", lambda: (f("mass_kg") + motor.get("mass", 0)) / most_kg)
    return f
