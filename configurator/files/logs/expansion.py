"""How far a compressed file may expand, so that a small one cannot take all the memory or hours of time."""

from configurator.files import limits
from configurator.notes.errors import InputError


class Allowance:
    """The bytes that may still come out of a file that takes `packed_bytes` on disk."""

    def __init__(self, name: str, packed_bytes: int) -> None:
        self.name = name
        in_proportion = max(limits.FREELY_UNPACKED_BYTES, limits.EXPANSION * packed_bytes)
        self._limit_bytes = min(in_proportion, limits.LOG_BYTES)
        self._taken_bytes = 0

    def take(self, count_bytes: int) -> None:
        self._taken_bytes += count_bytes
        if self._taken_bytes > self._limit_bytes:
            raise self._exceeded()

    def _exceeded(self) -> InputError:
        problem = f"unpacks to more than {self._limit_bytes // 2**20:,} MiB"
        if self._limit_bytes == limits.LOG_BYTES:
            return InputError(f"{problem}, which is the limit for a log. Cut it down.", self.name)
        remedy = "If it is a real log, store it without compression, or cut it down."
        return InputError(f"{problem}, over {limits.EXPANSION} times the packed size. {remedy}", self.name)
