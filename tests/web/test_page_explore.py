"""The Explore view in a real browser."""

import re

import pytest

expect = pytest.importorskip("playwright.sync_api").expect


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def column(page, rows, place):
    return page.locator(f"{rows} tbody tr > :nth-child({place})")


def test_a_gear_that_one_has_is_checked_and_lighter_ones_are_offered(start_page, drop):
    page = start_page
    page.get_by_label("Ordering code", exact=True).fill("SHG-20-100-2UH")
    page.keyboard.press("Enter")
    expect(page.locator("#answer")).to_contain_text("say what it has to do")
    drop("axis.yaml", "duty: {phases: [{torque: 30, speed: 8, time: 2}], service_factor: 0.9}")
    page.locator("#field-duty\\.service_factor").wait_for()
    press(page, "Explore")
    expect(page.locator("#verdict")).to_have_text("Passes with reservations")
    expect(page.locator("#lighter")).to_contain_text("Lighter than its 1.38 kg")
    masses = [float(text) for text in column(page, "#lighter", 3).all_inner_texts()]
    assert masses == sorted(masses) and masses[-1] < 1.38
    expect(page.locator("#lighter .unverified", has_text="service factor 0.9 is below 1")).to_have_count(len(masses))
    lightest = column(page, "#lighter", 1).first.inner_text()
    press(page, "Pin SHG-20-100-2UH")
    page.get_by_role("button", name=f"Check {lightest}", exact=True).focus()
    expect(page.get_by_role("button", name="Unpin SHG-20-100-2UH")).to_be_visible()
    page.keyboard.press("Enter")
    expect(page.locator("#code")).to_have_text(lightest)

    page.get_by_label("Ordering code", exact=True).fill("SHG-14-50-2UH")
    expect(page.locator("#verdict")).to_have_text("Fails")
    page.get_by_label("Ordering code", exact=True).fill("<img src=x onerror=window.hacked=1>")
    expect(page.locator("#problem")).to_be_visible()
    expect(page.locator("#result")).to_have_class("stale")
    page.reload()
    press(page, "Compare (1)")
    expect(page.locator(".compared .judged")).to_contain_text("Passes with reservations: service factor 0.9")


def test_the_other_tools_follow_the_example(plots, page):
    press(page, "Pin CSF-40-120-2A-GR")
    press(page, "Explore")
    press(page, "Catalogue")
    page.get_by_label("Code, vendor or form").fill("csf- 2a-gr")
    page.get_by_label("Ratio", exact=True).fill("120")
    page.get_by_label("Min peak torque, Nm").fill("353")
    expect(column(page, ".catalogue", 1).first).to_have_text("CSF-32-120-2A-GR")
    press(page, "Pin CSF-32-120-2A-GR")
    press(page, "Peak, Nm")
    expect(page.locator("[aria-sort=ascending]")).to_have_text("Peak, Nm")
    press(page, "Peak, Nm")
    expect(column(page, ".catalogue", 1).last).to_have_text("CSF-32-120-2A-GR")
    press(page, "Data sheet of CSF-32-120-2A-GR")
    expect(page.locator(".figures tr", has_text="Repeated peak torque").first).to_contain_text("353 Nm")
    expect(page.locator(".equivalents")).to_contain_text("CSG-32-120")

    press(page, "Headroom")
    expect(column(page, ".headroom", 3).first.locator(".fail")).to_be_visible()
    press(page, "Compare (2)")
    expect(page.locator(".compared .judged")).to_contain_text(["Passes", "Fails"])
    press(page, "Unpin CSF-32-120-2A-GR")
    expect(page.locator(".compared .judged")).to_have_count(1)
    press(page, "Undo")
    expect(page.locator(".compared .judged")).to_have_count(2)

    press(page, "Trade-off")
    page.get_by_label("Up", exact=True).select_option(label="Stiffness K1")
    expect(page.locator("#trade-off-plot .ytitle")).to_contain_text("Stiffness K1")
    page.locator("#trade-off-plot .scatterlayer .point").first.click(force=True)
    expect(page.locator("#code")).to_contain_text("CSF-")
    expect(page.locator("#verdict")).to_contain_text("Passes")

    press(page, "Trade-off")  # its plot was released on leaving
    expect(page.locator("#trade-off-plot .scatterlayer .point").first).to_be_visible()

    press(page, "Sweep or map")
    page.get_by_label("Units").select_option("imperial")
    page.get_by_label("Number to vary").select_option(label="Duty: Phase 1 torque")
    page.get_by_label("From, in-lb").fill("3500")
    page.get_by_label("To, in-lb").fill("6000")
    # The repeated peak of CSF-40-120 is 617 Nm, or 5,461 in-lb, so it cannot hold to the end.
    expect(column(page, ".intervals", 1).last).to_have_text(re.compile(r"^[45],[\d.]+ to 6,000$"))
    expect(column(page, ".intervals", 2).first).to_have_text("CSF-40-120-2A-GR")
    expect(column(page, ".intervals", 5).last).to_contain_text("Passes")
    page.get_by_label("Second number, for a map").select_option(label="Requirements: L10 life")
    page.get_by_label("Second from, h").fill("6000")
    page.get_by_label("Second to, h").fill("7000")
    expect(page.locator("#sweep-plot .ytick")).to_have_count(7)
    expect(column(page, ".intervals", 1).last).to_have_text("7,000")
