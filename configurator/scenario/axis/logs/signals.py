"""A log's channels, each read in the program's unit and on its own clock."""

import itertools
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from configurator.constants import Floats, Indices
from configurator.files import limits
from configurator.files.logs import mixing
from configurator.files.logs.bag import Bag
from configurator.files.logs.names import names_a_run, of_same_joint
from configurator.files.logs.opening import Source, open_log
from configurator.files.logs.series import LogColumns, ReadColumns, Where
from configurator.files.source import File, Origin
from configurator.notes.errors import InputError
from configurator.notes.words import counted, figure, listing, quoted
from configurator.scenario.axis.duty import Channel, Log, Time
from configurator.scenario.axis.logs import channels, clocks, runs
from configurator.scenario.axis.logs.clocks import LogClock
from configurator.scenario.axis.logs.column_doubts import doubt_about
from configurator.scenario.axis.profile import LOAD_CHANNELS

KEY = "duty.log"
ROLES = ("torque", "speed", "position", *LOAD_CHANNELS)
_SAME_RATE = 0.02
_LATEST_TIME = 1e30  # far beyond nanoseconds since 1970, and small enough to compute with


@dataclass
class Signal:
    time_s: Floats
    values: Floats  # in Nm, rpm, deg or N
    run_starts: Indices = field(default_factory=lambda: np.zeros(0, np.intp))  # where another run was joined on


@dataclass
class Wanted:
    role: str
    channel: Channel
    series: LogColumns
    named_by_model: bool = False  # found by the name of a robot's joint, which may hold any word


@dataclass
class _ChannelPlan:
    wanted: Wanted
    index: int
    clock: LogClock


class MixedRowsError(InputError):
    """A long log that was to be read as one joint's."""

    column: str
    labels: list[str]
    of_runs: bool  # the column is named like that of an episode or a trial


def files_of_log(log: Log, origin: Origin) -> dict[str, File]:
    given = [channel for role in ROLES if (channel := getattr(log, role))]
    names = {part.file for part in (log, log.time, *given, *(channel.time for channel in given)) if part}
    return {name: origin.locate(name, f"{KEY}.file") for name in sorted(filter(None, names))}


class SignalReader:
    """`key` is where the log stands in its document. A file may come already opened."""

    def __init__(self, log: Log, files: Mapping[str, File | Source], origin: Origin, key: str = KEY) -> None:
        self.log, self.origin, self.key = log, origin, key
        self.sources = {
            name: open_log(file, log.sheet, log.topic) if isinstance(file, File) else file
            for name, file in files.items()
        }
        self.notes: list[str] = []
        self.reservations: list[str] = []
        self.time_unit_stated = True
        self._joints: dict[str, LogColumns] = {}
        for name in ("topic", "joint"):
            if getattr(log, name) is not None and not any(isinstance(each, Bag) for each in self.sources.values()):
                problem = "only a ROS bag has this. In another log, name the columns, or choose rows with `where`."
                raise origin.error(problem, f"{key}.{name}")

    def series_of(self, role: str, channel: Channel | Time) -> LogColumns:
        name = channel.file or self.log.file
        if not name:
            raise self.origin.error(f"no file is given for {role}. Add one here or to the channel.", f"{self.key}.file")
        if not isinstance(source := self.sources[name], Bag):
            return source
        if name not in self._joints:
            self._joints[name] = source.series(self.log.joint)
        return self._joints[name]

    def read(self, wanted: Sequence[Wanted], rows: Where | None = None) -> list[Signal]:
        """Each file is read once. `rows` chooses rows as `where` does, by column index."""
        plans: list[_ChannelPlan] = []
        used: dict[LogColumns, set[int]] = defaultdict(set)
        for each in wanted:
            plans.append(plan := self._plan(each, plans))
            used[each.series].add(plan.index)
            used[plan.clock.series].update(plan.clock.columns)
        self._check_same_joint(plans)
        wheres = self.wheres(list(used))
        tables, others = {}, {}
        for series, columns in used.items():
            wheres[series].update(rows or {})
            others[series] = clocks.rivals(series, columns)
            tables[series] = self._table(series, columns, others[series], wheres[series])
        self._check_lengths(plans, tables)
        times = dict.fromkeys(plan.clock for plan in plans)
        found = {clock: clocks.times_of(clock, tables[clock.series], self.origin) for clock in times}
        starts = {}
        for clock, time in found.items():
            table = tables[clock.series]
            clocks.check_fraction(clock, time.values, table, others[clock.series], self.origin)
            listed = [labels for index, labels in table.labels.items() if index in wheres[clock.series]]
            starts[clock] = runs.run_starts(time.values, listed)
            if len(starts[clock]):
                found[clock] = replace(time, values=runs.one_after_another(time.values, starts[clock]))
        for series, table in tables.items():
            if own := [plan for plan in plans if plan.wanted.series is series]:
                self._check_one_joint(own, table, found[own[0].clock].values, used[series], wheres[series])
        for clock, time in found.items():
            self.time_unit_stated &= time.unit_stated
            self._note(time.note)
            clocks.check_rivals(clock, time, tables[clock.series], others[clock.series], self.origin)
        signals = []
        for plan in plans:
            series, key = plan.wanted.series, f"{self.key}.{plan.wanted.role}"
            if plan.clock.series is series and not plan.wanted.channel.time:
                time = found[plan.clock]
                clocks.check_own_clock(plan.clock, time, tables[series], others[series], plan.index, self.origin, key)
            signals.append(self._signal(plan, tables[series], found[plan.clock].values, starts[plan.clock]))
        return signals

    def doubt(self, reservation: str, note: str) -> None:
        self._reserve(reservation)
        self._note(note)

    def _reserve(self, reservation: str) -> None:
        if reservation not in self.reservations:
            self.reservations.append(reservation)

    def _check_same_joint(self, plans: list[_ChannelPlan]) -> None:
        torques = (plan for plan in plans if plan.wanted.role == "torque")
        motions = [plan for plan in plans if plan.wanted.role in ("speed", "position")]
        for torque, motion in itertools.product(torques, motions):
            series = torque.wanted.series
            if motion.wanted.series is series and (own := of_same_joint(series.header, torque.index, motion.index)):
                self.doubt(
                    "the log's columns may be of different joints",
                    f"The torque is read from {series.title(torque.index)} and the {motion.wanted.role} from"
                    f" {series.title(motion.index)}, which are named like different joints."
                    f" Did you mean {quoted(own)}?",
                )

    def _note(self, note: str | None) -> None:
        if note and note not in self.notes:
            self.notes.append(note)

    def _plan(self, wanted: Wanted, earlier: list[_ChannelPlan]) -> _ChannelPlan:
        log, series, channel, key = self.log, wanted.series, wanted.channel, f"{self.key}.{wanted.role}"
        column = 1 if channel.column is None and channel.file and len(series.header) == 1 else channel.column
        index = channels.column_of(series, wanted.role, column, self.origin, key)
        if log.rate and not channel.time:
            clock = LogClock(series, step_s=1 / log.rate)
            self._check_time_row(series, index, log.rate)
            if unused := [*channels.candidates(series, "time"), *series.shape.clocks.values()]:
                given = f"the rate of {figure(log.rate)} Hz"
                self._note(f"In {series.file.name}, {series.title(unused[0])} was not used; {given} sets the times.")
        else:
            time = channel.time or log.time or Time()
            time_series = self.series_of("time", time) if time.file else series
            time_key = f"{key}.time" if channel.time else f"{self.key}.time"
            clock = clocks.clock_of(series, index, time, time_series, self.origin, time_key)
        taken = [plan.index for plan in earlier if plan.wanted.series is series]
        if index in (*taken, *(clock.columns if clock.series is series else ())):
            problem = f"column {series.title(index)} already serves another channel. Name the right one."
            raise self.origin.error(problem, key)
        return _ChannelPlan(wanted, index, clock)

    def _check_time_row(self, series: LogColumns, index: int, rate_hz: float) -> None:
        """Whoever gives a rate may not know that a matrix starts with the time, and so be off by one signal."""
        row = next((row for row in series.shape.time_rows if index in row.columns), None)
        if row is None:
            return
        time, first = (series.header[column] for column in row.columns[:2])
        finding = (
            f"{quoted(time)} of {series.file.name} rises in even steps of {figure(row.step)}, as a time does. Then"
            f" {quoted(first)} is the first signal, and so on. Check the columns' numbers, and replace the rate by"
            f" time: {{file: {series.file.name}, column: {time}}}."
        )
        if any(abs(row.step * unit_s * rate_hz - 1) < _SAME_RATE for unit_s in (1, 1e-3)):
            raise self.origin.error(finding, f"{self.key}.rate")
        if row.is_likely:
            self.doubt("the log's columns may be off by one", finding)

    def wheres(self, read: list[LogColumns]) -> dict[LogColumns, dict[int, tuple[str, ...]]]:
        """Each entry of `where` holds for the files that have its column."""
        wheres: dict[LogColumns, dict[int, tuple[str, ...]]] = {series: {} for series in read}
        for column, labels in (self.log.where or {}).items():
            for series in [series for series in read if channels.named(series, column)] or read[:1]:
                index = channels.column_of(series, "the column", column, self.origin, f"{self.key}.where")
                wheres[series][index] = tuple(labels)
        return wheres

    def _table(self, series: LogColumns, columns: set[int], rivals: list[int], where: Where) -> ReadColumns:
        name = series.file.name
        if series.shape.maybe_one_column and len(columns) == 1:
            problem = "could hold two columns, or one with decimal commas. Put a line with the column names above them."
            raise InputError(problem, name)
        labels = mixing.suspects(series, {*columns, *where})
        labels += [index for index, listed in where.items() if len(listed) > 1]
        table = series.read(columns, labels=labels, optional=rivals, where=where)
        for note in series.shape.notes:
            self._note(note)
        for reservation in series.shape.reservations:
            self._reserve(reservation)
        if loads := channels.unused_loads(series, columns):
            self._note(
                f"In {name}, {listing(loads[:5])} was not used. For a load on the bearing, name it as"
                " duty.log.radial, axial or moment."
            )
        return table

    def _check_lengths(self, plans: list[_ChannelPlan], tables: dict[LogColumns, ReadColumns]) -> None:
        """Values that are paired by their place must be equally many."""

        def length(series: LogColumns, index: int) -> int:
            whole = len(tables[series])
            filtered = bool(series.shape.lengths) and whole < max(
                series.shape.lengths[i] for i in tables[series].numbers
            )
            return whole if filtered else series.shape.lengths.get(index, whole)

        paced = [(plan.wanted.series, plan.index) for plan in plans if self.log.rate and plan.clock.index is None]
        for plan in plans:
            mine = (plan.wanted.series, plan.index)
            other = (plan.clock.series, plan.clock.index) if plan.clock.index is not None else (paced or [mine])[0]
            if length(*mine) != length(*other):
                first, second = (
                    f"column {series.title(index)} of {series.file.name} has {counted(length(series, index), 'value')}"
                    for series, index in (mine, other)
                )
                problem = f"{first}, but {second}. Give each a time of its own length."
                raise self.origin.error(problem, f"{self.key}.{plan.wanted.role}")

    def _check_one_joint(
        self, plans: list[_ChannelPlan], table: ReadColumns, time_s: Floats, used: set[int], where: Where
    ) -> None:
        series = plans[0].wanted.series
        labels = {index: found for index, found in table.labels.items() if index not in where}
        time_s = time_s[: len(table)]
        if mixing.is_disordered(time_s) and (more := mixing.suspects(series, {*used, *where}, thorough=True)):
            labels = series.read(used, labels=more, where=where).labels
        values = [table.numbers[plan.index].values[: len(time_s)] for plan in plans]
        for index, found in labels.items():
            with np.errstate(all="ignore"):
                mixed = len(found.names) > 1 and (
                    mixing.is_joint_column(series, index, used)
                    or mixing.tells_joints_apart(series.header[index], found, time_s, values)
                )
            if mixed:
                shown = listing([*map(quoted, found.names[:20]), *["more"] * (len(found.names) > 20)])
                problem = (
                    f"{series.file.name} mixes the rows of {shown} in column {series.title(index)}. Keep one with"
                    f" where: {{{series.header[index] or index + 1}: {found.names[0]}}}, or list all that are one duty."
                )
                place = self.origin.error(problem, f"{self.key}.where")
                error = MixedRowsError(problem, place.file, place.key)
                error.column, error.labels = series.header[index] or str(index + 1), found.names
                error.of_runs = names_a_run(series.header[index])
                raise error

    def _signal(self, plan: _ChannelPlan, table: ReadColumns, time_s: Floats, starts: Indices) -> Signal:
        role, channel, series = plan.wanted.role, plan.wanted.channel, plan.wanted.series
        found = channels.converted(series, table, plan.index, role, channel, self.origin, f"{self.key}.{role}")
        self._note(found.note)
        if not found.unit_stated:
            self._note(f"{series.file.name} states no unit for {role}; it was read as {channels.TARGETS[role]}.")
        scale_given = "scale" in channel.model_fields_set
        doubt = doubt_about(series, plan.index, role, found.unit_stated, scale_given)
        if doubt and not plan.wanted.named_by_model:
            self.doubt(*doubt)
        values = found.values
        if len(values) != len(time_s):  # vectors that were filled up to the length of a longer one
            values, time_s = values[: len(time_s)], time_s[: len(values)]
        return self._cleaned(plan, table, time_s + channel.offset if channel.offset else time_s, values, starts)

    def _cleaned(
        self, plan: _ChannelPlan, table: ReadColumns, time_s: Floats, values: Floats, starts: Indices
    ) -> Signal:
        role, series = plan.wanted.role, plan.wanted.series
        name = series.file.name
        if (huge := (np.abs(values) > limits.LARGEST_NUMBER) | (np.abs(time_s) > _LATEST_TIME)).any():
            row = table.row(int(huge.argmax()))
            raise series.fault("holds an infinite or huge value. Mend or delete the row.", row, plan.index)
        no_time, no_value = np.isnan(time_s), np.isnan(values)
        kept = ~(no_time | no_value)
        if not kept.all():
            if empty := int((no_value & ~no_time).sum()):
                self._note(f"In {name}, {role} is empty in {counted(empty, 'row')}; these were skipped and bridged.")
            if timeless := int((no_time & ~no_value).sum()):
                self._note(f"In {name}, {counted(timeless, 'row')} with a {role} but no time had to be dropped.")
            time_s, values = time_s[kept], values[kept]
            starts = np.searchsorted(np.flatnonzero(kept), starts)
        if len(values) < 2 or time_s.min() == time_s.max():
            problem = "has no two samples at different times. Check the columns chosen."
            raise InputError(problem, name, f"column {series.title(plan.index)}")
        if (back := time_s[1:] < time_s[:-1]).any():
            if (time_s[1:] > time_s[:-1]).any():
                row = table.row(int(np.flatnonzero(kept)[back.argmax() + 1]))
                problem = "time runs backwards here. Sort the rows, or keep one run to a file."
                raise InputError(problem, f"{name}, row {row}")
            time_s, values = time_s[::-1], values[::-1]  # newest first
        self._note_shared_stamps(name, time_s, values)
        return Signal(time_s, values, starts)

    def _note_shared_stamps(self, name: str, time_s: Floats, values: Floats) -> None:
        """Two rows at one time are how a step is written. More than that are not weighed as they were measured."""
        if not (repeats := time_s[1:] == time_s[:-1]).any():
            return
        differs = values[1:] != values[:-1]
        hidden = (repeats[1:] & repeats[:-1] & differs[1:]).sum()
        paired = len(values) > 20 and min((repeats & differs).mean(), (~repeats & differs).mean()) > 0.3
        if 100 * hidden > len(values) or paired:
            self._note(
                f"In {name}, {counted(int(repeats.sum()), 'row')} repeat the time of the row before, so the averages"
                " are rough. For a clock that is too coarse, give duty.log.rate; for several joints, duty.log.where."
            )
