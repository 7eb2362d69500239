"""Reading a bundle: a zip of a scenario or a machine with every file that its answer rests on."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import IO, Any, Literal, NamedTuple

from pydantic import BaseModel, ValidationError

from configurator.files import limits
from configurator.files.documents import parse_document
from configurator.files.source import File, decode
from configurator.notes.errors import InputError
from configurator.notes.words import quoted

MANIFEST = "bundle.json"
MOST_FILES = 100  # as many as a request can name
MOST_BYTES = limits.UPLOAD_BYTES  # unpacked, so that whatever is saved can be uploaded again
CHUNK_BYTES = 2**20
_DAMAGED = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError)


class Options(BaseModel, extra="forbid"):
    """What a request holds besides its document, which has no keys for these."""

    catalog: list[str] = []
    rules: list[str] = []
    prices: str | None = None
    time_limit: float | None = None
    units: Literal["si", "imperial"] | None = None
    top: int | None = 5
    why: bool = False
    grouped: bool = False
    commonality: bool = False


class Manifest(BaseModel, extra="forbid"):
    """A bundle's table of contents: which member is the document, and what the others are for."""

    format: Literal[1]
    subject: Literal["scenario", "machine"]
    document: str
    as_text: bool
    options: Options


class Bundle(NamedTuple):
    """An opened zip of saved work: a scenario or a machine, with the files that it needs."""

    manifest: Manifest
    text: str  # of the scenario or machine
    data: dict[str, Any]
    files: dict[str, Iterator[bytes]]  # the others, by a name without a folder; to be read while the zip is open


@contextmanager
def opened(file: File) -> Iterator[Bundle]:
    with file.open(limits.UPLOAD_BYTES) as stream:
        try:
            # zipfile reads the whole directory before it can be counted.
            if _directory_entries(stream) > 10 * MOST_FILES:
                raise _no_bundle(f"it holds more than {MOST_FILES} files")
            with zipfile.ZipFile(stream) as archive:
                yield _bundle_in(archive)
        except InputError:
            raise
        except ValidationError:
            raise _no_bundle(f"its {MANIFEST} is damaged or from a later release") from None
        except _DAMAGED:
            raise _no_bundle("it is no zip, or is damaged or encrypted") from None


def _no_bundle(cause: str) -> InputError:
    return InputError(f"this file cannot be opened as a bundle: {cause}. Open a zip that Save wrote.", key="upload")


def chunks_of(stream: IO[bytes]) -> Iterator[bytes]:
    """Closes the stream at its end."""
    with stream:
        yield from iter(partial(stream.read, CHUNK_BYTES), b"")


def _directory_entries(stream: IO[bytes]) -> int:
    """Near enough to bound them: by their signature, as the count that a zip states may be false."""
    return sum(chunk.count(b"PK\x01\x02") for chunk in iter(partial(stream.read, CHUNK_BYTES), b""))


def _members_in(archive: zipfile.ZipFile) -> dict[str, zipfile.ZipInfo]:
    """By name. A bundle that was unzipped and zipped again may have gained a folder, and what macOS adds."""
    paths = [(info.filename.replace("\\", "/").split("/"), info) for info in archive.infolist()]
    for parts, info in paths:
        if ".." in parts or not parts[0] or ":" in parts[0]:
            raise _no_bundle(f"{quoted(info.filename)} leads out of it")
    paths = [(parts, info) for parts, info in paths if parts[-1] not in ("", ".DS_Store") and parts[0] != "__MACOSX"]
    if len({tuple(parts[:-1]) for parts, _ in paths}) > 1:
        raise _no_bundle("its files are in several folders")
    members = {parts[-1]: info for parts, info in paths}
    if len(members) < len(paths):
        raise _no_bundle("two of its files have the same name")
    if len(members) > MOST_FILES + 2:
        raise _no_bundle(f"it holds more than {MOST_FILES} files")
    if sum(info.file_size for info in members.values()) > MOST_BYTES:
        raise _no_bundle(f"it unpacks to more than {MOST_BYTES // 2**20} MiB")
    # Only for these does zipfile bound what one read unpacks.
    if any(info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for info in members.values()):
        raise _no_bundle("it is compressed with another method than deflate")
    return members


def _bundle_in(archive: zipfile.ZipFile) -> Bundle:
    members = _members_in(archive)

    def chunks(info: zipfile.ZipInfo) -> Iterator[bytes]:
        yield from chunks_of(archive.open(info))

    def take_text(name: str) -> str:
        if name not in members:
            raise _no_bundle(f"it lacks {quoted(name)}")
        if members[name].file_size > limits.DOCUMENT_BYTES:
            raise _no_bundle(f"{quoted(name)} is larger than {limits.DOCUMENT_BYTES // 2**20} MiB")
        return decode(b"".join(chunks(members.pop(name))), name)

    manifest = Manifest.model_validate_json(take_text(MANIFEST))
    text = take_text(manifest.document)
    options = manifest.options
    data = parse_document(text, manifest.document).data
    if not isinstance(data, dict):
        raise _no_bundle(f"{quoted(manifest.document)} is no scenario or machine")
    for name in (*options.catalog, *options.rules, options.prices):
        if name is not None and name not in members:
            raise _no_bundle(f"it lacks {quoted(name)}")
    return Bundle(manifest, text, data, {name: chunks(info) for name, info in members.items()})
