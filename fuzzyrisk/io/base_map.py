"""The base map: the outline, rivers and cities over which the sites of a fleet are drawn."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from fuzzyrisk.core.arrays import Floats

LAYERS = ("neighbour", "land", "district", "river", "border", "dashed", "city", "label")


class Bounds(NamedTuple):
    """A rectangle of longitude and latitude, in degrees."""

    west: float
    south: float
    east: float
    north: float

    @classmethod
    def around(cls, points: Floats) -> "Bounds":
        """The smallest rectangle that holds these rows of longitude and latitude."""
        return cls(*points.min(axis=0).tolist(), *points.max(axis=0).tolist())

    def holds(self, latitude: Any, longitude: Any) -> Any:
        """Whether a position, or each of an array of positions, lies inside or on the edge."""
        inside = (self.west <= longitude) & (longitude <= self.east)
        return inside & (self.south <= latitude) & (latitude <= self.north)


class Shape(NamedTuple):
    """A ring, a line or one point, as rows of longitude and latitude."""

    name: str
    points: Floats


@dataclass(frozen=True)
class BaseMap:
    """The shapes of a map by layer. `layers` has every one of `LAYERS`, and `land` is never empty."""

    name: str
    credit: str
    layers: Mapping[str, list[Shape]]

    @property
    def bounds(self) -> Bounds:
        """The rectangle around the land, without its neighbours."""
        return Bounds.around(np.concatenate([shape.points for shape in self.layers["land"]]))
