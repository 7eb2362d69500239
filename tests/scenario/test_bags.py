"""A bag is read whole, or refused with the cause."""

import shutil
import sqlite3
from contextlib import closing

import pytest
import yaml
from log_files import FIGURES, SAMPLES, bag, joint_states, reservations, sized, text, zipped
from pytest import approx

from configurator import InputError


def contents(folder):
    return {f"{folder.name}/{path.name}": path.read_bytes() for path in folder.iterdir()}


def elbow(path):
    return {"file": str(path), "joint": "elbow"}


@pytest.mark.parametrize(
    ("storage", "compression"), [("db3", "FILE"), ("db3", "MESSAGE"), ("mcap", "FILE"), ("mcap", "STORAGE")]
)
def test_a_compressed_bag_as_a_folder_and_zipped(write, tmp_path, storage, compression):
    folder = bag(tmp_path / "run", joint_states(), storage, compression)
    for path in (folder, write("run.zip", zipped(contents(folder)))):
        assert sized(elbow(path))[0] == approx(FIGURES)


@pytest.mark.parametrize("compression", ["BZ2", "LZ4"])
def test_a_compressed_bag_of_ros_1(tmp_path, compression):
    assert sized(elbow(bag(tmp_path / "run.bag", joint_states(), "bag", compression)))[0] == approx(FIGURES)


def test_the_journal_of_a_killed_recorder_is_read_and_left_alone(write, tmp_path):
    stored = next(bag(tmp_path / "live", joint_states(), "db3").glob("*.db3"))
    folder = tmp_path / "killed"
    folder.mkdir()
    with closing(sqlite3.connect(stored, isolation_level=None)) as database:
        late = database.execute("SELECT * FROM messages WHERE id > 4").fetchall()
        database.execute("DELETE FROM messages WHERE id > 4")
        database.execute("PRAGMA journal_mode=WAL")
        database.executemany("INSERT INTO messages VALUES (?, ?, ?, ?)", late)
        shutil.copy(stored, folder / "run_0.db3")
        assert sized(elbow(folder / "run_0.db3"))[0][1] == 60  # the first two samples
        shutil.copy(f"{stored}-wal", folder / "run_0.db3-wal")
    before = contents(folder)
    for path in (folder, folder / "run_0.db3", write("run.zip", zipped(before))):
        assert sized(elbow(path))[0] == approx(FIGURES)
    assert contents(folder) == before


@pytest.fixture
def split(tmp_path):
    """A recording in two parts. The peak is in the second."""
    folder = tmp_path / "run"
    folder.mkdir()
    for number, samples in enumerate((SAMPLES[:2], SAMPLES[2:])):
        messages = joint_states(samples)
        stored = next(bag(tmp_path / str(number), messages, "db3").glob("*.db3"))
        shutil.copy(stored, folder / f"run_{number}.db3")
    list_parts(folder, "run_0.db3", "run_1.db3")
    return folder


def list_parts(folder, *names):
    metadata = {"rosbag2_bagfile_information": {"relative_file_paths": list(names)}}
    (folder / "metadata.yaml").write_text(yaml.safe_dump(metadata))


def test_an_absent_part_is_refused(write, split):
    assert sized(elbow(split))[0] == approx(FIGURES)
    assert reservations(elbow(split)) == ()
    (split / "run_1.db3").unlink()
    for path in (split, write("run.zip", zipped(contents(split)))):
        with pytest.raises(InputError, match=r"lacks 'run_1\.db3', which its metadata\.yaml lists"):
            sized(elbow(path))


def test_a_part_that_is_not_read_is_a_reservation(split):
    assert reservations(elbow(split / "run_0.db3")) == ("only a part of the bag was read",)
    list_parts(split, "run_0.db3")
    assert "'run_1.db3' went unread" in sized(elbow(split))[1]


def test_a_file_beside_a_zipped_bag_can_be_named(write, tmp_path):
    members = contents(bag(tmp_path / "run", joint_states(SAMPLES[:2]), "db3")) | {"rig.csv": text()}
    assert sized({"file": str(write("run.zip", zipped(members))), "sheet": "rig.csv"})[0] == approx(FIGURES)


@pytest.mark.parametrize(
    "stamps_s",
    [
        [0, 1, 2, 3, 3, 3, 3, 3],
        [0, 1, 1, 1, 1, 5, 6, 7],
        [0, 0, 0, 3, 3, 3, 6, 6],
        [0, 1, 2, None, None, None, None, None],
    ],
    ids=["to the end", "for a while", "a coarse clock", "no longer set"],
)
def test_stamps_that_stand_still(tmp_path, stamps_s):
    messages = [
        ("/j", 0 if stamp_s is None else 1.7e9 + stamp_s, ["a"], [row], [1], [20 if row < 4 else 80])
        for row, stamp_s in enumerate(stamps_s)
    ]
    figures, warnings = sized(str(bag(tmp_path / "run.bag", messages)))
    # Each torque lasts for half of the 7 s.
    assert (figures[0], figures[1], figures[4]) == approx((((20**3 + 80**3) / 2) ** (1 / 3), 80, 7))
    assert "times of arrival" in warnings


def test_a_paused_simulation_adds_no_time(tmp_path):
    messages = [message for message in joint_states() if "elbow" in message[2]]
    figures, warnings = sized(elbow(bag(tmp_path / "run.bag", messages + messages[-1:] * 5)))
    assert figures == approx(FIGURES)
    assert "paused simulation" in warnings
