"""Warnings that need arithmetic, and the lines to put on an order."""

import math
from collections.abc import Callable, Iterator

import numpy as np

from configurator.gears.knowledge import Lubricant
from configurator.gears.prices import PriceList
from configurator.results.models import Check
from configurator.sizing.drive import accelerations_rad_s2
from configurator.sizing.problem import Problem
from configurator.sizing.ranking import FROM_FIGURES, objective_value
from configurator.sizing.rule import TOLERANCE
from configurator.sizing.space import gear_count
from configurator.sizing.view import OneView
from configurator.words import counted, listing, uncapitalised
from configurator.words import figure as n

_NEAR_RESONANCE = 0.1
_LEAST_SHARE_OF_A_LOG = 0.05  # a log passes through every speed; only lingering matters
_STIFFNESS_POWER = {"stiffness": 1, "torsion": 1, "tilt": 1, "resonance": 0.5}
ONLY_AN_INDEX = "There is no price list, so cost is a relative index: an estimate from size, form and special options."


def scenario_warnings(problem: Problem) -> list[str]:
    """What holds whichever gear is chosen."""
    c, space, scenario = problem.case, problem.space, problem.scenario
    found = list(c.profile.notes)
    if not c.average_speed_rpm:
        found.append(
            "The duty never moves, so no life is used up. Its holding torque is held to the average torque limit, "
            "which is this program's own cautious reading."
        )
    if scenario.duty.max_speed and abs(scenario.duty.max_speed) * TOLERANCE < c.profile.max_speed_rpm:
        found.append(f"duty.max_speed is below the duty's own {n(c.profile.max_speed_rpm)} rpm, which is used.")
    unused = [f"require.{name}" for name in ("tilt", "bearing_life") if getattr(c.require, name) is not None]
    if unused and c.loads is None:
        cause = "bearing.external is true" if c.bearing.external else "no bearing load is given"
        found.append(f"{listing(unused)} had nothing to check, since {cause}.")
    if c.motor.rated_torque or c.motor.peak_torque or space.motors:
        if not accelerations_rad_s2(c).any():
            found.append(
                "No acceleration is known, so the motor torque leaves out the inertia of gear and rotor. Give"
                " duty.acceleration."
            )
        elif not (c.motor.rotor_inertia or (space.motors and all(motor.rotor_inertia for motor in space.motors))):
            found.append("Where a rotor's inertia is not given, the motor torque leaves it out.")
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
    if not problem.gear and (unpriced := len(space.gears) - gear_count(~np.isnan(space.gear_cost()))):
        fate = "left out" if ranked_by_cost or c.evidence != "any" else "not verified"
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
            fits = problem.passing()
            unknown = gear_count(fits & np.isnan(objective_value(problem, name)))
            lack = "published" if problem.scenario.evidence == "published" else "known"
            if unknown and unknown == gear_count(fits):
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


def gear_warnings(
    problem: Problem, g: OneView, lubricant: Lubricant, checks: list[Check], figures: dict[str, float | None]
) -> Iterator[str]:
    c, gear = problem.case, g.gear
    if resonance_rpm := figures.get("resonance_speed_rpm"):
        speeds_rpm, shares = c.profile.speeds
        input_rpm = speeds_rpm * c.speed_factor * (figures["reduction"] or 0)
        near = np.abs(input_rpm - resonance_rpm) <= _NEAR_RESONANCE * resonance_rpm
        if shares[near].sum() > (_LEAST_SHARE_OF_A_LOG if c.profile.pooled else 0):
            longest_rpm = input_rpm[near][shares[near].argmax()]
            yield (
                f"The input runs at {n(longest_rpm)} rpm, within 10 % of the resonance speed of"
                f" {n(resonance_rpm)} rpm. Pass through it quickly, or change the ratio."
            )
    if lower := gear.get("stiffness_lower_fraction"):
        powers = ((check, _STIFFNESS_POWER.get(check.rule)) for check in checks if check.status == "pass")
        if weak := [
            check.rule
            for check, power in powers
            if power and (check.utilisation or 0) / math.pow(lower, power) > TOLERANCE
        ]:
            yield (
                f"The {listing(weak)} check would fail at {gear.series.vendor}'s lower limit of {n(100 * lower)} % of"
                " the printed stiffness."
            )
    if lubricant.ambient_c is None and lubricant.lubricant_c[1] is not None:
        yield (
            f"Only a lubricant temperature range is printed for {lubricant.name}. Allow for self-heating: the gear runs"
            " warmer than the ambient."
        )
    for check in checks:
        if check.status == "unverified":
            cause = (
                f"the catalogue lacks the {listing(check.missing)}" if check.missing else "it rests on an assumption"
            )
            yield f"Not verified: {uncapitalised(check.title)}, since {cause}. Ask the vendor."


def order_notes(g: OneView, specials: list[str], lubricant: Lubricant, bore_mm: float | None) -> list[str]:
    gear = g.gear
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
        "special_lubricant": lambda: f"Fill with {lubricant.name} in place of {gear.lubricant}.",
    }
    return [lines[name]() for name in specials]
