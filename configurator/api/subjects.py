"""What `check` and `headroom` are asked about: one gear on one axis, or a machine with its gears."""

from typing import Any

from configurator.notes.errors import InputError
from configurator.scenario.axis.file import Scenario
from configurator.scenario.axis.loading import Changes, ScenarioLike
from configurator.scenario.machine.file import Machine, load_either
from configurator.solver.machine.given import with_gears


def subject_of(
    code: Any, source: ScenarioLike | Machine | None, changes: Changes | None
) -> Machine | tuple[str, Scenario]:
    """Without a `source`, `code` is the machine."""
    code, source = (None, code) if source is None else (code, source)
    if isinstance(loaded := load_either(source, changes), Machine):
        return with_gears(loaded, code)
    if code is None or isinstance(code, dict | list | tuple):
        raise InputError(
            "one axis needs the code of one gear. Give it before the scenario.", loaded._origin.name, "code"
        )
    return code, loaded
