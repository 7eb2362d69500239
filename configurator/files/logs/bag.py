"""The joint states in ROS 1 and ROS 2 bags, read by rosbags."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np

from configurator.constants import Floats
from configurator.files import limits
from configurator.files.logs.bag_chunks import ZSTD_MAGIC, check_mcap_chunks, limit_ros1_chunks, unpacked
from configurator.files.logs.bag_parts import journal_of, on_disk
from configurator.files.logs.bag_stamps import message_times, starts_again
from configurator.files.logs.expansion import Allowance
from configurator.files.logs.series import Vectors, too_many_rows
from configurator.files.source import File
from configurator.notes.errors import InputError, missing_extra
from configurator.notes.message import Key, Message
from configurator.notes.note import doubt, warning
from configurator.notes.words import first_of, listing, quoted, suggestion

JOINT_STATE = "sensor_msgs/msg/JointState"
_HEADER = ("time [s]", "position [rad]", "velocity [rad/s]", "effort")  # an effort may be a current


@dataclass(frozen=True)
class Topic:
    """A named stream of messages in a bag, and how many it has."""

    name: str
    type: str
    messages: int


@dataclass
class _Messages:
    """Those that name the same joints in the same order."""

    times: "array[float]" = field(default_factory=lambda: array("d"))  # the stamp and the time of arrival, in turns
    values: "array[float]" = field(default_factory=lambda: array("d"))  # positions, velocities and efforts


@cache
def _decoder(ros1: bool) -> Any:
    """JointState has never changed, so the definitions in a bag, which may be old or absent, are not needed."""
    from rosbags.typesys import Stores, get_typestore

    store = get_typestore(Stores.ROS1_NOETIC if ros1 else Stores.ROS2_HUMBLE)
    return store.deserialize_ros1 if ros1 else store.deserialize_cdr


class Bag:
    """A recording in the files `parts`. `unread` names any other files that seem to belong to it."""

    def __init__(self, file: File, parts: list[File], topic: str | None, unread: Sequence[str] = ()) -> None:
        self.file, self._parts, self._wanted = file, parts, topic
        self._unread = unread
        self._read: dict[tuple[str, ...], _Messages] | None = None
        counts: Counter[tuple[str, str]] = Counter()
        with self._readers(check_chunks=True) as readers:
            for connection in (connection for reader, _ in readers for connection in reader.connections):
                counts[connection.topic, connection.msgtype] += connection.msgcount
            self.kind = "ROS 1 bag" if readers[0][1] else "ROS 2 bag"
        self.topics = [Topic(*key, count) for key, count in sorted(counts.items())]

    def with_topic(self, topic: str) -> "Bag":
        return Bag(self.file, self._parts, topic, self._unread)

    @property
    def joint_topics(self) -> list[str]:
        topics = [topic for topic in self.topics if topic.type == JOINT_STATE]
        with_messages = [topic for topic in topics if topic.messages]
        return [topic.name for topic in with_messages or topics]

    @property
    def topic(self) -> str:
        names, wanted = self.joint_topics, self._wanted
        if not names:
            have = listing(quoted(topic.name) for topic in self.topics[:20]) or "none"
            problem = f"has no topic of sensor_msgs/JointState; its topics are {have}. Export one as CSV."
            raise InputError(problem, self.file.name)
        if wanted is None:
            if len(names) == 1:
                return names[0]
            template = "has joint states on {topics}. Name one as {key}."
            problem = Message(template, topics=listing(map(quoted, names)), key=Key("duty.log.topic"))
            raise InputError(problem, self.file.name)
        found = [name for name in names if name.lstrip("/") == wanted.lstrip("/")]
        if not found:
            problem = f"has no joint states on the topic {quoted(wanted)}. {suggestion(wanted, names)}"
            raise InputError(problem, self.file.name)
        return wanted if wanted in found else found[0]

    @property
    def joints(self) -> list[str]:
        return list(dict.fromkeys(name for names in self._messages() for name in names))

    def series(self, joint: str | None) -> Vectors:
        """One joint's time, and those of its position, velocity and effort that the messages give."""
        joint = self._chosen(joint)
        samples = self._samples(joint)
        about = {"file": self.file.name, "joint": joint}
        notes = []
        time_s, stall = message_times(samples[0], samples[1], samples[2:])
        if stall:
            template = "In {file}, the stamps of {joint} {stall}."
            notes.append(warning("bag_stamps_stand_still", template, stall=stall, **about))
        order = np.arange(len(time_s)) if starts_again(time_s) else np.argsort(time_s, kind="stable")
        position, velocity, effort = samples[2:]
        if (velocity == 0).all() and np.isfinite(position).all() and np.ptp(position) > 1e-3:
            template = "In {file}, {joint} moves but its velocity is 0 throughout, so its position was used."
            notes.append(warning("bag_velocity_zero", template, **about))
            velocity[:] = np.nan
        if (effort == 0).all():
            template = "In {file}, the effort of {joint} is 0 throughout. Its driver may not measure one."
            notes.append(warning("bag_effort_zero", template, **about))
        if self._unread:
            notes += doubt(
                "bag_partly_read",
                "only a part of the bag was read",
                "Beside {file}, {parts} went unread. To size for a whole recording, name its folder, with a"
                " metadata.yaml that lists every part or with none.",
                file=self.file.name,
                parts=listing(map(quoted, self._unread[:10])),
            )
        columns = zip(_HEADER, (time_s, position, velocity, effort), strict=True)
        given = [(title, values[order]) for title, values in columns if not np.isnan(values).all()]
        series = Vectors.of(self.file, self.kind, given)
        series.shape.add_notes(*notes)
        return series

    def _chosen(self, joint: str | None) -> str:
        joints = self.joints
        if not joints:
            raise InputError(f"names no joint on {quoted(self.topic)}. Record it again.", self.file.name)
        if joint is None and len(joints) > 1:
            problem = Message(
                "has {count} joints: {joints}. Name one as {key}.",
                count=len(joints),
                joints=first_of(map(quoted, joints), 40),
                key=Key("duty.log.joint"),
            )
            raise InputError(problem, self.file.name)
        if joint is None:
            return joints[0]
        if joint not in joints:
            raise InputError(f"has no joint {quoted(joint)}. {suggestion(joint, joints)}", self.file.name)
        return joint

    def _samples(self, joint: str) -> Floats:
        """Rows of stamp, arrival, position, velocity and effort, in the order of arrival."""
        parts = []
        for names, messages in self._messages().items():
            if names.count(joint) > 1:
                raise InputError(f"has messages that name {quoted(joint)} twice. Mend its publisher.", self.file.name)
            if joint in names:
                values = np.frombuffer(messages.values).reshape(-1, 3, len(names))[:, :, names.index(joint)]
                parts.append(np.hstack([np.frombuffer(messages.times).reshape(-1, 2), values]))
        samples = np.concatenate(parts)
        return np.array(samples[np.argsort(samples[:, 1], kind="stable")].T)

    def _messages(self) -> dict[tuple[str, ...], _Messages]:
        if self._read is not None:
            return self._read
        read: dict[tuple[str, ...], _Messages] = defaultdict(_Messages)
        topic = self.topic
        count = 0
        allowance = self._allowance()
        with self._readers() as readers:
            for reader, ros1 in readers:
                connections = [c for c in reader.connections if (c.topic, c.msgtype) == (topic, JOINT_STATE)]
                decode = _decoder(ros1)
                for _, arrival_ns, data in reader.messages(connections) if connections else ():
                    count += 1
                    if count > limits.LOG_ROWS:
                        raise too_many_rows(self.file.name)
                    if not ros1 and data.startswith(ZSTD_MAGIC):
                        data = unpacked(data, allowance)
                    state = decode(data, JOINT_STATE)
                    messages = read[tuple(state.name)]
                    stamp = state.header.stamp
                    width = len(state.name)
                    messages.times.extend((stamp.sec + stamp.nanosec / 1e9, arrival_ns / 1e9))
                    for values in (state.position, state.velocity, state.effort):
                        # A list of another length does not say which joints its values belong to.
                        given = values if len(values) == width else np.full(width, np.nan)
                        messages.values.frombytes(given.astype(np.float64, copy=False).tobytes())
        listed = sum(each.messages for each in self.topics if (each.name, each.type) == (topic, JOINT_STATE))
        if count < listed:
            problem = f"lists {listed:,} messages on {quoted(topic)}, but its index leads to {count:,}."
            raise InputError(f"{problem} Reindex it with ROS.", self.file.name)
        self._read = dict(read)
        return self._read

    def _allowance(self) -> Allowance:
        """The parts of an archive share one file on disk."""
        journals = filter(None, map(journal_of, self._parts))
        paths = {part.path for part in (*self._parts, *journals)}
        return Allowance(self.file.name, sum(path.stat().st_size for path in paths))

    @contextmanager
    def _readers(self, check_chunks: bool = False) -> Iterator[list[tuple[Any, bool]]]:
        """Each part's open reader, and whether it is of ROS 1."""
        try:
            from rosbags import rosbag1, rosbag2
        except ImportError:
            raise missing_extra(f"The ROS bag {self.file.name}", "ros") from None
        try:
            with ExitStack() as stack:
                readers: list[tuple[Any, bool]] = []
                for_files, for_chunks = self._allowance(), self._allowance()
                for part in self._parts:
                    suffix, path = on_disk(part, for_files, stack)
                    if suffix == ".mcap" and check_chunks:
                        check_mcap_chunks(path, for_chunks)
                    reader = rosbag1.Reader(path) if suffix == ".bag" else rosbag2.Reader.STORAGE_PLUGINS[suffix](path)
                    reader.open()
                    readers.append((stack.enter_context(closing(reader)), suffix == ".bag"))
                    if suffix == ".bag":
                        limit_ros1_chunks(reader, for_chunks)
                yield readers
        except InputError:
            raise
        except Exception as error:  # rosbags and its decoders raise many kinds for a damaged file
            cause = str(error).replace(str(self.file.path), self.file.name)[:200] or type(error).__name__
            raise InputError(f"cannot be read as a ROS bag ({cause}). Reindex it with ROS.", self.file.name) from None
