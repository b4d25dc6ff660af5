"""From an earthing system's file to its states, its availability and its weakest part."""

from collections.abc import Sequence
from dataclasses import dataclass

import networkx as nx
import numpy as np

from fuzzyrisk.core.derivation import Quantity, apply, given
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.judged import Judged
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import say
from fuzzyrisk.core.observation import HOURS_PER_YEAR
from fuzzyrisk.studies.earthing import markov, structure
from fuzzyrisk.studies.earthing.components import Outage, Rates, component_rates
from fuzzyrisk.studies.earthing.model import EarthingSystem, Reading

_SOURCE = "Filko (2001), section 3, extended to k out of n"


@dataclass(frozen=True)
class EarthingResult(Judged):
    """The components' rates, the states of the Markov model, and what follows for the system.

    `left_out` counts the outages outside the period of the records. `other_reading` is the system with the outage
    hours read in the other way, pooled or per unit.
    """

    document: EarthingSystem
    reading: Reading | None
    """None where it makes no difference."""
    components: tuple[Rates, ...]
    left_out: int
    states: tuple[markov.State, ...]
    graph: "nx.DiGraph[int]"
    generator_difference: float
    """The largest relative difference between the product form and the solved generator matrix."""
    structures: tuple[structure.Performance, ...]
    """For 1 to n components needed."""
    other_reading: structure.Performance | None
    importances: tuple[structure.Importance, ...]
    quantities: tuple[Quantity, ...]

    @property
    def system(self) -> structure.Performance:
        """The long-run figures for the structure that the file gives."""
        return self.structures[self.document.needed - 1]

    @property
    def acceptable(self) -> bool | None:
        """Whether the unavailability is within its limit, or None if the file gives no limit."""
        limit = self.document.tolerable_unavailability
        return None if limit is None else self.system.unavailability <= limit

    tolerable = acceptable  # the name under which the verdict was first released

    @property
    def most_important(self) -> tuple[int, ...]:
        """The positions of the components that matter most; several if they tie."""
        return structure.most_important(self.importances)

    def works_in(self, state: markov.State) -> bool:
        """Whether enough components work in `state` for the system to work."""
        return len(self.components) - len(state.failed) >= self.document.needed

    def likeliest_states(self, count: int) -> list[markov.State]:
        """The `count` most probable states, in the order of their numbers."""
        likeliest = sorted(self.states, key=lambda state: -state.probability)[:count]
        return sorted(likeliest, key=lambda state: state.number)

    def over_time(self, steps: int = 100) -> list[structure.Moment]:
        """The system at even steps, from a start with every component working to the file's horizon."""
        horizon = self.document.horizon_years or structure.settling_years(self.components)
        times = (horizon * step / steps for step in range(steps + 1))
        return [structure.moment(self.components, self.document.needed, years) for years in times]


def study(
    document: EarthingSystem, knowledge: KnowledgeBase | None = None, outages: Sequence[Outage] | None = None
) -> EarthingResult:
    """Solve the system. `outages` are the rows of its records, if it names any; `knowledge` is not used."""
    reading = document.reading or "per_unit"
    with document.locating_faults():
        counted = _within_period(document, outages)
        components = component_rates(document, counted, document.reading)
    pooling_matters = any((component.units or 1) > 1 for component in document.components)
    states, graph = markov.states(components), markov.state_graph(components)
    ratios = markov.solve_generator(graph) / [state.probability for state in states]
    structures = tuple(structure.performance(components, k) for k in range(1, len(components) + 1))
    return EarthingResult(
        document=document,
        reading=reading if pooling_matters else None,
        components=components,
        left_out=len(outages or ()) - len(counted),
        states=states,
        graph=graph,
        generator_difference=float(np.abs(ratios - 1).max()),
        structures=structures,
        other_reading=_other_reading(document, counted, reading) if pooling_matters else None,
        importances=structure.importances(components, document.needed),
        quantities=_quantities(components, structures[document.needed - 1]),
    )


def _within_period(document: EarthingSystem, outages: Sequence[Outage] | None) -> list[Outage]:
    if document.records is None:
        return []
    if outages is None:
        raise InputError(
            Fault(
                "the records have not been read; use `fuzzyrisk earthing` or `fuzzyrisk.run`",
                ("records", "file"),
            )
        )
    counted = [outage for outage in outages if document.records.covers(outage.day)]
    if outages and not counted:
        raise InputError(Fault("every outage on record lies outside this period", ("records", "from")))
    return counted


def _other_reading(
    document: EarthingSystem, outages: Sequence[Outage], reading: Reading
) -> structure.Performance | None:
    """None where it has no meaning, as when the pooled hours outnumber those of the period."""
    try:
        components = component_rates(document, outages, "pooled" if reading == "per_unit" else "per_unit")
    except InputError:
        return None
    return structure.performance(components, document.needed)


def _quantities(components: Sequence[Rates], system: structure.Performance) -> tuple[Quantity, ...]:
    needed = given("k", system.needed, say("Components that must work"), key="structure")
    ups = [part.availability for part in components]
    downs = [part.unavailability for part in components]
    rates = [part.failure_rate for part in components]
    up = apply("at_least_k_work", lambda *_: system.availability, needed, *ups)
    down = apply("fewer_than_k_work", lambda *_: system.unavailability, needed, *downs)
    failures = apply("falls_below_k", lambda *_: system.failures_per_year, needed, *rates, *ups)
    a = up.named("A", say("Availability of the system"), "", _SOURCE)
    n = down.named("N", say("Unavailability of the system"), "", _SOURCE)
    f = failures.named("f", say("Failures of the system"), "1/year", _SOURCE)
    m = (a / f).named("m", say("Mean time that the system works"), "years", _SOURCE)
    return a, n, f, m, (HOURS_PER_YEAR * n / f).named("r", say("Mean outage of the system"), "h", _SOURCE)
