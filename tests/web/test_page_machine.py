"""The Machine view in real Chromium."""

import csv
import math
import re
import zipfile

import pytest
import yaml
from cases import ROOT
from pytest import approx

import configurator

expect = pytest.importorskip("playwright.sync_api").expect
ARM = (ROOT / "scenarios" / "robots" / "arm.urdf").read_text()
HOSTILE = '<img src=x onerror="hacked=1">'


# An arm of 2 kg at 0.5 m from a level joint, so that gravity gives 9.807 Nm at 0°.
LEVER = """<mujoco><worldbody><body name="arm"><joint name="lift" axis="0 1 0" range="-90 90"/>
<inertial pos="0.5 0 0" mass="2" diaginertia="1e-6 1e-6 1e-6"/></body></worldbody></mujoco>"""
WALK = "time,hip_speed,hip_current,knee_speed,knee_current\n0,10,4,5,1\n0.1,20,-8,5,1\n0.2,10,4,5,1\n"


def tab_to(page, target):
    """Moves the keyboard's focus on until it reaches the target, which has to be in sight then."""
    target.wait_for()
    page.locator("#strip").wait_for()  # it is hidden until an opened axis has its answer
    for _ in range(150):
        if target.evaluate("node => node === document.activeElement"):
            break
        page.keyboard.press("Tab")
    expect(target).to_be_focused()
    assert target.bounding_box()["y"] + target.bounding_box()["height"] <= page.locator("#strip").bounding_box()["y"]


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
    drop("arm.urdf", ARM)
    expect(page.locator("#strip")).to_contain_text("placeholder payload; placeholder motion")
    page.get_by_label("Time in the motion").press("Home")
    first_pose = page.locator(".knob").last.get_attribute("transform")
    page.get_by_label("Time in the motion").fill("1")
    assert page.locator(".knob").last.get_attribute("transform") != first_pose
    press(page, "Play")
    expect(page.locator(".clock")).not_to_have_text("1.0 s")
    press(page, "Pause")
    page.get_by_label("Payload, kg").fill("4")
    page.get_by_label("shoulder, ° of waypoint 2").fill("70")
    page.get_by_label("Max distinct gears").fill("3")
    expect(page.locator("#strip")).to_contain_text(re.compile(r"^[\d.]+ kg .* [123] distinct gear"))
    expect(page.locator("#answer")).to_have_attribute("aria-busy", "false")
    expect(page.locator(".figure text", has_text=re.compile(r"\d+ %"))).to_have_count(6)
    page.set_viewport_size({"width": 1000, "height": 768})
    assert page.locator(".scroll:has(> .machine-axes)").evaluate("box => box.scrollWidth <= box.clientWidth")
    gears = [row for row in csv.DictReader(downloaded("Download CSV").open()) if row["kind"] == "gear"]
    assert len(gears) <= 3 and sum(int(row["quantity"]) for row in gears) == 6
    with zipfile.ZipFile(downloaded("Save")) as bundle:
        bundle.extractall(tmp_path)
    robot = yaml.safe_load((tmp_path / "machine.yaml").read_text())["robot"]
    assert (robot["payload"]["mass"], robot["motion"]["waypoints"][1]["at"]["shoulder"]) == (4, 70)


def test_seven_joints_fit_the_table_and_placeholders_are_saved_until_they_are_kept(
    agreeing, start_page, drop, downloaded
):
    page = start_page
    mass = '<inertial><mass value="1"/><inertia ixx="1e-3" iyy="1e-3" izz="1e-3" ixy="0" ixz="0" iyz="0"/></inertial>'
    chain = "".join(
        f'<link name="l{n + 1}">{mass}</link><joint name="shoulder_{n}_joint" type="continuous"><parent link="l{n}"/>'
        f'<child link="l{n + 1}"/></joint>'
        for n in range(7)
    )
    drop("seven.urdf", f'<robot name="seven"><link name="l0"/>{chain}</robot>')
    marks = page.locator(".placeholder button")
    expect(marks).to_have_text(["Keep this payload", "Keep this motion"])
    for width in (820, 1400):
        page.set_viewport_size({"width": width, "height": 900})
        assert page.locator(".scroll:has(> .waypoints)").evaluate("node => node.scrollWidth <= node.clientWidth")
    press(page, "Keep this motion")
    expect(marks).to_have_text(["Keep this payload"])
    saved = downloaded("Save")
    assert yaml.safe_load(zipfile.ZipFile(saved).read("machine.yaml"))["robot"]["placeholders"] == {"payload": 0.7}
    press(page, "Keep this payload")
    expect(marks).to_have_count(0)
    page.get_by_label("Scenario or machine file").set_input_files(saved)
    expect(marks).to_have_text(["Keep this payload"])
    expect(page.locator("#strip")).to_contain_text("(placeholder payload")


def test_an_axis_named_by_a_number_keeps_its_place_and_a_new_machine_clears_the_answer(
    agreeing, machine, drop, downloaded
):
    machine.locator(".hero").get_by_role("button", name="Open elbow").click()
    for name, refusal in (("shoulder", "already an axis named “shoulder”"), ("a.b", "cannot have a dot"), ("2", None)):
        machine.get_by_label("Name of this axis").fill(name)
        press(machine, "Rename")
        expect(machine.locator("#notice" if refusal else "#strip")).to_contain_text(refusal or "2: ")
    press(machine, "← Whole machine")
    machine.reload()
    saved = downloaded("Save")
    assert list(yaml.safe_load(saved.read_text())["axes"]) == ["shoulder", "2"]
    drop("walk.csv", WALK)
    expect(machine.locator("#problem")).to_contain_text("no torque in walk.csv")
    expect(machine.locator(".hero")).to_have_count(0)
    drop("saved.yaml", saved.read_text())
    for table in (".axes", ".machine-axes"):
        expect(machine.locator(f"{table} tbody th")).to_have_text(["shoulder", "2"])


def test_an_opened_axis_has_the_machines_gear_not_its_own(machine, downloaded):
    machine.get_by_label("Max distinct gears").fill("1")
    expect(machine.locator(".hero")).to_contain_text("1 distinct gear")
    saved = downloaded("Save")
    code = configurator.machine(saved).axes["elbow"].code
    assert configurator.solve(yaml.safe_load(saved.read_text())["axes"]["elbow"]).solutions[0].code != code
    machine.locator(".hero").get_by_role("button", name="Open elbow").click()
    expect(machine.locator("#code")).to_have_text(code)
    expect(machine.locator("#why")).to_contain_text("would break its limit of at most 1 distinct gear")
    size_20 = machine.get_by_role("toolbar", name="Size", exact=True).get_by_role("button", name="20", exact=True)
    expect(size_20).to_have_attribute("title", re.compile("No machine with it meets .* 1 distinct gear"))
    expect(size_20).to_have_attribute("aria-disabled", "true")
    machine.get_by_label("Ordering code to compare").fill("CSG-20-80-2UH")
    press(machine, "Pin this gear")
    rows = machine.locator("#compared tr")
    expect(rows.filter(has_text="Verdict").locator("td")).to_have_text(["Passes", "Passes"])
    expect(rows.filter(has_text="The whole machine").locator("td")).to_have_text(
        [re.compile("^Passes"), re.compile("^Fails")]
    )
    machine.get_by_label("Torque, Nm of phase 2").fill("150")
    expect(machine.locator("#code")).not_to_have_text(code)
    press(machine, "Undo")
    machine.reload()
    expect(machine.locator("#code")).to_have_text(code)
    press(machine, "Apply: Allow 2 distinct gears.")
    expect(machine.locator("#code")).not_to_have_text(code)


def test_by_keyboard_on_a_tablet_an_axis_is_renamed_and_its_distance_swept(machine, downloaded):
    machine.set_viewport_size({"width": 768, "height": 1024})
    keyboard = machine.keyboard
    tab_to(machine, machine.locator(".hero").get_by_role("button", name="Open elbow"))
    keyboard.press("Enter")
    tab_to(machine, machine.get_by_label("Name of this axis"))
    keyboard.type("forearm\n")
    expect(machine.locator("#strip")).to_contain_text("forearm: ")
    keyboard.press("Shift+Tab")
    keyboard.press("Enter")
    expect(machine.locator(".axes").get_by_role("button", name="Open forearm")).to_be_focused()
    expect(machine.locator(".machine-axes tbody th")).to_have_text(["shoulder", "forearm"])
    tab_to(machine, machine.get_by_role("button", name="Sweep or map"))
    keyboard.press("Enter")
    for text in ("s", "C", "100", "5000"):  # of shoulder, Carries forearm at, from, to
        keyboard.press("Tab")
        keyboard.type(text)
    tab_to(machine, machine.get_by_role("button", name="Run the sweep"))
    keyboard.press("Enter")
    saved = downloaded("Save")
    assert yaml.safe_load(saved.read_text())["axes"]["shoulder"]["carries"] == {"forearm": 450}
    near, far = (
        configurator.machine(saved, {"axes.shoulder.carries.forearm": mm}, commonality=False) for mm in (100, 5000)
    )
    rows = machine.locator(".intervals tbody tr")
    expect(rows.first).to_contain_text(re.compile(f"^100 to .*{near.mass_kg}.*forearm: "))
    expect(rows.last).to_contain_text(re.compile(f"to 5,000{far.mass_kg}.*shoulder: "))
    *_, last = csv.DictReader(downloaded("CSV").open())
    assert (float(last["to"]), float(last["mass_kg"])) == (5000, far.mass_kg)
    assert machine.evaluate("document.documentElement.scrollWidth") <= 768


def test_a_dropped_mjcf_model_in_imperial_units_takes_a_trajectory_and_a_workspace(start_page, drop, downloaded):
    pytest.importorskip("mujoco", reason="the extra mjcf is not installed")
    page = start_page
    page.get_by_label("Units").select_option("imperial")
    drop("lever.xml", LEVER)
    page.get_by_role("combobox", name="Held by the link").select_option("")
    # It passes the level pose at a steady 10 °/s.
    drop("sweep.csv", "time,lift\n" + "".join(f"{step / 100},{step / 10 - 20}\n" for step in range(401)))
    expect(page.locator("#problem")).to_contain_text("pick it under “Angles are in”")
    page.get_by_label("Angles are in").select_option("deg")
    expect(page.locator("#strip")).to_contain_text(re.compile(r"^[\d.]+ lb"))
    press(page, "Joint loads")
    peak_in_lb, top_rpm = (page.locator(".joint-loads td").nth(column) for column in (1, 3))
    assert float(peak_in_lb.inner_text()) == approx(9.80665 / 0.112985, rel=2e-3)
    assert float(top_rpm.inner_text()) == approx(10 / 6, rel=2e-3)
    assert zipfile.ZipFile(downloaded("Download a log for each joint")).namelist() == ["lift.csv"]
    assert "sweep.csv" in zipfile.ZipFile(downloaded("Save")).namelist()
    press(page, "Workspace")
    expect(page.locator("#answer")).to_contain_text("Enter the motion")
    page.get_by_label("Acceleration, °/s²").fill("180")
    expect(page.locator("#problem")).to_contain_text("Top speed: nothing limits")
    page.get_by_label("Top speed, °/s").fill("60")
    expect(page.locator("#strip")).to_contain_text("assumed cycle")
    press(page, "Joint loads")
    [row] = csv.DictReader(downloaded("Download this table").open())
    assert float(row["peak_torque_nm"]) == approx(9.80665 + 0.5 * math.pi, rel=2e-3)
    press(page, "Trajectory file")
    expect(page.get_by_label("Angles are in")).to_have_value("deg")


def test_a_dropped_log_of_all_joints_becomes_a_machine(agreeing, start_page, drop):
    page = start_page
    press(page, "Machine")
    drop("walk.csv", WALK)
    expect(page.locator("#problem")).to_contain_text("no torque in walk.csv")
    for label, value in (("Torque column", "{joint}_current"), ("Scale on torque", "10"), ("Unit of speed", "rpm")):
        page.get_by_label(label).fill(value)
    expect(page.locator(".machine-axes tbody th")).to_have_text(["hip", "knee"])
    page.get_by_label("Joints, with commas between").fill("hip")
    expect(page.locator(".axes tbody th")).to_have_text(["hip"])
    page.locator(".axes").get_by_role("button", name="Open hip").click()
    expect(page.locator(".hero")).to_contain_text("80 Nm peak; 15 rpm average, 20 rpm top")
    drop("walk.csv", WALK)  # the axis's own log too, which is read in another way
    page.get_by_label("Joint", exact=True).select_option("knee")
    expect(page.get_by_label("Speed column")).to_have_value("knee_speed")
    expect(page.locator(".preview .outline")).to_have_count(5)


def test_a_machine_is_repaired_by_one_click_and_its_gears_are_checked(machine):
    machine.get_by_label("Max total mass").fill("0.2")
    machine.get_by_role("button", name=re.compile("Apply: Allow at most")).click()
    expect(machine.locator(".hero")).to_contain_text("proven best")
    press(machine, "Headroom")
    expect(machine.locator("#machine-question")).to_contain_text("Ended by")
    expect(machine.locator(".headroom strong")).to_have_text(["Axis shoulder alone", "Axis elbow alone"])
    press(machine, "Price of commonality")
    expect(machine.locator("#machine-question tbody tr")).to_have_count(2)
    machine.get_by_label("Gear that shoulder must have").fill("CSF-99")
    expect(machine.locator("#problem")).to_contain_text("shoulder, Gear that it must have: 'CSF-99'")
    expect(machine.get_by_label("Gear that shoulder must have")).to_have_attribute("aria-invalid", "true")
    machine.get_by_label("Gear that shoulder must have").fill("CSF-14-100-2UH")
    expect(machine.locator(".hero")).to_contain_text("Nothing fits")
    press(machine, "Check")
    expect(machine.locator("#machine-verdict")).to_have_text("Fails")
    press(machine, "Edit defaults")
    machine.get_by_label("Service factor").fill("0")
    expect(machine.locator("#problem")).to_contain_text("Defaults, Service factor: ")


def test_axes_are_added_and_removed_and_the_yaml_follows(machine):
    press(machine, "Remove elbow")
    machine.get_by_label("Name of a new axis").fill(HOSTILE)
    press(machine, "Add axis")
    expect(machine.locator("#answer")).to_contain_text(f"Enter the duty of {HOSTILE}")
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
