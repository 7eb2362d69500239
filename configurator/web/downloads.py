"""The commands' answers as the CSV that --csv writes, and a table of variants solved as by `batch`."""

import itertools
from dataclasses import replace
from typing import Annotated

from fastapi import APIRouter, Depends, HTTPException
from fastapi.responses import Response

from configurator.batches.reading import sheet_items
from configurator.batches.rows import CSV_COLUMNS, BatchRow, Task, answer, line_of
from configurator.files.output import csv_line, csv_text
from configurator.notes.errors import InputError
from configurator.output import rows, whatif_rows
from configurator.output.terminal.catalogue import gear_rows
from configurator.results.axis import CheckResult, Result
from configurator.results.catalogue import CatalogList
from configurator.results.machine import MachineCheckResult
from configurator.results.whatif import (
    HeadroomResult,
    MachineHeadroomResult,
    MachineSweepResult,
    OptionsResult,
    ParetoResult,
    SweepResult,
)
from configurator.solver.cpsat.clock import Clock
from configurator.web import commands, lookups, requests
from configurator.web.page_wording import WordedRoute
from configurator.web.requests import Store

router = APIRouter(prefix="/page", include_in_schema=False, route_class=WordedRoute)
_MOST_VARIANTS = 1000


class VariantsJob(requests.AxisJob):
    """A scenario, and a table in which each row changes it."""

    table: str  # a name in `files`


def _csv(table: rows.Rows, status: str = "") -> Response:
    if status in ("feasible", "unknown"):  # the file could not say so
        raise HTTPException(409, "The time limit was reached, so the table would be incomplete. Use the command line.")
    return Response(csv_text(*table), media_type="text/csv")


@router.post("/solve.csv")
def solve_csv(result: Annotated[Result, Depends(commands.solve)]) -> Response:
    return _csv(rows.solution_rows(result), result.status)


@router.post("/options.csv")
def options_csv(result: Annotated[OptionsResult, Depends(commands.options)]) -> Response:
    return _csv(whatif_rows.option_rows(result), result.status)


@router.post("/pareto.csv")
def pareto_csv(result: Annotated[ParetoResult, Depends(commands.pareto)]) -> Response:
    return _csv(rows.solution_rows(result), result.status)


@router.post("/check.csv")
def check_csv(result: Annotated[CheckResult | MachineCheckResult, Depends(commands.check)]) -> Response:
    return _csv(rows.check_rows(result), result.status)


@router.post("/headroom.csv")
def headroom_csv(result: Annotated[HeadroomResult | MachineHeadroomResult, Depends(commands.headroom)]) -> Response:
    if isinstance(result, HeadroomResult):
        return _csv(whatif_rows.headroom_rows(result))
    return _csv(whatif_rows.headroom_rows(result), "feasible" if result.time_limit_reached else result.status)


@router.post("/sweep.csv")
def sweep_csv(result: Annotated[SweepResult | MachineSweepResult, Depends(commands.sweep)]) -> Response:
    return _csv(whatif_rows.sweep_rows(result), result.status)


@router.post("/catalog/list.csv")
def catalogue_csv(result: Annotated[CatalogList, Depends(lookups.list_with_uploads)]) -> Response:
    return _csv(gear_rows(result))


@router.post("/variants")
def variants(job: VariantsJob, uploads: Store) -> list[BatchRow]:
    """Each row of the table changes the scenario. All rows share one time limit."""
    task = Task(**job.sources(uploads))
    origin = job.origin(uploads)
    clock = Clock(job.limit_s)
    table = origin.locate(job.table, "table")
    sources = task.sources()
    items = list(itertools.islice(sheet_items(table, job.document(job.scenario).data), _MOST_VARIANTS + 1))
    if len(items) > _MOST_VARIANTS:
        raise InputError(f"has more than {_MOST_VARIANTS:,} rows. Split it, or use the batch command.", table.name)
    # A row may name a file, which has to be an upload too.
    confined = (replace(item, origin=replace(origin, name=item.origin.name)) for item in items)
    return [answer(item, task, sources, clock) for item in confined if not clock.abandoned]


@router.post("/variants.csv")
def variants_csv(answers: Annotated[list[BatchRow], Depends(variants)]) -> Response:
    return Response(csv_line(CSV_COLUMNS) + "".join(line_of(row, True) for row in answers), media_type="text/csv")
