"""What the two editions have in common: the shape of a result, and how losses and limits are read."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from fuzzyrisk.core.derivation import Quantity, Term, total
from fuzzyrisk.core.judged import Judged
from fuzzyrisk.core.language import say
from fuzzyrisk.core.observation import HOURS_PER_YEAR
from fuzzyrisk.iec62305.measures import Check
from fuzzyrisk.iec62305.scope import Scope
from fuzzyrisk.studies.building.exposure import Exposure
from fuzzyrisk.studies.building.model import OwnLoss, Zone

COMPONENT_TITLES = {
    "A": say("Shock, by a strike to the structure"),
    "AT": say("Shock, by a strike to the structure"),
    "AD": say("A strike to a person"),
    "B": say("Fire or damage, by a strike to the structure"),
    "C": say("Failed systems, by a strike to the structure"),
    "M": say("Failed systems, by a strike near the structure"),
    "U": say("Shock, by a strike to a line"),
    "V": say("Fire or damage, by a strike to a line"),
    "W": say("Failed systems, by a strike to a line"),
    "Z": say("Failed systems, by a strike near a line"),
}


@dataclass(frozen=True)
class ZoneRisk:
    """One risk in one zone, per year. `components` are keyed by letter; one that cannot occur there is absent."""

    zone: str
    components: Mapping[str, Quantity]
    total: Quantity

    @property
    def values(self) -> dict[str, float]:
        """The components as plain numbers."""
        return {letter: component.value for letter, component in self.components.items()}


@dataclass(frozen=True)
class Risk(Judged):
    """R1, R2 or R4, whose total is the sum of the zones; or R or F, whose total is the worst zone's."""

    name: str
    zones: tuple[ZoneRisk, ...]
    total: Quantity
    checks: tuple[Check, ...]

    @property
    def acceptable(self) -> bool:
        """Whether the total or, for R and F, every zone meets its limit."""
        return all(check.acceptable for check in self.checks)

    @property
    def worst(self) -> ZoneRisk | None:
        """The zone that gives the total, if zones are judged one by one."""
        return max(self.zones, key=lambda zone: zone.total.value) if self.checks[0].where else None

    @property
    def components(self) -> dict[str, float]:
        """The parts of the total by letter: summed over the zones, or those of the worst zone."""
        zones = [self.worst] if self.worst else self.zones
        letters = (k for k in COMPONENT_TITLES if any(k in zone.components for zone in zones))
        return {letter: sum(zone.values.get(letter, 0) for zone in zones) for letter in letters}


def zone_risk(name: str, title: str, components: Mapping[str, Term], scope: Scope) -> ZoneRisk:
    """Names the components of the risk `name` in a zone, and sums them."""
    scope = replace(scope, suffix="")  # each risk belongs to one edition
    steps = {
        letter: scope.step(components[letter], f"{name}_{letter}", meaning, "1/year")
        for letter, meaning in COMPONENT_TITLES.items()
        if letter in components
    }
    return ZoneRisk(scope.label, steps, scope.step(total(steps.values()), name, title, "1/year"))


def presence(scope: Scope) -> Term:
    """The share of the year for which people are in the zone: t_z / 8760 h."""
    return scope.number("hours", "t_z", say("Time for which people are present"), "h/year") / HOURS_PER_YEAR


def chosen_loss(
    kind: str, zone: Zone, scope: Scope, exposure: Exposure
) -> tuple[str | OwnLoss | None, Scope]:
    """The zone's own class of loss, or else the building's, with the scope of the place that gives it."""
    if getattr(zone.losses, kind) is not None:
        return getattr(zone.losses, kind), scope.at(zone.losses, "losses", zone.name)
    return getattr(exposure.building.losses, kind), exposure.scope.at(exposure.building.losses, "losses", "")


def loss_factor(
    kind: str, part: str, loss: str | OwnLoss | None, where: Scope, zone: Zone, scope: Scope
) -> Quantity:
    """A zone's relative loss: L_F if `part` is physical, L_O if it is systems.

    `loss` and `where` come from `chosen_loss`. The use of the building says nothing of an explosion in one room,
    so an explosive zone has at least the loss of an explosion. Only the zone's own numbers replace that.
    """
    symbol = ("L_F" if part == "physical" else "L_O") + ("" if kind == "category" else f"({kind})")
    table, own = scope.knowledge.table(f"{kind}_{part}"), getattr(zone.losses, kind)
    if isinstance(loss, OwnLoss):
        stated = where.factor(kind, f"{kind}_{part}", getattr(loss, part), symbol)
    elif (kind, part) == ("life", "systems"):  # only a few uses have an entry here
        entry = loss if loss and loss in table.values else None
        stated = table.pick(
            entry or "intensive_care", where.key("life.systems"), scope.symbol(symbol), not entry
        )
    else:
        stated = where.factor(kind, f"{kind}_{part}", loss, symbol)
    if not zone.explosive or kind == "service" or isinstance(own, OwnLoss) or (kind == "category" and own):
        return stated
    if kind == "category":  # our sources name no category for an explosion
        explosion = table.pick("very_high", scope.key("losses.category"), scope.symbol(symbol), assumed=True)
    else:
        explosion = table.pick("explosion", scope.key("fire_risk"), scope.symbol(symbol))
    return stated if stated.value > explosion.value else explosion
