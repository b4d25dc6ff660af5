"""The centroid of straight-sided sets, with no sampling error.

Between two neighbouring corners every term is one line. There the aggregate bends only where a line meets a
clipping level or another line, and between bends it is a polynomial, which Gauss-Legendre integrates exactly.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise, product

import numpy as np

from fuzzyrisk.fuzzy.definition import Methods
from fuzzyrisk.fuzzy.operators import NORMS, hedged
from fuzzyrisk.fuzzy.rule import Clause
from fuzzyrisk.fuzzy.terms import Array
from fuzzyrisk.fuzzy.variable import Output

MAX_SETS = 250


@dataclass(frozen=True)
class _Line:
    """One set within one cell: `start + rise · t` for t from 0 to 1."""

    set: int
    start: float
    rise: float


@dataclass(frozen=True)
class _Cell:
    left: float
    width: float
    lines: tuple[_Line, ...]


class ExactCentroid:
    """The integrals for the centroid of one output, whose range is cut into cells at its terms' corners."""

    def __init__(self, output: Output, sets: Sequence[Clause], methods: Methods) -> None:
        self._methods = methods
        self._cells = [cell for cell in _cells(output, sets) if cell.lines]
        most = max((len(cell.lines) for cell in self._cells), default=1)
        self.values_per_case = 3 * len(self._nodes(most)[0]) * (2 + most * self._bends_per_line(most))

    def reaches(self, index: int) -> bool:
        """Whether a set has any area within the range."""
        return any(line.set == index for cell in self._cells for line in cell.lines)

    def area_and_moment(self, levels: Array, cases: int) -> tuple[Array, Array]:
        """The area and first moment of the aggregate for each case, on a range scaled to 0 to 1.

        `levels` has a row for each set and a column for each case.
        """
        area, moment = np.zeros(cases), np.zeros(cases)
        for cell in self._cells:
            bends = np.sort([np.zeros(cases), *self._bends(cell, levels), np.ones(cases)], axis=0)
            nodes, weights = self._nodes(len(cell.lines))
            lengths = np.diff(bends, axis=0)
            t = (bends[:-1] + lengths * nodes[:, None, None]).reshape(-1, cases)
            height = np.zeros_like(t)
            for line in cell.lines:
                implied = NORMS[self._methods.implication](line.start + line.rise * t, levels[line.set])
                NORMS[self._methods.aggregation](height, implied, out=height)
            height *= (cell.width * lengths * weights[:, None, None]).reshape(-1, cases)
            area += height.sum(axis=0)
            moment += (height * (cell.left + cell.width * t)).sum(axis=0)
        return area, moment

    def _nodes(self, lines: int) -> tuple[Array, Array]:
        degree = 1 + (lines if self._methods.aggregation == "probabilistic_sum" else 1)
        nodes, weights = np.polynomial.legendre.leggauss(degree // 2 + 1)
        return (nodes + 1) / 2, weights / 2

    def _bends_per_line(self, lines: int) -> int:
        return 2 * lines if self._methods.aggregation == "max" else 1

    def _bends(self, cell: _Cell, levels: Array) -> Iterator[Array]:
        clips, takes_highest = self._methods.implication == "min", self._methods.aggregation == "max"
        if clips:
            pairs = product(cell.lines, repeat=2) if takes_highest else ((a, a) for a in cell.lines)
            yield from (_root(a.start - levels[b.set], a.rise) for a, b in pairs)
        if takes_highest:
            for a, b in combinations(cell.lines, 2):
                one = np.ones_like(levels[a.set])
                scale_a, scale_b = (one, one) if clips else (levels[a.set], levels[b.set])
                yield _root(scale_a * a.start - scale_b * b.start, scale_a * a.rise - scale_b * b.rise)


def _root(start: Array, rise: Array | float) -> Array:
    """Where a line crosses zero, or an end of the cell if it does not cross within it."""
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        return np.fmin(np.fmax(-start / rise, 0.0), 1.0)


def _cells(output: Output, sets: Sequence[Clause]) -> Iterator[_Cell]:
    low, high = output.span
    for left, right in pairwise(output.landmarks()):
        # Read inside the cell, since a vertical edge has two values at its corner.
        inside = left + (right - left) * np.array([0.25, 0.75])
        lines = []
        for index, clause in enumerate(sets):
            near, far = hedged(output.terms[clause.term].membership(inside), clause.hedges)
            if near or far:
                lines.append(_Line(index, 1.5 * near - 0.5 * far, 2 * (far - near)))
        yield _Cell((left - low) / (high - low), (right - left) / (high - low), tuple(lines))
