"""The files that a bag is stored in: that none is absent, and each in a form that rosbags can open."""

import re
import sqlite3
import tempfile
from contextlib import ExitStack, closing
from pathlib import Path, PurePosixPath

from configurator.files import limits
from configurator.files.documents import read_document
from configurator.files.logs.bag_chunks import ZSTD_MAGIC, open_zstd
from configurator.files.logs.expansion import Allowance
from configurator.files.logs.packed import Packed, members_of
from configurator.files.source import File
from configurator.notes.errors import InputError
from configurator.notes.words import listing, quoted

METADATA = "metadata.yaml"
JOURNAL = "-wal"  # SQLite keeps the latest messages in a file with this ending until the recorder stops in order
_MAGIC = {b"#ROSBAG V": ".bag", b"SQLite format 3\0": ".db3", b"\x89MCAP": ".mcap"}
_BLOCK_BYTES = 2**16


def bag_suffix(head: bytes) -> str | None:
    """By content, since an upload is stored under another name."""
    return next((suffix for magic, suffix in _MAGIC.items() if head.startswith(magic)), None)


def is_storage(name: str) -> bool:
    return name.removesuffix(".zstd").endswith((".db3", ".mcap"))


def _stored_name(part: File) -> str:
    if isinstance(part, Packed) and part.member:
        return PurePosixPath(part.member).name
    return part.path.name


def _beside(part: File, name: str) -> File | None:
    """The file of this name in the same folder, on disk or in the same zip archive."""
    if isinstance(part, Packed) and part.member:
        member = part.member.removesuffix(_stored_name(part)) + name
        members = members_of(File(part.path, part.name)) or []
        return Packed(part.path, part.name, member) if member in members else None
    path = part.path.parent / name
    return File(path, part.name) if path.is_file() else None


def journal_of(part: File) -> File | None:
    name = _stored_name(part)
    return _beside(part, name + JOURNAL) if name.endswith(".db3") else None


def _listed_names(part: File) -> list[str]:
    """The parts that the metadata.yaml beside this one lists. A recording that was cut off has none."""
    metadata = _beside(part, METADATA)
    if metadata is None:
        return []
    try:
        paths = read_document(metadata).data["rosbag2_bagfile_information"]["relative_file_paths"]
        return [PurePosixPath(path).name.removesuffix(".zstd") for path in paths]
    except (InputError, KeyError, TypeError):
        return []  # the recorder was killed while it wrote the file


def whole_recording(stored: list[File], name: str) -> tuple[list[File], list[str]]:
    """The parts to read among the storage files of a folder or an archive, and the names of any others."""
    by_name: dict[str, File] = {}
    for part in stored:
        # Playing a compressed bag leaves an unpacked copy beside each part, which may be unfinished.
        own = _stored_name(part)
        if own.endswith(".zstd") or own not in by_name:
            by_name[own.removesuffix(".zstd")] = part
    listed = _listed_names(stored[0])
    absent = [own for own in listed if own not in by_name]
    if listed and not absent:
        return [by_name[own] for own in dict.fromkeys(listed)], [own for own in by_name if own not in listed]
    all_renamed = absent == listed and len(by_name) >= len(listed)
    if not all_renamed:
        problem = f"lacks {listing(map(quoted, absent[:10]))}, which its {METADATA} lists."
        raise InputError(f"{problem} Add every part, or remove {METADATA} to size for the rest alone.", name)
    return list(by_name.values()), []


def other_parts(part: File) -> list[str]:
    """The rest of the recording, for a part that was named alone."""
    own = _stored_name(part).removesuffix(".zstd")
    listed = _listed_names(part) if is_storage(own) else []
    return [name for name in listed if name != own] if own in listed else []


def on_disk(part: File, allowance: Allowance, stack: ExitStack) -> tuple[str, Path]:
    """The kind of storage, and a path that rosbags can open. Any copy lasts as long as `stack`."""
    with part.open(limits.LOG_BYTES) as stream:
        head = stream.read(16)
    journal = journal_of(part)
    suffix = bag_suffix(head)
    is_bad_uri = suffix == ".db3" and re.search("[?#%]", str(part.path))  # SQLite takes the path as a URI
    if suffix and not (isinstance(part, Packed) or journal or is_bad_uri):
        return suffix, part.path
    path = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="configurator-"))) / "part"
    _copy(part, path, allowance)
    if journal:
        # rosbags overlooks the journal, and merging it writes to both files. So that is done to the copies.
        _copy(journal, path.with_name(path.name + JOURNAL), allowance)
        with closing(sqlite3.connect(path)) as database:
            database.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    with path.open("rb") as copy:
        suffix = bag_suffix(copy.read(16))
    if suffix is None:
        problem = f"cannot be read as a ROS bag ({quoted(_stored_name(part))} is empty or damaged). Copy it again."
        raise InputError(problem, part.name)
    return suffix, path


def _copy(part: File, target: Path, allowance: Allowance) -> None:
    with part.open(limits.LOG_BYTES) as stream, target.open("wb") as copy:
        is_zstd = stream.read(len(ZSTD_MAGIC)) == ZSTD_MAGIC
        stream.seek(0)
        source = open_zstd(stream) if is_zstd else stream
        while block := source.read(_BLOCK_BYTES):
            allowance.take(len(block))
            copy.write(block)
