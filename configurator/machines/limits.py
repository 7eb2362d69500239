"""The limits that a machine's axes share: their wording, and when one is met."""

from configurator.constants import TOLERANCE
from configurator.machines.file import Shared
from configurator.words import counted
from configurator.words import figure as n


def said(shared: Shared, key: str) -> str:
    return {
        "max_distinct_gears": f"at most {counted(shared.max_distinct_gears or 0, 'distinct gear')}",
        "same_vendor": "one vendor",
        "same_lubricant": "one lubricant",
        "max_mass": f"at most {n(shared.max_mass)} kg in all",
        "max_cost": f"a budget of {n(shared.max_cost, 6)}",
    }[key]


def is_within(value: float | None, limit: float | None) -> bool:
    """A value that is not known meets no limit."""
    return not limit or (value is not None and value <= limit * TOLERANCE)


def stated(shared: Shared) -> list[str]:
    """The keys of the limits that are set."""
    return [key for key, value in shared if value]
