"""The building file."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from fuzzyrisk.core.errors import Fault, shown, unknown
from fuzzyrisk.core.knowledge import factor
from fuzzyrisk.core.model import (
    AS_NUMBER,
    Document,
    Model,
    Name,
    Positive,
    Share,
    exactly_one,
    repeated_names,
)
from fuzzyrisk.iec62305.measures import Level, Limit, PriceList, price_list
from fuzzyrisk.studies.building.plausibility import unlikely_building
from fuzzyrisk.studies.building.services import Line, Size, Surroundings, System
from fuzzyrisk.studies.building.zones import Losses, Zone

EDITIONS = ("2010", "2024")
MAX_SYSTEMS = 8
MAX_ZONES = 30

Edition = Literal["2010", "2024", "both"]
Density = Annotated[float, Field(gt=0, le=500), AS_NUMBER]


class Limits(Model):
    life: Limit | None = None
    service: Limit | None = None
    economic: Limit | None = None


class Prices(Model):
    """Surge protectors are priced for each system, and fire provisions for each zone."""

    lps: Annotated[PriceList, price_list("lps")] | None = None
    bonding: Annotated[PriceList, price_list("bonding")] | None = None
    surge_protection: Annotated[PriceList, price_list("coordinated_spd")] | None = None
    fire_provisions: Annotated[PriceList, price_list("fire_provisions")] | None = None


class Building(Document):
    """A structure for IEC 62305-2. Lengths are in metres."""

    name: Name
    edition: Annotated[
        Edition, BeforeValidator(str, json_schema_input_type=Literal[2010, 2024] | Edition)
    ] = "both"
    thunder_days: Annotated[float, Field(gt=0, le=366), AS_NUMBER] | None = None
    flash_density: Density | None = None
    strike_point_density: Density | None = None
    size: Size
    surroundings: Surroundings = "isolated"
    construction: Annotated[str, factor("construction", high=None)] = "masonry"
    shield_mesh: Positive | None = None
    storm_warning: Share = 1
    lps: Annotated[Level, factor("lps")] = "none"
    bonding: Annotated[Level, factor("bonding")] = "none"
    losses: Losses = Field(default_factory=Losses)
    tolerable_risk: Limits = Field(default_factory=Limits)
    lines: Annotated[tuple[Line, ...], Field(max_length=MAX_SYSTEMS)]
    systems: Annotated[tuple[System, ...], Field(max_length=MAX_SYSTEMS)]
    zones: Annotated[tuple[Zone, ...], Field(min_length=1, max_length=MAX_ZONES)]
    prices: Prices | None = None

    @property
    def framed(self) -> bool:
        return self.construction == "continuous_frame"

    def systems_in(self, zone: Zone) -> list[int]:
        """Indices of the systems in `zone`: all of them, unless it lists some."""
        held = (zone.systems is None or system.name in zone.systems for system in self.systems)
        return [index for index, is_held in enumerate(held) if is_held and zone.inside]

    def endangers_life(self, zone: Zone) -> bool:
        """Whether a failed system in `zone` can cost a life."""
        use = zone.losses.life or self.losses.life
        return zone.explosive or zone.life_critical or use in ("explosion", "hospital", "intensive_care")

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterator[Fault]:
        yield from exactly_one(data, "thunder_days", "flash_density", "strike_point_density")
        for key in ("lines", "systems", "zones"):
            yield from repeated_names(data, key)

    def faults(self) -> Iterator[Fault]:
        yield from self._connection_faults()
        yield from self._share_faults()
        if not any(zone.inside for zone in self.zones):
            yield Fault("no zone is inside the building, so fire and surges would go uncounted", ("zones",))
        if str(self.lps).startswith("I_frame") and not self.framed:
            yield Fault(f"{shown(self.lps)} needs `construction: continuous_frame`", ("lps",))

    def unlikely(self) -> Iterator[Fault]:
        """Values that are allowed, but are more likely a slip."""
        return unlikely_building(self)

    def _connection_faults(self) -> Iterator[Fault]:
        """A line or a system that is joined to nothing would silently add no risk."""
        lines, systems = [line.name for line in self.lines], [system.name for system in self.systems]
        housed = {index for zone in self.zones for index in self.systems_in(zone)}
        for index, system in enumerate(self.systems):
            if system.line is not None and system.line not in lines:
                yield Fault(unknown("line", system.line, lines), ("systems", index, "line"))
            if index not in housed:
                yield Fault("no zone holds this system", ("systems", index))
        for index, name in enumerate(lines):
            if all(system.line != name for system in self.systems):
                yield Fault(f"feeds no system; give a system `line: {name}`", ("lines", index))
        for index, zone in enumerate(self.zones):
            for place, name in enumerate(zone.systems or ()):
                if name not in systems:
                    yield Fault(unknown("system", name, systems), ("zones", index, "systems", place))

    def _share_faults(self) -> Iterator[Fault]:
        """People and values count as shares of a total, which every zone must be part of."""
        people = {index: zone.people for index, zone in enumerate(self.zones)}
        worth = {
            index: zone.values and zone.values.building + zone.values.contents + zone.values.equipment
            for index, zone in enumerate(self.zones)
            if zone.inside
        }
        for key, amounts in (("people", people), ("values", worth)):
            missing = [index for index, amount in amounts.items() if amount is None]
            if len(missing) < len(amounts):
                for index in missing:
                    yield Fault(f"give {key} here too, or in no zone", ("zones", index))
                if not missing and not any(amounts.values()):
                    yield Fault(f"the {key} of all zones add up to 0", ("zones",))
