"""A time limit shared by the solves of one command, and its progress."""

import math
import threading
import time
from collections.abc import Callable
from contextvars import ContextVar

from configurator.notes.errors import InputError

Progress = Callable[[int, int | None], None]  # steps done, and of how many if that is known
# Its event is set once nobody waits for the answer, which ends the time of every clock started in that context.
ABANDONED: ContextVar[threading.Event | None] = ContextVar("abandoned", default=None)
OUT_OF_TIME = "The time limit came before a proof. Raise it to get one."


class OutOfTime(Exception):
    """The limit came before a proof. Callers report this as such."""


class Clock:
    """The time that is left for a command, and how far it has come."""

    def __init__(self, limit_s: float | None = None, progress: Progress | None = None) -> None:
        if limit_s is not None and not limit_s >= 0:
            raise InputError(f"{limit_s} is not a time limit. Give seconds, from 0.", key="time limit")
        self._end = math.inf if limit_s is None else time.monotonic() + limit_s
        self._progress = progress
        self._steps = 0
        self._abandoned = ABANDONED.get()

    @property
    def abandoned(self) -> bool:
        return self._abandoned is not None and self._abandoned.is_set()

    def remaining_s(self) -> float:
        """Raises OutOfTime if there is none."""
        left_s = self._end - time.monotonic()
        if left_s <= 0 or self.abandoned:
            raise OutOfTime
        return left_s

    def step(self, of: int | None = None) -> None:
        self._steps += 1
        if self._progress:
            self._progress(self._steps, of)
