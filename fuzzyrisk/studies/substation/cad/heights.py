"""The height of something drawn flat, from its layer or its block. Lengths are metres."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.io.dxf.entities import Placed
from fuzzyrisk.io.dxf.typed import typed_metres
from fuzzyrisk.studies.substation.cad.fitting import FLAT_M, TOLERANCE_M, is_level
from fuzzyrisk.studies.substation.cad.grouping import DrawnItem
from fuzzyrisk.studies.substation.cad.layer_map import ATTRIBUTE_KEYS, EQUIPMENT, LayerRule

T = TypeVar("T")

TERRAIN_M = 3  # a surveyed plan follows the ground, which may rise by this much across a yard
ALTITUDE_M = 60  # nothing in a yard begins this high, so such a z is an altitude
_DRAPED_M = 1


@dataclass(frozen=True)
class Missing:
    """The items of a layer that lack the attribute `tag`, and so take the layer's `value` for `key`."""

    layer: str
    tag: str
    key: str
    value: float | bool | None
    handles: tuple[str, ...]


def missing_attributes(items: Sequence[DrawnItem]) -> Iterator[Missing]:
    """Where the layer map names an attribute, but something else had to serve."""
    lacking: dict[tuple[LayerRule, str, str, str], list[str]] = defaultdict(list)
    for item in items:
        for attribute, key in ATTRIBUTE_KEYS.items():
            tag = getattr(item.rule, attribute)
            is_drawn = key in ("height", "base") and np.ptp(item.points[:, 2]) > _DRAPED_M
            if tag and not (is_drawn or item.first.attributes(tag)):
                lacking[item.rule, item.first.layer, tag, key].append(item.first.handle)
    for (rule, layer, tag, key), handles in lacking.items():
        yield Missing(layer, tag, key, getattr(rule, key, None), tuple(handles))


def attribute_value(placed: Placed, tag: str | None, read: Callable[[str], T]) -> T | None:
    """What a block's attribute says, or None if there is none. A fault names the attribute."""
    try:
        values = [read(text) for text in placed.attributes(tag)]
    except ValueError as error:
        raise ValueError(f"attribute {tag}: {error}") from None
    if len(set(values)) > 1:
        raise ValueError(f"attribute {tag}: found {' and '.join(placed.attributes(tag))}; allowed: one value")
    return values[0] if values else None


def has_stated_height(item: DrawnItem) -> bool:
    """Whether its layer or its block gives it a height."""
    return bool(item.rule.height or item.first.attributes(item.rule.height_attribute))


def stated_height(item: DrawnItem, points: Floats, map_m: float, is_low: bool) -> float | None:
    """The height of something drawn flat; None where the drawing has its own. `points` are above the ground."""
    rule, top = item.rule, float(points[:, 2].max())
    on_ground = top <= FLAT_M and not is_low
    is_draped = rule.role in EQUIPMENT and top <= TERRAIN_M and np.ptp(points[:, 2]) <= _DRAPED_M
    if not (on_ground or is_draped or is_level(points)):
        return None
    height = _length(item, rule.height_attribute, rule.height, map_m)
    if height == 0:
        raise ValueError(f"attribute {rule.height_attribute}: found 0; allowed: a height above the ground")
    if height is None:
        if on_ground:
            raise ValueError("is drawn flat on the ground; give its layer a `height` in the layer map")
        return None
    is_foot = rule.role == "rod" and top < height
    if TERRAIN_M < top <= ALTITUDE_M and abs(top - height) > TOLERANCE_M and not is_foot:
        raise ValueError(
            f"is drawn {top:.4g} m above the ground, but its height is given as {height:.4g} m; "
            "remove one of them, or set ground_level in the layer map"
        )
    return None if is_draped and not on_ground and top > height else height


def stated_base(item: DrawnItem, points: Floats, height: float, map_m: float) -> float:
    """The foot of a rod that is drawn as a symbol. A symbol drawn on a beam or a roof stands there."""
    base, level = _length(item, item.rule.base_attribute, item.rule.base, map_m), float(points[:, 2].max())
    if base is not None:
        return base
    return level if FLAT_M < level < min(height - TOLERANCE_M, ALTITUDE_M) else 0


def _length(item: DrawnItem, tag: str | None, of_layer: float | None, map_m: float) -> float | None:
    typed = attribute_value(item.first, tag, lambda text: typed_metres(text, map_m))
    return typed if typed is not None or of_layer is None else of_layer * map_m
