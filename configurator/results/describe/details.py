"""What is reported with an answer without being checked: lubrication, bolts, the input side and mounting."""

import math
from functools import lru_cache
from typing import Any

import numpy as np

from configurator.catalogue import facts, glossary
from configurator.catalogue.gears import Gear
from configurator.catalogue.knowledge import Lubricant
from configurator.constants import RAD_S_PER_RPM
from configurator.formulas.nodes import PHASE
from configurator.formulas.scope import Evaluation
from configurator.notes.words import figure as n
from configurator.procedures import bearing, hard_stop, loads, losses, motor, precision, ratings, winding
from configurator.procedures.lubrication import all_heat_w, allowed_rise_k
from configurator.results.axis import BoltPattern, Drive, Lubrication, MountingDetails, Pins, finite
from configurator.results.describe.checks import Grounds, assumptions_of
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


def grease_g(gear: Gear, lubricant: Lubricant, orientation: str) -> float | None:
    if lubricant.kind == "oil" or (main_g := gear.get(f"grease_{orientation}_g")) is None:
        return None
    return float(
        round(main_g + sum(f.value for name, f in gear.figures.items() if name.startswith("grease_place_")), 6)
    )


def lubrication(g: GearScope, c: Case, lubricant: Lubricant, mass_g: float | None, hottest_c: float) -> Lubrication:
    gear, axis = g.gear, "horizontal" if c.scenario.mounting.orientation == "horizontal" else "vertical"
    volume_l = level_mm = fill_percent = None
    if lubricant.kind == "oil":
        volume_l, level_mm = gear.get("oil_volume_l"), gear.get(f"oil_level_{axis}_mm")
        parts = [volume_l and f"{n(volume_l)} l", level_mm and f"to a level of {n(level_mm)} mm"]
    else:
        fill_percent = gear.get(f"cavity_fill_{axis}_percent")
        parts = [mass_g and f"{n(mass_g)} g", fill_percent and f"input cavity {n(fill_percent)} % full"]
    amount = ", ".join(filter(None, parts)) or (
        "amount not printed" if g.value(facts.component) else "filled at the factory"
    )
    hours, change = _change(g, c, lubricant, hottest_c)
    return Lubrication(
        kind=lubricant.kind,
        amount=amount,
        oil_volume_l=volume_l,
        oil_level_mm=level_mm,
        cavity_fill_percent=fill_percent,
        change_interval_h=hours,
        change=change,
    )


def _change(g: GearScope, c: Case, lubricant: Lubricant, hottest_c: float) -> tuple[float | None, str]:
    change = lubricant.change
    if g.gear.get("lubricated_for_life"):
        return None, "lubricated for life"
    if change is None or g.value(facts.planetary):
        return None, "no interval is printed; ask the vendor"
    if change.first_hours:
        return change.hours, f"after {n(change.first_hours)} h, then every {n(change.hours)} h"
    if change.up_to_c is not None and hottest_c > change.up_to_c:
        return None, f"no interval is known above {n(change.up_to_c)} °C; ask the vendor"
    hours = change.hours or (change.input_turns or 0) / (60 * g.value(loads.reduction) * c.average_speed_rpm)
    hours *= np.minimum(1, g.value(ratings.rated_torque_nm) / g.value(loads.average_torque_nm)) ** 3  # CSF equation 9
    if not np.isfinite(hours):
        return None, "no interval by wear" if np.isinf(hours) else "unknown without the rated torque"
    condition = f" with the grease at up to {n(change.up_to_c)} °C" if change.up_to_c else ""
    return float(hours), f"every {n(hours)} h{condition}" + (f" (assumed: {change.assumed})" if change.assumed else "")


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
        assumptions=assumptions_of([Grounds(g, losses.input_nm, losses.starting_input_nm)]),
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


def mounting(gear: Gear, solid: bool, custom_bore: bool) -> MountingDetails:
    return MountingDetails(**_mounting(gear, solid, custom_bore))


@lru_cache(maxsize=2048)
def _mounting(gear: Gear, solid: bool, custom_bore: bool) -> dict[str, Any]:
    def family(prefix: str) -> dict[str, float]:
        return {
            name.removeprefix(prefix).removesuffix("_mm"): f.value
            for name, f in gear.figures.items()
            if name.startswith(prefix) and not (custom_bore and "keyway" in name)  # that of the standard bore
        }

    return {
        "clearances_mm": dict(sorted(family("clearance_").items())),
        "tolerances_mm": family("tolerance_") | (family("solid_tolerance_") if solid else {}),
        "dimensions_mm": family("dimension_"),
        "seals": family("seal_"),
        "instructions": [f"{text} ({source})" for text, source in gear.instructions],
    }
