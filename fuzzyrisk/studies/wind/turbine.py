"""A turbine's risk components and their sums: Grujić (2016), Table 5.3 and eq. 5.1 to 5.20."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from fuzzyrisk.core.derivation import Quantity, Term, maximum, total
from fuzzyrisk.core.judged import Judged
from fuzzyrisk.core.language import say
from fuzzyrisk.iec62305.measures import Check
from fuzzyrisk.iec62305.scope import Scope
from fuzzyrisk.studies.wind.model import WindFarm
from fuzzyrisk.studies.wind.strikes import Strikes

MEASURE_TABLES = {
    "protection_level": "turbine_protection",
    "surge_protection": "turbine_surge_protection",
    "touch_protection": "turbine_touch_protection",
    "floor": "floor",
    "fire_provisions": "fire_provisions",
}
COMPONENT_TITLES = {
    "A": say("Shock, by a strike to the turbine"),
    "B": say("Fire or damage, by a strike to the turbine"),
    "C": say("Failed systems, by a strike to the turbine"),
    "M": say("Failed systems, by a strike near the turbine"),
    "U": say("Shock, by a strike to the line"),
    "V": say("Fire or damage, by a strike to the line"),
    "W": say("Failed systems, by a strike to the line"),
    "Z": say("Failed systems, by a strike near the line"),
}
# Eq. 5.5 and 5.9 leave out R_M, which eq. 5.26 and IEC 62305-2 count.
_SUMS = {
    "D": ("ABC", say("All direct strikes"), "eq. 5.4"),
    "I": ("MUVWZ", say("All indirect strikes"), "eq. 5.5, with R_M"),
    "S": ("AU", say("All shock"), "eq. 5.7"),
    "F": ("BV", say("All fire or damage"), "eq. 5.8"),
    "O": ("CMWZ", say("All failed systems"), "eq. 5.9, with R_M"),
}


@dataclass(frozen=True)
class Components:
    """The risks per year for one kind of loss. `parts` are keyed by letter; `total` sums those `counted`."""

    parts: Mapping[str, Quantity]
    counted: str
    total: Quantity


@dataclass(frozen=True)
class TurbineRisk(Judged):
    """One turbine's risks to life and to property, and their checks against the limits."""

    strikes: Strikes
    life: Components
    economic: Components
    checks: tuple[Check, ...]

    @property
    def acceptable(self) -> bool:
        """Whether R1, R_D and R4 all meet their limits."""
        return all(check.acceptable for check in self.checks)

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        """Both risks with their components, and the strikes behind them."""
        risks = (part for risk in (self.life, self.economic) for part in (risk.total, *risk.parts.values()))
        return (*risks, self.strikes.n_d, self.strikes.n_l, self.strikes.n_i)


class TurbineMethod:
    """The risk equations with one farm's factors. `levels` replace its measures by key, and may be arrays."""

    def __init__(self, farm: WindFarm, scope: Scope, levels: Mapping[str, Any] | None = None) -> None:
        self.farm, self.scope = farm, scope
        self.measures = {
            k: scope.factor(k, table, (levels or {}).get(k)) for k, table in MEASURE_TABLES.items()
        }
        self.losses = {kind: self._losses(kind) for kind in ("life", "economic")}
        self.wiring = scope.factor("wiring", "wiring_2010")

    def risk(self, strikes: Strikes) -> TurbineRisk:
        """A turbine's risks per year, with R1, R_D and R4 each set against its limit."""
        life, economic = self.components(strikes, "life"), self.components(strikes, "economic")
        judged = (
            ("R1", life.total, "life"),
            ("R_D", life.parts["D"], "direct"),
            ("R4", economic.total, "economic"),
        )
        checks = (
            Check(name, value, self.scope.limit("turbine_limits", kind), strikes.name)
            for name, value, kind in judged
        )
        return TurbineRisk(strikes, life, economic, tuple(checks))

    def components(self, strikes: Strikes, kind: str, protected: bool = True) -> Components:
        """The risks per year of one `kind` of loss, life or economic: Grujić (2016), Table 5.3.

        If not `protected`, the probability of damage is 1 for every measure. The floor, the wiring and the fire
        provisions still count.
        """
        prefix, prime = "R" if kind == "life" else "R4", "" if protected else "'"

        def step(term: Term, symbol: str, title: str, place: str) -> Quantity:
            title = title if protected else say("{title}, unprotected", title=title)
            return strikes.scope.step(term, symbol + prime, title, "1/year", place)

        parts = {
            letter: step(term, f"{prefix}_{letter}", COMPONENT_TITLES[letter], "Table 5.3")
            for letter, term in self._products(strikes, kind, protected).items()
        }
        for letter, (members, title, place) in _SUMS.items():
            parts[letter] = step(total(parts[each] for each in members), f"{prefix}_{letter}", title, place)
        if kind == "life":
            counted = "ABCMUVWZ" if self.farm.life_critical else "ABUV"
            named = ("R1", say("Risk of loss of life"), "eq. 5.1")
        else:
            counted = "ABCMUVWZ" if self.farm.costs and self.farm.costs.animals else "BCMVWZ"
            named = ("R4", say("Risk of economic loss"), "eq. 5.2")
        return Components(parts, counted, step(total(parts[letter] for letter in counted), *named))

    def _products(self, strikes: Strikes, kind: str, protected: bool) -> dict[str, Term]:
        shock, damage, failure = self.losses[kind]
        rows: dict[str, tuple[Term, str, Quantity]] = {
            "A": (strikes.n_d, "touch_protection", shock),
            "B": (strikes.n_d, "protection_level", damage),
            "C": (strikes.n_d, "surge_protection", failure),
            "M": (strikes.n_m * self.wiring**2, "surge_protection", failure),
            "U": (strikes.n_l, "surge_protection", shock),
            "V": (strikes.n_l, "surge_protection", damage),
            "W": (strikes.n_l, "surge_protection", failure),
            "Z": (maximum(strikes.n_i - strikes.n_l, 0), "surge_protection", failure),
        }
        return {
            letter: (events * self.measures[measure] if protected else events) * loss
            for letter, (events, measure, loss) in rows.items()
        }

    def _losses(self, kind: str) -> tuple[Quantity, Quantity, Quantity]:
        """L_A, L_B and L_C."""
        scope, own = self.scope, getattr(self.farm.losses, kind)
        table = scope.knowledge.table(f"turbine_{kind}_losses")

        def loss(name: str) -> Quantity:
            value = getattr(own, name)
            level = name if value is None else value
            return table.pick(level, f"losses.{kind}.{name}", f"{name}({kind})", assumed=value is None)

        shock = self.measures["floor"] * loss("L_t")
        fire = self.measures["fire_provisions"] * scope.factor("fire_risk", "fire_risk")
        damage = fire * scope.factor("hazard", "hazard") * loss("L_f")
        return (
            scope.step(shock, f"L_A({kind})", say("Loss by shock"), "", "eq. 5.16"),
            scope.step(damage, f"L_B({kind})", say("Loss by physical damage"), "", "eq. 5.18"),
            loss("L_o"),
        )
