"""Proof and shares for pieces that may each have a stroke of their own."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.shielding.cover import PieceCover
from fuzzyrisk.shielding.egm.arcs import Arcs
from fuzzyrisk.shielding.egm.boundary import FreeBoundary
from fuzzyrisk.shielding.egm.parts import Parts
from fuzzyrisk.shielding.egm.proof import prove
from fuzzyrisk.shielding.egm.stroke import Stroke, target_of
from fuzzyrisk.shielding.sampling import sample_piece
from fuzzyrisk.shielding.shapes import Piece, Terminal


def by_stroke(strokes: Sequence[Stroke], indices: Iterable[int] | None = None) -> dict[Stroke, list[int]]:
    """The indices of the pieces that share each stroke."""
    groups = defaultdict(list)
    for index in range(len(strokes)) if indices is None else indices:
        groups[strokes[index]].append(index)
    return dict(groups)


def survey(pieces: Sequence[Piece], stroke: Stroke, terminals: Sequence[Terminal]) -> list[PieceCover]:
    """Prove and measure pieces that share one stroke. Shares are sampled only where the proof fails."""
    arcs, parts = Arcs(terminals, stroke), Parts(pieces, stroke)
    proof = prove(arcs, parts)
    protected, margins_m = proof.protected.tolist(), proof.margins_m.tolist()
    unprotected = [piece for piece, safe in zip(pieces, protected, strict=True) if not safe]
    boundary = FreeBoundary(arcs, Parts(unprotected, stroke)) if unprotected else None
    covers = []
    for index, piece in enumerate(pieces):
        samples = sample_piece(piece, stroke.floor_m)
        exposed = np.zeros(len(samples), bool)
        if boundary and not protected[index]:
            exposed = exposed_samples(boundary, piece, stroke, samples)
        leader = proof.leaders[:, index : index + 1]
        worst = (leader - parts.nearest(leader, index)[1])[:, 0]
        covers.append(PieceCover(piece, protected[index], margins_m[index], worst, samples, exposed))
    return covers


def exposed_samples(boundary: FreeBoundary, piece: Piece, stroke: Stroke, samples: Floats) -> Flags:
    """Which samples of a piece that failed the proof are exposed. A point is then exposed as a whole."""
    if piece.point:
        return np.ones(1, bool)
    return boundary.exposes(np.ascontiguousarray(samples.T), stroke.radius(target_of(piece), samples[:, 2]))
