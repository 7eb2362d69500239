"""The calculation sheet and the plot files."""

import re

import pytest
from cases import EXAMPLE, ROOT, steady

import configurator
from configurator.files.documents import document_text, parse_document
from configurator.notes.units import Units
from configurator.output.plots.drawing import inline_svg


@pytest.mark.slow
def test_the_sheet_holds_what_a_reviewer_needs(cli, tmp_path):
    cli("report", EXAMPLE, "-o", tmp_path / "sheet.html", "--set", "duty.emergency_stop.torque=1000")
    html = (tmp_path / "sheet.html").read_text(encoding="utf-8")
    wanted = (
        "CSF-40-120-2A-GR-SP",
        "Ream 2 dowel pin holes",
        "7,000 × 2,000 / (120 × 12.026) × (294 / 319.74)^3",
        "7.2 %",
        "tables 1 and 2",
        "110 g",
        "Not verified",
        f"gear-configurator {configurator.__version__}",
        "torque: 1000",
    )
    assert [words for words in wanted if words not in html] == []
    assert html.count("<svg") == 4
    assert not re.search(r'<script|<link|(src|href)="(?!#)', html)
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(ids) == len(set(ids))


@pytest.mark.usefixtures("without_plots")
def test_users_text_is_escaped_everywhere(write):
    hostile = "<script>x</script>$\\bad{$"
    rules = write(
        "rules.yaml", {"rules": [{"id": "a", "text": hostile, "max_utilisation": {"life": 1}, "warn": hostile}]}
    )
    axis = steady(name=hostile, require__life=100)
    axis["duty"]["phases"][0]["name"] = hostile
    for source in (axis, {"name": hostile, "axes": {hostile: axis}}):
        html = configurator.report(source, rules=rules).html
        assert "<script" not in html and html.count("&lt;script&gt;") >= 5


@pytest.mark.usefixtures("without_plots")
def test_a_machine_has_a_section_for_each_axis():
    sheet = configurator.report(ROOT / "scenarios" / "machines" / "scara.yaml", units="imperial")
    assert (sheet.status, sheet.html.count('<section class="axis">')) == ("optimal", 3)
    assert all(words in sheet.html for words in ("Bill of materials", "roll: m = ", "in-lb"))


@pytest.mark.usefixtures("without_plots")
def test_a_sheet_says_when_there_is_nothing_to_sign(cli, tmp_path):
    path = tmp_path / "sheet.html"
    cli("report", EXAMPLE, "-o", path, "--set", "require.max_mass=1", status=1)
    assert "Nothing fits" in path.read_text(encoding="utf-8")
    cli("report", EXAMPLE, "-o", path, "--code", "CSF-32-120-2A", status=1)
    assert "This gear fails" in path.read_text(encoding="utf-8")
    cli("report", EXAMPLE, "-o", path, "--set", "nonsense=1", status=2)
    assert "This gear fails" in path.read_text(encoding="utf-8")
    assert "cannot be written" in cli("report", EXAMPLE, "-o", tmp_path / "no" / "sheet.html", status=2).stderr


@pytest.mark.slow
@pytest.mark.parametrize("scenario", [steady(50, 0), steady(0, 0), steady(1e6)], ids=["holding", "idle", "too much"])
def test_odd_duties_can_be_drawn(scenario):
    assert "<svg" in configurator.report(scenario).html


@pytest.mark.slow
@pytest.mark.parametrize(
    ("arguments", "name", "start"),
    [
        (["sweep", "--vary", "require.max_mass=1..2"], "a.svg", b"<?xml"),
        (["sweep", "--vary", "choose.form"], "a.svg", b"<?xml"),
        (["sweep", "--vary", "require.life=7000..8000", "--vary", "choose.form"], "a.png", b"\x89PNG"),
        (["pareto", "--objectives", "mass,life,cost"], "a.pdf", b"%PDF"),
    ],
)
def test_plot_files(cli, tmp_path, arguments, name, start):
    cli(*arguments, EXAMPLE, "--plot", tmp_path / name)
    assert (tmp_path / name).read_bytes().startswith(start)
    assert ".svg, .png or .pdf" in cli(*arguments, EXAMPLE, "--plot", tmp_path / "a.bmp", status=2).stderr


def test_written_yaml_reads_back_the_same():
    data = {
        "a": ["1e2", "050", "08", "no", "NULL", "", "1,5", "a: b", "x\ty\n\tz", "ü\xa0", 1e-7, 5, True],
        "b": {"c": None},
    }
    assert parse_document(document_text(data), None).data == data


def test_plots_ignore_the_users_settings_and_keep_dollars_as_text():
    import matplotlib

    def drawn():
        return inline_svg(lambda figure, _: figure.subplots().set_title("from $5 to $x^2"), Units(), "a")

    plain = drawn()
    with matplotlib.rc_context({"text.usetex": True, "axes.facecolor": "black", "savefig.bbox": "tight"}):
        assert drawn() == plain
    assert ">from $5 to $x^2<" in plain
