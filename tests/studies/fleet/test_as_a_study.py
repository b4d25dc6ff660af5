"""`map` takes the flags that every study takes, from the command line and from Python."""

import json
import re

import pytest

import fuzzyrisk

ROWS = ("name,lat,lon,voltage,coverage", "A,44,21,110,1", "B,45,20,220,")
SITE = "format: 1\nlocation: {latitude: 44, longitude: 21}\n"
SIZED = SITE + "size: {length: 100, width: 50, height: 10}\ncoverage: 1\n"
LAYOUT = SITE + "equipment: [{name: T, box: {min: [0, 0, 0], max: [6, 4, 4]}}]\n"


def setting(*pairs):
    return [word for pair in pairs for word in ("--set", pair)]


@pytest.mark.independent
def test_a_value_that_is_set_acts_as_a_cell_would(mapped):
    changes = setting("thunder_days=50", "size.height=20", "coverage=80 %", "block_transformer=true")
    (changed,) = mapped(
        "lat,lon,flash_density,height,assumed", "44,21,2,9,height;flash_density", options=changes
    )
    (typed,) = mapped("lat,lon,thunder_days,height,coverage,block_transformer", "44,21,50,20,0.8,yes")
    assert changed == typed
    assert not {"thunder_days", "flash_density", "size.height", "block_transformer"} & set(changed["assumed"])


@pytest.mark.independent
def test_rows_and_site_files_in_feet_take_the_same_values(mapped, table, cli_json):
    in_metres = table(SIZED, name="m.yaml")
    table(SIZED + "units: ft\n", name="ft.yaml")
    both = ("thunder_days=50", "losses.L_f=0.05", "fire_provisions=manual", "block_transformer=false")
    sides = ("length=120", "width=70", "height=15")
    rows = ("lat,lon,site,coverage", "44,21,,1", "44,21,m.yaml,", "44,21,ft.yaml,")
    sites = mapped(*rows, options=setting(*both, *sides))
    expected = cli_json("assess", in_metres, *setting(*both, *(f"size.{side}" for side in sides)))
    assert [site["fuzzy_R_D"] for site in sites] == pytest.approx(
        [expected["risk"]["fuzzy_R_D"]] * 3, 1e-9, 0
    )
    for site in sites:
        assert {key for key in site["assumed"] if key.startswith(("loss", "size", "thunder"))} == {
            "losses.L_o"
        }


def test_null_removes_a_value(mapped):
    (site,) = mapped("lat,lon,height,coverage", "44,21,9,1", options=setting("height=null", "coverage=null"))
    assert (site["acceptable"], "size.height" in site["assumed"]) == (None, True)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ("thunder_dais=3", "unknown key 'thunder_dais'; did you mean 'thunder_days'"),
        ("thunder_days=900", "thunder_days: found 900"),
        ("coverage=80", "write 80 % or 0.8"),
        ("height=300", "at most 150 m"),
        ("losses.L_f=2", "losses.L_f: found 2"),
        ("latitude=44", "cannot be set for all"),
        ("shielding.model=young", "only a site file can take"),
        ("thunder_days={low: 1, likely: 2, high: 3}", "only a site file can take"),
    ],
)
def test_a_bad_change_is_refused_once(cli, table, change, words):
    result = cli("map", table(*ROWS), "--set", change)
    assert (result.exit_code, result.stdout, result.stderr.count("--set")) == (2, "", 1)
    assert words in " ".join(result.stderr.split())


def test_site_files_check_their_own_keys(cli, cli_json):
    result = cli("map", "--set", "shielding.modle=young")
    assert (result.exit_code, result.stderr.count("did you mean 'model'")) == (2, 1)
    data = cli_json("map", "--set", "thunder_days={low: 10, likely: 20, high: 45}")
    assert {site["thunder_days"] for site in data["sites"]} == {45}
    assert "gave every site thunder_days={low: 10, likely: 20, high: 45}." in data["notes"][1]


def test_a_coverage_that_is_set_never_replaces_a_layout(cli, table, tmp_path):
    table(LAYOUT, name="bare.yaml")
    table(SIZED, name="sized.yaml")
    result = cli("map", tmp_path, "--set", "coverage=1", "--json")
    data = json.loads(result.stdout)
    assert (result.exit_code, data["acceptable"]) == (2, False)
    assert [site["name"] for site in data["sites"]] == ["sized"]
    assert data["errors"][0]["file"].endswith("bare.yaml")


def test_a_change_that_is_unlikely_or_has_no_effect_is_warned_of(cli_json, table):
    fleet = table("lat,lon,collection_area_m2", "44,21,900000", "45,20,")
    warnings = " ".join(cli_json("map", fleet, "--set", "height=80")["warnings"])
    assert "not the altitude" in warnings
    assert "sites that give one: 1" in warnings


def test_assumed_counts_the_sites(cli_json, table):
    assumed = cli_json("map", table("lat,lon,height", "44,21,9", "45,20,"), "--set", "width=40")["assumed"]
    assert (assumed["size.length"], assumed["size.height"], assumed.get("size.width")) == (2, 1, None)


def test_the_report_has_the_map_the_whole_ranking_and_the_bad_rows(cli, table, tmp_path):
    fleet = table("name,lat,lon", *(f"site {n},44,{20 + n / 50}" for n in range(45)), "bad,44,x")
    result = cli("map", fleet, "--report", tmp_path / "r.html", "--plot", tmp_path / "p.pdf")
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert result.exit_code == 2
    assert (len(re.findall(r"<td>site \d+", report)), report.count("<img")) == (45, 1)
    assert "fleet.csv:47" in report
    assert (tmp_path / "p.pdf").read_bytes().startswith(b"%PDF")


def test_from_python(table, tmp_path):
    result = fuzzyrisk.run(table(*ROWS), set={"thunder_days": 20})
    assert (result.acceptable, result.assumed["size.length"]) == (False, 2)
    assert [site.thunder_days for site in result.sites] == [20, 20]
    result.report(tmp_path / "r.html")
    assert "Where to act first" in (tmp_path / "r.html").read_text(encoding="utf-8")
    table(SIZED, name="one.yaml")
    assert [site.name for site in fuzzyrisk.run(tmp_path).sites] == ["one"]
    with pytest.raises(fuzzyrisk.InputError, match="needs the name of a table"):
        fuzzyrisk.run({"format": 1}, command="map")


@pytest.mark.parametrize("name", ["fleet.csv", "climate.csv", "land.geojson"])
def test_no_output_replaces_an_input(cli, table, tmp_path, name):
    land = {"type": "Polygon", "coordinates": [[[20, 43], [22, 43], [22, 45], [20, 43]]]}
    fleet = table("lat,lon", "44,21")
    climate = table("lat,lon,thunder_days", "44,21,30", "44.5,21,35", name="climate.csv")
    base_map = table(json.dumps({"features": [{"geometry": land}]}), name="land.geojson")
    before = (tmp_path / name).read_bytes()
    result = cli("map", fleet, "--climate", climate, "--base-map", base_map, "-o", tmp_path / name)
    assert (result.exit_code, "is an input" in " ".join(result.stderr.split())) == (2, True)
    with pytest.raises(fuzzyrisk.InputError, match="is an input"):
        fuzzyrisk.run(fleet, climate=climate, base_map=base_map, output=tmp_path / name)
    assert (tmp_path / name).read_bytes() == before
