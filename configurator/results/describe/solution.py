"""A configuration, rechecked and described in full."""

import numpy as np

from configurator.catalogue.codes import with_suffix
from configurator.catalogue.gears import Gear
from configurator.notes.words import listing, uncapitalised
from configurator.procedures import loads
from configurator.procedures.motor import shaft_mm
from configurator.procedures.rule_file import shipped
from configurator.results.axis import ChosenMotor, DutySummary, SizeDown, Solution, finite
from configurator.results.describe import details
from configurator.results.describe import search_notes as notes
from configurator.results.describe.checks import findings
from configurator.results.describe.duty_cautions import doubts
from configurator.results.describe.gear_cautions import Cautions
from configurator.solver.brief import brief_with_quote
from configurator.solver.closest import rules_against
from configurator.solver.problem import Problem, Rechecked


def duty_summary(problem: Problem) -> DutySummary:
    c = problem.case
    return DutySummary(
        average_torque_nm=problem.value(loads.cubic_mean_torque_nm),
        peak_torque_nm=problem.value(loads.peak_torque_nm),
        average_speed_rpm=c.average_speed_rpm,
        max_speed_rpm=c.max_speed_rpm,
        duration_s=None if c.duty.summary else c.profile.duration_s,
        stop_torque_nm=finite(problem.value(loads.stop_torque_nm)),
        load_inertia_kgm2=problem.value(loads.inertia_kgm2) or None,
    )


def _size_down(problem: Problem, gear: Gear) -> tuple[list[str], SizeDown | None]:
    if (smaller := problem.space.catalogue.next_size_down(gear)) is None:
        return [], None
    if problem.gear:
        profile = problem.case.profile
        problem = Problem(problem.scenario, problem.sources, gear=smaller, carried=problem.carried, profile=profile)
    verdicts, fails = rules_against(problem, problem.space.places[smaller])
    titles = listing(dict.fromkeys(uncapitalised(verdict.rule.title) for verdict in verdicts))
    text = f"fails {titles}" if fails else f"cannot be verified for {titles}" if titles else "passes too"
    return list(dict.fromkeys(verdict.rule.id for verdict in verdicts)), SizeDown(code=smaller.code, text=text)


@np.errstate(all="ignore")
def solution(problem: Problem, rechecked: Rechecked, shared_warnings: list[str], quantity: int = 1) -> Solution:
    space, c, g = problem.space, problem.case, rechecked.scope
    gear, lubricant, motor, pick = g.gear, g.lubricant, g.motor, g.pick
    short, specials, quote = brief_with_quote(problem, pick, quantity)
    checks, assumptions, user_figures = findings(problem, rechecked)
    graded = [check for check in checks if check.graded and check.status != "unverified"]
    binding = max((c for c in graded if c.utilisation is not None), key=lambda c: c.utilisation or 0, default=None)
    figures, drive = details.figures(g, c), details.drive(g, c)
    cautions = Cautions(g, c, lubricant, checks, drive, figures)
    sized_by, size_down = _size_down(problem, gear)
    heated_c = [check.value for check in checks if check.key == "environment.thermal_resistance" and check.value]
    hottest_c = max(*c.environment.ambient, *(c.environment.lubricant_temperature or ()), *heated_c)
    warnings = [
        *shared_warnings,
        *shipped("warnings.yaml", space.catalogue).warnings_for(g),
        *problem.sources.company.warnings_for(g),
        *cautions.warnings(),
    ]
    if quote and quote.unpriced_options:
        warnings.append(
            f"The price list has no surcharge for {listing(quote.unpriced_options)}, so the cost leaves that out."
        )
    bore_mm = finite(g.value(shaft_mm)) if pick.custom_bore else gear.get("bore_mm")
    grease_g = details.grease_g(gear, lubricant, problem.scenario.mounting.orientation)
    life_h = next((check.value for check in checks if check.rule == "life"), None)
    l50_factor = gear.get("l50_factor")
    if life_h and c.require.life_l50:
        life_h /= l50_factor
    return Solution(
        code=short.code,
        series=gear.series.name,
        size=gear.size,
        ratio=gear.ratio,
        version=gear.version,
        vendor=gear.series.vendor,
        form=gear.get("form"),
        mass_kg=gear.get("mass_kg"),
        total_mass_kg=short.mass_kg,
        cost=short.cost,
        currency=space.prices.currency if space.prices and short.cost is not None else None,
        cost_index=short.cost_index,
        lead_time=quote.lead_time if quote else None,
        stock_code=with_suffix(gear, "BZ") if gear.stock and not specials else None,
        lubricant=lubricant.name,
        lubricant_mass_g=grease_g,
        dowel_pins=bool(pick.dowel_pins),
        coupling="solid" if pick.solid_coupling else "oldham",
        accuracy_grade="special" if pick.special_accuracy else "standard",
        bore_mm=bore_mm,
        special=bool(specials),
        motor=motor and ChosenMotor(name=motor.name, mass_kg=motor.mass, price=motor.price, shaft_mm=motor.shaft),
        life_h=life_h,
        life_l50_h=life_h * l50_factor if life_h and l50_factor else None,
        stiffness_nm_rad=gear.get("k1_nm_rad"),
        diameter_mm=gear.get("diameter_mm"),
        length_mm=gear.get("length_mm"),
        input_inertia_kgm2=gear.get("input_inertia_kgm2"),
        binding_rule=binding and binding.rule,
        margin=binding and 1 - (binding.utilisation or 0),
        sized_by=sized_by,
        next_size_down=size_down,
        reservations=[*(doubt.reservation for doubt in doubts(problem)), *cautions.reservations()],
        order_notes=notes.order_notes(gear, specials, lubricant, bore_mm),
        warnings=warnings,
        assumptions=assumptions,
        user_figures=user_figures,
        checks=checks,
        lubrication=details.lubrication(g, c, lubricant, grease_g, hottest_c),
        bolts=details.bolts(gear),
        pins=details.pins(gear) if pick.dowel_pins else None,
        drive=drive,
        figures=figures,
        mounting=details.mounting(gear, bool(pick.solid_coupling), bool(pick.custom_bore)),
    )
