"""Maps and tables that `map` writes."""

import csv
import json
from itertools import combinations

import jsonschema
import numpy as np
import openpyxl
import pytest

from fuzzyrisk.studies.fleet.view.placement import Box, Room, spread
from tests.browser import chromium

NAMES = ["=1+1", "</script><b>x", "[red]$a_$"]
HOSTILE = [
    "name,lat,lon,voltage,coverage",
    *(f"{name},44,21,{110 * n},0.5" for n, name in enumerate(NAMES, 1)),
]


@pytest.fixture
def written(cli, table, tmp_path):
    def write(suffix, *options):
        result = cli("map", table(*HOSTILE), "-o", tmp_path / f"map.{suffix}", *options)
        assert result.exit_code == 0, result.stderr
        assert all(name in result.stdout for name in NAMES)
        return tmp_path / f"map.{suffix}"

    return write


@pytest.mark.parametrize(("suffix", "start"), [("png", b"\x89PNG"), ("pdf", b"%PDF"), ("svg", b"<?xml")])
def test_printed_maps(written, suffix, start):
    assert written(suffix).read_bytes().startswith(start)


def test_names_stay_text_in_spreadsheets(written):
    cell = openpyxl.load_workbook(written("xlsx")).worksheets[0]["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    rows = list(csv.DictReader(written("csv").read_text(encoding="utf-8-sig").splitlines()))
    assert rows[0]["name"] == "'=1+1"


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "geojson"])
def test_an_output_reads_back_with_its_assumptions_still_assumed(written, mapped, cli_json, suffix):
    for again, first in zip(cli_json("map", written(suffix))["sites"], mapped(*HOSTILE), strict=True):
        assert again["fuzzy_R_D"] == pytest.approx(first["fuzzy_R_D"], rel=1e-12, abs=0)
        assert (again["name"], sorted(again["assumed"])) == (first["name"], sorted(first["assumed"]))


def test_a_value_typed_over_an_assumed_one_counts(written, cli_json):
    path = written("csv")
    path.write_bytes(path.read_bytes().replace(b",100.0,60.0,", b",250.0,60.0,"))
    site = cli_json("map", path)["sites"][0]
    assert (site["length"], "size.length" in site["assumed"]) == (250, True)


def test_geojson_puts_longitude_first_and_meets_the_schema(written, cli):
    data = json.loads(written("geojson").read_bytes())
    assert data["features"][0]["geometry"] == {"type": "Point", "coordinates": [21, 44]}
    validator = jsonschema.Draft202012Validator(json.loads(cli("schema", "fleet").stdout))
    validator.validate(data)
    assert not validator.is_valid({"features": [{"properties": {}}]})


def test_the_input_is_not_written_over(cli, table):
    fleet = table(*HOSTILE)
    result = cli("map", fleet, "-o", fleet)
    assert result.exit_code == 2
    assert fleet.read_text(encoding="utf-8").splitlines() == HOSTILE


def test_another_base_map(written, table):
    land = {"type": "Polygon", "coordinates": [[[20, 43], [22, 43], [22, 45], [20, 43]]]}
    country = table(
        json.dumps({"credit": "Own survey.", "features": [{"geometry": land}]}), name="land.geojson"
    )
    page = written("html", "--base-map", country).read_text(encoding="utf-8")
    assert "Own survey." in page
    assert "Natural Earth" not in page


def test_markers_and_labels_do_not_collide():
    page = Box(0, 0, 400, 400)
    places = spread(np.random.default_rng(0).normal(200, 15, (30, 2)).round(-1), 6, page)
    room, markers = Room(page), [Box.around(x, y, 6, 6) for x, y in places]
    for marker in markers:
        room.take(marker)
    labels = [box for marker in markers if (box := room.label(marker, 50, 8, may_stand_off=True))]
    assert min(np.hypot(*(a - b)) for a, b in combinations(places, 2)) >= 12
    assert len(labels) > 8
    for a, b in [*combinations(labels, 2), *((label, marker) for label in labels for marker in markers)]:
        assert a.right <= b.left or b.right <= a.left or a.top <= b.bottom or b.top <= a.bottom


def test_the_page_in_a_browser(written):
    address, errors, requests = written("html").as_uri(), [], []
    with chromium() as browser:
        page = browser.new_page()
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(address)

        def column(number):
            return page.locator(f"#ranking td:nth-child({number})").all_text_contents()

        assert column(2) == [f"{name} *" for name in reversed(NAMES)]
        built = column(6)
        page.check("input[value=shielded]")
        assert all(float(new) < float(old) for new, old in zip(column(6), built, strict=True))
        page.click("th[data-key=voltage_kv]")
        assert column(3) == ["110", "220", "330"]
        page.click("#ranking tbody tr")
        card = page.inner_text("#card")
        assert all(text in card for text in ("=1+1", "assumed", "equipment is exposed", "Nearest station"))
    assert (errors, requests) == ([], [address])
