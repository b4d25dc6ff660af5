"""The upper surfaces of pieces, cut into triangles and stretches."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats, Indices
from fuzzyrisk.shielding.shapes import Piece


@dataclass(frozen=True, eq=False)
class Cells:
    """Triangles of the tops of boxes, and stretches of conductors. `piece` is the owner of each.

    `corners` is xyz × 3 × n. A stretch of conductor repeats its second corner, and hangs `sag` below its chord.

    So no point of a cell is above its highest corner.
    """

    corners: Floats
    sag: Floats
    is_stretch: Flags
    piece: Indices

    @classmethod
    def of(cls, pieces: Sequence[Piece], origin: Floats) -> "Cells":
        """Two triangles for each box, and one stretch for each conductor or point, measured from `origin`."""
        corners, sags, stretches, owners = [], [], [], []
        for index, piece in enumerate(pieces):
            outline = piece.outline - origin
            for picked in ([0, 1, 2], [2, 3, 0]) if piece.box else ([0, -1, -1],):
                corners.append(outline[picked])
                sags.append(piece.conductor.sag if piece.conductor else 0.0)
                stretches.append(not piece.box)
                owners.append(index)
        return cls(np.array(corners).T, np.array(sags), np.array(stretches), np.array(owners))

    def __len__(self) -> int:
        return len(self.piece)

    def __getitem__(self, which: Flags) -> "Cells":
        return Cells(self.corners[..., which], self.sag[which], self.is_stretch[which], self.piece[which])

    @property
    def centres(self) -> Floats:
        """A point of each cell (3 × n): a triangle's centroid, or the sagging middle of a stretch."""
        middles = self.corners[:, :2].mean(axis=1) - np.outer([0, 0, 1], self.sag)
        return np.asarray(np.where(self.is_stretch, middles, self.corners.mean(axis=1)))

    @property
    def sides(self) -> Floats:
        """The lengths of the sides in plan (3 × n). Side i runs from corner i to the next."""
        return np.asarray(np.hypot(*(self.corners[:2, [1, 2, 0]] - self.corners[:2])))

    def split(self, side: Indices, fraction: Floats) -> "Cells":
        """Each cell in two, at a point on one side: all first halves, then all second halves."""
        start, end, apex = (self.corners[:, (side + turn) % 3, np.arange(len(self))] for turn in range(3))
        cut = start + fraction * (end - start)
        cut[2] -= 4 * self.sag * fraction * (1 - fraction)
        first = np.stack([start, cut, np.where(self.is_stretch, cut, apex)], axis=1)
        second = np.stack([cut, end, np.where(self.is_stretch, end, apex)], axis=1)
        sag = np.concatenate([self.sag * fraction**2, self.sag * (1 - fraction) ** 2])
        return Cells(np.dstack([first, second]), sag, np.tile(self.is_stretch, 2), np.tile(self.piece, 2))
