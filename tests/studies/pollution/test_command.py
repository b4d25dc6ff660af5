import math

import pytest

ZABRZE = "zabrze-110kv"


def seasons(*parts):
    return [{"name": f"season {n}", "unreliability": 0.5} | part for n, part in enumerate(parts)]


@pytest.mark.published
def test_the_papers_target_takes_two_insulators(cli):
    """Section 4: 3.5 cm/kV, and two LPg 75/17."""
    assert "Use 2 × LPg 75/17: 3.49 cm/kV" in cli("pollution", ZABRZE).stdout


@pytest.mark.independent
def test_mean_times_give_intensities(cli_json):
    found = cli_json("pollution", "zabrze-mean-times")["seasons"]
    assert [s["intensity_per_h"] for s in found] == pytest.approx([1 / (730 * t) for t in (7.8, 3.7, 2.6)])
    assert found[0]["intensity_limits_per_h"] is None


@pytest.mark.independent
def test_a_count_behind_a_mean_time_gives_limits_and_a_longer_string(cli_json, changed):
    """Tables of exact Poisson limits give 4.115 and 17.085 for 9 events at 95 %."""
    year = [{"name": "year", "hours": 8760, "mean_months_to_flashover": 13, "flashovers": 9}]
    found = cli_json("pollution", changed(ZABRZE, seasons=year))
    limits = [count / (9 * 13 * 730) for count in (4.115, 17.085)]
    assert found["seasons"][0]["intensity_limits_per_h"] == pytest.approx(limits, rel=2e-4)
    yearly = [1 - math.exp(-8760 * limit) for limit in limits]
    assert found["observed"]["yearly_unreliability_limits"] == pytest.approx(yearly, rel=2e-4)
    assert found["design"]["creepage_cm"] > found["best_estimate"]["creepage_cm"]
    assert found["assumed"] == {"confidence": 0.95}


@pytest.mark.published
def test_a_hundred_strings_need_a_hundredth_of_the_risk_each(cli_json, changed):
    """The paper's table has 4.2 cm/kV for 1e-4 %."""
    design = cli_json("pollution", changed(ZABRZE, target={"yearly_risk": 1e-4, "strings": 100}))["design"]
    assert (round(design["creepage_cm_per_kv"], 1), design["insulators"]) == (4.2, 3)


def test_another_voltage_keeps_the_specific_creepage(cli_json, changed):
    low, high = (cli_json("pollution", changed(ZABRZE, voltage_kv=kv))["design"] for kv in (110, 400))
    assert high["creepage_cm_per_kv"] == low["creepage_cm_per_kv"]
    assert high["insulators"] == 7


def test_an_unreachable_target_is_said_plainly(cli, cli_json, changed, tmp_path):
    path = changed(ZABRZE, deviation=0.3, planned_insulators=50)
    result = cli("pollution", path, "--check", "--plot", tmp_path / "curve.svg")
    assert result.exit_code == 1
    assert "No creepage reaches the target" in result.stdout
    found = cli_json("pollution", path)
    assert found["design"] is None
    assert found["risk_floor"] > 1e-4


@pytest.mark.parametrize(("planned", "status"), [(7, 1), (9, 1), (10, 0), (11, 0)])
def test_check_judges_the_planned_string(cli, changed, planned, status):
    assert (
        cli("pollution", changed("coastal-line", planned_insulators=planned), "--check").exit_code == status
    )


def test_the_observed_string_is_never_shortened(cli_json, changed):
    found = cli_json("pollution", changed("coastal-line", target={"yearly_risk": 0.5}, planned_insulators=7))
    assert found["design"]["insulators"] == 8
    assert (found["planned"]["yearly_risk"], found["verdict"]["acceptable"]) == (None, False)


def test_assumed_values_are_marked_everywhere(cli, cli_json, changed, tmp_path):
    path = changed(ZABRZE, deviation=None, target=None, observed={"insulators": 1})
    assumed = {"deviation": 0.1, "target.yearly_risk": 1e-4, "target.strings": 1, "observed.voltage_kv": 110}
    assert cli_json("pollution", path)["assumed"] == assumed
    result = cli("pollution", path, "--plot", tmp_path / "p.svg", "--report", tmp_path / "r.html")
    for text in (result.stdout, *((tmp_path / name).read_text("utf-8") for name in ("p.svg", "r.html"))):
        assert "Assumed: " in text
    assert "at 15 % the string needs 3 insulators" in result.stdout


def test_own_knowledge_changes_the_default(cli_json, changed, tmp_path):
    (own := tmp_path / "own").mkdir()
    (own / "pollution.yaml").write_text(
        "format: 1\ndeviation: {value: 0.15, source: ours}\n", encoding="utf-8"
    )
    found = cli_json("pollution", changed(ZABRZE, deviation=None), "--knowledge-base", own)
    assert (found["assumed"], found["design"]["insulators"]) == ({"deviation": 0.15}, 3)


@pytest.mark.parametrize(
    "months", ["Nov-Jan", "november to january", [11, 12, 1], ["Nov", "12-1"], "11, 12, 01"]
)
def test_months_as_people_write_them(cli_json, changed, months):
    found = cli_json("pollution", changed(ZABRZE, seasons=seasons({"months": months}, {"months": "Feb-Oct"})))
    assert [season["hours"] for season in found["seasons"]] == [2208, 6552]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"seasons": seasons({"months": "Jan-Oct"})}, "missing: November, December"),
        ({"seasons": seasons({"months": "Jan-Dec"}, {"months": 5})}, "repeated: May"),
        ({"seasons": seasons({"hours": 3760})}, "they sum to 3760 h"),
        ({"seasons": seasons({"hours": 8760, "flashovers": 3})}, "belongs with mean_months"),
        ({"seasons": [{"name": "a", "hours": 8760}]}, "exactly one of mean_months_to_flashover"),
        ({"seasons": seasons({"hours": 8760, "unreliability": 59.2})}, "with the sign"),
        ({"deviation": 10}, "1 % to 50 % with the sign"),
        ({"voltage_kv": 500}, "allowed: 1 to 400 kV"),
        ({"observed": {"insulators": 0}}, "observed.insulators: found 0"),
        ({"planned_insulators": 1001}, "planned_insulators: found 1001"),
    ],
)
def test_bad_input_is_refused_with_its_place(cli, changed, keys, message):
    result = cli("pollution", changed(ZABRZE, **keys))
    assert result.exit_code == 2
    assert message in result.stderr
    assert "study.yaml:" in result.stderr
