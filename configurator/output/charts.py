"""The charts of an answer as numbers, in the user's units. Both the sheet and the page draw these."""

from collections.abc import Iterator
from typing import Any, Literal

import numpy as np

from configurator.catalogue.codes import read_code
from configurator.catalogue.gears import Gear
from configurator.notes.units import Units
from configurator.notes.words import figure
from configurator.results.axis import DutySummary, ResultModel, Solution, finite
from configurator.results.describe.curves import loaded_trace, torsion_curve
from configurator.results.describe.gear_limits import gear_limits
from configurator.results.describe.motor_limits import MotorLimits, motor_limits
from configurator.scenario.axis.profile import Trace
from configurator.solver.problem import Problem

Look = Literal["peak", "continuous", "bound", "points", "mean", "line", "second line"]


class Curve(ResultModel):
    """A line, a limit or some points of a chart. Whoever draws it picks a style for its `look`."""

    name: str
    look: Look
    x: list[float | None]
    y: list[float | None]
    average: float | None = None  # of a line over time, as the rules take it


class Chart(ResultModel):
    """Curves over one horizontal axis. A "second line" has a vertical axis of its own."""

    name: str
    title: str
    x_title: str
    y_title: str
    second_y_title: str | None = None
    curves: list[Curve]


def charts_of(problem: Problem, duty: DutySummary, solution: Solution | None, units: Units) -> Iterator[Chart]:
    """Without a solution, only the duty is drawn."""
    trace = loaded_trace(problem)
    torsion = None
    if solution:
        gear = read_code(solution.code, problem.sources.catalogue).gear
        yield _gear_chart(trace, duty, gear, solution, units)
        limits = motor_limits(problem, gear, solution)
        if limits:
            yield _motor_chart(limits, units)
        torsion = torsion_curve(problem, gear)
    if duty.duration_s is not None:
        yield duty_chart(trace, units, duty)
    if torsion:
        yield _torsion_chart(*torsion, units)


def _curve(name: str, look: Look, x: Any, y: Any) -> Curve:
    return Curve(name=name, look=look, x=list(map(finite, np.ravel(x))), y=list(map(finite, np.ravel(y))))


def duty_chart(trace: Trace, units: Units, duty: DutySummary | None = None) -> Chart:
    torque = _curve("torque", "line", trace.time_s, units.value(trace.torque_nm, "Nm"))
    speed = _curve("speed", "second line", trace.time_s, trace.speed_rpm)
    if duty:
        torque.average = units.value(duty.average_torque_nm, "Nm")
        speed.average = duty.average_speed_rpm
    return Chart(
        name="duty",
        title="Duty over time, with its factors",
        x_title="Time, s",
        y_title=f"Torque, {units.unit('Nm')}",
        second_y_title="Speed, rpm",
        curves=[torque, speed],
    )


def _gear_chart(trace: Trace, duty: DutySummary, gear: Gear, solution: Solution, units: Units) -> Chart:
    curves = []
    for name, limit_rpm, limit_nm in gear_limits(gear, solution):
        top = units.value(limit_nm, "Nm")
        look: Look = "peak" if name == "peak" else "continuous"
        curves.append(_curve(f"{name} limit", look, [0, limit_rpm, limit_rpm], [top, top, 0]))
    speed_rpm, torque_nm = np.unique(np.abs([trace.speed_rpm, trace.torque_nm]), axis=1)
    curves.append(_curve("duty", "points", speed_rpm, units.value(torque_nm, "Nm")))
    curves.append(_curve("average", "mean", duty.average_speed_rpm, units.value(duty.average_torque_nm, "Nm")))
    return Chart(
        name="gear",
        title="The duty and the gear's limits",
        x_title="Output speed, rpm",
        y_title=f"Torque, {units.unit('Nm')}",
        curves=curves,
    )


def _motor_chart(limits: MotorLimits, units: Units) -> Chart:
    bounds: tuple[tuple[Look, Any], ...] = (("peak", limits.peak_nm), ("continuous", limits.lasting_nm))
    curves = [
        _curve(f"{look} limit", look, limits.speed_rpm, units.value(torque_nm, "Nm"))
        for look, torque_nm in bounds
        if np.isfinite(torque_nm).any()
    ]
    if np.isfinite(limits.top_rpm):
        highest_nm = np.nanmax([*limits.peak_nm, *limits.lasting_nm, *limits.duty_nm])
        curves.append(_curve("top speed", "bound", [limits.top_rpm] * 2, [0, units.value(highest_nm, "Nm")]))
    curves.append(_curve("duty", "points", limits.duty_rpm, units.value(limits.duty_nm, "Nm")))
    curves.append(_curve("RMS", "mean", limits.rms_rpm, units.value(limits.rms_nm, "Nm")))
    return Chart(
        name="motor",
        title="The duty and the motor's limits",
        x_title="Motor speed, rpm",
        y_title=f"Motor torque, {units.unit('Nm')}",
        curves=curves,
    )


def _torsion_chart(torques_nm: list[float], angles_arcmin: list[float], units: Units) -> Chart:
    """The last point is that of the duty's peak."""
    torques = units.value(np.array(torques_nm), "Nm")
    at_peak = f"{figure(angles_arcmin[-1], 3)} arcmin at the duty's peak"
    return Chart(
        name="torsion",
        title="Twist under torque",
        x_title=f"Torque, {units.unit('Nm')}",
        y_title="Twist, arcmin",
        curves=[
            _curve("up to the repeated peak torque", "line", torques[:-1], angles_arcmin[:-1]),
            _curve(at_peak, "mean", torques[-1], angles_arcmin[-1]),
        ],
    )
