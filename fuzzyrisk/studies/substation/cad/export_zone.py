"""The protected zone and the exposed parts of the equipment, as shapes for a drawing. Lengths are metres."""

import math
from collections.abc import Iterator
from itertools import groupby

import numpy as np
from contourpy import contour_generator
from ezdxf.layouts.layout import Modelspace
from scipy.spatial import KDTree

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.shielding.cover import PieceCover
from fuzzyrisk.shielding.rows import runs
from fuzzyrisk.shielding.shapes import Box
from fuzzyrisk.shielding.surface import ZoneSurface
from fuzzyrisk.studies.substation.cad import metadata

_MOST_VERTICES = 17
_MOST_CELLS = 60
# The zone meets the ground at a tangent, so its foot is drawn just above.
FOOT_OF_ZONE_M = 0.02


def contours(surface: ZoneSurface, height: float) -> list[tuple[Floats, bool]]:
    """Each line in plan, and whether it is closed."""
    generator = contour_generator(surface.x, surface.y, surface.heights, line_type="Separate")
    lines = [np.asarray(line, float) for line in generator.lines(max(height, FOOT_OF_ZONE_M))]
    return [(line[:-1], True) if (line[0] == line[-1]).all() else (line, False) for line in lines]


def surface_mesh(surface: ZoneSurface) -> tuple[Floats, list[list[int]]]:
    """Vertices and four-sided faces, without those that lie on the ground."""
    x, y = np.meshgrid(surface.x, surface.y)
    vertices = np.column_stack([x.ravel(), y.ravel(), surface.heights.ravel()])
    index = np.arange(x.size).reshape(x.shape)
    faces = np.stack([index[:-1, :-1], index[:-1, 1:], index[1:, 1:], index[1:, :-1]], axis=-1).reshape(-1, 4)
    used, renumbered = np.unique(faces[(vertices[faces, 2] > 0).any(axis=1)], return_inverse=True)
    return vertices[used], renumbered.reshape(-1, 4).tolist()


def draw_exposed(space: Modelspace, cover: PieceCover, unit_m: float, marker_radius: float) -> None:
    """Draw the exposed parts of a piece. A ring marks its worst point, so that a thin sliver shows too."""
    layer = {"layer": metadata.EXPOSED}
    space.add_circle((cover.worst_point / unit_m).tolist(), marker_radius, layer)
    if cover.piece.conductor:
        for first, end in runs(cover.exposed):
            if end - first > 1:
                picked = np.unique(np.linspace(first, end - 1, _MOST_VERTICES).round().astype(int))
                space.add_polyline3d((cover.samples[picked] / unit_m).tolist(), dxfattribs=layer)
    elif cover.piece.box and cover.exposed.any():
        for corners in _patches(cover, cover.piece.box):
            space.add_3dface((corners / unit_m).tolist(), layer)


def _patches(cover: PieceCover, box: Box) -> Iterator[Floats]:
    """Rectangles that tile the exposed part of the top, and of the walls as far down as they count."""
    top = cover.piece.outline
    sides = [(top[0], top[1] - top[0], top[3] - top[0])]
    if (depth := box.max[2] - cover.samples[:, 2].min()) > 1e-6:
        sides += [(top[i - 1], top[i] - top[i - 1], np.array([0, 0, -depth])) for i in range(4)]
    samples = KDTree(cover.samples)
    area = sum(float(np.linalg.norm(np.cross(along, across))) for _, along, across in sides)
    cell = max(math.sqrt(area / len(cover.samples)), 0.01)
    for corner, along, across in sides:
        columns, rows = (
            int(np.clip(np.linalg.norm(side) / cell, 1, _MOST_CELLS)) for side in (along, across)
        )
        u, v = np.meshgrid((np.arange(columns) + 0.5) / columns, (np.arange(rows) + 0.5) / rows)
        exposed = cover.exposed[samples.query(corner + u[..., None] * along + v[..., None] * across)[1]]
        row = 0
        for stretches, alike in groupby(map(runs, exposed)):
            next_row = row + len(list(alike))
            for first, end in stretches:
                cells = np.array([(first, row), (end, row), (end, next_row), (first, next_row)])
                yield corner + cells / (columns, rows) @ np.array([along, across])
            row = next_row
