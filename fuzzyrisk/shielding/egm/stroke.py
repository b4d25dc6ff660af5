"""The striking distances of one stroke."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from fuzzyrisk.climate.striking import StrikingLaw, Target
from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.shielding.shapes import Piece, Span, Terminal

_SLACK_M = 0.0005
_MOST_STEPS = 20_000


@dataclass(frozen=True)
class Stroke:
    """One design stroke: a law of striking distance at one peak current.

    `floor_m` is r_g, the lowest that a leader comes without striking the ground. `piece` is the kind and the height
    of what is protected. It is kept only under a law that gives terminals another reach than equipment, so that
    elsewhere many pieces share one stroke.
    """

    law: StrikingLaw
    current_ka: float
    floor_m: float
    piece: tuple[Target, float] | None = None

    @classmethod
    def towards(cls, piece: Piece, law: StrikingLaw, current_ka: float) -> "Stroke":
        """The stroke by which a piece is judged."""
        return cls.at_height(target_of(piece), piece.level, piece.top, law, current_ka)

    @classmethod
    def at_height(
        cls, target: Target, level_m: float, top_m: float, law: StrikingLaw, current_ka: float
    ) -> "Stroke":
        """The stroke for equipment whose upper surface lies between two heights."""
        # The ground alone protects nothing: a leader may always come down to within reach of the piece.
        in_reach_m = level_m + law.metres(target, current_ka, level_m).item()
        # r_g may rise or fall with the height of what is protected, so the lower of the two counts.
        floor_m = min(law.metres("ground", current_ka, [level_m, top_m]).min().item(), in_reach_m)
        alike = law.to("mast") == law.to("wire") == law.to(target)
        return cls(law, current_ka, floor_m, None if alike else (target, top_m))

    def radius(self, target: Target, height_m: ArrayLike) -> Floats:
        """The striking distance to points at these heights. It never falls as the height rises."""
        return self.law.metres(target, self.current_ka, height_m)

    def target_for(self, terminal: Terminal) -> Target:
        """Whose striking distance a terminal has.

        One that is no higher than the piece gets no longer reach than the piece would have in its place.
        Otherwise it could protect what is taller than itself.
        """
        own: Target = "mast" if terminal.rod else "wire"
        if self.piece is None or terminal.top > self.piece[1]:
            return own
        return min(own, self.piece[0], key=lambda target: self.radius(target, terminal.top).item())

    def bounds_about_line(
        self, target: Target, low_m: float, high_m: float, slope: float
    ) -> tuple[float, float]:
        """Bounds on radius(z) − slope · (z − low_m) that hold for every z from `low_m` to `high_m`.

        The radius and the line both rise with z. So on each step of height, the radius at one end less the line
        at the other is a bound, and nothing is presumed of what lies between.
        """
        steps = min(math.ceil(slope * (high_m - low_m) / _SLACK_M) + 1, _MOST_STEPS)
        z = np.linspace(low_m, high_m, steps + 1)
        radii, line = self.radius(target, z), slope * (z - low_m)
        return float((radii[:-1] - line[1:]).min()), float((radii[1:] - line[:-1]).max())

    def smooth_stretches(self, target: Target, span: Span, count: int = 1) -> list[tuple[float, float]]:
        """`count` equal stretches of a span, as fractions, cut again where the radius has a kink."""
        cuts = set(np.linspace(0, 1, count + 1).tolist())
        a, b = 4 * span.sag, span.end[2] - span.start[2] - 4 * span.sag
        for kink in self.law.to(target).kinks_m:
            c = span.start[2] - kink
            if a and b * b > 4 * a * c:
                cuts |= {(-b + sign * math.sqrt(b * b - 4 * a * c)) / (2 * a) for sign in (-1, 1)}
            elif b and not a:
                cuts.add(-c / b)
        ordered = sorted(cut for cut in cuts if 0 <= cut <= 1)
        return list(pairwise(ordered))


def target_of(piece: Piece) -> Target:
    """Whose striking distance a piece has."""
    return "conductor" if piece.conductor else "apparatus"
