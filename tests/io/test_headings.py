"""A heading or a value that can mean two things is settled by its table, or is named."""

import json

import pytest

from fuzzyrisk import InputWarning
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.studies.fleet.files.columns import voltage_kv
from fuzzyrisk.studies.wind.files import read_wind_speeds

SERBIAN = "Naziv;Širina;Dužina;Napon;{}\nSever;45,72;19,95;110;{}\nJug;43,60;20,10;110;{}\n"


@pytest.fixture
def run(cli, tmp_path):
    """The sites that are mapped, and the messages."""

    def run(text, name="fleet.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        result = cli("map", tmp_path / name, "--json")
        return json.loads(result.stdout)["sites"] if result.stdout else None, result.stderr

    return run


@pytest.fixture
def features(run):
    def run_on(*properties):
        point = {"type": "Point", "coordinates": [20.1, 44.9]}
        listed = [{"id": "f", "geometry": point, "properties": each} for each in properties]
        return run(json.dumps({"features": listed}), "fleet.geojson")

    return run_on


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SERBIAN.format("Visina", 84, 372), "'Visina' holds up to 372 m, and looks like the altitude"),
        (SERBIAN.format("Visina (m)", 84, 79), "altitude"),
        (SERBIAN.format("height", 84, 372), "altitude"),
        (SERBIAN.format("Transformator", 1, 2), "'Transformator' may hold the number of transformers"),
        (SERBIAN.format("Transformer", 1, 1), "number of transformers"),
        (SERBIAN.format("block_transformer", 1, 2), "number of transformers"),
        (SERBIAN.format("voltage_kv", 35, 35), "both mean voltage_kv"),
        (SERBIAN.format("RT (x10^-5)", 1, 1), "names a multiplier"),
        ("Naziv;Y;X;Napon\nCentar;7457710,9;4961856,4;110", "metres of a map projection"),
        ("lat,lon,length,width\n44,21,90,50\nlat,lon,width,length\n45,20,50,90", ":3: found other headings"),
        ("lat,lon,length,voltage\n°,°,km,kV\n44,21,0.9,110", "names a unit"),
    ],
)
def test_the_table_is_refused(run, text, message):
    sites, messages = run(text)
    assert sites is None
    assert message in messages


@pytest.mark.parametrize(
    ("text", "key", "values"),
    [
        (SERBIAN.format("Visina", 12, 18), "height", [12, 18]),
        (SERBIAN.format("Visina (ft)", 100, 100), "height", [30.48, 30.48]),
        (SERBIAN.format("Transformator", "da", 0), "block_transformer", [True, False]),
        (SERBIAN.format("block_transformer", 1, 0), "block_transformer", [True, False]),
        ("substation,lat,lon\nNorth,45.72,19.95", "name", ["North"]),
        ("Site,X,Y,Voltage\nNorth,19.95,45.72,110", "name", ["North"]),
        ("Site,X,Y,Voltage\nNorth,19.95,45.72,110", "latitude", [45.72]),
        ("site,lat,lon\nmorava-110kv,44,21", "length", [72]),
        ("lat,lon,length,voltage\n°,°,[ft],V\n44,21,300,35000", "length", [91.44]),
        ("lat,lon\n-,-\n44,21", "latitude", [44]),
        ("lat,lon\n[deg],[deg]\n44,21", "latitude", [44]),
        ("lat,lon,\n44,21,\nlat,lon\n45,20,", "latitude", [44, 45]),
        ("lat;lon;coordinates\n44;21;21.0, 44.0", "latitude", [44]),
    ],
)
def test_the_table_settles_it(run, text, key, values):
    sites, messages = run(text)
    assert ([site[key] for site in sites], messages) == (values, "")


@pytest.mark.parametrize(
    ("text", "count", "message"),
    [
        ("substation,name,lat,lon\ntransmission,North,45.72,19.95", 1, "not read: 'substation'"),
        ("x,y,lat,lon\n7457710,4961856,44,21", 1, "not read: 'x', 'y'"),
        (SERBIAN.format("Visina", 12, 372), 1, ":3: Visina: found 372 m; allowed: at most 150"),
        (SERBIAN.format("height", 84, 70), 2, ":2: height: found 84 m, and over 60 m is unusual"),
        (SERBIAN.format("coverage", 1, 80), 0, "write 1 % or 100 %"),
        (SERBIAN.format("RT", 1, 1), 2, "such as 1e-5? (also on line 3)"),
        (SERBIAN.format("height", "#DIV/0!", 9), 1, "found the error #DIV/0!"),
        ("lat,lon,length,width\n44,21,0.06,0.04\n44,21,60,40", 1, ":2: length: found a yard of 0.06"),
        ("lat,lon,length,width,collection area\n44,21,100,60,25.000", 0, "footprint"),
        ("lat,lon,voltage\n44,21,10000\n44,21,400", 2, ":3: 'voltage' is read as kV here"),
        ("lat;lon;coordinates\n44;21;45.5, 20.0", 0, "another place"),
        ("lat,lon\n44,21\n\nname,lat,lon\nA,45,20", 1, ":1: these look like headings too"),
    ],
)
def test_the_rest_is_mapped(run, text, count, message):
    sites, messages = run(text)
    assert len(sites) == count
    assert message in messages


def test_kml_is_refused_by_name(run):
    assert "a .kml file is not read" in run("<kml><name>North</name></kml>", "places.kml")[1]


@pytest.mark.parametrize(
    ("text", "unit", "expected_kv"),
    [
        ("110 kV / 400 V", "", 110),
        ("10000/400", "", 10),
        ("400", "V", 0.4),
        ("110 kV", "V", 110),
        ("10/0,4", "", 10),
    ],
)
def test_voltages(text, unit, expected_kv):
    assert voltage_kv(text, unit) == expected_kv


@pytest.mark.parametrize(
    ("text", "unit", "message"),
    [
        ("110", "V", "kilovolts"),
        ("220", "V", "kilovolts"),
        ("110000", "kV", "volts"),
        ("35,110", "", "35/110"),
    ],
)
def test_voltages_in_doubt(text, unit, message):
    with pytest.raises(ValueError, match=message):
        voltage_kv(text, unit)


OSM = {"@id": "node/1", "power": "substation", "name": "West", "voltage": "110000"}


@pytest.mark.parametrize(
    ("own", "key", "value"),
    [
        ({"wires": 4, "rods": 0, "installed": 2}, "coverage", 0.5),
        ({"Pokrivenost (%)": 80}, "coverage", 0.8),
        ({"Napon": 220}, "voltage_kv", 220),
        ({"Napon": ""}, "voltage_kv", 110),
        ({"barrier": "fence", "height": "2", "visina": 15}, "height", 15),
        ({"barrier": "fence", "height": "2"}, "height", 13),
        ({"site": "morava-110kv"}, "length", 72),
        (
            {"wires": "single", "site": "power", "transformer": "main", "substation": "traction"},
            "name",
            "West",
        ),
        ({"substation": "minor_distribution"}, "voltage_kv", 110),
    ],
)
def test_own_properties_beside_openstreetmap_tags(features, own, key, value):
    (site,), messages = features(OSM | own)
    assert (site[key], messages) == (value, "")


@pytest.mark.parametrize("tag", [{"substation": "minor_distribution"}, {"location": "kiosk"}])
def test_a_kiosk_is_assumed_to_be_small(features, tag):
    (site,), _ = features({"power": "substation", **tag})
    assert (site["voltage_kv"], site["length"], "voltage_kv" in site["assumed"]) == (20, 40, True)


@pytest.mark.parametrize(
    ("properties", "count", "message"),
    [
        (OSM | {"coverge": 1, "operator": "EMS"}, 1, "not read: 'coverge'\n"),
        ({"power": "63 MVA", "šifra": 7}, 1, "not read: 'power'\n"),
        (OSM | {"voltage": "110"}, 0, "kilovolts"),
        (OSM | {"voltage": "400", "substation": "transmission"}, 0, "too low for transmission"),
        ({"transformator": 1}, 0, "number of transformers"),
        ({"height": 372}, 0, "feature 1: height: found 372 m"),
    ],
)
def test_features_in_doubt(features, properties, count, message):
    sites, messages = features(properties)
    assert len(sites) == count
    assert message in messages


def test_wind_in_another_unit(tmp_path):
    rows = "".join(f"2023-{month:02}-01,270,27\n" for month in range(1, 13))
    (tmp_path / "wind.csv").write_text(f"date,wind,wind speed\n{rows}", encoding="utf-8")
    with pytest.warns(InputWarning, match="wind speed: found a mean of 27"):
        read_wind_speeds(tmp_path / "wind.csv")
    (tmp_path / "wind.csv").write_text(f"date,wind,wind speed\n,deg,km/h\n{rows}", encoding="utf-8")
    assert read_wind_speeds(tmp_path / "wind.csv")[1] == pytest.approx([7.5] * 12)


def test_a_gap_in_the_wind(tmp_path):
    rows = "".join(f"2023-{month:02}-01,6\n" for month in range(1, 13))
    (tmp_path / "wind.csv").write_text(f"date,speed\n{rows}2023-12-02,NAN\n", encoding="utf-8")
    with pytest.warns(InputWarning, match="1 of 13 rows have no wind speed"):
        assert read_wind_speeds(tmp_path / "wind.csv")[1] == [6] * 12


def test_a_power_curve_in_megawatts(cli, tmp_path):
    farm = examples()["plain-farm"].read_text(encoding="utf-8").partition("power_curve:")[0]
    (tmp_path / "farm.yaml").write_text(f"{farm}power_curve: curve.csv\n", encoding="utf-8")
    (tmp_path / "curve.csv").write_text("speed,power\n3,0\n12,2\n25,2\n", encoding="utf-8")
    assert "is the power in kW?" in cli("wind", tmp_path / "farm.yaml").stderr


@pytest.mark.parametrize(
    "heading",
    [
        "Tolerable risk (%)",
        "Tolerable risk (‰)",
        "thunder days (per month)",
        "Flash density [per sq mi]",
        "fire risk (%)",
        "rods (per bay)",
        "height (')",
    ],
)
def test_a_unit_that_is_not_converted_is_refused(run, heading):
    sites, messages = run(f"name,lat,lon,{heading}\nA,44.5,20.5,1\n")
    assert sites is None
    assert f"{heading}" in messages and " names " in messages


def test_a_unit_below_a_heading_with_brackets_counts_too(run):
    sites, messages = run("lat,lon,thunder days (mean)\n(deg),(deg),(per month)\n44.5,20.5,4\n")
    assert sites is None
    assert "'mean, per month', which would not be applied" in messages


@pytest.mark.parametrize(
    ("heading", "key", "value"),
    [
        ("thunder days (per year)", "thunder_days", 30),
        ("thunder days [days]", "thunder_days", 30),
        ("Flash density (1/km²/yr)", "flash_density", 3),
        ("Tolerable risk (RT)", "tolerable_risk", 1e-5),
    ],
)
def test_brackets_that_change_nothing_are_read(run, heading, key, value):
    sites, _ = run(f"name (short),lat (°N),lon (WGS 84),{heading}\nA,44.5,20.5,{value}\n")
    assert sites[0][key] == value
