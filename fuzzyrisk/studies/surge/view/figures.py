"""Pictures of an entrance study."""

import textwrap
from collections.abc import Callable, Sequence

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from fuzzyrisk.report.figures import BLUE, GREEN, RED, caption_figure, new_figure, plain_log_axis
from fuzzyrisk.report.page import printable
from fuzzyrisk.report.words import risk_text
from fuzzyrisk.studies.surge.study import SurgeResult
from fuzzyrisk.studies.surge.view.words import arresters_text, years_text

_MOST_PROFILES = 6


def surge_figure(result: SurgeResult) -> Figure:
    """Waves at the equipment, peaks along cables, chances of failure, and the arrangements that were tried."""
    standing = result.standing
    panels: list[Callable[[Axes, SurgeResult], None]] = [_draw_waves]
    panels += [_draw_profiles] if standing.peaks.profiles else []
    panels += [_draw_chances] if standing.failures else []
    bars_in = 1 + 0.3 * len(result.alternatives) if result.alternatives else 0
    with new_figure(9, 4.8 + bars_in) as figure:
        rows = (
            list(figure.subfigures(2, 1, False, height_ratios=[3.8, bars_in]).flat) if bars_in else [figure]
        )
        for axes, draw in zip(rows[0].subplots(1, len(panels), squeeze=False).flat, panels, strict=True):
            draw(axes, result)
        if bars_in:
            _draw_alternatives(rows[1].subplots(), result)
        caption_figure(figure, result.entrance.name, result.assumed)
    return figure


def _draw_waves(axes: Axes, result: SurgeResult) -> None:
    peaks = result.standing.peaks
    lines = [axes.plot(peaks.time_us, wave_kv, linewidth=0.8)[0] for wave_kv in peaks.waves_kv.values()]
    last_peak_us = max(peaks.time_us[abs(wave_kv).argmax()] for wave_kv in peaks.waves_kv.values())
    shown_us = min(max(2 * last_peak_us, 15), peaks.time_us[-1])
    axes.set(title="Under the design stroke alone", xlabel="Time, µs", ylabel="kV", xlim=(0, shown_us))
    _legend(axes, lines, list(peaks.waves_kv))


def _draw_profiles(axes: Axes, result: SurgeResult) -> None:
    alternatives = result.alternatives
    shown = alternatives if 0 < len(alternatives) <= _MOST_PROFILES else [result.standing]
    lines, labels = [], []
    for arrangement in shown:
        for cable, profile in arrangement.peaks.profiles.items():
            lines += axes.plot(profile.distance, profile.peak_kv)
            labels.append(f"{cable}: {arresters_text(arrangement)}")
    axes.set(title="Peak along the cable", xlabel="From its start, m", ylabel="kV", ylim=(0, None))
    _legend(axes, lines, labels)


def _draw_chances(axes: Axes, result: SurgeResult) -> None:
    lines, labels = [], []
    for part, failures in result.standing.failures.items():
        for exposure, struck, style in (
            (failures.shield_wire, "shield wire", ".-"),
            (failures.phase, "phase", ".--"),
        ):
            if exposure.probability.any():
                lines += axes.plot(exposure.distance, exposure.probability, style)
                labels.append(f"{part}: strike to {struck}")
    axes.set(title="Chance of failure", xlabel="Strike's distance, m")
    if lines:
        axes.set_yscale("log")
        plain_log_axis(axes.yaxis)
        _legend(axes, lines, labels)


def _draw_alternatives(axes: Axes, result: SurgeResult) -> None:
    alternatives, entrance = result.alternatives, result.entrance
    if result.standing.failures:
        values = [min(each.worst.years_between, 1e12) for each in alternatives]
        texts = [years_text(result, each.worst) for each in alternatives]
        limit, title = entrance.target_years, "Years between failures, weakest part"
    else:
        values = [
            100 * max(each.peaks.parts_kv[part] / kv for part, kv in entrance.allowed_kv.items())
            for each in alternatives
        ]
        texts = [risk_text(value, 100) for value in values]
        limit, title = None, "No verdict: peak of the design stroke, % of withstand"
    colours = [{None: BLUE, True: GREEN, False: RED}[each.acceptable] for each in alternatives]
    bars = axes.barh(range(len(values)), values, color=colours, log=bool(result.standing.failures))
    axes.bar_label(bars, texts, padding=3)
    labels = [textwrap.shorten(printable(arresters_text(each)), 60) for each in alternatives]
    axes.set_yticks(range(len(values)), labels)
    if limit:
        axes.axvline(limit, color="black", linestyle="--")
        title += " (dashed: the limit)"
    axes.set(title=title, xmargin=0.12, ylim=(len(values) - 0.5, -0.5))
    axes.grid(visible=False, axis="y")
    if result.standing.failures:
        axes.set_xlim(left=min(*values, limit or values[0]) / 3)
        plain_log_axis(axes.xaxis)


def _legend(axes: Axes, lines: Sequence[Artist], labels: Sequence[str]) -> None:
    """Under the axes, where long names hide nothing."""
    wrapped = [textwrap.fill(printable(label), 40, max_lines=2) for label in labels]
    axes.legend(lines, wrapped, fontsize=7.5, loc="upper left", bbox_to_anchor=(-0.05, -0.2))
