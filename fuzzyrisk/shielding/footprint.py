"""Shapes in plan: the outline of one item, the convex hull of many, and the rectangle that they fill."""

import math
from collections.abc import Sequence

import numpy as np
import shapely

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.shielding.shapes import Box, Piece, Terminal


def footprint(item: Piece | Terminal) -> shapely.Geometry:
    """The point, line or rectangle that a piece or a terminal covers in plan."""
    return shapely.multipoints(item.outline[:, :2]).convex_hull


def convex_hull(points: Floats) -> Floats:
    """The hull's corners in plan, anticlockwise. Points in a line give its two ends, and one point gives itself."""
    corners: Floats = shapely.get_coordinates(shapely.multipoints(points[:, :2]).convex_hull.normalize())
    return corners[:0:-1] if len(corners) > 2 else corners


def bounding_box(pieces: Sequence[Piece]) -> Box:
    """The box of least perimeter that holds all the pieces, from the ground to the highest of them."""
    return box_around(np.concatenate([piece.outline for piece in pieces]))


def box_around(points: Floats) -> Box:
    """The box of least perimeter, from the ground up. It is turned as need be, so that no axis is special."""
    # shapely's oriented_envelope minimises the area instead, and may lay a triangular yard's box on the diagonal.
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
