"""Measure everything, and print it as the table of docs/performance.md."""

import platform
import tempfile
from importlib.metadata import version
from pathlib import Path

import click

from benchmarks import cold, page, robots, stages, warm
from configurator.batches.running import core_count
from configurator.notes import words

_GROUPS = {
    group.__name__: group
    for group in (
        warm.solve,
        stages.profile,
        warm.whatif,
        warm.machines,
        robots.robots,
        robots.dynamics,
        cold.start,
        cold.motors,
        cold.batch,
        cold.logs,
        cold.bags,
        cold.catalogue,
        page.page,
    )
}


@click.command()
@click.argument("groups", nargs=-1, type=click.Choice(list(_GROUPS)))
@click.option(
    "--quick",
    is_flag=True,
    help="Small inputs, to see that it runs and that the answers agree. Its figures mean little.",
)
def main(groups: tuple[str, ...], quick: bool) -> None:
    """Run all benchmarks, or these GROUPS. The logs need 3 GB of temporary disk space."""
    libraries = ", ".join(f"{name} {version(name)}" for name in ("ortools", "cpmpy", "numpy", "pandas"))
    click.echo(
        f"{core_count()} cores, {platform.system()} {platform.machine()}, Python {platform.python_version()},"
        f" {libraries}\n"
    )
    click.echo("| Figure | Measured | Behind it |\n|---|---:|---|")
    for name in groups or _GROUPS:
        with tempfile.TemporaryDirectory() as folder:
            for figure in _GROUPS[name](quick, Path(folder)):
                click.echo(f"| {figure.what} | {words.figure(figure.value, 3)} | {figure.detail} |")


main()
