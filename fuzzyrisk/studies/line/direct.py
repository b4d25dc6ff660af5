"""Strikes to the line itself: the networks, and their curves of dangerous parameters."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.waves.overhead.circuit import INSULATORS, Support
from fuzzyrisk.waves.overhead.exposure import any_phase
from fuzzyrisk.waves.overhead.setting import LineSetting
from fuzzyrisk.waves.statistics.positions import POSITIONS
from fuzzyrisk.waves.statistics.search import StruckNetwork, dangerous_curves
from fuzzyrisk.waves.statistics.strokes import DangerousCurves
from fuzzyrisk.waves.transient.network import Network

STEP_US = 0.02
ANGLES = np.radians(np.arange(15, 360, 30))
_TOWERS_EACH_SIDE = 3


@dataclass(frozen=True)
class Strike:
    """One place that is struck, with its curves of dangerous parameters.

    For a phase, `probability` is the chance that a flash to the line ends there and flashes over. For a shield
    wire, it is the chance that a flash at this place along the span is intercepted and flashes over.
    """

    target: StruckNetwork
    curves: DangerousCurves
    probability: float


def phase_voltages_kv(crest_kv: float, angles: Floats) -> Floats:
    """The operating voltages of the three phases at these angles in radians, by phase and angle."""
    return np.asarray(crest_kv * np.cos(angles - 2 * np.pi / 3 * np.arange(3)[:, None]))


def shield_strikes(line: Line, setting: LineSetting, step_us: float = STEP_US) -> Sequence[Strike]:
    """The strike to the shield wire at each of `POSITIONS`, or none if the line has no shield wire."""
    if not setting.overhead.tower.shield_wires:
        return ()
    penetration, half = any_phase(setting.penetrations), {}
    for at in POSITIONS[:3]:
        target = _shield_target(line, setting, at, step_us)
        curves = _curves(line, target)
        half[at] = Strike(target, curves, setting.law.intercepted_probability(curves, penetration))
    return [half[min(at, 1 - at)] for at in POSITIONS]


def phase_strikes(line: Line, setting: LineSetting) -> Mapping[int, Strike]:
    """The strike to each phase that a stroke can reach, under the index of that phase."""
    strikes = {}
    for phase, penetration in enumerate(setting.penetrations):
        if penetration.share.any():
            target = _phase_target(line, setting, phase)
            curves = _curves(line, target)
            strikes[phase] = Strike(target, curves, setting.law.probability(curves, penetration))
    return strikes


def _curves(line: Line, target: StruckNetwork) -> DangerousCurves:
    return dangerous_curves(target, [INSULATORS], phase_voltages_kv(line.crest_kv, ANGLES))[INSULATORS]


def _shield_target(line: Line, setting: LineSetting, at: float, step_us: float) -> StruckNetwork:
    # Until the first flashover no current flows in the phases, so it is exact to end them with the struck span.
    network, overhead = Network(), setting.overhead
    phases, support = range(len(overhead.tower.phases.at)), _support(line, setting)
    near, far = (overhead.add_tower(network, support, phases, shorts=False) for _ in range(2))
    struck = overhead.add_span(network, (near, far), phases, line.span, at)[0]
    for end in (near, far):
        row = [
            end,
            *(overhead.add_tower(network, support, (), shorts=False) for _ in range(_TOWERS_EACH_SIDE)),
        ]
        for ends in pairwise(row):
            overhead.add_span(network, ends, (), line.span)
        overhead.add_endless(network, row[-1], ())
    return setting.target(network, struck, step_us)


def _phase_target(line: Line, setting: LineSetting, phase: int) -> StruckNetwork:
    # The place along the span hardly matters (section 8.9.2), so the stroke is put at a tower.
    network, overhead = Network(), setting.overhead
    phases, support = range(len(overhead.tower.phases.at)), _support(line, setting)
    struck, *neighbours = (overhead.add_tower(network, support, phases, shorts=False) for _ in range(3))
    for neighbour in neighbours:
        overhead.add_span(network, (struck, neighbour), phases, line.span)
        overhead.add_endless(network, neighbour, phases)
    return setting.target(network, struck[overhead.tower.wire_count + phase], STEP_US)


def _support(line: Line, setting: LineSetting) -> Support:
    tower = setting.overhead.tower
    return Support(tower.height, tower.surge_ohm, line.footing_ohm)
