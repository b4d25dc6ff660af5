"""What every shielding method answers, and what the design search asks of it. Lengths are metres."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.core.derivation import Quantity
from fuzzyrisk.shielding.shapes import Piece, Terminal

PROOF_TOLERANCE_M = 0.05
ALMOST_ALL = 0.999


@dataclass(frozen=True, eq=False)
class PieceCover:
    """How well one piece is protected.

    `protected` is proved. `margin_m` is the distance by which the piece stays inside the zone at its `worst_point`.
    `exposed` flags the `samples` (n × 3) from which the protected share is counted. `k` is IEEE 998's factor on the
    sphere that gave this result, under a model that has one.
    """

    piece: Piece
    protected: bool
    margin_m: float
    worst_point: Floats
    samples: Floats
    exposed: Flags
    k: float | None = None

    @property
    def coverage(self) -> float:
        """The protected share. Without a proof it stays below 1, since a sliver may lie between the samples."""
        return 1.0 if self.protected else min(1 - float(self.exposed.mean()), ALMOST_ALL)


def site_coverage(covers: Sequence[PieceCover]) -> float:
    """The mean of the pieces' coverage by their weights. It is 1 only when every piece is proved protected."""
    if all(cover.protected for cover in covers):
        return 1.0
    mean = np.average([c.coverage for c in covers], weights=[c.piece.weight for c in covers])
    return min(float(mean), 1 - 1e-9)


@dataclass(frozen=True, eq=False)
class ZonePart:
    """The zone by which some pieces are judged. `heights` says how high it stands over points of the plan."""

    pieces: Sequence[Piece]
    heights: Callable[[Floats], Floats]


class CoverProblem(Protocol):
    """Design as weighted set cover: which of a fixed list of elements to build.

    `chosen` and each row hold one flag for each element. A row is a constraint that every fully covering choice
    meets: at least one of its elements is chosen. Adding an element must never lower coverage.
    """

    def first_rows(self) -> Flags:
        """Rows to start from; there may be none."""

    def rows_missed_by(self, chosen: Flags) -> Flags:
        """Rows with no chosen element. There are none exactly when full coverage is proved."""

    def coverage(self, chosen: Flags) -> float:
        """The site's coverage, to within 0.01."""

    def coverage_if_toggled(self, chosen: Flags) -> Floats:
        """For each element, a quick estimate of the coverage once it alone is added or removed.

        The estimate may be too high, but not too low by more than 0.01.
        """


class Method(Hashable, Protocol):
    """A model of the protected zone, set up for one list of pieces."""

    @property
    def pieces(self) -> Sequence[Piece]:
        """The equipment that is judged, in the order of every result."""

    @property
    def description(self) -> str:
        """The method in words, such as "a rolling sphere of 20 m"."""

    @property
    def settings(self) -> tuple[Quantity, ...]:
        """Its inputs and what follows from them, with their sources."""

    def cautions(self, terminals: Sequence[Terminal]) -> list[str]:
        """Where the method is used outside the range that its source gives."""

    def survey(self, terminals: Sequence[Terminal]) -> tuple[PieceCover, ...]:
        """One result for each piece, in order."""

    def protects(self, terminals: Sequence[Terminal], only: Sequence[int] | None = None) -> Flags:
        """The proof alone, for the pieces at the indices `only`, or for all."""

    def influence_m(self, terminal: Terminal) -> float:
        """The distance in plan beyond which `terminal` makes no difference to any piece."""

    def zones(self, terminals: Sequence[Terminal]) -> list[ZonePart]:
        """For drawings: one zone for each group of pieces that are judged alike."""

    def problem(self, elements: Sequence[Terminal]) -> CoverProblem:
        """The set-cover problem of protecting every piece with some of these elements."""
