"""Help with writing a scenario."""

from pathlib import Path
from typing import Any

from configurator.axis.scenario import Scenario
from configurator.files.output import write_file
from configurator.files.source import PathLike, template


def init(file: PathLike = "axis.yaml") -> Path:
    """Write a commented starter scenario; never overwrites."""
    return write_file(file, template("scenario.yaml"), overwrite=False)


def schema() -> dict[str, Any]:
    """The JSON Schema of the scenario file, for completion in an editor."""
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **Scenario.model_json_schema()}
