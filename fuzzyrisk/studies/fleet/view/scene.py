"""The ground of a map, apart from how it is drawn: its frame, its projection and the lightning field."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from fuzzyrisk.climate.globe import KM_PER_DEGREE
from fuzzyrisk.climate.thunder_days import LightningField
from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.io.base_map import BaseMap, Bounds
from fuzzyrisk.studies.fleet.model import MappedSite

NEIGHBOUR, LAND, RIVER, BORDER, STATION = "#ededea", "#ffffff", "#7fb2d6", "#374151", "#2f6b45"
MAX_STATIONS_SHOWN = 200
# A quiet green, which no marker uses.
_FIELD_LIGHT, _FIELD_DARK = np.array([250, 252, 246]), np.array([160, 190, 160])
_FIELD_POINTS = 160
_FIELD_BANDS = 10
_MARGIN = 0.05


@dataclass(frozen=True)
class Frame:
    """An equirectangular projection, true to scale at the middle latitude. y is upwards, and both are in km."""

    bounds: Bounds

    @property
    def km_per_degree_east(self) -> float:
        """The length of a degree of longitude at the middle latitude."""
        return KM_PER_DEGREE * max(math.cos(math.radians((self.bounds.south + self.bounds.north) / 2)), 0.05)

    @property
    def size_km(self) -> tuple[float, float]:
        """The width and the height of the map."""
        width, height = self.project(np.array([self.bounds.east, self.bounds.north])).tolist()
        return width, height

    def project(self, points: Floats) -> Floats:
        """Rows of longitude and latitude, as km from the south-west corner."""
        km: Floats = (points - np.array(self.bounds[:2])) * np.array([self.km_per_degree_east, KM_PER_DEGREE])
        return km


class Band(NamedTuple):
    """Where the field lies between two values. Holes wind the other way round."""

    low: float
    high: float
    colour: str
    rings: list[Floats]


def site_points(sites: Sequence[MappedSite]) -> Floats:
    """A row of longitude and latitude for each site, in degrees."""
    return np.array([(site.entry.longitude, site.entry.latitude) for site in sites])


def frame_around(base: BaseMap, points: Floats) -> Frame:
    """The country and every site; only the sites, if none of them is in the country."""
    if base.bounds.holds(points[:, 1], points[:, 0]).any():
        points = np.concatenate([points, np.reshape(base.bounds, (2, 2))])
    west, south, east, north = Bounds.around(points)
    margin = max(_MARGIN * max(east - west, north - south), 0.1)
    return Frame(Bounds(west - margin, south - margin, east + margin, north + margin))


def field_bands(field: LightningField, base: BaseMap) -> list[Band]:
    """Filled contours over the country, with none where the stations do not reach."""
    from contourpy import contour_generator

    west, south, east, north = base.bounds
    x, y = np.meshgrid(np.linspace(west, east, _FIELD_POINTS), np.linspace(south, north, _FIELD_POINTS))
    estimate = field.at(y.ravel(), x.ravel())
    values: Any = np.ma.array(estimate.value, mask=~estimate.inside).reshape(x.shape)
    border = np.concatenate([shape.points for shape in base.layers["land"]])
    ashore = values[_on_land(base, x[0], y[:, 0])].compressed()
    edge = field.at(border[:, 1], border[:, 0])
    if not (ashore := np.append(ashore, edge.value[edge.inside])).size:
        return []
    step = round_step(max(np.ptp(ashore), ashore.max() / 20) / _FIELD_BANDS * 2.5)
    lows = step * np.arange(math.ceil(ashore.min() / step) - 1, math.ceil(ashore.max() / step))
    contours = contour_generator(x, y, values, fill_type="OuterOffset")
    bands = []
    for shade, low in zip(np.linspace(0, 1, len(lows)), lows.tolist(), strict=True):
        polygons = zip(*contours.filled(low, low + step), strict=True)
        rings = [ring for points, offsets in polygons for ring in np.split(points, offsets[1:-1])]
        colour = "#" + bytes((_FIELD_LIGHT + shade * (_FIELD_DARK - _FIELD_LIGHT)).astype(int).tolist()).hex()
        bands.append(Band(low, low + step, colour, rings))
    return bands


def _on_land(base: BaseMap, x: Floats, y: Floats) -> Flags:
    """For a grid: a point is on land if an odd number of edges lie to its west."""
    # shapely.contains_xy was measured: with its import, it takes six times as long.
    edges = np.concatenate([np.hstack([s.points, np.roll(s.points, 1, axis=0)]) for s in base.layers["land"]])
    rows = []
    for latitude in y:
        x0, y0, x1, y1 = edges[(edges[:, 1] > latitude) != (edges[:, 3] > latitude)].T
        rows.append(np.searchsorted(np.sort(x0 + (latitude - y0) * (x1 - x0) / (y1 - y0)), x) % 2 == 1)
    return np.array(rows)


def round_step(at_most: float) -> float:
    """The largest of ..., 1, 2, 5, 10, ... that is at most `at_most`."""
    decade = 10.0 ** math.floor(math.log10(at_most))
    return max(digit * decade for digit in (1, 2, 5) if digit * decade <= at_most * (1 + 1e-9))
