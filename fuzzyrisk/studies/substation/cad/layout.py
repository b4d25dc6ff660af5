"""The items of a drawing as the lists of a site file."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.model import as_number, validate
from fuzzyrisk.io.dxf.typed import typed_answer, typed_kilovolts
from fuzzyrisk.shielding.footprint import box_around
from fuzzyrisk.shielding.shapes import Candidate, Piece, Terminal
from fuzzyrisk.shielding.supports import TIE_M
from fuzzyrisk.studies.substation.cad import metadata
from fuzzyrisk.studies.substation.cad.fitting import TOLERANCE_M, covers, is_level, spans_along
from fuzzyrisk.studies.substation.cad.grouping import NO_MAST, DrawnItem, Skipped
from fuzzyrisk.studies.substation.cad.heights import attribute_value, stated_base, stated_height
from fuzzyrisk.studies.substation.cad.layer_map import EQUIPMENT, PIECE_KEYS
from fuzzyrisk.studies.substation.cad.masts import mast_base, mast_position

Entry = dict[str, Any]
_MODELS: dict[str, Any] = {"equipment": Piece, "terminals": Terminal, "candidates": Candidate}


class Layout:
    """Collects the equipment, terminals and candidates of a site file from the items of a drawing.

    `map_m` and `site_m` are the length units of the layer map and of the site, in metres.
    """

    def __init__(self, file: str, ground_m: float, map_m: float, site_m: float) -> None:
        self.file, self.ground_m, self.map_m, self.site_m = file, ground_m, map_m, site_m
        self.lists: dict[str, list[Entry]] = {key: [] for key in _MODELS}
        self.skipped: list[Skipped] = []
        self.faults: list[Fault] = []
        self.taut_wires = 0
        self._counts: Counter[str] = Counter()
        self._taken: set[tuple[bool, str]] = set()
        self._shapes: dict[str, str] = {}
        self._wires: dict[DrawnItem, list[Entry]] = {}
        self._no_masts: list[Floats] = []

    def add(self, item: DrawnItem) -> None:
        """Add an item's shapes to the list for its role, or record why it is skipped or wrong."""
        rule, placed = item.rule, item.first
        key = "equipment" if rule.role in EQUIPMENT else "candidates" if rule.candidate else "terminals"
        marks = metadata.marks_of(placed.entity)
        try:
            for shape in self._shapes_of(item, marks):
                extras = _extras(item, marks, key)
                # Two pieces of our own may share a shape; elsewhere a repeat is a line drawn twice.
                likeness = f"{key} {shape} {[extras.get(k) for k in ('voltage_kv', 'live', 'bil_kv')]}"
                if "name" not in marks and (first := self._shapes.get(likeness)):
                    self.skipped.append(Skipped.of(placed, f"it repeats {first}"))
                    continue
                given = marks.get("name") or next(iter(placed.attributes(rule.name_attribute)), None)
                name = self._name(key, given, placed.layer)
                entry = {"name": name, **shape, **extras}
                validate(_MODELS[key], entry)
                self._shapes[likeness] = name
                self.lists[key].append(entry)
                if rule.role == "wire":
                    self._wires.setdefault(item, []).append(entry)
        except ValueError as error:
            reason = "; ".join(map(str, error.faults)) if isinstance(error, InputError) else str(error)
            self.faults.append(Fault(f"{placed.place}: {reason}", file=self.file))

    def drop_wires_on(self, skipped_masts: Sequence[Floats]) -> None:
        """A wire falls with a skipped mast, unless a rod that was read holds the same end."""
        masts = [points - (0, 0, self.ground_m) for points in (*skipped_masts, *self._no_masts)]
        # A flat symbol does not tell how high its mast is.
        reaches = [(box_around(mast), math.inf if is_level(mast) else mast[:, 2].max()) for mast in masts]
        for item, entries in self._wires.items() if masts else ():
            key = "candidates" if item.rule.candidate else "terminals"
            ends = np.array([entry["wire"][end] for entry in entries for end in ("from", "to")]) * self.site_m
            if any(
                end[2] <= top + TIE_M and covers(box, end[None], TIE_M)
                for end in ends
                if not self._is_held(end, key)
                for box, top in reaches
            ):
                self.lists[key] = [entry for entry in self.lists[key] if entry not in entries]
                self.skipped.append(Skipped.of(item.first, "it hangs from a mast that is skipped"))

    def _is_held(self, end_m: Floats, key: str) -> bool:
        end, near = end_m / self.site_m, TIE_M / self.site_m
        rods = (entry["rod"] for each in {"terminals", key} for entry in self.lists[each] if "rod" in entry)
        return any(math.dist(rod["at"], end[:2]) <= near and end[2] <= rod["height"] + near for rod in rods)

    def _shapes_of(self, item: DrawnItem, marks: Entry) -> Iterator[Entry]:
        role, placed, points = item.rule.role, item.first, item.points - (0, 0, self.ground_m)
        if role == "wire" and not placed.is_curve:
            self.skipped.append(Skipped.of(placed, "a wire must be a line, a polyline or a spline"))
        elif role == "rod" and (position := mast_position(points)) is None:
            self.skipped.append(Skipped.of(placed, NO_MAST))
            self._no_masts.append(item.points)
        elif role == "rod":
            yield {"rod": {"at": self._lengths(position), **self._ends(item, points, marks)}}
        elif role == "box" or not placed.is_curve or np.ptp(points, axis=0).max() < TOLERANCE_M:
            yield self._body(points, self._height(item, points, marks))
        else:
            if height := self._height(item, points, marks):
                points[:, 2] = height
            for span in self._spans(item, points, marks):
                radius = (
                    {"radius": self._lengths(as_number(marks["radius_m"]))} if "radius_m" in marks else {}
                )
                yield {role: span | (radius if role == "conductor" else {})}

    def _height(self, item: DrawnItem, points: Floats, marks: Entry) -> float | None:
        return stated_height(item, points, self.map_m, bool(marks.get("low")))

    def _ends(self, item: DrawnItem, points: Floats, marks: Entry) -> Entry:
        """A rod's `height`, and its `base` if it does not stand on the ground."""
        height = self._height(item, points, marks)
        top = height or points[:, 2].max()
        if height or is_level(points):
            base = stated_base(item, points, top, self.map_m)
        else:
            base = mast_base(item.parts) - self.ground_m
        return {"height": self._lengths(top)} | ({"base": self._lengths(base)} if base > TOLERANCE_M else {})

    def _body(self, points: Floats, height: float | None) -> Entry:
        top = height or points[:, 2].max()
        if np.ptp(points, axis=0).max() < 1e-6:
            return {"point": self._lengths([*points[0, :2], top])}
        box = box_around(points)
        bottom = max(points[:, 2].min(), 0) if not (is_level(points) or height) else 0
        half, degrees = box.half_size, round(box.rotation_deg, 6)
        if degrees > 45:
            half, degrees = half[::-1], round(degrees - 90, 6)
        corners = {"min": [*(box.centre - half), bottom], "max": [*(box.centre + half), top]}
        return {
            "box": {k: self._lengths(v) for k, v in corners.items()}
            | ({"rotation_deg": degrees} if degrees else {})
        }

    def _spans(self, item: DrawnItem, points: Floats, marks: Entry) -> Iterator[Entry]:
        rule, spans = item.rule, list(spans_along(points))
        if "POLYLINE" in item.first.kind and not any(sag > TOLERANCE_M for *_, sag in spans):
            # A taut polyline is held at each of its vertices.
            spans = [(a, b, 0.0) for a, b in pairwise(points) if math.dist(a, b) >= 0.002]
        for start, end, sag in spans:
            run = math.dist(start[:2], end[:2])
            if sag <= TOLERANCE_M and "name" not in marks:
                sag = min((rule.sag or 0) * self.map_m + (rule.sag_share or 0) * run, run / 2)
                self.taut_wires += rule.role == "wire" and rule.sag is None and rule.sag_share is None
            hangs = {"sag": rounded} if (rounded := self._lengths(sag)) else {}
            yield {"from": self._lengths(start), "to": self._lengths(end), **hangs}

    def _name(self, key: str, given: object, layer: str) -> str:
        stem, is_piece = str(given or layer), key == "equipment"
        name = stem if given else ""
        while not name or (is_piece, name) in self._taken:
            self._counts[stem] += 1
            name = f"{stem[:190]} {self._counts[stem] + bool(given)}"
        self._taken.add((is_piece, name))
        return name

    def _lengths(self, metres: Any) -> Any:
        return (np.round(np.divide(metres, self.site_m), 6) + 0.0).tolist()


def _extras(item: DrawnItem, marks: Entry, key: str) -> Entry:
    """The keys beside the shape. Our own marks come before a block's attributes, and those before the layer."""
    rule, placed = item.rule, item.first
    of_layer = {name: getattr(rule, name) for name in (*PIECE_KEYS, "cost")}
    typed = {
        "voltage_kv": attribute_value(placed, rule.voltage_attribute, typed_kilovolts),
        "bil_kv": attribute_value(placed, rule.bil_attribute, typed_kilovolts),
        "live": attribute_value(placed, rule.live_attribute, typed_answer),
    }
    marked = {
        name: marks.get(name) for name in (*PIECE_KEYS, "on_masts") if name in _MODELS[key].model_fields
    }
    return {
        name: value
        for given in (of_layer, typed, marked)
        for name, value in given.items()
        if value is not None
    }
