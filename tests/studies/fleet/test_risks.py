"""A fleet's risks, ranks and assumptions."""

import json
import math

import pytest

from fuzzyrisk.io.kinds import examples

PLACED = "location: {latitude: 44, longitude: 21}\n"


@pytest.mark.independent
def test_the_published_sites_agree_with_assess(cli_json):
    sites = cli_json("map")["sites"]
    names = ["djerdap-powerhouse", "djerdap-400kv", "djerdap-110kv", "morava-110kv", "bistrica-220kv"]
    for site, name in zip(sites, names, strict=True):
        risk = cli_json("assess", name)["risk"]
        expected = risk["protected"]["R_D"], risk["unprotected"]["R_D"], risk["fuzzy_R_D"]
        assert (site["R_Dmin"], site["R_Dmax"], site["fuzzy_R_D"]) == pytest.approx(expected, rel=1e-9, abs=0)
        assert site["coverage_needed"] == pytest.approx(1 - risk["C_limit"], abs=2e-4)


@pytest.mark.independent
def test_a_row_agrees_with_the_same_site_file(mapped, cli_json, tmp_path):
    (row,) = mapped(
        "lat,lon,length,width,height,surroundings,block_transformer,protection_level,fire_provisions,coverage",
        "44,21,120,70,15,hilltop,no,II,manual,65 %",
    )
    (tmp_path / "site.yaml").write_text(
        f"format: 1\n{PLACED}size: {{length: 120, width: 70, height: 15}}\nsurroundings: hilltop\n"
        "block_transformer: false\nprotection_level: II\nfire_provisions: manual\ncoverage: 0.65\n",
        encoding="utf-8",
    )
    result = cli_json("assess", tmp_path / "site.yaml")
    assert row["fuzzy_R_D"] == pytest.approx(result["risk"]["fuzzy_R_D"], rel=1e-9, abs=0)
    assert "thunder_days" in row["assumed"]
    assert "thunder_days" in result["assumed"]


def test_unknown_coverage_gives_a_range_and_no_verdict(mapped):
    (site,) = mapped("lat,lon,voltage", "44,21,220")
    assert (site["fuzzy_R_D"], site["tolerable"], site["fully_covered"]) == (None, None, None)
    assert site["R_Dmin"] < site["fuzzy_R_D_shielded"] < site["fuzzy_R_D_unshielded"] < site["R_Dmax"]
    assert {"size.length", "size.height", "thunder_days", "protection_level"} <= set(site["assumed"])
    needed = site["coverage_needed"]
    rows = mapped("lat,lon,voltage,coverage", f"44,21,220,{needed}", f"44,21,220,{needed - 1e-4:.5f}")
    assert [row["tolerable"] for row in rows] == [True, False]


def test_known_failures_rank_above_possible_ones(mapped):
    sites = mapped("lat,lon,voltage,coverage", "44,21,110,1", "44,21,400,", "44,21,110,0", "44,21,220,0")
    assert [site["rank"] for site in sites] == [4, 3, 2, 1]


def test_a_low_risk_with_exposed_equipment_does_not_pass(cli, table):
    result = cli("map", table("lat,lon,voltage,coverage", "44,21,35,0.9"), "--check")
    assert result.exit_code == 1
    assert "1 within the limit. With exposed equipment: 1." in result.stdout


def test_a_folder_of_layouts_is_proved(cli_json, tmp_path):
    text = examples()["yard-110kv"].read_text(encoding="utf-8") + PLACED
    (tmp_path / "bare.yaml").write_text(text, encoding="utf-8")
    (tmp_path / "built.yaml").write_text(text.replace("candidates:", "terminals:"), encoding="utf-8")
    assert [site["fully_covered"] for site in cli_json("map", tmp_path)["sites"]] == [False, True]


def test_a_row_may_name_a_site_file(mapped, tmp_path):
    (tmp_path / "a.yaml").write_bytes(examples()["morava-110kv"].read_bytes())
    (site,) = mapped("name,site", "Mine,a.yaml")
    assert (site["name"], site["thunder_days"], site["coverage"]) == ("Mine", 35, 1)


def test_a_bad_row_is_named_and_the_rest_are_mapped(cli, table, tmp_path):
    fleet = table("name,lat,lon,height", "A,44,21,10", "B,44,21,-3", "C,21,44,10", "D,60,10,10", "E,45,20,10")
    result = cli("map", fleet, "--json", "-o", tmp_path / "map.html")
    data = json.loads(result.stdout)
    assert result.exit_code == 2
    assert [site["name"] for site in data["sites"]] == ["A", "E"]
    assert [error["row"] for error in data["errors"]] == [3, 4, 5]
    assert "swapped" in data["errors"][1]["message"]
    assert "outside the climate data" in data["errors"][2]["message"]
    assert "Left out" in (tmp_path / "map.html").read_text(encoding="utf-8")


@pytest.mark.independent
def test_an_openstreetmap_outline_gives_the_size(cli_json, table):
    """A rectangle of 200 by 80 m, turned by 30°."""
    turn = complex(math.cos(math.pi / 6), math.sin(math.pi / 6))
    corners = [turn * corner for corner in (-100 - 40j, 100 - 40j, 100 + 40j, -100 + 40j, -100 - 40j)]
    metres = 6_371_000 * math.pi / 180
    ring = [[21 + z.real / metres / math.cos(math.radians(44)), 44 + z.imag / metres] for z in corners]
    tags = {"power": "substation", "voltage": "400000;220000", "name": "ТС Пример", "@id": "way/1"}
    features = [
        {"geometry": {"type": "Polygon", "coordinates": [ring]}, "properties": tags},
        {"geometry": {"type": "Point", "coordinates": [21, 44]}, "properties": {"power": "tower"}},
    ]
    data = cli_json("map", table(json.dumps({"features": features}), name="osm.geojson"))
    (site,) = data["sites"]
    assert (site["name"], site["voltage_kv"]) == ("ТС Пример", 400)
    assert (site["length"], site["width"]) == pytest.approx((200, 80), abs=0.1)
    assert (site["latitude"], site["longitude"]) == pytest.approx((44, 21))
    assert [key for key in site["assumed"] if key.startswith("size.")] == ["size.height"]
    assert "OpenStreetMap" in data["notes"][-1]


@pytest.mark.parametrize("far", [[21, 44], [21.001, 44], [21.001, 44.001]])
def test_an_outline_with_no_area_is_refused(cli, table, far):
    feature = {"geometry": {"type": "Polygon", "coordinates": [[[21, 44], far, far, [21, 44]]]}}
    result = cli("map", table(json.dumps({"features": [feature]}), name="line.geojson"))
    assert (result.exit_code, "by 0 m" in result.stderr) == (2, True)
