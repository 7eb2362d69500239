"""A time limit shared by the solves of one command, and its progress."""

import math
import time
from collections.abc import Callable

from configurator.errors import InputError

Progress = Callable[[int, int | None], None]  # steps done, and of how many if that is known


class OutOfTime(Exception):
    """The limit came before a proof. Callers report this as such."""


class Clock:
    def __init__(self, limit_s: float | None = None, progress: Progress | None = None) -> None:
        if limit_s is not None and not limit_s >= 0:
            raise InputError(f"{limit_s} is not a time limit. Give seconds, from 0.", key="time limit")
        self._end = math.inf if limit_s is None else time.monotonic() + limit_s
        self._progress, self._steps = progress, 0

    def remaining_s(self) -> float:
        """Raises OutOfTime if there is none."""
        if (left_s := self._end - time.monotonic()) <= 0:
            raise OutOfTime
        return left_s

    def step(self, of: int | None = None) -> None:
        self._steps += 1
        if self._progress:
            self._progress(self._steps, of)
