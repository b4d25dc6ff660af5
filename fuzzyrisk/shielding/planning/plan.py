"""Polygons and grids in plan."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import shapely

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.shielding.planning.placement import Area

_ON_EDGE = 1e-3


def inside(areas: Sequence[Area], points: Floats) -> Flags:
    """Whether each point (n × 2) lies in an area or on its edge."""
    polygons = shapely.GeometryCollection([shapely.Polygon(area.corners) for area in areas])
    return np.asarray(shapely.distance(polygons, shapely.points(points)) <= _ON_EDGE)


def spaced(start: Floats, end: Floats, spacing: float | None) -> Floats:
    """Both ends, and evenly between them at no more than `spacing`."""
    gaps = math.ceil(math.dist(start, end) / spacing - 1e-6) if spacing else 1
    return np.asarray(np.linspace(start, end, max(gaps, 1) + 1))


def grid_lines(area: Area, axes: Floats, spacing: float) -> list[Floats]:
    """The rows and columns of a grid along `axes` over an area, and points along each of its edges."""
    corners = np.array(area.corners)
    local = (corners - corners[0]) @ axes.T
    low, high = local.min(axis=0), local.max(axis=0)
    x, y = (spaced(low[[axis]], high[[axis]], spacing)[:, 0] for axis in (0, 1))
    grid = corners[0] + np.stack(np.meshgrid(x, y), axis=-1) @ axes
    within = inside([area], grid.reshape(-1, 2)).reshape(grid.shape[:2])
    lines = zip((*grid, *grid.transpose(1, 0, 2)), (*within, *within.T), strict=True)
    edges = [spaced(start, end, spacing) for start, end in pairwise([*corners, corners[0]])]
    return [line[kept] for line, kept in lines] + edges


def bounding_area(area: Area, axes: Floats) -> float:
    """The size of the least rectangle along `axes` that holds an area."""
    return float(np.ptp(np.array(area.corners) @ axes.T, axis=0).prod())
