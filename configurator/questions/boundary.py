"""Finding where a yes turns into a no, among numbers that print exactly."""

import math
from collections.abc import Callable

_PER_DECADE = 9000  # numbers of four significant digits
SMALLEST = 1e-9
LARGEST = 1e11


def _index(value: float) -> int:
    mantissa, exponent = f"{min(max(value, SMALLEST), 1e300):.3e}".split("e")
    return int(exponent) * _PER_DECADE + round(float(mantissa) * 1000) - 1000


def _number(index: int) -> float:
    exponent, mantissa = divmod(index, _PER_DECADE)
    value = float(f"{mantissa + 1000}e{exponent - 3}")
    return int(value) if value.is_integer() else value


def four_digits(value: float) -> float:
    return float(f"{value:.4g}")


def rounded_up(value: float) -> float:
    """The least four-digit number that is not below `value`.

    >>> rounded_up(9.1234), rounded_up(2.3), rounded_up(1.0001e13)
    (9.124, 2.3, 10010000000000)
    """
    index = _index(value)
    return _number(index if _number(index) >= value else index + 1)


def last_passing(
    passes: Callable[[float], bool], good: float, bad: float, guess: float | None = None
) -> tuple[float, float]:
    """The four-digit number nearest to `bad` that passes, and its neighbour that does not.

    `good` has to pass and have four digits at most. Only numbers that were seen to pass are returned, so the rounding
    is always in the safe direction.

    >>> last_passing(lambda hours: hours <= 7542.2, 1, 20000)
    (7542, 7543)
    """
    yes, no = _index(good), _index(bad)
    toward = 1 if bad > good else -1
    no += toward  # rounding `bad` may have crossed the boundary
    probes = [_index(guess) + step * toward for step in (0, 1, -1)] if guess and math.isfinite(guess) else []
    while abs(no - yes) > 1:
        middle = probes.pop(0) if probes else (yes + no) // 2
        if not min(yes, no) < middle < max(yes, no):
            continue
        if passes(_number(middle)):
            yes = middle
        else:
            no = middle
    return _number(yes), _number(no)
