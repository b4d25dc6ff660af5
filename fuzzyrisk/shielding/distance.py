"""The least distance from rods and wires to equipment, with the sag of both. Arrays of points are n × 3.

A stretch of a parabola lies within its own sag of its chord, and the distance between chords has a closed
form. So stretches are halved for as long as they might hold a nearer pair of points than the best so far.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from fuzzyrisk.core.arrays import Floats, Indices
from fuzzyrisk.shielding.shapes import Piece, Span, Terminal, upright

TOLERANCE_M = 1e-4
_PAIRS_AT_ONCE = 20_000


@dataclass(frozen=True, eq=False)
class Gaps:
    """Entry i is the shortest line between the piece `pieces[i]` and the terminal `terminals[i]`."""

    pieces: Indices
    terminals: Indices
    distance_m: Floats
    on_piece: Floats
    on_terminal: Floats


def gaps_within(pieces: Sequence[Piece], terminals: Sequence[Terminal], within_m: Floats | float) -> Gaps:
    """Every pair that is nearer than a distance, which may differ by piece. Lengths are right to 0.1 mm."""
    within = np.broadcast_to(within_m, len(pieces))
    solids, lines = _Shapes.of(pieces), _Shapes.of(terminals)
    (piece_low, piece_high), (low, high) = solids.bounds(), lines.bounds()
    near = np.ones((len(pieces), len(terminals)), bool)
    for axis in range(3):
        near &= (piece_low[:, axis] - within)[:, None] <= high[:, axis]
        near &= (piece_high[:, axis] + within)[:, None] >= low[:, axis]
    rows, columns = np.nonzero(near)
    ends = np.empty((2, len(rows), 3))
    for start in range(0, len(rows), _PAIRS_AT_ONCE):
        part = slice(start, start + _PAIRS_AT_ONCE)
        ends[:, part] = _shortest_lines(
            solids.take(rows[part]), lines.take(columns[part]), within[rows[part]]
        )
    distance = _length(ends[0] - ends[1])
    kept = distance < within[rows]
    return Gaps(rows[kept], columns[kept], distance[kept], ends[0, kept], ends[1, kept])


@dataclass(frozen=True, eq=False)
class _Shapes:
    """Parabolas from `start` to `end`. A box is one of no length, with half sides `half` along its `axes`."""

    start: Floats
    end: Floats
    sag: Floats
    half: Floats
    axes: Floats

    @classmethod
    def of(cls, items: Sequence[Piece] | Sequence[Terminal]) -> "_Shapes":
        """The pieces or terminals as arrays."""
        spans = [_span_of(item) for item in items]
        half, axes = np.zeros((len(items), 3)), np.tile(np.eye(3), (len(items), 1, 1))
        for index, item in enumerate(items):
            if isinstance(item, Piece) and item.box:
                half[index] = np.subtract(item.box.max, item.box.min) / 2
                axes[index, :2, :2] = item.box.axes
        start, end = np.reshape([(span.start, span.end) for span in spans], (-1, 2, 3)).swapaxes(0, 1)
        return cls(start, end, np.array([span.sag for span in spans], float), half, axes)

    def take(self, index: Indices) -> "_Shapes":
        return _Shapes(
            self.start[index], self.end[index], self.sag[index], self.half[index], self.axes[index]
        )

    def bounds(self) -> tuple[Floats, Floats]:
        """The lower and upper corners of a box along x, y and z around each shape."""
        extent = np.einsum("ni,nij->nj", self.half, abs(self.axes))
        low, high = np.minimum(self.start, self.end) - extent, np.maximum(self.start, self.end) + extent
        low[:, 2] -= self.sag
        return low, high

    def at(self, fraction: Floats) -> Floats:
        points = self.start + fraction[:, None] * (self.end - self.start)
        points[:, 2] -= 4 * self.sag * fraction * (1 - fraction)
        return points

    def halves(self) -> tuple["_Shapes", "_Shapes"]:
        """Each parabola cut in the middle. A half has a quarter of the sag."""
        middle, sag = self.at(np.full(len(self.sag), 0.5)), self.sag / 4
        return replace(self, end=middle, sag=sag), replace(self, start=middle, sag=sag)

    def local(self, points: Floats) -> Floats:
        """One point for each shape, in that shape's own axes."""
        return np.asarray(np.einsum("nij,nj->ni", self.axes, points - self.start))

    def nearest_in_box(self, points: Floats) -> Floats:
        inside = np.clip(self.local(points), -self.half, self.half)
        return np.asarray(self.start + np.einsum("ni,nij->nj", inside, self.axes))


def _span_of(item: Piece | Terminal) -> Span:
    if isinstance(item, Terminal):
        return item.line
    if item.conductor:
        return item.conductor
    x, y, z = np.add(item.box.min, item.box.max) / 2 if item.box else item.outline[0]
    return upright(x, y, z, z)


def _shortest_lines(solids: _Shapes, lines: _Shapes, within_m: Floats) -> Floats:
    """Both ends for each pair. A pair that is surely farther apart than `within_m` is not refined."""
    pair = np.arange(len(within_m))
    best, ends = np.full(len(pair), np.inf), np.zeros((2, len(pair), 3))
    while len(pair):
        between_chords, on_piece, on_terminal = _nearest_points(solids, lines)
        distance = _length(on_piece - on_terminal)
        np.minimum.at(best, pair, distance)
        winners = distance == best[pair]
        ends[:, pair[winners]] = on_piece[winners], on_terminal[winners]
        bound = between_chords - solids.sag - lines.sag
        hopeful = np.flatnonzero((bound < best[pair] - TOLERANCE_M) & (bound < within_m[pair]))
        pair, solids, lines = pair[hopeful], solids.take(hopeful), lines.take(hopeful)
        # Of each two stretches, the one that sags more is halved.
        of_piece = solids.sag > lines.sag
        first, second = np.flatnonzero(of_piece), np.flatnonzero(~of_piece)
        pair = np.concatenate([pair[first], pair[first], pair[second], pair[second]])
        solids = _joined(*solids.take(first).halves(), solids.take(second), solids.take(second))
        lines = _joined(lines.take(first), lines.take(first), *lines.take(second).halves())
    return ends


def _joined(*parts: _Shapes) -> _Shapes:
    return _Shapes(
        *(np.concatenate(column) for column in zip(*(vars(p).values() for p in parts), strict=True))
    )


def _nearest_points(solids: _Shapes, lines: _Shapes) -> tuple[Floats, Floats, Floats]:
    """The distance between the chords, and the points of the real shapes that lie under its ends."""
    is_box = (solids.start == solids.end).all(axis=1)
    along_piece, along_line = _chord_to_chord(solids, lines)
    along_line = np.where(is_box, _chord_to_box(solids, lines), along_line)
    on_chord = lines.start + along_line[:, None] * (lines.end - lines.start)
    on_other = solids.start + along_piece[:, None] * (solids.end - solids.start)
    on_other[is_box] = solids.nearest_in_box(on_chord)[is_box]
    on_terminal = lines.at(along_line)
    on_piece = np.where(is_box[:, None], solids.nearest_in_box(on_terminal), solids.at(along_piece))
    return _length(on_other - on_chord), on_piece, on_terminal


def _chord_to_chord(first: _Shapes, second: _Shapes) -> tuple[Floats, Floats]:
    """How far along each of two straight lines their nearest points lie, from 0 to 1."""
    u, v, apart = first.end - first.start, second.end - second.start, second.start - first.start
    normal = np.cross(u, v)
    s = _fraction(_dot(np.cross(apart, v), normal), _dot(normal, normal))
    t = _fraction(_dot(s[:, None] * u - apart, v), _dot(v, v))
    return _fraction(_dot(t[:, None] * v + apart, u), _dot(u, u)), t


def _chord_to_box(boxes: _Shapes, lines: _Shapes) -> Floats:
    """How far along a straight line it comes nearest to a box, from 0 to 1.

    The slope of the squared distance never falls along the line, and is linear between the places where the
    line crosses the planes of the box's faces. Its root is found between two of them.
    """
    start = boxes.local(lines.start)
    run = boxes.local(lines.end) - start
    crossings = [_fraction(side * boxes.half - start, run) for side in (-1, 1)]
    places = np.sort(np.column_stack([np.zeros(len(run)), *crossings, np.ones(len(run))]))
    points = start[:, None] + places[..., None] * run[:, None]
    slopes = _dot(points - np.clip(points, -boxes.half[:, None], boxes.half[:, None]), run[:, None])
    rows, after = np.arange(len(run)), np.clip((slopes < 0).sum(axis=1), 1, places.shape[1] - 1)
    falling, rising = slopes[rows, after - 1], slopes[rows, after]
    share = np.where(rising < 0, 1, _fraction(-falling, rising - falling))
    return np.asarray(places[rows, after - 1] + share * (places[rows, after] - places[rows, after - 1]))


def _fraction(part: Floats, whole: Floats) -> Floats:
    """A quotient held between 0 and 1, and 0 where there is nothing to divide by."""
    return np.asarray(np.clip(np.divide(part, whole, out=np.zeros_like(part), where=whole != 0), 0, 1))


def _dot(a: Floats, b: Floats) -> Floats:
    return np.asarray((a * b).sum(axis=-1))


def _length(vectors: Floats) -> Floats:
    return np.asarray(np.sqrt(_dot(vectors, vectors)))
