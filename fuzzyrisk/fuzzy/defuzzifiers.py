"""From a sampled fuzzy set to one number, as MATLAB's `defuzz` defines it.

Each takes memberships with a row for every grid point and a column for every case, which it may overwrite,
and their sums by column. It returns fractions of the range, so the range's size costs no accuracy.
"""

from collections.abc import Callable

import numpy as np

from fuzzyrisk.core.arrays import Flags
from fuzzyrisk.fuzzy.terms import Array

_TIE = 1 - 1e-12  # values that are equal but for rounding count as equal


def centroid(membership: Array, total: Array) -> Array:
    """The plain weighted mean of the grid points."""
    # Not a matrix product: its rounding would depend on a case's place in the array.
    membership *= _fractions(membership)
    moment: Array = membership.sum(axis=0)
    return moment / total


def bisector(membership: Array, total: Array) -> Array:
    """The first grid point at which the running sum reaches half of the whole."""
    return _first(np.cumsum(membership, axis=0, out=membership) >= total / 2 * _TIE)


def smallest_of_maximum(membership: Array, _: Array) -> Array:
    """The first grid point at which the membership is highest."""
    return _first(_highest(membership))


def mean_of_maximum(membership: Array, _: Array) -> Array:
    """The mean of the grid points at which the membership is highest."""
    highest = _highest(membership).astype(float)
    return centroid(highest, highest.sum(axis=0))


def largest_of_maximum(membership: Array, _: Array) -> Array:
    """The last grid point at which the membership is highest."""
    return 1 - _first(_highest(membership)[::-1])


DEFUZZIFIERS: dict[str, Callable[[Array, Array], Array]] = {
    function.__name__: function
    for function in (centroid, bisector, smallest_of_maximum, mean_of_maximum, largest_of_maximum)
}


def _fractions(membership: Array) -> Array:
    return (np.arange(len(membership)) / (len(membership) - 1))[:, None]


def _highest(membership: Array) -> Flags:
    highest: Flags = membership >= membership.max(axis=0) * _TIE
    return highest


def _first(marked: Flags) -> Array:
    fraction: Array = marked.argmax(axis=0) / (len(marked) - 1)
    return fraction
