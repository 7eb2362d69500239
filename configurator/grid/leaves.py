"""The leaves of an expression besides the catalogue's figures: facts of a configuration, the motor and the case."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from configurator.axis.case import Case
from configurator.constants import Floats, Mask
from configurator.gears.motors import ListedMotor
from configurator.terms.nodes import CARRIED, CASE, GEAR, MOTOR, PHASE, Leaf, Term, Test, Values

if TYPE_CHECKING:
    from configurator.grid.space import Space

Numbers = float | tuple[float, ...] | Floats | None  # many only for a `Call` that expects them, as a curve's knots


class Fact(Leaf[Values]):
    """Something about a configuration that carries no evidence. `build` gives it for the whole grid."""

    def __init__(
        self, build: Callable[["Space"], NDArray[Any]], meaning: str, symbol: str = "", unit: str = ""
    ) -> None:
        super().__init__(needs=GEAR)
        self.build, self.meaning, self.symbol, self.unit = build, meaning, symbol, unit


class NumberFact(Fact[Floats], Term):
    pass


class TestFact(Fact[Mask], Test):
    pass


class Listed(Leaf[Floats], Term):
    """A figure of the motor that is chosen from a list; missing without a list."""

    def __init__(self, of: Callable[[ListedMotor], Numbers], meaning: str, symbol: str, unit: str) -> None:
        super().__init__(needs=MOTOR)
        self.of, self.meaning, self.symbol, self.unit = of, meaning, symbol, unit


class Input(Leaf[Values]):
    """Something that the scenario says."""

    def of(self, case: Case) -> Values:
        raise NotImplementedError


class Given(Input[Floats], Term):
    def __init__(
        self,
        get: Callable[[Case], Numbers],
        meaning: str,
        symbol: str,
        unit: str = "",
        *,
        neutral: float | None = None,
        carried: bool = False,
    ) -> None:
        super().__init__(needs=CASE | CARRIED * carried)
        self.get, self.meaning, self.symbol, self.unit, self.neutral = get, meaning, symbol, unit, neutral

    def of(self, case: Case) -> Floats:
        return np.float64(np.nan if (value := self.get(case)) is None else value)  # type: ignore[return-value,arg-type]


class Opaque(Input[Floats], Term):
    """An object of the case, for a `Call` that expects it. Two cases agree in it only if it is the same object."""

    def __init__(self, get: Callable[[Case], object], meaning: str) -> None:
        super().__init__(needs=CASE)
        self.get, self.meaning = get, meaning

    def of(self, case: Case) -> Floats:
        return np.array(self.get(case), dtype=object)


class Phased(Input[Floats], Term):
    """A value for each phase."""

    def __init__(self, get: Callable[[Case], Floats], meaning: str, symbol: str, unit: str = "") -> None:
        super().__init__(needs=CASE | PHASE)
        self.get, self.meaning, self.symbol, self.unit = get, meaning, symbol, unit

    def of(self, case: Case) -> Floats:
        return self.get(case).reshape(-1, 1, 1)


class Stated(Input[Mask], Test):
    def __init__(self, get: Callable[[Case], object], meaning: str) -> None:
        super().__init__(needs=CASE)
        self.get, self.meaning = get, meaning

    def of(self, case: Case) -> Mask:
        return np.True_ if self.get(case) else np.False_  # type: ignore[return-value]
