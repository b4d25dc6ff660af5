"""A site's `placement` with every default filled in. All of it is in the site file's unit of length."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import Count, Document, NonNegative, Positive
from fuzzyrisk.shielding.clearance import LiveParts
from fuzzyrisk.shielding.cover import Method
from fuzzyrisk.shielding.footprint import bounding_box
from fuzzyrisk.shielding.planning.placement import Area, Placement, Prices
from fuzzyrisk.shielding.planning.plan import bounding_area
from fuzzyrisk.shielding.shapes import Piece, Rod, Terminal


class PlacementDefaults(Document):
    """The file `placement_defaults.yaml` of the knowledge base. Its lengths are metres."""

    source: str
    clearance_m: NonNegative
    max_span_m: Positive
    sag_share: NonNegative
    height_steps: tuple[NonNegative, ...]
    spacing_share: Positive
    most_spots: Count
    prices: Prices


@dataclass(frozen=True, eq=False)
class PlacementRules:
    """The placement settings that a design works with.

    `assumed` holds the defaults that were taken, under their keys in the site file. `live` is in metres.
    """

    given: Placement
    unit_m: float
    live: LiveParts
    axes: Floats
    allowed: tuple[Area, ...]
    rod_heights: tuple[float, ...]
    wire_heights: tuple[float, ...]
    clearance: float
    spacing: float
    max_span: float
    sag_share: float
    prices: Prices
    assumed: Mapping[str, Any]

    def mast_price(self, height: float) -> float:
        """The price of a mast that measures `height` from its foot to its tip."""
        prices = self.prices
        return round(
            prices.mast + prices.mast_per_height * height + prices.mast_per_height_squared * height**2, 2
        )

    def wire_price(self, length: float) -> float:
        """The price of one span of wire: a fixed part, and a part by its length in plan."""
        return round(self.prices.wire + self.prices.wire_per_length * length, 2)


def placement_rules(
    given: Placement,
    pieces: Sequence[Piece],
    unit_m: float,
    method: Method,
    live: LiveParts,
    knowledge: KnowledgeBase,
) -> PlacementRules:
    """Fill in what a site's `placement` leaves out, and note each default as assumed.

    Default heights and areas leave room for the greatest clearance that any live piece needs.
    """
    defaults = knowledge.read("placement_defaults", PlacementDefaults)
    assumed: dict[str, Any] = {}

    def setting(key: str, default: Any) -> Any:
        own = getattr(given, key)
        return assumed.setdefault(f"placement.{key}", default) if own is None else own

    clearance = setting("clearance", round(defaults.clearance_m / unit_m, 2))
    room = max(clearance, live.needed_m.max(initial=0).item() / unit_m)
    box = bounding_box(pieces)
    top = box.max[2]
    steps = sorted({math.ceil(top + room + (1 / unit_m) + step * top) for step in defaults.height_steps})
    allowed = given.allowed
    if not (allowed or given.portals or given.poles):
        grown = (box.half_size + room + 0.5 / unit_m) * [(-1, -1), (1, -1), (1, 1), (-1, 1)]
        corners = tuple(map(tuple, (box.centre + grown @ box.axes).tolist()))
        allowed = (Area.model_construct(polygon=corners),)
        assumed["placement.allowed"] = [{"polygon": np.round(corners, 2).tolist()}]
    spacing = given.spacing or 1.0
    if allowed:
        mast = Terminal.model_construct(name="", rod=Rod.model_construct(at=(0, 0), height=steps[0] * unit_m))
        by_reach = defaults.spacing_share * method.influence_m(mast) / 2 / unit_m
        by_count = math.sqrt(
            sum(bounding_area(area, box.axes) for area in allowed) / max(defaults.most_spots, 1)
        )
        spacing = setting("spacing", float(math.ceil(max(min(by_reach, 20 / unit_m), by_count))))
    per_unit = {
        "mast_per_height": defaults.prices.mast_per_height * unit_m,
        "mast_per_height_squared": defaults.prices.mast_per_height_squared * unit_m**2,
        "wire_per_length": defaults.prices.wire_per_length * unit_m,
    }
    prices = setting("prices", defaults.prices.model_dump() | per_unit)
    return PlacementRules(
        given,
        unit_m,
        live,
        box.axes,
        allowed,
        rod_heights=tuple(setting("rod_heights", steps)),
        wire_heights=tuple(setting("wire_heights", steps[:2])),
        clearance=clearance,
        spacing=spacing,
        max_span=setting("max_span", round(defaults.max_span_m / unit_m)),
        sag_share=setting("sag_share", defaults.sag_share),
        prices=Prices.model_validate(prices),
        assumed=assumed,
    )
