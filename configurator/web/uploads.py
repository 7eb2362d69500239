"""Uploaded files, kept in a temporary folder under names of the server's choosing."""

import hashlib
import secrets
import tempfile
import threading
from collections.abc import AsyncIterator, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from configurator.files import limits
from configurator.files.source import File
from configurator.notes.errors import InputError
from configurator.web.served import ServedFiles


class _PartialUpload:
    """An upload that is still arriving, with the checksum of what has come so far."""

    def __init__(self, path: Path, stream: IO[bytes]) -> None:
        self.path = path
        self.stream = stream
        self.digest = hashlib.sha256()

    def write(self, chunk: bytes) -> None:
        self.digest.update(chunk)
        self.stream.write(chunk)


class Uploads:
    """The uploaded files, kept in a temporary folder under their checksums while the server runs."""

    def __init__(self, served: ServedFiles | None = None) -> None:
        self.served = served or ServedFiles()
        self._folder = tempfile.TemporaryDirectory(prefix="configurator-")
        self._sizes: dict[str, int] = {}  # by id, the one used longest ago first
        self._lock = threading.Lock()

    def close(self) -> None:
        self._folder.cleanup()

    def _path(self, name: str) -> Path:
        return Path(self._folder.name) / name

    async def add(self, chunks: AsyncIterator[bytes]) -> str:
        """Store a file. Its id is its hash, so the same file has the same id after a restart."""
        with self._draft() as draft:
            async for chunk in chunks:
                draft.write(chunk)
            return self._keep(draft)

    def add_chunks(self, chunks: Iterable[bytes]) -> str:
        with self._draft() as draft:
            for chunk in chunks:
                draft.write(chunk)
            return self._keep(draft)

    @contextmanager
    def _draft(self) -> Iterator[_PartialUpload]:
        path = self._path(secrets.token_hex(8))
        try:
            with path.open("wb") as stream:
                yield _PartialUpload(path, stream)
        finally:
            path.unlink(missing_ok=True)

    def _keep(self, draft: _PartialUpload) -> str:
        draft.stream.close()
        with self._lock:
            identity = draft.digest.hexdigest()
            if identity not in self._sizes:
                draft.path.replace(self._path(identity))
            self._sizes.pop(identity, None)
            self._sizes[identity] = self._path(identity).stat().st_size
            while sum(self._sizes.values()) > limits.STORED_UPLOAD_BYTES or len(self._sizes) > limits.STORED_UPLOADS:
                oldest = next(iter(self._sizes))
                del self._sizes[oldest]
                self._path(oldest).unlink()
        return identity

    def file(self, name: str, identity: str) -> File:
        with self._lock:
            if identity not in self._sizes:
                raise InputError(
                    "the server does not have this file, perhaps after a restart. Upload it again.", name, "files"
                )
            self._sizes[identity] = self._sizes.pop(identity)
        return File(self._path(identity), name)
