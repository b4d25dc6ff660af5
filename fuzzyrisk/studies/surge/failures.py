"""How often strikes to the line break the station's insulation: Rizik kvara izolacije, sections 8.3 and 8.10.3."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Flags, Floats
from fuzzyrisk.core.progress import Progress
from fuzzyrisk.studies.surge.circuit import Circuit, FittedArrester, Place
from fuzzyrisk.studies.surge.model import Entrance
from fuzzyrisk.waves.overhead.circuit import INSULATORS
from fuzzyrisk.waves.overhead.exposure import any_phase
from fuzzyrisk.waves.overhead.setting import LineSetting
from fuzzyrisk.waves.statistics.positions import POSITIONS, failures_per_year
from fuzzyrisk.waves.statistics.strata import StrikePoint, failure_probabilities


@dataclass(frozen=True)
class FailureRate:
    """Failures a year from one kind of strike, and the chance of one from a flash at each distance."""

    distance: Floats
    probability: Floats
    described_spans: float
    further_out: float

    @property
    def per_year(self) -> float:
        """Failures from the listed spans and from the line beyond them together."""
        return self.described_spans + self.further_out


@dataclass(frozen=True)
class Failures:
    """The failures of one part. `relative_error` is the sampling error of their sum, at 95 % confidence."""

    shield_wire: FailureRate
    phase: FailureRate
    relative_error: float

    @property
    def per_year(self) -> float:
        """Failures from strikes to shield wires and to phases together."""
        return self.shield_wire.per_year + self.phase.per_year

    @property
    def years_between(self) -> float:
        """The mean time between failures (eq. 8.32), which is infinite if no stroke breaks the part."""
        return 1 / self.per_year if self.per_year else np.inf

    @property
    def fewest_years(self) -> float:
        """The lower confidence limit of `years_between`, by which a target is judged."""
        return self.years_between / (1 + self.relative_error)


def part_failures(
    entrance: Entrance,
    setting: LineSetting,
    arresters: Sequence[FittedArrester],
    strikes_per_100km: float,
    progress: Progress,
) -> Mapping[str, Failures]:
    """The failures of each part that has a withstand voltage, counting just the strokes that break it."""
    spans = [tower.span for tower in entrance.line.towers]
    # Section 8.3 takes only the ends of a span for strikes to a phase, but mid-span can be the worst place.
    along = [*((span, at) for span in range(len(spans)) for at in POSITIONS[:-1]), (len(spans), 0)]
    distance = np.interp([span + at for span, at in along], range(len(spans) + 1), np.cumsum([0, *spans]))

    def rate(probability: Floats, on_phase: bool) -> FailureRate:
        tower_factor = 1 if on_phase else entrance.lightning.tower_factor
        return _failure_rate(entrance, distance, probability, strikes_per_100km, tower_factor)

    struck = [
        _strike_point(entrance, setting, arresters, Place(*where, on_phase), rate(alone, on_phase).per_year)
        for on_phase in (False, True)
        for where, alone in zip(along, np.eye(len(along)), strict=True)
    ]
    parts = entrance.withstands_kv
    found = failure_probabilities(struck, setting.law, len(parts), progress)
    return {
        part: Failures(rate(each[: len(along)], False), rate(each[len(along) :], True), float(error))
        for part, each, error in zip(parts, found.probability, found.relative_error, strict=True)
    }


def _strike_point(
    entrance: Entrance,
    setting: LineSetting,
    arresters: Sequence[FittedArrester],
    place: Place,
    flashes: float,
) -> StrikePoint:
    """One place on the line that stands for `flashes` a year, with what its strokes do to the station."""
    penetration, shielded = any_phase(setting.penetrations), bool(setting.overhead.tower.shield_wires)
    # A conductor much shorter than a step would gain a capacitance that it does not have.
    lengths = [*(link.length for link in entrance.connections), *(arrester.lead for arrester in arresters)]
    circuit = Circuit(entrance, setting, arresters, place, 0.02 if min(lengths, default=3) >= 3 else 0.01)

    def share(peak_ka: Floats) -> Floats:
        through = np.minimum(penetration.at(peak_ka), 1)
        return through if place.on_phase else (1 - through) * shielded

    def breaks(peak_ka: Floats, front_us: Floats, instant: Floats) -> Flags:
        # The strongest opposite voltage among three phases lies within 60° of its crest; a struck one has any.
        operating = np.cos(np.pi * instant) if place.on_phase else -np.cos(np.pi / 3 * instant)
        phase_kv = circuit.phase_kv(entrance.crest_kv * operating)
        return circuit.target.failures([*entrance.withstands_kv, INSULATORS], peak_ka, front_us, phase_kv)

    return StrikePoint(flashes, share, breaks)


def _failure_rate(
    entrance: Entrance, distance: Floats, probability: Floats, strikes_per_100km: float, tower_factor: float
) -> FailureRate:
    line, start, by_span = entrance.line, 0.0, []
    for tower in line.towers:
        chances = np.interp(start + tower.span * np.array(POSITIONS), distance, probability)
        by_span.append(failures_per_year(list(chances), tower.span, strikes_per_100km, tower_factor))
        start += tower.span
    # Further out, each metre is taken to be as dangerous as the last described span.
    further_out = by_span[-1] / line.towers[-1].span * max(line.reach - start, 0)
    return FailureRate(distance, probability, sum(by_span), further_out)
