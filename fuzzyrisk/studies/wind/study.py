"""A wind farm's risks, costs, measures and energy not delivered."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from fuzzyrisk.core.derivation import Quantity, Term, given, total
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.judged import Judged
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import say
from fuzzyrisk.iec62305.costs import Economics, economics
from fuzzyrisk.iec62305.measures import Recommendation
from fuzzyrisk.iec62305.scope import Scope
from fuzzyrisk.studies.substation.assessment import Assessment, assess_site
from fuzzyrisk.studies.substation.criteria import Criteria
from fuzzyrisk.studies.substation.model import Site
from fuzzyrisk.studies.wind.energy import EnergyLoss, Outages, Wind, energy_loss
from fuzzyrisk.studies.wind.model import Costs, WindFarm
from fuzzyrisk.studies.wind.search import cheapest_measures
from fuzzyrisk.studies.wind.strikes import farm_strikes
from fuzzyrisk.studies.wind.turbine import Components, TurbineMethod, TurbineRisk


class Substation(NamedTuple):
    """The farm's substation, with the criteria by which it is assessed."""

    site: Site
    criteria: Criteria


@dataclass(frozen=True)
class WindStudy(Judged):
    """A farm's results. `turbines` has one entry for all of a `count`; `worst` is the one struck most often."""

    farm: WindFarm
    turbines: tuple[TurbineRisk, ...]
    worst: TurbineRisk
    area_m2: Quantity
    strikes: Quantity
    recommendation: Recommendation
    economics: Economics | None
    substation: Assessment | None
    energy: EnergyLoss | None
    life_critical: Quantity

    @property
    def acceptable(self) -> bool:
        """Whether every turbine meets its limits and the substation, if there is one, is protected."""
        turbines_pass = all(turbine.acceptable for turbine in self.turbines)
        return turbines_pass and (self.substation is None or self.substation.acceptable)

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        """The worst turbine's values also stand under their bare symbols. The substation has its own."""
        label = f"[{self.worst.strikes.name}]"
        bare = [
            each.named(
                each.symbol.removesuffix(label), each.title, each.unit, say("the most exposed turbine")
            )
            for each in self.worst.quantities
            if self.worst.strikes.name
        ]
        return (
            *bare,
            *(quantity for turbine in self.turbines for quantity in turbine.quantities),
            *(check.limit for check in self.worst.checks),
            self.life_critical,
            *self.recommendation.assumed_prices,
            self.area_m2,
            self.strikes,
            *(self.economics.quantities if self.economics else ()),
            *(self.energy.quantities if self.energy else ()),
        )


def study(
    farm: WindFarm, knowledge: KnowledgeBase, substation: Substation | None = None, wind: Wind | None = None
) -> WindStudy:
    """Calculate a farm's risks, costs and measures. `substation` and `wind` come from `files.load_side_files`."""
    yard = assess_site(*substation) if substation else None
    with farm.locating_faults():
        _require_side_files(farm, substation, wind)
        method = TurbineMethod(farm, Scope(knowledge, "Grujić (2016)", farm))
        turbines = tuple(method.risk(each) for each in farm_strikes(farm, method.scope))
        worst = max(turbines, key=lambda turbine: turbine.strikes.n_d.value)
        count = given("n", farm.turbine_count, say("Number of turbines"), key="count" if farm.count else "")
        area = _whole_farm(method, count, [t.strikes.area_m2 for t in turbines], "A_farm")
        strikes = _whole_farm(method, count, [t.strikes.n_d for t in turbines], "N_farm")
        energy = None
        if farm.energy:
            direct = _whole_farm(method, count, [t.life.parts["D"] for t in turbines], "R_farm")
            outages = Outages(count, strikes / count, direct / count, _substation_damage(method, yard))
            energy = energy_loss(farm.energy, method, outages, wind)
        economics = _economics(farm.costs, method, turbines, count) if farm.costs else None
        recommendation = cheapest_measures(farm, method.scope, worst)
    critical = method.scope.switch("life_critical", say("A failed system can cost a life"))
    return WindStudy(farm, turbines, worst, area, strikes, recommendation, economics, yard, energy, critical)


def _require_side_files(farm: WindFarm, substation: Substation | None, wind: Wind | None) -> None:
    message = "names a file that was not loaded; pass the results of load_side_files to the study"
    if farm.substation is not None and substation is None:
        raise InputError(Fault(message, ("substation",)))
    if farm.energy and farm.energy.wind_speeds is not None and wind is None:
        raise InputError(Fault(message, ("energy", "wind_speeds")))


def _whole_farm(method: TurbineMethod, count: Quantity, each: Sequence[Quantity], symbol: str) -> Quantity:
    whole = count * each[0] if method.farm.count else total(each)
    return whole.named(symbol, say("{title}, over the farm", title=each[0].title), each[0].unit)


def _substation_damage(method: TurbineMethod, yard: Assessment | None) -> Quantity:
    """P_C of eq. 5.32: the substation's own, or else that of the turbines' surge protection."""
    if yard:
        own = yard.risk.factors.p_spd
        return replace(own, symbol="P_C", key=f"substation.{own.key}")
    title = say("Probability of damage to the substation, taken as the turbines'")
    return given("P_C", method.measures["surge_protection"].value, title, kind="assumed")


def _economics(
    costs: Costs, method: TurbineMethod, turbines: Sequence[TurbineRisk], count: Quantity
) -> Economics:
    """Whether the existing protection of all turbines together pays: Grujić (2016), eq. 5.26 to 5.29."""
    scope = method.scope.at(costs, "costs", "")
    animals = scope.number("animals", "C_A", say("Value of the animals near a turbine"))
    building = scope.number("building", "C_B", say("Value of a turbine's structure"))
    equipment = scope.number("equipment", "C_S", say("Value of a turbine's systems"))
    contents = scope.number("contents", "C_C", say("Value of a turbine's other contents"))

    def yearly_loss(risks: Iterable[Components]) -> Term:
        parts = [risk.parts for risk in risks]
        shock, damage, failure = (total(each[letter] for each in parts) for letter in "SFO")
        loss = shock * animals + damage * (animals + building + equipment + contents) + failure * equipment
        return count * loss if method.farm.count else loss

    bare = yearly_loss(method.components(each.strikes, "economic", protected=False) for each in turbines)
    protected = yearly_loss(each.economic for each in turbines)
    price = count * scope.number("protection", "C_P1", say("Price of one turbine's protection"))
    return economics(
        scope.step(bare, "C_L", say("Yearly loss without protection"), "", "eq. 5.26"),
        scope.step(protected, "C_RL", say("Yearly loss with protection"), "", "eq. 5.27"),
        scope.step(price, "C_P", say("Price of protection")),
        costs,
        scope.knowledge,
    )
