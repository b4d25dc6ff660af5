"""The chance of failure where a stronger stroke can be the safer one, by adaptive stratified sampling.

A line that flashes over chops its wave, so the strokes that break a station's insulation form bands and islands
that no curve of least currents describes. The plane of current and steepness is cut into cells of known
probability. Each cell gets strokes in proportion to the standard deviation that it adds to the yearly rate
(Neyman allocation).
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.integrate import cumulative_trapezoid
from scipy.ndimage import convolve
from scipy.special import ndtr, ndtri

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.core.progress import Progress
from fuzzyrisk.waves.statistics.monte_carlo import RELATIVE_ERROR, Z_SCORE
from fuzzyrisk.waves.statistics.search import FRONTS_US, MOST_KA
from fuzzyrisk.waves.statistics.strokes import FlashLaw, StrokeLaw

MOST_STROKES = 400_000

_CELLS, _STEPS_IN_A_CELL = 32, 100
_SCORES = np.linspace(-6.4, 6.4, _CELLS * _STEPS_IN_A_CELL + 1)
_STEEPNESS_EDGES = ndtr(_SCORES[::_STEPS_IN_A_CELL])
# Shares of the yearly rate. A cell that could add less than the first counts as failing without a trial.
# Any other gets one searching stroke for each multiple of the second that it could add.
_NEGLIGIBLE, _SEARCHED = 5e-6, 2e-3
_MOST_TO_SEARCH = 12
_GROWTH = 4
_LAST_ROUND = 0.02  # a round that adds less than this share of strokes is not worth its start
# Roberts' sequence, whose points fill a cube evenly however many are taken.
_STRIDES = 1.2207440846057596 ** -np.arange(1.0, 4)[:, None]


@dataclass(frozen=True)
class StrikePoint:
    """A place that is struck by `flashes` a year, of which `share` gives the part that counts at each current.

    `breaks` takes peaks in kA, fronts in µs and instants of the cycle from 0 to 1. It answers with a row for each
    part, and a last row for the line's own insulation.
    """

    flashes: float
    share: Callable[[Floats], Floats]
    breaks: Callable[[Floats, Floats, Floats], Flags]


@dataclass(frozen=True)
class FailureProbabilities:
    """The probability that a flash breaks a part, by part and point, and the error of each part's yearly rate."""

    probability: Floats
    relative_error: Floats


def failure_probabilities(
    points: Sequence[StrikePoint], law: FlashLaw, parts: int, progress: Progress, seed: int = 0
) -> FailureProbabilities:
    """Go on until every part's rate is known to `RELATIVE_ERROR` at `CONFIDENCE`, or up to `MOST_STROKES`."""
    cells = _Cells(points, law, parts, seed)
    while True:
        probability, weight = cells.estimate()
        weight /= np.maximum(probability @ cells.flashes, 1e-300).reshape(-1, 1, 1, 1, 1)
        deviation, nearby = (weight * np.sqrt(share * (1 - share)) for share in cells.failing_shares())
        error = Z_SCORE * np.sqrt((deviation**2 / np.maximum(cells.tried, 1)).sum(axis=(1, 2, 3, 4)))
        rough = error > RELATIVE_ERROR
        wanted = np.maximum(cells.to_search(weight.max(axis=0)), _to_refine(deviation[rough], nearby[rough]))
        more = np.clip(np.ceil(wanted) - cells.tried, 0, _GROWTH * np.maximum(cells.tried, 1)).astype(int)
        too_few = _LAST_ROUND * cells.tried.sum() if (error <= RELATIVE_ERROR).all() else 0
        if more.sum() <= too_few or cells.tried.sum() > MOST_STROKES:
            return FailureProbabilities(probability, error)
        progress(f"{cells.tried.sum() + more.sum()} strokes")
        for point in np.flatnonzero(more.any(axis=(1, 2, 3))):
            cells.strike(int(point), more[point])


def _to_refine(deviation: Floats, nearby: Floats) -> Floats:
    """The number of strokes in each cell that reaches the wanted error, with some to spare.

    They are shared out by the standard deviation around a cell, and not by its own. Otherwise a cell whose first
    strokes happened to do no harm would be left at zero while the unlucky cells were corrected, and the rate
    would come out too low.
    """
    variance = (0.9 * RELATIVE_ERROR / Z_SCORE) ** 2
    scale = (deviation**2 / np.maximum(nearby, 1e-300)).sum(axis=(1, 2, 3, 4), keepdims=True) / variance
    wanted = (scale * nearby).max(axis=0, initial=0)
    return np.where(wanted > 1, wanted, 0)


class _Cells:
    """Arrays are by point, kind of stroke (first or subsequent), score of current and score of steepness."""

    def __init__(self, points: Sequence[StrikePoint], law: FlashLaw, parts: int, seed: int) -> None:
        self._points, self._law, self._kinds = points, law, (law.first, law.subsequent)
        self.flashes = np.array([point.flashes for point in points])
        # Subsequent strokes follow the first one's channel, whatever their current.
        self._below = np.array(
            [[_below(law.first, point.share), _below(law.subsequent, np.ones_like)] for point in points]
        )
        self._current_edges = self._below[..., ::_STEPS_IN_A_CELL]
        self._mass = np.diff(self._current_edges)[..., None] * np.diff(_STEEPNESS_EDGES)
        self._offsets = np.random.default_rng(seed).random((3, *self._mass.shape))
        self.tried = np.zeros(self._mass.shape, dtype=int)
        self._broken = np.zeros((parts + 1, *self._mass.shape))

    def estimate(self) -> tuple[Floats, Floats]:
        """Each part's probability by point, and the failures a year that each cell would add if all of it failed."""
        failing = np.where(self.tried, self._broken[:-1] / np.maximum(self.tried, 1), 1)
        first, subsequent = np.moveaxis((self._mass * failing).sum(axis=(3, 4)), -1, 0)
        attached, further = self._current_edges[:, 0, -1], self._law.strokes_per_flash - 1
        spared = 1 / (1 + further * subsequent)
        slopes = np.stack([spared, np.maximum(attached - first, 0) * further * spared**2], axis=-1)
        weight = (self.flashes[:, None] * slopes)[..., None, None] * self._mass
        return self._law.of_any_stroke(first, attached, subsequent), weight

    def failing_shares(self) -> tuple[Floats, Floats]:
        """The share that fails in each cell, where its neighbours count as one more stroke; and around it."""
        nearby = _with_neighbours(self._broken[:-1]) / np.maximum(_with_neighbours(self.tried), 1)
        return (self._broken[:-1] + nearby) / (self.tried + 1), nearby

    def to_search(self, weight: Floats) -> Floats:
        """The number of strokes with which to look for small failing regions in each cell.

        Such regions need a flashover, so a cell gets at most one stroke if nothing has broken in or around it.
        """
        eventful = _with_neighbours(self._broken.sum(axis=0)) > 0
        strokes = np.minimum(weight / _SEARCHED, np.where(eventful, _MOST_TO_SEARCH, 1))
        return np.where(weight > _NEGLIGIBLE, strokes, 0)

    def strike(self, point: int, counts: np.ndarray) -> None:
        """Try this many more strokes in each cell of one point."""
        flat = np.repeat(np.arange(counts.size), counts.ravel())
        kind, row, column = cell = np.unravel_index(flat, counts.shape)
        number = self.tried[point][cell] + np.arange(len(flat)) - np.searchsorted(flat, flat)
        across, along, instant = (self._offsets[:, point, kind, row, column] + number * _STRIDES) % 1
        steepness = ndtri(np.interp(column + along, np.arange(_CELLS + 1), _STEEPNESS_EDGES))
        peak_ka, front_us = np.empty((2, len(flat)))
        for index, law in enumerate(self._kinds):
            own = kind == index
            below = np.interp((row + across)[own], np.arange(_CELLS + 1), self._current_edges[point, index])
            current = np.interp(below, self._below[point, index], _SCORES)
            peak_ka[own], front_us[own] = law.strokes(current, steepness[own])
        # The few slower fronts are milder, and would hold up the whole batch.
        broken = self._points[point].breaks(peak_ka, np.minimum(front_us, FRONTS_US[-1]), instant)
        for tally, outcome in zip(self._broken[:, point], broken | (peak_ka > MOST_KA), strict=True):
            np.add.at(tally, cell, outcome)
        self.tried[point] += counts


def _below(law: StrokeLaw, share: Callable[[Floats], Floats]) -> Floats:
    """The probability that a stroke counts and that its current is under each of `_SCORES`."""
    peak_ka, _ = law.strokes(_SCORES, _SCORES)
    return np.asarray(cumulative_trapezoid(share(peak_ka), ndtr(_SCORES), initial=0))


def _with_neighbours(counts: np.ndarray) -> Floats:
    return np.asarray(convolve(counts, np.ones((1,) * (counts.ndim - 2) + (3, 3)), mode="constant"))
