"""Cubes of leader positions, each with the arcs and the parts that still matter in it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats, Indices
from fuzzyrisk.shielding.egm.arcs import Arcs, squared
from fuzzyrisk.shielding.egm.parts import Parts

_CORNERS = np.array(list(product((-0.5, 0.5), repeat=3))).T
_PAIRS_PER_BATCH = 6000  # before splitting in eight; larger batches fall out of the processor's cache


@dataclass(frozen=True)
class Pairs:
    """Pair i joins the cell `cells[i]` with the arc or part `items[i]`."""

    cells: Indices
    items: Indices

    def where(self, kept: Flags) -> "Pairs":
        """Only the flagged pairs."""
        index = np.flatnonzero(kept)
        return Pairs(self.cells[index], self.items[index])

    def renumbered(self, kept_cells: Flags) -> "Pairs":
        """The pairs of the flagged cells, with those cells numbered afresh from 0."""
        pairs = self.where(kept_cells[self.cells])
        return Pairs((np.cumsum(kept_cells) - 1)[pairs.cells], pairs.items)

    def count(self, cell_count: int) -> Indices:
        """How many pairs each cell has."""
        return np.bincount(self.cells, minlength=cell_count)


@dataclass(frozen=True)
class Cells:
    """Cubes of one size, by their `centres` and `half` side.

    `arcs` pairs each cube with the arcs that may capture some of it, and `parts` with the parts for which it is not
    yet settled.
    """

    centres: Floats
    half: float
    arcs: Pairs
    parts: Pairs

    @classmethod
    def around(cls, arcs: Arcs, parts: Parts, largest_gap_m: float, unit_m: float) -> "Cells":
        """The first cube. It stands on the floor and holds every position whose gap is at most `largest_gap_m`.

        Its half side is `unit_m` · 2ⁿ, so that splitting arrives at `unit_m` exactly.
        """
        extent = parts.size + parts.widest + largest_gap_m
        low, high = (parts.table[:3] - extent).min(axis=1), (parts.table[:3] + extent).max(axis=1)
        low[2] = arcs.floor
        half = unit_m * 2 ** math.ceil(math.log2(max((high - low).max() / 2 / unit_m, 2)))
        every_arc, every_part = (Pairs(np.zeros(len(x), np.intp), np.arange(len(x))) for x in (arcs, parts))
        return cls((low + half)[:, None], half, every_arc, every_part)

    def __len__(self) -> int:
        return int(self.centres.shape[1])

    @property
    def reach(self) -> float:
        """A little over half the diagonal. Every arc that captures a point this near a centre is listed."""
        return 1.75 * self.half

    def on_floor(self, floor: float) -> Flags:
        """Whether each cube is in the lowest layer, which rests on the floor."""
        return np.asarray(self.centres[2] - floor < 1.5 * self.half)

    def where(self, kept: Flags) -> "Cells":
        """Only the flagged cubes, with their pairs."""
        centres = self.centres.compress(kept, axis=1)
        return Cells(centres, self.half, self.arcs.renumbered(kept), self.parts.renumbered(kept))

    def with_parts(self, kept_pairs: Flags) -> "Cells":
        """Only those pairs, and only the cells that still have one."""
        parts = self.parts.where(kept_pairs)
        return replace(self, parts=parts).where(parts.count(len(self)) > 0)

    def batches(self) -> Iterator["Cells"]:
        """The same cells, in groups small enough to split."""
        count = min(math.ceil((len(self.arcs.cells) + len(self.parts.cells)) / _PAIRS_PER_BATCH), len(self))
        if count == 1:
            yield self
        elif count:
            batch = np.arange(len(self)) * count // len(self)
            yield from (self.where(batch == number) for number in range(count))

    def split(self) -> "Cells":
        """The eight cubes that fill each cube. They inherit its arcs and parts."""
        centres = (self.centres[:, :, None] + self.half * _CORNERS[:, None, :]).reshape(3, -1)
        arcs, parts = (
            Pairs((8 * pairs.cells[:, None] + np.arange(8)).ravel(), np.repeat(pairs.items, 8))
            for pairs in (self.arcs, self.parts)
        )
        return Cells(centres, self.half / 2, arcs, parts)

    def uncaptured(self, arcs: Arcs) -> tuple["Cells", Flags]:
        """The cells that lie inside no single ball, and whether the centre of each is free."""
        offset, radius = arcs.balls(self.centres.take(self.arcs.cells, axis=1), self.arcs.items)
        radius_squared = radius * radius
        power = squared(offset) - radius_squared
        kept, free = np.ones(len(self), bool), np.ones(len(self), bool)
        kept[self.arcs.cells[squared(abs(offset) + self.half) <= radius_squared]] = False
        free[self.arcs.cells[power <= 0]] = False
        touching = power <= self.reach * (2 * arcs.widest[self.arcs.items] + self.reach)
        return replace(self, arcs=self.arcs.where(touching)).where(kept), free[kept]

    def gaps(self, parts: Parts) -> tuple[Floats, Floats]:
        """For each pair with a part: the gap at the centre, and a bound below it over the whole cell."""
        gap, offset = parts.gaps(self.centres.take(self.parts.cells, axis=1), self.parts.items)
        distance = np.sqrt(squared(offset))
        # A convex function lies above its tangent plane. On the part itself there is none.
        steepness = np.where(
            distance > 1e-6, abs(offset).sum(axis=0) / np.maximum(distance, 1e-6), math.sqrt(3)
        )
        return gap, gap - self.half * steepness
