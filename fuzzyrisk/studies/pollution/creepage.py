"""Risk against creepage distance: "Próba oceny zawodności zabrudzeniowej", eq. 7 and 8, steps 3 to 7.

The flashover voltage is normal, and its median is proportional to the creepage. A season is carried as its
expected number of flashovers, −ln(1 − p), which keeps its precision when p is near 0 and when it is near 1.
"""

import math
from dataclasses import dataclass

from scipy.special import log_ndtr, ndtri_exp

_LONGEST_MULTIPLE = 1e18


def probability(expected: float) -> float:
    """The probability of at least one flashover, eq. 3 and 4."""
    return -math.expm1(-expected)


def stress(expected: float, deviation: float) -> float:
    """Working voltage over median flashover voltage: 1/z = 1 + c·Φ⁻¹(p).

    It is 0 for a season that was quieter than this deviation allows at any creepage.
    """
    return max(1 - deviation * float(ndtri_exp(-expected)), 0.0)


def insulators_for(creepage_cm: float, each_cm: float) -> int:
    """The fewest insulators that give `creepage_cm`. Rounding error does not add one."""
    return math.ceil(creepage_cm / each_cm * (1 - 1e-12))


@dataclass(frozen=True)
class Curve:
    """The yearly risk of flashover as a function of creepage, given as a multiple of the observed creepage.

    `expected` holds each season's expected number of flashovers on one observed string, and `deviation` is the
    relative standard deviation of the flashover voltage.
    """

    expected: tuple[float, ...]
    deviation: float
    strings: int = 1

    def seasonal_risks(self, multiple: float) -> list[float]:
        """For each season, the probability that any of the strings flashes over in it."""
        return [probability(expected) for expected in self._flashovers(multiple)]

    def risk(self, multiple: float) -> float:
        """The probability that any of the strings flashes over within a year."""
        return probability(sum(self._flashovers(multiple)))

    @property
    def floor(self) -> float:
        """The yearly risk that remains with unlimited creepage: Φ(−1/c) for each season and string."""
        return self.risk(math.inf)

    def multiple_for(self, risk: float) -> float:
        """The least multiple that meets `risk`: never below 1, and infinite where none does."""
        low, high = 1.0, _LONGEST_MULTIPLE
        if self.risk(low) <= risk:
            return low
        if self.risk(high) > risk:
            return math.inf
        # Bisection ends on the side that meets the target. scipy's brentq would save 3 ms in a study,
        # but importing scipy.optimize costs 190 ms.
        while high > low * (1 + 1e-13):
            middle = math.sqrt(low * high)
            low, high = (low, middle) if self.risk(middle) <= risk else (middle, high)
        return high

    def _flashovers(self, multiple: float) -> list[float]:
        stresses = (stress(expected, self.deviation) / multiple for expected in self.expected)
        return [-self.strings * float(log_ndtr((1 - each) / self.deviation)) for each in stresses]
