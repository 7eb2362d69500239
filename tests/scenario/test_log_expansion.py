"""A small file that unpacks to a great deal is refused. The limits are lowered here, so that the files stay small."""

import bz2
import gzip
import io
import lzma
import random
import struct
import tracemalloc
import zipfile
import zlib

import numpy as np
import pytest
from cases import workbook
from log_files import FIGURES, HEADER, SAMPLES, bag, figures_of, matlab, parquet, sized, text, zipped
from pytest import approx

from configurator import InputError
from configurator.files import limits
from configurator.files.logs import text as text_logs
from configurator.files.logs.opening import open_log
from configurator.files.source import File

MIB = 2**20
PADDED = text().encode() + b"\n" * (3 * MIB)


@pytest.fixture(autouse=True)
def low_limits(monkeypatch):
    monkeypatch.setattr(limits, "FREELY_UNPACKED_BYTES", MIB)
    monkeypatch.setattr(limits, "WORKBOOK_FREELY_UNPACKED_BYTES", MIB)


def zipped_by(method, content):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        archive.writestr("run.csv", content)
    return stream.getvalue()


SWELLING = {
    "gzip": lambda: gzip.compress(PADDED),
    "bzip2": lambda: bz2.compress(PADDED),
    "xz": lambda: lzma.compress(PADDED, preset=0),
    "zip": lambda: zipped({"run.csv": PADDED}),
    "zip by bzip2": lambda: zipped_by(zipfile.ZIP_BZIP2, PADDED),
    "workbook": lambda: workbook([HEADER.split(","), *SAMPLES, *[["a" * 30_000 + str(row)] for row in range(100)]]),
    "matlab": lambda: matlab({name: np.zeros(100_000) for name in "abc"}, do_compression=True),
    "matlab in bytes": lambda: matlab({"t": np.zeros(500_000, np.uint8)}, do_compression=True),
    "matlab in gzip": lambda: gzip.compress(matlab({"t": np.zeros(500_000)}, do_compression=True)),
    "parquet rows": lambda: parquet({name: np.zeros(100_000) for name in HEADER.split(",")}),
    "parquet lists": lambda: parquet({"t": [np.zeros(500_000)]}),
}


@pytest.mark.parametrize("name", SWELLING)
def test_a_file_that_swells_is_refused(write, name):
    with pytest.raises(InputError, match="unpacks to more than 1 MiB"):
        sized(str(write("run", SWELLING[name]())))


def swelling_bag(path, storage, compression):
    return bag(path, [("/j", row, ["a" * 2 * MIB], [0], [1], [5]) for row in range(2)], storage, compression)


@pytest.mark.parametrize(
    ("storage", "compression"),
    [("db3", "FILE"), ("db3", "MESSAGE"), ("mcap", "STORAGE"), ("bag", "BZ2"), ("bag", "LZ4")],
)
def test_a_bag_that_swells_is_refused(tmp_path, storage, compression):
    with pytest.raises(InputError, match="over 100 times the packed size"):
        sized(str(swelling_bag(tmp_path / "run", storage, compression)))


def test_one_chunk_has_a_limit_of_its_own(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "FREELY_UNPACKED_BYTES", 100 * MIB)
    monkeypatch.setattr(limits, "BAG_CHUNK_BYTES", MIB)
    with pytest.raises(InputError, match="a chunk or message that unpacks to more than 1 MiB"):
        sized(str(swelling_bag(tmp_path / "run", "mcap", "STORAGE")))


def test_a_matlab_variable_is_held_to_the_size_that_it_declares(write):
    whole = matlab({"t": [0.0, 1.0]})
    packed = zlib.compress(whole[128:] + bytes(3 * MIB))
    with pytest.raises(InputError, match="larger than it declares"):
        sized(str(write("run.mat", whole[:128] + struct.pack("<II", 15, len(packed)) + packed)))


def test_a_text_that_parquet_repeats_is_kept_once(write):
    arrow, files = pytest.importorskip("pyarrow"), pytest.importorskip("pyarrow.parquet")
    remarks = arrow.DictionaryArray.from_arrays([0] * 400, ["a" * (MIB // 2)])
    columns = {"time [s]": range(400), "torque [Nm]": [5] * 400, "rpm": [1] * 400, "remark": remarks}
    files.write_table(arrow.table(columns), stream := io.BytesIO(), store_schema=False)
    file = File.at(write("run", stream.getvalue()))
    tracemalloc.start()
    open_log(file)
    peak_bytes = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak_bytes < 50 * MIB  # a copy for each row takes 200


def test_a_real_log_opens_beyond_the_free_size(write, monkeypatch):
    monkeypatch.setattr(limits, "FREELY_UNPACKED_BYTES", 1000)
    rng = random.Random(0)
    samples = [(row / 10, rng.randint(-90, 90), rng.randint(1, 20)) for row in range(1000)]
    content = text(samples=samples).encode()
    columns = dict(zip(HEADER.split(","), zip(*samples, strict=True), strict=True))
    for packed in (gzip.compress(content), zipped_by(zipfile.ZIP_BZIP2, content), parquet(columns)):
        assert sized(str(write("run", packed)))[0] == approx(figures_of(samples))


def test_blank_lines_within_the_limit_are_skipped(write, monkeypatch):
    monkeypatch.setattr(text_logs, "_BLOCK_CHARACTERS", 500)
    assert sized(str(write("run", text().replace("\n0.3", "\n" * 2000 + "0.3"))))[0] == approx(FIGURES)
