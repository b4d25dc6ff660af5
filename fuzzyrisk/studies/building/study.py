"""A building's risks as it stands, and the cheapest measures that meet its limits."""

from dataclasses import dataclass

from fuzzyrisk.core.derivation import Quantity
from fuzzyrisk.core.judged import Judged
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import say
from fuzzyrisk.iec62305.measures import Check, Remedy
from fuzzyrisk.studies.building.editions import Assessment, assess, checks_of, threats
from fuzzyrisk.studies.building.model import Building
from fuzzyrisk.studies.building.protection import Measures
from fuzzyrisk.studies.building.risks import Risk, zone_books
from fuzzyrisk.studies.building.search import cheapest_measures, offers_for


@dataclass(frozen=True)
class BuildingStudy(Judged):
    building: Building
    assessments: tuple[Assessment, ...]
    remedy: Remedy

    @property
    def risks(self) -> list[tuple[str, Risk]]:
        """Every risk that was judged, each with the year of its edition."""
        return [(each.edition, risk) for each in self.assessments for risk in each.risks]

    @property
    def checks(self) -> tuple[Check, ...]:
        return checks_of(self.assessments)

    @property
    def acceptable(self) -> bool:
        return all(each.acceptable for each in self.assessments)

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        totals = [risk.total for _, risk in self.risks]
        limits = {check.limit.symbol: check.limit for check in self.checks}
        not_critical = (
            book.switch("life_critical", say("A failed system can cost a life"))
            for _, zone, book in zone_books(self.assessments[0].threat)
            if self.building.systems_in(zone) and not self.building.endangers_life(zone)
        )
        return (*totals, *limits.values(), *not_critical, *self.remedy.assumed_prices)


def study(building: Building, knowledge: KnowledgeBase, edition: str | None = None) -> BuildingStudy:
    """Under `edition`, or else the file's. The measures meet the limits of every edition that is run."""
    with building.locating_faults():
        exposed = threats(building, knowledge, edition or building.edition)
        assessments = assess(exposed, Measures.standing(building))
        remedy = cheapest_measures(exposed, checks_of(assessments), offers_for(building, knowledge))
    return BuildingStudy(building, assessments, remedy)
