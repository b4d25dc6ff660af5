"""Design as set cover: each leader position that can reach equipment must be captured by a chosen element."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import compress

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.shielding.cover import ALMOST_ALL
from fuzzyrisk.shielding.egm.arcs import Arcs, squared
from fuzzyrisk.shielding.egm.boundary import FreeBoundary
from fuzzyrisk.shielding.egm.estimate import Estimate
from fuzzyrisk.shielding.egm.parts import Parts
from fuzzyrisk.shielding.egm.proof import TOUCHING_M, prove
from fuzzyrisk.shielding.egm.stroke import Stroke, target_of
from fuzzyrisk.shielding.egm.survey import by_stroke, exposed_samples
from fuzzyrisk.shielding.rows import minimal_rows
from fuzzyrisk.shielding.sampling import sample_piece
from fuzzyrisk.shielding.shapes import Piece, Terminal

_FIRST_POSITIONS = 1500
_POSITIONS_PER_EXPOSURE = 400


@dataclass(frozen=True, eq=False)
class _Exposure:
    """A free position in a piece's reach, or one within `undecided_m` of which the proof could not rule that out."""

    position: Floats
    undecided_m: float | None


class EgmProblem:
    """The `CoverProblem` of an electrogeometric model."""

    def __init__(
        self, pieces: Sequence[Piece], strokes: Sequence[Stroke], elements: Sequence[Terminal]
    ) -> None:
        self.pieces, self.strokes, self.elements = pieces, strokes, elements
        self.all_arcs = {stroke: Arcs(elements, stroke) for stroke in dict.fromkeys(strokes)}
        self.parts = [Parts([piece], stroke) for piece, stroke in zip(pieces, strokes, strict=True)]
        self.nearby = np.array([self._nearby(index) for index in range(len(pieces))])
        self.random = np.random.default_rng(0)
        weights = np.array([piece.weight for piece in pieces])
        self.weights = weights / weights.sum()
        # By piece and the chosen elements near it, since most pieces see no change from one round to the next.
        self._findings: dict[tuple[int, bytes], _Exposure | None] = {}
        self._shares: dict[tuple[int, bytes], float] = {}

    def first_rows(self) -> Flags:
        """Rows from random positions at the very end of each piece's reach."""
        return self.joined(map(self.envelope_rows, range(len(self.pieces))))

    def rows_missed_by(self, chosen: Flags) -> Flags:
        """Run the proof on a choice, and make rows from the free positions that it finds."""
        return self.joined(self.missed_by_piece(chosen, self.unproved(chosen)).values())

    def coverage(self, chosen: Flags) -> float:
        """The site's coverage under a choice. Only pieces that fail the proof are sampled."""
        shares, unproved = np.ones(len(self.pieces)), self.unproved(chosen)
        shares[unproved] = self.shares(chosen, unproved)
        return self.mean(shares)

    def coverage_if_toggled(self, chosen: Flags) -> Floats:
        """An estimate from above of the coverage once each element alone is added or removed."""
        change, coverage = np.zeros(len(chosen)), 0.0
        for estimate, nearby, weight in zip(self._estimates, self.nearby, self.weights, strict=True):
            now, toggled = estimate.shares(chosen[nearby])
            coverage += weight * now
            change[nearby] += weight * (toggled - now)
        return coverage + change

    def unproved(self, chosen: Flags, among: Sequence[int] | None = None) -> list[int]:
        """The pieces that a choice is not proved to protect."""
        keys = {
            index: self._key(index, chosen) for index in (range(len(self.pieces)) if among is None else among)
        }
        unknown = [index for index, key in keys.items() if key not in self._findings]
        for stroke, indices in by_stroke(self.strokes, unknown).items():
            proof = prove(self._arcs(chosen, stroke), self._parts(indices), sign_only=True)
            for column, (index, protected) in enumerate(zip(indices, proof.protected, strict=True)):
                if protected:
                    self._findings[keys[index]] = None
                elif proof.found[column] <= TOUCHING_M:
                    self._findings[keys[index]] = _Exposure(proof.leaders[:, [column]], None)
                else:
                    self._findings[keys[index]] = _Exposure(
                        proof.undecided_at[:, [column]], proof.undecided_reach[column]
                    )
        return [index for index, key in keys.items() if self._findings[key]]

    def envelope_rows(self, index: int) -> Flags:
        """Rows that every choice which protects one piece must meet."""
        # Positions at the very end of the piece's reach are the hardest to capture.
        samples = sample_piece(self.pieces[index], self.strokes[index].floor_m, 256)
        positions = self._at_reach(index, self._spheres(index, samples, _FIRST_POSITIONS))
        return self._minimal(index, self.all_arcs[self.strokes[index]].captures(positions))

    def missed_by_piece(self, chosen: Flags, unproved: Sequence[int]) -> dict[int, Flags]:
        """For each piece that `unproved` gave for a choice, at least one row that the choice misses."""
        rows = {}
        for stroke, indices in by_stroke(self.strokes, unproved).items():
            exposures = {
                index: exposure for index in indices if (exposure := self._findings[self._key(index, chosen)])
            }
            if sure := [index for index, exposure in exposures.items() if exposure.undecided_m is None]:
                boundary = FreeBoundary(self._arcs(chosen, stroke), self._parts(sure), coarseness=4).points
            for index, exposure in exposures.items():
                if exposure.undecided_m is None:
                    rows[index] = self._exposure_rows(index, exposure.position, boundary, chosen)
                else:
                    # Too close to call: ask for a further element near the undecided cube.
                    rows[index] = (
                        self.all_arcs[stroke].captures(exposure.position, exposure.undecided_m) & ~chosen
                    )
        return rows

    def shares(self, chosen: Flags, unproved: Sequence[int]) -> list[float]:
        """The protected share of each piece that `unproved` gave for a choice."""
        keys = {index: self._key(index, chosen) for index in unproved}
        unknown = [index for index, key in keys.items() if key not in self._shares]
        for stroke, indices in by_stroke(self.strokes, unknown).items():
            boundary = FreeBoundary(self._arcs(chosen, stroke), self._parts(indices))
            self._shares |= {keys[index]: self._share(index, boundary) for index in indices}
        return [self._shares[key] for key in keys.values()]

    def share_if_toggled(self, index: int, chosen: Flags) -> Floats:
        """`coverage_if_toggled` for one piece."""
        now, toggled = self._estimates[index].shares(chosen[self.nearby[index]])
        shares = np.full(len(chosen), now)
        shares[self.nearby[index]] = toggled
        return shares

    def mean(self, shares: Floats) -> float:
        """The site's coverage from those of its pieces."""
        return 1.0 if shares.min() == 1 else float(np.average(shares, weights=self.weights))

    def joined(self, rows: Iterable[Flags]) -> Flags:
        """Several pieces' rows as one list, without those that others imply."""
        return minimal_rows(np.concatenate([np.zeros((0, len(self.elements)), bool), *rows]))

    @cached_property
    def _estimates(self) -> list[Estimate]:
        count = int(np.clip(4096 // len(self.pieces), 64, 1024))
        estimates = []
        for index, (piece, stroke) in enumerate(zip(self.pieces, self.strokes, strict=True)):
            samples = sample_piece(piece, stroke.floor_m, count)
            radii = stroke.radius(target_of(piece), samples[:, 2])
            estimates.append(Estimate(samples, radii, int(self.nearby[index].sum())))
            positions = self._spheres(index, samples, _FIRST_POSITIONS)
            estimates[-1].learn(positions, self._captures(index, positions))
        return estimates

    def _share(self, index: int, boundary: FreeBoundary) -> float:
        """A piece's protected share. Its estimate learns of the positions that expose it."""
        piece, stroke, estimate = self.pieces[index], self.strokes[index], self._estimates[index]
        positions = boundary.nearest(np.ascontiguousarray(estimate.samples.T), estimate.radii)
        estimate.learn(positions, self._captures(index, positions))
        exposed = exposed_samples(boundary, piece, stroke, sample_piece(piece, stroke.floor_m))
        return min(1 - float(exposed.mean()), ALMOST_ALL)

    def _exposure_rows(self, index: int, leader: Floats, boundary: Floats, chosen: Flags) -> Flags:
        """Rows from free positions in a piece's reach, and from the same pushed out to the end of that reach."""
        reaching = boundary[:, self.parts[index].nearest(boundary, 0)[0] <= TOUCHING_M]
        free = np.hstack([leader, reaching])
        picked = free[:, self.random.integers(free.shape[1], size=_POSITIONS_PER_EXPOSURE)]
        spread = 0.05 * self.parts[index].widest.max() * self.random.random(_POSITIONS_PER_EXPOSURE) ** 2
        scattered = picked + spread * self.random.normal(size=picked.shape)
        positions = np.hstack([self._at_reach(index, np.hstack([free, scattered])), free])
        rows = self.all_arcs[self.strokes[index]].captures(positions)
        rows[-free.shape[1] :] &= ~chosen  # known to be free, whatever rounding says
        return self._minimal(index, rows[~rows[:, chosen].any(axis=1)])

    def _spheres(self, index: int, samples: Floats, count: int) -> Floats:
        """Positions at r_c from random samples of a piece, at or above the floor."""
        stroke = self.strokes[index]
        centres = samples[self.random.integers(len(samples), size=count)].T
        radii = np.maximum(stroke.radius(target_of(self.pieces[index]), centres[2]), 1e-9)
        lowest = np.clip((stroke.floor_m - centres[2]) / radii, -1, 1)
        # A fifth of them lie on the floor, where leaders slip in from the side.
        rise = lowest + (1 - lowest) * np.maximum(self.random.uniform(-0.25, 1, count), 0)
        bearing, run = self.random.uniform(0, 2 * np.pi, count), np.sqrt(1 - rise**2)
        positions = centres + radii * np.array([run * np.cos(bearing), run * np.sin(bearing), rise])
        positions[2] = np.maximum(positions[2], stroke.floor_m)
        return np.asarray(positions)

    def _at_reach(self, index: int, positions: Floats) -> Floats:
        """Each position moved straight away from the piece to the end of its reach, if that is above the floor."""
        gap, offset = self.parts[index].nearest(positions, 0)
        moved = positions - offset * (gap / np.maximum(np.sqrt(squared(offset)), 1e-9))
        moved[2] = np.maximum(moved[2], self.strokes[index].floor_m)
        return np.asarray(moved[:, self.parts[index].nearest(moved, 0)[0] <= TOUCHING_M])

    def _minimal(self, index: int, rows: Flags) -> Flags:
        local = minimal_rows(rows[:, self.nearby[index]])
        widened = np.zeros((len(local), len(self.elements)), bool)
        widened[:, self.nearby[index]] = local
        return widened

    def _captures(self, index: int, positions: Floats) -> Flags:
        return self.all_arcs[self.strokes[index]].captures(positions)[:, self.nearby[index]]

    def _nearby(self, index: int) -> Flags:
        """The elements that can capture a position within a piece's reach."""
        arcs, outline = self.all_arcs[self.strokes[index]], self.pieces[index].outline[:, :2]
        reach = self.parts[index].widest.max() + 0.01
        low, high = outline.min(axis=0)[:, None] - reach, outline.max(axis=0)[:, None] + reach
        nearby = np.zeros(len(self.elements), bool)
        nearby[arcs.owner[((arcs.low[:2] <= high) & (arcs.high[:2] >= low)).all(axis=0)]] = True
        return nearby

    def _key(self, index: int, chosen: Flags) -> tuple[int, bytes]:
        return index, chosen[self.nearby[index]].tobytes()

    def _arcs(self, chosen: Flags, stroke: Stroke) -> Arcs:
        return Arcs(list(compress(self.elements, chosen)), stroke)

    def _parts(self, indices: list[int]) -> Parts:
        return Parts([self.pieces[index] for index in indices], self.strokes[indices[0]])
