"""How likely each peak current is."""

import math
from collections.abc import Iterable, Mapping
from statistics import NormalDist
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import Document, Model, Positive, exactly_one

_erfc = np.vectorize(math.erfc, otypes=[float])
_normal_quantile = np.vectorize(NormalDist().inv_cdf, otypes=[float])


class CurrentDistribution(Model):
    """Log-logistic with `exponent` (Grujić (2016), eq. 2.9 and 2.10), or log-normal with `sigma_ln`."""

    median_ka: Positive
    exponent: Positive | None = None
    sigma_ln: Positive | None = None
    source: str = ""

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """The shape is given by exactly one of `exponent` and `sigma_ln`."""
        return exactly_one(data, "exponent", "sigma_ln")

    def exceedance(self, current_ka: ArrayLike) -> Floats:
        """The share of strokes whose peak is above each current in kA."""
        ratio = np.asarray(current_ka, float) / self.median_ka
        if self.exponent:
            return np.asarray(1 / (1 + ratio**self.exponent))
        with np.errstate(divide="ignore"):
            return np.asarray(0.5 * _erfc(np.log(ratio) / (self._sigma * math.sqrt(2))))

    def density(self, current_ka: ArrayLike) -> Floats:
        """Probability per kA, for currents above 0."""
        current = np.asarray(current_ka, float)
        if self.exponent:
            above = self.exceedance(current)
            return np.asarray(self.exponent * above * (1 - above) / current)
        standard = np.log(current / self.median_ka) / self._sigma
        return np.asarray(np.exp(-(standard**2) / 2) / (current * self._sigma * math.sqrt(2 * math.pi)))

    def quantile(self, share_below: ArrayLike) -> Floats:
        """The current in kA under which a share of strokes lies, for shares strictly between 0 and 1."""
        share = np.asarray(share_below, float)
        if self.exponent:
            return np.asarray(self.median_ka * (share / (1 - share)) ** (1 / self.exponent))
        return np.asarray(self.median_ka * np.exp(self._sigma * _normal_quantile(share)))

    @property
    def _sigma(self) -> float:
        assert self.sigma_ln is not None
        return self.sigma_ln


class CurrentDistributions(Document):
    """The file `currents.yaml` of the knowledge base: named distributions, and which is the default."""

    default: str
    distributions: Mapping[str, CurrentDistribution]


def current_distributions(knowledge: KnowledgeBase) -> CurrentDistributions:
    """The shipped distributions of peak current, with the user's own in front."""
    return knowledge.read("currents", CurrentDistributions)
