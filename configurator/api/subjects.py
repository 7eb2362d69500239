"""What a caller's arguments are about: one axis or a machine, with or without its gears."""

from typing import Any

from configurator.catalogue.codes import ParsedCode, read_code
from configurator.notes.errors import InputError
from configurator.questions.subject.interface import Subject
from configurator.questions.subject.machine import MachineSubject
from configurator.questions.subject.one_axis import AxisSubject
from configurator.scenario.axis.file import Scenario
from configurator.scenario.axis.loading import Changes, ScenarioLike
from configurator.scenario.machine.file import Machine, load_either
from configurator.solver.cpsat.clock import Clock
from configurator.solver.machine.given import with_gears
from configurator.solver.problem import Problem
from configurator.solver.sources import Sources


def subject_of(loaded: Scenario | Machine, sources: Sources, clock: Clock) -> Subject:
    if isinstance(loaded, Machine):
        return MachineSubject(loaded, sources, clock)
    return AxisSubject(Problem(loaded, sources), clock)


def with_named_gears(
    code: Any, source: ScenarioLike | Machine | None, changes: Changes | None, sources: Sources
) -> Machine | tuple[ParsedCode, Scenario]:
    """For `check` and `headroom`: a machine with its gears, or one gear and its axis.

    Without a `source`, `code` is the machine.
    """
    if source is None:
        code, source = None, code
    loaded = load_either(source, changes)
    if isinstance(loaded, Machine):
        return with_gears(loaded, code)
    if code is None or isinstance(code, dict | list | tuple):
        problem = "one axis needs the code of one gear. Give it before the scenario."
        raise InputError(problem, loaded._origin.name, "code")
    return read_code(code, sources.catalogue), loaded
