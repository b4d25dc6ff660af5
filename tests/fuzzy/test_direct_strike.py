"""The fuzzy risk of a site."""

import numpy as np
import pytest

from fuzzyrisk.core.derivation import given, steps
from fuzzyrisk.core.errors import InputError, InputWarning
from fuzzyrisk.io.rules import load_rules, save_rules
from fuzzyrisk.studies.substation.criteria import load_direct_strike
from fuzzyrisk.studies.substation.direct_strike import DirectStrike
from fuzzyrisk.validation import cases_of
from tests.fuzzy.bases import APART, LOW_HIGH, make, variable

BOUNDS = (3.37e-7, 3.37e-5)
RISING = ("if C is low then R_D is low", "if C is high then R_D is high")


def own(*rules, output=None, **inputs):
    return DirectStrike(
        make(*rules or RISING, inputs=inputs or {"C": variable()}, outputs={"R_D": output or variable()})
    )


def derive(direct_strike, **facts):
    quantities = {name: given(name, value, name) for name, value in facts.items()}
    return direct_strike.derive(quantities, given("R_Dmin", BOUNDS[0], ""), given("R_Dmax", BOUNDS[1], ""))


@pytest.mark.published
def test_the_dissertations_tables():
    assert len(published := cases_of("Substations: the fuzzy tables")) == 11
    assert [row for case in published for row in case.comparisons if row.agrees is False] == []


def test_risk_never_falls_as_c_rises_and_stays_within_the_bounds():
    c = np.sort(np.append(np.random.default_rng(0).random(100_000), [0, 1]))
    risk = load_direct_strike().risk({"C": c}, *BOUNDS)
    assert np.diff(risk).min() >= 0
    assert BOUNDS[0] < risk[0] < risk[-1] < BOUNDS[1]


def test_bounds_broadcast_and_may_be_equal_or_zero():
    risk = load_direct_strike().risk({"C": [[0.2], [0.6]], "margin_m": None}, [1e-6, 0, 0], [1e-6, 0, 1])
    assert risk[:, :2].tolist() == [[1e-6, 0]] * 2
    assert risk[0, 2] < risk[1, 2]


def test_the_derivation_holds_each_fired_rule():
    result = derive(load_direct_strike(), C=0.2)
    assert result.risk.value == load_direct_strike().risk({"C": 0.2}, *BOUNDS)
    assert [(rule.number, rule.strength) for rule in result.fired] == [
        (1, pytest.approx(1 / 3)),
        (2, pytest.approx(0.5)),
    ]
    assert list(steps([result.risk])) == ["C", "rule_1", "rule_2", "R_Dmin", "R_Dmax", "R_D"]


def test_the_derivation_shows_what_was_assumed_or_clamped():
    silent = derive(own(C=variable(APART), output=variable(default=1)), C=0.5).risk
    assert (silent.value, steps([silent])["R_D_default"].kind) == (BOUNDS[1], "assumed")
    unset = derive(own(), C=0.5).risk
    assert steps([unset])["resolution"].kind == "assumed"
    assert "assumed: methods.and min" in unset.formula
    stormy = derive(load_direct_strike("stormy-climate"), C=0.1, thunder_days=120).risk
    assert steps([stormy])["thunder_days_clamped"].value == 80


def test_coverage_follows_from_c():
    by_coverage = own(
        "if coverage is high then R_D is low", "if coverage is low then R_D is high", coverage=variable()
    )
    assert derive(by_coverage, C=0.3).risk.value == pytest.approx(derive(own(), C=0.3).risk.value, rel=1e-12)
    spans = [each.tolerable_spans({"coverage": 0.9}, 0, 1, 0.45) for each in (by_coverage, own())]
    np.testing.assert_allclose(*spans)


def test_a_missing_fact_is_an_error():
    with pytest.raises(InputError, match="thunder_days: the rule base needs this fact"):
        load_direct_strike("stormy-climate").risk({"C": 0.5}, *BOUNDS)


def test_another_output_does_not_disturb_the_risk():
    base = make(
        *RISING,
        "if C is high then note is high",
        inputs={"C": variable()},
        outputs={"R_D": variable(), "note": variable()},
    )
    assert DirectStrike(base).risk({"C": 0}, *BOUNDS) == own().risk({"C": 0}, *BOUNDS)
    assert [rule.number for rule in derive(DirectStrike(base), C=0.5).fired] == [1, 2]


def test_spans_are_whole_empty_or_end_on_the_safe_side():
    shipped = load_direct_strike()
    assert shipped.tolerable_spans({}, 1e-8, 1e-6, 1e-5) == ((0, 1),)
    assert shipped.tolerable_spans({}, 1e-5, 1e-5, 1e-5) == ((0, 1),)
    assert shipped.tolerable_spans({}, 1e-6, 1e-4, 1e-5) == ()
    ((start, end),) = shipped.tolerable_spans({}, *BOUNDS, 1e-5)
    at_end, past_end = shipped.risk({"C": [end, end + 1e-9]}, *BOUNDS)
    assert start == 0
    assert at_end <= 1e-5 < past_end


@pytest.mark.parametrize("spike", [{"triangle": [0.10001, 0.10002, 0.10003]}, {"gaussian": [0.10002, 1e-6]}])
def test_a_narrow_intolerable_band_is_not_missed(spike):
    spiked = own(*RISING, "if C is odd then R_D is high", C=variable({**LOW_HIGH, "odd": spike}))
    (_, before), (after, _) = spiked.tolerable_spans({}, 0, 1, 0.45)
    assert 0.10001 < before < 0.10002 < after < 0.10003


@pytest.mark.independent
@pytest.mark.parametrize("seed", range(15))
def test_spans_of_shuffled_rules_agree_with_a_dense_scan(seed):
    random, base = np.random.default_rng(seed), load_rules("direct_strike")
    pairs = zip(base.inputs["C"].terms, random.permutation(list(base.outputs["R_D"].terms)), strict=True)
    rules = tuple(f"if C is {a} then R_D is {b}" for a, b in pairs)
    shuffled = DirectStrike(base.model_copy(update={"rules": rules}))
    c = np.linspace(0, 1, 50_021)
    risk = shuffled.risk({"C": c}, 0, 1)
    for limit in (random.uniform(0.1, 0.9), risk.max() - 1e-9, risk.min() + 1e-9):
        inside = np.zeros(c.shape, bool)
        for start, end in shuffled.tolerable_spans({}, 0, 1, limit):
            inside |= (start <= c) & (c <= end)
        assert (inside == (risk <= limit)).all()


def test_an_absolute_range_is_taken_as_written_and_only_for_its_own_site(tmp_path):
    shipped, c = load_direct_strike(), {"C": np.linspace(0, 1, 21)}
    save_rules(shipped.bound(*BOUNDS), path := tmp_path / "site.fis")
    absolute = load_direct_strike(path)
    np.testing.assert_allclose(absolute.risk(c, 3.372e-7, 3.372e-5), shipped.risk(c, *BOUNDS), rtol=1e-12)
    with pytest.raises(InputError, match=r"site.fis:\d+: .*R_Dmax is 1.23e-5.*--fractions"):
        absolute.risk(c, 1.23e-7, 1.23e-5)
    np.testing.assert_allclose(absolute.for_any_bounds().risk(c, 1, 5), shipped.risk(c, 1, 5), rtol=1e-12)


def test_a_range_of_0_to_1_is_fractions(tmp_path):
    save_rules(load_rules("direct_strike"), path := tmp_path / "any.fis")
    assert load_direct_strike(path).risk({"C": 0.3}, *BOUNDS) == load_direct_strike().risk(
        {"C": 0.3}, *BOUNDS
    )


@pytest.mark.parametrize(
    ("inputs", "outputs", "message"),
    [
        ({"thunderdays": variable()}, {"R_D": variable()}, "did you mean 'thunder_days'"),
        ({"C": variable(range=[0, 100])}, {"R_D": variable()}, "C is a share"),
        ({"C": variable()}, {"risk": variable()}, "an output named R_D"),
        ({"C": variable()}, {"R_D": variable(range=["R_Dmax", "R_Dmin"])}, "allowed: .R_Dmin, R_Dmax"),
        ({"C": variable()}, {"R_D": variable(default=-1)}, "within the range"),
    ],
)
def test_rule_bases_that_a_site_cannot_use(inputs, outputs, message):
    with pytest.raises(InputError, match=message):
        DirectStrike(
            make("if {} is low then {} is low".format(*inputs, *outputs), inputs=inputs, outputs=outputs)
        )


def test_a_folder_of_rule_files(tmp_path):
    (tmp_path / "advice.yaml").write_text("format: 1", encoding="utf-8")
    assert load_direct_strike(tmp_path) is load_direct_strike()
    save_rules(own().rules, misnamed := tmp_path / "direct-strike.yaml")
    with pytest.raises(InputError, match=r"call it direct_strike.yaml"):
        load_direct_strike(tmp_path)
    misnamed.rename(tmp_path / "direct_strike.yaml")
    with pytest.warns(InputWarning, match="assumed: methods.and min"):
        assert load_direct_strike(tmp_path).rules.rules == RISING


def test_sets_for_drawing():
    c, r_d = load_direct_strike().sets({"C": 0.2}, *BOUNDS)
    assert (c.name, c.value, c.aggregate, len(c.terms)) == ("C", 0.2, None, 5)
    assert (r_d.grid[0], r_d.grid[-1]) == BOUNDS
    assert r_d.aggregate.max() == pytest.approx(0.5)


def test_a_plateau_at_the_limit_ends_soon_and_on_the_safe_side():
    middle = variable({"middle": {"triangle": [0.1, 0.4, 0.7]}})
    flat = own("if C is low then R_D is middle", "if C is high then R_D is middle", output=middle)
    ends = np.ravel(flat.tolerable_spans({}, 0, 1, 0.4))
    assert 0 < len(ends) < 40_000
    assert (flat.risk({"C": ends}, 0, 1) <= 0.4).all()
