"""The coupled model against a brute force over every combination."""

import pytest
from pytest import approx
from seeded_arms import JOINTS, Arm

from configurator import export, machine, model
from configurator.solver.machine import overloads
from configurator.solver.machine.tangents import tangent_at


def agrees_with_brute_force(arm, limits=(None, 2)):
    every = list(arm.machines())
    for most in limits:
        allowed = [it for it in every if len({code for code, _ in it[2]}) <= (most or 3)]
        for place, (objective, total) in enumerate((("mass", "mass_kg"), ("cost", "cost_index"))):
            if not allowed:  # explaining is slow, and tested elsewhere
                continue
            found = machine(arm.file, {"objective": objective, "shared.max_distinct_gears": most})
            assert found.status == "optimal"
            assert getattr(found, total) == approx(min(it[place] for it in allowed))
            drives = tuple((it.code.removesuffix("-SP"), it.motor and it.motor.name) for it in found.axes.values())
            assert drives in [it[2] for it in allowed]
    return every


def is_heavier_than_it_needs(arm, drives):
    """Whether an outer drive of this machine is there only for its weight."""
    lighter = (
        (*drives[:index], other, *drives[index + 1 :])
        for index in (1, 2)
        for other in arm.fitting(index, tuple(map(arm.mass_kg, drives[index + 1 :])), ())
        if arm.mass_kg(other) < arm.mass_kg(drives[index])
    )
    return any(costs[0] is None and None not in costs[1:] for costs in map(arm.costs, lighter))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(2))
def test_plain_arms(tmp_path, seed):
    assert agrees_with_brute_force(Arm(tmp_path, seed))


@pytest.mark.slow
def test_counterbalanced_arms(tmp_path):
    helped = 0
    for seed in (0, 7, 9):
        every = agrees_with_brute_force(arm := Arm(tmp_path, seed, counterbalanced=True))
        helped += bool(every) and is_heavier_than_it_needs(arm, min(every, key=lambda it: it[:2])[2])
    assert helped >= 2


@pytest.mark.slow
def test_tangents_in_place_of_boxes(tmp_path, monkeypatch):
    made = []
    monkeypatch.setattr(overloads, "_BOXES_FIRST", 0)
    monkeypatch.setattr(overloads, "tangent_at", lambda *given: made.append(tangent_at(*given)) or made[-1])
    for seed in (0, 7, 9):
        agrees_with_brute_force(Arm(tmp_path, seed, counterbalanced=True), limits=[None])
    assert any(tangent and min(tangent.per_kg.values()) < 0 for tangent in made)


@pytest.mark.slow
def test_an_arm_with_motors(tmp_path):
    assert agrees_with_brute_force(Arm(tmp_path, 1, motors=True), limits=[None])


@pytest.mark.slow
@pytest.mark.parametrize(("seed", "counterbalanced"), [(0, False), (7, True)])
def test_the_open_model_and_its_file_alone(tmp_path, seed, counterbalanced):
    from ortools.sat.python import cp_model

    arm = Arm(tmp_path, seed, counterbalanced)
    least_kg = min(it[0] for it in arm.machines())
    assert model(arm.file).solve().mass_kg == approx(least_kg)
    alone, solver = cp_model.CpModel(), cp_model.CpSolver()
    alone.proto.parse_text_format(export(arm.file, tmp_path / "arm.txt").read_text())
    solver.parameters.num_workers = 1
    assert solver.solve(alone) == cp_model.OPTIMAL
    assert solver.objective_value == approx(least_kg)
    true = [it.name for it, value in zip(alone.proto.variables, solver.response_proto.solution, strict=True) if value]
    assert arm.passes([next(it.partition("=")[2] for it in true if it.startswith(f"{name}: gear=")) for name in JOINTS])
