"""The map on an A4 page. One pair of axes covers the page, in points, so that labels can be kept apart."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch, Rectangle
from matplotlib.path import Path

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.errors import InputError
from fuzzyrisk.core.language import plain, say
from fuzzyrisk.io.base_map import BaseMap
from fuzzyrisk.report.figures import new_figure
from fuzzyrisk.studies.fleet.model import MappedSite
from fuzzyrisk.studies.fleet.study import FleetRisk
from fuzzyrisk.studies.fleet.view import scene, words
from fuzzyrisk.studies.fleet.view.panel import draw_panel
from fuzzyrisk.studies.fleet.view.pen import FAINT, INK, shortened, site_marker, text_width, write
from fuzzyrisk.studies.fleet.view.placement import Box, Room, spread

PAGE = Box(0, 0, 842, 595)
MAP = Box(28, 28, 452, 567)
PANEL = Box(470, 28, 814, 567)
MAX_MARKERS = 120
CROWDED_MARKERS = 40
_RADIUS = 7.0
_NAME_SIZE = 7.0
_PLATE = {"boxstyle": "round,pad=0.1", "fc": "white", "alpha": 0.85, "lw": 0}
_LINES: dict[str, dict[str, Any]] = {
    "neighbour": {"colors": "#bdbdb6", "linewidths": 0.6},
    "district": {"colors": "#9ca3af", "linewidths": 0.4},
    "river": {"colors": scene.RIVER, "linewidths": 0.9},
    "border": {"colors": scene.BORDER, "linewidths": 1.0},
    "dashed": {"colors": scene.BORDER, "linewidths": 0.8, "linestyles": [(0, (4, 2.5))]},
}


def map_figure(result: FleetRisk) -> Figure:
    """The map on the left of a landscape page, and the legend and the ranking on the right."""
    if not result.sites:
        raise InputError(*result.faults)
    ranked, base = result.ranked(), result.base_map
    points = scene.site_points(ranked)
    bands = scene.field_bands(result.field, base)
    with new_figure(PAGE.right / 72, PAGE.top / 72) as figure:
        figure.set_layout_engine("none")
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, PAGE.right), ylim=(0, PAGE.top))
        axes.set_axis_off()
        sheet = _Sheet(axes, scene.frame_around(base, points))
        sheet.draw_ground(base, bands)
        sheet.draw_scale_bar()
        sheet.draw_sites(ranked, points)
        sheet.draw_places(base)
        sheet.draw_stations(np.column_stack([result.field.longitude, result.field.latitude]))
        draw_panel(axes, PANEL, result, bands, sheet.has_stations)
    return figure


class _Sheet:
    def __init__(self, axes: Axes, frame: scene.Frame) -> None:
        self.axes, self.frame, self.room = axes, frame, Room(MAP)
        size, size_km = np.array([MAP.right - MAP.left, MAP.top - MAP.bottom]), np.array(frame.size_km)
        self.points_per_km = float((size / size_km).min())
        self.origin = np.array(MAP.centre) - size_km * self.points_per_km / 2
        self.window = Rectangle(MAP[:2], size[0], size[1], fc=scene.NEIGHBOUR, lw=0, zorder=0)
        self.has_stations = False
        axes.add_artist(self.window)
        axes.add_artist(Rectangle(MAP[:2], size[0], size[1], fill=False, ec=FAINT, lw=0.7, zorder=5))

    def project(self, points: Floats) -> Floats:
        on_page: Floats = self.origin + self.frame.project(points) * self.points_per_km
        return on_page

    def draw_ground(self, base: BaseMap, bands: Sequence[scene.Band]) -> None:
        shapes = {name: [self.project(s.points) for s in layer] for name, layer in base.layers.items()}
        self._add(PolyCollection(shapes["land"], fc=scene.LAND, lw=0, zorder=1))
        land = _compound([np.clip(ring, MAP[:2], MAP[2:]) for ring in shapes["land"]])
        for band in bands:
            patch = PathPatch(
                _compound([self.project(r) for r in band.rings]), color=band.colour, lw=0.2, zorder=2
            )
            self.axes.add_artist(patch).set_clip_path(land, self.axes.transData)
        for name, style in _LINES.items():
            self._add(LineCollection(shapes[name], zorder=3, **style))

    def draw_scale_bar(self) -> None:
        length_km = scene.round_step(0.26 * (MAP.right - MAP.left) / self.points_per_km)
        left, y, length = MAP.left + 14, MAP.bottom + 12, length_km * self.points_per_km
        for half, fill in enumerate((INK, "white")):
            self.axes.add_artist(
                Rectangle((left + half * length / 2, y), length / 2, 3, fc=fill, ec=INK, lw=0.6, zorder=8)
            )
        for x, text in ((left, "0"), (left + length, f"{plain(length_km)} km")):
            write(self.axes, x, y + 9, text, 7, ha="center")
        self.room.take(Box(left - 6, y - 3, left + length + 20, y + 15))
        x, y = MAP.right - 18, MAP.top - 34
        self.axes.fill([x, x - 4, x, x + 4], [y + 15, y, y + 4, y], color=INK, lw=0, zorder=8)
        write(self.axes, x, y + 21, say("N"), 8, ha="center")
        self.room.take(Box(x - 7, y - 2, x + 7, y + 28))

    def draw_sites(self, ranked: Sequence[MappedSite], points: Floats) -> None:
        places = self.project(points)
        count = len(ranked) if len(ranked) <= MAX_MARKERS else CROWDED_MARKERS
        self._draw_dots(ranked[count:], places[count:])
        centres = spread(places[:count], _RADIUS, MAP)
        for site, place, centre in zip(ranked, places, centres, strict=False):
            if (place != centre).any():
                self.axes.plot(
                    *np.transpose([place, centre]), color=INK, lw=0.6, marker=".", ms=2.5, zorder=5
                )
            site_marker(self.axes, centre.tolist(), _RADIUS, site)
            self.room.take(Box.around(centre[0], centre[1], _RADIUS, _RADIUS))
        for site, (x, y) in zip(ranked, centres, strict=False):
            name = shortened(words.marked_name(site), _NAME_SIZE, 105)
            box = self._label(
                Box.around(x, y, _RADIUS, _RADIUS), name, _NAME_SIZE, may_stand_off=True, bbox=_PLATE
            )
            if box and np.hypot(*np.subtract(end := box.nearest(x, y), (x, y))) > _RADIUS + 2:
                self.axes.plot([x, end[0]], [y, end[1]], color=FAINT, lw=0.4, zorder=5)

    def draw_places(self, base: BaseMap) -> None:
        """Cities and countries, where the sites have left room."""
        for city in base.layers["city"][:200]:
            x, y = self.project(city.points[0])
            dot = Box.around(x, y, 1.6, 1.6)
            if self.room.is_free(dot) and self._label(dot, city.name, 6.3, color=FAINT, style="italic"):
                self.axes.plot(x, y, marker="s", ms=2.4, color=FAINT, zorder=4)
                self.room.take(dot)
        for label in base.layers["label"][:200]:
            (x, y), lines = self.project(label.points[0]), label.name.upper().split("\n")
            box = Box.around(x, y, max(text_width(line, 6.5) for line in lines) / 2, 4.5 * len(lines))
            if self.room.is_free(box):
                write(self.axes, x, y, "\n".join(lines), 6.5, ha="center", color="#7b818b", linespacing=1.2)
                self.room.take(box)

    def draw_stations(self, points: Floats) -> None:
        self.has_stations = len(points) <= scene.MAX_STATIONS_SHOWN
        for x, y in self.project(points) if self.has_stations else ():
            if self.room.is_free(Box.around(x, y, 2, 2)):
                self.axes.plot(x, y, marker="+", ms=4.5, mew=0.8, color=scene.STATION, zorder=4)

    def _draw_dots(self, sites: Sequence[MappedSite], places: Floats) -> None:
        """The highest risks go on top. A site of unknown shielding is a dot in two halves, too."""
        classes = [words.colour_classes(site) for site in sites]
        for pair in sorted(set(classes), key=lambda pair: pair[::-1]):
            x, y = places[[each == pair for each in classes]].T
            colours = {"mfc": words.COLOURS[pair[0]], "mfcalt": words.COLOURS[pair[-1]]}
            style: Any = {
                "ms": 4 if len(sites) < 3000 else 2,
                "mew": 0,
                "rasterized": len(sites) > 3000,
                **colours,
            }
            self.axes.plot(x, y, "o", fillstyle="left", zorder=4, **style)

    def _label(
        self, beside: Box, text: str, size: float, may_stand_off: bool = False, **style: Any
    ) -> Box | None:
        box = self.room.label(beside, text_width(text, size) + 1, size + 2, may_stand_off)
        if box:
            write(self.axes, *box.centre, text, size, ha="center", **style)
        return box

    def _add(self, collection: PolyCollection | LineCollection) -> None:
        self.axes.add_collection(collection, autolim=False).set_clip_path(self.window)


def _compound(rings: Sequence[Floats]) -> Path:
    return Path.make_compound_path(*(Path(ring, closed=len(ring) > 2) for ring in rings))
