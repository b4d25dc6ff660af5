"""Whether a site is protected as it stands."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from fuzzyrisk.core.derivation import Quantity
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.uncertain import Uncertain
from fuzzyrisk.iec62305.costs import Economics
from fuzzyrisk.iec62305.substation import SubstationRisk
from fuzzyrisk.shielding.clearance import Clearance
from fuzzyrisk.shielding.redundancy import redundant
from fuzzyrisk.studies.substation.buildability import clearance_of, layout_warnings
from fuzzyrisk.studies.substation.coverage import Coverage, coverage_of, rated_pieces
from fuzzyrisk.studies.substation.criteria import Criteria
from fuzzyrisk.studies.substation.direct_strike import FuzzyRisk
from fuzzyrisk.studies.substation.inputs import site_economics
from fuzzyrisk.studies.substation.model import Site
from fuzzyrisk.studies.substation.risk_model import ALPHAS, Certainty, Cut, RiskModel

if TYPE_CHECKING:
    from fuzzyrisk.shielding.strikes.rates import StrikeRates
    from fuzzyrisk.shielding.strikes.setup import StrikeSetup


@dataclass(frozen=True, eq=False)
class Assessment:
    """A site's coverage, clearance and risk, and the verdict that follows from them.

    `fuzzy` is the risk at the likely value of every input. `cuts` are its alpha-cuts, and are empty unless an
    input is uncertain. `strikes` is there only if it was asked for.
    """

    site: Site
    model: RiskModel
    coverage: Coverage
    clearance: Clearance
    fuzzy: FuzzyRisk
    cuts: tuple[Cut, ...]
    economics: Economics | None
    strikes: "StrikeRates | None" = None

    @property
    def risk(self) -> SubstationRisk:
        """The crisp risk components, which bound the fuzzy risk."""
        return self.model.crisp

    @property
    def r_d(self) -> float:
        """The fuzzy risk of a direct strike, per year, at the likely inputs."""
        return float(self.fuzzy.risk.value)

    @property
    def highest_r_d(self) -> float:
        """The highest R_D that the uncertain inputs allow."""
        return max([self.r_d, *(cut.high for cut in self.cuts)])

    @property
    def limit(self) -> float:
        """The tolerable risk R_T, per year."""
        return float(self.model.limit.value)

    @property
    def certainty(self) -> Certainty:
        """Whether the risk is tolerable over all, some or none of the uncertain inputs' range."""
        risks = [self.r_d, *(end for cut in self.cuts for end in (cut.low, cut.high))]
        return "certainly" if max(risks) <= self.limit else "possibly" if min(risks) <= self.limit else "not"

    @property
    def risk_ok(self) -> bool:
        """Whether R_D is within the limit over the whole range of the uncertain inputs."""
        return self.certainty == "certainly"

    @property
    def acceptable(self) -> bool:
        """The verdict: the risk is tolerable, coverage is full, and nothing is too close to a live part."""
        return self.risk_ok and self.coverage.fully_covered and self.clearance.ok

    @cached_property
    def tolerable_spans(self) -> tuple[tuple[float, float], ...]:
        """The intervals of C with a tolerable risk. A user's rule base may give more than one."""
        return self.model.tolerable_spans(self.coverage.margin_m)

    @property
    def c_limit(self) -> float | None:
        """The largest unprotected share C with a tolerable risk, or None if there is none."""
        return self.tolerable_spans[-1][1] if self.tolerable_spans else None

    @cached_property
    def redundant_terminals(self) -> list[str]:
        """Terminals without which the site would still be fully covered."""
        method, terminals = self.coverage.method, self.coverage.terminals
        return redundant(method, terminals, len(terminals)) if method and self.coverage.fully_covered else []

    @property
    def cautions(self) -> list[str]:
        """Warnings about the model of the zone, such as heights outside the range of its source."""
        return self.coverage.method.cautions(self.coverage.terminals) if self.coverage.method else []

    @cached_property
    def warnings(self) -> list[str]:
        """What is doubtful in the layout itself. `cautions` speak of the model of the zone."""
        return layout_warnings(self.site, self.model.criteria.knowledge)

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        """The results from which `explain` and the report trace every step."""
        return (
            *self.risk.quantities,
            *(self.coverage.method.settings if self.coverage.method else ()),
            self.coverage.c,
            *self.clearance.quantities,
            self.fuzzy.risk,
            self.model.limit,
            *(self.economics.quantities if self.economics else ()),
            *(self.strikes.quantities if self.strikes else ()),
        )


def assess_site(site: Site, criteria: Criteria, with_strikes: bool = False) -> Assessment:
    """Judge a site as it stands. `with_strikes` also calculates how often a strike gets through."""
    model = RiskModel(site, criteria)
    coverage = coverage_of(site, criteria.knowledge)
    fuzzy = model.derive(coverage.c, coverage.share, coverage.margin_m)
    strikes = None
    if with_strikes:
        from fuzzyrisk.shielding.strikes.rates import strike_rates

        strikes = strike_rates(strike_setup_of(model), coverage.terminals)
    economics = site_economics(site, model.crisp, criteria.knowledge)
    clearance = clearance_of(site, criteria.knowledge)
    return Assessment(site, model, coverage, clearance, fuzzy, _cuts(model, coverage), economics, strikes)


def strike_setup_of(model: RiskModel) -> "StrikeSetup":
    """The equipment, currents and flash density for strike rates. The site must have a layout."""
    from fuzzyrisk.shielding.strikes.setup import strike_setup

    site = model.site.in_metres()
    with model.site.locating_faults():
        if not site.equipment:
            raise InputError(Fault("strike rates need a layout; give an equipment list", ("equipment",)))
        return strike_setup(
            rated_pieces(site),
            site.shielding,
            site.strikes,
            model.crisp.factors.n_g,
            model.criteria.knowledge,
        )


def _cuts(model: RiskModel, coverage: Coverage) -> tuple[Cut, ...]:
    stated, share = model.site.coverage, float(coverage.share.value)
    if not (model.uncertain or isinstance(stated, Uncertain)):
        return ()
    shares = [stated.cut(alpha) if isinstance(stated, Uncertain) else (share, share) for alpha in ALPHAS]
    return tuple(
        model.cut(alpha, max(1 - high, 0), 1 - low, coverage.margin_m)
        for alpha, (low, high) in zip(ALPHAS, shares, strict=True)
    )
