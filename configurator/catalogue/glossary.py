"""Every figure that a catalogue may give for a gear. A name ends in its unit. Rules read them as `gear.name`."""

import re
from functools import lru_cache
from typing import Any

from configurator.constants import Floats, Mask
from configurator.files.numbers import Decimal
from configurator.files.units import quantity
from configurator.formulas.nodes import EVIDENCE, GEAR, Leaf, Term, Test, Values
from configurator.notes.words import plain, quoted, suggestion

_SUFFIXES = {
    "_nm_rad": "Nm/rad", "_nm": "Nm", "_rpm": "rpm", "_h": "h", "_kg": "kg", "_mm": "mm", "_kgm2": "kgm2", "_n": "N",
    "_arcmin": "arcmin", "_arcsec": "arcsec", "_c": "°C", "_g": "g", "_l": "l", "_percent": "%",
    "_k": "K", "_min": "min",
}  # fmt: skip


class Printed(Leaf[Values]):
    """A figure of the gear, as a part of an expression."""

    def __init__(self, meaning: str, symbol: str = "", name: str = "") -> None:
        super().__init__(needs=GEAR | EVIDENCE)
        self.meaning, self.symbol = meaning, symbol
        self.__set_name__(None, name)

    def __set_name__(self, owner: object, name: str) -> None:
        self.name, self.symbol = name, self.symbol or name
        self.unit = next((unit for end, unit in _SUFFIXES.items() if name.endswith(end) and "_at_" not in name), "")


class Number(Printed[Floats], Term):
    pass


class Flag(Printed[Mask], Test):
    """Whether a figure has the value `wanted`."""

    def __init__(self, meaning: str, name: str = "", wanted: object = True) -> None:
        super().__init__(meaning, name=name)
        self.wanted = wanted


class Figures:
    rated_torque_nm = Number("rated torque", "Tr0")
    average_torque_nm = Number("average torque limit", "Ta")
    rated_torque_grease_nm = Number("rated torque with grease", "Tr,grease")
    average_torque_grease_nm = Number("average torque limit with grease", "Ta,grease")
    peak_torque_nm = Number("repeated peak torque", "Tp")
    momentary_torque_nm = Number("momentary peak torque", "Tmom")
    max_speed_grease_rpm = Number("maximum input speed with grease", "nmax,grease")
    average_speed_grease_rpm = Number("average input speed limit with grease", "nav,grease")
    max_speed_oil_rpm = Number("maximum input speed with oil", "nmax,oil")
    average_speed_oil_rpm = Number("average input speed limit with oil", "nav,oil")
    advised_average_speed_rpm = Number("average input speed above which the seals may overheat it")
    advised_on_time_min = Number("longest run at rated torque and speed before it may overheat")
    sealed_average_speed_rpm = Number("average input speed limit once shaft seals are added")
    on_time_min = Number("longest run at rated torque and speed", "ton")
    idle_on_time_min = Number("longest run at rated speed without load")
    rated_speed_rpm = Number("rated input speed", "nr")
    base_life_h = Number("L10 life at rated torque and speed", "Lgear")
    life_exponent = Number("life exponent", "p")
    l50_factor = Number("L50 over L10", "f50")
    mass_kg = Number("mass", "m")
    diameter_mm = Number("outer diameter", "D")
    length_mm = Number("length", "l")
    hollow_diameter_mm = Number("bore through the gear", "dh")
    input_inertia_kgm2 = Number("input inertia", "Jgear")
    t1_nm = Number("torque T1, where K2 starts", "T1")
    t2_nm = Number("torque T2, where K3 starts", "T2")
    k1_nm_rad = Number("stiffness K1", "K1")
    k2_nm_rad = Number("stiffness K2", "K2")
    k3_nm_rad = Number("stiffness K3", "K3")
    stiffness_lower_fraction = Number("lower limit of stiffness, as a share")
    accuracy_arcmin = Number("accuracy", "φstandard")
    special_accuracy_arcmin = Number("accuracy in the special grade", "φspecial")
    hysteresis_arcmin = Number("hysteresis", "φhyst")
    backlash_arcsec = Number("backlash", "φback")
    solid_backlash_arcsec = Number("backlash with a solid coupling", "φsolid")
    lost_motion_arcmin = Number("lost motion")
    repeatability_arcmin = Number("repeatability (plus or minus)")
    starting_torque_nm = Number("starting torque", "Tstart")
    backdriving_torque_nm = Number("back-driving torque", "Tback")
    running_torque_nm = Number("no-load running torque", "Trun")
    running_torque_offset_nm = Number("no-load running torque above that of ratio 100", "Toffset")
    bare_running_torque_nm = Number("no-load running torque without seals, at ratio 100 and 2,000 rpm", "Trun,bare")
    bare_starting_torque_nm = Number("starting torque without seals", "Tstart,bare")
    ratcheting_torque_nm = Number("ratcheting torque")
    buckling_torque_nm = Number("buckling torque")
    bearing_pitch_mm = Number("bearing pitch circle", "dp")
    bearing_offset_mm = Number("bearing offset", "Lb")
    bearing_dynamic_n = Number("bearing dynamic load rating", "C")
    bearing_life_exponent = Number("bearing life exponent", "pb")
    bearing_static_n = Number("bearing static load rating", "C0")
    bearing_moment_nm = Number("allowed bearing moment", "Mmax")
    bearing_stiffness_nm_rad = Number("bearing moment stiffness", "Kb")
    bearing_stiffness_lower_fraction = Number("lower limit of the moment stiffness, as a share")
    bearing_radial_n = Number("allowed radial force", "Fr,max")
    bearing_axial_n = Number("allowed axial force", "Fa,max")
    input_radial_n = Number("allowed radial force on the input shaft")
    input_axial_n = Number("allowed axial force on the input shaft")
    bore_mm = Number("standard bore", "d0")
    min_bore_mm = Number("smallest bore", "dmin")
    max_bore_mm = Number("largest bore", "dmax")
    max_solid_bore_mm = Number("largest bore with a solid coupling, keyway included", "dsolid")
    pin_count = Number("dowel pin count")
    pin_diameter_mm = Number("dowel pin diameter")
    pin_circle_mm = Number("dowel pin circle")
    pinned_capacity_nm = Number("capacity of bolts and pins", "Tpins")
    output_bolt_friction = Number("friction coefficient of the output joint, where a shim raises it")
    housing_hole_count = Number("housing hole count")
    ambient_min_c = Number("lowest ambient temperature", "θa,min")
    ambient_max_c = Number("highest ambient temperature", "θa,max")
    lubricant_max_c = Number("highest lubricant temperature", "θl,max")
    max_temperature_rise_k = Number("temperature rise to stay below", "Δθmax")
    grease_horizontal_g = Number("grease, horizontal")
    grease_output_up_g = Number("grease, output up")
    grease_output_down_g = Number("grease, output down")
    cavity_fill_horizontal_percent = Number("cavity fill, horizontal")
    cavity_fill_vertical_percent = Number("cavity fill, vertical")
    oil_level_horizontal_mm = Number("oil level, horizontal")
    oil_level_vertical_mm = Number("oil level, vertical")
    oil_volume_l = Number("oil volume")
    efficiency = Number("efficiency at rated torque", "ηgear")
    efficiency_scale = Number("factor on the efficiency readings", "fη")
    efficiency_ratio_factor = Number("factor on the efficiency readings for this ratio", "fi")
    efficiency_at_500_rpm = Number("efficiency at 500 rpm", "η500")
    efficiency_at_1000_rpm = Number("efficiency at 1,000 rpm", "η1000")
    efficiency_at_2000_rpm = Number("efficiency at 2,000 rpm", "η2000")
    efficiency_at_3500_rpm = Number("efficiency at 3,500 rpm", "η3500")
    output_bolt_capacity_nm = Number("output bolt capacity", "Toutput")
    housing_bolt_capacity_nm = Number("housing bolt capacity", "Thousing")
    hollow = Flag("hollow shaft")
    on_request = Flag("made on request only")
    circular_spline_output = Flag("circular spline may be the output")
    solid_coupling = Flag("solid coupling on request")
    special_lubricants = Flag("special lubricants on request")
    peak_torque_unlimited = Flag("repeated peak torque any number of times")
    lube_holes = Flag("lube holes in the flexspline")
    lubricated_for_life = Flag("lubricated for life")


gear = Figures()
NUMBERS = {name: leaf.meaning for name, leaf in vars(Figures).items() if isinstance(leaf, Number)}
FLAGS = {name: leaf.meaning for name, leaf in vars(Figures).items() if isinstance(leaf, Flag)}
JOINTS = ("output", "housing", "motor", "hub")  # the first two carry the output torque
_BOLTS = {"count": "count", "circle_mm": "circle", "tightening_nm": "tightening torque", "capacity_nm": "capacity"}
NUMBERS |= {f"{joint}_bolt_{name}": f"{joint} bolt {text}" for joint in JOINTS for name, text in _BOLTS.items()}
WORDS = {
    "kind": ("strain_wave", "planetary"),
    "form": ("component", "unit", "gearbox"),
    "input": ("bore", "shaft", "hollow_shaft"),
    "flexspline": ("cup", "hat"),
    "coupling": ("oldham", "solid"),
}
TEXTS = {"lubricant": "standard lubricant", "other_lubricants": "other lubricants"}
TEXTS |= {"bearing_lubricant": "output bearing's grease", "bolts_like": "series and version with like bolted joints"}
TEXTS |= {f"{joint}_bolt_thread": f"{joint} bolt thread" for joint in JOINTS}
LABELS = {name: name for name in WORDS} | NUMBERS | FLAGS | TEXTS
TORQUE_RATINGS = ("rated_torque_nm", "average_torque_nm", "peak_torque_nm", "momentary_torque_nm")
# Families of figures that are only reported, named after the letters on the vendor's drawing.
_FAMILY = re.compile(r"(clearance|tolerance|solid_tolerance|dimension)_\w+_mm|grease_place_\w+_g|seal_\w+")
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
    if (unit := split_unit(name)[1]) == "%" and isinstance(value, str):
        value = value.strip().removesuffix("%")  # the figure is in percent already
    number = quantity(value, unit.replace("%", ""), decimal=decimal)
    if number <= 0 and name not in _MAY_BE_NEGATIVE and (number < 0 or name not in _MAY_BE_ZERO):
        raise ValueError(f"{quoted(value)} has to be above zero. Leave it empty if it is not known.")
    if number > 1 and (name.startswith("efficiency") or name.endswith("_fraction")):
        raise ValueError(f"{quoted(value)} is above 1. Write a share such as 0.8, or 80 %.")
    return number if scale == 1 else float(f"{number * scale:.12g}")
