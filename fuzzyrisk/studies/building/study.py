"""A building's risks as it stands, and the cheapest measures that meet its limits."""

from dataclasses import dataclass

from fuzzyrisk.core.derivation import Quantity
from fuzzyrisk.core.judged import Judged
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.iec62305.measures import Check, Remedy
from fuzzyrisk.studies.building.editions import Assessment, assess, checks_of, threats
from fuzzyrisk.studies.building.model import Building
from fuzzyrisk.studies.building.protection import Measures
from fuzzyrisk.studies.building.search import cheapest_measures, offers_for


@dataclass(frozen=True)
class BuildingStudy(Judged):
    building: Building
    assessments: tuple[Assessment, ...]
    remedy: Remedy

    @property
    def acceptable(self) -> bool:
        """Whether every risk meets its limit."""
        return self.tolerable

    @property
    def checks(self) -> tuple[Check, ...]:
        return checks_of(self.assessments)

    @property
    def tolerable(self) -> bool:
        return all(each.tolerable for each in self.assessments)

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        totals = [risk.total for each in self.assessments for risk in each.risks]
        return (*totals, *{check.limit.symbol: check.limit for check in self.checks}.values())


def study(building: Building, knowledge: KnowledgeBase, edition: str | None = None) -> BuildingStudy:
    """Under `edition`, or else the file's. The measures meet the limits of every edition that is run."""
    with building.locating_faults():
        exposed = threats(building, knowledge, edition or building.edition)
        remedy = cheapest_measures(exposed, offers_for(building, knowledge))
        return BuildingStudy(building, assess(exposed, Measures.standing(building)), remedy)
