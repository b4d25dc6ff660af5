"""A site's keys as the starting values of its derivation."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from fuzzyrisk.climate.flash_density import flash_density
from fuzzyrisk.core.defaults import site_defaults
from fuzzyrisk.core.derivation import Quantity, given
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import say
from fuzzyrisk.core.uncertain import Uncertain
from fuzzyrisk.iec62305.areas import collection_area
from fuzzyrisk.iec62305.costs import Economics, economics
from fuzzyrisk.iec62305.substation import PER_YEAR, Factors, SubstationRisk, substation_risk, yearly_loss
from fuzzyrisk.shielding.footprint import bounding_box
from fuzzyrisk.studies.substation.model import Site

# The inputs that may be uncertain, by key. R_Dmin and R_Dmax never fall as one of them rises.
UNCERTAIN_KEYS = (
    "thunder_days",
    "flash_density",
    "surroundings",
    "environment",
    "fire_provisions",
    "fire_risk",
    "losses.L_f",
    "losses.L_o",
)


def site_risk(
    site: Site, knowledge: KnowledgeBase, values: Mapping[str, Any] | None = None
) -> SubstationRisk:
    """The crisp risks, at the likely value of each uncertain input unless `values` has others under its key."""
    with site.locating_faults():
        return substation_risk(_Inputs(site.in_metres(), knowledge, values or {}).factors())


def risk_limit(site: Site, knowledge: KnowledgeBase) -> Quantity:
    """The tolerable risk R_T, per year. If the file gives none, that for loss of life is assumed."""
    table = knowledge.table("tolerable_risk")
    if site.tolerable_risk is None:
        return given(
            "R_T", table.values["life"], say(table.title), PER_YEAR, table.source, "assumed", "tolerable_risk"
        )
    return table.pick(site.tolerable_risk, "tolerable_risk")


def site_economics(site: Site, risk: SubstationRisk, knowledge: KnowledgeBase) -> Economics | None:
    """The yearly losses and saving by Grujić (2016), eq. 4.17 to 4.20. None if the file gives no costs."""
    if (costs := site.costs) is None:
        return None
    values = (
        given("C_B", costs.building, say("Value of the structures"), key="costs.building"),
        given("C_S", costs.equipment, say("Value of the equipment"), key="costs.equipment"),
        given("C_C", costs.contents, say("Value of other contents"), key="costs.contents"),
    )
    unprotected = yearly_loss(risk.unprotected, *values)
    protected = yearly_loss(risk.protected, *values)
    return economics(
        unprotected.named("C_L", say("Yearly loss without protection"), "", "Grujić (2016), eq. 4.18"),
        protected.named("C_RL", say("Yearly loss with protection"), "", "Grujić (2016), eq. 4.17"),
        given("C_P", costs.protection, say("Price of protection"), key="costs.protection"),
        costs,
        knowledge,
    )


def value_at(site: Site, key: str) -> Any:
    """What the file says under a dotted key, or None."""
    value: Any = site
    for part in key.split("."):
        value = getattr(value, part, None)
    return value


class _Inputs:
    def __init__(self, site: Site, knowledge: KnowledgeBase, values: Mapping[str, Any]) -> None:
        self.site, self.knowledge, self.values = site, knowledge, values
        self.defaults = site_defaults(knowledge)

    def factors(self) -> Factors:
        transformer = {True: "present", False: "absent", None: None}[self.site.block_transformer]
        transformer = self.values.get("block_transformer", transformer)
        level = self.value("protection_level")
        return Factors(
            n_g=self.flash_density(),
            area_m2=self.area(),
            c_d=self.factor("surroundings"),
            c_t=self.entry("transformer", "block_transformer", transformer, "transformer"),
            c_e=self.factor("environment"),
            p_b=self.entry("physical_damage_probability", "protection_level", level, "protection_level"),
            p_spd=self.entry("surge_damage_probability", "protection_level", level, "protection_level"),
            r_p=self.factor("fire_provisions"),
            r_f=self.factor("fire_risk"),
            l_f=self.loss("L_f", say("Share lost by physical damage")),
            l_o=self.loss("L_o", say("Share lost by equipment failure")),
        )

    def value(self, key: str) -> Any:
        value = self.values.get(key, value_at(self.site, key))
        return value.likely if isinstance(value, Uncertain) else value

    def factor(self, key: str) -> Quantity:
        return self.entry(key, key, self.value(key), key)

    def entry(self, table: str, key: str, choice: Any, default: str) -> Quantity:
        if choice is not None:
            return self.knowledge.table(table).pick(choice, key)
        picked = self.knowledge.table(table).pick(self.defaults.factors[default], key, assumed=True)
        return replace(picked, source=self.defaults.source)

    def loss(self, symbol: str, title: str) -> Quantity:
        key, table = f"losses.{symbol}", self.knowledge.table("substation_losses")
        if (value := self.value(key)) is not None:
            return given(symbol, value, title, key=key)
        return given(symbol, table.values[symbol], title, "", table.source, "assumed", key)

    def flash_density(self) -> Quantity:
        if (density := self.value("flash_density")) is not None:
            return given("N_g", density, say("Ground flash density"), "1/(km²·year)", key="flash_density")
        if (days := self.value("thunder_days")) is not None:
            lightning = given("T_d", days, say("Thunder days"), "days/year", key="thunder_days")
        else:
            from fuzzyrisk.climate.thunder_days import lightning_at

            assert self.site.location
            lightning = lightning_at(
                self.site.location.latitude, self.site.location.longitude, self.knowledge
            )
        if lightning.symbol == "N_g":
            return lightning
        return flash_density(lightning, self.knowledge, self.site.flash_density_formula)

    def area(self) -> Quantity:
        title = say("Collection area")
        if (area := self.values.get("collection_area_m2", self.site.given_area_m2)) is not None:
            key = "collection_area_m2" if self.site.collection_area_m2 else "size.collection_area_m2"
            return given("A", area, title, "m²", key=key)
        sides = (
            self.side("L", "length", say("Length")),
            self.side("W", "width", say("Width")),
            self.side("H", "height", say("Height")),
        )
        return collection_area(*sides).named("A", title, "m²", "Grujić (2016), eq. 4.21")

    def side(self, symbol: str, name: str, title: str) -> Quantity:
        key = f"size.{name}"
        if (length := self.value(key)) is not None:
            return given(symbol, length, title, "m", key=key)
        box = bounding_box(self.site.equipment)
        width, length = sorted((2 * box.half_size).tolist())
        measured = {"length": length, "width": width, "height": box.max[2]}[name]
        return given(symbol, measured, title, "m", say("the bounds of the equipment"), "assumed", key)
