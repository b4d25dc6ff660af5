"""Rods as arrays, and the groups that they can form."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats, Indices
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.shielding.empirical.plane import TINY, farthest, frame_between, left_of
from fuzzyrisk.shielding.empirical.roofs import Clears, Roofs

MAX_PAIRS = 300_000
MAX_TRIPLES = 5_000_000
APART_M = 1e-3

Radius = Callable[[Floats, Floats], Floats]


def refuse_above(limit: int, count: int, what: str) -> None:
    """Raise an InputError if a layout has more groups of terminals than can be held in memory."""
    if count > limit:
        message = (
            f"the layout has over {limit} {what} near enough to act together, which is this model's limit; "
            "use fewer terminals or candidates, or an electrogeometric model"
        )
        raise InputError(Fault(message, ("shielding", "model")))


@dataclass(frozen=True, eq=False)
class Rods:
    """Rods by their `tips` (3 × n). `owners` holds each rod's index among all terminals."""

    tips: Floats
    owners: Indices

    def tallest_at_each_spot(self) -> "Rods":
        """Without the rods that share their position with a taller one."""
        order = np.argsort(-self.tips[2], kind="stable")
        kept = order[np.unique(self.tips[:2, order], axis=1, return_index=True)[1]]
        return Rods(self.tips[:, kept], self.owners[kept])

    def cones(self, radius: Radius) -> Roofs:
        """Each rod's own zone. `radius` gives its radius from the tip's height and the protected height."""

        def clears(tips: Floats, corners: Floats, z: Floats) -> Flags:
            return farthest(tips, corners) <= radius(tips[2], z)

        plan, height = self.tips[:2], self.tips[2]
        foot = radius(height, 0 * height)
        no_edges = np.empty((0, 3, len(height)))
        return Roofs(
            clears, np.tile(self.owners, (3, 1)), self.tips, no_edges, plan - foot, plan + foot, height
        )

    def pairs(self, reach_m: Floats) -> Indices:
        """Rods at different spots that are each within the other's reach (2 × n)."""
        found, count = [np.empty((2, 0), np.intp)], 0
        for first, others in self._neighbours(reach_m):
            refuse_above(MAX_PAIRS, count := count + len(others), "pairs of rods")
            found.append(np.array([np.full(len(others), first), others]))
        return np.hstack(found)

    def triples(self, reach_m: Floats, useful: Callable[[Floats], Flags]) -> Indices:
        """Triangles, anticlockwise, with no side beyond a corner's reach, whose tips (3 × 3 × n) are `useful`."""
        neighbours = list(self._neighbours(reach_m))
        count = sum(len(others) * (len(others) - 1) // 2 for _, others in neighbours)
        refuse_above(MAX_TRIPLES, count, "triples of rods")
        found = [np.empty((3, 0), np.intp)]
        for first, others in neighbours:
            x, y = self.tips[:2, others] - self.tips[:2, [first]]
            side = np.hypot(x[:, None] - x, y[:, None] - y)
            turns_left = x[:, None] * y - y[:, None] * x > APART_M * np.maximum(side, 1)
            second, third = np.nonzero(
                turns_left & (side <= np.minimum.outer(reach_m[others], reach_m[others]))
            )
            triples = np.array([np.full(len(second), first), others[second], others[third]])
            found.append(triples[:, useful(self.tips[:, triples])])
        return np.hstack(found)

    def triangles(self, triples: Indices, clears: Clears, numbers: Floats, peak: Floats) -> Roofs:
        """Roofs that are cut off at the sides of the triangles between three rods."""
        plan = self.tips[:2, triples]
        edges = np.array([left_of(frame_between(plan[:, i - 1], plan[:, i])[0]) for i in range(3)])
        low, high = plan.min(axis=1) - APART_M, plan.max(axis=1) + APART_M
        return Roofs(clears, self.owners[triples], numbers, edges, low, high, peak)

    def _neighbours(self, reach_m: Floats) -> Iterator[tuple[int, Indices]]:
        """Each rod with those after it, from west to east."""
        order = np.argsort(self.tips[0], kind="stable")
        for position, first in enumerate(order[:-1].tolist(), 1):
            later = order[position:]
            distance = np.hypot(*(self.tips[:2, later] - self.tips[:2, [first]]))
            near = (distance > APART_M) & (distance <= np.minimum(reach_m[later], reach_m[first]))
            yield first, later[near]


def circle_diameter(tips: Floats) -> Floats:
    """Of the circle through three rods in plan: eq. 2.4 and 2.5 of Grujić (2016)."""
    a, b, c = (tips[:2, i] - tips[:2, i - 1] for i in range(3))
    twice_area = np.abs(a[0] * b[1] - a[1] * b[0])
    return np.asarray(np.hypot(*a) * np.hypot(*b) * np.hypot(*c) / np.maximum(twice_area, TINY))
