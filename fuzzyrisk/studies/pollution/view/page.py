"""A pollution study for the terminal and the report."""

from collections.abc import Callable, Iterator, Sequence

from fuzzyrisk.core.derivation import assumed_values
from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.assumed import assumed_paragraphs
from fuzzyrisk.report.derivation import equations_table, inputs_table
from fuzzyrisk.report.page import Block, Page, Paragraph, Picture, ReportOnly, Table, Verdict
from fuzzyrisk.report.words import risk_text
from fuzzyrisk.studies.pollution import STUDY
from fuzzyrisk.studies.pollution.study import Design, Planned, PollutionResult
from fuzzyrisk.studies.pollution.view.data import (
    at_least,
    creepage_decimals,
    needed_text,
    per_cent,
    warning_texts,
)


def pollution_page(result: PollutionResult) -> Page:
    """The verdict, its reasons and the warnings, followed by the tables of seasons and of creepage."""
    blocks: list[Block] = [
        _verdict(result),
        *_reasons(result),
        *(Paragraph(text, "warning") for text in warning_texts(result)),
        *assumed_paragraphs(assumed_values(result.quantities)),
        Picture(
            lambda: STUDY.part(STUDY.plot)(result),
            say("Risk of pollution flashover against creepage distance."),
        ),
        _seasons_table(result),
        _creepage_table(result),
    ]
    if result.monthly_counts:
        caption = say(
            "Flashovers in the log by calendar month. The months of one season should have similar counts."
        )
        blocks.append(Picture(lambda: STUDY.part("view.figures:months_figure")(result), caption))
    blocks.append(ReportOnly([inputs_table(result.quantities), equations_table(result.quantities)]))
    return Page(result.document.name, blocks, result.document.origin.sha256)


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
    limits = say("{level} limits", level=per_cent(result.confidence))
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
        far = "*" if result.is_far(design) else ""
        return f"{at_least(design.creepage_cm_per_kv)}{far} ({design.insulators})"

    rows = [(per_cent(c), *map(cell, row.values())) for c, row in result.table().items()]
    risks = [per_cent(risk) for risk in sorted(result.method.table_risks)]
    note = say(
        "* marks over {multiple} times the observed creepage; 'none' means that no creepage reaches that risk.",
        multiple=plain(result.method.longest_multiple),
    )
    return Table(
        say("Creepage in cm/kV (insulators) by yearly risk, for {scope}", scope=_scope_text(result)),
        (say("Deviation"), *risks),
        rows,
        note,
    )


def _scope_text(result: PollutionResult) -> str:
    strings = result.sizing.curve.strings
    return say("one string") if strings == 1 else say("{count} strings together", count=strings)


def _target_text(result: PollutionResult) -> str:
    risk, scope = result.target_risk, _scope_text(result)
    return say("{risk} ({share}) a year for {scope}", risk=plain(risk), share=per_cent(risk), scope=scope)


def _verdict(result: PollutionResult) -> Verdict:
    design, planned, name = result.design, result.planned, result.document.insulator.name
    if design is None:
        return Verdict(say("No creepage reaches the target of {target}.", target=_target_text(result)), "bad")
    fields = {"count": design.insulators, "name": name, "target": _target_text(result)}
    if planned is None:
        text = say(
            "Use {count} × {name}: {creepage} cm/kV meets the target of {target}.",
            creepage=needed_text(result, design),
            **fields,
        )
        return Verdict(text, "warning" if result.is_far(design) else "good")
    fields["planned"] = planned.insulators
    if planned.meets_target:
        text = say("The planned {planned} × {name} meets the target of {target}.", **fields)
        return Verdict(text, "warning" if result.is_far(design) else "good")
    if planned.yearly_risk is None:
        return Verdict(
            say("The planned {planned} × {name} is not shown to meet {target}: use {count}.", **fields), "bad"
        )
    return Verdict(
        say("The planned {planned} × {name} misses the target of {target}: use {count}.", **fields), "bad"
    )


def _reasons(result: PollutionResult) -> Iterator[Paragraph]:
    if result.design:
        yield Paragraph(_design_text(result, result.design), "neutral")
    else:
        text = say(
            "With a deviation of {deviation} the yearly risk never falls below {floor}. "
            "Accept a higher risk, or show by measurement that the deviation is smaller.",
            deviation=per_cent(result.sizing.curve.deviation),
            floor=risk_text(result.sizing.curve.floor, result.target_risk),
        )
        yield Paragraph(text, "bad")
    if result.planned is not None and not (
        result.design and result.design.insulators == result.planned.insulators
    ):
        yield Paragraph(
            _planned_text(result, result.planned), "good" if result.planned.meets_target else "bad"
        )
    text = say(
        "An observed string, at {creepage} cm/kV, flashes over within a year with a probability of {risk}.",
        creepage=f"{result.sizing.observed_cm_per_kv:.2f}",
        risk=f"{figures(100 * result.yearly_unreliability)} %",
    )
    yield Paragraph(text, "neutral")
    if result.estimate and (best := result.estimate.design(result.target_risk)):
        text = say(
            "The design rests on the upper {level} confidence limits. "
            "The best estimates would give {creepage} cm/kV, a string of {count}.",
            level=per_cent(result.confidence),
            creepage=at_least(best.creepage_cm_per_kv),
            count=best.insulators,
        )
        yield Paragraph(text, "neutral")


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
            "The planned string has {creepage} cm/kV, less than the observed one, so the method cannot give its risk.",
            creepage=creepage,
        )
    risk = risk_text(planned.yearly_risk, result.target_risk)
    return say(
        "The planned string has {creepage} cm/kV and a yearly risk of {risk}.", creepage=creepage, risk=risk
    )
