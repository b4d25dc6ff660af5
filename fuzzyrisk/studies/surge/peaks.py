"""Voltages under the design stroke: Rizik kvara izolacije, section 8.10.2."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.studies.surge.circuit import Circuit, FittedArrester, Place
from fuzzyrisk.studies.surge.model import Entrance
from fuzzyrisk.waves.overhead.setting import LineSetting
from fuzzyrisk.waves.transient.network import EARTH
from fuzzyrisk.waves.transient.solver import trace

_FINEST_STEP_US = 0.0025
_OPERATING_SHARES = np.array([-1, -0.5, 0, 0.5, 1])


@dataclass(frozen=True)
class Profile:
    """The peak voltage along a cable."""

    distance: Floats
    peak_kv: Floats


@dataclass(frozen=True)
class Peaks:
    """Peak voltages under the design stroke, at the worst instant of the cycle and with the operating voltage."""

    points_kv: Mapping[str, float]
    parts_kv: Mapping[str, float]
    """Of equipment and cables."""
    profiles: Mapping[str, Profile]
    crossarm_kv: float
    line_flashes_over: bool
    time_us: Floats
    waves_kv: Mapping[str, Floats]
    """At each piece of equipment, in the instant of the cycle that is worst for it."""


def design_peaks(entrance: Entrance, setting: LineSetting, arresters: Sequence[FittedArrester]) -> Peaks:
    """Simulate the design stroke at five values of the operating voltage, and keep the highest peaks."""
    step_us = max(_FINEST_STEP_US, entrance.travel_us / 4000)
    stroke = entrance.stroke
    on_phase = stroke.to_phase or not setting.overhead.tower.shield_wires
    circuit = Circuit(entrance, setting, arresters, Place(stroke.tower - 1, 0, on_phase), step_us)
    network, each = circuit.target.network, np.ones_like(_OPERATING_SHARES)
    phase_kv = circuit.phase_kv(entrance.crest_kv * _OPERATING_SHARES)
    strokes = circuit.target.strokes(stroke.current_ka * each, stroke.front_us * each, phase_kv)
    waves = trace(network, strokes, [(node, EARTH) for node in range(len(network.phases))], step_us)
    by_instant_kv = np.abs(waves.voltage_kv).max(axis=0)
    peak_kv, worst = by_instant_kv.max(axis=1), by_instant_kv.argmax(axis=1)
    profiles = {
        name: Profile(np.array(list(nodes)), peak_kv[list(nodes.values())])
        for name, nodes in circuit.cables.items()
    }
    equipment = {piece.name: circuit.points[piece.at] for piece in entrance.equipment}
    return Peaks(
        points_kv={point: float(peak_kv[node]) for point, node in circuit.points.items()},
        parts_kv={name: float(peak_kv[node]) for name, node in equipment.items()}
        | {name: float(profile.peak_kv.max()) for name, profile in profiles.items()},
        profiles=profiles,
        crossarm_kv=float(peak_kv[circuit.crossarms[stroke.tower - 1]]),
        line_flashes_over=bool(np.isfinite(waves.failure_us[: len(circuit.crossarms)]).any()),
        time_us=waves.time_us,
        waves_kv={name: waves.voltage_kv[:, node, worst[node]].copy() for name, node in equipment.items()},
    )
