"""A yard's position and size from its fence line."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from fuzzyrisk.climate.globe import KM_PER_DEGREE, Array

_LONGEST_EDGES = 32
_OTHER_DIRECTIONS = np.radians(np.arange(0, 90, 2.0))


class Footprint(NamedTuple):
    latitude: float
    longitude: float
    length_m: float
    width_m: float


def footprint(rings: Sequence[Array]) -> Footprint:
    """The centre and sides of the smallest rectangle around rings of longitude and latitude.

    It is tried along the longest edges and every 2°, so it always encloses the yard and may be a little large.
    """
    corners = np.concatenate(rings)
    origin = corners[0]
    metres_per_degree = 1000 * KM_PER_DEGREE * np.array([np.cos(np.radians(origin[1])), 1])
    points = ((corners - origin) * metres_per_degree) @ np.array([1, 1j])
    edges = np.diff(points)
    directions = np.append(np.angle(edges[np.argsort(-abs(edges))[:_LONGEST_EDGES]]), _OTHER_DIRECTIONS)
    turned = np.exp(-1j * directions)[:, None] * points
    low = turned.real.min(axis=1) + 1j * turned.imag.min(axis=1)
    sides = turned.real.max(axis=1) + 1j * turned.imag.max(axis=1) - low
    best = np.argmin(sides.real * sides.imag)
    centre = (low[best] + sides[best] / 2) * np.exp(1j * directions[best])
    longitude, latitude = (origin + np.array([centre.real, centre.imag]) / metres_per_degree).tolist()
    width_m, length_m = sorted((float(sides[best].real), float(sides[best].imag)))
    return Footprint(round(latitude, 7), round(longitude, 7), round(length_m, 2), round(width_m, 2))
