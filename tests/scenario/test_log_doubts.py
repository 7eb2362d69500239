"""Nothing in a log is dropped, pooled or replaced without a word, and what could mean two things is refused."""

import datetime
import gzip
import io

import openpyxl
import pytest
from cases import workbook
from log_files import FIGURES, HEADER, SAMPLES, labview, labview_segment, matlab, sized, text, twincat, zipped
from pytest import approx

from configurator import InputError
from configurator.files.logs import text as text_logs

NAMES = HEADER.split(",")


def with_column(name, cell):
    return text(f"{HEADER},{name}", lambda t, m, n: f"{t},{m},{n},{cell(round(t * 10))}")


def two_joints(name, first, second, delay_s=0):
    return text(f"{HEADER},{name}", lambda t, m, n: f"{t},{m},{n},{first}\n{t + delay_s},300,90,{second}")


STACKED = with_column("k", lambda row: 1) + with_column("k", lambda row: 2).partition("\n")[2]
OWN_CLOCKS = text("time,torque [Nm],time,speed [rpm]", lambda t, m, n: f"{t},{m},{2 * t},{n}")
REFUSED = {
    "joints by name": (two_joints("joint", "a", "b"), {}, r"'a' and 'b' in column 'joint'.*where: \{joint: a\}"),
    "joints by number": (two_joints("k", 4, 7), {}, "'4' and '7' in column 'k'"),
    "joints at their own times": (two_joints("who", "a", "b", 0.01), {}, "in column 'who'"),
    "numbers at their own times": (two_joints("k", 1, 2, 0.01), {}, "in column 'k'"),
    "joints one after another": (with_column("Axis No", lambda row: row // 3), {}, "in column 'Axis No'"),
    "joints that restart the clock": (STACKED, {}, "in column 'k'"),
    "no such joint": (two_joints("joint", "elbow", "b"), {"where": {"joint": "elbo"}}, "Did you mean 'elbow'"),
    "no such column": (text(), {"where": {"joint": 1}}, "duty.log.where: .*has no column 'joint'"),
    "a joint without a bag": (text(), {"joint": "a"}, "only a ROS bag"),
    "whole seconds": (
        text("secs,nsecs,torque,rpm", lambda t, m, n: f"{int(t * 4)},{t * 4 % 1 * 1e9:.0f},{m},{n}"),
        {"time": "secs"},
        "nanoseconds: nsecs",
    ),
    "two clocks": (with_column("wall_time", lambda row: row / 4), {}, r"'time \[s\]' and 'wall_time' disagree"),
    "a clock for each channel": (OWN_CLOCKS, {"time": 1}, "duty.log.speed: .*column 3 looks like the clock"),
    "no time": (text("torque,rpm", lambda t, m, n: f"{m},{n}"), {}, "duty.log.rate"),
    "time and rate": (text(), {"time": 1, "rate": 5}, "Keep one"),
    "volts": (labview(unit="Volts"), {"torque": {"unit": "Nm"}}, "is in 'Volts'. Give the scale"),
    "amperes": (text().replace("[Nm]", "[A]"), {"torque": {"unit": "Nm"}}, "is in 'A'. Give the scale"),
    "a unit that changes": (labview(SAMPLES[:3]) + labview_segment(SAMPLES[3:], "Nm"), {}, "Y_Unit_Label"),
    "a scale factor": (twincat(factor=0.1), {}, "ScaleFactor 0.1"),
    "two units": (text(HEADER + "\ns,kNm,rpm"), {}, "both Nm and kNm"),
    "a unit against the cells": (
        text("t,torque,rpm", lambda t, m, n: f"{t},{m} Ncm,{n}"),
        {"torque": {"unit": "Nm"}},
        "is in Ncm, not Nm",
    ),
    "an error first": (text().replace("\n0.2,", "\n#REF!,"), {}, "row 4: column 'time.*#REF!"),
    "errors at the top": (text().replace("0,20,0", "#DIV/0!,#DIV/0!,0"), {}, "row 2: .*#DIV/0!"),
    "formulas": (workbook([NAMES, *([t, f"={m}*1", f"={n}*1"] for t, m, n in SAMPLES)]), {}, "row 2: .*formula"),
    "a date for a torque": (workbook([NAMES, *SAMPLES, [1, datetime.datetime(2024, 5, 1), 1]]), {}, "row 8: .*a date"),
    "thousands or not": ("t;torque;rpm\n0;1.034;1\n0,1;2,5;1\n", {}, "row 2: .*1034 or 1.034"),
    "days or seconds": ("t,torque,rpm\n45356.5,1,1\n45356.5001,1,1\n", {}, "spreadsheet's days"),
    "minutes or hours": ("t,torque,rpm\n12:00,1,1\n12:01,1,1\n", {}, "h:mm or m:ss"),
    "a stray quote": (with_column("note", lambda row: '"a' if row in (1, 4) else "b"), {}, "row 3: opens a quote"),
    "unequal vectors": (
        lambda: matlab({"t": [0, 1, 2], "tau": [1, 2], "rpm": [1, 2, 3]}),
        {},
        "2 values, but .* 3 values",
    ),
    "matlab 7.3": (b"MATLAB 7.3 MAT-file" + bytes(200), {}, "-v7"),
    "a cut matlab file": (lambda: matlab({"t": [0, 1, 2]})[:-9], {}, "damaged or cut off"),
    "a cut archive": (gzip.compress(text().encode())[:-12], {}, "cannot be unpacked"),
    "several files": (zipped({"a.csv": text(), "b.csv": text()}), {}, "'a.csv' and 'b.csv'. Name one"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_refused(write, name):
    content, log, words = REFUSED[name]
    with pytest.raises(InputError, match=words) as caught:
        sized({"file": str(write("run.log", content() if callable(content) else content)), **log})
    assert "configurator inspect" in str(caught.value) or name == "time and rate"


KEPT = {
    "a phase's name": (with_column("phase", lambda row: "ab"[row % 2]), {}),
    "a remark": (with_column("what", lambda row: ["up", "down"][row // 3]), {}),
    "a counter": (with_column("time_step", lambda row: row), {}),
    "a toggle": (with_column("bit", lambda row: row % 2), {}),
    "one joint": (with_column("joint", lambda row: "a"), {}),
    "all joints listed": (with_column("joint", lambda row: row // 3), {"where": {"joint": [0, 1]}}),
    "a clock that agrees": (with_column("host_time", lambda row: 5000 + 100 * row), {}),
    "a clock that is named": (with_column("wall_time", lambda row: row / 4), {"time": "time"}),
    "a temperature": (with_column("T_motor", lambda row: 20 + row), {}),
    "an error elsewhere": (text(f"x,{HEADER}", lambda t, m, n: f"{'#REF!' if m < 0 else 1},{t},{m},{n}"), {}),
    "comments": ("# rig 7\n" + text().replace("\n0.2", "\n#note, with, commas\n// more\n0.2") + "#####\n", {}),
    "a remark of two lines": (with_column("note", lambda row: '"a\nb"' if row == 2 else ""), {}),
    "a scale that settles it": (twincat(factor=0.1), {"torque": {"scale": 1}}),
}


@pytest.mark.parametrize("name", KEPT)
def test_read_without_a_word(write, name):
    content, log = KEPT[name]
    figures, warnings = sized({"file": str(write("run.log", content)), **log})
    assert figures == approx(FIGURES) and "run.log" not in warnings


@pytest.mark.parametrize(
    ("content", "log", "words"),
    [
        (text().replace("\n0.2,", "\n#0.2,"), {}, "1 row of numbers behind a comment mark"),
        (text().replace("\n0.2,", "\n#N/A,"), {}, "1 row with a torque but no time"),
        (text().replace("-120", "#N/A"), {}, "torque is empty in 1 row"),
        (text(form=lambda t, m, n: f"{t // 0.29 / 10},{m},{n}"), {}, "4 rows repeat the time"),
        (with_column("joint", lambda row: ["a.", "", "a"][min(row, 2)]), {"where": {"joint": "a"}}, "left out 2 rows"),
        (text(), {"rate": 5}, "'time [s]' was not used"),
    ],
)
def test_warned_of(write, content, log, words):
    assert words in sized({"file": str(write("run.log", content)), **log})[1]


def test_twincat_channels_keep_their_own_clocks(write):
    rows = "0\t10\t0\t0\n100\t10\t200\t20\n200\t10\t400\t0\n300\t10\t \t \n400\t10\t \t \n"
    log = {"file": str(write("run.csv", twincat([]).replace("EOF\n", rows))), "time": {"column": 1, "unit": "ms"}}
    figures, warnings = sized(log)
    assert figures == approx((10, 10, 10, 20, 0.4)) and "run.csv" not in warnings


def test_a_file_for_each_channel(write):
    def log(**contents):
        return {role: {"file": str(write(role, content))} for role, content in contents.items()}

    files = {"time": "0\n0,1\n0,2\n0,3\n0,4\n0,5\n\n", "speed": "speed [rpm]\n0\n10\n20\n20\n10\n0\n"}
    assert sized(log(torque="20\n60\n-120\n90\n45\n10", **files))[0] == approx(FIGURES)
    with pytest.raises(InputError, match=r"5 values, but .* 6 values"):
        sized(log(torque="20\n60\n-120\n90\n45\n", **files))
    with pytest.raises(InputError, match="two columns, or one with decimal commas"):
        sized(log(**files) | {"torque": {"file": str(write("m", "20,5\n" * 6)), "column": 1}})


def test_a_late_cell_settles_the_thousands(write, monkeypatch):
    monkeypatch.setattr(text_logs, "_BLOCK_CHARACTERS", 500)
    rows = "".join(f"{row}\t2.000\t1\n" for row in range(450))
    assert sized(str(write("run", f"t [ms]\ttorque [Nm]\trpm\n{rows}450\t1.234,5\t0\n")))[0][:2] == approx((2000, 2000))


def test_merged_cells_count_for_every_row(write):
    book = openpyxl.Workbook()
    for row in [["Run 4"], ["time", "torque", "speed"], [None, "Nm", "rpm"], *SAMPLES]:
        book.active.append(row)
    for cells in ("A1:C1", "A2:A3", "C6:C7"):
        book.active.merge_cells(cells)
    book.save(stream := io.BytesIO())
    figures, warnings = sized(str(write("run.xlsx", stream.getvalue())))
    assert figures == approx(FIGURES) and "run.xlsx" not in warnings
