"""Each part of Mamdani inference against a value that is found another way."""

from itertools import product

import numpy as np
import pytest
from skfuzzy import control

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.fuzzy.engine import Engine
from fuzzyrisk.io.rules import load_rules
from tests.fuzzy.bases import STRAIGHT, make, random_base, random_cases, variable

pytestmark = [pytest.mark.independent, pytest.mark.filterwarnings("ignore::DeprecationWarning:skfuzzy")]
METHODS = list(product(["min", "product"], ["max", "sum", "probabilistic_sum"]))
DEFUZZIFIERS = ["centroid", "bisector", "smallest_of_maximum", "mean_of_maximum", "largest_of_maximum"]


@pytest.mark.parametrize(
    ("condition", "methods", "expected"),
    [
        ("a is high and b is high", {}, 0.25),
        ("a is high and b is high", {"and": "product"}, 0.25 * 0.6),
        ("a is high or b is high", {}, 0.6),
        ("a is high or b is high", {"or": "probabilistic_sum"}, 0.25 + 0.6 - 0.15),
        ("a is not high", {}, 0.75),
        ("not a is high and b is high", {}, 0.6),
        ("not (a is high or b is high)", {}, 0.4),
        ("a is very high", {}, 0.0625),
        ("a is somewhat high", {}, 0.5),
        ("a is not very high", {}, 1 - 0.0625),
        ("a is very not high", {}, 0.75**2),
        ("b is high or a is low and a is high", {}, 0.6),
        ("(b is high OR a is low) AND a is high", {}, 0.25),
    ],
)
def test_strength_of_a_rule(condition, methods, expected):
    base = make(
        f"if {condition} then y is high with 0.5", inputs={"a": variable(), "b": variable()}, **methods
    )
    (fired,) = Engine(base).explain({"a": 0.25, "b": 0.6}).fired
    assert fired.strength == pytest.approx(0.5 * expected)


@pytest.mark.parametrize(
    ("defuzzifier", "expected"), list(zip(DEFUZZIFIERS, [12.25 / 3.25, 4, 1, 3.5, 6], strict=True))
)
def test_defuzzifiers(defuzzifier, expected):
    # Clipped at 0.5, the set at 0, 1, ... 8 is 0, six times 0.5, 0.25, 0.
    output = {
        "range": [0, 8],
        "resolution": 9,
        "defuzzifier": defuzzifier,
        "terms": {"t": {"trapezoid": [0, 2, 4, 8]}},
    }
    assert make("if x is high then y is t", outputs={"y": output}).infer({"x": 0.5})["y"] == pytest.approx(
        expected
    )


@pytest.mark.parametrize(
    ("term", "level", "expected"),
    [
        ({"triangle": [0.1, 0.2, 0.9]}, 1, 0.4),
        ({"triangle": [0, 0, 1]}, 0.5, 7 / 18),
        ({"trapezoid": [0.3, 0.3, 0.45, 0.45]}, 0.2, 0.375),
        ({"triangle": [-1, 0, 1]}, 1, 1 / 3),
        ({"triangle": [0.5001, 0.5002, 0.5003]}, 1, 0.5002),
        ({"piecewise": [0, 0.5, 1]}, 1, 2 / 3),
    ],
)
def test_exact_centroid_by_hand(term, level, expected):
    base = make("if x is high then y is t", outputs={"y": variable({"t": term}, resolution="exact")})
    assert base.infer({"x": level})["y"] == pytest.approx(expected, rel=1e-12)


def textbook_centroid(base, case, name, x):
    """One rule at a time over the whole range, with none of the engine's short cuts."""
    engine, total = Engine(base), np.zeros_like(x)
    for fired in engine.explain(case).fired:
        for clause in (c for c in engine.rules[fired.number - 1].conclusions if c.variable == name):
            degree = base.outputs[name].terms[clause.term].membership(x)
            degree = 1 - degree if clause.hedges else degree
            cut = (
                np.minimum(degree, fired.strength)
                if base.methods.implication == "min"
                else degree * fired.strength
            )
            both = {
                "max": np.maximum(total, cut),
                "sum": total + cut,
                "probabilistic_sum": total + cut - total * cut,
            }
            total = both[base.methods.aggregation]
    return np.average(x, weights=total)


@pytest.mark.parametrize(("implication", "aggregation"), METHODS)
@pytest.mark.parametrize("resolution", [101, "exact"])
def test_every_implication_and_aggregation(implication, aggregation, resolution):
    for seed in range(8):
        base = random_base(
            seed,
            STRAIGHT,
            output={"resolution": resolution},
            implication=implication,
            aggregation=aggregation,
        )
        cases = random_cases(base, 3, seed)
        for (name, answers), row in product(base.infer(cases).items(), range(3)):
            low, high = base.outputs[name].range
            midpoints = np.linspace(low, high, 40_001)[1::2]
            x = midpoints if resolution == "exact" else np.linspace(low, high, 101)
            expected = textbook_centroid(base, {key: values[row] for key, values in cases.items()}, name, x)
            assert answers[row] == pytest.approx(
                expected, abs=(1e-7 if resolution == "exact" else 1e-12) * (high - low)
            )


def simulate(base, cases):
    simulation = control.ControlSystemSimulation(base.to_skfuzzy(), cache=False)
    simulation.inputs(cases)
    simulation.compute()
    return simulation.output


@pytest.mark.parametrize("seed", range(30))
def test_random_bases_against_scikit_fuzzy(seed):
    # It integrates between the points that we sum, so the two differ by a few steps of the grid.
    base = random_base(seed, output={"resolution": 4001, "defuzzifier": DEFUZZIFIERS[seed % 2]})
    cases = random_cases(base, 6, seed)
    theirs = simulate(base, cases)
    for name, answers in base.infer(cases).items():
        assert answers == pytest.approx(theirs[name], abs=np.ptp(base.outputs[name].range) / 1000)


@pytest.mark.parametrize("seed", range(10))
def test_exact_centroid_against_scikit_fuzzy(seed):
    base = random_base(seed, STRAIGHT, output={"resolution": "exact"})
    cases = random_cases(base, 6, seed)
    theirs = simulate(base, cases)
    for name, answers in base.infer(cases).items():
        assert answers == pytest.approx(theirs[name], abs=np.ptp(base.outputs[name].range) * 1e-4)


@pytest.mark.parametrize("defuzzifier", DEFUZZIFIERS[2:])
def test_maxima_against_scikit_fuzzy(defuzzifier):
    terms = {"low": {"triangle": [0, 0.2, 0.7]}, "high": {"trapezoid": [0.4, 0.7, 0.8, 1]}}
    base = make(outputs={"y": variable(terms, resolution=1001, defuzzifier=defuzzifier)})
    cases = {"x": np.array([0.1234, 0.3777, 0.7111, 0.9502])}
    assert base.infer(cases)["y"] == pytest.approx(simulate(base, cases)["y"], abs=2e-3)


def test_a_bound_direct_strike_runs_in_scikit_fuzzy():
    base = load_rules("direct_strike").with_range("R_D", (3.37e-7, 3.37e-5))
    assert simulate(base, {"C": 0.48})["R_D"] == pytest.approx(
        float(base.infer({"C": 0.48})["R_D"]), rel=1e-3
    )


def test_scikit_fuzzy_takes_unused_inputs_and_terms():
    base = make("if x is high then y is very high", inputs={"x": variable(), "spare": variable()})
    theirs = simulate(base, {"x": np.array([1.0]), "spare": np.array([0.5])})
    assert theirs["y"] == pytest.approx(3 / 4, abs=1e-4)


def test_what_scikit_fuzzy_cannot_do_is_refused():
    tiny = make(implication="product", aggregation="sum").with_range("y", (0, 1e-15))
    with pytest.raises(InputError, match=r"(?s)product implication.*sum aggregation.*narrower"):
        tiny.to_skfuzzy()
