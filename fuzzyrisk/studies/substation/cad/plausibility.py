"""Whether a drawing's unit and ground level make a yard of it. Lengths are metres."""

from collections.abc import Sequence

import numpy as np

from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.io.dxf.typed import TALLEST_M
from fuzzyrisk.io.dxf.units import METRES, DrawingUnit
from fuzzyrisk.studies.substation.cad.fitting import FLAT_M, TOLERANCE_M, is_level
from fuzzyrisk.studies.substation.cad.heights import ALTITUDE_M, TERRAIN_M, has_stated_height
from fuzzyrisk.studies.substation.cad.layer_map import EQUIPMENT
from fuzzyrisk.studies.substation.cad.things import Skipped, Thing

_SMALLEST_YARD_M = 2
_LARGEST_YARD_M = 3000
_SMALLEST_BODY_M = 0.3
_DEEPEST_FOOT_M = -5
_HIGHEST_FOOT_M = 15
_USUAL_FOUNDATION_M = 1
_DEEPEST_FOUNDATION_M = 3
_USUAL_UNITS: tuple[DrawingUnit, ...] = ("mm", "cm", "m", "in", "ft")


def check_unit(things: Sequence[Thing], unit: DrawingUnit, is_from_header: bool, file: str) -> None:
    """Refuse a unit that makes the yard too small or too large. Heights from the layer map would hide it."""
    if not (problem := _wrong_size(things, 1, is_from_header)):
        return
    fitting = [other for other in _USUAL_UNITS if not _wrong_size(things, METRES[other] / METRES[unit], True)]
    source = "the unit in its header" if is_from_header else "the layer map's drawing_units"
    advice = f"; it would be plausible in: {', '.join(fitting)}" if fitting else ""
    message = f"in {unit}, {source}, {problem}. Set drawing_units in the layer map{advice}"
    raise InputError(Fault(message, file=file))


def _wrong_size(things: Sequence[Thing], scale: float, is_strict: bool) -> str | None:
    """A unit that the user has stated is refused only for the size of the whole yard."""
    if not any(thing.rule.role in EQUIPMENT for thing in things):
        return None
    sizes = {thing: np.ptp(thing.points, axis=0) * scale for thing in things}
    whole = np.ptp(np.vstack([thing.points for thing in things]), axis=0).max() * scale
    if 0 < whole < (_SMALLEST_YARD_M if is_strict and len(things) > 1 else _SMALLEST_BODY_M):
        return f"the whole yard is {whole:.3g} m across"
    yard = [thing for thing in things if thing.rule.role != "wire"]  # a line's wire may run far out
    points = np.vstack([thing.points[:, :2] for thing in yard])
    if (across := np.ptp(points, axis=0).max() * scale) > _LARGEST_YARD_M:
        middle = np.median(points, axis=0)
        farthest = max(yard, key=lambda thing: np.abs(thing.points[:, :2] - middle).max())
        return f"the yard is {across / 1000:.4g} km across, out to {farthest.first.place}"
    if not is_strict:
        return None
    largest = max((sizes[thing].max() for thing in things if thing.rule.role == "box"), default=0)
    if 0 < largest < _SMALLEST_BODY_M:
        return f"the largest body is {largest:.3g} m across"
    tallest = max(things, key=lambda thing: sizes[thing][2])
    if sizes[tallest][2] > TALLEST_M:
        return f"{tallest.first.place} is {sizes[tallest][2]:.0f} m tall"
    return None


def assumed_ground(things: Sequence[Thing], file: str) -> float:
    """The ground's z where the layer map gives none: 0, or the level of a flat plan whose heights are all given.

    Anything else that looks like an altitude is refused, since it would pass for a height above the ground.
    """
    if not things:
        return 0
    feet = {thing: float(thing.points[:, 2].min()) for thing in things}
    lowest, spread = min(feet.values()), max(feet.values()) - min(feet.values())
    drawn = [thing for thing in things if not _is_symbol(thing)]
    if not drawn:
        return lowest if lowest > FLAT_M and spread <= TERRAIN_M else 0

    standing = [thing for thing in things if thing.rule.role in ("box", "rod")]
    upright = [feet[thing] for thing in standing if not is_level(thing.points)]
    foot = min(upright, default=max(lowest, 0) if standing else 0)
    is_one_plane = _is_plan(things) or (spread <= TERRAIN_M and len(drawn) < len(things))
    highest = max(drawn, key=feet.__getitem__)
    if lowest > FLAT_M and is_one_plane and all(is_level(thing.points) for thing in things):
        problem = f"is a flat plan at z = {lowest:.4g} m, and {highest.first.place} has no `height`"
    elif not _DEEPEST_FOOT_M <= foot <= _HIGHEST_FOOT_M:
        problem = f"its lowest foot is at z = {foot:.4g} m"
    elif feet[highest] > ALTITUDE_M:
        problem = f"{highest.first.place} lies at z = {feet[highest]:.4g} m"
    else:
        return 0
    raise InputError(Fault(f"{problem}; set ground_level in the layer map, or check the unit", file=file))


def check_ground(things: Sequence[Thing], ground_m: float, file: str) -> None:
    """Refuse a stated ground level that lies far below everything, as that of another drawing may."""
    drawn = [thing for thing in things if not _is_symbol(thing)]
    lowest = min((float(thing.points[:, 2].min()) for thing in drawn), default=ground_m)
    if lowest - ground_m > (FLAT_M if _is_plan(things) else ALTITUDE_M):
        message = f"{drawn[0].first.place} has no `height`, and nothing like it lies below z = {lowest:.4g} m"
        raise InputError(Fault(f"{message}; correct ground_level in the layer map", file=file))


def check_feet(things: Sequence[Thing], ground_m: float, is_stated: bool, file: str) -> None:
    """Refuse a ground above the feet: it would shorten the equipment, which is then easier to protect.

    A stated level says that what lies below it is foundations, so it is refused only if it cannot be right.
    """
    standing = [thing for thing in things if thing.rule.role in ("box", "rod")]
    if not standing or all(map(_is_symbol, things)):
        return
    depths = {thing: ground_m - float(thing.points[:, 2].min()) for thing in standing}
    bodies = [thing for thing in standing if thing.rule.role == "box" and not _is_symbol(thing)]
    for group in [standing] if is_stated else [standing, bodies]:
        limit = _DEEPEST_FOUNDATION_M if is_stated else _USUAL_FOUNDATION_M
        deep = [thing for thing in group if depths[thing] > limit]
        if 2 * len(deep) > len(group):
            message = (
                f"most feet lie below the ground at z = {ground_m:.4g} m, that of {deep[0].first.place} "
                f"by {depths[deep[0]]:.4g} m; set ground_level in the layer map to the ground's z"
            )
            raise InputError(Fault(message, file=file))


def cut_at_ground(things: Sequence[Thing], ground_m: float) -> list[Skipped]:
    """The bodies and masts whose part below the ground is left out."""
    return [
        Skipped.of(thing.first, f"it reaches {depth:.3g} m below the ground")
        for thing in things
        if thing.rule.role in ("box", "rod")
        and not _is_symbol(thing)
        and (depth := ground_m - thing.points[:, 2].min()) > TOLERANCE_M
    ]


def _is_symbol(thing: Thing) -> bool:
    """Whether it is drawn flat and has a height from elsewhere, so that its own z does not count."""
    return is_level(thing.points) and has_stated_height(thing)


def _is_plan(things: Sequence[Thing]) -> bool:
    """In three dimensions, wires and the tips of masts never lie in one plane with all the equipment."""
    has_both = len({thing.rule.role in EQUIPMENT for thing in things}) == 2
    return has_both and is_level(np.vstack([thing.points for thing in things]))
