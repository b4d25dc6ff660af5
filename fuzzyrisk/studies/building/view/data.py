"""A building's study as JSON, and the labels that its page and its figure share."""

from typing import Any

from fuzzyrisk.core.language import say
from fuzzyrisk.iec62305.limits_page import check_name, checks_data, recommendation_data
from fuzzyrisk.studies.building.risks import Risk
from fuzzyrisk.studies.building.study import Assessment, BuildingStudy, checks_of


def building_data(study: BuildingStudy) -> dict[str, Any]:
    """The keys that `--json` prints. A risk that was not judged is null."""
    return {
        "name": study.building.name,
        "tolerable": study.acceptable,
        "editions": {each.edition: _edition(each) for each in study.assessments},
        "measures": recommendation_data(study.recommendation, "zone"),
    }


def _edition(assessment: Assessment) -> dict[str, Any]:
    exposure = assessment.exposure
    risks = {risk.name: _risk(risk) for risk in assessment.risks}
    return {
        "tolerable": assessment.acceptable,
        "N_D": exposure.direct.value,
        "N_M": exposure.near.value if exposure.near else None,
        **{
            name: risks.get(name)
            for name in (("R1", "R2", "R4") if assessment.edition == "2010" else ("R", "F"))
        },
        "checks": checks_data(checks_of([assessment]), "zone"),
    }


def _risk(risk: Risk) -> dict[str, Any]:
    def components(values: dict[str, float]) -> dict[str, float]:
        return {f"{risk.name[0]}_{letter}": value for letter, value in values.items()}

    return {
        "value": risk.total.value,
        "met": risk.acceptable,
        "components": components(risk.components),
        "zones": [
            {"name": zone.zone, "value": zone.total.value, "components": components(zone.values)}
            for zone in risk.zones
        ],
    }


def check_names(study: BuildingStudy) -> list[str]:
    """A label for each of the study's checks, with its zone and edition."""
    return [
        say("{check} ({edition})", edition=edition, check=check_name(check))
        for edition, risk in study.risks
        for check in risk.checks
    ]
