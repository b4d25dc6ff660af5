"""What rests on a portal, and what rests on nothing. Lengths are metres."""

import math
from collections.abc import Sequence
from typing import TypeVar

from fuzzyrisk.shielding.planning.placement import Portal
from fuzzyrisk.shielding.shapes import Terminal
from fuzzyrisk.shielding.supports import TIE_M, ties

E = TypeVar("E", bound=Terminal)


def portal_under(point: Sequence[float], portals: Sequence[Portal]) -> Portal | None:
    """The highest portal whose beam passes a point in plan."""
    return max((p for p in portals if _from_beam(point, p) <= TIE_M), key=lambda p: p.height, default=None)


def tied_to_portal(end: Sequence[float], portals: Sequence[Portal]) -> bool:
    """Whether a wire's end lies on a beam, or on the column under either end of one."""
    for portal in portals:
        on_column = min(math.dist(end[:2], portal.start), math.dist(end[:2], portal.end)) <= TIE_M
        lowest = 0 if on_column else portal.height - TIE_M
        if _from_beam(end, portal) <= TIE_M and lowest <= end[2] <= portal.height + TIE_M:
            return True
    return False


def shifted(element: E, rise: float, portals: Sequence[Portal], unit_m: float) -> E:
    """A rod with its tip higher, or a wire with its ends higher, in the file's unit. An end on a portal stays."""
    if rod := element.rod:
        return element.model_copy(
            update={"rod": rod.model_copy(update={"height": round(rod.height + rise, 6)})}
        )
    wire = element.line
    start, end = (
        (x, y, z if tied_to_portal([unit_m * x, unit_m * y, unit_m * z], portals) else round(z + rise, 6))
        for x, y, z in (wire.start, wire.end)
    )
    return element.model_copy(update={"wire": wire.model_copy(update={"start": start, "end": end})})


def loose_ends(terminals: Sequence[Terminal], portals: Sequence[Portal]) -> list[tuple[int, int]]:
    """The index of the wire and of its end (0 or 1), for each end that no mast or portal holds."""
    held = {(tie.wire, tie.end) for tie in ties(terminals)}
    return [
        (index, end)
        for index, terminal in enumerate(terminals)
        if terminal.wire
        for end, point in enumerate((terminal.wire.start, terminal.wire.end))
        if (index, end) not in held and not tied_to_portal(point, portals)
    ]


def _from_beam(point: Sequence[float], portal: Portal) -> float:
    # shapely takes seven times as long for one point, and lowering asks for every end at every step.
    (x, y), (run, rise) = ((p[0] - portal.start[0], p[1] - portal.start[1]) for p in (point, portal.end))
    along = min(max((x * run + y * rise) / (run * run + rise * rise or 1), 0), 1)
    return math.hypot(x - along * run, y - along * rise)
