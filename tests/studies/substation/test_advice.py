"""Each advisory rule fires where it should and only there, and its remedies hold when they are applied."""

import pytest
import yaml

import fuzzyrisk
from fuzzyrisk.studies.substation.advice.files import load_advice_rules
from tests.layouts import conductor, make_site, point, rod, sphere, wire

KNOWN = {
    "surroundings": "isolated",
    "block_transformer": False,
    "protection_level": "I",
    "fire_provisions": "none",
    "fire_risk": "high",
    "losses": {"L_f": 0.01, "L_o": 0.001},
}
# Each rod alone protects the point, with room to spare.
QUIET = KNOWN | {"equipment": [point(0, 0, 2)], "terminals": [rod(-3, 0, 15, "a"), rod(3, 0, 15, "b")]}
BARE = {"terminals": [], "candidates": [rod(3, 0, 15, "new", cost=7)]}
COSTS = {"building": 1e6, "equipment": 1e8, "contents": 0, "protection": 1e6}
CASES = {
    "too_close_to_live_part": {"voltage_kv": 400},
    "exposed_though_tolerable": BARE,
    "shielding_lacking": BARE | {"tolerable_risk": 3e-7},
    "risk_out_of_reach": {"tolerable_risk": 5e-8},
    "current_above_withstand": {
        "shielding": {"model": "love", "current_ka": 10, "bil_kv": 450, "surge_impedance_ohm": 300}
    },
    "method_outside_range": {"shielding": {"model": "eriksson", "current_ka": 9}},
    "assumption_decides": {"fire_provisions": None, "tolerable_risk": 6e-8},
    # The sphere reaches 6.14 m from a rod of 15 m at a height of 5 m.
    "thin_margin": {"equipment": [point(0, 0, 5)], "terminals": [rod(6, 0, 15)], "shielding": sphere(20)},
    "indirect_risk": {"protection_level": "IV", "tolerable_risk": 5e-8},
    "single_loss": {"terminals": [rod(3, 0, 15)]},
    "wire_above_bus": {
        "equipment": [conductor([-2, 0, 3], [2, 0, 3])],
        "terminals": [wire([0, -8, 12], [0, 8, 12])],
    },
    "does_not_pay": {"costs": COSTS},
}


def advice_of(site, **more):
    return {each.name: each for each in fuzzyrisk.assess(site, **more).advice}


def test_a_sound_site_gets_no_advice_and_every_rule_has_a_case():
    assert advice_of(make_site(**QUIET)) == {}
    assert set(CASES) == {rule.name for rule in load_advice_rules().advice}


@pytest.mark.parametrize("name", CASES)
def test_a_rule_fires_and_its_settings_give_what_it_says(name):
    site = make_site(**QUIET | CASES[name])
    advice = advice_of(site)[name]
    assert advice.source and "{" not in advice.message
    assert any(remedy.result for remedy in advice.remedies)
    for remedy in (remedy for remedy in advice.remedies if remedy.changes and not remedy.added):
        again = fuzzyrisk.assess(fuzzyrisk.load_site(site, changes=remedy.changes.to_dict()))
        assert (again.risk.fuzzy_R_D, again.verdict.acceptable) == (
            remedy.result.fuzzy_R_D,
            remedy.result.acceptable,
        )
        assert name not in [each.name for each in again.advice]


def test_added_shielding_is_what_design_finds():
    (remedy,) = advice_of("yard-220kv")["exposed_though_tolerable"].remedies
    assert (remedy.cost, remedy.result.acceptable) == (36000, True)


def indirect_risk(site):
    return fuzzyrisk.assess(site).risk.protected.R_I


def test_a_higher_level_that_shrinks_the_sphere_is_not_called_protected():
    layout = {"equipment": [point(15, 0, 2)], "terminals": [rod(0, 0, 15)]}
    site = make_site(**QUIET | layout | {"protection_level": "IV", "fire_provisions": "automatic"})
    site = fuzzyrisk.load_site(site, changes={"tolerable_risk": 0.4 * indirect_risk(site)})
    assert fuzzyrisk.assess(site).verdict.coverage_ok
    remedy = advice_of(site)["indirect_risk"].remedies[0]
    assert (remedy.changes["protection_level"], remedy.result.acceptable) == ("I", False)


def test_an_interpolated_input_that_decides():
    site = fuzzyrisk.load_site("djerdap-400kv", changes={"thunder_days": None})
    near = fuzzyrisk.load_site(site, changes={"tolerable_risk": 1.2 * fuzzyrisk.assess(site).risk.fuzzy_R_D})
    assert "thunder_days" in advice_of(near)["assumption_decides"].message


def rule(name, *when, **more):
    return {"name": name, "when": list(when), "severity": "note", "message": name, "source": "test"} | more


def holds(name):
    return {"fact": name, "is": True}


@pytest.fixture
def rules(tmp_path):
    def write(*advice):
        path = tmp_path / "advice.yaml"
        path.write_text(
            yaml.safe_dump({"format": 1, "doubt_factor": 2, "advice": list(advice)}, sort_keys=False),
            encoding="utf-8",
        )
        return path

    return write


def test_rules_chain_whatever_their_order_and_a_folder_serves(rules):
    path = rules(rule("c", holds("b")), rule("b", holds("a")), rule("a", {"fact": "R_D", "below": "R_T"}))
    assert list(advice_of("djerdap-400kv", rules=path.parent)) == ["c", "b", "a"]


def test_an_unknown_fact_is_neither_true_nor_false(rules):
    thin = {"fact": "margin_m", "below": 1}
    path = rules(
        rule("yes", thin), rule("no", {"not": thin}), rule("either", {"any": [thin, holds("fully_covered")]})
    )
    assert list(advice_of("djerdap-400kv", rules=path)) == ["either"]


@pytest.mark.parametrize(
    ("advice", "words"),
    [
        ([rule("a", holds("b")), rule("b", {"not": holds("a")})], "in a circle: a → b → a"),
        ([rule("a", holds("a"))], "in a circle"),
        ([rule("a", holds("fully_coverd"))], "did you mean 'fully_covered'"),
        ([rule("a", holds("margin_m"))], "not true or false"),
        ([rule("a", {"fact": "method", "above": 1})], "not a number"),
        ([rule("a", {"fact": "C", "above": "len('x')"})], "unknown number or fact"),
        ([rule("a", {"fact": "C"})], "exactly one of is, below"),
        ([rule("a", holds("has_layout"), message="{C.__class__}")], "unknown fact"),
        ([rule("a", holds("has_layout"), message="{C:>999999}")], "write {C} alone"),
        ([rule("a", holds("has_layout"), remedies=["pray"])], "unknown remedy"),
        ([rule("C", holds("has_layout"))], "name of a fact"),
    ],
)
def test_bad_rules_are_refused_on_load_with_their_line(cli, rules, advice, words):
    result = cli("assess", "djerdap-400kv", "--rules", rules(*advice))
    assert (result.exit_code, words in result.stderr) == (2, True), result.stderr
    assert result.stderr.split("advice.yaml:")[1][0].isdigit()
