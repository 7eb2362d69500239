"""MATLAB files up to version 7, read by SciPy. Each vector is a column, and so is each column of a matrix."""

import struct
import warnings
import zlib
from collections.abc import Iterator
from typing import IO, Any

import numpy as np

from configurator.errors import InputError, missing_extra
from configurator.files import limits
from configurator.files.logs.packed import unpacks_too_large
from configurator.files.logs.series import Vectors, check_width, too_many_rows
from configurator.files.source import File

_HEADER_BYTES, _COMPRESSED = 128, 15


def open_matlab(file: File) -> Vectors:
    with file.open(limits.LOG_BYTES) as stream:
        if (head := stream.read(_HEADER_BYTES)).startswith(b"MATLAB 7.3"):
            raise InputError("is a MATLAB 7.3 file, which is not read. Save it again with save(..., '-v7').", file.name)
        try:
            from scipy.io import loadmat
        except ImportError:
            raise missing_extra(f"The MATLAB file {file.name}", "matlab") from None
        try:
            if head.startswith(b"MATLAB"):
                _check_unpacked_size(stream, "<" if head.endswith(b"IM") else ">", file.name)
            stream.seek(0)
            with warnings.catch_warnings(action="ignore"):
                variables = loadmat(stream, simplify_cells=True)
        except InputError:
            raise
        except Exception as error:  # SciPy raises many kinds for a damaged file
            raise InputError(f"cannot be read as a MATLAB file ({error}). Save it again with -v7.", file.name) from None
    arrays = dict(pair for name, value in variables.items() if name[:2] != "__" for pair in _arrays(name, value))
    lengths = {len(array) for array in arrays.values() if array.ndim == 1}
    columns = {}
    for name, array in arrays.items():
        if array.ndim == 1:
            columns[name] = array
            continue
        rows, across = array.shape
        samples_in_rows = rows in lengths if (rows in lengths) != (across in lengths) else rows >= across
        check_width(len(columns) + (across if samples_in_rows else rows), file.name)
        columns |= {f"{name}_{number}": part for number, part in enumerate(array.T if samples_in_rows else array, 1)}
    if not columns:
        problem = "holds no vectors of real numbers. Save a table's or a timeseries' columns as plain variables."
        raise InputError(problem, file.name)
    check_width(len(columns), file.name)
    if max(map(len, columns.values())) > limits.LOG_ROWS:
        raise too_many_rows(file.name)
    with np.errstate(invalid="ignore"):
        return Vectors.of(file, "MATLAB", {name: column.astype(np.float64) for name, column in columns.items()})


def _arrays(name: str, value: Any) -> Iterator[tuple[str, Any]]:
    """The vectors and matrices in a variable, with a structure's fields as run.torque."""
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _arrays(f"{name}.{key}", inner)
    elif isinstance(value, list) or (isinstance(value, np.ndarray) and value.dtype == object and value.ndim == 1):
        for number, inner in enumerate(value, 1):
            yield from _arrays(f"{name}_{number}", inner)
    elif isinstance(value, np.ndarray) and value.dtype.kind in "fiub" and value.ndim in (1, 2) and value.size > 1:
        yield name, value


def _check_unpacked_size(stream: IO[bytes], byte_order: str, name: str) -> None:
    """SciPy would unpack any amount into memory."""
    total = 0
    while len(tag := stream.read(8)) == 8:
        kind, size = struct.unpack(f"{byte_order}II", tag)
        end, unpacker = stream.tell() + size, zlib.decompressobj()
        while kind == _COMPRESSED and (part := stream.read(min(2**14, end - stream.tell()))):
            if (total := total + len(unpacker.decompress(part))) > limits.LOG_BYTES:
                raise unpacks_too_large(name)
        stream.seek(end)
