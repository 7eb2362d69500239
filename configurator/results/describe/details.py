"""What is reported with an answer without being checked: lubrication, bolts, the input side and mounting."""

import math
from typing import Any

import numpy as np

from configurator.catalogue import facts, glossary
from configurator.catalogue.gears import Gear
from configurator.catalogue.grid import Pick
from configurator.constants import RAD_S_PER_RPM
from configurator.formulas.nodes import PHASE
from configurator.formulas.scope import Evaluation
from configurator.notes.message import Amount, Message, joined
from configurator.procedures import bearing, hard_stop, loads, losses, motor, precision, ratings, winding
from configurator.procedures.lubrication import all_heat_w, allowed_rise_k
from configurator.results.axis import BoltPattern, Drive, Lubrication, MountingDetails, Pins, finite
from configurator.results.describe.checked_gear import CheckedGear
from configurator.results.describe.grounds import Grounds, assumptions_of
from configurator.scenario.axis.case import Case
from configurator.solver.scopes import GearScope

_JOINT_NAMES = {
    True: {"output": "flexspline", "housing": "circular spline"},
    False: {"output": "output flange", "housing": "housing", "motor": "motor flange", "hub": "hub set screw"},
}
_ALWAYS_REPORTED = (
    "ratcheting_torque_nm",
    "buckling_torque_nm",
    "starting_torque_nm",
    "backdriving_torque_nm",
    "running_torque_nm",
)
_REPORTED_IF_PRINTED = (
    "running_torque_offset_nm",
    "lost_motion_arcmin",
    "repeatability_arcmin",
    "input_radial_n",
    "input_axial_n",
)


def grease_g(checked: CheckedGear) -> float | None:
    gear = checked.gear
    main_g = gear.get(f"grease_{checked.case.scenario.mounting.orientation}_g")
    if checked.scope.lubricant.kind == "oil" or main_g is None:
        return None
    further_g = sum(figure.value for name, figure in gear.figures.items() if name.startswith("grease_place_"))
    return float(round(main_g + further_g, 6))


def lubrication(checked: CheckedGear) -> Lubrication:
    gear, lubricant = checked.gear, checked.scope.lubricant
    lying = "horizontal" if checked.case.scenario.mounting.orientation == "horizontal" else "vertical"
    volume_l = level_mm = fill_percent = None
    if lubricant.kind == "oil":
        volume_l = gear.get("oil_volume_l")
        level_mm = gear.get(f"oil_level_{lying}_mm")
    else:
        fill_percent = gear.get(f"cavity_fill_{lying}_percent")
    parts: list[object] = []
    if volume_l:
        parts.append(Amount(volume_l, "l"))
    if level_mm:
        parts.append(Message("to a level of {level}", level=Amount(level_mm, "mm")))
    if mass_g := grease_g(checked):
        parts.append(Amount(mass_g, "g"))
    if fill_percent:
        parts.append(Message("input cavity {fill} full", fill=Amount(fill_percent, "%")))
    if not parts:
        parts.append("amount not printed" if checked.scope.value(facts.component) else "filled at the factory")
    hours, change = _change(checked)
    return Lubrication(
        kind=lubricant.kind,
        amount=joined(parts, ", "),
        oil_volume_l=volume_l,
        oil_level_mm=level_mm,
        cavity_fill_percent=fill_percent,
        change_interval_h=hours,
        change=change,
    )


def _hottest_c(checked: CheckedGear) -> float:
    environment, heat = checked.case.environment, checked.check("heat")
    temperatures_c = [*environment.ambient, *(environment.lubricant_temperature or ())]
    if heat and heat.value:
        temperatures_c.append(heat.value)
    return max(temperatures_c)


def _change(checked: CheckedGear) -> tuple[float | None, str]:
    """The hours between two changes of the lubricant, and the same in words."""
    scope, change = checked.scope, checked.scope.lubricant.change
    if checked.gear.get("lubricated_for_life"):
        return None, "lubricated for life"
    if change is None or scope.value(facts.planetary):
        return None, "no interval is printed; ask the vendor"
    if change.first_hours:
        first, later = Amount(change.first_hours, "h"), Amount(change.hours, "h")
        return change.hours, Message("after {first}, then every {later}", first=first, later=later)
    up_to = Amount(change.up_to_c, "°C")
    if change.up_to_c is not None and _hottest_c(checked) > change.up_to_c:
        return None, Message("no interval is known above {temperature}; ask the vendor", temperature=up_to)
    turns_per_h = 60 * scope.value(loads.reduction) * checked.case.average_speed_rpm
    hours = change.hours or (change.input_turns or 0) / turns_per_h
    hours *= np.minimum(1, scope.value(ratings.rated_torque_nm) / scope.value(loads.average_torque_nm)) ** 3
    if np.isinf(hours):
        return None, "no interval by wear"
    if np.isnan(hours):
        return None, "unknown without the rated torque"
    parts = [Message("every {interval}", interval=Amount(float(hours), "h"))]
    if change.up_to_c:
        parts.append(Message("with the grease at up to {temperature}", temperature=up_to))
    if change.assumed:
        parts.append(Message("(assumed: {reason})", reason=change.assumed))
    return float(hours), joined(parts)


def bolts(gear: Gear) -> list[BoltPattern]:
    # A hat unit has no housing: its two rings are the flexspline's and the circular spline's.
    names = _JOINT_NAMES[False] | _JOINT_NAMES[gear.get("form") == "component" or gear.get("flexspline") == "hat"]
    return [
        BoltPattern(
            joint=names[joint],
            count=gear.get(f"{joint}_hole_count") or gear.get(f"{joint}_bolt_count"),
            thread=thread,
            circle_mm=gear.get(f"{joint}_bolt_circle_mm"),
            tightening_nm=gear.get(f"{joint}_bolt_tightening_nm"),
            capacity_nm=gear.get(f"{joint}_bolt_capacity_nm"),
        )
        for joint in glossary.JOINTS
        if (thread := gear.get(f"{joint}_bolt_thread"))
    ]


def pins(gear: Gear) -> Pins:
    count, diameter_mm, circle_mm = map(gear.get, ("pin_count", "pin_diameter_mm", "pin_circle_mm"))
    return Pins(count=count, diameter_mm=diameter_mm, circle_mm=circle_mm, capacity_nm=gear.get("pinned_capacity_nm"))


def drive(g: GearScope, c: Case) -> Drive:
    """The efficiency is that at Tav and the mean speed while moving, as in PMG table 25.1."""
    points, ratio, average_nm = c.points, g.value(loads.reduction), g.value(loads.average_torque_nm)
    moving_rpm = np.float64(c.average_speed_rpm / (points.time_share[points.speed_rpm > 0].sum() or 1))
    at_average = Evaluation(g, PHASE, {losses.torque_nm: average_nm, loads.point_rpm: moving_rpm})
    loss_w, regenerated_j = g.value(losses.heat_loss_w), None
    if c.signs_known:
        angles_rad = points.speed_rpm * RAD_S_PER_RPM * points.time_share * c.profile.duration_s
        regenerated_j = np.maximum(-g.value(motor.torque.each).ravel(), 0) @ angles_rad * ratio * c.motor.pre_ratio
    electric = {
        "peak_current_a": winding.peak_current_a,
        "rms_current_a": winding.rms_current_a,
        "voltage_needed_v": winding.voltage_v,
        "copper_loss_w": winding.copper_loss_w,
    }
    return Drive(
        **{name: finite(g.value(term)) if g.value(winding.has_winding) else None for name, term in electric.items()},
        efficiency=finite(average_nm / ratio / at_average.value(losses.input_nm)) if moving_rpm else None,
        peak_input_torque_nm=finite(np.abs(g.value(losses.starting_input_nm)).max()),
        rms_input_torque_nm=finite(math.sqrt(g.value(losses.input_nm).ravel() ** 2 @ points.time_share)),
        heat_loss_w=finite(loss_w),
        max_thermal_resistance_k_w=finite(g.value(allowed_rise_k) / g.value(all_heat_w)),
        regenerated_energy_j=finite(regenerated_j),
        max_input_speed_rpm=ratio * c.max_speed_rpm,
        notes=assumptions_of([Grounds(g, losses.input_nm, losses.starting_input_nm)]),
    )


def wave_generator_force_n(torque_nm: float, size: float, ratio: float) -> float:
    """F = 2 T / (0.00254 size) x 0.07 x tan a, with a = 32, 30 or 20 degrees by ratio (CSF, equation for axial force).

    A ratio between the printed ones takes the larger angle.
    """
    angle_deg = 32 if ratio < 50 else 30 if ratio < 80 else 20
    return 2 * torque_nm / (size * 0.00254) * 0.07 * math.tan(math.radians(angle_deg))


def _exceeded_forces(g: GearScope) -> dict[str, object]:
    found: dict[str, object] = {}
    if g.value(bearing.above_radial):
        found["radial_load_n"] = g.value(bearing.peak.radial_n)
        found["bearing_radial_n"] = g.gear.get("bearing_radial_n")
    if g.value(bearing.above_axial):
        found["axial_load_n"] = g.value(bearing.peak.axial_n)
        found["bearing_axial_n"] = g.gear.get("bearing_axial_n")
    return found


def figures(g: GearScope, c: Case) -> dict[str, float | None]:
    gear, inertia_kgm2 = g.gear, g.value(loads.inertia_kgm2)
    found: dict[str, object] = {
        "reduction": g.value(loads.reduction),
        "torsion_at_peak_arcmin": g.value(precision.torsion_arcmin),
    }
    if inertia_kgm2:
        found["resonance_hz"] = g.value(precision.resonance_hz)
    if not g.value(facts.planetary):
        peak_nm = float(g.value(loads.peak_torque_nm))
        found["wave_generator_axial_force_n"] = wave_generator_force_n(peak_nm, gear.size, gear.ratio)
        if inertia_kgm2:  # two pulses a turn excite it (PMG section 4.1.3)
            found["resonance_speed_rpm"] = 30 * g.value(precision.resonance_hz)
        if c.stop_time_s is not None:
            found["allowed_stops"] = g.value(ratings.allowed_stops)
    found["hard_stop_speed_rpm"] = g.value(hard_stop.safe_speed_rpm)
    if g.value(bearing.above_allowed_force):
        found |= _exceeded_forces(g)
    found |= {name: gear.get(name) for name in _ALWAYS_REPORTED if name in gear.figures or not g.value(facts.planetary)}
    for name in _REPORTED_IF_PRINTED:
        if name in gear.figures and not gear.figures[name].assumed:
            found[name] = gear.get(name)
    return {name: finite(value) for name, value in found.items()}


def mounting(gear: Gear, pick: Pick) -> MountingDetails:
    def family(prefix: str) -> dict[str, Any]:
        return {
            name.removeprefix(prefix).removesuffix("_mm"): figure.value
            for name, figure in gear.figures.items()
            if name.startswith(prefix) and not (pick.custom_bore and "keyway" in name)  # that of the standard bore
        }

    tolerances_mm = family("tolerance_")
    if pick.solid_coupling:
        tolerances_mm |= family("solid_tolerance_")
    return MountingDetails(
        clearances_mm=dict(sorted(family("clearance_").items())),
        tolerances_mm=tolerances_mm,
        dimensions_mm=family("dimension_"),
        seals=family("seal_"),
        instructions=[Message("{text} ({source})", text=text, source=source) for text, source in gear.instructions],
    )
