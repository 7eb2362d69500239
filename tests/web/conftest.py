"""Real Chromium on the served page, for all tests of the page."""

import os
import shutil

import pytest

PLOTLY = "**/page/plotly.js"


@pytest.fixture(scope="module")
def browser():
    """For one module, since Playwright keeps an event loop running that other tests would trip over."""
    playwright = pytest.importorskip("playwright.sync_api")
    playwright.expect.set_options(timeout=30_000)
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        (pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip)(
            "no Chromium on PATH, so the page is not tested"
        )
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=path, args=["--disable-background-networking"])


@pytest.fixture
def start_page(browser, server):
    """A new user's first visit. Plotly is withheld, as it is slow to load, unless the test asks for `plots` too."""
    context = browser.new_context(
        viewport={"width": 1366, "height": 768}, permissions=["clipboard-read", "clipboard-write"]
    )
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    page.on(
        "request",
        lambda request: request.url.startswith((server, "blob:", "data:", "file:")) or faults.append(request.url),
    )
    page.route(PLOTLY, lambda route: route.abort())
    page.goto(server)
    page.get_by_role("button", name="Start blank").wait_for()
    yield page
    assert not faults and page.evaluate("window.hacked") is None
    context.close()


@pytest.fixture
def plots(start_page):
    """Name this before `page`."""
    start_page.unroute(PLOTLY)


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
