"""Finding the column that tells the joints of a long log apart, which a phase's name or a counter does not."""

import re
from collections.abc import Collection, Iterable

import numpy as np

from configurator.constants import Floats
from configurator.files.logs.cells import Labels, is_empty, is_value, label_of
from configurator.files.logs.names import names_a_joint, words_of
from configurator.files.logs.series import LogColumns

_MOST_SUSPECTS = 8
_MOST_JOINTS = 200
_NOT_OF_JOINTS = {
    *("phase", "state", "status", "step", "stage", "mode", "segment", "cycle", "event", "note", "comment", "direction"),
    *("count", "counter", "sample", "seq", "toggle", "schritt", "zustand", "zähler"),
}


def _is_whole(label: str) -> bool:
    return label.removeprefix("-").isdigit()


def is_joint_column(series: LogColumns, index: int, used: Collection[int] = ()) -> bool:
    """By its name. A CSV from rostopic has field.name3 for field.effort3."""
    slot = re.fullmatch(r"(?:.*\.)?name\W?(\d+)\W?", series.header[index])
    in_use = bool(slot) and any(slot and words_of(series.header[other])[-1:] == [slot[1]] for other in used)
    return in_use or names_a_joint(series.header[index])


def suspects(series: LogColumns, used: Collection[int], *, thorough: bool = False) -> list[int]:
    """The columns whose first rows leave it possible, the likeliest first. `thorough` adds all with whole numbers."""
    ranked = []
    for index in (index for index in range(len(series.header)) if index not in used):
        cells = series.sampled(index)
        has_fractions = any(is_value(cell) and not _is_whole(label_of(cell)) for cell in cells[:20])
        if has_fractions and not (isinstance(cells[0], str) and cells[0][-1].isalpha()):
            continue
        labels = [label_of(cell) for cell in cells if not is_empty(cell)]
        period = len(set(labels))
        if is_joint_column(series, index, used):
            ranked.append((0, index))
        elif not labels or period > min(_MOST_JOINTS, 0.75 * len(labels)):
            continue
        elif not all(map(_is_whole, labels)):
            ranked.append((1, index))
        elif period > 1 and _takes_turns(np.unique(labels, return_inverse=True)[1], period):
            ranked.append((2, index))
        elif thorough:
            ranked.append((3 if period > 1 else 4, index))
    return [index for _, index in sorted(ranked)[: _MOST_SUSPECTS * (4 if thorough else 1)]]


def _takes_turns(codes: np.ndarray, period: int) -> bool:
    """Whether nearly every label comes back only after most of the others."""
    if len(codes) <= period:
        return False
    return bool((codes[period:] == codes[:-period]).mean() > 0.7 and (codes[1:] != codes[:-1]).mean() > 0.7)


def _recurs_evenly(codes: np.ndarray) -> bool:
    """Whether a label comes in single rows at a steady pace, unlike that of a phase or an event."""
    gaps = (np.diff(np.flatnonzero(codes == code)) for code in np.unique(codes))
    return any(len(rows) > 1 and np.median(rows) > 1 and np.quantile(rows, 0.9) <= 2 * np.median(rows) for rows in gaps)


def is_disordered(time_s: Floats) -> bool:
    """Whether many stamps repeat, or time runs both ways."""
    later, earlier = time_s[1:], time_s[:-1]
    return bool(10 * (later == earlier).sum() > len(later) or ((later < earlier).any() and (later > earlier).any()))


def tells_joints_apart(name: str, labels: Labels, time_s: Floats, channels: Iterable[Floats]) -> bool:
    """By how the rows behave: they share stamps, start the clock again, or jump between separate curves."""
    given = np.flatnonzero((labels.codes[: len(time_s)] >= 0) & ~np.isnan(time_s))
    codes = labels.codes[given]
    steps = np.diff(time_s[given])
    count = len(np.unique(codes))
    if count < 2 or 4 * count > 3 * len(codes):
        return False
    changes, repeats = codes[1:] != codes[:-1], steps == 0
    order = np.argsort(codes, kind="stable")
    same = codes[order][1:] == codes[order][:-1]
    own_steps = np.diff(time_s[given][order])[same]
    if (steps < 0).any() and (steps > 0).any() and ((own_steps > 0).all() or (own_steps < 0).all()):
        return True
    excused = bool(_NOT_OF_JOINTS.intersection(words_of(name)))
    rows_a_stamp = len(codes) / (len(codes) - repeats.sum())
    shares_stamps = repeats.mean() > 0.1 and changes[repeats].mean() > 0.95 and count <= 2 * rows_a_stamp
    if shares_stamps and changes[~repeats].sum() > 0.1 * (~repeats).sum() and not excused:
        return True
    worded = not all(map(_is_whole, labels.names))
    if excused or not (changes.mean() > 0.1 and _recurs_evenly(codes) if worded else _takes_turns(codes, count)):
        return False
    for values in (values[given] for values in channels):
        across, within = (np.nansum(np.abs(jumps)) for jumps in (np.diff(values), np.diff(values[order])[same]))
        if within < 0.5 * across:
            return True
    return False
