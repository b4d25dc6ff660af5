"""No output of `line` reassures where the verdict does not."""

from dataclasses import replace

import pytest

import fuzzyrisk
from fuzzyrisk.core.model import validate
from fuzzyrisk.report.page import Table
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.studies.line.simulation import Simulation
from fuzzyrisk.studies.line.study import study
from fuzzyrisk.studies.line.view.figures import line_figure
from fuzzyrisk.studies.line.view.page import line_page
from tests.waves.files import LINE


@pytest.fixture(scope="module")
def estimated(knowledge):
    return study(validate(Line, {**LINE, "tolerable_outages": 2}, knowledge=knowledge), knowledge, True)


def test_outages_just_over_the_limit_do_not_read_as_equal_to_it(estimated):
    rates = replace(estimated.estimate, outages=replace(estimated.estimate.outages, value=2.002))
    result = replace(estimated, simulation=Simulation(rates, (), {}, None))
    verdict, *blocks = line_page(replace(result, sweeps={"footing_ohm": {15: result}})).blocks
    causes, sweep = (block for block in blocks if isinstance(block, Table))
    assert verdict.text == "Not tolerable: 2.002 outages per 100 km a year, above 2."
    assert causes.rows[-1][2] == sweep.rows[0][-2] == "2.002"


def test_a_quick_sweep_shows_neither_a_limit_nor_a_zero_for_what_it_leaves_out(estimated):
    swept = replace(estimated, sweeps={"footing_ohm": {15: estimated}})
    verdict, *blocks = line_page(swept).blocks
    assert "no verdict" in verdict.text
    assert [block for block in blocks if isinstance(block, Table)][-1].rows[0][4] == "–"
    labels = {line.get_label() for line in line_figure(swept).axes[0].lines}
    assert labels == {"All causes", "Tower", "Span", "Induced"}


def test_a_result_is_neither_true_nor_false(estimated):
    with pytest.raises(TypeError, match="neither true nor false"):
        bool(estimated)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"screening": [{"side": "both", "height": 30, "distance": 20}]}, "trees and buildings"),
        ({"insulation": {"withstand_kv": 550, "length": 0.8}}, "0.8 m is short"),
    ],
)
def test_a_quick_estimate_says_where_it_is_too_low(changes, message):
    assert message not in " ".join(fuzzyrisk.run("line-110kv", quick=True, set={"screening": None}).warnings)
    assert message in " ".join(fuzzyrisk.run("line-110kv", quick=True, set=changes).warnings)


def test_a_swept_height_that_buries_a_phase_is_refused_with_the_least_height():
    with pytest.raises(fuzzyrisk.InputError, match=r"height 5: the lowest phase .* above 8\.9 m"):
        fuzzyrisk.run("line-110kv", quick=True, sweep="height=5")
