"""`line` and `surge` as users meet them."""

import json

import pytest

from fuzzyrisk.io.kinds import examples
from tests.waves.files import APPROACH, BARE_TOWER, ENTRANCE, LINE, arrester, written

CABLE = {"name": "cable", "from": "end", "to": "far", "length": 60, "impedance_ohm": 30}


@pytest.mark.published
@pytest.mark.parametrize(
    ("example", "figure"),
    [("bare", "23.98"), ("bare", "20.24"), ("shielded", "17.46"), ("5-ohm", "9.60"), ("11m", "10.55")],
)
def test_the_textbook_s_corrected_estimates_are_shown(cli, example, figure):
    assert f" {figure} " in cli("line", f"line-35kv-{example}", "--quick").stdout


def test_every_example_runs(cli_json):
    for name, path in examples().items():
        if path.parent.name in ("line", "surge"):
            assert cli_json(path.parent.name, name, "--quick")["assumed"]


def test_a_line_s_outputs_all_mark_what_is_assumed(cli, tmp_path):
    insulation = {"withstand_kv": 550, "model": "leader"}
    path = written(
        tmp_path, LINE, tower=BARE_TOWER, insulation=insulation, tolerable_outages=1, assumed=["span"]
    )
    report, plot = tmp_path / "line.html", tmp_path / "line.svg"
    run = cli("line", path, "--json", "--check", "--monte-carlo", "--report", report, "--plot", plot)
    data = json.loads(run.stdout)
    assert (run.exit_code, data["tolerable"]) == (1, False)
    assert data["assumed"]["span"] == 150
    assert data["assumed"]["lightning.strokes_per_flash"] == 3
    assert "footing_ohm" not in data["assumed"]
    assert data["monte_carlo"]["flashovers"]["induced"]["trials"] > 0
    for text in (report.read_text(encoding="utf-8"), plot.read_text(encoding="utf-8")):
        assert "span 150" in text


def test_a_quick_estimate_never_calls_a_line_tolerable(cli_json, tmp_path):
    path = written(tmp_path, LINE, tolerable_outages=1000)
    data = cli_json("line", path, "--quick", "--sweep", "footing_ohm=30,5", "--plot", tmp_path / "sweep.png")
    assert data["tolerable"] is None
    assert [row["value"] for row in data["sweeps"]["footing_ohm"]] == [5, 30]


def test_an_entrance_s_verdict_profile_and_report(cli, tmp_path):
    path = written(tmp_path, ENTRANCE, cables=[CABLE], target_years=400, name="<b>$x$")
    report = tmp_path / "surge.html"
    run = cli("surge", path, "--check", "--report", report)
    assert run.exit_code == 1
    for text in (run.stdout, report.read_text(encoding="utf-8")):
        assert "Misses the target of 400 years: transformer" in text
        assert "cable, at 30 m" in text
        assert "safety_factor 1.15" in text
    assert "<b>$x$" not in report.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("changes", "flags", "message"),
    [
        ({"tower": "single-110"}, [], "allowed: single-110kv"),
        ({"tower": {"phases": {"at": [[0, 10], [0, 10], [1, 10]]}}}, [], "tower.phases.at: two conductors"),
        ({"tower": {"phases": {"at": [[0, 10]]}}}, [], "allowed: 3 or 6"),
        ({"tower": {"phases": {**BARE_TOWER["phases"], "sag": 14}}}, [], "off the ground"),
        ({"tower": {**BARE_TOWER, "shield_wires": {"at": [[0, 9]]}}}, [], "must be higher"),
        ({"insulation": {"withstand_kv": 95}}, [], "operating crest"),
        ({"insulation": {"withstand_kv": 550, "points": [[1, 600], [2, 700]]}}, [], "times must rise"),
        ({"insulation": {"withstand_kv": 550, "length": 0.1}}, [], "cannot withstand"),
        ({"thunder_days": 30}, [], "exactly one"),
        ({"assumed": ["footing"]}, [], "did you mean 'footing_ohm'"),
        ({"screening": [{"side": "both", "height": 9, "distance": 9}] * 2}, [], "add up to 2"),
        ({}, ["--check"], "tolerable_outages"),
        ({}, ["--quick", "--monte-carlo"], "leave out --quick"),
        ({}, ["--sweep", "hight"], "did you mean 'height'"),
        ({}, ["--sweep", "height=5"], "with height 5"),
        ({}, ["--sweep", "footing_ohm=1,x"], "found 'x'"),
        ({"tower": BARE_TOWER}, ["--sweep", "shielding_angle"], "needs a shield wire"),
    ],
)
def test_a_bad_line_is_refused(cli, tmp_path, changes, flags, message):
    run = cli("line", written(tmp_path, LINE, **changes), *flags)
    assert (run.exit_code, run.stdout) == (2, "")
    assert message in run.stderr


@pytest.mark.parametrize(
    ("changes", "flags", "message"),
    [
        ({"arresters": [arrester("teee")]}, [], "did you mean 'tee'"),
        ({"line": {**APPROACH, "enters_at": "portal"}}, [], "is not joined to the line"),
        ({"line": {**APPROACH, "reach": 50}}, [], "at least the spans' sum"),
        ({"equipment": [{"name": "T", "at": "end"}]}, [], "give withstand_kv"),
        ({"equipment": [{"name": "T", "at": "end", "withstand_kv": 95}]}, [], "operating voltage alone"),
        (
            {"arresters": [arrester("tee", type={"points": [[5, 60], [10, 65]]})]},
            [],
            "under the operating crest",
        ),
        ({"arresters": [arrester("tee", type={"points": [[227, 5], [248, 10]]})]}, [], "[kA, kV]"),
        ({"stroke": {"tower": 5}}, [], "allowed: 1 to 2"),
        ({"cables": [{**CABLE, "length": 5000, "speed_m_per_us": 50}]}, [], "allowed: 60"),
        ({}, ["--place"], "no arrester to vary"),
        ({"arresters": [arrester("tee")]}, ["--leads", "0"], "allowed: 0.5 to 100"),
        ({}, ["--check"], "target_years"),
    ],
)
def test_a_bad_entrance_is_refused(cli, tmp_path, changes, flags, message):
    run = cli("surge", written(tmp_path, ENTRANCE, **changes), *flags)
    assert (run.exit_code, run.stdout) == (2, "")
    assert message in run.stderr
