"""Writing files whole or not at all, and tables in which text stays text."""

import csv
import io
import os
import re
import secrets
import sys
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from configurator.files.source import File, PathLike
from configurator.notes.errors import InputError

_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_ACL = "system.posix_acl_access"


def write_file(target: PathLike, data: str | bytes, *, overwrite: bool = True) -> Path:
    file = File.at(target)
    data = data.encode() if isinstance(data, str) else data
    try:
        if overwrite and file.path.exists() and not file.path.is_file():
            file.path.write_bytes(data)  # a device or a pipe is written to, never replaced
            return file.path
        _replace(file.path.resolve() if overwrite else file.path, data, overwrite)
    except FileExistsError:
        raise InputError("already exists and was left as it is. Give another name.", file.name) from None
    except (OSError, ValueError) as error:
        raise unwritable(file, error) from None
    return file.path


def unwritable(file: File, error: Exception) -> InputError:
    cause = getattr(error, "strerror", None) or str(error)
    return InputError(f"cannot be written ({cause.lower()}). Check the folder and its permissions.", file.name)


def _replace(path: Path, data: bytes, overwrite: bool) -> None:
    draft = path.parent / f".{secrets.token_hex(6)}.tmp"
    old = path.stat() if overwrite and path.exists() else None
    # Private from the start: whoever opened the draft before a chmod could go on reading it.
    mode = old.st_mode & 0o600 if old and os.name == "posix" else 0o666
    try:
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as stream:
            stream.write(data)
            stream.flush()
            if old:
                _copy_access(path, old, stream.fileno())
            os.fsync(stream.fileno())
        if not overwrite:
            path.open("x").close()  # claims the name, or fails if it is taken
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _copy_access(path: Path, old: os.stat_result, draft: int) -> None:
    """Give the draft the owner, group and permissions of the file it replaces, or else narrower ones."""
    if sys.platform == "win32":
        return
    for owner, group in ((-1, old.st_gid), (old.st_uid, -1)):
        with suppress(OSError):  # only root may give a file away
            os.fchown(draft, owner, group)
    mode = old.st_mode & 0o777
    same_group = os.fstat(draft).st_gid == old.st_gid
    if not same_group:
        mode = mode & 0o700 | (mode & mode >> 3 & 0o7) * 0o11  # only what both the group and all others had
    if sys.platform == "linux":
        with suppress(OSError):
            os.removexattr(draft, _ACL)  # inherited from the folder
        with suppress(OSError):  # most files have no access list
            acl, mode = os.getxattr(path, _ACL), mode & 0o700  # with one, the group's bits are only a mask
            if same_group:
                os.setxattr(draft, _ACL, acl)  # sets the mode too
                return
    with suppress(OSError):  # FAT and some network shares have no modes
        os.fchmod(draft, mode)


def csv_line(cells: Iterable[Any]) -> str:
    """One CSV row. Text that a spreadsheet would run as a formula gets an apostrophe in front."""
    line = io.StringIO()
    safe = (f"'{c}" if isinstance(c, str) and re.match(r"\s*[=+\-@]|[\t\r]", c) else c for c in cells)
    csv.writer(line, lineterminator="\r\n").writerow(safe)
    return line.getvalue()[:-2] + "\n"


def csv_text(rows: Sequence[Mapping[str, Any]], columns: Sequence[str] | None = None) -> str:
    columns = columns or list(dict.fromkeys(key for row in rows for key in row))
    return csv_line(columns) + "".join(csv_line(row.get(key) for key in columns) for row in rows)


def xlsx_bytes(rows: Sequence[Mapping[str, Any]], columns: Sequence[str], title: str) -> bytes:
    import openpyxl
    from openpyxl.styles import Font

    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = title
    sheet.freeze_panes = "A2"
    for index, key in enumerate(columns, 1):
        values = [key, *(row.get(key) for row in rows)]
        for number, value in enumerate(values, 1):
            cell = sheet.cell(number, index, _CONTROL.sub(" ", value) if isinstance(value, str) else value)
            if isinstance(value, str):
                cell.data_type = "s"  # openpyxl would take a leading = for a formula
        head = sheet.cell(1, index)
        head.font = Font(bold=True)
        sheet.column_dimensions[head.column_letter].width = min(60, 2 + max(len(str(v or "")) for v in values))
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def write_table(
    target: PathLike, rows: Sequence[Mapping[str, Any]], columns: Sequence[str], title: str, *, overwrite: bool = True
) -> Path:
    """A table as xlsx or CSV, by the file's ending."""
    file = File.at(target)
    ending = file.path.suffix.lower()
    if ending not in (".csv", ".xlsx"):
        raise InputError("a table is written as .csv or .xlsx. Use one of these endings.", file.name)
    data = xlsx_bytes(rows, columns, title) if ending == ".xlsx" else csv_text(rows, columns)
    return write_file(file, data, overwrite=overwrite)
