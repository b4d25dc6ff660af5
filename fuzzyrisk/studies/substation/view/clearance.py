"""The clearance to live parts, in words, as a table and as JSON."""

import math
from collections.abc import Sequence
from typing import Any

from fuzzyrisk.core.language import plain, say
from fuzzyrisk.report.page import Paragraph, Table
from fuzzyrisk.report.words import point_text
from fuzzyrisk.shielding.clearance import AMPLE_M, Clearance, Gap

_CLASHES_NAMED = 4


def distance_text(gap: Gap) -> str:
    """In metres and rounded down, so that a clash never reads as enough."""
    return f"{math.floor(100 * gap.distance_m + 1e-4) / 100:.2f}"


def gap_text(gap: Gap) -> str:
    """The pair and both distances."""
    return say(
        "{terminal} is {distance} m from {piece}, which needs {needed} m",
        terminal=gap.terminal,
        distance=distance_text(gap),
        piece=gap.piece,
        needed=plain(gap.needed_m),
    )


def clearance_reason(clearance: Clearance) -> Paragraph:
    """The third condition of a verdict, for a layout that has rods or wires."""
    if clashes := clearance.clashes:
        lines: list[str] = [say("{text}.", text=gap_text(gap)) for gap in clashes[:_CLASHES_NAMED]]
        if len(clashes) > _CLASHES_NAMED:
            lines.append(say("--report and --json list them all."))
        text = say(
            "Clearance: earthed steel is too close to live parts. Clashes: {count}.", count=len(clashes)
        )
        return Paragraph(text, "bad", lines)
    if not clearance.live_count:
        text = say("Clearance: not checked, because no piece is live. Give voltage_kv to have it checked.")
        return Paragraph(text, "warning")
    if clearance.tightest is None:
        return Paragraph(
            say("Clearance: kept everywhere, with over {ample} m to spare.", ample=plain(AMPLE_M)), "good"
        )
    return Paragraph(
        say("Clearance: kept everywhere. At the tightest, {gap}.", gap=gap_text(clearance.tightest)), "good"
    )


def clashes_table(clashes: Sequence[Gap]) -> Table:
    """Every clash, the worst first."""
    rows = [
        (g.terminal, g.piece, distance_text(g), plain(g.needed_m), point_text(g.on_terminal)) for g in clashes
    ]
    columns = (say("Rod or wire"), say("Live piece"), say("Distance, m"), say("Needed, m"), say("Where, m"))
    return Table(say("Clashes"), columns, rows)


def clearance_json(clearance: Clearance) -> dict[str, Any]:
    """The `clearance` key of an assessment."""
    return {
        "clashes": [gap_json(gap) for gap in clearance.clashes],
        "tightest": clearance.tightest and gap_json(clearance.tightest),
        "live_count": clearance.live_count,
    }


def gap_json(gap: Gap) -> dict[str, Any]:
    """One gap, with the two ends of its shortest line."""
    return {
        "terminal": gap.terminal,
        "piece": gap.piece,
        "distance_m": gap.distance_m,
        "needed_m": gap.needed_m,
        "on_terminal_m": gap.on_terminal,
        "on_piece_m": gap.on_piece,
    }
