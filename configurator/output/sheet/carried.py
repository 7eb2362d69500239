"""What an axis of a machine carries, term by term."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from configurator.constants import GRAVITY_M_S2
from configurator.output.sheet.steps import Step, number, step
from configurator.results.machine import AxisSolution
from configurator.scenario.axis.case import Case
from configurator.scenario.machine.file import Axis


class CarriedTerms(NamedTuple):
    drives: list[str]  # each with its m and r
    steps: list[Step]


def _drive(name: str, drive: AxisSolution, radii_mm: list[float]) -> str:
    parts = f"{number(drive.mass_kg)} (gear) + {number(drive.motor.mass_kg)} (motor) = " if drive.motor else ""
    radii = ", ".join(number(radius / 1000) for radius in dict.fromkeys(radii_mm))
    return f"{name}: m = {parts}{number(drive.total_mass_kg)}" + f" at r = {radii}" * bool(radii_mm)


def stop_lines(case: Case) -> list[str]:
    """The most that each stop of a robot puts on this joint, from which the checks take the largest."""
    lines = []
    for load in case.carried.stop_loads:
        radial_n, axial_n, moment_nm = map(number, load.forces)
        forces = f"{radial_n} N radial, {axial_n} N axial and {moment_nm} Nm tilting"
        if load.torque_nm is None:
            lines.append(f"In its own stop: {forces}.")
        else:
            lines.append(f"In the stop of {load.joint}: {number(load.torque_nm)} Nm of torque, {forces}.")
    return lines


def carried_terms(axis: Axis, case: Case, own: AxisSolution, drives: Mapping[str, AxisSolution]) -> CarriedTerms | None:
    """A robot's drives have no fixed distance: what they add comes from its dynamics."""
    if not own.carried:
        return None

    def summed(formula: str, term: str, total: float) -> Step:
        terms = (
            f"{count} × " * (count > 1) + term.format(m=number(drives[name].total_mass_kg), r=number(radius / 1000))
            for name, radii_mm in axis.radii_mm.items()
            for radius, count in Counter(radii_mm).items()
        )
        return step(formula, " + ".join(terms), total)

    added, stop_rad_s2 = case.carried, case.stop_deceleration_rad_s2
    steps = [summed("mc = Σ(m)", "{m}", own.carried.mass_kg)]
    if not axis.loads:
        steps.append(summed("mrc = Σ(m × r)", "{m} × {r}", added.lever_kgm))
        steps.append(summed("Jc = Σ(m × r^2)", "{m} × {r}^2", added.inertia_kgm2))
        lifts = added.gravity == "torque"
        formula, weight = " + g × mrc" * lifts, f" + {number(GRAVITY_M_S2)} × {number(added.lever_kgm)}" * lifts
        torques = [("Tc", "αmax", case.peak_acceleration_rad_s2, added.torque_nm)]
        if case.stop:
            braking = ("αstop", stop_rad_s2) if stop_rad_s2 else ("αmax", case.peak_acceleration_rad_s2)
            torques.append(("Tc,stop", *braking, added.stop_torque_nm))
        for symbol, rate, rad_s2, torque_nm in torques:
            working = "{} × {}" + weight
            steps.append(step(f"{symbol} = {rate} × Jc{formula}", working, rad_s2, added.inertia_kgm2, torque_nm))
    elif case.stop:
        values = stop_rad_s2, added.inertia_kgm2, own.carried.torque_nm, added.stop_torque_nm
        steps.append(step("Tc,stop = αstop × Jc + max(ΔTmax, 0)", "{} × {} + max({}, 0)", *values))
    listed = [_drive(name, drives[name], [] if axis.loads else radii) for name, radii in axis.radii_mm.items()]
    return CarriedTerms(listed, steps)
