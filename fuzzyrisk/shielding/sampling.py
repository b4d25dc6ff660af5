"""Points spread evenly over what counts towards a piece's coverage."""

import math

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.shielding.shapes import Box, Piece, Span

GOLDEN_RATIO = (math.sqrt(5) - 1) / 2  # its multiples, modulo 1, spread most evenly


def sample_piece(piece: Piece, walls_above_m: float = math.inf, count: int | None = None) -> Floats:
    """Points (n × 3) of equal weight: along a conductor, or on a box's top and its walls above a height.

    With no `count`, there are enough for a share that is right to 0.01.
    """
    if piece.conductor:
        return _along(piece.conductor, count or int(np.clip(piece.conductor.chord / 0.05, 1000, 8000)))
    if piece.box:
        return _on_box(piece.box, walls_above_m, count)
    return piece.outline


def _lattice(count: int) -> Floats:
    """Points in the unit square, no two in one row or column, so that a straight edge is counted well."""
    index = np.arange(count) + 0.5
    return np.column_stack([index / count, index * GOLDEN_RATIO % 1])


def _along(span: Span, count: int) -> Floats:
    fractions = np.linspace(0, 1, 129)
    steps = np.linalg.norm(np.diff(span.at(fractions), axis=0), axis=1)
    lengths = np.concatenate([[0], np.cumsum(steps)])
    return span.at(np.interp((np.arange(count) + 0.5) / count * lengths[-1], lengths, fractions))


def _on_box(box: Box, walls_above_m: float, count: int | None) -> Floats:
    width, depth = 2 * box.half_size
    wall_height = max(box.max[2] - max(box.min[2], walls_above_m), 0)
    wall_area = 2 * (width + depth) * wall_height
    area = width * depth + wall_area
    count = count or int(np.clip(10 * area, 1000, 12000))
    on_walls = round(count * wall_area / area) if area else 0
    plan = box.in_plan(2 * _lattice(count - on_walls) - 1)
    top = np.column_stack([plan, np.full(len(plan), box.max[2])])
    around, down = _lattice(on_walls).T
    ring = box.corners[[0, 1, 2, 3, 0]]
    stations = np.cumsum([0, width, depth, width, depth])
    x, y = (np.interp(around * stations[-1], stations, ring[:, axis]) for axis in (0, 1))
    return np.concatenate([top, np.column_stack([x, y, box.max[2] - down * wall_height])])
