"""One run at a time on an output file."""

import sys
from typing import IO

from configurator.notes.errors import InputError

_LOCKED_BYTE = 2**31 - 2  # Windows keeps readers out of what is locked, so it lies beyond the rows


def lock(stream: IO[bytes], name: str) -> None:
    """The lock is the system's, on the open file itself, so it ends with the process, even by a kill."""
    try:
        if sys.platform == "win32":
            import msvcrt

            stream.seek(_LOCKED_BYTE)
            msvcrt.locking(stream.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(stream, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        raise InputError("is being written by another run. Wait for it to end, or use another name.", name) from None
    except OSError:
        pass  # some network shares have no locks, and a batch still has to run there
