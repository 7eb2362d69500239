"""The server as a process: the files that it is started with, clients that hang up, and signals."""

import asyncio
import io
import signal
import sys
import zipfile

import pytest
from cases import random_scenario, steady
from serving import Client, own_server

from configurator.solver.cpsat.clock import Clock

pytestmark = pytest.mark.slow

OWN_SERIES = """\
series,vendor,size,ratio,source,rated torque [Nm],mass [kg]
ZZ,Invented,20,100,Invented,40,0.5
"""
SERVED = {
    "gears/own.csv": OWN_SERIES,
    "gears/weighed.csv": "series,size,ratio,version,source,mass [g]\nCSF,50,120,2A-GR,Our own scales,3333\n",
    "house.yaml": "rules:\n  - id: stocked\n    require: {series: CSF, size: 50, ratio: 120}\n",
    "quote.csv": "code,price\nCSF-50-XX-2A,12 EUR\n",
}
CHEAPEST = {"scenario": steady(100, objective="cost")}


@pytest.fixture(scope="module")
def company(tmp_path_factory):
    folder = tmp_path_factory.mktemp("company")
    (folder / "gears").mkdir()
    for name, text in SERVED.items():
        (folder / name).write_text(text)
    with own_server(folder, "--catalog", "gears", "--rules", "house.yaml", "--prices", "quote.csv") as client:
        yield client


def best_of(answer):
    return tuple(answer["solutions"][0][key] for key in ("code", "cost", "mass_kg"))


def test_served_files_apply_to_every_route(company):
    catalogues = ["gears/own.csv", "gears/weighed.csv"]
    assert company("served") == {"catalog": catalogues, "rules": ["house.yaml"], "prices": "quote.csv"}
    assert best_of(company("solve", CHEAPEST)) == ("CSF-50-120-2A-GR", 12, pytest.approx(3.333))
    assert company("machine", {"machine": {"axes": {"a": steady(1)}}})["axes"]["a"]["size"] == 50
    assert company("check", {"scenario": steady(1), "code": "CSF-40-120-2A"})["status"] == "fail"
    assert company("codes?series=ZZ")["codes"] == ["ZZ-20-100"]
    assert company("code/ZZ-20-100")["code"] == company("catalog/list?series=ZZ")["gears"][0]["code"] == "ZZ-20-100"


def test_a_request_can_bring_other_prices(company):
    files = company.upload({"new.csv": "code,price\nCSF-50-XX-2A,7 EUR\n"})
    assert best_of(company("solve", CHEAPEST | {"files": files, "prices": "new.csv"}))[1] == 7


def test_a_bundle_takes_served_files_along_and_opens_on_any_server(company, server):
    bundle = company("bundle", CHEAPEST)
    assert {"own.csv", "weighed.csv", "house.yaml", "quote.csv"} < set(zipfile.ZipFile(io.BytesIO(bundle)).namelist())
    for call in (company, Client(server)):
        opened = call("bundle/open", {"upload": call("files", bundle)["id"]})
        assert best_of(call("solve", opened)) == ("CSF-50-120-2A-GR", 12, pytest.approx(3.333))


@pytest.mark.parametrize("flag", ["--catalog", "--rules", "--prices"])
def test_a_bad_file_stops_the_start(cli, write, flag):
    pytest.importorskip("uvicorn", reason="the extra ui is not installed")
    result = cli("serve", "--port", 0, flag, write("bad.csv", "nonsense\n"), status=2)
    assert (result.stdout, result.stderr.count("\n"), "bad.csv" in result.stderr) == ("", 1, True)


def test_look_ups_take_uploaded_catalogues(server):
    call = Client(server)
    own = {"files": call.upload({"own.csv": OWN_SERIES}), "catalog": ["own.csv"]}
    assert call("codes", own | {"series": ["ZZ"]})["codes"] == ["ZZ-20-100"]
    assert [gear["mass_kg"] for gear in call("catalog/list", own | {"series": ["ZZ"]})["gears"]] == [0.5]
    assert call("code", own | {"code": "zz-20-100"})["code"] == "ZZ-20-100"
    assert call("code", {"code": "CSF-20-100-2UH"})["equivalents"]
    assert call("code", {"code": "zz-20-100"}, 422)["field"] == "code"


def test_the_export_is_that_of_the_command_line(server, cli, write, tmp_path):
    scenario = steady(10, choose__series="CSF", choose__size=20)
    cli("export", write("axis.yaml", scenario), "-o", tmp_path / "model.pb")
    assert Client(server)("export.pb", {"scenario": scenario}) == (tmp_path / "model.pb").read_bytes()


def test_the_policy_lets_no_text_run_as_code(server):
    (call := Client(server))("served")
    policy = dict(part.strip().split(" ", 1) for part in call.headers["Content-Security-Policy"].split(";"))
    assert policy["script-src"] == policy["default-src"] == "'self'"


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send these signals")
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_hang_ups_and_signals_leave_no_traceback_and_no_uploads(tmp_path, name):
    long_job = {"scenarios": [random_scenario(seed) for seed in range(50)] * 20}

    def unfinished_requests(call):
        cut_short = [call.send(path, b"{", **{"Content-Length": "1000"}) for path in ("files", "solve")]
        connections = [*cut_short, call.send("batch", long_job)]
        assert call("solve", {"scenario": steady(10)})["status"] == "optimal"  # so the others have begun
        return connections

    # A child inherits an ignored signal, as under nohup or in a background job.
    previous = signal.signal(number := getattr(signal, name), signal.default_int_handler)
    try:
        with own_server(tmp_path) as call:
            call("files", b"confidential")
            for connection in unfinished_requests(call):
                connection.close()
            waiting = unfinished_requests(call)
            assert b"confidential" in [
                path.read_bytes() for path in (tmp_path / "tmp").glob("configurator-*/" + "?" * 64)
            ]
            call.process.send_signal(number)
            assert call.process.wait(60) == (130 if name == "SIGINT" else -number)
    finally:
        signal.signal(number, previous)
    for connection in waiting:
        connection.close()
    errors = (tmp_path / "stderr.txt").read_text()
    assert "Traceback" not in errors and "ASGI" not in errors
    assert not list((tmp_path / "tmp").iterdir())


def test_a_second_ctrl_c_within_the_firsts_handler_does_not_skip_the_clean_up():
    uvicorn = pytest.importorskip("uvicorn")
    from configurator.web.stopping import _Server

    class SecondSignal(list):
        def append(self, number):  # uvicorn notes each signal before it acts on it
            super().append(number)
            if len(self) == 1:
                server.handle_exit(number, None)

    server = _Server(uvicorn.Config("unused:app", log_config=None))
    server._captured_signals = noted = SecondSignal()
    server.handle_exit(signal.SIGINT, None)
    assert (len(noted), server.should_exit, server.force_exit) == (2, True, False)


def test_work_for_a_client_that_has_gone_is_skipped_or_stopped():
    pytest.importorskip("starlette", reason="the extra ui is not installed")
    from configurator.web.turns import AT_ONCE, Turns

    async def play():
        started, finished, go_on = [], [], asyncio.Event()

        async def app(scope, receive, send):
            started.append(scope["path"])
            clock = Clock()
            await go_on.wait()
            clock.remaining_s()
            finished.append(scope["path"])

        async def settle():
            for _ in range(10):
                await asyncio.sleep(0)

        turns, names = Turns(app), [*(f"running {n}" for n in range(AT_ONCE)), "gone", "patient"]
        inboxes, requests = {name: asyncio.Queue() for name in names}, []
        for name, inbox in inboxes.items():
            inbox.put_nowait({"type": "http.request", "body": b"{}"})
            requests.append(
                asyncio.create_task(turns({"type": "http", "method": "POST", "path": name}, inbox.get, None))
            )
        await settle()
        for name in ("running 0", "gone"):
            inboxes[name].put_nowait({"type": "http.disconnect"})
        await settle()
        go_on.set()
        await asyncio.gather(*requests)
        assert set(names) - set(started) == {"gone"}
        assert set(started) - set(finished) == {"running 0"}

    asyncio.run(play())
