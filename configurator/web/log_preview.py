"""A look into a log, from which the page's user picks its columns, its joint and its window."""

import shutil
import zipfile
from pathlib import PurePosixPath
from typing import IO, Any

import numpy as np
from fastapi import APIRouter
from fastapi.responses import StreamingResponse

from configurator.constants import Floats
from configurator.files import limits
from configurator.files.documents import Document
from configurator.files.logs.bag import Bag
from configurator.files.logs.opening import open_log
from configurator.files.validation import validate
from configurator.notes.errors import InputError
from configurator.notes.units import Units
from configurator.output.charts import Chart, duty_chart
from configurator.scenario.axis.duty import Log
from configurator.scenario.axis.logs import channels
from configurator.scenario.axis.logs.profile import log_profile
from configurator.web import requests
from configurator.web.page_wording import WordedRoute
from configurator.web.requests import Store
from configurator.web.saving import zip_response

router = APIRouter(prefix="/page", include_in_schema=False, route_class=WordedRoute)
_STRETCHES, _COLUMNS_AT_ONCE = 60, 8


class OutlinesJob(requests.InspectJob):
    """A log, and the columns of it to sketch."""

    columns: list[int]  # numbers from 1
    where: dict[str, tuple[str, ...]] = {}


class LogJob(requests.Job):
    """A `duty.log` block, whose torque and speed are to be drawn."""

    log: dict[str, Any]


def _outline(values: Floats) -> list[float]:
    """The lowest and the highest value of each stretch in turn, so that no spike is lost."""
    values = values[np.isfinite(values)]
    if len(values) <= 2 * _STRETCHES:
        return [float(value) for value in values]
    parts = np.array_split(values, _STRETCHES)
    return [float(part[index]) for part in parts for index in sorted((int(part.argmin()), int(part.argmax())))]


@router.post("/log/outlines")
def outlines(job: OutlinesJob, uploads: Store) -> dict[int, list[float]]:
    """The course of each column as the file has it. This needs neither units nor a clock."""
    source = open_log(uploads.file(job.name, job.id), job.sheet, job.topic)
    series = source.series(job.joint) if isinstance(source, Bag) else source
    where = {index: labels for name, labels in job.where.items() for index in channels.named(series, name)[:1]}
    wanted = [number - 1 for number in job.columns if 0 < number <= len(series.header)]
    found: dict[int, list[float]] = {}
    for start in range(0, len(wanted), _COLUMNS_AT_ONCE):  # a few at a time, to bound the memory
        table = series.read((), optional=wanted[start : start + _COLUMNS_AT_ONCE], where=where or None)
        found |= {index + 1: _outline(numbers.values) for index, numbers in table.numbers.items()}
    return found


@router.post("/log/chart")
def whole_log(job: LogJob, uploads: Store) -> Chart:
    """Torque and speed as they are read for sizing, before any window is cut."""
    log = validate(Log, Document({key: value for key, value in job.log.items() if key != "window"}))
    chart = duty_chart(log_profile(log, job.origin(uploads)).trace, Units(job.units or "si"))
    return chart.model_copy(update={"title": "The whole log"})


@router.post("/log/packed")
def packed(job: requests.WithFiles, uploads: Store) -> StreamingResponse:
    """The parts of a bag as one zip, which a scenario can name."""
    parts = {name: uploads.file(name, identity) for name, identity in job.files.items()}
    if sum(part.path.stat().st_size for part in parts.values()) > limits.UPLOAD_BYTES:
        raise InputError(f"The bag is larger than {limits.UPLOAD_BYTES // 2**20} MiB. Use the command line for it.")

    def write(target: IO[bytes]) -> None:
        with zipfile.ZipFile(target, "w") as archive:
            for name, part in parts.items():
                # Undated, so that the same bag gives the same checksum.
                info = zipfile.ZipInfo(PurePosixPath(name).name)
                with part.open(limits.UPLOAD_BYTES) as source, archive.open(info, "w") as member:
                    shutil.copyfileobj(source, member)

    return zip_response(write, "bag.zip")
