"""The sheet's checks, redone from nothing but its printed text."""

import html
import itertools
import math
import re

import pytest
from cases import ROOT, driven_scenario, random_scenario, wound_scenario
from pytest import approx

import configurator

pytestmark = pytest.mark.usefixtures("without_plots")
CODES = [None, "CSF-25-100-2UH", "PMHG-17-100-I", "SHD-20-100-2SH", "CSG-40-50-2A-GR", "CSF-8-50-1U", "HPG-20-11"]
FILES = ["robot-joint.yaml", "swinging-table.yaml", "machines/scara.yaml", "robots/arm.yaml"]
SUBJECTS = {name: (ROOT / "scenarios" / name, None) for name in FILES} | {
    f"{make.__name__} {seed}": (make(seed), CODES[seed])
    for make in (random_scenario, driven_scenario, wound_scenario)
    for seed in range(len(CODES))
}
STEP = re.compile(r'<span class="formula">(.*?)</span>(?:(?: = |: )<span class="numbers">(.*?)</span>)?')
SYMBOL = re.compile(r"[^\W\d][\w]*(?:,[^\W\d]\w*|,\d\b)*")
FUNCTIONS = {"max", "min", "curve", "interpolate", "limit", "rpm", "π", "Σ", "if", "else", "unlimited"}


def along(points, x):
    (x0, y0), (x1, y1) = next((pair for pair in itertools.pairwise(points) if x <= pair[1][0]), points[-2:])
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def calculated(text, sheet):
    knots = re.search(r"straight lines through (\(.*\)), then level", sheet)
    keys = {"max": max, "min": min, "abs": abs, "sqrt": math.sqrt, "pi": math.pi, "unlimited": math.inf}
    keys["curve"] = lambda share: along(eval(knots[1]), min(share, 1))
    keys["interpolate"] = lambda rpm, *at: along(list(zip((500, 1000, 2000, 3500), at, strict=True)), max(rpm, 500))
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", re.sub(r"(?<=\d),(?=\d{3})", "", text))
    text = re.sub(r" at the worst point| over the whole duty", "", re.sub(r"(?<=\d)π", " * π", text))
    for printed, typed in {"×": "*", "−": "-", "^": "**", "√": "sqrt", "π": "pi", " rpm;": ","}.items():
        text = text.replace(printed, typed)
    return eval(text, {"__builtins__": {}, **keys})


def tabulated(section):
    """The symbols' values at each point."""
    table = re.search(r'(?s)<table class="grid points">.*?</table>', section)
    rows = [re.findall(r'class="n">(.*?)<', row) for row in table[0].split("<tr>")[1:]] if table else [[]]
    return [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]


def put_in(formula, values):
    """None unless every symbol has a value."""
    if "Σ" in formula or " if " in formula or "max " in formula.replace("Tmax ", "").replace("nmax ", ""):
        return None
    if set(SYMBOL.findall(formula)) - FUNCTIONS <= values.keys():
        return SYMBOL.sub(lambda name: f"({values[name[0]]})" if name[0] in values else name[0], formula)
    return None


@pytest.mark.parametrize("name", SUBJECTS)
def test_every_step_can_be_redone_from_the_printed_values(name):
    source, code = SUBJECTS[name]
    sheet = html.unescape(configurator.report(source, code=code).html).replace("\xa0", " ")
    if "Nothing fits" in sheet:
        sheet = html.unescape(configurator.report(source, code=CODES[1]).html).replace("\xa0", " ")
    defined = set(re.findall(r"<b>(.*?)</b>", re.search(r'<div class="columns symbols">.*', sheet)[0]))
    redone = 0
    for section in sheet.split('<section class="axis">')[1:]:
        values = dict(re.findall(r"<b>(\S+)</b> = (\S+)[;.] ", re.search(r'class="values">.*', section)[0]))
        points = tabulated(section)
        assert values.keys() <= defined
        for formula, numbers in STEP.findall(section):
            assert "?" not in numbers
            symbol, is_definition, expression = formula.partition(" = ")
            if not is_definition or "limit(" in formula or "ten minutes" in formula:
                continue
            assert {symbol, *SYMBOL.findall(expression.partition(" if ")[0])} - FUNCTIONS <= defined, formula
            for point in points:
                at_rest = {"Tη": "0"} if point["n"] == "0" and "Where n is 0, Tη counts as 0" in section else {}
                if symbol in point and (filled := put_in(expression, values | point | at_rest)):
                    assert calculated(filled, sheet) == approx(calculated(point[symbol], sheet), 2e-3, 1e-4), formula
            if numbers:
                working, result = numbers.split(" = ")
                # Five digits are printed, and a cube or a difference magnifies their rounding.
                expected = approx(calculated(result, sheet), rel=2e-3, abs=1e-9)
                assert calculated(working, sheet) == expected, formula
                if filled := put_in(expression, values):
                    assert calculated(filled, sheet) == expected, formula
                    redone += 1
                values[symbol] = result
    assert redone or code == "HPG-20-11"  # whose ratings are not shipped


def test_a_symbol_is_worked_out_before_it_is_used():
    sheet = configurator.report(ROOT / "scenarios" / "machines" / "scara.yaml").html
    formulas = [formula for formula, _ in STEP.findall(sheet.split('<section class="axis">')[1])]
    symbols = [formula.partition(" = ")[0] for formula in formulas]
    assert symbols.index("T") < symbols.index("Tq") < symbols.index("K") < symbols.index("Tη")
