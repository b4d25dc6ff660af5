"""The page of a design."""

from collections.abc import Iterator, Sequence

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.page import Block, Heading, Page, Paragraph, ReportOnly, Table, TerminalOnly
from fuzzyrisk.report.words import c_text, listed, metres, money, percent, risk_text
from fuzzyrisk.studies.substation.design.result import Design
from fuzzyrisk.studies.substation.view.assessment import redundant_paragraph, risk_details, shielding_details
from fuzzyrisk.studies.substation.view.clearance import clearance_reason
from fuzzyrisk.studies.substation.view.data import assumed_of
from fuzzyrisk.studies.substation.view.reasons import (
    assumed_paragraph,
    design_verdict,
    measure_lines,
    reasons,
)
from fuzzyrisk.studies.substation.view.tables import counts_table, pieces_table, terminals_table
from fuzzyrisk.studies.substation.view.words import Translate

ROWS_IN_TERMINAL = 40


def design_page(design: Design, advice: Sequence[Block] = (), tr: Translate = str) -> Page:
    """The page of `design`: what to add, or why nothing will do. `tr` translates the words in pictures."""
    assessment = design.assessment
    blocks: list[Block] = [design_verdict(design)]
    if design.found:
        blocks += [*_search_reasons(design), *reasons(assessment)]
    else:
        blocks += _obstacles(design)
    if design.too_close:
        text = say(
            "Candidates left out because they are too close to equipment: {names}.",
            names=listed(design.too_close),
        )
        blocks.append(Paragraph(text, "neutral"))
    blocks += [
        _risk_only(design),
        *redundant_paragraph(design.redundant),
        *assumed_paragraph(assumed_of(assessment) | dict(design.assumed), assessment),
        *advice,
        *_design_tables(design),
    ]
    details = [
        *shielding_details(assessment, tr, design.choice.names),
        *risk_details(assessment, tr, lambda: design.counts.rows),
    ]
    if not design.found:
        details = [Heading(say("The site as it stands")), *reasons(assessment), *details]
    if assessment.strikes:
        from fuzzyrisk.studies.substation.view.strikes import strikes_blocks

        blocks.append(TerminalOnly(strikes_blocks(assessment.strikes, every_piece=False)))
    return Page(assessment.site.title, [*blocks, ReportOnly(details)], assessment.site.origin.sha256)


def _search_reasons(design: Design) -> Iterator[Paragraph]:
    options = design.options
    if design.choice.elements and design.status == "optimal":
        text = say(
            "Optimal among the {count} candidates: no set of them costs under {bound}. Other positions may cost less.",
            count=design.candidate_count,
            bound=money(design.lower_bound or 0),
        )
        yield Paragraph(text, "good")
    elif design.choice.elements:
        text = say(
            "The best found, not proved least: no set of the {count} candidates costs under {bound} (gap {gap} %).",
            count=design.candidate_count,
            bound=money(design.lower_bound or 0),
            gap=figures(100 * (design.gap or 0), 2),
        )
        yield Paragraph(text, "warning")
    if design.unlowered_cost is not None and design.choice.elements:
        text = say(
            "Heights were then lowered as far as coverage allows; before that the cost was {cost}.",
            cost=money(design.unlowered_cost),
        )
        yield Paragraph(text, "neutral")
    if options.spare:
        yield Paragraph(say("Coverage stays full after the loss of any one element."), "good")
    if options.min_years:
        yield Paragraph(
            say(
                "At least {years} years pass between damaging strikes, on average.",
                years=plain(options.min_years),
            ),
            "good",
        )
    if len(design.alternatives) < options.alternatives:
        text = say(
            "Alternatives: only {found} were found of the {asked} asked for.",
            found=len(design.alternatives),
            asked=options.alternatives,
        )
        yield Paragraph(text, "neutral")


def _obstacles(design: Design) -> Iterator[Paragraph]:
    obstacles, limit = design.obstacles, design.assessment.limit
    if obstacles.clashes:
        text = say(
            "What already stands is too close to a live part. No addition can mend that: move it or remove it."
        )
        yield Paragraph(text, "bad", clearance_reason(design.assessment.clearance).details)
    if uncoverable := obstacles.uncoverable:
        text = say(
            "Even all {count} candidates together leave exposed: {names}. The worst lies {margin} m outside the zone.",
            count=design.candidate_count,
            names=listed([cover.piece.name for cover in uncoverable]),
            margin=metres(-uncoverable[0].margin_m),
        )
        yield Paragraph(
            text, "bad", [say("Add taller or nearer candidates at the worst points in the table below.")]
        )
    if obstacles.full_coverage_risk is not None:
        text = say(
            "The risk fails even at full coverage (C = 0): fuzzy R_D is {risk}, over the limit {limit}.",
            risk=risk_text(obstacles.full_coverage_risk, limit),
            limit=plain(limit),
        )
        yield Paragraph(text, "bad", measure_lines(obstacles.measures, limit))
    if obstacles.cover and obstacles.cover.names:
        text = say(
            "Full coverage alone would take {names}, at a cost of {cost}.",
            names=listed(obstacles.cover.names, 12),
            cost=money(obstacles.cover.cost),
        )
        yield Paragraph(text, "neutral")
    yield from (Paragraph(reason, "bad") for reason in obstacles.others)
    yield from (Paragraph(caution, "warning") for caution in design.obstacles.cautions)


def _risk_only(design: Design) -> Paragraph:
    counts = design.counts
    if counts.risk_only is None:
        return Paragraph(
            say("No number of elements in the table brings the risk within its limit."), "neutral"
        )
    row = next(row for row in counts.rows if row.count == counts.risk_only)
    fields = {"count": row.count, "share": percent(row.coverage), "c": c_text(row.coverage)}
    text = say(
        "Elements needed to meet the risk limit alone: {count}, with a coverage of {share} (C = {c}).",
        **fields,
    )
    if not counts.risk_only_proved:
        text = say("{sentence} That is the fewest that was found; fewer may be enough.", sentence=text)
    return Paragraph(text, "neutral")


def _design_tables(design: Design) -> Iterator[Block]:
    if design.obstacles.uncoverable:
        title = say("With every candidate built")
        yield TerminalOnly([pieces_table(title, design.obstacles.uncoverable, ROWS_IN_TERMINAL)])
        yield ReportOnly([pieces_table(title, design.obstacles.uncoverable)])
    if design.choice.elements:
        yield terminals_table(say("To add"), design.choice.elements, design.assessment.site.units)
    if design.alternatives:
        rows = [
            (str(n), money(c.cost), str(len(c.names)), ", ".join(c.names))
            for n, c in enumerate(design.alternatives, 1)
        ]
        note = say(
            "The next cheapest found, at the heights offered. None is an earlier design with elements added."
        )
        yield Table(say("Alternatives"), ("", say("Cost"), say("Count"), say("Elements")), rows, note)
    counted = say("Added") if design.assessment.site.equipment else say("Installed")
    yield counts_table(counted, design.counts.rows, design.assessment)
