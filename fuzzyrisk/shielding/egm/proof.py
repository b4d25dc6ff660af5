"""The proof of protection: branch and bound over cubes of leader positions. docs/proof.md gives the argument."""

from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats, Indices
from fuzzyrisk.shielding.cover import PROOF_TOLERANCE_M
from fuzzyrisk.shielding.egm.arcs import Arcs
from fuzzyrisk.shielding.egm.cells import Cells
from fuzzyrisk.shielding.egm.parts import Parts
from fuzzyrisk.shielding.egm.snap import snapped

# A leader that just touches a piece strikes it, and rounding must not say otherwise.
TOUCHING_M = 1e-9
_SMALLEST_HALF_M = 2e-4
_PAIRS_PER_PIECE = 1_500_000
_PAIRS_PER_METRE = 5000


@dataclass(frozen=True)
class Proof:
    """For each piece: its true margin lies from `bound` to `found`, the gap of the free position `leaders`.

    Where the sign stayed open, `undecided_at` holds a position that could be neither freed nor ruled out, and
    `undecided_reach` the radius of the undecided cube around it.
    """

    bound: Floats
    found: Floats
    leaders: Floats
    undecided_at: Floats
    undecided_reach: Floats

    @property
    def protected(self) -> Flags:
        """Whether no free position can reach each piece. A piece that stayed undecided is not protected."""
        return self.bound > TOUCHING_M

    @property
    def margins_m(self) -> Floats:
        """Never more than the tolerance above what is proved, and above 0 only where protection is proved."""
        proved = np.minimum(self.found, self.bound + PROOF_TOLERANCE_M)
        return np.where(self.protected, proved, np.minimum(self.found, 0))


def fine_half(arcs: Arcs, parts: Parts) -> float:
    """The half side of the cells that are snapped: points this far apart on a ridge stand in for all of it."""
    scale = max(parts.widest.min(), parts.widest.max() / 4, 1.0)
    return float(min(scale, max(arcs.widest.max(initial=0), scale / 4)) / 128)


def prove(arcs: Arcs, parts: Parts, sign_only: bool = False) -> Proof:
    """Decide for each piece whether any free leader position can reach it, and bound its margin to the tolerance.

    The search goes on until the sign of the margin is known or the effort is spent. With `sign_only` it stops as
    soon as the sign is known, and only the sign of `bound` then has a meaning.
    """
    return _Search(arcs, parts, sign_only).run()


class _Search:
    """One run of the proof. `effort` is what each piece may still spend, counted in pairs of cube and part."""

    def __init__(self, arcs: Arcs, parts: Parts, sign_only: bool) -> None:
        self.arcs, self.parts, self.sign_only = arcs, parts, sign_only
        count = parts.piece_count
        self.bound, self.found = np.full(count, np.inf), np.full(count, np.inf)
        self.leaders, self.undecided_at = np.zeros((3, count)), np.zeros((3, count))
        self.undecided_reach = np.zeros(count)
        self.effort = _PAIRS_PER_PIECE + _PAIRS_PER_METRE * np.bincount(parts.owner, parts.size)
        self.fine_half = fine_half(arcs, parts)

    def run(self) -> Proof:
        above_all = self.parts.table[:3].copy()
        above_all[2] = self.arcs.high[2].max(initial=self.arcs.floor - 1) + 1
        above_all[2] = np.maximum(above_all[2], self.arcs.floor)
        self.record(above_all, np.arange(len(self.parts)))
        largest_gap = 0.0 if self.sign_only else max(float(self.found.max()), 0.0)
        stack = [Cells.around(self.arcs, self.parts, largest_gap + PROOF_TOLERANCE_M, self.fine_half)]
        while stack:
            stack += self.open_cells(stack.pop().split()).batches()
        return Proof(
            np.minimum(self.bound, self.found),
            self.found,
            self.leaders,
            self.undecided_at,
            self.undecided_reach,
        )

    def open_cells(self, cells: Cells) -> Cells:
        """The cells that might still hold a free position that matters."""
        cells, free = cells.uncaptured(self.arcs)
        gap, bound = cells.gaps(self.parts)
        pairs, pieces = cells.parts, self.parts.owner[cells.parts.items]
        better = pairs.where(free[pairs.cells] & (gap < self.found[pieces]))
        self.record(cells.centres[:, better.cells], better.items)
        if cells.half == self.fine_half:
            self.record_snapped(cells.with_parts(bound < self.found[pieces]))
        self.effort -= np.bincount(pieces, minlength=len(self.effort))
        undecided = bound <= self.goal()[pieces]
        abandoned = undecided & ((self.effort < 0)[pieces] | (cells.half < _SMALLEST_HALF_M))
        if (unsettled := abandoned & (bound <= TOUCHING_M)).any():
            self.undecided_at[:, pieces[unsettled]] = cells.centres[:, pairs.cells[unsettled]]
            self.undecided_reach[pieces[unsettled]] = cells.reach
        still_open = undecided & ~abandoned
        np.minimum.at(self.bound, pieces[~still_open], bound[~still_open])
        return cells.with_parts(still_open)

    def goal(self) -> Floats:
        """The bound above which a cell no longer matters to each piece."""
        exposed = self.found <= TOUCHING_M
        if self.sign_only:
            return np.where(exposed, -np.inf, TOUCHING_M)
        near_enough = self.found - PROOF_TOLERANCE_M
        return np.asarray(np.where(exposed, near_enough, np.maximum(near_enough, TOUCHING_M)))

    def record_snapped(self, cells: Cells) -> None:
        """Record the free positions on the faces, ridges and corners that pass through these cubes."""
        for index, points in snapped(cells, self.arcs):
            has_point = np.zeros(len(cells), bool)
            has_point[index] = True
            pairs = cells.parts.renumbered(has_point)
            self.record(points[:, pairs.cells], pairs.items)

    def record(self, free_points: Floats, parts: Indices) -> None:
        """Keep, for each piece, the free position with the least gap. Point i is measured to `parts[i]`."""
        if not len(parts):
            return
        gap, pieces = self.parts.gaps(free_points, parts)[0], self.parts.owner[parts]
        np.minimum.at(self.found, pieces, gap)
        best = gap == self.found[pieces]
        self.leaders[:, pieces[best]] = free_points[:, best]
