"""The promises to programs: Python names, JSON keys, exit statuses and stored files."""

import json
import subprocess
import sys
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
import yaml

import fuzzyrisk

COMPONENTS = {"R_V", "R_W", "R_B", "R_C", "R_Z", "R_D", "R_I", "R_F", "R_O"}
STORED = sorted((Path(__file__).parents[2] / "stored").glob("*/site-*.yaml"))


def test_the_public_names():
    promised = {"InputError", "InputWarning", "Result", "RuleBase", "Site", "assess", "design"}
    assert set(fuzzyrisk.__all__) >= promised | {"load_rules", "load_site", "save_rules", "save_site"}
    assert all(callable(getattr(fuzzyrisk, name)) for name in fuzzyrisk.__all__)


def test_the_keys_of_design_and_assess(cli_json):
    design = cli_json("design", "yard-110kv")
    assert design.keys() >= {"status", "chosen", "count", "cost", "lower_bound", "risk_only_count", "advice"}
    assert design["table"][0].keys() >= {"count", "C", "fuzzy_R_D"}
    assessment = design["assessment"]
    assert assessment["risk"].keys() >= {"N_D", "N_L", "N_I", "fuzzy_R_D", "tolerable", "C_limit"}
    assert assessment["risk"]["protected"].keys() == assessment["risk"]["unprotected"].keys() == COMPONENTS
    assert assessment["shielding"].keys() >= {"coverage", "C", "fully_covered"}
    assert assessment["shielding"]["pieces"][0].keys() >= {"name", "coverage", "protected", "margin_m"}
    assert assessment["verdict"] == {
        "risk_ok": True,
        "coverage_ok": True,
        "clearance_ok": True,
        "acceptable": True,
    }
    assert assessment["economics"] is None
    assert cli_json("assess", "morava-110kv")["economics"].keys() >= {"C_L", "C_RL", "C_PM", "S"}


@pytest.mark.parametrize("site", ["yard-110kv", "bistrica-220kv"])
def test_python_answers_as_the_command_does(cli_json, site):
    assert fuzzyrisk.assess(site).to_dict() == cli_json("assess", site)
    assert fuzzyrisk.design(site).to_dict() == cli_json("design", site)


def test_a_result_has_attributes_a_derivation_and_no_truth_value():
    result = fuzzyrisk.assess("morava-110kv")
    assert result.risk.fuzzy_R_D == result["risk"]["fuzzy_R_D"] == result.derivation.nodes["R_D"]["value"]
    assert nx.has_path(result.derivation, "T_d", "R_D")
    with pytest.raises(TypeError):
        bool(result)


def test_numpy_values_are_taken_as_numbers():
    data = {"format": 1, "thunder_days": np.float32(30), "equipment": [{"name": "a", "point": np.arange(3)}]}
    site = fuzzyrisk.load_site(data, changes={"tolerable_risk": np.float64(0.5)})
    assert (site.thunder_days, site.equipment[0].point, site.tolerable_risk) == (30, (0, 1, 2), 0.5)


def test_the_finished_site_is_protected_and_needs_nothing_more(cli, cli_json, tmp_path):
    finished = tmp_path / "finished.yaml"
    assert [cli("assess", "yard-110kv", *flag).exit_code for flag in ([], ["--check"])] == [0, 1]
    design = cli_json("design", "yard-110kv", "-o", finished)
    assert cli("assess", finished, "--check").exit_code == 0
    assert cli_json("assess", finished)["shielding"] == design["assessment"]["shielding"]
    assert cli_json("design", finished)["chosen"] == []


def test_no_design_writes_no_site(cli, tmp_path):
    result = cli(
        "design", "yard-110kv", "--set", "shielding.radius=3", "--check", "-o", tmp_path / "site.yaml"
    )
    assert (result.exit_code, list(tmp_path.iterdir())) == (1, [])
    assert "NO DESIGN" in result.stdout


def test_a_real_process_prints_json_alone(tmp_path):
    command = [sys.executable, "-m", "fuzzyrisk", "design", "yard-220kv", "--json"]
    assert json.loads(subprocess.run(command, capture_output=True, check=True).stdout)["cost"] == 36000


@pytest.mark.parametrize("path", STORED, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_stored_site_opens_whole_and_saves_whole(path, tmp_path):
    site = fuzzyrisk.load_site(path)
    fuzzyrisk.save_site(site, tmp_path / "again.yaml")
    written, stored = (yaml.safe_load(file.read_bytes()) for file in (tmp_path / "again.yaml", path))
    assert written == stored
    assert fuzzyrisk.assess(site).risk.fuzzy_R_D > 0


def test_compare_agrees_with_assess_under_each_model(cli_json, tmp_path):
    fuzzyrisk.save_site(fuzzyrisk.design("yard-110kv").site, path := tmp_path / "site.yaml")
    rows = {row["model"]: row for row in cli_json("compare", path)["models"]}
    assert rows.keys() >= {
        "rolling_sphere",
        "young",
        "love",
        "cigre",
        "ieee1995",
        "ieee998",
        "eriksson",
        "tp25",
        "fixed_angle",
    }
    assert rows["love"]["assumed"]["shielding.current_ka"] == pytest.approx(2 ** (1 / 0.65), abs=0.01)
    for model in ("cigre", "tp25", "fixed_angle"):
        changes = {"shielding.model": model} | ({"shielding.current_ka": 2.9} if model == "cigre" else {})
        assert (
            rows[model]["shielding"]
            == fuzzyrisk.assess(fuzzyrisk.load_site(path, changes=changes)).shielding.to_dict()
        )
