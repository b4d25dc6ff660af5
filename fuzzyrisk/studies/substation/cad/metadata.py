"""What our drawings hold besides geometry, so that they read back without a layer map.

Shapes are never stored here: they are read from the entities, so that an edit made in CAD counts.
"""

import json
from collections.abc import Iterable, Mapping
from typing import Any
from urllib.parse import quote, unquote

from ezdxf.document import Drawing
from ezdxf.entities.dxfentity import DXFEntity
from ezdxf.entities.dxfobj import XRecord

from fuzzyrisk.studies.substation.cad.layer_map import LayerRule

APPLICATION = "FUZZYRISK"
BOXES, CONDUCTORS, RODS, WIRES = "FR-EQUIPMENT", "FR-CONDUCTORS", "FR-RODS", "FR-WIRES"
EXPOSED, SURFACE, LABELS, NOTES = "FR-EXPOSED", "FR-ZONE-SURFACE", "FR-LABELS", "FR-NOTES"
CLASHES = "FR-CLASHES"
CONTOUR = "FR-ZONE-{}"

_ROLES = {BOXES: "box", CONDUCTORS: "conductor", RODS: "rod", WIRES: "wire"} | dict.fromkeys(
    (EXPOSED, CLASHES, CONTOUR.format("*"), LABELS, NOTES), "ignore"
)
RULES = tuple(LayerRule.model_validate({"layer": layer, "as": role}) for layer, role in _ROLES.items())
_CHUNK = 250  # a DXF string holds 255 characters
_TEXT, _EXTENDED_TEXT = 1, 1000


def mark(entity: DXFEntity, facts: Mapping[str, Any]) -> None:
    """Attach to an entity what its shape does not show, such as its name and voltage."""
    entity.set_xdata(APPLICATION, [(_EXTENDED_TEXT, chunk) for chunk in _packed(facts)])


def marks_of(entity: DXFEntity) -> dict[str, Any]:
    """What `mark` attached to an entity. It is empty for an entity that we did not draw."""
    if not entity.has_xdata(APPLICATION):
        return {}
    return _unpacked(tag.value for tag in entity.get_xdata(APPLICATION) if tag.code == _EXTENDED_TEXT)


def store_settings(drawing: Drawing, settings: Mapping[str, Any]) -> None:
    """Keep the site's keys other than its layout inside the drawing."""
    drawing.rootdict.add_xrecord(APPLICATION).reset([(_TEXT, chunk) for chunk in _packed(settings)])


def stored_settings(drawing: Drawing) -> dict[str, Any]:
    """The keys of the site that the drawing was written from."""
    record = drawing.rootdict.get(APPLICATION)
    return _unpacked(t.value for t in record.tags if t.code == _TEXT) if isinstance(record, XRecord) else {}


def _packed(data: Mapping[str, Any]) -> list[str]:
    """Percent-coded, since CAD programs give meaning to backslashes and carets, and trim spaces."""
    text = quote(json.dumps(data, separators=(",", ":")), safe='{}[]":,')
    return [text[start : start + _CHUNK] for start in range(0, len(text), _CHUNK)]


def _unpacked(chunks: Iterable[str]) -> dict[str, Any]:
    try:
        data = json.loads(unquote("".join(chunks)))
    except (ValueError, RecursionError):
        return {}
    return data if isinstance(data, dict) else {}
