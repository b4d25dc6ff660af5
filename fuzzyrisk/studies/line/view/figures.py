"""Pictures of a line study."""

from collections.abc import Iterable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from fuzzyrisk.core.language import figures, plain
from fuzzyrisk.report.figures import (
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    PURPLE,
    RED,
    SKY,
    caption_figure,
    new_figure,
    plain_log_axis,
)
from fuzzyrisk.studies.line import traces
from fuzzyrisk.studies.line.direct import Strike
from fuzzyrisk.studies.line.rates import Cause
from fuzzyrisk.studies.line.simulation import Simulation
from fuzzyrisk.studies.line.study import LineResult
from fuzzyrisk.studies.line.view.words import SWEEP_TITLES, rate_text, unestimated
from fuzzyrisk.waves.statistics.search import MOST_KA
from fuzzyrisk.waves.statistics.strokes import DangerousCurves

_CAUSES: dict[Cause, tuple[str, str]] = {
    "tower": ("Tower", BLUE),
    "span": ("Span", SKY),
    "shielding_failure": ("To a phase", ORANGE),
    "induced": ("Induced", GREEN),
}
_PLACES = (("Tower", BLUE), ("Quarter span", SKY), ("Mid-span", PURPLE))


def line_figure(result: LineResult) -> Figure:
    """What `--plot` draws: the sweeps if there are any, and otherwise the study itself."""
    return sweeps_figure(result) if result.sweeps else study_figure(result)


def study_figure(result: LineResult) -> Figure:
    """Outages by cause and, after a simulation, the dangerous curves, the volt-time curve and some waves."""
    with new_figure(9, 7.5 if result.simulation else 3.5) as figure:
        if simulation := result.simulation:
            causes, curves, volt_time, waves = figure.subplots(2, 2).flat
            _draw_dangerous_curves(curves, simulation)
            _draw_volt_time(volt_time, result, simulation)
            _draw_waves(waves, simulation)
        else:
            causes = figure.subplots()
        _draw_causes(causes, result)
        caption_figure(figure, result.line.name, result.assumed)
    return figure


def sweeps_figure(result: LineResult) -> Figure:
    """Outages by cause against each swept parameter, with a panel for each."""
    with new_figure(9, 4.5) as figure:
        panels = figure.subplots(1, len(result.sweeps), squeeze=False).flat
        for axes, (parameter, sweep) in zip(panels, result.sweeps.items(), strict=True):
            values, results = list(sweep), sweep.values()
            axes.plot(values, [each.rates.outages.value for each in results], "ko-", label="All causes")
            for cause, (label, colour) in _CAUSES.items():
                outages = [_outages(each, cause) for each in results]
                if not unestimated(result, cause):
                    axes.plot(values, outages, ".-", color=colour, label=label)
            if result.simulation and (limit := result.line.tolerable_outages):
                axes.axhline(limit, color=RED, linestyle="--", label="Tolerable")
            axes.set(xlabel=SWEEP_TITLES[parameter], ylim=(0, None))
        figure.axes[0].set(title=_outages_title(result), ylabel="Per 100 km a year")
        figure.axes[-1].legend(loc="upper left", bbox_to_anchor=(1, 1))
        caption_figure(figure, result.line.name, result.assumed)
    return figure


def _outages(result: LineResult, cause: Cause) -> float:
    return float(result.rates.by_cause[cause].value * result.outage_share.value)


def _outages_title(result: LineResult) -> str:
    return "Outages by cause" if result.simulation else "Outages, quick estimate"


def _draw_causes(axes: Axes, result: LineResult) -> None:
    labels, colours = zip(*_CAUSES.values(), strict=True)
    outages = [_outages(result, cause) for cause in _CAUSES]
    texts = ["not estimated" if unestimated(result, c) else rate_text(_outages(result, c)) for c in _CAUSES]
    axes.bar_label(axes.barh(labels, outages, color=colours), texts, padding=3)
    axes.set(title=_outages_title(result), xlabel="Per 100 km a year", xlim=(0, 1.2 * max(outages) or 1))
    axes.invert_yaxis()
    axes.grid(visible=False, axis="y")


def _draw_dangerous_curves(axes: Axes, simulation: Simulation) -> None:
    for strike, (label, colour) in zip(simulation.shield_strikes, _PLACES, strict=False):
        _draw_curves(axes, strike.curves, label, colour)
    if simulation.phase_strikes:
        _draw_curves(axes, _likeliest(simulation.phase_strikes.values()).curves, "To a phase", ORANGE)
    induction = simulation.induction
    _draw_curves(axes, induction.curves(induction.nearest), f"Induced, {induction.nearest:.0f} m away", GREEN)
    axes.set(title="Strokes above a curve flash over")
    axes.set(xscale="log", yscale="log", xlim=(1, 500), ylim=(0.1, MOST_KA))
    axes.set(xlabel="Steepness, kA/µs (bands: the operating voltage)", ylabel="Current, kA")
    plain_log_axis(axes.xaxis)
    plain_log_axis(axes.yaxis)
    axes.legend(fontsize=7.5, ncols=2, loc="lower left")


def _draw_curves(axes: Axes, curves: DangerousCurves, label: str, colour: str) -> None:
    front_us = np.geomspace(1e-3, 1e3, 300)
    critical_ka = curves.at(front_us)
    lowest, highest = critical_ka.min(axis=0), critical_ka.max(axis=0)
    outline_ka = np.concatenate([lowest, highest[::-1]])
    steepness = outline_ka / np.concatenate([front_us, front_us[::-1]])
    axes.fill(steepness, outline_ka, color=colour, alpha=0.25, lw=0)
    axes.plot(lowest / front_us, lowest, color=colour, label=label)


def _draw_volt_time(axes: Axes, result: LineResult, simulation: Simulation) -> None:
    overhead = result.setting.overhead
    curve = traces.volt_time_curve(overhead.insulators.strength(overhead.coefficients))
    label = "Flashover under 1.2/50 µs" if overhead.insulators.model == "leader" else "Volt-time curve"
    axes.plot(*curve, color=RED, label=label)
    strikes = [
        (simulation.shield_strikes[:1], "a tower", BLUE),
        (list(simulation.phase_strikes.values()), "a phase", ORANGE),
    ]
    for candidates, place, colour in strikes:
        if candidates:
            current_ka, wave = traces.least_dangerous_stroke(
                _likeliest(candidates), result.line.crest_kv, len(overhead.tower.phases.at)
            )
            axes.plot(*wave, color=colour, label=f"{figures(current_ka)} kA to {place}")
    axes.set(title="Insulator voltage that just flashes over", xlabel="Time, µs", ylabel="kV")
    axes.set(xlim=(0, traces.DURATION_US), ylim=(0, None))
    axes.legend(fontsize=7.5)


def _draw_waves(axes: Axes, simulation: Simulation) -> None:
    for strike, (label, colour) in zip(simulation.shield_strikes, _PLACES, strict=False):
        wave = traces.crossarm_wave(strike)
        axes.plot(*wave, color=colour, label=f"Crossarm, strike at {label.lower()}")
    for multiple, colour in ((1, GREEN), (4, GREY)):
        distance = multiple * simulation.induction.nearest
        wave = traces.induced_wave(simulation.induction, distance)
        axes.plot(*wave, color=colour, label=f"Phase, strike {distance:.0f} m away")
    title = f"Waves of {plain(traces.SEVERE_KA)} kA at {plain(traces.SEVERE_KA_PER_US)} kA/µs"
    axes.set(title=title, xlabel="Time, µs", ylabel="kV, if the insulation holds")
    axes.set_xlim(0, traces.DURATION_US)
    axes.set_ylim(top=1.35 * axes.get_ylim()[1])  # room for the legend
    axes.legend(fontsize=7.5)


def _likeliest(strikes: Iterable[Strike]) -> Strike:
    return max(strikes, key=lambda strike: strike.probability)
