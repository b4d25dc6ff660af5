"""The verdicts of `assess`, `design` and `compare`, and the reasons for them in a few lines."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.assumed import assumed_paragraphs
from fuzzyrisk.report.page import Block, Paragraph, Tone, Verdict
from fuzzyrisk.report.words import coverage_text, listed, metres, money, percent, risk_text
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.buildability import assumed_not_live
from fuzzyrisk.studies.substation.comparison import ModelResult
from fuzzyrisk.studies.substation.design.result import Design
from fuzzyrisk.studies.substation.measures import Measure
from fuzzyrisk.studies.substation.view.clearance import clearance_reason
from fuzzyrisk.studies.substation.view.data import assumed_of


def verdict(assessment: Assessment) -> Verdict:
    """The answer of `assess` in one line. It names the conditions that fail."""
    if assessment.acceptable:
        return Verdict(say("PROTECTED: coverage is full and the risk is tolerable."), "good")
    if not assessment.clearance.ok:
        return _clash_verdict(assessment)
    if assessment.coverage.fully_covered and assessment.certainty == "possibly":
        return Verdict(
            say("NOT SHOWN TO BE PROTECTED: coverage is full, but the risk is only possibly tolerable."),
            "warning",
        )
    if assessment.coverage.fully_covered:
        return Verdict(say("NOT PROTECTED: coverage is full, but the risk is above the limit."), "bad")
    texts = {
        "certainly": say("NOT PROTECTED: the risk is tolerable, but equipment is exposed."),
        "possibly": say("NOT PROTECTED: equipment is exposed, and the risk is only possibly tolerable."),
        "not": say("NOT PROTECTED: equipment is exposed and the risk is above the limit."),
    }
    return Verdict(texts[assessment.certainty], "bad")


def design_verdict(design: Design) -> Verdict:
    """The answer of `design` in one line: what to add and its cost, or that no design was found."""
    choice = design.choice
    if design.status == "unknown":
        return Verdict(say("NO DESIGN FOUND in the time allowed."), "warning")
    if not design.found:
        return Verdict(say("NO DESIGN meets every condition."), "bad")
    if not choice.names:
        return Verdict(say("PROTECTED as it stands: there is nothing to add."), "good")
    if not choice.elements:
        text = say("PROTECTED once the missing elements are added: {count}.", count=len(choice.names))
        return Verdict(text, "good")
    wire_count = sum(element.wire is not None for element in choice.elements)
    rod_count = len(choice.names) - wire_count
    wires = say("1 wire") if wire_count == 1 else say("{count} wires", count=wire_count)
    rods = say("1 rod") if rod_count == 1 else say("{count} rods", count=rod_count)
    both = say("{wires} and {rods}", wires=wires, rods=rods)
    what = wires if not rod_count else rods if not wire_count else both
    text = say("PROTECTED with {what} added, at a cost of {cost}.", what=what, cost=money(choice.cost))
    return Verdict(text, "good")


def comparison_verdict(results: Sequence[ModelResult]) -> Verdict:
    """The answer of `compare` in one line: under how many models the site is protected."""
    verdicts = [result.assessment.acceptable for result in results if result.assessment]
    text = say(
        "Protected under {passed} of the {total} models that apply.",
        passed=sum(verdicts),
        total=len(verdicts),
    )
    return Verdict(text, "good" if all(verdicts) else "warning" if any(verdicts) else "bad")


def _clash_verdict(assessment: Assessment) -> Verdict:
    if not assessment.coverage.fully_covered:
        return Verdict(
            say("NOT PROTECTED: a rod or wire is too close to a live part, and equipment is exposed."), "bad"
        )
    if not assessment.risk_ok:
        return Verdict(
            say("NOT PROTECTED: a rod or wire is too close to a live part, and the risk is not met."), "bad"
        )
    return Verdict(say("NOT PROTECTED: a rod or wire is too close to a live part."), "bad")


def reasons(assessment: Assessment) -> Iterator[Paragraph]:
    """A paragraph each on coverage, risk and clearance, and then any warnings."""
    yield _coverage_reason(assessment)
    yield _risk_reason(assessment)
    if assessment.coverage.terminals:
        yield clearance_reason(assessment.clearance)
    yield from (Paragraph(text, "warning") for text in (*assessment.cautions, *assessment.warnings))


def assessment_summary(assessment: Assessment) -> list[Block]:
    """The verdict, its reasons and the assumed values, with no tables."""
    return [verdict(assessment), *reasons(assessment), *assumed_paragraph(assumed_of(assessment), assessment)]


def assumed_paragraph(assumed: Mapping[str, Any], assessment: Assessment) -> list[Paragraph]:
    """The assumed values, with the source of the lightning where that was read off the map."""
    lightning = assessment.risk.factors.n_g
    details = [step.source for step in (lightning, *lightning.inputs) if step.kind == "assumed"]
    if assumed_not_live(assessment.site):
        details.append(
            say("Pieces with no voltage are taken as not live, so their clearance is not checked.")
        )
    return assumed_paragraphs(assumed, details)


def measure_lines(measures: Sequence[Measure], limit: float) -> list[str]:
    """A sentence for each measure other than shielding, with the risk that it would leave."""
    lines: list[str] = []
    for measure in measures:
        changes = ", ".join(f"{key}: {entry}" for key, entry in measure.changes.items())
        risk = risk_text(measure.r_d, limit)
        if measure.tolerable:
            lines.append(say("{changes} would bring it to {risk}.", changes=changes, risk=risk))
        else:
            lines.append(say("Even {changes} would bring it only to {risk}.", changes=changes, risk=risk))
    return lines or [say("The protection level and the fire measures are already the best in the tables.")]


def _coverage_reason(assessment: Assessment) -> Paragraph:
    coverage, counted = assessment.coverage, assessment.site.counted
    share = coverage_text(coverage.share.value)
    if coverage.method is None:
        text = say("Shielding: {share}, as the file states; no geometry was checked.", share=share)
        if counted:
            text = say(
                "Shielding: {share}, by count: {installed} of {needed} elements stand; no geometry was checked.",
                share=share,
                installed=counted.installed,
                needed=counted.needed,
            )
        return Paragraph(text, "good" if coverage.fully_covered else "bad")
    method, tightest = coverage.description, coverage.tightest
    assert tightest
    if coverage.fully_covered:
        text = say(
            "Shielding: {share}, proved for {method}. The least margin is {margin} m, at {name}.",
            share=share,
            method=method,
            margin=metres(tightest.margin_m),
            name=tightest.piece.name,
        )
        return Paragraph(text, "good")
    text = say(
        "Shielding: {share} for {method}. Exposed pieces, {count} of {total}: {names}.",
        share=share,
        method=method,
        count=len(coverage.exposed),
        total=len(coverage.pieces),
        names=listed([cover.piece.name for cover in coverage.exposed], 4),
    )
    return Paragraph(text, "bad")


def _risk_reason(assessment: Assessment) -> Paragraph:
    limit = assessment.limit
    low, high = assessment.model.bounds
    text = say(
        "Risk: fuzzy R_D {risk} a year, {share} of the limit {limit}. Crisp bounds: {low} to {high}.",
        risk=risk_text(assessment.r_d, limit),
        share=f"{figures(100 * assessment.r_d / limit)} %",
        limit=plain(limit),
        low=figures(low),
        high=figures(high),
    )
    details = [_tolerable_range(assessment)]
    if assessment.cuts:
        words = {
            "certainly": say("certainly tolerable"),
            "possibly": say("possibly tolerable"),
            "not": say("not tolerable"),
        }
        spread = say(
            "Over the uncertain inputs R_D runs from {low} to {high}: {certainty}.",
            low=risk_text(assessment.cuts[0].low, limit),
            high=risk_text(assessment.cuts[0].high, limit),
            certainty=words[assessment.certainty],
        )
        details.insert(0, spread)
    tone: Tone = "good" if assessment.risk_ok else "warning" if assessment.certainty == "possibly" else "bad"
    return Paragraph(text, tone, details)


def _tolerable_range(assessment: Assessment) -> str:
    spans = assessment.tolerable_spans
    if not spans:
        floor = risk_text(float(assessment.model.likely(0, assessment.coverage.margin_m)), assessment.limit)
        return say(
            "No shielding makes it tolerable: at full coverage (C = 0) it is still {risk}.", risk=floor
        )
    if spans == ((0, 1),):
        return say("It is tolerable at any coverage, even none (C = 1).")
    if len(spans) == 1 and spans[0][0] == 0:
        c = int(1000 * spans[0][1]) / 1000
        return say(
            "It is tolerable up to C = {c}, which is a coverage of {share}.",
            c=f"{c:.3f}",
            share=percent(1 - c),
        )
    ranges = "; ".join(f"C {a:.3f} – {b:.3f} ({percent(1 - b)} – {percent(1 - a)})" for a, b in spans)
    return say(
        "With this rule base it is tolerable only in these ranges of C (coverage): {ranges}.", ranges=ranges
    )
