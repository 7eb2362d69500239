"""A batch's output file, which a later run can take up where it ended."""

import csv
import json
import os
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, NamedTuple

from configurator.batches.locking import lock
from configurator.batches.named_files import checksums_of
from configurator.batches.rows import CSV_COLUMNS, Item, Task, counted_as, digest, scenario_of
from configurator.files.output import csv_line, unwritable
from configurator.files.source import File
from configurator.notes.errors import InputError

HEADER = csv_line(CSV_COLUMNS).encode()


class _StoredRow(NamedTuple):
    """All that resuming reads of a finished row. Its figures and notes are left out, as releases correct them."""

    status: str
    digest: str
    source: str


@contextmanager
def output_file(
    file: File,
    items: Iterator[Item],
    task: Task,
    resume: bool,
    overwrite: bool,
    done: Counter[str],
    releases: Counter[str],
) -> Iterator[IO[bytes]]:
    """The file, ready for the next row.

    Rows that it already has are taken off `items`, and counted by status in `done` and by their writer in `releases`.
    """
    try:
        with file.path.open("a+b") as stream:
            if file.path.is_file():
                lock(stream, file.name)
            if stream.seek(0, os.SEEK_END) and not (resume or overwrite):
                raise InputError("already exists. Add --resume to go on with it, or --overwrite.", file.name)
            stream.seek(0)
            kept = _complete_part(stream, file.name, items, task, done, releases) if resume else 0
            if file.path.is_file():
                stream.truncate(kept)
            if task.as_csv and not kept:
                stream.write(HEADER)
            yield stream
    except OSError as error:
        raise unwritable(file, error) from None


def _complete_part(
    stream: IO[bytes], name: str, items: Iterator[Item], task: Task, done: Counter[str], releases: Counter[str]
) -> int:
    """The bytes of whole rows. Each has to be the answer to the same input, or the file would mix two runs."""
    size = 0
    row_start = b"" if task.as_csv else b'{"format":1,'
    for number, line in enumerate(stream, 1):
        header = task.as_csv and number == 1
        start = HEADER if header else row_start
        if not line.endswith(b"\n") and (line.startswith(start) or start.startswith(line)):
            break  # cut off by a kill
        if not (header and line == HEADER):
            item = next(items, None)
            row = _stored_row(line, task.as_csv)
            release = _release_of(row, item, task) if item else None
            if item is None or not (release or _is_still_unreadable(row, item)):
                problem = (
                    "is not from this input, these settings and the files that they name as they are now, so it cannot"
                    " be resumed. Use another name, or --overwrite."
                )
                raise InputError(problem, name, line=number)
            done[row.status] += 1
            if release:
                releases[release] += 1
        size += len(line)
    return size


def _release_of(row: _StoredRow, item: Item, task: Task) -> str | None:
    """The release that wrote this row for this item, if one did."""
    try:
        checksums = checksums_of(scenario_of(item, task))
    except Exception:  # as when the row was answered
        checksums = []
    return next((release for release in task.settings if row.digest == digest(item, task, checksums, release)), None)


def _is_still_unreadable(row: _StoredRow, item: Item) -> bool:
    """The digest of a spreadsheet's bad row covers the message, which a later release may word differently."""
    return isinstance(item.content, InputError) and (row.status, row.source) == ("error", item.origin.name)


def _stored_row(line: bytes, as_csv: bool) -> _StoredRow:
    try:
        row = dict(zip(CSV_COLUMNS, next(csv.reader([line.decode()])), strict=True)) if as_csv else json.loads(line)
        return _StoredRow(counted_as(row["status"], row["error"]), row["input"], row["source"])
    except (ValueError, KeyError, TypeError, AttributeError, csv.Error):
        return _StoredRow("", "", "")
