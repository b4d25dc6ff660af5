"""Distances on the Earth, taken as a sphere."""

from typing import Any

import numpy as np

from fuzzyrisk.core.arrays import Floats

Array = Floats
EARTH_RADIUS_KM = 6371.0088
KM_PER_DEGREE = EARTH_RADIUS_KM * np.pi / 180


def unit_vectors(latitude: Any, longitude: Any) -> Floats:
    """Places as points on the unit sphere, one to a row."""
    north, east = np.radians(latitude), np.radians(longitude)
    return np.column_stack([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)])


def arc_km(chord: Floats) -> Floats:
    """The great-circle distance between two unit vectors that are `chord` apart."""
    distance_km: Floats = 2 * EARTH_RADIUS_KM * np.arcsin(np.minimum(chord / 2, 1))
    return distance_km
