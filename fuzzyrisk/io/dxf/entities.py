"""A drawing's entities, with blocks opened, as points in world coordinates."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import ezdxf.path
import numpy as np
from ezdxf.document import Drawing
from ezdxf.dynblkhelper import get_dynamic_block_definition
from ezdxf.entities.dxfentity import DXFEntity
from ezdxf.entities.insert import Insert
from ezdxf.lldxf.const import VTX_SPLINE_FRAME_CONTROL_POINT
from ezdxf.math import Matrix44
from ezdxf.render.trace import TraceBuilder
from ezdxf.tools.text import plain_text

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.io.dxf.names import caseless, unescaped

MAX_ENTITIES = 200_000
MAX_NESTING = 20
CURVES = ("LINE", "LWPOLYLINE", "POLYLINE", "SPLINE", "ARC", "CIRCLE", "ELLIPSE", "HELIX")
_FACES = ("3DFACE", "SOLID", "TRACE")
_HATCHES = ("HATCH", "MPOLYGON")


@dataclass(frozen=True, eq=False)
class Placed:
    """An entity where it appears. `inserts` are the block references around it, the outermost first."""

    entity: Any
    layer: str
    inserts: tuple["Placed", ...]
    to_world: Matrix44

    @property
    def kind(self) -> str:
        """The DXF type, such as LINE or INSERT."""
        return str(self.entity.dxftype())

    @property
    def handle(self) -> str:
        """The handle that the LIST command of CAD shows, after those of the block references around it."""
        return "/".join(str(each.entity.dxf.handle) for each in (*self.inserts, self))

    @property
    def place(self) -> str:
        """Its type, handle and layer, by which a message names it."""
        return f"{self.kind} {self.handle} on layer {self.layer}"

    @cached_property
    def blocks(self) -> list[str]:
        """The names of the blocks that it lies in, or refers to. A dynamic block's copy has its true name too."""
        names = self.inserts[-1].blocks if self.inserts else []
        if self.kind != "INSERT":
            return names
        definition = get_dynamic_block_definition(self.entity)
        true_name = [] if definition is None else [definition.name]
        return [*names, *(unescaped(name) for name in (self.entity.dxf.get("name", ""), *true_name))]

    @property
    def is_dynamic(self) -> bool:
        """Whether this block reference has states, of which CAD shows one."""
        is_anonymous = self.entity.dxf.name.upper().startswith("*U")
        return is_anonymous or get_dynamic_block_definition(self.entity) is not None

    @property
    def is_external(self) -> bool:
        """Whether it refers to a block that is not in this file."""
        return self.kind == "INSERT" and (self.entity.block() is None or self.entity.is_xref())

    @property
    def is_mesh(self) -> bool:
        """Whether it is a surface of faces. DXF stores some of these under the type POLYLINE."""
        is_net = self.kind == "POLYLINE" and (self.entity.is_poly_face_mesh or self.entity.is_polygon_mesh)
        return bool(is_net or self.kind == "MESH")

    @property
    def is_curve(self) -> bool:
        """Whether it is drawn as a line, straight or curved, and so may stand for a wire or an outline."""
        return self.kind in CURVES and not self.is_mesh

    def attributes(self, tag: str | None) -> list[str]:
        """The texts with this tag, of the innermost block reference that has any."""
        for each in reversed((*self.inserts, self)) if tag else ():
            if found := each._texts.get(caseless(str(tag))):
                # Each state of a dynamic block may have its own.
                return [text for text, is_shown in found if is_shown] or [text for text, _ in found]
        return []

    @cached_property
    def tags(self) -> set[str]:
        """The tags of the attributes, filled or not, that the blocks around it have or define."""
        block = self.entity.block() if self.kind == "INSERT" else None
        own = (*getattr(self.entity, "attribs", ()), *(() if block is None else block.attdefs()))
        return {unescaped(each.dxf.tag) for each in own} | (self.inserts[-1].tags if self.inserts else set())

    @cached_property
    def _texts(self) -> dict[str, list[tuple[str, bool]]]:
        block = self.entity.block() if self.kind == "INSERT" else None
        # A constant attribute is stored once, in the block, and not with each reference.
        constants = [] if block is None else [each for each in block.attdefs() if each.is_const]
        texts: dict[str, list[tuple[str, bool]]] = {}
        for each in (*getattr(self.entity, "attribs", ()), *constants):
            stored = each.plain_mtext() if each.has_embedded_mtext_entity else plain_text(each.dxf.text)
            if text := " ".join(unescaped(stored).split()):
                texts.setdefault(caseless(each.dxf.tag), []).append((text, not each.dxf.invisible))
        return texts

    def outlines(self, tolerance: float, is_body: bool) -> list[Floats]:
        """A curve's points in order, within `tolerance` of it, a body's corners, or each loop of a hatch."""
        axes = self.to_world.ux, self.to_world.uy, self.to_world.uz
        tolerance /= max(axis.magnitude for axis in axes) or 1
        if self.kind in _HATCHES:
            loops = [list(loop.flattening(tolerance)) for loop in ezdxf.path.from_hatch(self.entity)]
        else:
            loops = [self._local_points(tolerance, is_body)]
        return [
            np.array([point.xyz for point in self.to_world.transform_vertices(loop)], float)
            for loop in loops
            if loop
        ]

    def _local_points(self, tolerance: float, is_body: bool) -> list[Any]:
        entity = self.entity
        if self.kind == "MESH":
            local = list(entity.vertices)
        elif self.is_mesh:
            local = [vertex.dxf.location for vertex in entity.vertices if not vertex.is_face_record]
        elif self.kind in _FACES:
            local = list(entity.wcs_vertices())
        elif self.kind == "POINT":
            local = [entity.dxf.location]
        elif self.kind == "SPLINE":
            local = list(entity.flattening(tolerance))  # a path would only approximate it
        elif is_body and self.is_curve and getattr(entity, "has_width", False):
            level = entity.dxf.elevation if self.kind == "LWPOLYLINE" else entity.dxf.elevation.z
            faces = TraceBuilder.from_polyline(entity).faces_wcs(entity.ocs(), level)
            local = [corner for face in faces for corner in face]  # CAD shows the band, not its middle line
        elif self.is_curve:
            local = list(ezdxf.path.make_path(_without_frame(entity)).flattening(tolerance))
        else:
            return []
        if entity.dxf.is_supported("thickness") and entity.dxf.thickness:
            rise = entity.dxf.extrusion.normalize(entity.dxf.thickness)
            local += [point + rise for point in reversed(local)]
        return local


def _without_frame(curve: Any) -> Any:
    """A smoothed polyline also stores the frame that it was fitted to, which CAD does not show."""
    if curve.dxftype() != "POLYLINE":
        return curve
    shown = [vertex for vertex in curve.vertices if not vertex.dxf.flags & VTX_SPLINE_FRAME_CONTROL_POINT]
    if len(shown) < len(curve.vertices):
        curve = curve.copy()
        curve.vertices[:] = shown
    return curve


def placed_entities(drawing: Drawing, file: str, on_paper: bool = False) -> Iterator[Placed]:
    """All of model space, or of the sheets. A block reference itself comes only if its block draws nothing."""
    spaces = [layout for layout in drawing.layouts if layout.is_modelspace != on_paper]
    entities = [entity for space in spaces for entity in space if entity.dxftype() != "VIEWPORT"]
    if _count(drawing, entities, {}, 0, file) > MAX_ENTITIES:
        raise InputError(Fault(f"holds over {MAX_ENTITIES} entities, with its blocks opened", file=file))
    return _opened(entities, (), Matrix44())


def _opened(
    entities: Iterable[DXFEntity], inserts: tuple[Placed, ...], to_world: Matrix44
) -> Iterator[Placed]:
    for entity in entities:
        layer = entity.dxf.layer if entity.dxf.is_supported("layer") else "0"
        layer = inserts[-1].layer if inserts and layer == "0" else unescaped(layer)
        block = (entity.block() if isinstance(entity, Insert) else None) or ()
        if isinstance(entity, Insert) and any(part.dxftype() != "ATTDEF" for part in block):
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                around = (*inserts, Placed(entity, layer, inserts, to_world))
                yield from _opened(block, around, copy.matrix44() @ to_world)
        elif entity.dxftype() != "ATTDEF":
            yield Placed(entity, layer, inserts, to_world)


def _count(
    drawing: Drawing, entities: Iterable[DXFEntity], known: dict[str, int], depth: int, file: str
) -> int:
    if depth > MAX_NESTING:
        raise InputError(Fault(f"has blocks nested over {MAX_NESTING} deep, or inside themselves", file=file))
    total = 0
    for entity in entities:
        if isinstance(entity, Insert) and (block := entity.block()) is not None:
            if block.name not in known:
                known[block.name] = max(_count(drawing, block, known, depth + 1, file), 1)
            total += entity.mcount * known[block.name]
        else:
            total += 1
    return total
