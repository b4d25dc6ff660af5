"""What was read from a drawing, and what was not."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from fuzzyrisk.core.language import figures
from fuzzyrisk.report.page import Block, Page, Paragraph, Table, Verdict, printable
from fuzzyrisk.report.words import listed
from fuzzyrisk.shielding.footprint import bounding_box
from fuzzyrisk.studies.substation.cad.grouping import Skipped
from fuzzyrisk.studies.substation.cad.heights import Missing
from fuzzyrisk.studies.substation.cad.reading import Import

_ASSUMPTIONS = {
    "ground_level": "Assumed: the ground is at z = {:g}. `ground_level` in the layer map changes it.",
    "sag": "Assumed: wires drawn straight have no sag, which overstates their zone. Set `sag` in the layer map.",
}


def import_json(read: Import) -> dict[str, Any]:
    """The JSON keys of `cad import`."""
    return {
        "site": read.site.as_data(),
        "drawing_units": read.drawing_units,
        "skipped": [asdict(each) for each in read.skipped],
        "hidden_equipment": [asdict(each) for each in read.hidden_equipment],
        "cut": [asdict(each) for each in read.cut],
        "missing_attributes": [asdict(each) for each in read.missing_attributes],
        "ignored": read.ignored,
        "assumed": dict(read.assumed),
    }


def import_page(read: Import) -> Page:
    """The page of `cad import`. Anything skipped that may be equipment comes first."""
    site, box = read.site, bounding_box(read.site.equipment)
    counts = (
        f"{len(site.equipment)} pieces, {len(site.terminals)} terminals, {len(site.candidates)} candidates"
    )
    size = " × ".join(figures(length) for length in (*2 * box.half_size, box.max[2]))
    blocks: list[Block] = [
        Verdict(f"READ IN PART: {counts}.", "warning")
        if read.lost_equipment
        else Verdict(f"READ: {counts}.", "good"),
        *(Paragraph(text, "bad") for text in _losses(read)),
        Paragraph(
            f"The drawing is in {read.drawing_units}, so the equipment fills {size} {site.units}.", "neutral"
        ),
        *(Paragraph(text, "warning") for text in _cautions(read)),
    ]
    if read.ignored:
        blocks.append(Paragraph(f"Entities on ignored layers: {read.ignored}.", "neutral"))
    blocks += _table("Skipped", read.skipped) + _table("Hidden in CAD, but read", read.hidden_equipment)
    blocks += _table("Cut off at the ground", read.cut)
    return Page(site.title, blocks)


def _table(title: str, entities: Sequence[Skipped]) -> list[Block]:
    handles = defaultdict(list)
    for each in entities:
        handles[each.layer, each.kind, each.reason].append(each.handle)
    rows = [(*group, str(len(found)), listed(found, 8)) for group, found in handles.items()]
    columns = ("Layer", "Entity", "Why", "Count", "Handles")
    return [Table(title, columns, rows, "--json lists each one.")] if rows else []


def import_comments(read: Import) -> str:
    """The warnings as YAML comments for the top of the site file, so that they stay with it."""
    notes = [*_losses(read), *_cautions(read)]
    return "".join(f"# {printable(note)}\n" for note in notes)


def _cautions(read: Import) -> list[str]:
    handles = [each.handle for each in read.hidden_equipment]
    hidden = (
        f"Equipment that CAD does not show was read all the same ({listed(handles)}). Erase it if it is gone."
    )
    assumed = [_ASSUMPTIONS[key].format(value) for key, value in read.assumed.items()]
    assumed += map(_missing, read.missing_attributes)
    if cut := [each.handle for each in read.cut]:
        assumed.append(
            f"What lies below the ground was cut off as foundations ({listed(cut)}). "
            "If the ground is lower, set `ground_level` in the layer map."
        )
    return [hidden, *assumed] if handles else assumed


def _missing(missing: Missing) -> str:
    where = f"on layer {missing.layer} where the attribute {missing.tag} is missing or blank"
    value = (
        f"no `{missing.key}`" if missing.value is None else f"the layer's `{missing.key}: {missing.value}`"
    )
    return f"Assumed: {value} {where} ({listed(missing.handles)})."


def _losses(read: Import) -> list[str]:
    handles = read.lost_equipment
    text = f"Entities that may be equipment were not read ({listed(handles)}). A verdict will not cover them."
    return [text] if handles else []
