"""Boxes of strokes, each with the competitors that may take some of them and a measure of what is left."""

from dataclasses import dataclass, fields
from typing import TypeVar

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats, Indices
from fuzzyrisk.shielding.strikes.patches import Patches
from fuzzyrisk.shielding.strikes.planes import NODES, Planes

GROUND, OUT_OF_REACH = -2, -1
"""Competitors that are not targets. Every box keeps the ground, so that none is without a plane."""
TIE_M = 1e-9
_TIE_OF_PIECES_M = 1e-6
_CHUNK = 2048
# The lines' feet are evenly spaced along both axes, and the same after a quarter turn, so they do not correlate.
_TURNED = np.outer([1, 1j, -1, -1j], [1 + 5j, 7 + 9j, 11 + 13j, 15 + 3j]).ravel() / 16
_FEET = np.array([_TURNED.real, _TURNED.imag])
_LINES = len(_TURNED)
_GAUSS = np.array([0.5 - 12**-0.5, 0.5 + 12**-0.5])[:, None, None]


@dataclass(frozen=True)
class Boxes:
    """Boxes in the coordinates (s, t, q) of a patch. A stroke in one is open if it reaches the piece first.

    `middle` and `half` are 3 × boxes. A competitor is anything else that may take the stroke: `competitors` holds
    `counts` entries for each box, in order.
    """

    patch: Indices
    damaging: Flags
    middle: Floats
    half: Floats
    counts: Indices
    competitors: Indices

    def take(self, at: Indices) -> "Boxes":
        """The boxes at these indices, each with its competitors."""
        counts = self.counts[at]
        shift = np.cumsum(self.counts)[at] - np.cumsum(counts)
        competitors = self.competitors[np.repeat(shift, counts) + np.arange(counts.sum())]
        return Boxes(
            self.patch[at], self.damaging[at], self.middle[:, at], self.half[:, at], counts, competitors
        )

    def halved(self, at: Indices, axis: Indices) -> "Boxes":
        """The two halves of each box at `at`, cut across its `axis`."""
        halves = self.take(np.repeat(at, 2))
        cut = np.repeat(axis, 2), np.arange(2 * len(at))
        halves.half[cut] /= 2
        halves.middle[cut] += halves.half[cut] * np.tile([-1, 1], len(at))
        return halves


@dataclass(frozen=True)
class Measures:
    """How much of each box is open.

    Areas are weighted by the probability of the current.

    `error_m2` is a generous bound on the error. `open_q` is the largest q found surely open, or −∞. `chords` (2 ×
    lines × boxes) are the ends of what is open on lines along `line_axis`.
    """

    area_m2: Floats
    error_m2: Floats
    open_q: Floats
    split_axis: Indices
    line_axis: Indices
    chords: Floats

    def take(self, at: Indices) -> "Measures":
        """The measures of the boxes at these indices."""
        return Measures(*(getattr(self, field.name).take(at, axis=-1) for field in fields(self)))


_Columns = TypeVar("_Columns", Boxes, Measures)


def joined(parts: list[_Columns]) -> _Columns:
    """Several sets of boxes, or of measures, as one."""
    names = [field.name for field in fields(parts[0])]
    return type(parts[0])(*(np.concatenate([getattr(p, name) for p in parts], axis=-1) for name in names))


def narrowed(patches: Patches, boxes: Boxes) -> tuple[Boxes, Planes]:
    """The boxes that may be open, shrunk to the part that may be, without the competitors that miss it."""
    planes = _planes(patches, boxes)
    alive, middle, half = np.arange(len(boxes.patch)), boxes.middle, boxes.half
    for _ in range(2):
        planes = _contested(planes)
        low, high = planes.hull()
        is_open = np.logical_and.reduce(low < high)
        shift, shrink = (high + low)[:, is_open] / 2, (high - low)[:, is_open] / 2
        planes = planes.where(is_open[planes.box]).within(shift, shrink)
        alive, middle, half = alive[is_open], middle[:, is_open], half[:, is_open]
        middle, half = middle + half * shift, half * shrink
    planes = _contested(planes)
    counts = np.bincount(planes.box)
    return Boxes(boxes.patch[alive], boxes.damaging[alive], middle, half, counts, planes.competitor), planes


def measured(patches: Patches, boxes: Boxes, planes: Planes) -> Measures:
    """Integrate the open part of each box, estimate the error, and choose the axis along which to split it."""
    cuts = planes.level - planes.swing - planes.error < 0
    weight = cuts / (planes.swing + planes.error + TIE_M)
    steepness = planes.total(abs(planes.slopes) * weight)
    axis = (steepness + np.array([[0], [0], [1e-9]])).argmax(axis=0)
    sure, likely, possible = planes.chords(axis, _FEET)
    _, shares = quadrature(patches, boxes, axis, np.array(likely))
    area = shares.sum(axis=(0, 1))

    ends = boxes.middle[2] + boxes.half[2] * np.array([[-1], [0], [1]])
    density = patches.density(boxes.patch, np.tile(boxes.middle[1], (3, 1)), ends) + 1e-300
    whole = 8 * boxes.half.prod(axis=0) * density.max(axis=0)
    uneven = np.minimum(np.ptp(np.log(density), axis=0) / 6, 1) ** 2
    width = possible[1] - possible[0]
    unsure = (width - (sure[1] - sure[0])).mean(axis=0) / 2
    # Pieces that join have surfaces that touch. No plane fits there, and the errors do not cancel.
    is_piece = (planes.competitor >= 0) & (planes.competitor < patches.targets.piece_count)
    unsure *= (
        1 + 200 * np.maximum.reduceat(is_piece * planes.error * weight, planes.starts).clip(0, 0.25) ** 2
    )
    # Where some lines miss what may be open, its edge lies between them. This bound is tight, so it weighs more.
    hits = (width > 0).sum(axis=0)
    unseen = np.where(hits, 4 * width.max(axis=0) * (hits < _LINES), 1) / _LINES
    error = whole * (unsure + unseen + uneven * width.mean(axis=0) / 2)

    last = np.where(axis == 2, sure[1], np.where(axis == 1, _FEET[0, :, None], _FEET[1, :, None]))
    open_q = boxes.middle[2] + boxes.half[2] * np.where(sure[1] > sure[0], last, -np.inf).max(axis=0)
    need = planes.total(planes.bends * weight) + 0.02 * steepness
    need[2] += uneven / 2
    return Measures(area, error, open_q, need.argmax(axis=0), axis, np.array(likely))


def quadrature(patches: Patches, boxes: Boxes, axis: Indices, chords: Floats) -> tuple[Floats, Floats]:
    """Two strokes on each open chord (3 × 2 × lines × boxes), and the area that each stands for."""
    low, high = chords
    along = low + (high - low) * _GAUSS
    first, second = _FEET[:, :, None]
    local = [np.where(axis == k, along, np.where((axis + 1) % 3 == k, first, second)) for k in range(3)]
    strokes = boxes.middle[:, None, None] + boxes.half[:, None, None] * np.array(local)
    _, t, q = strokes.reshape(3, 2 * _LINES, -1)
    density = patches.density(boxes.patch, t, q).reshape(along.shape)
    return strokes, density * (high - low) * (2 / _LINES * boxes.half.prod(axis=0))


def _contested(planes: Planes) -> Planes:
    """A competitor's shadow may fall between the nodes, hence the wider margin."""
    return planes.where((planes.level - planes.swing < 2 * planes.error) | (planes.competitor == GROUND))


def _planes(patches: Patches, boxes: Boxes) -> Planes:
    targets, piece = patches.targets, patches.piece[boxes.patch]
    nodes = boxes.middle[:, None] + boxes.half[:, None] * NODES.T[:, :, None]
    leaders, within = patches.leaders(boxes.patch, nodes)
    box, competitors = np.repeat(np.arange(len(piece)), boxes.counts), boxes.competitors
    values = np.empty((len(NODES), len(box)))
    above_ground = leaders.z - targets.floor_factor[piece] * leaders.scales[-1] - TIE_M
    values[:, competitors == GROUND] = 1 if targets.law.no_ground else above_ground
    values[:, competitors == OUT_OF_REACH] = within[:, box[competitors == OUT_OF_REACH]]
    for kind in (targets.curved, ~targets.curved):
        pairs = np.flatnonzero((competitors >= 0) & kind[np.maximum(competitors, 0)])
        for start in range(0, len(pairs), _CHUNK):
            at = pairs[start : start + _CHUNK]
            # A tie goes to a terminal, or to the piece that is listed first.
            listed_later = np.sign(competitors[at] - piece[box[at]])
            tie = np.where(competitors[at] < targets.piece_count, listed_later * _TIE_OF_PIECES_M, -TIE_M)
            values[:, at] = targets.clearances(competitors[at], leaders.take(box[at])) + tie
    return Planes.fitted(box, competitors, values)
