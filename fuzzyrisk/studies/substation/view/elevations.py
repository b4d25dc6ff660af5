"""Sections through a layout, and its view in three dimensions."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from mpl_toolkits.mplot3d.art3d import Poly3DCollection

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.language import say
from fuzzyrisk.report.figures import BLUE, RED
from fuzzyrisk.report.page import printable
from fuzzyrisk.shielding.footprint import bounding_box
from fuzzyrisk.shielding.shapes import Box
from fuzzyrisk.shielding.surface import ZoneSurface, zone_over
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.view.plan import EDGE, EQUIPMENT, ZONE, draw_clashes, exposed_points
from fuzzyrisk.studies.substation.view.words import Translate

_ALONG = np.linspace(0, 1, 33)
_IN_SECTION_M = 0.3


def draw_section(axes: Axes, assessment: Assessment, surface: ZoneSurface, axis: int, tr: Translate) -> None:
    """Through the worst point, along one of the yard's own axes. What lies off the plane is drawn faint."""
    coverage, clashes = assessment.coverage, assessment.clearance.clashes
    assert coverage.method and coverage.tightest
    worst, name = coverage.tightest.worst_point, coverage.tightest.piece.name
    if clashes and coverage.fully_covered:
        worst, name = clashes[0].on_piece, clashes[0].piece
    along, across = bounding_box(coverage.method.pieces).axes[[axis, 1 - axis]]
    grid = np.stack(np.meshgrid(surface.x, surface.y), axis=-1) - worst[:2]
    outlines = np.concatenate([cover.piece.outline[:, :2] for cover in coverage.pieces]) - worst[:2]
    reach = np.concatenate([grid[surface.heights > 0.05], outlines]) @ along
    stations = np.linspace(reach.min() - 3, reach.max() + 3, 600)
    heights, _ = zone_over(coverage.method, coverage.terminals, worst[:2] + stations[:, None] * along)
    axes.fill_between(stations, heights, color=ZONE, alpha=0.5, lw=0)

    def project(points: Floats) -> tuple[Floats, Floats, float]:
        off = (points[:, :2] - worst[:2]) @ across
        is_cut = off.min() <= _IN_SECTION_M and off.max() >= -_IN_SECTION_M
        return (points[:, :2] - worst[:2]) @ along, points[:, 2], 1.0 if is_cut else 0.3

    for cover in coverage.pieces:
        piece = cover.piece
        x, z, alpha = project(piece.conductor.at(_ALONG) if piece.conductor else piece.outline)
        if piece.box:
            face = EQUIPMENT if alpha == 1 else "none"
            axes.fill_between(
                [x.min(), x.max()],
                piece.box.min[2],
                piece.top,
                facecolor=face,
                edgecolor=EDGE,
                lw=0.6,
                alpha=alpha,
            )
        else:
            axes.plot(x, z, color=EDGE, lw=1.1, marker="o" if np.ptp(x) < 1 else "", ms=3, alpha=alpha)
        exposed = exposed_points(cover)
        if len(cut := exposed[abs((exposed[:, :2] - worst[:2]) @ across) <= _IN_SECTION_M]):
            axes.plot(*project(cut)[:2], "s", color=RED, ms=2.5, mew=0, rasterized=True)
    for terminal in coverage.terminals:
        x, z, alpha = project(terminal.line.at(_ALONG))
        is_seen_end_on = terminal.wire and np.ptp(x) < 1
        axes.plot(x, z, color=BLUE, lw=1.5, alpha=alpha, marker="o" if is_seen_end_on else "", ms=2.5)
    cut_clashes = [
        clash for clash in clashes if project(np.array([clash.on_terminal, clash.on_piece]))[2] == 1
    ]
    draw_clashes(axes, cut_clashes, lambda points: np.array(project(points)[:2]))
    axes.plot(0, worst[2], "o", mfc="none", mec="black", ms=9)
    axes.set(xlim=stations[[0, -1]], ylim=(0, None), ylabel="z, m")
    axes.set_xlabel(tr(say("distance from the worst point (circled), m; heights are not to scale")))
    bearing = f"{np.degrees(np.arctan2(along[1], along[0])) % 180:.0f}"
    name = printable(name)[:40]
    axes.set_title(tr(say("Section through {name}, at {bearing}° to the x axis", name=name, bearing=bearing)))


def draw_perspective(axes: Any, assessment: Assessment, surface: ZoneSurface) -> None:
    """The layout, its zone and its clashes, on axes in three dimensions."""
    coverage = assessment.coverage
    x, y = np.meshgrid(surface.x, surface.y)
    if surface.heights.max() > 0.05:
        zone = np.where(surface.heights > 0.05, surface.heights, np.nan)
        axes.plot_surface(
            x, y, zone, color=ZONE, alpha=0.35, lw=0, rcount=120, ccount=160, rasterized=True, zorder=3
        )
    faces = [face for cover in coverage.pieces if cover.piece.box for face in _faces(cover.piece.box)]
    if faces:
        axes.add_collection3d(
            Poly3DCollection(faces, facecolors=EQUIPMENT, edgecolors=EDGE, linewidths=0.3, zorder=1)
        )
    for cover in coverage.pieces:
        if cover.piece.conductor:
            axes.plot(*cover.piece.conductor.at(_ALONG).T, color=EDGE, lw=1, zorder=2)
        elif cover.piece.point:
            axes.plot(*cover.piece.point, "o", color=EDGE, ms=3, zorder=2)
        if not cover.protected:
            axes.plot(
                *exposed_points(cover).T,
                "s",
                color=RED,
                ms=3 if cover.exposed.sum() < 10 else 1.4,
                mew=0,
                rasterized=True,
                zorder=4,
            )
    for terminal in coverage.terminals:
        axes.plot(*terminal.line.at(_ALONG).T, color=BLUE, lw=1.4, zorder=5)
    draw_clashes(axes, assessment.clearance.clashes, np.transpose)
    top = max([1.0, *(c.piece.top for c in coverage.pieces), *(t.top for t in coverage.terminals)])
    width, depth = np.ptp(surface.x), np.ptp(surface.y)
    axes.set(
        xlim=surface.x[[0, -1]],
        ylim=surface.y[[0, -1]],
        zlim=(0, top),
        xlabel="x, m",
        ylabel="y, m",
        zlabel="z, m",
    )
    axes.set_box_aspect((width, depth, max(top, max(width, depth) / 7)), zoom=1.08)
    axes.locator_params(nbins=4)
    axes.view_init(elev=26, azim=-62)


def _faces(box: Box) -> list[Floats]:
    low, high = (np.column_stack([box.corners, np.full(4, z)]) for z in (box.min[2], box.max[2]))
    return [high, *(np.array([low[i - 1], low[i], high[i], high[i - 1]]) for i in range(4))]
