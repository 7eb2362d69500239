"""One duty written in each format of log, and its figures by the trapezoid rule."""

import bz2
import datetime
import gzip
import io
import lzma
import math
import zipfile

import numpy as np
import pytest
from cases import workbook

from configurator import solve
from configurator.files.source import Origin
from configurator.notes.note import texts_of
from configurator.scenario.axis.duty import Log
from configurator.scenario.axis.logs.profile import log_profile

JOINT_STATE = "sensor_msgs/msg/JointState"
HEADER = "time [s],torque [Nm],speed [rpm]"
SAMPLES = [(0, 20, 0), (0.1, 60, 10), (0.2, -120, 20), (0.3, 90, 20), (0.4, 45, 10), (0.5, 10, 0)]  # s, Nm, rpm
# Turns are 1, 2, 2 and 1 rpm s; the cubes add up to 216,000 + 2 * 1,728,000 + 2 * 729,000 + 91,125.
FIGURES = ((5_221_125 / 6) ** (1 / 3), 120, 12, 20, 0.5)


def figures_of(samples):
    times = [sample[0] for sample in samples]
    spans = [(times[min(i + 1, len(times) - 1)] - times[max(i - 1, 0)]) / 2 for i in range(len(times))]
    turns = [abs(speed) * span for (_, _, speed), span in zip(samples, spans, strict=True)]
    cubes = sum(weight * abs(sample[1]) ** 3 for weight, sample in zip(turns, samples, strict=True))
    peak_nm, max_rpm = (max(abs(sample[index]) for sample in samples) for index in (1, 2))
    return (cubes / sum(turns)) ** (1 / 3), peak_nm, sum(turns) / sum(spans), max_rpm, sum(spans)


def sized(log):
    result = solve({"duty": {"log": log}}, explain=False)
    duty = result.duty
    figures = (duty.average_torque_nm, duty.peak_torque_nm, duty.average_speed_rpm, duty.max_speed_rpm, duty.duration_s)
    return figures, " ".join(result.warnings)


def reservations(log):
    return tuple(texts_of(log_profile(Log.model_validate(log), Origin()).notes, "reservation"))


def text(header=HEADER, form=lambda t, m, n: f"{t},{m},{n}", samples=SAMPLES):
    return "".join(f"{line}\n" for line in (*filter(None, [header]), *(form(*sample) for sample in samples)))


def zipped(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return stream.getvalue()


def matlab(variables, **options):
    pytest.importorskip("scipy.io").savemat(stream := io.BytesIO(), variables, **options)
    return stream.getvalue()


def parquet(columns):
    pytest.importorskip("pyarrow.parquet").write_table(
        pytest.importorskip("pyarrow").table(columns), stream := io.BytesIO()
    )
    return stream.getvalue()


def bag(path, messages, storage="bag", compression=None):
    """`messages` are (topic, stamp in s, names, positions, velocities, efforts); they arrive 7 s apart.

    `compression` is BZ2 or LZ4 for ROS 1, and FILE, MESSAGE or STORAGE for ROS 2.
    """
    pytest.importorskip("rosbags", reason="the extra ros is not installed")
    from rosbags import rosbag1, rosbag2
    from rosbags.typesys import Stores, get_typestore

    ros1 = storage == "bag"
    store = get_typestore(Stores.ROS1_NOETIC if ros1 else Stores.ROS2_HUMBLE)
    state, header, time = (store.types[n] for n in (JOINT_STATE, "std_msgs/msg/Header", "builtin_interfaces/msg/Time"))
    plugin = rosbag2.StoragePlugin.MCAP if storage == "mcap" else rosbag2.StoragePlugin.SQLITE3
    writer = rosbag1.Writer(path) if ros1 else rosbag2.Writer(path, version=8, storage_plugin=plugin)
    if compression and ros1:
        writer.set_compression(writer.CompressionFormat[compression])
    elif compression:
        writer.set_compression(rosbag2.CompressionMode[compression], rosbag2.CompressionFormat.ZSTD)
    with writer:
        topics = {
            topic: writer.add_connection(topic, JOINT_STATE, typestore=store) for topic in {m[0] for m in messages}
        }
        for number, (topic, stamp_s, names, *lists) in enumerate(messages, 1):
            stamp = time(*divmod(round(stamp_s * 1e9), 10**9))
            message = state(header(*[0] * ros1, stamp, ""), names, *(np.array(values, float) for values in lists))
            data = (store.serialize_ros1 if ros1 else store.serialize_cdr)(message, JOINT_STATE)
            writer.write(topics[topic], 7 * 10**9 * number, data)
    return path


def joint_states(samples=SAMPLES):
    """The elbow changes its place, and the finger has messages of its own."""
    messages = []
    for row, (t, m, n) in enumerate(samples):
        lists = [["elbow", "wrist"], [t, 0], [n * math.pi / 30, 9], [m, 500]]
        messages.append(("/joint_states", 50 + t, *(values[:: -1 if row % 2 else 1] for values in lists)))
        messages.append(("/joint_states", 50.01 + t, ["finger"], [t], [], []))
    return messages


def twincat(samples=SAMPLES, factor=1):
    head = (
        "Name\tAxis\nFile\ta.csv\n\nName\tActTorque\tName\tActVelo\nData-Type\tREAL64\tData-Type\tREAL64\n"
        f"ScaleFactor\t{factor}\tScaleFactor\t1\nUnit\tNm\tUnit\trpm\n"
    )
    return text(head, lambda t, m, n: f"{t * 1000:g}\t{m}\t{t * 1000:g}\t{n}", samples) + "EOF\n"


def labview_segment(samples, unit="Ncm", times=True):
    head = (
        f"Channels\t2\t\t\nY_Unit_Label\t{unit}\trpm\t\nX_Dimension\tTime\tTime\t\nDelta_X\t0.1\t0.1\t\n"
        "***End_of_Header***\t\t\t\nX_Value\tTorque\tSpeed\tComment"
    )
    return text(head, lambda t, m, n: f"{t if times else ''}\t{m * 100:.1f}\t{n}", samples)


def labview(samples=SAMPLES, **options):
    return "LabVIEW Measurement\t\nWriter_Version\t2\n***End_of_Header***\t\n\t\n" + labview_segment(samples, **options)


def dialects(samples):
    """For samples 0.1 s apart: each dialect as a function that gives the file's content, and its keys."""
    times, torques, speeds = (list(map(float, column)) for column in zip(*samples, strict=True))
    night = datetime.datetime(2024, 3, 5, 23, 59, 59, 800_000)

    def at(t):
        return night + datetime.timedelta(seconds=t)

    def written(header, form, **log):
        return lambda: text(header, form, samples), log

    def stamped(pattern):
        return written("time [ms];torque [Nm];speed [rpm]", lambda t, m, n: f"{at(t):{pattern}};{m};{n}")

    def in_cells(time):
        return lambda: workbook([HEADER.split(","), *([time(t), m, n] for t, m, n in samples)]), {}

    def german(number):
        return f"{number:,.1f}".translate(str.maketrans(".,", ",."))

    plain = text(samples=samples).encode()
    wide = str.maketrans("0123456789.-", "０１２３４５６７８９．－")  # noqa: RUF001
    vectors = {"torque": {"column": "run.tau", "unit": "Nm"}, "speed": {"column": "q_2", "unit": "rpm"}}
    variables = {"t": times, "run": {"tau": np.c_[torques]}, "q": np.c_[times, speeds], "gain": 3}
    return {
        "plain": (lambda: plain, {}),
        "gzip": (lambda: gzip.compress(plain), {}),
        "bzip2": (lambda: bz2.compress(plain.decode().encode("utf-16")), {}),
        "xz": (lambda: lzma.compress(plain), {}),
        "zip": (lambda: zipped({"a/run.csv": plain, "__MACOSX/._run.csv": "x"}), {}),
        "zip of several": (lambda: zipped({"a.csv": "x", "b.csv": plain}), {"sheet": "b.csv"}),
        "joined files": (lambda: text(samples=samples[:3]) + "\n" + text(samples=samples[3:]), {}),
        "long": written("t,joint,torque [Nm],rpm", lambda t, m, n: f"{t},1,ERR,3\n{t},2,{m},{n}", where={"joint": 2}),
        "rate": written("torque [Nm],speed [rpm]\n# a comment", lambda t, m, n: f"{m},{n}\n", rate=10),
        "nanoseconds": written(
            "sec,nsec,torque [Nm],rpm",
            lambda t, m, n: "{},{},{},{}".format(*divmod(round((t + 7.8) * 1e9), 10**9), m, n),
            time={"column": "sec", "nanoseconds": "nsec"},
        ),
        "date above": written(f"2024-03-05 12:00:00.25\n{HEADER}", lambda t, m, n: f"{t},{m},{n}"),
        "settings above": written(f"Run,Rate,Gain\n7,10,2\n\n{HEADER}", lambda t, m, n: f"{t},{m},{n}"),
        "row of units": written("time,torque,speed\n,Ncm,1/min", lambda t, m, n: f"{t},{m * 100},{n}"),
        "units in cells": written("time,torque,speed", lambda t, m, n: f"{t} s,{m * 100} Ncm,{n}rpm"),
        "brackets": written(HEADER, lambda t, m, n: f"{t},({abs(m)}),{abs(n)}-"),
        "full width": written(HEADER, lambda t, m, n: f"{t},{m},{n}".translate(wide)),
        "thousands": written("t;torque [Ncm];rpm", lambda t, m, n: f"{german(t)};{german(m * 100)};{german(n)}"),
        "labels with #": written(f"phase,{HEADER}\n# a, real, comment, here", lambda t, m, n: f"#1 up,{t},{m},{n}"),
        "unused columns": written(
            "a,time [s],b,c,d,torque [Nm],e,f,speed [rpm]\r", lambda t, m, n: f"x,{t},1,,2,{m},3,4,{n}\r"
        ),
        "iso": stamped("%Y-%m-%dT%H:%M:%S.%f"),
        "day first": stamped("%d.%m.%Y %H:%M:%S,%f"),
        "month first": stamped("%m/%d/%Y %I:%M:%S.%f %p"),
        "month by name": stamped("%d %b %Y %H:%M:%S.%f"),
        "time of day": stamped("%H:%M:%S,%f"),
        "date cells": in_cells(at),
        "clock cells": in_cells(lambda t: at(t).time()),
        "duration cells": in_cells(lambda t: datetime.timedelta(seconds=t)),
        "twincat": (lambda: twincat(samples), {}),
        "labview": (lambda: labview(samples), {}),
        "labview without times": (lambda: labview(samples, times=False), {}),
        "labview in segments": (lambda: labview(samples[:3]) + "\t\n" + labview_segment(samples[3:]), {}),
        "matlab": (lambda: matlab(variables, do_compression=True), vectors),
        "parquet": (
            lambda: parquet(
                {"time": list(map(at, times)), "run": [{"tau": m} for m in torques], "q": [[0, n] for n in speeds]}
            ),
            vectors,
        ),
    }
