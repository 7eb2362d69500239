"""Axes that share a gear, and the part numbers that they take. The prices are invented."""

from cases import changed, steady

from configurator import check, machine

GEAR = "CSF-25-100-2A-GR"
PINNED = {
    "defaults": {"choose": {"series": "CSF", "version": "2A-GR", "ratio": 100}},
    "axes": {"hip": steady(100, choose__dowel_pins=True), "knee": steady(90)},
    "shared": {"max_distinct_gears": 1},
}


def parts(result):
    return [(line.code, line.quantity) for line in result.bom if line.kind == "gear"]


def quote(write, special):
    return write("quote.csv", f"code,price,currency\n{GEAR},500,EUR\n{GEAR}-SP,{special},EUR\n")


def test_an_option_that_costs_nothing_is_shared(write):
    result = machine(PINNED | {"objective": "cost"}, prices=quote(write, 500))
    assert (parts(result), result.cost, result.axes["knee"].dowel_pins) == ([(f"{GEAR}-SP", 2)], 1000, True)
    assert not any("part numbers" in warning for warning in result.warnings)
    assert check(GEAR, steady(90, choose__dowel_pins=True)).status == "pass"


def test_an_option_that_costs_more_is_not_shared_and_its_price_is_named(write, cli):
    prices = quote(write, 540)
    result = machine(PINNED, prices=prices)
    assert (parts(result), result.cost) == ([(f"{GEAR}-SP", 1), (GEAR, 1)], 1040)
    assert result.warnings == [
        f"{GEAR} counts as one gear but takes 2 part numbers: {GEAR}-SP with dowel pins for hip; {GEAR} for knee."
        f" {GEAR}-SP with dowel pins passes on all these axes, and would add 40 EUR to the cost. Choose its options on"
        " each to have it."
    ]
    assert "1 distinct gear under 2 part numbers" in cli("machine", write("pinned.yaml", PINNED)).stdout
    followed = machine(changed(PINNED, {"axes.knee.choose.dowel_pins": True}), prices=prices)
    assert (parts(followed), followed.cost) == ([(f"{GEAR}-SP", 2)], 1080)


def test_an_option_that_an_axis_refuses_is_not_shared(write):
    result = machine(changed(PINNED, {"axes.knee.choose.special": False}), prices=quote(write, 500))
    assert parts(result) == [(f"{GEAR}-SP", 1), (GEAR, 1)]
    assert result.warnings[0].endswith("No one part number meets the checks and choices of all these axes.")
