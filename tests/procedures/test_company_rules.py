import brute_force
import pytest
from cases import DUTY_A, changed, checks_of, steady

from configurator import InputError, check, options, solve
from configurator.notes.units import Units
from configurator.notes.wording import Wording


@pytest.fixture
def rules(write):
    return lambda *entries: write("rules.yaml", "rules:\n" + "".join(f"  - {entry}\n" for entry in entries))


def test_when_and_forbid(rules):
    file = rules(
        "{id: dry, text: No oil when the output points down, when: {mounting.orientation: output_down}, forbid:"
        " {lubricant: oil}}"
    )
    scenario = steady(5, 50, choose={"series": "CSF", "size": 25, "ratio": 100})
    assert solve(scenario, rules=file).solutions[0].lubricant == "ISO VG68"
    result = solve(changed(scenario, {"mounting.orientation": "output_down"}), rules=file)
    assert "rules.dry" in [entry.key for entry in result.conflict]
    assert "No oil when the output points down" in result.summary


@pytest.mark.parametrize("entry", ["max_utilisation: {peak_torque: 80 %}", "min_margin: {peak_torque: 0.2}"])
def test_a_margin_on_a_rule(rules, entry):
    file = rules(f"{{id: reserve, {entry}}}")
    results = [
        check(
            "CSF-25-100-2UH",
            changed(
                steady(1),
                {"duty.phases": [{"torque": peak, "speed": 0, "time": 1}, {"torque": 1, "speed": 1, "time": 1}]},
            ),
            rules=file,
        )
        for peak in (0.8 * 157, 125.7)
    ]
    assert [result.status for result in results] == ["pass", "fail"]
    assert checks_of(results[0].configuration)["reserve"].source.endswith("rules.yaml, line 2")


def test_a_margin_on_the_bolts_brings_in_the_pins(rules):
    assert solve(DUTY_A, rules=rules("{id: bolts2, min_margin: {bolts: 50 %}}")).solutions[0].dowel_pins


def test_only_these_sizes(rules):
    file = rules("{id: sizes, text: Only these sizes, require: {size: [25, 50]}}")
    assert solve(DUTY_A, rules=file).solutions[0].size == 50
    reasons = {option.value: option.reason for option in options(DUTY_A, rules=file).options["size"]}
    assert "Only these sizes" in reasons[40]


def test_figures_and_scenario_values_with_units(rules):
    file = rules(
        "{id: stiff, when: {require.life: {min: 0.5 years}}, require: {k1_nm_rad: {above: 180000}, vendor: {not:"
        " picea}}}"
    )
    assert solve(DUTY_A, rules=file).solutions[0].size == 50
    assert solve(changed(DUTY_A, {"require.life": 4000}), rules=file).solutions[0].size == 40


def test_a_rule_on_a_missing_figure_is_unverified_unless_decided_otherwise(rules):
    file = rules("{id: slim, when: {length_mm: {above: 30}}, require: {mass_kg: {max: 1}}}")
    assert [
        check(code, steady(), rules=file).status for code in ("PMHG-25-100-I", "PMHG-17-100-I", "CSF-25-100-2UH")
    ] == ["unverified", "pass", "fail"]


def test_a_rule_on_the_scenario_alone(rules):
    file = rules(
        "{id: factor, require: {duty.service_factor: {min: 1.2}}}",
        "{id: note, when: {form: component}, warn: Ask purchasing.}",
    )
    assert [entry.key for entry in solve(steady(), rules=file).conflict] == ["rules.factor"]
    assert "Ask purchasing." in solve(steady(duty__service_factor=1.2), rules=file).solutions[0].warnings


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("{id: a, require: {sise: 20}}", "Did you mean 'size'"),
        ("{id: a, require: {series: CSX}}", "not a known series"),
        ("{id: a, require: {size: 21}}", "not a known size"),
        (
            "{id: a, when: {mounting.orientation: down}, forbid: {lubricant: oil}}",
            "not a value of mounting.orientation",
        ),
        ("{id: a, require: {mass_kg: {most: 2}}}", "not a test"),
        ("{id: a, require: {series: {min: CSF}}}", "not a number"),
        ("{id: a, require: {mass_kg: {max: '__import__(1)'}}}", "not a number"),
        ("{id: a, max_utilisation: {peak: 0.8}}", "Did you mean 'peak_torque'"),
        ("{id: a, max_utilisation: {peak_torque: 80}}", "80 should be at most 1"),
        ("{id: a, when: {size: 20}}", "does nothing"),
        ("{id: a, require: mass / 2 < 1}", "Did you mean"),
        ("{id: a, require: series * 2 < 1}", "not a number"),
        ("{id: a, require: {mass_kg * 2: 3}}", "Give it min, max, above or below"),
        ("{id: a, require: {mass_kg * 2: {max: .nan}}}", "not a number"),
        ("{id: a, require: [{size: 25}]}", "no condition"),
        pytest.param("{id: a, require: [" + "size > 1, " * 201 + "]}", "more than 200 tests", id="too many"),
        ("{id: first, require: {size: 20}}", "taken"),
    ],
)
def test_a_bad_rule_is_refused_with_its_line(rules, entry, words):
    with pytest.raises(InputError, match=words) as caught:
        solve(DUTY_A, rules=rules("{id: first, require: {size: {min: 8}}}", entry))
    assert "rules.yaml, line 3" in str(caught.value)


LIGHT = steady(20, duty__load_inertia=0.5, require__life=5000, choose__series=["CSD", "PMCD", "PMHD"])


def codes(result):
    return {solution.code.removesuffix("-SP").removesuffix("-BZ") for solution in result.solutions}


@pytest.fixture(scope="module")
def fitting():
    return brute_force.ranked(LIGHT)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("entry", "keeps"),
    [
        ("require: peak_torque_nm / mass_kg >= 100", lambda f, c: f("peak_torque_nm") / f("mass_kg") >= 100),
        (
            "require: {peak_torque_nm / mass_kg: {min: 60, max: 200}}",
            lambda f, c: 60 <= f("peak_torque_nm") / f("mass_kg") <= 200,
        ),
        (
            "require: [size * ratio > 2000, 'max(mass_kg, 1) < sqrt(size)']",
            lambda f, c: c.size * c.ratio > 2000 and max(f("mass_kg"), 1) < c.size**0.5,
        ),
        (
            "when: ratio / 2 >= 50, require: peak_torque_nm >= 5 * duty.peak_torque_nm",
            lambda f, c: c.ratio < 100 or f("peak_torque_nm") >= 100,
        ),
        ("forbid: [mass_kg > 1, ratio < 100]", lambda f, c: not (f("mass_kg") > 1 and c.ratio < 100)),
        ("require: size * 200 <= require.life", lambda f, c: c.size <= 25),
        (
            "require: resonance_hz >= 50",
            lambda f, c: (f("k1_nm_rad") / 0.5) ** 0.5 / 6.283185307 >= 50,
        ),
        (
            "forbid: length_mm / diameter_mm > 0.45",
            lambda f, c: f("length_mm") and f("diameter_mm") and f("length_mm") / f("diameter_mm") <= 0.45,
        ),
        ("require: 1 / (size - 25) > 0", lambda f, c: c.size > 25),
        ("forbid: sqrt(size - 25) > 3", lambda f, c: 25 <= c.size <= 34),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_arithmetic_keeps_what_a_plain_filter_keeps(rules, fitting, entry, keeps):
    expected = {config.code for config in fitting if keeps(config.gear.get, config)}
    assert 0 < len(expected) < len(fitting)
    assert codes(solve(LIGHT, None, rules=rules(f"{{id: own, {entry}}}"))) == expected


def test_a_comparison_shows_its_working(rules):
    file = rules("{id: dense, require: peak_torque_nm / (mass_kg + 0.5) >= 100}")
    found = checks_of(check("CSF-25-100-2UH", steady(), rules=file).configuration)["dense"]
    assert (found.status, found.value, found.limit) == ("fail", 78.5, 100)
    assert found.working == "157 / (1.5 + 0.5) ≥ 100 is not met"


@pytest.mark.slow
@pytest.mark.parametrize(
    "comparison",
    [
        "mass_kg / 0 >= 1",
        "0 / 0 > 1",
        "sqrt(-mass_kg) < 1",
        "10 ^ 400 > mass_kg",
        "1 / (1 / (size - 25)) < 1",
        "(0 / 0) ^ 0 >= 1",
        "length_mm * 0 < 1",
        "2 * require.life > 1",
        "duty.stop_torque_nm < 1",
        "resonance_hz >= 30",
        "duty.load_inertia_kgm2 < 1",
    ],
)
@pytest.mark.parametrize("entry", ["require: {}", "forbid: {}", "when: {}, require: size < 1"])
def test_what_is_missing_or_not_finite_never_passes(rules, entry, comparison):
    file = rules(f"{{id: own, {entry.format(comparison)}}}")
    scenario = steady(choose={"series": "PMHG", "size": 25, "ratio": 100, "version": "I"})
    result = check("PMHG-25-100-I", scenario, rules=file)
    assert result.status == "unverified" and checks_of(result.configuration)["own"].missing
    assert solve(scenario, rules=file, explain=False).status == "infeasible"


def test_the_longest_rules_are_worked_out(rules):
    tests = ", ".join(["+".join(["size"] * 49) + " > 1"] + ["size > 1"] * 199)
    masses = [grams / 1000 for grams in range(1, 2000)]
    file = rules(f"{{id: long, when: [{tests}], require: [{tests}]}}", f"{{id: list, require: {{mass_kg: {masses}}}}}")
    assert [check(code, steady(), rules=file).status for code in ("CSF-25-100-2UH", "CSF-32-100-2UH")] == [
        "pass",
        "fail",
    ]


def test_a_company_may_use_the_id_of_any_rule_that_is_newer_than_the_first_release(write):
    own = write("own.yaml", {"rules": [{"id": "heat", "require": {"mass_kg": {"max": 0.1}}}]})
    result = check("CSF-25-100-2UH", steady(environment__thermal_resistance=1), rules=own)
    statuses = {found.key: found.status for found in result.configuration.checks if found.rule == "heat"}
    assert statuses == {"environment.thermal_resistance": "pass", "rules.heat": "fail"}


def test_a_company_s_words_stay_as_they_are(write):
    entries = [
        {"id": "not_verified", "warn": "Not verified: the 50 g {shock} test"},
        {"id": "nasa", "text": "NASA's 2 kg rule", "require": {"length_mm": {"max": 1}}, "source": "Us, 1; Them, 2"},
    ]
    found = check("PMCG-20-100-I-E", steady(), rules=write("own.yaml", {"rules": entries})).configuration
    worded = found.model_dump(context={"wording": Wording(Units("imperial"), "sheet")})
    texts = {(note["id"], note["level"]): note["text"] for note in worded["notes"]}
    assert texts["rules.not_verified", "warning"] == "Not verified: the 50 g {shock} test"
    assert "NASA's 2 kg rule" in texts["not_verified", "reservation"]
    assert checks_of(found)["nasa"].source == "Us, 1; Them, 2"
