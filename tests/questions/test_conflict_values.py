"""The values that a conflict names, and the order and reach of repairs."""

import re

import brute_force
import pytest
from cases import EXAMPLE, changed, narrowed, random_scenario, steady

from configurator import load_scenario, machine, solve


def mass_text(scenario):
    return next(entry.text for entry in solve(scenario).conflict if entry.key == "require.max_mass")


@pytest.mark.slow
@pytest.mark.parametrize("more", [{"require.life": 50_000}, {"require.stiffness": 1e5}, {"choose.form": "unit"}])
def test_the_least_mass_named_holds_with_the_other_requirements(more):
    scenario = changed(steady(200), more)
    named = re.search(r"closest comes to ([\d.]+) kg", mass_text(changed(scenario, {"require.max_mass": 0.2})))
    assert float(named[1]) == brute_force.ranked(scenario)[0].mass


@pytest.mark.slow
def test_no_mass_is_named_where_none_would_do():
    text = mass_text(narrowed(random_scenario(17, True), 17))
    assert text == "At most 0.2803 kg. Changing this alone is not enough."


@pytest.mark.slow
def test_a_repair_is_found_where_many_combinations_fail():
    scenario = narrowed(random_scenario(17, True), 17)
    changes = solve(scenario).repairs[0].changes
    assert brute_force.feasible(changed(scenario, changes))
    for spared in changes:
        assert not brute_force.feasible(changed(scenario, {key: changes[key] for key in changes if key != spared}))


def test_shrinking_the_load_is_the_last_repair():
    of_axis = solve(load_scenario(EXAMPLE, {"require.max_mass": 2, "duty.service_factor": 2})).repairs
    of_machine = machine({"axes": {"a": steady(50, require__max_mass=0.3, duty__service_factor=4)}}).repairs
    for repairs in (of_axis, of_machine):
        shrinks = [any(key.endswith("_factor") for key in repair.changes) for repair in repairs]
        assert shrinks == sorted(shrinks) and set(shrinks) == {False, True}
