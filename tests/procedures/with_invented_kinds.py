"""Runs commands with the procedures of invented/ among the package's own. It needs a process of its own for that."""

import json
import subprocess
import sys
from pathlib import Path

INVENTED = Path(__file__).with_name("invented")


def run(commands):
    """For each name of a list of arguments: the exit status and the output."""
    given = json.dumps({name: [str(argument) for argument in arguments] for name, arguments in commands.items()})
    done = subprocess.run([sys.executable, __file__], input=given, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def _main():
    from configurator.procedures import kinds

    kinds.__path__.append(str(INVENTED))  # as if its files had been put into that package

    from click.testing import CliRunner

    from configurator.cli import main

    commands = json.load(sys.stdin)
    results = {
        name: CliRunner().invoke(main, arguments, catch_exceptions=False) for name, arguments in commands.items()
    }
    json.dump({name: (result.exit_code, result.output) for name, result in results.items()}, sys.stdout)


if __name__ == "__main__":
    _main()
