"""The `log` section of a machine file."""

from typing import Annotated

from pydantic import Field

from configurator.files.validation import LISTED, Section, short_for
from configurator.scenario.axis import quantities as q
from configurator.scenario.axis.duty import Column, Labels, TimeColumn

# In a wide log, a column's name has {joint} in it.
JointsColumn = Annotated[Column, short_for("column")]


class MachineLog(Section):
    """A wide log, a long log or a bag, each of whose joints becomes an axis."""

    file: str
    sheet: str | None = None
    topic: str | None = None
    where: dict[str, Labels] | None = None
    rate: q.Frequency | None = None
    time: TimeColumn | None = None
    window: q.Window | None = None
    joints: Annotated[list[str], LISTED, Field(min_length=1)] | None = Field(None, description="All if left out")
    torque: JointsColumn | None = None
    speed: JointsColumn | None = None
    position: JointsColumn | None = None
