"""The boundary of the free space near equipment. It gives shares and drawings, and never decides the proof."""

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.shielding.egm.arcs import Arcs
from fuzzyrisk.shielding.egm.cells import Cells
from fuzzyrisk.shielding.egm.parts import Parts
from fuzzyrisk.shielding.egm.proof import TOUCHING_M, fine_half
from fuzzyrisk.shielding.egm.snap import snapped


class FreeBoundary:
    """Free positions on the surface of the terminals' reach: sparse on faces, dense on ridges, and at corners."""

    def __init__(self, arcs: Arcs, parts: Parts, coarseness: int = 1) -> None:
        from scipy.spatial import KDTree

        self.arcs = arcs
        self.points = _boundary_points(arcs, parts, coarseness * fine_half(arcs, parts))
        self._tree = KDTree(self.points.T, leafsize=32, balanced_tree=False)

    def exposes(self, points: Floats, radii: Floats) -> Flags:
        """Whether a free position lies within its radius of each point."""
        overhead = self.overhead(points)
        reach = radii + TOUCHING_M
        exposed = (overhead[2] - points[2] <= reach) & ~self.arcs.captures(overhead).any(axis=1)
        if not exposed.all():
            hidden = ~exposed
            distance, _ = self._tree.query(points.T[hidden], distance_upper_bound=reach.max())
            exposed[hidden] = distance <= reach[hidden]
        return np.asarray(exposed)

    def nearest(self, points: Floats, radii: Floats) -> Floats:
        """The free positions that come nearest to the points, for those points that have one within reach."""
        distance, index = self._tree.query(points.T, distance_upper_bound=radii.max() + TOUCHING_M)
        overhead = self.overhead(points)
        open_floor = overhead[:, ~self.arcs.captures(overhead).any(axis=1)]
        return np.hstack([self.points[:, np.unique(index[np.isfinite(distance)])], open_floor])

    def overhead(self, points: Floats) -> Floats:
        """The nearest positions that the ground leaves free. The boundary holds none of the open floor."""
        return np.vstack([points[:2], np.maximum(points[2], self.arcs.floor)])


def _boundary_points(arcs: Arcs, parts: Parts, ridge_half: float) -> Floats:
    face_half = 4 * ridge_half
    found = [np.empty((3, 0))]
    stack = [Cells.around(arcs, parts, 0, face_half)]
    while stack:
        cells, _ = stack.pop().split().uncaptured(arcs)
        terminals = cells.arcs.count(len(cells))
        surfaces = terminals + cells.on_floor(arcs.floor)
        cells = cells.where(terminals > 0 if cells.half >= face_half else surfaces > 1)
        cells = cells.with_parts(cells.gaps(parts)[1] <= TOUCHING_M)
        if cells.half == face_half:
            found.append(next(snapped(cells, arcs))[1])
        if cells.half > ridge_half:
            stack += cells.batches()
        else:
            _, (_, ridges), (_, corners) = snapped(cells, arcs)
            found += [_thinned(ridges, ridge_half), _thinned(corners, 1e-3)]
    return np.concatenate(found, axis=1)


def _thinned(points: Floats, spacing_m: float) -> Floats:
    """About one point in each cube of that side. Neighbouring cells snap to nearly the same place."""
    if not points.size:
        return points
    x, y, z = ((points - points.min(axis=1, keepdims=True)) / spacing_m).astype(np.int64)
    return points[:, np.unique((x << 42) + (y << 21) + z, return_index=True)[1]]
