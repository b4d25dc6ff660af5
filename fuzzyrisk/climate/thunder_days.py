"""Thunder days or flash density at any place, from the stations around it.

Inverse-distance weighting (Shepard, 1968) never leaves the range of the stations' own values.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from fuzzyrisk.climate.globe import arc_km, unit_vectors
from fuzzyrisk.core.arrays import Flags, Floats, Indices
from fuzzyrisk.core.derivation import Quantity, given
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.knowledge import D, FactorTable, KnowledgeBase
from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.core.model import AS_NUMBER, Document, Model, Name, exactly_one

NEIGHBOURS = 16
MAX_THUNDER_DAYS = 366
MAX_FLASH_DENSITY = 200
COARSE_SPACING_KM = 30
# With no stated reach, stations speak for twice their usual spacing, within these limits.
DEFAULT_REACH_KM = (10, 150)
_DIRECT_SEARCH_PAIRS = 200_000


class Station(Model):
    """A place where thunder days a year, or flashes per km² a year, were recorded. Angles are degrees."""

    name: Name | None = None
    latitude: Annotated[float, Field(ge=-90, le=90), AS_NUMBER]
    longitude: Annotated[float, Field(ge=-180, le=180), AS_NUMBER]
    thunder_days: Annotated[float, Field(gt=0, le=MAX_THUNDER_DAYS), AS_NUMBER] | None = None
    flash_density: Annotated[float, Field(gt=0, le=MAX_FLASH_DENSITY), AS_NUMBER] | None = None

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """A station gives exactly one of the two measures."""
        return exactly_one(data, "thunder_days", "flash_density")


class Survey(Model):
    """Stations from one source. A place farther than `reach_km` from all of them is outside their data."""

    source: str
    reach_km: Annotated[float, Field(gt=0, le=1000), AS_NUMBER] | None = None
    stations: Annotated[tuple[Station, ...], Field(min_length=1)]


class Climate(Document):
    """The file `climate.yaml` of the knowledge base, or the user's own stations."""

    surveys: Annotated[tuple[Survey, ...], Field(min_length=1)]

    def faults(self) -> Iterator[Fault]:
        """Thunder days and flash densities cannot be interpolated together."""
        if len({each.thunder_days is None for survey in self.surveys for each in survey.stations}) > 1:
            yield Fault("give thunder_days for every station, or flash_density for every one", ("surveys",))


@dataclass(frozen=True)
class Estimate:
    """Interpolated values, each with its nearest `station` and the distance to it.

    There is one entry for each place. `value` means nothing where `inside` is false.
    """

    value: Floats
    station: Indices
    distance_km: Floats
    inside: Flags


class LightningField:
    """Lightning activity as a function of place. `key` names the measure: thunder_days or flash_density."""

    def __init__(self, climate: Climate) -> None:
        self.surveys = climate.surveys
        self.stations = [station for survey in climate.surveys for station in survey.stations]
        self.key = "flash_density" if self.stations[0].thunder_days is None else "thunder_days"
        self.values = np.array([getattr(station, self.key) for station in self.stations])
        self.latitude = np.array([station.latitude for station in self.stations])
        self.longitude = np.array([station.longitude for station in self.stations])
        self._vectors = unit_vectors(self.latitude, self.longitude)

    @property
    def unit(self) -> str:
        """The unit of the values, as a report prints it."""
        return "days/year" if self.key == "thunder_days" else "1/(km²·year)"

    def at(self, latitude: Any, longitude: Any) -> Estimate:
        """Interpolate from the nearest stations, for sequences of latitudes and longitudes in degrees."""
        distance_km, index = self._nearest(unit_vectors(latitude, longitude), NEIGHBOURS)
        inside = np.logical_or.reduce(distance_km <= self._reach_km[index], axis=1)
        return Estimate(_weighted(self.values[index], distance_km), index[:, 0], distance_km[:, 0], inside)

    @cached_property
    def leave_one_out_errors(self) -> Floats:
        """For each station, the estimate from the others less its own value. Empty for a lone station."""
        distance_km, index = self._others
        return _weighted(self.values[index], distance_km) - self.values if index.size else np.empty(0)

    @cached_property
    def spacing_km(self) -> float:
        """The median distance from a station to the next."""
        distance_km, _ = self._others
        return float(np.median(distance_km[:, 0])) if distance_km.size else 0.0

    def station_name(self, index: int) -> str:
        """The station's name, or its coordinates if it has none."""
        station = self.stations[index]
        return station.name or f"{plain(station.latitude)}, {plain(station.longitude)}"

    def method(self) -> str:
        """How the values are made and how far to trust them."""
        errors = self.leave_one_out_errors
        if not errors.size:
            return say("the value of a single station, so the map is coarse and its error is unknown")
        method = say(
            "inverse-square-distance weighting of {count} stations; "
            "leave-one-out error {rms} {unit} (root mean square), at worst {worst}",
            count=len(self.stations),
            rms=figures(float(np.sqrt(np.mean(errors**2))), 2),
            unit=say(self.unit),
            worst=figures(float(np.abs(errors).max()), 2),
        )
        is_coarse = self.spacing_km > COARSE_SPACING_KM or len(self.stations) < NEIGHBOURS
        return say("{method}; the map is coarse", method=method) if is_coarse else method

    def covers_swapped(self, latitude: Any, longitude: Any) -> Flags:
        """Whether each place would be inside the data with its latitude and longitude exchanged."""
        covered: Flags = self.at(longitude, latitude).inside & (np.abs(longitude) <= 90)
        return covered

    def refusals(self, latitude: Any, longitude: Any) -> list[str]:
        """Why there is no value at each of these places, which are outside the data."""
        here, swapped = self.at(latitude, longitude), self.covers_swapped(latitude, longitude)
        messages = []
        for row, (north, east) in enumerate(zip(latitude, longitude, strict=True)):
            place = f"latitude {plain(north)}, longitude {plain(east)}"
            if swapped[row]:
                messages.append(f"{place} is outside the climate data; latitude and longitude look swapped")
            else:
                messages.append(
                    f"{place} is outside the climate data: the nearest station "
                    f"({self.station_name(here.station[row])}) is {here.distance_km[row]:.0f} km away and "
                    f"the limit is {self._reach_km[here.station[row]]:.0f} km; "
                    "give thunder_days or flash_density, or your own stations"
                )
        return messages

    @cached_property
    def _reach_km(self) -> Floats:
        default_km = float(np.clip(2 * self.spacing_km, *DEFAULT_REACH_KM))
        return np.array([survey.reach_km or default_km for survey in self.surveys for _ in survey.stations])

    @cached_property
    def _others(self) -> tuple[Floats, Indices]:
        distance_km, index = self._nearest(self._vectors, NEIGHBOURS + 1)
        # Of two stations at one place, either may be listed first.
        own = np.arange(len(index))[:, None]
        return distance_km[:, 1:], np.where(index[:, 1:] == own, index[:, :1], index[:, 1:])

    def _nearest(self, places: Floats, count: int) -> tuple[Floats, Indices]:
        """Distances to the `count` nearest stations and their numbers, nearest first."""
        count = min(count, len(self._vectors))
        if len(places) * len(self._vectors) <= _DIRECT_SEARCH_PAIRS:  # quicker than importing scipy
            chords = np.linalg.norm(places[:, None] - self._vectors, axis=2)
            index = np.argsort(chords, axis=1)[:, :count]
            return arc_km(np.take_along_axis(chords, index, axis=1)), index
        from scipy.spatial import KDTree

        chords, index = KDTree(self._vectors).query(places, range(1, count + 1))
        return arc_km(chords), index


@dataclass(frozen=True)
class WithClimate:
    """A knowledge base whose stations are replaced by the user's."""

    knowledge: KnowledgeBase
    climate: Climate

    def read(self, name: str, model: type[D]) -> D:
        """The user's stations if those are asked for, and any other file from the knowledge base behind."""
        return self.climate if isinstance(self.climate, model) else self.knowledge.read(name, model)

    def path(self, name: str) -> Path:
        """As in the knowledge base behind it."""
        return self.knowledge.path(name)

    def table(self, name: str) -> FactorTable:
        """A factor table of the knowledge base behind."""
        return self.knowledge.table(name)


def lightning_field(knowledge: KnowledgeBase) -> LightningField:
    """The field over the stations of a knowledge base."""
    return LightningField(knowledge.read("climate", Climate))


def lightning_at(latitude: float, longitude: float, knowledge: KnowledgeBase) -> Quantity:
    """T_d, or N_g where the stations give flash densities, as an assumed value that states its method."""
    field = lightning_field(knowledge)
    estimate = field.at([latitude], [longitude])
    if not estimate.inside[0]:
        raise InputError(Fault(field.refusals([latitude], [longitude])[0], ("location",)))
    source = say(
        "Interpolated: {method}. The nearest station, {station}, is {distance} km away",
        method=field.method(),
        station=field.station_name(estimate.station[0]),
        distance=f"{estimate.distance_km[0]:.0f}",
    )
    is_days = field.key == "thunder_days"
    symbol, title = ("T_d", say("Thunder days")) if is_days else ("N_g", say("Ground flash density"))
    return given(symbol, float(estimate.value[0]), title, field.unit, source, "assumed", field.key)


def _weighted(values: Floats, distance_km: Floats) -> Floats:
    weights = np.maximum(distance_km, 1e-6) ** -2.0
    mean: Floats = np.round((weights * values).sum(axis=1) / weights.sum(axis=1), 10)
    return mean
