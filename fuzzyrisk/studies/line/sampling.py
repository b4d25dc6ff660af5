"""The line's flashovers again, by drawing flashes at random and running each through the solver."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.studies.line.direct import Strike, phase_voltages_kv
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.studies.line.simulation import Simulation
from fuzzyrisk.waves.overhead.circuit import INSULATORS
from fuzzyrisk.waves.overhead.setting import LineSetting
from fuzzyrisk.waves.statistics.monte_carlo import (
    RELATIVE_ERROR,
    Breaks,
    Places,
    Sample,
    flash_failures,
    sample,
)
from fuzzyrisk.waves.statistics.positions import POSITIONS, position_weights

_HARMLESS = 0.75  # strokes under this share of the lowest curve are not simulated
_LONGEST_FRONT_US = 100
_NOWHERE = -1


@dataclass(frozen=True)
class SampledRate:
    """One cause of flashovers by Monte Carlo, beside its `integral`. Rates are per 100 km a year."""

    sample: Sample
    flashes: float
    integral: float

    @property
    def flashovers(self) -> float:
        """The flashes that the trials stand for, times the share of the trials that failed."""
        return self.flashes * self.sample.probability

    @property
    def interval(self) -> tuple[float, float]:
        """The confidence limits of `flashovers`."""
        low, high = self.sample.interval
        return self.flashes * low, self.flashes * high


@dataclass(frozen=True)
class MonteCarlo:
    """The sampled rate of each cause, and the seed that repeats them."""

    seed: int
    rates: Mapping[str, SampledRate]


def monte_carlo(line: Line, setting: LineSetting, simulation: Simulation, seed: int) -> MonteCarlo:
    """Sample back flashovers, shielding failures and induced flashovers, each from its own random stream."""
    trials = _Trials(line, setting, simulation)
    rates, induction = simulation.rates, simulation.induction
    strikes = rates.strikes.value
    experiments = {
        "back_flashover": (trials.shield_wires, strikes * trials.weights.sum(), rates.back_flashovers),
        "shielding_failure": (trials.phases, strikes, rates.by_cause["shielding_failure"].value),
        "induced": (
            trials.nearby,
            induction.ground_flashes + induction.screen_flashes.sum(),
            rates.by_cause["induced"].value,
        ),
    }
    sampled = {
        name: SampledRate(
            sample(run, np.random.default_rng([seed, stream]), RELATIVE_ERROR), flashes, integral
        )
        for stream, (name, (run, flashes, integral)) in enumerate(experiments.items())
        if flashes > 0 and (simulation.shield_strikes or name != "back_flashover")
    }
    return MonteCarlo(seed, sampled)


class _Trials:
    def __init__(self, line: Line, setting: LineSetting, simulation: Simulation) -> None:
        self._line, self._setting, self._simulation = line, setting, simulation
        self._law = setting.law
        self.weights = position_weights(line.lightning.tower_factor)

    def shield_wires(self, random: np.random.Generator, count: int) -> Flags:
        first = self._law.first.draw(random, count)
        places = random.choice(len(POSITIONS), count, p=self.weights / self.weights.sum())
        places = np.minimum(places, len(POSITIONS) - 1 - places)  # the span is symmetric
        places[self._struck_phase(random, first[0]) != _NOWHERE] = _NOWHERE
        breaks = self._solver(random, dict(enumerate(self._simulation.shield_strikes)))
        return flash_failures(self._law, random, places, first, breaks)

    def phases(self, random: np.random.Generator, count: int) -> Flags:
        first = self._law.first.draw(random, count)
        breaks = self._solver(random, self._simulation.phase_strikes)
        return flash_failures(self._law, random, self._struck_phase(random, first[0]), first, breaks)

    def nearby(self, random: np.random.Generator, count: int) -> Flags:
        induction = self._simulation.induction
        flashes = np.append(induction.screen_flashes, induction.ground_flashes)
        distances = random.choice(
            np.append(induction.screen_distances, np.nan), count, p=flashes / flashes.sum()
        )
        on_ground = np.isnan(distances)
        distances[on_ground] = random.uniform(induction.nearest, induction.farthest, on_ground.sum())

        def breaks(places: Places, peak_ka: Floats, front_us: Floats) -> Flags:
            return peak_ka > induction.critical_ka(
                front_us, places, random.uniform(0, 2 * np.pi, len(places))
            )

        return flash_failures(self._law, random, distances, self._law.first.draw(random, count), breaks)

    def _struck_phase(self, random: np.random.Generator, peak_ka: Floats) -> Places:
        bounds = np.cumsum([each.at(peak_ka) for each in self._setting.penetrations], axis=0)
        phase = (random.random(len(peak_ka)) >= bounds).sum(axis=0)
        return np.where(phase < len(bounds), phase, _NOWHERE)

    def _solver(self, random: np.random.Generator, strikes: Mapping[int, Strike]) -> Breaks:
        def breaks(places: Places, peak_ka: Floats, front_us: Floats) -> Flags:
            failed = np.zeros(len(places), dtype=bool)
            for place, strike in strikes.items():
                here = np.flatnonzero(places == place)
                here = here[peak_ka[here] > _HARMLESS * strike.curves.at(front_us[here]).min(axis=0)]
                phase_kv = phase_voltages_kv(self._line.crest_kv, random.uniform(0, 2 * np.pi, len(here)))
                fronts_us = np.minimum(front_us[here], _LONGEST_FRONT_US)
                failed[here] = strike.target.failures([INSULATORS], peak_ka[here], fronts_us, phase_kv)[0]
            return failed

        return breaks
