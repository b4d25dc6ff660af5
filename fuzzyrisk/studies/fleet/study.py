"""Every site of a fleet assessed and ranked."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fuzzyrisk.climate.globe import Array
from fuzzyrisk.climate.thunder_days import LightningField, lightning_field
from fuzzyrisk.core.errors import Fault
from fuzzyrisk.io.base_map import Bounds
from fuzzyrisk.studies.fleet.fuzzy_step import FuzzyStep
from fuzzyrisk.studies.fleet.model import Crisp, Entry, Fleet, MappedSite
from fuzzyrisk.studies.fleet.rows import crisp_rows, needs_climate
from fuzzyrisk.studies.fleet.site_files import Progress, crisp_sites
from fuzzyrisk.studies.fleet.yards import typical_yards
from fuzzyrisk.studies.substation.criteria import Criteria


@dataclass(frozen=True)
class FleetRisk:
    """`sites` are in the order of the file. `faults` are those of every site that is left out."""

    title: str
    credit: str
    sites: tuple[MappedSite, ...]
    faults: tuple[Fault, ...]
    field: LightningField
    yards_source: str
    rules_source: str
    rules_assumed: tuple[str, ...]
    unread_sheets: tuple[str, ...] = ()

    def ranked(self) -> list[MappedSite]:
        return sorted(self.sites, key=lambda site: site.rank)


def study(
    fleet: Fleet,
    criteria: Criteria,
    region: Bounds | None = None,
    progress: Progress = lambda done, total: None,
) -> FleetRisk:
    """A site inside `region` is never taken to have swapped coordinates. `progress` counts layouts."""
    field = lightning_field(criteria.knowledge)
    entries, faults = _placed(fleet.entries, field, region)
    kept, crisp = [], []
    for entry, result in zip(entries, _crisp_results(entries, field, criteria, progress), strict=True):
        if not isinstance(result, Crisp):
            faults += result
        elif missing := _missing_facts(result, criteria):
            faults.append(entry.fault(f"the rule base needs {missing}, which is not known here"))
        else:
            kept.append(entry)
            crisp.append(result)
    columns = (kept, crisp, *_fuzzy_columns(crisp, criteria), *_station_columns(kept, field))
    rules = criteria.direct_strike.rules
    return FleetRisk(
        fleet.title,
        fleet.credit,
        tuple(map(MappedSite._make, zip(*columns, strict=True))),
        tuple(sorted((*fleet.faults, *faults), key=lambda fault: (fault.file or "", fault.line or 0))),
        field,
        typical_yards(criteria.knowledge).source,
        rules.source or rules.name,
        tuple(rules.assumed()),
        fleet.unread_sheets,
    )


def _crisp_results(
    entries: Sequence[Entry], field: LightningField, criteria: Criteria, progress: Progress
) -> list[Crisp | tuple[Fault, ...]]:
    rows = [entry for entry in entries if not entry.site]
    climate = field.at(*_positions(rows)).value.tolist()
    from_rows = iter(crisp_rows(rows, field.key, climate, criteria.knowledge))
    from_files = crisp_sites([entry for entry in entries if entry.site], criteria.knowledge, progress)
    return [next(from_files) if entry.site else next(from_rows) for entry in entries]


def _station_columns(entries: Sequence[Entry], field: LightningField) -> list[list[Any]]:
    """The nearest station and its distance, where the lightning is interpolated."""
    estimate, needy = field.at(*_positions(entries)), list(map(needs_climate, entries))
    columns = (map(field.station_name, estimate.station.tolist()), estimate.distance_km.round(1).tolist())
    return [[x if is_used else None for x, is_used in zip(column, needy, strict=True)] for column in columns]


def _placed(
    entries: Sequence[Entry], field: LightningField, region: Bounds | None
) -> tuple[list[Entry], list[Fault]]:
    """The entries whose position will do, and the faults of the others."""
    latitude, longitude = _positions(entries)
    swapped = field.covers_swapped(latitude, longitude)
    if region:
        swapped &= ~region.holds(latitude, longitude)
    needy = np.array([needs_climate(entry) for entry in entries], bool)
    refused = ~field.at(latitude, longitude).inside & (needy | swapped)
    messages = iter(field.refusals(latitude[refused], longitude[refused]))
    placed, faults = [], []
    for entry, is_refused in zip(entries, refused.tolist(), strict=True):
        if is_refused:
            faults.append(entry.fault(next(messages)))
        else:
            placed.append(entry)
    return placed, faults


def _positions(entries: Sequence[Entry]) -> tuple[Array, Array]:
    return np.array([entry.latitude for entry in entries]), np.array([entry.longitude for entry in entries])


def _missing_facts(site: Crisp, criteria: Criteria) -> str:
    needed = (name for name in criteria.direct_strike.inputs if name not in ("C", "coverage"))
    return " and ".join(name for name in needed if site.facts.get(name) is None)


def _fuzzy_columns(sites: Sequence[Crisp], criteria: Criteria) -> list[list[Any]]:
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


def _ranks(ratio: Array, known: NDArray[np.bool_], clashes: NDArray[np.bool_]) -> list[int]:
    """Sites with a clash, those known to be over the limit, those that may be, the rest; each by its risk."""
    group = np.select([clashes, (ratio > 1) & known, ratio > 1], [0, 1, 2], 3)
    ranks: list[int] = (np.argsort(np.lexsort((-ratio, group))) + 1).tolist()
    return ranks
