"""Invented prices of up to 1e9 times counts of up to 10,000, the most that the files take."""

import itertools
import random
from collections import Counter

import brute_force
import pytest
from cases import steady
from pytest import approx

from configurator import machine, model, solve

CHOOSE = {"series": ["CSF", "CSG"], "version": "2UH", "ratio": [50, 100], "size": [20, 25, 32, 40]}
AXES = {"one": steady(20, choose=CHOOSE) | {"count": 1}, "many": steady(90, choose=CHOOSE) | {"count": 10_000}}
FITTING = [brute_force.ranked(axis) for axis in AXES.values()]
KINDS = {
    "all-vast": lambda rng, gear: 1e9 - rng.randint(0, 50),
    # The lightest are the dearest, so that no pruning drops them.
    "vast-beside-cents": lambda rng, gear: 1e9 if gear.size <= 25 else 100 - gear.size / 100 + rng.randint(0, 5) / 100,
}


@pytest.fixture(params=itertools.product(KINDS, [False, True]), ids=str)
def quote(request, write):
    (kind, breaks), rng = request.param, random.Random(1)
    starts = (1, 10_001) if breaks else (1,)
    prices = {c.code: {start: round(KINDS[kind](rng, c), 2) for start in starts} for c in FITTING[0]}
    rows = (f"{code},{price:.2f},{start}\n" for code, own in prices.items() for start, price in own.items())
    return write("quote.csv", "code,price [EUR],quantity\n" + "".join(rows)), prices


def totals(prices):
    """Cost and mass of every machine."""
    for one, many in itertools.product(*FITTING):
        bought = Counter({one.code: 1}) + Counter({many.code: 10_000})
        cost = sum(count * prices[code].get(count, prices[code][1]) for code, count in bought.items())
        yield round(cost, 2), round(one.mass + 10_000 * many.mass, 6)


def test_the_cheapest_machine(quote):
    result = machine({"axes": AXES, "objective": "cost"}, prices=quote[0])
    assert (result.status, result.cost) == ("optimal", approx(min(totals(quote[1]))[0], rel=1e-12, abs=1e-4))


def test_the_lightest_machine_within_a_budget(quote):
    budget = min(min(totals(quote[1]))[0] + 0.02, 1e12)
    result = machine({"axes": AXES, "shared": {"max_cost": budget}}, prices=quote[0])
    assert result.mass_kg == approx(min((kg for cost, kg in totals(quote[1]) if cost <= budget + 1e-4), default=None))


@pytest.mark.slow
def test_the_open_model_says_how_far_it_rounds(quote):
    result = model({"axes": AXES, "objective": "cost"}, prices=quote[0]).solve()
    assert "Prices times counts are so large that this model rounds each price to 1." in result.warnings
    whole = all(price % 1 == 0 for own in quote[1].values() for price in own.values())
    assert result.cost == approx(min(totals(quote[1]))[0], rel=0, abs=0 if whole else 10_001)


@pytest.mark.slow
def test_the_cheapest_axis(quote):
    scenario, least = steady(20, choose=CHOOSE, objective=["cost"]), min(own[1] for own in quote[1].values())
    assert solve(scenario, prices=quote[0]).solutions[0].cost == least
    assert model(scenario, prices=quote[0]).solve().solutions[0].cost == least


@pytest.mark.slow
def test_the_most_axes_at_the_highest_count_and_price(write):
    file = write("quote.csv", "code,price [EUR]\nCSF-25-100-2UH,1000000000\nCSF-32-100-2UH,999999999\n")
    axis = steady(20, choose=CHOOSE) | {"count": 10_000}
    result = machine({"defaults": axis, "axes": dict.fromkeys(map(str, range(200))), "objective": "cost"}, prices=file)
    assert (result.status, result.cost) == ("optimal", 200 * 10_000 * 999_999_999)
