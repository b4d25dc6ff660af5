"""A site from a drawing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ezdxf.document import Drawing

from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import FORMAT, validate
from fuzzyrisk.io.documents import find_input
from fuzzyrisk.io.dxf.opening import open_drawing
from fuzzyrisk.io.dxf.units import CODES, METRES, DrawingUnit
from fuzzyrisk.shielding.shapes import Terminal
from fuzzyrisk.shielding.supports import unsupported
from fuzzyrisk.studies.substation.cad import metadata
from fuzzyrisk.studies.substation.cad.grouping import Skipped, group_entities
from fuzzyrisk.studies.substation.cad.heights import Missing, missing_attributes
from fuzzyrisk.studies.substation.cad.layer_map import LayerMap
from fuzzyrisk.studies.substation.cad.layout import Layout
from fuzzyrisk.studies.substation.cad.plausibility import (
    assumed_ground,
    check_feet,
    check_ground,
    check_unit,
    cut_at_ground,
)
from fuzzyrisk.studies.substation.model import Site


@dataclass(frozen=True)
class Import:
    """`ignored` counts the entities that the layer map tells to leave out.

    `hidden_equipment` is in the site although CAD does not show it. `cut` lost a part below the ground.
    """

    site: Site
    drawing_units: DrawingUnit
    skipped: tuple[Skipped, ...]
    ignored: int
    assumed: Mapping[str, float]
    hidden_equipment: tuple[Skipped, ...] = ()
    cut: tuple[Skipped, ...] = ()
    missing_attributes: tuple[Missing, ...] = ()

    @property
    def lost_equipment(self) -> list[str]:
        """The handles of skipped entities that may be equipment."""
        return [each.handle for each in self.skipped if each.may_be_equipment]


def read_drawing(
    source: str | Path,
    layers: LayerMap | None,
    knowledge: KnowledgeBase,
    base: Site | None = None,
    settings: Mapping[str, Any] | None = None,
) -> Import:
    """Read a site's layout from a DXF file, by the rules of a layer map.

    The other keys of the site come from `base`, or from the drawing if we wrote it, and then from `settings`.
    """
    file, layers = str(source), layers or LayerMap(format=FORMAT)
    drawing = open_drawing(find_input(source), file)
    stored, unit = metadata.stored_settings(drawing), _unit_of(drawing, layers, file)
    data = base.as_data() if base else stored or {"format": FORMAT, "name": Path(source).stem}
    data = {key: value for key, value in data.items() if key not in ("counted", "coverage")}
    if not (base or stored) and layers.units != "m":
        data["units"] = layers.units
    data = Site.respelt(Site.set_in(data, settings or {}))

    found = group_entities(drawing, (*metadata.RULES, *layers.layers), METRES[unit], file)
    if not stored or unit != stored.get("units", "m"):
        check_unit(found.items, unit, layers.drawing_units is None, file)
    map_m, site_m = METRES[layers.units], METRES["ft" if data.get("units") == "ft" else "m"]
    ground_m = (layers.ground_level or 0) * map_m
    assumed: dict[str, float] = {}
    if layers.ground_level is None and not stored:
        ground_m = assumed_ground(found.items, file)
        assumed["ground_level"] = round(ground_m / map_m, 6) or 0
    elif not stored:
        check_ground(found.items, ground_m, file)
    if not stored:
        check_feet(found.items, ground_m, layers.ground_level is not None, file)
    layout = Layout(file, ground_m, map_m, site_m)
    for item in found.items:
        layout.add(item)
    layout.drop_wires_on(found.skipped_masts)
    if layout.taut_wires:
        assumed["sag"] = 0
    skipped = (*found.skipped, *layout.skipped)
    site = _site(data, layout, skipped, knowledge)
    cut, missing = cut_at_ground(found.items, ground_m), missing_attributes(found.items)
    return Import(
        site, unit, skipped, found.ignored, assumed, tuple(found.hidden), tuple(cut), tuple(missing)
    )


def _site(data: dict[str, Any], layout: Layout, skipped: Sequence[Skipped], knowledge: KnowledgeBase) -> Site:
    faults, lists = list(layout.faults), layout.lists
    if not (lists["equipment"] or faults):
        unmapped = ", ".join(sorted({each.layer for each in skipped})[:40]) or "none"
        message = (
            f"no equipment was read; name its layers in a layer map (--layers). Layers left out: {unmapped}"
        )
        faults.append(Fault(message, file=layout.file))
        lost = {(each.layer, each.reason): each for each in skipped if each.may_be_equipment}
        faults += [
            Fault(f"{each.kind} {each.handle} on layer {each.layer}: {each.reason}", file=layout.file)
            for each in list(lost.values())[:10]
        ]
    if not data.keys() & {"thunder_days", "flash_density", "location"}:
        faults.append(Fault("a drawing has no thunder days; add --set thunder_days=N, or --site FILE"))
    if faults:
        raise InputError(*faults)
    for index in unsupported([validate(Terminal, entry) for entry in lists["terminals"]]):
        del lists["terminals"][index]["on_masts"]  # its mast was moved or erased in CAD
    taken = {entry["name"] for entry in lists["terminals"]}
    kept = [candidate for candidate in data.get("candidates", ()) if candidate["name"] not in taken]
    site = validate(Site, data | lists | {"candidates": lists["candidates"] or kept}, knowledge=knowledge)
    site.warn_of_unlikely()
    return site


def _unit_of(drawing: Drawing, layers: LayerMap, file: str) -> DrawingUnit:
    # Before AutoCAD 2000 the header has no unit, and ezdxf fills in its own default.
    code = drawing.header.get("$INSUNITS", 0) if (drawing.loaded_dxfversion or "") > "AC1014" else 0
    unit = layers.drawing_units or next((name for name, known in CODES.items() if known == code), None)
    if unit is None:
        message = f"states no unit of length; set drawing_units in the layer map: {', '.join(METRES)}"
        raise InputError(Fault(message, file=file))
    return unit
