"""Flashovers from strikes beside the line, swept over distance: Rizik kvara izolacije, section 8.5."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.integrate import simpson

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.studies.line.direct import ANGLES, phase_voltages_kv
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.studies.line.screening import diverted_share
from fuzzyrisk.waves.overhead.setting import LineSetting
from fuzzyrisk.waves.overhead.towers import Tower
from fuzzyrisk.waves.statistics.search import MOST_KA
from fuzzyrisk.waves.statistics.strokes import DangerousCurves
from fuzzyrisk.waves.transient.rusck import induced_peak_kv_per_ka, induced_wave_kv

_FRONTS_US = np.geomspace(0.01, 100, 41)
_DISTANCES = 33


class Induction:
    """Strikes to the ground on both sides, and to the trees and buildings that screen the line."""

    def __init__(self, line: Line, setting: LineSetting, flash_density: float, open_strikes: float) -> None:
        tower, coefficients = setting.overhead.tower, setting.overhead.coefficients
        self._line, self._law = line, setting.law
        self._speed = coefficients.waves.return_stroke_speed
        self._heights = shielded_heights(tower, line.footing_ohm)
        self.nearest = setting.strip_width / 2  # every nearer flash is counted as a strike to the line
        # The voltage of a sudden stroke falls as 1/distance, which gives the reach of the largest one.
        least_ka = self.critical_ka(_FRONTS_US[0], self.nearest, ANGLES).min()
        self.farthest = self.nearest * max(1.05 * MOST_KA / float(least_ka), 1)
        self._flashes_per_m = 0.2 * flash_density  # two sides of 100 km
        self.screen_distances = np.array([screen.distance for screen in line.screening])
        diverted = [diverted_share(screen, tower.height, line.screening_slope) for screen in line.screening]
        self.screen_flashes = open_strikes * np.array(diverted)

    @property
    def ground_flashes(self) -> float:
        """Flashes a year to the ground between `nearest` and `farthest` metres, on both sides of 100 km."""
        return self._flashes_per_m * (self.farthest - self.nearest)

    def critical_ka(self, front_us: ArrayLike, distance: ArrayLike, angles: Floats) -> Floats:
        """The least current that takes any phase to its withstand voltage. The arguments broadcast."""
        operating_kv = phase_voltages_kv(self._line.crest_kv, angles)
        margins = [
            (self._line.insulation.weakest_kv - operating_kv[phase % 3]) / height
            for phase, height in enumerate(self._heights)
        ]
        return np.asarray(
            np.min(margins, axis=0) / induced_peak_kv_per_ka(front_us, 1, distance, self._speed)
        )

    def wave_kv(self, time_us: Floats, peak_ka: float, front_us: float, distance: float) -> Floats:
        """The voltage on the most exposed phase, abreast of a stroke `distance` metres from the line."""
        return induced_wave_kv(time_us, peak_ka, front_us, self._heights.max(), (0, distance), self._speed)

    def curves(self, distance: float) -> DangerousCurves:
        """The curves of dangerous parameters for strikes `distance` metres from the line."""
        return DangerousCurves(_FRONTS_US, self.critical_ka(_FRONTS_US[:, None], distance, ANGLES).T)

    def flashovers(self) -> float:
        """Induced flashovers per 100 km a year (eq. 8.36)."""
        distances, step = np.linspace(np.log(self.nearest), np.log(self.farthest), _DISTANCES, retstep=True)
        by_distance = [self._probability(distance) * distance for distance in np.exp(distances)]
        from_screens = self.screen_flashes @ [self._probability(each) for each in self.screen_distances]
        return float(self._flashes_per_m * simpson(by_distance, dx=step) + from_screens)

    def _probability(self, distance: float) -> float:
        return self._law.probability(self.curves(distance))


def shielded_heights(tower: Tower, footing_ohm: float) -> Floats:
    """For each phase, the height of a lone conductor that would get the same induced voltage.

    This is Rusck's factor 1 − (h_w/h)·Z_m/(Z_w + 2R), for any number of shield wires.
    """
    wires, impedances = tower.wire_count, tower.impedances_ohm
    heights = np.array([z for _, z in tower.mean_places])
    drained = np.linalg.solve(impedances[:wires, :wires] + 2 * footing_ohm, heights[:wires])
    return np.asarray(np.maximum(heights[wires:] - impedances[wires:, :wires] @ drained, 1e-3))
