"""The lightning that a building and each of its systems are exposed to, before any protection measure."""

from collections.abc import Iterator
from dataclasses import dataclass

from fuzzyrisk.core.derivation import Quantity, Term, apply, minimum, total
from fuzzyrisk.core.language import say
from fuzzyrisk.iec62305.scope import Scope
from fuzzyrisk.studies.building import events, surges
from fuzzyrisk.studies.building.model import Building, System, Zone


@dataclass(frozen=True)
class SystemExposure:
    """The surges a year that reach one system from strikes to its line (`conducted`) and near it (`induced`).

    Both are None for a system with no line. `coupling` is C_LD for strikes to the structure, and `wiring` is the
    share of a nearby flash's field that the wiring picks up.
    """

    scope: Scope
    line: str | None
    coupling: Term
    wiring: Term
    conducted: Quantity | None
    induced: Quantity | None


@dataclass(frozen=True)
class Exposure:
    """Strikes a year to the structure (`direct`, N_D) and near it (`near`, N_M; None with no systems).

    `conducted` counts the harmful surges from strikes to all lines, each line against its weakest system.
    """

    building: Building
    scope: Scope
    direct: Quantity
    near: Quantity | None
    conducted: Quantity
    systems: tuple[SystemExposure, ...]

    def zones(self) -> Iterator[tuple[int, Zone, Scope]]:
        """Each zone with its index, and the scope that names its steps."""
        for index, zone in enumerate(self.building.zones):
            yield index, zone, self.scope.at(zone, f"zones[{index}]", zone.name)


def building_exposure(building: Building, scope: Scope) -> Exposure:
    """Count the dangerous events a year under the edition of `scope`. They are the same for any measures."""
    density = events.densities(building, scope)
    scopes = [scope.at(system, f"systems[{i}]", system.name) for i, system in enumerate(building.systems)]
    voltages = [own.number("withstand_kv", "U_W", say("Withstand voltage"), "kV") for own in scopes]
    near = None
    if voltages:
        weakest = voltages[0] if len(voltages) == 1 else apply("min", min, *voltages)
        near = events.strikes_near_structure(building, scope, density, weakest)
    systems = tuple(
        _system_exposure(building, system, scope, own, density, voltage)
        for system, own, voltage in zip(building.systems, scopes, voltages, strict=True)
    )
    by_line = (
        surges.largest([each.conducted for each in systems if each.line == line.name and each.conducted])
        for line in building.lines
    )
    conducted = scope.step(total(by_line), "N_LD", say("Harmful surges from strikes to all lines"), "1/year")
    return Exposure(
        building, scope, events.strikes_to_structure(building, scope, density), near, conducted, systems
    )


def _system_exposure(
    building: Building, system: System, scope: Scope, own: Scope, density: events.Densities, voltage: Quantity
) -> SystemExposure:
    wiring: Term = own.factor("wiring", f"wiring_{scope.edition}")
    if scope.edition == "2010":
        wiring = wiring * own.step(minimum(1 / voltage, 1), "K_S4", say("Factor of the withstand voltage"))
    # A strike to the structure reaches unshielded wiring by induction, whatever its line is like.
    shielded = system.wiring == "shielded"
    title = say("Coupling of a strike to the structure")
    if system.line is None:
        return SystemExposure(
            own, None, own.looked_up("C_LDC", float(not shielded), title), wiring, None, None
        )
    index, line = next((i, line) for i, line in enumerate(building.lines) if line.name == system.line)
    on_line = scope.at(line, f"lines[{index}]", line.name)
    conducted = surges.conducted(line, on_line, density, voltage)
    induced = surges.induced(line, on_line, density, voltage)
    return SystemExposure(
        own,
        line.name,
        surges.worst_shield(line, on_line) if shielded else own.looked_up("C_LDC", 1.0, title),
        wiring,
        own.step(conducted, "N_LD", say("Harmful surges from strikes to its line"), "1/year"),
        own.step(induced, "N_LI", say("Harmful surges from strikes near its line"), "1/year"),
    )
