"""The protected zone as contours and as a mesh. Lengths are metres."""

import numpy as np
from contourpy import contour_generator

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.shielding.surface import ZoneSurface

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
