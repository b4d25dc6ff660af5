"""What a leader can strike. A mast or a box counts by its top, which a vertical leader reaches first."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.climate.striking import StrikingLaw, Target
from fuzzyrisk.core.arrays import Floats, Indices
from fuzzyrisk.shielding.egm.stroke import target_of
from fuzzyrisk.shielding.shapes import Piece, Span, Terminal

_KINDS: tuple[Target, ...] = ("wire", "mast", "conductor", "apparatus")
_STEP_M = 1e-4


@dataclass(frozen=True)
class Leaders:
    """Tips of leaders, in arrays with one column for each group. `scales` is by kind of target, ground last."""

    x: Floats
    y: Floats
    z: Floats
    scales: Floats

    def take(self, groups: Indices) -> "Leaders":
        """Only these columns, which may repeat."""
        return Leaders(*(array.take(groups, axis=-1) for array in (self.x, self.y, self.z, self.scales)))


class Targets:
    """The pieces, then the terminals. Each is a rectangle in plan, of no width if it is a span.

    Its height is z + rise · u + sag · u², for u from −1 to 1 along its length. A striking distance is the
    product of a scale, which depends on the current, and a factor, which depends on the height.
    """

    def __init__(self, pieces: Sequence[Piece], terminals: Sequence[Terminal], law: StrikingLaw) -> None:
        self.law = law
        self.piece_count = len(pieces)
        kinds = [*map(target_of, pieces), *("mast" if terminal.rod else "wire" for terminal in terminals)]
        self.kind = np.array([_KINDS.index(kind) for kind in kinds])
        table = np.array([*map(_of_piece, pieces), *map(_of_terminal, terminals)]).T.copy()
        table[:2] -= table[:2, :1].copy()  # map coordinates would cost digits
        self.x, self.y, self.cos, self.sin, self.half_x, self.half_y, self.z, self.rise, self.sag = table
        self.curved = (self.rise != 0) | (self.sag != 0)
        everything = np.arange(len(kinds))
        self.factor = self.factors_at(everything, self.z + abs(self.rise) + self.sag)
        levels = np.array([piece.level for piece in pieces])
        lowest = np.array([*levels, *(t.wire.lowest if t.wire else t.top for t in terminals)])
        self.tapers = self.factors_at(everything, lowest) < self.factor
        # As in the proof, the lower of the distances to ground at a piece's lowest and highest points counts.
        floors = law.metres("ground", 1, np.array([levels, [piece.top for piece in pieces]])).min(axis=0)
        self.floor_factor = np.pad(floors, (0, len(terminals)))

    def __len__(self) -> int:
        return len(self.kind)

    def scales(self, current_ka: Floats) -> Floats:
        """Each striking distance over its value at 1 kA, along a new first axis."""
        kinds: tuple[Target, ...] = (*_KINDS, "ground")
        return np.array([self.law.metres(k, current_ka, 1) / self.law.metres(k, 1, 1) for k in kinds])

    def own_scale(self, which: Indices, scales: Floats) -> Floats:
        """From `scales` by kind, the one that belongs to the target of each column."""
        return np.asarray(scales[self.kind[which], ..., np.arange(len(which))].T)

    def clearances(self, which: Indices, leaders: Leaders) -> Floats:
        """By how many metres each group of leaders has missed its target so far. Negative if it has struck.

        Unlike a difference between the heights of two capture surfaces, this is smooth at their rims.
        """
        along, aside = self._local(which, leaders.x, leaders.y)
        z = np.maximum(leaders.z, self.floor_factor[which] * leaders.scales[-1])
        scale = self.own_scale(which, leaders.scales)
        beyond = np.maximum(abs(along) - self.half_x[which], 0)
        above = np.maximum(z - self.z[which], 0)
        clearance: Floats = np.sqrt(beyond**2 + aside**2 + above**2) - scale * self.factor[which]
        if len(spans := np.flatnonzero(self.curved[which])):
            view = _SpanView(self, which[spans], along[:, spans], aside[:, spans], scale[:, spans])
            clearance[:, spans] = view.clearance(z[:, spans])
        return clearance

    def capture(self, which: Indices, x: Floats, y: Floats, scales: Floats) -> tuple[Floats, Floats]:
        """How high a leader is when it reaches its target, and how far in plan it is within reach."""
        along, aside = self._local(which, x, y)
        scale = self.own_scale(which, scales)
        radius = scale * self.factor[which]
        plan = np.hypot(np.maximum(abs(along) - self.half_x[which], 0), aside)
        height, within = self.z[which] + np.sqrt(np.maximum(radius**2 - plan**2, 0)), radius - plan
        if len(spans := np.flatnonzero(self.curved[which])):
            view = _SpanView(self, which[spans], along[:, spans], aside[:, spans], scale[:, spans])
            height[:, spans], within[:, spans] = view.capture()
        return height, within

    def _local(self, which: Indices, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        dx, dy, cos, sin = x - self.x[which], y - self.y[which], self.cos[which], self.sin[which]
        return dx * cos + dy * sin, np.maximum(abs(dy * cos - dx * sin) - self.half_y[which], 0)

    def factors_at(self, which: Indices, height_m: Floats) -> Floats:
        """The striking distance in metres at 1 kA, to these targets at these heights."""
        factors = np.empty_like(height_m)
        for index, kind in enumerate(_KINDS):
            if len(same := np.flatnonzero(self.kind[which] == index)):
                factors[..., same] = self.law.metres(kind, 1, height_m[..., same])
        return factors


class _SpanView:
    """Sloping or sagging spans, as seen from given places in plan."""

    def __init__(self, targets: Targets, which: Indices, along: Floats, aside: Floats, scale: Floats) -> None:
        self.targets, self.which, self.along, self.aside_squared = targets, which, along, aside**2
        self.half, self.rise, self.sag = targets.half_x[which], targets.rise[which], targets.sag[which]
        self.scale, self.widest = scale, scale * targets.factor[which]
        self.tapers = bool(targets.tapers[which].any())
        self.opposite = np.clip(along / np.maximum(self.half, 1e-9), -1, 1)
        self.ends = [self._ball(np.full(len(which), end)) for end in (-1.0, 1.0)]
        self.steep = bool((abs(self.rise) + 2 * self.sag > 0.3 * self.half).any())

    def clearance(self, tip_m: Floats) -> Floats:
        """Far above a sagging span its ends are nearer than anything between them."""
        balls = [self._ball(self._nearest(tip_m, self.opposite, 4 if self.steep else 2)), *self.ends]
        each = [np.sqrt(plan + np.maximum(tip_m - z, 0) ** 2) - radius for z, radius, plan in balls]
        return np.asarray(np.minimum(np.minimum(each[0], each[1]), each[2]))

    def capture(self) -> tuple[Floats, Floats]:
        """The ball that holds a tip best reaches higher still, so the tip climbs to the surface."""
        u = self._nearest(np.zeros_like(self.along), self.opposite, 3) if self.tapers else self.opposite
        balls = [self._ball(u), *self.ends]
        within = np.max([radius - np.sqrt(plan) for _, radius, plan in balls], axis=0)
        height = np.max([_top(*ball) for ball in balls], axis=0)
        height = np.where(height < 0, balls[0][0], height)
        for _ in range(6 if self.steep else 2):
            u = self._nearest(height, u, 2)
            height = np.maximum(height, _top(*self._ball(u)))
        return height, within

    def _nearest(self, tip_m: Floats, u: Floats, steps: int) -> Floats:
        """Newton's method on distance² − radius²."""
        for _ in range(steps):
            z, slope = self._height(u), self.rise + 2 * self.sag * u
            lift = np.maximum(tip_m - z, 0)
            stiffness = self.half**2 + slope**2 * (lift > 0)
            if self.tapers:
                radius = self._radius(z)
                lift = lift + radius * (self._radius(z + _STEP_M) - radius) / _STEP_M
            gradient = self.half * (self.half * u - self.along) - lift * slope
            u = np.clip(u - gradient / np.maximum(stiffness - 2 * self.sag * lift, 1e-9), -1, 1)
        return u

    def _ball(self, u: Floats) -> tuple[Floats, Floats, Floats]:
        """Its height, its radius, and the square of the distance in plan."""
        z = self._height(u)
        return z, self._radius(z), (self.half * u - self.along) ** 2 + self.aside_squared

    def _height(self, u: Floats) -> Floats:
        return np.asarray(self.targets.z[self.which] + (self.rise + self.sag * u) * u)

    def _radius(self, z: Floats) -> Floats:
        return self.scale * self.targets.factors_at(self.which, z) if self.tapers else self.widest


def _top(z: Floats, radius: Floats, plan_squared: Floats) -> Floats:
    """How high a ball reaches, or −1 outside it."""
    room = radius**2 - plan_squared
    return np.where(room >= 0, z + np.sqrt(abs(room)), -1.0)


def _of_piece(piece: Piece) -> list[float]:
    if box := piece.box:
        return [*box.centre, *box.axes[0], *box.half_size, piece.top, 0, 0]
    return _of_span(piece.conductor) if piece.conductor else _of_point(*piece.outline[0])


def _of_terminal(terminal: Terminal) -> list[float]:
    return _of_span(terminal.wire) if terminal.wire else _of_point(*terminal.outline[0])


def _of_point(x: float, y: float, z: float) -> list[float]:
    return [x, y, 1, 0, 0, 0, z, 0, 0]


def _of_span(span: Span) -> list[float]:
    (x, y, z), (dx, dy, dz) = span.at(0.5), np.subtract(span.end, span.start)
    if span.plan_length < 1e-6:
        return _of_point(x, y, span.highest)
    bearing = math.atan2(dy, dx)
    return [x, y, math.cos(bearing), math.sin(bearing), span.plan_length / 2, 0, z, dz / 2, span.sag]
