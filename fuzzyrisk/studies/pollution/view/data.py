"""A pollution study as JSON. Risks are probabilities, never per cent."""

from dataclasses import asdict
from typing import Any

from fuzzyrisk.core.derivation import assumed_values
from fuzzyrisk.studies.pollution.seasons import SeasonResult
from fuzzyrisk.studies.pollution.study import Design, Planned, PollutionResult
from fuzzyrisk.studies.pollution.view.sentences import cautions


def pollution_data(result: PollutionResult) -> dict[str, Any]:
    sizing, estimate = result.sizing, result.estimate
    return {
        "name": result.document.name,
        "verdict": {"reachable": result.design is not None, "acceptable": result.acceptable},
        "target": {"yearly_risk": result.target_risk, "strings": sizing.curve.strings},
        "deviation": sizing.curve.deviation,
        "confidence": result.confidence if estimate else None,
        "design": _fields(result.design),
        "best_estimate": _fields((estimate or sizing).design(result.target_risk)),
        "planned": _fields(result.planned),
        "risk_floor": sizing.curve.floor,
        "observed": {
            "creepage_cm_per_kv": sizing.observed_cm_per_kv,
            "yearly_unreliability": result.yearly_unreliability,
            "yearly_unreliability_limits": result.yearly_limits,
        },
        "seasons": [_season(season) for season in result.seasons],
        "table": [
            {"deviation": deviation, "target_risk": risk, "design": _fields(design)}
            for deviation, row in result.table().items()
            for risk, design in row.items()
        ],
        "curve": [{"creepage_cm_per_kv": a, "yearly_risk": sizing.risk(a)} for a in result.curve_cm_per_kv()],
        "warnings": cautions(result),
        "assumed": assumed_values(result.quantities),
    }


def _fields(part: Design | Planned | None) -> dict[str, Any] | None:
    return asdict(part) if part else None


def _season(season: SeasonResult) -> dict[str, Any]:
    return {
        "name": season.name,
        "hours": season.duration.value,
        "flashovers": season.evidence.flashovers if season.evidence else None,
        "intensity_per_h": season.intensity.value,
        "intensity_limits_per_h": season.intensity_limits,
        "unreliability": season.unreliability.value,
        "unreliability_limits": season.unreliability_limits,
    }
