import pytest
from pytest import approx

from fuzzyrisk.io.yaml_text import dump_yaml
from tests.studies.building.buildings import SHED

ROOM, SUPPLY, MAINS = SHED["zones"][0], SHED["systems"][0], SHED["lines"][0]


@pytest.fixture
def shed(tmp_path):
    def write(**changes):
        path = tmp_path / "shed.yaml"
        path.write_text(dump_yaml(SHED | changes), encoding="utf-8")
        return path

    return write


def test_both_editions_side_by_side_equal_each_alone(cli_json):
    both = cli_json("building", "control-building")["editions"]
    for edition in ("2010", "2024"):
        assert cli_json("building", "control-building", "--edition", edition)["editions"] == {
            edition: both[edition]
        }


@pytest.mark.published
def test_json_of_the_country_house(cli_json):
    data = cli_json("building", "country-house")
    assert data["editions"]["2010"]["R1"]["components"]["R_V"] == approx(2.4e-5)
    assert data["editions"]["2010"]["R2"] is None
    assert data["assumed"]["tolerable_risk.life"] == 1e-5
    assert data["measures"]["prices_assumed"]


def test_check_fails_when_either_edition_does(cli, shed):
    path = shed(losses={"life": "other"}, bonding="I")
    assert cli("building", path, "--check", "--edition", "2010").exit_code == 0
    result = cli("building", path, "--check")
    assert result.exit_code == 1
    assert "Not tolerable under IEC 62305-2:2024, though tolerable under 2010." in result.stdout


def test_report_and_plot_keep_names_as_text_and_mark_assumptions(cli, shed, tmp_path):
    report, plot = tmp_path / "r.html", tmp_path / "p.svg"
    path = shed(zones=[ROOM | {"name": "<b>$x^$ {0} [red]"}])
    assert "<b>$x^$ {0} [red]" in cli("building", path, "--report", report, "--plot", plot).stdout
    html = report.read_text(encoding="utf-8")
    assert "<b>" not in html
    assert "ASSUMED" in html
    assert "Assumed" in plot.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (
            {"systems": [SUPPLY | {"line": "main"}]},
            "systems[0].line: unknown line 'main'; did you mean 'mains'?",
        ),
        ({"systems": []}, "lines[0]: feeds no system"),
        ({"zones": [ROOM | {"systems": []}]}, "systems[0]: no zone holds this system"),
        ({"zones": [ROOM | {"systems": ["suply"]}]}, "zones[0].systems[0]: unknown system"),
        ({"zones": [{"name": "yard", "place": "outside"}]}, "no zone is inside"),
        ({"zones": [ROOM | {"place": "exposed"}]}, "zones[0].fire_risk: counts only in a zone"),
        ({"zones": [ROOM | {"people": 2}, {"name": "hall"}]}, "zones[1]: give people here too"),
        ({"zones": [ROOM | {"people": 0}]}, "add up to 0"),
        ({"zones": [ROOM, ROOM]}, "already used"),
        ({"lines": [MAINS | {"sections": [{"length": 5, "shield": "bonded"}]}]}, "needs shield_ohm_per_km"),
        ({"lps": "I_frame"}, "needs `construction: continuous_frame`"),
        ({"thunder_days": 30}, "give exactly one of"),
        ({"edition": 2006}, "edition: found '2006'"),
        ({"losses": {"life": 0.1}}, "or numbers, as {physical"),
        ({"losses": {"life": {"physical": 2, "systems": 0}}}, "losses.life.physical: found 2"),
        ({"prices": {"lps": {"V": 1}}}, "prices.lps: found 'V'; allowed: none, IV"),
        ({"prices": {"lps": {"I": -1}}}, "a price of at least 0"),
    ],
)
def test_bad_input_is_named_with_its_place(cli, shed, changes, message):
    result = cli("building", shed(**changes))
    assert result.exit_code == 2
    assert "shed.yaml:" in result.stderr
    assert message in result.stderr


def test_an_unknown_edition_is_refused(cli):
    result = cli("building", "country-house", "--edition", "2006")
    assert (result.exit_code, result.stdout) == (2, "")


@pytest.mark.parametrize(
    ("setting", "changes"),
    [
        ("zones.room.fire_risk=low", {"zones": [ROOM | {"fire_risk": "low"}]}),
        ("zones[0].losses.life=hospital", {"zones": [ROOM | {"losses": {"life": "hospital"}}]}),
        ("lines.mains.sections.0.length=200", {"lines": [MAINS | {"sections": [{"length": 200}]}]}),
        ("systems.supply.prices.I=5", {"systems": [SUPPLY | {"prices": {"I": 5}}]}),
        ("strike_point_density=3", {"flash_density": None, "strike_point_density": 3}),
    ],
)
def test_set_gives_what_an_edited_file_gives(cli_json, shed, setting, changes):
    before, after = cli_json("building", shed()), cli_json("building", shed(), "--set", setting)
    assert before != after == cli_json("building", shed(**changes))


def test_set_keeps_own_losses_and_replaces_a_strike_point_density(cli_json, shed):
    losses = {"life": {"physical": 0.3, "systems": 0.01}}
    path = shed(flash_density=None, strike_point_density=3, losses=losses)
    assert cli_json("building", path, "--set", "flash_density=4") == cli_json("building", shed(losses=losses))


def test_assumed_weights_and_harmless_failures_are_listed_as_assumed(cli_json, shed):
    data = cli_json("building", shed())
    weights = {
        f"prices.{each['measure']}.{each['to']}": each["price"] for each in data["measures"]["upgrades"]
    }
    assert weights and weights.items() <= data["assumed"].items()
    assert data["assumed"]["zones[0].life_critical"] is False
