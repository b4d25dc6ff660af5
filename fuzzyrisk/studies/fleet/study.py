"""Every site of a fleet assessed and ranked."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, compress
from typing import Any

import numpy as np

from fuzzyrisk.climate.thunder_days import LightningField, lightning_field
from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.core.derivation import Quantity
from fuzzyrisk.core.errors import Fault
from fuzzyrisk.io.base_map import BaseMap, Bounds
from fuzzyrisk.studies.fleet.fuzzy_step import FuzzyStep
from fuzzyrisk.studies.fleet.model import CrispRisk, Entry, Fleet, MappedSite
from fuzzyrisk.studies.fleet.rows import crisp_rows, needs_climate
from fuzzyrisk.studies.fleet.site_files import Progress, crisp_sites
from fuzzyrisk.studies.fleet.yards import typical_yards
from fuzzyrisk.studies.substation.criteria import Criteria


@dataclass(frozen=True)
class FleetRisk:
    """The result of `map`.

    `sites` are in the order of the file, and `faults` are those of every site that was left out. `field` is the
    interpolated lightning. `yards_source` and `rules_source` say where the typical yards and the rules come from.
    """

    fleet: Fleet
    sites: tuple[MappedSite, ...]
    faults: tuple[Fault, ...]
    field: LightningField
    base_map: BaseMap
    yards_source: str
    rules_source: str
    rules_assumed: tuple[str, ...]
    quantities: tuple[Quantity, ...] = ()
    """Always empty: a fleet is calculated on arrays, and keeps no derivation for `explain`."""

    @property
    def acceptable(self) -> bool:
        """Whether every site was read, and is known to be protected."""
        return not (self.faults or self.fleet.unread_sheets) and all(site.acceptable for site in self.sites)

    @property
    def assumed(self) -> dict[str, int]:
        """Each key that is assumed at any site, with the number of such sites."""
        return dict(sorted(Counter(chain.from_iterable(site.crisp.assumed for site in self.sites)).items()))

    def ranked(self) -> list[MappedSite]:
        """The sites, with the most urgent first."""
        return sorted(self.sites, key=lambda site: site.rank)


def study(fleet: Fleet, criteria: Criteria, base_map: BaseMap, progress: Progress) -> FleetRisk:
    """Assess and rank every site. `progress` hears how many layouts have been proved, and out of how many."""
    field = lightning_field(criteria.knowledge)
    entries, faults = _placed(fleet.entries, field, base_map.bounds)
    kept, crisp = [], []
    for entry, result in zip(entries, _crisp_results(entries, field, criteria, progress), strict=True):
        if not isinstance(result, CrispRisk):
            faults += result
        elif missing := _missing_facts(result, criteria):
            faults.append(entry.fault(f"the rule base needs {missing}, which is not known here"))
        else:
            kept.append(entry)
            crisp.append(result)
    columns = (kept, crisp, *_fuzzy_columns(crisp, criteria), *_station_columns(kept, field))
    rules = criteria.direct_strike.rules
    return FleetRisk(
        fleet,
        tuple(map(MappedSite._make, zip(*columns, strict=True))),
        tuple(sorted((*fleet.faults, *faults), key=lambda fault: (fault.file or "", fault.line or 0))),
        field,
        base_map,
        typical_yards(criteria.knowledge).source,
        rules.source or rules.name,
        tuple(rules.assumed()),
    )


def _crisp_results(
    entries: Sequence[Entry], field: LightningField, criteria: Criteria, progress: Progress
) -> list[CrispRisk | tuple[Fault, ...]]:
    rows = [entry for entry in entries if not entry.site]
    climate = field.at(*_positions(rows)).value.tolist()
    from_rows = iter(crisp_rows(rows, field.key, climate, criteria.knowledge))
    from_files = crisp_sites([entry for entry in entries if entry.site], criteria.knowledge, progress)
    return [next(from_files) if entry.site else next(from_rows) for entry in entries]


def _station_columns(entries: Sequence[Entry], field: LightningField) -> list[list[Any]]:
    """The nearest station and its distance, where the lightning is interpolated."""
    estimate, uses_climate = field.at(*_positions(entries)), list(map(needs_climate, entries))
    columns = (map(field.station_name, estimate.station.tolist()), estimate.distance_km.round(1).tolist())
    return [
        [x if is_used else None for x, is_used in zip(column, uses_climate, strict=True)]
        for column in columns
    ]


def _placed(
    entries: Sequence[Entry], field: LightningField, region: Bounds
) -> tuple[list[Entry], list[Fault]]:
    """The entries whose position is usable, and the faults of the others.

    A site inside `region` is never taken to have its latitude and longitude swapped.
    """
    latitude, longitude = _positions(entries)
    swapped = field.covers_swapped(latitude, longitude) & ~region.holds(latitude, longitude)
    uses_climate = np.array([needs_climate(entry) for entry in entries], bool)
    refused = ~field.at(latitude, longitude).inside & (uses_climate | swapped)
    messages = field.refusals(latitude[refused], longitude[refused])
    faults = [
        entry.fault(message) for entry, message in zip(compress(entries, refused), messages, strict=True)
    ]
    return list(compress(entries, ~refused)), faults


def _positions(entries: Sequence[Entry]) -> tuple[Floats, Floats]:
    return np.array([entry.latitude for entry in entries]), np.array([entry.longitude for entry in entries])


def _missing_facts(site: CrispRisk, criteria: Criteria) -> str:
    needed = (name for name in criteria.direct_strike.inputs if name not in ("C", "coverage"))
    return " and ".join(name for name in needed if site.facts.get(name) is None)


def _fuzzy_columns(sites: Sequence[CrispRisk], criteria: Criteria) -> list[list[Any]]:
    """R_D as built, fully shielded and unshielded; the coverage needed; and the rank."""
    if not sites:
        return [[]] * 5
    step = FuzzyStep(sites, criteria.direct_strike)
    coverage = np.array([site.inputs.get("coverage") for site in sites], float)
    known = ~np.isnan(coverage)
    built_or_worst = step.risk(np.where(known, 1 - coverage, 1))
    columns = (np.where(known, built_or_worst, np.nan), step.risk(0), step.risk(1), step.coverage_needed())
    ranks = _ranks(built_or_worst / step.limit, known, np.array([bool(site.clash) for site in sites]))
    return [*([None if math.isnan(x) else x for x in column.tolist()] for column in columns), ranks]


def _ranks(ratio: Floats, known: Flags, clashes: Flags) -> list[int]:
    """Sites with a clash, those known to be over the limit, those that may be, the rest; each by its risk."""
    group = np.select([clashes, (ratio > 1) & known, ratio > 1], [0, 1, 2], 3)
    ranks: list[int] = (np.argsort(np.lexsort((-ratio, group))) + 1).tolist()
    return ranks
