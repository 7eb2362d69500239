"""The routes behind an opened axis. Each works on the whole machine, since the axis alone carries nothing."""

import contextlib

from fastapi import APIRouter
from pydantic import BaseModel

from configurator.notes.errors import InputError
from configurator.notes.units import Units
from configurator.notes.words import said_once
from configurator.output import summary
from configurator.questions.check import check_gears
from configurator.questions.options import options_on_its_own, try_with_the_others
from configurator.questions.solve_machine import solve_plan
from configurator.questions.subject.machine import MachineSubject
from configurator.questions.why import why_in_machine
from configurator.results.axis import CheckResult, Repair, Why
from configurator.results.machine import MachineCheckResult
from configurator.results.whatif import Option
from configurator.solver.cpsat.clock import OUT_OF_TIME, Clock, OutOfTime
from configurator.solver.machine.given import with_gears
from configurator.solver.machine.plan import Plan
from configurator.solver.sources import Sources
from configurator.web import requests
from configurator.output.charts import Chart, charts_of
from configurator.web.display import ShownCheck, ShownMachine, shown_check, shown_machine
from configurator.web.page_wording import WordedRoute
from configurator.web.requests import Store
from configurator.web.uploads import Uploads

router = APIRouter(prefix="/page/machine/axis", include_in_schema=False, route_class=WordedRoute)


class AxisOfMachineJob(requests.MachineJob):
    axis: str

    def plan(self, uploads: Uploads) -> Plan:
        return Plan(self.loaded(uploads), Sources.load(**self.sources(uploads)), Clock(self.limit_s))


class OptionsJob(AxisOfMachineJob):
    with_others: bool = False


class GearsJob(AxisOfMachineJob):
    gears: dict[str, str]  # by axis


class OpenedAxis(BaseModel):
    machine: ShownMachine
    display: dict[str, object] | None = None  # none if the machine has no answer, or no gear at this axis
    charts: list[Chart] = []


class WordedWhy(BaseModel):
    why: Why
    display: dict[str, object]


class Tried(BaseModel):
    result: ShownCheck
    machine: MachineCheckResult  # without its axes
    reservations: list[str]  # of all axes


def _no_gear(name: str) -> InputError:
    return InputError("gets no gear.", key=f"axes.{name}")


@router.post("")
def opened_axis(job: AxisOfMachineJob, uploads: Store) -> OpenedAxis:
    plan, system = job.plan(uploads), job.units or "si"
    result = solve_plan(plan, commonality=False)
    opened = OpenedAxis(machine=shown_machine(result, system))
    if gear := result.axes.get(job.axis):
        problem = plan.loaded(job.axis, {name: other.total_mass_kg or 0 for name, other in result.axes.items()})
        opened.display = shown_check(CheckResult(status="pass", duty=gear.duty, configuration=gear), system).display
        opened.charts = list(charts_of(problem, gear.duty, gear, Units(system)))
    return opened


@router.post("/why")
def why(job: AxisOfMachineJob, uploads: Store) -> WordedWhy:
    plan, units, found = job.plan(uploads), Units(job.units or "si"), Why(summary=OUT_OF_TIME)
    with contextlib.suppress(OutOfTime):
        subject = MachineSubject.of_plan(plan)
        best = subject.proven_best()
        if not best or job.axis not in best.axes:
            raise _no_gear(job.axis)
        found = why_in_machine(subject, best, job.axis)
    currency = plan.sources.prices.currency if plan.sources.prices else None

    def outcomes(gains: list[Repair]) -> list[str]:
        return [
            f"{units.text(gain.text)} That gives {gain.code} here, in a machine of {units.amount(gain.mass_kg, 'kg')},"
            f" {summary.cost_in_a_sentence(gain, currency)}."
            for gain in gains
        ]

    display: dict[str, object] = {
        "why": units.text(found.summary),
        "gains": outcomes(found.gains),
        "smaller_duties": outcomes(found.smaller_duties),
    }
    return WordedWhy(why=found, display=display)


@router.post("/options")
def options(job: OptionsJob, uploads: Store) -> dict[str, list[Option]]:
    """Empty if the time ran out before anything was known."""
    plan, units, found = job.plan(uploads), Units(job.units or "si"), {}
    if job.axis not in plan.machine.axes:
        raise _no_gear(job.axis)
    with contextlib.suppress(OutOfTime):
        subject = MachineSubject.of_plan(plan)
        found = options_on_its_own(subject, job.axis)
        if job.with_others:
            try_with_the_others(subject, job.axis, found, known=None)
    for option in (option for listed in found.values() for option in listed):
        option.reason = option.reason and units.text(option.reason)
    return found


@router.post("/check")
def check(job: GearsJob, uploads: Store) -> Tried:
    """The checks of this axis in a machine with these gears."""
    machine = with_gears(job.loaded(uploads), job.gears)
    whole = check_gears(
        MachineSubject.with_its_gears(machine, Sources.load(**job.sources(uploads)), Clock(job.limit_s))
    ).result
    if (own := whole.axes.get(job.axis)) is None:
        raise InputError(whole.summary or OUT_OF_TIME)
    result = CheckResult(status=own.status, duty=own.duty, configuration=own.configuration)
    return Tried(
        result=shown_check(result, job.units or "si"),
        machine=whole.model_copy(update={"axes": {}}),
        reservations=said_once({name: it.configuration.reservations for name, it in whole.axes.items()}),
    )
