"""The top of the protected zone, for drawings. Verdicts never come from it."""

from collections.abc import Sequence

import numpy as np

from fuzzyrisk.climate.striking import StrikingLaw, Target
from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.shielding.egm.arcs import Arcs
from fuzzyrisk.shielding.egm.boundary import FreeBoundary
from fuzzyrisk.shielding.egm.parts import Parts
from fuzzyrisk.shielding.egm.stroke import Stroke
from fuzzyrisk.shielding.shapes import Box, Piece, Terminal

_LEVELS = 20
_TILE = 256


def zone_heights(
    terminals: Sequence[Terminal], law: StrikingLaw, current_ka: float, target: Target, plan: Floats
) -> Floats:
    """Over each point of the plan, the height below which equipment of one kind is protected."""
    if not terminals or not len(plan):
        return np.zeros(len(plan))
    levels = np.linspace(1e-3, max(terminal.top for terminal in terminals), _LEVELS + 1)
    strokes = [Stroke.at_height(target, level, level, law, current_ka) for level in levels.tolist()]
    # The square of the distance to the free space, less that of r_c: nearly linear from level to level.
    power = np.empty((len(levels), len(plan)))
    for stroke in dict.fromkeys(strokes):
        rows = [row for row, own in enumerate(strokes) if own == stroke]
        radii = stroke.radius(target, levels[rows])
        boundary = FreeBoundary(
            Arcs(terminals, stroke), Parts([_block(plan, levels[rows[-1]])], stroke), coarseness=2
        )
        power[rows] = (
            _squared_distances(boundary, plan, levels[rows], 1.5 * radii.max()) - radii[:, None] ** 2
        )
    exposed = power <= 0
    first = exposed.argmax(axis=0)
    below, columns = np.maximum(first - 1, 0), np.arange(len(plan))
    fall = np.maximum(power[below, columns] - power[first, columns], 1e-12)
    heights = np.where(first > 0, levels[below] + power[below, columns] / fall * (levels[1] - levels[0]), 0)
    return np.where(exposed.any(axis=0), heights, levels[-1])


def _block(plan: Floats, top: float) -> Piece:
    (x0, y0), (x1, y1) = plan.min(axis=0).tolist(), plan.max(axis=0).tolist()
    return Piece.model_construct(name="zone", box=Box.model_construct(min=(x0, y0, 0.0), max=(x1, y1, top)))


def _squared_distances(boundary: FreeBoundary, plan: Floats, levels: Floats, far_m: float) -> Floats:
    """From each level (rows) over each point of the plan (columns) to the free space, up to `far_m`."""
    result = np.full((len(levels), len(plan)), far_m**2)
    for lowest in np.unique(np.maximum(levels, boundary.arcs.floor)):
        overhead = np.vstack([plan.T, np.full(len(plan), lowest)])
        rows = np.flatnonzero(np.maximum(levels, boundary.arcs.floor) == lowest)
        free = np.flatnonzero(~boundary.arcs.captures(overhead).any(axis=1))
        result[np.ix_(rows, free)] = (lowest - levels[rows, None]) ** 2
    order = np.lexsort(np.floor(plan.T / max(far_m / 3, 1)))
    for start in range(0, len(plan), _TILE):
        tile = order[start : start + _TILE]
        low, high = plan[tile].min(axis=0) - far_m, plan[tile].max(axis=0) + far_m
        x, y, z = boundary.points[
            :, ((low <= boundary.points[:2].T) & (high >= boundary.points[:2].T)).all(axis=1)
        ]
        in_plan = ((plan[tile, :1] - x) ** 2 + (plan[tile, 1:] - y) ** 2).astype(np.float32)
        for row, level in enumerate(levels):
            nearest = (in_plan + ((z - level) ** 2).astype(np.float32)).min(axis=1, initial=np.inf)
            result[row, tile] = np.minimum(result[row, tile], nearest)
    return result
