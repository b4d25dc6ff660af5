"""The model of `knowledge_base/line_coefficients.yaml`, which gives the source of each value."""

from typing import Annotated

from pydantic import Field

from fuzzyrisk.climate.currents import CurrentDistribution
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import AS_NUMBER, Document, Model, NonNegative, Positive, Share

TEXTBOOK = "Rizik kvara izolacije"
Speed = Annotated[float, Field(ge=0.01, le=1), AS_NUMBER]


class Sourced(Model):
    """A group of coefficients, with the source that a report cites for them."""

    source: str


class StrokeParameters(Sourced):
    """The joint law of peak current and steepness.

    The steepness is log-normal, with `median_ka_per_us` and `sigma_ln`. `correlation` is between the normal
    scores of current and steepness.
    """

    current: CurrentDistribution
    median_ka_per_us: Positive
    sigma_ln: Annotated[float, Field(ge=0.2, le=2), AS_NUMBER]
    correlation: Annotated[float, Field(ge=-0.8, le=0.8), AS_NUMBER]


class WaveParameters(Sourced):
    """The time in which a current falls to half its peak, and two speeds as shares of the speed of light."""

    half_value_us: Positive
    return_stroke_speed: Speed
    tower_speed: Speed


class Incidence(Sourced):
    """A line collects the flashes to a strip of width b + coefficient · H^exponent, in metres (eq. 8.101)."""

    coefficient: Positive
    exponent: Share


class VoltTimeParameters(Sourced):
    """The strength of one metre of string: steady + early / t^exponent, in kV with t in µs.

    `withstand_kv_per_m` converts between the length of a usual string and its withstand voltage.
    """

    steady_kv_per_m: Positive
    early_kv_per_m: NonNegative
    exponent: Share
    withstand_kv_per_m: Positive


class LeaderParameters(Sourced):
    """The constants K and E_0 of the leader progression model."""

    speed_m2_per_kv2_us: Positive
    onset_kv_per_m: Positive


class Ionisation(Sourced):
    """The electric field at which the soil around a footing breaks down."""

    field_kv_per_m: Positive


class ArcParameters(Sourced):
    """The chance that a flashover becomes a power arc: slope · E − offset, kept between `least` and `most`.

    E is the r.m.s. phase voltage for each metre of string, in kV/m.
    """

    slope_m_per_kv: NonNegative
    offset: NonNegative
    least: Share
    most: Share


class EstimateParameters(Sourced):
    """Constants of the quick estimates (section 8.8).

    `heights_attracted` is how far to each side the line attracts flashes, as a multiple of its height.
    """

    mean_steepness_ka_per_us: Positive
    tower_current_share: Annotated[float, Field(gt=0, le=1), AS_NUMBER]
    tower_uh_per_m: Positive
    heights_attracted: Positive


class Coefficients(Document):
    """The whole file, with a group for each model that the two studies use."""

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
    """Read the shipped coefficients, or the user's own copy if the knowledge base has one."""
    return knowledge.read("line_coefficients", Coefficients)
