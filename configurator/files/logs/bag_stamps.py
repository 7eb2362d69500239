"""The times of a bag's messages: their stamps or, where those stand still, their times of arrival."""

import numpy as np

from configurator.constants import Floats
from configurator.notes.words import counted

_LONGEST_DELAY_S = 1  # a message that is later than this belongs to another run
_LEAST_DATE_S = 1e9  # beside stamps above this, one of 0 was never set
_NEGLIGIBLE_SHARE = 0.01


def message_times(stamp_s: Floats, arrival_s: Floats, values: Floats) -> tuple[Floats, str | None]:
    """The times, and what has to be said of the stamps. All is in the order of arrival; `values` has a row a list."""
    if np.ptp(stamp_s) == 0:
        return arrival_s, "stand still, so the times of arrival were used"
    is_set = (stamp_s != 0) | (stamp_s.max() < _LEAST_DATE_S)
    time_s = np.where(is_set, stamp_s, np.nan)
    # Two messages at one stamp are common, so a stall starts with the third.
    stalled = (stamp_s[2:] == stamp_s[1:-1]) & (stamp_s[2:] == stamp_s[:-2])
    known = np.nan_to_num(values)
    changed = (known[:, 2:] != known[:, 1:-1]).any(axis=0)
    negligible = _NEGLIGIBLE_SHARE * len(stamp_s)
    if stalled.sum() <= negligible or starts_again(time_s):
        return time_s, None
    messages = counted(int(stalled.sum()), "message")
    if (stalled & changed).sum() <= negligible:
        return time_s, f"stand still for {messages} that repeat their values, which was read as a paused simulation"
    # A simulation's clock has a pace of its own, which the stamps show for as long as they advance.
    first = int(is_set.argmax())
    last = int(np.nanargmax(time_s))
    elapsed_s = arrival_s[last] - arrival_s[first]
    pace = (time_s[last] - time_s[first]) / elapsed_s if elapsed_s > 0 else 1.0
    rebuilt_s = time_s[first] + (arrival_s - arrival_s[first]) * pace
    return rebuilt_s, f"stand still for {messages} while the values change, so the times of arrival were used"


def starts_again(time_s: Floats) -> bool:
    return bool((np.fmax.accumulate(time_s) - time_s > _LONGEST_DELAY_S).any())
