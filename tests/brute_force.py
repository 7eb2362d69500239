"""A second, solver-free reading of the sizing rules in plain Python.

It shares only the catalogue's figures with the program: no formula, option table or array.
"""

import itertools
import math
from types import SimpleNamespace

from configurator.gears.loading import load_catalogue

ARCMIN = 10800 / math.pi
# name: (kind, ambient range, lubricant range); the special ones have only a lubricant range
LISTED = {
    "SK-1A": ("grease", (0, 40), (0, 80)),
    "SK-2": ("grease", (0, 40), (0, 80)),
    "4BNo.2": ("grease", (-10, 70), (-10, 110)),
    "ISO VG68": ("oil", (0, 40), (0, 90)),
    "Picea grease": ("grease", (0, 40), (0, 70)),
}
SPECIAL = {
    "Flexolub-A1": ("grease", (-40, 120)),
    "Berulub FG-H 2 SL": ("grease", (-40, 120)),
    "Isoflex LDS-18 Special A": ("grease", (-25, 80)),
    "Multemp SH-K2": ("grease", (-30, 50)),
    "Multemp AC-N": ("grease", (-55, 60)),
    "Mobil Grease 28": ("grease", (-5, 160)),
    "Flexolub-M0": ("grease", (-50, 120)),
    "Mobil SHC 626": ("oil", (-5, 140)),
    "SH-200-100CS": ("oil", (-10, 110)),
    "Shintesso D-32EP": ("oil", (-25, 90)),
}
LUBRICANTS = LISTED | {name: (kind, both, both) for name, (kind, both) in SPECIAL.items()}


class Missing(Exception):
    pass


def lubricants_of(gear):
    series, size, ratio = gear.series.name, gear.size, gear.ratio
    if series not in ("CSF", "CSG"):
        return ["4BNo.2" if series == "PMG" else "Picea grease"]
    names = ["SK-2" if size <= 17 else "SK-1A", "ISO VG68", *SPECIAL]
    names += ["SK-2"] * (20 <= size <= 40 and ratio >= 50) + ["4BNo.2"] * (14 <= size <= 65)
    barred = {"Flexolub-A1": size < 14, "Berulub FG-H 2 SL": ratio != 100}
    return [n for n in names if not barred.get(n) and (LUBRICANTS[n][0] == "grease" or gear.version == "2A-GR")]


def options_of(gear, shaft):
    cup = gear.series.name in ("CSF", "CSG")
    oldham = cup or gear.version == "M"
    yield from itertools.product(
        lubricants_of(gear),
        [False, True] if gear.version == "2A-GR" and gear.size >= 11 else [False],
        ["oldham", "solid"] if cup or (oldham and gear.size >= 8) else ["oldham"] if oldham else ["solid"],
        ["standard", "special"] if cup and gear.size >= (20 if gear.ratio == 30 else 14) else ["standard"],
        [False, True] if cup and shaft else [False],
    )


def duty_of(scenario, added_torque=0):
    duty = scenario["duty"]
    factor, faster = duty.get("service_factor", 1), duty.get("speed_factor", 1)
    phases = [((abs(p["torque"]) + added_torque) * factor, abs(p["speed"]) * faster, p["time"]) for p in duty["phases"]]
    turns, peak = sum(n * t for _, n, t in phases), max(torque for torque, _, _ in phases)
    return SimpleNamespace(
        average=(sum(n * t * torque**3 for torque, n, t in phases) / turns) ** (1 / 3) if turns else peak,
        peak=peak,
        speed=turns / sum(t for _, _, t in phases),
        top=max(n for _, n, _ in phases),
        stop=abs(duty.get("emergency_stop", {}).get("torque", 0)) * factor,
        faster=faster,
    )


class Judge:
    """Collects the utilisations of one gear's rules, and whether they let it through."""

    def __init__(self, gear, evidence):
        self.gear, self.evidence, self.ok, self.worst = gear, evidence, True, 0

    def __call__(self, name):
        if name not in self.gear.figures:
            raise Missing
        self.assumed |= bool(self.gear.figures[name].assumed)
        return self.gear.figures[name].value

    def rule(self, utilisation, least=None, tolerant=False):
        """`least` gives the lowest that the utilisation can be when a figure is missing."""
        self.assumed = False
        try:
            used = utilisation()
        except Missing:
            self.ok &= (tolerant or self.evidence == "any") and (least is None or least() <= 1 + 1e-9)
            return
        self.ok &= used <= 1 + 1e-9 and not (self.assumed and self.evidence == "published")
        self.worst = max(self.worst, used)

    def must(self, holds):
        self.rule(lambda: 0 if holds() else 2)


def over(value, limit):
    return value / limit if limit else 0 if value == 0 else math.inf


def life_of(f, duty, reduction):
    if not duty.speed or not duty.average:
        return math.inf
    return (
        f("base_life_h") * f("rated_speed_rpm") / (reduction * duty.speed) * (f("rated_torque_nm") / duty.average) ** 3
    )


def twist(f, torque):
    if torque <= f("t1_nm"):
        return torque / f("k1_nm_rad")
    if torque <= f("t2_nm"):
        return f("t1_nm") / f("k1_nm_rad") + (torque - f("t1_nm")) / f("k2_nm_rad")
    return (
        f("t1_nm") / f("k1_nm_rad")
        + (f("t2_nm") - f("t1_nm")) / f("k2_nm_rad")
        + (torque - f("t2_nm")) / f("k3_nm_rad")
    )


def judge_bearing(f, scenario, duty, added_moment):
    bearing, require, gear = scenario.get("bearing", {}), scenario.get("require", {}), f.gear
    fr, fa, extra = bearing.get("radial", 0), bearing.get("axial", 0), bearing.get("moment", 0) + added_moment
    if bearing.get("external") or not (fr or fa or extra):
        return
    if gear.get("form") == "component":
        f.ok = False
        return
    levered = (fr * bearing.get("radial_arm", 0) + fa * bearing.get("axial_arm", 0)) / 1000 + extra
    hours = require.get("bearing_life", require.get("life"))

    def moment():
        return levered + (fr * f("bearing_offset_mm") / 1000 if fr else 0)

    def across():
        return fr + (2 * moment() / (f("bearing_pitch_mm") / 1000) if moment() else 0)

    def life_used(radial):
        load = radial + 0.45 * fa if fa <= 1.5 * radial else 0.67 * (radial + fa)
        return hours / (1e6 / (60 * duty.speed) * (f("bearing_dynamic_n") / (1.5 * load)) ** (10 / 3)) if load else 0

    if "tilt" in require:
        stiffness = gear.get("bearing_stiffness_nm_rad") or math.inf
        f.rule(
            lambda: moment() / f("bearing_stiffness_nm_rad") * ARCMIN / require["tilt"],
            lambda: levered / stiffness * ARCMIN / require["tilt"],
        )
    if gear.series.name == "PMG":
        forces = max(fr / gear.get("bearing_radial_n"), fa / gear.get("bearing_axial_n"))
        f.rule(lambda: f("bearing_moment_nm") if levered else forces, lambda: forces)
        if hours and duty.speed:
            f.rule(lambda: f("a life that the vendor works out"))
        return
    safety = bearing.get("static_safety", 1.5)
    f.rule(lambda: moment() / f("bearing_moment_nm"), lambda: levered / f("bearing_moment_nm"))
    f.rule(
        lambda: safety * (across() + 0.44 * fa) / f("bearing_static_n"),
        lambda: safety * (fr + 0.44 * fa) / f("bearing_static_n"),
    )
    if hours and duty.speed:
        f.rule(lambda: life_used(across()), lambda: life_used(fr))


def judge_gear(gear, scenario, duty, reduction, added_inertia, added_moment):
    f, require, motor = (
        Judge(gear, scenario.get("evidence", "assumed")),
        scenario.get("require", {}),
        scenario.get("motor", {}),
    )
    f.rule(lambda: duty.average / f("average_torque_nm"))
    f.rule(lambda: duty.peak / f("peak_torque_nm"))
    f.rule(lambda: duty.stop / f("momentary_torque_nm"))
    if not f.ok:
        return f
    if "count" in (stop := scenario["duty"].get("emergency_stop", {})):
        f.rule(
            lambda: stop["count"] / min(1e4, 1e4 / (2 * stop["speed"] * duty.faster * reduction / 60 * stop["time"]))
        )
    if "max_speed" in motor:
        f.rule(lambda: reduction * duty.top / motor["max_speed"])
    inertia = scenario["duty"].get("load_inertia", 0) + added_inertia
    asked = {
        "life": lambda hours: hours / life_of(f, duty, reduction),
        "resonance": lambda hz: hz / (math.sqrt(f("k1_nm_rad") / inertia) / (2 * math.pi)),
        "stiffness": lambda least: least / f("k1_nm_rad"),
        "torsion": lambda most: twist(f, duty.peak) * ARCMIN / most,
        "hysteresis": lambda most: f("hysteresis_arcmin") / most,
        "backdriving_torque": lambda most: f("backdriving_torque_nm") / most,
        "starting_torque": lambda most: f("starting_torque_nm") / most,
        "max_mass": lambda most: f("mass_kg") / most,
        "max_diameter": lambda most: f("diameter_mm") / most,
        "max_length": lambda most: f("length_mm") / most,
    }
    for key in asked.keys() & require.keys():
        f.rule(lambda key=key: asked[key](require[key]))
    if require.get("hollow"):
        f.ok &= gear.series.name == "PMHD" or (
            gear.series.name == "PMHG" and gear.version.split("-")[0] in ("I", "III")
        )
    if reduction != gear.ratio:
        f.ok &= not (gear.series.name == "PMCG" and gear.version != "I-E")
    judge_bearing(f, scenario, duty, added_moment)
    return f


def fits_shaft(f, shaft, coupling, custom):
    if f.gear.version in ("S", "IV", "IV-B"):
        return False
    if not custom:
        return shaft == f("bore_mm")
    if coupling == "oldham" and f.gear.size < 14:
        return False
    if f.evidence == "published" and shaft > (f.gear.get("max_bore_mm") or f("bore_mm")):
        return False
    smallest = f("min_bore_mm") if f.gear.size >= 14 else f("bore_mm")
    return smallest <= shaft <= f("max_solid_bore_mm" if coupling == "solid" else "max_bore_mm") and shaft != f(
        "bore_mm"
    )


def judge_options(gear, scenario, duty, reduction, options):
    lubricant, pins, coupling, grade, custom = options
    f, require, environment = (
        Judge(gear, scenario.get("evidence", "assumed")),
        scenario.get("require", {}),
        scenario.get("environment", {}),
    )
    kind, ambient, running = LUBRICANTS[lubricant]
    ambient = (0, 40) if gear.series.name == "PMG" else ambient
    for (low, high), (cold, hot) in (
        (ambient, environment.get("ambient", (0, 40))),
        (running, environment.get("lubricant_temperature", running)),
    ):
        f.ok &= low <= cold and hot <= high
    f.ok &= not environment.get("food_grade") or lubricant.startswith("Berulub")
    f.ok &= lubricant not in SPECIAL or f.evidence != "published"
    f.ok &= lubricant != "Flexolub-M0" or duty.peak <= gear.get("rated_torque_nm") * (1 + 1e-9)
    if not f.ok:
        return f
    f.rule(lambda: reduction * duty.top / f(f"max_speed_{kind}_rpm"))
    f.rule(lambda: reduction * duty.speed / f(f"average_speed_{kind}_rpm"))
    torque = max(duty.peak, duty.stop)
    f.rule(
        lambda: (
            torque / min(f("pinned_capacity_nm" if pins else "output_bolt_capacity_nm"), f("housing_bolt_capacity_nm"))
        ),
        lambda: torque / (gear.get("housing_bolt_capacity_nm") or math.inf),
        tolerant=True,
    )
    if "accuracy" in require:
        f.rule(lambda: f("special_accuracy_arcmin" if grade == "special" else "accuracy_arcmin") / require["accuracy"])
    if "backlash" in require:
        direct = coupling == "solid" and gear.series.name in ("CSF", "CSG")
        f.rule(lambda: over(0 if direct else f("backlash_arcsec"), require["backlash"]))
    if shaft := scenario.get("motor", {}).get("shaft"):
        f.must(lambda: fits_shaft(f, shaft, coupling, custom))
    return f


def chosen(scenario, config):
    def names(name, given):
        value = getattr(config, name)
        if isinstance(given, dict):
            return given.get("min", 0) <= value <= given.get("max", math.inf)
        given = given if isinstance(given, list) else [given]
        return (
            value in given
            or (name == "lubricant" and LUBRICANTS[value][0] in given)
            or (name == "stock" and False in given)
        )

    wanted = all(names(name, given) for name, given in scenario.get("choose", {}).items())
    return wanted and not any(names(name, given) for name, given in scenario.get("exclude", {}).items())


def configurations(scenario, added_torque=0, added_inertia=0, added_moment=0, gears=None):
    """Every configuration that passes."""
    duty, found = duty_of(scenario, added_torque), []
    for gear in gears or load_catalogue().rated:
        reduction = gear.ratio + (scenario.get("mounting", {}).get("output") == "circular_spline")
        whole = judge_gear(gear, scenario, duty, reduction, added_inertia, added_moment)
        for options in options_of(gear, scenario.get("motor", {}).get("shaft")) if whole.ok else ():
            if (judged := judge_options(gear, scenario, duty, reduction, options)).ok:
                config = describe(gear, options, max(whole.worst, judged.worst), duty, reduction, whole.evidence)
                if chosen(scenario, config):
                    found.append(config)
    return found


def describe(gear, options, worst, duty, reduction, evidence):
    lubricant, pins, coupling, grade, custom = options
    standard, component = lubricant == lubricants_of(gear)[0], gear.get("form") == "component"
    solid = coupling == "solid" and (gear.series.name in ("CSF", "CSG") or gear.version == "M")
    shares = [
        0.05 * pins,
        0.05 * solid,
        0.05 * custom,
        0.25 * (grade == "special"),
        0.05 * (not standard and not component),
    ]
    specials = sum(map(bool, shares))

    def known(name):
        figure = gear.figures.get(name)
        return figure.value if figure and not (figure.assumed and evidence == "published") else None

    life = life_of(gear.get, duty, reduction)
    return SimpleNamespace(
        gear=gear,
        code=gear.code,
        vendor=gear.series.vendor,
        series=gear.series.name,
        size=gear.size,
        ratio=gear.ratio,
        version=gear.version,
        form=gear.get("form"),
        lubricant=lubricant,
        dowel_pins=pins,
        coupling=coupling,
        accuracy_grade=grade,
        custom=custom,
        specials=specials,
        special=bool(specials),
        stock=gear.stock and not specials,
        tier=0 if standard else 2 if lubricant in SPECIAL else 1,
        worst=worst,
        mass=gear.get("mass_kg"),
        cost=round(5 * gear.size * (1 if component else 1.6) * (1 + sum(shares)), 6),
        life=life if known("rated_speed_rpm") or life == math.inf else None,
        stiffness=known("k1_nm_rad"),
        diameter=known("diameter_mm"),
        length=known("length_mm"),
        inertia=known("input_inertia_kgm2"),
        margin=1 - worst,
    )


def score(config, objective):
    """Lower is better, and what is not known comes last."""
    value = getattr(config, objective)
    if value is None:
        return math.inf
    return float(f"{-value if objective in ('life', 'stiffness', 'margin') else value:.11g}")


def without_needless_pins(configs):
    def identity(c):
        return c.code, c.lubricant, c.coupling, c.accuracy_grade, c.custom

    plain = {identity(c) for c in configs if not c.dowel_pins}
    return [c for c in configs if not (c.dowel_pins and identity(c) in plain)]


def order(config, objectives):
    ties = (config.mass, config.cost, config.specials, config.tier, round(config.worst, 11), config.code)
    return (*(score(config, name) for name in objectives), *ties)


def ranked(scenario):
    """Each feasible gear with its best options, best first."""
    objectives, best = scenario.get("objective", ["mass"]), {}
    for config in sorted(without_needless_pins(configurations(scenario)), key=lambda c: order(c, objectives)):
        best.setdefault(config.code, config)
    return list(best.values())
