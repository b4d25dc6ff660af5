"""Which inputs move R_D most, and the value of each at which the risk's verdict turns."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.derivation import Quantity, steps
from fuzzyrisk.fuzzy.spans import spans_at_most
from fuzzyrisk.studies.substation.assessment import Assessment

STEP = 0.1
_WIDEST_RATIO = 1e6
# Keys that are not listed are probabilities or shares.
_LARGEST = {
    "thunder_days": 366,
    "flash_density": 300,
    "surroundings": 10,
    "size.length": 1e5,
    "size.width": 1e5,
    "size.height": 400,
    "collection_area_m2": 1e10,
}


@dataclass(frozen=True)
class Sensitivity:
    """`lower` and `higher` are R_D after a change of a tenth, or None beyond the input's range.

    `turns_at` is the nearest value at which R_D crosses the limit, or None if no allowed value does it.
    """

    input: Quantity
    lower: float | None
    higher: float | None
    turns_at: float | None

    def swing(self, r_d: float) -> float:
        """The larger change from `r_d` that a tenth more or a tenth less of the input makes."""
        return max(abs(risk - r_d) for risk in (self.lower, self.higher) if risk is not None)


def sensitivities(assessment: Assessment) -> list[Sensitivity]:
    """The strongest first. One input moves at a time, with the shielding as it is and the rest at likely values."""
    model, margin_m, c = assessment.model, assessment.coverage.margin_m, float(assessment.coverage.c.value)
    found = [_varied(assessment, assessment.coverage.share, 1, lambda x: model.likely(1 - x, margin_m))]
    for step in steps([assessment.risk.r_d_min, assessment.risk.r_d_max]).values():
        if step.key:
            key = step.key.replace("size.collection", "collection")

            def risk(values: Floats, key: str = key) -> Floats:
                return np.broadcast_to(model.with_inputs({key: values}, c, margin_m), values.shape)

            found.append(_varied(assessment, step, _LARGEST.get(key, 1), risk))
    return sorted(found, key=lambda each: -float(f"{each.swing(assessment.r_d):.6g}"))


def _varied(
    assessment: Assessment, step: Quantity, largest: float, risk: Callable[[Floats], Floats]
) -> Sensitivity:
    value = float(step.value)
    largest = max(largest, value)
    # A tenth of nothing would show no effect, so the step is then a tenth of the range.
    near = np.array([value * (1 - STEP), value * (1 + STEP)] if value else [-STEP, STEP * min(largest, 1)])
    lower, higher = (float(risk(np.array([x]))[0]) if 0 <= x <= largest else None for x in near)
    wide = np.geomspace(min(value or largest, largest) / _WIDEST_RATIO, largest, 200)
    samples = np.unique([*wide, *np.linspace(wide[0], largest, 200), value])
    spans = spans_at_most(risk, samples, assessment.limit)
    edges = [edge for span in spans for edge in span if samples[0] < edge < samples[-1]]
    turns_at = min(edges, key=lambda edge: abs(math.log(edge / value) if value else edge), default=None)
    return Sensitivity(step, lower, higher, turns_at)
