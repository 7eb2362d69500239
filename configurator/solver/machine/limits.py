"""The limits that a machine's axes share: their wording, and when one is met."""

from configurator.notes.words import counted
from configurator.notes.words import figure as n
from configurator.scenario.machine.file import Shared
from configurator.solver import amounts

_AMOUNTS = {"max_mass": "mass", "max_cost": "cost"}


def said(shared: Shared, key: str) -> str:
    return {
        "max_distinct_gears": f"at most {counted(shared.max_distinct_gears or 0, 'distinct gear')}",
        "same_vendor": "one vendor",
        "same_lubricant": "one lubricant",
        "max_mass": f"at most {n(shared.max_mass)} kg in all",
        "max_cost": f"a budget of {n(shared.max_cost, 6)}",
    }[key]


def is_within(shared: Shared, key: str, value: int | None) -> bool:
    """The value is a count, or a mass or cost in the whole numbers of `amounts`. An unknown one meets no limit."""
    limit = getattr(shared, key)
    if not limit:
        return True
    most = amounts.of_limit(_AMOUNTS[key], limit) if key in _AMOUNTS else int(limit)
    return value is not None and value <= most


def stated(shared: Shared) -> list[str]:
    """The keys of the limits that are set."""
    return [key for key, value in shared if value]
