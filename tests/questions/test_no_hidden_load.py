"""No repair passes a gear by checking less load than there is."""

import pytest
from cases import steady

from configurator import machine, report, solve

# The catalogue gives CSF-20-100 an average torque limit of 49 Nm. At 1 rpm nothing else binds.
ONE_GEAR = {"series": "CSF", "size": 20, "ratio": 100, "version": "2UH"}


def values_of(repairs, key):
    return [value for repair in repairs for name, value in repair.changes.items() if name.endswith(key)]


def results_of(scenario):
    return solve(scenario), machine({"axes": {"only": scenario}})


def test_too_much_torque_is_said_and_not_offered():
    for result in results_of(steady(70, 1, choose=ONE_GEAR)):
        assert result.repairs and values_of(result.repairs, "service_factor") == []
        (duty,) = result.smaller_duties
        assert "30 % less torque" in duty.text  # 49 of 70 Nm
        assert (duty.code, duty.changes, duty.arguments) == ("CSF-20-100-2UH", {}, "")


def test_a_reserve_may_be_given_up_down_to_1():
    for result in results_of(steady(40, 1, choose=ONE_GEAR, duty__service_factor=2)):
        assert (values_of(result.repairs, "service_factor"), result.smaller_duties) == ([1.225], [])  # 49 / 40
    for result in results_of(steady(70, 1, choose=ONE_GEAR, duty__service_factor=2)):
        assert values_of(result.repairs, "service_factor") == []
        assert "30 % less torque on the gear, with no service factor" in result.smaller_duties[0].text


def test_a_factor_that_is_already_below_1_is_not_lowered():
    result = solve(steady(70, 1, choose=ONE_GEAR, duty__service_factor=0.9))
    assert values_of(result.repairs, "service_factor") == []
    assert "30 % less torque" in result.smaller_duties[0].text


def test_a_combination_that_needs_less_torque_is_not_offered_either():
    for result in results_of(steady(20000, 1, require__accuracy=0.01)):
        assert values_of(result.repairs, "service_factor") == []
        (duty,) = result.smaller_duties
        assert "less torque" in duty.text and "transmission error" in duty.text and duty.changes == {}


def test_a_lighter_gear_is_not_offered_for_a_load_that_is_hidden():
    why = solve(steady(49, 1, choose=ONE_GEAR | {"size": [17, 20]}), why=True).why
    assert values_of(why.gains, "service_factor") == []
    assert "20.41 % less torque" in why.smaller_duties[0].text  # size 17 takes 39 of the 49 Nm


@pytest.mark.parametrize(("radial_n", "offered"), [(3000, True), (9000, False)])
def test_a_static_safety_is_never_offered_below_the_vendors_least(radial_n, offered):
    """The bearing's static rating is 9,000 N, so 9,000 N leave a safety below 1."""
    bearing = {"radial": radial_n, "static_safety": 10}
    safeties = values_of(solve(steady(1, 0, choose=ONE_GEAR, bearing=bearing)).repairs, "static_safety")
    assert bool(safeties) == offered and all(safety >= 1.5 for safety in safeties)


def test_the_terminal_and_the_sheet_say_it_without_a_line_to_paste(cli, write):
    scenario = steady(70, 1, choose=ONE_GEAR)
    for text in (cli("solve", write("axis.yaml", scenario), status=1).stdout, report(scenario).html):
        assert "With a smaller load" in text and "Put 30 % less torque on the gear." in text
        assert "service_factor=" not in text
