"""Real Chromium on the served page, for all tests of the page."""

import os
import shutil
from contextlib import ExitStack
from functools import cache

import pytest

_PLOTLY = "*/page/plotly.js"
# Without a graphics card, Chromium would imitate one, which costs more than all else that it does.
_CHROMIUM_FLAGS = ["--disable-background-networking", "--disable-gpu", "--disable-software-rasterizer"]
_running = ExitStack()


@cache
def _chromium():
    playwright = pytest.importorskip("playwright.sync_api")
    playwright.expect.set_options(timeout=30_000)
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        give_up = pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip
        give_up("no Chromium on PATH, so the page is not tested")
    driver = _running.enter_context(playwright.sync_playwright())
    return driver.chromium.launch(executable_path=path, args=_CHROMIUM_FLAGS)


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
def tab(browser, server):
    """A new user's empty tab. A script's error, or a request to anywhere but the server, fails the test."""
    context = browser.new_context(
        viewport={"width": 1366, "height": 768},
        permissions=["clipboard-read", "clipboard-write"],
        reduced_motion="reduce",  # else a robot's figure moves all the time
    )
    page = context.new_page()
    faults = []

    def note_blocked_content(message):
        if "Content Security Policy" in message.text:
            faults.append(message.text)

    def note_foreign_request(request):
        if not request.url.startswith((server, "blob:", "data:", "file:")):
            faults.append(request.url)

    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", note_blocked_content)
    page.on("request", note_foreign_request)
    yield page
    was_hacked = page.evaluate("window.hacked")
    context.close()
    assert not faults
    assert was_hacked is None


@pytest.fixture
def start_page(request, tab, server):
    """The first visit. Plotly is withheld, as it is slow to load, unless the test asks for `plots` too."""
    if "plots" not in request.fixturenames:
        # Playwright's own `route` would send every request through Python.
        devtools = tab.context.new_cdp_session(tab)
        devtools.send("Network.enable")
        devtools.send("Network.setBlockedURLs", {"urls": [_PLOTLY]})
    tab.goto(server)
    tab.locator("#tabs").wait_for()
    return tab


@pytest.fixture
def plots():
    """Lets the page load plotly."""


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
