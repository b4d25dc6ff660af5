"""A building's risks as it stands, and the cheapest measures that meet its limits."""

from collections.abc import Sequence
from dataclasses import dataclass

from fuzzyrisk.core.derivation import Quantity
from fuzzyrisk.core.errors import InputError, shown
from fuzzyrisk.core.judged import Judged
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import say
from fuzzyrisk.iec62305.measures import Check, Recommendation
from fuzzyrisk.iec62305.scope import Scope
from fuzzyrisk.studies.building.edition_2010 import risks_2010
from fuzzyrisk.studies.building.edition_2024 import risks_2024
from fuzzyrisk.studies.building.exposure import Exposure, building_exposure
from fuzzyrisk.studies.building.model import EDITIONS, Building
from fuzzyrisk.studies.building.protection import Measures, Protection
from fuzzyrisk.studies.building.risks import Risk
from fuzzyrisk.studies.building.search import cheapest_measures

_METHODS = {"2010": risks_2010, "2024": risks_2024}


@dataclass(frozen=True)
class Assessment(Judged):
    """A building with one set of measures, under one edition."""

    edition: str
    exposure: Exposure
    risks: tuple[Risk, ...]

    @property
    def acceptable(self) -> bool:
        """Whether every risk of this edition meets its limit."""
        return all(risk.acceptable for risk in self.risks)


def checks_of(assessments: Sequence[Assessment]) -> tuple[Check, ...]:
    """The checks of all risks in one sequence, edition by edition."""
    return tuple(check for each in assessments for risk in each.risks for check in risk.checks)


@dataclass(frozen=True)
class BuildingStudy(Judged):
    """A building as it stands, with one assessment for each edition that was run, and the measures to take."""

    building: Building
    assessments: tuple[Assessment, ...]
    recommendation: Recommendation

    @property
    def risks(self) -> list[tuple[str, Risk]]:
        """Every risk that was judged, each with the year of its edition."""
        return [(each.edition, risk) for each in self.assessments for risk in each.risks]

    @property
    def checks(self) -> tuple[Check, ...]:
        """Each judged value with its limit, for the building as it stands."""
        return checks_of(self.assessments)

    @property
    def acceptable(self) -> bool:
        """Whether the building as it stands meets every limit of every edition that was run."""
        return all(each.acceptable for each in self.assessments)

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        """The total risks, with the limits and the assumed values that no formula holds."""
        totals = [risk.total for _, risk in self.risks]
        limits = {check.limit.symbol: check.limit for check in self.checks}
        not_critical = (
            scope.switch("life_critical", say("A failed system can cost a life"))
            for _, zone, scope in self.assessments[0].exposure.zones()
            if self.building.systems_in(zone) and not self.building.endangers_life(zone)
        )
        return (*totals, *limits.values(), *not_critical, *self.recommendation.assumed_prices)


def study(building: Building, knowledge: KnowledgeBase, edition: str | None = None) -> BuildingStudy:
    """Judge a building under `edition`, or else the file's, and find measures that meet all of its limits."""
    with building.locating_faults():
        exposures = _exposures(building, knowledge, edition or building.edition)
        assessments = _assess(exposures, Measures.existing(building))
        recommendation = cheapest_measures(
            building, knowledge, lambda measures: checks_of(_assess(exposures, measures))
        )
    return BuildingStudy(building, assessments, recommendation)


def _exposures(building: Building, knowledge: KnowledgeBase, edition: str) -> list[Exposure]:
    if edition not in (*EDITIONS, "both"):
        raise InputError(f"found the edition {shown(edition)}; allowed: {', '.join(EDITIONS)}, both")
    editions = EDITIONS if edition == "both" else (edition,)
    suffixes = ("", f"@{EDITIONS[-1]}")
    return [
        building_exposure(
            building, Scope(knowledge, f"IEC 62305-2:{each}", building, edition=each, suffix=suffix)
        )
        for each, suffix in zip(editions, suffixes, strict=False)
    ]


def _assess(exposures: Sequence[Exposure], measures: Measures) -> tuple[Assessment, ...]:
    return tuple(
        Assessment(each.scope.edition, each, _METHODS[each.scope.edition](Protection(each, measures)))
        for each in exposures
    )
