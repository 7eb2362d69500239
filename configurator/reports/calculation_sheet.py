"""The calculation sheet: one self-contained HTML file for a reviewer to redo with a calculator."""

import datetime
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple

import jinja2
from pydantic import BaseModel

from configurator import __version__
from configurator.axis.phases import phase_rows
from configurator.axis.scenario import Scenario
from configurator.cpsat.clock import Clock
from configurator.files.documents import document_text
from configurator.files.source import template
from configurator.files.validation import unit_of
from configurator.gears.codes import read_code
from configurator.gears.loading import shipped_fingerprint
from configurator.machines.file import Machine
from configurator.machines.plan import Plan
from configurator.machines.solve import solve_plan
from configurator.reports.gallery import gallery
from configurator.results.axis import DutySummary, Solution
from configurator.rules import bearing
from configurator.search.check import check_gear
from configurator.search.solve import solve_problem
from configurator.sizing.problem import Problem
from configurator.sizing.sources import Sources
from configurator.views import summary
from configurator.views.explorations import word
from configurator.views.units import Units
from configurator.words import figure, listing

_PHASES_SHOWN = 40
_PHASE_COLUMNS = {
    "torque": "Nm",
    "speed": "rpm",
    "time": "s",
    "radial": "N",
    "axial": "N",
    "moment": "Nm",
    "acceleration": "rad/s2",
}
_ALWAYS_STATED = ("environment.ambient", "mounting.orientation", "mounting.output", "duty.service_factor", "evidence")


class Sheet(NamedTuple):
    status: str
    html: str


@cache
def _page() -> jinja2.Template:
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    return environment.from_string(template("sheet.html"), {"summary": summary, "figure": figure, "listing": listing})


def _stated(section: BaseModel, prefix: str, always: tuple[str, ...]) -> Iterator[tuple[str, Any]]:
    for name, value in section:
        key = prefix + name
        if isinstance(value, BaseModel):
            yield from _stated(value, f"{key}.", always)
        elif value is not None and (name in section.model_fields_set or key in always):
            yield key, value


def _inputs(problem: Problem, units: Units) -> summary.Lines:
    """What the scenario gives, and the defaults that the checks use."""
    always = _ALWAYS_STATED + ("bearing.load_factor", "bearing.static_safety") * bool(problem.value(bearing.loaded))
    lines = []
    for key, value in _stated(problem.scenario, "", always):
        if key not in ("name", "format", "duty.phases", "duty.joint"):
            unit = "" if key.startswith(("choose", "exclude")) else unit_of(Scenario, key)
            items = value if isinstance(value, list | tuple) else [value]
            texts = [
                f"{units.number(item, unit, digits=6)} {units.unit(unit)}" if type(item) in (int, float) else word(item)
                for item in items
            ]
            lines.append((key, (" to " if isinstance(value, tuple) else ", ").join(text.strip() for text in texts)))
    return lines


def _axis(
    title: str | None, problem: Problem, duty: DutySummary, solution: Solution | None, plots: Any, units: Units
) -> Mapping[str, Any]:
    phases = phase_rows(problem.scenario)
    columns = {name: unit for name, unit in _PHASE_COLUMNS.items() if any(row.get(name) is not None for row in phases)}
    return {
        "title": title,
        "duty": duty,
        "solution": solution,
        "plots": plots,
        "inputs": _inputs(problem, units),
        "phases": phases[:_PHASES_SHOWN],
        "more_phases": max(0, len(phases) - _PHASES_SHOWN),
        "columns": columns,
    }


def _rendered(
    status: str, sources: Sources, units: Units, written: Any, axes: list[Mapping[str, Any]], **more: Any
) -> Sheet:
    series = dict.fromkeys(axis["solution"].series for axis in axes if axis["solution"])
    html = _page().render(
        status=status,
        units=units,
        axes=axes,
        written=document_text(written),
        date=datetime.date.today().isoformat(),
        version=__version__,
        fingerprint=shipped_fingerprint(),
        documents=list(dict.fromkeys(filter(None, (sources.catalogue.series[name].document for name in series)))),
        own_files=[
            *sources.catalogue.user_files,
            *sources.company.files,
            *([sources.prices.name] if sources.prices else []),
        ],
        **{"result": None, "machine": None} | more,
    )
    return Sheet(status, html)


def axis_sheet(scenario: Scenario, code: str | None, sources: Sources, units: Units, clock: Clock) -> Sheet:
    problem, written = (
        Problem(scenario, sources),
        scenario.model_dump(mode="json", exclude_unset=True, exclude_none=True),
    )
    result, solution = None, None
    if code:
        checked = check_gear(read_code(code, sources.catalogue), scenario, sources)
        status, duty, solution = str(checked.status), checked.duty, checked.configuration
    else:
        result = solve_problem(problem, 5, clock, grouped=True)
        status, duty, solution = result.status, result.duty, next(iter(result.solutions), None)
    axis = _axis(None, problem, duty, solution, gallery(problem, duty, solution, units, clock), units)
    return _rendered(status, sources, units, written, [axis], name=scenario.name, result=result)


def machine_sheet(machine: Machine, sources: Sources, units: Units, clock: Clock) -> Sheet:
    plan = Plan(machine, sources, clock)
    result, axes = solve_plan(plan, commonality=False), []
    masses_kg = {name: solution.total_mass_kg or 0 for name, solution in result.axes.items()}
    for index, (name, solution) in enumerate(result.axes.items()):
        problem = plan.loaded(name, masses_kg)
        plots = gallery(problem, solution.duty, solution, units, None, f"axis{index}-")
        # The inputs are listed as the file gives them, without the keys that the plan sets for its search.
        stated = Problem(machine.axes[name].scenario, sources, carried=problem.carried, profile=problem.case.profile)
        axes.append(_axis(name, stated, solution.duty, solution, plots, units))
    return _rendered(
        result.status, sources, units, machine.written, axes, name=machine.name, result=result, machine=result
    )
