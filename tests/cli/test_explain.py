"""The chain is the calculation's own, and a turning value does turn the verdict."""

import math

import pytest

import fuzzyrisk


@pytest.mark.independent
def test_each_printed_formula_gives_its_printed_value(cli_json):
    values, checked = {"π": math.pi}, 0
    for step in cli_json("explain", "morava-110kv", "S")["steps"]:
        assert set(step["uses"]) <= values.keys()
        if step["kind"] == "equation":
            formula = step["formula"].translate(str.maketrans({"·": "*", "−": "-", "^": "**", "'": "_"}))
            known = {name.replace("'", "_"): value for name, value in values.items()}
            assert eval(formula, known) == pytest.approx(step["value"], rel=1e-12)
            assert step["source"]
            checked += 1
        values[step["symbol"]] = step["value"]
    assert checked > 15
    assert values["S"] == cli_json("assess", "morava-110kv")["economics"]["S"]


def test_the_chain_holds_only_what_the_symbol_needs(cli):
    text = cli("explain", "djerdap-400kv", "r_d").stdout
    assert all(words in text for words in ("T_d", "Table 4.5", "if C is minimal", "ASSUMED", "Sensitivity"))
    assert "C_e" not in text
    assert "did you mean 'R_Dmin'" in cli("explain", "djerdap-400kv", "RDmin").stderr


@pytest.mark.independent
def test_risk_is_proportional_to_thunder_days(cli_json):
    r_d = fuzzyrisk.assess("djerdap-400kv").risk.fuzzy_R_D
    first = cli_json("explain", "djerdap-400kv")["sensitivity"][0]
    assert first["key"] == "thunder_days"
    assert (first["R_D_higher"], first["turns_at"]) == pytest.approx((1.1 * r_d, 31 * 1e-5 / r_d), rel=1e-6)


@pytest.mark.parametrize("coverage", [1, 0.5])
def test_the_verdict_turns_where_the_table_says(cli_json, coverage):
    rows = cli_json("explain", "djerdap-400kv", "--set", f"coverage={coverage}")["sensitivity"]
    settable = [
        r for r in rows if r["turns_at"] and r["key"] not in ("protection_level", "block_transformer")
    ]
    assert len(settable) >= 4
    for row in settable:
        changes = [{"coverage": coverage, row["key"]: row["turns_at"] * side} for side in (0.999, 1.001)]
        verdicts = {
            fuzzyrisk.assess(fuzzyrisk.load_site("djerdap-400kv", changes=c)).verdict.risk_ok for c in changes
        }
        assert verdicts == {True, False}, row


@pytest.mark.parametrize(
    "example", ["plain-farm", "control-building", "coastal-line", "town-earthing", "line-35kv-bare"]
)
def test_other_kinds_explain_themselves(cli, cli_json, example):
    last = cli_json("explain", example)["steps"][-1]
    assert cli("explain", example, last["symbol"]).stdout.splitlines()[1].startswith(f"{last['symbol']} = ")
