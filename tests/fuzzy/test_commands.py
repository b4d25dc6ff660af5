"""`infer` and `rules`, as a user runs them."""

import csv
import io

import openpyxl
import pytest

from fuzzyrisk.io.rules import find_rules, load_rules, save_rules
from fuzzyrisk.report.figures import new_figure
from fuzzyrisk.report.rules import coverage_text
from fuzzyrisk.studies.substation.criteria import load_direct_strike
from fuzzyrisk.studies.substation.view.figures import draw_fuzzy_sets
from tests.fuzzy.bases import APART, make, variable


@pytest.fixture
def gappy(tmp_path):
    save_rules(make(inputs={"x": variable(APART)}), path := tmp_path / "gappy.yaml")
    return path


@pytest.mark.published
def test_infer(cli, cli_json):
    """Grujić (2016), Table 7.2."""
    arguments = ("infer", "direct_strike", "C=0.24", "R_Dmin=3.37e-7", "R_Dmax=3.37e-5")
    result = cli_json(*arguments)
    assert result["outputs"] == {"R_D": pytest.approx(9.29e-6, rel=0.01)}
    assert result["fired"][1] == {
        "number": 2,
        "text": "if C is small then R_D is low",
        "strength": pytest.approx(0.7),
    }
    assert result["assumed"] == {}
    assert "for C = 0.24 (coverage 76 %)" in cli(*arguments).stdout


def test_without_its_bounds_a_risk_is_marked_as_a_fraction(cli, cli_json):
    assert cli_json("infer", "direct_strike", "C=0.5")["assumed"] == {"R_Dmin": 0, "R_Dmax": 1}
    assert "fraction of its range" in cli("infer", "direct_strike", "C=0.5").stdout


def test_only_full_coverage_reads_100():
    assert [coverage_text(c) for c in (0, 1e-15, 0.1)] == [f"coverage {n} %" for n in ("100", "99.9", "90")]


def test_every_bad_argument_is_reported(cli):
    result = cli(
        "infer",
        "arrester-inspection",
        "leakage_ua=700",
        "age_years=nan",
        "discharge=3",
        "oops",
        "age_years=1",
    )
    assert (result.exit_code, result.stdout) == (2, "")
    for part in ("from 0 to 600", "'nan'", "did you mean 'discharges'", "NAME=VALUE", "given twice"):
        assert part in result.stderr


def test_a_table_keeps_its_other_columns(cli, cli_json, tmp_path):
    table = tmp_path / "cases.csv"
    table.write_text("site;c;R_Dmax\n=Đerdap;0,24;3,37e-5\nMorava;1;1,23e-5\n", encoding="utf-8")
    arguments = ("infer", "direct_strike", "R_Dmin=0", "--table", table)
    expected = load_direct_strike().risk({"C": [0.24, 1]}, 0, [3.37e-5, 1.23e-5]).tolist()
    assert cli_json(*arguments)["outputs"] == {"R_D": expected}
    rows = list(csv.DictReader(io.StringIO(cli(*arguments).stdout)))
    assert [(row["site"], float(row["R_D"])) for row in rows] == list(
        zip(["'=Đerdap", "Morava"], expected, strict=True)
    )
    assert cli(*arguments, "-o", tmp_path / "out.xlsx").exit_code == 0
    assert openpyxl.load_workbook(tmp_path / "out.xlsx").active["D3"].value == pytest.approx(
        expected[1], rel=1e-12
    )
    assert "is an input" in cli(*arguments, "-o", table).stderr


def test_every_bad_row_is_reported_with_its_line(cli, gappy, tmp_path):
    (table := tmp_path / "cases.csv").write_text("x,note\n0.1,a\n2,b\n,c\n0.5,d\nnan,e\n", encoding="utf-8")
    result = cli("infer", gappy, "--table", table)
    assert (result.exit_code, result.stdout) == (2, "")
    assert [line.split(":")[2] for line in result.stderr.splitlines()] == ["3", "4", "5", "6"]
    assert "no rule gives y for x = 0.5" in result.stderr


def test_a_table_says_where_it_used_a_default_or_clamped(cli_json, tmp_path):
    base = make(inputs={"x": variable(APART, clamp=True)}, outputs={"y": variable(default=0.25)})
    save_rules(base, rules := tmp_path / "rules.yaml")
    (table := tmp_path / "cases.csv").write_text("x\n0.1\n0.5\n7\n", encoding="utf-8")
    result = cli_json("infer", rules, "--table", table)
    assert (result["outputs"]["y"][1], result["defaulted"], result["clamped"]) == (
        0.25,
        {"y": [3]},
        {"x": [4]},
    )


def test_check(cli, cli_json, gappy):
    assert cli("rules", "check", "direct_strike", "--check").exit_code == 0
    assert [cli("rules", "check", gappy, *flag).exit_code for flag in ((), ("--check",))] == [0, 1]
    result = cli_json("rules", "check", gappy)
    (finding,) = result["findings"]
    assert (result["sound"], finding["kind"], finding["example"]) == (False, "gap", {"x": 0.5})
    assert gappy.read_text(encoding="utf-8").splitlines()[finding["line"] - 1] == "  y:"


@pytest.mark.published
def test_a_site_goes_to_matlab_and_back(cli, cli_json, tmp_path):
    """Grujić (2016), Table 7.4."""
    fis, back = tmp_path / "site.fis", tmp_path / "back.yaml"
    assert cli("rules", "convert", "direct_strike", fis, "--site", "djerdap-400kv").exit_code == 0
    assert cli_json("infer", fis, "C=0.48")["outputs"]["R_D"] == pytest.approx(2.78e-5, rel=0.01)
    assert cli("rules", "convert", fis, back, "--fractions").exit_code == 0
    shipped = cli_json("infer", "direct_strike", "C=0.48")["outputs"]
    assert cli_json("infer", back, "C=0.48")["outputs"] == pytest.approx(shipped, rel=1e-12)
    assert load_rules(back).outputs["R_D"].bounds == ("R_Dmin", "R_Dmax")


def test_a_yaml_copy_keeps_its_comments(cli, tmp_path):
    cli("rules", "convert", "direct_strike", tmp_path / "mine.yaml")
    assert (tmp_path / "mine.yaml").read_bytes() == find_rules("direct_strike").read_bytes()


@pytest.mark.parametrize(("name", "message"), [("out.fis", "the hedge 'very'"), ("out.txt", "must end in")])
def test_a_refused_conversion_writes_nothing(cli, tmp_path, name, message):
    result = cli("rules", "convert", "arrester-inspection", tmp_path / name)
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert message in result.stderr


def test_plots(cli, gappy, tmp_path):
    picture = tmp_path / "rules.svg"
    assert cli("rules", "plot", gappy, "-o", picture).exit_code == 0
    for text in ("y: no rule fires", "red: no rule fires", "Assumed, at the middle of the range: x = 0.5"):
        assert text in picture.read_text(encoding="utf-8")
    cli("rules", "plot", "stormy-climate", "C=0.1", "--over", "thunder_days", "--over", "C", "-o", picture)
    for text in ("R_D against thunder_days, C", "1: if C is small and thunder_days is few", "coverage 90 %"):
        assert text in picture.read_text(encoding="utf-8")
    assert "unknown input 'z'" in cli("rules", "plot", gappy, "--over", "z", "-o", picture).stderr


@pytest.mark.parametrize("bounds", [(1e-7, 1e-5), (0, 0)])
def test_the_sets_of_a_site_are_drawn_in_its_language(bounds):
    with new_figure() as figure:
        draw_fuzzy_sets(figure, load_direct_strike(), {"C": 0.2}, *bounds, tr=str.upper)
    assert figure.axes[0].get_title("left") == "C = 0.200 (COVERAGE 80 %)"
    assert [axes.get_ylabel() for axes in figure.axes] == ["MEMBERSHIP"] * 2
