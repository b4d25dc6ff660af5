"""A layout as the plan and the 3D view draw it, in the file's own unit and coordinates."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.report.page import printable
from fuzzyrisk.report.words import metres, percent
from fuzzyrisk.shielding.cover import PieceCover
from fuzzyrisk.shielding.rows import runs
from fuzzyrisk.shielding.shapes import Box, Span, Terminal
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.coverage import rated_pieces
from fuzzyrisk.studies.substation.model import Site
from fuzzyrisk.studies.substation.view.clearance import gap_text
from fuzzyrisk.studies.substation.view.words import position

_SAMPLES_IN_A_CELL = 3
_MOST_WALL_POINTS = 150
_MOST_CLASHES = 200


def scene_json(assessment: Assessment, switched_off: Sequence[Terminal]) -> dict[str, Any] | None:
    """The equipment, terminals, candidates and clashes to draw; None for a site without a layout."""
    site = assessment.site
    if not site.equipment:
        return None
    return {
        "unit": site.units,
        "zone_key": zone_key(site),
        "pieces": [_piece(cover, site.unit_m) for cover in assessment.coverage.pieces],
        "clashes": [
            {
                "label": printable(gap_text(gap)),
                "line": np.round([gap.on_terminal, gap.on_piece], 3) / site.unit_m,
            }
            for gap in assessment.clearance.clashes[:_MOST_CLASHES]
        ],
        "elements": [
            *(_element(element, on=False) for element in (*site.candidates, *switched_off)),
            *(_element(terminal, on=True) for terminal in site.terminals),
        ],
    }


def zone_key(site: Site) -> str:
    """A hash of all that shapes the protected zone, so that the page fetches the zone only when it changes."""
    return str(hash((rated_pieces(site), site.terminals, site.shielding, site.protection_level, site.units)))


def _element(element: Terminal, on: bool) -> dict[str, Any]:
    shape = element.model_dump(by_alias=True, include={"rod", "wire"}, exclude_none=True)
    return {
        "name": element.name,
        "label": printable(element.name),
        "on": on,
        "position": position(element),
        "line": _curve(element.line),
        **shape,
    }


def _piece(cover: PieceCover, unit_m: float) -> dict[str, Any]:
    def drawn(points_m: Floats) -> Floats:
        return np.round(points_m / unit_m, 3)

    piece = cover.piece
    entry: dict[str, Any] = {
        "label": printable(piece.name),
        "protected": cover.protected,
        "summary": f"{'protected' if cover.protected else 'EXPOSED'}, coverage {percent(cover.coverage)}, "
        f"margin {metres(cover.margin_m)} m",
        "kind": "box" if piece.box else "conductor" if piece.conductor else "point",
        "outline": drawn(_curve(piece.conductor) if piece.conductor else piece.outline),
        "base": piece.box.min[2] / unit_m if piece.box else None,
    }
    if not cover.protected:
        parts = _patches(piece.box, cover) if piece.box else _stretches(cover) if piece.conductor else ()
        entry["exposed_parts"] = [drawn(part) for part in parts]
        entry["exposed_points"] = drawn(_exposed_points(cover))
    return entry


def _curve(span: Span) -> Floats:
    return span.at(np.linspace(0, 1, 17 if span.sag else 2))


def _stretches(cover: PieceCover) -> Iterator[Floats]:
    for start, end in runs(cover.exposed):
        yield cover.samples[np.linspace(start, end - 1, 9).round().astype(int)]


def _patches(box: Box, cover: PieceCover) -> Iterator[Floats]:
    """Rectangles on the top. A cell with any exposed sample is red, so red is never too small."""
    if cover.exposed.all():
        yield cover.piece.outline
        return
    cells = math.isqrt(len(cover.samples) // _SAMPLES_IN_A_CELL)
    local = (cover.samples[cover.exposed, :2] - box.centre) @ box.axes.T / np.maximum(box.half_size, 1e-9)
    edges = np.linspace(-1, 1, cells + 1)
    across, along = np.clip(local, -1, 1).T
    counts, *_ = np.histogram2d(across, along, bins=(edges, edges))
    for column, red in enumerate(counts > 0):
        for start, end in runs(red):
            (left, right), (near, far) = edges[column : column + 2], edges[[start, end]]
            corners = box.in_plan([(left, near), (right, near), (right, far), (left, far)])
            yield np.column_stack([corners, np.full(4, box.max[2])])


def _exposed_points(cover: PieceCover) -> Floats:
    """Points on walls, and the worst point where the exposed part is too small to see."""
    points = cover.samples[cover.exposed]
    on_walls = points[points[:, 2] < cover.piece.top - 1e-6] if cover.piece.box else points[:0]
    on_walls = on_walls[:: len(on_walls) // _MOST_WALL_POINTS + 1]
    is_small = cover.piece.point is not None or cover.exposed.mean() < 0.05
    return np.vstack([on_walls, cover.worst_point]) if is_small else on_walls
