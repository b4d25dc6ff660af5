"""A zone as a union of roofs. A roof is the top of the space that one, two or three terminals protect.

All that is under a roof is protected, and no roof depends on a terminal outside its group. So adding a terminal can
only add to the zone. In every array the last axis runs over roofs, points or cells.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats, Indices

# Rounding must not open a gap between two roofs that share an edge.
SEAM_M = 1e-6
_BISECTIONS = 20
_TILE_POINTS = 512
_ROOFS_AT_ONCE = 1024

Clears = Callable[[Floats, Floats, Floats], Flags]


@dataclass(frozen=True, eq=False)
class Roofs:
    """Roofs of one shape.

    `owners` (3 × n) are terminals' indices, repeated to fill the column. A roof lies in the rectangle from `low`
    to `high`, below its `peak`, and where a·x + b·y + c ≥ 0 for each of its `edges` (k × 3 × n).
    `clears(numbers, corners, z)` is true only if the roof, were it not cut off at its edges, is at least z high
    over the whole hull of the corners (2 × corners × n). For a single corner it is exact.
    """

    clears: Clears
    owners: Indices
    numbers: Floats
    edges: Floats
    low: Floats
    high: Floats
    peak: Floats

    def __len__(self) -> int:
        return len(self.peak)

    def __getitem__(self, which: Indices | Flags) -> "Roofs":
        names = ("owners", "numbers", "edges", "low", "high", "peak")
        return replace(self, **{name: getattr(self, name)[..., which] for name in names})

    def near(self, points: Floats, z: float) -> Indices:
        """The roofs that may be z high somewhere in the rectangle around some points."""
        (x0, y0), (x1, y1) = points[:2].min(axis=1), points[:2].max(axis=1)
        found = np.flatnonzero((self.low[0] <= x1) & (self.high[0] >= x0))
        return found.compress(
            (self.low[1, found] <= y1) & (self.high[1, found] >= y0) & (self.peak[found] >= z)
        )

    def depths(self, which: Indices, corners: Floats) -> Floats:
        """How far each corner is inside each edge (edges × corners × n)."""
        a, b, c = np.moveaxis(self.edges[:, :, None, which], 1, 0)
        return np.asarray(a * corners[0] + b * corners[1] + c)

    def hold(self, which: Indices, points: Floats) -> tuple[Indices, Indices]:
        """Every point (3 × n) that is under one of some roofs, and that roof."""
        edges = self.edges[..., which]
        possible = self.peak[which] >= points[2][:, None]
        plan = np.column_stack([*points[:2], np.ones(points.shape[1])])
        for edge in edges:
            possible &= plan @ edge >= -SEAM_M
        point, column = np.nonzero(possible)
        roof = which[column]
        held = self.clears(self.numbers[:, roof], points[:2, None, point], points[2, point])
        return point[held], roof[held]

    def raised(self, points: Floats, point: Indices, roof: Indices) -> Floats:
        """Each point's z, raised to the highest of the roofs that are listed as holding it."""
        low, high = points[2].copy(), points[2].copy()
        np.maximum.at(high, point, self.peak[roof])
        for _ in range(_BISECTIONS if len(point) else 0):
            middle = (low + high) / 2
            held = self.clears(self.numbers[:, roof], points[:2, None, point], middle[point])
            reached = np.bincount(point[held], minlength=len(low)) > 0
            low, high = np.where(reached, middle, low), np.where(reached, high, middle)
            in_the_running = held | ~reached[point]
            point, roof = point[in_the_running], roof[in_the_running]
        return np.asarray(low)


Zone = Sequence[Roofs]


def shelters(zone: Zone, points: Floats) -> Flags:
    """Whether each point (3 × n) is in the zone."""
    inside = np.zeros(points.shape[1], bool)
    for tile in tiles(points, _TILE_POINTS):
        for roofs in zone:
            for some in _highest_first(roofs, points[:, tile]):
                tile = tile[~inside[tile]]
                inside[tile[roofs.hold(some, points[:, tile])[0]]] = True
    return inside


def heights(zone: Zone, plan: Floats) -> Floats:
    """How high the zone stands over each point (2 × n)."""
    points = np.vstack([plan, np.zeros(plan.shape[1])])
    for tile in tiles(points, _TILE_POINTS):
        for roofs in zone:
            for some in _highest_first(roofs, points[:, tile]):
                lower = tile[points[2, tile] < roofs.peak[some[0]]]
                points[2, lower] = roofs.raised(points[:, lower], *roofs.hold(some, points[:, lower]))
    return np.asarray(points[2])


def tiles(points: Floats, size: int) -> Iterator[Indices]:
    """The points' indices in compact groups. Groups are full but for one."""
    waiting = [np.arange(points.shape[1])] if points.shape[1] else []
    while waiting:
        if len(group := waiting.pop()) <= size:
            yield group
        else:
            order = np.argsort(points[np.ptp(points[:2, group], axis=1).argmax(), group], kind="stable")
            waiting += np.split(group[order], [size * max(len(group) // size // 2, 1)])


def _highest_first(roofs: Roofs, points: Floats) -> Iterator[Indices]:
    if points.size:
        near = roofs.near(points, points[2].min())
        near = near[np.argsort(-roofs.peak[near], kind="stable")]
        yield from (near[start : start + _ROOFS_AT_ONCE] for start in range(0, len(near), _ROOFS_AT_ONCE))
