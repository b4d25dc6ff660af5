"""Striking distances: how far a leader jumps to ground, to a terminal or to equipment."""

from collections.abc import Iterable, Mapping
from typing import Annotated, Literal

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import AS_NUMBER, Document, Model, NonNegative, Positive

Target = Literal["ground", "wire", "mast", "conductor", "apparatus"]
MAX_HEIGHT_M = 400
Exponent = Annotated[float, Field(ge=0, le=2), AS_NUMBER]


class Saturation(Model):
    """Adds distance_m · (1 − exp(−I / current_ka))."""

    distance_m: Positive
    current_ka: Positive


class Rise(Model):
    """The factor 1 + (z − above_m) / doubling_m, above `above_m`."""

    above_m: NonNegative
    doubling_m: Positive


class Hyperbola(Model):
    """The factor (pole_m − above_m) / (pole_m − z), above `above_m`."""

    above_m: Annotated[float, Field(ge=0, le=MAX_HEIGHT_M), AS_NUMBER]
    pole_m: Annotated[float, Field(gt=MAX_HEIGHT_M), AS_NUMBER]


class Beta(Model):
    """The factor constant + slope · ln(pole_m − z), with z at most `cap_m`."""

    constant: Positive
    slope: NonNegative
    pole_m: Positive
    cap_m: Positive

    def faults(self) -> Iterable[Fault]:
        """The logarithm must not become negative."""
        if self.cap_m + 1 > self.pole_m:
            yield Fault(f"found {self.cap_m:g}; allowed: at least 1 below pole_m", ("cap_m",))


class Distance(Model):
    """A striking distance as a function of the peak current I and the height z of the point struck.

    It is (coefficient · I^exponent + saturation) · z^height_exponent, times each factor of height that is given.
    Each law in `striking_distances.yaml` names its source.
    """

    coefficient: Positive
    exponent: Exponent
    height_exponent: Exponent = 0
    saturation: Saturation | None = None
    rise: Rise | None = None
    hyperbola: Hyperbola | None = None
    beta: Beta | None = None

    def metres(self, current_ka: ArrayLike, height_m: ArrayLike) -> Floats:
        """The distance in metres, for currents in kA and heights in metres. The two are broadcast together."""
        current, z = np.asarray(current_ka, float), np.asarray(height_m, float)
        distance = self.coefficient * current**self.exponent
        if self.saturation:
            distance = distance - self.saturation.distance_m * np.expm1(-current / self.saturation.current_ka)
        distance = distance * np.maximum(z, 0) ** self.height_exponent
        if rise := self.rise:
            distance = distance * (1 + np.maximum(z - rise.above_m, 0) / rise.doubling_m)
        if curve := self.hyperbola:
            distance = (
                distance * (curve.pole_m - curve.above_m) / (curve.pole_m - np.maximum(z, curve.above_m))
            )
        if beta := self.beta:
            distance = distance * (
                beta.constant + beta.slope * np.log(beta.pole_m - np.minimum(z, beta.cap_m))
            )
        return np.asarray(distance)

    def times(self, factor: float) -> "Distance":
        """This distance, longer by a factor at every current and height."""
        saturation = self.saturation
        if saturation:
            saturation = saturation.model_copy(update={"distance_m": factor * saturation.distance_m})
        return self.model_copy(update={"coefficient": factor * self.coefficient, "saturation": saturation})

    @property
    def kinks_m(self) -> tuple[float, ...]:
        """Heights at which the distance is not smooth."""
        return tuple(factor.above_m for factor in (self.rise, self.hyperbola) if factor)


class StrikingLaw(Model):
    """One electrogeometric model. `apparatus` is equipment other than a conductor.

    With a `mast_factor`, a piece is protected too if the masts alone protect it with every distance that much
    longer. A model that `needs_insulation` takes no design current from the protection level.
    """

    source: str
    distance: Distance
    ground: Distance | None = None
    wire: Distance | None = None
    mast: Distance | None = None
    conductor: Distance | None = None
    apparatus: Distance | None = None
    no_ground: bool = False
    no_wires: bool = False
    mast_factor: Annotated[float, Field(gt=1, le=2), AS_NUMBER] | None = None
    needs_insulation: bool = False
    caution: str | None = None
    valid_heights_m: tuple[NonNegative, Positive] | None = None

    def faults(self) -> Iterable[Fault]:
        """Only the distance to ground may fall with height."""
        # The proof of coverage relies on a higher point never having a shorter reach.
        for target in ("distance", "wire", "mast", "conductor", "apparatus"):
            if getattr(getattr(self, target), "beta", None):
                yield Fault("allowed only in the distance to ground", (target, "beta"))

    def to(self, target: Target) -> Distance:
        """The law's own distance for a kind of target, or else its general one."""
        return getattr(self, target) or self.distance

    def for_masts_alone(self) -> "StrikingLaw":
        """The law with every distance `mast_factor` times as long, under which wires shield nothing."""
        longer = {
            key: distance.times(self.mast_factor or 1)
            for key, distance in self
            if isinstance(distance, Distance)
        }
        return self.model_copy(update={**longer, "no_wires": True, "mast_factor": None})

    def metres(self, target: Target, current_ka: ArrayLike, height_m: ArrayLike) -> Floats:
        """The striking distance. For the ground, `height_m` is that of what is protected."""
        if target == "ground" and self.no_ground:
            return np.asarray(np.add(height_m, np.zeros_like(current_ka, float)))
        return self.to(target).metres(current_ka, height_m)


class StrikingLaws(Document):
    """The file `striking_distances.yaml` of the knowledge base."""

    laws: Mapping[str, StrikingLaw]


def striking_laws(knowledge: KnowledgeBase) -> Mapping[str, StrikingLaw]:
    """The electrogeometric models by name, with the user's own in front."""
    return knowledge.read("striking_distances", StrikingLaws).laws
