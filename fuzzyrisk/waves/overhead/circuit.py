"""Towers and spans as parts of a travelling-wave network."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.waves.coefficients import Coefficients
from fuzzyrisk.waves.overhead.insulators import Insulators
from fuzzyrisk.waves.overhead.towers import Tower
from fuzzyrisk.waves.transient.network import LIGHT_M_PER_US, Insulation, Network, Varistor

INSULATORS = ""  # no part that a user names can be called this
_IONISATION_CURRENTS = np.concatenate([[0], np.geomspace(0.01, 1e5, 90)])


@dataclass(frozen=True)
class Support:
    """One tower's own height in metres, surge impedance and footing resistance."""

    height: float
    surge_ohm: float
    footing_ohm: float


@dataclass(frozen=True)
class Overhead:
    """A line's cross-section. Lists of nodes hold its shield wires, then the phases that are modelled."""

    tower: Tower
    insulators: Insulators
    soil_ohm_m: float | None
    coefficients: Coefficients

    @cached_property
    def crossarm_drops(self) -> list[float]:
        """How far under the top each phase's insulator is fixed."""
        above = self.tower.crossarm_above_phase
        above = self.insulators.string_length(self.coefficients) if above is None else above
        return [max(self.tower.height - height - above, 0) for _, height in self.tower.phases.at]

    def add_tower(self, network: Network, support: Support, phases: Sequence[int], shorts: bool) -> list[int]:
        """A tower with its footing, and an insulator for each of `phases`. Returns its conductors' nodes."""
        drops = {phase: min(self.crossarm_drops[phase], 0.9 * support.height) for phase in phases}
        levels = {drop: network.add_node() for drop in sorted({0, *drops.values(), support.height})}
        speed = self.coefficients.waves.tower_speed * LIGHT_M_PER_US
        for upper, lower in pairwise(levels):
            delay_us = (lower - upper) / speed
            network.add_line([levels[upper]], [levels[lower]], support.surge_ohm, delay_us, inductive=True)
        self._add_footing(network, levels[support.height], support.footing_ohm)
        conductors = [network.add_node(phase % 3) for phase in phases]
        strength = self.insulators.strength(self.coefficients)
        for phase, conductor in zip(phases, conductors, strict=True):
            network.insulation.append(
                Insulation(INSULATORS, (levels[drops[phase]], conductor), strength, shorts)
            )
        return [levels[0]] * self.tower.wire_count + conductors

    def add_span(
        self,
        network: Network,
        ends: tuple[list[int], list[int]],
        phases: Sequence[int],
        span: float,
        at: float = 0,
    ) -> list[int]:
        """Join two towers. Returns the conductors' nodes at the share `at` of the way along."""
        impedances = self.impedances_ohm(phases)
        near, far = (end[: len(impedances)] for end in ends)
        if at in (0, 1):
            network.add_line(near, far, impedances, span / LIGHT_M_PER_US)
            return far if at else near
        between = [network.add_node(network.phases[node]) for node in near]
        network.add_line(near, between, impedances, at * span / LIGHT_M_PER_US)
        network.add_line(between, far, impedances, (1 - at) * span / LIGHT_M_PER_US)
        return between

    def add_endless(self, network: Network, end: list[int], phases: Sequence[int]) -> None:
        """End the conductors in their surge impedances, as if the line went on and reflected nothing."""
        impedances = self.impedances_ohm(phases)
        network.add_shunt(end[: len(impedances)], impedances)

    def impedances_ohm(self, phases: Sequence[int]) -> Floats:
        """The surge impedance matrix of the shield wires and the chosen phases."""
        wires = self.tower.wire_count
        kept = [*range(wires), *(wires + phase for phase in phases)]
        return self.tower.impedances_ohm[np.ix_(kept, kept)]

    def _add_footing(self, network: Network, node: int, footing_ohm: float) -> None:
        if self.soil_ohm_m is None:
            network.add_shunt([node], footing_ohm)
        else:
            field_kv_per_m = self.coefficients.ionisation.field_kv_per_m
            network.varistors.append(ionised_footing(node, footing_ohm, self.soil_ohm_m, field_kv_per_m))


def ionised_footing(node: int, footing_ohm: float, soil_ohm_m: float, field_kv_per_m: float) -> Varistor:
    """A footing whose resistance falls as the soil ionises: R = R_0 / √(1 + I/I_g).

    The soil begins to break down at I_g = ρ·E_0 / (2π·R_0²), in kA with ρ in Ω·m, E_0 in kV/m and R_0 in Ω.
    """
    onset_ka = soil_ohm_m * field_kv_per_m / (2 * math.pi * footing_ohm**2)
    currents_ka = onset_ka * _IONISATION_CURRENTS
    voltages_kv = footing_ohm * currents_ka / np.sqrt(1 + _IONISATION_CURRENTS)
    return Varistor(node, tuple(currents_ka), tuple(voltages_kv))
