"""A line's outages as a page for the terminal and the report."""

from collections.abc import Iterator, Mapping

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.assumed import assumed_paragraphs
from fuzzyrisk.report.derivation import equations_table, inputs_table
from fuzzyrisk.report.page import Block, Page, Paragraph, Picture, ReportOnly, Table, Verdict
from fuzzyrisk.report.words import risk_text
from fuzzyrisk.studies.line.rates import CAUSE_TITLES
from fuzzyrisk.studies.line.sampling import MonteCarlo
from fuzzyrisk.studies.line.study import LineResult
from fuzzyrisk.studies.line.sweep import shielding_angle_deg
from fuzzyrisk.studies.line.view.words import SWEEP_TITLES, estimate_warnings, rate_text, unestimated
from fuzzyrisk.waves.notes import catalogue_paragraphs, gap_paragraphs
from fuzzyrisk.waves.overhead.exposure import any_phase
from fuzzyrisk.waves.statistics.monte_carlo import CONFIDENCE, RELATIVE_ERROR

_TITLES: dict[str, str] = {str(cause): title for cause, title in CAUSE_TITLES.items()}
_TITLES |= {"back_flashover": say("Back flashovers together"), "total": say("All causes")}


def line_page(result: LineResult) -> Page:
    """The verdict and its reasons, then the tables of causes, random flashes and sweeps."""
    blocks: list[Block] = [
        _verdict(result),
        *(Paragraph(text, "neutral") for text in _reasons(result)),
        *(Paragraph(text, "warning") for text in estimate_warnings(result)),
        *(gap_paragraphs(result.setting.overhead) if result.simulation else []),
        *catalogue_paragraphs(result.setting.catalogued),
        *assumed_paragraphs(result.assumed),
        _causes_table(result),
        *([_monte_carlo_table(result.sampled)] if result.sampled else []),
        *(_sweep_table(parameter, results) for parameter, results in result.sweeps.items()),
        ReportOnly(lambda: _details(result)),
    ]
    return Page(result.line.name, blocks, result.line.origin.sha256)


def _details(result: LineResult) -> list[Block]:
    from fuzzyrisk.studies.line.view.figures import (  # matplotlib is slow to import
        study_figure,
        sweeps_figure,
    )

    pictures = [Picture(lambda: study_figure(result))]
    pictures += [Picture(lambda: sweeps_figure(result))] if result.sweeps else []
    return [*pictures, inputs_table(result.quantities), equations_table(result.quantities)]


def _outages_text(result: LineResult) -> str:
    """With more figures where two decimals would put it on the wrong side of the limit."""
    outages, limit = result.rates.outages.value, result.line.tolerable_outages
    text = rate_text(outages)
    return (
        text if limit is None or (float(text) <= limit) == (outages <= limit) else risk_text(outages, limit)
    )


def _verdict(result: LineResult) -> Verdict:
    outages, limit = _outages_text(result), result.line.tolerable_outages
    if not result.simulation:
        text = say("Quick estimate: {outages} outages per 100 km a year.", outages=outages)
        return Verdict(
            text if limit is None else say("{text} An estimate gives no verdict on the limit.", text=text)
        )
    if limit is None:
        return Verdict(say("{outages} outages per 100 km a year.", outages=outages))
    fields = {"outages": outages, "limit": plain(limit)}
    if result.acceptable:
        return Verdict(
            say("Tolerable: {outages} outages per 100 km a year, within {limit}.", **fields), "good"
        )
    return Verdict(say("Not tolerable: {outages} outages per 100 km a year, above {limit}.", **fields), "bad")


def _reasons(result: LineResult) -> Iterator[str]:
    rates, line = result.rates, result.line
    yield say(
        "Each 100 km of the line is struck by {strikes} flashes a year and has {flashovers} flashovers. "
        "Of these, {arcs} % become power arcs, and reclosing clears {cleared} % of the arcs.",
        strikes=figures(rates.strikes.value),
        flashovers=rate_text(rates.flashovers.value),
        arcs=f"{100 * result.arc_probability.value:.0f}",
        cleared=plain(100 * line.reclosing_success),
    )
    if result.outages_per_year is not None:
        length, outages = plain(line.length_km or 0), rate_text(result.outages_per_year)
        yield say("On its {length} km, that is {outages} outages a year.", length=length, outages=outages)
    if line.screening:
        share = f"{100 * (1 - result.screening.value):.0f}"
        yield say("Trees and buildings take {share} % of its flashes.", share=share)
    if (angle_deg := shielding_angle_deg(result.setting.overhead.tower)) is None or not result.simulation:
        return
    angle, largest_ka = f"{angle_deg:.0f}", any_phase(result.setting.penetrations).largest_ka
    if largest_ka == float("inf"):
        yield say("At a shielding angle of {angle}°, strokes of any size can reach a phase.", angle=angle)
    else:
        yield say(
            "At a shielding angle of {angle}°, no stroke above {current} kA reaches a phase.",
            angle=angle,
            current=figures(largest_ka),
        )
    if by_width := result.shielding_failures_by_width:
        yield say(
            "Strikes to phases cause {ours} flashovers per 100 km a year. The count usual in line design, "
            "flash density times exposed width, would give {by_width}.",
            ours=rate_text(rates.by_cause["shielding_failure"].value),
            by_width=rate_text(by_width),
        )


def _causes_table(result: LineResult) -> Table:
    shielded = result.setting.overhead.tower.shield_wires is not None
    keys = ["tower", "span", "back_flashover"] * shielded + ["shielding_failure", "induced", "total"]
    flashovers, estimate = result.rates.breakdown, result.estimate.breakdown
    rows = []
    for key in keys:
        outages = rate_text(flashovers[key] * result.outage_share.value)
        cells = [
            _TITLES[key],
            rate_text(flashovers[key]),
            _outages_text(result) if key == "total" else outages,
        ]
        estimated = not (shielded and key == "shielding_failure")
        if result.simulation:
            rows.append([*cells, rate_text(estimate[key]) if estimated else "–"])
        elif estimated:
            rows.append(cells)
    columns = [say("Cause"), say("Flashovers"), say("Outages")]
    columns += [say("Quick estimate of flashovers")] if result.simulation else []
    return Table(say("Per 100 km a year, by {method}", method=_method(result)), columns, rows)


def _method(result: LineResult) -> str:
    return say("travelling waves") if result.simulation else say("the quick estimate")


def _monte_carlo_table(sampled: MonteCarlo) -> Table:
    rows = [
        (
            _TITLES[name],
            rate_text(rate.integral),
            rate_text(rate.flashovers),
            say("{low} to {high}", low=rate_text(rate.interval[0]), high=rate_text(rate.interval[1])),
            str(rate.sample.trials),
            say("yes") if rate.sample.converged else say("no: too rare"),
        )
        for name, rate in sampled.rates.items()
    ]
    columns = (
        say("Cause"),
        say("Integral"),
        say("Sampled"),
        say("{level} % interval", level=plain(100 * CONFIDENCE)),
        say("Flashes"),
        say("Within {error} %", error=plain(100 * RELATIVE_ERROR)),
    )
    return Table(say("Flashovers by Monte Carlo, seed {seed}", seed=sampled.seed), columns, rows)


def _sweep_table(parameter: str, results: Mapping[float, LineResult]) -> Table:
    causes = [say("Tower"), say("Span"), say("Back flashovers"), say("To a phase"), say("Induced")]
    rows = []
    for value, each in results.items():
        rates = each.rates.breakdown
        by_cause = [
            "–" if unestimated(each, key) else rate_text(rates[key]) for key in rates if key != "total"
        ]
        verdict = {None: "", True: say("tolerable"), False: say("not tolerable")}[each.acceptable]
        rows.append((plain(value), *by_cause, _outages_text(each), verdict))
    method = _method(next(iter(results.values())))
    title = say("Flashovers by cause, and outages, per 100 km a year, by {method}", method=method)
    return Table(title, (SWEEP_TITLES[parameter], *causes, say("Outages"), ""), rows)
