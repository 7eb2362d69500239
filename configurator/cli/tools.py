"""init and schema."""

import json

import click

from configurator.cli.common import Run, flags, write


@click.command()
@click.argument("file", default="axis.yaml")
@flags("as_json")
def init(run: Run, file: str) -> None:
    """Write a commented starter scenario; never overwrites."""
    from configurator.api import starters

    starters.init(file)
    click.echo(
        json.dumps({"file": file}) if run.as_json else f"Wrote {file}. Edit it, then run: configurator solve {file}"
    )


@click.command()
@flags("as_json")
def schema(run: Run) -> None:
    """Print the scenario file's JSON Schema, for an editor."""
    from configurator.api import starters

    write(json.dumps(starters.schema(), indent=2) + "\n")


COMMANDS = (init, schema)
