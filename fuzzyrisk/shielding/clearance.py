"""Whether rods and wires keep their distance from equipment. Lengths are metres."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.core.derivation import Quantity
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.shielding.distance import gaps_within
from fuzzyrisk.shielding.footprint import footprint
from fuzzyrisk.shielding.settings import Shielding
from fuzzyrisk.shielding.shapes import Piece, Terminal
from fuzzyrisk.shielding.voltage import needed_clearance

ABOVE_M = 0.5
AMPLE_M = 5.0  # a gap with this much to spare is not measured
_ROUNDING_M = 1e-6  # so that a gap of exactly the clearance passes


@dataclass(frozen=True, eq=False)
class Gap:
    """The shortest line from a terminal to a live piece. It is a clash if it is shorter than `needed_m`."""

    terminal: str
    piece: str
    distance_m: float
    needed_m: float
    on_terminal: Floats
    on_piece: Floats

    @property
    def spare_m(self) -> float:
        """By how much the gap exceeds the clearance."""
        return self.distance_m - self.needed_m


@dataclass(frozen=True, eq=False)
class Clearance:
    """`clashes` come worst first. `tightest` is None if every gap has ample room, or there is none."""

    clashes: tuple[Gap, ...] = ()
    tightest: Gap | None = None
    live_count: int = 0
    quantities: tuple[Quantity, ...] = ()

    @property
    def ok(self) -> bool:
        """Whether no terminal is too close to a live piece."""
        return not self.clashes


class LiveParts:
    """The live pieces of a layout, each with the clearance that its insulation level needs."""

    def __init__(self, pieces: Sequence[Piece], shielding: Shielding, knowledge: KnowledgeBase) -> None:
        live = [(piece, need) for piece in pieces if (need := needed_clearance(piece, shielding, knowledge))]
        self.pieces = [piece for piece, _ in live]
        self.needed_m = np.array([need.value for _, need in live], float)
        self.quantities = tuple({need.symbol: need for _, need in live}.values())
        # A conductor is given by its axis, but the clearance counts from its surface.
        self.radius_m = np.array(
            [(p.conductor.radius or shielding.bus_radius or 0) if p.conductor else 0 for p in self.pieces],
            float,
        )

    def clashing(self, terminals: Sequence[Terminal]) -> Flags:
        """Whether each terminal is too close to any live piece."""
        return too_close(self.pieces, terminals, self.needed_m + self.radius_m)

    def clearance(self, terminals: Sequence[Terminal]) -> Clearance:
        """Measure the layout: every clash, and the gap with the least to spare."""
        found = gaps_within(self.pieces, terminals, self.needed_m + self.radius_m + AMPLE_M)
        distance_m = np.maximum(found.distance_m - self.radius_m[found.pieces], 0)
        spare_m = distance_m - self.needed_m[found.pieces]
        clash_count = int((spare_m < -_ROUNDING_M).sum())
        gaps = [
            Gap(
                terminals[found.terminals[index]].name,
                self.pieces[found.pieces[index]].name,
                float(distance_m[index]),
                float(self.needed_m[found.pieces[index]]),
                found.on_terminal[index],
                found.on_piece[index],
            )
            for index in np.argsort(spare_m, kind="stable")[: clash_count + 1]
        ]
        return Clearance(tuple(gaps[:clash_count]), next(iter(gaps), None), len(self.pieces), self.quantities)


def nearby(pieces: Sequence[Piece], terminals: Sequence[Terminal], within_m: Floats | float) -> Flags:
    """Pairs of piece (rows) and terminal (columns) that may be within a distance in plan. None is missed."""
    if not pieces or not terminals:
        return np.zeros((len(pieces), len(terminals)), bool)
    (piece_low, piece_high), (low, high) = _plan_bounds(pieces), _plan_bounds(terminals)
    x, y = (
        (piece_low[:, [axis]] - high[:, axis] <= within_m)
        & (low[:, axis] - piece_high[:, [axis]] <= within_m)
        for axis in (0, 1)
    )
    return np.asarray(x & y)


def too_close(pieces: Sequence[Piece], terminals: Sequence[Terminal], distance_m: Floats | float) -> Flags:
    """Whether each terminal comes nearer to any piece than a distance, which may differ by piece."""
    close = np.zeros(len(terminals), bool)
    close[gaps_within(pieces, terminals, distance_m - _ROUNDING_M).terminals] = True
    return close


def wires_above(pieces: Sequence[Piece], terminals: Sequence[Terminal]) -> Flags:
    """Whether each terminal is a wire that passes within half a metre of any of the pieces in plan."""
    below = shapely.GeometryCollection([footprint(piece) for piece in pieces])
    wires = [footprint(terminal) if pieces and terminal.wire else None for terminal in terminals]
    return np.asarray(shapely.dwithin(below, np.array(wires, object), ABOVE_M - _ROUNDING_M))


def _plan_bounds(items: Sequence[Piece] | Sequence[Terminal]) -> tuple[Floats, Floats]:
    outlines = [item.outline[:, :2] for item in items]
    return np.array([o.min(axis=0) for o in outlines]), np.array([o.max(axis=0) for o in outlines])
