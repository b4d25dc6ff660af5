"""Wires as arrays. A wire counts with the height that it has abreast of the protected point."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats, Indices
from fuzzyrisk.shielding.empirical.plane import TINY, abreast, frame_between, in_frame, left_of
from fuzzyrisk.shielding.empirical.rods import APART_M, MAX_PAIRS, Radius, refuse_above
from fuzzyrisk.shielding.empirical.roofs import Roofs
from fuzzyrisk.shielding.shapes import Span

# From the corners' distances to each of two wires (2 × corners × n), the wires' heights (2 × n), and z.
Between = Callable[[Floats, Floats, Floats], Flags]
_ROWS = 9


@dataclass(frozen=True, eq=False)
class Wires:
    """Wires, with their `ends` (xyz × 2 × n) and their indices among all terminals, `owners`.

    `numbers` holds the frame, length in plan, first height, climb, sag, and the lowest point's fraction.
    """

    numbers: Floats
    ends: Floats
    owners: Indices

    @classmethod
    def of(cls, spans: Sequence[Span], owners: Indices, origin: Floats) -> "Wires":
        """The spans as arrays, measured from `origin`. A vertical one counts at its lower end."""
        ends = (np.array([(span.start, span.end) for span in spans]).reshape(-1, 2, 3) - origin).T
        frame, length = frame_between(ends[:, 0], ends[:, 1])
        ends[2] = np.where(length < APART_M, ends[2].min(axis=0), ends[2])
        climb, sag = ends[2, 1] - ends[2, 0], np.array([span.sag for span in spans])
        bottom = np.clip(0.5 - climb / np.maximum(8 * sag, TINY), 0, 1)
        return cls(np.vstack([frame, np.maximum(length, TINY), ends[2, 0], climb, sag, bottom]), ends, owners)

    @property
    def tops(self) -> Floats:
        """The height of each wire's higher end."""
        return np.asarray(self.ends[2].max(axis=0))

    def tents(self, radius: Radius) -> Roofs:
        """Each wire's own zone, rounded off at its ends."""

        def clears(wire: Floats, corners: Floats, z: Floats) -> Flags:
            ahead, aside = in_frame(wire, corners)
            distance = np.hypot(ahead - np.clip(ahead, 0, wire[4]), aside).max(axis=0)
            return np.asarray(distance <= radius(_lowest(wire, ahead), z))

        foot = radius(self.tops, 0 * self.tops)
        low, high = self.ends[:2].min(axis=1) - foot, self.ends[:2].max(axis=1) + foot
        no_edges = np.empty((0, 3, len(foot)))
        return Roofs(clears, np.tile(self.owners, (3, 1)), self.numbers, no_edges, low, high, self.tops)

    def valleys(self, between: Between, reach_m: Floats, parallel_within_deg: float) -> Roofs:
        """The zones between nearly parallel wires, where both are abreast and within each other's reach."""
        pairs, sides, cos = self._facing(reach_m, math.cos(math.radians(parallel_within_deg)))
        # Between wires that diverge, the gap is wider than the sum of the distances to them.
        factors = sides / np.sqrt((1 + cos) / 2)
        reach = reach_m[pairs].min(axis=0)

        def clears(numbers: Floats, corners: Floats, z: Floats) -> Flags:
            wires = numbers[:_ROWS], numbers[_ROWS : 2 * _ROWS]
            ahead, aside = zip(*(in_frame(wire, corners) for wire in wires), strict=True)
            distances = np.maximum(np.array(aside) * numbers[-3:-1, None], 0)
            lowest = np.array([_lowest(*each) for each in zip(wires, ahead, strict=True)])
            return np.asarray(
                (distances.sum(axis=0).max(axis=0) <= numbers[-1]) & between(distances, lowest, z)
            )

        both = [self.numbers[:, wire] for wire in pairs]
        edges = [
            edge
            for wire, side in zip(both, sides, strict=True)
            for edge in (side * left_of(wire), *abreast(wire, wire[4]))
        ]
        low, high = self.ends[:2].min(axis=1)[:, pairs], self.ends[:2].max(axis=1)[:, pairs]
        return Roofs(
            clears,
            self.owners[pairs[[0, 1, 1]]],
            np.vstack([*both, factors, reach]),
            np.array(edges),
            np.maximum(low.max(axis=1) - reach, low.min(axis=1) - reach / 2),
            np.minimum(high.min(axis=1) + reach, high.max(axis=1) + reach / 2),
            self.tops[pairs].max(axis=0),
        )

    def _facing(self, reach_m: Floats, least_cos: float) -> tuple[Indices, Floats, Floats]:
        """Pairs, the side of each wire that faces the other (left is 1), and the cosine between them.

        Wires that cross are listed twice, once for each wedge.
        """
        found, count = [np.empty((5, 0))], 0
        for first, wire in enumerate(self.numbers.T[:-1]):
            later = np.arange(first + 1, len(self.owners))
            cos = wire[2:4] @ self.numbers[2:4, later]
            ahead, aside = in_frame(wire, self.ends[:2, :, later])
            reach = np.minimum(reach_m[first], reach_m[later])
            possible = (np.abs(cos) >= least_cos - 1e-9) & (self.numbers[4, later] >= APART_M)
            possible &= (ahead.max(axis=0) > -reach / 2) & (ahead.min(axis=0) < wire[4] + reach / 2)
            possible &= wire[4] >= APART_M
            for side in (1, -1):
                facing = (
                    possible & ((side * aside).max(axis=0) > APART_M) & ((side * aside).min(axis=0) <= reach)
                )
                rows = np.broadcast_arrays(first, later, side, -side * np.sign(cos), np.abs(cos))
                found.append(np.array(rows)[:, facing])
                refuse_above(MAX_PAIRS, count := count + int(facing.sum()), "pairs of wires")
        table = np.hstack(found)
        return table[:2].astype(np.intp), table[2:4], table[4]


def _lowest(wire: Floats, ahead: Floats) -> Floats:
    """The least height of a wire abreast of a cell."""
    length, first_height, climb, sag, bottom = wire[4:]
    t = np.clip(np.clip(bottom, ahead.min(axis=0) / length, ahead.max(axis=0) / length), 0, 1)
    return np.asarray(first_height + t * climb - 4 * sag * t * (1 - t))
