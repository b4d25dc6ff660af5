"""No output of `surge` reassures where the verdict does not."""

import json
from dataclasses import replace

import pytest

from benchmarks.surge_random import open_air_entrance, random_years
from fuzzyrisk.studies.surge import study as surges
from fuzzyrisk.studies.surge.view.page import surge_page
from fuzzyrisk.studies.surge.view.words import warning_texts
from tests.waves.files import APPROACH, ENTRANCE, arrester, written


@pytest.fixture(scope="module")
def narrow_band(knowledge):
    """Strikes to its second tower break the transformer in a band of currents some 20 % wide."""
    return surges.study(open_air_entrance(30, knowledge, target_years=150), knowledge)


@pytest.fixture
def judged(narrow_band, knowledge, monkeypatch):
    """The same failures against a target that is a multiple of their years."""
    monkeypatch.setattr(surges, "part_failures", lambda *_: narrow_band.standing.failures)
    monkeypatch.setattr(surges, "design_peaks", lambda *_: narrow_band.standing.peaks)
    years = narrow_band.standing.failures["transformer"].years_between
    return lambda multiple: surges.study(
        open_air_entrance(30, knowledge, target_years=multiple * years), knowledge
    )


@pytest.mark.independent
def test_a_narrow_band_of_currents_is_counted_as_random_strokes_count_it(narrow_band, knowledge):
    failures = narrow_band.standing.failures["transformer"]
    years, error = random_years(narrow_band, knowledge, 60_000)
    assert error < 0.15
    assert failures.relative_error <= 0.05
    assert failures.years_between == pytest.approx(years, rel=error)
    assert narrow_band.standing.acceptable is False


@pytest.mark.snapshot
def test_the_manual_s_example(knowledge):
    """A million random flashes gave 481 years ± 6 %."""
    failures = surges.study(open_air_entrance(15, knowledge), knowledge).standing.failures["transformer"]
    assert failures.years_between == pytest.approx(468, rel=0.05)


@pytest.mark.parametrize(
    ("multiple", "meets", "opening"),
    [(0.9, True, "Meets"), (0.99, False, "Not shown to meet"), (1.00001, False, "Misses")],
)
def test_a_target_is_met_only_beyond_the_error_of_the_count(judged, multiple, meets, opening):
    result = judged(multiple)
    assert result.standing.acceptable is meets
    assert surge_page(result).blocks[0].text.startswith(opening)


def test_years_just_under_the_target_do_not_read_as_equal_to_it(narrow_band):
    failures = narrow_band.standing.failures["transformer"]
    rest = 1 / 149.97 - failures.per_year + failures.shield_wire.further_out
    failures = replace(failures, shield_wire=replace(failures.shield_wire, further_out=rest))
    result = replace(narrow_band, standing=replace(narrow_band.standing, failures={"transformer": failures}))
    assert surge_page(result).blocks[0].text.endswith("150 years: transformer fails once in 149.97 years.")


def test_a_pass_near_the_target_is_flagged(judged):
    assert "under twice the target" in " ".join(warning_texts(judged(0.9)))
    assert warning_texts(judged(0.4)) == []


def test_a_quick_run_gives_no_verdict_on_a_transformer_with_no_arrester(cli, tmp_path):
    line = {**APPROACH, "tower": "single-110kv", "footing_ohm": 3}
    path = written(
        tmp_path,
        ENTRANCE,
        line=line,
        target_years=400,
        candidates=[arrester("tee")],
        stroke={"current_ka": 30, "steepness_ka_per_us": 14},
    )
    report, plot = tmp_path / "surge.html", tmp_path / "surge.svg"
    data = json.loads(
        cli("surge", path, "--quick", "--place", "--json", "--report", report, "--plot", plot).stdout
    )
    assert data["parts"]["transformer"]["peak_kv"] < 550 / 1.15
    assert (data["acceptable"], data["meets_target"], data["best"]) == (None, None, None)
    assert "No arrester is installed" in data["warnings"][0]
    for text in (cli("surge", path, "--quick").stdout, report.read_text(encoding="utf-8")):
        assert "No verdict" in text
        assert "No arrester is installed" in text
        assert "Margin, %" not in text
    assert "No verdict" in plot.read_text(encoding="utf-8")
    assert cli("surge", path, "--quick", "--check").exit_code == 2


def test_a_result_is_neither_true_nor_false(narrow_band):
    with pytest.raises(TypeError, match="neither true nor false"):
        bool(narrow_band)


def test_a_pass_with_a_short_reach_is_questioned_because_it_leaves_out_most_failures(judged):
    def is_questioned(result, reach):
        line = result.entrance.line.model_copy(update={"reach": reach})
        entrance = result.entrance.model_copy(update={"line": line})
        return any(
            "only for strikes within" in text for text in warning_texts(replace(result, entrance=entrance))
        )

    assert is_questioned(judged(0.5), 999)
    assert not is_questioned(judged(0.5), 1000)
    assert not is_questioned(judged(2), 999)
