"""Many joints at once from one wide log, long log or bag."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from configurator.axis import channels
from configurator.axis.duty import Channel, Log
from configurator.axis.signals import KEY, Signal, SignalReader, Wanted, files_of_log
from configurator.files.logs.joints import Joint, joints_of
from configurator.files.logs.series import Series
from configurator.files.source import Origin
from configurator.words import listing, quoted


@dataclass
class JointSignals:
    joints: dict[str, dict[str, Signal]]  # each joint's position in deg, speed in rpm and torque in Nm, where given
    notes: list[str]
    time_unit_stated: bool


def read_joints(
    log: Log, origin: Origin, names: Collection[str] = (), units: Mapping[str, str] | None = None, key: str = KEY
) -> JointSignals:
    """The joints of `log.file`, or those of `names` that it has, read by the log's time, rate, where, sheet and topic.

    `units` are for the columns that state none, by position, speed and torque.
    """
    reader = SignalReader(log, files_of_log(log, origin), origin, key)
    if not log.file:
        raise origin.error("no file is given. Add one.", f"{key}.file")

    def channel_of(name: str, joint: Joint, role: str) -> Channel:
        index, *others = joint.columns[role]
        series = joint.series
        if others:
            titles = listing(map(series.title, joint.columns[role]), "or")
            raise origin.error(f"in {log.file}, the {role} of {quoted(name)} could be {titles}. Keep one.", key)
        in_cells = any(str(cell)[-1].isalpha() for cell in series.sampled(index) if isinstance(cell, str))
        stated = in_cells or channels.header_unit(series, index, role, origin, key)
        return Channel(column=index + 1, unit=None if stated else (units or {}).get(role))

    joints = joints_of(reader.sources[log.file], names)
    # The joints of a wide log share one pass over the file.
    passes: dict[tuple[Series, object], list[tuple[str, str]]] = defaultdict(list)
    for name, joint in joints.items():
        passes[joint.series, tuple(joint.where.items())] += [(name, role) for role in joint.columns]
    read: dict[str, dict[str, Signal]] = {name: {} for name in joints}
    for (series, _), asked in passes.items():
        wanted = [Wanted(role, channel_of(name, joints[name], role), series) for name, role in asked]
        for (name, role), signal in zip(asked, reader.read(wanted, joints[asked[0][0]].where), strict=True):
            read[name][role] = signal
    return JointSignals(read, reader.notes, reader.time_unit_stated)
