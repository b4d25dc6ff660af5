"""The cheapest measures that meet every limit.

Given the LPS and the bonding, each checked value is a sum of one part that depends on the surge protectors
and one part for each zone that depends on its fire provisions. So the rest is a small integer programme:
take one combination of protectors, and one provision in each zone.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.iec62305.measures import (
    Check,
    MeasureWeights,
    Option,
    PriceList,
    Remedy,
    Upgrade,
    combinations,
    loads_of,
    options,
    taken,
    within_limit,
)
from fuzzyrisk.studies.building.editions import assess, checks_of
from fuzzyrisk.studies.building.knapsack import Group, cheapest_picks, undominated
from fuzzyrisk.studies.building.model import Building
from fuzzyrisk.studies.building.protection import Measures
from fuzzyrisk.studies.building.threat import Threat

_BATCH = 4096  # a derivation keeps an array for every step, so larger batches only cost memory


class Selection(NamedTuple):
    lps: Option
    bonding: Option
    surge: Sequence[Option]
    fire: Sequence[Option]

    @property
    def cost(self) -> float:
        return sum(option.price for option in (self.lps, self.bonding, *self.surge, *self.fire))

    @property
    def measures(self) -> Measures:
        surge, fire = [option.level for option in self.surge], [option.level for option in self.fire]
        return Measures(self.lps.level, self.bonding.level, surge, fire)


@dataclass(frozen=True)
class CandidatePool:
    """The options of each measure. `shells` are the pairs of LPS and bonding that can be built."""

    shells: Sequence[tuple[Option, Option]]
    surge: Sequence[Sequence[Option]]
    fire: Sequence[Sequence[Option]]
    prices_assumed: bool

    def strongest(self, lps: Option, bonding: Option) -> Selection:
        return Selection(
            lps, bonding, [offer[-1] for offer in self.surge], [offer[-1] for offer in self.fire]
        )


def offers_for(building: Building, knowledge: KnowledgeBase) -> CandidatePool:
    """Only what has a price is offered. A file with no prices at all gets the knowledge base's weights."""
    own_prices = [system.prices for system in building.systems] + [zone.prices for zone in building.zones]
    assumed = building.prices is None and all(own is None for own in own_prices)
    prices: Any = dict(building.prices or {})
    if assumed:
        prices = knowledge.read("measure_weights", MeasureWeights).building

    def offer(measure: str, table: str, part: Any, own: PriceList | None = None) -> list[Option]:
        return options(
            knowledge.table(table), getattr(part, measure), prices.get(measure) if own is None else own
        )

    bondings = offer("bonding", "bonding", building)
    shells = _shells(building, offer("lps", "lps", building), bondings, not prices.get("bonding"), knowledge)
    surge = [offer("surge_protection", "coordinated_spd", each, each.prices) for each in building.systems]
    fire = [
        offer(
            "fire_provisions",
            "fire_provisions",
            zone,
            zone.prices if zone.inside and not zone.explosive else {},
        )
        for zone in building.zones
    ]
    return CandidatePool(list(shells), surge, fire, assumed)


def _shells(
    building: Building,
    classes: Sequence[Option],
    bondings: Sequence[Option],
    bonding_included: bool,
    knowledge: KnowledgeBase,
) -> Iterator[tuple[Option, Option]]:
    """A new LPS comes with bonding of at least its class; if bonding has no price, the LPS's covers it."""
    table = knowledge.table("bonding")
    yield from product(classes[:1], bondings)
    for lps in classes[1:]:
        level = str(lps.level).split("_")[0]
        if "frame" in str(lps.level) and not building.framed:
            continue
        needed = table.values.get(level, 1.0) if building.lines else 1.0
        enough = [bonding for bonding in bondings if bonding.factor <= needed]
        if bonding_included and not enough:
            enough = [Option(level, needed, 0.0)]
        yield from product([lps], enough)


def cheapest_measures(
    exposed: Sequence[Threat], standing: tuple[Check, ...], offers: CandidatePool
) -> Remedy:
    if all(check.acceptable for check in standing):
        return Remedy("not_needed", (), standing, offers.prices_assumed)
    best = _Search(exposed, offers).cheapest()
    chosen = best or offers.strongest(*offers.shells[-1])
    checks = checks_of(assess(exposed, chosen.measures))
    status: Any = "optimal" if best else "infeasible"
    return Remedy(status, tuple(_upgrades(exposed[0].building, chosen)), checks, offers.prices_assumed)


class _Search:
    def __init__(self, exposed: Sequence[Threat], offers: CandidatePool) -> None:
        self.exposed, self.offers = exposed, offers
        self.ways = combinations(offers.surge)
        self.surge_groups: dict[bool, Group] = {}

    def cheapest(self) -> Selection | None:
        best = None
        for lps, bonding in sorted(self.offers.shells, key=lambda shell: shell[0].price + shell[1].price):
            if best and lps.price + bonding.price >= best.cost:
                break
            found = self.complete(self.offers.strongest(lps, bonding))
            if found and (best is None or found.cost < best.cost):
                best = found
        return best

    def complete(self, strongest: Selection) -> Selection | None:
        """The cheapest protectors and provisions that go with the LPS and bonding of `strongest`."""
        least = self.loads(strongest.measures, 1)[0]
        if not within_limit(least).all():
            return None
        # Protectors do not depend on the bonding, and on the LPS only by whether there is one.
        has_lps = strongest.lps.factor < 1
        if has_lps not in self.surge_groups:
            self.surge_groups[has_lps] = self.surge_group(strongest, least)
        groups = [self.surge_groups[has_lps], *self.fire_groups(strongest, least)]
        way, *provisions = cheapest_picks(groups, least)
        surge = [offer[index] for offer, index in zip(self.offers.surge, self.ways[:, way], strict=True)]
        fire = [offer[index] for offer, index in zip(self.offers.fire, provisions, strict=True)]
        return strongest._replace(surge=surge, fire=fire)

    def surge_group(self, strongest: Selection, least: Any) -> Group:
        count, loads = self.ways.shape[1], []
        for start in range(0, count, _BATCH):
            ways = self.ways[:, start : start + _BATCH]
            factors = [
                taken(offer, row, "factor") for offer, row in zip(self.offers.surge, ways, strict=True)
            ]
            loads.append(self.loads(replace(strongest.measures, surge_protection=factors), ways.shape[1]))
        prices = (taken(offer, row, "price") for offer, row in zip(self.offers.surge, self.ways, strict=True))
        return undominated(Group(np.arange(count), sum(prices, np.zeros(count)), np.vstack(loads) - least))

    def fire_groups(self, strongest: Selection, least: Any) -> list[Group]:
        """Each provision of each zone is tried with the strongest in the other zones, all in one batch."""
        offers = self.offers.fire
        owners = np.array([zone for zone, offer in enumerate(offers) for _ in offer])
        tried = np.array([option.factor for offer in offers for option in offer])
        factors = [np.where(owners == zone, tried, offer[-1].factor) for zone, offer in enumerate(offers)]
        added = self.loads(replace(strongest.measures, fire_provisions=factors), len(owners)) - least
        indices = [np.arange(len(offer)) for offer in offers]
        return [
            Group(indices[zone], taken(offer, indices[zone], "price"), added[owners == zone])
            for zone, offer in enumerate(offers)
        ]

    def loads(self, measures: Measures, count: int) -> Any:
        return loads_of(checks_of(assess(self.exposed, measures)), count)


def _upgrades(building: Building, chosen: Selection) -> Iterator[Upgrade]:
    parts: list[tuple[str, Any, Option]] = [
        ("lps", building, chosen.lps),
        ("bonding", building, chosen.bonding),
    ]
    parts += [("surge_protection", *pair) for pair in zip(building.systems, chosen.surge, strict=True)]
    parts += [("fire_provisions", *pair) for pair in zip(building.zones, chosen.fire, strict=True)]
    for measure, part, option in parts:
        if option.level != (standing := getattr(part, measure)):
            yield Upgrade(measure, standing, *option, "" if part is building else part.name)
