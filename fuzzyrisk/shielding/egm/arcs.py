"""Terminals as arcs of parabolas, each with a striking distance that is linear in height.

Every answer is a ball that lies inside what the terminal really captures, so an inexact search along an
arc can only understate protection.
"""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from fuzzyrisk.climate.striking import Target
from fuzzyrisk.core.arrays import Flags, Floats, Indices
from fuzzyrisk.shielding.egm.stroke import Stroke
from fuzzyrisk.shielding.shapes import Span, Terminal, upright

_RADIUS_ERROR_M = 0.005
_FLAT_SAG_M = 0.1
_CHUNK = 2048
_PAIRS = 12_000  # at a time, to stay in the processor's cache


class Arcs:
    """The terminals' reach for one stroke, as balls along arcs.

    An arc is middle + half_chord · u + (0, 0, sag · u²) for u from −1 to 1. The rows of `table` are the middle (3),
    the half chord (3), the sag, the radius at the middle, and the radius gained per metre of height. `owner` is
    each arc's terminal, `widest` bounds its radius, and `low` and `high` are the corners of a box around its reach.
    """

    def __init__(self, terminals: Sequence[Terminal], stroke: Stroke) -> None:
        each = [_arcs_of(terminal, stroke) for terminal in terminals]
        self.floor = stroke.floor_m
        self.terminal_count = len(terminals)
        self.owner = np.repeat(np.arange(len(each)), [len(rows) for rows in each])
        self.table = np.ascontiguousarray(np.concatenate([np.empty((0, 9)), *each]).T)
        middle, half_chord, (sag, radius, slope) = self.table[:3], self.table[3:6], self.table[6:]
        self.widest = radius + slope * (abs(half_chord[2]) + sag)
        extent = abs(half_chord) + self.widest
        self.low, self.high = middle - extent, middle + extent
        self.high[2] += sag
        self._sags, self._slopes = bool(sag.any()), bool(slope.any())

    def __len__(self) -> int:
        return len(self.owner)

    def balls(self, points: Floats, arcs: Indices) -> tuple[Floats, Floats]:
        """For each point and its arc: the offset from the centre of the ball that holds it best, and its radius.

        distance² − radius² is a quartic in u. Its quadratic part gives the start, and Newton's method the rest.
        """
        row = self.table.take(arcs, axis=1)
        offset = points - row[:3]
        ax, ay, az, sag, radius, slope = row[3:]
        lifted = offset[2] + radius * slope if self._slopes else offset[2]
        pull = offset[0] * ax + offset[1] * ay + lifted * az
        flatness = 1 - slope * slope if self._slopes else 1.0
        stiffness = ax * ax + ay * ay + az * az * flatness
        if self._sags:
            stiffness = stiffness - 2 * sag * lifted
        u = np.clip(pull / np.maximum(stiffness, 1e-12), -1, 1)
        if self._sags:
            cubic, quartic = 3 * sag * az * flatness, 2 * sag * sag * flatness
            for _ in range(2):
                gradient = ((quartic * u + cubic) * u + stiffness) * u - pull
                curvature = (3 * quartic * u + 2 * cubic) * u + stiffness
                u = np.clip(u - gradient / np.maximum(curvature, 1e-12), -1, 1)
        climb = (az + sag * u) * u
        offset[0] -= ax * u
        offset[1] -= ay * u
        offset[2] -= climb
        return offset, radius + slope * climb if self._slopes else radius

    def captures(self, points: Floats, within_m: float = 0) -> Flags:
        """Whether each terminal (columns) captures each point (rows), or comes within a distance of doing so."""
        captured = np.zeros((self.terminal_count, points.shape[1]), bool)
        for start in range(0, points.shape[1], _CHUNK):
            chunk = points[:, start : start + _CHUNK]
            low, high = (
                chunk.min(axis=1, keepdims=True) - within_m,
                chunk.max(axis=1, keepdims=True) + within_m,
            )
            near = np.flatnonzero(((self.low <= high) & (self.high >= low)).all(axis=0))
            for arcs in np.array_split(near, len(near) * chunk.shape[1] // _PAIRS + 1):
                offset, radius = self.balls(chunk[:, None, :], arcs[:, None])
                for owner, inside in zip(
                    self.owner[arcs], squared(offset) <= (radius + within_m) ** 2, strict=True
                ):
                    captured[owner, start : start + _CHUNK] |= inside
        return np.ascontiguousarray(captured.T)


def squared(vectors: Floats) -> Floats:
    """The squared length of vectors whose components lie along the first axis."""
    return np.asarray(np.einsum("i...,i...->...", vectors, vectors))


@lru_cache(maxsize=50_000)
def _arcs_of(terminal: Terminal, stroke: Stroke) -> Floats:
    """The columns of `Arcs.table` for one terminal, one to a row."""
    target = stroke.target_for(terminal)
    if rod := terminal.rod:
        # Below the floor, a point of the mast captures nothing that the point at the floor does not.
        foot = min(max(rod.base, stroke.floor_m), rod.height)
        return np.array(list(_fitted(upright(*rod.at, foot, rod.height), target, stroke, 1)))
    if stroke.law.no_wires:
        return np.empty((0, 9))
    wire = terminal.line
    # From near its centre of curvature a wire has two nearest points. Flat arcs make the choice immaterial.
    below, reach = stroke.radius(target, [wire.highest * 0.99, wire.highest])
    lift = reach * (1 + (reach - below) / (0.01 * wire.highest))
    curved = (
        8 * wire.sag * lift > 0.5 * wire.plan_length**2 or abs(wire.end[2] - wire.start[2]) > wire.plan_length
    )
    count = math.ceil(math.sqrt(wire.sag / _FLAT_SAG_M)) if curved and wire.sag else 1
    return np.array(list(_fitted(wire, target, stroke, count)))


def _fitted(span: Span, target: Target, stroke: Stroke, count: int) -> Iterator[list[float]]:
    """Stretches, each with a radius that is linear in height and nowhere above the true one."""
    stretches = stroke.smooth_stretches(target, span, count)
    while stretches:
        start, end = stretches.pop()
        arc = span.stretch(start, end)
        low, high = arc.lowest, arc.highest
        at_low, at_high = stroke.radius(target, [low, high]).tolist()
        slope = (at_high - at_low) / (high - low) if high - low > 1e-9 else 0.0
        least, most = stroke.bounds_about_line(target, low, high, slope) if slope else (at_low, at_high)
        if most - least > _RADIUS_ERROR_M and end - start > 1e-4:
            stretches += [(start, (start + end) / 2), ((start + end) / 2, end)]
        else:
            middle, half_chord = arc.at(0.5), np.subtract(arc.end, arc.start) / 2
            yield [*middle, *half_chord, arc.sag, least + slope * (middle[2] - low), slope]
