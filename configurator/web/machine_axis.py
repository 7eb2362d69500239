"""The routes behind an opened axis. Each works on the whole machine, since the axis alone carries nothing."""

import contextlib

from fastapi import APIRouter
from pydantic import BaseModel

from configurator.notes.errors import InputError
from configurator.notes.grouping import notes_by_axis
from configurator.notes.message import Amount, Message
from configurator.notes.units import Units
from configurator.notes.wording import Worded
from configurator.output import summary
from configurator.output.charts import Chart, charts_of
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
from configurator.solver.sources import Sources
from configurator.web import requests
from configurator.web.display import (
    GearDisplay,
    ShownCheck,
    ShownMachine,
    WhyDisplay,
    for_the_page,
    shown_check,
    shown_machine,
)
from configurator.web.page_wording import WordedRoute
from configurator.web.requests import Store
from configurator.web.uploads import Uploads

router = APIRouter(prefix="/page/machine/axis", include_in_schema=False, route_class=WordedRoute)


class AxisOfMachineJob(requests.MachineJob):
    """A machine, and the axis of it that is opened."""

    axis: str

    def subject(self, uploads: Uploads) -> MachineSubject:
        return MachineSubject(self.loaded(uploads), Sources.load(**self.sources(uploads)), Clock(self.limit_s))


class OptionsJob(AxisOfMachineJob):
    """Asks for the values that are left to the opened axis."""

    with_others: bool = False  # whether to try each with the other axes, which may take a solve for each


class GearsJob(AxisOfMachineJob):
    """Asks for the checks of the opened axis in a machine with these gears."""

    gears: dict[str, str]  # by axis


class OpenedAxis(BaseModel):
    """The best machine, with the text and the charts for one of its axes."""

    machine: ShownMachine
    display: GearDisplay | None = None  # none if the machine has no answer, or no gear at this axis
    charts: list[Chart] = []


class WordedWhy(BaseModel):
    """Why an axis gets no better gear, with a sentence on each gain."""

    why: Why
    display: WhyDisplay


class Tried(BaseModel):
    """The checks of one axis, and the verdict on its machine."""

    result: ShownCheck
    machine: MachineCheckResult  # without its axes
    reservations: list[Worded]  # of all axes


def _no_gear(name: str) -> InputError:
    return InputError("gets no gear.", key=f"axes.{name}")


@router.post("")
def opened_axis(job: AxisOfMachineJob, uploads: Store) -> OpenedAxis:
    plan = job.subject(uploads).plan
    system = job.units or "si"
    result = solve_plan(plan, commonality=False)
    opened = OpenedAxis(machine=shown_machine(result, system))
    gear = result.axes.get(job.axis)
    if gear:
        problem = plan.loaded(job.axis, {name: other.total_mass_kg or 0 for name, other in result.axes.items()})
        opened.display = shown_check(CheckResult(status="pass", duty=gear.duty, configuration=gear), system).display
        opened.charts = list(charts_of(problem, gear.duty, gear, Units(system)))
    return opened


@router.post("/why")
def why(job: AxisOfMachineJob, uploads: Store) -> WordedWhy:
    subject = job.subject(uploads)
    found = Why(summary=OUT_OF_TIME)
    with contextlib.suppress(OutOfTime):
        best = subject.proven_best()
        if not best or job.axis not in best.axes:
            raise _no_gear(job.axis)
        found = why_in_machine(subject, best, job.axis)
    units = Units(job.units or "si")

    def outcome(gain: Repair) -> str:
        return Message(
            "{change} That gives {code} here, in a machine of {mass}, {cost}.",
            change=gain.text,
            code=gain.code,
            mass=Amount(gain.mass_kg, "kg"),
            cost=summary.cost_in_a_sentence(gain, subject.currency),
        )

    gains = [outcome(gain) for gain in found.gains]
    smaller_duties = [outcome(duty) for duty in found.smaller_duties]
    display = for_the_page(WhyDisplay, units, gains=gains, smaller_duties=smaller_duties)
    return WordedWhy(why=found, display=display)


@router.post("/options")
def options(job: OptionsJob, uploads: Store) -> dict[str, list[Option]]:
    """Empty if the time ran out before anything was known."""
    subject = job.subject(uploads)
    if job.axis not in subject.axes:
        raise _no_gear(job.axis)
    found = {}
    with contextlib.suppress(OutOfTime):
        subject.clock.remaining_s()
        found = options_on_its_own(subject, job.axis)
        if job.with_others:
            try_with_the_others(subject, job.axis, found, subject.some())
    return found


@router.post("/check")
def check(job: GearsJob, uploads: Store) -> Tried:
    machine = with_gears(job.loaded(uploads), job.gears)
    subject = MachineSubject.with_its_gears(machine, Sources.load(**job.sources(uploads)), Clock(job.limit_s))
    whole = check_gears(subject).result
    own = whole.axes.get(job.axis)
    if own is None:
        raise InputError(whole.summary or OUT_OF_TIME)
    result = CheckResult(status=own.status, duty=own.duty, configuration=own.configuration)
    notes = {name: axis.configuration.notes for name, axis in whole.axes.items()}
    return Tried(
        result=shown_check(result, job.units or "si"),
        machine=whole.model_copy(update={"axes": {}}),
        reservations=notes_by_axis(notes, "reservation"),
    )
