"""Where a function of one variable stays within a limit, with no assumption that it is monotone."""

from collections.abc import Callable

import numpy as np

from fuzzyrisk.core.arrays import Indices
from fuzzyrisk.fuzzy.terms import Array

_ROUNDS = 5
_PARTS = 32
_MOST_GAPS = 1000  # more means a plateau at the limit itself, where only rounding changes the verdict


def spans_at_most(
    function: Callable[[Array], Array], samples: Array, limit: float
) -> tuple[tuple[float, float], ...]:
    """Closed intervals, whose ends are points at which the function was found to be within the limit.

    The gaps between the ordered `samples` are split again and again where the verdict changes, and beside
    each peak or dip that is near enough to the limit to cross it unseen.
    """
    # No root finder of scipy serves here: it needs one sign change, and may end on the unsafe side of it.
    x, y = samples, function(samples)
    for _ in range(_ROUNDS):
        gaps = _gaps_to_split(y, limit)
        if not 0 < gaps.size <= _MOST_GAPS:
            break
        more = np.linspace(x[gaps], x[gaps + 1], _PARTS + 1)[1:-1].ravel()
        x, first = np.unique(np.concatenate([x, more]), return_index=True)
        y = np.concatenate([y, function(more)])[first]
    changes = np.flatnonzero(np.diff(np.concatenate([[False], y <= limit, [False]])))
    return tuple((float(x[start]), float(x[stop - 1])) for start, stop in changes.reshape(-1, 2))


def _gaps_to_split(y: Array, limit: float) -> Indices:
    within, rises = y <= limit, np.diff(y)
    before, after = np.append(0, rises), np.append(rises, 0)
    turns = np.where(within, (before >= 0) & (after <= 0), (before <= 0) & (after >= 0))
    step = np.maximum(abs(before), abs(after))
    near = turns & (abs(y - limit) < 4 * step) & (step > 1e-14 * abs(limit))
    return np.flatnonzero((within[:-1] != within[1:]) | near[:-1] | near[1:])
