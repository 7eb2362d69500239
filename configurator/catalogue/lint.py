"""Holding catalogue figures to physics, to catch a slip in a table."""

import itertools
import math
import re
from collections import defaultdict
from collections.abc import Iterator

from configurator.catalogue import glossary
from configurator.catalogue.gears import Catalogue, Gear
from configurator.notes.words import figure

# Each figure may not exceed the next; "<" demands that it stays below.
_ORDERS = (
    "rated_torque_nm <= average_torque_nm <= peak_torque_nm < momentary_torque_nm",
    "rated_torque_grease_nm <= average_torque_grease_nm <= average_torque_nm",
    "momentary_torque_nm < ratcheting_torque_nm",
    "momentary_torque_nm < buckling_torque_nm",
    "average_speed_grease_rpm <= max_speed_grease_rpm <= max_speed_oil_rpm",
    "average_speed_grease_rpm <= average_speed_oil_rpm <= max_speed_oil_rpm",
    "k1_nm_rad <= k2_nm_rad <= k3_nm_rad",
    "t1_nm < t2_nm",
    "special_accuracy_arcmin < accuracy_arcmin",
    "min_bore_mm <= bore_mm <= max_bore_mm <= max_solid_bore_mm < diameter_mm",
    "output_bolt_capacity_nm < pinned_capacity_nm",
    "hollow_diameter_mm < bearing_pitch_mm < diameter_mm",
    "sealed_average_speed_rpm <= average_speed_grease_rpm",
    "on_time_min <= idle_on_time_min",
    "starting_torque_nm < backdriving_torque_nm < momentary_torque_nm",
    "grease_horizontal_g <= grease_output_up_g <= grease_output_down_g",
    "ambient_min_c < ambient_max_c <= lubricant_max_c",
)
# A hat's flexspline is bolted outside the circular spline, and a cup's inside it.
_CIRCLES = {
    "hat": "housing_bolt_circle_mm < output_bolt_circle_mm < diameter_mm",
    "cup": "output_bolt_circle_mm < housing_bolt_circle_mm",
}
_GROWS_WITH_SIZE = ("mass_kg", "peak_torque_nm", "k1_nm_rad", "t1_nm", "t2_nm", "bearing_static_n", "diameter_mm")
# The CSF/CSG catalogue's bolt notes: torque coefficient 0.2, friction 0.15, and a tightening factor of 1.4 that
# leaves 2 / (1 + 1.4) of the nominal preload.
_TORQUE_COEFFICIENT, _FRICTION, _PRELOAD_SHARE = 0.2, 0.15, 2 / (1 + 1.4)
_PIN_SHEAR_N_MM2 = 30 * 9.80665  # 30 kgf/mm2, from the same notes
_LEAST_SHARE, _MOST_SHARE = 0.6, 1.12  # of the expected capacity; printing too little is the safe slip


def faults(catalogue: Catalogue) -> Iterator[tuple[Gear, str]]:
    for gear in catalogue.gears:
        for problem in itertools.chain(_out_of_order(gear), _bolts(gear), _incomplete(gear)):
            yield gear, problem
    yield from _shrinking(catalogue)


def _said(gear: Gear, name: str) -> str:
    return f"{glossary.label(name)} ({figure(gear.get(name))} {glossary.split_unit(name)[1]})".replace(" )", ")")


def _out_of_order(gear: Gear) -> Iterator[str]:
    for order in (*_ORDERS, _CIRCLES[gear.get("flexspline") or "cup"]):
        words = order.split()
        given = [index for index in range(0, len(words), 2) if words[index] in gear.figures]
        for first, second in itertools.pairwise(given):
            low, high, strict = gear.get(words[first]), gear.get(words[second]), "<" in words[first:second]
            if low > high or (strict and low == high):
                wanted = "below" if strict else "at most"
                yield f"{_said(gear, words[first])} should be {wanted} {_said(gear, words[second])}"


def _bolts(gear: Gear) -> Iterator[str]:
    for joint in glossary.JOINTS:
        parts = ("thread", "count", "circle_mm", "tightening_nm", "capacity_nm")
        thread, count, circle_mm, tightening_nm, capacity_nm = (gear.get(f"{joint}_bolt_{part}") for part in parts)
        size = re.fullmatch(r"M([1-9]\d*(\.\d+)?)", thread or "")
        if thread and not size:
            yield f"{joint} bolt thread '{thread}' should read like M8"
        if size and count and circle_mm and tightening_nm and capacity_nm:
            diameter_mm = float(size[1])
            preload_n = _PRELOAD_SHARE * tightening_nm / (_TORQUE_COEFFICIENT * diameter_mm / 1000)
            expected_nm = count * (gear.get(f"{joint}_bolt_friction") or _FRICTION) * preload_n * circle_mm / 2000
            crowded = count * diameter_mm > math.pi * circle_mm
            if crowded or not _LEAST_SHARE <= capacity_nm / expected_nm <= _MOST_SHARE:
                pattern = f"{count:g} x {thread} on {circle_mm:g} mm at {tightening_nm:g} Nm"
                yield f"{_said(gear, f'{joint}_bolt_capacity_nm')} does not fit {pattern}: {figure(expected_nm)} Nm"
    names = ("pin_count", "pin_diameter_mm", "pin_circle_mm", "output_bolt_capacity_nm", "pinned_capacity_nm")
    count, diameter_mm, circle_mm, bolts_nm, pinned_nm = values = [gear.get(name) for name in names]
    if all(values):
        expected_nm = bolts_nm + count * math.pi / 4 * diameter_mm**2 * _PIN_SHEAR_N_MM2 * circle_mm / 2000
        if not _LEAST_SHARE <= pinned_nm / expected_nm <= _MOST_SHARE:
            yield f"{_said(gear, 'pinned_capacity_nm')} does not fit its pins: {figure(expected_nm)} Nm"


def _incomplete(gear: Gear) -> Iterator[str]:
    if any(name in gear.figures for name in glossary.TORQUE_RATINGS):
        for name in ("mass_kg", "kind", "form"):
            if name not in gear.figures:
                yield f"has torque ratings but no {name}"


def _shrinking(catalogue: Catalogue) -> Iterator[tuple[Gear, str]]:
    families = defaultdict(list)
    for gear in catalogue.rated:
        families[gear.series, gear.version, gear.ratio].append(gear)
    for family in families.values():
        for small, large in itertools.pairwise(sorted(family, key=lambda gear: gear.size)):
            for name in _GROWS_WITH_SIZE:
                if name in small.figures and name in large.figures and large.get(name) <= small.get(name):
                    yield large, f"{_said(large, name)} is not above that of size {small.size}"
