"""One row of a batch: what a worker is sent, and what it sends back."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from pydantic import Field

from configurator import __version__
from configurator.batches.named_files import checksums_of
from configurator.files.documents import Document, parse_document
from configurator.files.output import csv_line
from configurator.files.source import File, Origin
from configurator.notes.errors import OUR_FAULT, InputError, our_fault
from configurator.notes.wording import Worded
from configurator.output.rows import SOLUTION_COLUMNS, solution_row
from configurator.questions.solve import solve_problem
from configurator.results.axis import DutySummary, Result
from configurator.scenario.axis.file import Scenario
from configurator.scenario.axis.loading import read_source, scenario_from, with_changes
from configurator.solver.cpsat.clock import Clock
from configurator.solver.problem import Problem
from configurator.solver.sources import Sources

CSV_COLUMNS = ("row", "status", "name", *SOLUTION_COLUMNS, "error", "summary", "source", "input")
RELEASES = ("0.1.0", "0.2.0", "0.3.0")  # whose rows can be resumed; add each new version
BLIND_RELEASES = ("0.1.0", "0.2.0")  # whose digests leave out the files that a scenario names
INTERNAL = "internal error"


class BatchRow(Result):
    """A result with its place in the batch; for a bad row, `error` in place of the result."""

    status: Literal["optimal", "feasible", "infeasible", "unknown", "error"]  # type: ignore[assignment]
    duty: DutySummary | None = None  # type: ignore[assignment]
    objective: list[str] = []
    row: int = Field(description="Counted from 1, in input order")
    source: str | None = None
    input: str = Field(description="A digest of the row and the run's settings, by which a run is resumed")
    error: Worded | None = None


@dataclass
class Item:
    """One scenario of a batch, before it is read and solved."""

    row: int
    content: str | Mapping[str, Any] | Scenario | File | InputError  # a line of JSON, data, a file, or why it is bad
    origin: Origin
    changes: dict[str, Any] = field(default_factory=dict)


@dataclass
class Task:
    """What all rows share."""

    changes: Mapping[str, Any] = field(default_factory=dict)
    catalog: Sequence[File] = ()
    rules: Sequence[File] = ()
    prices: File | None = None
    top: int = 1
    explain: bool = False
    time_limit_s: float | None = None
    as_csv: bool = False
    # By release, the text that stands for all of the above and the files' contents in each row's digest.
    settings: Mapping[str, str] = field(default_factory=dict)

    def sources(self) -> Sources:
        return Sources.load(self.catalog, self.rules, self.prices)


def digest(item: Item, task: Task, checksums: list[str], release: str = __version__) -> str:
    """`checksums` are those of the files that the row's scenario names."""
    content: object = item.content
    if isinstance(content, File):
        try:
            content = content.path.name, content.stamp()
        except InputError:
            content = None
    elif isinstance(content, InputError):
        content = content.problem
    text = ascii((content, item.changes, task.settings.get(release, "")))
    if release not in BLIND_RELEASES:
        text += " ".join(checksums)
    return hashlib.blake2b(text.encode(), digest_size=8).hexdigest()


def scenario_of(item: Item, task: Task) -> Scenario:
    content, origin = item.content, item.origin
    if isinstance(content, InputError):
        raise content
    if isinstance(content, File):
        document, origin = read_source(content)
    else:
        document = Document(_data(content, origin) if isinstance(content, str) else content, origin.name)
    # The row's own cells come last, as they are the more specific.
    return scenario_from(with_changes(with_changes(document, task.changes), item.changes), origin)


def answer(item: Item, task: Task, sources: Sources, clock: Clock) -> BatchRow:
    # Digests come before the solve, so that a file which is edited during it cannot pass for the one that was read.
    place: dict[str, Any] = {"row": item.row, "source": item.origin.name, "input": digest(item, task, [])}
    try:
        scenario = scenario_of(item, task)
        if checksums := checksums_of(scenario):
            place["input"] = digest(item, task, checksums)
        result = solve_problem(Problem(scenario, sources), task.top, clock, explain=task.explain)
        return BatchRow(**vars(result), **place)
    except InputError as error:
        message = error.message
    except Exception as error:  # one row that meets a fault of ours must not cost the others
        message = our_fault(error)
    encodable = message.encode(errors="replace").decode()  # a file's name may hold what JSON cannot
    return BatchRow(status="error", error=message if encodable == message else encodable, **place)


def counted_as(status: str, error: str | None) -> str:
    """A row's status, with our own faults told apart from bad input."""
    return INTERNAL if (error or "").startswith(OUR_FAULT) else status


def _data(line: str, origin: Origin) -> Any:
    try:
        return parse_document(line, origin.name, "JSON").data
    except InputError as error:
        raise InputError(error.problem, origin.name, error.key) from None


def line_of(row: BatchRow, as_csv: bool) -> str:
    if not as_csv:
        return row.model_dump_json() + "\n"
    cells = vars(row) | (solution_row(row.solutions[0]) if row.solutions else {"warnings": " ".join(row.warnings)})
    values = (cells.get(name) for name in CSV_COLUMNS)
    # One line a row, whatever a name holds: resuming counts lines.
    return csv_line(" ".join(value.splitlines()) if isinstance(value, str) else value for value in values)


def answer_all(items: Sequence[Item], task: Task) -> list[tuple[str, str]]:
    """Each item's status and output line. Text travels between processes more cheaply than objects."""
    sources = task.sources()
    rows = (answer(item, task, sources, Clock(task.time_limit_s)) for item in items)
    return [(counted_as(row.status, row.error), line_of(row, task.as_csv)) for row in rows]
