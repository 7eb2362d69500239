"""Compressed files, which are unpacked as they are read."""

import bz2
import copy
import gzip
import io
import lzma
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from typing import IO, Any

from configurator.files import limits
from configurator.files.logs.expansion import Allowance
from configurator.files.source import File
from configurator.notes.errors import InputError

_OPENERS: dict[bytes, Callable[[IO[bytes]], Any]] = {
    rb"\x1f\x8b": gzip.open,
    rb"BZh[1-9](1AY&SY|\x17rE8P)": bz2.open,
    rb"\xfd7zXZ\x00": lzma.open,
}
_READ_BYTES = 2**14  # zipfile unpacks as many bytes of LZMA as it is asked for, however much comes out of them
# zipfile raises RuntimeError for a password, and its subclass for a method that it lacks.
_DAMAGE = (OSError, EOFError, ValueError, RuntimeError, zlib.error, lzma.LZMAError, zipfile.BadZipFile)


def _opener(head: bytes) -> Callable[[IO[bytes]], Any] | None:
    return next((opener for magic, opener in _OPENERS.items() if re.match(magic, head)), None)


def is_compressed(head: bytes) -> bool:
    return _opener(head) is not None


@contextmanager
def _unpacking(name: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        raise InputError(f"cannot be unpacked ({error}). Pack it again, without a password.", name) from None


class _Limited(io.RawIOBase):
    """Counts what comes out, since the size that an archive declares may be false."""

    def __init__(self, stream: Any, packed: IO[bytes], name: str) -> None:
        self._stream, self._packed, self._name = stream, packed, name

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        while whence == io.SEEK_END and self.read(2**20):
            pass
        with _unpacking(self._name):
            return int(self._stream.seek(offset, whence))

    def readinto(self, buffer: Any) -> int:
        with _unpacking(self._name):
            count = int(self._stream.readinto(memoryview(buffer)[:_READ_BYTES]))
        # Judged by the part read so far, so that the wait for a refusal does not grow with the file.
        Allowance(self._name, self._packed.tell()).take(self._stream.tell())
        return count


@dataclass(frozen=True)
class Packed(File):
    """The content of a compressed file, or a member of a zip archive."""

    member: str | None = None

    @contextmanager
    def open(self, limit_bytes: int) -> Iterator[IO[bytes]]:
        with super().open(limit_bytes) as packed, ExitStack() as stack:
            with _unpacking(self.name):
                opener = _opener(packed.read(16))
                packed.seek(0)
                if opener:
                    stream = stack.enter_context(opener(packed))
                else:
                    archive = stack.enter_context(zipfile.ZipFile(packed))
                    stream = stack.enter_context(_open_member(archive, self.member or ""))
            yield io.BufferedReader(_Limited(stream, packed, self.name), 2**16)

    def check_expansion(self) -> None:
        """Unpacks it on trial, which is far quicker than parsing it until the limit is reached."""
        with self.open(limits.LOG_BYTES) as stream:
            stream.seek(0, io.SEEK_END)


def allowance_of(file: File) -> Allowance:
    return Allowance(file.name, file.path.stat().st_size)


def _open_member(archive: zipfile.ZipFile, name: str) -> Any:
    member = archive.getinfo(name)
    if member.compress_type != zipfile.ZIP_BZIP2:
        return archive.open(member)
    # zipfile unpacks a whole read of bzip2 at once, which can be gigabytes. The stream has checksums of its own.
    raw = copy.copy(member)
    raw.compress_type = zipfile.ZIP_STORED
    raw.file_size = member.compress_size
    raw.CRC = None  # type: ignore[assignment]
    return bz2.open(archive.open(raw))


def members_of(file: File) -> list[str] | None:
    """The files in a zip archive, or None if it is a workbook or too damaged to tell."""
    with file.open(limits.LOG_BYTES) as stream:
        try:
            with zipfile.ZipFile(stream) as archive:
                names = archive.namelist()
        except _DAMAGE:
            return None
    if {"[Content_Types].xml", "mimetype"} & {*names}:
        return None
    return [name for name in names if not re.search(r"/$|^__MACOSX/|(^|/)(\.DS_Store|Thumbs\.db)$", name)]
