"""The routes that give the page its charts, and the library that draws them."""

import importlib.util
from pathlib import Path

from fastapi import APIRouter
from fastapi.responses import FileResponse

from configurator.catalogue.codes import read_code
from configurator.notes.errors import missing_extra
from configurator.notes.units import Units
from configurator.output.charts import Chart, charts_of
from configurator.questions.check import check_gear
from configurator.questions.solve import solve_problem
from configurator.solver.cpsat.clock import Clock
from configurator.solver.problem import Problem
from configurator.solver.sources import Sources
from configurator.web import requests
from configurator.web.page_wording import WordedRoute
from configurator.web.requests import Store

router = APIRouter(prefix="/page", include_in_schema=False, route_class=WordedRoute)


class ChartsJob(requests.AxisJob):
    """A scenario, and the gear whose charts are wanted."""

    code: str | None = None  # the best gear if left out


@router.post("/charts")
def charts(job: ChartsJob, uploads: Store) -> list[Chart]:
    scenario = job.loaded(uploads)
    units = Units(job.units or "si")
    sources = Sources.load(**job.sources(uploads))
    problem = Problem(scenario, sources)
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
