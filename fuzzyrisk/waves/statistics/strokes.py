"""The joint law of a stroke's current and steepness, and its integral over a dangerous region.

Curves of dangerous parameters are held as the critical current for each duration of the front. These are the
points (I, S = I / front) of Rizik kvara izolacije, section 8.1, in a form that also holds a vertical branch.
"""

import math
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike
from scipy.interpolate import PchipInterpolator
from scipy.special import ndtr

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.waves.coefficients import StrokeParameters

Chance = TypeVar("Chance", float, Floats)

_SCORES = np.linspace(-7, 7, 281)
_LOG_FRONTS, _LOG_FRONT_STEP = np.linspace(-7, 7, 141, retstep=True)
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(40)


@dataclass(frozen=True)
class DangerousCurves:
    """The least current that causes a failure, against the front time.

    There is one curve for each of several equally likely instants of the power-frequency cycle.
    """

    front_us: Floats
    critical_ka: Floats
    """By instant and front. Past the ends, a curve stays level."""

    def at(self, front_us: ArrayLike) -> Floats:
        """The critical current in kA at these front times, by instant. It is interpolated on logarithmic axes."""
        curve = PchipInterpolator(np.log(self.front_us), np.log(self.critical_ka), axis=1)
        return np.asarray(np.exp(curve(np.log(np.clip(front_us, self.front_us[0], self.front_us[-1])))))


@dataclass(frozen=True)
class Penetration:
    """X(I): the share of the line's strokes of each current that end on a phase conductor."""

    current_ka: Floats
    share: Floats

    def at(self, current_ka: Floats) -> Floats:
        """The share at these currents, by linear interpolation."""
        return np.asarray(np.interp(current_ka, self.current_ka, self.share))

    @property
    def largest_ka(self) -> float:
        """The current above which no stroke reaches the phase, or infinity."""
        if self.share[-1] > 0:
            return math.inf
        return float(self.current_ka[np.flatnonzero(self.share).max(initial=-1) + 1])


class StrokeLaw:
    """The joint law of one stroke's current and steepness (eq. 8.4 to 8.6).

    A law of currents that is not log-normal enters through its normal scores.
    """

    def __init__(self, parameters: StrokeParameters) -> None:
        self._parameters = parameters
        self._log_currents = np.log(parameters.current.quantile(ndtr(_SCORES)))
        self._spread = math.sqrt(1 - parameters.correlation**2)

    def probability(self, curves: DangerousCurves, penetration: Penetration | None = None) -> float:
        """The chance that a stroke lies above the curves (eq. 8.3), averaged over the cycle (eq. 8.34).

        With a `penetration`, the stroke must also reach the phase (eq. 8.21).
        """
        law = self._parameters
        highest = self._score(penetration.largest_ka if penetration else math.inf)
        lowest = np.minimum(self._score(curves.at(np.exp(_LOG_FRONTS))), highest)
        half_range = (highest - lowest)[..., None] / 2
        x = lowest[..., None] + half_range * (1 + _NODES)
        log_current = np.interp(x, _SCORES, self._log_currents)
        y = (log_current - _LOG_FRONTS[:, None] - math.log(law.median_ka_per_us)) / law.sigma_ln
        z = (y - law.correlation * x) / self._spread
        density = np.exp(-(x**2 + z**2) / 2) / (2 * math.pi * self._spread * law.sigma_ln)
        if penetration:
            density *= penetration.at(np.exp(log_current))
        return min(float(((density * half_range) @ _WEIGHTS).sum(axis=1).mean() * _LOG_FRONT_STEP), 1)

    def draw(self, random: np.random.Generator, count: int) -> tuple[Floats, Floats]:
        """Peak currents in kA and fronts in µs, at random."""
        return self.strokes(*random.standard_normal((2, count)))

    def strokes(self, x: Floats, z: Floats) -> tuple[Floats, Floats]:
        """Peaks in kA and fronts in µs for independent normal scores: eq. 8.41 to 8.43, read as products."""
        law = self._parameters
        peak_ka = np.exp(np.interp(x, _SCORES, self._log_currents))
        y = z * self._spread + law.correlation * x
        return peak_ka, peak_ka / (law.median_ka_per_us * np.exp(y * law.sigma_ln))

    def _score(self, current_ka: ArrayLike) -> Floats:
        return np.asarray(np.interp(np.log(current_ka), self._log_currents, _SCORES))


_EVERY_STROKE = DangerousCurves(np.array([1.0, 2.0]), np.full((1, 2), 1e-9))


@dataclass(frozen=True)
class FlashLaw:
    """A first stroke, then a geometrically distributed number of independent ones down the same channel."""

    first: StrokeLaw
    subsequent: StrokeLaw
    strokes_per_flash: float

    def probability(self, curves: DangerousCurves, penetration: Penetration | None = None) -> float:
        """The chance that a flash holds a dangerous stroke and, with a `penetration`, that it reaches the phase."""
        first = self.first.probability(curves, penetration)
        if self.strokes_per_flash == 1:
            return first
        attached = self.first.probability(_EVERY_STROKE, penetration) if penetration else 1
        return self.of_any_stroke(first, attached, self.subsequent.probability(curves))

    def of_any_stroke(self, first: Chance, attached: Chance, subsequent: Chance) -> Chance:
        """The chance that any stroke of a flash causes a failure.

        `attached` is the chance that the flash lands here, and `first` that it does so with a dangerous first
        stroke. `subsequent` is the chance that one subsequent stroke is dangerous.
        """
        expected = (self.strokes_per_flash - 1) * subsequent
        return first + (attached - first) * expected / (1 + expected)

    def intercepted_probability(self, curves: DangerousCurves, penetration: Penetration) -> float:
        """The chance that a flash holds a dangerous stroke and ends on a shield wire or a tower."""
        return max(self.probability(curves) - self.probability(curves, penetration), 0)
