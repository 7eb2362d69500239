"""Work that the page saved, as a command's scenario or machine."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path, PureWindowsPath
from typing import Any

import click

from configurator.cli.common import Run
from configurator.files.bundle import MANIFEST, Manifest, opened
from configurator.files.source import File, confined
from configurator.notes.errors import InputError
from configurator.notes.words import quoted


@contextmanager
def unzipped(path: str, run: Run) -> Iterator[tuple[File, Run]]:
    """The bundle's document, and the flags with its files. A flag's catalogues and rules come on top of those."""
    with tempfile.TemporaryDirectory(prefix="configurator-") as folder:

        def member(name: str) -> File:
            if PureWindowsPath(name).name != name:
                raise InputError(f"{quoted(name)} leads out of it. Give a zip that Save wrote.")
            return File(Path(folder, name), f"{path}/{name}")

        try:
            with opened(File.at(path)) as bundle:
                document, options = member(bundle.manifest.document), bundle.manifest.options
                document.path.write_bytes(bundle.text.encode())
                for name, chunks in bundle.files.items():
                    with member(name).path.open("wb") as target:
                        target.writelines(chunks)
        except InputError as error:
            raise InputError(error.problem, path) from None
        catalog, rules = (*map(member, options.catalog), *run.catalog), (*map(member, options.rules), *run.rules)
        prices = run.prices or (options.prices and member(options.prices))
        files = {name: File(member(name).path, name) for name in bundle.files}
        files |= {name: File.at(name) for name in _full_paths_in(run.changes)}
        with confined(Path(folder), files):
            yield document, replace(run, catalog=catalog, rules=rules, prices=prices)


def _full_paths_in(value: Any) -> Iterator[str]:
    """What --set names is the user's own choice, and not the bundle's."""
    if isinstance(value, dict):
        for item in value.values():
            yield from _full_paths_in(item)
    elif isinstance(value, str) and os.path.isabs(os.path.expanduser(value)):
        yield value


def warn_of_files_left_out(path: str, run: Run) -> None:
    """In a folder that was unzipped, the document alone gives another answer than the page did."""
    with suppress(OSError, ValueError):
        manifest = Manifest.model_validate_json(Path(path).with_name(MANIFEST).read_bytes())
        saved = manifest.options
        left_out = [name for name, given in run.sources.items() if getattr(saved, name) and not given]
        if left_out and manifest.document == Path(path).name:
            flags = ", ".join(f"--{name}" for name in left_out)
            click.echo(f"This was saved with {flags}, which you left out. Its first comment has the command.", err=True)
