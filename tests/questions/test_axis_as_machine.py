"""An axis and a machine of that one axis give the same answers, though each has a solver of its own."""

import pytest
from cases import driven_scenario, narrowed, random_scenario, steady, wound_scenario

from configurator import check, headroom, machine, options, solve, sweep

PREFIX = "axes.only."
FEASIBLE = {
    "a tie of ratios": steady(20, 25, require__life=20000, choose={"series": "CSF", "version": "2UH"}),
    "random": narrowed(random_scenario(4), 4),
    "by cost": narrowed(random_scenario(6), 6) | {"objective": "cost"},
    "a move": driven_scenario(8),
    "a list of motors": narrowed(driven_scenario(10), 10),
    "a winding": wound_scenario(6),
}
INFEASIBLE = {
    "one change is enough": steady(60, require={"life": 20000, "max_mass": 0.2}, choose={"series": "CSF"}),
    "two are needed": steady(100, require={"accuracy": 0.2, "hysteresis": 0.5}),
    "too much torque": steady(70, 1, choose={"series": "CSF", "size": 20, "ratio": 100}),
    "random": narrowed(random_scenario(2, demanding=True), 2),
    "driven": narrowed(driven_scenario(3, demanding=True), 3) | {"require": {"max_mass": 0.05}},
}
each_feasible = pytest.mark.parametrize("scenario", FEASIBLE.values(), ids=FEASIBLE)


def as_machine(scenario):
    own = {key: value for key, value in scenario.items() if key != "objective"}
    return {"axes": {"only": own}, "objective": scenario.get("objective", "mass")}


def without_prefix(data):
    if isinstance(data, dict):
        return {key.removeprefix(PREFIX): without_prefix(value) for key, value in data.items()}
    if isinstance(data, list):
        return [without_prefix(item) for item in data]
    return data.replace(PREFIX, "") if isinstance(data, str) else data


def drive_of(solution):
    fields = {"code", "lubricant", "dowel_pins", "coupling", "accuracy_grade", "bore_mm", "motor", "reservations"}
    return solution.model_dump(include=fields | {"total_mass_kg", "cost_index", "margin", "binding_rule"})


@each_feasible
def test_the_gear_and_its_options(scenario):
    assert drive_of(machine(as_machine(scenario)).axes["only"]) == drive_of(solve(scenario).solutions[0])


@pytest.mark.slow
@each_feasible
def test_check_and_headroom(scenario):
    best = solve(scenario).solutions[0]
    for code in (best.code, "CSF-14-100-2UH"):
        alone = check(code, scenario)
        whole = check(code, as_machine(scenario))
        assert (whole.status, drive_of(whole.axes["only"].configuration)) == (
            alone.status,
            drive_of(alone.configuration),
        )
        assert whole.axes["only"].configuration.checks == alone.configuration.checks

    expected = [room.model_dump() for room in headroom(best.code, scenario).headroom]
    own_rooms = [room for room in headroom(best.code, as_machine(scenario)).headroom if room.of_axis]
    fields = dict.fromkeys(expected[0], True) | {"as_configured": {"value", "rule"}}
    assert without_prefix([room.model_dump(include=fields) for room in own_rooms]) == expected
    assert {room.of_axis for room in own_rooms} == {"only"}


@each_feasible
def test_options(scenario):
    expected = {
        f"{PREFIX}choose.{choice}": [option.model_copy(update={"axis": "only"}) for option in values]
        for choice, values in options(scenario).options.items()
    }
    assert options(as_machine(scenario)).options == expected


@pytest.mark.slow
def test_a_sweep_with_ties_variants_and_a_reservation():
    scenario = FEASIBLE["a tie of ratios"]
    alone = sweep(scenario, "duty.service_factor=0.9..1.2").intervals
    whole = sweep(as_machine(scenario), f"{PREFIX}duty.service_factor=0.9..1.2").intervals
    assert len({interval.mass_kg for interval in alone}) < len(alone) and alone[0].notes

    def described(interval, code):
        notes = [(note.id, note.start, note.to, note.text) for note in interval.notes]
        return interval.start, interval.to, code, interval.mass_kg, interval.variants, notes

    assert [described(it, it.gears["only"]) for it in whole] == [described(it, it.code) for it in alone]


@pytest.mark.slow
@pytest.mark.parametrize("scenario", INFEASIBLE.values(), ids=INFEASIBLE)
def test_conflict_and_repairs(scenario):
    fields = {"status", "summary", "conflict", "repairs", "smaller_duties"}
    expected = solve(scenario).model_dump(include=fields)
    assert expected["conflict"] and expected["repairs"] + expected["smaller_duties"]
    assert without_prefix(machine(as_machine(scenario)).model_dump(include=fields)) == expected
