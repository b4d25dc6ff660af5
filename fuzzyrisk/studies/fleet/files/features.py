"""GeoJSON features as the sites of a fleet. Their properties are read as the cells of a table."""

from collections.abc import Mapping
from dataclasses import replace
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from fuzzyrisk.climate.globe import KM_PER_DEGREE
from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.errors import Fault, InputError, listed, warn
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.io.geojson import feature_fault, parse_geojson, properties_of, shapes_of
from fuzzyrisk.io.tables.grids import Cell
from fuzzyrisk.io.tables.headings import HeadingMatcher
from fuzzyrisk.io.tables.reading import Row, Table
from fuzzyrisk.studies.fleet.files import openstreetmap
from fuzzyrisk.studies.fleet.files.columns import FLEET_COLUMNS
from fuzzyrisk.studies.fleet.files.headings import transformer_problems
from fuzzyrisk.studies.fleet.files.tables import RowReader, as_cell
from fuzzyrisk.studies.fleet.files.writing import KEYS
from fuzzyrisk.studies.fleet.model import Entry

MAX_YARD_SIDE_M = 5000
_LIKENESS = 0.85
_PROPERTIES = {k: c for k, c in FLEET_COLUMNS.items() if k not in ("latitude", "longitude", "coordinates")}


def read_features(content: bytes, path: Path, knowledge: KnowledgeBase) -> tuple[list[Entry], list[Fault]]:
    """The substations in a GeoJSON file, and the faults of the features that could not be read."""
    reader = _FeatureReader(path, knowledge)
    entries, faults, others = [], list[Fault](), 0
    for number, feature in enumerate(parse_geojson(content, str(path))["features"], 1):
        if openstreetmap.is_tagged(tags := properties_of(feature)) and not openstreetmap.is_substation(tags):
            others += 1
            continue
        place = feature_fault("", number, str(path))
        try:
            entries.append(reader.entry(feature, number, place))
        except InputError as error:
            faults += (replace(place, message=str(replace(f, file=None, line=None))) for f in error.faults)
        except ValueError as error:
            faults.append(replace(place, message=str(error)))
    if others:
        warn(Fault(f"features whose `power` is not `substation` are left out: {others}", file=str(path)))
    if reader.unread:
        warn(Fault(f"properties that are not read: {listed(sorted(reader.unread))}", file=str(path)))
    return entries, faults


class _FeatureReader:
    """Features with the same known properties share a table, which has headings and no rows."""

    def __init__(self, path: Path, knowledge: KnowledgeBase) -> None:
        self.path, self.knowledge = path, knowledge
        self.matcher = HeadingMatcher(_PROPERTIES)
        self.meanings = cache(self.matcher.meanings)
        self.reader = cache(self._reader)
        self.is_worth_naming = cache(self._is_worth_naming)
        self.unread: set[str] = set()

    def entry(self, feature: Any, number: int, place: Fault) -> Entry:
        latitude, longitude, size = _geometry(feature)
        properties = properties_of(feature)
        is_tagged = openstreetmap.is_tagged(properties)
        cells = self._cells(properties, is_tagged, feature.get("id"))
        reader = self.reader(tuple(cells))
        row = Row(reader.table, number, list(cells.values()))
        if problem := next(transformer_problems(reader.table, [row]), None):
            raise ValueError(problem)
        entry = replace(reader.entry(row, (latitude, longitude)), place=place)
        values = {**size, **entry.values}
        if is_tagged and "voltage_kv" not in values and not entry.site and openstreetmap.is_kiosk(properties):
            values["voltage_kv"] = float(openstreetmap.KIOSK_KV)
            entry = replace(entry, assumed=(*entry.assumed, "voltage_kv"))
        if is_tagged and properties.get("substation") == "transmission" and values.get("voltage_kv", 1) < 1:
            raise ValueError(
                "its voltage is in volts, and is too low for transmission; write 400000 for 400 kV"
            )
        return replace(entry, values=values)

    def _cells(self, properties: Mapping[str, Any], is_tagged: bool, own_id: object) -> dict[str, Cell]:
        """The user's own properties, and the tags and the feature's id where those are silent."""
        own = openstreetmap.own_properties(properties) if is_tagged else properties
        cells = {name: value for name, value in own.items() if value is not None and self.meanings(name)}
        self.unread.update(name for name in own if self.is_worth_naming(name, is_tagged))
        taken = {key for name, value in cells.items() if value != "" for key in self.meanings(name)}
        for name, value in (
            *(openstreetmap.tag_cells(properties) if is_tagged else {}).items(),
            ("id", own_id),
        ):
            if value is not None and taken.isdisjoint(keys := self.meanings(name)):
                cells = {
                    other: v for other, v in cells.items() if self.meanings(other).keys().isdisjoint(keys)
                }
                cells[name] = value
                taken.update(keys)
        return {name: as_cell(value) for name, value in cells.items()}

    def _is_worth_naming(self, name: str, is_tagged: bool) -> bool:
        """Any property that is not read; among OpenStreetMap's many tags, only one that looks like a slip."""
        if self.meanings(name) or name in KEYS:
            return False
        return not is_tagged or bool(get_close_matches(name.lower()[:100], _PROPERTIES, 1, _LIKENESS))

    def _reader(self, headings: tuple[str, ...]) -> RowReader:
        places, problems = self.matcher.places(headings)
        if problems:
            raise InputError(*problems)
        return RowReader(Table(str(self.path), 0, headings, places, ","), self.path.parent, self.knowledge)


def _geometry(feature: Any) -> tuple[float, float, dict[str, float]]:
    """Latitude, longitude and, from an outline, the length and the width."""
    kind, shapes = shapes_of(feature)
    if kind == "point" and len(shapes[0]) == 1:
        longitude, latitude = shapes[0][0].tolist()
        return latitude, longitude, {}
    if kind == "point" or (kind == "line" and any((line[0] != line[-1]).any() for line in shapes)):
        raise ValueError("a site is one point, or the closed outline of its yard")
    return _footprint(np.concatenate(shapes))


def _footprint(outline: Floats) -> tuple[float, float, dict[str, float]]:
    """The centre and the sides of the smallest rectangle around an outline of longitudes and latitudes."""
    import shapely

    metres_per_degree = 1000 * KM_PER_DEGREE * np.array([np.cos(np.radians(outline[0, 1])), 1])
    rectangle = shapely.oriented_envelope(shapely.multipoints((outline - outline[0]) * metres_per_degree))
    # An outline with no area gives a line or a point, whose missing sides are 0.
    sides = np.linalg.norm(np.diff(shapely.get_coordinates(rectangle)[:3], axis=0), axis=1)
    *_, width_m, length_m = sorted([0, 0, *sides.round(2).tolist()])
    if not 0 < width_m <= length_m <= MAX_YARD_SIDE_M:
        size = f"{length_m:.0f} by {width_m:.0f} m"
        raise ValueError(f"the outline is {size}; allowed: an area up to {MAX_YARD_SIDE_M} m across")
    centre = outline[0] + shapely.get_coordinates(rectangle.centroid)[0] / metres_per_degree
    longitude, latitude = centre.round(7).tolist()
    return latitude, longitude, {"length": length_m, "width": width_m}
