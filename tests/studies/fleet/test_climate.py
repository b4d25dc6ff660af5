"""Thunder days between the stations."""

import math

import pytest

from fuzzyrisk.climate.thunder_days import lightning_field
from fuzzyrisk.io.geojson import load_base_map


@pytest.fixture(scope="module")
def field(knowledge):
    return lightning_field(knowledge)


def haversine(north, east, station):
    a, b = math.radians(north), math.radians(station.latitude)
    across = math.sin(math.radians(station.longitude - east) / 2) ** 2
    return 2 * math.asin(math.sqrt(math.sin((b - a) / 2) ** 2 + math.cos(a) * math.cos(b) * across))


def shepard(north, east, stations):
    weights = [haversine(north, east, station) ** -2 for station in stations]
    return sum(w * station.thunder_days for w, station in zip(weights, stations, strict=True)) / sum(weights)


@pytest.mark.independent
def test_values_and_their_error_match_a_plain_loop(field):
    assert field.at([44.0], [21.0]).value[0] == pytest.approx(shepard(44, 21, field.stations))
    errors = [
        shepard(own.latitude, own.longitude, [s for s in field.stations if s is not own]) - own.thunder_days
        for own in field.stations
    ]
    assert field.leave_one_out_errors == pytest.approx(errors)


@pytest.mark.published
def test_a_station_keeps_its_own_value(field):
    """Grujić (2016) gives 35 days at TE Morava."""
    assert field.at([44.2248], [21.1627]).value[0] == pytest.approx(35)


def test_all_of_serbia_is_inside_the_data(field, knowledge):
    for shape in load_base_map(knowledge.path("base_map/map.geojson")).layers["land"]:
        assert field.at(shape.points[:, 1], shape.points[:, 0]).inside.all()


@pytest.mark.parametrize(("key", "low", "high"), [("thunder_days", 20, 40), ("flash_density", 2, 4)])
def test_own_stations_replace_ours(mapped, table, key, low, high):
    stations = table(f"lat,lon,{key}", f"60,10,{low}", f"60.4,10,{high}", name="stations.csv")
    (site,) = mapped("lat,lon", "60.2,10", options=("--climate", stations))
    assert site[key] == pytest.approx((low + high) / 2)
    assert site["station_distance_km"] == pytest.approx(22.2, abs=0.1)
    assert key in site["assumed"]


@pytest.mark.parametrize(
    ("place", "message"),
    [("latitude: 21, longitude: 44", "look swapped"), ("latitude: 50, longitude: 14", "km away")],
)
def test_a_site_file_outside_the_data_is_refused(cli, tmp_path, place, message):
    path = tmp_path / "site.yaml"
    path.write_text(
        f"format: 1\nlocation: {{{place}}}\ncollection_area_m2: 9000\ncoverage: 1\n", encoding="utf-8"
    )
    result = cli("assess", path)
    assert result.exit_code == 2
    assert message in " ".join(result.stderr.split())
