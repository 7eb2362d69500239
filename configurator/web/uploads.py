"""Uploaded files, kept in a temporary folder under names of the server's choosing."""

import hashlib
import secrets
import tempfile
import threading
from collections.abc import AsyncIterator
from pathlib import Path

from configurator.errors import InputError
from configurator.files import limits
from configurator.files.source import File


class Uploads:
    def __init__(self) -> None:
        self._folder = tempfile.TemporaryDirectory(prefix="configurator-")
        self._sizes: dict[str, int] = {}  # by id, the one used longest ago first
        self._lock = threading.Lock()

    def close(self) -> None:
        self._folder.cleanup()

    def _path(self, name: str) -> Path:
        return Path(self._folder.name) / name

    async def add(self, chunks: AsyncIterator[bytes]) -> str:
        """Store a file. Its id is its hash, so the same file has the same id after a restart."""
        digest, draft = hashlib.sha256(), self._path(secrets.token_hex(8))
        try:
            with draft.open("wb") as stream:
                async for chunk in chunks:
                    digest.update(chunk)
                    stream.write(chunk)
            with self._lock:
                if (identity := digest.hexdigest()) not in self._sizes:
                    draft.replace(self._path(identity))
                self._sizes.pop(identity, None)
                self._sizes[identity] = self._path(identity).stat().st_size
                while (
                    sum(self._sizes.values()) > limits.STORED_UPLOAD_BYTES or len(self._sizes) > limits.STORED_UPLOADS
                ):
                    del self._sizes[oldest := next(iter(self._sizes))]
                    self._path(oldest).unlink()
        finally:
            draft.unlink(missing_ok=True)
        return identity

    def file(self, name: str, identity: str) -> File:
        with self._lock:
            if identity not in self._sizes:
                raise InputError(
                    "the server does not have this file, perhaps after a restart. Upload it again.", name, "files"
                )
            self._sizes[identity] = self._sizes.pop(identity)
        return File(self._path(identity), name)
