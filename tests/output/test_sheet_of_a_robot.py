"""A robot's payload and motion on the sheet, and the marks on those that a starter made up."""

import re

import pytest
import yaml
from test_sheet_contents import before_the_signatures, text_of

import configurator

pytestmark = pytest.mark.usefixtures("without_plots")
# 20 kg move, so a starter's payload is 2 kg.
LEVER = """<robot name="lever"><link name="base"/><link name="arm"><inertial><mass value="20"/>
<inertia ixx="0.1" iyy="0.1" izz="0.1" ixy="0" ixz="0" iyz="0"/></inertial></link>
<joint name="lift" type="continuous"><parent link="base"/><child link="arm"/></joint></robot>"""
PAYLOAD, TURN = "robot.payload.mass", "robot.motion.waypoints.1"


@pytest.fixture
def starter(write, tmp_path):
    configurator.init(tmp_path / "robot.yaml", robot=write("lever.urdf", LEVER))
    return tmp_path / "robot.yaml"


@pytest.mark.parametrize(
    ("changes", "marked"),
    [
        ({f"{TURN}.dwell": 3}, ["payload", "motion"]),
        ({f"{TURN}.at.lift": 40}, ["payload"]),
        ({PAYLOAD: 3}, ["motion"]),
        ({"robot.placeholders.motion": False}, ["payload"]),
        ({"robot.placeholders": {}}, []),
        ({"robot.placeholders": None}, ["payload", "motion"]),  # as an earlier release wrote it
        ({"robot.placeholders": None, f"{TURN}.at.lift": 40}, []),  # a file of the user's own, which has 2 kg too
    ],
)
def test_every_output_marks_the_same_placeholders(starter, changes, marked):
    result = configurator.machine(starter, changes, commonality=False)
    said = [f"placeholder {name}" for name in marked]
    assert result.placeholders == marked
    for reservations in (result.axes["lift"].reservations, result.bom[0].reservations):
        assert [text for text in reservations if "placeholder" in text] == said
    page_one = before_the_signatures(starter, changes=changes)
    assert re.findall(r"All axes: (placeholder \w+)", page_one) == said


def test_the_payload_and_the_motion_are_printed_in_words(starter, write):
    robot = yaml.safe_load(starter.read_text())["robot"]
    robot["payload"] = {"link": "arm", "mass": 4, "centre": [0, 25.4, 0]}
    waypoints = [{"at": ["0.5 rev"]}, {"time": 1.5, "dwell": 2, "payload": True}, {"at": [90], "payload": False}]
    text = text_of(write("a.yaml", {"robot": robot | {"motion": {"waypoints": waypoints, "speed": 45}}}))
    assert "lever.urdf with a payload of 4 kg, moving through 3 waypoints" in text.partition("Prepared by")[0]
    assert "4 kg on the link arm, at (0; 25.4; 0) mm" in text and "top speed 45 deg/s" in text
    assert "lift, deg Time, s Pause, s Payload 1 180 0 2 180 1.5 2 pick up 3 90 shortest 0 put down" in text
    assert "not given, so horizontal by default, which only sets the lubricant's amount" in text

    robot["motion"] = {"workspace": {"speed": 60, "acceleration": 100}}
    upright = {"mounting": {"orientation": "output_up"}}
    text = text_of(write("b.yaml", {"robot": robot, "defaults": upright}), units="imperial")
    assert "at (0; 1; 0) in" in text and "workspace; top speed 60 deg/s; acceleration 100 deg/s2" in text
    assert "Orientation: output up;" in text
