"""The solver against a solver-free brute force, on the full catalogue."""

import random

import brute_force
import pytest
from cases import random_scenario

from configurator import solve

OBJECTIVES = ["mass", "cost", "life", "stiffness", "margin", "diameter", "length", "inertia"]
SEEDS = range(120)


def bare(code):
    return code.removesuffix("-SP").removesuffix("-BZ")


@pytest.mark.parametrize("seed", SEEDS)
def test_feasible_set_order_and_options(seed):
    rng = random.Random(seed)
    scenario = random_scenario(seed) | {
        "objective": rng.sample(OBJECTIVES, rng.choice([1, 1, 2])) if seed % 3 else ["mass"]
    }
    expected = brute_force.ranked(scenario)
    result = solve(scenario, top=None, explain=False)
    assert result.status == ("optimal" if expected else "infeasible")
    assert {bare(s.code) for s in result.solutions} == {config.code for config in expected}
    by_code = {config.code: config for config in expected}
    for solution in result.solutions:
        config = by_code[bare(solution.code)]
        assert (
            solution.dowel_pins,
            solution.coupling,
            solution.accuracy_grade,
            solution.special,
            solution.cost_index,
        ) == (
            config.dowel_pins,
            config.coupling,
            config.accuracy_grade,
            config.special,
            pytest.approx(config.cost),
        )
        assert solution.code.endswith("-SP") == config.special == bool(solution.order_notes)
        assert solution.margin == pytest.approx(config.margin)
        assert config.tier or solution.lubricant == config.lubricant
    # Rounding decides between gears that tie but for the last bits, so the code is left out of the comparison.
    keys = [brute_force.order(by_code[bare(s.code)], scenario["objective"])[:-1] for s in result.solutions]
    assert keys == sorted(keys)
    assert [s.code for s in solve(scenario, top=3, explain=False).solutions] == [s.code for s in result.solutions[:3]]


def test_the_seeded_scenarios_are_mostly_feasible_and_varied():
    answers = [solve(random_scenario(seed), explain=False).solutions for seed in SEEDS]
    best = [solutions[0] for solutions in answers if solutions]
    assert 0.7 * len(SEEDS) < len(best) < len(SEEDS)
    assert len({solution.series for solution in best}) >= 5
    assert len({solution.lubricant for solution in best}) >= 6
    assert any(solution.dowel_pins for solution in best)
