"""The compressed chunks and messages in a bag, which rosbags would unpack however large they are."""

import bz2
import io
import struct
import sys
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any

from configurator.files import limits
from configurator.files.logs.expansion import Allowance
from configurator.notes.errors import InputError

ZSTD_MAGIC = b"\x28\xb5\x2f\xfd"
_LZ4_MAGIC = b"\x04\x22\x4d\x18"
_BZ2_MAGIC = b"BZh"
_BLOCK_BYTES = 2**16
_MCAP_MAGIC_BYTES = 8
_MCAP_RECORD = struct.Struct("<BQ")  # its kind and its length
_MCAP_CHUNK = 6
_MCAP_CHUNK_FIGURES_BYTES = 28  # two times, a size and a checksum


def open_zstd(stream: IO[bytes]) -> Any:
    if sys.version_info >= (3, 14):
        from compression import zstd
    else:
        from backports import zstd
    return zstd.open(stream)


def unpacked(data: bytes, allowance: Allowance) -> bytes:
    """A chunk's or a message's content. One that is not compressed comes back as it is."""
    if data.startswith(ZSTD_MAGIC):
        stream = open_zstd(io.BytesIO(data))
    elif data.startswith(_LZ4_MAGIC):
        from lz4 import frame

        stream = frame.open(io.BytesIO(data))
    elif data.startswith(_BZ2_MAGIC):
        stream = bz2.open(io.BytesIO(data))  # noqa: SIM115
    else:
        return data
    content = io.BytesIO()
    with stream:
        while block := stream.read(_BLOCK_BYTES):
            allowance.take(content.write(block))
            if content.tell() > limits.BAG_CHUNK_BYTES:
                problem = f"has a chunk or message that unpacks to more than {limits.BAG_CHUNK_BYTES // 2**20} MiB."
                raise InputError(f"{problem} Keep only the joint states, or store it uncompressed.", allowance.name)
    return content.getvalue()


def limit_ros1_chunks(reader: Any, allowance: Allowance) -> None:
    """Makes an open reader of ROS 1 unpack its chunks within the allowance."""
    for position, chunk in reader.chunks.items():
        reader.chunks[position] = chunk._replace(decompressor=_counted_once(allowance, chunk.decompressor))


def _counted_once(allowance: Allowance, unlimited: Callable[[bytes], bytes]) -> Callable[[bytes], bytes]:
    """rosbags returns to a chunk whenever its messages alternate with those of another."""
    counted = False

    def decompress(data: bytes) -> bytes:
        nonlocal counted
        if counted:
            return unlimited(data)
        counted = True
        return unpacked(data, allowance)

    return decompress


def check_mcap_chunks(path: Path, allowance: Allowance) -> None:
    """Unpacks each chunk on trial, as rosbags may unpack them while it opens the file. It reports any damage."""
    size_bytes = path.stat().st_size
    with path.open("rb") as stream:
        stream.seek(_MCAP_MAGIC_BYTES)
        while len(head := stream.read(_MCAP_RECORD.size)) == _MCAP_RECORD.size:
            kind, length = _MCAP_RECORD.unpack(head)
            end = stream.tell() + length
            if end > size_bytes:
                return
            if kind == _MCAP_CHUNK:
                stream.seek(_MCAP_CHUNK_FIGURES_BYTES, io.SEEK_CUR)
                name_length = int.from_bytes(stream.read(4), "little")
                compression = stream.read(min(name_length, length))
                data_length = int.from_bytes(stream.read(8), "little")
                if compression:
                    unpacked(stream.read(min(data_length, length)), allowance)
            stream.seek(end)
