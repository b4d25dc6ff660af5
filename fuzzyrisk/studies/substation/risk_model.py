"""A site's fuzzy risk as a function of its shielding, with uncertain inputs carried by alpha-cuts."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from fuzzyrisk.core.arrays import Floats
from fuzzyrisk.core.derivation import Quantity, given, steps
from fuzzyrisk.core.language import say
from fuzzyrisk.core.uncertain import Uncertain
from fuzzyrisk.iec62305.substation import SubstationRisk
from fuzzyrisk.studies.substation.criteria import Criteria
from fuzzyrisk.studies.substation.direct_strike import FuzzyRisk
from fuzzyrisk.studies.substation.inputs import UNCERTAIN_KEYS, risk_limit, site_risk, value_at
from fuzzyrisk.studies.substation.model import Site

Certainty = Literal["certainly", "possibly", "not"]
ALPHAS = (0.0, 0.25, 0.5, 0.75, 1.0)
_FACT_SYMBOLS = {"thunder_days": "T_d", "flash_density": "N_g", "height_m": "H", "collection_area_m2": "A"}


@dataclass(frozen=True)
class Cut:
    """The range of R_D while every uncertain input has a membership of at least `alpha`."""

    alpha: float
    low: float
    high: float


class RiskModel:
    """R_D of one site for any unprotected share C. The crisp risks are calculated once, when it is made."""

    def __init__(self, site: Site, criteria: Criteria) -> None:
        self.site, self.criteria = site, criteria
        self.crisp = site_risk(site, criteria.knowledge)
        self.limit = risk_limit(site, criteria.knowledge)
        values = {key: value_at(site, key) for key in UNCERTAIN_KEYS}
        self.uncertain = {key: value for key, value in values.items() if isinstance(value, Uncertain)}
        self._facts = _facts_of(self.crisp)

    @property
    def uses_margin(self) -> bool:
        """Whether the rule base reads the least margin, so that two full covers may differ in risk."""
        return "margin_m" in self.criteria.direct_strike.inputs

    def facts(self, c: Any, margin_m: float | None) -> dict[str, Any]:
        """The values that the rule base may read, at the unprotected share `c`."""
        return {name: fact.value for name, fact in self._facts.items()} | {"C": c, "margin_m": margin_m}

    def likely(self, c: ArrayLike, margin_m: float | None = None) -> Floats:
        """R_D with every uncertain input at its likely value."""
        return self.criteria.direct_strike.risk(self.facts(c, margin_m), *self.bounds)

    def derive(self, c: Quantity, share: Quantity, margin_m: float | None) -> FuzzyRisk:
        """R_D at the likely inputs, as a step of a derivation that `explain` can show."""
        facts = self._facts | {"C": c, "coverage": share}
        if margin_m is not None:
            facts["margin_m"] = given(
                "margin_m", margin_m, say("Least margin of any piece"), "m", say("the layout")
            )
        return self.criteria.direct_strike.derive(facts, self.crisp.r_d_min, self.crisp.r_d_max)

    def tolerable_spans(self, margin_m: float | None) -> tuple[tuple[float, float], ...]:
        """The intervals of C in which the likely R_D is within the limit."""
        return self.criteria.direct_strike.tolerable_spans(
            self.facts(0, margin_m), *self.bounds, self.limit.value
        )

    def cut(self, alpha: float, c_low: float, c_high: float, margin_m: float | None) -> Cut:
        """The range of R_D at the level `alpha`, for C from `c_low` to `c_high`.

        R_D rises with each factor, so the two ends of a factor's range are enough. C and the lightning may be
        inputs of the rules, which need not be monotone, so their ranges are sampled.
        """
        values: dict[str, Any] = {}
        for key, value in self.uncertain.items():
            swept = key in ("thunder_days", "flash_density")
            values[key] = (
                np.linspace(*value.cut(alpha), 41)[:, None]
                if swept
                else np.reshape(value.cut(alpha), (2, 1, 1))
            )
        risks = self.with_inputs(values, np.linspace(c_low, c_high, 201 if c_low < c_high else 1), margin_m)
        return Cut(alpha, float(risks.min()), float(risks.max()))

    def with_inputs(self, values: Mapping[str, Any], c: ArrayLike, margin_m: float | None) -> Floats:
        """R_D with numbers or arrays in place of the site's own, by key."""
        crisp = site_risk(self.site, self.criteria.knowledge, values)
        facts: dict[str, Any] = {name: fact.value for name, fact in _facts_of(crisp).items()}
        facts |= {"C": c, "margin_m": margin_m}
        return self.criteria.direct_strike.for_any_bounds().risk(
            facts, crisp.r_d_min.value, crisp.r_d_max.value
        )

    def worst(self, c: float, margin_m: float | None = None) -> float:
        """The highest R_D that the uncertain inputs allow at this C."""
        return self.cut(0, c, c, margin_m).high if self.uncertain else float(self.likely(c, margin_m))

    def tolerable(self, c: float, margin_m: float | None = None) -> bool:
        """Whether R_D at this C is within the limit, even with the uncertain inputs at their worst."""
        return bool(self.worst(c, margin_m) <= self.limit.value)

    @property
    def bounds(self) -> tuple[float, float]:
        """R_Dmin and R_Dmax, per year: the crisp risk with full protection and with none."""
        return float(self.crisp.r_d_min.value), float(self.crisp.r_d_max.value)


def _facts_of(risk: SubstationRisk) -> dict[str, Quantity]:
    known = steps([risk.r_d_max])
    return {name: known[symbol] for name, symbol in _FACT_SYMBOLS.items() if symbol in known}
