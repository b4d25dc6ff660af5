"""The building file: the structure, the lines that enter it, its internal systems and its zones."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PlainValidator, ValidationInfo

from fuzzyrisk.core.errors import Fault, shown, unknown
from fuzzyrisk.core.knowledge import check_factor, factor
from fuzzyrisk.core.model import (
    AS_NUMBER,
    Document,
    Model,
    Name,
    NonNegative,
    Positive,
    Share,
    exactly_one,
    repeated_names,
)
from fuzzyrisk.core.observation import HOURS_PER_YEAR
from fuzzyrisk.core.plausibility import FLASH_DENSITY, SURROUNDINGS, THUNDER_DAYS, TOLERABLE_RISK, Usual
from fuzzyrisk.core.uncertain import AS_WRITTEN
from fuzzyrisk.iec62305.measures import Level, Limit, PriceList, price_list

_TALLEST = 1000  # no structure is higher, so more is millimetres or an altitude

Metres = Annotated[float, Field(gt=0, le=10_000), AS_NUMBER]
Surroundings = Annotated[Level, factor("surroundings", 0.01, 10)]
Hours = Annotated[float, Field(ge=0, le=HOURS_PER_YEAR), AS_NUMBER]
_INSIDE_ONLY = (
    "fire_risk", "fire_provisions", "hazard", "systems", "equipment_hours", "life_critical", "shield_mesh",
    "tolerable_frequency", "losses", "service_share", "values", "prices",
)  # fmt: skip
EDITIONS = ("2010", "2024")
MAX_SYSTEMS = 8
MAX_ZONES = 30
_LIGHTNING = ("thunder_days", "flash_density", "strike_point_density")
Edition = Literal["2010", "2024", "both"]
Density = Annotated[float, Field(gt=0, le=500), AS_NUMBER]
# Our own limits of what is usual.
_SIDE = Usual("is it in metres?", 1, 1500, "m")
_HEIGHT = Usual("is it in metres above the ground, and not the altitude?", 1, 200, "m")
_AREA = Usual("is it in m², and does it reach three heights out?", 0.3)
_LINE = Usual("are the sections in metres, not km?", 5, unit="m")
_SHIELD = Usual("is it in Ω/km, not Ω/m?", 0.05, unit="Ω/km")
_WITHSTAND = Usual("is it the impulse withstand voltage of low-voltage equipment, in kV?", 0.3, 12, "kV")
_HOURS = Usual("is it the hours of a year, not those of a day?", 25, unit="h")
_FIRE = Usual("if it can explode, name its explosion zone, which also raises the losses", high=0.1)
_WARNING = Usual("is it the share of storms that the warning misses?", 0.01)


class Size(Model):
    """The outer dimensions in metres. `collection_area_m2` replaces the box's area, for another shape."""

    length: Metres
    width: Metres
    height: Metres
    collection_area_m2: Positive | None = None

    def faults(self) -> Iterator[Fault]:
        """Refuse a height that no structure has, and a collection area smaller than the footprint."""
        if self.height > _TALLEST:
            yield Fault(f"found {self.height:g}; allowed: at most {_TALLEST}, in metres", ("height",))
        elif (area := self.collection_area_m2) and area < (footprint := self.length * self.width):
            message = f"found {area:g} m²; allowed: at least the footprint, length × width, {footprint:g} m²"
            yield Fault(message, ("collection_area_m2",))

    def unlikely(self, *path: str | int) -> Iterator[Fault]:
        """Dimensions that are probably in the wrong unit. `path` is where this part lies in the file."""
        yield from _SIDE.check(self.length, *path, "length")
        yield from _SIDE.check(self.width, *path, "width")
        yield from _HEIGHT.check(self.height, *path, "height")
        if self.collection_area_m2 is not None:
            reach = 6 * self.height
            share = self.collection_area_m2 / ((self.length + reach) * (self.width + reach))
            yield from _AREA.check(share, *path, "collection_area_m2", what="a share of the box's area of")


class Section(Model):
    """A stretch of a line. `transformer` says that an HV/LV transformer lies between it and the building."""

    length: Annotated[float, Field(gt=0, le=1e6), AS_NUMBER]
    installation: Annotated[str, factor("installation_2010", high=None)] = "aerial"
    environment: Annotated[Level, factor("line_environment")] = "rural"
    transformer: bool = False
    shield: Annotated[str, factor("line_shield", high=None)] = "none"
    shield_ohm_per_km: Positive | None = None

    def faults(self) -> Iterator[Fault]:
        """A bonded shield needs its resistance, and no other shield takes one."""
        if self.shield == "bonded" and self.shield_ohm_per_km is None:
            yield Fault("a bonded shield needs shield_ohm_per_km", ("shield",))
        if self.shield != "bonded" and self.shield_ohm_per_km is not None:
            yield Fault("counts only with `shield: bonded`", ("shield_ohm_per_km",))


class Adjacent(Model):
    """The structure at the far end of a line."""

    size: Size
    surroundings: Surroundings = "isolated"
    transformer: bool = False


class Line(Model):
    """A power or telecommunication line that enters the building, made of one or more sections."""

    name: Name
    kind: Literal["power", "telecom"]
    sections: Annotated[tuple[Section, ...], Field(min_length=1, max_length=10)]
    adjacent: Adjacent | None = None

    def unlikely(self, *path: str | int) -> Iterator[Fault]:
        """Lengths and shield resistances that are probably in the wrong unit."""
        yield from _LINE.check(
            sum(each.length for each in self.sections), *path, "sections", what="a line of"
        )
        for index, section in enumerate(self.sections):
            yield from _SHIELD.check(section.shield_ohm_per_km, *path, "sections", index, "shield_ohm_per_km")
        if self.adjacent:
            yield from self.adjacent.size.unlikely(*path, "adjacent", "size")


class System(Model):
    """An internal electrical system. With no `line`, nothing metallic leads from it out of the building."""

    name: Name
    line: Name | None = None
    withstand_kv: Annotated[float, Field(ge=0.1, le=100), AS_NUMBER]
    wiring: Annotated[Level, factor("wiring_2024")] = "no_care"
    surge_protection: Annotated[Level, factor("coordinated_spd")] = "none"
    prices: Annotated[PriceList, price_list("coordinated_spd")] | None = None


class OwnLoss(Model):
    """The user's own relative losses by physical damage (L_F) and by failed systems (L_O)."""

    physical: Share
    systems: Share


def _loss(table: str) -> PlainValidator:
    def check(value: object, info: ValidationInfo) -> Any:
        if isinstance(value, dict | OwnLoss):
            return OwnLoss.model_validate(value)
        try:
            return check_factor(value, info, table, 0, None)
        except ValueError as error:
            raise ValueError(f"{error}; or numbers, as {{physical: 0.1, systems: 0.001}}") from None

    return PlainValidator(check, json_schema_input_type=str | OwnLoss)


class Losses(Model):
    """The class of each kind of loss. `category` serves the edition of 2024, and the others that of 2010."""

    life: Annotated[str | OwnLoss, _loss("life_physical"), AS_WRITTEN] | None = None
    service: Annotated[str | OwnLoss, _loss("service_physical"), AS_WRITTEN] | None = None
    economic: Annotated[str | OwnLoss, _loss("economic_physical"), AS_WRITTEN] | None = None
    category: Annotated[str | OwnLoss, _loss("category_physical"), AS_WRITTEN] | None = None


class Values(Model):
    """What a zone is worth, in any one currency."""

    building: NonNegative
    contents: NonNegative
    equipment: NonNegative


class Zone(Model):
    """A part of the building or its grounds. An `exposed` zone is a roof or terrace, where a person can be struck."""

    name: Name
    place: Literal["inside", "outside", "exposed"] = "inside"
    hours: Hours = HOURS_PER_YEAR
    people: NonNegative | None = None
    floor: Annotated[Level, factor("floor")] = "concrete"
    touch_protection: Annotated[Level, factor("touch_2024")] = "none"
    fire_risk: Annotated[Level, factor("zone_fire_risk")] = "high"
    fire_provisions: Annotated[Level, factor("fire_provisions")] = "none"
    hazard: Annotated[Level, factor("hazard", 1, 100)] = "none"
    systems: tuple[Name, ...] | None = None
    equipment_hours: Hours = HOURS_PER_YEAR
    life_critical: bool = False
    shield_mesh: Positive | None = None
    tolerable_frequency: Annotated[Level, factor("tolerable_frequency", 1e-9, 1000)] = "critical"
    losses: Losses = Field(default_factory=Losses)
    service_share: Share = 1
    values: Values | None = None
    prices: Annotated[PriceList, price_list("fire_provisions")] | None = None

    @property
    def inside(self) -> bool:
        """Whether the zone is indoors. Only there do fire and failed systems count."""
        return self.place == "inside"

    @property
    def explosive(self) -> bool:
        """Whether `fire_risk` names an explosion zone, which raises the losses."""
        return str(self.fire_risk).startswith("explosion")

    def faults(self) -> Iterator[Fault]:
        """Refuse a key that would have no effect in an outdoor zone."""
        for key in _INSIDE_ONLY:
            if not self.inside and key in self.model_fields_set:
                yield Fault(f"counts only in a zone with `place: inside`; this one is {self.place}", (key,))

    def unlikely(self, *path: str | int) -> Iterator[Fault]:
        """Hours and fire risks that are probably slips, and losses that override those of an explosion."""
        # Nobody at all is a plain statement, which an unmanned station can make.
        yield from _HOURS.check(self.hours or None, *path, "hours")
        if self.people == 0 and self.hours and "hours" in self.model_fields_set:
            message = f"found 0, though people are there for {self.hours:g} hours a year; no risk to life is counted"
            yield Fault(message, (*path, "people"))
        elif self.explosive and 0 in (self.hours, self.people):
            message = (
                "found 0 in a zone that can explode, so no risk to life is counted; is nobody ever near it?"
            )
            yield Fault(message, (*path, "people" if self.hours else "hours"))
        yield from _HOURS.check(self.equipment_hours, *path, "equipment_hours")
        yield from _FIRE.check(self.fire_risk, *path, "fire_risk")
        for kind in ("life", "economic", "category") if self.explosive else ():
            own = getattr(self.losses, kind)
            if isinstance(own, OwnLoss) or (kind == "category" and own not in (None, "very_high")):
                message = "this replaces the losses of an explosion; leave it out unless that is meant"
                yield Fault(message, (*path, "losses", kind))


class Limits(Model):
    """Tolerable risks per year. One that is left out comes from the knowledge base."""

    life: Limit | None = None
    service: Limit | None = None
    economic: Limit | None = None


class Prices(Model):
    """The price of each level of each measure. Protectors are priced per system, and fire provisions per zone."""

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
        """Whether a continuous frame of metal or reinforced concrete leads the lightning current to earth."""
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
        """The lightning activity is given in one way only, and names are unique within each list."""
        yield from exactly_one(data, *_LIGHTNING)
        for key in ("lines", "systems", "zones"):
            yield from repeated_names(data, key)

    def faults(self) -> Iterator[Fault]:
        """Refuse what would silently leave a part of the risk uncounted."""
        yield from self._connection_faults()
        yield from self._share_faults()
        if not any(zone.inside for zone in self.zones):
            yield Fault("no zone is inside the building, so fire and surges would go uncounted", ("zones",))
        if str(self.lps).startswith("I_frame") and not self.framed:
            yield Fault(f"{shown(self.lps)} needs `construction: continuous_frame`", ("lps",))

    def unlikely(self) -> Iterator[Fault]:
        """Values that are allowed, but are more likely a slip. The usual ranges are our own."""
        yield from THUNDER_DAYS.check(self.thunder_days, "thunder_days")
        yield from FLASH_DENSITY.check(self.flash_density, "flash_density")
        points = FLASH_DENSITY._replace(high=2 * FLASH_DENSITY.high)
        yield from points.check(self.strike_point_density, "strike_point_density")
        yield from SURROUNDINGS.check(self.surroundings, "surroundings")
        yield from TOLERABLE_RISK.check(self.tolerable_risk.life, "tolerable_risk", "life")
        yield from _WARNING.check(self.storm_warning, "storm_warning")
        yield from self.size.unlikely("size")
        for index, line in enumerate(self.lines):
            yield from line.unlikely("lines", index)
        for index, system in enumerate(self.systems):
            yield from _WITHSTAND.check(system.withstand_kv, "systems", index, "withstand_kv")
        for index, zone in enumerate(self.zones):
            if zone.inside:
                yield from zone.unlikely("zones", index)
            if zone.life_critical and not self.systems_in(zone):
                message = "the zone holds no system, so no failure of one is counted"
                yield Fault(message, ("zones", index, "life_critical"))

    @classmethod
    def replaced_by(cls, key: str, value: Any) -> Iterable[str]:
        """Setting one way of giving the lightning activity removes the other two."""
        return [rival for rival in _LIGHTNING if rival != key and key in _LIGHTNING and value is not None]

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
