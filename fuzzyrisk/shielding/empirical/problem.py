"""Design as set cover, though roofs need groups of elements.

If a set of elements leaves a point exposed, so does each of its subsets. Every covering choice therefore holds an
element outside that set, and the larger the set, the stronger that constraint.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import compress

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats, Indices
from fuzzyrisk.shielding.cover import ALMOST_ALL
from fuzzyrisk.shielding.empirical.estimate import Estimate
from fuzzyrisk.shielding.empirical.proof import lifted, prove
from fuzzyrisk.shielding.empirical.roofs import Zone, shelters
from fuzzyrisk.shielding.empirical.rule import Rule, zone_of
from fuzzyrisk.shielding.rows import minimal_rows
from fuzzyrisk.shielding.sampling import sample_piece
from fuzzyrisk.shielding.shapes import Piece, Terminal

_SAMPLES = 64
_POINTS_PER_PIECE = 3
_METRES_PER_POINT = 25
_ROWS_PER_POINT = 4


class EmpiricalProblem:
    """The `CoverProblem` of an empirical rule. `possible` holds every roof that any choice could have."""

    def __init__(
        self, rule: Rule, pieces: Sequence[Piece], elements: Sequence[Terminal], origin: Floats
    ) -> None:
        self.rule, self.pieces, self.elements, self.origin = rule, pieces, elements, origin
        self.level_m = min(piece.level for piece in pieces)
        self.possible = zone_of(rule, elements, origin, self.level_m, every_group=True)
        self.nearby = np.array([self._nearby(piece) for piece in pieces])
        self.middles = np.reshape([element.outline.mean(axis=0) - origin for element in elements], (-1, 3))
        weights = np.array([piece.weight for piece in pieces])
        self.weights = weights / weights.sum()
        self.random = np.random.default_rng(0)
        # By piece and the chosen elements near it, since most pieces see no change from one round to the next.
        self._proved: set[tuple[int, bytes]] = set()
        self._shares: dict[tuple[int, bytes], float] = {}

    def first_rows(self) -> Flags:
        """The rows that the empty choice misses."""
        return self.rows_missed_by(np.zeros(len(self.elements), bool))

    def rows_missed_by(self, chosen: Flags) -> Flags:
        """Run the proof on a choice, and make rows from a few exposed points of each piece."""
        zone = self._zone(chosen)
        rows = [np.zeros((0, len(chosen)), bool)]
        for index, exposed_point in self._unproved(zone, chosen).items():
            if np.isnan(exposed_point[0]):
                # Too close to call: only a further element near the piece can settle it.
                rows.append((self.nearby[index] & ~chosen)[None])
            else:
                rows += [
                    self._rows_at(point, chosen)
                    for point in self._exposed_points(zone, index, exposed_point).T
                ]
        return minimal_rows(np.concatenate(rows))

    def coverage(self, chosen: Flags) -> float:
        """The site's coverage under a choice. Only pieces that fail the proof are sampled."""
        keys = [self._key(index, chosen) for index in range(len(self.pieces))]
        if any(key not in self._shares for key in keys):
            zone = self._zone(chosen)
            unproved = self._unproved(zone, chosen)
            for index, key in enumerate(keys):
                if key not in self._shares:
                    self._shares[key] = self._share(zone, index) if index in unproved else 1.0
        shares = [self._shares[key] for key in keys]
        return 1.0 if min(shares) == 1 else float(self.weights @ shares)

    def coverage_if_toggled(self, chosen: Flags) -> Floats:
        """An estimate of the coverage once each element alone is added or removed."""
        return self._estimate.if_toggled(chosen)

    @cached_property
    def _estimate(self) -> Estimate:
        return Estimate(self.possible, self.pieces, self.weights, self.origin)

    def _unproved(self, zone: Zone, chosen: Flags) -> dict[int, Floats]:
        """The pieces that are not protected, each with a point that is exposed, or NaN if none was found."""
        unknown = [i for i in range(len(self.pieces)) if self._key(i, chosen) not in self._proved]
        proof = prove(zone, [self.pieces[index] for index in unknown], self.origin)
        self._proved.update(self._key(index, chosen) for index in compress(unknown, proof.protected))
        return dict(compress(zip(unknown, proof.exposed_points.T, strict=True), ~proof.protected))

    def _share(self, zone: Zone, index: int) -> float:
        samples = lifted((sample_piece(self.pieces[index]) - self.origin).T)
        return min(float(shelters(zone, samples).mean()), ALMOST_ALL)

    def _exposed_points(self, zone: Zone, index: int, exposed_point: Floats) -> Floats:
        """A few exposed points of a piece, far from each other."""
        piece = self.pieces[index]
        count = _POINTS_PER_PIECE + int(np.hypot(*np.ptp(piece.outline[:, :2], axis=0)) / _METRES_PER_POINT)
        points = np.vstack([piece.outline, sample_piece(piece, count=max(_SAMPLES, 4 * count))]) - self.origin
        points = lifted(points.T)
        points = np.hstack([lifted(exposed_point[:, None]), points[:, ~shelters(zone, points)]])
        picked, distance = [0], np.full(points.shape[1], np.inf)
        for _ in range(count - 1):
            distance = np.minimum(distance, np.linalg.norm(points - points[:, picked[-1:]], axis=0))
            picked.append(int(distance.argmax()))
        return points[:, sorted(set(picked))]

    def _rows_at(self, point: Floats, chosen: Flags) -> Flags:
        """Complements of maximal sets that hold `chosen` and leave a point exposed."""
        alone, partners = self._sheltering(point, chosen)
        rows = np.tile(alone, (_ROWS_PER_POINT if partners else 1, 1))
        for number, row in enumerate(rows):
            grown = 0
            for element in self._order(partners, by_bearing=number % 2 == 1):
                if any(group & grown == group for group in partners[element]):
                    row[element] = True
                else:
                    grown |= 1 << element
        return rows

    def _sheltering(self, point: Floats, chosen: Flags) -> tuple[Flags, dict[int, list[int]]]:
        """The elements that would shelter a point if added alone, and for the others the sets (as bits) they need."""
        column = point[:, None]
        held = [
            roofs.owners[:, roofs.hold(roofs.near(column, point[2]), column)[1]] for roofs in self.possible
        ]
        groups: Indices = np.hstack([np.empty((3, 0), np.intp), *held])
        groups = groups[:, ~chosen[groups].all(axis=0)]
        last = np.where(chosen[groups], -1, groups).max(axis=0)
        groups = np.where(chosen[groups], last, groups)
        alone = np.zeros(len(chosen), bool)
        alone[last[(groups == last).all(axis=0)]] = True
        partners = defaultdict(list)
        for a, b, c in groups[:, ~alone[groups].any(axis=0)].T.tolist():
            group = 1 << a | 1 << b | 1 << c
            for element in {a, b, c}:
                partners[element].append(group ^ 1 << element)
        return alone, partners

    def _order(self, partners: dict[int, list[int]], by_bearing: bool) -> list[int]:
        """Rows come out short if the set grows from one side, or from the elements that help least."""
        elements = np.array(list(partners), np.intp)
        if by_bearing:
            rank = self.middles[elements, :2] @ self.random.normal(size=2)
        else:
            rank = self.random.lognormal(0, 0.5, len(elements)) * [
                len(groups) for groups in partners.values()
            ]
        return list(elements[np.argsort(rank, kind="stable")].tolist())

    def _nearby(self, piece: Piece) -> Flags:
        nearby = np.zeros(len(self.elements), bool)
        for roofs in self.possible:
            nearby[roofs.owners[:, roofs.near((piece.outline - self.origin).T, piece.level)]] = True
        return nearby

    def _key(self, index: int, chosen: Flags) -> tuple[int, bytes]:
        return index, chosen[self.nearby[index]].tobytes()

    def _zone(self, chosen: Flags) -> Zone:
        return zone_of(self.rule, list(compress(self.elements, chosen)), self.origin, self.level_m)
