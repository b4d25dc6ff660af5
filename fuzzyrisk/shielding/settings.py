"""The `shielding` and `strikes` keys of a site file."""

from collections.abc import Iterable
from typing import Annotated

from pydantic import Field, ValidationInfo, field_validator

from fuzzyrisk.climate.currents import CurrentDistribution, current_distributions
from fuzzyrisk.climate.striking import striking_laws
from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.knowledge import match_choice
from fuzzyrisk.core.model import AS_NUMBER, Model
from fuzzyrisk.shielding.shapes import Bil, BusRadius, Impedance, Measured

GEOMETRIC_MODELS = ("rolling_sphere", "tp25", "fixed_angle")
Angle = Annotated[float, Field(ge=5, le=80), AS_NUMBER]
Current = Annotated[float, Field(ge=0.5, le=300), AS_NUMBER]


class Shielding(Measured):
    """The model of the protected zone, and its settings.

    The BIL, surge impedance and bus radius hold for pieces that give none of their own.
    """

    LENGTHS = ("radius", "bus_radius")
    model: str = "rolling_sphere"
    radius: Annotated[float, Field(ge=2, le=1000), AS_NUMBER] | None = None
    current_ka: Current | None = None
    angle_deg: Angle | None = None
    inner_angle_deg: Angle | None = None
    bil_kv: Bil | None = None
    surge_impedance_ohm: Impedance | None = None
    bus_radius: BusRadius | None = None

    @field_validator("model")
    @classmethod
    def _known_model(cls, name: str, info: ValidationInfo) -> str:
        knowledge = (info.context or {}).get("knowledge")
        return match_choice(name, [*GEOMETRIC_MODELS, *striking_laws(knowledge)]) if knowledge else name

    def faults(self) -> Iterable[Fault]:
        """Refuse keys that belong to another model, and an inner angle that is narrower than the outer."""
        for key in self.unused_keys(self.model):
            if getattr(self, key) is not None:
                yield Fault(
                    f"has no meaning for the model {self.model}; remove it or change the model", (key,)
                )
        if self.angle_deg and self.inner_angle_deg and self.inner_angle_deg < self.angle_deg:
            message = f"found {self.inner_angle_deg:g}; allowed: at least angle_deg, {self.angle_deg:g}"
            yield Fault(message, ("inner_angle_deg",))

    @staticmethod
    def unused_keys(model: str) -> list[str]:
        """The keys that belong to other models."""
        uses = {
            "radius": model == "rolling_sphere",
            "current_ka": model not in GEOMETRIC_MODELS,
            "angle_deg": model == "fixed_angle",
            "inner_angle_deg": model == "fixed_angle",
        }
        return [key for key, used in uses.items() if not used]

    def under(self, model: str, **settings: float | None) -> "Shielding":
        """These settings for another model, without the keys that it has no use for."""
        values = {key: getattr(self, key) for key in self.model_fields_set} | settings | {"model": model}
        unused = self.unused_keys(model)
        return Shielding(
            **{key: value for key, value in values.items() if key not in unused and value is not None}
        )


class StrikeSettings(Model):
    """The striking distances and the distribution of currents behind the strike rates."""

    model: str | None = None
    distribution: str | CurrentDistribution | None = None

    @field_validator("model")
    @classmethod
    def _known_law(cls, name: str | None, info: ValidationInfo) -> str | None:
        knowledge = (info.context or {}).get("knowledge")
        return match_choice(name, list(striking_laws(knowledge))) if knowledge and name else name

    @field_validator("distribution", mode="before")
    @classmethod
    def _known_distribution(cls, value: object, info: ValidationInfo) -> object:
        knowledge = (info.context or {}).get("knowledge")
        if not isinstance(value, str):
            return value if value is None else CurrentDistribution.model_validate(value)
        names = list(current_distributions(knowledge).distributions) if knowledge else [value]
        return match_choice(value, names)
