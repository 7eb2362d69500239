"""The numbers behind the page's plots, in the user's units, and the library that draws them."""

import importlib.util
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Literal

import numpy as np
from fastapi import APIRouter
from fastapi.responses import FileResponse
from pydantic import BaseModel

from configurator.catalogue.codes import read_code
from configurator.catalogue.gears import Gear
from configurator.notes.errors import missing_extra
from configurator.notes.units import Units
from configurator.questions.check import check_gear
from configurator.questions.solve import solve_problem
from configurator.results.axis import DutySummary, Solution, finite
from configurator.results.describe.curves import loaded_trace, torsion_curve
from configurator.results.describe.gear_limits import gear_limits
from configurator.results.describe.motor_limits import MotorLimits, motor_limits
from configurator.scenario.axis.profile import Trace
from configurator.solver.cpsat.clock import Clock
from configurator.solver.problem import Problem
from configurator.solver.sources import Sources
from configurator.web import requests
from configurator.web.page_wording import WordedRoute
from configurator.web.requests import Store

router = APIRouter(prefix="/page", include_in_schema=False, route_class=WordedRoute)
Look = Literal["peak", "continuous", "bound", "points", "mean", "line", "second line"]


class Curve(BaseModel):
    name: str
    look: Look
    x: list[float | None]
    y: list[float | None]


class Chart(BaseModel):
    name: str
    title: str
    x_title: str
    y_title: str
    second_y_title: str | None = None
    curves: list[Curve]


class ChartsJob(requests.AxisJob):
    code: str | None = None  # the best gear if left out


def _curve(name: str, look: Look, x: Any, y: Any) -> Curve:
    return Curve(name=name, look=look, x=list(map(finite, np.ravel(x))), y=list(map(finite, np.ravel(y))))


def duty_chart(trace: Trace, units: Units) -> Chart:
    return Chart(
        name="duty",
        title="Duty over time, with its factors",
        x_title="Time, s",
        y_title=f"Torque, {units.unit('Nm')}",
        second_y_title="Speed, rpm",
        curves=[
            _curve("torque", "line", trace.time_s, units.value(trace.torque_nm, "Nm")),
            _curve("speed", "second line", trace.time_s, trace.speed_rpm),
        ],
    )


def _gear_chart(trace: Trace, duty: DutySummary, gear: Gear, solution: Solution, units: Units) -> Chart:
    curves = []
    for name, right, limit_nm in gear_limits(gear, solution):
        top = units.value(limit_nm, "Nm")
        curves.append(
            _curve(f"{name} limit", "peak" if name == "peak" else "continuous", [0, right, right], [top, top, 0])
        )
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
    torques = units.value(np.array(torques_nm), "Nm")
    return Chart(
        name="torsion",
        title="Twist under torque",
        x_title=f"Torque, {units.unit('Nm')}",
        y_title="Twist, arcmin",
        curves=[
            _curve("gear", "line", torques[:-1], angles_arcmin[:-1]),
            _curve("at the duty's peak", "mean", torques[-1], angles_arcmin[-1]),
        ],
    )


def charts_of(problem: Problem, duty: DutySummary, solution: Solution | None, units: Units) -> Iterator[Chart]:
    trace = loaded_trace(problem)
    if solution:
        gear = read_code(solution.code, problem.sources.catalogue).gear
        yield _gear_chart(trace, duty, gear, solution, units)
        if limits := motor_limits(problem, gear, solution):
            yield _motor_chart(limits, units)
    if duty.duration_s is not None:
        yield duty_chart(trace, units)
    if solution and (curve := torsion_curve(problem, gear)):
        yield _torsion_chart(*curve, units)


@router.post("/charts")
def charts(job: ChartsJob, uploads: Store) -> list[Chart]:
    scenario, units = job.loaded(uploads), Units(job.units or "si")
    problem = Problem(scenario, sources := Sources.load(**job.sources(uploads)))
    if job.code:
        checked = check_gear(read_code(job.code, sources.catalogue), scenario, sources)
        return list(charts_of(problem, checked.duty, checked.configuration, units))
    result = solve_problem(problem, 1, Clock(job.limit_s), explain=False)
    return list(charts_of(problem, result.duty, next(iter(result.solutions), None), units))


@router.get("/plotly.js")
def plotly_script() -> FileResponse:
    """From the installed wheel, so that the page works offline. Plotly's Python is never imported."""
    package = importlib.util.find_spec("plotly")
    if package is None or package.origin is None:
        raise missing_extra("Drawing the page's plots", "ui")
    return FileResponse(Path(package.origin).parent / "package_data" / "plotly.min.js", media_type="text/javascript")
