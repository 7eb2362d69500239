"""Whole machines against a brute force over every combination. Motors and prices here are invented."""

import csv
import io
import itertools
import random
import shlex
from collections import Counter
from functools import cache

import brute_force
import openpyxl
import pytest
from cases import DUTY_A, ROOT, changed, checks_of, steady
from pytest import approx

from configurator import InputError, check, machine, solve
from configurator.axis.loading import parse_settings
from configurator.gears.loading import load_catalogue

G = 9.80665
MOTORS = str(ROOT / "scenarios" / "data" / "fictional-motors.csv")
CHOOSE = {"series": ["CSF", "CSG", "PMCG"], "ratio": [50, 100], "size": [14, 20, 25, 32]}
GEARS = [
    g
    for g in load_catalogue().rated
    if g.series.name in CHOOSE["series"] and g.ratio in (50, 100) and g.size in CHOOSE["size"]
]


def random_machine(seed):
    rng = random.Random(seed)

    def axis(torque, carries):
        torque *= rng.uniform(0.5, 2)
        phases = [
            {"torque": torque, "speed": 10, "time": 0.5},
            {"torque": -torque / 3, "speed": rng.uniform(10, 40), "time": 1},
        ]
        duty = {"phases": phases, "load_inertia": torque / 60, "service_factor": rng.choice([1, 1, 1.2])}
        require = {"life": 10000} | rng.choice([{}, {}, {"resonance": 14}, {"torsion": 6}])
        link = {
            "carries": carries,
            "gravity": rng.choice(["torque", "torque", "tilt", "none"]),
            "acceleration": rng.uniform(0, 15),
        }
        return {"duty": duty, "require": require, "choose": CHOOSE, "count": 1, **link} | rng.choice(
            [{}, {}, {"bearing": {"radial": 200}}]
        )

    axes = {
        "shoulder": axis(70, {"elbow": 600, "wrist": 1300}),
        "elbow": axis(30, {"wrist": 700}),
        "wrist": axis(15, {}),
    }
    axes["shoulder"]["count"] = rng.choice([1, 2])
    shared = {
        "max_distinct_gears": rng.choice([1, 2, 2, None]),
        "same_vendor": rng.random() < 0.3,
        "same_lubricant": rng.random() < 0.3,
    }
    return {"axes": axes, "shared": shared, "objective": rng.choice(["mass", "cost"])}


def every_machine(file):
    """(wrist, elbow, shoulder) for every combination that passes, with each gear's cheapest options."""
    shared = file["shared"]

    @cache
    def passing(name, *masses):
        axis = file["axes"][name]
        arms = [(mass, mm / 1000) for mass, mm in zip(masses, axis["carries"].values(), strict=True)]
        inertia, weight = sum(m * r * r for m, r in arms), G * sum(m * r for m, r in arms)
        torque = axis["acceleration"] * inertia + weight * (axis["gravity"] == "torque")
        configs = brute_force.configurations(axis, torque, inertia, weight * (axis["gravity"] == "tilt"), GEARS)
        cheapest = {
            (c.code, shared["same_lubricant"] and c.lubricant): c for c in sorted(configs, key=lambda c: -c.cost)
        }
        return list(cheapest.values())

    def allowed(*configs):
        limits = (
            ("code", shared["max_distinct_gears"]),
            ("vendor", shared["same_vendor"]),
            ("lubricant", shared["same_lubricant"]),
        )
        return all(not most or len({getattr(c, name) for c in configs}) <= most for name, most in limits)

    for wrist in passing("wrist"):
        for elbow in (c for c in passing("elbow", wrist.mass) if allowed(wrist, c)):
            yield from (
                (wrist, elbow, c) for c in passing("shoulder", elbow.mass, wrist.mass) if allowed(wrist, elbow, c)
            )


@pytest.mark.parametrize("seed", range(16))
def test_the_optimum_of_three_coupled_axes(seed):
    file = random_machine(seed)
    counts = [1, 1, file["axes"]["shoulder"]["count"]]
    first, second = ("mass", "cost") if file["objective"] == "mass" else ("cost", "mass")
    totals = (
        tuple(
            round(sum(n * getattr(c, name) for n, c in zip(counts, trio, strict=True)), 6) for name in (first, second)
        )
        for trio in every_machine(file)
    )
    best, result = min(totals, default=None), machine(file)
    found = {"mass": result.mass_kg, "cost": result.cost_index}
    assert (result.status, (found[first], found[second])) == (
        ("optimal", approx(best)) if best else ("infeasible", (None, None))
    )


@pytest.mark.parametrize("seed", range(16, 22))
def test_price_breaks_apply_to_the_totals(write, seed):
    rng, file = random.Random(seed), random_machine(seed) | {"objective": "cost"}
    file["shared"]["same_lubricant"] = False
    prices = {gear.code: {1: 20 * gear.size + rng.randint(0, 200)} for gear in GEARS if rng.random() < 0.8}
    for breaks in prices.values():
        breaks[rng.choice([2, 3, 4])] = breaks[1] - rng.randint(-10 * (seed % 2), 200)
    rows = "".join(
        f"{code},{price},EUR,{start}\n" for code, breaks in prices.items() for start, price in breaks.items()
    )

    def total(trio):
        bought = Counter([trio[0].code, trio[1].code, *[trio[2].code] * file["axes"]["shoulder"]["count"]])
        return sum(n * prices[code][max(start for start in prices[code] if start <= n)] for code, n in bought.items())

    best = min((total(trio) for trio in every_machine(file) if all(c.code in prices for c in trio)), default=None)
    result = machine(file, prices=write("quote.csv", "code,price,currency,quantity\n" + rows))
    assert result.cost == approx(best)
    assert sum(line.total_price for line in result.bom if line.kind == "gear") == approx(best or 0)


def pair(shoulder_nm=100, **link):
    """A wrist that takes a 0.42 kg gear, 1 m out on a shoulder."""
    shoulder = steady(shoulder_nm) | {"carries": {"wrist": 1000}, "gravity": "torque"} | link
    return {"defaults": {"choose": {"series": "CSF"}}, "axes": {"shoulder": shoulder, "wrist": steady(100)}}


def test_sizing_axis_by_axis_picks_a_gear_that_fails():
    alone = solve(steady(105, choose__series="CSF")).solutions[0]
    shoulder = machine(pair(105)).axes["shoulder"]
    assert (alone.size, shoulder.size) == (25, 32)
    assert check(alone.code, steady(105 + 0.42 * G)).status == "fail"
    assert (shoulder.carried.torque_nm, shoulder.carried.inertia_kgm2) == approx((0.42 * G, 0.42))
    assert shoulder.duty.average_torque_nm == approx(105 + 0.42 * G)


@pytest.mark.parametrize(("extra_nm", "size"), [(0, 25), (1e-6, 32)])
def test_the_carried_load_is_exact_at_the_limit(extra_nm, size):
    assert machine(pair(108 - 0.42 * G + extra_nm)).axes["shoulder"].size == size


def test_gravity_as_tilt_loads_the_bearing():
    result = machine(pair(gravity="tilt", acceleration=2))
    shoulder = result.axes["shoulder"]
    assert (shoulder.form, checks_of(shoulder)["bearing_moment"].value, shoulder.carried.torque_nm) == (
        "unit",
        approx(0.42 * G),
        approx(0.84),
    )
    assert any("direct force" in warning for warning in result.warnings)


def test_a_logged_duty_carries_mass_too(write):
    torques = [40 + index % 50 for index in range(1001)]
    log = write(
        "run.csv", "t,speed [rpm],torque [Nm]\n" + "".join(f"{i / 100},10,{-t}\n" for i, t in enumerate(torques))
    )
    shoulder = machine(pair(duty={"log": str(log)})).axes["shoulder"]
    assert shoulder.duty.average_torque_nm == approx((sum((t + 0.42 * G) ** 3 for t in torques[:50]) / 50) ** (1 / 3))


def test_one_axis_carries_all_of_a_counted_one():
    file = changed(pair(), {"axes.wrist.count": 3})
    result = machine(file)
    assert (result.axes["shoulder"].carried.mass_kg, result.mass_kg) == approx((1.26, 0.89 + 1.26))
    assert machine(changed(file, {"axes.shoulder.count": 3})).axes["shoulder"].carried.mass_kg == approx(0.42)


def test_an_uncoupled_machine_is_its_axes_solved_one_by_one():
    axes = {f"axis{torque}": steady(torque, require__life=20000) for torque in (2, 25, 300)}
    assert [axis.code for axis in machine({"axes": axes}).axes.values()] == [
        solve(s).solutions[0].code for s in axes.values()
    ]


def test_motor_ratio_and_bore_are_chosen_together():
    scenario = steady(50, 40, motor={"catalog": MOTORS, "efficiency": 0.8, "part_load": False})
    with open(MOTORS, encoding="utf-8") as stream:
        motors = [(name, *map(float, figures)) for name, *figures in list(csv.reader(stream))[2:]]
    combinations = [
        (round(config.mass + mass, 6), name)
        for name, rpm, rated, _, _, shaft, mass in motors
        for config in brute_force.configurations(steady(50, 40, motor={"max_speed": rpm, "shaft": shaft}))
        if 50 / (config.ratio * 0.8) <= rated
    ]
    best = solve(scenario).solutions[0]
    assert (best.total_mass_kg, best.motor.name) == min(combinations)
    assert best.bore_mm == best.motor.shaft_mm


def test_a_motor_list_may_have_other_columns_but_no_mistyped_one(write):
    def solved(column):
        motors = write("motors.csv", f"name,speed,rated torque,peak torque,mass,{column}\nM,6000,2,6,1,48\n")
        return solve(steady(50, motor={"catalog": str(motors)}))

    assert any("not used: 'Voltage'" in warning for warning in solved("Voltage").warnings)
    with pytest.raises(InputError, match="Did you mean 'rotor_inertia'"):
        solved("rotor intertia [kgm2]")


def test_a_chosen_motor_is_carried_and_priced(write):
    motors = write(
        "motors.yaml",
        {
            "currency": "EUR",
            "motors": [
                {
                    "name": "=Fictional",
                    "max_speed": 6000,
                    "rated_torque": 5,
                    "peak_torque": 9,
                    "mass": "2000 g",
                    "price": 100,
                }
            ],
        },
    )
    prices = write("quote.csv", "code,price [EUR]\nCSF-25-XX-2A,300\nCSF-32-XX-2A,400\n")
    result = machine(changed(pair(), {"defaults.motor": {"catalog": str(motors)}}), prices=prices)
    assert (result.axes["shoulder"].carried.mass_kg, result.mass_kg, result.cost) == approx((2.42, 5.31, 900))
    assert [(line.quantity, line.total_price) for line in result.bom if line.kind == "motor"] == [(2, 200)]


def test_the_bill_of_materials(cli, write, tmp_path):
    axis = steady(90, duty__emergency_stop={"torque": 250}, choose={"series": "CSF", "ratio": 100})
    file = write("m.yaml", {"axes": {"=left": axis | {"count": 2}, "right": axis}})
    rows = list(csv.DictReader(io.StringIO(cli("machine", file, "--csv", "--bom", tmp_path / "bom.xlsx").stdout)))
    assert [(row["code"] or row["item"], float(row["quantity"])) for row in rows] == [
        ("CSF-25-100-2A-GR-SP", 3),
        ("SK-1A", 90),
        ("M6 screw, class 12.9", 24),
        ("M4 screw, class 12.9", 36),
        ("4 mm dowel pin", 6),
    ]
    assert rows[0]["axes"] == "'=left and right" and "dowel pin holes" in rows[0]["order_notes"]
    cells = {
        head.value: cell
        for head, cell in zip(*list(openpyxl.load_workbook(tmp_path / "bom.xlsx").active.rows)[:2], strict=True)
    }
    assert (cells["quantity"].value, cells["axes"].value, cells["axes"].data_type) == (3, "=left and right", "s")


THREE = {
    "defaults": {"choose": {"series": "CSF", "ratio": 100}},
    "axes": {"a": steady(10), "b": steady(45), "c": steady(200)},
}


def test_the_price_of_commonality():
    rows = machine(THREE, commonality=True).commonality
    assert [(row.distinct_gears, row.mass_kg, row.cost_index) for row in rows] == [
        (1, 2.67, 480),
        (2, 1.45, 360),
        (3, 1.26, 330),
    ]


@pytest.mark.parametrize(
    ("changes", "conflict", "repair"),
    [
        (
            {"shared": {"max_distinct_gears": 1}, "axes.a.require.max_mass": 0.5},
            {"shared.max_distinct_gears", "axes.a", "axes.c"},
            {"shared.max_distinct_gears": 2},
        ),
        ({"shared": {"max_mass": 1}}, {"shared.max_mass", "axes.b", "axes.c"}, {"shared.max_mass": 1.26}),
        (
            {"shared": {"same_vendor": True}, "axes.a.choose.series": "PMCG"},
            {"shared.same_vendor", "axes.a", "axes.b"},
            {"shared.same_vendor": None},
        ),
        (
            {"defaults.require.max_mass": 0.2},
            {"axes.b", "axes.b.choose.series", "axes.b.require.max_mass", "axes.b.duty.phases"},
            {"axes.b.choose.series": ["CSF", "CSG"], "axes.c.require.max_mass": 0.89},
        ),
    ],
)
def test_when_no_machine_fits(changes, conflict, repair):
    file = changed(THREE, changes)
    result = machine(file)
    assert (result.status, {entry.key for entry in result.conflict}) == ("infeasible", conflict)
    assert repair in [found.changes for found in result.repairs]
    for found in result.repairs:
        assert machine(file, parse_settings(shlex.split(found.arguments)[1::2])).mass_kg == found.mass_kg


def test_a_repair_can_be_pasted_whatever_the_axis_is_called():
    file = {"axes": {"j1.5 = wrist": steady(45, require__max_mass=0.2, choose__series="CSF")}}
    repair = next(repair for repair in machine(file).repairs if "mass" in repair.text)
    assert machine(file, parse_settings(shlex.split(repair.arguments)[1::2])).mass_kg == 0.28


def test_a_time_limit_gives_the_best_found_with_its_bound(monkeypatch):
    from configurator.cpsat import machine as model

    assert machine(pair(), time_limit=0).status == "unknown"
    path = ROOT / "scenarios" / "machines" / "six-axis-arm.yaml"
    best = machine(path)
    stop_early = {"stop_after_first_solution": True, "cp_model_presolve": False, "linearization_level": 0}
    monkeypatch.setattr(model, "_SETTINGS", model._SETTINGS | stop_early)
    cut = machine(path)
    assert (cut.status, cut.time_limit_reached) == ("feasible", True)
    assert best.bound == approx(best.mass_kg)
    assert cut.bound - 1e-6 <= best.mass_kg <= cut.mass_kg + 1e-6


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"axes.wrist.carries": {"shoulder": 5}}, "cycle"),
        ({"axes.wrist.carries": {"wrist": 5}}, "cycle"),
        ({"axes.shoulder.carries": {"wrst": 5}}, "axes.shoulder.carries.wrst.*Did you mean 'wrist'"),
        ({"axes.shoulder.carrys": {}}, "Did you mean 'carries'"),
        ({"axes.shoulder.count": 0}, "axes.shoulder.count"),
        ({"defaults.require": {"lief": 1}}, r"line \d+: defaults.require.lief"),
        ({"axes.wrist.choose": {"series": "X"}}, "axes.wrist.choose.series"),
        ({"shared": {"max_cost": 5}}, "--prices"),
        ({"axes": {}}, "at least 1"),
    ],
)
def test_a_bad_machine_is_refused(write, changes, words):
    with pytest.raises(InputError, match=words):
        machine(write("m.yaml", changed(pair(), changes)))


@pytest.mark.parametrize("name", ["six-axis-arm", "scara"])
def test_the_shipped_machines(name):
    result = machine(ROOT / "scenarios" / "machines" / f"{name}.yaml")
    assert (result.status, len({axis.vendor for axis in result.axes.values()})) == ("optimal", 1)
    assert all(check.status != "fail" for check in itertools.chain(*(axis.checks for axis in result.axes.values())))


def test_an_axis_names_a_near_miss_and_a_housed_unit():
    loaded = steady(20, 10, bearing={"radial": 500, "axial": 300, "radial_arm": 100}, require__life=7000)
    axes = machine({"axes": {"bare": changed(DUTY_A, {"choose.series": "CSF"}), "loaded": loaded}}).axes
    assert "The best housed unit is CSF-40-120-2UH, 5 kg." in axes["bare"].warnings
    assert any(line.startswith("PMHD-20-100-III") and "bearing offset" in line for line in axes["loaded"].warnings)


@pytest.mark.parametrize(
    ("axis", "rad_s2"),
    [
        ({"duty": {"move": {"angle": "1 rad", "time": 1, "ramp": 0.5}, "load_inertia": 1}}, 4),
        (steady(duty__acceleration=7), 7),
        (steady(duty__acceleration=7) | {"acceleration": 0}, 0),
        (steady(), 0),
    ],
)
def test_carried_mass_is_accelerated_as_the_duty_says(axis, rad_s2):
    axes = {"inner": axis | {"carries": {"outer": 500}}, "outer": changed(DUTY_A, {"choose.series": "CSF"})}
    assert machine({"axes": axes}).axes["inner"].carried.torque_nm == approx(rad_s2 * 1.7 * 0.5**2)
