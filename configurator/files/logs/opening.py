"""Telling a log's format. That goes by its content, since an upload is stored under another name."""

import re

from configurator.errors import InputError
from configurator.files import layout, limits
from configurator.files.logs.bag import Bag, bag_suffix
from configurator.files.logs.matlab import open_matlab
from configurator.files.logs.packed import Packed, is_compressed, members_of
from configurator.files.logs.parquet import open_parquet
from configurator.files.logs.series import Series
from configurator.files.logs.text import open_text
from configurator.files.logs.workbook import open_sheet, sheets_with_numbers
from configurator.files.source import File
from configurator.words import listing, quoted, suggestion

Source = Series | Bag
_ZIP = b"PK\x03\x04"
_STORAGE = (".db3", ".mcap")
_NOT_READ = {
    rb"\x89HDF": "an HDF5 file. Export it as CSV, Parquet or a MATLAB file of -v7",
    rb"TDSm": "a TDMS file. Export it as CSV or .lvm",
    rb"MDF {5}": "an MDF file. Export it as CSV, Parquet or a MATLAB file of -v7",
    rb"\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!\x1a|(?s:.{257})ustar[\0 ]": "an archive that is not read. Unpack it first",
}


def _head(file: File) -> bytes:
    with file.open(limits.LOG_BYTES) as stream:
        return stream.read(512)


def open_log(file: File, sheet: str | None = None, topic: str | None = None) -> Source:
    """`sheet` names a workbook's sheet or a zip archive's file, and `topic` a bag's joint states."""
    if file.path.is_dir():
        return _open_folder(file, topic)
    head = _head(file)
    if is_compressed(head):
        file = Packed(file.path, file.name)
    elif head.startswith(_ZIP) and (members := members_of(file)) is not None:
        if stored := _bag_members(members):
            return Bag(file, [Packed(file.path, file.name, member) for member in stored], topic)
        member = _chosen_member(members, sheet, file.name)
        file, sheet = Packed(file.path, file.name, member), sheet if len(members) == 1 and sheet != member else None
    head = _head(file)
    if bag_suffix(head):
        return Bag(file, [file], topic)
    if re.match(rb"MATLAB \d\.\d MAT", head) or (file.name.lower().endswith(".mat") and b"\0" in head[:4]):
        return open_matlab(file)
    if head.startswith(b"PAR1") and b"\0" in head:
        return open_parquet(file)
    for magic, problem in _NOT_READ.items():
        if re.match(magic, head):
            raise InputError(f"is {problem}.", file.name)
    return open_sheet(file, sheet) if layout.is_workbook(head[:8], file.name) else open_text(file)


def sheets_of(file: File) -> list[str]:
    """What `sheet` can name in this file."""
    if file.path.is_dir() or not _head(file).startswith(_ZIP):
        return []
    if (members := members_of(file)) is None:
        return sheets_with_numbers(file)
    return [] if _bag_members(members) or len(members) == 1 else members


def stamp_of(file: File) -> object:
    """Changes when the file does, or any file of a bag's folder."""
    return tuple((part.path, part.stamp()) for part in files_in(file)) if file.path.is_dir() else file.stamp()


def files_in(folder: File) -> list[File]:
    """Those of a ROS 2 bag."""
    try:
        return [File(path, folder.name) for path in sorted(folder.path.iterdir()) if _is_of_a_bag(path.name)]
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror}). Check its permissions.", folder.name) from None


def _is_of_a_bag(name: str) -> bool:
    return name == "metadata.yaml" or name.removesuffix(".zstd").endswith(_STORAGE)


def _open_folder(folder: File, topic: str | None) -> Bag:
    files = files_in(folder)
    if not files:
        raise InputError("is a folder, but no ROS 2 bag. Name the log's file.", folder.name)
    # A recording that was cut off has no metadata.yaml.
    return Bag(folder, [folder] if any(file.path.name == "metadata.yaml" for file in files) else files, topic)


def _bag_members(members: list[str]) -> list[str]:
    """The files of a ROS 2 bag, if the archive holds one folder that is one."""
    stored = [member for member in members if member.endswith(_STORAGE)]
    recordings = {re.sub(r"(_\d+)?\.\w+$", "", member) for member in stored}
    return stored if len(recordings) == 1 else []


def _chosen_member(members: list[str], wanted: str | None, name: str) -> str:
    if not members:
        raise InputError("is an empty archive. Pack the log again.", name)
    if len(members) == 1:
        return members[0]
    if wanted is None:
        raise InputError(f"holds {listing(map(quoted, members[:30]))}. Name one as duty.log.sheet.", name)
    if wanted not in members:
        raise InputError(f"holds no file {quoted(wanted)}. {suggestion(wanted, members)}", name)
    return wanted
