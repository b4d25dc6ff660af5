import pytest
from pytest import approx

from fuzzyrisk.io.yaml_text import dump_yaml
from tests.studies.wind.farms import farm_data

CURVE = [[0, 0], [20, 2000]]
SERIES = {"wind_speeds": "wind.csv", "power_curve": CURVE}
CALM = {"thunder_days": 1, "touch_protection": "equipotential_soil"}


@pytest.fixture
def farm(tmp_path):
    def write(files=(), **changes):
        for name, text in dict(files).items():
            (tmp_path / name).write_text(text, encoding="utf-8")
        (tmp_path / "farm.yaml").write_text(dump_yaml(farm_data(**changes)), encoding="utf-8")
        return tmp_path / "farm.yaml"

    return write


def year(heading="date,speed", row="2023-{month:02}-15,5.5", months=12):
    return "\n".join([heading, *(row.format(month=month + 1) for month in range(months))])


@pytest.mark.published
def test_table_7_14_is_not_tolerable(cli, cli_json):
    assert cli_json("wind", "v100-hub-only")["turbines"][0]["life"]["R_D"] == approx(2.83e-5, rel=1e-3)
    assert cli("wind", "v100-hub-only", "--check").exit_code == 1


@pytest.mark.parametrize("name", ["banat-farm", "plain-farm"])
def test_a_copied_example_still_finds_its_side_files(cli, cli_json, tmp_path, name):
    (tmp_path / "my.yaml").write_text(cli("examples", name).stdout, encoding="utf-8")
    assert cli_json("wind", tmp_path / "my.yaml") == cli_json("wind", name)


def test_the_substation_shares_the_verdict_and_sets_its_own_probability(cli, cli_json, farm):
    site = "format: 1\nthunder_days: 30\ncollection_area_m2: 5000\nprotection_level: II\ncoverage: 0.5\n"
    assert cli("wind", farm(**CALM), "--check").exit_code == 0
    path = farm({"yard.yaml": site}, substation="yard.yaml", energy={"monthly_mwh": [300] * 12}, **CALM)
    assert cli("wind", path, "--check").exit_code == 1
    data = cli_json("wind", path)
    assert data["turbines"][0]["tolerable"] and not data["substation"]["verdict"]["acceptable"]
    assert data["energy"]["substation_mwh"] / data["energy"]["turbine_mwh"] == approx(0.02 / 0.05)
    assert data["assumed"]["thunder_days_by_month"] == "belgrade"


@pytest.mark.independent
@pytest.mark.parametrize(
    "series",
    [
        year(),
        year("Datum;Vreme;Brzina vetra [m/s]", "15.{month:02}.2023.;12:00;5,5"),
        year("timestamp,wind speed (km/h),direction", "2023-{month:02}-01T00:10,19.8,270"),
    ],
)
def test_production_from_wind_speeds(cli_json, farm, series):
    energy = SERIES | {
        "power_curve": "curve.csv",
        "measured_height": 17.5,
        "shear_exponent": 0.5,
        "wake_loss": 0.1,
    }
    path = farm({"wind.csv": series, "curve.csv": "speed,power (MW)\n0,0\n20,2\n"}, energy=energy)
    produced = [month["production_mwh_per_day"] for month in cli_json("wind", path)["energy"]["months"]]
    assert produced == approx([1.1 * 0.9 * 24] * 12)


def test_gaps_in_the_wind_are_reported(cli, farm):
    result = cli("wind", farm({"wind.csv": year() + "\n2023-12-16,"}, energy=SERIES))
    assert result.exit_code == 0
    assert "1 of 13 rows have no wind speed" in result.stderr


def test_report_and_plot_keep_names_as_text_and_mark_assumptions(cli, farm, tmp_path):
    report, plot = tmp_path / "r.html", tmp_path / "p.svg"
    turbines = [{"name": "<b>$x^$ {0}", "at": [0, 0]}, {"name": "small", "at": [50, 0], "hub_height": 35}]
    path = farm(turbines=turbines, energy={"monthly_mwh": [300] * 12})
    result = cli("wind", path, "--report", report, "--plot", plot)
    assert "Neighbours take nearly all the area of small" in result.stdout
    html = report.read_text(encoding="utf-8")
    assert "<b>" not in html
    assert html.count("<img") == 2
    assert "ASSUMED" in html
    assert "Assumed" in plot.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"blade_length": 100}, "blade_length: the blade would reach the ground"),
        (
            {"turbines": [{"name": "a", "at": [44.8, 20.4]}, {"name": "b", "at": [44.81, 20.4]}]},
            "Is `at` in metres?",
        ),
        ({"count": None}, "give exactly one of count, turbines"),
        ({"thunder_days": None}, "give exactly one of thunder_days, flash_density"),
        ({"thunder_days_by_month": [3] * 11}, "thunder_days_by_month: found"),
        ({"thunder_days_by_month": [30] * 12}, "30 thunder days in Feb"),
        (
            {"thunder_days_by_month": "paris", "energy": {"monthly_mwh": [1] * 12}},
            "allowed: belgrade, or a list",
        ),
        ({"substation": "nowhere.yaml"}, "substation: no file 'nowhere.yaml'"),
        ({"substation": "country-house"}, "this file describes a building"),
        ({"energy": {"wind_speeds": "synthetic-wind"}}, "need a power_curve"),
        ({"energy": SERIES | {"power_curve": [[5, 1], [4, 2]]}}, "the speeds must rise"),
        ({"energy": SERIES | {"power_curve": [[5, 1], [6, 2e6]]}}, "energy.power_curve[1][1]: found"),
        ({"energy": {"monthly_mwh": [1] * 12, "wake_loss": 0.1}}, "counts only with wind_speeds"),
        ({"energy": SERIES, "files": {"wind.csv": year(months=10)}}, "no wind speed in Nov, Dec"),
        (
            {"energy": SERIES, "files": {"wind.csv": year() + "\n2023-12-16,-999"}},
            "wind.csv:14: speed: found",
        ),
    ],
)
def test_bad_input_is_named_with_its_place(cli, farm, changes, message):
    result = cli("wind", farm(**changes))
    assert result.exit_code == 2
    assert message in result.stderr


def test_set_reaches_a_listed_turbine_and_keeps_the_side_files(cli_json, farm):
    site = "format: 1\nthunder_days: 30\ncollection_area_m2: 5000\nprotection_level: II\ncoverage: 0.5\n"
    files = {"wind.csv": year(), "curve.csv": "speed,power\n0,0\n20,2000\n", "yard.yaml": site}
    energy, north = SERIES | {"power_curve": "curve.csv"}, {"name": "north", "at": [0, 0]}
    path = farm(files, turbines=[north], energy=energy, substation="yard.yaml")
    changed = cli_json("wind", path, "--set", "turbines.north.hub_height=90", "--set", "energy.wake_loss=0.1")
    taller, energy = north | {"hub_height": 90}, energy | {"wake_loss": 0.1}
    assert changed == cli_json("wind", farm(turbines=[taller], energy=energy, substation="yard.yaml"))
    assert changed["turbines"][0]["height_m"] == 120


def test_set_replaces_the_other_way_of_giving_turbines_and_production(cli_json):
    data = cli_json("wind", "plain-farm", "--set", "count=7", "--set", f"energy.monthly_mwh={[310] * 12}")
    assert (data["count"], data["energy"]["months"][0]["production_mwh_per_day"]) == (7, 10)


def test_assumed_weights_and_harmless_failures_are_listed_as_assumed(cli_json, farm):
    data = cli_json("wind", farm())
    weights = {
        f"prices.{each['measure']}.{each['to']}": each["price"] for each in data["measures"]["upgrades"]
    }
    assert weights and weights.items() <= data["assumed"].items()
    assert data["assumed"]["life_critical"] is False
    stated = cli_json("wind", farm(life_critical=False, prices={"floor": {"gravel": 5}}))["assumed"]
    assert [key for key in stated if key.startswith(("prices", "life_critical"))] == []
