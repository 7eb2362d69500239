"""Compressed files, which are unpacked as they are read."""

import bz2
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

from configurator.errors import InputError
from configurator.files import limits
from configurator.files.source import File

_OPENERS: dict[bytes, Callable[[IO[bytes]], Any]] = {
    rb"\x1f\x8b": gzip.open,
    rb"BZh[1-9](1AY&SY|\x17rE8P)": bz2.open,
    rb"\xfd7zXZ\x00": lzma.open,
}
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


def unpacks_too_large(name: str) -> InputError:
    return InputError(f"unpacks to more than the limit of {limits.LOG_BYTES // 2**20:,} MiB. Cut it down.", name)


class _Limited(io.RawIOBase):
    """Counts what comes out, since the size that an archive declares may be false."""

    def __init__(self, stream: Any, name: str, limit_bytes: int) -> None:
        self._stream, self._name, self._limit_bytes = stream, name, limit_bytes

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
            count = int(self._stream.readinto(buffer))
        if self._stream.tell() > self._limit_bytes:
            raise unpacks_too_large(self._name)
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
                    stream = stack.enter_context(stack.enter_context(zipfile.ZipFile(packed)).open(self.member or ""))
            yield io.BufferedReader(_Limited(stream, self.name, limit_bytes), 2**16)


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
