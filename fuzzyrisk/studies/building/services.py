"""The lines that enter a building, and the internal systems that they feed."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.knowledge import factor
from fuzzyrisk.core.model import AS_NUMBER, Model, Name, Positive
from fuzzyrisk.iec62305.measures import Level, PriceList, price_list

_TALLEST = 1000  # no structure is higher, so more is millimetres or an altitude

Metres = Annotated[float, Field(gt=0, le=10_000), AS_NUMBER]
Surroundings = Annotated[Level, factor("surroundings", 0.01, 10)]


class Size(Model):
    """`collection_area_m2` replaces the area of the box, for a structure of another shape."""

    length: Metres
    width: Metres
    height: Metres
    collection_area_m2: Positive | None = None

    def faults(self) -> Iterator[Fault]:
        if self.height > _TALLEST:
            yield Fault(f"found {self.height:g}; allowed: at most {_TALLEST}, in metres", ("height",))
        elif (area := self.collection_area_m2) and area < (footprint := self.length * self.width):
            message = f"found {area:g} m²; allowed: at least the footprint, length × width, {footprint:g} m²"
            yield Fault(message, ("collection_area_m2",))


class Section(Model):
    """`transformer` says that an HV/LV transformer lies between this section and the building."""

    length: Annotated[float, Field(gt=0, le=1e6), AS_NUMBER]
    installation: Annotated[str, factor("installation_2010", high=None)] = "aerial"
    environment: Annotated[Level, factor("line_environment")] = "rural"
    transformer: bool = False
    shield: Annotated[str, factor("line_shield", high=None)] = "none"
    shield_ohm_per_km: Positive | None = None

    def faults(self) -> Iterator[Fault]:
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
    name: Name
    kind: Literal["power", "telecom"]
    sections: Annotated[tuple[Section, ...], Field(min_length=1, max_length=10)]
    adjacent: Adjacent | None = None


class System(Model):
    """With no `line`, nothing metallic leads from it out of the building."""

    name: Name
    line: Name | None = None
    withstand_kv: Annotated[float, Field(ge=0.1, le=100), AS_NUMBER]
    wiring: Annotated[Level, factor("wiring_2024")] = "no_care"
    surge_protection: Annotated[Level, factor("coordinated_spd")] = "none"
    prices: Annotated[PriceList, price_list("coordinated_spd")] | None = None
