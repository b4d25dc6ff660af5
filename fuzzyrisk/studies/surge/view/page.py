"""An entrance's surges as a page for the terminal and the report."""

import math
from collections.abc import Iterator

import numpy as np

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.assumed import assumed_paragraphs
from fuzzyrisk.report.derivation import equations_table, inputs_table
from fuzzyrisk.report.page import Block, Page, Paragraph, Picture, ReportOnly, Table, Verdict
from fuzzyrisk.studies.surge.study import Arrangement, SurgeResult
from fuzzyrisk.studies.surge.view.words import arresters_text, warning_texts, years_text
from fuzzyrisk.waves.notes import catalogue_paragraphs, gap_paragraphs

_PROFILE_SHARES = (0, 0.25, 0.5, 0.75, 1)


def surge_page(result: SurgeResult) -> Page:
    """The verdict and its warnings, then the tables of equipment, arrangements and peak voltages."""
    blocks = [
        _verdict(result),
        *_choice(result),
        *(Paragraph(text, "warning") for text in warning_texts(result)),
        *_reasons(result),
        *gap_paragraphs(result.overhead),
        *catalogue_paragraphs(result.catalogued),
        *assumed_paragraphs(result.assumed),
        _parts_table(result),
        *([_alternatives_table(result)] if result.alternatives else []),
        _points_table(result),
        ReportOnly(lambda: _details(result)),
    ]
    return Page(result.entrance.name, blocks, result.entrance.origin.sha256)


def _details(result: SurgeResult) -> list[Block]:
    from fuzzyrisk.studies.surge.view.figures import surge_figure  # matplotlib is slow to import

    picture = Picture(lambda: surge_figure(result))
    return [picture, inputs_table(result.quantities), equations_table(result.quantities)]


def _too_close(result: SurgeResult, arrangement: Arrangement) -> bool:
    """Whether only the sampling error keeps it from meeting the target."""
    years = (each.years_between for each in arrangement.failures.values())
    return arrangement.acceptable is False and min(years) >= (result.entrance.target_years or 0)


def _verdict(result: SurgeResult) -> Verdict:
    standing, entrance = result.standing, result.entrance
    if not standing.failures:
        if result.overstressed:
            return Verdict(
                say("The design stroke overstresses: {parts}.", parts=", ".join(result.overstressed)),
                "bad",
            )
        return Verdict(say("No verdict: only the design stroke was tried."), "warning")
    part, failures = standing.weakest, standing.worst
    fields = {"part": part, "years": years_text(result, failures)}
    if entrance.target_years is None:
        return Verdict(say("{years} years between failures of the weakest part, {part}.", **fields))
    fields["target"] = plain(entrance.target_years)
    if standing.acceptable:
        text = say(
            "Meets the target of {target} years: the weakest part, {part}, fails once in {years} years.",
            **fields,
        )
        return Verdict(text, "good")
    if failures.years_between >= entrance.target_years:
        text = say(
            "Not shown to meet the target of {target} years: {part} fails once in {years} years, "
            "give or take {error} %.",
            error=figures(100 * failures.relative_error, 2),
            **fields,
        )
        return Verdict(text, "bad")
    return Verdict(
        say("Misses the target of {target} years: {part} fails once in {years} years.", **fields), "bad"
    )


def _choice(result: SurgeResult) -> Iterator[Block]:
    if best := result.best:
        text = say("The simplest arrangement that meets the target: {best}.", best=arresters_text(best))
        yield Paragraph(text, "good")
    elif result.alternatives and result.standing.acceptable is not None:
        yield Paragraph(say("None of the arrangements tried meets the target."), "bad")


def _reasons(result: SurgeResult) -> Iterator[Block]:
    entrance, standing = result.entrance, result.standing
    text = say(
        "Peaks are for the design stroke of {current} kA and {steepness} kA/µs at tower {tower}. "
        "Arresters (lead): {arresters}.",
        current=plain(entrance.stroke.current_ka),
        steepness=plain(entrance.stroke.steepness_ka_per_us),
        tower=entrance.stroke.tower,
        arresters=arresters_text(standing),
    )
    yield Paragraph(text, "neutral")
    if not standing.peaks.line_flashes_over:
        text = say(
            "That stroke does not flash the line over. Other strokes, or `to_phase`, can give far higher peaks."
        )
        yield Paragraph(text, "warning")
    if unrated := [part for part in standing.peaks.parts_kv if part not in entrance.withstands_kv]:
        yield Paragraph(
            say("Not judged, because they have no withstand_kv: {parts}.", parts=", ".join(unrated)),
            "warning",
        )
    if not standing.failures:
        return
    line, failures = entrance.line, standing.worst
    reach = plain(max(line.reach, line.described_length))
    yield Paragraph(
        say("Only strikes to the nearest {reach} m of this one line are counted.", reach=reach), "neutral"
    )
    further_out = failures.shield_wire.further_out + failures.phase.further_out
    if further_out > 0.5 * failures.per_year:
        text = say(
            "{share} % of the failures come from beyond the listed towers, where each metre of line is taken "
            "to be as dangerous as the last listed span. List more towers to refine this.",
            share=f"{100 * further_out / failures.per_year:.0f}",
        )
        yield Paragraph(text, "warning")


def _parts_table(result: SurgeResult) -> Table:
    standing, withstands_kv = result.standing, result.entrance.withstands_kv
    columns = [say("Part"), say("Peak, kV"), say("Withstand, kV")]
    if standing.failures:  # alone, one stroke's margin would be read as a verdict
        columns += [say("Margin, %"), say("Years between failures"), say("From strikes to a phase, %")]
    rows = []
    for part, peak_kv in standing.peaks.parts_kv.items():
        cells = [part, f"{peak_kv:.0f}"]
        if withstand_kv := withstands_kv.get(part):
            cells.append(plain(withstand_kv))
        if failures := standing.failures.get(part):
            from_phase = failures.phase.per_year * failures.years_between if failures.per_year else 0
            margin = math.floor(100 * result.margin(part))  # never up to a pass
            cells += [f"{margin:+d}", years_text(result, failures), f"{100 * from_phase:.0f}"]
        rows.append(cells + [""] * (len(columns) - len(cells)))
    factor = result.entrance.safety_factor
    note = say("Peaks and margins are for the design stroke alone; the years count every stroke.")
    if not standing.failures:
        note = say("Peaks are for the design stroke alone.")
    if factor > 1:
        note = say(
            "{note} Withstand voltages are divided by a safety factor of {factor}.",
            note=note,
            factor=plain(factor),
        )
    return Table(say("Equipment"), columns, rows, note)


def _alternatives_table(result: SurgeResult) -> Table:
    parts = list(result.entrance.withstands_kv)
    columns: list[str] = [say("Arresters (lead)"), *(say("{part}, kV", part=part) for part in parts)]
    columns += [say("{part}, years", part=part) for part in result.standing.failures]
    rows = [
        (
            arresters_text(each),
            *(f"{each.peaks.parts_kv[part]:.0f}" for part in parts),
            *(years_text(result, failures) for failures in each.failures.values()),
            say("too close")
            if _too_close(result, each)
            else {None: "", True: say("meets"), False: say("misses")}[each.acceptable],
        )
        for each in result.alternatives
    ]
    note = say("These are peaks of the design stroke alone, which cannot rank the arrangements.")
    columns.append("" if result.standing.acceptable is None else say("Target"))
    return Table(say("Arrangements"), columns, rows, "" if result.standing.failures else note)


def _points_table(result: SurgeResult) -> Table:
    peaks = result.standing.peaks
    crossarm: str = say("crossarm of tower {tower}", tower=result.entrance.stroke.tower)
    named = [(crossarm, peaks.crossarm_kv), *peaks.points_kv.items()]
    for cable, profile in peaks.profiles.items():
        for distance in profile.distance[-1] * np.array(_PROFILE_SHARES):
            place = say("{cable}, at {distance} m", cable=cable, distance=f"{distance:.0f}")
            named.append((place, float(np.interp(distance, profile.distance, profile.peak_kv))))
    return Table(say("Peak voltages"), (say("Point"), say("kV")), [(name, f"{kv:.0f}") for name, kv in named])
