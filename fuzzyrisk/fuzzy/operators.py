"""The fuzzy operators (t-norms and s-norms) and the hedges, on arrays of membership degrees."""

from collections.abc import Callable, Sequence

import numpy as np

from fuzzyrisk.fuzzy.terms import Array


def probabilistic_sum(a: Array, b: Array, out: Array | None = None) -> Array:
    """a + b − ab, in a form that keeps tiny degrees and never passes 1."""
    return np.add(a, b * (1 - a), out=out)


NORMS: dict[str, Callable[..., Array]] = {
    "min": np.minimum,
    "product": np.multiply,
    "max": np.maximum,
    "sum": np.add,
    "probabilistic_sum": probabilistic_sum,
}
HEDGES: dict[str, Callable[[Array], Array]] = {
    "not": lambda degree: 1 - degree,
    "very": np.square,
    "somewhat": np.sqrt,
}


def hedged(degree: Array, hedges: Sequence[str]) -> Array:
    """Apply hedges such as `not very` to membership degrees. The hedge nearest to the term acts first."""
    for hedge in reversed(hedges):
        degree = HEDGES[hedge](degree)
    return degree
