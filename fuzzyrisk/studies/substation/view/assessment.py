"""The page of an assessment."""

from collections.abc import Callable, Iterator, Sequence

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
from fuzzyrisk.studies.substation.view.words import Translate

PIECES_IN_TERMINAL = 6


def assessment_page(
    assessment: Assessment,
    advice: Sequence[Block] = (),
    tr: Translate = str,
    counts: Callable[[], Sequence[CountRow]] = tuple,
) -> Page:
    """The page of `assess`. `tr` translates the words in pictures, and `counts` is called only for a report."""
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
    """A note that names the terminals which full coverage does not need, if there are any."""
    text = say("Redundant: coverage stays full without {names}.", names=listed(names, 12))
    return [Paragraph(text, "neutral")] if names else []


def shielding_details(assessment: Assessment, tr: Translate, added: Sequence[str] = ()) -> Iterator[Block]:
    """The pictures and tables of a layout. `added` names the terminals that a design proposes."""
    coverage, site = assessment.coverage, assessment.site
    if not coverage.pieces:
        return
    standing = [terminal for terminal in site.terminals if terminal.name not in added]
    yield TerminalOnly([tables.pieces_table(say("Pieces"), coverage.pieces, PIECES_IN_TERMINAL)])
    yield ReportOnly(lambda: _layout_pictures(assessment, tr, added))
    if clashes := assessment.clearance.clashes:
        yield ReportOnly([clashes_table(clashes)])
    yield ReportOnly([tables.pieces_table(say("Pieces"), coverage.pieces)])
    if standing:
        yield ReportOnly([tables.terminals_table(say("Rods and wires that stand"), standing, site.units)])
    if assessment.strikes:
        from fuzzyrisk.studies.substation.view.strikes import strikes_blocks

        yield TerminalOnly(strikes_blocks(assessment.strikes, every_piece=False))
        yield ReportOnly(strikes_blocks(assessment.strikes, every_piece=True))


def risk_details(
    assessment: Assessment, tr: Translate, rows: Callable[[], Sequence[CountRow]]
) -> Iterator[Block]:
    """The pictures and tables of the risk and the costs. `rows` is called only for a report."""
    yield ReportOnly(lambda: _risk_pictures(assessment, tr, rows))
    yield tables.fired_table(assessment)
    if assessment.cuts:
        yield tables.cuts_table(assessment)
    yield tables.components_table(assessment)
    if assessment.economics:
        yield tables.costs_table(assessment.economics)
    yield ReportOnly([inputs_table(assessment.quantities), equations_table(assessment.quantities)])


def _layout_pictures(assessment: Assessment, tr: Translate, added: Sequence[str]) -> list[Block]:
    from fuzzyrisk.studies.substation.view import figures  # matplotlib would double the time of `assess`

    plan = say("Plan. Exposed parts are red. Around each piece, the zone is that of its own sphere.")
    perspective = say("The protected zone in three dimensions.")
    return [
        Picture(lambda: figures.plan_figure(assessment, tr, added), plan),
        Picture(lambda: figures.sections_figure(assessment, tr), say("Sections through the worst point.")),
        Picture(lambda: figures.perspective_figure(assessment, tr), perspective),
    ]


def _risk_pictures(
    assessment: Assessment, tr: Translate, rows: Callable[[], Sequence[CountRow]]
) -> list[Block]:
    from fuzzyrisk.studies.substation.view import figures

    curve, sets = (
        say("Fuzzy R_D against the unprotected share."),
        say("The fuzzy sets, and the rules that fire."),
    )
    return [
        Heading(say("Fuzzy risk")),
        Picture(lambda: figures.curve_figure(assessment, tr, rows()), curve),
        Picture(lambda: figures.sets_figure(assessment, tr), sets),
    ]
