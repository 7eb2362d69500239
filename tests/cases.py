"""Scenarios that several test files use."""

import copy
import io
import math
import random
from pathlib import Path

import openpyxl

ROOT = Path(__file__).resolve().parent.parent
EXAMPLE = ROOT / "scenarios" / "catalogue-example.yaml"
PHASES_A = [
    {"torque": 400, "speed": 7, "time": 0.3},
    {"torque": 320, "speed": 14, "time": 3},
    {"torque": 200, "speed": 7, "time": 0.4},
    {"torque": 0, "speed": 0, "time": 0.2},
]
DUTY_A = {
    "duty": {"phases": PHASES_A, "emergency_stop": {"torque": 500, "speed": 14, "time": 0.15, "count": 1000}},
    "require": {"life": 7000},
    "motor": {"max_speed": 1800},
    "choose": {"series": ["CSF"]},
}
TAV_A = ((2.1 * 400**3 + 42 * 320**3 + 2.8 * 200**3) / 46.9) ** (1 / 3)
NAV_A = 46.9 / 3.9


def changed(scenario, changes):
    """A copy with dotted keys set, or dropped for None. Written apart from the program's own --set."""
    result = copy.deepcopy(scenario)
    for key, value in changes.items():
        *sections, last = key.split(".")
        node = result
        for section in sections:
            node = node.setdefault(section, {})
        if value is None:
            node.pop(last, None)
        else:
            node[last] = value
    return result


def steady(torque=10, speed=10, **changes):
    """One phase. In a keyword, __ stands for a dot."""
    scenario = {"duty": {"phases": [{"torque": torque, "speed": speed, "time": 1}]}}
    return changed(scenario, {key.replace("__", "."): value for key, value in changes.items()})


def checks_of(solution):
    return {check.rule: check for check in solution.checks}


def random_scenario(seed, demanding=False):
    """Mostly feasible; with `demanding`, often not."""
    rng = random.Random(seed)
    odds = 0.3 if demanding else 0.12

    def spread(low, high):
        return float(f"{math.exp(rng.uniform(math.log(low), math.log(high))):.3g}")

    torque, speed = spread(0.3, 900), spread(1, 45)
    scale = torque ** (1 / 3)
    phases = [
        {"torque": torque * rng.uniform(-1, 1), "speed": speed * rng.uniform(-1, 1), "time": spread(0.1, 3)}
        for _ in range(rng.randint(0, 3))
    ]
    phases += [{"torque": torque, "speed": speed * (rng.random() > 0.05), "time": 1}]
    optional = {
        "duty.emergency_stop": (
            0.4,
            {"torque": torque * rng.uniform(1, 4), "speed": speed, "time": 0.1, "count": int(spread(10, 2000))},
        ),
        "duty.service_factor": (0.15, 1.25),
        "duty.speed_factor": (0.15, rng.choice([0.8, 1.3])),
        "duty.load_inertia": (1, spread(0.002, 0.05) * torque),
        "bearing": (
            0.3,
            {
                "radial": rng.choice([0, 60 * scale]),
                "axial": spread(5, 200) * scale,
                "radial_arm": rng.choice([0, 50]),
                "axial_arm": rng.choice([0, 20]),
            },
        ),
        "require.life": (0.7, spread(2000, 40000)),
        "require.resonance": (odds, spread(5, 30)),
        "require.stiffness": (odds, spread(50, 900) * torque),
        "require.torsion": (odds, spread(3, 15)),
        "require.tilt": (odds, spread(0.3, 4)),
        "require.accuracy": (odds, rng.choice([0.5, 1, 1.5, 3])),
        "require.hysteresis": (odds, rng.choice([1, 2, 3])),
        "require.backlash": (odds, rng.choice([0, 10, 20])),
        "require.backdriving_torque": (odds / 2, spread(0.1, 1) * torque + 1),
        "require.starting_torque": (odds / 2, spread(0.002, 0.02) * torque + 0.02),
        "require.max_mass": (2 * odds, spread(0.008, 0.06) * torque + 0.1),
        "require.max_diameter": (odds, spread(22, 40) * scale + 15),
        "require.max_length": (odds / 2, spread(9, 20) * scale + 15),
        "require.hollow": (odds / 3, True),
        "environment.ambient": (0.25, rng.choice([[-10, 40], [5, 60], [-30, 45], [-48, 30], [10, 100]])),
        "environment.lubricant_temperature": (odds, rng.choice([[0, 70], [0, 85], [10, 115]])),
        "environment.food_grade": (odds / 3, True),
        "mounting.output": (0.15, "circular_spline"),
        "motor.max_speed": (0.3, spread(2000, 6000)),
        "motor.shaft": (0.2, rng.choice([6, 8, 11, 14, 19, 24])),
        "choose.series": (odds, rng.sample(["CSF", "CSG", "PMG", "PMCG", "PMHG", "PMHD"], 3)),
        "choose.form": (odds / 2, ["unit"]),
        "choose.ratio": (odds / 2, {"min": 80}),
        "choose.special": (odds / 2, [False]),
        "choose.stock": (odds / 4, [True]),
        "exclude.lubricant": (odds, ["oil"]),
        "evidence": (0.3, rng.choice(["published", "any"])),
    }
    chosen = {key: value for key, (chance, value) in optional.items() if rng.random() < chance}
    return changed({"duty": {"phases": phases}}, chosen)


FICTIONAL_MOTORS = str(ROOT / "scenarios" / "data" / "fictional-motors.csv")


def driven_scenario(seed, demanding=False):
    """With what `random_scenario` lacks: moves, motor torques and lists, heat, many stops and the largest gears."""
    rng = random.Random(f"driven {seed}")
    odds = 0.35 if demanding else 0.15

    def spread(low, high):
        return float(f"{math.exp(rng.uniform(math.log(low), math.log(high))):.3g}")

    def some(optional):
        return {key: value for key, (chance, value) in optional.items() if rng.random() < chance}

    large, listed = seed % 6 == 5, seed % 6 == 4
    torque_nm = spread(120, 900) if large else spread(0.3, 250)
    speed_rpm, scale = spread(4, 45), torque_nm ** (1 / 3)
    if rng.random() < 0.45:
        time_s = spread(0.4, 3)
        rad_s2 = speed_rpm * math.pi / 30 / (time_s / 3)
        arm_mm = round(spread(40, 150) * scale)
        payload_kg = spread(0.1, 0.5) * torque_nm / (arm_mm / 1000) / (9.8 + rad_s2 * arm_mm / 1000)
        move = {"angle": 4 * speed_rpm * time_s, "time": time_s} | some(
            {
                "ramp": (0.6, time_s * rng.choice([0.15, 0.25, 0.5])),
                "dwell": (0.6, spread(0.1, 3)),
                "friction": (0.6, torque_nm * spread(0.02, 0.4)),
                "payload": (0.6, {"mass": payload_kg, "arm": arm_mm}),
            }
        )
        duty = {"move": move, "load_inertia": 0.5 * torque_nm / rad_s2}
    else:
        rad_s2 = spread(1, 30)
        phases = [{"torque": torque_nm, "speed": speed_rpm * rng.choice([0.5, 1]), "time": spread(0.2, 2)}]
        for _ in range(rng.randint(0, 3)):
            speed = speed_rpm * rng.choice([0, 1, -0.6])
            phase = {"torque": torque_nm * rng.uniform(-1, 1), "speed": speed, "time": spread(0.1, 3)}
            phases.append(phase | some({"acceleration": (0.3 * bool(speed), rad_s2 * rng.choice([0, 1, -1]))}))
        duty = {"phases": phases, "load_inertia": 0.3 * torque_nm / rad_s2}
        duty |= some({"acceleration": (0.4, rad_s2), "max_speed": (0.2, 1.4 * speed_rpm)})
    stop = {"torque": torque_nm * rng.uniform(1, 3)} | rng.choice(
        [{}, {"time": 0.1, "count": 50000}, {"speed": speed_rpm, "time": 0.05, "count": int(spread(100, 5000))}]
    )
    pre_ratio = rng.choice([1, 1, 1, 1.5, 2])
    motor_nm = (torque_nm / 60 + 0.03) / pre_ratio
    rotor = {"rotor_inertia": spread(1e-7, 2e-6) * torque_nm} | some({"max_inertia_ratio": (0.4, spread(3, 60))})
    rated_nm = motor_nm * spread(0.6, 3)
    motor = some(
        {
            "peak_torque": (0.6, rated_nm * spread(1.05, 2.5)),
            "rated_torque": (0.6, rated_nm),
            "max_speed": (0.2, spread(3000, 8000)),
        }
    ) | rng.choice([{}, rotor, rotor])
    if listed:
        motor = {"catalog": FICTIONAL_MOTORS} | some({"max_inertia_ratio": (0.3, spread(5, 60))})
    ambient_c = rng.choice([[15, 20], [20, 30], [-30, 35], [-45, 30], [-20, 60]])
    optional = {
        "duty.emergency_stop": (0.4, stop),
        "duty.service_factor": (0.2, 1.25),
        "duty.speed_factor": (0.3, rng.choice([0.8, 1.3])),
        "motor.pre_ratio": (pre_ratio != 1, pre_ratio),
        "motor.efficiency": (0.25, rng.choice([0.7, 0.85])),
        "motor.part_load": (0.25, False),
        "bearing": (
            0.25,
            {"radial": rng.choice([0, spread(30, 400) * scale]), "axial": spread(20, 600) * scale}
            | some({"radial_arm": (0.3, 30), "axial_arm": (0.3, 10)}),
        ),
        "bearing.external": (0.08, True),
        "mounting.orientation": (0.5, rng.choice(["output_up", "output_down"])),
        "mounting.output": (0.1, "circular_spline"),
        "environment.thermal_resistance": (0.5, spread(1, 12) / scale),
        "environment.ambient": (0.4, ambient_c),
        "environment.lubricant_temperature": (odds, [20, rng.choice([55, 60, 68])]),
        "environment.food_grade": (0.08, True),
        "require.life": (0.6, spread(2000, 40000)),
        "require.resonance": (odds, spread(3, 15)),
        "require.accuracy": (odds, rng.choice([1, 1.5])),
        "require.starting_torque": (odds, spread(0.002, 0.02) * torque_nm + 0.02),
        "require.max_mass": (2 * odds, spread(0.008, 0.06) * torque_nm + 0.1 + listed),
        "choose.form": (odds, ["unit", "gearbox"]),
        "choose.ratio": (0.5 * large, [50]),
        "evidence": (0.25, rng.choice(["published", "any"])),
    }
    return changed({"duty": duty, "motor": motor}, some(optional))


TBM2G = "kollmorgen-tbm2g"
HOLLOW_SERIES = ["SHG", "HFUS", "CSD", "SHD", "CPL", "CPU", "FBS", "PMHG", "PMHD"]
SERIES = ["CSF", "CSG", "PMG", "PMCG", "PMCD", *HOLLOW_SERIES]


def wound_scenario(seed, demanding=False):
    """A driven scenario with a motor's curve, its winding or the TBM2G list; hollow bores, and runs of an hour."""
    rng, scenario = random.Random(f"wound {seed}"), driven_scenario(6 * seed + seed % 4, demanding)

    def some(optional):
        return {key: value for key, (chance, value) in optional.items() if rng.random() < chance}

    duty, pre_ratio = scenario["duty"], scenario["motor"].get("pre_ratio", 1)
    if move := duty.get("move"):
        speed_rpm = move["angle"] / 4 / move["time"]
        torque_nm = 2 * duty["load_inertia"] * speed_rpm * math.pi / 10 / move["time"]
    else:
        speed_rpm, torque_nm = (max(abs(phase[key]) for phase in duty["phases"]) for key in ("speed", "torque"))
    peak_nm = (torque_nm / 40 + 0.1) / pre_ratio * rng.uniform(1, 3)
    top_rpm = speed_rpm * pre_ratio * rng.uniform(80, 200)
    constant = 30 / (top_rpm * math.pi / 30 / 3**0.5)  # 30 V rms between the lines at the top speed
    ohm = rng.uniform(2, 12) * constant / peak_nm
    curve = [[rng.choice([0, 0.2]), 1], [0.5, rng.choice([1, 0.8, 1.1])], [0.8, 0.5], [1, rng.choice([0, 0.3])]]
    curved = {"curve": [[top_rpm * of_speed, peak_nm * of_torque] for of_speed, of_torque in curve]}
    wound = {"supply_voltage": 48, "torque_constant": constant, "resistance": ohm, "peak_torque": peak_nm}
    for extra in (
        {"inductance": 1000 * ohm / (7 * top_rpm * math.pi / 30) * rng.uniform(0.5, 4), "pole_pairs": 7},
        {"back_emf": 67 * constant, "winding_temperature": 110},
        {"peak_current": peak_nm / constant * rng.uniform(0.95, 1.4)},
        {"rated_torque": peak_nm / 2, "rated_speed": top_rpm / 3, "torque_at_speed": peak_nm / 2.4},
    ):
        wound |= extra if rng.random() < 0.6 else {}
    listed = {"catalog": TBM2G} | some({"supply_voltage": (0.5, 24), "temperature_rise": (0.3, 130)})
    kept = {key: scenario["motor"][key] for key in ("pre_ratio", "efficiency", "part_load") if key in scenario["motor"]}
    motor = [curved, wound, listed, wound | curved, {}][seed % 5] | kept | some({"shares_housing": (0.15, False)})
    changes = {"motor": motor, "require.max_mass": None} | some(
        {
            "motor.rotor_inertia": (0.5 * (seed % 5 != 2), 1e-6 * torque_nm),
            "require.hollow_diameter": (0.35, rng.choice([11, 14, 21, 29, 36])),
            "choose.on_request": (0.3, rng.choice([[True, False], [True, False], [True]])),
        }
    )
    if seed % 5 == 4:
        run = {"torque": torque_nm, "speed": rng.uniform(10, 25), "time": rng.uniform(300, 4000)}
        changes["duty"] = {"phases": [run, {"torque": 0, "speed": 0, "time": 5000}], "load_inertia": torque_nm / 50}
        changes["require.hollow"] = True
    return changed(scenario, changes)


def thermal_scenario(seed):
    """Phases as long as a winding takes to warm, holds, stated ambients and motors' bores, on a few gears."""
    rng = random.Random(f"thermal {seed}")

    def spread(low, high):
        return float(f"{math.exp(rng.uniform(math.log(low), math.log(high))):.3g}")

    def some(optional):
        return {key: value for key, (chance, value) in optional.items() if rng.random() < chance}

    torque_nm, speed_rpm, time_s = spread(10, 45), spread(4, 25), spread(3, 300)
    hold = {"torque": torque_nm * rng.uniform(0.5, 1.3), "speed": rng.choice([0, 0, 0.01, 0.02]), "time": time_s}
    phases = [
        {"torque": torque_nm, "speed": speed_rpm * rng.choice([0.5, 1]), "time": time_s * spread(0.2, 2)},
        {"torque": torque_nm * rng.uniform(-0.5, 0.5), "speed": -speed_rpm, "time": time_s * spread(0.2, 2)},
        {"torque": 0, "speed": 0, "time": time_s * spread(0.5, 4)},
        hold,
    ]
    rng.shuffle(phases)
    duty = {"phases": phases} | some({"acceleration": (0.3, spread(1, 10)), "max_speed": (0.2, 1.3 * speed_rpm)})
    if seed % 8 == 6:  # it never moves, and some of its torques last less than a second
        duty = {"phases": [phase | {"speed": 0, "time": spread(0.1, 1.5)} for phase in phases]}
    if seed % 8 == 7:
        payload = {"mass": torque_nm / 5, "arm": 400}
        duty = {"move": {"angle": 8 * speed_rpm, "time": 2, "dwell": time_s, "friction": 3, "payload": payload}}

    rated_nm = (torque_nm / 60 + 0.15) * spread(1, 2.5)
    motor = {"rated_torque": rated_nm, "peak_torque": rated_nm * spread(1.2, 3)}
    winding = {"torque_constant": 0.1, "resistance": 0.3, "peak_current": 12 * motor["peak_torque"]}
    winding |= {"rated_ambient": 25, "winding_temperature": rng.choice([85, 110, 140])}
    for extra in (
        {"thermal_time_constant": spread(2, 400)},
        winding | some({"max_winding_temperature": (0.7, 155)}),
        {"rated_speed": rng.choice([1000, 3000]), "torque_at_speed": 0.9 * rated_nm},
    ):
        motor |= extra if rng.random() < 0.7 else {}
    motor |= rng.choice([{}, {"hollow_diameter": rng.choice([12, 20, 30])}, {"frameless": True, "outer_diameter": 42}])
    choose = {"series": ["SHG", rng.choice(["CSD", "SHD", "CPU", "PMHG"])], "size": [20, 25]}
    choose["ratio"] = rng.sample([50, 100, 120, 160], 2)
    if seed % 4 == 1:
        motor = {"catalog": TBM2G} | some({"temperature_rise": (0.5, 130)})
        choose |= {"series": ["SHG"], "size": [25], "ratio": choose["ratio"][:1]}
    ambient_c = rng.choice([[-25, 30], [-10, 40], [0, 10], [5, 35], [25, 35], [45, 60]])
    optional = {
        "environment.ambient": (0.75, ambient_c),
        "environment.lubricant_temperature": (0.25, [rng.choice([0, 15, 30]), 65]),
        "environment.thermal_resistance": (0.4, spread(0.3, 1.5)),
        "motor.efficiency": (0.2, 0.75),
        "motor.pre_ratio": (0.15, 1.5),
        "require.hollow_diameter": (0.45, rng.choice([14, 20, 21, 27])),
        "require.starting_torque": (0.2, spread(0.15, 0.8)),
        "require.backdriving_torque": (0.2, spread(15, 90)),
        "require.tilt": (0.15, 3),
        "bearing.radial": (0.2, spread(1500, 5000)),
        "evidence": (0.2, "any"),
    }
    return changed({"duty": duty, "motor": motor, "choose": choose}, some(optional))


def narrowed(scenario, seed, count=3):
    """To a few series, in turn, so that a brute force stays quick. A list of motors gets fewer gears still."""
    among = HOLLOW_SERIES if {"hollow", "hollow_diameter"} & scenario.get("require", {}).keys() else SERIES
    choose = {"series": [among[(seed + 5 * step) % len(among)] for step in range(count)]}
    if True in scenario.get("choose", {}).get("on_request", ()):
        choose["series"] = list(dict.fromkeys(["CSG", *choose["series"][1:]]))
    if catalog := scenario.get("motor", {}).get("catalog"):
        choose |= {"ratio": [100]} | ({"size": [14, 20, 32]} if catalog == TBM2G else {})
    return scenario | {"choose": choose | scenario.get("choose", {})}


def workbook(*sheets):
    """An xlsx file's bytes, from each sheet's rows."""
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for index, rows in enumerate(sheets):
        sheet = book.create_sheet() if index else book.active
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()
