"""One part number for the axes that share a gear. A limit on distinct gears counts gears, whatever their options."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from configurator.catalogue import facts
from configurator.catalogue.grid import Pick
from configurator.notes.note import Note, warning
from configurator.notes.words import figure, listing
from configurator.procedures.motor import shaft_mm
from configurator.solver import amounts
from configurator.solver.brief import brief
from configurator.solver.machine.plan import Plan
from configurator.solver.problem import Rechecked
from configurator.solver.selection import Chosen, Selection

_OPTION_WORDS = {
    "dowel_pins": "dowel pins",
    "solid_coupling": "a solid coupling",
    "special_accuracy": "the special accuracy grade",
}


class _Part(NamedTuple):
    """A part number: an ordering code, with the options that its -SP stands for."""

    code: str
    options: tuple[str, ...]  # what the order has to ask for, in words

    def __str__(self) -> str:
        return f"{self.code} with {listing(self.options)}" if self.options else self.code


class _PartOffer(NamedTuple):
    """A part number that an axis could have in place of its own."""

    pick: Pick
    extra_cost: int  # for all copies of the axis, over its present options, in the whole numbers of `amounts`


def _part(chosen: Chosen, pick: Pick) -> _Part:
    problem = chosen.problem
    words = _OPTION_WORDS | {"special_lubricant": problem.space.lubricants[pick.lubricant].name}
    if pick.custom_bore:  # it is ordered in millimetres, so it is never converted
        words["custom_bore"] = f"a bore of {figure(problem.scope_of(pick).value(shaft_mm))} mm"
    options = tuple(words[name] for name in facts.specials(problem.space, pick))
    return _Part(brief(problem, pick, chosen.quantity).code, options)


def _split_gears(selection: Selection) -> Iterator[dict[_Part, list[str]]]:
    """For each gear that takes several part numbers, the axes of each."""
    gears: dict[int, dict[_Part, list[str]]] = {}
    for name, chosen in selection.axes.items():
        gears.setdefault(chosen.pick.gear, {}).setdefault(_part(chosen, chosen.pick), []).append(name)
    return (parts for parts in gears.values() if len(parts) > 1)


def _doubts(rechecked: Rechecked) -> int:
    return sum(bool(found.unverified) for found in rechecked.judgements.values())


def _offers(chosen: Chosen, same_lubricant: bool) -> dict[_Part, _PartOffer]:
    """The part numbers of its gear with which an axis passes, with its motor and no more checks left unverified."""
    problem = chosen.problem
    now = chosen.pick
    found = {_part(chosen, now): _PartOffer(now, 0)}
    passing = problem.passing()
    for row in problem.space.rows_of(now.gear):
        pick = problem.space.pick(row, now.motor)
        if not passing[row] or (same_lubricant and pick.lubricant != now.lubricant):
            continue
        part = _part(chosen, pick)
        if part in found:
            continue
        rechecked = problem.recheck(pick)
        if rechecked.against:
            continue
        before, after = chosen.amount("cost"), chosen.amount("cost", pick)
        if _doubts(rechecked) <= _doubts(chosen.rechecked) and (before is None) == (after is None):
            found[part] = _PartOffer(pick, ((after or 0) - (before or 0)) * chosen.copies)
    return found


def _offers_by_axis(
    plan: Plan, selection: Selection, parts: dict[_Part, list[str]]
) -> dict[str, dict[_Part, _PartOffer]]:
    names = (name for own in parts.values() for name in own)
    return {name: _offers(selection.axes[name], plan.machine.shared.same_lubricant) for name in names}


def with_options_shared(plan: Plan, selection: Selection) -> Selection:
    """Fewer part numbers, where no axis gets dearer for it. Options change no mass, so nothing carried changes."""
    picks = selection.picks
    for parts in _split_gears(selection):
        free: dict[str, dict[_Part, Pick]] = {}
        for name, offers in _offers_by_axis(plan, selection, parts).items():
            free[name] = {part: offer.pick for part, offer in offers.items() if offer.extra_cost <= 0}
        moved: dict[str, Pick] = {}
        used = 0
        while len(moved) < len(free):
            left = [name for name in free if name not in moved]
            [(part, _)] = Counter(part for name in left for part in free[name]).most_common(1)
            moved |= {name: free[name][part] for name in left if part in free[name]}
            used += 1
        if used < len(parts):
            picks |= moved
    if picks == selection.picks:
        return selection
    shared = plan.selection_of(picks, selection.proven)
    return shared if plan.passes(shared) else selection


def split_warnings(plan: Plan, selection: Selection) -> Iterator[Note]:
    """For each gear that takes several part numbers, which they are and what one for all would cost."""
    for parts in _split_gears(selection):
        by_axis = _offers_by_axis(plan, selection, parts)
        first, *others = by_axis.values()
        extra_costs = {
            part: sum(offers[part].extra_cost for offers in by_axis.values())
            for part in first
            if all(part in offers for offers in others)
        }
        remedy = "No one part number meets the checks and choices of all these axes."
        if extra_costs:
            part = min(extra_costs, key=extra_costs.__getitem__)
            prices = plan.sources.prices
            extra = figure(amounts.in_units("cost", extra_costs[part]))
            price = f"{extra} {prices.currency} to the cost" if prices else f"{extra} to the cost index"
            remedy = f"{part} passes on all these axes, and would add {price}. Choose its options on each to have it."
        gear = plan.gears[selection.axes[next(iter(by_axis))].pick.gear]
        uses = "; ".join(f"{part} for {listing(names)}" for part, names in parts.items())
        template = "{gear} counts as one gear but takes {count} part numbers: {uses}. {remedy}"
        yield warning("several_part_numbers", template, gear=gear.code, count=len(parts), uses=uses, remedy=remedy)
