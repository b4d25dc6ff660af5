"""GeoJSON (RFC 7946) to features with plain shapes, and to a base map."""

import json
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.errors import Fault, InputError, shown, unknown
from fuzzyrisk.io.base_map import LAYERS, BaseMap, Shape
from fuzzyrisk.io.files import MEGABYTE, read_bytes
from fuzzyrisk.io.text import decode

MAX_GEOJSON_BYTES = 50 * MEGABYTE
MAX_BRACKETS = 4_000_000
# How many lists lie around each type's lists of positions, and what those lists are.
GEOMETRIES = {
    "Point": (-1, "point"),
    "MultiPoint": (0, "point"),
    "LineString": (0, "line"),
    "MultiLineString": (1, "line"),
    "Polygon": (1, "ring"),
    "MultiPolygon": (2, "ring"),
}
_PLAIN_LAYERS = {"ring": "land", "line": "river", "point": "city"}


def parse_geojson(content: bytes, file: str) -> dict[str, Any]:
    """A feature collection, whose `features` is a list. A lone feature becomes one."""
    text = decode(content, file)
    if text.count("[") + text.count("{") > MAX_BRACKETS:
        raise InputError(Fault(f"holds more than the limit of {MAX_BRACKETS} lists and objects", file=file))
    try:
        data = json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(
            Fault(f"not valid JSON: {error.msg.lower()}", file=file, line=error.lineno)
        ) from None
    except (RecursionError, ValueError):
        raise InputError(Fault("is nested too deeply, or holds an overlong number", file=file)) from None
    if isinstance(data, dict) and data.get("type") == "Feature":
        data = {"features": [data]}
    if not isinstance(data, dict) or not isinstance(data.get("features"), list):
        raise InputError(Fault("is not a GeoJSON FeatureCollection; export it as GeoJSON", file=file))
    if data.get("crs") and not re.search(r"CRS84|4326|4258", str(data["crs"])):
        raise InputError(Fault("is not in WGS 84 degrees; export it as EPSG:4326", ("crs",), file))
    return data


def properties_of(feature: Any) -> Mapping[str, Any]:
    """A feature's properties, with the OpenStreetMap tags that some converters keep one level down."""
    properties = feature.get("properties") if isinstance(feature, dict) else None
    if not isinstance(properties, dict):
        return {}
    return properties | properties["tags"] if isinstance(properties.get("tags"), dict) else properties


def shapes_of(feature: Any) -> tuple[str, list[Floats]]:
    """Whether the feature is made of a "point", "line" or "ring", and each one. Holes are left out."""
    geometry = feature.get("geometry") if isinstance(feature, dict) else None
    if not isinstance(geometry, dict) or str(geometry.get("type")) not in GEOMETRIES:
        raise ValueError("has no point, line or polygon as its geometry")
    depth, kind = GEOMETRIES[geometry["type"]]
    try:
        parts = [geometry["coordinates"]] if depth < 2 else geometry["coordinates"]
        if depth < 0:
            parts = [parts]
        elif depth > 0:
            parts = [polygon[0] for polygon in parts] if kind == "ring" else parts[0]
        shapes = [np.array([(position[0], position[1]) for position in part]) for part in parts]
    except (TypeError, ValueError, LookupError):
        shapes = []
    if not shapes or any(shape.ndim != 2 or shape.dtype.kind not in "if" for shape in shapes):
        raise ValueError("its coordinates are not pairs of numbers, longitude first")
    if not all((abs(shape) <= (180, 90)).all() for shape in shapes):
        raise ValueError(f"found {shown(shapes[0][0].tolist())}; allowed: WGS 84 degrees, longitude first")
    return kind, [shape.astype(float) for shape in shapes]


def feature_fault(message: str, number: int, file: str) -> Fault:
    """A fault that is placed by the number of its feature, counted from 1, since GeoJSON is often one line."""
    return Fault(message, (f"feature {number}",), file)


def load_base_map(path: Path) -> BaseMap:
    """Features name their `layer`. Without one, a polygon is land, a line a river and a point a city."""
    data = parse_geojson(read_bytes(path, MAX_GEOJSON_BYTES), str(path))
    layers: dict[str, list[Shape]] = {layer: [] for layer in LAYERS}
    for number, feature in enumerate(data["features"], 1):
        try:
            for layer, shape in _layered_shapes(feature):
                layers[layer].append(shape)
        except ValueError as error:
            raise InputError(feature_fault(str(error), number, str(path))) from None
    if not layers["land"]:
        raise InputError(Fault("a base map needs a polygon for its land", file=str(path)))
    if not (layers["border"] or layers["district"]):
        layers["district"] = layers["land"]
    credit = clean_text(data.get("credit") or f"Base map: {path.name}.")
    return BaseMap(clean_text(data.get("name") or path.stem), credit, layers)


def clean_text(value: object) -> str:
    """A JSON value as text. Half of a surrogate pair, which no file could be written with, becomes `?`."""
    return str(value).encode("utf-8", "replace").decode().strip()


def _layered_shapes(feature: Any) -> Iterator[tuple[str, Shape]]:
    kind, shapes = shapes_of(feature)
    properties = properties_of(feature)
    layer = properties.get("layer")
    if not isinstance(layer, str) or not layer.isalpha():  # OpenStreetMap numbers its layers
        layer = _PLAIN_LAYERS[kind]
    if layer not in LAYERS:
        raise ValueError(unknown("layer", layer, LAYERS))
    name = clean_text(properties.get("name") or properties.get("NAME") or "")[:60]
    return ((layer, Shape(name, points)) for points in shapes)
