"""The fuzzy risk of every site at once, and the coverage that each needs."""

from collections.abc import Sequence

import numpy as np

from fuzzyrisk.core.arrays import Floats, Indices
from fuzzyrisk.studies.fleet.model import CrispRisk
from fuzzyrisk.studies.substation.direct_strike import DirectStrike

_STEPS = 50
_HALVINGS = 11  # to 1e-5 of the coverage


class FuzzyStep:
    """The rule base applied to arrays that hold one value for each site."""

    def __init__(self, sites: Sequence[CrispRisk], direct_strike: DirectStrike) -> None:
        self.direct_strike = direct_strike
        self.r_d_min = np.array([site.r_d_min for site in sites])
        self.r_d_max = np.array([site.r_d_max for site in sites])
        self.limit = np.array([site.inputs["tolerable_risk"] for site in sites])
        facts = {name: [site.facts.get(name) for site in sites] for name in direct_strike.inputs}
        self.facts = {name: np.array(values) for name, values in facts.items() if None not in values}

    def risk(self, c: Floats | float, rows: Indices | slice = slice(None)) -> Floats:
        """R_D per year at the unprotected share `c`, for all sites or for those in `rows`."""
        facts = {name: values[rows] for name, values in self.facts.items()}
        return self.direct_strike.risk({**facts, "C": c}, self.r_d_min[rows], self.r_d_max[rows])

    def coverage_needed(self) -> Floats:
        """The least coverage from which R_D stays within the limit, or NaN where full coverage is over it.

        C is raised from 0 in steps until the limit is first passed, so a rule base need not be monotone.
        """
        tolerable_c = np.full(len(self.limit), np.nan)
        rows = np.arange(len(self.limit))
        for c in np.linspace(0, 1, _STEPS + 1):
            rows = rows[self.risk(c, rows) <= self.limit[rows]] if rows.size else rows
            tolerable_c[rows] = c
        rows = np.flatnonzero(tolerable_c < 1)
        for halving in range(1, _HALVINGS + 1 if rows.size else 0):
            trial = tolerable_c[rows] + 0.5**halving / _STEPS
            passes = self.risk(trial, rows) <= self.limit[rows]
            tolerable_c[rows[passes]] = trial[passes]
        needed: Floats = np.ceil((1 - tolerable_c) * 1e5) / 1e5
        return needed
