"""The routes behind the page's Machine view: a machine as data, a start for a robot, and one axis of a machine."""

from pathlib import Path
from typing import Any

from fastapi import APIRouter
from pydantic import BaseModel

from configurator.api import axis, whatif
from configurator.cpsat.clock import Clock
from configurator.errors import InputError
from configurator.files.documents import parse_document
from configurator.machines.plan import Plan
from configurator.machines.solve import solve_plan
from configurator.results.axis import CheckResult
from configurator.results.machine import MachineCheckResult
from configurator.results.whatif import MachineHeadroomResult
from configurator.robots.reading import read_model
from configurator.robots.starter import upload_starter_text
from configurator.sizing.sources import Sources
from configurator.views import summary
from configurator.views.machine_questions import headroom_notes, headroom_rows
from configurator.views.units import Units
from configurator.web import requests
from configurator.web.charts import Chart, charts_of
from configurator.web.display import ShownMachine, shown_check, shown_machine
from configurator.web.editing import OneFile
from configurator.web.requests import Store

router = APIRouter(prefix="/page/machine", include_in_schema=False)
_PACKAGE = Path(__file__).parent.parent
_EXAMPLE_FOLDERS = (_PACKAGE / "data" / "robots", _PACKAGE.parent / "scenarios" / "robots")  # installed, or a checkout


class OneAxis(requests.MachineJob):
    axis: str


class OpenedAxis(BaseModel):
    machine: ShownMachine
    display: dict[str, Any] | None = None  # none if the machine has no answer, or no gear at this axis
    charts: list[Chart] = []


class ModelParts(BaseModel):
    units: list[tuple[str, str]]  # of each joint that a waypoint moves, in the model's order
    revolute: list[str]
    links: list[str]


class Verdict(BaseModel):
    status: str
    summary: str
    rows: list[tuple[str, ...]]
    notes: dict[str, list[str]]
    reservations: list[str]
    time_limit_reached: bool


def _verdict(
    result: MachineCheckResult | MachineHeadroomResult,
    rows: list[tuple[str, ...]],
    notes: dict[str, list[str]],
    reservations: list[str],
    units: Units,
) -> Verdict:
    return Verdict(
        status=result.status,
        summary=units.text(result.summary or ""),
        rows=rows,
        notes={title: list(map(units.text, texts)) for title, texts in notes.items() if texts},
        reservations=reservations,
        time_limit_reached=result.time_limit_reached,
    )


@router.post("/data")
def as_data(job: requests.MachineJob) -> dict[str, Any]:
    """With any changes made. It need not be valid yet."""
    if not isinstance(data := job.document(job.machine).data, dict):
        raise InputError("is no machine. Write keys such as axes or robot.", key="machine")
    return data


@router.post("/starter")
def starter(model: OneFile, uploads: Store) -> Any:
    return parse_document(upload_starter_text(uploads.file(model.name, model.id)), None).data


@router.get("/example-robot")
def example_robot() -> dict[str, Any]:
    folder = next(folder for folder in _EXAMPLE_FOLDERS if folder.is_dir())
    machine, model = ((folder / name).read_text(encoding="utf-8") for name in ("arm.yaml", "arm.urdf"))
    return {"machine": parse_document(machine, None).data, "model": model}


@router.post("/model")
def model_parts(model: OneFile, uploads: Store) -> ModelParts:
    tree = read_model(uploads.file(model.name, model.id), trusted=False, fix_base=True)
    return ModelParts(
        units=[(joint.name, joint.unit) for joint in tree.free],
        revolute=[joint.name for joint in tree.moving if joint.kind == "revolute"],
        links=list(tree.links),
    )


@router.post("/axis")
def opened_axis(job: OneAxis, uploads: Store) -> OpenedAxis:
    """The whole machine is solved, since the axis alone might get a gear too light for what it carries."""
    plan, system = (
        Plan(job.loaded(uploads), Sources.load(**job.sources(uploads)), Clock(job.limit_s)),
        job.units or "si",
    )
    result = solve_plan(plan, commonality=False)
    opened = OpenedAxis(machine=shown_machine(result, system))
    if gear := result.axes.get(job.axis):
        problem = plan.loaded(job.axis, {name: other.total_mass_kg or 0 for name, other in result.axes.items()})
        opened.display = shown_check(CheckResult(status="pass", duty=gear.duty, configuration=gear), system).display
        opened.charts = list(charts_of(problem, gear.duty, gear, Units(system)))
    return opened


@router.post("/check")
def check(job: requests.MachineJob, uploads: Store) -> Verdict:
    result = axis.check(None, job.loaded(uploads), time_limit=job.limit_s, **job.sources(uploads))
    assert isinstance(result, MachineCheckResult)
    units, gears = Units(job.units or "si"), {name: own.configuration for name, own in result.axes.items()}
    rows: list[tuple[str, ...]] = [
        (
            name,
            gears[name].code + ("" if own.given else " (chosen)"),
            own.status,
            summary.percent(gears[name].margin),
            summary.binding_title(gears[name]),
        )
        for name, own in result.axes.items()
    ]
    notes = {
        "Shared limits": [f"{limit.text.rstrip('.')}: {limit.status}" for limit in result.shared],
        "Warnings": result.warnings + [f"{name}: {text}" for name, gear in gears.items() for text in gear.warnings],
    }
    reservations = [f"{name}: {text}" for name, gear in gears.items() for text in gear.reservations]
    return _verdict(result, rows, notes, reservations, units)


@router.post("/headroom")
def headroom(job: requests.MachineJob, uploads: Store) -> Verdict:
    result = whatif.headroom(None, job.loaded(uploads), time_limit=job.limit_s, **job.sources(uploads))
    assert isinstance(result, MachineHeadroomResult)
    units = Units(job.units or "si")
    notes = {"For these gears": [f"{name}: {code}" for name, code in result.gears.items()]}
    notes |= headroom_notes(result) | {"Warnings": result.warnings}
    return _verdict(result, headroom_rows(result, units), notes, result.reservations, units)
