import json

import pytest
import yaml
from click.testing import CliRunner

from configurator.cli import main


@pytest.fixture
def write(tmp_path):
    """Write text, bytes or a dict to a file and give its path."""

    def write_file(name, content):
        path = tmp_path / name
        content = yaml.safe_dump(content, sort_keys=False) if isinstance(content, dict) else content
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write_file


@pytest.fixture
def cli():
    def run(*arguments, status=0, stdin=None):
        result = CliRunner().invoke(
            main, [str(argument) for argument in arguments], input=stdin, catch_exceptions=False
        )
        assert result.exit_code == status, result.output
        if "--json" in arguments and result.stdout:
            result.json = json.loads(result.stdout, parse_constant=pytest.fail)
        return result

    return run
