"""The sums over a duty, and the tables of its phases, bands or points from which they can be redone."""

from collections.abc import Collection, Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from configurator.constants import BEARING_EXPONENT, RAD_S_PER_RPM
from configurator.formulas.nodes import PHASE, Constant, Leaf, Named, root
from configurator.formulas.phases import Mean
from configurator.formulas.writing import Writer
from configurator.notes.words import figure
from configurator.output.sheet.bands import Bands
from configurator.output.sheet.steps import Step, number, step
from configurator.procedures import loads, losses
from configurator.scenario.axis.case import Case
from configurator.solver.scopes import GearScope

Columns = dict[str, list[str]]  # by symbol
_MOST_POINTS = 12  # beyond that, those that last no time are left out, since they enter no sum
_OF_PHASES = ("Ti", "ni", "ti")
# The mean as given, the mean of all that loads the bearing, and a phase's load.
_LOAD_SYMBOLS = {
    "radial": ("Fr0,av", "Fr,av", "Fri"),
    "axial": ("Fa0,av", "Fa,av", "Fai"),
    "moment": ("M0,av", "Mx,av", "Mi"),
}
_sideways = root((loads.point_rpm * Constant(RAD_S_PER_RPM, "π/30")) ** 4 + losses.acceleration_rad_s2**2).called(
    "ap", "a point's sideways acceleration for each metre of arm", "1/s2"
)
# The sum behind Case.sideways_per_s2, as a term, so that it can be tabulated.
sideways_sum = Mean(_sideways ** Constant(BEARING_EXPONENT, "(10/3)"), loads.point_rpm * losses.time_s)


class BandSum(NamedTuple):
    """A sum over a long duty, redone from the sheet's tables."""

    step: Step  # from the tables
    deviation: str  # from the sum over every sample, which the checks use


def duty_steps(case: Case, symbols: Collection[str]) -> Iterator[Step]:
    """Those of these symbols that the checks take as given, though they follow from the duty."""
    time_s = case.profile.duration_s
    turns = case.average_speed_rpm * time_s
    if "nav" in symbols and not case.duty.summary:
        yield step("nav", "Σ(ni × ti) / Σ(ti)", "{} / {}", turns, time_s, case.average_speed_rpm)
    if "a" in symbols:
        values = case.max_speed_rpm, case.hardest_rad_s2, case.sideways_per_s2[0]
        yield step("a", "√((nmax × π/30)^4 + αhard^2)", "√(({} × π/30)^4 + {}^2)", *values)
    if not turns:
        return

    def by_turns(symbol: str, sums: str, mean: float, added: float = 0) -> Step:
        plus = f" + {number(added)}" if added else ""
        total = (mean - added) ** BEARING_EXPONENT * turns
        return step(symbol, f"({sums})^(3/10){plus}", "({} / {})^(3/10)" + plus, total, turns, mean)

    if "aav" in symbols:
        yield Step("ap", Writer().text(_sideways.children[0]).formula, "")
        yield by_turns("aav", Writer().text(sideways_sum).formula, case.sideways_per_s2[1])
    for (name, (given, total, own)), mean in zip(_LOAD_SYMBOLS.items(), case.average_loads, strict=True):
        if mean and name in case.profile.loads and total in symbols:
            added = abs(getattr(case.bearing, name)) if case.duty.joint else 0
            sums = f"Σ(ni × ti × {own}^(10/3)) / Σ(ni × ti)"
            yield by_turns(given if given in symbols else total, sums, mean, added)


def _column(values: Iterable[Any]) -> list[str]:
    return list(map(number, values))


def band_columns(bands: Bands, scope: GearScope, symbols: Collection[str]) -> Columns:
    """`scope` has the bands as its duty."""
    columns = {"n ≤": bands.top_rpm, "T ≤": bands.top_nm, "ti": scope.value(loads.phase_s)}
    columns |= {"ni": scope.value(loads.phase_rpm), "Ti": bands.profile.points.torque_nm}
    columns |= {own: bands.loads[name] for name, (*_, own) in _LOAD_SYMBOLS.items() if own in symbols and bands.loads}
    return {symbol: _column(np.ravel(values)) for symbol, values in columns.items()}


def point_columns(terms: Iterable[Leaf[Any] | Named], scope: GearScope, banded: bool) -> Columns:
    """Empty where the table of phases or bands has it all."""
    time_s = np.ravel(scope.value(losses.time_s))
    kept = time_s > 0 if banded or len(time_s) > _MOST_POINTS else np.ones(len(time_s), bool)
    columns = {}
    for term in terms:
        if term.needs & PHASE and not (banded and term.symbol in _OF_PHASES):
            values = np.ravel(scope.value(term))
            if values.dtype.kind in "fiub" and len(values) == len(kept) and not np.isnan(values).any():
                columns[term.symbol] = _column(values[kept])
    return columns if loads.point_rpm.symbol in columns else {}


def summed(formula: str, mean: Mean, tabulated: GearScope, whole: GearScope) -> BandSum:
    value, weight = (np.ravel(tabulated.value(part)) for part in mean.children)
    above, below = (value * weight).sum(), weight.sum()
    redone = above / below
    exact = float(whole.value(mean))
    line = step("", formula, "{} / {}", above, below, redone)
    if number(redone) == number(exact):
        return BandSum(line, "")
    off = f"{figure(100 * abs(redone / exact - 1), 2)} % " if exact else ""
    return BandSum(line, f"{off}{'above' if redone > exact else 'below'} the {number(exact)} of the whole duty")
