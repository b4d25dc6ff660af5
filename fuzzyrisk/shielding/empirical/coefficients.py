"""The numbers of the empirical methods."""

from typing import Annotated

from pydantic import Field

from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import AS_NUMBER, Document, Model
from fuzzyrisk.shielding.settings import Angle
from fuzzyrisk.shielding.shapes import TipHeight

Spread = Annotated[float, Field(ge=0.1, le=5), AS_NUMBER]
Ratio = Annotated[float, Field(ge=2, le=20), AS_NUMBER]


class Tp25Coefficients(Model):
    """The constants in the equations of TP-25, as in Grujić (2016), section 2.1."""

    source: str
    rod_spread: Spread
    wire_spread: Spread
    plain_height_m: TipHeight
    tall_factor: Ratio
    rods_below_m: TipHeight
    rod_dip_ratio: Annotated[float, Field(ge=2, le=10), AS_NUMBER]
    waist_ratio: Annotated[float, Field(gt=10, le=50), AS_NUMBER]
    circle_ratio: Ratio
    wire_dip_ratio: Ratio


class Band(Model):
    """The protective angle, from the vertical, for equipment up to a height."""

    up_to_m: TipHeight
    angle_deg: Angle


class AnglesByHeight(Model):
    """The angles that are assumed when a site file gives none."""

    source: str
    bands: Annotated[tuple[Band, ...], Field(min_length=1)]

    def band_of(self, height_m: float) -> Band | None:
        """The lowest band that reaches a height, or None above them all."""
        fitting = (band for band in self.bands if height_m <= band.up_to_m)
        return min(fitting, key=lambda band: band.up_to_m, default=None)


class EmpiricalZones(Document):
    """The file `empirical_zones.yaml` of the knowledge base."""

    tp25: Tp25Coefficients
    fixed_angle: AnglesByHeight
    wires_parallel_within_deg: Annotated[float, Field(ge=0.01, le=45), AS_NUMBER]


def empirical_zones(knowledge: KnowledgeBase) -> EmpiricalZones:
    """The shipped coefficients, with the user's own in front."""
    return knowledge.read("empirical_zones", EmpiricalZones)
