"""Whether a drawing's unit and ground level make a yard of it. Lengths are metres."""

from collections.abc import Sequence

import numpy as np

from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.io.dxf.typed import TALLEST_M
from fuzzyrisk.io.dxf.units import METRES, DrawingUnit
from fuzzyrisk.studies.substation.cad.fitting import FLAT_M, TOLERANCE_M, is_level
from fuzzyrisk.studies.substation.cad.grouping import DrawnItem, Skipped
from fuzzyrisk.studies.substation.cad.heights import ALTITUDE_M, TERRAIN_M, has_stated_height
from fuzzyrisk.studies.substation.cad.layer_map import EQUIPMENT

_SMALLEST_YARD_M = 2
_LARGEST_YARD_M = 3000
_SMALLEST_BODY_M = 0.3
_DEEPEST_FOOT_M = -5
_HIGHEST_FOOT_M = 15
_USUAL_FOUNDATION_M = 1
_DEEPEST_FOUNDATION_M = 3
_USUAL_UNITS: tuple[DrawingUnit, ...] = ("mm", "cm", "m", "in", "ft")


def check_unit(items: Sequence[DrawnItem], unit: DrawingUnit, is_from_header: bool, file: str) -> None:
    """Refuse a unit that makes the yard too small or too large. Heights from the layer map would hide it."""
    if not (problem := _wrong_size(items, 1, is_from_header)):
        return
    fitting = [other for other in _USUAL_UNITS if not _wrong_size(items, METRES[other] / METRES[unit], True)]
    source = "the unit in its header" if is_from_header else "the layer map's drawing_units"
    advice = f"; it would be plausible in: {', '.join(fitting)}" if fitting else ""
    message = f"in {unit}, {source}, {problem}. Set drawing_units in the layer map{advice}"
    raise InputError(Fault(message, file=file))


def _wrong_size(items: Sequence[DrawnItem], scale: float, is_strict: bool) -> str | None:
    """A unit that the user has stated is refused only for the size of the whole yard."""
    if not any(item.rule.role in EQUIPMENT for item in items):
        return None
    sizes = {item: np.ptp(item.points, axis=0) * scale for item in items}
    whole = np.ptp(np.vstack([item.points for item in items]), axis=0).max() * scale
    if 0 < whole < (_SMALLEST_YARD_M if is_strict and len(items) > 1 else _SMALLEST_BODY_M):
        return f"the whole yard is {whole:.3g} m across"
    yard = [item for item in items if item.rule.role != "wire"]  # a line's wire may run far out
    points = np.vstack([item.points[:, :2] for item in yard])
    if (across := np.ptp(points, axis=0).max() * scale) > _LARGEST_YARD_M:
        middle = np.median(points, axis=0)
        farthest = max(yard, key=lambda item: np.abs(item.points[:, :2] - middle).max())
        return f"the yard is {across / 1000:.4g} km across, out to {farthest.first.place}"
    if not is_strict:
        return None
    largest = max((sizes[item].max() for item in items if item.rule.role == "box"), default=0)
    if 0 < largest < _SMALLEST_BODY_M:
        return f"the largest body is {largest:.3g} m across"
    tallest = max(items, key=lambda item: sizes[item][2])
    if sizes[tallest][2] > TALLEST_M:
        return f"{tallest.first.place} is {sizes[tallest][2]:.0f} m tall"
    return None


def assumed_ground(items: Sequence[DrawnItem], file: str) -> float:
    """The ground's z where the layer map gives none: 0, or the level of a flat plan whose heights are all given.

    Anything else that looks like an altitude is refused, since it would pass for a height above the ground.
    """
    if not items:
        return 0
    feet = {item: float(item.points[:, 2].min()) for item in items}
    lowest, spread = min(feet.values()), max(feet.values()) - min(feet.values())
    drawn = [item for item in items if not _is_symbol(item)]
    if not drawn:
        return lowest if lowest > FLAT_M and spread <= TERRAIN_M else 0

    standing = [item for item in items if item.rule.role in ("box", "rod")]
    upright = [feet[item] for item in standing if not is_level(item.points)]
    foot = min(upright, default=max(lowest, 0) if standing else 0)
    is_one_plane = _is_plan(items) or (spread <= TERRAIN_M and len(drawn) < len(items))
    highest = max(drawn, key=feet.__getitem__)
    if lowest > FLAT_M and is_one_plane and all(is_level(item.points) for item in items):
        problem = f"is a flat plan at z = {lowest:.4g} m, and {highest.first.place} has no `height`"
    elif not _DEEPEST_FOOT_M <= foot <= _HIGHEST_FOOT_M:
        problem = f"its lowest foot is at z = {foot:.4g} m"
    elif feet[highest] > ALTITUDE_M:
        problem = f"{highest.first.place} lies at z = {feet[highest]:.4g} m"
    else:
        return 0
    raise InputError(Fault(f"{problem}; set ground_level in the layer map, or check the unit", file=file))


def check_ground(items: Sequence[DrawnItem], ground_m: float, file: str) -> None:
    """Refuse a stated ground level that lies far below everything, as that of another drawing may."""
    drawn = [item for item in items if not _is_symbol(item)]
    lowest = min((float(item.points[:, 2].min()) for item in drawn), default=ground_m)
    if lowest - ground_m > (FLAT_M if _is_plan(items) else ALTITUDE_M):
        message = f"{drawn[0].first.place} has no `height`, and nothing like it lies below z = {lowest:.4g} m"
        raise InputError(Fault(f"{message}; correct ground_level in the layer map", file=file))


def check_feet(items: Sequence[DrawnItem], ground_m: float, is_stated: bool, file: str) -> None:
    """Refuse a ground above the feet: it would shorten the equipment, which is then easier to protect.

    A stated level says that what lies below it is foundations, so it is refused only if it cannot be right.
    """
    standing = [item for item in items if item.rule.role in ("box", "rod")]
    if not standing or all(map(_is_symbol, items)):
        return
    depths = {item: ground_m - float(item.points[:, 2].min()) for item in standing}
    bodies = [item for item in standing if item.rule.role == "box" and not _is_symbol(item)]
    for group in [standing] if is_stated else [standing, bodies]:
        limit = _DEEPEST_FOUNDATION_M if is_stated else _USUAL_FOUNDATION_M
        deep = [item for item in group if depths[item] > limit]
        if 2 * len(deep) > len(group):
            message = (
                f"most feet lie below the ground at z = {ground_m:.4g} m, that of {deep[0].first.place} "
                f"by {depths[deep[0]]:.4g} m; set ground_level in the layer map to the ground's z"
            )
            raise InputError(Fault(message, file=file))


def cut_at_ground(items: Sequence[DrawnItem], ground_m: float) -> list[Skipped]:
    """The bodies and masts whose part below the ground is left out."""
    return [
        Skipped.of(item.first, f"it reaches {depth:.3g} m below the ground")
        for item in items
        if item.rule.role in ("box", "rod")
        and not _is_symbol(item)
        and (depth := ground_m - item.points[:, 2].min()) > TOLERANCE_M
    ]


def _is_symbol(item: DrawnItem) -> bool:
    """Whether it is drawn flat and has a height from elsewhere, so that its own z does not count."""
    return is_level(item.points) and has_stated_height(item)


def _is_plan(items: Sequence[DrawnItem]) -> bool:
    """In three dimensions, wires and the tips of masts never lie in one plane with all the equipment."""
    has_both = len({item.rule.role in EQUIPMENT for item in items}) == 2
    return has_both and is_level(np.vstack([item.points for item in items]))
