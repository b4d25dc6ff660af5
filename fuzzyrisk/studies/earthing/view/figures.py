"""The state graph of an earthing system, and its unavailability over time."""

from collections.abc import Sequence
from itertools import groupby

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.text import Text
from matplotlib.ticker import FuncFormatter
from matplotlib.typing import ColorType

from fuzzyrisk.core.derivation import assumed_values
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
    short,
)
from fuzzyrisk.studies.earthing.markov import State
from fuzzyrisk.studies.earthing.study import EarthingResult
from fuzzyrisk.studies.earthing.view.data import failed_text, structure_text

MAX_STATES_DRAWN = 32
_WORKS, _OUT = "#e7f6f0", "#fbd5d0"
_COLOURS = (BLUE, ORANGE, GREEN, PURPLE, SKY, "black", *matplotlib.color_sequences["tab20b"][::3])


def earthing_figure(result: EarthingResult) -> Figure:
    """The picture that `--plot` writes: the likeliest states above, and the unavailability over time below."""
    drawn = result.likeliest_states(MAX_STATES_DRAWN)
    layers = [list(layer) for _, layer in groupby(drawn, lambda state: len(state.failed))]
    graph_in = max(3.4, 0.42 * max(map(len, layers)))
    with new_figure(9, graph_in + 3.6 + 0.2 * (len(result.components) // 2)) as figure:
        graph, over_time = figure.subplots(2, height_ratios=(graph_in, 2.2))
        _draw_graph(graph, result, layers)
        _draw_over_time(over_time, result)
        caption_figure(figure, result.document.name, assumed_values(result.quantities))
    return figure


def _draw_graph(axes: Axes, result: EarthingResult, layers: Sequence[Sequence[State]]) -> None:
    """Columns by the number of components out, so that every transition joins neighbouring columns."""
    boxes = {}
    for column, layer in enumerate(layers):
        for row, state in enumerate(layer):
            tint = _WORKS if result.works_in(state) else _OUT
            probability = "≈ 1" if state.probability > 0.9995 else figures(state.probability)
            boxes[state.number] = axes.text(
                column,
                -(row + 0.5) / len(layer),
                f"out: {failed_text(state)}\n{probability}",
                ha="center",
                va="center",
                size=9 if len(result.components) <= 4 else 7.5,
                bbox={"boxstyle": "round,pad=0.35", "facecolor": tint, "edgecolor": GREY},
            )
    for working, failed in result.graph.subgraph(boxes).edges:
        if working < failed:
            _join(axes, boxes[working], boxes[failed], _COLOURS[result.graph[working][failed]["component"]])
    axes.set(xlim=(-0.3, len(layers) - 0.7), ylim=(-1, 0))
    axes.set_axis_off()
    structure = structure_text(result.system.needed, len(result.components))
    which = (
        "States"
        if len(boxes) == len(result.states)
        else f"The {len(boxes)} likeliest of {len(result.states)} states"
    )
    axes.set_title(f"{which} and their probabilities, {structure}")
    _draw_legend(axes, result)


def _join(axes: Axes, left: Text, right: Text, colour: ColorType) -> None:
    style = {"arrowstyle": "<|-|>", "color": colour, "lw": 0.9, "shrinkA": 5, "shrinkB": 5}
    axes.annotate("", (0, 0.5), (1, 0.5), xycoords=right, textcoords=left, arrowprops=style, zorder=1)


def _draw_legend(axes: Axes, result: EarthingResult) -> None:
    handles: list[Line2D | Patch] = []
    for index, part in enumerate(result.components):
        rates = f"λ {figures(part.failure_rate.value)}, μ {figures(part.repair_rate.value)} a year"
        handles.append(
            Line2D([], [], color=_COLOURS[index], label=f"{index + 1}  {short(part.name, 28)}: {rates}")
        )
    handles += [
        Patch(facecolor=tint, edgecolor=GREY, label=label)
        for tint, label in ((_WORKS, "the system works"), (_OUT, "the system is out"))
    ]
    axes.legend(handles=handles, loc="upper center", bbox_to_anchor=(0.5, 0), ncols=2, fontsize=8)


def _draw_over_time(axes: Axes, result: EarthingResult) -> None:
    moments = result.over_time(400)
    axes.plot([each.years for each in moments], [each.unavailability for each in moments], lw=2)
    steady, limit = result.system.unavailability, result.document.tolerable_unavailability
    axes.axhline(steady, color=GREY, ls=":", label=f"in the long run: {figures(steady)}")
    if limit and limit < 10 * steady:
        axes.axhline(limit, color=RED, ls="--", lw=1, label=f"tolerable: {plain(limit)}")
    axes.set(
        xlim=(0, moments[-1].years), xlabel="Years since every component worked", ylabel="1 − availability"
    )
    axes.set_ylim(bottom=0)
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: plain(value)))
    axes.set_title("Unavailability over time")
    axes.legend(loc="lower right", fontsize=8)
