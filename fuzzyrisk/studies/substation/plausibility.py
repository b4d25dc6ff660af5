"""Checks for values that are impossible or unusual in a substation. They serve site files and fleets alike.

The limits are fuzzyrisk's own. Lengths are in metres, and values go by their keys in a fleet.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.derivation import given
from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.language import figures
from fuzzyrisk.core.plausibility import FLASH_DENSITY, SURROUNDINGS, THUNDER_DAYS, TOLERABLE_RISK, Usual
from fuzzyrisk.core.uncertain import Uncertain
from fuzzyrisk.iec62305.areas import collection_area
from fuzzyrisk.shielding.footprint import bounding_box, convex_hull
from fuzzyrisk.shielding.shapes import Piece, Terminal

SMALLEST_YARD_M = 0.5
TALLEST_YARD_M = 150
LEAST_AREA_SHARE = 1 / 3
"""Of the collection area that the size gives. An irregular outline stays well above it."""

AREA = "collection_area_m2"
_ALTITUDE = "is it the height above the ground, and not the altitude?"
_SIDE = Usual("is the unit right?", 2, 2000, "m")
HEIGHT = Usual(_ALTITUDE, 1, 60, "m")
_EQUIPMENT_TOP = HEIGHT._replace(low=0)
_TERMINAL_TOP = Usual(_ALTITUDE, high=100, unit="m")
_USUAL = {
    "length": _SIDE,
    "width": _SIDE,
    "height": HEIGHT,
    AREA: Usual("is it in square metres, with no mark of thousands?", 100, 1e7, "m²"),
    "voltage_kv": Usual("is it the highest voltage of the site?", 1, unit="kV"),
    "thunder_days": THUNDER_DAYS,
    "flash_density": FLASH_DENSITY,
    "surroundings": SURROUNDINGS,
    "tolerable_risk": TOLERABLE_RISK,
}
CHECKED_KEYS = tuple(_USUAL)

Values = Mapping[str, Any]


def impossible_values(values: Values) -> Iterator[Fault]:
    """Sizes that can only be a misread. Each fault's path is its key."""
    length, width, height, area = map(values.get, ("length", "width", "height", AREA))
    if height and height > TALLEST_YARD_M:
        yield Fault(f"found {height:.6g} m; allowed: at most {TALLEST_YARD_M} m; {_ALTITUDE}", ("height",))
    if length and width and max(length, width) < SMALLEST_YARD_M:
        found = f"found a yard of {length:.3g} by {width:.3g} m"
        yield Fault(f"{found}; allowed: at least {SMALLEST_YARD_M} m across; is the unit right?", ("length",))
    if length and width and area and area < length * width:
        yield _below_footprint(area, length * width, "the site")


def unlikely_values(values: Values) -> Iterator[Fault]:
    """Values that are possible but unusual. Each fault's path is its key."""
    for key, value in values.items():
        if usual := _USUAL.get(key):
            yield from usual.check(value.likely if isinstance(value, Uncertain) else value, key)
    if values.get(AREA) and all(sides := [values.get(key) for key in ("length", "width", "height")]):
        yield from _far_below(values[AREA], _area_m2(sides), "the size", AREA)


def impossible_layout(
    values: Values, equipment: Sequence[Piece], terminals: Sequence[Terminal], unit_m: float
) -> Iterator[Fault]:
    """A layout that can only be a misread. `unit_m` is the unit of its coordinates."""
    across_m = _across([*equipment, *terminals]) * unit_m
    # One piece, or a few points, may be a trial of the method and not a yard.
    if 0 < across_m < SMALLEST_YARD_M and len(equipment) > 1 and not all(p.point for p in equipment):
        found = f"the whole layout is {across_m:.2g} m across"
        yield Fault(f"{found}; allowed: at least {SMALLEST_YARD_M} m; is the unit right?", ("equipment",))
    if (lowest_m := min(piece.top for piece in equipment) * unit_m) > TALLEST_YARD_M:
        found = f"even the lowest piece is {lowest_m:.6g} m high; allowed: at most {TALLEST_YARD_M} m"
        yield Fault(f"{found}; z is the height above the ground, and not the altitude", ("equipment",))
    area = _stated_area_m2(values, equipment, unit_m)
    if area and area < (footprint := _hull_area(equipment) * unit_m**2):
        # Pieces that stand far apart do not collect from all the ground between them.
        apart = sum(_area_m2(_sides_m([piece], unit_m)) for piece in equipment)
        if area < apart / 2:
            fault = _below_footprint(area, footprint, "the equipment")
            by_size = f"gives a collection area of {figures(area)} m², but the equipment alone covers "
            by_size += f"{figures(footprint)} m²"
            yield fault if values.get(AREA) else Fault(f"{by_size}; correct it or leave it out", ("length",))


def unlikely_layout(
    values: Values, equipment: Sequence[Piece], terminals: Sequence[Terminal], unit_m: float
) -> Iterator[Fault]:
    """What is unusual in a layout, or in the size that is given beside it."""
    across_m = _across([*equipment, *terminals]) * unit_m
    is_trial = len(equipment) + len(terminals) == 1 or (len(equipment) == 1 and equipment[0].point)
    if across_m > _SIDE.high or (across_m and not is_trial):
        yield from _SIDE.check(across_m, "equipment", what="a layout that spans")
    for key, items, usual in (
        ("equipment", equipment, _EQUIPMENT_TOP),
        ("terminals", terminals, _TERMINAL_TOP),
    ):
        if tops := [item.top for item in items]:
            yield from usual.check(max(tops) * unit_m, key, tops.index(max(tops)), what="a height of")
    if area := _stated_area_m2(values, equipment, unit_m):
        own_m2 = _area_m2(_sides_m(equipment, unit_m))
        yield from _far_below(area, own_m2, "the equipment", AREA if values.get(AREA) else "size")


def _stated_area_m2(values: Values, equipment: Sequence[Piece], unit_m: float) -> float | None:
    """The collection area that is given, or that follows from those sides that are given."""
    sides = [values.get(key) for key in ("length", "width", "height")]
    if values.get(AREA) or not any(sides):
        return values.get(AREA)
    return _area_m2([stated or own for stated, own in zip(sides, _sides_m(equipment, unit_m), strict=True)])


def _below_footprint(area_m2: float, footprint_m2: float, owner: str) -> Fault:
    allowed = f"at least the footprint of {owner}, {figures(footprint_m2)} m²"
    return Fault(f"found {area_m2:.6g} m²; allowed: {allowed}; write it with no mark of thousands", (AREA,))


def _far_below(area_m2: float, expected_m2: float, source: str, key: str) -> Iterator[Fault]:
    if area_m2 < LEAST_AREA_SHARE * expected_m2:
        found = f"a collection area of {figures(area_m2)} m² is far below the {figures(expected_m2)} m²"
        yield Fault(f"{found} that {source} gives, and the risk falls with it; is it right?", (key,))


def _area_m2(sides_m: Sequence[Any]) -> float:
    return float(collection_area(*(given("", side, "") for side in sides_m)).value)


def _sides_m(pieces: Sequence[Piece], unit_m: float) -> list[float]:
    box = bounding_box(pieces)
    return [side * unit_m for side in (*sorted(2 * box.half_size, reverse=True), box.max[2])]


def _plan(items: Sequence[Piece | Terminal]) -> Floats:
    return np.concatenate([item.outline for item in items])[:, :2]


def _across(items: Sequence[Piece | Terminal]) -> float:
    return math.hypot(*np.ptp(_plan(items), axis=0))


def _hull_area(pieces: Sequence[Piece]) -> float:
    hull = convex_hull(_plan(pieces))
    x, y = (hull - hull[0]).T
    return float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2
