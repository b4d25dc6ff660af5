"""IEC 62305-2:2010: the risks of losing life (R1), a public service (R2) and economic value (R4)."""

from collections.abc import Mapping

from fuzzyrisk.core.derivation import Quantity, Term, total
from fuzzyrisk.core.language import say
from fuzzyrisk.iec62305.measures import Check
from fuzzyrisk.iec62305.scope import Scope
from fuzzyrisk.studies.building.exposure import Exposure
from fuzzyrisk.studies.building.model import Zone
from fuzzyrisk.studies.building.protection import Protection
from fuzzyrisk.studies.building.risks import Risk, ZoneRisk, chosen_loss, loss_factor, presence, zone_risk

_RISKS = {
    "life": ("R1", say("Risk of loss of life")),
    "service": ("R2", say("Risk of loss of service")),
    "economic": ("R4", say("Risk of economic loss")),
}
_GRAVEST_USE = "hospital"


def risks_2010(protection: Protection) -> tuple[Risk, ...]:
    """R1 per year, summed over the zones; also R2 and R4 if the file says what service or value is at stake."""
    exposure = protection.exposure
    zones: dict[str, list[ZoneRisk]] = {kind: [] for kind in _RISKS}
    for index, zone, scope in exposure.zones():
        fires = _fires(protection, index, scope) if zone.inside else {}
        failures = protection.failures(zone, scope)
        life = _life(protection, zone, scope, fires, failures)
        zones["life"].append(zone_risk(*_RISKS["life"], life, scope))
        for kind in ("service", "economic"):
            if zone.inside and (parts := _property(kind, exposure, zone, scope, fires, failures)):
                zones[kind].append(zone_risk(*_RISKS[kind], parts, scope))
    return tuple(_summed(kind, found, exposure) for kind, found in zones.items() if found)


def _fires(protection: Protection, index: int, scope: Scope) -> dict[str, Term]:
    """N_x P_x r_p r_f, for x in B and V."""
    exposure = protection.exposure
    spread = protection.fire_provisions(index, scope) * scope.factor("fire_risk", "zone_fire_risk")
    return {
        "B": exposure.direct * protection.lps * spread,
        "V": exposure.conducted * protection.bonding * spread,
    }


def _life(
    protection: Protection, zone: Zone, scope: Scope, fires: Mapping[str, Term], failures: Mapping[str, Term]
) -> dict[str, Term]:
    exposure = protection.exposure
    share = scope.step(_people(exposure, zone, scope) * presence(scope), "f", say("Share of lives at stake"))
    shock = scope.factor("floor", "floor") * scope.constant("injury_loss", "touch") * share
    touch = scope.factor("touch_protection", "touch_2010")
    parts = {"A": exposure.direct * protection.against_direct(protection.lps, touch) * shock}
    if not zone.inside:
        return parts
    line_touch = scope.factor("touch_protection", "line_touch_2010")
    parts["U"] = exposure.conducted * line_touch * protection.bonding * shock
    use, where = chosen_loss("life", zone, scope, exposure)
    physical = loss_factor("life", "physical", use or _GRAVEST_USE, where, zone, scope)
    parts |= _times(fires, scope.factor("hazard", "hazard") * physical * share)
    if exposure.building.endangers_life(zone):
        systems = loss_factor("life", "systems", use, where, zone, scope)
        parts |= _times(failures, systems * share)
    return parts


def _people(exposure: Exposure, zone: Zone, scope: Scope) -> Term:
    if zone.people is None:
        return scope.whole("n_z/n_t", say("Share of all people"))
    title = say("People")
    everyone = total(inner.number("people", "n_z", title) for _, _, inner in exposure.zones())
    return scope.number("people", "n_z", title) / exposure.scope.step(
        everyone, "n_t", say("People in all zones")
    )


def _property(
    kind: str,
    exposure: Exposure,
    zone: Zone,
    scope: Scope,
    fires: Mapping[str, Term],
    failures: Mapping[str, Term],
) -> dict[str, Term]:
    """The components of R2 or R4, or none if the zone has no such loss."""
    loss, where = chosen_loss(kind, zone, scope, exposure)
    if loss is None:
        return {}
    if kind == "service":
        whole: Term = scope.number("service_share", "u_z/u_t", say("Share of the users served"))
        equipment = whole
    else:
        whole, equipment = _value_shares(exposure, zone, scope)
    physical = loss_factor(kind, "physical", loss, where, zone, scope)
    systems = loss_factor(kind, "systems", loss, where, zone, scope)
    return _times(fires, physical * whole) | _times(failures, systems * equipment)


def _value_shares(exposure: Exposure, zone: Zone, scope: Scope) -> tuple[Term, Term]:
    """The zone's whole value, and that of its systems, as shares of the building's."""
    if zone.values is None:
        share = scope.whole("c_z/c_t", say("Share of all value"))
        return share, share
    everything = total(part for _, each, inner in exposure.zones() for part in _values(each, inner))
    everything = exposure.scope.step(everything, "c_t", say("Value of all zones"))
    own = _values(zone, scope)
    return total(own) / everything, own[-1] / everything


def _values(zone: Zone, scope: Scope) -> list[Quantity]:
    if zone.values is None:
        return []
    inner = scope.at(zone.values, "values", zone.name)
    return [
        inner.number("building", "c_b", say("Value of the building")),
        inner.number("contents", "c_c", say("Value of the contents")),
        inner.number("equipment", "c_s", say("Value of the systems")),
    ]


def _times(events: Mapping[str, Term], loss: Term) -> dict[str, Term]:
    return {letter: count * loss for letter, count in events.items()}


def _summed(kind: str, zones: list[ZoneRisk], exposure: Exposure) -> Risk:
    name, title = _RISKS[kind]
    risk = exposure.scope.step(total(zone.total for zone in zones), name, title, "1/year")
    return Risk(
        name, tuple(zones), risk, (Check(name, risk, exposure.scope.limit("structure_limits", kind)),)
    )
