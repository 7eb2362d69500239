"""The order of a duty's points in time, which decides how warm a winding gets."""

from bisect import bisect_left
from dataclasses import dataclass, field, replace

import numpy as np

from configurator.constants import TOLERANCE, Floats
from configurator.scenario.axis.stretches import FEW_CANDIDATES, causes_of_heat, leaders


@dataclass(eq=False)
class Course:
    """A cycle as blocks of time, one after the other, and the points of the duty that fill each."""

    block_s: Floats  # the time that each block (rows) spends at each point (columns)
    torque_nm: Floats  # these three are of the points
    speed_rpm: Floats
    acceleration_rad_s2: Floats
    _by_time_constant: dict[float, Floats] = field(default_factory=dict, init=False)

    @property
    def timed_blocks_s(self) -> Floats:
        """Without the blocks that last no time."""
        return np.asarray(self.block_s[self.block_s.any(1)])

    @property
    def varies(self) -> bool:
        return len(self.timed_blocks_s) > 1

    def without_order(self) -> "Course":
        """All points mixed evenly, for a duty whose order is not known."""
        return replace(self, block_s=self.block_s.sum(0, keepdims=True, dtype=float))

    def remembered_s(self, time_constant_s: float) -> Floats:
        """Each point's time (rows) before each instant that may be the warmest (columns), in the repeated cycle.

        A second that lies t before the instant counts with e^(−t / time constant), as its heat has faded so far.
        """
        if time_constant_s not in self._by_time_constant:
            self._by_time_constant[time_constant_s] = self._remembered_s(time_constant_s)
        return self._by_time_constant[time_constant_s]

    def _remembered_s(self, time_constant_s: float) -> Floats:
        block_s = self.timed_blocks_s
        lengths_s = block_s.sum(1, dtype=float)
        shares = block_s / lengths_s[:, None]
        ends_s = np.cumsum(lengths_s)
        # The temperature moves one way within a block, so it peaks at the end of one.
        instants_s = ends_s
        if len(ends_s) > FEW_CANDIDATES:
            causes = np.array(causes_of_heat(self.torque_nm, self.speed_rpm, self.acceleration_rad_s2))
            standing = self.torque_nm**2 * (self.speed_rpm <= self.speed_rpm.min())
            by_block = shares @ np.vstack([causes, standing]).T
            instants_s = ends_s[leaders(_filtered(by_block, lengths_s, time_constant_s).T)]
        ages_s = (instants_s - ends_s[:, None]) % ends_s[-1]
        at_own_end_s = -time_constant_s * np.expm1(-lengths_s / time_constant_s)
        return np.asarray(shares.T @ (at_own_end_s[:, None] * np.exp(-ages_s / time_constant_s)))


def _filtered(values: Floats, lengths_s: Floats, time_constant_s: float) -> Floats:
    """The first-order lag of each column at the end of each block, once the cycle has settled."""
    gains = -np.expm1(-lengths_s / time_constant_s)
    state = np.zeros(values.shape[1])
    from_cold = np.empty_like(values)
    for block, gain in enumerate(gains):
        state = state + gain * (values[block] - state)
        from_cold[block] = state
    ends_s = np.cumsum(lengths_s)
    at_start = state / -np.expm1(-ends_s[-1] / time_constant_s)
    return np.asarray(from_cold + np.exp(-ends_s / time_constant_s)[:, None] * at_start)


def highest_mean(values: Floats, lengths_s: Floats, span_s: float) -> float:
    """Over any stretch of `span_s` in the repeated cycle. A shorter cycle counts whole."""
    edges_s = np.append(0, np.cumsum(lengths_s))
    done = np.append(0, np.cumsum(values * lengths_s))
    if edges_s[-1] <= span_s:
        return float(done[-1] / edges_s[-1])

    def until(time_s: Floats) -> Floats:
        cycles, within_s = np.divmod(time_s, edges_s[-1])
        return np.asarray(cycles * done[-1] + np.interp(within_s, edges_s, done))

    # The highest stretch starts or ends where a value changes.
    starting, ending = until(edges_s + span_s) - done, done - until(edges_s - span_s)
    return float(max(starting.max(), ending.max()) / span_s)


def highest_lasting(values: Floats, lengths_s: Floats, span_s: float) -> float:
    """The highest level that the values keep to for `span_s` on end, in the repeated cycle."""
    edges_s = np.append(0, np.cumsum(lengths_s))

    def too_brief(level: float) -> bool:
        below = np.flatnonzero(values < level)
        if not len(below):
            return False
        # From the end of each value below the level to the start of the next.
        next_starts_s = np.append(edges_s[below[1:]], edges_s[below[0]] + edges_s[-1])
        return bool((next_starts_s - edges_s[below + 1]).max() * TOLERANCE < span_s)

    levels = np.unique(values)
    return float(levels[bisect_left(levels, True, key=too_brief) - 1])
