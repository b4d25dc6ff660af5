"""The fuzzy sets of a site's rule base, and the rules that fire."""

from typing import Any

import numpy as np

from fuzzyrisk.core.language import figures, plain
from fuzzyrisk.fuzzy.engine import Curves
from fuzzyrisk.report.page import printable
from fuzzyrisk.report.words import c_text, risk_text
from fuzzyrisk.studies.substation.assessment import Assessment

_MOST_IDLE_RULES = 12


def fuzzy_json(assessment: Assessment) -> dict[str, Any]:
    """The curves of each variable of the rule base, and the rules with their strengths for this site."""
    model, coverage = assessment.model, assessment.coverage
    direct_strike = model.criteria.direct_strike
    *inputs, output = direct_strike.sets(model.facts(coverage.c.value, coverage.margin_m), *model.bounds)
    c = c_text(coverage.share.value)
    sets = [_variable(curves, c if curves.name == "C" else figures(curves.value)) for curves in inputs]
    risk = _variable(output, risk_text(assessment.r_d, assessment.limit))
    if (place := _place(output, assessment.limit)) is not None and 0 <= place <= 1:
        risk["limit"] = {"at": place, "text": plain(assessment.limit)}
    strengths = {rule.number: rule.strength for rule in assessment.fuzzy.fired}
    texts = direct_strike.rules.rules
    rules = [
        {"number": number, "text": printable(text), "strength": strengths.get(number, 0)}
        for number, text in enumerate(texts, 1)
        if number in strengths or len(texts) <= _MOST_IDLE_RULES
    ]
    return {"sets": [*sets, risk], "rules": rules}


def _variable(curves: Curves, value_text: str) -> dict[str, Any]:
    """Positions are fractions of the range, which is a single value for a site with no risk at all."""
    low, high = curves.grid[[0, -1]]
    return {
        "name": printable(curves.name),
        "ticks": [figures(low), figures((low + high) / 2), figures(high)],
        "grid": (
            (curves.grid - low) / (high - low) if high > low else np.linspace(0, 1, len(curves.grid))
        ).round(4),
        "terms": [
            {"name": printable(name), "grades": grades.round(3)} for name, grades in curves.terms.items()
        ],
        "aggregate": None if curves.aggregate is None else curves.aggregate.round(3),
        "value": {"at": _place(curves, curves.value) or 0, "text": value_text},
    }


def _place(curves: Curves, value: float) -> float | None:
    low, high = curves.grid[[0, -1]]
    return float((value - low) / (high - low)) if high > low else None
