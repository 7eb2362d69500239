"""A server process of a test's own, and a client for it."""

import http.client
import json
import os
import re
import subprocess
import sys
from contextlib import closing, contextmanager

import pytest


class Client:
    def __init__(self, url, process=None):
        self.host, self.process = url.removeprefix("http://"), process

    def send(self, path, body=None, **headers):
        """The connection, with the answer still unread."""
        connection = http.client.HTTPConnection(self.host, timeout=120)
        data = json.dumps(body).encode() if isinstance(body, dict) else body
        method = "GET" if body is None else "POST"
        connection.request(method, f"/api/v1/{path}", data, {"Content-Type": "application/json", **headers})
        return connection

    def __call__(self, path, body=None, status=200):
        with closing(self.send(path, body)) as connection:
            response = connection.getresponse()
            content, self.headers = response.read(), response.headers
        assert response.status == status, content
        return json.loads(content) if self.headers["Content-Type"] == "application/json" else content

    def upload(self, files):
        as_bytes = {name: data.encode() if isinstance(data, str) else data for name, data in files.items()}
        return {name: self("files", data)["id"] for name, data in as_bytes.items()}


@contextmanager
def own_server(folder, *flags):
    """It runs in `folder`, with its temporary files in tmp and its standard error in stderr.txt."""
    pytest.importorskip("uvicorn", reason="the extra ui is not installed")
    (folder / "tmp").mkdir()
    command = [sys.executable, "-m", "configurator", "serve", "--port", "0", *flags]
    environment = os.environ | {"TMPDIR": str(folder / "tmp")}
    with (
        (folder / "stderr.txt").open("w") as errors,
        subprocess.Popen(
            command, cwd=folder, env=environment, stdout=subprocess.PIPE, stderr=errors, text=True
        ) as process,
    ):
        try:
            started = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())
            assert started, (folder / "stderr.txt").read_text()
            yield Client(started[0], process)
        finally:
            process.terminate()
