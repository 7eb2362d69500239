"""A measured signal's derivatives, through a low-pass without phase shift whose cut-off suits its noise.

The filter is a local cubic fit with Gaussian weights. It keeps any cubic as it is, and it does not ring.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from configurator.constants import Floats

LEAST_SAMPLES = 8
GAP_STEPS = 10
_WIDTH_CYCLES = 0.2337  # the Gaussian's standard deviation, in periods of the cut-off at -3 dB
_REACH = 6  # standard deviations
_LOWEST_HZ, _RUNG = 0.5, 2 ** (1 / 4)  # of the cut-offs that are tried
_QUIET = 0.002  # noise of this share of the peak acceleration needs no more filtering
_SIGNIFICANT = 5  # standard deviations of the noise
_NOISE_BLOCK = 32
_STRETCH = 2**14
_STRETCHES = 3


def usual_step_s(time_s: Floats) -> float:
    """The upper quartile, since messages come in bursts; but gaps do not lengthen it."""
    steps = np.diff(time_s)
    return float(min(steps.mean(), np.quantile(steps, 0.75)))


def _roughness(values: Floats) -> float:
    """The standard deviation of the noise where it is strong: bad stamps show only at speed, but a kink is no noise."""
    jitter = np.abs(np.diff(values, 4)) / math.sqrt(70)
    blocks = np.resize(jitter, (-(-len(jitter) // _NOISE_BLOCK), _NOISE_BLOCK))
    return float(np.quantile(np.median(blocks, axis=1), 0.9) / 0.6745)


def _resolution(values: Floats) -> float:
    """The step in which the values were rounded, or 0."""
    steps = np.abs(np.diff(values, 2))
    steps = steps[steps > 1e-12 * np.abs(values).max()]
    if len(steps) < 20:
        return 0
    least = float(np.quantile(steps, 0.1))
    multiples = steps / least
    # A steady acceleration has equal second differences too, but they keep their sign.
    bends = np.diff(values, 2)
    signs = np.sign(bends[np.abs(bends) > least / 2])
    rounded = np.mean(np.abs(multiples - multiples.round()) < 0.1) > 0.9 and np.mean(signs[1:] != signs[:-1]) > 0.2
    return least if rounded else 0


def _resampled(time_s: Floats, values: Floats, grid_s: Floats) -> Floats:
    """By cubic pieces, since straight ones would put a jolt at each sample and at both ends of a gap."""
    steps, rises = np.diff(time_s), np.diff(values)
    weights = 1 / np.maximum(steps, grid_s[1] - grid_s[0]) ** 2
    slopes = np.convolve(rises * weights, [1, 1]) / np.convolve(steps * weights, [1, 1])
    at = (np.searchsorted(time_s, grid_s, "right") - 1).clip(0, len(steps) - 1)
    u, early, late = (grid_s - time_s[at]) / steps[at], slopes[at] * steps[at], slopes[at + 1] * steps[at]
    return np.asarray(
        values[at] + u * rises[at] + u * (1 - u) * ((1 - u) * (early - rises[at]) - u * (late - rises[at]))
    )


@lru_cache(maxsize=256)
def _kernel(width: float) -> Floats:
    """`width` is in samples. At half the sampling rate and above, nothing is filtered."""
    if width <= 2.001 * _WIDTH_CYCLES:
        return np.ones(1)
    reach = math.ceil(_REACH * width)
    squares = np.arange(-reach, reach + 1.0) ** 2
    bell = np.exp(-squares / (2 * width**2))
    kernel = bell * (bell @ squares**2 - bell @ squares * squares)
    return np.asarray(kernel / kernel.sum())


def _lead_in(values: Floats, count: int, width: float) -> Floats:
    """What may have come before the first value: its mirror image, bent so that a cubic goes on as it was."""
    fitted = values[: max(round(4 * width), 5)]
    level, _, bend, _ = np.polynomial.polynomial.polyfit(np.arange(len(fitted)) / len(fitted), fitted - values[0], 3)
    back = np.arange(count, 0, -1)
    mirrored = values[np.minimum(back, len(values) - 1)]
    return np.asarray(2 * (values[0] + level + bend * (back / len(fitted)) ** 2) - mirrored)


def _smoothed(values: Floats, width: float) -> Floats:
    """With one more value at each end, for central differences."""
    kernel, moved = _kernel(width), values - values[0]  # so that a joint at rest stays exactly at rest
    pad = len(kernel) // 2 + 1
    padded = np.concatenate([_lead_in(moved, pad, width), moved, _lead_in(moved[::-1], pad, width)[::-1]])
    if len(kernel) < 500:
        return np.asarray(np.convolve(padded, kernel, "valid") + values[0])
    size = 1 << (len(padded) - 1).bit_length()
    whole = np.fft.irfft(np.fft.rfft(padded, size) * np.fft.rfft(kernel, size), size)
    return np.asarray(whole[len(kernel) - 1 : len(padded)] + values[0])


def _difference(values: Floats, order: int) -> Floats:
    return (values[2:] - values[:-2]) / 2 if order == 1 else np.diff(values, 2)


@dataclass(frozen=True, eq=False)
class Even:
    """A signal at even steps of time."""

    time_s: Floats
    values: Floats
    resolution: float

    @staticmethod
    def of(time_s: Floats, values: Floats) -> "Even":
        """The times rise. Where stamps only jitter about a steady clock, the values are smoother by that clock."""
        count = round((time_s[-1] - time_s[0]) / usual_step_s(time_s)) + 1
        grid_s = np.linspace(time_s[0], time_s[-1], count)
        resolution = _resolution(values)
        stamped = Even(grid_s, _resampled(time_s, values, grid_s), resolution)
        ticks = np.arange(len(time_s))
        start_s, step_s = np.polynomial.polynomial.polyfit(ticks, time_s, 1)
        steady_s = start_s + step_s * ticks
        if np.abs(time_s - steady_s).max() < 3 * step_s and _roughness(values) < 0.7 * _roughness(stamped.values):
            return Even(steady_s, values, resolution)
        return stamped

    @property
    def step_s(self) -> float:
        return float(self.time_s[1] - self.time_s[0])

    @property
    def highest_hz(self) -> float:
        return 0.5 / self.step_s

    @property
    def lowest_hz(self) -> float:
        """Below this, the filter would reach past both ends at once."""
        return min(_REACH * _WIDTH_CYCLES / float(self.time_s[-1] - self.time_s[0]), self.highest_hz)

    def _width(self, cutoff_hz: float) -> float:
        return _WIDTH_CYCLES / (max(cutoff_hz, self.lowest_hz) * self.step_s)

    def filtered(self, cutoff_hz: float) -> tuple[Floats, Floats, Floats]:
        """The signal and its first two derivatives."""
        values = _smoothed(self.values, self._width(cutoff_hz))
        return values[1:-1], _difference(values, 1) / self.step_s, _difference(values, 2) / self.step_s**2

    def cutoff_hz(self, order: int) -> float:
        """The cut-off for the derivative of this order. A long signal is judged where that derivative is largest."""
        if len(self.values) <= _STRETCH * _STRETCHES:
            return self._cutoff_hz(self.values, order)
        sizes = np.abs(self.filtered(self.highest_hz / 16)[order])
        parts = [slice(start, start + _STRETCH) for start in range(0, len(sizes) - _STRETCH // 2, _STRETCH // 2)]
        parts.sort(key=lambda part: -sizes[part].max())
        return max(self._cutoff_hz(self.values[part], order) for part in parts[:_STRETCHES])

    def _cutoff_hz(self, values: Floats, order: int) -> float:
        """Lowered while that removes no more than the noise could account for (Lepski's rule), and noise is left."""
        noise = _roughness(values)
        cutoff_hz = self.highest_hz
        low = np.full(len(values), -np.inf)
        high = np.full(len(values), np.inf)
        chosen_hz = cutoff_hz
        while cutoff_hz >= min(max(_LOWEST_HZ, self.lowest_hz), self.highest_hz):
            width = self._width(cutoff_hz)
            derivative, gain = (
                _difference(_smoothed(values, width), order),
                _difference(np.pad(_kernel(width), 2), order),
            )
            # Rounding makes stairs of a slow move, and those do not average out as noise does.
            spread = noise * math.sqrt(gain @ gain) + self.resolution * np.abs(gain).sum() / (3 * _SIGNIFICANT)
            # The ends are known from one side only, so they are noisier, and they must not stop the descent.
            doubt = np.full(len(values), _SIGNIFICANT * spread)
            ends = math.ceil(3 * width)
            doubt[:ends] = doubt[-ends:] = 4 * _SIGNIFICANT * spread
            if ((derivative < low) | (derivative > high)).any():
                break
            chosen_hz = cutoff_hz
            if spread <= _QUIET * np.abs(derivative).max():
                break
            low = np.maximum(low, derivative - doubt)
            high = np.minimum(high, derivative + doubt)
            cutoff_hz /= _RUNG
        return chosen_hz
