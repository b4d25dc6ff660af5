"""scikit-fuzzy as an engine that a user selects, in Python and on the command line."""

import csv
import doctest
import io
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fuzzyrisk import InputError, RuleBase, load_rules, save_rules
from fuzzyrisk.fuzzy.terms import Term
from tests.fuzzy.bases import APART, STRAIGHT, make, random_base, random_cases, variable

pytestmark = pytest.mark.filterwarnings("error::DeprecationWarning")
SECOND = ("--engine", "scikit-fuzzy")
# At C = 0 only the triangle from 0 to 0.293 fires. Its centroid is at a third of its base.
AT_FULL_COVERAGE = 0.293 / 3


@pytest.mark.independent
@settings(max_examples=200)
@given(st.lists(st.sampled_from([-1.0, 0.0, 0.3]) | st.floats(-1e6, 1e6), min_size=3, max_size=4).map(sorted))
def test_our_straight_shapes_are_exactly_those_of_scikit_fuzzy(corners):
    term = Term(**{"triangle" if len(corners) == 3 else "trapezoid": corners})
    beside = [np.nextafter(corners, side) for side in (-np.inf, np.inf)]
    x = np.concatenate([corners, *beside, np.linspace(corners[0] - 1, corners[-1] + 1, 101)])
    assert term.membership(x).tolist() == term.skfuzzy_membership(x).tolist()


def test_a_plain_assessment_does_not_load_scikit_fuzzy():
    code = "import sys, fuzzyrisk; fuzzyrisk.assess('djerdap-400kv'); sys.exit('skfuzzy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


@pytest.mark.independent
def test_both_answers_in_the_shape_of_the_cases():
    values = {"C": [0, 0.5, 0, 1], "R_Dmin": 1e-7, "R_Dmax": [[1e-5], [1e-3]]}
    rules = load_rules("direct_strike")
    check = rules.cross_check(values)["R_D"]
    width = np.array(values["R_Dmax"]) - 1e-7
    fractions = np.array([AT_FULL_COVERAGE, 0.495, AT_FULL_COVERAGE, (0.788 + 2) / 3])
    assert check.scikit_fuzzy == pytest.approx(1e-7 + width * fractions, rel=2e-3)
    assert check.scikit_fuzzy.tolist() == rules.infer(values, engine="scikit-fuzzy")["R_D"].tolist()
    assert check.fuzzyrisk.tolist() == rules.infer(values)["R_D"].tolist()
    assert check.difference[:, 0] == pytest.approx(0.0034 * width[:, 0], rel=0.05)


@pytest.mark.independent
@pytest.mark.parametrize("seed", range(3))
def test_the_engines_agree_on_an_exact_centroid_call_after_call(seed):
    base = random_base(seed, STRAIGHT, output={"resolution": "exact"})
    for cases in (random_cases(base, 3, 1), random_cases(base, 3, 2), random_cases(base, 0)):
        for name, check in base.cross_check(cases).items():
            assert check.difference.shape == cases["a"].shape
            assert (abs(check.difference) < 1e-4 * np.ptp(base.outputs[name].range)).all()


def test_a_clamped_input_takes_the_nearest_end():
    answers = make(inputs={"x": variable(clamp=True)}).infer({"x": [-5, 7]}, "scikit-fuzzy")
    assert answers["y"] == pytest.approx([1 / 3, 2 / 3])


@pytest.mark.parametrize(
    ("base", "x", "words"),
    [
        (make(implication="product"), 0.5, "scikit-fuzzy has no product implication"),
        (make(aggregation="sum"), 0.5, "scikit-fuzzy has no sum aggregation"),
        (make().with_range("y", (0, 1e-15)), 0.5, "narrower than"),
        (make(inputs={"x": variable(APART)}, outputs={"y": variable(default=0)}), 0.5, "x = 0.5.*`default`"),
        (make(), 2, "from 0 to 1"),
    ],
)
def test_what_it_cannot_run_is_refused_by_name(cli, tmp_path, base, x, words):
    with pytest.raises(InputError, match=words):
        base.infer({"x": x}, "scikit-fuzzy")
    save_rules(base, path := tmp_path / "rules.yaml")
    result = cli("infer", path, f"x={x}", *SECOND)
    assert (result.exit_code, result.stdout) == (2, "")
    assert words.split(".*")[-1] in result.stderr


def test_an_unknown_engine_is_refused(cli):
    with pytest.raises(InputError, match="scikit-fuzzy"):
        make().infer({"x": 0}, "skfuzzy")
    assert cli("infer", "direct_strike", "C=0", "--engine", "matlab").exit_code == 2


def test_one_case_on_the_command_line(cli, cli_json):
    arguments = ("infer", "direct_strike", "C=0")
    ours, both = cli_json(*arguments), cli_json(*arguments, *SECOND)
    theirs = both["outputs"]["R_D"]
    assert theirs == pytest.approx(AT_FULL_COVERAGE, rel=2e-3)
    own = ours["outputs"]["R_D"]
    assert both["comparison"] == {
        "R_D": {"scikit-fuzzy": theirs, "fuzzyrisk": own, "difference": theirs - own}
    }
    assert both.keys() - ours.keys() == {"engine", "comparison"}
    text = cli(*arguments, *SECOND).stdout
    assert all(part in text for part in ("Both engines", f"{theirs:.4g}", f"{own:.4g}"))


def test_a_table_on_the_command_line(cli, cli_json, tmp_path):
    (table := tmp_path / "cases.csv").write_text("C\n1\n0\n", encoding="utf-8")
    arguments = ("infer", "direct_strike", "--table", table, *SECOND)
    result, data = cli(*arguments), cli_json(*arguments)
    rows = list(csv.DictReader(io.StringIO(result.stdout)))
    assert data["outputs"]["R_D"] == pytest.approx([(0.788 + 2) / 3, AT_FULL_COVERAGE], rel=2e-3)
    for key in ("scikit-fuzzy", "fuzzyrisk", "difference"):
        assert [float(row[f"R_D ({key})"]) for row in rows] == pytest.approx(data["comparison"]["R_D"][key])
    assert "differ in R_D by at most 0.003" in result.stderr


def test_the_example_in_the_api_reference():
    example = doctest.DocTestParser().get_doctest(RuleBase.__doc__, {}, "RuleBase", None, None)
    assert tuple(doctest.DocTestRunner().run(example)) == (0, 4)
