"""The side of the printed map: title, legend, ranking and credits."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from fuzzyrisk.core.language import plain, say
from fuzzyrisk.core.version import __version__
from fuzzyrisk.studies.fleet.model import MappedSite
from fuzzyrisk.studies.fleet.study import FleetRisk
from fuzzyrisk.studies.fleet.view import scene, words
from fuzzyrisk.studies.fleet.view.pen import (
    FAINT,
    INK,
    marker,
    shortened,
    site_marker,
    text_width,
    wrapped,
    write,
)
from fuzzyrisk.studies.fleet.view.placement import Box

_TEXT, _NOTE, _ROW, _RANGE_ROW = 7.2, 6.2, 11.2, 16


def draw_panel(
    axes: Axes, box: Box, result: FleetRisk, bands: Sequence[scene.Band], has_stations: bool
) -> None:
    """Fill `box`. The ranking is cut to the room that the legend and the notes leave."""
    panel = _Panel(axes, box)
    panel.paragraph(say("Risk of direct lightning strikes"), 15, "bold")
    panel.paragraph(shortened(result.fleet.title, 9, panel.width), 9)
    panel.y -= 3
    panel.paragraph(words.headline(result).text, 8, "bold")
    panel.risk_legend(result.sites)
    if bands:
        panel.field_legend(words.field_title(result), bands, has_stations)
    made_by = say("Made by fuzzyrisk {version}.", version=__version__)
    notes = [*words.notes(result), f"{result.base_map.credit} {made_by}"]
    floor, ranked = panel.notes(notes) + 8, result.ranked()
    panel.ranking(ranked, floor)
    if panel.y - floor > _RANGE_ROW * len(ranked) + 45:
        panel.ranges(ranked)


class _Panel:
    """Writes downwards from `y`."""

    def __init__(self, axes: Axes, box: Box) -> None:
        self.axes, self.box, self.y, self.width = axes, box, box.top, box.right - box.left

    def paragraph(self, text: str, size: float, weight: str = "normal") -> None:
        for line in wrapped(text, size, self.width, weight):
            write(self.axes, self.box.left, self.y - 0.6 * size, line, size, weight=weight)
            self.y -= 1.35 * size

    def heading(self, text: str) -> None:
        self.y -= 9
        self.paragraph(text, 8, "bold")

    def risk_legend(self, sites: Sequence[MappedSite]) -> None:
        self.heading(say("R_D divided by its limit, as built"))
        self.y -= 8
        for index, label in enumerate(words.RATIO_LABELS):
            self._key(self.box.left + index * self.width / 5, [index], label)
        keys = (
            (any(site.crisp.clash for site in sites), [words.CLASH_CLASS], words.CLASH_LABEL),
            (
                any(site.r_d is None for site in sites),
                [1, 3],
                say("Shielding unknown: fully shielded on the left, unshielded on the right"),
            ),
            (
                any(site.has_assumed_data for site in sites),
                [1],
                say("Dashed ring and *: some of the site's data are assumed"),
            ),
        )
        for is_used, classes, label in keys:
            if is_used:
                self.y -= 15
                self._key(self.box.left, classes, label, assumed=classes == [1])
        self.y -= 7

    def field_legend(self, title: str, bands: Sequence[scene.Band], has_stations: bool) -> None:
        self.heading(say("{title}, interpolated", title=title))
        left, width = self.box.left + 6, min(230 / len(bands), 30)
        self.y -= 10
        for index, band in enumerate(bands):
            self.axes.add_artist(
                Rectangle((left + index * width, self.y), width, 8, fc=band.colour, ec=FAINT, lw=0.3)
            )
        for index, value in enumerate([*(band.low for band in bands), bands[-1].high]):
            write(self.axes, left + index * width, self.y - 6, plain(value), 6.5, ha="center")
        if has_stations:
            x = left + len(bands) * width + 24
            self.axes.plot(x, self.y + 4, marker="+", ms=4.5, mew=0.8, color=scene.STATION)
            write(self.axes, x + 7, self.y + 4, say("station"), _TEXT)
        self.y -= 10

    def notes(self, notes: Sequence[str]) -> float:
        """Write them at the foot, and give their top."""
        lines = [line for note in notes for line in wrapped(note, _NOTE, self.width)[:8]]
        for index, line in enumerate(reversed(lines)):
            write(
                self.axes, self.box.left, self.box.bottom + 3 + index * 1.3 * _NOTE, line, _NOTE, color=FAINT
            )
        return self.box.bottom + len(lines) * 1.3 * _NOTE

    def ranking(self, ranked: Sequence[MappedSite], floor: float) -> None:
        self.heading(say("Where to act first"))
        self._row(("", say("Site"), say("Coverage"), say("R_D / limit"), say("Action")), FAINT)
        self.axes.plot([self.box.left, self.box.right], [self.y, self.y], color=FAINT, lw=0.5)
        room = int((self.y - floor) // _ROW)
        shown = ranked if len(ranked) <= room else ranked[: max(room - 1, 0)]
        for site in shown:
            name = shortened(words.marked_name(site), 6.8, 108)
            self._row(
                (str(site.rank), name, words.coverage_text(site), words.ratio_text(site), words.action(site))
            )
        if hidden := len(ranked) - len(shown):
            self._row(("", say("and {count} more", count=hidden)), FAINT)

    def ranges(self, ranked: Sequence[MappedSite]) -> None:
        """Each site's R_D from full to no shielding, on a logarithmic scale that has the limit at 1."""
        self.heading(say("R_D divided by its limit, from full to no shielding"))
        ends = np.log10(
            np.maximum([[s.r_d_shielded / s.limit, s.r_d_unshielded / s.limit] for s in ranked], 1e-4)
        )
        low, high = math.floor(min(ends.min(), -1)), math.ceil(max(ends.max(), 1))
        top, bottom = self.y - 3, self.y - 3 - _RANGE_ROW * len(ranked)

        def x_of(decades: Any) -> Any:
            return np.interp(decades, (low, high), (self.box.left + 130, self.box.right - 12))

        for decade in range(low, high + 1, 1 + (high - low) // 7):
            self.axes.plot([x_of(decade)] * 2, [bottom, top], color="#e5e7eb", lw=0.6)
            write(self.axes, x_of(decade), bottom - 6, plain(10.0**decade), 6.5, ha="center")
        self.axes.plot([x_of(0)] * 2, [bottom, top], color=words.RATIO_COLOURS[-1], lw=0.9)
        for index, (site, span) in enumerate(zip(ranked, ends, strict=True)):
            y = top - (index + 0.5) * _RANGE_ROW
            write(self.axes, self.box.left + 15, y, shortened(words.marked_name(site), 6.8, 108), 6.8)
            self.axes.plot(x_of(span), [y, y], color="#9ca3af", lw=3, solid_capstyle="butt")
            if site.r_d is not None:
                x = x_of(math.log10(max(site.r_d / site.limit, 1e-4)))
                site_marker(self.axes, (x, y), 6, site)

    def _row(self, cells: Sequence[str], colour: str = INK) -> None:
        columns = ((10, "right"), (15, "left"), (158, "right"), (210, "right"), (219, "left"))
        for text, (x, side) in zip(cells, columns, strict=False):
            size = 6.8 if side == "left" else min(6.8, 6.8 * 50 / max(text_width(text, 6.8), 1))
            write(self.axes, self.box.left + x, self.y - _ROW / 2, text, size, ha=side, color=colour)
        self.y -= _ROW

    def _key(self, x: float, classes: Sequence[int], label: str, assumed: bool = False) -> None:
        marker(self.axes, (x + 6, self.y), 6, classes, assumed)
        write(self.axes, x + 16, self.y, label, _TEXT)
