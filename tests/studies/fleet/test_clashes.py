"""A site whose shield wire is too close to a live bus is never shown as acceptable."""

import json
import re

import pytest

from fuzzyrisk.studies.fleet.view.words import CLASH_CLASS, COLOURS
from tests.browser import chromium

SITE = """format: 1
name: {name}
location: {{latitude: 44, longitude: 21}}
thunder_days: 30
fire_provisions: automatic
block_transformer: true
equipment: [{{name: bus, conductor: {{from: [0, 0, 7], to: [30, 0, 7]}}, bil_kv: 550}}]
terminals: [{{name: wire, wire: {{from: [-5, 0, {z}], to: [35, 0, {z}]}}}}]
"""
WHY = "wire is 0.20 m from bus, which needs 1.1 m"


@pytest.fixture
def fleet(table):
    table(SITE.format(name="Clear", z=10), name="clear.yaml")
    table(SITE.format(name="Short", z=7.2), name="short.yaml")
    return table("site,lat,lon,coverage", "clear.yaml,,,", ",45,20,0", "short.yaml,,,")


@pytest.mark.independent
def test_the_map_agrees_with_assess(cli_json, fleet):
    clear, bare, short = cli_json("map", fleet)["sites"]
    assert (short["tolerable"], short["fully_covered"], short["clash"]) == (True, True, WHY)
    assert (short["rank"], bare["rank"], bare["clearance_ok"], bare["acceptable"]) == (1, 2, None, False)
    for site, name in ((clear, "clear.yaml"), (short, "short.yaml")):
        verdict = cli_json("assess", fleet.with_name(name))["verdict"]
        assert (site["acceptable"], site["clearance_ok"]) == (verdict["acceptable"], verdict["clearance_ok"])


def test_check_fails_and_the_terminal_says_why(cli, fleet):
    assert cli("map", fleet.with_name("clear.yaml"), "--check").exit_code == 0
    result = cli("map", fleet.with_name("short.yaml"), "--check")
    assert result.exit_code == 1
    for words in ("1 site: 1 not acceptable for lack of clearance.", "Restore the clearance", WHY):
        assert words in result.stdout


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".geojson"])
def test_an_output_that_is_read_back_keeps_the_clash(cli, cli_json, table, tmp_path, suffix):
    text = SITE.format(name="Short", z=7.2) + "size: {length: 30, width: 10}\n"
    cli("map", table(text, name="short.yaml"), "-o", tmp_path / f"out{suffix}")
    (site,) = cli_json("map", tmp_path / f"out{suffix}")["sites"]
    assert (site["tolerable"], site["acceptable"], site["clash"]) == (True, False, WHY)


def test_the_page_and_the_sheet(cli, fleet, tmp_path):
    cli("map", fleet, "-o", tmp_path / "map.html", "-o", tmp_path / "map.svg")
    page, sheet = ((tmp_path / name).read_text(encoding="utf-8") for name in ("map.html", "map.svg"))
    data = json.loads(re.search(r'id="data"[^>]*>(.*?)</script>', page, re.DOTALL)[1])
    assert data["sites"]["clash"] == [WHY, None, None]
    assert WHY in sheet
    assert sheet.count(f"fill: {COLOURS[CLASH_CLASS]}") == 3  # the legend, the marker and its range


def test_the_card_in_a_browser(cli, fleet, tmp_path):
    cli("map", fleet, "-o", tmp_path / "map.html")
    with chromium() as browser:
        page = browser.new_page()
        page.goto((tmp_path / "map.html").as_uri())
        page.click("#ranking tbody tr")
        assert page.inner_text("#card .verdict.bad") == f"Not acceptable: {WHY}"
        assert page.get_attribute('.marker[data-site="0"] circle', "fill") == COLOURS[CLASH_CLASS]


def test_full_coverage_over_the_limit_is_not_acceptable_either(mapped):
    sites = mapped("lat,lon,voltage,coverage", "44,21,400,1", "44,21,110,1", "44,21,110,")
    assert [site["acceptable"] for site in sites] == [False, True, None]
