"""What is reported with an answer without being checked: lubrication, bolts, the input side and mounting."""

import numpy as np

from configurator import formulas
from configurator.gears import glossary
from configurator.gears.catalogue import Gear
from configurator.gears.knowledge import Lubricant
from configurator.results.checks import assumptions_of
from configurator.results.models import BoltPattern, Drive, Lubrication, Mounting, Pins, finite
from configurator.sizing.case import Case
from configurator.sizing.drive import at_each_point_nm, motor_torque
from configurator.sizing.losses import heat_loss_w, input_torque, running_loss_nm
from configurator.sizing.lubrication import allowed_rise_k
from configurator.sizing.ratings import average_torque_nm, rated_torque_nm, reduction
from configurator.sizing.requirements import resonance_hz, torsion_arcmin
from configurator.sizing.view import OneView
from configurator.words import figure as n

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


def lubrication(g: OneView, c: Case, lubricant: Lubricant, mass_g: float | None, hottest_c: float) -> Lubrication:
    gear, axis = g.gear, "horizontal" if c.scenario.mounting.orientation == "horizontal" else "vertical"
    volume_l = level_mm = fill_percent = None
    if lubricant.kind == "oil":
        volume_l, level_mm = gear.get("oil_volume_l"), gear.get(f"oil_level_{axis}_mm")
        parts = [volume_l and f"{n(volume_l)} l", level_mm and f"to a level of {n(level_mm)} mm"]
    else:
        fill_percent = gear.get(f"cavity_fill_{axis}_percent")
        parts = [mass_g and f"{n(mass_g)} g", fill_percent and f"input cavity {n(fill_percent)} % full"]
    amount = ", ".join(filter(None, parts)) or (
        "amount not printed" if g.fact("component") else "filled at the factory"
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


def _change(g: OneView, c: Case, lubricant: Lubricant, hottest_c: float) -> tuple[float | None, str]:
    change = lubricant.change
    if g.gear.get("lubricated_for_life"):
        return None, "lubricated for life"
    if change is None or g.fact("planetary"):
        return None, "no interval is printed; ask the vendor"
    if change.first_hours:
        return change.hours, f"after {n(change.first_hours)} h, then every {n(change.hours)} h"
    if change.up_to_c is not None and hottest_c > change.up_to_c:
        return None, f"no interval is known above {n(change.up_to_c)} °C; ask the vendor"
    hours = change.hours or (change.input_turns or 0) / (60 * reduction(g, c) * c.average_speed_rpm)
    hours *= np.minimum(1, rated_torque_nm(g, False) / average_torque_nm(g, c)) ** 3  # CSF equation 9
    if not np.isfinite(hours):
        return None, "no interval by wear" if np.isinf(hours) else "unknown without the rated torque"
    condition = f" with the grease at up to {n(change.up_to_c)} °C" if change.up_to_c else ""
    return float(hours), f"every {n(hours)} h{condition}" + (f" (assumed: {change.assumed})" if change.assumed else "")


def bolts(gear: Gear) -> list[BoltPattern]:
    names = _JOINT_NAMES[False] | _JOINT_NAMES[gear.get("form") == "component"]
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


def drive(g: OneView, c: Case) -> Drive:
    """The efficiency is that at Tav and the mean speed while moving, as in PMG table 25.1."""
    ratio, average_nm = reduction(g, c), average_torque_nm(g, c)
    (points, load_nm, loss_nm), peak = input_torque(g, c), input_torque(g, c, starting=True)
    moving_rpm = c.average_speed_rpm / (points.time_share[points.speed_rpm > 0].sum() or 1)
    at_average_nm = average_nm + ratio * running_loss_nm(g, c, np.array([average_nm]), np.array([moving_rpm]))[0]
    loss_w, regenerated_j = heat_loss_w(g, c), None
    if c.signs_known:
        motor_nm = at_each_point_nm(g, c, motor_torque(OneView(g.space, g.pick), c, starting=False))
        angles_rad = points.speed_rpm * formulas.RAD_S_PER_RPM * points.time_share * c.profile.duration_s
        regenerated_j = np.maximum(-motor_nm, 0) @ angles_rad * ratio * c.motor.pre_ratio
    return Drive(
        efficiency=finite(average_nm / at_average_nm) if moving_rpm else None,
        peak_input_torque_nm=finite(np.abs(peak.load_nm + peak.loss_nm).max()),
        rms_input_torque_nm=finite(np.sqrt((load_nm + loss_nm) ** 2 @ points.time_share)),
        heat_loss_w=finite(loss_w),
        max_thermal_resistance_k_w=finite(allowed_rise_k(g, c) / loss_w),
        regenerated_energy_j=finite(regenerated_j),
        max_input_speed_rpm=ratio * c.max_speed_rpm,
        assumptions=assumptions_of([g]),
    )


def figures(g: OneView, c: Case) -> dict[str, float | None]:
    gear, peak_nm = g.gear, c.torque.peak_nm
    found = {"reduction": reduction(g, c), "torsion_at_peak_arcmin": torsion_arcmin(g, peak_nm)}
    if c.inertia_kgm2:
        found["resonance_hz"] = resonance_hz(g, c)
    if not g.fact("planetary"):
        found["wave_generator_axial_force_n"] = formulas.wave_generator_force_n(peak_nm, gear.size, gear.ratio)
        if c.inertia_kgm2:
            found["resonance_speed_rpm"] = formulas.resonance_speed_rpm(found["resonance_hz"])
        if c.stop:
            found["allowed_stops"] = formulas.allowed_stops(reduction(g, c) * c.stop.speed_rpm, c.stop.time_s)
    found |= {name: gear.get(name) for name in _ALWAYS_REPORTED if name in gear.figures or not g.fact("planetary")}
    found |= {name: gear.get(name) for name in _REPORTED_IF_PRINTED if name in gear.figures}
    return {name: finite(value) for name, value in found.items()}


def mounting(gear: Gear, solid: bool, custom_bore: bool) -> Mounting:
    def family(prefix: str) -> dict[str, float]:
        return {
            name.removeprefix(prefix).removesuffix("_mm"): f.value
            for name, f in gear.figures.items()
            if name.startswith(prefix) and not (custom_bore and "keyway" in name)  # that of the standard bore
        }

    return Mounting(
        clearances_mm=dict(sorted(family("clearance_").items())),
        tolerances_mm=family("tolerance_") | (family("solid_tolerance_") if solid else {}),
        dimensions_mm=family("dimension_"),
        seals=family("seal_"),
        instructions=[f"{text} ({source})" for text, source in gear.instructions],
    )
