"""The leaves of an expression that come from the scenario."""

from collections.abc import Callable

import numpy as np

from configurator.catalogue.grid import Numbers
from configurator.constants import Floats, Mask
from configurator.formulas.nodes import CARRIED, CASE, PHASE, Leaf, Term, Test, Values
from configurator.scenario.axis.case import Case


class Input(Leaf[Values]):
    """Something that the scenario says."""

    def of(self, case: Case) -> Values:
        raise NotImplementedError


class Given(Input[Floats], Term):
    """A number from the scenario; missing where it gives none. With `carried`, other axes' gears add to it."""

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
        super().__init__(needs=CASE | CARRIED if carried else CASE)
        self.get, self.meaning, self.symbol, self.unit, self.neutral = get, meaning, symbol, unit, neutral

    def of(self, case: Case) -> Floats:
        value = self.get(case)
        return np.float64(np.nan if value is None else value)  # type: ignore[return-value,arg-type]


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
    """Whether the scenario says something."""

    def __init__(self, get: Callable[[Case], object], meaning: str) -> None:
        super().__init__(needs=CASE)
        self.get, self.meaning = get, meaning

    def of(self, case: Case) -> Mask:
        return np.True_ if self.get(case) else np.False_  # type: ignore[return-value]
