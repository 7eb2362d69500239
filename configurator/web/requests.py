"""The bodies of API requests. A file is named only through `files`, which maps names to uploads."""

from typing import Annotated, Any, Literal

from fastapi import Depends, Request
from pydantic import BaseModel, ConfigDict, Field

from configurator.files.documents import Document, parse_document
from configurator.files.source import File, Origin
from configurator.scenario.axis.file import Scenario
from configurator.scenario.axis.loading import scenario_from, with_changes
from configurator.scenario.machine.file import Machine, either_from, machine_from
from configurator.web.uploads import Uploads

LONGEST_SOLVE_S = 30
System = Literal["si", "imperial"]
Content = Annotated[dict[str, Any] | str, Field(description="The file's keys and values, or its YAML text")]


def _uploads(request: Request) -> Uploads:
    return request.app.state.uploads  # type: ignore[no-any-return]


Store = Annotated[Uploads, Depends(_uploads)]


class Body(BaseModel):
    model_config = ConfigDict(extra="forbid")


class WithFiles(Body):
    files: dict[str, str] = Field({}, max_length=100, description="From each file's name to the id of its upload")
    catalog: list[str] = Field([], description="Names in `files`")

    def origin(self, uploads: Uploads) -> Origin:
        return Origin(uploads={name: uploads.file(name, identity) for name, identity in self.files.items()})

    def catalog_files(self, uploads: Uploads) -> list[File]:
        return uploads.served.catalog_with([self.origin(uploads).locate(name, "catalog") for name in self.catalog])


class Job(WithFiles):
    rules: list[str] = Field([], description="Names in `files`")
    prices: str | None = Field(None, description="A name in `files`")
    set: dict[str, Any] = Field({}, max_length=200, description="Dotted keys to change, as with --set")
    time_limit: float = Field(LONGEST_SOLVE_S, ge=0, description=f"Seconds; more than {LONGEST_SOLVE_S} is cut to that")
    units: System | None = Field(None, description="For display text, plots and sheets; numbers in JSON stay SI")

    def sources(self, uploads: Uploads) -> dict[str, Any]:
        locate = self.origin(uploads).locate
        prices = uploads.served.prices if self.prices is None else locate(self.prices, "prices")
        return {
            "catalog": self.catalog_files(uploads),
            "rules": uploads.served.rules_with([locate(name, "rules") for name in self.rules]),
            "prices": prices,
        }

    @property
    def limit_s(self) -> float:
        return min(self.time_limit, LONGEST_SOLVE_S)

    def document(self, content: dict[str, Any] | str) -> Document:
        return with_changes(parse_document(content, None) if isinstance(content, str) else Document(content), self.set)


class AxisJob(Job):
    scenario: Content

    def loaded(self, uploads: Uploads) -> Scenario:
        return scenario_from(self.document(self.scenario), self.origin(uploads))


class SolveJob(AxisJob):
    top: int | None = Field(5, ge=1, description="Null for all")
    why: bool = False
    grouped: bool = False


class EitherJob(Job):
    scenario: Content = Field(description="A scenario or a machine")

    def loaded(self, uploads: Uploads) -> Scenario | Machine:
        return either_from(self.document(self.scenario), self.origin(uploads))


class GearJob(EitherJob):
    code: str | list[str] | dict[str, str] | None = Field(
        None, description="For a machine also a list in the axes' order, codes by axis, or none for the file's"
    )


class SweepJob(EitherJob):
    vary: list[str] = Field(description="One or two of KEY=FROM..TO, KEY=A,B,C or a choice key")
    steps: int = 7


class ParetoJob(AxisJob):
    objectives: list[str] = ["mass", "life"]


class MachineJob(Job):
    machine: Content
    commonality: bool = False

    def loaded(self, uploads: Uploads) -> Machine:
        return machine_from(self.document(self.machine), self.origin(uploads))


class LoadsJob(Job):
    machine: Content
    series: bool = Field(False, description="Also the loads and the joints' places over time")


class ReportJob(Job):
    scenario: Content = Field(description="A scenario or a machine")
    code: str | None = None


class BatchJob(Job):
    scenarios: list[dict[str, Any]] = Field(max_length=1000)


class InspectJob(Body):
    name: str
    id: str = Field(description="Of its upload")
    sheet: str | None = None
    topic: str | None = None
    joint: str | None = None


class CodesJob(WithFiles):
    codes: list[str] = Field(max_length=100)
