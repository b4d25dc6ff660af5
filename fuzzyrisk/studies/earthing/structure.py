"""A system that works while at least k of its n components work. Series is k = n; parallel is k = 1.

Small probabilities are summed, never taken as 1 less a large one.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.observation import HOURS_PER_YEAR
from fuzzyrisk.studies.earthing.components import Rates


@dataclass(frozen=True)
class Performance:
    """The long-run figures of a system that works while `needed` of its components work."""

    needed: int
    availability: float
    unavailability: float
    failures_per_year: float

    @property
    def mean_up_years(self) -> float:
        """The mean time from the end of one outage of the system to the start of the next."""
        return self.availability / self.failures_per_year

    @property
    def mean_outage_hours(self) -> float:
        """The mean length of one outage of the system."""
        return HOURS_PER_YEAR * self.unavailability / self.failures_per_year


@dataclass(frozen=True)
class Importance:
    """How much one component matters to the system."""

    birnbaum: float
    """The probability that the system works with this component and fails without it."""
    criticality: float
    """The share of the system's unavailability that would go if this component never failed."""
    unavailability_while_out: float


@dataclass(frozen=True)
class Moment:
    """The system at a given time after every component was known to work."""

    years: float
    availability: float
    unavailability: float


def performance(components: Sequence[Rates], needed: int) -> Performance:
    """The long-run availability, and the failures a year, when `needed` components must work.

    The system fails when a component fails while exactly `needed` − 1 of the others work.
    """
    failures = sum(
        _working_counts(_others(components, index))[needed - 1] * part.frequency_per_year
        for index, part in enumerate(components)
    )
    return Performance(needed, *_up_and_down(_long_run(components), needed), failures)


def importances(components: Sequence[Rates], needed: int) -> tuple[Importance, ...]:
    """The importance of each component, in the order given, when `needed` of them must work."""
    _, unavailability = _up_and_down(_long_run(components), needed)
    found = []
    for index, part in enumerate(components):
        others = _others(components, index)
        birnbaum = _working_counts(others)[needed - 1]
        criticality = min(birnbaum * part.unavailability.value / unavailability, 1.0)
        found.append(Importance(birnbaum, criticality, _up_and_down(others, needed)[1]))
    return tuple(found)


def most_important(measures: Sequence[Importance]) -> tuple[int, ...]:
    """The positions of highest criticality. In parallel all tie at 1, and Birnbaum's measure decides."""
    leaders = list(range(len(measures)))
    for scores in ([each.criticality for each in measures], [each.birnbaum for each in measures]):
        best = max(scores[index] for index in leaders)
        leaders = [index for index in leaders if math.isclose(scores[index], best, rel_tol=1e-9)]
    return tuple(leaders)


def moment(components: Sequence[Rates], needed: int, years: float) -> Moment:
    """The system `years` after a time at which every component worked."""
    shares = []
    for part in components:
        decay = (part.failure_rate.value + part.repair_rate.value) * years
        out = part.unavailability.value
        shares.append((part.availability.value + out * math.exp(-decay), -out * math.expm1(-decay)))
    return Moment(years, *_up_and_down(shares, needed))


def settling_years(components: Sequence[Rates]) -> float:
    """A round time by which every component is within 1 % of its long-run unavailability."""
    years = math.log(100) / min(part.failure_rate.value + part.repair_rate.value for part in components)
    decade = 10.0 ** math.floor(math.log10(years))
    return next(step * decade for step in (1, 2, 5, 10, 20) if step * decade >= years)


def _long_run(components: Sequence[Rates]) -> list[tuple[float, float]]:
    return [(part.availability.value, part.unavailability.value) for part in components]


def _others(components: Sequence[Rates], index: int) -> list[tuple[float, float]]:
    return _long_run([*components[:index], *components[index + 1 :]])


def _working_counts(shares: Iterable[tuple[float, float]]) -> list[float]:
    """The probabilities that 0, 1, 2... components work, from each one's availability and unavailability."""
    counts = np.ones(1)
    for up, down in shares:
        counts = np.convolve(counts, (down, up))
    return [float(count) for count in counts]


def _up_and_down(shares: Iterable[tuple[float, float]], needed: int) -> tuple[float, float]:
    counts = _working_counts(shares)
    up, down = math.fsum(counts[needed:]), math.fsum(counts[:needed])
    return up / (up + down), down / (up + down)
