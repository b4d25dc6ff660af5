"""A wind farm's tables agree with its verdict."""

import pytest

import fuzzyrisk
from fuzzyrisk.studies.wind.view.page import components_table, turbines_table
from tests.studies.wind.farms import farm_data, studied

PAIR = [{"name": "A", "at": [0, 0]}, {"name": "B", "at": [5000, 0], "hub_height": 10, "blade_length": 5}]


def test_a_turbine_s_row_names_just_the_limits_that_it_exceeds():
    study = studied(turbines=PAIR, tolerable_risk={"life": 1, "direct": 1e-5, "economic": 1})
    table = turbines_table(study)
    assert table.columns[-1] == "Limits exceeded"
    assert [row[-1] for row in table.rows] == ["R_D", "none"]


def test_a_risk_just_over_its_limit_never_reads_as_equal_to_it():
    direct = studied().worst.life.parts["D"].value
    study = studied(thunder_days=30 * 1.0002e-5 / direct)
    assert not study.acceptable
    assert {row[0]: row[2] for row in components_table(study.worst).rows}["R_D"] == "1.0002e-5"


def test_a_study_is_neither_true_nor_false():
    study = studied()
    for result in (study, study.worst, study.worst.checks[0], study.recommendation):
        with pytest.raises(TypeError, match="neither true nor false"):
            bool(result)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"losses": {"life": {"L_f": 0}}}, "losses.life.L_f: found 0"),
        ({"surroundings": 0.1}, "runs from 0.25 to 2"),
        ({"turbines": [{"name": "A", "at": [0, 0]}, {"name": "B", "at": [50, 0]}]}, "rotors overlap"),
    ],
)
def test_a_value_that_would_wipe_out_a_risk_is_questioned(changes, message):
    with pytest.warns(fuzzyrisk.InputWarning, match=message):
        assert fuzzyrisk.run(farm_data(**changes)).warnings
