"""The figures of `knowledge_base/published/lines.yaml` that no result holds."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from fuzzyrisk.core.model import validate
from fuzzyrisk.io.documents import load_document
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.line.direct import phase_strikes
from fuzzyrisk.studies.line.model import Line
from fuzzyrisk.studies.line.sweep import variants
from fuzzyrisk.waves.coefficients import line_coefficients
from fuzzyrisk.waves.overhead.setting import line_setting
from fuzzyrisk.waves.overhead.towers import Tower
from fuzzyrisk.waves.statistics.positions import failures_per_year
from fuzzyrisk.waves.statistics.strokes import DangerousCurves, StrokeLaw


def region_probability(current_ka: float, steepness_ka_per_us: float) -> float:
    """The chance that a first stroke lies above the straight line that cuts the axes at these two values."""
    front_us = np.geomspace(1e-3, 1e3, 400)
    straight = DangerousCurves(
        front_us, np.array([1 / (1 / current_ka + 1 / (steepness_ka_per_us * front_us))])
    )
    return StrokeLaw(line_coefficients(load_knowledge()).first_stroke).probability(straight)


def flashovers_per_100km(
    probabilities: Sequence[float], strikes_per_100km: float, tower_factor: float
) -> float:
    """Flashovers a year, from the printed probabilities of flashover along a span."""
    return failures_per_year(probabilities, 100_000, strikes_per_100km, tower_factor)


def tower_impedance(**keys: Any) -> float:
    """The surge impedance in Ω of a tower with these keys."""
    return validate(Tower, keys).surge_ohm


def shielding_failure_chance(line: str, height: float) -> float:
    """The chance that a flash reaches a phase and flashes over, on an example with its towers raised to `height` m.

    A sweep would give it too, but only after simulating the strikes to the shield wires again.
    """
    knowledge = load_knowledge()
    tall = variants(load_document(examples()[line], Line, knowledge), knowledge, "height", [height])[height]
    strikes = phase_strikes(tall, line_setting(tall, tall.lightning, knowledge))
    return sum(each.probability for each in strikes.values())
