"""The strokes that could reach a piece, as boxes in three smooth coordinates.

Seen from above, a piece's capture surface is its top, a band along each edge and a fan at each corner. A
stroke on such a patch is (s, t, q): s runs along the edge or round the corner, t from the zenith to the rim,
both from 0 to 1, and q is ln(I / 1 kA).
"""

import numpy as np

from fuzzyrisk.climate.currents import CurrentDistribution
from fuzzyrisk.core.arrays import Floats, Indices
from fuzzyrisk.shielding.strikes.targets import Leaders, Targets

_QUARTER = np.pi / 2
_CORNERS = np.array([(1, -1), (1, 1), (-1, 1), (-1, -1)])


class Patches:
    """A stroke comes down at start + s · edge + t · depth + R · sin(t · 90°) · (unit vector at bearing + s · turn).

    That is in the piece's own axes. R is its largest striking distance, and 0 for the top.
    """

    def __init__(self, targets: Targets, distribution: CurrentDistribution) -> None:
        self.targets, self.distribution = targets, distribution
        rows = [
            (piece, *patch)
            for piece in range(targets.piece_count)
            for patch in _patches(targets.half_x[piece], targets.half_y[piece], targets.factor[piece])
        ]
        table = np.array(rows, float).reshape(-1, 9).T.copy()
        self.piece = table[0].astype(np.intp)
        self._table = table[1:]

    def leaders(self, patch: Indices, strokes: Floats) -> tuple[Leaders, Floats]:
        """Where `strokes` (3 × any × patches) reach the piece, and how far in plan they are within its reach."""
        (s, t, q), piece, targets = strokes, self.piece[patch], self.targets
        start_x, start_y, edge_x, edge_y, depth, factor, bearing, turn = self._table[:, patch]
        scales = targets.scales(np.exp(q))
        out = targets.own_scale(piece, scales) * factor * np.sin(_QUARTER * t)
        along = start_x + s * edge_x + out * np.cos(bearing + s * turn)
        across = start_y + s * edge_y + t * depth + out * np.sin(bearing + s * turn)
        x = targets.x[piece] + along * targets.cos[piece] - across * targets.sin[piece]
        y = targets.y[piece] + along * targets.sin[piece] + across * targets.cos[piece]
        z, within = targets.capture(piece, x, y, scales)
        return Leaders(x, y, z, scales), within

    def density(self, patch: Indices, t: Floats, q: Floats) -> Floats:
        """Square metres of plan times probability, per unit of s, t and q."""
        _, _, edge_x, edge_y, depth, factor, _, turn = self._table[:, patch]
        current, edge = np.exp(q), abs(edge_x + edge_y)
        radius = self.targets.own_scale(self.piece[patch], self.targets.scales(current)) * factor
        band = (edge + turn * radius * np.sin(_QUARTER * t)) * radius * _QUARTER * np.cos(_QUARTER * t)
        return np.asarray((edge * depth + band) * current * self.distribution.density(current))


def _patches(half_x: float, half_y: float, factor: float) -> list[tuple[float, ...]]:
    corners = _CORNERS * (half_x, half_y)
    patches: list[tuple[float, ...]] = []
    if half_x and half_y:
        patches.append((-half_x, -half_y, 2 * half_x, 0, 2 * half_y, 0, 0, 0))
    for side in range(4 if factor else 0):
        start, end = corners[side], corners[(side + 1) % 4]
        if (start != end).any():
            patches.append((*start, *(end - start), 0, factor, side * _QUARTER, 0))
        patches.append((*end, 0, 0, 0, factor, side * _QUARTER, _QUARTER))
    return patches
