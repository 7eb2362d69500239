"""The Machine view in real Chromium."""

import csv
import re
import zipfile

import pytest
import yaml
from cases import ROOT

import configurator

expect = pytest.importorskip("playwright.sync_api").expect
ARM = (ROOT / "scenarios" / "robots" / "arm.urdf").read_text()
HOSTILE = '<img src=x onerror="hacked=1">'


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


@pytest.fixture
def machine(start_page):
    press(start_page, "Machine")
    press(start_page, "Use the example machine")
    expect(start_page.locator(".hero")).to_contain_text("proven best")
    return start_page


def test_from_a_dropped_urdf_to_a_bill_of_materials_with_three_part_numbers(start_page, drop, downloaded, tmp_path):
    page = start_page
    page.emulate_media(reduced_motion="reduce")
    drop("arm.urdf", ARM)
    expect(page.locator("#strip")).to_contain_text("Placeholder payload and motion")
    page.get_by_label("Time in the motion").press("Home")
    first_pose = page.locator(".knob").last.get_attribute("transform")
    page.get_by_label("Time in the motion").fill("1")
    assert page.locator(".knob").last.get_attribute("transform") != first_pose
    page.get_by_label("Payload, kg").fill("4")
    page.get_by_label("shoulder, ° of waypoint 2").fill("70")
    page.get_by_label("Max distinct gears").fill("3")
    expect(page.locator("#strip")).to_contain_text(re.compile(r"^[\d.]+ kg .* [123] distinct gear"))
    expect(page.locator("#answer")).to_have_attribute("aria-busy", "false")
    expect(page.locator(".figure text", has_text=re.compile(r"\d+ %"))).to_have_count(6)
    gears = [row for row in csv.DictReader(downloaded("Download CSV").open()) if row["kind"] == "gear"]
    assert len({row["code"] for row in gears}) <= 3 and sum(int(row["quantity"]) for row in gears) == 6
    with zipfile.ZipFile(downloaded("Save")) as bundle:
        bundle.extractall(tmp_path)
    robot = yaml.safe_load((tmp_path / "machine.yaml").read_text())["robot"]
    assert (robot["payload"]["mass"], robot["motion"]["waypoints"][1]["at"]["shoulder"]) == (4, 70)


def test_an_opened_axis_has_the_machines_gear_not_its_own(machine, downloaded):
    machine.get_by_label("Max distinct gears").fill("1")
    expect(machine.locator(".hero")).to_contain_text("1 distinct gear")
    saved = downloaded("Save")
    code = configurator.machine(saved).axes["elbow"].code
    assert configurator.solve(yaml.safe_load(saved.read_text())["axes"]["elbow"]).solutions[0].code != code
    machine.locator(".hero").get_by_role("button", name="Open elbow").click()
    expect(machine.locator("#code")).to_have_text(code)
    machine.get_by_label("Torque, Nm of phase 2").fill("150")
    expect(machine.locator("#code")).not_to_have_text(code)
    press(machine, "Undo")
    machine.reload()
    expect(machine.locator("#code")).to_have_text(code)


def test_a_machine_is_repaired_by_one_click_and_its_gears_are_checked(machine):
    machine.get_by_label("Max total mass").fill("0.2")
    machine.get_by_role("button", name=re.compile("Apply: Allow at most")).click()
    expect(machine.locator(".hero")).to_contain_text("proven best")
    press(machine, "Headroom")
    expect(machine.locator("#machine-question")).to_contain_text("Ended by")
    press(machine, "Price of commonality")
    expect(machine.locator("#machine-question tbody tr")).to_have_count(2)
    machine.get_by_label("Gear that shoulder must have").fill("CSF-14-100-2UH")
    expect(machine.locator(".hero")).to_contain_text("Nothing fits")
    press(machine, "Check")
    expect(machine.locator("#machine-verdict")).to_have_text("Fails")


def test_axes_are_added_and_removed_and_the_yaml_follows(machine):
    press(machine, "Remove elbow")
    machine.get_by_label("Name of a new axis").fill(HOSTILE)
    press(machine, "Add axis")
    for label, value in (("Torque, Nm", "5"), ("Speed, rpm", "10"), ("Time, s", "1")):
        machine.get_by_label(f"{label} of phase 1").fill(value)
    press(machine, "← Whole machine")
    expect(machine.locator(".machine-axes tbody th")).to_have_text(["shoulder", HOSTILE])
    machine.get_by_text("As YAML", exact=True).click()
    text = machine.get_by_label("Machine file", exact=True)
    expect(text).to_have_value(re.compile("shoulder"))
    text.fill(text.input_value().replace("shoulder", "hip"))
    press(machine, "Use this text")
    expect(machine.locator(".machine-axes tbody th")).to_have_text(["hip", HOSTILE])


def test_a_machine_file_opens_and_asks_for_its_motor_list(start_page):
    start_page.get_by_label("Scenario or machine file").set_input_files(ROOT / "scenarios" / "machines" / "scara.yaml")
    expect(start_page.locator("#problem")).to_contain_text("fictional-motors.csv")
    start_page.get_by_label("Motor list upload").set_input_files(ROOT / "scenarios" / "data" / "fictional-motors.csv")
    expect(start_page.locator(".hero")).to_contain_text("Fictional")


def test_a_dropped_xacro_file_is_not_expanded(start_page, drop):
    drop("arm.xacro", '<robot xmlns:xacro="http://www.ros.org/wiki/xacro"><xacro:property name="a" value="1"/></robot>')
    expect(start_page.locator("#notice")).to_contain_text("never expanded")
