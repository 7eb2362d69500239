"""Help with writing a scenario."""

from pathlib import Path
from typing import Any

from configurator.axis.scenario import Scenario
from configurator.files.output import write_file
from configurator.files.source import File, PathLike, template


def init(file: PathLike | None = None, *, robot: PathLike | None = None) -> Path:
    """Write a commented starter scenario, or a machine file for the model of a `robot`; never overwrites.

    Without a name, the file is axis.yaml, or robot.yaml for a robot.
    """
    if robot is None:
        return write_file("axis.yaml" if file is None else file, template("scenario.yaml"), overwrite=False)
    from configurator.robots.starter import starter_text

    target = File.at("robot.yaml" if file is None else file)
    return write_file(target, starter_text(File.at(robot), target.path.parent), overwrite=False)


def schema() -> dict[str, Any]:
    """The JSON Schema of the scenario file, for completion in an editor."""
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **Scenario.model_json_schema()}
