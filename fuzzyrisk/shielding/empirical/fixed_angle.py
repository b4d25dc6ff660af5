"""The zone of a fixed angle from the vertical, with a wider one between terminals."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.core.language import plain, say
from fuzzyrisk.shielding.empirical import plane
from fuzzyrisk.shielding.empirical.coefficients import Band
from fuzzyrisk.shielding.empirical.rods import APART_M, Rods
from fuzzyrisk.shielding.empirical.roofs import Roofs
from fuzzyrisk.shielding.empirical.wires import Wires
from fuzzyrisk.shielding.shapes import Terminal


@dataclass(frozen=True)
class FixedAngle:
    """The `Rule` of a fixed protective angle.

    `outer` and `inner` are the tangents of the angles. `band` is where the angle comes from, if it is assumed.
    """

    outer: float
    inner: float
    parallel_within_deg: float
    band: Band | None

    def refusal(self, terminal: Terminal) -> str | None:
        """Always None, since an angle applies to a terminal of any height."""
        return None

    def cautions(self, terminals: Sequence[Terminal]) -> list[str]:
        """A warning if the angle was assumed for a height that a terminal exceeds."""
        tallest = max(terminals, key=lambda terminal: terminal.top, default=None)
        if not self.band or not tallest or tallest.top <= self.band.up_to_m:
            return []
        return [
            say(
                "The assumed {angle}° is for equipment up to {limit} m. {name} is {height} m high, and a rule "
                "that goes by the terminal's height would ask for less. Set shielding.angle_deg.",
                angle=plain(self.band.angle_deg),
                limit=plain(self.band.up_to_m),
                name=tallest.name,
                height=plain(tallest.top),
            )
        ]

    def influence_m(self, terminal: Terminal) -> float:
        """How far in plan a terminal's zone can extend, alone or with a neighbour."""
        spread = math.hypot(2, 1) * self.inner if self.inner > self.outer else self.outer
        return spread * terminal.top + 2 * APART_M

    def own_roofs(self, rods: Rods, wires: Wires) -> list[Roofs]:
        """A cone around each rod and a wedge along each wire, at the outer angle."""
        return [rods.cones(self._radius), wires.tents(self._radius)]

    def pair_roofs(self, rods: Rods, wires: Wires) -> list[Roofs]:
        """What the inner angle adds between two neighbouring wires or rods."""
        if self.inner <= self.outer:
            return []
        reach_m = self._reach_m(wires.tops)
        return [wires.valleys(self._between_wires, reach_m, self.parallel_within_deg), self._ridges(rods)]

    def triple_roofs(self, rods: Rods, above_m: float) -> list[Roofs]:
        """The inner angle over each triangle of neighbouring rods, of which one is above `above_m`."""
        if self.inner <= self.outer:
            return []
        triples = rods.triples(self._reach_m(rods.tips[2]), lambda tips: tips[2].max(axis=0) > above_m)
        tips = rods.tips[:, triples]
        return [
            rods.triangles(triples, self._among_rods, np.vstack([*tips.swapaxes(0, 1)]), tips[2].max(axis=0))
        ]

    def _radius(self, height: Floats, z: Floats) -> Floats:
        return self.outer * (height - z)

    def _reach_m(self, height: Floats) -> Floats:
        """Two terminals are neighbours if their inner slopes, drawn from the lower one's height, meet."""
        return 2 * self.inner * height + APART_M

    def _between_wires(self, distances: Floats, heights: Floats, z: Floats) -> Flags:
        return np.asarray((distances.max(axis=1) <= self.inner * (heights - z)).any(axis=0))

    def _among_rods(self, numbers: Floats, corners: Floats, z: Floats) -> Flags:
        under = [plane.farthest(tip, corners) <= self.inner * (tip[2] - z) for tip in np.split(numbers, 3)]
        return np.asarray(np.any(under, axis=0))

    def _ridges(self, rods: Rods) -> Roofs:
        """From each rod towards each neighbour: the inner angle on the axis, narrowing to the outer one aside."""
        pairs = rods.pairs(self._reach_m(rods.tips[2]))
        pairs = np.hstack([pairs, pairs[::-1]])
        own, other = rods.tips[:, pairs[0]], rods.tips[:, pairs[1]]
        frame, span = plane.frame_between(own, other)
        return Roofs(
            self._under_ridge,
            rods.owners[pairs[[0, 1, 1]]],
            np.vstack([frame, own[2]]),
            np.array([*plane.abreast(frame, span), *plane.alongside(frame, span / 2)]),
            np.minimum(own, other)[:2] - span / 2,
            np.maximum(own, other)[:2] + span / 2,
            own[2],
        )

    def _under_ridge(self, numbers: Floats, corners: Floats, z: Floats) -> Flags:
        ahead, aside = plane.in_frame(numbers, corners)
        active = numbers[4] - z
        inside = plane.in_teardrop(ahead, np.abs(aside), self.outer * active, self.inner * active, 0)
        return np.asarray(inside.all(axis=0))
