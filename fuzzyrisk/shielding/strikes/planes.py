"""Within a small box each competitor's clearance is nearly linear, so what is open is nearly a polytope.

Every competitor keeps a plane of its own. A gap between two of them is therefore found however thin it is.
Coordinates run from −1 to 1 in each box.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats, Indices

_CORNERS = np.array(list(product((-1.0, 1.0), repeat=3)))
NODES = np.concatenate([np.zeros((1, 3)), np.eye(3), -np.eye(3), _CORNERS])
# These weights give the mean of any cubic, so a plane errs as much to one side as to the other.
_MEAN = np.array([2 / 9, *[1 / 9] * 6, *[1 / 72] * 8])
_SLOPES = NODES.T * np.array([0, *[1 / 3] * 6, *[1 / 24] * 8])
_RESIDUALS = np.eye(len(NODES)) - _MEAN - NODES @ _SLOPES
_BENDS = np.column_stack([-np.ones(3), np.eye(3) / 2, np.eye(3) / 2, np.zeros((3, 8))])
_TWISTS = np.column_stack([np.zeros((3, 7)), (_CORNERS.prod(axis=1) * _CORNERS.T) / 8])
_SAFETY = 1.5
_FLAT = 1e-30


@dataclass(frozen=True)
class Planes:
    """Open where level + slopes · position > 0, give or take `error`. Sorted by `box`; each box has a plane.

    `bends` is each axis's part in the error.
    """

    box: Indices
    competitor: Indices
    level: Floats
    slopes: Floats
    error: Floats
    bends: Floats

    @classmethod
    def fitted(cls, box: Indices, competitor: Indices, values: Floats) -> "Planes":
        """From the clearances at the `NODES` (rows)."""
        twists = abs(_TWISTS @ values)
        bends = abs(_BENDS @ values) + (twists.sum(axis=0) - twists) / 2
        error = _SAFETY * abs(_RESIDUALS @ values).max(axis=0)
        return cls(box, competitor, _MEAN @ values, _SLOPES @ values, error, bends)

    @cached_property
    def starts(self) -> Indices:
        """The index of each box's first plane."""
        return np.flatnonzero(np.diff(self.box, prepend=-1))

    @cached_property
    def swing(self) -> Floats:
        """By how much each plane differs, at most, from its level in the middle of the box."""
        return np.asarray(abs(self.slopes).sum(axis=0))

    def where(self, kept: Flags) -> "Planes":
        """With the boxes that still have a plane numbered afresh."""
        at = np.flatnonzero(kept)
        box = np.cumsum(np.diff(self.box[at], prepend=-1) > 0) - 1
        arrays = (self.level, self.slopes, self.error, self.bends)
        return Planes(box, self.competitor[at], *(array.take(at, axis=-1) for array in arrays))

    def within(self, middle: Floats, half: Floats) -> "Planes":
        """In the coordinates of a smaller box inside each box."""
        level = self.level + (self.slopes * middle[:, self.box]).sum(axis=0)
        half = half[:, self.box]
        return replace(self, level=level, slopes=self.slopes * half, bends=self.bends * half**2)

    def total(self, values: Floats) -> Floats:
        """Sum values of the planes over each box."""
        return np.add.reduceat(values, self.starts, axis=-1)

    def hull(self) -> tuple[Floats, Floats]:
        """The corners of a box round all that may be open. They cross where nothing is."""
        low, high = _extent(self.level + self.error, self.slopes)
        low, high = np.maximum.reduceat(low, self.starts, 1), np.minimum.reduceat(high, self.starts, 1)
        for axis in range(3):
            # Two planes that face each other may close a box that neither closes alone.
            facing = self._tightest(self.slopes[axis]) + self._tightest(-self.slopes[axis])
            pair_low, pair_high = _extent(facing[0], facing[1:])
            low, high = np.maximum(low, pair_low), np.minimum(high, pair_high)
        return low, high

    def chords(self, axis: Indices, feet: Floats) -> list[tuple[Floats, Floats]]:
        """The ends of what is surely, probably and possibly open on lines along each box's `axis`.

        `feet` (2 × lines) places the lines on the two axes that follow it.
        """
        own, each = axis[self.box], np.arange(len(self.box))
        slope, *others = (self.slopes[(own + turn) % 3, each] for turn in range(3))
        slope = np.where(abs(slope) < _FLAT, _FLAT, slope)
        crossing = -(self.level + feet.T @ np.array(others)) / slope
        ends = []
        for sign in (1, 0, -1):
            moved = crossing + sign * self.error / slope
            low = np.maximum.reduceat(np.where(slope > 0, moved, -1), self.starts, axis=1).clip(-1, 1)
            high = np.minimum.reduceat(np.where(slope < 0, moved, 1), self.starts, axis=1).clip(-1, 1)
            ends.append((low, np.maximum(low, high)))
        return ends

    def _tightest(self, slope: Floats) -> Floats:
        """For each box, the level and slopes of the plane that cuts furthest in one direction, or zeros."""
        rises = slope > 1e-6 * self.swing + _FLAT
        unit = 1 / np.where(rises, slope, 1)
        room = np.where(rises, (self.level + self.error) * unit, np.inf)
        best = np.flatnonzero(rises & (room == np.minimum.reduceat(room, self.starts)[self.box]))
        rows = np.zeros((4, len(self.starts)))
        rows[:, self.box[best]] = np.vstack([room[best], self.slopes[:, best] * unit[best]])
        return rows


def _extent(level: Floats, slopes: Floats) -> tuple[Floats, Floats]:
    steepness = abs(slopes)
    best = level + steepness.sum(axis=0)
    reach = np.where(best < 0, -1, np.minimum((best + _FLAT) / np.maximum(steepness, _FLAT / 2), 2))
    return np.where(slopes > 0, 1 - reach, -1), np.where(slopes > 0, 1, reach - 1)
