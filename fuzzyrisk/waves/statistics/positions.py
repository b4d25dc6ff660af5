"""Where along a span the strokes land: Rizik kvara izolacije, section 8.3."""

from collections.abc import Sequence

import numpy as np

from fuzzyrisk.core.arrays import Floats

POSITIONS = (0, 0.25, 0.5, 0.75, 1)


def position_weights(tower_factor: float) -> Floats:
    """The share of a span's strikes that each of `POSITIONS` stands for (eq. 8.30).

    The towers' extra strokes come on top of the span's, so the sum is above 1.
    """
    return np.array([tower_factor / 8, 0.25, 0.25, 0.25, tower_factor / 8])


def failures_per_year(
    probabilities: Sequence[float], span: float, strikes_per_100km: float, tower_factor: float
) -> float:
    """Failures a year from one span in metres, given the chance of one from a strike at each of `POSITIONS`."""
    return float(position_weights(tower_factor) @ np.array(probabilities)) * strikes_per_100km * span / 1e5
