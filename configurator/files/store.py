"""Keeping what was read from the shipped data in the user's cache folder, so that the next command starts sooner."""

import contextlib
import hashlib
import os
import pickle
import sys
import time
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import TypeVar

import platformdirs
import pydantic

from configurator.files.output import write_file
from configurator.files.source import PACKAGE, SHIPPED
from configurator.notes.errors import InputError

T = TypeVar("T")
_DIGEST_BYTES = 16
_KEPT_S = 30 * 24 * 3600


def _digest(data: bytes) -> bytes:
    return hashlib.sha256(data).digest()[:_DIGEST_BYTES]


@cache
def _edition() -> str:
    """Changes with the data, and with the code that reads it."""
    data = [path for folder in ("catalog", "rules") for path in (SHIPPED / folder).rglob("*.*")]
    code = [
        path
        for folder in ("notes", "files", "catalogue", "procedures/kinds")
        for path in (PACKAGE / folder).glob("*.py")
    ]
    contents = [path.name.encode() + path.read_bytes() for path in sorted(data + code)]
    return _digest(b"\0".join([sys.version.encode(), pydantic.VERSION.encode(), *contents])).hex()


def stored(name: str, build: Callable[[], T]) -> T:
    """What `build` gives. A cache that is absent, damaged or not writable only costs time."""
    folder = Path(os.environ.get("CONFIGURATOR_CACHE") or platformdirs.user_cache_dir("gear-configurator", False))
    path = folder / f"{name}-{_edition()}.pickle"
    with contextlib.suppress(OSError), path.open("rb") as stream:
        # Loading a pickle can run code, so it has to be the user's own.
        own = not hasattr(os, "getuid") or os.fstat(stream.fileno()).st_uid == os.getuid()
        if own and stream.read(_DIGEST_BYTES) == _digest(data := stream.read()):
            found: T = pickle.loads(data)
            return found
    built = build()
    data = pickle.dumps(built)
    with contextlib.suppress(OSError, InputError):
        folder.mkdir(0o700, parents=True, exist_ok=True)
        write_file(path, _digest(data) + data)
        for other in folder.glob(f"{name}-*.pickle"):
            if other.stat().st_mtime < time.time() - _KEPT_S:
                other.unlink()
    return built
