"""Copies of a line with one parameter changed, for `--sweep`."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from fuzzyrisk.core.errors import Fault, InputError, unknown
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.waves.overhead.towers import Tower, chosen_tower

MOST_VALUES = 20
_Changes = dict[str, Any]


def variants(
    line: Line, knowledge: KnowledgeBase, parameter: str, values: Sequence[float]
) -> dict[float, Line]:
    """The line for each value, or for a usual range of them if there are none."""
    if parameter not in _CHANGES:
        raise InputError(unknown("parameter to sweep", parameter, _CHANGES))
    if len(values) > MOST_VALUES:
        raise InputError(f"found {len(values)} values to sweep; allowed: at most {MOST_VALUES}")
    tower = chosen_tower(line.tower, knowledge)
    usual = {
        "footing_ohm": (10, 20, 30, 40, 50),
        "height": (tower.height, tower.height + 10, tower.height + 20),
        "shielding_angle": (15, 20, 25, 30, 35),
    }
    lines: dict[float, Line] = {}
    faults: list[Fault] = []
    for value in sorted(values or usual[parameter]):
        described = {"tower": tower.model_dump(mode="json", exclude_unset=True)}
        try:
            lines[value] = line.with_values(described | _CHANGES[parameter](line, tower, value), knowledge)
        except InputError as error:
            faults += [Fault(f"with {parameter} {value:g}: {fault}") for fault in error.faults]
    if faults:
        raise InputError(*faults)
    return lines


def shielding_angle_deg(tower: Tower) -> float | None:
    """The largest shielding angle of any phase at the tower, or None if there is no shield wire.

    Each phase is seen from the shield wire that covers it best.
    """
    if not tower.shield_wires:
        return None
    return max(
        min(math.degrees(math.atan2(outward, drop)) for outward, drop in _from_wires(tower, x, z))
        for x, z in _outer_phases(tower)
    )


def _outer_phases(tower: Tower) -> list[tuple[float, float]]:
    return [(x, z) for x, z in tower.phases.at if x != _axis(tower)] or list(tower.phases.at)


def _axis(tower: Tower) -> float:
    offsets = [x for x, _ in tower.groups[0].at]
    return (min(offsets) + max(offsets)) / 2


def _from_wires(tower: Tower, x: float, z: float) -> list[tuple[float, float]]:
    """How far outside and below each higher shield wire a phase hangs."""
    side = math.copysign(1, x - _axis(tower))
    return [(side * (x - wire_x), wire_z - z) for wire_x, wire_z in tower.groups[0].at if wire_z > z]


def _at_height(line: Line, tower: Tower, height: float) -> _Changes:
    """Lift the whole head of the tower. A stated inductance grows with it."""
    lowest = tower.height - min(z for _, z in tower.phases.at)
    if height <= lowest:
        raise InputError(f"the lowest phase would be in the ground; allowed: well above {lowest:.3g} m")
    changes: _Changes = {
        f"tower.{key}.at": [[x, round(z + height - tower.height, 9)] for x, z in group.at]
        for key in ("phases", "shield_wires")
        if (group := getattr(tower, key))
    }
    if inductance_uh := line.estimate.tower_inductance_uh:
        changes["estimate.tower_inductance_uh"] = inductance_uh * height / tower.height
    return changes


def _at_shielding_angle(line: Line, tower: Tower, angle_deg: float) -> _Changes:
    """Lengthen or shorten all crossarms in proportion."""
    axis = _axis(tower)
    if not tower.shield_wires or all(x == axis for x, _ in tower.phases.at):
        raise InputError("the tower needs a shield wire, and a phase to one side of it")
    if not -45 <= angle_deg <= 75:
        raise InputError("allowed: from -45 to 75 degrees")
    slope = math.tan(math.radians(angle_deg))
    scale = min(
        max(1 + (slope * drop - outward) / abs(x - axis) for outward, drop in _from_wires(tower, x, z))
        for x, z in _outer_phases(tower)
    )
    if scale < 0:
        raise InputError("no length of crossarm gives this angle")
    return {"tower.phases.at": [[axis + scale * (x - axis), z] for x, z in tower.phases.at]}


_CHANGES: dict[str, Callable[[Line, Tower, float], _Changes]] = {
    "footing_ohm": lambda line, tower, footing_ohm: {"footing_ohm": footing_ohm},
    "height": _at_height,
    "shielding_angle": _at_shielding_angle,
}
