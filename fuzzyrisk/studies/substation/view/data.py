"""Assessments and designs as JSON. These keys are a promise to programs: add to them, but rename none."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from fuzzyrisk.core.derivation import assumed_values
from fuzzyrisk.iec62305.costs import Economics
from fuzzyrisk.shielding.cover import PieceCover
from fuzzyrisk.studies.substation.advice.advising import Advice
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.buildability import assumed_not_live
from fuzzyrisk.studies.substation.comparison import ModelResult
from fuzzyrisk.studies.substation.design.result import Choice, Design, Obstacles
from fuzzyrisk.studies.substation.view.advice import advice_json
from fuzzyrisk.studies.substation.view.clearance import clearance_json, gap_json


def advised_json(result: Assessment | Design, advice: Sequence[Advice]) -> dict[str, Any]:
    """All that `assess` or `design` answers."""
    data = design_json(result) if isinstance(result, Design) else assessment_json(result)
    return data | {"advice": advice_json(advice)}


def assessment_json(assessment: Assessment) -> dict[str, Any]:
    """The JSON keys of `assess`, without its advice."""
    data = {
        "name": assessment.site.title,
        "verdict": verdict_json(assessment),
        "risk": _risk_json(assessment),
        "shielding": _shielding_json(assessment),
        "clearance": clearance_json(assessment.clearance),
        "warnings": assessment.warnings,
        "economics": _economics_json(assessment.economics) if assessment.economics else None,
        "assumed": assumed_of(assessment),
    }
    if assessment.strikes:
        from fuzzyrisk.studies.substation.view.strikes import strikes_json

        data["strikes"] = strikes_json(assessment.strikes)
    return data


def verdict_json(assessment: Assessment) -> dict[str, Any]:
    """The three conditions of the verdict, and whether all of them hold."""
    return {
        "risk_ok": assessment.risk_ok,
        "coverage_ok": assessment.coverage.fully_covered,
        "clearance_ok": assessment.clearance.ok,
        "acceptable": assessment.acceptable,
    }


def assumed_of(assessment: Assessment) -> dict[str, Any]:
    """Each assumed value under the key that would set it. An assumed table entry is given by its name."""
    assumed = assumed_values(assessment.quantities)
    if assessment.site.equipment and "model" not in assessment.site.shielding.model_fields_set:
        assumed["shielding.model"] = assessment.site.shielding.model
    if assumed_not_live(assessment.site):
        assumed["live(no voltage)"] = False
    assumed |= {
        f"rules.{key}": value
        for key, value in assessment.model.criteria.direct_strike.rules.assumed().items()
    }
    return assumed | (dict(assessment.strikes.setup.assumed) if assessment.strikes else {})


def design_json(design: Design) -> dict[str, Any]:
    """The JSON keys of `design`, without its advice."""
    counts = design.counts
    return {
        "status": design.status,
        **_choice_json(design.choice),
        "lower_bound": design.lower_bound,
        "gap": design.gap,
        "unlowered_cost": design.unlowered_cost,
        "candidate_count": design.candidate_count,
        "too_close": design.too_close,
        "risk_only_count": counts.risk_only,
        "risk_only_proved": counts.risk_only_proved,
        "table": [
            {
                "count": row.count,
                "C": 1 - row.coverage,
                "coverage": row.coverage,
                "fuzzy_R_D": row.r_d,
                "tolerable": row.tolerable,
                "best_possible": row.best_possible,
                "chosen": row.names,
            }
            for row in counts.rows
        ],
        "alternatives": [_choice_json(choice) for choice in design.alternatives],
        "redundant": design.redundant,
        "obstacles": None if design.found else _obstacles_json(design.obstacles),
        "assumed": dict(design.assumed),
        "assessment": assessment_json(design.assessment),
    }


def comparison_json(results: Sequence[ModelResult]) -> dict[str, Any]:
    """The JSON keys of `compare`. A model that does not apply has only its name and the reason."""
    models = []
    for result in results:
        entry: dict[str, Any] = {
            "model": result.model,
            "own": result.is_own,
            "refused": result.refusal or None,
        }
        if assessment := result.assessment:
            entry["verdict"] = verdict_json(assessment)
            entry["fuzzy_R_D"] = assessment.r_d
            entry["shielding"] = _shielding_json(assessment)
            entry["assumed"] = assumed_of(assessment) | dict(result.assumed)
        models.append(entry)
    return {"models": models, "assumed": assumed_in_any_model(results)}


def assumed_in_any_model(results: Sequence[ModelResult]) -> dict[str, Any]:
    """What `compare` assumed under one model or more. Each model's own values are in its entry of the JSON."""
    assumed: dict[str, Any] = {}
    for result in results:
        if result.assessment:
            assumed |= assumed_of(result.assessment) | dict(result.assumed)
    return assumed


def _risk_json(assessment: Assessment) -> dict[str, Any]:
    risk = assessment.risk
    return {
        "N_g": risk.factors.n_g.value,
        "collection_area_m2": risk.factors.area_m2.value,
        "N_D": risk.n_d.value,
        "N_L": risk.n_l.value,
        "N_I": risk.n_i.value,
        "protected": {name: step.value for name, step in risk.protected.by_name().items()},
        "unprotected": {name: step.value for name, step in risk.unprotected.by_name().items()},
        "R_Dmin": risk.r_d_min.value,
        "R_Dmax": risk.r_d_max.value,
        "fuzzy_R_D": assessment.r_d,
        "fired": [{"rule": r.number, "text": r.text, "strength": r.strength} for r in assessment.fuzzy.fired],
        "limit": assessment.limit,
        "tolerable": assessment.risk_ok,
        "certainty": assessment.certainty,
        "alpha_cuts": [asdict(cut) for cut in assessment.cuts],
        "C_limit": assessment.c_limit,
        "coverage_needed": None if assessment.c_limit is None else 1 - assessment.c_limit,
        "tolerable_C": assessment.tolerable_spans,
    }


def _shielding_json(assessment: Assessment) -> dict[str, Any]:
    coverage = assessment.coverage
    return {
        "model": assessment.site.shielding.model if coverage.method else None,
        "method": coverage.description or None,
        "coverage": coverage.share.value,
        "C": coverage.c.value,
        "fully_covered": coverage.fully_covered,
        "pieces": [_piece_json(cover) for cover in coverage.pieces],
        "cautions": assessment.cautions,
    }


def _piece_json(cover: PieceCover) -> dict[str, Any]:
    return {
        "name": cover.piece.name,
        "coverage": cover.coverage,
        "protected": cover.protected,
        "margin_m": cover.margin_m,
        "worst_point_m": cover.worst_point,
        "k": cover.k,
    }


def _economics_json(economics: Economics) -> dict[str, Any]:
    return {
        "C_L": economics.loss_unprotected.value,
        "C_RL": economics.loss_protected.value,
        "C_PM": economics.yearly_cost.value,
        "S": economics.saving.value,
        "break_even_price": economics.break_even_price.value,
    }


def _choice_json(choice: Choice) -> dict[str, Any]:
    elements = [e.model_dump(mode="json", by_alias=True, exclude_unset=True) for e in choice.elements]
    return {"chosen": choice.names, "count": len(choice.names), "cost": choice.cost, "elements": elements}


def _obstacles_json(obstacles: Obstacles) -> dict[str, Any]:
    return {
        "uncoverable": [_piece_json(cover) for cover in obstacles.uncoverable],
        "R_D_at_full_coverage": obstacles.full_coverage_risk,
        "measures": [
            {"changes": dict(m.changes), "fuzzy_R_D": m.r_d, "tolerable": m.tolerable}
            for m in obstacles.measures
        ],
        "cheapest_cover": _choice_json(obstacles.cover) if obstacles.cover else None,
        "clashes": [gap_json(gap) for gap in obstacles.clashes],
        "reasons": obstacles.others,
    }
