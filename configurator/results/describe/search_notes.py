"""Warnings about a search and its sources, and the lines to put on an order."""

from collections.abc import Callable, Iterator

import numpy as np

from configurator.catalogue import facts
from configurator.catalogue.gears import Gear
from configurator.catalogue.knowledge import Lubricant
from configurator.catalogue.prices import PriceList
from configurator.notes.note import texts_of
from configurator.notes.words import counted, listing
from configurator.notes.words import figure as n
from configurator.results.describe.duty_cautions import duty_cautions
from configurator.solver.problem import Problem
from configurator.solver.ranking import FROM_FIGURES, objective_value
from configurator.solver.tables import Picks

ONLY_AN_INDEX = "There is no price list, so cost is a relative index: an estimate from size, form and special options."


def scenario_warnings(problem: Problem) -> list[str]:
    """What holds whichever gear is chosen."""
    c, space, scenario = problem.case, problem.space, problem.scenario
    found = [*texts_of(c.profile.notes, "warning"), *duty_cautions(problem)]
    found += space.motor_list.notes if space.motor_list else []
    if space.prices:
        found += _price_warnings(problem, space.prices)
    elif "cost" in scenario.objective:
        found.append(ONLY_AN_INDEX)
    if space.catalogue.user_files or scenario.choose.series:
        found += _unrated(problem)
    return found


def _price_warnings(problem: Problem, prices: PriceList) -> Iterator[str]:
    c, space, ranked_by_cost = problem.case, problem.space, "cost" in problem.scenario.objective
    yield from prices.notes
    if space.motor_list and not any(motor.price for motor in space.motors):
        yield f"{space.motor_list.name} has no prices, so the cost is that of the gear alone."
    if not (ranked_by_cost or c.require.max_cost):
        return
    if not problem.gear and (
        unpriced := len(space.gears) - space.gear_count(~np.isnan(space.of_rows(facts.gear_cost())))
    ):
        fate = "left out" if ranked_by_cost or problem.scenario.evidence != "any" else "not verified"
        verb = "was" if unpriced == 1 else "were"
        yield f"{counted(unpriced, 'gear')} without a price in {prices.name} {verb} {fate}."
        if bulk := {gear for (gear, _), breaks in prices.offers.items() if breaks and min(breaks) > 1}:
            yield (
                f"The prices of {counted(len(bulk), 'gear')} start above a quantity of 1, which one axis does not"
                " reach. Add a price for 1, or use a machine with a count."
            )
    unpriced_motors = [motor.name for motor in space.motors if not motor.price]
    if 0 < len(unpriced_motors) < len(space.motors):
        yield f"Motors without a price cannot be costed: {listing(unpriced_motors[:10])}."


def ranking_warnings(problem: Problem) -> Iterator[str]:
    """Gears that fit but could not be ranked, any of which might beat the answer."""
    for name in problem.scenario.objective:
        if name in FROM_FIGURES:
            fits = np.flatnonzero(problem.passing())
            unknown = problem.space.gear_count(fits[np.isnan(objective_value(problem, name, Picks(fits, 0 * fits)))])
            lack = "published" if problem.scenario.evidence == "published" else "known"
            if unknown and unknown == problem.space.gear_count(fits):
                yield f"No gear that fits has a {lack} {name}, so the answer is not ranked by it. Ask the vendor."
            elif unknown:
                yield (
                    f"Ranked last for want of a {lack} {name}: {counted(unknown, 'gear')} that would fit and might be"
                    " better. Ask the vendor for it."
                )


def _unrated(problem: Problem) -> Iterator[str]:
    catalogue = problem.space.catalogue
    asked = {name.upper() for name in problem.scenario.choose.series or ()} & catalogue.series.keys()
    for name in sorted(
        asked - catalogue.cached("rated series", lambda: {gear.series.name for gear in catalogue.rated})
    ):
        yield (
            f"{name} has no torque ratings or masses in the catalogue, so it cannot be selected. Add them with"
            " --catalog."
        )
    if catalogue.user_files:
        own = catalogue.cached(
            "unrated", lambda: [g for g in catalogue.gears if not g.rated and any(f.user for f in g.figures.values())]
        )
        if own:
            yield (
                f"Left out for want of a mass or a torque rating: {counted(len(own), 'gear')} of yours, such as"
                f" {own[0].code}."
            )


def order_notes(gear: Gear, specials: list[str], lubricant: Lubricant, bore_mm: float | None) -> list[str]:
    bearing_too = ""
    if lubricant.special and gear.get("form") == "unit":
        own = gear.get("bearing_lubricant") or "its own grease"
        bearing_too = f" Grease the output bearing with {lubricant.name} too, in place of {own}."
    lines: dict[str, Callable[[], str]] = {
        "dowel_pins": lambda: (
            f"Ream {n(gear.get('pin_count'))} dowel pin holes of {n(gear.get('pin_diameter_mm'))} mm on a"
            f" {n(gear.get('pin_circle_mm'))} mm circle in the flexspline."
        ),
        "solid_coupling": lambda: (
            "Solid wave generator, without the Oldham coupling. The tighter assembly tolerances apply."
        ),
        "custom_bore": lambda: (
            f"Bore of {n(bore_mm)} mm in place of the standard {n(gear.get('bore_mm'))} mm."
            + (
                f" Bore and keyway together may span {n(gear.get('max_solid_bore_mm'))} mm at most."
                if "solid_coupling" in specials
                else ""
            )
        ),
        "special_accuracy": lambda: f"Special accuracy grade, {n(gear.get('special_accuracy_arcmin'))} arcmin.",
        "special_lubricant": lambda: f"Fill with {lubricant.name} in place of {gear.lubricant}.{bearing_too}",
    }
    return [lines[name]() for name in specials]
