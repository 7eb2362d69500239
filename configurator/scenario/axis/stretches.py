"""The stretches of a long cycle that may warm a gear or a motor the most."""

from collections.abc import Iterable
from itertools import combinations

import numpy as np

from configurator.constants import Floats, Indices

# A gear warms up within this time, so a longer pause does not cool it. It is the shortest on-time that Harmonic Drive
# prints for a unit (its catalogue's table 2.6.25).
WARM_UP_S = 600
FEW_CANDIDATES = 64  # up to so many stretches or instants are all tried
_BLENDS = np.linspace(0, 1, 9)[:, None]


def causes_of_heat(torque_nm: Floats, speed_rpm: Floats, acceleration: Floats) -> list[Floats]:
    """For each point. Any gear's or motor's loss is close to some blend of these."""
    rate = np.nan_to_num(acceleration)
    moves = (speed_rpm > 0).astype(float)
    return [moves, speed_rpm, speed_rpm**2, speed_rpm * torque_nm, torque_nm**2, torque_nm * rate, rate**2]


def leaders(amounts: Iterable[Floats]) -> Indices:
    """The candidates that lead in some blend of two causes. `amounts` has each cause's amount for every candidate."""
    shares = [amount / (amount.max() or 1) for amount in amounts]
    return np.unique([(_BLENDS * one + (1 - _BLENDS) * other).argmax(1) for one, other in combinations(shares, 2)])


def busy_shares(block_s: Floats, torque_nm: Floats, speed_rpm: Floats, acceleration: Floats) -> Floats:
    """Each point's share (rows) of each stretch of WARM_UP_S (columns) in the repeated cycle.

    `block_s` is the time that each block of the cycle, in order (rows), spends at each point (columns). The hardest
    stretch starts or ends where a block does. Of many, those are kept that lead in some blend of the causes of heat.
    """
    lengths_s = block_s.sum(1, dtype=float)
    edges_s = np.append(0, np.cumsum(np.tile(lengths_s, 2)))
    starts_s = np.unique(np.concatenate([edges_s, edges_s - WARM_UP_S]) % lengths_s.sum())
    if len(starts_s) > FEW_CANDIDATES:
        amounts = []
        for cause in causes_of_heat(torque_nm, speed_rpm, acceleration):
            done = np.append(0, np.cumsum(np.tile(block_s @ cause.astype(block_s.dtype), 2), dtype=float))
            amounts.append(np.interp(starts_s + WARM_UP_S, edges_s, done) - np.interp(starts_s, edges_s, done))
        starts_s = starts_s[leaders(amounts)]
    inside_s = np.diff(edges_s.clip(starts_s[:, None], starts_s[:, None] + WARM_UP_S)).reshape(len(starts_s), 2, -1)
    inside = (inside_s.sum(1) / np.where(lengths_s > 0, lengths_s, 1)).astype(block_s.dtype)
    time_s = (inside @ block_s).T.astype(float)
    shares: Floats = time_s / time_s.sum(0)
    return shares
