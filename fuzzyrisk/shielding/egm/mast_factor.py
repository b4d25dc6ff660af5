"""IEEE 998's two spheres: a larger one that rolls over the masts alone, and a smaller one over everything.

A piece is protected if either sphere, by itself, is proved to miss all of it. So a further wire, which the
larger sphere ignores, can never expose anything.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import compress
from typing import TypeVar

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.core.derivation import Quantity
from fuzzyrisk.shielding.cover import CoverProblem, PieceCover, ZonePart
from fuzzyrisk.shielding.egm.method import Electrogeometric
from fuzzyrisk.shielding.egm.problem import EgmProblem
from fuzzyrisk.shielding.shapes import Piece, Terminal

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class MastFactor:
    """The shielding `Method` that tries both spheres on each piece.

    `masts_alone` has striking distances `k` times those of `everything`, and no wire counts in it.
    """

    masts_alone: Electrogeometric
    everything: Electrogeometric
    k: float

    @property
    def pieces(self) -> Sequence[Piece]:
        """The equipment, which is the same for both spheres."""
        return self.everything.pieces

    @property
    def description(self) -> str:
        """The model and its design currents in words, which are the same for both spheres."""
        return self.everything.description

    @property
    def settings(self) -> tuple[Quantity, ...]:
        """The design currents and the radii of both spheres."""
        return self.masts_alone.settings

    def cautions(self, terminals: Sequence[Terminal]) -> list[str]:
        """Where the model is used outside the range that its source gives."""
        return self.everything.cautions(terminals)

    def survey(self, terminals: Sequence[Terminal]) -> tuple[PieceCover, ...]:
        """For each piece, the better of its results under the two spheres."""
        return _survey(self, tuple(terminals))

    def protects(self, terminals: Sequence[Terminal], only: Sequence[int] | None = None) -> Flags:
        """Whether either sphere is proved to miss each piece. The second is tried where the first fails."""
        indices = np.array(range(len(self.pieces)) if only is None else only, np.intp)
        protected = np.zeros(len(indices), bool)
        for sphere in self.spheres_for(terminals):
            protected[~protected] = sphere.protects(terminals, indices[~protected].tolist())
        return protected

    def influence_m(self, terminal: Terminal) -> float:
        """How far in plan a terminal can matter: a mast by the larger sphere, a wire by the smaller."""
        return (self.masts_alone if terminal.rod else self.everything).influence_m(terminal)

    def zones(self, terminals: Sequence[Terminal]) -> list[ZonePart]:
        """For drawings: each piece with the zone of the sphere that gave its result."""
        spheres = self.spheres_for(terminals)
        if len(spheres) == 1:
            return spheres[0].zones(terminals)
        by_masts = np.array([cover.k == self.k for cover in self.survey(terminals)])
        return [
            *self.masts_alone.zones(terminals, np.flatnonzero(by_masts).tolist()),
            *self.everything.zones(terminals, np.flatnonzero(~by_masts).tolist()),
        ]

    def problem(self, elements: Sequence[Terminal]) -> CoverProblem:
        """The set-cover problem, under both spheres if the elements include both masts and wires."""
        first, *others = (sphere.problem(elements) for sphere in self.spheres_for(elements))
        return EitherProblem(first, *others) if others else first

    def spheres_for(self, terminals: Sequence[Terminal]) -> list[Electrogeometric]:
        """The spheres that are worth rolling over these terminals."""
        return _worth_rolling(self.everything, self.masts_alone, terminals)

    def k_of(self, sphere: Electrogeometric, index: int) -> float | None:
        """The factor k of a sphere for one piece, or None if the piece takes the protection level's sphere."""
        if self.masts_alone.strokes[index] == self.everything.strokes[index]:
            return None
        return self.k if sphere is self.masts_alone else 1.0


@lru_cache(maxsize=2)  # pictures ask again, to draw each piece's own sphere
def _survey(method: MastFactor, terminals: tuple[Terminal, ...]) -> tuple[PieceCover, ...]:
    surveys = [
        [replace(cover, k=method.k_of(sphere, index)) for index, cover in enumerate(sphere.survey(terminals))]
        for sphere in method.spheres_for(terminals)
    ]
    return tuple(map(_better, zip(*surveys, strict=True)))


def _better(covers: tuple[PieceCover, ...]) -> PieceCover:
    """The greater margin and the greater share, so that neither can fall when a terminal is added."""
    most_covered = max(covers, key=lambda cover: (cover.coverage, cover.margin_m))
    safest = max(covers, key=lambda cover: cover.margin_m)
    return replace(most_covered, margin_m=safest.margin_m, worst_point=safest.worst_point)


class EitherProblem:
    """Set cover in which each piece may be covered under either sphere.

    A choice that covers a piece meets all of that piece's rows for one sphere or for the other. So it meets the
    union of any row of the first with any row of the second, and the search's lower bound stays true.
    """

    def __init__(self, everything: EgmProblem, masts_alone: EgmProblem) -> None:
        self.everything, self.masts_alone = self.both = everything, masts_alone

    def first_rows(self) -> Flags:
        """For each piece, unions of its first rows under the one sphere and under the other."""
        return self.everything.joined(
            _unions(*(problem.envelope_rows(index) for problem in self.both))
            for index in range(len(self.everything.pieces))
        )

    def rows_missed_by(self, chosen: Flags) -> Flags:
        """Unions of missed rows, for each piece that neither sphere is proved to miss."""
        unproved = self.everything.unproved(chosen, self.masts_alone.unproved(chosen))
        ours, theirs = (problem.missed_by_piece(chosen, unproved) for problem in self.both)
        return self.everything.joined(_unions(ours[index], theirs[index]) for index in unproved)

    def coverage(self, chosen: Flags) -> float:
        """The site's coverage, with each piece under the sphere that serves it better."""
        problems = _worth_rolling(*self.both, list(compress(self.everything.elements, chosen)))
        shares, unproved = np.ones(len(self.everything.pieces)), list(range(len(self.everything.pieces)))
        for problem in problems:
            unproved = problem.unproved(chosen, unproved)
        shares[unproved] = np.max([problem.shares(chosen, unproved) for problem in problems], axis=0)
        return self.everything.mean(shares)

    def coverage_if_toggled(self, chosen: Flags) -> Floats:
        """An estimate of that coverage once each element alone is added or removed."""
        coverage = np.zeros(len(chosen))
        for index, weight in enumerate(self.everything.weights):
            coverage += weight * np.maximum(
                *(problem.share_if_toggled(index, chosen) for problem in self.both)
            )
        return coverage


def _worth_rolling(everything: T, masts_alone: T, terminals: Sequence[Terminal]) -> list[T]:
    """Where there are only masts, the larger sphere misses all that the smaller one does."""
    if not any(terminal.wire for terminal in terminals):
        return [masts_alone]
    return [everything, masts_alone] if any(terminal.rod for terminal in terminals) else [everything]


def _unions(ours: Flags, theirs: Flags) -> Flags:
    """Each row joined to the row of the other kind that adds least to it, since short rows bind hardest."""
    if not len(ours) or not len(theirs):
        return ours[:0]
    used = ours.any(axis=0) & theirs.any(axis=0)
    shared = ours[:, used].astype(np.float32) @ theirs[:, used].astype(np.float32).T
    sizes = ours.sum(axis=1)[:, None] + theirs.sum(axis=1) - shared
    return np.concatenate([ours | theirs[sizes.argmin(axis=1)], theirs | ours[sizes.argmin(axis=0)]])
