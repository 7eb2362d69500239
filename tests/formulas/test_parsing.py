"""A user's arithmetic, read into terms."""

import math
import re

import numpy as np
import pytest
from pytest import approx

from configurator.formulas.nodes import MISSING, Constant
from configurator.formulas.parsing import Parser
from configurator.formulas.scope import Evaluation

NAMES = {"a": 2, "b": 3, "duty.c": 4}


def resolve(name):
    if name not in NAMES:
        raise ValueError(f"no {name}")
    return Constant(NAMES[name])


@np.errstate(all="ignore")
def worked_out(node):
    scope = Evaluation()
    return scope.value(node), scope.doubt(node)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("a + b * duty.c", 14),
        ("(a + b) * 4", 20),
        ("10 - 4 - 3", 3),
        ("24 / 4 / 2", 3),
        ("24 / 4 * 2", 12),
        ("2 ^ 3 ^ 2", 512),
        ("2 * b ** 2", 18),
        ("-a ^ 2", -4),
        ("a ^ -1", 0.5),
        ("a - -b", 5),
        ("a × b · 2 − 1", 11),
        ("1.5e3 + .5 + 2.", 1502.5),
        ("min(b, a, 7) + max(a, b)", 5),
        ("abs(a - b) + sqrt(duty.c)", 3),
        ("  a\n+b ", 5),
        ("(" * 11 + "a" + ")" * 11, 2),
        ("+".join("a" * 50), 100),
        ("a".ljust(500), 2),
    ],
    ids=lambda given: str(given)[:30],
)
def test_precedence_and_functions(text, value):
    assert worked_out(Parser(text, resolve).term()) == (approx(value), None)


@pytest.mark.parametrize(
    ("text", "holds"),
    [
        ("a + 1 <= b", True),
        ("a + 1 < b", False),
        ("b >= a + 1", True),
        ("b > a + 1", False),
        ("b ≤ a", False),
        ("b ≥ a", True),
        ("0.1 + 0.2 <= 0.3", True),
        ("0.1 + 0.2 > 0.3", False),
    ],
)
def test_comparisons(text, holds):
    assert worked_out(Parser(text, resolve).comparison()) == (holds, None)


@pytest.mark.parametrize(
    "text", ["1 / 0", "0 / 0", "sqrt(-1)", "(-8) ^ 0.5", "10 ^ 400", "1 / (1 / 0)", "min(1, 1 / 0)"]
)
def test_what_is_not_finite_is_missing(text):
    value, doubt = worked_out(Parser(text, resolve).term())
    assert math.isnan(value) and doubt == MISSING


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "found the end where a number, a name or a bracket should be"),
        ("a * > 1", "found '>' where a number, a name or a bracket should be"),
        ("a", "found the end where <=, >=, < or > should be"),
        ("a == 1", "found '==' where <=, >=, < or > should be"),
        ("1 < a < 3", "found '<' where an operator or the end should be"),
        ("a < 2 kg", "found 'kg' where an operator or the end should be"),
        ("(a < 1", "found '<' where a closing bracket should be"),
        ("sqrt(a, b) < 1", "found ',' where a closing bracket should be"),
        ("sqr(a) < 1", "'sqr' is not a function. Did you mean 'sqrt'?"),
        ("d < 1", "no d"),
        ("a < 1e13", "'1e13' is not a usable number"),
        ("a < 1".ljust(501), "longer than 500 characters"),
        ("+".join("a" * 50) + "<1", "or 100 parts"),
        ("(" * 12 + "a" + ")" * 12 + "<1", "nested more than 12 deep"),
        ("-" * 12 + "a<1", "nested more than 12 deep"),
        ("^".join("a" * 13) + "<1", "nested more than 12 deep"),
    ],
    ids=lambda given: given[:30],
)
def test_each_error_names_its_cause(text, words):
    with pytest.raises(ValueError, match=re.escape(words)):
        Parser(text, resolve).comparison()


@pytest.mark.parametrize(
    "text", ["__import__('os')", "open('made', 'w')", "a.__class__", "[a][0]", "a if b else 1", "lambda: 1", "a; b"]
)
def test_python_is_only_refused(text, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(ValueError, match=r"not a function|should be|^no "):
        Parser(f"{text} > 0", resolve).comparison()
    assert list(tmp_path.iterdir()) == []
