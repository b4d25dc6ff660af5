"""What a pollution study says in words."""

import math
from collections.abc import Iterator

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.page import Paragraph, Verdict
from fuzzyrisk.report.words import risk_text
from fuzzyrisk.studies.pollution.creepage import stress
from fuzzyrisk.studies.pollution.study import Design, Planned, PollutionResult


def per_cent(share: float) -> str:
    return f"{figures(100 * share)} %"


def typed_per_cent(share: float) -> str:
    return f"{plain(100 * share)} %"


def at_least(value: float, decimals: int = 2) -> str:
    """A required length is rounded up, so that the printed one is enough."""
    return f"{math.ceil(round(value * 10**decimals, 6)) / 10**decimals:.{decimals}f}"


def creepage_decimals(result: PollutionResult) -> int:
    """Enough that a string which is long enough, and no other, reads as reaching the creepage needed."""
    if not (design := result.design):
        return 2
    counts = [string.insulators for string in (design, result.planned) if string]

    def reads_right(count: int, decimals: int) -> bool:
        needed = float(at_least(design.creepage_cm_per_kv, decimals))
        return (round(result.sizing.cm_per_kv(count), decimals) >= needed) == (count >= design.insulators)

    return next((n for n in range(2, 7) if all(reads_right(count, n) for count in counts)), 2)


def needed_text(result: PollutionResult, design: Design) -> str:
    """The creepage in cm/kV that the target needs."""
    return at_least(design.creepage_cm_per_kv, creepage_decimals(result))


def scope_text(result: PollutionResult) -> str:
    strings = result.sizing.curve.strings
    return say("one string") if strings == 1 else say("{count} strings together", count=strings)


def target_text(result: PollutionResult) -> str:
    risk, scope = result.target_risk, scope_text(result)
    return say(
        "{risk} ({share}) a year for {scope}", risk=plain(risk), share=typed_per_cent(risk), scope=scope
    )


def verdict(result: PollutionResult) -> Verdict:
    design, planned, name = result.design, result.planned, result.document.insulator.name
    if design is None:
        return Verdict(say("No creepage reaches the target of {target}.", target=target_text(result)), "bad")
    fields = {"count": design.insulators, "name": name, "target": target_text(result)}
    if planned is None:
        text = say(
            "Use {count} × {name}: {creepage} cm/kV meets the target of {target}.",
            creepage=needed_text(result, design),
            **fields,
        )
        return Verdict(text, "warning" if _is_far(result, design) else "good")
    fields["planned"] = planned.insulators
    if planned.meets_target:
        text = say("The planned {planned} × {name} meets the target of {target}.", **fields)
        return Verdict(text, "warning" if _is_far(result, design) else "good")
    if planned.yearly_risk is None:
        return Verdict(
            say("The planned {planned} × {name} is not shown to meet {target}: use {count}.", **fields), "bad"
        )
    return Verdict(
        say("The planned {planned} × {name} misses the target of {target}: use {count}.", **fields), "bad"
    )


def reasons(result: PollutionResult) -> Iterator[Paragraph]:
    if result.design:
        yield Paragraph(_design_text(result, result.design), "neutral")
    else:
        text = say(
            "With a deviation of {deviation} the yearly risk never falls below {floor}. "
            "Accept a higher risk, or show by measurement that the deviation is smaller.",
            deviation=typed_per_cent(result.sizing.curve.deviation),
            floor=risk_text(result.sizing.curve.floor, result.target_risk),
        )
        yield Paragraph(text, "bad")
    if result.planned and not (result.design and result.design.insulators == result.planned.insulators):
        yield Paragraph(
            _planned_text(result, result.planned), "good" if result.planned.meets_target else "bad"
        )
    text = say(
        "An observed string, at {creepage} cm/kV, flashes over within a year with a probability of {risk}.",
        creepage=f"{result.sizing.observed_cm_per_kv:.2f}",
        risk=per_cent(result.yearly_unreliability),
    )
    yield Paragraph(text, "neutral")
    if result.estimate and (best := result.estimate.design(result.target_risk)):
        text = say(
            "The design rests on the upper {level} confidence limits. "
            "The best estimates would give {creepage} cm/kV, a string of {count}.",
            level=typed_per_cent(result.confidence),
            creepage=at_least(best.creepage_cm_per_kv),
            count=best.insulators,
        )
        yield Paragraph(text, "neutral")


def cautions(result: PollutionResult) -> list[str]:
    return [*_design_cautions(result), *_record_cautions(result)]


def _design_text(result: PollutionResult, design: Design) -> str:
    whole = say(
        "A string of {count} has {creepage} cm/kV and a yearly risk of {risk}.",
        count=design.insulators,
        creepage=f"{result.sizing.cm_per_kv(design.insulators):.{creepage_decimals(result)}f}",
        risk=risk_text(design.yearly_risk, result.target_risk),
    )
    if design.creepage_cm_per_kv == result.sizing.observed_cm_per_kv:
        return say(
            "The observed creepage is enough, and the method does not shorten it. {whole}", whole=whole
        )
    return say(
        "The target needs {specific} cm/kV, which is {creepage} cm at {voltage} kV. {whole}",
        specific=needed_text(result, design),
        creepage=at_least(design.creepage_cm, 0),
        voltage=plain(result.sizing.voltage_kv),
        whole=whole,
    )


def _planned_text(result: PollutionResult, planned: Planned) -> str:
    creepage = f"{planned.creepage_cm_per_kv:.{creepage_decimals(result)}f}"
    if planned.yearly_risk is None:
        return say(
            "The planned string has {creepage} cm/kV; the method says nothing below the observed creepage.",
            creepage=creepage,
        )
    risk = risk_text(planned.yearly_risk, result.target_risk)
    return say(
        "The planned string has {creepage} cm/kV and a yearly risk of {risk}.", creepage=creepage, risk=risk
    )


def _is_far(result: PollutionResult, design: Design) -> bool:
    return design.creepage_cm_per_kv > result.longest_cm_per_kv()


def _design_cautions(result: PollutionResult) -> Iterator[str]:
    curve = result.sizing.curve
    if result.design and _is_far(result, result.design):
        yield say(
            "This is over {multiple} times the observed creepage, farther than the method has been taken. "
            "Observe a longer string before building on it.",
            multiple=plain(result.method.longest_multiple),
        )
    larger = [deviation for deviation in result.deviations if deviation > curve.deviation]
    if result.design and result.document.deviation is None and larger:
        other = result.sizing.with_deviation(larger[0]).design(result.target_risk)
        yield say(
            "The deviation is assumed, and it matters: at {deviation} {outcome}.",
            deviation=typed_per_cent(larger[0]),
            outcome=say("the string needs {count} insulators", count=other.insulators)
            if other
            else say("no creepage reaches the target"),
        )
    for season, expected in zip(result.seasons, curve.expected, strict=True):
        if stress(expected, curve.deviation) == 0:
            yield say(
                "The season {name} is quieter than a deviation of {deviation} allows; check both.",
                name=season.name,
                deviation=typed_per_cent(curve.deviation),
            )


def _record_cautions(result: PollutionResult) -> Iterator[str]:
    low, high = result.method.usual_cm_per_kv
    if not low <= result.sizing.observed_cm_per_kv <= high:
        yield say(
            "The observed string lies outside the usual {low} to {high} cm/kV; check its count and units.",
            low=plain(low),
            high=plain(high),
        )
    uncounted = [season.name for season in result.seasons if season.evidence is None]
    if len(uncounted) == len(result.seasons):
        yield say("There are no confidence limits: they need a log, or the count behind each mean time.")
    elif uncounted:
        yield say("Taken as exact, for want of a count of flashovers: {names}.", names=", ".join(uncounted))
    log = result.document.log
    if log and log.years < result.method.least_log_years:
        yield say(
            "The log covers {years} years; the method asks for {least}, since winters differ.",
            years=figures(log.years),
            least=plain(result.method.least_log_years),
        )
    if result.tally and result.tally.left_out:
        yield say("Flashovers outside the log's period, not counted: {count}.", count=result.tally.left_out)
