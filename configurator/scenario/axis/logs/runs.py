"""Several runs in one log, each with a clock that starts again, as one duty."""

from collections.abc import Sequence

import numpy as np

from configurator.constants import Floats, Indices
from configurator.files.logs.cells import Labels


def run_starts(time_s: Floats, listed: Sequence[Labels]) -> Indices:
    """The rows at which the clock starts again with a new label, in one of the columns that `where` lists."""
    none = np.zeros(0, np.intp)
    if not listed:
        return none
    timed = np.flatnonzero(~np.isnan(time_s))
    steps_s = np.diff(time_s[timed])
    restarts = steps_s < 0
    if not (steps_s > 0).any():  # newest first
        return none
    for labels in listed:
        changes = np.diff(labels.codes[timed]) != 0
        # A label that comes back is a joint's or a phase's, and its rows are not a run.
        in_blocks = changes.sum() == len(labels.names) - 1
        if in_blocks and changes[restarts].all():
            return timed[1:][restarts]
    return none


def one_after_another(time_s: Floats, starts: Indices) -> Floats:
    """Each run starts at the time at which the one before it ends."""
    runs = np.split(time_s, starts)
    joined = [runs[0]]
    for run in runs[1:]:
        joined.append(run - run[0] + np.nanmax(joined[-1]))
    return np.concatenate(joined)
