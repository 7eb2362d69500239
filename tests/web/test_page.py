"""The page and the printed sheet in real Chromium."""

import os
import re
import shutil

import pytest
import yaml
from cases import DUTY_A, ROOT, changed

import configurator

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
expect.set_options(timeout=30_000)
HOSTILE = '<img src=x onerror="window.hacked=1">'


@pytest.fixture(scope="session")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        (pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip)(
            "no Chromium on PATH, so the page is not tested"
        )
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=path, args=["--disable-background-networking"])


@pytest.fixture
def page(browser, server):
    context = browser.new_context(
        viewport={"width": 1366, "height": 768}, permissions=["clipboard-read", "clipboard-write"]
    )
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(error))
    page.on(
        "request",
        lambda request: request.url.startswith((server, "blob:", "data:", "file:")) or faults.append(request.url),
    )
    page.goto(server)
    expect(page.locator("#code")).to_have_text("CSF-40-120-2A-GR")
    yield page
    assert not faults and page.evaluate("window.hacked") is None
    context.close()


def downloaded(page, button, path):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    download.value.save_as(path)
    return path


def paste(page, label, text):
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.get_by_label(label).focus()
    page.keyboard.press("ControlOrMeta+V")


def test_it_opens_on_a_solved_example_with_plots_and_a_copy_button(page):
    expect(page.locator("#plots svg")).to_have_count(5)
    expect(page.get_by_role("meter", name="Gear life")).to_have_attribute("aria-valuenow", "93")
    expect(page.locator(".side tr").first).to_contain_text("CSF-45-100-2A-GR")
    page.get_by_role("button", name="Copy").click()
    assert page.evaluate("navigator.clipboard.readText()") == "CSF-40-120-2A-GR"


def test_the_answer_follows_an_edit_in_any_unit_and_survives_a_reload(page):
    page.get_by_label("L10 life, h").fill("2 years")
    expect(page.locator("#code")).to_have_text("CSF-45-120-2A-GR")
    page.get_by_label("Show").select_option("imperial")
    page.reload()
    expect(page.locator(".hero")).to_contain_text("5.071 lb")
    expect(page.get_by_label("L10 life, h")).to_have_value("2 years")


def test_a_late_reply_never_overwrites_a_newer_one(page):
    held = []
    page.route("**/api/v1/solve", lambda route: route.continue_() if held else held.append(route))
    with page.expect_request("**/api/v1/solve"):
        page.get_by_label("L10 life, h").fill("100000")
    page.get_by_label("L10 life, h").fill("17000")
    expect(page.locator("#code")).to_have_text("CSF-45-120-2A-GR")
    with page.expect_event("requestfinished", lambda request: request == held[0].request):
        held[0].continue_()
    page.wait_for_timeout(300)
    expect(page.locator("#code")).to_have_text("CSF-45-120-2A-GR")


def test_a_conflict_is_marked_and_a_repair_is_one_click(page):
    page.get_by_label("L10 life, h").fill("30000")
    page.get_by_label("Max mass, kg").fill("2")
    expect(page.locator(".conflict")).to_have_count(2)
    expect(page.get_by_label("Max mass, kg")).to_have_class("conflict")
    page.get_by_role("button", name="Apply: Raise the mass limit").click()
    expect(page.get_by_label("Max mass, kg")).to_have_value("3.2")
    expect(page.locator("#code")).to_have_text("CSF-50-100-2A-GR")
    expect(page.locator(".conflict")).to_have_count(0)


def test_choices_by_keyboard_with_dead_ends_greyed_out(page):
    page.get_by_role("button", name="component", exact=True).focus()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(page.locator("#code")).to_have_text("CSF-40-120-2UH")
    page.keyboard.press("ArrowRight")
    expect(page.locator(":focus")).to_have_attribute("aria-disabled", "true")
    expect(page.locator("#choice-hint")).to_contain_text("gearbox: Ruled out by")
    page.keyboard.press("Enter")
    expect(page.locator(":focus")).to_have_attribute("aria-pressed", "false")


def test_an_error_shows_at_its_field_and_the_old_answer_is_set_aside(page):
    field = page.get_by_label("Time, s of phase 2")
    field.fill("3 kg")
    expect(field).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#field-error")).to_contain_text("not a unit of time")
    expect(page.locator("#result")).to_have_class("stale")
    field.fill("3")
    expect(page.locator("#field-error")).to_have_count(0)


def test_pasting_from_a_spreadsheet(page):
    paste(page, "Torque, Nm of phase 4", "10\t1\t0,5\r\n450\t2\t0,1\r\n")
    expect(page.locator(".hero")).to_contain_text("450 Nm peak")
    expect(page.locator(".phases tbody tr")).to_have_count(5)
    paste(page, "Phase of phase 1", "Time [ms]\tTorque [kNm]\tSpeed [rpm]\n500\t0.2\t10\n")
    expect(page.locator(".phases tbody tr")).to_have_count(1)
    expect(page.locator(".hero")).to_contain_text("200 Nm peak")


def test_dropping_a_log_asks_for_the_unit_of_speed(page):
    text = "time,velocity,effort\n" + "".join(f"{i / 100},1,{100 + i % 7}\n" for i in range(300))
    script = "text => { const data = new DataTransfer(); data.items.add(new File([text], 'run.csv')); return data; }"
    page.dispatch_event("body", "drop", {"dataTransfer": page.evaluate_handle(script, text)})
    expect(page.locator("#field-error")).to_contain_text("cannot be guessed")
    page.get_by_label("Unit of speed").fill("rad/s")
    expect(page.locator(".hero")).to_contain_text("106 Nm peak; 9.549 rpm average")


def test_a_price_list_and_a_catalogue_of_ones_own(page, write):
    page.get_by_label("Price list upload").set_input_files(
        write("quote.csv", f"code,price,lead time\nCSF-40-XX-2A,900 EUR,{HOSTILE}\n")
    )
    expect(page.locator(".hero")).to_contain_text(f"900.00 EUR, lead time {HOSTILE}")
    page.get_by_label("Catalogue upload").set_input_files(
        write("mine.csv", f"series,size,ratio,mass_kg,source\nCSF,40,120,1.5,{HOSTILE}\n")
    )
    expect(page.locator("#result")).to_contain_text(f"mass 1.5 kg ({HOSTILE})")


def test_a_scenario_opens_and_saves_without_loss(page, write, tmp_path):
    scenario = changed(
        DUTY_A,
        {
            "name": HOSTILE,
            "require.life": "2 years",
            "exclude.lubricant": "oil",
            "choose.size": {"min": 50},
            "objective": ["life", "mass"],
            "motor.part_load": False,
        },
    )
    page.get_by_label("Scenario or machine file").set_input_files(write("in.yaml", scenario))
    best = configurator.solve(scenario).solutions[0].code
    expect(page.locator("#code")).to_have_text(best)
    expect(page.locator("form")).to_contain_text("exclude.lubricant: oil")
    saved = downloaded(page, "Save YAML", tmp_path / "out.yaml")
    assert yaml.safe_load(saved.read_text(encoding="utf-8")) == scenario
    assert configurator.solve(saved).solutions[0].code == best
    page.goto(downloaded(page, "Calculation sheet", tmp_path / "sheet.html").as_uri())
    expect(page.locator("h1")).to_have_text(HOSTILE)


def test_a_machine_opens_solves_and_gives_its_bill_of_materials(page, tmp_path):
    page.get_by_label("Scenario or machine file").set_input_files(ROOT / "scenarios" / "machines" / "scara.yaml")
    expect(page.locator("#problem")).to_contain_text("fictional-motors.csv")
    page.get_by_label("Motor list upload").set_input_files(ROOT / "scenarios" / "data" / "fictional-motors.csv")
    expect(page.locator(".hero")).to_contain_text("proven best for mass")
    assert "motor,Fictional" in downloaded(page, "Download CSV", tmp_path / "bom.csv").read_text()


def test_a_machine_is_repaired_by_one_click(page):
    page.get_by_role("button", name="Machine").click()
    text = page.get_by_label("Machine file", exact=True)
    text.fill(text.input_value().replace("same_vendor: true", "max_mass: 0.2"))
    page.get_by_role("button", name=re.compile("Apply: Allow at most")).click()
    expect(page.locator(".hero")).to_contain_text("proven best")


@pytest.mark.parametrize("width", [1280, 1024, 768])
def test_nothing_sticks_out_at_laptop_and_tablet_widths(page, width):
    page.set_viewport_size({"width": width, "height": 900})
    assert page.evaluate(
        "[document.documentElement, ...document.querySelectorAll('.inputs, .outputs')].every(n => n.scrollWidth <="
        " n.clientWidth)"
    )


def test_the_sheet_prints_on_a4(page, tmp_path):
    configurator.report(ROOT / "scenarios" / "robot-joint.yaml", tmp_path / "sheet.html")
    page.goto((tmp_path / "sheet.html").as_uri())
    assert page.evaluate("document.body.scrollWidth <= document.body.clientWidth")
    boxes = re.findall(rb"/MediaBox \[0 0 (\d+)[\d.]* (\d+)", page.pdf(prefer_css_page_size=True))
    assert 2 <= len(boxes) <= 6 and all(abs(int(width) - 595) + abs(int(height) - 842) <= 2 for width, height in boxes)
