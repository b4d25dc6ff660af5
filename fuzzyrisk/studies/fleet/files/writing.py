"""A mapped fleet as JSON, GeoJSON, CSV or XLSX. All four have the same keys."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from fuzzyrisk.studies.fleet.model import INPUT_KEYS, MappedSite

RESULT_KEYS = (
    "rank",
    "tolerable",
    "R_Dmin",
    "R_Dmax",
    "fuzzy_R_D",
    "fuzzy_R_D_shielded",
    "fuzzy_R_D_unshielded",
    "coverage_needed",
    "fully_covered",
    "nearest_station",
    "station_distance_km",
    "row",
)
KEYS = (
    "name",
    "latitude",
    "longitude",
    *RESULT_KEYS,
    *INPUT_KEYS,
    "assumed",
    "acceptable",
    "clearance_ok",
    "clash",
)
_ASSUMED = KEYS.index("assumed")
_encode = json.JSONEncoder(allow_nan=False).encode


def site_values(site: MappedSite) -> list[Any]:
    """A site's value for each of `KEYS`, in that order."""
    entry, crisp = site.entry, site.crisp
    return [
        entry.name,
        entry.latitude,
        entry.longitude,
        site.rank,
        site.tolerable,
        crisp.r_d_min,
        crisp.r_d_max,
        site.r_d,
        site.r_d_shielded,
        site.r_d_unshielded,
        site.coverage_needed,
        site.fully_covered,
        site.station,
        site.station_km,
        entry.place.line,
        *map(crisp.inputs.get, INPUT_KEYS),
        crisp.assumed,
        site.acceptable,
        site.clearance_ok,
        crisp.clash,
    ]


def json_pieces(data: Mapping[str, Any]) -> Iterator[str]:
    """One JSON object in which a site takes a line, so that a large fleet is quick to write and to search."""
    for index, (key, value) in enumerate(data.items()):
        head = (",\n" if index else "{") + f"{_encode(key)}: "
        yield from _json_list(head, value) if isinstance(value, Iterator | list) else [head + _encode(value)]
    yield "}\n"


def geojson_bytes(sites: Iterable[MappedSite], notes: Sequence[str]) -> bytes:
    """A feature collection with a point for each site, and the notes as its description."""
    head = f'{{"type": "FeatureCollection", "description": {_encode(" ".join(notes))}, "features": '
    return ("".join(_json_list(head, map(_feature, sites))) + "}\n").encode()


def table_row(site: MappedSite) -> list[Any]:
    """A site as a row of a CSV or XLSX file, under the headings `KEYS`."""
    values = site_values(site)
    values[_ASSUMED] = "; ".join(site.crisp.assumed)
    return values


def site_record(site: MappedSite) -> dict[str, Any]:
    """A site as it stands in the JSON, and in the properties of a GeoJSON feature."""
    return dict(zip(KEYS, site_values(site), strict=True))


def _feature(site: MappedSite) -> dict[str, Any]:
    point = {"type": "Point", "coordinates": [site.entry.longitude, site.entry.latitude]}
    return {"type": "Feature", "geometry": point, "properties": site_record(site)}


def _json_list(head: str, items: Iterable[Any]) -> Iterator[str]:
    yield head + "["
    for index, item in enumerate(items):
        yield (",\n  " if index else "\n  ") + _encode(item)
    yield "]"
