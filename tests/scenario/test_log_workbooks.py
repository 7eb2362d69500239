"""What a workbook says of a log beyond its cells' values: formats, exact times and hidden sheets."""

import datetime
import io

import openpyxl
import pytest
from log_files import FIGURES, HEADER, SAMPLES, reservations, sized
from pytest import approx

from configurator import InputError, inspect
from configurator.files import limits
from configurator.files.source import Origin
from configurator.scenario.axis.duty import Log
from configurator.scenario.axis.logs.joints import read_joints


@pytest.fixture
def saved(write):
    """Writes rows under a header, with a number format for some ranges of cells."""

    def save(header, rows, formats=None, hidden=()):
        book = openpyxl.Workbook()
        for row in [header.split(","), *rows]:
            book.active.append(row)
        for cells, code in (formats or {}).items():
            for (cell,) in book.active[cells]:
                cell.number_format = code
        if hidden:
            book.create_sheet("old").sheet_state = "hidden"
        for row in hidden:
            book["old"].append(row)
        book.save(stream := io.BytesIO())
        return str(write("run.xlsx", stream.getvalue()))

    return save


def divided(by):
    return [(t, m / by, n) for t, m, n in SAMPLES]


@pytest.mark.parametrize("torque", ["torque", "torque [kNm]"])
def test_a_format_gives_the_unit(saved, torque):
    file = saved(f"time [s],{torque},speed", divided(1000), {"B2:B7": '0.00 "kNm"', "C2:C7": '0 "rpm"'})
    figures, warnings = sized(file)
    assert figures == approx(FIGURES)
    assert "run.xlsx" not in warnings
    assert inspect(file).complete


def test_each_cell_has_its_own_format(saved):
    rows = divided(1000)[:3] + SAMPLES[3:]
    file = saved("time [s],torque,rpm", rows, {"B2:B4": '0.00 "kNm"', "B5:B7": '0 "Nm"'})
    assert sized(file)[0] == approx(FIGURES)


def test_cells_without_the_format_are_warned_of(saved):
    file = saved("time [s],torque,rpm", divided(1000), {"B2:B4": '0.00 "kNm"'})
    assert "3 cells without a unit took the kNm" in sized(file)[1]


def test_a_format_gives_the_unit_of_a_joint(saved):
    log = Log(file=saved("time [s],elbow", [(0, 0), (0.1, 90)], {"B2:B3": '0 "deg"'}))
    read = read_joints(log, Origin(), ["elbow"], {"position": "rad"})
    assert read.joints["elbow"]["position"].values.tolist() == [0, 90]


@pytest.mark.parametrize(
    ("torque", "code", "words"),
    [
        ("torque [Nm]", '0.00 "kNm"', "row 2: .*format shows 'kNm', which is not the header's 'Nm'"),
        ("torque", '0.0 "A"', "is in 'A'. Give the scale"),
        ("torque", "0%", "formatted as a percentage"),
    ],
)
def test_a_format_that_is_refused(saved, torque, code, words):
    with pytest.raises(InputError, match=words):
        sized(saved(f"time [s],{torque},rpm", SAMPLES, {"B2:B7": code}))


@pytest.mark.parametrize(("torque", "scale"), [("torque [%]", 2), ("torque", 200)])
def test_percentages_of_200_nm(saved, torque, scale):
    file = saved(f"time [s],{torque},rpm", divided(200), {"B2:B7": "0%"})
    assert sized({"file": file, "torque": {"scale": scale, "unit": "Nm"}})[0] == approx(FIGURES)


@pytest.mark.parametrize(
    ("first_day", "code", "rate_hz", "within"),
    [
        (0, "mm:ss.000", 800, 1e-6),
        (0, "[h]:mm:ss.000", 800, 1e-6),
        (45_356.5, "yyyy-mm-dd hh:mm:ss.000", 800, 2e-3),
        (45_356.5, "yyyy-mm-dd hh:mm:ss.000", 1000, 3e-4),
    ],
)
def test_times_keep_their_precision(saved, first_day, code, rate_hz, within):
    day_s = datetime.timedelta(days=1).total_seconds()
    rows = [(first_day + row / rate_hz / day_s, 20, 60 * row / rate_hz) for row in range(40)]  # 60 deg/s is 10 rpm
    file = saved("time,torque [Nm],position [deg]", rows, {"A2:A41": code})
    assert sized(file)[0][3] == approx(10, rel=within)


def test_a_hidden_sheet_is_warned_of_if_it_holds_a_log(saved):
    assert "hidden sheet 'old'" in sized(saved(HEADER, SAMPLES, hidden=[HEADER.split(","), *SAMPLES]))[1]
    assert "hidden" not in sized(saved(HEADER, SAMPLES, hidden=[("gain", "offset"), (1, 2), (3, 4)]))[1]


def test_a_full_sheet_may_be_cut_off(saved, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_ROWS", 7)
    assert reservations({"file": saved(HEADER, SAMPLES)}) == ("the log may be cut off",)
