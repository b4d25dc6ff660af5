"""Which masts carry which wires.

Wires hang from masts and nothing hangs from a wire, so a list of ties is the whole graph. networkx would remove no
code here, and would add 0.2 s to the import of a site's model.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import Literal, NamedTuple

import numpy as np

from fuzzyrisk.core.arrays import Flags
from fuzzyrisk.shielding.shapes import Terminal

Spot = tuple[float, float]
TIE_M = 0.25  # a wire that ends this near to a mast or a beam is taken to be tied to it
_ENDS: tuple[Literal["from"], Literal["to"]] = ("from", "to")


class Tie(NamedTuple):
    """The indices of a wire, of its end (0 or 1) and of the mast on which that end lies."""

    wire: int
    end: int
    mast: int


def spot(x: float, y: float, *_: float) -> Spot:
    """A position in plan, rounded so that a wire's end and its mast compare equal."""
    return (round(x, 3), round(y, 3))


def masts_by_spot(elements: Sequence[Terminal]) -> dict[Spot, list[int]]:
    """The indices of the rods that stand at each position."""
    masts = defaultdict(list)
    for index, element in enumerate(elements):
        if element.rod:
            masts[spot(*element.rod.at)].append(index)
    return dict(masts)


def carriers(elements: Sequence[Terminal]) -> list[tuple[int, list[int]]]:
    """For each end of each wire on masts: the wire's index, and those of the rods that reach it."""
    masts = masts_by_spot(elements)
    return [
        (index, [mast for mast in masts.get(spot(*end), ()) if _spans(elements[mast], end[2])])
        for index, element in enumerate(elements)
        for end in element.hung_ends
    ]


def unsupported(elements: Sequence[Terminal]) -> list[int]:
    """Wires on masts that lack a mast."""
    return sorted({wire for wire, masts in carriers(elements) if not masts})


def ties(elements: Sequence[Terminal], unit_m: float = 1) -> list[Tie]:
    """Every wire's end that lies on a rod, at its tip or below, whether or not the file says `on_masts`.

    An end at the very foot of a rod is tied to the beam that the rod stands on, unless the file says otherwise.
    """
    wires = [index for index, element in enumerate(elements) if element.wire]
    if not wires:
        return []
    x, y, z = np.concatenate([elements[index].outline for index in wires]).T
    declared = np.array([elements[index].on_masts in (True, end) for index in wires for end in _ENDS])
    found, near = [], TIE_M / unit_m
    for mast, element in enumerate(elements):
        if rod := element.rod:
            above_foot = (z > rod.base + 1e-6) | (declared & (z >= rod.base - 1e-6))
            on_it = (np.hypot(x - rod.at[0], y - rod.at[1]) <= near) & above_foot & (z <= rod.height + near)
            found += [Tie(wires[end // 2], end % 2, mast) for end in np.flatnonzero(on_it).tolist()]
    return found


def implied_on_masts(
    elements: Sequence[Terminal], tips_only: bool = False
) -> dict[int, Literal[True, "from", "to"]]:
    """What `on_masts` could say of each wire that ends exactly on one of these rods, by the wire's index."""
    ends: dict[int, set[int]] = defaultdict(set)
    for wire, end, mast in ties(elements):
        (x, y, z), rod = elements[wire].outline[end].tolist(), elements[mast]
        if spot(x, y) == spot(*rod.line.end) and _spans(rod, z) and (not tips_only or z >= rod.top - TIE_M):
            ends[wire] |= {end, *(n for n in (0, 1) if elements[wire].on_masts in (True, _ENDS[n]))}
    return {wire: True if len(held) == 2 else _ENDS[min(held)] for wire, held in ends.items()}


def fallen(elements: Sequence[Terminal], gone: Collection[int], unit_m: float = 1) -> set[int]:
    """The wires that lose an end's last mast when the elements at the indices `gone` are taken away."""
    tied = ties(elements, unit_m)
    still_held = {(tie.wire, tie.end) for tie in tied if tie.mast not in gone}
    return {tie.wire for tie in tied if (tie.wire, tie.end) not in still_held}


def losses(elements: Sequence[Terminal], chosen: Flags | None = None) -> list[list[int]]:
    """What one failure can take, the failed element first: a wire alone, or a mast with the wires that it carries.

    Rods on one spot are one mast. If only some elements are `chosen`, a wire that is not `on_masts` falls only
    with a chosen mast; the other rods of that spot are then listed only if they could carry it too.
    """
    built = list(range(len(elements))) if chosen is None else np.flatnonzero(chosen).tolist()
    hung: dict[Spot, set[int]] = defaultdict(set)
    for index, element in enumerate(elements):
        for end in element.hung_ends:
            hung[spot(*end)].add(index)
    least_top: dict[Spot, float] = {}
    for tie in ties([elements[index] for index in built]):
        wire, mast = built[tie.wire], elements[built[tie.mast]]
        if wire not in hung[at := spot(*mast.line.start)]:
            hung[at].add(wire)
            least_top[at] = max(least_top.get(at, 0), elements[wire].outline[tie.end, 2] - TIE_M)
    return [[index] for index, element in enumerate(elements) if element.wire] + [
        [*(m for m in masts if elements[m].top >= least_top.get(at, 0) or m in built), *sorted(hung[at])]
        for at, masts in masts_by_spot(elements).items()
    ]


def _spans(mast: Terminal, height: float) -> bool:
    return mast.rod is not None and mast.rod.base - 1e-6 <= height <= mast.rod.height + 1e-6
