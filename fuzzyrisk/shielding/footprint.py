"""The rectangle that a layout fills in plan."""

import math
from collections.abc import Sequence

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.shielding.shapes import Box, Piece


def convex_hull(points: Floats) -> Floats:
    """The hull's corners in plan, anticlockwise. Unlike Qhull, it takes one point or a line too."""

    def chain(ordered: list[tuple[float, float]]) -> list[tuple[float, float]]:
        kept: list[tuple[float, float]] = []
        for x, y in ordered:
            while len(kept) > 1:
                (ax, ay), (bx, by) = kept[-2:]
                if (bx - ax) * (y - ay) > (by - ay) * (x - ax):
                    break
                kept.pop()
            kept.append((x, y))
        return kept[:-1]

    ordered = sorted({(x, y) for x, y, *_ in points.tolist()})
    return np.array(chain(ordered) + chain(ordered[::-1]) or ordered)


def bounding_box(pieces: Sequence[Piece]) -> Box:
    return box_around(np.concatenate([piece.outline for piece in pieces]))


def box_around(points: Floats) -> Box:
    """The box of least perimeter, from the ground up. It is turned as need be, so that no axis is special."""
    hull = convex_hull(points)
    edges = np.roll(hull, -1, axis=0) - hull
    options = []
    for angle in np.arctan2(edges[:, 1], edges[:, 0]) % (math.pi / 2):
        axes = np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
        local = (hull - hull[0]) @ axes.T
        size = np.ptp(local, axis=0)
        centre = hull[0] + (local.min(axis=0) + size / 2) @ axes
        options.append(((round(size.sum(), 6), round(size.prod(), 4), angle), centre, size))
    (*_, angle), centre, size = min(options, key=lambda option: option[0])
    top = float(points[:, 2].max())
    (x0, y0), (x1, y1) = (centre - size / 2).tolist(), (centre + size / 2).tolist()
    return Box.model_construct(min=(x0, y0, 0.0), max=(x1, y1, top), rotation_deg=math.degrees(angle))
