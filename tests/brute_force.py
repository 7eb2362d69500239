"""A second, solver-free reading of the sizing rules in plain Python, written from docs/rules.md.

It shares only the catalogue's figures with the program: no formula, option table or array.
"""

import cmath
import csv
import itertools
import math
from functools import cache, cached_property
from types import SimpleNamespace
from typing import NamedTuple

import yaml
from cases import ROOT, TBM2G

from configurator.gears.loading import load_catalogue

G = 9.80665
ARCMIN = 10800 / math.pi
RAD_S_PER_RPM = math.pi / 30
FULL = 1 + 1e-9
PART_LOAD = [(0.1, 0.45), (0.2, 0.65), (0.4, 0.85), (0.6, 0.95), (0.8, 0.99), (1, 1)]
# Below the curve's first point, the torque that part load adds stays what it is there, as a share of the rated torque.
IDLE_SHARE = 0.1 / 0.45 - 0.1
# Gauss-Legendre: (share of the top speed, share of the time) of three points that stand for a ramp.
RAMP = [(0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18)]
WARM_UP_S = 600
GRADES = ("accuracy", "hysteresis", "backlash")
GEARS = load_catalogue().rated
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
    "Flexolub-M0": ("grease", (-50, 40)),
    "Mobil SHC 626": ("oil", (-5, 140)),
    "SH-200-100CS": ("oil", (-10, 110)),
    "Shintesso D-32EP": ("oil", (-25, 90)),
}
LUBRICANTS = LISTED | {name: (kind, both, both) for name, (kind, both) in SPECIAL.items()}


class Missing(Exception):
    pass


class Phase(NamedTuple):
    """Torque and acceleration are negative only where a move brakes."""

    torque_nm: float
    speed_rpm: float
    top_rpm: float
    time_s: float
    rad_s2: float


class Masses(NamedTuple):
    """Point masses m at distances r from an axis: the sums of m, m r and m r^2."""

    kg: float = 0
    kg_m: float = 0
    kg_m2: float = 0

    @classmethod
    def at(cls, *kg_and_mm):
        return cls(*(sum(kg * (mm / 1000) ** power for kg, mm in kg_and_mm) for power in range(3)))


NOTHING = Masses()


@cache
def named_lubricants(gear):
    """The standard one first."""
    return [gear.get("lubricant"), *filter(None, (gear.get("other_lubricants") or "").split(", "))]


@cache
def lubricants_of(gear):
    names = dict.fromkeys([*named_lubricants(gear), *(SPECIAL if gear.get("special_lubricants") else ())])
    barred = {"Flexolub-A1": not 14 <= gear.size <= 58, "Berulub FG-H 2 SL": gear.ratio != 100}
    return [n for n in names if not barred.get(n) and (LUBRICANTS[n][0] == "grease" or gear.get("form") == "component")]


def temperature_ranges(gear, lubricant):
    """Of the ambient and of the lubricant. What is printed for a gear holds for its standard lubricant."""
    _, (cold_c, hot_c), (low_c, high_c) = LUBRICANTS[lubricant]
    if lubricant == gear.get("lubricant"):
        own = {"ambient_min_c": cold_c, "ambient_max_c": hot_c, "lubricant_max_c": high_c}
        cold_c, hot_c, high_c = (gear.get(name) if name in gear.figures else other for name, other in own.items())
    return (cold_c, hot_c), (min(low_c, cold_c), high_c)


def payload_of(scenario):
    payload = scenario["duty"].get("move", {}).get("payload")
    return Masses.at((payload["mass"], payload["arm"])) if payload else NOTHING


def horizontal(scenario):
    return scenario.get("mounting", {}).get("orientation", "horizontal") == "horizontal"


def move_phases(scenario, faster):
    move, payload = scenario["duty"]["move"], payload_of(scenario)
    time_s, ramp_s = move["time"] / faster, move.get("ramp", move["time"] / 3) / faster
    top_rpm = move["angle"] / 6 / (time_s - ramp_s)
    rad_s2 = top_rpm * RAD_S_PER_RPM / ramp_s
    inertial_nm = (scenario["duty"].get("load_inertia", 0) + payload.kg_m2) * rad_s2
    weight_nm = G * payload.kg_m * horizontal(scenario)
    steady_nm = weight_nm + move.get("friction", 0)
    phases = [
        Phase(steady_nm + sign * inertial_nm, top_rpm * of_speed, top_rpm, ramp_s * of_time, sign * rad_s2)
        for sign in (1, -1)
        for of_speed, of_time in RAMP
    ]
    phases += [
        Phase(steady_nm, top_rpm, top_rpm, time_s - 2 * ramp_s, 0),
        Phase(weight_nm, 0, 0, move.get("dwell", 0) / faster, 0),
    ]
    return [phase for phase in phases if phase.time_s > 1e-12]


def typed_phases(scenario, faster):
    duty, phases = scenario["duty"], []
    fastest_rpm = max(abs(phase["speed"]) for phase in duty["phases"])
    top_rpm = max(fastest_rpm, duty.get("max_speed", 0))
    peak_rad_s2 = max(duty.get("acceleration", 0), scenario.get("acceleration", 0))
    for phase in duty["phases"]:
        rpm = abs(phase["speed"])
        rad_s2 = abs(phase.get("acceleration", peak_rad_s2 if rpm else 0))
        reached_rpm = top_rpm if rad_s2 or (rpm and top_rpm > fastest_rpm) else rpm
        phases.append(
            Phase(abs(phase["torque"]), rpm * faster, reached_rpm * faster, phase["time"], rad_s2 * faster**2)
        )
    return phases


def mean_by_turns(phases, values, power):
    turns = [phase.speed_rpm * phase.time_s for phase in phases]
    if not any(turns):
        return max(values)
    return (sum(n * value**power for n, value in zip(turns, values, strict=True)) / sum(turns)) ** (1 / power)


def worst_mean(phases, values):
    """The highest mean over any ten minutes of the repeated cycle, or the mean of a cycle that is shorter."""
    steps = [(phase.time_s, value) for phase, value in zip(phases, values, strict=True)]
    if (cycle_s := sum(time_s for time_s, _ in steps)) <= WARM_UP_S:
        return sum(time_s * value for time_s, value in steps) / cycle_s

    def total(ahead):
        starts_s = itertools.accumulate((time_s for time_s, _ in ahead), initial=0)
        return sum(v * max(0, min(t, WARM_UP_S - start_s)) for (t, v), start_s in zip(ahead, starts_s, strict=False))

    # The worst stretch starts or ends where a phase does.
    return max(total(way[i:] + way[:i]) for way in (steps, steps[::-1]) for i in range(len(steps))) / WARM_UP_S


def duty_of(scenario, carried=NOTHING):
    """`scenario` may be a machine's axis, with its `gravity` and `acceleration`."""
    given = scenario["duty"]
    factor, faster = given.get("service_factor", 1), given.get("speed_factor", 1)
    phases = (move_phases if "move" in given else typed_phases)(scenario, faster)
    rad_s2 = max(scenario.get("acceleration", 0) * faster**2, *(abs(phase.rad_s2) for phase in phases))
    weight_nm = G * carried.kg_m * (scenario.get("gravity") == "torque")
    if weight_nm:
        phases = [p._replace(torque_nm=abs(p.torque_nm), rad_s2=abs(p.rad_s2)) for p in phases]
    added_nm = weight_nm + rad_s2 * carried.kg_m2
    # The ratings take what is carried on top of every torque; the motor gets it back where a move brakes.
    loads_nm = [(abs(phase.torque_nm) + added_nm) * factor for phase in phases]
    phases = [p._replace(torque_nm=(p.torque_nm + (-added_nm if p.rad_s2 < 0 else added_nm)) * factor) for p in phases]
    top_rpm = max(phase.top_rpm for phase in phases)
    stop = given.get("emergency_stop", {})
    stop_rpm = stop["speed"] * faster if "speed" in stop else top_rpm
    stop_rad_s2 = stop_rpm * RAD_S_PER_RPM / stop["time"] if "time" in stop else rad_s2
    duty = SimpleNamespace(
        phases=phases,
        average_nm=mean_by_turns(phases, loads_nm, 3),
        peak_nm=max(loads_nm),
        time_s=sum(phase.time_s for phase in phases),
        average_rpm=sum(p.speed_rpm * p.time_s for p in phases) / sum(phase.time_s for phase in phases),
        top_rpm=top_rpm,
        rad_s2=rad_s2,
        stop_nm=(abs(stop["torque"]) + weight_nm + stop_rad_s2 * carried.kg_m2) * factor if stop else 0,
        stop_rpm=stop_rpm,
        stop_rad_s2=stop_rad_s2,
        inertia_kgm2=given.get("load_inertia", 0) + payload_of(scenario).kg_m2 + carried.kg_m2,
    )
    if stop and "time" not in stop and any(payload_of(scenario)):  # then its torque says how hard it is
        duty.stop_rad_s2 = max(stop_rad_s2, abs(stop["torque"]) / (duty.inertia_kgm2 - carried.kg_m2))
    duty.bearing = bearing_loads(scenario, duty, carried)
    return duty


def bearing_loads(scenario, duty, carried):
    """None if the gear's own bearing carries nothing. The moment leaves out the radial force's lever."""
    bearing, gravity = scenario.get("bearing", {}), scenario.get("gravity", "none")
    radial_n, axial_n, moment_nm = (bearing.get(key, 0) for key in ("radial", "axial", "moment"))
    given = bool(radial_n or axial_n or moment_nm)
    payload = NOTHING if given else payload_of(scenario)
    if bearing.get("external") or not (given or any(payload) or any(carried)):
        return None
    moment_nm += axial_n * bearing.get("axial_arm", 0) / 1000
    for masses, acts in ((payload, "torque" if horizontal(scenario) else "tilt"), (carried, gravity)):
        radial_n += G * masses.kg * (acts == "torque")
        axial_n += G * masses.kg * (acts == "tilt")
        moment_nm += G * masses.kg_m * (acts == "tilt")

    def whirl_n(rpm, rad_s2):
        return (payload.kg_m + carried.kg_m) * math.hypot((rpm * RAD_S_PER_RPM) ** 2, rad_s2)

    whirls_n = [whirl_n(phase.speed_rpm, phase.rad_s2) for phase in duty.phases]
    return SimpleNamespace(
        needs_bearing=given or (gravity == "tilt" and any(carried)),
        peak_radial_n=radial_n + whirl_n(duty.top_rpm, max(duty.rad_s2, duty.stop_rad_s2)),
        mean_radial_n=radial_n + mean_by_turns(duty.phases, whirls_n, 10 / 3),
        axial_n=axial_n,
        moment_nm=moment_nm,
    )


class Judge:
    """Collects one gear's rules: the utilisation of those with a margin, and which fail or cannot be verified."""

    def __init__(self, gear, scenario):
        self.gear, self.evidence = gear, scenario.get("evidence", "assumed")
        self.ok, self.assumed, self.used, self.failed, self.unverified = True, False, {}, set(), set()

    def __call__(self, name, at_best=None):
        """With `at_best`, a rule goes on without the figure, to see whether it fails whatever that is."""
        if (figure := self.gear.figures.get(name)) is None:
            self.lacking = True
            if at_best is None:
                raise Missing
            return at_best
        self.assumed |= bool(figure.assumed)
        return figure.value

    def first(self, *names):
        return self(next((name for name in names if name in self.gear.figures), names[-1]))

    def assuming(self, value, where=True):
        self.assumed |= bool(where)
        return value

    def rule(self, name, utilisation, tolerant=False, graded=True):
        self.assumed = self.lacking = False
        try:
            used = utilisation()
        except Missing:
            used = 0
        if self.lacking:
            unverified = not tolerant and self.evidence != "any"
        else:
            unverified = self.assumed and self.evidence == "published"
            if graded and name not in GRADES:
                self.used[name] = max(used, self.used.get(name, 0))
        if used > FULL or unverified:
            self.ok = False
            (self.failed if used > FULL else self.unverified).add(name)

    def must(self, name, holds):
        self.rule(name, lambda: 0 if holds() else 2, graded=False)


def over(value, limit):
    return value / limit if limit > 0 else 0 if value == 0 else math.inf


def along(points, x):
    """Straight lines through the points, the last one continued."""
    (x0, y0), (x1, y1) = next((pair for pair in itertools.pairwise(points) if x <= pair[1][0]), points[-2:])
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def rating_nm(f, name, lubricant):
    greased = f"{name}_torque_grease_nm"
    return f(greased if LUBRICANTS[lubricant][0] == "grease" and greased in f.gear.figures else f"{name}_torque_nm")


def life_h(f, duty, reduction, lubricant):
    if not duty.average_rpm or not duty.average_nm:
        return math.inf
    base_h = min(f("base_life_h"), 7000 if lubricant.startswith("Berulub") else math.inf)
    speeds = f("rated_speed_rpm") / (reduction * duty.average_rpm)
    return base_h * speeds * (rating_nm(f, "rated", lubricant) / duty.average_nm) ** 3


def loss_nm(f, motor, reduction, torque_nm, output_rpm, starting=False):
    """The torque lost at the gear's input."""
    if not output_rpm and not starting:
        return 0
    efficiency = motor.get("efficiency")
    if efficiency is None:
        readings = [(rpm, f(f"efficiency_at_{rpm}_rpm")) for rpm in (500, 1000, 2000, 3500)]
        efficiency = f("efficiency_scale") * along(readings, max(500, reduction * output_rpm))
    rated_nm, load_nm = f("rated_torque_nm"), abs(torque_nm)
    if not motor.get("part_load", True):
        driven_nm = load_nm
    elif load_nm < 0.1 * rated_nm:
        driven_nm = f.assuming(load_nm + IDLE_SHARE * rated_nm)
    else:
        driven_nm = f.assuming(load_nm / along(PART_LOAD, min(1, load_nm / rated_nm)))
    lost_nm = (driven_nm / efficiency - load_nm) / reduction if output_rpm else 0
    printed = {name: f(name) for name in ("running_torque_nm", "starting_torque_nm") if name in f.gear.figures}
    if (wanted := "starting_torque_nm" if starting else "running_torque_nm") in printed:
        return max(lost_nm, printed[wanted], printed.get("running_torque_nm", 0))
    stand_in_nm = max(printed.values(), default=IDLE_SHARE * rated_nm / reduction)
    return max(lost_nm, f.assuming(stand_in_nm, where=stand_in_nm > lost_nm))


def motor_nm(f, motor, reduction, phase, peak):
    lost_nm = loss_nm(f, motor, reduction, phase.torque_nm, phase.top_rpm if peak else phase.speed_rpm, starting=peak)
    input_rad_s2, belt = reduction * phase.rad_s2, motor.get("pre_ratio", 1)
    spin_nm = f("input_inertia_kgm2") * input_rad_s2 if input_rad_s2 else 0
    return (phase.torque_nm / reduction + lost_nm + spin_nm) / belt + motor.get(
        "rotor_inertia", 0
    ) * input_rad_s2 * belt


def gear_heat_w(f, motor, duty, reduction):
    lost_w = [
        loss_nm(f, motor, reduction, p.torque_nm, p.speed_rpm) * reduction * p.speed_rpm * RAD_S_PER_RPM
        for p in duty.phases
    ]
    return worst_mean(duty.phases, lost_w)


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


def by_speed_nm2(motor, duty, reduction):
    """What speed takes of the square of the continuous torque, in proportion to speed or its square if that is more."""
    if "torque_at_speed" not in motor:
        return 0
    shares = [motor.get("pre_ratio", 1) * reduction * p.speed_rpm / motor["rated_speed"] for p in duty.phases]
    share = max(worst_mean(duty.phases, [share**power for share in shares]) for power in (1, 2))
    return share * max(0, motor["rated_torque"] ** 2 - motor["torque_at_speed"] ** 2)


def heating_nm(motor, nm):
    """The torque that the same current would give if the iron did not saturate."""
    if not {"peak_current", "torque_constant", "peak_torque"} <= motor.keys():
        return nm
    excess = max(0, motor["peak_current"] * motor["torque_constant"] / motor["peak_torque"] - 1)
    return nm * (1 + excess * (nm / motor["peak_torque"]) ** 2)


def motor_heat_w(f, motor, duty, reduction):
    if "resistance" not in motor or not motor.get("shares_housing", True):
        return 0
    squares_a2 = [
        (heating_nm(motor, motor_nm(f, motor, reduction, p, False)) / motor["torque_constant"]) ** 2
        for p in duty.phases
    ]
    by_speed_a2 = by_speed_nm2(motor, duty, reduction) / motor["torque_constant"] ** 2
    return 3 * phase_ohm(motor) * (worst_mean(duty.phases, squares_a2) + by_speed_a2)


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


def judge_bearing(f, scenario, duty):
    bearing, require, gear, loads = scenario.get("bearing", {}), scenario.get("require", {}), f.gear, duty.bearing
    if gear.get("form") == "component":
        f.must("output_bearing", lambda: not loads.needs_bearing)
        return
    fr, fa, arm_m = loads.peak_radial_n, loads.axial_n, bearing.get("radial_arm", 0) / 1000
    levered_nm = fr * arm_m + loads.moment_nm
    hours = require.get("bearing_life", require.get("life"))

    def moment_nm(radial_n):
        return loads.moment_nm + (radial_n * (arm_m + f("bearing_offset_mm", 0) / 1000) if radial_n else 0)

    def across_n(radial_n):
        return radial_n + (
            2 * moment_nm(radial_n) / (f("bearing_pitch_mm", math.inf) / 1000) if moment_nm(radial_n) else 0
        )

    def life_used(radial_n):
        load_n = radial_n + 0.45 * fa if fa <= 1.5 * radial_n else 0.67 * (radial_n + fa)
        power = f("bearing_life_exponent") if "bearing_life_exponent" in gear.figures else 10 / 3  # balls or rollers
        return hours * 60 * duty.average_rpm / 1e6 * (1.5 * load_n / f("bearing_dynamic_n")) ** power

    def shares():
        if levered_nm:
            f("an allowed moment", math.inf)
        forces = ((fr, "bearing_radial_n"), (fa, "bearing_axial_n"))
        return f.assuming(sum(force_n / f(name) for force_n, name in forces if force_n), where=fr and fa)

    if "tilt" in require:
        f.rule("tilt", lambda: moment_nm(fr) / f("bearing_stiffness_nm_rad") * ARCMIN / require["tilt"])
    if gear.get("bearing_radial_n") and not gear.get("bearing_moment_nm"):
        f.rule("bearing_force", shares)
        if hours and duty.average_rpm:
            f.rule("bearing_life", lambda: f("a life that the vendor works out"))
        return
    safety = bearing.get("static_safety", 1.5)
    f.rule("bearing_moment", lambda: moment_nm(fr) / f("bearing_moment_nm"))
    f.rule("bearing_static", lambda: safety * (across_n(fr) + 0.44 * fa) / f("bearing_static_n"))
    if duty.average_rpm and hours:
        f.rule("bearing_life", lambda: life_used(across_n(loads.mean_radial_n)))


def judge_motor(gear, scenario, duty, reduction, motor):
    f, belt = Judge(gear, scenario), motor.get("pre_ratio", 1)

    def rms_nm():
        squares = [heating_nm(motor, motor_nm(f, motor, reduction, p, False)) ** 2 for p in duty.phases]
        allowed = heating_nm(motor, motor["rated_torque"]) / motor["rated_torque"]
        if "rated_ambient" in motor:
            ambient = scenario.get("environment", {}).get("ambient", 40)
            room_k = motor["winding_temperature"] - (ambient[1] if isinstance(ambient, list | tuple) else ambient)
            allowed *= math.sqrt(min(1, max(room_k, 1e-12) / (motor["winding_temperature"] - motor["rated_ambient"])))
        return math.sqrt(worst_mean(duty.phases, squares) + by_speed_nm2(motor, duty, reduction)) / allowed

    def hardest():
        return [(motor_nm(f, motor, reduction, p, True), belt * reduction * p.top_rpm) for p in duty.phases]

    def needed_v():
        return f.assuming(max(supply_v(motor, *point) for point in hardest()), where="inductance" not in motor)

    def inertia_ratio():
        return (duty.inertia_kgm2 / reduction**2 + f("input_inertia_kgm2")) / (belt**2 * motor["rotor_inertia"])

    limits = {
        "max_speed": ("motor_speed", lambda: belt * reduction * duty.top_rpm),
        "peak_torque": ("motor_peak_torque", lambda: max(abs(nm) for nm, _ in hardest())),
        "rated_torque": ("motor_rms_torque", rms_nm),
        "max_inertia_ratio": ("inertia_ratio", inertia_ratio),
    }
    for key, (name, demand) in limits.items():
        if key in motor and (name != "inertia_ratio" or "rotor_inertia" in motor):
            f.rule(name, lambda key=key, demand=demand: demand() / motor[key])
    if (most_mm := scenario.get("require", {}).get("max_diameter")) and "outer_diameter" in motor:
        f.rule("diameter", lambda: max(f("diameter_mm"), motor["outer_diameter"]) / most_mm)
    if "curve" in motor:
        f.rule("motor_curve", lambda: max(over(abs(nm), curve_nm(motor["curve"], rpm)) for nm, rpm in hardest()))
    if "supply_voltage" in motor and "resistance" in motor:
        f.rule("motor_voltage", lambda: needed_v() / motor["supply_voltage"])
    if most_kg := scenario.get("require", {}).get("max_mass"):
        f.rule("mass", lambda: (f("mass_kg") + motor.get("mass", 0)) / most_kg)
    return f


def judge_gear(gear, scenario, duty, reduction):
    """The rules that no option changes."""
    f, require = Judge(gear, scenario), scenario.get("require", {})
    cold = scenario.get("environment", {}).get("ambient", (0, 40))[0] < 20
    stop = scenario["duty"].get("emergency_stop", {})

    def stops_used():
        used = stop.get("count", 1) / min(1e4, 1e4 / (2 * duty.stop_rpm * reduction / 60 * stop["time"] or 1))
        if duty.stop_nm > f("peak_torque_nm") * FULL:
            return used
        return 0 if used <= FULL or f("peak_torque_unlimited") else used

    f.rule("peak_torque", lambda: duty.peak_nm / f("peak_torque_nm"))
    if stop:
        f.rule("momentary_torque", lambda: duty.stop_nm / f("momentary_torque_nm"))
    if "time" in stop:
        f.rule("stop_count", stops_used)
    asked = {
        "resonance": lambda hz: hz * 2 * math.pi * math.sqrt(duty.inertia_kgm2 / f("k1_nm_rad")),
        "stiffness": lambda least: least / f("k1_nm_rad"),
        "torsion": lambda most: twist(f, duty.peak_nm) * ARCMIN / most,
        "hysteresis": lambda most: f("hysteresis_arcmin") / most,
        "backdriving_torque": lambda most: f.assuming(f("backdriving_torque_nm") / most, where=cold),
        "starting_torque": lambda most: f.assuming(f("starting_torque_nm") / most, where=cold),
        "max_diameter": lambda most: f("diameter_mm") / most,
        "max_length": lambda most: f("length_mm") / most,
    }
    for key in asked.keys() & require.keys():
        f.rule(key.removeprefix("max_"), lambda key=key: asked[key](require[key]))
    if require.get("hollow"):
        f.must("hollow", lambda: f("hollow"))
    if least_mm := require.get("hollow_diameter"):
        f.rule("hollow_diameter", lambda: over(least_mm, f("hollow") and f("hollow_diameter_mm")))
    if reduction != gear.ratio:
        f.must("output", lambda: f("circular_spline_output"))
    if duty.bearing:
        judge_bearing(f, scenario, duty)
    return f


def judge_lubricant(gear, scenario, duty, reduction, lubricant):
    f, environment = Judge(gear, scenario), scenario.get("environment", {})
    kind, (ambient_range_c, running_range_c) = LUBRICANTS[lubricant][0], temperature_ranges(gear, lubricant)
    ambient_c, running_c = environment.get("ambient", (0, 40)), environment.get("lubricant_temperature")
    rise_k = gear.get("max_temperature_rise_k") or math.inf

    def within(temperatures_c, range_c):
        return range_c[0] <= temperatures_c[0] and temperatures_c[1] <= range_c[1]

    def suits():
        if environment.get("food_grade") and not lubricant.startswith("Berulub"):
            return False
        light = lubricant != "Flexolub-M0" or duty.peak_nm <= f("rated_torque_nm") * FULL
        return f.assuming(light, where=lubricant in SPECIAL and lubricant != gear.get("lubricant"))

    def on_time_used():
        limit_rpm = f(f"average_speed_{kind}_rpm")
        busy_rpm = reduction * worst_mean(duty.phases, [p.speed_rpm for p in duty.phases])
        fast_s = sum(p.time_s for p in duty.phases if min(busy_rpm, reduction * p.speed_rpm) > limit_rpm)
        power = max(1, busy_rpm / f("rated_speed_rpm")) * max(1, duty.average_nm / f("rated_torque_nm"))
        return f.assuming(power * fast_s / 60 / f("on_time_min"), where=power > 1)

    f.must("lubricant", suits)
    f.must("temperature", lambda: within(ambient_c, ambient_range_c))
    if running_c:
        f.must("temperature", lambda: within(running_c, running_range_c) and running_c[1] - ambient_c[1] < rise_k)
    f.rule("average_torque", lambda: duty.average_nm / rating_nm(f, "average", lubricant))
    f.rule("max_input_speed", lambda: reduction * duty.top_rpm / f(f"max_speed_{kind}_rpm"))
    f.rule("average_input_speed", lambda: reduction * duty.average_rpm / f(f"average_speed_{kind}_rpm"))
    if hours := scenario.get("require", {}).get("life"):
        f.rule("life", lambda: hours / life_h(f, duty, reduction, lubricant))
    if duty.time_s > WARM_UP_S and "on_time_min" in gear.figures:
        f.rule("on_time", on_time_used)
    return f


def judge_heat(gear, scenario, duty, reduction, lubricant, motor):
    f, environment = Judge(gear, scenario), scenario.get("environment", {})
    if k_w := environment.get("thermal_resistance"):
        room_k = temperature_ranges(gear, lubricant)[1][1] - environment.get("ambient", (0, 40))[1]
        allowed_k = min(gear.get("max_temperature_rise_k") or math.inf, room_k)
        sources = (gear_heat_w, motor_heat_w)
        f.rule("heat", lambda: over(k_w * sum(heat(f, motor, duty, reduction) for heat in sources), allowed_k))
    return f


def judge_pins(gear, scenario, duty, pins):
    f, torque_nm = Judge(gear, scenario), max(duty.peak_nm, duty.stop_nm)
    output_joint = "pinned_capacity_nm" if pins else "output_bolt_capacity_nm"
    f.rule(
        "bolts",
        lambda: torque_nm / min(f(output_joint, math.inf), f("housing_bolt_capacity_nm", math.inf)),
        tolerant=True,
    )
    return f


def judge_grade(gear, scenario, grade):
    f = Judge(gear, scenario)
    if most := scenario.get("require", {}).get("accuracy"):
        f.rule("accuracy", lambda: f("special_accuracy_arcmin" if grade == "special" else "accuracy_arcmin") / most)
    return f


def fits_shaft(f, shaft, coupling, custom):
    if f("input") == "shaft":
        return False
    if not custom:
        return shaft == f("bore_mm")
    if shaft == f("bore_mm") or shaft < f.first("min_bore_mm", "bore_mm"):
        return False
    largest = (coupling == "solid" and f.gear.get("max_solid_bore_mm")) or f.gear.get("max_bore_mm") or 0
    return f.assuming(shaft <= largest, where=shaft > max(f.gear.get("max_bore_mm") or 0, f("bore_mm")))


def judge_hub(gear, scenario, shaft, coupling, custom):
    f, require = Judge(gear, scenario), scenario.get("require", {})
    if "backlash" in require:
        name = "backlash_arcsec" if coupling == gear.get("coupling") else "solid_backlash_arcsec"
        f.rule("backlash", lambda: over(f(name), require["backlash"]))
    if shaft:
        f.must("shaft", lambda: fits_shaft(f, shaft, coupling, custom))
    return f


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
        {"name": name} | {key: float(cell) * scale for (key, scale), cell in zip(scales.items(), cells, strict=True)}
        for name, *cells in rows
    ]


def judged(gear, scenario, duty, passing_only=True):
    """The gear's configurations, with the verdicts on each."""
    reduction = gear.ratio + (scenario.get("mounting", {}).get("output") == "circular_spline")
    given = scenario.get("motor", {})

    def kept(values, judge):
        return [(value, f) for value in values if (f := judge(value)).ok or not passing_only]

    if not (whole := judge_gear(gear, scenario, duty, reduction)).ok and passing_only:
        return
    lubricants = kept(
        lubricants_of(gear),
        lambda lubricant: judge_lubricant(gear, scenario, duty, reduction, lubricant),
    )
    pins = kept(
        [False, True] if gear.get("pinned_capacity_nm") else [False],
        lambda pinned: judge_pins(gear, scenario, duty, pinned),
    )
    grades = kept(
        ["standard", "special"] if gear.get("special_accuracy_arcmin") else ["standard"],
        lambda grade: judge_grade(gear, scenario, grade),
    )
    if not (lubricants and pins and grades):
        return
    couplings = dict.fromkeys([gear.get("coupling"), *["solid"] * bool(gear.get("solid_coupling"))])
    other_bores = gear.get("max_bore_mm") or gear.get("max_solid_bore_mm")
    listed = listed_motors(given["catalog"], given.get("temperature_rise", 60)) if "catalog" in given else [{}]
    motors = [motor | given for motor in listed]
    for motor, drive in kept(motors, lambda motor: judge_motor(gear, scenario, duty, reduction, motor)):
        # Behind a belt, a listed motor's shaft is not the one that enters the gear.
        shaft = (given if given.get("pre_ratio", 1) != 1 else motor).get("shaft")
        hubs = kept(
            itertools.product(couplings, [False, True] if other_bores and shaft else [False]),
            lambda hub, shaft=shaft: judge_hub(gear, scenario, shaft, *hub),
        )
        for lubricant, greased in lubricants if hubs else ():
            if (heat := judge_heat(gear, scenario, duty, reduction, lubricant, motor)).ok or not passing_only:
                for parts in itertools.product([(lubricant, greased)], pins, hubs, grades):
                    options, judges = zip(*parts, strict=True)
                    yield Configuration(gear, duty, reduction, motor, options, (whole, drive, heat, *judges))


class Configuration:
    def __init__(self, gear, duty, reduction, motor, options, judges):
        self.gear, self.duty, self.reduction, self.motor, self.judges = gear, duty, reduction, motor, judges
        self.lubricant, self.dowel_pins, (self.coupling, self.custom), self.accuracy_grade = options
        self.code, self.vendor, self.series = gear.code, gear.series.vendor, gear.series.name
        self.size, self.ratio, self.version, self.form = gear.size, gear.ratio, gear.version, gear.get("form")
        self.on_request, standard = bool(gear.get("on_request")), self.lubricant == gear.get("lubricant")
        shares = [
            0.05 * self.dowel_pins,
            0.05 * (self.coupling != gear.get("coupling")),
            0.05 * self.custom,
            0.25 * (self.accuracy_grade == "special"),
            0.05 * (not standard and self.form != "component"),
        ]
        self.specials = len(shares) - shares.count(0)
        self.special, self.stock = bool(self.specials), gear.stock and not self.specials
        self.tier = 0 if standard else 1 if self.lubricant in named_lubricants(gear) else 2
        self.mass = round(gear.get("mass_kg") + motor.get("mass", 0), 9)
        self.cost = round(5 * self.size * (1 if self.form == "component" else 1.6) * (1 + sum(shares)), 6)

    def known(self, name):
        figure = self.gear.figures.get(name)
        return figure.value if figure and not (figure.assumed and self.judges[0].evidence == "published") else None

    stiffness = property(lambda self: self.known("k1_nm_rad"))
    diameter = property(lambda self: self.known("diameter_mm"))
    length = property(lambda self: self.known("length_mm"))
    inertia = property(lambda self: self.known("input_inertia_kgm2"))
    used = property(lambda self: {name: used for f in self.judges for name, used in f.used.items()})
    failed = property(lambda self: set().union(*(f.failed for f in self.judges)))
    unverified = property(lambda self: set().union(*(f.unverified for f in self.judges)))

    @cached_property
    def margin(self):
        return 1 - max(self.used.values())

    @property
    def life(self):
        f = Judge(self.gear, {})
        hours = life_h(f, self.duty, self.reduction, self.lubricant)
        return None if f.assumed and self.judges[0].evidence == "published" else hours


def chosen(scenario, config):
    """`config` may lack the options, and is then judged by its gear alone."""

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

    wanted, unwanted = scenario.get("choose", {}), scenario.get("exclude", {})
    if config.on_request and "on_request" not in wanted | unwanted:
        return False
    return all(names(name, given) for name, given in wanted.items() if hasattr(config, name)) and not any(
        names(name, given) for name, given in unwanted.items() if hasattr(config, name)
    )


@cache
def without_options(gear):
    own = {"size": gear.size, "ratio": gear.ratio, "form": gear.get("form"), "on_request": bool(gear.get("on_request"))}
    return SimpleNamespace(series=gear.series.name, vendor=gear.series.vendor, version=gear.version, **own)


def configurations(scenario, carried=NOTHING, gears=GEARS):
    """Every configuration that passes."""
    duty = duty_of(scenario, carried)
    # Only to save time: these are too small or not chosen, whatever their options.
    gears = (gear for gear in gears if duty.average_nm <= gear.get("average_torque_nm") * FULL)
    gears = (gear for gear in gears if chosen(scenario, without_options(gear)))
    return (config for gear in gears for config in judged(gear, scenario, duty) if chosen(scenario, config))


def feasible(scenario):
    return any(configurations(scenario))


def next_size_down(gear):
    """The next smaller size of the series and version, at the nearest ratio."""

    def family(g):
        return g.series.name, g.version.rstrip("0123456789")  # a bore in the name grows with the size

    smaller = [g for g in GEARS if family(g) == family(gear) and g.size < gear.size]
    return min(
        smaller, key=lambda g: (-g.size, g.version != gear.version, abs(g.ratio - gear.ratio), -g.ratio), default=None
    )


def score(config, objective):
    """Lower is better, and what is not known comes last."""
    value = getattr(config, objective)
    if value is None:
        return math.inf
    return float(f"{-value if objective in ('life', 'stiffness', 'margin') else value:.11g}")


def without_needless_pins(configs):
    def identity(c):
        return c.code, c.lubricant, c.coupling, c.accuracy_grade, c.custom, c.motor.get("name")

    configs = list(configs)
    plain = {identity(c) for c in configs if not c.dowel_pins}
    return [c for c in configs if not (c.dowel_pins and identity(c) in plain)]


def order(config, objectives):
    oil = LUBRICANTS[config.lubricant][0] == "oil"
    ties = (config.mass, config.cost, config.specials, config.tier, oil, round(-config.margin, 11), config.code)
    return (*(score(config, name) for name in objectives), *ties)


def ranked(scenario):
    """Each feasible gear with its best options, best first."""
    objectives, best = scenario.get("objective", ["mass"]), {}
    for config in sorted(without_needless_pins(configurations(scenario)), key=lambda c: order(c, objectives)):
        best.setdefault(config.code, config)
    return list(best.values())
