"""Which clock a log's channel runs on, and whether another column disputes it."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field

import numpy as np

from configurator.constants import Floats
from configurator.files.layout import split_header
from configurator.files.logs.names import USUAL_NAMES, words_of
from configurator.files.logs.series import LogColumns, ReadColumns
from configurator.files.logs.stamps import is_stamp
from configurator.files.source import Origin
from configurator.files.units import conversion, is_unit
from configurator.notes.errors import InputError
from configurator.notes.message import ByPlace, Key, Message, listed
from configurator.notes.words import figure
from configurator.scenario.axis.duty import Column, Time
from configurator.scenario.axis.logs import channels

_SECONDS_KEY = Key("duty.log.time.column", "time.column")
_NANOSECONDS_KEY = Key("duty.log.time.nanoseconds", "time.nanoseconds")
_MOST_RIVALS = 8
_AGREEMENT = 0.02  # of a log's length
_CLOCK_WORD = re.compile(r".*(time|stamp|clock|zeit|stempel)s?|wall|elapsed|sec|secs|seconds|millis|micros")
# T_motor is a temperature, so a bare t needs more.
_WHOSE = r"(real|wall|host|pc|sys|ros|sim|abs|rel|meas|actual|nominal|torque|speed|vel|pos|\d+)"
_SHORT_CLOCK = re.compile(rf"({_WHOSE} )?ts?( {_WHOSE})?")
_COUNTER_WORDS = {"step", "steps", "index", "idx", "count", "counter", "tick", "ticks", "id"}
_FRACTIONS_S = {
    1e-9: re.compile(r"nano(s|secs?|seconds?)?|nsecs?|ns"),
    1e-6: re.compile(r"micro(s|secs?|seconds?)?|usecs?|us"),
    1e-3: re.compile(r"milli(s|secs?|seconds?)?|msecs?|ms"),
}


class TimeUnitError(InputError):
    """A log's times could be in several units, and the answer depends on which."""


class ClocksDisagreeError(InputError):
    """A log has two clocks that do not keep step, and none was named."""


@dataclass(frozen=True)
class LogClock:
    """A time column, or else even steps."""

    series: LogColumns
    index: int | None = None
    fraction: int | None = None
    step_s: float = 0
    key: str = ""
    guessed: bool = False  # taken for its name
    given: Time = field(default_factory=Time, compare=False)

    @property
    def columns(self) -> list[int]:
        return [index for index in (self.index, self.fraction) if index is not None]


def clock_of(series: LogColumns, index: int, time: Time, time_series: LogColumns, origin: Origin, key: str) -> LogClock:
    """The clock of this column of `series`. `time_series` is the file that `time` is looked for in."""
    own = series.shape.clocks.get(index) if time_series is series else None
    asked = [] if time.column is None else channels.named(series, time.column)
    if own is not None and (time.column is None or (asked and {*asked} <= {*series.shape.clocks.values()})):
        step_s = series.shape.steps_s.get(index)
        return LogClock(series, step_s=step_s) if step_s else LogClock(series, own, key=key, given=time)
    column = 1 if time.column is None and time.file and len(time_series.header) == 1 else time.column
    found = channels.column_of(time_series, "time", column, origin, key)
    fraction = None
    if time.nanoseconds is not None:
        fraction = channels.column_of(time_series, "nanoseconds", time.nanoseconds, origin, f"{key}.nanoseconds")
    return LogClock(time_series, found, fraction, key=key, guessed=column is None, given=time)


def fraction_unit_s(name: str) -> float | None:
    """What a column counts, if it is named like a fraction of a second."""
    last = split_header(name)[1].lower() or "".join(words_of(name)[-1:])
    if last in ("sec", "secs", "seconds"):
        last = "".join(words_of(name)[-2:])  # nano_sec
    return next((unit_s for unit_s, pattern in _FRACTIONS_S.items() if pattern.fullmatch(last)), None)


def rivals(series: LogColumns, used: Collection[int]) -> list[int]:
    """The other columns that may hold a time, or a part of it."""
    found = [
        index
        for index, name in enumerate(series.header)
        if any(map(_CLOCK_WORD.fullmatch, words_of(name)))
        or _SHORT_CLOCK.fullmatch(" ".join(words_of(name)))
        or fraction_unit_s(name)
        or split_header(name)[1] == "s"
        or any(is_stamp(str(cell)) for cell in series.sampled(index)[:1])
    ]
    return [index for index in found if index not in used and index not in series.shape.clocks.values()][:_MOST_RIVALS]


def times_of(clock: LogClock, table: ReadColumns, origin: Origin) -> channels.Converted:
    if clock.index is None:
        return channels.Converted(np.arange(len(table), dtype=np.float64) * clock.step_s, True)
    series = clock.series
    found = channels.converted(series, table, clock.index, "time", clock.given, origin, clock.key)
    if clock.fraction is None:
        if not found.unit_stated and _could_be_days(found.values):
            problem = f"column {series.title(clock.index)} of {series.file.name} could be in s or a spreadsheet's days."
            raise origin.error(f"{problem} Give the time's unit.", clock.key)
        return found
    part_s = table.numbers[clock.fraction].values * (fraction_unit_s(series.header[clock.fraction]) or 1e-9)
    wrong = (part_s < 0) | (part_s >= 1) | (_fractional(found.values) & (part_s > 0))
    if wrong.any():
        keys = listed([_SECONDS_KEY, _NANOSECONDS_KEY])
        problem = Message("is not the rest of a time in whole seconds. Check {keys}.", keys=keys)
        raise series.fault(problem, table.row(int(wrong.argmax())), clock.fraction)
    return channels.Converted(found.values + part_s, True)


def _could_be_days(times: Floats) -> bool:
    """A spreadsheet counts days from 1900; as seconds, this log would be over within one."""
    ends = times[:1].tolist() + times[-1:].tolist()
    return bool(ends) and all(30_000 < end < 60_000 for end in ends) and 0 < abs(ends[1] - ends[0]) < 1


def _fractional(values: Floats) -> np.ndarray:
    return np.asarray(np.floor(values) < values)


def check_fraction(clock: LogClock, time_s: Floats, table: ReadColumns, others: list[int], origin: Origin) -> None:
    """Whole seconds must not pass for the time where another column holds the rest."""
    if clock.index is None or clock.fraction is not None:
        return
    series = clock.series
    for index in (index for index in others if index in table.numbers):
        unit_s = fraction_unit_s(series.header[index])
        if not unit_s or _fractional(time_s).any():
            continue
        part_s = table.numbers[index].values * unit_s
        is_part = not ((part_s < 0) | (part_s >= 1)).any() and (part_s[1:] > part_s[:-1]).any()
        if is_part and (unit_s == 1e-9 or (time_s[1:] == time_s[:-1]).any()):
            seconds, rest = (series.header[column] or column + 1 for column in (clock.index, index))
            on_the_page = Message(
                "Pick {seconds} as {seconds_key} and give {rest} as {rest_key}.",
                seconds=seconds,
                seconds_key=_SECONDS_KEY,
                rest=rest,
                rest_key=_NANOSECONDS_KEY,
            )
            problem = Message(
                "in {file}, {seconds} is in whole seconds and {rest} holds the rest. {remedy}",
                file=series.file.name,
                seconds=series.title(clock.index),
                rest=series.title(index),
                remedy=ByPlace(f"Write {{column: {seconds}, nanoseconds: {rest}}}.", page=on_the_page),
            )
            raise origin.error(problem, clock.key)


def check_rivals(
    clock: LogClock, time: channels.Converted, table: ReadColumns, others: list[int], origin: Origin
) -> None:
    """A clock that was taken for its name must agree with any other."""
    if not clock.guessed or clock.index is None:
        return
    series = clock.series
    for index in others:
        rival = _as_clock(series, table, index, origin)
        spans = _disagreement(time, rival) if rival else None
        if spans:
            first, second = series.title(clock.index), series.title(index)
            problem = f"in {series.file.name}, the clocks {first} and {second} disagree: they run for {spans}."
            raise origin.error(f"{problem} Name the one that shows real time.", clock.key, ClocksDisagreeError)


def check_own_clock(
    clock: LogClock,
    time: channels.Converted,
    table: ReadColumns,
    others: list[int],
    index: int,
    origin: Origin,
    key: str,
) -> None:
    """A channel that follows a time column of its own must not be put on another channel's."""
    series = clock.series
    nearest = max((other for other in others if other < index), default=None)
    if clock.index is None or nearest is None or nearest <= clock.index <= index or nearest not in table.numbers:
        return
    mine, theirs, channel = ({*words_of(series.header[column])} for column in (nearest, clock.index, index))
    twins = {word for word in mine ^ theirs if not word.isdigit()} == set() and abs(nearest - clock.index) > 1
    gaps = [np.isnan(table.numbers[column].values) for column in (nearest, index, clock.index)]
    same_gaps = np.array_equal(gaps[0], gaps[1]) and not np.array_equal(gaps[1], gaps[2])
    named_for_it = bool((mine & channel) - theirs - USUAL_NAMES["time"])
    rival = _as_clock(series, table, nearest, origin) if twins or same_gaps or named_for_it else None
    if rival and _disagreement(time, rival, share=0):
        problem = Message(
            "in {file}, column {own} looks like the clock of {channel}, and differs from column {used}. Give this"
            " channel its {time}.",
            file=series.file.name,
            own=nearest + 1,
            channel=series.title(index),
            used=clock.index + 1,
            time=ByPlace("`time`", page="own time column"),
        )
        raise origin.error(problem, key)


def _as_clock(series: LogColumns, table: ReadColumns, index: int, origin: Origin) -> channels.Converted | None:
    """The column in s, if it only ever counts one way."""
    unit = split_header(series.header[index], "s")[1]
    if index not in table.numbers or (unit and not is_unit(unit, "s")):
        return None
    if not unit and _COUNTER_WORDS.intersection(words_of(series.header[index])):
        return None
    try:
        found = channels.converted(series, table, index, "time", Column(), origin, "")
    except InputError:
        return None
    values = found.values[np.isfinite(found.values)]
    rises, falls = int((values[1:] > values[:-1]).sum()), int((values[1:] < values[:-1]).sum())
    return found if min(rises, falls) == 0 and rises + falls > 1 else None


def _disagreement(time: channels.Converted, rival: channels.Converted, share: float = _AGREEMENT) -> str | None:
    """How long each runs, unless they keep step in a unit that the rival may have."""
    both = np.isfinite(time.values) & np.isfinite(rival.values)
    if both.sum() < 2:
        return None
    mine, theirs = (values[both] - values[both][0] for values in (time.values, rival.values))
    if mine[-1] * theirs[-1] < 0:
        return None  # a countdown
    steps = np.abs(np.diff(theirs))
    coarseness = float(steps.max()) if (steps == 0).any() else 0  # of a clock that ticks only now and then
    units = ("s",) if rival.unit_stated else ("s", "ms", "us", "ns", "min", "h")
    factors = [conversion(unit, "s")[0] for unit in units]
    if not time.unit_stated:
        factors += [1e3, 1e6, 1e9]
    for factor in factors:
        if np.abs(mine - theirs * factor).max() <= max(share, 1e-6) * abs(mine[-1]) + coarseness * factor:
            return None
    return f"{figure(abs(mine[-1]))} and {figure(abs(theirs[-1]))}"
