"""A session's state as the page shows it."""

import re
from dataclasses import replace
from pathlib import PurePath
from typing import Any

from fuzzyrisk.core.language import figures, plain
from fuzzyrisk.report.page import Block, printable
from fuzzyrisk.report.words import c_text
from fuzzyrisk.session.session import Session
from fuzzyrisk.session.state import Change, State
from fuzzyrisk.session.view import differences, state_figures
from fuzzyrisk.studies.substation.view import tables
from fuzzyrisk.studies.substation.view.clearance import clashes_table, distance_text
from fuzzyrisk.studies.substation.view.reasons import assessment_summary, verdict
from fuzzyrisk.web.blocks import blocks_json
from fuzzyrisk.web.controls import controls_json
from fuzzyrisk.web.fuzzy_sets import fuzzy_json
from fuzzyrisk.web.scene import scene_json

_ROWS_SHOWN = 10


def session_json(session: Session, change: Change | None) -> dict[str, Any]:
    """All that the page shows at once for the present state. `change` is the last edit, if there was one."""
    state, site = session.state, session.site
    stem = PurePath(site.origin.file or "site").stem
    return {
        **_card(state),
        "title": printable(site.title),
        "file_stem": re.sub(r"[^\w.-]+", "-", stem)[:80] or "site",
        "unsaved": session.unsaved,
        "can_undo": session.can_undo,
        "can_redo": session.can_redo,
        "change": printable(_change_text(change)) if change else "",
        "tiles": _tiles(state),
        "reasons": blocks_json(assessment_summary(state.assessment)[1:]),
        "details": blocks_json(_details(state)),
        "controls": controls_json(state.assessment),
        "fuzzy": fuzzy_json(state.assessment),
        "scenarios": [
            {"name": name, "label": printable(name), **_card(kept)}
            for name, kept in session.scenarios.items()
        ],
    }


def _card(state: State) -> dict[str, Any]:
    return {
        "verdict": blocks_json([verdict(state.assessment)])[0],
        "rows": [row for row in state_figures(state).items() if row[0] != "Verdict"],
        "scene": scene_json(state.assessment, state.off),
    }


def _change_text(change: Change) -> str:
    before, after = state_figures(change.before), state_figures(change.after)
    moved = [
        f"{title} {before[title]} → {after[title]}."
        for title in ("Coverage", "Clashes", "Fuzzy R_D", "Cost")
        if title in before and title in after and before[title] != after[title]
    ]
    # "Set voltage_kv" would read as an instruction, so the old and the new value are shown instead.
    changed = differences(change.before, change.after) if change.title.startswith("Set") else []
    what = changed[0] if changed else change.title
    return " ".join([f"{what}.", *change.notes, *moved])


def _tiles(state: State) -> list[dict[str, str]]:
    assessment, shown = state.assessment, state_figures(state)
    coverage = assessment.coverage
    covered = "good" if coverage.fully_covered else "bad"
    risky = {"certainly": "good", "possibly": "warning", "not": "bad"}[assessment.certainty]
    of_limit = f"{figures(100 * assessment.r_d / assessment.limit)} % of {plain(assessment.limit)}"
    tiles = [
        ("Coverage", shown["Coverage"], f"C = {c_text(coverage.share.value)}", covered),
        ("Fuzzy R_D", shown["Fuzzy R_D"], shown.get("Range of R_D", of_limit), risky),
    ]
    if coverage.tightest:
        margin = shown["Least margin, m"] + " m"
        tiles.append(("Least margin", margin, printable(coverage.tightest.piece.name), covered))
    if clashes := assessment.clearance.clashes:
        needed = f"needs {plain(clashes[0].needed_m)} m"
        tiles.append(("Clearance", f"{distance_text(clashes[0])} m", needed, "bad"))
    scales = {"count": "elements", "given": "at given prices", "assumed": "at assumed prices"}
    tiles.append(("Cost", shown["Cost"], scales[state.cost.scale] if state.cost else "", "neutral"))
    return [dict(zip(("label", "value", "note", "tone"), tile, strict=True)) for tile in tiles]


def _details(state: State) -> list[Block]:
    assessment, blocks = state.assessment, list[Block]()
    if clashes := assessment.clearance.clashes:
        note = f"These are the {_ROWS_SHOWN} worst of {len(clashes)}. The report lists them all."
        table = clashes_table(clashes[:_ROWS_SHOWN])
        blocks.append(replace(table, note=note if len(clashes) > _ROWS_SHOWN else ""))
    if pieces := assessment.coverage.pieces:
        table = tables.pieces_table("Pieces", pieces, _ROWS_SHOWN)
        note = f"These {len(table.rows)} of {len(pieces)} have the least margin. The report lists them all."
        blocks.append(replace(table, note=table.note and note))
    if assessment.cuts:
        blocks.append(tables.cuts_table(assessment))
    blocks.append(tables.components_table(assessment))
    if assessment.economics:
        blocks.append(tables.costs_table(assessment.economics))
    return blocks
