"""Which elements would stop the damaging strikes that get through a design."""

from collections.abc import Sequence
from itertools import compress

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats, Indices
from fuzzyrisk.shielding.rows import row_keys
from fuzzyrisk.shielding.sampling import GOLDEN_RATIO
from fuzzyrisk.shielding.shapes import Terminal
from fuzzyrisk.shielding.strikes.cells import TIE_M, quadrature
from fuzzyrisk.shielding.strikes.openings import Openings, openings
from fuzzyrisk.shielding.strikes.patches import Patches
from fuzzyrisk.shielding.strikes.rates import KM2_PER_M2
from fuzzyrisk.shielding.strikes.setup import StrikeSetup
from fuzzyrisk.shielding.strikes.targets import Leaders, Targets

_STROKES = 40_000


def leaks(setup: StrikeSetup, elements: Sequence[Terminal], chosen: Flags) -> tuple[Flags, Floats]:
    """Damaging strikes a year under the `chosen` elements, by which of all the elements would take them.

    There is one row of flags for each distinct pattern, with its rate. The rates sum to the design's
    `damaging_per_year`; their split rests on a sample of the strokes.
    """
    patches = Patches(Targets(setup.pieces, list(compress(elements, chosen)), setup.law), setup.distribution)
    everything = Targets(setup.pieces, elements, setup.law)
    all_rows, all_areas = [np.zeros((0, len(elements)), bool)], [np.zeros(0)]
    for found in openings(setup, patches):
        if found.area_m2[found.boxes.damaging].any():
            count = _STROKES * len(np.unique(found.piece)) // len(setup.pieces)
            patch, strokes, area_m2 = _sample(patches, found, max(count, 100))
            all_rows.append(_interceptors(everything, patches.leaders(patch, strokes[:, None])[0], chosen))
            all_areas.append(area_m2)
    rows = np.concatenate(all_rows)
    _, first, pattern = np.unique(row_keys(rows), return_index=True, return_inverse=True)
    per_m2 = float(setup.flash_density.value) * KM2_PER_M2
    return rows[first], np.asarray(per_m2 * np.bincount(pattern, np.concatenate(all_areas)))


def _sample(patches: Patches, found: Openings, count: int) -> tuple[Indices, Floats, Floats]:
    """About `count` damaging strokes: their patches, coordinates and areas.

    Light strokes are drawn more often than their weight asks, since the last leaks of a design are light.
    """
    at = np.flatnonzero(found.boxes.damaging & (found.area_m2 > 0))
    boxes, measures = found.boxes.take(at), found.measures.take(at)
    strokes, shares = quadrature(patches, boxes, measures.line_axis, measures.chords)
    shares = np.where(measures.area_m2 > 0, shares, found.area_m2[at] / shares[..., 0].size).T
    running = np.cumsum(np.sqrt(shares))
    draws = np.arange(count)
    marks = (draws + (0.5 + draws * GOLDEN_RATIO) % 1) * running[-1] / count
    drawn, times = np.unique(np.searchsorted(running, marks), return_counts=True)
    box, line, point = np.unravel_index(drawn, shares.shape)
    weights = times * np.sqrt(shares[box, line, point])
    return boxes.patch[box], strokes[:, point, line, box], weights * (shares.sum() / weights.sum())


def _interceptors(targets: Targets, leaders: Leaders, chosen: Flags) -> Flags:
    """`leaders` is one row of strokes, which the chosen elements are known to miss."""
    rows = np.zeros((leaders.x.size, len(chosen)), bool)
    for element in np.flatnonzero(~chosen):
        target = targets.piece_count + element
        size = np.hypot(targets.half_x[target], targets.half_y[target])
        reach = size + leaders.scales[targets.kind[target]] * targets.factor[target]
        apart_squared = (leaders.x - targets.x[target]) ** 2 + (leaders.y - targets.y[target]) ** 2
        near = np.flatnonzero(apart_squared <= reach**2)
        rows[near, element] = targets.clearances(np.full(len(near), target), leaders.take(near))[0] < TIE_M
    return rows
