"""The risk of a site. The published tables are held by test_validation.py."""

import itertools
import math

import numpy as np
import pytest

import fuzzyrisk
from tests.layouts import make_site, point

SIZE = {"length": 100, "width": 50, "height": 10}


def risk(**keys):
    return fuzzyrisk.assess(make_site(**{"size": SIZE, "coverage": 1} | keys)).risk


@pytest.mark.independent
def test_components_from_numbers_alone():
    factors = {"surroundings": 0.7, "environment": 0.9, "fire_provisions": 0.4, "fire_risk": 0.03}
    found = risk(thunder_days=40, block_transformer=True, losses={"L_f": 0.33, "L_o": 0.002}, **factors)
    strikes = 4 * (100 * 50 + 6 * 10 * 150 + 9 * math.pi * 100) * 1e-6
    n_d, n_l, n_i, loss = strikes * 0.7, strikes * 0.7 * 0.2, strikes * 0.9 * 0.2, 0.4 * 0.03 * 0.33
    parts = {
        "R_V": n_l * loss,
        "R_W": n_l * 0.002,
        "R_B": n_d * loss,
        "R_C": n_d * 0.002,
        "R_Z": (n_i - n_l) * 0.002,
    }
    sums = {"R_D": "VW", "R_I": "BCZ", "R_F": "VB", "R_O": "WCZ"}
    parts |= {name: sum(parts[f"R_{letter}"] for letter in letters) for name, letters in sums.items()}
    assert found.unprotected.to_dict() == pytest.approx(parts, rel=1e-12, abs=0)
    assert found.protected["R_D"] == pytest.approx(0.01 * parts["R_D"], rel=1e-12, abs=0)


@pytest.mark.independent
@pytest.mark.parametrize("seed", range(6))
def test_the_risk_never_falls_as_c_rises(seed):
    random = np.random.default_rng(seed)
    keys = {"thunder_days": random.uniform(1, 90), "protection_level": ["I", "II", "III", "IV"][seed % 4]}
    risks = [risk(coverage=share, **keys) for share in sorted([0, 1, *random.random(40)], reverse=True)]
    values = np.array([found.fuzzy_R_D for found in risks])
    assert (np.diff(values) >= -1e-12 * values[1:]).all()
    assert risks[0].R_Dmin < values[0] < values[-1] < risks[0].R_Dmax


def test_c_limit_is_where_the_verdict_turns():
    bounds = risk()
    limit = bounds.R_Dmax / 2
    c = risk(tolerable_risk=limit).C_limit
    assert risk(tolerable_risk=limit, coverage=1 - c + 1e-4).tolerable
    assert not risk(tolerable_risk=limit, coverage=1 - c - 1e-4).tolerable
    assert risk(tolerable_risk=bounds.R_Dmax).C_limit == 1
    assert risk(tolerable_risk=bounds.R_Dmin).C_limit is None


@pytest.mark.parametrize(("coverage", "limit"), [(1, 1), (1, 1e-9), (0.999, 1), (0.999, 1e-9)])
def test_acceptable_needs_both(coverage, limit):
    verdict = fuzzyrisk.assess(make_site(size=SIZE, coverage=coverage, tolerable_risk=limit)).verdict
    assert verdict.to_dict() == {
        "risk_ok": limit == 1,
        "clearance_ok": True,
        "coverage_ok": coverage == 1,
        "acceptable": coverage == limit == 1,
    }


@pytest.mark.independent
def test_alpha_cuts_are_the_range_over_crisp_sites():
    spreads = {"thunder_days": (18, 30, 40), "fire_risk": (0.01, 0.02, 0.1), "coverage": (0.5, 0.8, 0.9)}
    found = risk(**{key: dict(zip(("low", "likely", "high"), v, strict=True)) for key, v in spreads.items()})
    assert [cut.alpha for cut in found.alpha_cuts] == [0, 0.25, 0.5, 0.75, 1]
    for cut in found.alpha_cuts:
        ends = [[end + cut.alpha * (mid - end) for end in (low, high)] for low, mid, high in spreads.values()]
        crisp = [
            risk(**dict(zip(spreads, corner, strict=True))).fuzzy_R_D for corner in itertools.product(*ends)
        ]
        assert (cut.low, cut.high) == pytest.approx((min(crisp), max(crisp)), rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("days", "certainty"), [(41, "certainly"), (35, "possibly"), (20, "possibly"), (17, "not")]
)
def test_only_a_certainly_tolerable_risk_passes(days, certainty):
    limit = risk(thunder_days=days).fuzzy_R_D
    site = make_site(
        size=SIZE, coverage=1, thunder_days={"low": 18, "likely": 30, "high": 40}, tolerable_risk=limit
    )
    result = fuzzyrisk.assess(site)
    assert result.risk.certainty == certainty
    assert (
        result.verdict.acceptable
        == (fuzzyrisk.design(site).status == "optimal")
        == (certainty == "certainly")
    )


def test_a_coverage_that_is_only_likely_full_is_not_full():
    site = make_site(size=SIZE, coverage={"low": 0.9, "likely": 1, "high": 1})
    assert not fuzzyrisk.assess(site).verdict.coverage_ok


def test_what_the_file_leaves_out_is_marked_as_assumed(cli, tmp_path):
    site = make_site(equipment=[point(0, 0, 5), point(30, 40, 5)], environment="urban")
    assumed = fuzzyrisk.assess(site).assumed
    assert {"surroundings", "protection_level", "losses.L_f", "size.length", "shielding.radius"} <= set(
        assumed
    )
    assert not {"environment", "thunder_days", "tolerable_risk"} & set(assumed)
    assert assumed["size.length"] == pytest.approx(50)
    fuzzyrisk.save_site(site, tmp_path / "site.yaml")
    shown = cli("assess", tmp_path / "site.yaml", "--report", tmp_path / "report.html").stdout
    for output in (shown, (tmp_path / "report.html").read_text(encoding="utf-8")):
        assert [key for key in assumed if key not in output.partition("Assumed:")[2]] == []


def test_a_user_s_own_tables_come_first(tmp_path):
    (tmp_path / "striking_distances.yaml").write_text(
        "format: 1\nlaws:\n  mine: {source: our own study, distance: {coefficient: 2, exponent: 1}}\n",
        encoding="utf-8",
    )
    site = {
        "format": 1,
        "thunder_days": 9,
        "equipment": [point(0, 0, 5)],
        "shielding": {"model": "mine", "current_ka": 15},
    }
    result = fuzzyrisk.assess(site, knowledge_base=tmp_path)
    assert (result.derivation.nodes["r_s"]["value"], result.derivation.nodes["r_s"]["source"]) == (
        30,
        "our own study",
    )
