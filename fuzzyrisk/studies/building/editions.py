"""A building under one edition or both."""

from collections.abc import Sequence
from dataclasses import dataclass

from fuzzyrisk.core.errors import InputError, shown
from fuzzyrisk.core.judged import Judged
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.iec62305.ledger import Ledger
from fuzzyrisk.iec62305.measures import Check
from fuzzyrisk.studies.building.edition_2010 import risks_2010
from fuzzyrisk.studies.building.edition_2024 import risks_2024
from fuzzyrisk.studies.building.model import EDITIONS, Building
from fuzzyrisk.studies.building.protection import Measures, Protection
from fuzzyrisk.studies.building.risks import Risk
from fuzzyrisk.studies.building.threat import Threat, threat

_METHODS = {"2010": risks_2010, "2024": risks_2024}


@dataclass(frozen=True)
class Assessment(Judged):
    """A building with one set of measures, under one edition."""

    edition: str
    threat: Threat
    risks: tuple[Risk, ...]

    @property
    def acceptable(self) -> bool:
        return all(risk.acceptable for risk in self.risks)


def threats(building: Building, knowledge: KnowledgeBase, edition: str) -> list[Threat]:
    if edition not in (*EDITIONS, "both"):
        raise InputError(f"found the edition {shown(edition)}; allowed: {', '.join(EDITIONS)}, both")
    editions = EDITIONS if edition == "both" else (edition,)
    marks = ("", f"@{EDITIONS[-1]}")
    return [
        threat(building, Ledger(knowledge, f"IEC 62305-2:{each}", building, edition=each, mark=mark))
        for each, mark in zip(editions, marks, strict=False)
    ]


def assess(exposed: Sequence[Threat], measures: Measures) -> tuple[Assessment, ...]:
    return tuple(
        Assessment(each.book.edition, each, _METHODS[each.book.edition](Protection(each, measures)))
        for each in exposed
    )


def checks_of(assessments: Sequence[Assessment]) -> tuple[Check, ...]:
    return tuple(check for each in assessments for risk in each.risks for check in risk.checks)
