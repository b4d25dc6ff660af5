"""Faults that users report of other fuzzy libraries."""

import cProfile
import pstats
import subprocess
import sys
import tracemalloc

import numpy as np
import pytest

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.fuzzy.engine import Engine
from fuzzyrisk.io.rules import load_rules, save_rules
from tests.fuzzy.bases import APART, STRAIGHT, grid_of_rules, make, random_base, random_cases, variable


def test_no_rule_fires_is_an_error_that_names_the_inputs_never_the_previous_answer():
    engine = Engine(make(inputs={"x": variable(APART)}))
    assert engine.infer({"x": 0.1})["y"] < 0.5
    for x in (0.5, [0.1, 0.5, 0.9]):
        with pytest.raises(InputError, match=r"outputs.y: no rule fires for x = 0.5"):
            engine.infer({"x": x})
    with pytest.raises(InputError, match=r"x = 0.5"):
        engine.explain({"x": 0.5})


@pytest.mark.parametrize(
    "keys", [{"resolution": "exact"}, {"defuzzifier": "mean_of_maximum"}, {"defuzzifier": "bisector"}, {}]
)
def test_no_rule_fires_gives_the_declared_default(keys):
    engine = Engine(make(inputs={"x": variable(APART)}, outputs={"y": variable(default=0.123, **keys)}))
    before, silent, after = engine.infer({"x": [0.1, 0.5, 0.9]})["y"]
    assert silent == 0.123
    assert 0.123 not in (before, after)
    case = engine.explain({"x": 0.5})
    assert (case.outputs, case.defaulted, case.fired) == ({"y": 0.123}, ("y",), ())


@pytest.mark.independent
@pytest.mark.parametrize("implication", ["min", "product"])
@pytest.mark.parametrize(("aggregation", "height"), [("max", 0.5), ("sum", 0.8), ("probabilistic_sum", 0.65)])
@pytest.mark.parametrize("order", [1, -1])
def test_rules_that_share_a_consequent_all_count(implication, aggregation, height, order):
    blocks = {"a": {"trapezoid": [0, 0, 0.2, 0.2]}, "b": {"trapezoid": [0.8, 0.8, 1, 1]}}
    rules = [f"if x is high then y is {then}" for then in ("a with 0.5", "a with 0.3", "b with 0.4")][::order]
    base = make(*rules, outputs={"y": variable(blocks)}, implication=implication, aggregation=aggregation)
    assert base.infer({"x": 1})["y"] == pytest.approx((0.1 * height + 0.9 * 0.4) / (height + 0.4))


@pytest.mark.parametrize(
    "x", [np.nan, np.inf, -1e-12, 1 + 1e-12, [0.5, np.nan], [[0.5], [2]], None, "0.5", True, 1j]
)
def test_nan_and_out_of_range_inputs_are_refused(x):
    with pytest.raises(InputError, match="x: found"):
        make().infer({"x": x})


def test_clamping_is_declared_and_reported_and_never_takes_nan():
    engine = Engine(make(inputs={"x": variable(clamp=True)}))
    case = engine.explain({"x": 7})
    assert (case.clamped, case.outputs) == ({"x": 1}, engine.explain({"x": 1}).outputs)
    with pytest.raises(InputError, match="found nan"):
        engine.infer({"x": np.nan})


@pytest.mark.parametrize(
    "keys", [{}, {"resolution": "exact"}, {"defuzzifier": "bisector"}, {"defuzzifier": "mean_of_maximum"}]
)
@pytest.mark.parametrize("aggregation", ["max", "probabilistic_sum"])
def test_a_scalar_and_an_array_give_the_same_to_the_last_bit(keys, aggregation):
    base = random_base(4, STRAIGHT, output=keys, aggregation=aggregation)
    engine, cases = Engine(base), random_cases(base, 17_001)
    together = engine.infer(cases)
    for row in range(0, 17_001, 500):
        alone = engine.infer({name: float(x[row]) for name, x in cases.items()})
        assert alone == {name: answers[row] for name, answers in together.items()}


def test_arrays_broadcast_and_are_left_unchanged():
    base, column, row = grid_of_rules(2), np.array([[0.1], [0.7]]), np.array([0, 1, 1])
    surface = base.infer({"x0": column, "x1": row})["y"]
    assert surface.shape == (2, 3)
    assert surface[1, 0] == base.infer({"x0": 0.7, "x1": 0})["y"]
    assert column.tolist() == [[0.1], [0.7]]
    assert base.infer({"x0": [], "x1": 0})["y"].shape == (0,)
    with pytest.raises(InputError, match="do not broadcast"):
        base.infer({"x0": [0, 1], "x1": row})


@pytest.mark.parametrize("ends", [(0, 1), (0.1, 0.7), (3.37e-7, 3.37e-5), (-5, 0.3)])
@pytest.mark.parametrize("defuzzifier", ["centroid", "bisector", "smallest_of_maximum", "largest_of_maximum"])
def test_both_ends_of_a_range_are_in_the_grid(ends, defuzzifier):
    spikes = {"low": {"triangle": [ends[0]] * 3}, "high": {"triangle": [ends[1]] * 3}}
    base = make(outputs={"y": variable(spikes, range=ends, defuzzifier=defuzzifier)})
    assert tuple(base.infer({"x": [0, 1]})["y"]) == ends


@pytest.mark.parametrize(
    "keys", [{}, {"resolution": "exact"}, {"defuzzifier": "bisector"}, {"defuzzifier": "mean_of_maximum"}]
)
@pytest.mark.parametrize("scale", [1e-15, 1e-30, 1e12])
def test_tiny_outputs_are_as_accurate_as_near_one(keys, scale):
    for seed in range(4):
        base = random_base(seed, output=keys, **({"shapes": STRAIGHT} if "resolution" in keys else {}))
        scaled = base.with_range("y", [end * scale for end in base.outputs["y"].range])
        cases = random_cases(base, 50)
        np.testing.assert_allclose(scaled.infer(cases)["y"], scale * base.infer(cases)["y"], rtol=1e-12)


def test_a_vertical_edge_on_a_grid_point_counts_at_any_scale():
    base = make(
        "if x is high then y is t", outputs={"y": variable({"t": {"trapezoid": [0.07, 0.07, 0.57, 0.57]}})}
    )
    for top in (1, 3.37e-5, 7e-15):
        np.testing.assert_allclose(
            base.with_range("y", (0, top)).infer({"x": 1})["y"], 0.32 * top, rtol=1e-12
        )


def test_a_very_weak_rule_still_gives_its_answer():
    base = make(
        "if x is high then y is low",
        outputs={"y": variable(APART, resolution="exact")},
        implication="product",
    )
    assert base.infer({"x": 1e-200})["y"] == pytest.approx(0.4 / 3)


@pytest.mark.parametrize("suffix", [".yaml", ".fis"])
def test_saving_and_loading_keeps_1e_7(suffix, tmp_path):
    base = load_rules("direct_strike").with_range("R_D", (1e-7, 1.2345678901234567e-7))
    save_rules(base, path := tmp_path / f"tiny{suffix}")
    loaded, c = load_rules(path), np.linspace(0, 1, 41)
    assert loaded.outputs["R_D"].range == (1e-7, 1.2345678901234567e-7)
    assert loaded.infer({"C": c})["R_D"].tolist() == base.infer({"C": c})["R_D"].tolist()


@pytest.mark.parametrize("suffix", [".yaml", ".fis"])
def test_loading_grows_only_in_step_with_the_rules(suffix, tmp_path):
    """Counts function calls; benchmarks/fuzzy_inference.py has the seconds."""

    def calls_per_rule(inputs):
        save_rules(base := grid_of_rules(inputs), path := tmp_path / f"{inputs}{suffix}")
        Engine(load_rules(path))
        with cProfile.Profile() as profile:
            Engine(load_rules(path))
        return pstats.Stats(profile).total_calls / len(base.rules) / (inputs + 1)

    assert calls_per_rule(5) < calls_per_rule(3)


def test_reading_a_rule_base_does_not_import_scikit_fuzzy():
    code = (
        "import sys, fuzzyrisk.io.rules as r; r.load_rules('direct_strike'); print('skfuzzy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], encoding="utf-8").strip() == "False"


def test_memory_stays_flat():
    engine = Engine(load_rules("direct_strike"))

    def extra_bytes(rows):
        c = np.linspace(0, 1, rows, dtype=np.float32)
        tracemalloc.start()
        answers = engine.infer({"C": c, "R_Dmin": 1e-7, "R_Dmax": 1e-5})["R_D"]
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak - answers.nbytes

    assert extra_bytes(1_000_000) < 1.1 * extra_bytes(50_000)
