"""The page in Chromium: from an edit to its answer and to its plots, and a burst of edits."""

import re
import shutil
import statistics
import subprocess
from collections.abc import Iterator
from pathlib import Path

import configurator
from benchmarks.measuring import COMMAND, Figure, agree

_EXAMPLE = Path(__file__).parent.parent / "scenarios" / "catalogue-example.yaml"
_BURST = 30
# Types each value 20 ms after the one before. The times run from the last to the frame after the page has settled.
_EDIT = """async values => {
  const field = document.getElementById("field-duty.phases.1.torque");
  for (const value of values) {
    await new Promise(resolve => setTimeout(resolve, 20));
    field.value = value;
    field.dispatchEvent(new Event("input"));
  }
  const start = performance.now();
  await null;  // the page is drawn, as busy, before this goes on
  const settled = busy => new Promise(resolve => {
    const watch = new MutationObserver(() => {
      if (document.querySelector(busy)) return;
      watch.disconnect();
      requestAnimationFrame(() => resolve(performance.now() - start));
    });
    watch.observe(document.body, {subtree: true, attributeFilter: ["aria-busy"]});
  });
  const busy = ["#answer[aria-busy=true]", "#plots[aria-busy=true], #plots [aria-busy=true]"];
  return [...await Promise.all(busy.map(settled)), document.getElementById("code").textContent];
}"""


def _timings_ms(url: str, chromium: str, edits: list[list[float]]) -> list[tuple[float, float]]:
    from playwright.sync_api import sync_playwright

    with sync_playwright() as driver:
        tab = driver.chromium.launch(executable_path=chromium, args=["--disable-background-networking"]).new_page()
        tab.goto(url)
        tab.get_by_role("button", name="Open the example").click()
        tab.locator("[data-chart=torsion] [aria-busy=false]").wait_for()
        replies = [tab.evaluate(_EDIT, torques_nm) for torques_nm in edits]
    for torques_nm, (_, _, code) in zip(edits, replies, strict=True):
        scenario = configurator.load_scenario(_EXAMPLE, {"duty.phases.1.torque": torques_nm[-1]})
        agree(code == configurator.solve(scenario).solutions[0].code, f"the page at {torques_nm[-1]} Nm")
    return [(answer_ms, plots_ms) for answer_ms, plots_ms, _ in replies]


def page(quick: bool, folder: Path) -> Iterator[Figure]:
    chromium = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if chromium is None:
        raise SystemExit("The group page needs Chromium on PATH, and the extras ui and test.")
    single_count, burst_count = (3, 1) if quick else (30, 5)
    # No torque comes twice, so no answer comes from a cache.
    singles = [[200.0 + 7 * index] for index in range(single_count)]
    bursts = [[200.1 + index / 10 + 5 * step for step in range(_BURST)] for index in range(burst_count)]
    with subprocess.Popen([*COMMAND, "serve", "--port", "0"], cwd=folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
            timings = _timings_ms(url, chromium, singles + bursts)
        finally:
            server.terminate()
    answers_ms, plots_ms = zip(*timings[:single_count], strict=True)
    bursts_ms = [answer_ms for answer_ms, _ in timings[single_count:]]
    for what, times_ms in (
        ("an edit to its answer", answers_ms),
        ("an edit to its plots", plots_ms),
        (f"the last of {_BURST} quick edits to its answer", bursts_ms),
    ):
        detail = f"median of {len(times_ms)} in Chromium; the slowest took {max(times_ms):.0f} ms"
        yield Figure(f"page, {what}, ms", statistics.median(times_ms), detail)
