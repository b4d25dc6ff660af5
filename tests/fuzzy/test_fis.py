"""MATLAB's .fis files, in and out."""

from math import exp

import numpy as np
import pytest

from fuzzyrisk.core.errors import InputError, InputWarning
from fuzzyrisk.fuzzy.rule import Clause, Rule
from fuzzyrisk.io.fis import parse_fis
from fuzzyrisk.io.fis_writing import fis_text
from fuzzyrisk.io.rules import load_rules, save_rules
from tests.fuzzy.bases import APART, LOW_HIGH, make, random_base, random_cases, variable

FIS = """[System]
Name='pump'
Type='mamdani'
Version=2.0
NumInputs=2
NumOutputs=1
NumRules=3
AndMethod='prod'
OrMethod='probor'
ImpMethod='min'
AggMethod='max'
DefuzzMethod='centroid'

[Input1]
Name='water level'
Range=[0 10]
NumMFs=2
MF1='very low':'trimf',[-4 0 6]
MF2='high':'trapmf',[2 8 10 12]

[Input2]
Name='rain'
Range=[0 1]
NumMFs=1
MF1='heavy':'smf',[0.2 0.8]

[Output1]
Name='speed'
Range=[0 1.5e+03]
NumMFs=2
MF1='slow':'trimf',[0 0 900]
MF2='fast':'trimf',[600 1500 1500]

[Rules]
1 -1, 1 (1) : 1
2 1, 2 (0.5) : 2
1 0, -2 (1) : 1
"""


def read(text):
    return parse_fis(text.encode(), "pump.fis")


def test_rules_become_sentences():
    base = read(FIS)
    assert base.rules == (
        'if "water level" is "very low" and rain is not heavy then speed is slow',
        'if "water level" is high or rain is heavy then speed is fast with 0.5',
        'if "water level" is "very low" then speed is not fast',
    )
    assert (base.methods.conjunction, base.methods.disjunction) == ("product", "probabilistic_sum")
    assert fis_text(base) == FIS.replace("1.5e+03", "1500")


def sigmoid(slope, middle):
    return 1 / (1 + exp(-slope * (3 - middle)))


@pytest.mark.independent
@pytest.mark.parametrize(
    ("term", "expected"),
    [
        ("'gaussmf',[2 5]", exp(-0.5)),
        ("'gauss2mf',[2 4 1 7]", exp(-1 / 8)),
        ("'gauss2mf',[2 1 0.5 2]", exp(-2)),
        ("'gbellmf',[2 4 6]", 1 / (1 + 1.5**8)),
        ("'sigmf',[2 4]", sigmoid(2, 4)),
        ("'dsigmf',[5 2 5 7]", sigmoid(5, 2) - sigmoid(5, 7)),
        ("'psigmf',[2 2.5 -5 4]", sigmoid(2, 2.5) * sigmoid(-5, 4)),
        ("'smf',[1 9]", 0.125),
        ("'zmf',[1 9]", 0.875),
        ("'pimf',[2 6 7 9]", 0.125),
        ("'linsmf',[2 6]", 0.25),
        ("'linzmf',[2 6]", 0.75),
        ("'rampmf',[6 2]", 0.75),
        ("'linsmf',[-3 -1]", 1),
        ("'linsmf',[2 22]", 0.05),
        ("'trapmf',[-Inf -Inf 2 6]", 0.75),
        ("'trimf',[1, 5, 6]", 0.5),
    ],
)
def test_parameters_are_read_in_matlabs_order(term, expected):
    """Each at x = 3, by the formula in MATLAB's manual."""
    base = read(FIS.replace("'trimf',[-4 0 6]", term))
    assert base.inputs["water level"].terms["very low"].membership(np.array([3.0])) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("'mamdani'", "'sugeno'", 3, "'sugeno' is not supported"),
        ("'prod'", "'einstein_product'", 8, "'einstein_product' is not supported"),
        ("'centroid'", "'wtaver'", 12, "'wtaver' is not supported"),
        ("'smf'", "'mymf'", 25, "'mymf' is not supported"),
        ("1 -1, 1", "1.2 -1, 1", 35, "fraction 1.2 is not supported"),
        ("1 -1, 1", "3 -1, 1", 35, "term 3 of 'water level', which has 2"),
        ("1 -1, 1", "inf -1, 1", 35, "which has 2"),
        ("1 -1, 1", "1, 1", 35, "expected 2 numbers"),
        ("1 -1, 1", "0 0, 1", 35, "names no input"),
        ("(0.5) : 2", "(0.5) : 3", 36, "1 for and, 2 for or"),
        ("(0.5)", "(5)", 36, "a weight from 0 to 1"),
        ("1 0, -2 (1) : 1\n", "", 7, "NumRules is 3, but the file has 2"),
        ("NumMFs=1", "NumMFs=2", 24, "NumMFs is 2"),
        ("[0.2 0.8]", "[0,2 0,8]", 25, "a point for decimals"),
        ("[0 0 900]", "[0 0,9]", 31, "a point for decimals"),
        ("[0 0 900]", "[0 950 900]", 31, "a ≤ b ≤ c"),
        ("[0 0 900]", "[0 0 900],'LowerScale',0.8", 31, "expected the form"),
        ("'fast'", "'slow'", 32, "'slow' is repeated"),
        ("Name='rain'", "Name='water level'", 22, "is repeated"),
        ("Range=[0 10]", "Range=[0 10]\nRange=[0 5]", 17, "'Range' is repeated"),
        ("Range=[0 10]", "Range=[10 0]", 16, "lower end first"),
        ("Range=[0 10]\n", "", 14, "needs a value for Range"),
        ("Version=2.0", "TypeReductionMethod='karnikmendel'", 4, "'TypeReductionMethod'"),
        ("[Input2]", "[Input3]", 21, "out of sequence"),
    ],
)
def test_what_is_unsupported_or_broken_is_refused_by_name(old, new, line, message):
    with pytest.raises(InputError) as raised:
        read(FIS.replace(old, new))
    assert any(fault.line == line and message in fault.message for fault in raised.value.faults), raised.value


def test_a_file_cut_short_anywhere_is_refused():
    for length in range(len(FIS) - 1):
        with pytest.raises(InputError):
            read(FIS[:length])


def test_largest_of_maximum_on_negative_values_is_refused_both_ways():
    with pytest.raises(InputError, match="by magnitude"):
        read(FIS.replace("'centroid'", "'lom'").replace("[0 1.5e+03]", "[-1500 1500]"))
    with pytest.raises(InputError, match="by magnitude"):
        fis_text(make(outputs={"y": variable(range=[-1, 1], defuzzifier="largest_of_maximum")}))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_from_windows(encoding, tmp_path):
    path = tmp_path / "PUMP.FIS"
    path.write_bytes(f"% saved by hand\n{FIS}".replace("rain", "kiša").replace("\n", "\r\n").encode(encoding))
    assert list(load_rules(path).inputs) == ["water level", "kiša"]


@pytest.mark.parametrize("seed", range(12))
def test_conversion_keeps_every_bit_both_ways(seed, tmp_path):
    methods = {
        "implication": ["min", "product"][seed % 2],
        "aggregation": ["max", "sum", "probabilistic_sum"][seed % 3],
    }
    base = loaded = random_base(seed, flat=True, **methods)
    for name in ("there.fis", "back.yaml"):
        save_rules(loaded, tmp_path / name)
        loaded = load_rules(tmp_path / name)
        assert loaded.model_dump() == base.model_dump()
    cases = random_cases(base, 20)
    assert loaded.infer(cases)["y"].tolist() == base.infer(cases)["y"].tolist()


@pytest.mark.parametrize("suffix", [".fis", ".yaml"])
@pytest.mark.parametrize("name", ["it's", "a: b #c", "then", "1e5", "no", "not low", "Ниско (x)"])
def test_odd_names_survive(name, suffix, tmp_path):
    terms = {**LOW_HIGH, name: {"triangle": [0, 0.5, 1]}}
    rules = [
        Rule(Clause(name, name), (Clause("y", "low"),)),
        Rule(Clause(name, "low", ("not",), True), (Clause("y", "high"),)),
    ]
    base = make(*map(str, rules), inputs={name: variable(terms)})
    save_rules(base, path := tmp_path / f"odd{suffix}")
    assert load_rules(path).parsed() == base.parsed()


@pytest.mark.parametrize("resolution", ["exact", 501])
def test_settings_that_matlab_lacks_are_warned_of_and_read_back(resolution):
    base = make(
        inputs={"x": variable(APART, clamp=True)},
        outputs={"y": variable(resolution=resolution, default=1e-7)},
    )
    with pytest.warns(InputWarning, match="MATLAB ignores") as warned:
        text = fis_text(base)
    assert len(warned) == 3
    assert read(text).model_dump() == base.model_dump()


@pytest.mark.parametrize(
    ("condition", "message"),
    [
        ("a is very low", "the hedge 'very'"),
        ("a is low and (b is low or c is high)", "brackets"),
        ("not (a is low and b is low)", "'not' before a bracket"),
        ("a is low or a is high", "the same variable twice"),
    ],
)
def test_rules_that_matlab_cannot_hold_are_refused(condition, message):
    with pytest.raises(InputError, match=message):
        fis_text(make(f"if {condition} then y is low", inputs=dict.fromkeys("abc", variable())))
