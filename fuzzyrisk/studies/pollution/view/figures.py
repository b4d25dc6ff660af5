"""Pictures of a pollution study."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from fuzzyrisk.core.derivation import assumed_values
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
    short,
)
from fuzzyrisk.studies.pollution.model import MONTHS
from fuzzyrisk.studies.pollution.study import PollutionResult
from fuzzyrisk.studies.pollution.view.data import needed_text, per_cent

_OTHERS = (ORANGE, GREEN, PURPLE, SKY, GREY)
_DECADES_BELOW_TARGET = 3


def curve_figure(result: PollutionResult) -> Figure:
    """The picture that `--plot` writes: the risk against specific creepage, for the year and for each season."""
    with new_figure(9, 5.2) as figure:
        yearly, seasonal = figure.subplots(1, 2, sharey=True, width_ratios=(3, 2))
        creepages = result.curve_cm_per_kv()
        _draw_yearly(yearly, result, creepages)
        _draw_seasonal(seasonal, result, creepages)
        yearly.set_yscale("log")
        yearly.set_ylim(result.target_risk / 10**_DECADES_BELOW_TARGET, 1.5)
        plain_log_axis(yearly.yaxis)
        strings = result.sizing.curve.strings
        yearly.set_ylabel(
            "Probability of flashover, " + ("one string" if strings == 1 else f"any of {strings} strings")
        )
        for axes in (yearly, seasonal):
            axes.set_xlim(creepages[0], creepages[-1])
            axes.set_xlabel("Specific creepage, cm/kV")
        caption_figure(figure, result.document.name, assumed_values(result.quantities))
    return figure


def months_figure(result: PollutionResult) -> Figure:
    """The flashovers of the log by calendar month, coloured by season. The study must have a log."""
    seasons, counted = result.document.seasons, result.monthly_counts
    assert counted
    with new_figure(9, 2.8) as figure:
        axes = figure.subplots()
        months = [season.months or () for season in seasons]
        bars = [axes.bar(each, [counted.flashovers[month - 1] for month in each]) for each in months]
        axes.set_xticks(range(1, 13), [name[:3] for name in MONTHS])
        axes.yaxis.set_major_locator(MaxNLocator(integer=True))
        axes.grid(visible=False, axis="x")
        axes.set_ylabel("Flashovers")
        figure.legend(
            [bar[0] for bar in bars],
            [short(season.name, 22) for season in seasons],
            loc="outside right upper",
        )
    return figure


def _draw_yearly(axes: Axes, result: PollutionResult, creepages: list[float]) -> None:
    sizing, colours = result.sizing, iter(_OTHERS)
    for deviation in result.deviations:
        own = deviation == sizing.curve.deviation
        risks = [sizing.with_deviation(deviation).risk(creepage) for creepage in creepages]
        colour = BLUE if own else next(colours, GREY)
        axes.plot(
            creepages,
            risks,
            color=colour,
            lw=2.4 if own else 1,
            label=f"deviation {per_cent(deviation)}",
        )
    if result.estimate:
        axes.plot(
            creepages, [result.estimate.risk(a) for a in creepages], ":", color=BLUE, label="best estimate"
        )
    reach = f"{needed_text(result, result.design)} cm/kV" if result.design else "out of reach"
    axes.axhline(
        result.target_risk,
        color=RED,
        ls="--",
        lw=1,
        label=f"target: {reach} at {per_cent(sizing.curve.deviation)}",
    )
    _mark_strings(axes, result)
    basis = f", at the upper {per_cent(result.confidence)} confidence limits" if result.estimate else ""
    axes.set_title(f"In a year{basis}")
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.13), ncols=3, fontsize=8)


def _mark_strings(axes: Axes, result: PollutionResult) -> None:
    """A risk below the axis is marked on its edge, by a triangle."""
    lowest = result.target_risk / 10**_DECADES_BELOW_TARGET
    for string, size, fill, word in (
        (result.design, 5, "black", "needed"),
        (result.planned, 11, "none", "planned"),
    ):
        if string is not None and string.yearly_risk is not None:
            axes.plot(
                result.sizing.cm_per_kv(string.insulators),
                max(string.yearly_risk, lowest),
                "o" if string.yearly_risk >= lowest else "v",
                markersize=size,
                markerfacecolor=fill,
                color="black",
                clip_on=result.sizing.cm_per_kv(string.insulators) > result.curve_cm_per_kv()[-1],
                label=f"{word}: string of {string.insulators}",
            )


def _draw_seasonal(axes: Axes, result: PollutionResult, creepages: list[float]) -> None:
    sizing = result.sizing
    risks = [sizing.curve.seasonal_risks(creepage / sizing.observed_cm_per_kv) for creepage in creepages]
    lines = axes.plot(creepages, risks, lw=1.2)
    for index, line in enumerate(lines):
        line.set_linestyle(("-", "--", "-.", ":")[index % 4])
    axes.set_title(f"In each season, deviation {per_cent(sizing.curve.deviation)}")
    labels = [short(season.name, 22) for season in result.seasons]
    axes.legend(lines, labels, loc="upper center", bbox_to_anchor=(0.5, -0.13), ncols=2, fontsize=8)
