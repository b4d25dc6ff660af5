"""The zone of Serbia's recommendation TP-25. Equations are numbered as in Grujić (2016), section 2.1."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.core.language import plain, say
from fuzzyrisk.shielding.empirical import plane
from fuzzyrisk.shielding.empirical.coefficients import Tp25Coefficients
from fuzzyrisk.shielding.empirical.rods import APART_M, Rods, circle_diameter
from fuzzyrisk.shielding.empirical.roofs import Roofs
from fuzzyrisk.shielding.empirical.wires import Wires
from fuzzyrisk.shielding.shapes import Terminal


@dataclass(frozen=True)
class Tp25:
    """The `Rule` of TP-25. Two wires act together only if they are within `parallel_within_deg` of parallel."""

    constants: Tp25Coefficients
    parallel_within_deg: float

    def refusal(self, terminal: Terminal) -> str | None:
        """Why a terminal is too high for TP-25, or None if it is not."""
        if terminal.rod and terminal.top >= self.constants.rods_below_m:
            return say(
                "tp25 holds for rods below {limit} m, and {name} is {height} m high",
                limit=plain(self.constants.rods_below_m),
                name=terminal.name,
                height=plain(terminal.top),
            )
        if terminal.wire and terminal.top > self.constants.plain_height_m:
            return say(
                "tp25 holds for wires up to {limit} m, and {name} is {height} m high",
                limit=plain(self.constants.plain_height_m),
                name=terminal.name,
                height=plain(terminal.top),
            )
        return None

    def cautions(self, terminals: Sequence[Terminal]) -> list[str]:
        """A note if a rod is so tall that it counts as a lower, fictitious one between rods."""
        rods = [terminal for terminal in terminals if terminal.rod]
        tall = [rod for rod in rods if rod.top > self.constants.plain_height_m]
        if not tall or len(rods) < 2:
            return []
        return [
            say(
                "TP-25 gives the zone between two rods only up to {limit} m. Taller rods, such as {name}, count "
                "there as fictitious rods of that height, which is on the safe side.",
                limit=plain(self.constants.plain_height_m),
                name=tall[0].name,
            )
        ]

    def influence_m(self, terminal: Terminal) -> float:
        """How far in plan a terminal's zone can extend, alone or with its neighbours."""
        constants = self.constants
        if terminal.wire:
            return max(constants.wire_dip_ratio, constants.wire_spread) * terminal.top
        in_pairs = math.hypot(constants.rod_dip_ratio, constants.rod_spread) + constants.rod_spread
        return max(constants.circle_ratio, in_pairs) * terminal.top

    def own_roofs(self, rods: Rods, wires: Wires) -> list[Roofs]:
        """Eq. 2.1 around each rod, and eq. 2.6 along each wire."""
        return [rods.cones(self._rod_radius), wires.tents(self._wire_radius)]

    def pair_roofs(self, rods: Rods, wires: Wires) -> list[Roofs]:
        """The arcs between two wires (section 2.1.6) and between two rods (section 2.1.2)."""
        reach_m = self.constants.wire_dip_ratio * wires.tops
        return [wires.valleys(self._under_arc, reach_m, self.parallel_within_deg), self._saddles(rods)]

    def triple_roofs(self, rods: Rods, above_m: float) -> list[Roofs]:
        """Eq. 2.3: a level roof over each triangle."""
        reach_m = self.constants.circle_ratio * (rods.tips[2] - above_m) + APART_M
        triples = rods.triples(reach_m, lambda tips: self._triangle_height(tips) > above_m)
        height = self._triangle_height(rods.tips[:, triples])
        return [rods.triangles(triples, lambda numbers, _, z: z <= numbers[0], height[None], height)]

    def _p(self, height: Floats) -> Floats:
        """The factor p of eq. 2.1 for tall rods. It is held at 1, which the formula exceeds just above 30 m."""
        reduced = np.minimum(self.constants.tall_factor / np.sqrt(height), 1)
        return np.where(height <= self.constants.plain_height_m, 1, reduced)

    def _rod_radius(self, height: Floats, z: Floats) -> Floats:
        """Eq. 2.1: the radius in metres that a rod of a height protects at the height z."""
        return self.constants.rod_spread * (height - z) / (1 + z / height) * self._p(height)

    def _wire_radius(self, height: Floats, z: Floats) -> Floats:
        """Eq. 2.6: the half width in metres that a wire at a height protects at the height z."""
        return self.constants.wire_spread * (height - z) / (1 + z / height)

    def _triangle_height(self, tips: Floats) -> Floats:
        lowest = tips[2].min(axis=0)
        return np.asarray(lowest - circle_diameter(tips) / (self.constants.circle_ratio * self._p(lowest)))

    def _under_arc(self, distances: Floats, heights: Floats, z: Floats) -> Flags:
        """Section 2.1.6, with both wires at the lower one's height."""
        gap, height = distances.sum(axis=0).max(axis=0), heights.min(axis=0)
        dip = gap / self.constants.wire_dip_ratio
        radius, off_centre = plane.arc_radius(gap, dip), plane.least_size(distances[0] - distances[1]) / 2
        rise = radius - np.sqrt(np.maximum(radius**2 - off_centre**2, 0))
        return np.asarray((dip <= height) & (z <= height - dip + rise))

    def _saddles(self, rods: Rods) -> Roofs:
        """Section 2.1.2. A taller rod gives way to a fictitious one on the boundary of its zone."""
        widest_m = self.constants.rod_spread * rods.tips[2].max(initial=0)
        pairs = rods.pairs(self.constants.rod_dip_ratio * rods.tips[2] + 2 * widest_m)
        first, second = rods.tips[:, pairs[0]], rods.tips[:, pairs[1]]
        height = np.minimum(np.minimum(first[2], second[2]), self.constants.plain_height_m)
        frame, distance = plane.frame_between(first, second)
        inset = self._rod_radius(first[2], height)
        span = distance - inset - self._rod_radius(second[2], height)
        frame[:2] += inset * frame[2:]
        foot = self.constants.rod_spread * height
        ends = np.array([frame[:2], frame[:2] + span * frame[2:]])
        saddles = Roofs(
            self._under_saddle,
            rods.owners[pairs[[0, 1, 1]]],
            np.vstack([frame, span, height]),
            np.array([*plane.abreast(frame, span), *plane.alongside(frame, foot)]),
            ends.min(axis=0) - foot,
            ends.max(axis=0) + foot,
            height,
        )
        return saddles[(span > APART_M) & (span <= self.constants.rod_dip_ratio * height + APART_M)]

    def _under_saddle(self, numbers: Floats, corners: Floats, z: Floats) -> Flags:
        """Tangents from each rod's circle to the waist of eq. 2.2, or to the arc where that is lower than z."""
        (span, height), constants = numbers[4:], self.constants
        ahead, aside = plane.in_frame(numbers, corners)
        active, dip = height - z, span / constants.rod_dip_ratio
        radius, arc = constants.rod_spread * active / (1 + z / height), plane.arc_radius(span, dip)
        waist = (
            radius
            * np.maximum(active - dip, 0)
            / np.maximum(active - span / constants.waist_ratio, plane.TINY)
        )
        rise = np.clip(dip - active, 0, dip)
        tip = span / 2 - np.sqrt(rise * (2 * arc - rise))
        from_rod = span / 2 - plane.least_size(ahead - span / 2)
        return plane.in_teardrop(from_rod, np.abs(aside).max(axis=0), radius, tip, waist)
