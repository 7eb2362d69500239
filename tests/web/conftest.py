"""Real Chromium on the served page, for all tests of the page."""

import os
import shutil
from contextlib import ExitStack
from functools import cache
from typing import Any, NamedTuple

import pytest

_PLOTLY = "*/page/plotly.js"
# Without a graphics card, Chromium would spend time on imitating one.
_CHROMIUM_FLAGS = ["--disable-background-networking", "--disable-gpu", "--disable-software-rasterizer"]
_running = ExitStack()


class Chromium(NamedTuple):
    """A running browser. It has one tab, since a new one costs as much as a short test."""

    tab: Any
    devtools: Any


@cache
def _chromium():
    playwright = pytest.importorskip("playwright.sync_api")
    playwright.expect.set_options(timeout=30_000)
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        give_up = pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip
        give_up("no Chromium on PATH, so the page is not tested")
    driver = _running.enter_context(playwright.sync_playwright())
    chromium = driver.chromium.launch(executable_path=path, args=_CHROMIUM_FLAGS)
    context = chromium.new_context(
        permissions=["clipboard-read", "clipboard-write"],
        reduced_motion="reduce",  # else a robot's figure moves all the time
    )
    tab = context.new_page()
    devtools = context.new_cdp_session(tab)
    devtools.send("Network.enable")
    return Chromium(tab, devtools)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_teardown(nextitem):
    """Tests in a row share one browser. It ends before other tests, which Playwright's event loop would upset."""
    try:
        return (yield)
    finally:
        if "browser" not in getattr(nextitem, "fixturenames", ()):
            _chromium.cache_clear()
            _running.close()


@pytest.fixture
def browser():
    return _chromium()


@pytest.fixture
def listen(browser):
    """As the tab's `on`, for this test only."""
    with ExitStack() as at_the_end:

        def add_listener(event, handler):
            browser.tab.on(event, handler)
            at_the_end.callback(browser.tab.remove_listener, event, handler)

        yield add_listener


@pytest.fixture
def tab(browser, server, listen):
    """A new user's tab. A script's error, or a request to anywhere but the server, fails the test."""
    tab = browser.tab
    faults = []

    def note_blocked_content(message):
        if "Content Security Policy" in message.text:
            faults.append(message.text)

    def note_foreign_request(request):
        if not request.url.startswith((server, "blob:", "data:", "file:")):
            faults.append(request.url)

    listen("pageerror", lambda error: faults.append(error))
    listen("console", note_blocked_content)
    listen("request", note_foreign_request)
    tab.set_viewport_size({"width": 1366, "height": 768})
    yield tab
    was_hacked = tab.evaluate("window.hacked")
    tab.goto(f"{server}/style.css")  # ends the page's scripts, but not the process that has compiled them
    tab.unroute_all(behavior="ignoreErrors")
    browser.devtools.send("Storage.clearDataForOrigin", {"origin": server, "storageTypes": "local_storage,indexeddb"})
    assert not faults
    assert was_hacked is None


@pytest.fixture
def start_page(request, browser, tab, server):
    """The first visit. Plotly is withheld, as it is slow to load, unless the test asks for `plots` too."""
    # Playwright's own `route` would send every request through Python.
    browser.devtools.send("Network.setBlockedURLs", {"urls": [] if "plots" in request.fixturenames else [_PLOTLY]})
    tab.goto(server)
    tab.locator("#tabs").wait_for()
    return tab


@pytest.fixture
def plots():
    """Lets the page load plotly."""


@pytest.fixture
def agreeing(listen):
    """Says yes whenever the page asks."""
    listen("dialog", lambda dialog: dialog.accept())


@pytest.fixture
def page(start_page):
    """The catalogue's example, solved."""
    start_page.get_by_role("button", name="Open the example").click()
    start_page.locator("#code", has_text="CSF-40-120-2A-GR").wait_for()
    return start_page


@pytest.fixture
def drop(start_page):
    """Drop a file with this name and text on the page."""

    def drop_file(name, text):
        script = "([name, text]) => { const d = new DataTransfer(); d.items.add(new File([text], name)); return d; }"
        start_page.dispatch_event("body", "drop", {"dataTransfer": start_page.evaluate_handle(script, [name, text])})

    return drop_file


@pytest.fixture
def downloaded(start_page, tmp_path):
    """Press a button, and give the path of the file that it downloads."""

    def press(button):
        with start_page.expect_download() as download:
            start_page.get_by_role("button", name=button, exact=True).click()
        download.value.save_as(path := tmp_path / download.value.suggested_filename)
        return path

    return press
