"""What a rule base may say, and what it is told when it says something else."""

import pytest

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.fuzzy.engine import Engine
from fuzzyrisk.fuzzy.rule import parse_rule
from fuzzyrisk.fuzzy.terms import SHAPES, Term
from fuzzyrisk.io.rules import load_rules
from tests.fuzzy.bases import LOW_HIGH, make, random_base, variable


def test_every_shape_is_a_key_of_a_term():
    assert Term.file_keys() == list(SHAPES)


@pytest.mark.parametrize("seed", range(10))
def test_a_rule_prints_as_it_parses(seed):
    for rule in random_base(seed).parsed():
        assert parse_rule(str(rule)) == rule


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("x is low then y is low", "found 'x'; expected 'if'"),
        ("if x low then y is low", "found 'low' after 'if x'; expected 'is'"),
        ("if (x is low then y is low", "expected 'and', 'or' or ')'"),
        ("if x is low then y is low or y is high", "found 'or'"),
        ("if x is low then y is", "found the end"),
        ("if x is low then y is low with 1.5", "a weight from 0 to 1"),
        ("if x is low then y is low with 0,5", "decimal point"),
        ('if x is "low then y is low', "expected the name of a term"),
        ("if x is lov then y is low", "did you mean 'low'?"),
        ("if y is low then y is low", "unknown input 'y'"),
        ("if x is low then x is low", "unknown output 'x'"),
        ("if " + "(" * 5000 + "x is low", "nested more than"),
        ("if " + "not " * 5000 + "x is low", "nested more than"),
        ("if x is " + "very " * 5000 + "low then y is low", "hedges"),
        ("", "expected 'if'"),
        (0, "expected 'if'"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_bad_rules(rule, message):
    with pytest.raises(InputError) as raised:
        make(rule)
    assert message in str(raised.value)


@pytest.mark.parametrize("twin", ["very low", "Very_Low"])
def test_a_term_named_like_a_hedge_is_never_guessed(twin):
    inputs = {"x": variable({**LOW_HIGH, twin: {"triangle": [0, 0, 0.5]}})}
    with pytest.raises(InputError, match="can be read in two ways"):
        make("if x is very low then y is low", inputs=inputs)
    base = make(f'if x is "{twin}" then y is low', 'if x is very "low" then y is low', inputs=inputs)
    assert [rule.strength for rule in Engine(base).explain({"x": 0.25}).fired] == [0.5, 0.75**2]


@pytest.mark.parametrize(
    ("output", "message"),
    [
        (variable(range=[1, 0]), "the lower end first"),
        (variable(range=[0, "top"]), "two numbers, or two different names"),
        (variable(range=[0, "inf"]), "a finite number"),
        (variable(range=["x", "top"]), "'x' is a variable"),
        (variable(resolution=1), "allowed: exact, or 2 to"),
        (variable(resolution=True), "allowed: exact, or 2 to"),
        (variable(resolution="exact", defuzzifier="bisector"), "only the centroid"),
        (variable(range=["a", "b"], default=2), "a fraction of the range"),
        (variable({**LOW_HIGH, "low": {"triangle": [0, 1, 0.5]}}), "a ≤ b ≤ c"),
        (variable({**LOW_HIGH, "low": {"gaussian": [0.5, 0]}}), "sigma > 0"),
        (variable({**LOW_HIGH, "low": {"triangle": [0, 1]}}), "found [0, 1]"),
        (variable({**LOW_HIGH, "low": {"triangel": [0, 0, 1]}}), "did you mean 'triangle'"),
        (variable({**LOW_HIGH, "low": {"gaussian": [0, 1]}}, resolution="exact"), "straight sides"),
        (variable({**LOW_HIGH, "low": {"triangle": [0.501, 0.502, 0.503]}}), "0 at all 101 points"),
        (variable({**LOW_HIGH, "low": {"triangle": [2, 3, 4]}}, resolution="exact"), "no area"),
        (variable({**LOW_HIGH, "low": {"sigmoid_difference": [0.7, 9, 0.2, 9]}}), "falls below 0"),
    ],
)
def test_bad_outputs(output, message):
    with pytest.raises(InputError) as raised:
        Engine(make(outputs={"y": output}))
    assert message in str(raised.value)


def test_an_exact_centroid_refuses_a_curved_conclusion():
    with pytest.raises(InputError, match="straight sides"):
        Engine(make("if x is low then y is very low", outputs={"y": variable(resolution="exact")}))


def test_all_faults_come_at_once_with_their_lines(tmp_path):
    path = tmp_path / "bad.yaml"
    path.write_text(
        "format: 1\n"
        "methods: {and: minimum}\n"
        "inputs:\n"
        "  x: {range: [0, 1], terms: {low: {triangle: [1, 0, 2]}}}\n"
        "outputs:\n"
        "  y: {range: [0, 1e-5], terms: {low: {triangle: [0, 0, 1e-5]}}}\n"
        "rules:\n"
        "  - if x is low then y is low\n"
        "  - if x is hihg then y is low\n",
        encoding="utf-8",
    )
    with pytest.raises(InputError) as raised:
        load_rules(path)
    assert [fault.line for fault in raised.value.faults] == [2, 4, 9]


def test_named_ends_come_together_and_in_order():
    base = make(outputs={"y": variable(range=["least", "most"])})
    fraction = base.infer({"x": 0.3})["y"]
    assert base.infer({"x": 0.3, "least": 2, "most": [2, 12]})["y"] == pytest.approx([2, 2 + 10 * fraction])
    with pytest.raises(InputError, match="give both least and most"):
        base.infer({"x": 0.3, "least": 2})
    with pytest.raises(InputError, match="least = 2 is above most = 1"):
        base.infer({"x": 0.3, "least": 2, "most": 1})


@pytest.mark.parametrize(
    ("resolution", "message"), [("exact", "at most 250"), (100_001, "a product of at most")]
)
def test_too_costly_an_output_is_refused_at_once(resolution, message):
    rules = ["if x is low then y is low"] * 251
    with pytest.raises(InputError, match=message):
        Engine(make(*rules, outputs={"y": variable(resolution=resolution)}, aggregation="sum"))
