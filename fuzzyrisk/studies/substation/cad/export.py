"""An assessment as a DXF drawing, in the site's own units and coordinates."""

import math
from collections.abc import Sequence
from pathlib import Path
from textwrap import wrap
from typing import Any

import numpy as np
from ezdxf import zoom
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.language import plain, say
from fuzzyrisk.io.dxf.units import CODES
from fuzzyrisk.io.files import check_output, writing
from fuzzyrisk.report.page import printable
from fuzzyrisk.shielding.clearance import Gap
from fuzzyrisk.shielding.shapes import Box, Piece, Span, Terminal
from fuzzyrisk.shielding.surface import plan_bounds, zone_surface
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.cad import metadata
from fuzzyrisk.studies.substation.cad.export_zone import contours, draw_exposed, surface_mesh
from fuzzyrisk.studies.substation.cad.fitting import FLAT_M
from fuzzyrisk.studies.substation.model import Site
from fuzzyrisk.studies.substation.view.clearance import gap_text
from fuzzyrisk.studies.substation.view.data import assumed_of
from fuzzyrisk.studies.substation.view.reasons import assumed_paragraph, reasons, verdict

MAX_HEIGHTS = 20
_USUAL_HEIGHTS = 4
# AutoCAD's colour numbers.
_COLOURS = {
    metadata.BOXES: 8,
    metadata.CONDUCTORS: 7,
    metadata.RODS: 5,
    metadata.WIRES: 5,
    metadata.EXPOSED: 1,
    metadata.CLASHES: 6,
    metadata.SURFACE: 151,
    metadata.LABELS: 7,
    metadata.NOTES: 7,
}
_CONTOUR_COLOURS = (94, 132, 30, 202, 54, 152)
_BOX_FACES = [(3, 2, 1, 0), (4, 5, 6, 7), (0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7)]
# The layout is drawn. Prices do not bear on the verdict, and a drawing goes to contractors.
_NOT_STORED = ("equipment", "terminals", "candidates", "placement", "costs")


def contour_heights(site: Site, heights: Sequence[float] | None = None) -> list[float]:
    """`heights`, checked; by default the ground and the equipment's highest tops. In the site's unit."""
    if not site.equipment:
        raise InputError(site.origin.locate(Fault("a drawing needs a layout; give an equipment list")))
    if heights is None:
        tops = sorted({math.ceil(round(10 * piece.top, 6)) / 10 for piece in site.equipment})
        return sorted({0.0, *tops[-_USUAL_HEIGHTS:]})
    faults = [f"heights: found {h:g}; allowed: 0 to 400" for h in heights if not 0 <= h <= 400]
    if len(heights) > MAX_HEIGHTS:
        faults.append(f"heights: found {len(heights)}; allowed: at most {MAX_HEIGHTS}")
    if faults:
        raise InputError(*faults)
    return sorted({round(float(height), 6) + 0.0 for height in heights})


def write_drawing(
    assessment: Assessment, path: Path, heights: Sequence[float] | None = None, added: Sequence[str] = ()
) -> dict[str, int]:
    """Write the layout, its zone and the verdict as DXF, and return the number of entities on each layer.

    `heights` of the zone's contours are in the site's unit. `added` names the rods and wires that a design
    proposes.
    """
    site, coverage = assessment.site, assessment.coverage
    check_output(path, ".dxf")
    levels = contour_heights(site, heights)
    assert coverage.method
    drawing = new("R2010", units=CODES[site.units])
    drawing.appids.add(metadata.APPLICATION)
    metadata.store_settings(drawing, {k: v for k, v in site.as_data().items() if k not in _NOT_STORED})
    for layer, colour in _COLOURS.items():
        drawing.layers.add(
            layer, color=colour, lineweight=50 if layer in (metadata.WIRES, metadata.RODS) else -3
        )
    drawing.layers.get(metadata.SURFACE).off()  # its wireframe would hide the plan
    space = drawing.modelspace()
    low, high = (corner / site.unit_m for corner in plan_bounds(coverage.method, coverage.terminals))
    letter = float((high - low).max()) / 110

    surface = zone_surface(coverage.method, coverage.terminals)
    vertices, faces = surface_mesh(surface)
    if faces:
        _add_mesh(space, metadata.SURFACE, vertices / site.unit_m, faces)
    for index, level in enumerate(levels):
        layer = metadata.CONTOUR.format(plain(level))
        drawing.layers.add(layer, color=_CONTOUR_COLOURS[index % len(_CONTOUR_COLOURS)])
        for line, closed in contours(surface, level * site.unit_m):
            attributes = {"layer": layer, "elevation": level}
            space.add_lwpolyline((line / site.unit_m).tolist(), "xy", close=closed, dxfattribs=attributes)
    items: list[Piece | Terminal] = [*site.equipment, *site.terminals]
    for item in items:
        metadata.mark(_add_shape(space, item), _facts(item, site.unit_m))
    for terminal in site.terminals:
        _label(space, terminal, 0.7 * letter)
    for cover in coverage.exposed:
        draw_exposed(space, cover, site.unit_m, 0.4 * letter)
    for clash in assessment.clearance.clashes:
        _add_clash(space, clash, site.unit_m, 0.7 * letter)
    notes = _notes(assessment, levels, added)
    for row, note in enumerate(notes, 1):
        _add_text(space, metadata.NOTES, note, (low[0], low[1] - 1.8 * letter * row, 0), letter)

    low[1] -= 1.8 * letter * (len(notes) + 1)
    zoom.window(space, low.tolist(), high.tolist())
    space.reset_extents((*low, 0), (*high, max(item.top for item in items)))
    drawing.header["$PDMODE"], drawing.header["$PDSIZE"] = 3, 0.6 * letter
    with writing(path) as draft:
        drawing.saveas(draft)
    drawn = space.groupby("layer")
    return {
        layer: len(drawn.get(layer, ()))
        for layer in (*_COLOURS, *map(metadata.CONTOUR.format, map(plain, levels)))
    }


def _add_shape(space: Modelspace, item: Piece | Terminal) -> DXFGraphic:
    if isinstance(item, Terminal):
        return _add_span(space, metadata.WIRES if item.wire else metadata.RODS, item.line)
    if item.conductor:
        return _add_span(space, metadata.CONDUCTORS, item.conductor)
    if item.box:
        return _add_mesh(space, metadata.BOXES, _box_corners(item.box), _BOX_FACES)
    return space.add_point(item.outline[0].tolist(), {"layer": metadata.BOXES})


def _add_span(space: Modelspace, layer: str, span: Span) -> DXFGraphic:
    if not span.sag:
        return space.add_line(span.start, span.end, {"layer": layer})
    # A spline of degree 2 is the parabola itself. Its middle control point lies two sags below the chord.
    middle = np.add(span.start, span.end) / 2 - (0, 0, 2 * span.sag)
    return space.add_open_spline([span.start, middle.tolist(), span.end], 2, dxfattribs={"layer": layer})


def _box_corners(box: Box) -> Floats:
    return np.array([(x, y, z) for z in (box.min[2], box.max[2]) for x, y in box.corners])


def _add_mesh(space: Modelspace, layer: str, vertices: Floats, faces: Sequence[Sequence[int]]) -> DXFGraphic:
    mesh = space.add_mesh({"layer": layer})
    mesh.vertices, mesh.faces = vertices.tolist(), faces
    return mesh


def _facts(item: Piece | Terminal, unit_m: float) -> dict[str, Any]:
    """What the item's shape does not show."""
    facts = item.model_dump(exclude_unset=True, exclude={"point", "box", "conductor", "rod", "wire"})
    if isinstance(item, Piece) and item.conductor and item.conductor.radius:
        facts["radius_m"] = item.conductor.radius * unit_m
    return facts | ({"low": True} if item.top * unit_m <= FLAT_M + 1e-6 else {})


def _label(space: Modelspace, terminal: Terminal, letter: float) -> None:
    if terminal.wire:
        run, rise, _ = np.subtract(terminal.wire.end, terminal.wire.start)
        angle = (math.degrees(math.atan2(rise, run)) + 89) % 180 - 89
        aside = 0.4 * letter * np.array([-math.sin(math.radians(angle)), math.cos(math.radians(angle)), 0])
        _add_text(
            space, metadata.LABELS, terminal.name, (terminal.wire.at(0.3) + aside).tolist(), letter, angle
        )
    else:
        tip = terminal.outline[0]
        space.add_circle(
            tip.tolist(), 0.6 * letter, {"layer": metadata.LABELS, "color": _COLOURS[metadata.RODS]}
        )
        text = f"{terminal.name}, h = {plain(terminal.top)}"
        _add_text(space, metadata.LABELS, text, (tip + np.array([letter, -1.5 * letter, 0])).tolist(), letter)


def _add_clash(space: Modelspace, clash: Gap, unit_m: float, letter: float) -> None:
    """The shortest line between the two, with a ring because in plan it may have no length."""
    start, end = clash.on_terminal / unit_m, clash.on_piece / unit_m
    space.add_line(start.tolist(), end.tolist(), {"layer": metadata.CLASHES})
    space.add_circle(start.tolist(), letter, {"layer": metadata.CLASHES})
    _add_text(
        space, metadata.CLASHES, gap_text(clash), (start + np.array([letter, letter, 0])).tolist(), letter
    )


def _notes(assessment: Assessment, levels: Sequence[float], added: Sequence[str]) -> list[str]:
    site = assessment.site
    paragraphs = [*reasons(assessment), *assumed_paragraph(assumed_of(assessment), assessment)]
    key = say(
        "Lengths in {unit}. Contours of the zone at heights {heights}. They only illustrate; the verdict is proved "
        "separately. Exposed parts are red. Turn on the layer {layer} for the zone's surface.",
        unit=site.units,
        heights=", ".join(map(plain, levels)),
        layer=metadata.SURFACE,
    )
    texts = [site.title, verdict(assessment).text, *(paragraph.text for paragraph in paragraphs), key]
    if added:
        texts.insert(2, f"That holds once these are built; they do not stand yet: {', '.join(added)}.")
    if assessment.clearance.clashes:
        texts.append(f"Each clash is drawn in magenta on the layer {metadata.CLASHES}.")
    return [line for text in texts for line in wrap(printable(text), 110)]


def _add_text(
    space: Modelspace, layer: str, text: str, at: Sequence[float], height: float, angle: float = 0
) -> None:
    # In DXF text, %% and ^ start control codes, and \U+ a character's number.
    literal = printable(text).replace("%%", "%%%%%%").replace("^", "^ ").replace("\\U+", "\\U+005CU+")
    space.add_text(literal, height=height, rotation=angle, dxfattribs={"layer": layer, "insert": at})
