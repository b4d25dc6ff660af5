"""`line` as users meet it, on the command line and in Python."""

import json

import pytest

import fuzzyrisk
from fuzzyrisk.core.derivation import assumed_values
from fuzzyrisk.core.model import validate
from fuzzyrisk.io.documents import load_document
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.studies.line.study import study
from tests.waves.files import BARE_TOWER, LINE, written


@pytest.mark.published
@pytest.mark.parametrize(
    ("example", "figure"),
    [("bare", "23.98"), ("bare", "20.24"), ("shielded", "17.46"), ("5-ohm", "9.60"), ("11m", "10.55")],
)
def test_the_textbook_s_corrected_estimates_are_shown(cli, example, figure):
    assert f" {figure} " in cli("line", f"line-35kv-{example}", "--quick").stdout


def test_a_line_s_outputs_all_mark_what_is_assumed(cli, tmp_path):
    insulation = {"withstand_kv": 550, "model": "leader"}
    path = written(
        tmp_path, LINE, tower=BARE_TOWER, insulation=insulation, tolerable_outages=1, assumed=["span"]
    )
    report, plot = tmp_path / "line.html", tmp_path / "line.svg"
    run = cli("line", path, "--json", "--check", "--monte-carlo", "--report", report, "--plot", plot)
    data = json.loads(run.stdout)
    assert (run.exit_code, data["acceptable"], data["tolerable"]) == (1, False, False)
    assert data["assumed"]["span"] == 150
    assert data["assumed"]["lightning.strokes_per_flash"] == 3
    assert "footing_ohm" not in data["assumed"]
    assert data["monte_carlo"]["flashovers"]["induced"]["trials"] > 0
    for text in (report.read_text(encoding="utf-8"), plot.read_text(encoding="utf-8")):
        assert "span 150" in text


def test_a_quick_estimate_never_calls_a_line_tolerable(cli_json, tmp_path):
    path = written(tmp_path, LINE, tolerable_outages=1000)
    data = cli_json("line", path, "--quick", "--sweep", "footing_ohm=30,5", "--plot", tmp_path / "sweep.png")
    assert data["acceptable"] is data["tolerable"] is None
    assert [row["value"] for row in data["sweeps"]["footing_ohm"]] == [5, 30]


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


def test_every_example_runs_with_no_unlikely_value(cli_json, knowledge):
    paths = [path for path in examples().values() if path.parent.name == "line"]
    assert paths
    for path in paths:
        assert cli_json("line", path.stem, "--quick")["assumed"]
        assert list(load_document(path, Line, knowledge).unlikely()) == []


def test_the_command_warns_once_with_the_line_and_goes_on(cli, tmp_path):
    run = cli("line", written(tmp_path, LINE, flash_density=35), "--quick", "--json")
    assert run.exit_code == 0
    assert run.stderr.count("study.yaml:4: flash_density: found 35") == 1
    assert "flash_density: found 35" in json.loads(run.stdout)["warnings"][-1]


def test_set_reaches_nested_and_listed_keys_as_the_file_would(cli_json, tmp_path):
    trees = {"side": "left", "height": 15, "distance": 40}
    settings = ["--set", "insulation.withstand_kv=450", "--set", "screening[0].height=25"]
    before = cli_json("line", written(tmp_path, LINE, screening=[trees]), "--quick")
    changed = cli_json("line", written(tmp_path, LINE, screening=[trees]), "--quick", *settings)
    path = written(tmp_path, LINE, insulation={"withstand_kv": 450}, screening=[trees | {"height": 25}])
    assert changed == cli_json("line", path, "--quick")
    assert changed["screening_factor"] < before["screening_factor"]
    assert changed["estimate"]["flashovers"]["induced"] > before["estimate"]["flashovers"]["induced"]


def test_set_may_replace_a_key_that_is_listed_as_assumed(cli_json, tmp_path):
    path = written(tmp_path, LINE, assumed=["flash_density", "footing_ohm"])
    assumed = cli_json("line", path, "--quick", "--set", "thunder_days=40", "--set", "footing_ohm=9")[
        "assumed"
    ]
    assert "flash_density" not in assumed
    assert assumed["footing_ohm"] == 9


def test_python_answers_as_the_command_does(cli_json):
    result = fuzzyrisk.run("line-110kv", quick=True)
    assert result.acceptable is None
    assert result.to_dict() == cli_json("line", "line-110kv", "--quick")


@pytest.mark.parametrize("sweep", ["height=30,26", ["height=30", "height=26"], {"height": [30, 26]}])
def test_python_takes_a_sweep_as_text_or_as_a_mapping(sweep):
    low, high = fuzzyrisk.run("line-110kv", quick=True, sweep=sweep).sweeps.height
    assert (low.value, high.value) == (26, 30)
    assert low.estimate.outages.total < high.estimate.outages.total


def test_every_assumed_step_of_the_derivation_is_listed_as_assumed(knowledge):
    result = study(
        validate(Line, LINE | {"assumed": ["footing_ohm"]}, knowledge=knowledge), knowledge, quick=True
    )
    steps = assumed_values(result.quantities)
    assert {"footing_ohm", "estimate.terrain"} <= steps.keys()
    assert steps.items() <= result.assumed.items()
