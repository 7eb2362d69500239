"""A fault of ours is never taken for "nothing fits" or for bad input."""

import asyncio
import errno
import json
from unittest.mock import Mock

import pytest
from cases import steady

import configurator
from configurator.batches import rows

OURS = "a fault in gear-configurator, not in your input"


def break_the_solver(monkeypatch, error):
    monkeypatch.setattr("configurator.api.axis.solve_problem", Mock(side_effect=error))


def test_a_command_says_so_in_one_line_and_gives_the_traceback_on_request(cli, write, monkeypatch):
    break_the_solver(monkeypatch, KeyError("two\nlines"))
    file = write("axis.yaml", steady())
    assert "Traceback" in cli("solve", file, status=70).stderr
    monkeypatch.delenv("CONFIGURATOR_TRACEBACK")
    result = cli("solve", file, "--json", status=70)
    (line,) = result.stderr.splitlines()
    assert OURS in line and "KeyError" in line and "CONFIGURATOR_TRACEBACK=1" in line
    assert result.stdout == ""


def test_a_full_disk_is_not_our_fault(cli, write, monkeypatch):
    break_the_solver(monkeypatch, OSError(errno.ENOSPC, "No space left on device"))
    assert "disk is full" in cli("solve", write("axis.yaml", steady()), status=2).stderr


@pytest.mark.parametrize("name", ["out.jsonl", "out.csv"])
def test_a_batch_goes_on_past_such_a_row(cli, write, tmp_path, monkeypatch, name):
    solve = rows.solve_problem

    def fail_on_one(problem, *arguments, **keywords):
        if problem.scenario.name == "unlucky":
            raise ZeroDivisionError
        return solve(problem, *arguments, **keywords)

    monkeypatch.setattr(rows, "solve_problem", fail_on_one)
    file = write("in.jsonl", "".join(json.dumps(row) + "\n" for row in (steady(name="unlucky"), {}, steady())))
    for flag in ("--overwrite", "--resume"):
        said = cli("batch", file, "-o", tmp_path / name, flag, status=70).stderr
        assert "1 error, 1 internal error, 1 optimal" in said and OURS in said
    answers = [(row.status, OURS in (row.error or "")) for row in configurator.batch(file)]
    assert answers == [("error", True), ("error", False), ("optimal", False)]


def test_the_server_answers_500_and_says_so(monkeypatch):
    pytest.importorskip("fastapi", reason="the extra ui is not installed")
    from configurator.web.app import create_app

    monkeypatch.setattr("configurator.api.starters.schema", Mock(side_effect=KeyError("private")))
    request = {"type": "http", "method": "GET", "path": "/api/v1/schema", "query_string": b""}
    sent = []

    async def receive():
        return {"type": "http.request"}

    async def send(message):
        sent.append(message)

    with pytest.raises(KeyError):  # raised on for the server to log
        asyncio.run(create_app()(request | {"headers": [(b"host", b"127.0.0.1")]}, receive, send))
    detail = json.loads(sent[1]["body"])["detail"]
    assert sent[0]["status"] == 500 and OURS in detail and "private" not in detail
