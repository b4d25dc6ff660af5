"""Branch and bound over the pieces' upper surfaces. A cell is done when one roof clears all of it.

Roofs end in cliffs, so a cell that lies across the edge of a high enough roof is cut along that edge.
Any other is halved.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats, Indices
from fuzzyrisk.shielding.empirical.cells import Cells
from fuzzyrisk.shielding.empirical.roofs import SEAM_M, Roofs, Zone, heights, shelters
from fuzzyrisk.shielding.shapes import Piece

# A piece that only touches the boundary is exposed, however rounding falls.
CLEAR_M = 1e-5
MARGIN_TOLERANCE_M = 0.02
_SMALLEST_CELL_M = 0.002
_MOST_CELLS = 40_000
_MOST_LEVELS = 120
_PIECES_AT_ONCE = 32


@dataclass(frozen=True, eq=False)
class Proof:
    """Which pieces are proved protected. `exposed_points` (3 × n) has one for each piece, or NaN if none was found."""

    protected: Flags
    exposed_points: Floats


def lifted(points: Floats, by_m: Floats | float = CLEAR_M) -> Floats:
    """Points (3 × n) raised a little, so that one which only touches the zone's boundary counts as outside."""
    return np.vstack([points[:2], points[2] + by_m])


def prove(zone: Zone, pieces: Sequence[Piece], origin: Floats) -> Proof:
    """Decide for each piece whether all of it lies inside the zone. One that stays undecided is not protected."""
    protected, exposed_points = np.ones(len(pieces), bool), np.full((3, len(pieces)), np.nan)
    for start in range(0, len(pieces), _PIECES_AT_ONCE):
        cells = Cells.of(pieces[start : start + _PIECES_AT_ONCE], origin)
        corners, piece = cells.corners.reshape(3, -1), np.tile(cells.piece, 3) + start
        exposed = ~shelters(zone, lifted(corners))
        protected[piece[exposed]], exposed_points[:, piece[exposed]] = False, corners[:, exposed]
        search = _Search(zone, cells[protected[cells.piece + start]], 0)
        while len(search.cells):
            piece, centres = search.cells.piece + start, search.cells.centres
            exposed = ~search.holds(lifted(centres))
            protected[piece[exposed]], exposed_points[:, piece[exposed]] = False, centres[:, exposed]
            protected[search.deepen(np.full(len(piece), CLEAR_M), protected[piece]) + start] = False
    return Proof(protected, exposed_points)


def least_margins(zone: Zone, pieces: Sequence[Piece], origin: Floats) -> tuple[Floats, Floats]:
    """The least height of the zone above each piece, and where it is (3 × n)."""
    margins, worst = np.full(len(pieces), np.inf), np.zeros((3, len(pieces)))

    def note(piece: Indices, points: Floats, zone_m: Floats) -> None:
        np.minimum.at(margins, piece, zone_m - points[2])
        least = zone_m - points[2] == margins[piece]
        worst[:, piece[least]] = points[:, least]

    for start in range(0, len(pieces), _PIECES_AT_ONCE):
        cells = Cells.of(pieces[start : start + _PIECES_AT_ONCE], origin)
        corners = cells.corners.reshape(3, -1)
        note(np.tile(cells.piece, 3) + start, corners, heights(zone, corners[:2]))
        search = _Search(zone, cells, -np.inf)
        while len(search.cells):
            piece, centres = search.cells.piece + start, search.cells.centres
            lower = ~search.holds(lifted(centres, margins[piece] - MARGIN_TOLERANCE_M / 10))
            note(piece[lower], centres[:, lower], search.heights(centres, lower)[lower])
            search.deepen(margins[piece] - MARGIN_TOLERANCE_M, np.ones(len(piece), bool))
    return margins, worst


class _Search:
    """Open cells, and for each shape of roof the pairs of cell and roof that may still matter."""

    def __init__(self, zone: Zone, cells: Cells, least_lift_m: float) -> None:
        self.zone, self.cells, self.level = zone, cells, 0
        self.floor_m = cells.corners[2].min(axis=0) - cells.sag + least_lift_m
        self.links = [self._first_links(roofs) for roofs in zone]

    def holds(self, points: Floats) -> Flags:
        """For one point in each cell. What is below ground needs no roof."""
        held = points[2] <= 0
        for roofs, (cell, roof) in zip(self.zone, self.links, strict=True):
            open_ = ~held[cell]
            held[_holding(roofs, cell[open_], roof[open_], points)[0]] = True
        return np.asarray(held)

    def heights(self, points: Floats, wanted: Flags) -> Floats:
        points = lifted(points, -points[2])
        for roofs, (cell, roof) in zip(self.zone, self.links, strict=True):
            points[2] = roofs.raised(points, *_holding(roofs, cell[wanted[cell]], roof[wanted[cell]], points))
        return np.asarray(points[2])

    def deepen(self, lift_m: Floats, wanted: Flags) -> Indices:
        """Drop the cells that are cleared even when lifted, and split the rest. Returns the pieces given up."""
        cells = self.cells
        z = cells.corners[2].max(axis=0) + lift_m
        open_ = wanted & (z > 0)
        side, fraction = (
            np.where(cells.is_stretch, 0, cells.sides.round(7).argmax(axis=0)),
            np.full(len(z), 0.5),
        )
        for index in range(len(self.zone)):
            self._try_roofs(index, z, open_, side, fraction)
        self.level += 1
        crowded = np.bincount(cells.piece, open_)[cells.piece] > _MOST_CELLS
        abandoned = open_ & (
            crowded | (cells.sides.max(axis=0) < _SMALLEST_CELL_M) | (self.level > _MOST_LEVELS)
        )
        open_ &= ~abandoned
        self.cells = cells[open_].split(side[open_], fraction[open_])
        position = np.cumsum(open_) - 1
        for index, (cell, roof) in enumerate(self.links):
            first, roof = position[cell[open_[cell]]], roof[open_[cell]]
            self.links[index] = np.concatenate([first, first + open_.sum()]), np.tile(roof, 2)
        return np.asarray(cells.piece[abandoned])

    def _try_roofs(self, index: int, z: Floats, open_: Flags, side: Indices, fraction: Floats) -> None:
        """Close the cells that a roof of one shape clears, and note a cut where only its edge is in the way."""
        roofs, (cell, roof), plan = self.zone[index], self.links[index], self.cells.corners[:2]
        overlap = (roofs.low[:, roof] <= plan.max(axis=1)[:, cell]) & (
            roofs.high[:, roof] >= plan.min(axis=1)[:, cell]
        )
        near = open_[cell] & overlap.all(axis=0)
        cell, roof = cell[near], roof[near]
        depths = roofs.depths(roof, plan[..., cell])
        touching = (depths.max(axis=1) >= -SEAM_M).all(axis=0)
        cell, roof, depths = cell[touching], roof[touching], depths[..., touching]
        self.links[index] = cell, roof
        high = np.flatnonzero(roofs.peak[roof] >= z[cell])
        high = high[roofs.clears(roofs.numbers[:, roof[high]], plan[..., cell[high]], z[cell[high]])]
        cell, depths = cell[high], depths[..., high]
        open_[cell[(depths >= -SEAM_M).all(axis=(0, 1))]] = False
        over_centre = open_[cell] & (depths.mean(axis=1) >= -SEAM_M).all(axis=0)
        here = depths[..., over_centre]
        there = here[:, [1, 2, 0]]
        crossing = (np.minimum(here, there) < -SEAM_M) & (np.maximum(here, there) > SEAM_M)
        crossing[:, 1:] &= ~self.cells.is_stretch[cell[over_centre]]
        link, edge, crossed = np.nonzero(np.moveaxis(crossing, 2, 0))
        cut, first = np.unique(cell[over_centre][link], return_index=True)
        at = edge[first], crossed[first], link[first]
        side[cut], fraction[cut] = crossed[first], here[at] / (here[at] - there[at])

    def _first_links(self, roofs: Roofs) -> tuple[Indices, Indices]:
        near = [roofs.near(self.cells.corners[..., i], self.floor_m[i]) for i in range(len(self.cells))]
        cell = np.repeat(np.arange(len(near)), np.array([len(found) for found in near], np.intp))
        return cell, np.concatenate([np.empty(0, np.intp), *near])


def _holding(roofs: Roofs, cell: Indices, roof: Indices, points: Floats) -> tuple[Indices, Indices]:
    """The links whose roof is over their cell's point."""
    high = roofs.peak[roof] >= points[2, cell]
    cell, roof = cell[high], roof[high]
    inside = (roofs.depths(roof, points[:2, None, cell]) >= -SEAM_M).all(axis=(0, 1))
    cell, roof = cell[inside], roof[inside]
    held = roofs.clears(roofs.numbers[:, roof], points[:2, None, cell], points[2, cell])
    return cell[held], roof[held]
