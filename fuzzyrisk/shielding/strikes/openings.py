"""The strokes that reach each piece first, found by halving the boxes with the largest error."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats, Indices
from fuzzyrisk.shielding.strikes.cells import (
    GROUND,
    OUT_OF_REACH,
    Boxes,
    Measures,
    joined,
    measured,
    narrowed,
)
from fuzzyrisk.shielding.strikes.patches import Patches
from fuzzyrisk.shielding.strikes.setup import CURRENT_RANGE_KA, StrikeSetup

EVERY_CURRENT_KA = 300
_ERROR_SHARE = 0.25
_CURRENT_TOLERANCE = 0.002
_ROUNDS = 70
_BOXES_PER_PIECE = 20_000
_PAIRS_PER_BATCH = 2000
_BAND_SHARES = (1e-3, 0.1, 0.9, 0.998)


@dataclass(frozen=True)
class Openings:
    """What is open to some of the pieces. `piece` has an entry for each box."""

    piece: Indices
    boxes: Boxes
    measures: Measures

    @property
    def top_q(self) -> Floats:
        """ln(I / 1 kA) of the largest current in each box."""
        return np.asarray(self.boxes.middle[2] + self.boxes.half[2])

    @property
    def area_m2(self) -> Floats:
        """Where nothing is found open, what could not be shown closed counts instead."""
        group, area = 2 * self.piece + self.boxes.damaging, self.measures.area_m2
        return np.where(_sum_by(group, area) > 0, area, self.measures.error_m2)


def openings(setup: StrikeSetup, patches: Patches) -> Iterator[Openings]:
    """Boxes that hold every stroke which reaches a piece first, refined until the error is small.

    They come in batches of pieces, to bound the memory. A piece's result does not depend on its batch.
    """
    count, withstand_ka = len(setup.pieces), setup.withstand_ka
    step = max(_PAIRS_PER_BATCH // len(patches.targets), 1)
    for start in range(0, count, step):
        batch = range(start, min(start + step, count))
        yield _refined(patches, joined([_first_boxes(patches, i, withstand_ka[i]) for i in batch]))


def _first_boxes(patches: Patches, piece: int, withstand_ka: float) -> Boxes:
    """Each patch in a few bands of current, with every target that is near enough to matter."""
    targets = patches.targets
    cuts = [*CURRENT_RANGE_KA, withstand_ka, *patches.distribution.quantile(_BAND_SHARES)]
    cuts_ka = np.unique(np.clip(cuts, *CURRENT_RANGE_KA))
    radii = targets.scales(cuts_ka[1:])[targets.kind].T * targets.factor
    size = np.hypot(targets.half_x, targets.half_y)
    apart = np.hypot(targets.x - targets.x[piece], targets.y - targets.y[piece]) - size - size[piece]
    near = apart <= radii + radii[:, [piece]]
    near[:, piece] = False
    competitors = np.column_stack([np.tile([True, targets.tapers[piece]], (len(near), 1)), near])
    names = np.array([GROUND, OUT_OF_REACH, *range(len(targets))])
    own = np.flatnonzero(patches.piece == piece)
    band, q = np.tile(np.arange(len(near)), len(own)), np.log(cuts_ka)
    middle, half = np.full((2, 3, len(band)), 0.5)
    middle[2], half[2] = (q[band + 1] + q[band]) / 2, (q[band + 1] - q[band]) / 2
    damaging, competitors = cuts_ka[band] >= withstand_ka, competitors[band]
    patch = np.repeat(own, len(near))
    return Boxes(patch, damaging, middle, half, competitors.sum(axis=1), names[np.nonzero(competitors)[1]])


def _refined(patches: Patches, fresh: Boxes) -> Openings:
    kept: list[tuple[Boxes, Measures]] = []
    for _ in range(_ROUNDS):
        fresh, planes = narrowed(patches, fresh)
        kept.append((fresh, measured(patches, fresh, planes)))
        boxes, measures = joined([part[0] for part in kept]), joined([part[1] for part in kept])
        found = Openings(patches.piece[boxes.patch], boxes, measures)
        affordable = _sum_by(found.piece, np.ones(len(found.piece))) < _BOXES_PER_PIECE
        split = (_area_is_coarse(found) | _current_is_coarse(found)) & affordable
        if not split.any():
            break
        rest = np.flatnonzero(~split)
        kept = [(boxes.take(rest), measures.take(rest))]
        fresh = boxes.halved(np.flatnonzero(split), measures.split_axis[split])
    return found


def _area_is_coarse(found: Openings) -> Flags:
    """Damaging strikes are held to their own total, and the others to the piece's."""
    area, error, damaging = found.measures.area_m2, found.measures.error_m2, found.boxes.damaging
    group = 2 * found.piece + damaging
    allowed = _ERROR_SHARE * np.where(damaging, _sum_by(group, area), _sum_by(found.piece, area))
    total = _sum_by(group, error)
    return (total > allowed) & (error >= 0.5 * total / _sum_by(group, np.ones(len(group))))


def _current_is_coarse(found: Openings) -> Flags:
    reached, top = _max_by(found.piece, found.measures.open_q), found.top_q
    unsettled = (top > reached + _CURRENT_TOLERANCE) & (reached < math.log(EVERY_CURRENT_KA))
    return np.asarray(unsettled)


def _sum_by(group: Indices, values: Floats) -> Floats:
    """For each entry, the sum over its group."""
    return np.asarray(np.bincount(group, values)[group], float)


def _max_by(group: Indices, values: Floats) -> Floats:
    largest = np.full(group.max(initial=0) + 1, -np.inf)
    np.maximum.at(largest, group, values)
    return largest[group]
