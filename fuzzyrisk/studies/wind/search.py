"""The lightest measures that make every turbine tolerable. There are few enough sets to try them all."""

from typing import Any

import numpy as np

from fuzzyrisk.iec62305.ledger import Ledger
from fuzzyrisk.iec62305.measures import (
    MeasureWeights,
    Remedy,
    Upgrade,
    combinations,
    loads_of,
    options,
    taken,
    within_limit,
)
from fuzzyrisk.studies.wind.model import WindFarm
from fuzzyrisk.studies.wind.turbine import MEASURE_TABLES, TurbineMethod, TurbineRisk


def lightest_measures(farm: WindFarm, book: Ledger, worst: TurbineRisk) -> Remedy:
    """One set for all turbines, priced for one. Every risk grows with the area, so `worst` decides."""
    assumed = farm.prices is None
    if worst.acceptable:
        return Remedy("not_needed", (), worst.checks, assumed)
    prices: Any = dict(farm.prices or book.knowledge.read("measure_weights", MeasureWeights).wind)
    offers = {
        key: options(book.knowledge.table(table), getattr(farm, key), prices.get(key))
        for key, table in MEASURE_TABLES.items()
    }
    ways = dict(zip(offers, combinations(list(offers.values())), strict=True))
    costs: Any = sum(taken(offers[key], row, "price") for key, row in ways.items())
    factors = {key: taken(offers[key], row, "factor") for key, row in ways.items()}
    loads = loads_of(TurbineMethod(farm, book, factors).risk(worst.strikes).checks, len(costs)).max(axis=1)
    feasible = within_limit(loads)
    way = np.lexsort((loads, costs, ~feasible))[0] if feasible.any() else -1
    chosen = {key: offers[key][row[way]] for key, row in ways.items()}
    after = TurbineMethod(farm, book, {key: option.level for key, option in chosen.items()}).risk(
        worst.strikes
    )
    upgrades = tuple(
        Upgrade(key, getattr(farm, key), *option) for key, option in chosen.items() if ways[key][way]
    )
    return Remedy("optimal" if feasible.any() else "infeasible", upgrades, after.checks, assumed)
