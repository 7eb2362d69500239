"""The routes behind the page's Machine view: a machine as data, a start for a robot, and questions about the whole."""

import io
import tempfile
import zipfile
from pathlib import Path
from typing import Any, Literal

from fastapi import APIRouter
from fastapi.responses import Response
from pydantic import BaseModel

from configurator.api import axis, whatif
from configurator.api.loads import robot_from
from configurator.files.documents import parse_document
from configurator.files.output import csv_text
from configurator.notes.errors import InputError
from configurator.notes.units import Units
from configurator.notes.words import said_once
from configurator.output import summary
from configurator.output.terminal.loads import load_rows
from configurator.output.terminal.machine_questions import headroom_notes, headroom_rows, regrouped
from configurator.results.describe.robot_loads import loads_result, write_logs
from configurator.results.machine import MachineCheckResult
from configurator.results.whatif import MachineHeadroomResult
from configurator.robots.reading import read_model
from configurator.robots.starter import upload_starter_text
from configurator.web import requests
from configurator.web.editing import OneFile
from configurator.web.page_wording import WordedRoute
from configurator.web.requests import Store

router = APIRouter(prefix="/page/machine", include_in_schema=False, route_class=WordedRoute)
_LIMIT_WORDS = {"pass": "met", "fail": "broken", "unverified": "not verified"}
_PACKAGE = Path(__file__).parent.parent
_EXAMPLE_FOLDERS = (_PACKAGE / "data" / "robots", _PACKAGE.parent / "scenarios" / "robots")  # installed, or a checkout


class ModelParts(BaseModel):
    units: list[tuple[str, str]]  # of each joint that a waypoint moves, in the model's order
    revolute: list[str]
    links: list[str]


class AxisVerdict(BaseModel):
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
) -> AxisVerdict:
    return AxisVerdict(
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


@router.post("/loads.{kind}")
def joint_loads(kind: Literal["csv", "zip"], job: requests.MachineJob, uploads: Store) -> Response:
    """The table of a robot's loads, or a log for each joint."""
    robot = robot_from(job.document(job.machine), job.origin(uploads))
    if kind == "csv":
        return Response(csv_text(*load_rows(loads_result(robot))), media_type="text/csv")
    packed = io.BytesIO()
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in write_logs(robot, folder):
            archive.write(path, path.name)
    return Response(packed.getvalue(), media_type="application/zip")


@router.post("/check")
def check(job: requests.MachineJob, uploads: Store) -> AxisVerdict:
    result = axis.check(None, job.loaded(uploads), time_limit=job.limit_s, **job.sources(uploads))
    assert isinstance(result, MachineCheckResult)
    units, gears = Units(job.units or "si"), {name: own.configuration for name, own in result.axes.items()}
    rows: list[tuple[str, ...]] = [
        (
            name,
            gears[name].code + ("" if own.given else " (chosen)"),
            own.status.replace("unverified", "not verified"),
            summary.percent(gears[name].margin),
            summary.binding_title(gears[name]),
        )
        for name, own in result.axes.items()
    ]
    notes = {
        "Shared limits": [
            f"{limit.text.rstrip('.')}: {_LIMIT_WORDS[limit.status]}"
            + (f", since {limit.reason}" if limit.reason else "")
            for limit in result.shared
        ],
        "Warnings": result.warnings + [f"{name}: {text}" for name, gear in gears.items() for text in gear.warnings],
    }
    reservations = said_once({name: gear.reservations for name, gear in gears.items()})
    return _verdict(result, rows, notes, reservations, units)


@router.post("/headroom")
def headroom(job: requests.MachineJob, uploads: Store) -> AxisVerdict:
    result = whatif.headroom(None, job.loaded(uploads), time_limit=job.limit_s, **job.sources(uploads))
    assert isinstance(result, MachineHeadroomResult)
    units = Units(job.units or "si")
    notes = {"For these gears": [f"{name}: {code}" for name, code in result.gears.items()]}
    notes |= headroom_notes(result) | {"Warnings": result.warnings}
    return _verdict(result, headroom_rows(result, units), notes, regrouped(result.reservations, result.gears), units)
