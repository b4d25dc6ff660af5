"""A line's outages as a page and as JSON."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.report.assumed import assumed_paragraphs
from fuzzyrisk.report.derivation import equations_table, inputs_table
from fuzzyrisk.report.page import Block, Page, Paragraph, Picture, ReportOnly, Table, Verdict
from fuzzyrisk.report.words import risk_text
from fuzzyrisk.studies.line.rates import Rates, cause_titles
from fuzzyrisk.studies.line.run import LineRun
from fuzzyrisk.studies.line.sampling import MonteCarlo
from fuzzyrisk.studies.line.study import LineResult, Simulation
from fuzzyrisk.studies.line.sweep import Sweep, shielding_angle_deg
from fuzzyrisk.waves.notes import catalogue_paragraphs, gap_paragraphs
from fuzzyrisk.waves.overhead.exposure import any_phase
from fuzzyrisk.waves.overhead.setting import catalogued_tower
from fuzzyrisk.waves.statistics.monte_carlo import CONFIDENCE
from fuzzyrisk.waves.statistics.positions import POSITIONS
from fuzzyrisk.waves.statistics.strokes import DangerousCurves

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def line_page(run: LineRun) -> Page:
    result, sweeps, sampled = run.result, run.sweeps, run.sampled
    pictures = [Picture(lambda: line_figure(LineRun(result)))]
    pictures += [Picture(lambda: line_figure(run))] if sweeps else []
    blocks = [
        _verdict(result),
        *_reasons(result),
        *(gap_paragraphs(result.setting.overhead) if result.simulation else []),
        *catalogue_paragraphs(catalogued_tower(result.line, result.setting)),
        *assumed_paragraphs(result.assumed),
        _causes_table(result),
        *([_monte_carlo_table(sampled)] if sampled else []),
        *map(_sweep_table, sweeps),
        ReportOnly([*pictures, inputs_table(result.quantities), equations_table(result.quantities)]),
    ]
    return Page(result.line.name, blocks, result.line.origin.sha256)


def line_figure(run: LineRun) -> "Figure":
    from fuzzyrisk.studies.line.view import figures as line_figures

    result, sweeps = run.result, run.sweeps
    return line_figures.sweeps_figure(result, sweeps) if sweeps else line_figures.study_figure(result)


def line_data(run: LineRun) -> dict[str, Any]:
    """Rates are for 100 km in a year."""
    result, sweeps, sampled = run.result, run.sweeps, run.sampled
    return {
        "name": result.line.name,
        **_both_methods(result),
        "outages_per_year": _outages_per_year(result),
        "screening_factor": result.screening.value,
        "arc_probability": result.arc_probability.value,
        "reclosing_success": result.line.reclosing_success,
        "shielding_angle_deg": shielding_angle_deg(result.setting.overhead.tower),
        "largest_penetrating_ka": any_phase(result.setting.penetrations).largest_ka,
        "shielding_failures_by_width": result.shielding_failures_by_width,
        "strikes": result.simulation and list(_strikes_data(result.simulation)),
        "monte_carlo": sampled and _monte_carlo_data(sampled),
        "sweeps": {
            sweep.parameter: [
                {"value": value, **_both_methods(each)}
                for value, each in zip(sweep.values, sweep.results, strict=True)
            ]
            for sweep in sweeps
        },
        "assumed": result.assumed,
    }


def rate_text(value: float) -> str:
    return f"{value:.2f}" if value >= 1 else figures(value)


def unestimated(result: LineResult, cause: str) -> bool:
    """Whether the result's rates leave this cause out, so that its zero must not be shown."""
    shielded = result.setting.overhead.tower.shield_wires is not None
    return cause == "shielding_failure" and shielded and not result.simulation


def sweep_title(parameter: str) -> str:
    return {
        "footing_ohm": say("Footing resistance, Ω"),
        "height": say("Tower height, m"),
        "shielding_angle": say("Shielding angle, °"),
    }[parameter]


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
        return Verdict(text if limit is None else say("{text} It gives no verdict on the limit.", text=text))
    if limit is None:
        return Verdict(say("{outages} outages per 100 km a year.", outages=outages))
    fields = {"outages": outages, "limit": plain(limit)}
    if result.tolerable:
        return Verdict(
            say("Tolerable: {outages} outages per 100 km a year, within {limit}.", **fields), "good"
        )
    return Verdict(say("Not tolerable: {outages} outages per 100 km a year, above {limit}.", **fields), "bad")


def _reasons(result: LineResult) -> Iterator[Block]:
    rates, line, tower = result.rates, result.line, result.setting.overhead.tower
    text = say(
        "{strikes} flashes strike 100 km a year. Of {flashovers} flashovers, {arcs} % become arcs, "
        "and reclosing clears {cleared} % of those.",
        strikes=figures(rates.strikes.value),
        flashovers=rate_text(rates.flashovers.value),
        arcs=f"{100 * result.arc_probability.value:.0f}",
        cleared=plain(100 * line.reclosing_success),
    )
    yield Paragraph(text, "neutral")
    if (per_year := _outages_per_year(result)) is not None:
        text = say(
            "On its {length} km, that is {outages} outages a year.",
            length=plain(line.length_km or 0),
            outages=rate_text(per_year),
        )
        yield Paragraph(text, "neutral")
    if line.screening:
        text = say(
            "Trees and buildings take {share} % of its flashes.",
            share=f"{100 * (1 - result.screening.value):.0f}",
        )
        yield Paragraph(text, "neutral")
    if (angle := shielding_angle_deg(tower)) is None:
        return
    if not result.simulation:
        yield Paragraph(say("The quick estimate leaves out shielding failures."), "warning")
        return
    largest_ka = any_phase(result.setting.penetrations).largest_ka
    if largest_ka == float("inf"):
        text = say(
            "At a shielding angle of {angle}°, strokes of any size can reach a phase.", angle=f"{angle:.0f}"
        )
    else:
        text = say(
            "At a shielding angle of {angle}°, no stroke above {current} kA reaches a phase.",
            angle=f"{angle:.0f}",
            current=figures(largest_ka),
        )
    yield Paragraph(text, "neutral")
    if by_width := result.shielding_failures_by_width:
        text = say(
            "Strikes to phases cause {ours} flashovers. N_g times the exposed width, as in line practice, "
            "would give {by_width}.",
            ours=rate_text(rates.by_cause["shielding_failure"].value),
            by_width=rate_text(by_width),
        )
        yield Paragraph(text, "neutral")


def _titles() -> dict[str, str]:
    sums = {"back_flashover": say("Back flashovers together"), "total": say("All causes")}
    return {str(cause): title for cause, title in cause_titles().items()} | sums


def _causes_table(result: LineResult) -> Table:
    titles = _titles()
    shielded = result.setting.overhead.tower.shield_wires is not None
    keys = ["tower", "span", "back_flashover"] * shielded + ["shielding_failure", "induced", "total"]
    flashovers, estimate = _split(result.rates), _split(result.estimate)
    rows = []
    for key in keys:
        outages = rate_text(flashovers[key] * result.outage_share.value)
        cells = [rate_text(flashovers[key]), _outages_text(result) if key == "total" else outages]
        estimated = not (shielded and key == "shielding_failure")
        if result.simulation:
            rows.append((titles[key], *cells, rate_text(estimate[key]) if estimated else "–"))
        elif estimated:
            rows.append((titles[key], *cells))
    columns = [say("Cause"), say("Flashovers"), say("Outages")]
    if not result.simulation:
        return Table(say("Per 100 km a year, by the quick estimate"), columns, rows)
    return Table(
        say("Per 100 km a year, by travelling waves"), [*columns, say("Quick estimate of flashovers")], rows
    )


def _monte_carlo_table(sampled: MonteCarlo) -> Table:
    titles = _titles()
    rows = [
        (
            titles[name],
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
        say("Within {error} %", error=plain(100 * sampled.relative_error)),
    )
    return Table(say("Flashovers by Monte Carlo, seed {seed}", seed=sampled.seed), columns, rows)


def _sweep_table(sweep: Sweep) -> Table:
    simulated = sweep.results[0].simulation is not None
    columns = [
        say("Tower"),
        say("Span"),
        say("Back flashovers"),
        say("To a phase"),
        say("Induced"),
        say("Outages"),
    ]
    rows = []
    for value, each in zip(sweep.values, sweep.results, strict=True):
        *by_cause, _ = ("–" if unestimated(each, k) else rate_text(v) for k, v in _split(each.rates).items())
        verdict = {None: "", True: say("tolerable"), False: say("not tolerable")}[each.tolerable]
        rows.append((plain(value), *by_cause, _outages_text(each), verdict))
    method = say("travelling waves") if simulated else say("the quick estimate")
    title = say("Flashovers by cause, and outages, per 100 km a year, by {method}", method=method)
    return Table(title, (sweep_title(sweep.parameter), *columns, ""), rows)


def _split(rates: Rates) -> dict[str, float]:
    tower, span, shielding_failure, induced = (float(each.value) for each in rates.by_cause.values())
    return {
        "tower": tower,
        "span": span,
        "back_flashover": rates.back_flashovers,
        "shielding_failure": shielding_failure,
        "induced": induced,
        "total": float(rates.flashovers.value),
    }


def _outages_per_year(result: LineResult) -> float | None:
    return result.line.length_km and float(result.rates.outages.value) * result.line.length_km / 100


def _both_methods(result: LineResult) -> dict[str, Any]:
    def data(rates: Rates) -> dict[str, Any]:
        flashovers = _split(rates)
        outages = {cause: rate * result.outage_share.value for cause, rate in flashovers.items()}
        return {"flashes": rates.strikes.value, "flashovers": flashovers, "outages": outages}

    return {
        "tolerable": result.tolerable,
        "simulation": result.simulation and data(result.simulation.rates),
        "estimate": data(result.estimate),
    }


def _strikes_data(simulation: Simulation) -> Iterator[dict[str, Any]]:
    places = [
        ({"span_share": at}, each) for at, each in zip(POSITIONS, simulation.shield_strikes, strict=False)
    ]
    places += [({"phase": phase}, each) for phase, each in simulation.phase_strikes.items()]
    for place, strike in places:
        yield {**place, "probability": strike.probability, "dangerous_curve": _lowest(strike.curves)}


def _lowest(curves: DangerousCurves) -> dict[str, Any]:
    current_ka = curves.critical_ka.min(axis=0)
    return {"current_ka": current_ka, "steepness_ka_per_us": current_ka / curves.front_us}


def _monte_carlo_data(sampled: MonteCarlo) -> dict[str, Any]:
    return {
        "seed": sampled.seed,
        "confidence": CONFIDENCE,
        "relative_error": sampled.relative_error,
        "flashovers": {
            name: {
                "integral": rate.integral,
                "sampled": rate.flashovers,
                "interval": rate.interval,
                "trials": rate.sample.trials,
                "converged": rate.sample.converged,
            }
            for name, rate in sampled.rates.items()
        },
    }
