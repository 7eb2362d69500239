"""The joint states in ROS 1 and ROS 2 bags, read by rosbags."""

import re
import shutil
import tempfile
from array import array
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from configurator.constants import Floats
from configurator.errors import InputError, missing_extra
from configurator.files import limits
from configurator.files.logs.packed import Packed, unpacks_too_large
from configurator.files.logs.series import Vectors, too_many_rows
from configurator.files.source import File
from configurator.words import listing, quoted, suggestion

JOINT_STATE = "sensor_msgs/msg/JointState"
_MAGIC = {b"#ROSBAG V": ".bag", b"SQLite format 3\0": ".db3", b"\x89MCAP": ".mcap"}
_HEADER = ("time [s]", "position [rad]", "velocity [rad/s]", "effort")  # an effort may be a current
_LONGEST_DELAY_S = 1  # a message that is later than this belongs to another run


def bag_suffix(head: bytes) -> str | None:
    """By content, since an upload is stored under another name."""
    return next((suffix for magic, suffix in _MAGIC.items() if head.startswith(magic)), None)


@dataclass(frozen=True)
class Topic:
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
    """`parts` are a bag's folder, or the files that it is stored in."""

    def __init__(self, file: File, parts: list[File], topic: str | None) -> None:
        self.file, self._parts, self._wanted = file, parts, topic
        self._read: dict[tuple[str, ...], _Messages] | None = None
        counts: Counter[tuple[str, str]] = Counter()
        with self._readers() as readers:
            for connection in (connection for reader, _ in readers for connection in reader.connections):
                counts[connection.topic, connection.msgtype] += connection.msgcount
            self.kind = "ROS 1 bag" if readers[0][1] else "ROS 2 bag"
        self.topics = [Topic(*key, count) for key, count in sorted(counts.items())]

    def with_topic(self, topic: str) -> "Bag":
        return Bag(self.file, self._parts, topic)

    @property
    def joint_topics(self) -> list[str]:
        topics = [topic for topic in self.topics if topic.type == JOINT_STATE]
        return [topic.name for topic in topics if topic.messages] or [topic.name for topic in topics]

    @property
    def topic(self) -> str:
        names, wanted = self.joint_topics, self._wanted
        if not names:
            have = listing(quoted(topic.name) for topic in self.topics[:20]) or "none"
            problem = f"has no topic of sensor_msgs/JointState; its topics are {have}. Export one as CSV."
        elif wanted is None and len(names) > 1:
            problem = f"has joint states on {listing(map(quoted, names))}. Name one as duty.log.topic."
        elif found := [name for name in names if wanted is None or name.lstrip("/") == wanted.lstrip("/")]:
            return wanted if wanted in found else found[0]
        else:
            problem = f"has no joint states on the topic {quoted(wanted)}. {suggestion(wanted, names)}"
        raise InputError(problem, self.file.name)

    @property
    def joints(self) -> list[str]:
        return list(dict.fromkeys(name for names in self._messages() for name in names))

    def series(self, joint: str | None) -> Vectors:
        """One joint's time, and those of its position, velocity and effort that the messages give."""
        joints, name = self.joints, self.file.name
        if not joints:
            raise InputError(f"names no joint on {quoted(self.topic)}. Record it again.", name)
        if joint is None and len(joints) > 1:
            shown = listing([*map(quoted, joints[:40]), *["more"] * (len(joints) > 40)])
            raise InputError(f"has {len(joints)} joints: {shown}. Name one as duty.log.joint.", name)
        if (joint := joints[0] if joint is None else joint) not in joints:
            raise InputError(f"has no joint {quoted(joint)}. {suggestion(joint, joints)}", name)
        stamp_s, arrival_s, *values = self._samples(joint)
        notes = []
        if np.ptp(stamp_s) == 0:
            notes.append(f"In {name}, the stamps of {joint} stand still, so the times of arrival were used.")
            stamp_s = arrival_s
        elif np.median(stamp_s) > 1e9:
            stamp_s[stamp_s == 0] = np.nan  # never set
        late = (np.fmax.accumulate(stamp_s) - stamp_s > _LONGEST_DELAY_S).any()
        order = np.arange(len(stamp_s)) if late else np.argsort(stamp_s, kind="stable")
        position, velocity, effort = values
        if (velocity == 0).all() and np.isfinite(position).all() and np.ptp(position) > 1e-3:
            notes.append(f"In {name}, {joint} moves but its velocity is 0 throughout, so its position was used.")
            velocity[:] = np.nan
        if (effort == 0).all():
            notes.append(f"In {name}, the effort of {joint} is 0 throughout. Its driver may not measure one.")
        columns = zip(_HEADER, (stamp_s, *values), strict=True)
        series = Vectors.of(self.file, self.kind, {key: v[order] for key, v in columns if not np.isnan(v).all()})
        series.shape.notes = notes
        return series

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
        topic, count, size = self.topic, 0, 0
        with self._readers() as readers:
            for reader, ros1 in readers:
                connections = [c for c in reader.connections if (c.topic, c.msgtype) == (topic, JOINT_STATE)]
                decode = _decoder(ros1)
                for _, arrival_ns, data in reader.messages(connections) if connections else ():
                    if (count := count + 1) > limits.LOG_ROWS:
                        raise too_many_rows(self.file.name)
                    if (size := size + len(data)) > limits.LOG_BYTES:
                        raise unpacks_too_large(self.file.name)
                    state = decode(data, JOINT_STATE)
                    messages, stamp, width = read[tuple(state.name)], state.header.stamp, len(state.name)
                    messages.times.extend((stamp.sec + stamp.nanosec / 1e9, arrival_ns / 1e9))
                    for values in (state.position, state.velocity, state.effort):
                        # A list of another length does not say which joints its values belong to.
                        given = values if len(values) == width else np.full(width, np.nan)
                        messages.values.frombytes(given.astype(np.float64, copy=False).tobytes())
        self._read = dict(read)
        return self._read

    @contextmanager
    def _readers(self) -> Iterator[list[tuple[Any, bool]]]:
        """Each part's open reader, and whether it is of ROS 1."""
        try:
            from rosbags import rosbag1, rosbag2
        except ImportError:
            raise missing_extra(f"The ROS bag {self.file.name}", "ros") from None
        try:
            with ExitStack() as stack:
                readers: list[tuple[Any, bool]] = []
                for part in self._parts:
                    suffix, path = _on_disk(part, stack)
                    reader = rosbag1.Reader(path) if suffix == ".bag" else rosbag2.Reader.STORAGE_PLUGINS[suffix](path)
                    reader.open()
                    readers.append((stack.enter_context(closing(reader)), suffix == ".bag"))
                yield readers
        except InputError:
            raise
        except Exception as error:  # rosbags and its decoders raise many kinds for a damaged file
            cause = str(error).replace(str(self.file.path), self.file.name)[:200] or type(error).__name__
            raise InputError(f"cannot be read as a ROS bag ({cause}). Reindex it with ROS.", self.file.name) from None


def _on_disk(part: File, stack: ExitStack) -> tuple[str, Path]:
    """The kind of storage, and a path that rosbags can open."""
    if part.path.is_dir():
        if sum(entry.stat().st_size for entry in part.path.iterdir()) > limits.LOG_BYTES:
            raise unpacks_too_large(part.name)
        return "dir", part.path
    with part.open(limits.LOG_BYTES) as stream:
        suffix = bag_suffix(stream.read(16)) or ".bag"
        # SQLite takes the path as a URI.
        if not isinstance(part, Packed) and not (suffix == ".db3" and re.search("[?#%]", str(part.path))):
            return suffix, part.path
        path = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="configurator-"))) / f"part{suffix}"
        stream.seek(0)
        with path.open("wb") as copy:
            shutil.copyfileobj(stream, copy)
    return suffix, path
