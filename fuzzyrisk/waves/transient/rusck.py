"""Voltages that a nearby stroke induces on an endless line over perfectly conducting ground (Rusck, 1958)."""

from functools import cache

import numpy as np
from numpy.typing import ArrayLike
from scipy.integrate import cumulative_trapezoid

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.waves.transient.network import LIGHT_M_PER_US

COUPLING_OHM = 30  # √(µ₀/ε₀)/4π

# Lengths below are multiples of the stroke's distance from the line, and times are light's travel over it.
_SINCE_ARRIVAL = np.concatenate([[0], np.geomspace(1e-4, 1e5, 3000)])
_FRONTS = np.geomspace(1e-3, 1e4, 141)
_ALONG = (0, 0.5, 1, 2, 4, 8, 30)


def induced_wave_kv(
    time_us: Floats, peak_ka: float, front_us: float, height: float, place: tuple[float, float], speed: float
) -> Floats:
    """The voltage induced on a conductor `height` metres high by a current that rises linearly and then stays.

    `place` is the distance of the stroke along the line and away from it, in metres. `speed` is that of the
    return stroke, as a share of the speed of light.
    """
    along, away = place
    scale = LIGHT_M_PER_US / away
    since_arrival = time_us * scale - np.hypot(along / away, 1)
    shape = _ramp_response(since_arrival, front_us * scale, _step_integral(along / away, speed))
    return COUPLING_OHM * peak_ka * height / away * shape


def induced_peak_kv_per_ka(front_us: ArrayLike, height: float, away: ArrayLike, speed: float) -> Floats:
    """The highest voltage anywhere on the line, for each kA of a stroke that lands `away` metres from it."""
    front = LIGHT_M_PER_US * np.divide(front_us, away)
    shape = np.exp(np.interp(np.log(front), np.log(_FRONTS), np.log(_peak_shapes(speed))))
    return np.asarray(np.divide(COUPLING_OHM * height * shape, away))


@cache
def _peak_shapes(speed: float) -> Floats:
    integrals = [_step_integral(along, speed) for along in _ALONG]
    peaks = [[_ramp_response(_SINCE_ARRIVAL, front, each).max() for each in integrals] for front in _FRONTS]
    return np.asarray(np.max(peaks, axis=1))


def _ramp_response(since_arrival: Floats, front: float, step_integral: Floats) -> Floats:
    now, before = (
        np.interp(t, _SINCE_ARRIVAL, step_integral) for t in (since_arrival, since_arrival - front)
    )
    return np.asarray((now - before) / front)


def _step_integral(along: float, speed: float) -> Floats:
    time = _SINCE_ARRIVAL + np.hypot(along, 1)
    root = np.sqrt((speed * time) ** 2 + (1 - speed**2) * (along**2 + 1))
    both_ways = sum(
        speed * (time - x) / (1 + (speed * (time - x)) ** 2) * (1 + (x + speed**2 * (time - x)) / root)
        for x in (along, -along)
    )
    return np.asarray(cumulative_trapezoid(both_ways, time, initial=0))
