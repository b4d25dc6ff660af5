"""What the two editions have in common: the shape of a result, and how losses and limits are read."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from fuzzyrisk.core.derivation import Quantity, Term, total
from fuzzyrisk.core.judged import Judged
from fuzzyrisk.core.language import say
from fuzzyrisk.core.observation import HOURS_PER_YEAR
from fuzzyrisk.iec62305.ledger import Ledger
from fuzzyrisk.iec62305.measures import Check
from fuzzyrisk.studies.building.model import OwnLoss, Zone
from fuzzyrisk.studies.building.threat import Threat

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
    """`components` are keyed by their letters. One that cannot occur in the zone is absent."""

    zone: str
    components: Mapping[str, Quantity]
    total: Quantity

    @property
    def values(self) -> dict[str, float]:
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
        return all(check.acceptable for check in self.checks)

    @property
    def worst(self) -> ZoneRisk | None:
        """The zone that gives the total, if zones are judged one by one."""
        return max(self.zones, key=lambda zone: zone.total.value) if self.checks[0].where else None

    @property
    def components(self) -> dict[str, float]:
        """The parts of the total."""
        zones = [self.worst] if self.worst else self.zones
        letters = (k for k in COMPONENT_TITLES if any(k in zone.components for zone in zones))
        return {letter: sum(zone.values.get(letter, 0) for zone in zones) for letter in letters}


def zone_books(threat: Threat) -> Iterator[tuple[int, Zone, Ledger]]:
    for index, zone in enumerate(threat.building.zones):
        yield index, zone, threat.book.at(zone, f"zones[{index}]", zone.name)


def zone_risk(name: str, title: str, components: Mapping[str, Term], book: Ledger) -> ZoneRisk:
    """Names the components of the risk `name` in a zone, and sums them."""
    book = replace(book, mark="")  # each risk belongs to one edition
    steps = {
        letter: book.step(components[letter], f"{name}_{letter}", meaning, "1/year")
        for letter, meaning in COMPONENT_TITLES.items()
        if letter in components
    }
    return ZoneRisk(book.label, steps, book.step(total(steps.values()), name, title, "1/year"))


def presence(book: Ledger) -> Term:
    return book.number("hours", "t_z", say("Time for which people are present"), "h/year") / HOURS_PER_YEAR


def chosen_loss(kind: str, zone: Zone, book: Ledger, threat: Threat) -> tuple[str | OwnLoss | None, Ledger]:
    """The zone's own class of loss, or else the building's, with the ledger of the place that gives it."""
    if getattr(zone.losses, kind) is not None:
        return getattr(zone.losses, kind), book.at(zone.losses, "losses", zone.name)
    return getattr(threat.building.losses, kind), threat.book.at(threat.building.losses, "losses", "")


def loss_factor(kind: str, part: str, loss: str | OwnLoss, book: Ledger, symbol: str) -> Quantity:
    """L_F or L_O, where `part` is physical or systems."""
    return book.factor(kind, f"{kind}_{part}", loss if isinstance(loss, str) else getattr(loss, part), symbol)


def with_explosion(stated: Quantity, kind: str, part: str, symbol: str, zone: Zone, book: Ledger) -> Quantity:
    """The greater of a `stated` loss and that of an explosion, if the zone can explode.

    The use of the building says nothing of an explosion in one room. Only the zone's own numbers replace it.
    """
    own = getattr(zone.losses, kind)
    if not zone.explosive or isinstance(own, OwnLoss) or (kind == "category" and own):
        return stated
    table, key = book.knowledge.table(f"{kind}_{part}"), book.key(f"losses.{kind}")
    if kind == "category":  # our sources name no category for an explosion
        explosion = table.pick("very_high", key, book.symbol(symbol), assumed=True)
    else:
        explosion = table.pick("explosion", book.key("fire_risk"), book.symbol(symbol))
    return stated if stated.value > explosion.value else explosion
