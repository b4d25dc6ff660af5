"""A layout in plan, with its exposed parts in red."""

import textwrap
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.language import plain, say
from fuzzyrisk.report.figures import BLUE, GREEN, RED
from fuzzyrisk.report.page import printable
from fuzzyrisk.report.words import coverage_text
from fuzzyrisk.shielding.clearance import Gap
from fuzzyrisk.shielding.cover import PieceCover
from fuzzyrisk.shielding.shapes import Terminal
from fuzzyrisk.shielding.surface import ZoneSurface
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.buildability import portals_of
from fuzzyrisk.studies.substation.view.clearance import distance_text
from fuzzyrisk.studies.substation.view.words import Translate

EQUIPMENT, EDGE, ZONE = "#c9ced6", "#4b5563", "#9fd3f0"
CLASH, PORTAL = "#b5179e", "#b08968"
_CLASH_MARK: dict[str, Any] = {"marker": "X", "color": CLASH, "mec": "white", "ms": 10, "linestyle": "none"}
_MOST_LABELS = 24
_CLASHES_LABELLED = 4


def draw_plan(
    axes: Axes, assessment: Assessment, surface: ZoneSurface, tr: Translate, added: Sequence[str] = ()
) -> None:
    """Draw the zone, the equipment, the terminals and the clashes. Terminals named in `added` are green."""
    coverage = assessment.coverage
    assert coverage.method
    legend: list[Patch | Line2D] = [Patch(facecolor=EQUIPMENT, edgecolor=EDGE, label=tr(say("equipment")))]
    at_tops = say("zone at {height} m", height=surface.tops_text())
    for height, alpha, label in (
        (surface.near_ground, 0.2, say("zone near the ground")),
        (surface.tops, 0.5, at_tops),
    ):
        if (above := surface.heights - np.maximum(height, surface.near_ground)).max() > 0:
            axes.contourf(surface.x, surface.y, above, [0, 1e3], colors=[ZONE], alpha=alpha)
            legend.append(Patch(facecolor=ZONE, alpha=alpha + 0.1, label=tr(label)))
    _draw_pieces(axes, coverage.pieces)
    if coverage.exposed:
        legend.insert(1, Patch(facecolor=RED, label=tr(say("exposed"))))
    if portals := portals_of(assessment.site):
        axes.add_collection(LineCollection([(p.start, p.end) for p in portals], colors=PORTAL, linewidths=3))
        legend.append(Line2D([], [], color=PORTAL, lw=3, label=tr(say("portal"))))
    for is_new, colour, label in ((False, BLUE, say("standing")), (True, GREEN, say("added"))):
        if terminals := [t for t in coverage.terminals if (t.name in added) == is_new]:
            _draw_terminals(axes, terminals, colour, labelled=len(coverage.terminals) <= _MOST_LABELS)
            legend.append(Line2D([], [], color=colour, marker="^", label=tr(label)))
    if clashes := assessment.clearance.clashes:
        draw_clashes(axes, clashes, lambda points: points[:, :2].T)
        legend.append(Line2D([], [], **_CLASH_MARK, label=tr(say("too close"))))
    axes.set(xlim=surface.x[[0, -1]], ylim=surface.y[[0, -1]], aspect="equal", xlabel="x, m", ylabel="y, m")
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.grid(False)
    share = coverage_text(coverage.share.value)
    axes.set_title(tr(say("Plan: {share}", share=share)))
    method = textwrap.fill(tr(coverage.description), 64)
    axes.text(0.01, 0.99, method, transform=axes.transAxes, va="top", fontsize=7.5, color=EDGE)
    axes.legend(
        handles=legend,
        loc="upper center",
        bbox_to_anchor=(0.5, 0),
        borderaxespad=4.2,
        ncols=5 if len(legend) <= 5 else 3,
        fontsize=8,
        columnspacing=1,
        handlelength=1.4,
    )


def draw_clashes(axes: Axes, clashes: Sequence[Gap], project: Callable[[Floats], Floats]) -> None:
    """A cross at each clash, and both distances at the worst few. `project` gives x and y as rows."""
    for rank, clash in enumerate(clashes):
        line = project(np.array([clash.on_terminal, clash.on_piece]))
        axes.plot(*line, color=CLASH, lw=2, zorder=6)
        axes.plot(*line[:, :1], **_CLASH_MARK, zorder=7)
        if rank < _CLASHES_LABELLED and len(line) == 2:
            axes.annotate(
                f"{distance_text(clash)} m < {plain(clash.needed_m)} m",
                line[:, 0].tolist(),
                xytext=(8, 8 + 11 * rank),
                textcoords="offset points",
                fontsize=7.5,
                color=CLASH,
                zorder=8,
                arrowprops={"arrowstyle": "-", "color": CLASH, "linewidth": 0.5},
                bbox={"facecolor": "white", "alpha": 0.85, "pad": 1, "linewidth": 0},
            )


def exposed_points(cover: PieceCover) -> Floats:
    """The exposed samples of a piece and its worst point, so that a sliver between samples shows too."""
    return (
        np.vstack([cover.samples[cover.exposed], cover.worst_point])
        if not cover.protected
        else np.empty((0, 3))
    )


def _draw_pieces(axes: Axes, covers: Sequence[PieceCover]) -> None:
    boxes = [cover for cover in covers if cover.piece.box]
    colours = [RED if cover.exposed.all() else EQUIPMENT for cover in boxes]
    axes.add_collection(
        PolyCollection(
            [c.piece.outline[:, :2] for c in boxes], facecolors=colours, edgecolors=EDGE, linewidths=0.6
        )
    )
    lines = [cover.piece.outline[:, :2] for cover in covers if cover.piece.conductor]
    axes.add_collection(LineCollection(lines, colors=EDGE, linewidths=1.1))
    for cover in covers:
        x, y, _ = exposed_points(cover).T
        if cover.piece.point:
            axes.plot(
                *cover.piece.point[:2], "o", color=EQUIPMENT if cover.protected else RED, mec=EDGE, ms=5
            )
        elif not cover.protected and not (cover.piece.box and cover.exposed.all()):
            size = 3.5 if len(x) < 10 else 2.2 if cover.piece.conductor else 1.3
            axes.plot(x, y, "s", color=RED, ms=size, mew=0, rasterized=True)


def _draw_terminals(axes: Axes, terminals: Sequence[Terminal], colour: str, labelled: bool) -> None:
    for terminal in terminals:
        points, name = terminal.outline[:, :2], printable(terminal.name)[:24]
        if terminal.rod:
            axes.plot(*points[0], "^", color=colour, mec="white", mew=0.6, ms=8, zorder=4)
        else:
            axes.plot(*points.T, color=colour, lw=1.8, marker="o", ms=2.5, zorder=3)
        if labelled:
            run, rise = points[-1] - points[0]
            angle = (np.degrees(np.arctan2(rise, run)) + 89) % 180 - 89
            offset = 4 * np.array([-np.sin(np.radians(angle)), np.cos(np.radians(angle))])
            axes.annotate(
                name,
                points[0] + 0.25 * (points[-1] - points[0]),
                xytext=offset if terminal.wire else (0, -12),
                textcoords="offset points",
                rotation=angle,
                rotation_mode="anchor",
                ha="center",
                fontsize=6.5,
                color=colour,
                zorder=5,
                bbox={"facecolor": "white", "alpha": 0.7, "pad": 0.6, "linewidth": 0},
            )
