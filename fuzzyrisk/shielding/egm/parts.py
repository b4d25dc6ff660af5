"""Equipment as convex parts, whose reach holds the real piece's and exceeds it by a few millimetres at most."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from fuzzyrisk.core.arrays import Floats, Indices
from fuzzyrisk.shielding.egm.arcs import squared
from fuzzyrisk.shielding.egm.stroke import Stroke, target_of
from fuzzyrisk.shielding.shapes import Piece, Span, upright

_FIT_ERROR_M = 0.002


class Parts:
    """A part is a level rectangle swept along a line, with a striking distance that is linear along that line.

    A box sweeps its plan upwards; a stretch of conductor sweeps a point. The rows of `table` are the line's
    start (3), the cosine and sine of its bearing, the rectangle's half sides (2), the line's direction in its
    own vertical plane (2), its length, the radius at its start, and the radius gained per metre.
    """

    def __init__(self, pieces: Sequence[Piece], stroke: Stroke) -> None:
        each = [_parts_of(piece, stroke) for piece in pieces]
        self.piece_count = len(pieces)
        self.owner = np.repeat(np.arange(len(each)), [len(rows) for rows in each])
        self.table = np.ascontiguousarray(np.concatenate(each).T)
        half_x, half_y, _, _, length, radius, rate = self.table[5:]
        self.size = np.hypot(half_x, half_y) + length
        self.widest = np.maximum(radius, radius + rate * length)
        self._tapers = bool(rate.any())

    def __len__(self) -> int:
        return len(self.owner)

    def gaps(self, points: Floats, parts: Indices) -> tuple[Floats, Floats]:
        """For each point and its part: the least of distance − r_c, and the offset from where that is reached.

        The gap is convex in the point, and the offset's direction is its gradient.
        """
        row = self.table.take(parts, axis=1)
        dx, dy, z = points - row[:3]
        cos, sin, half_x, half_y, run, rise, length, radius, rate = row[3:]
        x, y = dx * cos + dy * sin, dy * cos - dx * sin
        x -= np.minimum(np.maximum(x, -half_x), half_x)
        y -= np.minimum(np.maximum(y, -half_y), half_y)
        along = x * run + z * rise
        if self._tapers:
            aside = np.hypot(y, x * rise - z * run)
            along += aside * rate / np.sqrt(np.maximum(1 - rate * rate, 1e-30))
            along = np.where(abs(rate) < 1, along, rate * length)
        along = np.minimum(np.maximum(along, 0), length)
        x -= along * run
        offset = np.array([x * cos - y * sin, x * sin + y * cos, z - along * rise])
        return np.sqrt(squared(offset)) - radius - rate * along, offset

    def nearest(self, points: Floats, piece: int) -> tuple[Floats, Floats]:
        """`gaps` to one whole piece: for each point, those of the piece's part with the least gap."""
        first, *others = np.flatnonzero(self.owner == piece)
        gap, offset = self.gaps(points, np.array([first]))
        for part in others:
            other_gap, other_offset = self.gaps(points, np.array([part]))
            gap, offset = np.minimum(gap, other_gap), np.where(other_gap < gap, other_offset, offset)
        return gap, offset


@lru_cache(maxsize=20_000)
def _parts_of(piece: Piece, stroke: Stroke) -> Floats:
    return np.array(list(_fitted(piece, stroke)))


def _fitted(piece: Piece, stroke: Stroke) -> Iterator[list[float]]:
    """The columns of `Parts.table` for one piece. Each radius is enlarged by what its straight part leaves out."""
    half_size = [0.0, 0.0]
    if piece.conductor:
        span: Span = piece.conductor
        bearing = math.atan2(span.end[1] - span.start[1], span.end[0] - span.start[0])
    elif box := piece.box:
        # Below the floor, a point of the box is reached by no leader that does not reach the point above it.
        x, y = box.centre.tolist()
        span = upright(x, y, min(max(box.min[2], stroke.floor_m), box.max[2]), box.max[2])
        bearing, half_size = math.radians(box.rotation_deg), box.half_size.tolist()
    else:
        x, y, z = piece.outline[0].tolist()
        span, bearing = upright(x, y, z, z), 0.0
    target = target_of(piece)
    stretches = stroke.smooth_stretches(target, span, max(math.ceil(math.sqrt(span.sag / _FIT_ERROR_M)), 1))
    while stretches:
        start, end = stretches.pop()
        arc = span.stretch(start, end)
        at_start, at_end = stroke.radius(target, [arc.start[2], arc.end[2]]).tolist()
        # Measured along the span, not between rounded map coordinates.
        run, rise = span.plan_length * (end - start), arc.end[2] - arc.start[2]
        # The piece hangs below its chord, so the true radius is at most that at the chord's height.
        least = most = at_low = min(at_start, at_end)
        if at_start != at_end:
            low = min(arc.start[2], arc.end[2])
            least, most = stroke.bounds_about_line(target, low, arc.highest, (at_end - at_start) / rise)
        if most - least > 2 * _FIT_ERROR_M and end - start > 1e-4:
            stretches += [(start, (start + end) / 2), ((start + end) / 2, end)]
            continue
        length = math.hypot(run, rise)
        direction = [run / length, rise / length] if length else [0.0, 1.0]
        radius = at_start + (most - at_low) + arc.sag
        rate = (at_end - at_start) / length if length else 0.0
        yield [*arc.start, math.cos(bearing), math.sin(bearing), *half_size, *direction, length, radius, rate]
