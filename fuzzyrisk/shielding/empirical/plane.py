"""Plane geometry on arrays. A frame is x and y of its origin, then of its unit direction."""

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats

TINY = 1e-12


def frame_between(start: Floats, end: Floats) -> tuple[Floats, Floats]:
    """The frame that looks from start to end, and their distance."""
    step = end[:2] - start[:2]
    length = np.hypot(*step)
    return np.vstack([start[:2], np.where(length > 0, step / np.maximum(length, TINY), [[1], [0]])]), length


def in_frame(frame: Floats, corners: Floats) -> tuple[Floats, Floats]:
    """Distances ahead of the origin and to its left."""
    x, y = corners[0] - frame[0], corners[1] - frame[1]
    return x * frame[2] + y * frame[3], y * frame[2] - x * frame[3]


def left_of(frame: Floats) -> Floats:
    """The half-plane, as a, b and c of a·x + b·y + c ≥ 0."""
    x, y, dx, dy = frame[:4]
    return np.array([-dy, dx, dy * x - dx * y])


def abreast(frame: Floats, length: Floats) -> list[Floats]:
    """The two half-planes of what is neither behind the origin nor further ahead than a length."""
    x, y, dx, dy = frame[:4]
    return [np.array([dx, dy, -dx * x - dy * y]), np.array([-dx, -dy, dx * x + dy * y + length])]


def alongside(frame: Floats, half_width: Floats) -> list[Floats]:
    """The two half-planes of what is within a distance of the axis."""
    shift = np.outer([0, 0, 1], half_width)
    return [shift + left_of(frame), shift - left_of(frame)]


def least_size(values: Floats) -> Floats:
    """The least absolute value over a cell of something linear, from its values at the corners."""
    return np.asarray(np.maximum(np.maximum(values.min(axis=0), -values.max(axis=0)), 0))


def farthest(centre: Floats, corners: Floats) -> Floats:
    """The distance in plan from a centre to the farthest corner of each cell."""
    return np.asarray(np.sqrt(((corners[0] - centre[0]) ** 2 + (corners[1] - centre[1]) ** 2).max(axis=0)))


def in_teardrop(ahead: Floats, aside: Floats, radius: Floats, tip: Floats, waist: Floats | float) -> Flags:
    """Whether a point is in the hull of a circle about the origin and the points (tip, ±waist)."""
    squared = np.maximum(tip**2 + waist**2, TINY)
    tangent = np.sqrt(np.maximum(squared - radius**2, 0))
    cos, sin = (tip * radius - waist * tangent) / squared, (waist * radius + tip * tangent) / squared
    in_wedge = (
        (tangent > 0) & (ahead >= radius * cos) & (ahead <= tip) & (ahead * cos + aside * sin <= radius)
    )
    return np.asarray((radius > 0) & (in_wedge | (ahead**2 + aside**2 <= radius**2)))


def arc_radius(span: Floats, dip: Floats) -> Floats:
    """The radius of the circular arc that dips by `dip` below the middle of a chord of length `span`."""
    return np.asarray(span**2 / (8 * np.maximum(dip, TINY)) + dip / 2)
