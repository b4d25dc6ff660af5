"""Advice as blocks of a page, and as JSON."""

from collections.abc import Callable, Sequence
from typing import Any

from fuzzyrisk.advisor.rules import FactKind
from fuzzyrisk.core.language import cite, figures, plain, say
from fuzzyrisk.report.page import Block, Heading, Paragraph, Tone
from fuzzyrisk.report.words import listed, metres, money, percent, risk_text, yes_no
from fuzzyrisk.studies.substation.advice.advising import Advice
from fuzzyrisk.studies.substation.advice.facts import FACTS
from fuzzyrisk.studies.substation.advice.remedy_tester import Remedy
from fuzzyrisk.studies.substation.assessment import Assessment

_TONES: dict[str, Tone] = {"critical": "bad", "warning": "warning", "note": "neutral"}


def advice_blocks(advice: Sequence[Advice]) -> list[Block]:
    """A paragraph for each piece of advice, with its source and the outcome of each remedy."""
    paragraphs = [
        Paragraph(
            say("{message} [{source}]", message=_message(each), source=cite(each.rule.source)),
            _TONES[each.rule.severity],
            [_remedy_line(remedy, each) for remedy in each.remedies],
        )
        for each in advice
    ]
    return [Heading(say("Advice")), *paragraphs] if advice else []


def advice_json(advice: Sequence[Advice]) -> list[dict[str, Any]]:
    """The `advice` key of `assess` and `design`."""
    return [
        {
            "name": each.rule.name,
            "severity": each.rule.severity,
            "message": _message(each),
            "source": each.rule.source,
            "remedies": [_remedy_json(remedy) for remedy in each.remedies],
        }
        for each in advice
    ]


def _message(advice: Advice) -> str:
    limit = advice.assessment.limit
    styles: dict[FactKind, Callable[[Any], str]] = {
        "flag": yes_no,
        "count": str,
        "share": percent,
        "number": figures,
        "risk": lambda risk: plain(risk) if risk == limit else risk_text(risk, limit),
        "metres": metres,
        "money": money,
        "text": lambda text: text,
        "names": lambda names: listed(names, 4),
    }
    texts = {
        name: say("unknown") if value is None else styles[FACTS[name].kind](value)
        for name, value in advice.facts.items()
    }
    return say(advice.rule.message, **texts) if texts else say(advice.rule.message.format())


def _remedy_line(remedy: Remedy, advice: Advice) -> str:
    action, result = remedy.action, remedy.result
    if result is None:
        return say("{action}: {failure}.", action=action, failure=remedy.failure)
    if remedy.added:
        action = say("{action} ({names})", action=action, names=listed(remedy.added, 5))
    line = say("{action}: {outcome}", action=action, outcome=_outcome(result, advice))
    if remedy.cost is None:
        line = say("{line}; not priced", line=line)
    elif "placement.prices" in remedy.assumed:
        line = say("{line}; cost {cost}, at assumed prices", line=line, cost=money(remedy.cost))
    elif remedy.cost:
        line = say("{line}; cost {cost}", line=line, cost=money(remedy.cost))
    if result.economics:
        line = say("{line}; yearly saving {saving}", line=line, saving=money(result.economics.saving.value))
    return say("{line}.", line=line)


def _outcome(result: Assessment, advice: Advice) -> str:
    coverage, limit = result.coverage, result.limit
    highest = risk_text(result.highest_r_d, limit)
    text = say(
        "{verdict}, coverage {share}, R_D {risk}",
        verdict=say("protected") if result.acceptable else say("not protected"),
        share=percent(coverage.share.value),
        risk=say("up to {risk}", risk=highest) if result.cuts else highest,
    )
    if "R_D_at_full_coverage" in advice.facts and not coverage.fully_covered:
        floor = risk_text(result.model.worst(0, coverage.margin_m), limit)
        text = say("{text} ({risk} at full coverage)", text=text, risk=floor)
    if "R_I" in advice.facts:
        text = say("{text}, R_I {risk}", text=text, risk=risk_text(result.risk.protected.R_I.value, limit))
    if coverage.margin_m is not None:
        text = say("{text}, margin {margin} m", text=text, margin=metres(coverage.margin_m))
    if not result.clearance.ok:
        text = say("{text}, clashes {count}", text=text, count=len(result.clearance.clashes))
    return text


def _remedy_json(remedy: Remedy) -> dict[str, Any]:
    result = remedy.result
    return {
        "action": remedy.action,
        "changes": dict(remedy.changes),
        "added": remedy.added,
        "cost": remedy.cost,
        "assumed": dict(remedy.assumed),
        "failure": remedy.failure or None,
        "result": result
        and {
            "acceptable": result.acceptable,
            "clearance_ok": result.clearance.ok,
            "coverage": result.coverage.share.value,
            "margin_m": result.coverage.margin_m,
            "fuzzy_R_D": result.r_d,
            "highest_R_D": result.highest_r_d,
            "R_I": result.risk.protected.R_I.value,
            "S": result.economics and result.economics.saving.value,
        },
    }
