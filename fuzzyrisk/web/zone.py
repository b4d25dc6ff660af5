"""The protected zone as a surface for the 3D view and as outlines for the plan, in the file's unit."""

from typing import Any

import contourpy
import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.shielding.surface import zone_surface
from fuzzyrisk.studies.substation.coverage import site_method
from fuzzyrisk.studies.substation.model import Site

_POINTS = 8000


def zone_json(site: Site, knowledge: KnowledgeBase) -> dict[str, Any] | None:
    if not site.terminals:
        return None
    method = site_method(site, knowledge)
    surface, unit_m = zone_surface(method, site.in_metres().terminals, _POINTS), site.unit_m
    x, y = surface.x / unit_m, surface.y / unit_m
    return {
        "x": x.round(3),
        "y": y.round(3),
        "heights": (surface.heights / unit_m).round(2),
        "at_ground": _outlines(x, y, surface.heights - surface.near_ground),
        "at_top": _outlines(x, y, surface.heights - np.maximum(surface.tops, surface.near_ground)),
        "top": surface.tops_text(unit_m),
    }


def _outlines(x: Floats, y: Floats, above: Floats) -> list[Any]:
    """Closed rings around the parts of the plan where `above` is positive, holes included."""
    polygons: Any = contourpy.contour_generator(x, y, above, fill_type="OuterOffset").filled(0, np.inf)
    return [
        ring.round(2)
        for points, offsets in zip(*polygons, strict=True)
        for ring in np.split(points, offsets[1:-1])
    ]
