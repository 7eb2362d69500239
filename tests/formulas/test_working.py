"""What a check prints can be redone with a calculator, and its symbols are explained."""

import itertools
import math
import operator
import os
import re
import subprocess
import sys
from collections import defaultdict
from functools import cache

import pytest
from cases import ROOT, changed, driven_scenario, random_scenario, steady
from pytest import approx

from configurator import check, solve
from configurator.catalogue.glossary import gear
from configurator.formulas.nodes import Leaf, Named, Term
from configurator.procedures.registry import BUILT_IN

CODES = ["CSF-25-100-2UH", "CSG-40-50-2A-GR", "PMHG-17-100-I", "PMCG-20-100-I-E"]
SIGNS = {"≤": operator.le, "≥": operator.ge, "<": operator.lt, ">": operator.gt}
PART_LOAD = [(0.1, 0.45), (0.2, 0.65), (0.4, 0.85), (0.6, 0.95), (0.8, 0.99), (1, 1)]
DRAG = [(10 * step - 10, math.log(factor)) for step, factor in enumerate((4.7, 2.7, 1.6, 1, 0.68, 0.49))]
MOTOR_CURVE = [(0, 2), (1000, 2), (9000, 0)]


@cache
def checks(seed):
    found = []
    for scenario in (random_scenario(seed, demanding=True), driven_scenario(seed, demanding=seed % 2)):
        found += [it for solution in solve(scenario, explain=False).solutions for it in solution.checks]
        found += check(CODES[seed % len(CODES)], scenario).configuration.checks
    wound = {
        "motor.curve": MOTOR_CURVE,
        "motor.supply_voltage": 48,
        "motor.torque_constant": 0.1,
        "motor.resistance": 2,
    }
    return found + check(CODES[seed % len(CODES)], changed(steady(20 + seed, 5 + seed), wound)).configuration.checks


def along(points, x):
    (x0, y0), (x1, y1) = next((pair for pair in itertools.pairwise(points) if x <= pair[1][0]), points[-2:])
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


KEYS = {
    "__builtins__": {},
    "max": max,
    "min": min,
    "abs": abs,
    "sqrt": math.sqrt,
    "pi": math.pi,
    "unlimited": math.inf,
    "curve": lambda share: along(PART_LOAD, min(share, 1)),
    "drag": lambda ambient_c: math.exp(along(DRAG, min(ambient_c, 40))),
    "limit": lambda rpm: along(MOTOR_CURVE, rpm),
    "interpolate": lambda rpm, *readings: along(
        list(zip((500, 1000, 2000, 3500), readings, strict=True)), max(rpm, 500)
    ),
}


def calculated(text):
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", re.sub(r"(?<=\d),(?=\d{3})", "", text))
    text = re.sub(r" at the worst point| over the whole duty", "", re.sub(r"(?<=\d)π", " * π", text))
    for printed, typed in {"×": "*", "−": "-", "^": "**", "√": "sqrt", "π": "pi", " rpm;": ",", " rpm)": ")"}.items():
        text = text.replace(printed, typed)
    return eval(text, KEYS)


def holds(comparison):
    left, sign, right = re.split(r" ([≤≥<>]) ", comparison)
    return SIGNS[sign](calculated(left), calculated(right))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(24))
def test_every_working_can_be_redone(seed):
    worked = [it for it in checks(seed) if it.working]
    assert len(worked) > 10
    for it in worked:
        for step in re.split(r"(?<! rpm); ", it.working):
            if " = " in step:
                _, expression, value = step.split(" = ")
                # Each number is printed to five digits, and a cube or a difference magnifies that.
                assert calculated(expression) == approx(calculated(value), rel=1e-3, abs=1e-12), (it.rule, step)
            elif re.search("[≤≥<>]", step):
                for part in re.split(" and | or ", step):
                    assert holds(part.removesuffix(" is not met")) != part.endswith("not met"), (it.rule, part)
                if it.graded:
                    sides = re.split(" [≤≥<>] ", step.removesuffix(" is not met"))
                    assert step.endswith("not met") == (it.status == "fail"), it.rule
                    demand, capacity = map(calculated, sides if "≤" in step or "<" in step else sides[::-1])
                    if it.utilisation is not None:
                        assert demand / capacity == approx(it.utilisation, rel=1e-3), (it.rule, step)
            else:
                assert calculated(step) == approx(math.inf if it.value is None else it.value, rel=1e-3), it.rule


def test_the_seeds_reach_most_rules():
    reached = {it.rule for seed in range(24) for it in checks(seed) if it.working}
    assert reached >= {"life", "heat", "bearing_life", "bearing_static", "resonance", "torsion", "motor_rms_torque"}
    assert reached >= {"motor_curve", "motor_voltage"}


def symbols_of_terms():
    found, waiting, seen = defaultdict(list), [rule.holds for rule in BUILT_IN], set()
    waiting += [side for rule in BUILT_IN for side in rule.shows or ()]
    while waiting:
        if (node := waiting.pop()) not in seen:
            seen.add(node)
            waiting += node.children
            if isinstance(node, Leaf | Named) and isinstance(node, Term):
                found[node.symbol].append((node.meaning, node.unit))
    return found


def test_no_symbol_means_two_things():
    symbols = symbols_of_terms()
    assert len(symbols) > 80
    assert {symbol: meanings for symbol, meanings in symbols.items() if len(set(meanings)) > 1} == {}


def test_each_symbol_of_a_formula_is_explained():
    known = symbols_of_terms().keys() - {"a"}  # in prose, an article
    for it in (it for seed in range(24) for it in checks(seed)):
        words = set(re.findall(r"[^\W\d]\w*(?:,\w+)*", re.sub(r"= time [^;]*", "", it.formula)))
        # In a formula without prose, every word but these is a symbol.
        used = words - {"max", "min", "Σ", "π", "curve", "drag", "limit", "interpolate", "rpm", "if", "else", "and"}
        assert (used if it.graded and " if " not in it.formula else used & known) <= it.symbols.keys(), it.formula
        assert all(it.symbols.values())


def test_a_misspelt_figure_is_no_attribute():
    assert gear.rated_torque_nm.unit == "Nm"
    assert not hasattr(gear, "rated_torque") and not hasattr(type(gear), "__getattr__")


@pytest.mark.slow
def test_a_misspelt_figure_is_a_mypy_error(tmp_path):
    pytest.importorskip("mypy", reason="mypy is not installed")
    (tmp_path / "rule.py").write_text("from glossary import gear\ngear.rated_torque_nm\ngear.rated_torque\n")
    (tmp_path / "glossary.py").write_bytes((ROOT / "configurator" / "catalogue" / "glossary.py").read_bytes())
    # The glossary on its own, since checking all that it imports takes many seconds.
    command = [sys.executable, "-m", "mypy", "--no-site-packages", f"--cache-dir={os.devnull}", "rule.py"]
    printed = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8").stdout
    assert re.findall(r"rule\.py:(\d): error: .*\[([\w-]+)\]", printed) == [("3", "attr-defined")], printed
