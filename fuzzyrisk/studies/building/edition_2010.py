"""IEC 62305-2:2010: the risks of losing life (R1), a public service (R2) and economic value (R4)."""

from collections.abc import Mapping

from fuzzyrisk.core.derivation import Quantity, Term, total
from fuzzyrisk.core.language import say
from fuzzyrisk.iec62305.ledger import Ledger
from fuzzyrisk.iec62305.measures import Check
from fuzzyrisk.studies.building.model import OwnLoss, Zone
from fuzzyrisk.studies.building.protection import Protection
from fuzzyrisk.studies.building.risks import (
    Risk,
    ZoneRisk,
    chosen_loss,
    loss_factor,
    presence,
    with_explosion,
    zone_books,
    zone_risk,
)
from fuzzyrisk.studies.building.threat import Threat

_RISKS = {
    "life": ("R1", say("Risk of loss of life")),
    "service": ("R2", say("Risk of loss of service")),
    "economic": ("R4", say("Risk of economic loss")),
}
_GRAVEST_USE = "hospital"


def risks_2010(protection: Protection) -> tuple[Risk, ...]:
    """R1, and R2 and R4 where the file says what service or value is at stake."""
    threat = protection.threat
    zones: dict[str, list[ZoneRisk]] = {kind: [] for kind in _RISKS}
    for index, zone, book in zone_books(threat):
        fires = _fires(protection, index, book) if zone.inside else {}
        failures = protection.failures(zone, book)
        life = _life(protection, zone, book, fires, failures)
        zones["life"].append(zone_risk(*_RISKS["life"], life, book))
        for kind in ("service", "economic"):
            if zone.inside and (parts := _property(kind, threat, zone, book, fires, failures)):
                zones[kind].append(zone_risk(*_RISKS[kind], parts, book))
    return tuple(_summed(kind, found, threat) for kind, found in zones.items() if found)


def _fires(protection: Protection, index: int, book: Ledger) -> dict[str, Term]:
    """N_x P_x r_p r_f, for x in B and V."""
    threat = protection.threat
    spread = protection.fire_provisions(index, book) * book.factor("fire_risk", "zone_fire_risk")
    return {"B": threat.direct * protection.lps * spread, "V": threat.conducted * protection.bonding * spread}


def _life(
    protection: Protection, zone: Zone, book: Ledger, fires: Mapping[str, Term], failures: Mapping[str, Term]
) -> dict[str, Term]:
    threat = protection.threat
    share = book.step(_people(threat, zone, book) * presence(book), "f", say("Share of lives at stake"))
    shock = book.factor("floor", "floor") * book.constant("injury_loss", "touch") * share
    touch = book.factor("touch_protection", "touch_2010")
    parts = {"A": threat.direct * protection.against_direct(protection.lps, touch) * shock}
    if not zone.inside:
        return parts
    line_touch = book.factor("touch_protection", "line_touch_2010")
    parts["U"] = threat.conducted * line_touch * protection.bonding * shock
    use, where = chosen_loss("life", zone, book, threat)
    physical = loss_factor("life", "physical", use or _GRAVEST_USE, where, "L_F(life)")
    physical = with_explosion(physical, "life", "physical", "L_F(life)", zone, book)
    parts |= _times(fires, book.factor("hazard", "hazard") * physical * share)
    if threat.building.endangers_life(zone):
        systems = with_explosion(
            _life_by_systems(use, book, where), "life", "systems", "L_O(life)", zone, book
        )
        parts |= _times(failures, systems * share)
    return parts


def _life_by_systems(use: str | OwnLoss | None, book: Ledger, where: Ledger) -> Quantity:
    """L_O, where a failed system can cost a life."""
    table = book.knowledge.table("life_systems")
    if isinstance(use, OwnLoss):
        return loss_factor("life", "systems", use, where, "L_O(life)")
    entry = use if isinstance(use, str) and use in table.values else None
    return table.pick(
        entry or "intensive_care", where.key("life.systems"), book.symbol("L_O(life)"), not entry
    )


def _people(threat: Threat, zone: Zone, book: Ledger) -> Term:
    if zone.people is None:
        return book.whole("n_z/n_t", say("Share of all people"))
    title = say("People")
    everyone = total(page.number("people", "n_z", title) for _, _, page in zone_books(threat))
    return book.number("people", "n_z", title) / threat.book.step(everyone, "n_t", say("People in all zones"))


def _property(
    kind: str,
    threat: Threat,
    zone: Zone,
    book: Ledger,
    fires: Mapping[str, Term],
    failures: Mapping[str, Term],
) -> dict[str, Term]:
    """The components of R2 or R4, or none if the zone has no such loss."""
    loss, where = chosen_loss(kind, zone, book, threat)
    if loss is None:
        return {}
    if kind == "service":
        whole: Term = book.number("service_share", "u_z/u_t", say("Share of the users served"))
        equipment = whole
    else:
        whole, equipment = _value_shares(threat, zone, book)
    physical = loss_factor(kind, "physical", loss, where, f"L_F({kind})")
    systems = loss_factor(kind, "systems", loss, where, f"L_O({kind})")
    if kind == "economic":
        physical = with_explosion(physical, kind, "physical", f"L_F({kind})", zone, book)
        systems = with_explosion(systems, kind, "systems", f"L_O({kind})", zone, book)
    return _times(fires, physical * whole) | _times(failures, systems * equipment)


def _value_shares(threat: Threat, zone: Zone, book: Ledger) -> tuple[Term, Term]:
    """The zone's whole value, and that of its systems, as shares of the building's."""
    if zone.values is None:
        share = book.whole("c_z/c_t", say("Share of all value"))
        return share, share
    everything = total(part for _, each, page in zone_books(threat) for part in _values(each, page))
    everything = threat.book.step(everything, "c_t", say("Value of all zones"))
    own = _values(zone, book)
    return total(own) / everything, own[-1] / everything


def _values(zone: Zone, book: Ledger) -> list[Quantity]:
    if zone.values is None:
        return []
    page = book.at(zone.values, "values", zone.name)
    return [
        page.number("building", "c_b", say("Value of the building")),
        page.number("contents", "c_c", say("Value of the contents")),
        page.number("equipment", "c_s", say("Value of the systems")),
    ]


def _times(events: Mapping[str, Term], loss: Term) -> dict[str, Term]:
    return {letter: count * loss for letter, count in events.items()}


def _summed(kind: str, zones: list[ZoneRisk], threat: Threat) -> Risk:
    name, title = _RISKS[kind]
    risk = threat.book.step(total(zone.total for zone in zones), name, title, "1/year")
    return Risk(name, tuple(zones), risk, (Check(name, risk, threat.book.limit("structure_limits", kind)),))
