"""IEC 62305-2:2024: the risk R and the frequency of damage F, each judged zone by zone."""

from collections.abc import Mapping, Sequence

from fuzzyrisk.core.derivation import Quantity, Term
from fuzzyrisk.core.language import say
from fuzzyrisk.core.observation import HOURS_PER_YEAR
from fuzzyrisk.iec62305.ledger import Ledger
from fuzzyrisk.iec62305.measures import Check
from fuzzyrisk.studies.building.model import Zone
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
from fuzzyrisk.studies.building.surges import largest


def risks_2024(protection: Protection) -> tuple[Risk, ...]:
    """R, and F if the building has internal systems."""
    threat = protection.threat
    warning = threat.book.number("storm_warning", "P_TWS", say("Failure of a storm warning"))
    limit = threat.book.limit("structure_limits", "life")
    risks, frequencies = [], []
    for index, zone, book in zone_books(threat):
        present = book.step(presence(book), "P_P", say("Chance that people are present"))
        parts = _injuries(protection, zone, book, warning * present)
        failures: Mapping[str, Quantity] = {}
        if events := _failures(protection, zone, book, warning):
            frequency = zone_risk("F", say("Frequency of damage"), events, book)
            frequencies.append((frequency, book.factor("tolerable_frequency", "tolerable_frequency")))
            failures = frequency.components
        if zone.inside:
            parts |= _damage(protection, index, book, warning, present, failures)
        risks.append((zone_risk("R", say("Risk"), parts, book), limit))
    judged = (
        ("R", say("Risk in the worst zone"), risks),
        ("F", say("Frequency of damage in the worst zone"), frequencies),
    )
    return tuple(_by_zone(name, title, zones, threat.book) for name, title, zones in judged if zones)


def _injuries(protection: Protection, zone: Zone, book: Ledger, unwarned: Term) -> dict[str, Term]:
    threat = protection.threat
    touch = book.factor("touch_protection", "touch_2024")
    struck = threat.direct * protection.against_direct(protection.lps, touch) * unwarned
    shock = book.factor("floor", "floor") * book.constant("injury_loss", "touch")
    parts = {"AT": struck * shock}
    if zone.place == "exposed":
        parts["AD"] = struck * book.constant("direct_strike_loss", "exposed")
    if zone.inside:
        parts["U"] = threat.conducted * protection.bonding * touch * unwarned * shock
    return parts


def _failures(protection: Protection, zone: Zone, book: Ledger, warning: Quantity) -> dict[str, Term]:
    """A storm warning lets lines be disconnected, so it lessens only the failures that come in on them."""
    running = book.number("equipment_hours", "t_e", say("Time for which equipment is exposed"), "h/year")
    return {
        letter: (count * warning if letter in "WZ" else count) * (running / HOURS_PER_YEAR)
        for letter, count in protection.failures(zone, book).items()
    }


def _damage(
    protection: Protection,
    index: int,
    book: Ledger,
    warning: Quantity,
    present: Quantity,
    failures: Mapping[str, Quantity],
) -> dict[str, Term]:
    threat = protection.threat
    zone = threat.building.zones[index]
    category, where = chosen_loss("category", zone, book, threat)
    if category is None:
        category, where = "high", book.at(zone.losses, "losses", zone.name)
    physical = loss_factor("category", "physical", category, where, "L_F")
    physical = with_explosion(physical, "category", "physical", "L_F", zone, book)
    loss = present * physical + physical
    fire, provisions = book.factor("fire_risk", "zone_fire_risk"), protection.fire_provisions(index, book)
    breached = protection.lps if protection.has_lps else threat.book.factor("construction", "construction")
    parts = {
        "B": threat.direct * protection.against_direct(breached * fire, provisions) * loss,
        "V": threat.conducted * warning * protection.bonding * fire * provisions * loss,
    }
    if threat.building.endangers_life(zone):
        systems = loss_factor("category", "systems", category, where, "L_O")
        systems = with_explosion(systems, "category", "systems", "L_O", zone, book)
        loss = present * systems + systems if zone.explosive else present * systems
        parts |= {letter: count * loss for letter, count in failures.items()}
    return parts


def _by_zone(name: str, title: str, zones: Sequence[tuple[ZoneRisk, Quantity]], book: Ledger) -> Risk:
    worst = largest([zone.total for zone, _ in zones]).named(name, title, "1/year", book.source)
    checks = tuple(Check(name, zone.total, limit, zone.zone) for zone, limit in zones)
    return Risk(name, tuple(zone for zone, _ in zones), worst, checks)
