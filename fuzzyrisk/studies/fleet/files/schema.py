"""The JSON Schema of a fleet, made from the columns that the reader knows."""

from typing import Any

from fuzzyrisk.io.geojson import GEOMETRIES
from fuzzyrisk.studies.fleet.files.columns import FLEET_COLUMNS

_CELL = ["string", "number", "boolean", "array", "null"]


def fleet_schema() -> dict[str, Any]:
    """For GeoJSON. `$defs.row` is both a feature's properties and a table's row; other keys are passed over."""
    cells = {
        key: {"type": _CELL, "description": f"Also headed: {', '.join((*column.aliases, *column.fallbacks))}"}
        for key, column in FLEET_COLUMNS.items()
    }
    geometry = {
        "type": "object",
        "required": ["type", "coordinates"],
        "properties": {"type": {"enum": list(GEOMETRIES)}, "coordinates": {"type": "array"}},
    }
    feature = {
        "type": "object",
        "required": ["geometry"],
        "properties": {"geometry": geometry, "properties": {"$ref": "#/$defs/row"}},
    }
    return {
        "title": "Fleet",
        "type": "object",
        "required": ["features"],
        "properties": {"features": {"type": "array", "items": feature}},
        "$defs": {"row": {"type": ["object", "null"], "properties": cells}},
    }
