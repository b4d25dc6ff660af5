"""The least current that breaks insulation, for each front time and each instant of the power-frequency cycle.

This suits the first flashover of a line, which every stronger stroke causes too. After a flashover a stronger
stroke can be the safer one, and `strata` counts such failures.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.waves.statistics.strokes import DangerousCurves
from fuzzyrisk.waves.transient.network import Network, Strokes
from fuzzyrisk.waves.transient.solver import failures

LEAST_KA, MOST_KA = 0.5, 1000
FRONTS_US = np.geomspace(0.1, 20, 12)
_SCAN_KA = np.geomspace(LEAST_KA, MOST_KA, 12)
_SPLITS, _ROUNDS = 4, 3  # leave each current within 0.6 %


@dataclass(frozen=True)
class StruckNetwork:
    """A network, the node at which it is struck, and the solver's time step."""

    network: Network
    node: int
    step_us: float
    half_value_us: float
    channel_ohm: float | None

    def strokes(self, peak_ka: Floats, front_us: Floats, phase_kv: Floats) -> Strokes:
        """A batch of strokes to the struck node. `phase_kv` is the operating voltage by phase and stroke."""
        return Strokes(self.node, peak_ka, front_us, phase_kv, self.half_value_us, self.channel_ohm)

    def failures(self, parts: Sequence[str], peak_ka: Floats, front_us: Floats, phase_kv: Floats) -> Flags:
        """Simulate the strokes and say which of them break each part, by part and stroke."""
        return failures(self.network, self.strokes(peak_ka, front_us, phase_kv), parts, self.step_us)


def dangerous_curves(
    target: StruckNetwork, parts: Sequence[str], phase_kv: Floats
) -> dict[str, DangerousCurves]:
    """Curves for each part. `phase_kv` is by phase and instant. Strokes above `MOST_KA` count as dangerous."""
    # The solver says only whether a stroke fails, and a call costs much the same for a few strokes as for many.
    # So all curves are bracketed together in four calls; a scalar root finder would need a thousand.
    shape = (len(parts), phase_kv.shape[1], len(FRONTS_US))
    scan_ka = np.broadcast_to(_SCAN_KA, (*shape, len(_SCAN_KA)))
    edges_ka = np.array([LEAST_KA, *_SCAN_KA, MOST_KA])
    first = _first_failure(target, parts, phase_kv, scan_ka, np.ones(shape, dtype=bool))
    safe_ka, ratio = edges_ka[first], edges_ka[first + 1] / edges_ka[first]
    for _ in range(_ROUNDS):
        ratio = ratio ** (1 / _SPLITS)
        trials_ka = safe_ka[..., None] * ratio[..., None] ** np.arange(1, _SPLITS)
        safe_ka = safe_ka * ratio ** _first_failure(target, parts, phase_kv, trials_ka, ratio > 1)
    critical_ka = safe_ka * np.sqrt(ratio)
    return {part: DangerousCurves(FRONTS_US, each) for part, each in zip(parts, critical_ka, strict=True)}


def _first_failure(
    target: StruckNetwork, parts: Sequence[str], phase_kv: Floats, trials_ka: Floats, wanted: Flags
) -> np.ndarray:
    """By part, instant and front: the index of the first trial that fails, or the number of trials."""
    part, instant, front, _ = index = np.nonzero(np.broadcast_to(wanted[..., None], trials_ka.shape))
    strokes, shared = np.unique([trials_ka[index], instant, front], axis=1, return_inverse=True)
    instants, fronts = strokes[1:].astype(int)
    outcome = target.failures(parts, strokes[0], FRONTS_US[fronts], phase_kv[:, instants])
    failed = np.zeros(trials_ka.shape, dtype=bool)
    failed[index] = outcome[part, shared.ravel()]
    return np.asarray(np.where(failed.any(axis=-1), failed.argmax(axis=-1), trials_ka.shape[-1]))
