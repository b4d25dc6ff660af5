"""`knowledge_base/line_coefficients.yaml`, which explains each value."""

from typing import Annotated

from pydantic import Field

from fuzzyrisk.climate.currents import CurrentDistribution
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import AS_NUMBER, Document, Model, NonNegative, Positive, Share

TEXTBOOK = "Rizik kvara izolacije"
Speed = Annotated[float, Field(ge=0.01, le=1), AS_NUMBER]


class Sourced(Model):
    source: str


class StrokeParameters(Sourced):
    current: CurrentDistribution
    median_ka_per_us: Positive
    sigma_ln: Annotated[float, Field(ge=0.2, le=2), AS_NUMBER]
    correlation: Annotated[float, Field(ge=-0.8, le=0.8), AS_NUMBER]


class WaveParameters(Sourced):
    half_value_us: Positive
    return_stroke_speed: Speed
    tower_speed: Speed


class Incidence(Sourced):
    coefficient: Positive
    exponent: Share


class VoltTimeParameters(Sourced):
    steady_kv_per_m: Positive
    early_kv_per_m: NonNegative
    exponent: Share
    withstand_kv_per_m: Positive


class LeaderParameters(Sourced):
    speed_m2_per_kv2_us: Positive
    onset_kv_per_m: Positive


class Ionisation(Sourced):
    field_kv_per_m: Positive


class ArcParameters(Sourced):
    slope_m_per_kv: NonNegative
    offset: NonNegative
    least: Share
    most: Share


class EstimateParameters(Sourced):
    mean_steepness_ka_per_us: Positive
    tower_current_share: Annotated[float, Field(gt=0, le=1), AS_NUMBER]
    tower_uh_per_m: Positive
    heights_attracted: Positive


class Coefficients(Document):
    first_stroke: StrokeParameters
    subsequent_stroke: StrokeParameters
    waves: WaveParameters
    incidence: Incidence
    volt_time: VoltTimeParameters
    leader: LeaderParameters
    ionisation: Ionisation
    arc: ArcParameters
    estimate: EstimateParameters


def line_coefficients(knowledge: KnowledgeBase) -> Coefficients:
    return knowledge.read("line_coefficients", Coefficients)
