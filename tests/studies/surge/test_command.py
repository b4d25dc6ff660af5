"""`surge` as users meet it, on the command line and in Python."""

import json

import pytest

import fuzzyrisk
from fuzzyrisk.io.documents import load_document
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.studies.surge.model import Entrance
from tests.waves.files import APPROACH, ENTRANCE, arrester, written

CABLE = {"name": "cable", "from": "end", "to": "far", "length": 60, "impedance_ohm": 30}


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


def test_every_example_runs_with_no_unlikely_value(cli_json, knowledge):
    paths = [path for path in examples().values() if path.parent.name == "surge"]
    assert paths
    for path in paths:
        assert cli_json("surge", path.stem, "--quick")["assumed"]
        assert list(load_document(path, Entrance, knowledge).unlikely()) == []


def test_the_command_warns_once_with_the_line_and_goes_on(cli, tmp_path):
    run = cli("surge", written(tmp_path, ENTRANCE, flash_density=35), "--quick", "--json")
    assert run.exit_code == 0
    assert run.stderr.count("study.yaml:4: flash_density: found 35") == 1
    assert "flash_density: found 35" in json.loads(run.stdout)["warnings"][-1]


def test_set_reaches_an_arrester_by_its_name_and_nested_keys_as_the_file_would(cli_json, tmp_path):
    path = written(tmp_path, ENTRANCE, arresters=[arrester("tee", name="main one")])
    settings = ["--set", "arresters.main one.lead=12", "--set", "line.insulation.withstand_kv=650"]
    changed = cli_json("surge", path, "--quick", *settings)
    line = APPROACH | {"insulation": {"withstand_kv": 650}}
    path = written(tmp_path, ENTRANCE, line=line, arresters=[arrester("tee", name="main one", lead=12)])
    assert changed == cli_json("surge", path, "--quick")
    assert changed["arresters"] == [{"name": "main one", "at": "tee", "lead": 12}]


def test_set_may_remove_a_key_that_is_listed_as_assumed():
    entrance = ENTRANCE | {"target_years": 400, "assumed": ["target_years"]}
    assert fuzzyrisk.run(entrance, quick=True, set={"target_years": None}).target_years is None


@pytest.mark.parametrize(("leads", "tried"), [([2, 6], [2, 6]), ("6,2", [2, 6]), (3, [3])])
def test_python_takes_leads_as_numbers_or_as_text(leads, tried):
    result = fuzzyrisk.run(ENTRANCE | {"arresters": [arrester("tee")]}, quick=True, leads=leads)
    assert [each.arresters[0].lead for each in result.alternatives] == tried
    assert {result.acceptable, *(each.acceptable for each in result.alternatives)} == {None}
