"""Coverage after one change to a choice, from a few samples of each piece, held as bits."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from fuzzyrisk.core.arrays import Flags, Floats, Indices
from fuzzyrisk.shielding.empirical.proof import lifted
from fuzzyrisk.shielding.empirical.roofs import Roofs, Zone, tiles
from fuzzyrisk.shielding.sampling import sample_piece
from fuzzyrisk.shielding.shapes import Piece

Bits = NDArray[np.uint64]
_BLOCK = 64
_BLOCKS = 96
_MOST_ROOFS = 60_000


class Estimate:
    """Samples come in blocks of 64. An entry holds a roof's owners, a block, and the samples under the roof."""

    def __init__(self, zone: Zone, pieces: Sequence[Piece], weights: Floats, origin: Floats) -> None:
        self.zone = zone
        self.blocks: list[Floats] = []
        shares = []
        for piece, weight in zip(pieces, weights, strict=True):
            count = 1 if piece.point else int(np.clip(round(_BLOCKS * weight), 1, 32))
            samples = lifted((sample_piece(piece, count=count * _BLOCK) - origin).T)
            samples = np.broadcast_to(samples, (3, count * _BLOCK))
            self.blocks += [samples[:, tile] for tile in tiles(samples, _BLOCK)]
            shares += [weight / count / _BLOCK] * count
        self.sample_shares = np.array(shares)
        self._known = [np.zeros(len(roofs), bool) for roofs in zone]
        self._owners, self._block = np.empty((3, 0), np.intp), np.empty(0, np.intp)
        self._bits: Bits = np.empty(0, np.uint64)

    def if_toggled(self, chosen: Flags) -> Floats:
        """The site's coverage once each element alone is added to `chosen` or removed from it."""
        within_one = [_lacking(roofs.owners, chosen) > -2 for roofs in self.zone]
        if sum(flags.sum() for flags in within_one) > _MOST_ROOFS:
            return np.ones(len(chosen))  # too many to be quick, and too high is allowed
        for roofs, wanted, known in zip(self.zone, within_one, self._known, strict=True):
            if len(new := np.flatnonzero(wanted & ~known)):
                self._learn(roofs[new])
                known[new] = True
        lacking = _lacking(self._owners, chosen)
        standing, waiting = np.flatnonzero(lacking == -1), np.flatnonzero(lacking >= 0)
        covered = np.zeros(len(self.blocks), np.uint64)
        np.bitwise_or.at(covered, self._block[standing], self._bits[standing])
        gained = np.zeros((len(chosen), len(covered)), np.uint64)
        np.bitwise_or.at(gained, (lacking[waiting], self._block[waiting]), self._bits[waiting])
        toggled = gained | covered
        for element in np.flatnonzero(chosen):
            others = standing[(self._owners[:, standing] != element).all(axis=0)]
            toggled[element] = 0
            np.bitwise_or.at(toggled[element], self._block[others], self._bits[others])
        return np.asarray(np.bitwise_count(toggled) @ self.sample_shares)

    def _learn(self, roofs: Roofs) -> None:
        owners, blocks, bits = [self._owners], [self._block], [self._bits]
        for index, samples in enumerate(self.blocks):
            if len(near := roofs.near(samples, samples[2].min())):
                sample, roof = roofs.hold(near, samples)
                under = np.zeros(len(roofs), np.uint64)
                np.bitwise_or.at(under, roof, np.uint64(1) << sample.astype(np.uint64))
                useful = np.flatnonzero(under)
                owners.append(roofs.owners[:, useful])
                blocks.append(np.full(len(useful), index))
                bits.append(under[useful])
        self._owners, self._block, self._bits = np.hstack(owners), np.hstack(blocks), np.hstack(bits)


def _lacking(owners: Indices, chosen: Flags) -> Indices:
    """For each group, the one owner that is not chosen; -1 if all are, and -2 if several are not."""
    absent = np.where(chosen, -1, np.arange(len(chosen)))[owners]
    last = absent.max(axis=0)
    return np.where(((absent == last) | (absent < 0)).all(axis=0), last, -2)
