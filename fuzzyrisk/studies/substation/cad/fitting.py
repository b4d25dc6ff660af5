"""From the points of a drawn item to the shape that a site file gives it. Lengths are metres."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.shielding.footprint import box_around
from fuzzyrisk.shielding.shapes import Box

TOLERANCE_M = 0.01
FLAT_M = 0.5  # anything lower is taken for a flat plan's symbol, unless we drew it and marked it `low`
_KINK = 1e-3


def is_level(points: Floats) -> bool:
    """Whether all the points lie at one height."""
    return bool(np.ptp(points[:, 2]) <= TOLERANCE_M)


def plan_sides(points: Floats) -> tuple[float, float]:
    """The short and the long side of the turned box around the points."""
    short, long = sorted(2 * box_around(points).half_size)
    return float(short), float(long)


def covers(box: Box, points: Floats, slack: float) -> bool:
    """Whether all the points lie within `slack` of the box, in plan."""
    return bool((np.abs((points[:, :2] - box.centre) @ box.axes.T) <= box.half_size + slack).all())


def outer_loops(loops: Sequence[Floats]) -> list[Floats]:
    """A hatch's separate areas. A hole, or an island within it, lies in the box of the loop around it."""
    if len(loops) < 2 or not is_level(np.vstack(loops)):
        return list(loops)
    boxes = [box_around(loop) for loop in loops]
    centres = np.array([box.centre for box in boxes])
    kept = np.ones(len(loops), bool)
    for index, box in enumerate(boxes):
        near = np.linalg.norm(centres - box.centre, axis=1) <= np.linalg.norm(box.half_size)
        for other in np.flatnonzero(near & kept).tolist() if kept[index] else ():
            kept[other] = other == index or not covers(box, loops[other], 1e-6)
    return [loop for loop, is_kept in zip(loops, kept, strict=True) if is_kept]


def spans_along(points: Floats) -> Iterator[tuple[Floats, Floats, float]]:
    """The ends and the sag of each parabola along a line. It is cut wherever it does not hang freely."""
    points = points[np.append(True, np.linalg.norm(np.diff(points, axis=0), axis=1) >= 0.002)]
    directions = np.diff(points, axis=0)
    directions /= np.linalg.norm(directions, axis=1, keepdims=True)
    bends_down = np.diff(directions[:, 2]) < -_KINK
    cuts = [0, *(np.flatnonzero(bends_down) + 1).tolist(), len(points) - 1]
    stack = [(first, last) for first, last in pairwise(cuts) if last > first][::-1]
    while stack:
        first, last = stack.pop()
        sag, errors = _parabola(points[first : last + 1])
        if errors.max() <= 2 * TOLERANCE_M:
            yield points[first], points[last], sag
        else:
            cut = first + 1 + int(errors[1:-1].argmax())
            stack += [(cut, last), (first, cut)]


def _parabola(points: Floats) -> tuple[float, Floats]:
    """The sag that fits best between the first point and the last, and each point's distance from it."""
    offsets = points - points[0]
    chord = offsets[-1]
    axes = 2 if np.hypot(*chord[:2]) > TOLERANCE_M else 3
    along = np.clip(offsets[:, :axes] @ chord[:axes] / max(chord[:axes] @ chord[:axes], 1e-12), 0, 1)
    misses = offsets - along[:, None] * chord
    shape = 4 * along * (1 - along)
    sag = max(-float(misses[:, 2] @ shape) / float(shape @ shape), 0) if shape.any() else 0.0
    misses[:, 2] += sag * shape
    return sag, np.linalg.norm(misses, axis=1)
