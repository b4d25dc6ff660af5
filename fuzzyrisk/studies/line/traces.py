"""Waves that show why a line flashes over."""

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.studies.line.direct import ANGLES, Strike, phase_voltages_kv
from fuzzyrisk.studies.line.induced import Induction
from fuzzyrisk.waves.transient.network import EARTH, Insulation, Leader, Network, Strokes, VoltTime
from fuzzyrisk.waves.transient.solver import trace

SEVERE_KA, SEVERE_KA_PER_US = 121, 43.2  # each is exceeded by 2 % of strokes
DURATION_US = 12
_SEVERE_FRONT_US = SEVERE_KA / SEVERE_KA_PER_US
Trace = tuple[Floats, Floats]  # times in µs and voltages in kV


def volt_time_curve(strength: VoltTime | Leader) -> Trace:
    """The flashover voltage against the time to flashover.

    For the leader model it is found as in a laboratory, by 1.2/50 µs impulses of rising voltage.
    """
    if isinstance(strength, VoltTime):
        time_us = np.geomspace(0.3, DURATION_US, 200)
        return time_us, strength.strength_kv(time_us)
    network = Network()
    node = network.add_node()
    network.add_shunt([node], 1)
    network.insulation.append(Insulation("gap", (node, EARTH), strength))
    peaks_kv = strength.gap * strength.onset_kv_per_m * np.geomspace(5, 1, 150)
    impulses = Strokes(node, peaks_kv, np.full_like(peaks_kv, 1.2), np.zeros((1, len(peaks_kv))), 50 - 1.2)
    failure_us = trace(network, impulses, (), 0.005, DURATION_US).failure_us[0]
    failed = np.isfinite(failure_us)
    return failure_us[failed], (peaks_kv * np.minimum(failure_us / 1.2, 1))[failed]


def least_dangerous_stroke(strike: Strike, crest_kv: float, phases: int) -> tuple[float, Trace]:
    """The least current that flashes over with an ordinary front, and the voltage across its worst insulator."""
    critical_ka = strike.curves.at(_SEVERE_FRONT_US)
    worst, target = [critical_ka.argmin()], strike.target
    strokes = target.strokes(
        critical_ka[worst], np.array([_SEVERE_FRONT_US]), phase_voltages_kv(crest_kv, ANGLES[worst])
    )
    insulators = [each.nodes for each in target.network.insulation[:phases]]  # of the struck tower
    waves = trace(target.network, strokes, insulators, target.step_us, DURATION_US)
    size_kv = np.abs(waves.voltage_kv[:, :, 0])
    return float(critical_ka.min()), (waves.time_us, size_kv[:, size_kv.max(axis=0).argmax()])


def crossarm_wave(strike: Strike) -> Trace:
    """The voltage of the first crossarm under the severe stroke, if the insulation holds."""
    target = strike.target
    strokes = target.strokes(np.array([SEVERE_KA]), np.array([_SEVERE_FRONT_US]), np.zeros((3, 1)))
    crossarm = target.network.insulation[0].nodes[0]
    waves = trace(target.network, strokes, [(crossarm, EARTH)], target.step_us, DURATION_US)
    return waves.time_us, waves.voltage_kv[:, 0, 0]


def induced_wave(induction: Induction, distance: float) -> Trace:
    """The voltage that the severe stroke induces from `distance` metres away."""
    time_us = np.linspace(0, DURATION_US, 600)
    return time_us, induction.wave_kv(time_us, SEVERE_KA, _SEVERE_FRONT_US, distance)
