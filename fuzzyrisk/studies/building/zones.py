"""The zones of a building, and what can be lost in them."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import Field, PlainValidator, ValidationInfo

from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.knowledge import check_factor, factor
from fuzzyrisk.core.model import AS_NUMBER, Model, Name, NonNegative, Positive, Share
from fuzzyrisk.core.uncertain import AS_WRITTEN
from fuzzyrisk.iec62305.measures import Level, PriceList, price_list

HOURS_A_YEAR = 8760
Hours = Annotated[float, Field(ge=0, le=HOURS_A_YEAR), AS_NUMBER]
_INSIDE_ONLY = (
    "fire_risk", "fire_provisions", "hazard", "systems", "equipment_hours", "life_critical", "shield_mesh",
    "tolerable_frequency", "losses", "service_share", "values", "prices",
)  # fmt: skip


class OwnLoss(Model):
    """L_F and L_O, in place of a class of loss."""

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
    """`category` serves the edition of 2024, and the others that of 2010."""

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
    """An `exposed` zone is a roof or terrace, where a flash can strike a person."""

    name: Name
    place: Literal["inside", "outside", "exposed"] = "inside"
    hours: Hours = HOURS_A_YEAR
    people: NonNegative | None = None
    floor: Annotated[Level, factor("floor")] = "concrete"
    touch_protection: Annotated[Level, factor("touch_2024")] = "none"
    fire_risk: Annotated[Level, factor("zone_fire_risk")] = "high"
    fire_provisions: Annotated[Level, factor("fire_provisions")] = "none"
    hazard: Annotated[Level, factor("hazard", 1, 100)] = "none"
    systems: tuple[Name, ...] | None = None
    equipment_hours: Hours = HOURS_A_YEAR
    life_critical: bool = False
    shield_mesh: Positive | None = None
    tolerable_frequency: Annotated[Level, factor("tolerable_frequency", 1e-9, 1000)] = "critical"
    losses: Losses = Field(default_factory=Losses)
    service_share: Share = 1
    values: Values | None = None
    prices: Annotated[PriceList, price_list("fire_provisions")] | None = None

    @property
    def inside(self) -> bool:
        return self.place == "inside"

    @property
    def explosive(self) -> bool:
        return str(self.fire_risk).startswith("explosion")

    def faults(self) -> Iterator[Fault]:
        for key in _INSIDE_ONLY:
            if not self.inside and key in self.model_fields_set:
                yield Fault(f"counts only in a zone with `place: inside`; this one is {self.place}", (key,))
