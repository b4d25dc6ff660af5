"""The page of a site under every model."""

from collections.abc import Sequence

from fuzzyrisk.core.language import say
from fuzzyrisk.report.page import Block, Page, Paragraph, Picture, ReportOnly, Table
from fuzzyrisk.report.words import c_text, metres, percent, risk_text, yes_no
from fuzzyrisk.studies.substation.comparison import ModelResult
from fuzzyrisk.studies.substation.model import Site
from fuzzyrisk.studies.substation.view.clearance import clearance_reason
from fuzzyrisk.studies.substation.view.data import assumed_in_any_model
from fuzzyrisk.studies.substation.view.reasons import assumed_paragraph, comparison_verdict


def comparison_page(site: Site, results: Sequence[ModelResult]) -> Page:
    """The page of `compare`: a row for each model that applies, and the reason for each that does not."""
    judged = [(result, result.assessment) for result in results if result.assessment]
    blocks: list[Block] = [comparison_verdict(results)]
    rows = []
    for result, assessment in judged:
        coverage = assessment.coverage
        assert coverage.method and coverage.margin_m is not None
        blocks += [
            Paragraph(say("{model}: {text}", model=result.model, text=c), "warning")
            for c in assessment.cautions
        ]
        rows.append(
            (
                say("{method} *", method=coverage.description) if result.is_own else coverage.description,
                yes_no(assessment.acceptable),
                percent(coverage.share.value),
                c_text(coverage.share.value),
                str(len(coverage.exposed)),
                metres(coverage.margin_m),
                risk_text(assessment.r_d, assessment.limit),
            )
        )
    for result in results:
        if result.refusal:
            blocks.append(
                Paragraph(
                    say("{model} does not apply: {text}.", model=result.model, text=result.refusal), "warning"
                )
            )
    if not judged[0][1].clearance.ok:
        blocks.append(clearance_reason(judged[0][1].clearance))
    columns = (
        say("Model"),
        say("Protected"),
        say("Coverage"),
        "C",
        say("Exposed"),
        say("Margin, m"),
        say("Fuzzy R_D"),
    )
    note = say("* The site's own model. For tp25 and fixed_angle the margin is measured vertically.")
    blocks += [
        *assumed_paragraph(assumed_in_any_model(results), judged[0][1]),
        Table(say("Models"), columns, rows, note),
        ReportOnly(lambda: [_margins_picture(site, results)]),
    ]
    return Page(site.title, blocks, site.origin.sha256)


def _margins_picture(site: Site, results: Sequence[ModelResult]) -> Picture:
    from fuzzyrisk.studies.substation.view.figures import margins_figure

    return Picture(lambda: margins_figure(site, results), say("The least margin under each model."))
