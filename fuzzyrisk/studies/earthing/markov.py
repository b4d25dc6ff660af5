"""The Markov model of independent repairable components: Filko (2001), section 3."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import networkx as nx
import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.studies.earthing.components import Rates

Failed = tuple[int, ...]
"""The positions of the components that are out, in rising order."""

_BLOCK = 48


@dataclass(frozen=True)
class State:
    """One combination of failed components, in the long run. `duration_years` is the mean length of one stay."""

    number: int
    failed: Failed
    probability: float
    frequency_per_year: float
    duration_years: float


def states(components: Sequence[Rates]) -> tuple[State, ...]:
    """Every state by the product form of Table 1, those with the fewest failures first."""
    working = [(part.availability.value, part.failure_rate.value) for part in components]
    out = [(part.unavailability.value, part.repair_rate.value) for part in components]
    found = []
    for number, failed in enumerate(_combinations(len(components))):
        shares, exits = zip(
            *(out[i] if i in failed else working[i] for i in range(len(components))), strict=True
        )
        probability, leaving = math.prod(shares), sum(exits)
        found.append(State(number, failed, probability, probability * leaving, 1 / leaving))
    return tuple(found)


def state_graph(components: Sequence[Rates]) -> "nx.DiGraph[int]":
    """Nodes are state numbers, with `failed`. An edge is one failure or repair, with its `rate` a year."""
    numbers = {failed: number for number, failed in enumerate(_combinations(len(components)))}
    graph: nx.DiGraph[int] = nx.DiGraph()
    graph.add_nodes_from((number, {"failed": failed}) for failed, number in numbers.items())
    for failed, number in numbers.items():
        for index in failed:
            part, repaired = components[index], numbers[tuple(i for i in failed if i != index)]
            graph.add_edge(repaired, number, component=index, rate=part.failure_rate.value)
            graph.add_edge(number, repaired, component=index, rate=part.repair_rate.value)
    return graph


def solve_generator(graph: "nx.DiGraph[int]") -> Floats:
    """π with πQ = 0 for the graph's generator Q, knowing nothing of the product form.

    The elimination of Grassmann, Taksar and Heyman (1985) never subtracts, so the rarest state keeps its
    relative precision. An ordinary solver returns noise for any probability below about 1e-16.
    """
    rates = nx.to_numpy_array(graph, weight="rate")
    for end in range(len(rates), 1, -_BLOCK):
        _eliminate(rates, max(end - _BLOCK, 1), end)
    weights = np.ones(len(rates))
    for state in range(1, len(rates)):
        weights[state] = weights[:state] @ rates[:state, state]
    return weights / math.fsum(weights)


def _eliminate(rates: Floats, start: int, end: int) -> None:
    """Reroute all paths through the states from `start` to `end`; the rest is updated in one product."""
    linked = rates[start:end, :start].any(axis=0) | rates[:start, start:end].any(axis=1)
    first = int(linked.argmax())
    for state in range(end - 1, start - 1, -1):
        done = slice(state + 1, end)
        rates[state, first:state] += rates[state, done] @ rates[done, first:state]
        rates[first:state, state] += rates[first:state, done] @ rates[done, state]
        rates[first:state, state] /= rates[state, first:state].sum()
    rates[first:start, first:start] += rates[first:start, start:end] @ rates[start:end, first:start]


def _combinations(size: int) -> list[Failed]:
    return [failed for count in range(size + 1) for failed in combinations(range(size), count)]
