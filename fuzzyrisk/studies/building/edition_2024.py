"""IEC 62305-2:2024: the risk R and the frequency of damage F, each judged zone by zone."""

from collections.abc import Mapping, Sequence

from fuzzyrisk.core.derivation import Quantity, Term
from fuzzyrisk.core.language import say
from fuzzyrisk.core.observation import HOURS_PER_YEAR
from fuzzyrisk.iec62305.measures import Check
from fuzzyrisk.iec62305.scope import Scope
from fuzzyrisk.studies.building.model import Zone
from fuzzyrisk.studies.building.protection import Protection
from fuzzyrisk.studies.building.risks import Risk, ZoneRisk, chosen_loss, loss_factor, presence, zone_risk
from fuzzyrisk.studies.building.surges import largest


def risks_2024(protection: Protection) -> tuple[Risk, ...]:
    """The risk R per year and, if the building has internal systems, the frequency of damage F per year."""
    exposure = protection.exposure
    warning = exposure.scope.number("storm_warning", "P_TWS", say("Failure of a storm warning"))
    limit = exposure.scope.limit("structure_limits", "life")
    risks, frequencies = [], []
    for index, zone, scope in exposure.zones():
        present = scope.step(presence(scope), "P_P", say("Chance that people are present"))
        parts = _injuries(protection, zone, scope, warning * present)
        failures: Mapping[str, Quantity] = {}
        if events := _failures(protection, zone, scope, warning):
            frequency = zone_risk("F", say("Frequency of damage"), events, scope)
            frequencies.append((frequency, scope.factor("tolerable_frequency", "tolerable_frequency")))
            failures = frequency.components
        if zone.inside:
            parts |= _damage(protection, index, scope, warning, present, failures)
        risks.append((zone_risk("R", say("Risk"), parts, scope), limit))
    judged = (
        ("R", say("Risk in the worst zone"), risks),
        ("F", say("Frequency of damage in the worst zone"), frequencies),
    )
    return tuple(_by_zone(name, title, zones, exposure.scope) for name, title, zones in judged if zones)


def _injuries(protection: Protection, zone: Zone, scope: Scope, unwarned: Term) -> dict[str, Term]:
    exposure = protection.exposure
    touch = scope.factor("touch_protection", "touch_2024")
    struck = exposure.direct * protection.against_direct(protection.lps, touch) * unwarned
    shock = scope.factor("floor", "floor") * scope.constant("injury_loss", "touch")
    parts = {"AT": struck * shock}
    if zone.place == "exposed":
        parts["AD"] = struck * scope.constant("direct_strike_loss", "exposed")
    if zone.inside:
        parts["U"] = exposure.conducted * protection.bonding * touch * unwarned * shock
    return parts


def _failures(protection: Protection, zone: Zone, scope: Scope, warning: Quantity) -> dict[str, Term]:
    """A storm warning lets lines be disconnected, so it lessens only the failures that come in on them."""
    running = scope.number("equipment_hours", "t_e", say("Time for which equipment is exposed"), "h/year")
    return {
        letter: (count * warning if letter in "WZ" else count) * (running / HOURS_PER_YEAR)
        for letter, count in protection.failures(zone, scope).items()
    }


def _damage(
    protection: Protection,
    index: int,
    scope: Scope,
    warning: Quantity,
    present: Quantity,
    failures: Mapping[str, Quantity],
) -> dict[str, Term]:
    exposure = protection.exposure
    zone = exposure.building.zones[index]
    category, where = chosen_loss("category", zone, scope, exposure)
    if category is None:
        category, where = "high", scope.at(zone.losses, "losses", zone.name)
    physical = loss_factor("category", "physical", category, where, zone, scope)
    loss = present * physical + physical
    fire, provisions = scope.factor("fire_risk", "zone_fire_risk"), protection.fire_provisions(index, scope)
    breached = protection.lps if protection.has_lps else exposure.scope.factor("construction", "construction")
    parts = {
        "B": exposure.direct * protection.against_direct(breached * fire, provisions) * loss,
        "V": exposure.conducted * warning * protection.bonding * fire * provisions * loss,
    }
    if exposure.building.endangers_life(zone):
        systems = loss_factor("category", "systems", category, where, zone, scope)
        loss = present * systems + systems if zone.explosive else present * systems
        parts |= {letter: count * loss for letter, count in failures.items()}
    return parts


def _by_zone(name: str, title: str, zones: Sequence[tuple[ZoneRisk, Quantity]], scope: Scope) -> Risk:
    worst = largest([zone.total for zone, _ in zones]).named(name, title, "1/year", scope.source)
    checks = tuple(Check(name, zone.total, limit, zone.zone) for zone, limit in zones)
    return Risk(name, tuple(zone for zone, _ in zones), worst, checks)
