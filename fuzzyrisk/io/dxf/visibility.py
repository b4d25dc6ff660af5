"""Whether CAD would show an entity in model space."""

from dataclasses import dataclass

import shapely
from ezdxf.document import Drawing
from ezdxf.math import Vec3
from ezdxf.xclip import XClip, get_spatial_filter

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.io.dxf.entities import Placed
from fuzzyrisk.io.dxf.names import caseless


@dataclass(frozen=True)
class Hidden:
    """Why an entity is not shown.

    `may_stand` is true if it is only out of view and may exist on the site, and false if it was taken out of the
    drawing.
    """

    reason: str
    may_stand: bool


_CUT = Hidden("its block's clipping boundary may hide a part of it", may_stand=True)
_OUTSIDE = Hidden("it lies outside its block's clipping boundary", may_stand=False)


class Visibility:
    """The state of a drawing's layers, and what it means for each entity."""

    def __init__(self, drawing: Drawing) -> None:
        self._off = {caseless(layer.dxf.name) for layer in drawing.layers if layer.is_off()}
        self._frozen = {caseless(layer.dxf.name) for layer in drawing.layers if layer.is_frozen()}

    def hidden(self, placed: Placed, points: Floats) -> Hidden | None:
        """Why the entity is hidden, or None if all of it is shown. `points` are its own, in the drawing's unit."""
        chain = (*placed.inserts, placed)
        invisible = [each for each in chain if each.entity.dxf.invisible]
        if any(each.inserts and each.inserts[-1].is_dynamic for each in invisible):
            return Hidden("it belongs to a hidden state of a dynamic block", may_stand=False)
        clips = [clip for insert in placed.inserts if (clip := _clipped(insert, points))]
        if clips:
            return min(clips, key=lambda clip: clip.may_stand)
        if invisible:
            return Hidden("it is marked invisible", may_stand=True)
        # Freezing a reference's layer hides the whole block. Turning it off hides only the parts that inherit it.
        if frozen := [each.layer for each in chain if caseless(each.layer) in self._frozen]:
            return Hidden(f"layer {frozen[0]} is frozen", may_stand=True)
        if caseless(placed.layer) in self._off:
            return Hidden(f"layer {placed.layer} is off", may_stand=True)
        return None


def _clipped(insert: Placed, points: Floats) -> Hidden | None:
    """What the XCLIP boundary of a block reference does to a line through `points`."""
    clip = get_spatial_filter(insert.entity)
    if clip is None or not clip.dxf.is_clipping_enabled:
        return None
    corners = [(corner.x, corner.y) for corner in clip.boundary_vertices]
    has_depth = clip.dxf.has_front_clipping_plane or clip.dxf.has_back_clipping_plane
    is_tilted = not Vec3(clip.dxf.extrusion).isclose((0, 0, 1))
    if has_depth or is_tilted or len(corners) < 2 or XClip(insert.entity).is_inverted_clip:
        return _CUT  # not worked out, so nothing behind it may be trusted to protect
    boundary = shapely.box(*corners[0], *corners[1]) if len(corners) == 2 else shapely.Polygon(corners)
    if not boundary.is_valid:
        return _CUT
    # The boundary is stored where the reference stood when it was clipped.
    transform = clip.inverse_insert_matrix @ insert.entity.matrix44() @ insert.to_world
    try:
        transform.inverse()
    except ZeroDivisionError:
        return _CUT
    plan = [point.xyz[:2] for point in transform.transform_vertices(points.tolist())]
    line = shapely.LineString(plan) if len(set(plan)) > 1 else shapely.Point(plan[0])
    if boundary.covers(line):
        return None
    return _CUT if boundary.intersects(line) else _OUTSIDE
