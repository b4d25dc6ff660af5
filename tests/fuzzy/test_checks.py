"""`rules check`."""

import numpy as np
import pytest

from fuzzyrisk.fuzzy.engine import Engine
from fuzzyrisk.io.rules import load_rules
from fuzzyrisk.studies.substation.direct_strike import check_rules
from tests.fuzzy.bases import APART, LOW_HIGH, grid_of_rules, make, random_base, random_cases, variable


def kinds(base):
    return [finding.kind for finding in check_rules(base)]


@pytest.mark.parametrize("name", ["direct_strike", "stormy-climate", "arrester-inspection"])
def test_shipped_rule_bases_are_sound_and_assume_nothing(name):
    base = load_rules(name)
    assert (check_rules(base), base.assumed()) == ([], {})


@pytest.mark.parametrize(("foot", "other_foot"), [(0.4, 0.6), (0.123456, 0.123457), (0.4321, 0.4321)])
def test_a_gap_is_found_however_narrow(foot, other_foot):
    terms = {"low": {"triangle": [0, 0, foot]}, "high": {"triangle": [other_foot, 1, 1]}}
    (gap,) = check_rules(make(inputs={"x": variable(terms)}))
    assert (gap.kind, gap.fault) == ("gap", True)
    assert foot <= gap.example["x"] <= other_foot


def test_one_missing_rule_of_243_is_found():
    assert kinds(grid_of_rules()) == []
    (gap,) = check_rules(grid_of_rules(skip=[(0, 2, 1, 1, 0)]))
    assert list(gap.example.values()) == [0, 1, 0.5, 0.5, 0]


def test_a_gap_under_a_negated_bracket():
    base = make("if not (x is low or x is high) then y is low and y is high")
    assert check_rules(base)[0].example["x"] in (0, 1)


@pytest.mark.independent
@pytest.mark.parametrize("seed", range(25))
def test_gaps_agree_with_a_random_search(seed):
    base = random_base(seed)
    base = base.model_copy(update={"rules": base.rules[2:]})
    engine = Engine(base)
    gaps = {finding.path[1]: finding.example for finding in check_rules(base) if finding.kind == "gap"}
    assert {name for name, y in engine.survey(random_cases(base, 2000)).items() if np.isnan(y).any()} <= set(
        gaps
    )
    assert all(np.isnan(engine.survey(example)[name]) for name, example in gaps.items())


def test_a_gap_with_a_default_is_no_fault():
    (gap,) = check_rules(make(inputs={"x": variable(APART)}, outputs={"y": variable(default=0.5)}))
    assert (gap.kind, gap.fault) == ("gap", False)


def test_a_search_that_could_not_try_everything_says_so():
    inputs = {f"x{i}": variable() for i in range(21)}
    rules = [f"if {name} is {term} then y is {term}" for name in inputs for term in LOW_HIGH]
    assert kinds(make(*rules, inputs=inputs)) == ["sampled"]


def test_unused_terms_and_inputs():
    base = make("if x is low or x is not low then y is low", inputs={"x": variable(), "spare": variable()})
    assert [finding.path for finding in check_rules(base)] == [
        ("inputs", "x", "terms", "high"),
        ("inputs", "spare"),
        ("outputs", "y", "terms", "high"),
    ]


@pytest.mark.parametrize(
    ("conclusion", "expected"),
    [("low", ["repeated"]), ("high", ["contradictory"]), ("not low", ["contradictory"]), ("not high", [])],
)
def test_clashing_rules_are_found_in_any_order_of_words(conclusion, expected):
    base = make(
        "if a is low and b is low then y is low",
        "if a is high or b is high then y is high",
        f"IF (b is low) AND a is low THEN y is {conclusion} with 0.5",
        inputs={"a": variable(), "b": variable()},
    )
    assert [(finding.kind, finding.rules) for finding in check_rules(base)] == [(k, (1, 3)) for k in expected]


@pytest.mark.parametrize(("name", "falls"), [("C", False), ("coverage", True)])
def test_risk_must_rise_with_c_and_fall_with_coverage(name, falls):
    rules = [f"if {name} is {term} then R_D is {term}" for term in LOW_HIGH]
    assert kinds(make(*rules, inputs={name: variable()}, outputs={"R_D": variable()})) == ["falling"] * falls


def test_a_narrow_fall_in_one_climate_is_found():
    base = make(
        "if C is low then R_D is low",
        "if C is high then R_D is high",
        "if C is odd and thunder_days is many then R_D is low",
        inputs={
            "C": variable({**LOW_HIGH, "odd": {"triangle": [0.8001, 0.8002, 0.8003]}}),
            "thunder_days": variable({"many": {"triangle": [60, 61, 62]}}, range=[0, 100]),
        },
        outputs={"R_D": variable()},
    )
    (fall,) = check_rules(base)
    assert fall.example == pytest.approx({"C": 0.8002, "thunder_days": 61})


def test_a_rule_base_that_no_site_can_use():
    base = make("if x is low then R_D is low", "if x is high then R_D is high", outputs={"R_D": variable()})
    assert kinds(base) == ["site"]
