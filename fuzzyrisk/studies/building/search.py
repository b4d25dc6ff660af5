"""The cheapest measures that meet every limit.

Given the LPS and the bonding, each checked value is a sum of one part that depends on the surge protectors
and one part for each zone that depends on its fire provisions. So the rest is a small integer programme:
take one combination of protectors, and one provision in each zone.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.iec62305.measures import (
    Check,
    MeasureWeights,
    Option,
    PriceList,
    Recommendation,
    Upgrade,
    combinations,
    options,
    ratios_of,
    taken,
    within_limit,
)
from fuzzyrisk.studies.building.knapsack import Group, cheapest_picks, undominated
from fuzzyrisk.studies.building.model import Building
from fuzzyrisk.studies.building.protection import Measures

ChecksWith = Callable[[Measures], tuple[Check, ...]]
_BATCH = 4096  # a derivation keeps an array for every step, so larger batches only cost memory


class Selection(NamedTuple):
    """One option for each measure: the LPS, the bonding, each system's protectors and each zone's provisions."""

    lps: Option
    bonding: Option
    surge: Sequence[Option]
    fire: Sequence[Option]

    @property
    def cost(self) -> float:
        """The sum of the options' prices."""
        return sum(option.price for option in (self.lps, self.bonding, *self.surge, *self.fire))

    @property
    def measures(self) -> Measures:
        """The chosen levels, in the form that the risk calculation takes."""
        surge, fire = [option.level for option in self.surge], [option.level for option in self.fire]
        return Measures(self.lps.level, self.bonding.level, surge, fire)


def cheapest_measures(
    building: Building, knowledge: KnowledgeBase, checks_with: ChecksWith
) -> Recommendation:
    """Find the exact optimum. `checks_with` judges a set of measures, whose levels may be arrays of factors."""
    search, checks = _Search(building, knowledge, checks_with), checks_with(Measures.existing(building))
    if all(check.acceptable for check in checks):
        return Recommendation("not_needed", (), checks, search.prices_assumed)
    best = search.cheapest()
    chosen = best or search.strongest(*search.lps_pairs[-1])
    upgrades, checks = tuple(_upgrades(building, chosen)), checks_with(chosen.measures)
    return Recommendation("optimal" if best else "infeasible", upgrades, checks, search.prices_assumed)


class _Search:
    """Only levels with a price are tried. A file with no prices at all gets the knowledge base's weights."""

    def __init__(self, building: Building, knowledge: KnowledgeBase, checks_with: ChecksWith) -> None:
        parts: list[Any] = [building, *building.systems, *building.zones]
        self.prices_assumed = all(part.prices is None for part in parts)
        prices: Any = dict(building.prices or {})
        if self.prices_assumed:
            prices = knowledge.read("measure_weights", MeasureWeights).building

        def priced(measure: str, part: Any, own: PriceList | None = None, table: str = "") -> list[Option]:
            offered = prices.get(measure) if own is None else own
            return options(knowledge.table(table or measure), getattr(part, measure), offered)

        classes, bondings = priced("lps", building), priced("bonding", building)
        self.lps_pairs = list(_lps_pairs(building, classes, bondings, not prices.get("bonding"), knowledge))
        self.surge = [priced("surge_protection", s, s.prices, "coordinated_spd") for s in building.systems]
        self.fire = [
            priced("fire_provisions", zone, zone.prices if zone.inside and not zone.explosive else {})
            for zone in building.zones
        ]
        self.checks_with = checks_with
        self.surge_groups: dict[bool, Group] = {}

    @cached_property
    def ways(self) -> Any:
        return combinations(self.surge)

    def strongest(self, lps: Option, bonding: Option) -> Selection:
        return Selection(lps, bonding, [each[-1] for each in self.surge], [each[-1] for each in self.fire])

    def cheapest(self) -> Selection | None:
        best = None
        for lps, bonding in sorted(self.lps_pairs, key=lambda pair: pair[0].price + pair[1].price):
            if best and lps.price + bonding.price >= best.cost:
                break
            found = self.complete(self.strongest(lps, bonding))
            if found and (best is None or found.cost < best.cost):
                best = found
        return best

    def complete(self, strongest: Selection) -> Selection | None:
        """The cheapest protectors and provisions that go with the LPS and bonding of `strongest`."""
        least = self.ratios(strongest.measures, 1)[0]
        if not within_limit(least).all():
            return None
        # Protectors do not depend on the bonding, and on the LPS only by whether there is one.
        has_lps = strongest.lps.factor < 1
        if has_lps not in self.surge_groups:
            self.surge_groups[has_lps] = self.surge_group(strongest, least)
        groups = [self.surge_groups[has_lps], *self.fire_groups(strongest, least)]
        way, *provisions = cheapest_picks(groups, least)
        surge = [each[index] for each, index in zip(self.surge, self.ways[:, way], strict=True)]
        fire = [each[index] for each, index in zip(self.fire, provisions, strict=True)]
        return strongest._replace(surge=surge, fire=fire)

    def surge_group(self, strongest: Selection, least: Any) -> Group:
        count, ratios = self.ways.shape[1], []
        for start in range(0, count, _BATCH):
            ways = self.ways[:, start : start + _BATCH]
            factors = taken(self.surge, ways, "factor")
            ratios.append(self.ratios(replace(strongest.measures, surge_protection=factors), ways.shape[1]))
        prices = taken(self.surge, self.ways, "price")
        return undominated(Group(np.arange(count), sum(prices, np.zeros(count)), np.vstack(ratios) - least))

    def fire_groups(self, strongest: Selection, least: Any) -> list[Group]:
        """Each provision of each zone is tried with the strongest in the other zones, all in one batch."""
        owners = np.array([zone for zone, choices in enumerate(self.fire) for _ in choices])
        tried = np.array([option.factor for choices in self.fire for option in choices])
        factors = [
            np.where(owners == zone, tried, choices[-1].factor) for zone, choices in enumerate(self.fire)
        ]
        added = self.ratios(replace(strongest.measures, fire_provisions=factors), len(owners)) - least
        prices = np.array([option.price for choices in self.fire for option in choices])
        return [
            Group(np.arange(len(choices)), prices[owners == zone], added[owners == zone])
            for zone, choices in enumerate(self.fire)
        ]

    def ratios(self, measures: Measures, count: int) -> Any:
        return ratios_of(self.checks_with(measures), count)


def _lps_pairs(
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


def _upgrades(building: Building, chosen: Selection) -> Iterator[Upgrade]:
    parts: list[tuple[str, Any, Option]] = [
        ("lps", building, chosen.lps),
        ("bonding", building, chosen.bonding),
    ]
    parts += [("surge_protection", *pair) for pair in zip(building.systems, chosen.surge, strict=True)]
    parts += [("fire_provisions", *pair) for pair in zip(building.zones, chosen.fire, strict=True)]
    for measure, part, option in parts:
        if option.level != (existing := getattr(part, measure)):
            yield Upgrade(measure, existing, *option, "" if part is building else part.name)
