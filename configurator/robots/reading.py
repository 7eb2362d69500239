"""A robot's model from a file of any known format, which its content shows."""

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from configurator.files import limits
from configurator.files.source import File
from configurator.notes.errors import InputError
from configurator.robots.checking import checked_tree
from configurator.robots.markup import parse
from configurator.robots.mjcf import read_mjcf
from configurator.robots.tree import Tree
from configurator.robots.urdf import read_urdf
from configurator.robots.xacro import expanded, is_xacro


@dataclass
class _CachedModel:
    """A model that was read, kept until one of its files changes."""

    tree: Tree
    stamps: dict[Path, object]  # of the other files that it rests on


def read_model(file: File, *, trusted: bool, fix_base: bool) -> Tree:
    """A file that is not `trusted`, such as an upload, is never expanded, and no path in it is followed."""
    stamp = file.stamp()
    kept = _kept(file.path.absolute(), file.name, stamp, trusted, fix_base)
    if not kept or any(_stamp(path) != then for path, then in kept[0].stamps.items()):
        kept[:] = [_read(file, trusted, fix_base)]
    return kept[0].tree


def included_paths(file: File, *, trusted: bool, fix_base: bool) -> list[Path]:
    """The other files that a model was put together from."""
    read_model(file, trusted=trusted, fix_base=fix_base)
    readings = _kept(file.path.absolute(), file.name, file.stamp(), trusted, fix_base)
    return [path for reading in readings for path in reading.stamps if path.is_file()]


@lru_cache(maxsize=8)
def _kept(*key: object) -> list[_CachedModel]:
    """A place for the latest reading."""
    return []


def _stamp(path: Path) -> object:
    """None for a file that is not there, since it may be later."""
    with suppress(InputError, OSError):
        return sorted(path.iterdir()) if path.is_dir() else File.at(path).stamp()
    return None


def _read(file: File, trusted: bool, fix_base: bool) -> _CachedModel:
    stamps: dict[Path, object] = {}

    def depends_on(path: Path) -> None:
        if path not in stamps:
            stamps[path] = _stamp(path)

    top = parse(file.read(limits.MODEL_BYTES), file)
    if is_xacro(top):
        if not trusted:
            problem = "is a xacro file, which can run code, so an upload is never expanded. Upload the expanded URDF."
            raise InputError(problem, file.name)
        top = expanded(file, depends_on)
    if top.tag not in ("robot", "mujoco"):
        raise top.error(f"starts with <{top.tag[:40]}>, not <robot> or <mujoco>. Export it as URDF or MJCF.")
    draft = read_urdf(top) if top.tag == "robot" else read_mjcf(top, trusted, depends_on)
    return _CachedModel(checked_tree(draft, fix_base), stamps)
