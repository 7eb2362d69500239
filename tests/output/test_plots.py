"""What the plots of trade-offs and sweeps show."""

import itertools

import pytest
from cases import steady
from matplotlib.figure import Figure

import configurator
from configurator.notes.message import Amount, Message
from configurator.notes.units import Units
from configurator.output.plots import front as plots
from configurator.output.plots.drawing import INLINE_SIZE_IN
from configurator.output.plots.sweep import sweep_plot
from configurator.results.whatif import Interval, MachineInterval, MachineSweepResult, Reservation, SweepResult


def drawn(plot, result, size_in=(8.5, 5.2)):
    figure = Figure(figsize=size_in, layout="constrained")
    plot(figure, Units(), result)
    return figure


def hatched(axes):
    return [(bar.get_x(), bar.get_x() + bar.get_width()) for bar in axes.patches if bar.get_hatch()]


def explained(figure):
    return [text.get_text() for text in figure.legends[0].get_texts()]


@pytest.mark.slow
def test_the_sheet_trades_no_mass_for_more_than_a_million_hours(monkeypatch):
    fronts = []
    monkeypatch.setattr(plots, "front_plot", lambda figure, units, result, answer: fronts.append(result))
    configurator.report(steady(2))
    *short, ample = sorted(point["life"] for point in fronts.pop().points)
    assert max(short) < 1e6 <= ample
    assert "trade-offs" not in configurator.report(steady(0.01, 0.1)).html


def test_the_ticks_of_a_wide_front_stand_apart():
    figure = drawn(plots.front_plot, configurator.pareto(steady(1)), INLINE_SIZE_IN)
    figure.draw_without_rendering()
    for axis in (figure.axes[0].xaxis, figure.axes[0].yaxis):
        low, high = axis.get_view_interval()
        ticks = [tick.label1 for tick in axis.get_major_ticks() if low <= tick.get_loc() <= high]
        assert len(ticks) >= 3 and len({"e" in tick.get_text() for tick in ticks}) == 1
        assert not any(a.get_window_extent().overlaps(b.get_window_extent()) for a, b in itertools.pairwise(ticks))


@pytest.mark.parametrize("keys", [["a"], ["a", "b"]])
def test_a_sweep_marks_each_reservation_over_its_stretch(keys):
    common = {"status": "optimal", "keys": keys, "units": [""] * len(keys)}
    held = [Reservation(start=1, to=1.5, text="needs cooling")]
    intervals = [Interval(start=1, to=2, code="A", mass_kg=1, cost=None, notes=held)]
    figure = drawn(sweep_plot, SweepResult(**common, intervals=intervals))
    assert (hatched(figure.axes[0]), explained(figure)) == ([(1, 1.5)], ["needs cooling"])

    texts = [Message("factor {factor} is below 1", factor=Amount(factor, "")) for factor in (0.5, 0.75)]
    said = [Reservation(start=1, to=2, axis="hip", text=text) for text in texts]
    intervals = [
        MachineInterval(start=start, to=start + 1, mass_kg=1, gears={"hip": "A", "knee": "B"}, notes=notes)
        for start, notes in ((1, said), (2, []))
    ]
    figure = drawn(sweep_plot, MachineSweepResult(**common, axes=["hip", "knee"], intervals=intervals))
    assert set(hatched(figure.axes[-1])) == {(1, 2)}
    assert explained(figure) == ["factor … is below 1"]
