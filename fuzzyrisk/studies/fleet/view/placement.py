"""Placing markers and labels so that none hides another. Lengths are points on the page."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from fuzzyrisk.core.arrays import Floats

_RINGS = 14
_LABEL_GAPS = (1.5, 9, 20, 34)
# Right, left, above, below, and then the corners.
_SIDES = ((1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (1, -1), (-1, 1), (-1, -1))


class Box(NamedTuple):
    """An upright rectangle on the page, with y upwards."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, x: float, y: float, half_width: float, half_height: float) -> "Box":
        """The box with its centre at (x, y)."""
        return cls(x - half_width, y - half_height, x + half_width, y + half_height)

    @property
    def centre(self) -> tuple[float, float]:
        """Its middle, as x and y."""
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    def nearest(self, x: float, y: float) -> tuple[float, float]:
        """The point of the box that is nearest to (x, y)."""
        return min(max(x, self.left), self.right), min(max(y, self.bottom), self.top)


def spread(points: Floats, radius: float, page: Box) -> Floats:
    """Each marker at its own place if that is free, else at the nearest free one. Earlier ones go first."""
    apart = 2 * radius + 1
    turns = np.exp(2j * np.pi * np.arange(12) / 12)
    offsets = np.concatenate([[0], *(ring * apart / 2 * turns for ring in range(1, _RINGS))])
    wanted = points @ np.array([1, 1j])
    placed = wanted.copy()
    for index, place in enumerate(wanted):
        trials = place + offsets
        free = (abs(trials[:, None] - placed[:index]) >= apart - 1e-6).all(axis=1)
        free &= (page.left + radius <= trials.real) & (trials.real <= page.right - radius)
        free &= (page.bottom + radius <= trials.imag) & (trials.imag <= page.top - radius)
        placed[index] = trials[np.argmax(free)]
    return np.column_stack([placed.real, placed.imag])


class Room:
    """Keeps track of the parts of the page that are already taken."""

    def __init__(self, page: Box) -> None:
        self.page = page
        self.taken = np.empty((0, 4))

    def take(self, box: Box) -> None:
        """Reserve a box, so that no later label is put over it."""
        self.taken = np.vstack([self.taken, box])

    def is_free(self, box: Box) -> bool:
        """Whether the box lies on the page and overlaps nothing that is taken."""
        page, (left, bottom, right, top) = self.page, self.taken.T
        inside = page.left <= box.left and box.right <= page.right
        inside = inside and page.bottom <= box.bottom and box.top <= page.top
        return inside and not np.any(
            (left < box.right) & (box.left < right) & (bottom < box.top) & (box.bottom < top)
        )

    def label(self, marker: Box, width: float, height: float, may_stand_off: bool) -> Box | None:
        """Take room for a label beside `marker`, or farther off at the end of a leader that crosses nothing."""
        for gap in _LABEL_GAPS if may_stand_off else _LABEL_GAPS[:1]:
            for box in _beside(marker, width, height, gap):
                if self.is_free(box) and (gap == _LABEL_GAPS[0] or self._take_leader(marker, box)):
                    self.take(box)
                    return box
        return None

    def _take_leader(self, marker: Box, label: Box) -> bool:
        end = label.nearest(*marker.centre)
        steps = [Box.around(x, y, 0.3, 0.3) for x, y in np.linspace(marker.nearest(*end), end, 14)[2:-1]]
        if not all(map(self.is_free, steps)):
            return False
        for step in steps:
            self.take(step)
        return True


def _beside(marker: Box, width: float, height: float, gap: float) -> Iterator[Box]:
    (x, y), radius = marker.centre, (marker.right - marker.left) / 2
    for across, up in _SIDES:
        reach = radius + (0.7 * gap if across and up else gap)
        yield Box.around(
            x + across * (reach + width / 2), y + up * (reach + height / 2), width / 2, height / 2
        )
