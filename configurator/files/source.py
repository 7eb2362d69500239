"""Where a file is, and its text in whatever encoding it was saved."""

import codecs
import hashlib
import io
import os
import re
import stat
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO

from configurator.notes.errors import InputError
from configurator.notes.message import ByPlace, Message
from configurator.notes.words import quoted

PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data inside the package; a checkout has it beside the package.
SHIPPED = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent
CODE_FENCE = re.compile(r"```\w*\s*")  # a line that comes along when text is copied from a chat or a README
_HASHED_BYTES = 2**20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)

# Bytes that cp1252 lacks, kana, two common kanji in a row, or N·m with a half-width dot.
_JAPANESE = re.compile(rb"[\x81\x8d\x8f\x90\x9d]|\x82[\x4f-\x58\x9f-\xf1]|(?:[\x83\x88-\x98][\x40-\xfc]){2}|N\xa5m")


@dataclass(frozen=True)
class File:
    """A file, with the name that messages call it by."""

    path: Path
    name: str

    @staticmethod
    def at(path: "PathLike") -> "File":
        return path if isinstance(path, File) else File(Path(os.path.expanduser(path)), os.fspath(path))

    @contextmanager
    def open(self, limit_bytes: int) -> Iterator[IO[bytes]]:
        try:
            size = self._status().st_size
            if size > limit_bytes:
                raise too_large(self.name, limit_bytes)
            with self.path.open("rb") as stream:
                yield stream
        except OSError as error:
            raise self._unreadable(error) from None

    def read(self, limit_bytes: int) -> bytes:
        with self.open(limit_bytes) as stream:
            data = stream.read(limit_bytes + 1)
        if len(data) > limit_bytes:
            raise too_large(self.name, limit_bytes)
        return data

    def stamp(self) -> object:
        """Changes when the file does. Small files are hashed, as two saves can share one clock tick."""
        status = self._status()
        if not stat.S_ISREG(status.st_mode):
            return object()  # a pipe can be read only once, so it never matches a cached reading
        if status.st_size <= _HASHED_BYTES:
            return hashlib.blake2b(self.read(_HASHED_BYTES)).digest()
        return (status.st_dev, status.st_ino, status.st_mtime_ns, status.st_size)

    def _status(self) -> os.stat_result:
        try:
            return self.path.stat()
        except (OSError, ValueError) as error:
            raise self._unreadable(error) from None

    def _unreadable(self, error: Exception) -> InputError:
        cause = getattr(error, "strerror", None) or str(error)
        return InputError(f"cannot be read ({cause.lower()}). Check the path and its permissions.", self.name)


PathLike = str | os.PathLike[str] | File
Paths = PathLike | Sequence[PathLike] | None


def files_of(paths: Paths) -> list[File]:
    return [File.at(paths)] if isinstance(paths, str | os.PathLike | File) else [File.at(path) for path in paths or ()]


def template(name: str) -> str:
    return (PACKAGE / "templates" / name).read_text(encoding="utf-8")


_BUNDLES: dict[Path, Mapping[str, File]] = {}  # by the folder that each is unpacked in


@contextmanager
def confined(folder: Path, files: Mapping[str, File]) -> Iterator[None]:
    """Meanwhile, a document in this folder is a bundle's: like an upload, it may name only these files.

    That goes by the folder, so that it holds whichever command reads the document.
    """
    _BUNDLES[folder] = files
    try:
        yield
    finally:
        del _BUNDLES[folder]


@dataclass(frozen=True)
class Origin:
    """Where a document came from, and so how the file names in it are found."""

    name: str | None = None
    folder: Path = Path()
    uploads: Mapping[str, File] | None = field(default=None, hash=False)  # if set, the only files that may be read
    prefix: tuple[str, ...] = ()  # of its keys, for a scenario inside a machine file

    def __post_init__(self) -> None:
        if self.in_bundle:
            object.__setattr__(self, "uploads", _BUNDLES[self.folder])

    @property
    def in_bundle(self) -> bool:
        return self.folder in _BUNDLES

    def locate(self, name: str, key: str) -> File:
        if self.uploads is None:
            return File(self.folder / os.path.expanduser(name), name)
        if self.in_bundle:
            if file := self.uploads.get(name.removeprefix("./")):
                return file
            problem = Message(
                "{name} is not in the bundle, which may name no other file. Add it and save again{or_path}.",
                name=quoted(name),
                or_path=ByPlace(", or give its full path with --set", page=""),
            )
            raise self.error(problem, key)
        # A browser uploads a file without its folder.
        name = name if name in self.uploads else name.replace("\\", "/").rpartition("/")[2]
        if name not in self.uploads:
            raise self.error(f"the file {quoted(name)} was not uploaded. Upload it under that name.", key)
        return self.uploads[name]

    def error(self, problem: str, key: str, kind: type[InputError] = InputError) -> InputError:
        return kind(problem, self.name, ".".join((*self.prefix, key)))


def too_large(name: str, limit_bytes: int) -> InputError:
    return InputError(
        f"is larger than the limit of {limit_bytes // 2**20:,} MiB. Check that it is the right file.", name
    )


def encoding_of(head: bytes) -> str:
    """The encoding that the start of a file marks or shows; cp1252 if it is nothing else."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    sample = head[:4096]
    if sample.count(0) > len(sample) // 4:
        return "utf-16-le" if sample[1::2].count(0) > sample[0::2].count(0) else "utf-16-be"
    if _decodes(head, "utf-8"):
        return "utf-8"
    # Much Western text is valid cp932 as well, so that alone shows nothing.
    return "cp932" if _JAPANESE.search(head) and _decodes(head, "cp932") else "cp1252"


def _decodes(head: bytes, encoding: str) -> bool:
    try:
        codecs.getincrementaldecoder(encoding)().decode(head)
    except UnicodeDecodeError:
        return False
    return True


@contextmanager
def as_text(stream: IO[bytes]) -> Iterator[io.TextIOWrapper]:
    """A stream of any length as text, with any line ending read as one."""
    encoding = encoding_of(stream.read(2**20))
    stream.seek(0)
    with io.TextIOWrapper(stream, encoding, errors="replace") as text:
        yield text


def decode(data: bytes, name: str) -> str:
    try:
        text = data.decode(encoding_of(data + b"\n"))
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise InputError("is not text in a known encoding. Save it as UTF-8.", name)
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a").lstrip("\ufeff")
