"""The cheapest measures that make every turbine tolerable. There are few enough sets to try them all."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from fuzzyrisk.iec62305.measures import (
    Check,
    MeasureWeights,
    Recommendation,
    Upgrade,
    combinations,
    options,
    ratios_of,
    taken,
    within_limit,
)
from fuzzyrisk.iec62305.scope import Scope
from fuzzyrisk.studies.wind.model import WindFarm
from fuzzyrisk.studies.wind.turbine import MEASURE_TABLES, TurbineMethod, TurbineRisk


def cheapest_measures(farm: WindFarm, scope: Scope, worst: TurbineRisk) -> Recommendation:
    """One set of measures for all turbines, priced for one. Risks grow with the area, so `worst` decides."""
    assumed = farm.prices is None
    if worst.acceptable:
        return Recommendation("not_needed", (), worst.checks, assumed)
    prices: Any = dict(farm.prices or scope.knowledge.read("measure_weights", MeasureWeights).wind)
    candidates = [
        options(scope.knowledge.table(table), getattr(farm, key), prices.get(key))
        for key, table in MEASURE_TABLES.items()
    ]

    def checks_with(levels: Iterable[Any]) -> tuple[Check, ...]:
        method = TurbineMethod(farm, scope, dict(zip(MEASURE_TABLES, levels, strict=True)))
        return method.risk(worst.strikes).checks

    ways = combinations(candidates)
    costs: Any = sum(taken(candidates, ways, "price"))
    ratios = ratios_of(checks_with(taken(candidates, ways, "factor")), len(costs)).max(axis=1)
    feasible = within_limit(ratios)
    way = ways[:, np.lexsort((ratios, costs, ~feasible))[0] if feasible.any() else -1]
    chosen = [each[index] for each, index in zip(candidates, way, strict=True)]
    upgrades = tuple(
        Upgrade(key, getattr(farm, key), *option)
        for key, option, index in zip(MEASURE_TABLES, chosen, way, strict=True)
        if index
    )
    checks = checks_with(option.level for option in chosen)
    return Recommendation("optimal" if feasible.any() else "infeasible", upgrades, checks, assumed)
