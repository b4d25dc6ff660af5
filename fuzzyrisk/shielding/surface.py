"""The protected zone as heights over the plan, for plots, CAD and the browser. Verdicts never come from it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.shielding.cover import Method, ZonePart
from fuzzyrisk.shielding.footprint import footprint
from fuzzyrisk.shielding.shapes import Piece, Terminal

_AS_NEAR_M = 0.5


@dataclass(frozen=True, eq=False)
class ZoneSurface:
    """`heights[row, column]` stands over (`x[column]`, `y[row]`). All in metres.

    `tops` is, for each point, the height of the highest piece among those whose zone is drawn there. A conductor
    counts at its lowest, so that one which is protected never crosses a hole in the contour at that height.
    """

    x: Floats
    y: Floats
    heights: Floats
    tops: Floats

    @property
    def near_ground(self) -> float:
        """The height at which to draw the foot of the zone, which meets the ground at a tangent."""
        return 0.02 * float(self.tops.max()) + 0.05

    def tops_text(self, unit_m: float = 1) -> str:
        """The heights in `tops` for a legend, such as "10.5 / 15"."""
        texts = list(dict.fromkeys(f"{top / unit_m:.3g}" for top in np.unique(self.tops)))
        return " / ".join(texts) if len(texts) <= 3 else f"{texts[0]} – {texts[-1]}"


def plan_bounds(method: Method, terminals: Sequence[Terminal]) -> tuple[Floats, Floats]:
    """The lower and upper corners of a rectangle around the layout, with room for the foot of the zone."""
    items: list[Piece | Terminal] = [*method.pieces, *terminals]
    points = np.concatenate([item.outline[:, :2] for item in items])
    border = max((min(method.influence_m(t), 5 * t.top) * 0.55 for t in terminals), default=0) + 3
    return points.min(axis=0) - border, points.max(axis=0) + border


def zone_surface(method: Method, terminals: Sequence[Terminal], points: int = 12_000) -> ZoneSurface:
    """The zone on a grid of about that many points."""
    low, high = plan_bounds(method, terminals)
    step = math.sqrt((high - low).prod() / points)
    x, y = (np.linspace(low[axis], high[axis], max(round((high - low)[axis] / step), 8)) for axis in (0, 1))
    plan = np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)
    heights, tops = zone_over(method, terminals, plan)
    return ZoneSurface(x, y, heights.reshape(len(y), len(x)), tops.reshape(len(y), len(x)))


def zone_over(method: Method, terminals: Sequence[Terminal], plan: Floats) -> tuple[Floats, Floats]:
    """The `heights` and `tops` of a surface, at any points of the plan (n × 2).

    Pieces may be judged by different spheres, so each point shows the zone of the piece nearest to it. Where
    one piece lies over another, a zone that leaves its piece exposed is shown before one that does not.
    """
    parts = method.zones(terminals)
    tops = np.array([max(piece.level for piece in part.pieces) for part in parts])
    if len(parts) == 1:
        return parts[0].heights(plan), np.full(len(plan), tops[0])
    distances, levels = np.swapaxes([_nearest_pieces(part, plan) for part in parts], 0, 1)
    heights = np.full(distances.shape, -np.inf)
    for row, near in enumerate(distances <= distances.min(axis=0) + _AS_NEAR_M):
        heights[row, near] = parts[row].heights(plan[near])
    exposing = (distances <= _AS_NEAR_M) & (heights < levels)
    lowest_exposing = np.where(exposing, heights, np.inf).argmin(axis=0)
    shown = np.where(exposing.any(axis=0), lowest_exposing, heights.argmax(axis=0))
    return heights[shown, np.arange(len(plan))], tops[shown]


def _nearest_pieces(part: ZonePart, plan: Floats) -> tuple[Floats, Floats]:
    """For each point: how far the part's nearest piece is in plan, and how high it is."""
    tree = shapely.STRtree([footprint(piece) for piece in part.pieces])
    (points, pieces), found = tree.query_nearest(shapely.points(plan), return_distance=True)
    distances, levels = np.zeros((2, len(plan)))
    distances[points] = found
    np.maximum.at(levels, points, np.array([piece.level for piece in part.pieces])[pieces])
    return distances, levels
