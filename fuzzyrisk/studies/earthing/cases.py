"""The figures of `knowledge_base/published/earthing.yaml` that no result holds."""

from collections.abc import Mapping, Sequence

from fuzzyrisk.studies.earthing.markov import solve_generator
from fuzzyrisk.studies.earthing.study import EarthingResult


def rate_of_leaving(states: Sequence[Mapping[str, float]], state: int) -> float:
    """Departures for each year that is spent in the state, as in Filko (2001), Table 2."""
    return states[state]["frequency_per_year"] / states[state]["probability"]


def rate_of_entering(states: Sequence[Mapping[str, float]], state: int) -> float:
    """Arrivals for each year that is spent outside the state, as in Filko (2001), Table 2."""
    return states[state]["frequency_per_year"] / (1 - states[state]["probability"])


def stationary_probability(result: EarthingResult, state: int) -> float:
    """The state's probability from the generator matrix, without the product form."""
    return float(solve_generator(result.graph)[state])
