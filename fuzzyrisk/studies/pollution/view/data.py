"""A pollution study as JSON, with the warnings and number formats that its page and figures repeat."""

import math
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.studies.pollution.creepage import stress
from fuzzyrisk.studies.pollution.seasons import SeasonResult
from fuzzyrisk.studies.pollution.study import Design, Planned, PollutionResult


def pollution_data(result: PollutionResult) -> dict[str, Any]:
    """The keys that `--json` prints. Risks are probabilities, never per cent."""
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
        "warnings": warning_texts(result),
    }


def _fields(part: Design | Planned | None) -> dict[str, Any] | None:
    return None if part is None else asdict(part)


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


def warning_texts(result: PollutionResult) -> list[str]:
    """The reasons to doubt the design, then the reasons to doubt the record behind it."""
    return [*_design_warnings(result), *_record_warnings(result)]


def _design_warnings(result: PollutionResult) -> Iterator[str]:
    curve = result.sizing.curve
    if result.is_far(result.design):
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
            deviation=per_cent(larger[0]),
            outcome=say("the string needs {count} insulators", count=other.insulators)
            if other
            else say("no creepage reaches the target"),
        )
    for season, expected in zip(result.seasons, curve.expected, strict=True):
        if stress(expected, curve.deviation) == 0:
            yield say(
                "The season {name} has fewer flashovers than a deviation of {deviation} allows at any creepage. "
                "Check its record and the deviation.",
                name=season.name,
                deviation=per_cent(curve.deviation),
            )


def _record_warnings(result: PollutionResult) -> Iterator[str]:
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
        yield say(
            "These seasons give no count of flashovers, so their values are taken as exact: {names}.",
            names=", ".join(uncounted),
        )
    log = result.document.log
    if log and log.years < result.method.least_log_years:
        yield say(
            "The log covers {years} years; the method asks for {least}, since winters differ.",
            years=figures(log.years),
            least=plain(result.method.least_log_years),
        )
    if result.monthly_counts and result.monthly_counts.left_out:
        yield say(
            "Flashovers outside the log's period, not counted: {count}.", count=result.monthly_counts.left_out
        )


def per_cent(share: float) -> str:
    """A share as a user would type it in per cent: 0.0001 is "0.01 %"."""
    return f"{plain(100 * share)} %"


def at_least(value: float, decimals: int = 2) -> str:
    """A required length is rounded up, so that the printed one is enough."""
    return f"{math.ceil(round(value * 10**decimals, 6)) / 10**decimals:.{decimals}f}"


def creepage_decimals(result: PollutionResult) -> int:
    """How many decimals make a string read as long enough exactly when it is."""
    if not (design := result.design):
        return 2

    def reads_right(count: int, decimals: int) -> bool:
        needed = float(at_least(design.creepage_cm_per_kv, decimals))
        return (round(result.sizing.cm_per_kv(count), decimals) >= needed) == (count >= design.insulators)

    return next(
        (n for n in range(2, 7) if all(reads_right(count, n) for count in result.insulator_counts)), 2
    )


def needed_text(result: PollutionResult, design: Design) -> str:
    """The creepage in cm/kV that the target needs."""
    return at_least(design.creepage_cm_per_kv, creepage_decimals(result))
