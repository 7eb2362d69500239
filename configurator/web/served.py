"""The catalogues, company rules and price list that `serve` was started with. They apply to every request."""

import filecmp
from dataclasses import dataclass

from configurator.catalogue.loading import catalogue_stamps
from configurator.files.source import File


@dataclass(frozen=True)
class ServedFiles:
    """The files that `serve` was started with, which come before a request's own."""

    catalog: tuple[File, ...] = ()
    rules: tuple[File, ...] = ()
    prices: File | None = None

    def catalog_with(self, own: list[File]) -> list[File]:
        """A request's own catalogues come last, so they win. A folder gives the files in it."""
        return _followed_by([file for file, _ in catalogue_stamps(self.catalog)], own)

    def rules_with(self, own: list[File]) -> list[File]:
        return _followed_by(list(self.rules), own)


def _followed_by(served: list[File], own: list[File]) -> list[File]:
    # An opened bundle brings copies of the served files, and a rule's id may be used only once.
    return [file for file in served if not any(_same_content(file, other) for other in own)] + own


def _same_content(one: File, other: File) -> bool:
    try:
        return filecmp.cmp(one.path, other.path, shallow=False)
    except OSError:
        return False  # its reader will say what is wrong with it
