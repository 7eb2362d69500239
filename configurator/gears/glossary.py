"""Every figure that a catalogue may give for a gear. A name ends in its unit."""

import re
from functools import lru_cache
from typing import Any

from configurator.files.numbers import Decimal
from configurator.files.units import quantity
from configurator.words import plain, quoted, suggestion

NUMBERS = {
    "rated_torque_nm": "rated torque",
    "average_torque_nm": "average torque limit",
    "rated_torque_grease_nm": "rated torque with grease",
    "average_torque_grease_nm": "average torque limit with grease",
    "peak_torque_nm": "repeated peak torque",
    "momentary_torque_nm": "momentary peak torque",
    "max_speed_grease_rpm": "maximum input speed with grease",
    "average_speed_grease_rpm": "average input speed limit with grease",
    "max_speed_oil_rpm": "maximum input speed with oil",
    "average_speed_oil_rpm": "average input speed limit with oil",
    "advised_average_speed_rpm": "average input speed above which the seals may overheat it",
    "advised_on_time_min": "longest run at rated torque and speed before it may overheat",
    "rated_speed_rpm": "rated input speed",
    "base_life_h": "L10 life at rated torque and speed",
    "life_exponent": "life exponent",
    "l50_factor": "L50 over L10",
    "mass_kg": "mass",
    "diameter_mm": "outer diameter",
    "length_mm": "length",
    "input_inertia_kgm2": "input inertia",
    "t1_nm": "torque T1, where K2 starts",
    "t2_nm": "torque T2, where K3 starts",
    "k1_nm_rad": "stiffness K1",
    "k2_nm_rad": "stiffness K2",
    "k3_nm_rad": "stiffness K3",
    "stiffness_lower_fraction": "lower limit of stiffness, as a share",
    "accuracy_arcmin": "accuracy",
    "special_accuracy_arcmin": "accuracy in the special grade",
    "hysteresis_arcmin": "hysteresis",
    "backlash_arcsec": "backlash",
    "solid_backlash_arcsec": "backlash with a solid coupling",
    "lost_motion_arcmin": "lost motion",
    "repeatability_arcmin": "repeatability (plus or minus)",
    "starting_torque_nm": "starting torque",
    "backdriving_torque_nm": "back-driving torque",
    "running_torque_nm": "no-load running torque",
    "running_torque_offset_nm": "no-load running torque above that of ratio 100",
    "ratcheting_torque_nm": "ratcheting torque",
    "buckling_torque_nm": "buckling torque",
    "bearing_pitch_mm": "bearing pitch circle",
    "bearing_offset_mm": "bearing offset",
    "bearing_dynamic_n": "bearing dynamic load rating",
    "bearing_static_n": "bearing static load rating",
    "bearing_moment_nm": "allowed bearing moment",
    "bearing_stiffness_nm_rad": "bearing moment stiffness",
    "bearing_stiffness_lower_fraction": "lower limit of the moment stiffness, as a share",
    "bearing_radial_n": "allowed radial force",
    "bearing_axial_n": "allowed axial force",
    "input_radial_n": "allowed radial force on the input shaft",
    "input_axial_n": "allowed axial force on the input shaft",
    "bore_mm": "standard bore",
    "min_bore_mm": "smallest bore",
    "max_bore_mm": "largest bore",
    "max_solid_bore_mm": "largest bore with a solid coupling, keyway included",
    "pin_count": "dowel pin count",
    "pin_diameter_mm": "dowel pin diameter",
    "pin_circle_mm": "dowel pin circle",
    "pinned_capacity_nm": "capacity of bolts and pins",
    "housing_hole_count": "housing hole count",
    "ambient_min_c": "lowest ambient temperature",
    "ambient_max_c": "highest ambient temperature",
    "lubricant_max_c": "highest lubricant temperature",
    "max_temperature_rise_k": "temperature rise to stay below",
    "grease_horizontal_g": "grease, horizontal",
    "grease_output_up_g": "grease, output up",
    "grease_output_down_g": "grease, output down",
    "cavity_fill_horizontal_percent": "cavity fill, horizontal",
    "cavity_fill_vertical_percent": "cavity fill, vertical",
    "oil_level_horizontal_mm": "oil level, horizontal",
    "oil_level_vertical_mm": "oil level, vertical",
    "oil_volume_l": "oil volume",
    "efficiency": "efficiency at rated torque",
    "efficiency_scale": "factor on the efficiency readings",
}
EFFICIENCY_SPEEDS_RPM = (500, 1000, 2000, 3500)
NUMBERS |= {f"efficiency_at_{rpm}_rpm": f"efficiency at {rpm:,} rpm" for rpm in EFFICIENCY_SPEEDS_RPM}
JOINTS = ("output", "housing", "motor", "hub")  # the first two carry the output torque
_BOLTS = {"count": "count", "circle_mm": "circle", "tightening_nm": "tightening torque", "capacity_nm": "capacity"}
NUMBERS |= {f"{joint}_bolt_{name}": f"{joint} bolt {text}" for joint in JOINTS for name, text in _BOLTS.items()}
FLAGS = {
    "hollow": "hollow shaft",
    "circular_spline_output": "circular spline may be the output",
    "solid_coupling": "solid coupling on request",
    "special_lubricants": "special lubricants on request",
    "peak_torque_unlimited": "repeated peak torque any number of times",
    "lube_holes": "lube holes in the flexspline",
    "lubricated_for_life": "lubricated for life",
}
WORDS = {
    "kind": ("strain_wave", "planetary"),
    "form": ("component", "unit", "gearbox"),
    "input": ("bore", "shaft", "hollow_shaft"),
    "coupling": ("oldham", "solid"),
}
TEXTS = {"lubricant": "standard lubricant", "other_lubricants": "other lubricants"}
TEXTS |= {"bearing_lubricant": "output bearing's grease", "bolts_like": "series and version with like bolted joints"}
TEXTS |= {f"{joint}_bolt_thread": f"{joint} bolt thread" for joint in JOINTS}
LABELS = {name: name for name in WORDS} | NUMBERS | FLAGS | TEXTS
TORQUE_RATINGS = ("rated_torque_nm", "average_torque_nm", "peak_torque_nm", "momentary_torque_nm")
# Families of figures that are only reported, named after the letters on the vendor's drawing.
_FAMILY = re.compile(r"(clearance|tolerance|solid_tolerance|dimension)_\w+_mm|grease_place_\w+_g|seal_\w+")
_SUFFIXES = {
    "_nm_rad": "Nm/rad", "_nm": "Nm", "_rpm": "rpm", "_h": "h", "_kg": "kg", "_mm": "mm", "_kgm2": "kgm2", "_n": "N",
    "_arcmin": "arcmin", "_arcsec": "arcsec", "_c": "°C", "_g": "g", "_l": "l", "_percent": "%",
    "_k": "K", "_min": "min",
}  # fmt: skip
_MAY_BE_NEGATIVE = ("running_torque_offset_nm", "ambient_min_c", "ambient_max_c")
_MAY_BE_ZERO = ("backlash_arcsec", "solid_backlash_arcsec", "hysteresis_arcmin", "bearing_offset_mm")
_YES_NO = {"true": True, "yes": True, "1": True, "wahr": True, "false": False, "no": False, "0": False, "falsch": False}


def is_known(name: str) -> bool:
    return name in LABELS or bool(_FAMILY.fullmatch(name))


def is_number(name: str) -> bool:
    return name in NUMBERS or (name not in LABELS and not name.startswith("seal_"))


@lru_cache(maxsize=1024)
def split_unit(name: str) -> tuple[str, str]:
    """A figure's name without its unit, and that unit."""
    if is_number(name) and not name.startswith("efficiency"):
        for suffix, unit in _SUFFIXES.items():
            if name.endswith(suffix):
                return name.removesuffix(suffix), unit
    return name, ""


def label(name: str) -> str:
    return LABELS.get(name) or split_unit(name)[0].replace("_", " ")


def read_value(name: str, value: Any, scale: float = 1, decimal: Decimal = ".") -> float | str | bool:
    """A cell as the kind of value that its figure holds. Raises ValueError for any other."""
    if name in FLAGS:
        if plain(value) not in _YES_NO:
            raise ValueError(f"{quoted(value)} is neither yes nor no. Write true or false.")
        return _YES_NO[plain(value)]
    if name in WORDS:
        for word in WORDS[name]:
            if plain(word) == plain(value):
                return word
        raise ValueError(f"{quoted(value)} is not known. {suggestion(value, WORDS[name])}")
    if not is_number(name):
        return str(value)
    number = quantity(value, split_unit(name)[1].replace("%", ""), decimal=decimal)
    if number <= 0 and name not in _MAY_BE_NEGATIVE and (number < 0 or name not in _MAY_BE_ZERO):
        raise ValueError(f"{quoted(value)} has to be above zero. Leave it empty if it is not known.")
    if number > 1 and (name.startswith("efficiency") or name.endswith("_fraction")):
        raise ValueError(f"{quoted(value)} is above 1. Write a share such as 0.8, or 80 %.")
    return number if scale == 1 else float(f"{number * scale:.12g}")
