"""Help with writing a scenario."""

from pathlib import Path
from typing import Any

from configurator.files.output import write_file
from configurator.files.source import File, PathLike, template
from configurator.scenario.axis.file import Scenario


def init(file: PathLike = "axis.yaml", *, robot: PathLike | None = None) -> Path:
    """Write a commented starter scenario, or a machine file for the model of a `robot`; never overwrites."""
    if robot is None:
        return write_file(file, template("scenario.yaml"), overwrite=False)
    from configurator.robots.starter import starter_text

    target = File.at(file)
    return write_file(target, starter_text(File.at(robot), target.path.parent), overwrite=False)


def schema() -> dict[str, Any]:
    """The JSON Schema of the scenario file, for completion in an editor."""
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **Scenario.model_json_schema()}
