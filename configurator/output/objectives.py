"""The units in which the objectives of a front are shown."""

from configurator.notes.units import Units

# Cost is in the price list's currency, or an index.
OBJECTIVE_UNITS = {
    "mass": "kg",
    "life": "h",
    "stiffness": "Nm/rad",
    "diameter": "mm",
    "length": "mm",
    "inertia": "kgm2",
    "margin": "%",
}


def shown_value(objective: str, value: float, units: Units) -> float:
    if objective == "margin":
        return 100 * value
    return float(units.value(value, OBJECTIVE_UNITS.get(objective, "")))
