"""The country under the markers."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from fuzzyrisk.climate.globe import Array

LAYERS = ("neighbour", "land", "district", "river", "border", "dashed", "city", "label")


class Bounds(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    @classmethod
    def around(cls, points: Array) -> "Bounds":
        return cls(*points.min(axis=0).tolist(), *points.max(axis=0).tolist())

    def holds(self, latitude: Any, longitude: Any) -> Any:
        inside = (self.west <= longitude) & (longitude <= self.east)
        return inside & (self.south <= latitude) & (latitude <= self.north)


class Shape(NamedTuple):
    """A ring, a line or one point, as rows of longitude and latitude."""

    name: str
    points: Array


@dataclass(frozen=True)
class BaseMap:
    """`layers` has every one of `LAYERS`, and `land` is never empty."""

    name: str
    credit: str
    layers: Mapping[str, list[Shape]]

    @property
    def bounds(self) -> Bounds:
        return Bounds.around(np.concatenate([shape.points for shape in self.layers["land"]]))
