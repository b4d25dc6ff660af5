"""A pollution study for the terminal and the report."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from fuzzyrisk.core.derivation import assumed_values
from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.assumed import assumed_paragraphs
from fuzzyrisk.report.derivation import equations_table, inputs_table
from fuzzyrisk.report.page import Block, Page, Paragraph, Picture, ReportOnly, Table
from fuzzyrisk.studies.pollution.seasons import Tally
from fuzzyrisk.studies.pollution.study import Design, PollutionResult
from fuzzyrisk.studies.pollution.view import sentences
from fuzzyrisk.studies.pollution.view.sentences import at_least, typed_per_cent

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def pollution_page(result: PollutionResult) -> Page:
    blocks: list[Block] = [
        sentences.verdict(result),
        *sentences.reasons(result),
        *(Paragraph(text, "warning") for text in sentences.cautions(result)),
        *assumed_paragraphs(assumed_values(result.quantities)),
        Picture(lambda: curve_picture(result), say("Risk of pollution flashover against creepage distance.")),
        _seasons_table(result),
        _creepage_table(result),
    ]
    if counted := result.tally:
        caption = say("The log by calendar month. Months of one season should look alike.")
        blocks.append(Picture(lambda: _months_picture(result, counted), caption))
    blocks.append(ReportOnly([inputs_table(result.quantities), equations_table(result.quantities)]))
    return Page(result.document.name, blocks, result.document.origin.sha256)


def curve_picture(result: PollutionResult) -> "Figure":
    from fuzzyrisk.studies.pollution.view.figures import curve_figure

    return curve_figure(result)


def _months_picture(result: PollutionResult, counted: Tally) -> "Figure":
    from fuzzyrisk.studies.pollution.view.figures import months_figure

    return months_figure(result.document.seasons, counted)


def _seasons_table(result: PollutionResult) -> Table:
    def span(limits: Sequence[float] | None, text: Callable[[float], str] = figures) -> str:
        return say("{low} to {high}", low=text(limits[0]), high=text(limits[1])) if limits else ""

    def hundredths(share: float) -> str:
        return figures(100 * share)

    rows = [
        (
            season.name,
            plain(season.duration.value),
            str(season.evidence.flashovers) if season.evidence else "",
            figures(season.intensity.value),
            span(season.intensity_limits),
            hundredths(season.unreliability.value),
            span(season.unreliability_limits, hundredths),
        )
        for season in result.seasons
    ]
    hours = plain(sum(season.duration.value for season in result.seasons))
    count = (
        str(sum(s.evidence.flashovers for s in result.seasons if s.evidence)) if result.yearly_limits else ""
    )
    yearly = hundredths(result.yearly_unreliability), span(result.yearly_limits, hundredths)
    rows.append((say("Whole year"), hours, count, "", "", *yearly))
    limits = say("{level} limits", level=typed_per_cent(result.confidence))
    columns = (
        say("Season"),
        say("Hours"),
        say("Flashovers"),
        say("Intensity, 1/h"),
        limits,
        say("Unreliability, %"),
        limits,
    )
    filled = [index for index in range(len(columns)) if any(row[index] for row in rows)]
    return Table(
        say("One observed string"), [columns[i] for i in filled], [[row[i] for i in filled] for row in rows]
    )


def _creepage_table(result: PollutionResult) -> Table:
    def cell(design: Design | None) -> str:
        if design is None:
            return say("none")
        far = "*" if design.creepage_cm_per_kv > result.longest_cm_per_kv() else ""
        return f"{at_least(design.creepage_cm_per_kv)}{far} ({design.insulators})"

    rows = [(typed_per_cent(c), *map(cell, row.values())) for c, row in result.table().items()]
    risks = [typed_per_cent(risk) for risk in sorted(result.method.table_risks)]
    note = say(
        "* Over {multiple} times the observed creepage. None: no creepage reaches that risk.",
        multiple=plain(result.method.longest_multiple),
    )
    return Table(
        say("Creepage in cm/kV (insulators) by yearly risk, for {scope}", scope=sentences.scope_text(result)),
        (say("Deviation"), *risks),
        rows,
        note,
    )
