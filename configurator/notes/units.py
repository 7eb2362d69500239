"""Showing SI results in the units that the user asked for."""

from typing import Any

from configurator.notes.words import figure

_POUND_KG, _INCH_M = 0.45359237, 0.0254
_POUND_FORCE_N = _POUND_KG * 9.80665
# unit: (imperial unit, factor, offset)
IMPERIAL = {
    "Nm/rad": ("in-lb/rad", 1 / (_POUND_FORCE_N * _INCH_M), 0),
    "Nm": ("in-lb", 1 / (_POUND_FORCE_N * _INCH_M), 0),
    "kgm2": ("lb-in2", 1 / (_POUND_KG * _INCH_M**2), 0),
    "kg": ("lb", 1 / _POUND_KG, 0),
    "mm": ("in", 1 / 25.4, 0),
    "N": ("lbf", 1 / _POUND_FORCE_N, 0),
    "g": ("oz", 0.016 / _POUND_KG, 0),
    "°C": ("°F", 1.8, 32),
}


class Units:
    """The system of units in which results are shown: SI, or imperial for the units that have a counterpart."""

    def __init__(self, system: str = "si") -> None:
        self.table = IMPERIAL if system == "imperial" else {}

    def unit(self, unit: str) -> str:
        return self.table[unit][0] if unit in self.table else unit

    def value(self, value: Any, unit: str) -> Any:
        _, factor, offset = self.table.get(unit, (unit, 1, 0))
        return None if value is None else value * factor + offset

    def number(self, value: float | None, unit: str, blank: str = "-", digits: int = 4) -> str:
        return blank if value is None else figure(self.value(value, unit), digits)

    def amount(self, value: float | None, unit: str, blank: str = "not printed") -> str:
        return blank if value is None else f"{self.number(value, unit)} {self.unit(unit)}".strip()
