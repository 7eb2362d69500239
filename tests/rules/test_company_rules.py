import pytest
from cases import DUTY_A, changed, checks_of, steady

from configurator import InputError, check, options, solve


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
        ("{id: a, max_utilisation: {peak_torque: 80}}", "less than or equal to 1"),
        ("{id: a, when: {size: 20}}", "does nothing"),
        ("{id: first, require: {size: 20}}", "taken"),
    ],
)
def test_a_bad_rule_is_refused_with_its_line(rules, entry, words):
    with pytest.raises(InputError, match=words) as caught:
        solve(DUTY_A, rules=rules("{id: first, require: {size: {min: 8}}}", entry))
    assert "rules.yaml, line 3" in str(caught.value)
