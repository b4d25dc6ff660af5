"""The page of an assessment."""

from collections.abc import Callable, Iterator, Sequence
from importlib import import_module
from typing import Any

from fuzzyrisk.core.language import say
from fuzzyrisk.report.derivation import equations_table, inputs_table
from fuzzyrisk.report.page import Block, Heading, Page, Paragraph, Picture, ReportOnly, TerminalOnly
from fuzzyrisk.report.words import listed
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.design.result import CountRow
from fuzzyrisk.studies.substation.view import tables
from fuzzyrisk.studies.substation.view.clearance import clashes_table
from fuzzyrisk.studies.substation.view.data import assumed_of
from fuzzyrisk.studies.substation.view.reasons import assumed_paragraph, reasons, verdict

Translate = Callable[[str], str]
PIECES_IN_TERMINAL = 6


def assessment_page(
    assessment: Assessment,
    advice: Sequence[Block] = (),
    tr: Translate = str,
    counts: Callable[[], Sequence[CountRow]] = tuple,
) -> Page:
    """`tr` translates the words inside pictures. `counts` is called only for a report."""
    blocks = [
        verdict(assessment),
        *reasons(assessment),
        *redundant_paragraph(assessment.redundant_terminals),
        *assumed_paragraph(assumed_of(assessment), assessment),
        *advice,
        *shielding_details(assessment, tr),
        ReportOnly(
            lambda: [tables.counts_table(say("Installed"), rows, assessment)] if (rows := counts()) else []
        ),
        *risk_details(assessment, tr, counts),
    ]
    return Page(assessment.site.title, blocks, assessment.site.origin.sha256)


def redundant_paragraph(names: Sequence[str]) -> list[Paragraph]:
    text = say("Redundant: coverage stays full without {names}.", names=listed(names, 12))
    return [Paragraph(text, "neutral")] if names else []


def shielding_details(assessment: Assessment, tr: Translate, added: Sequence[str] = ()) -> Iterator[Block]:
    coverage, site = assessment.coverage, assessment.site
    if not coverage.pieces:
        return
    standing = [terminal for terminal in site.terminals if terminal.name not in added]
    yield TerminalOnly([tables.pieces_table(say("Pieces"), coverage.pieces, PIECES_IN_TERMINAL)])
    yield ReportOnly(
        [
            Picture(
                lambda: _pictures().plan_figure(assessment, tr, added),
                say("Plan. Exposed parts are red. Around each piece, the zone is that of its own sphere."),
            ),
            Picture(
                lambda: _pictures().sections_figure(assessment, tr), say("Sections through the worst point.")
            ),
            Picture(
                lambda: _pictures().perspective_figure(assessment, tr),
                say("The protected zone in three dimensions."),
            ),
            *([clashes_table(assessment.clearance.clashes)] if assessment.clearance.clashes else []),
            tables.pieces_table(say("Pieces"), coverage.pieces),
            *([tables.terminals_table(standing, site.units)] if standing else []),
        ]
    )
    if assessment.strikes:
        from fuzzyrisk.studies.substation.view.strikes import strikes_blocks

        yield TerminalOnly(strikes_blocks(assessment.strikes, every_piece=False))
        yield ReportOnly(strikes_blocks(assessment.strikes, every_piece=True))


def risk_details(
    assessment: Assessment, tr: Translate, rows: Callable[[], Sequence[CountRow]]
) -> Iterator[Block]:
    yield ReportOnly(
        [
            Heading(say("Fuzzy risk")),
            Picture(
                lambda: _pictures().curve_figure(assessment, tr, rows()),
                say("Fuzzy R_D against the unprotected share."),
            ),
            Picture(
                lambda: _pictures().sets_figure(assessment, tr),
                say("The fuzzy sets, and the rules that fire."),
            ),
        ]
    )
    yield tables.fired_table(assessment)
    if assessment.cuts:
        yield tables.cuts_table(assessment)
    yield tables.components_table(assessment)
    if assessment.economics:
        yield tables.costs_table(assessment.economics)
    yield ReportOnly([inputs_table(assessment.quantities), equations_table(assessment.quantities)])


def _pictures() -> Any:
    """Imported on demand: matplotlib would double the time of a plain `assess`."""
    return import_module("fuzzyrisk.studies.substation.view.figures")
