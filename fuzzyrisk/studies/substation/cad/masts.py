"""Masts among the parts of a block or a frame. A rod is put only where the drawing has one. Lengths are metres."""

from collections.abc import Sequence

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.shielding.footprint import box_around
from fuzzyrisk.studies.substation.cad.fitting import TOLERANCE_M, covers, is_level, plan_sides

_WIDEST_SYMBOL_M = 8
_MOST_OBLONG_M = 1.5  # a symbol that is longer than wide by more is a beam, or two masts
_WIDEST_TIP_M = 3
_MOST_LEAN_M = 0.5
_TOUCH_M = 0.1
_CLOSEST_MASTS_M = 1.5
_WIDEST_FOOTINGS_M = 12
_ALIKE = 0.1

Group = list[int]


def mast_position(points: Floats) -> Floats | None:
    """Where a mast stands in plan: under its tip, or in the middle of a flat symbol. None if it is no mast."""
    z = points[:, 2]
    tip = points[z >= z.max() - TOLERANCE_M, :2]
    middle: Floats = (tip.min(axis=0) + tip.max(axis=0)) / 2
    short, long = plan_sides(points)
    if is_level(points):
        is_mast = np.hypot(short, long) <= _WIDEST_SYMBOL_M and long - short <= _MOST_OBLONG_M
    else:
        is_mast = (
            np.hypot(short, long) <= np.ptp(z) / 2
            and np.linalg.norm(tip - middle, axis=1).max() <= _WIDEST_TIP_M / 2
            and covers(box_around(points[z <= (z.min() + z.max()) / 2]), middle[None], _MOST_LEAN_M)
        )
    return middle if is_mast else None


def mast_base(parts: Sequence[Floats]) -> float:
    """The z down to which steel is drawn without a gap, from the tip."""
    upright = [part[:, 2] for part in parts if not is_level(part)] or [np.vstack(parts)[:, 2]]
    base = max(z.max() for z in upright)
    for z in sorted(upright, key=lambda z: -z.max()):
        if z.max() >= base - _TOUCH_M:
            base = min(base, z.min())
    return float(base)


def separate_masts(parts: Sequence[Floats]) -> tuple[list[Group], Group]:
    """The parts of each mast, by index, and those that belong to none."""
    everything = list(range(len(parts)))
    if len(parts) == 1:
        return [everything], []
    upright = [index for index in everything if not is_level(parts[index])]
    if not upright:
        masts = _symbols(parts, everything)
        beside = everything
    else:
        masts = [mast for body in _near(parts, upright, _TOUCH_M) for mast in _columns(parts, body)]
        # Plates, rings and beams on a mast change nothing, and need no mention.
        on_masts = {index for mast in masts for index in mast}
        loose = [body for body in _near(parts, everything, _TOUCH_M) if on_masts.isdisjoint(body)]
        beside = sorted({*upright, *(index for body in loose for index in body)})
    taken = {index for mast in masts for index in mast}
    return sorted(masts), [index for index in beside if index not in taken]


def unlike_marks(parts: Sequence[Floats], origin: Floats) -> Group:
    """The parts of a flat block that may be no masts: if its marks differ, all but those like the one at `origin`."""
    outlines = {tuple(mark): _points(parts, mark) for mark in _near(parts, range(len(parts)), _TOUCH_M)}
    looks = {mark: (*plan_sides(points), len(points)) for mark, points in outlines.items()}
    looks = {mark: look for mark, look in looks.items() if look[1] <= 2 * look[0] + 1e-6}
    at_origin = [mark for mark in looks if covers(box_around(outlines[mark]), origin[None], _TOUCH_M)]
    model = next(iter(at_origin or looks), ())
    unlike = [mark for mark in looks if not np.allclose(looks[mark], looks[model], _ALIKE, TOLERANCE_M)]
    return [index for mark in (looks if unlike and not at_origin else unlike) for index in mark]


def count_marks(parts: Sequence[Floats]) -> int:
    """How many groups of parts lie apart in plan."""
    return len(_near(parts, range(len(parts)), _TOUCH_M))


def _columns(parts: Sequence[Floats], body: Group) -> list[Group]:
    """A frame that is not one mast, such as a portal, gives its upright members."""
    if mast_position(_points(parts, body)) is not None:
        return [body]
    return _near(parts, [index for index in body if mast_position(parts[index]) is not None], _TOUCH_M)


def _symbols(parts: Sequence[Floats], group: Group) -> list[Group]:
    marks = _near(parts, group, _TOUCH_M)
    if len(marks) == 1:
        return marks
    # A mast's mark is about as wide as long; a leader or a label's frame is not.
    sides = [plan_sides(_points(parts, mark)) for mark in marks]
    marks = [mark for mark, (short, long) in zip(marks, sides, strict=True) if long <= 2 * short + 1e-6]
    outlines = [_points(parts, mark) for mark in marks]
    masts = []
    for close in _near(outlines, range(len(marks)), _WIDEST_FOOTINGS_M):
        middles = np.array([(outlines[i].min(axis=0) + outlines[i].max(axis=0)) / 2 for i in close])
        # Close marks that are not in a row are the footings of one tower. As masts they would widen its zone.
        in_a_row = plan_sides(middles)[0] <= _CLOSEST_MASTS_M
        for mast in _near(outlines, close, _CLOSEST_MASTS_M) if in_a_row else [close]:
            masts.append(sorted(index for mark in mast for index in marks[mark]))
    return masts


def _near(parts: Sequence[Floats], group: Sequence[int], gap: float) -> list[Group]:
    """`group`, cut wherever the parts are more than `gap` apart in plan."""
    # shapely's tree with networkx's components took seven times as long on a few parts and on a dense frame.
    low = np.array([parts[index][:, :2].min(axis=0) for index in group])
    high = np.array([parts[index][:, :2].max(axis=0) for index in group]) + gap
    indices, left, found = np.array(group), np.arange(len(group)), []
    while left.size:
        members, left = [int(left[0])], left[1:]
        for member in members:  # the list grows as it is walked
            if not left.size:
                break
            touching = ((low[left] <= high[member]) & (low[member] <= high[left])).all(axis=1)
            members += left[touching].tolist()
            left = left[~touching]
        found.append(sorted(indices[members].tolist()))
    return found


def _points(parts: Sequence[Floats], group: Group) -> Floats:
    return np.vstack([parts[index] for index in group])
