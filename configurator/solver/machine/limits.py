"""The limits that a machine's axes share: their wording, and when one is met."""

from configurator.notes.message import Amount, Message
from configurator.notes.words import counted, figure
from configurator.scenario.machine.file import Shared
from configurator.solver import amounts
from configurator.solver.selection import Selection

_AMOUNTS = {"max_mass": "mass", "max_cost": "cost"}


def stated(shared: Shared) -> list[str]:
    """The keys of the limits that are set."""
    return [key for key, value in shared if value]


def only(shared: Shared, keys: list[str]) -> Shared:
    """Without the other limits."""
    return Shared(**{key: getattr(shared, key) for key in keys})


def limit_in_words(shared: Shared, key: str) -> Message:
    return {
        "max_distinct_gears": Message(
            "at most {gears}", gears=counted(shared.max_distinct_gears or 0, "distinct gear")
        ),
        "same_vendor": Message("one vendor"),
        "same_lubricant": Message("one lubricant"),
        "max_mass": Message("at most {mass} in all", mass=Amount(shared.max_mass, "kg")),
        "max_cost": Message("a budget of {cost}", cost=figure(shared.max_cost, 6)),
    }[key]


def measured(selection: Selection, key: str) -> int | None:
    """What a limit is about: a count, or a mass or a cost in the whole numbers of `amounts`. None if unknown."""
    if key in _AMOUNTS:
        return selection.amount(_AMOUNTS[key])
    if key == "max_distinct_gears":
        return selection.distinct_gears
    if key == "same_vendor":
        return len({chosen.gear.series.vendor for chosen in selection.axes.values()})
    return len({chosen.pick.lubricant for chosen in selection.axes.values()})


def is_within(shared: Shared, key: str, value: int | None) -> bool:
    """The value is as `measured` gives it. An unknown one meets no limit."""
    limit = getattr(shared, key)
    most = amounts.of_limit(_AMOUNTS[key], limit) if key in _AMOUNTS else int(limit)
    return value is not None and value <= most


def broken_limits(shared: Shared, selection: Selection) -> list[str]:
    return [key for key in stated(shared) if not is_within(shared, key, measured(selection, key))]
