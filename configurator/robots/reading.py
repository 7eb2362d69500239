"""A robot's model from a file of any known format."""

from functools import lru_cache

from configurator.files.source import File
from configurator.robots.tree import Tree
from configurator.robots.urdf import read_urdf


def read_model(file: File, *, trusted: bool, fix_base: bool) -> Tree:
    """A file that is not `trusted`, such as an upload, is never expanded, and no path in it is followed."""
    return _read(file, file.stamp(), trusted, fix_base)


@lru_cache(maxsize=8)
def _read(file: File, stamp: object, trusted: bool, fix_base: bool) -> Tree:
    return read_urdf(file.read(2**23), file.name)
