"""What lightning brings to a building and to each of its systems, whatever measures it has."""

from dataclasses import dataclass

from fuzzyrisk.core.derivation import Quantity, Term, apply, minimum, total
from fuzzyrisk.core.language import say
from fuzzyrisk.iec62305.ledger import Ledger
from fuzzyrisk.studies.building import events, surges
from fuzzyrisk.studies.building.model import Building, System


@dataclass(frozen=True)
class SystemThreat:
    """`coupling` is C_LD for strikes to the structure. A system with no line has no surges from one."""

    book: Ledger
    line: str | None
    coupling: Term
    wiring: Term
    conducted: Quantity | None
    induced: Quantity | None


@dataclass(frozen=True)
class Threat:
    """Events a year. `conducted` counts the surges of all lines, each against its weakest system."""

    building: Building
    book: Ledger
    direct: Quantity
    near: Quantity | None
    conducted: Quantity
    systems: tuple[SystemThreat, ...]


def threat(building: Building, book: Ledger) -> Threat:
    above = events.sky(building, book)
    pages = [book.at(system, f"systems[{i}]", system.name) for i, system in enumerate(building.systems)]
    voltages = [page.number("withstand_kv", "U_W", say("Withstand voltage"), "kV") for page in pages]
    near = None
    if voltages:
        weakest = voltages[0] if len(voltages) == 1 else apply("min", min, *voltages)
        near = events.strikes_near_structure(building, book, above, weakest)
    systems = tuple(
        _system_threat(building, system, book, page, above, voltage)
        for system, page, voltage in zip(building.systems, pages, voltages, strict=True)
    )
    by_line = (
        surges.largest([each.conducted for each in systems if each.line == line.name and each.conducted])
        for line in building.lines
    )
    conducted = book.step(total(by_line), "N_LD", say("Harmful surges from strikes to all lines"), "1/year")
    return Threat(
        building, book, events.strikes_to_structure(building, book, above), near, conducted, systems
    )


def _system_threat(
    building: Building, system: System, book: Ledger, page: Ledger, above: events.Sky, voltage: Quantity
) -> SystemThreat:
    wiring: Term = page.factor("wiring", f"wiring_{book.edition}")
    if book.edition == "2010":
        wiring = wiring * page.step(minimum(1 / voltage, 1), "K_S4", say("Factor of the withstand voltage"))
    # A strike to the structure reaches unshielded wiring by induction, whatever its line is like.
    shielded = system.wiring == "shielded"
    title = say("Coupling of a strike to the structure")
    if system.line is None:
        return SystemThreat(
            page, None, page.looked_up("C_LDC", float(not shielded), title), wiring, None, None
        )
    index, line = next((i, line) for i, line in enumerate(building.lines) if line.name == system.line)
    on_line = book.at(line, f"lines[{index}]", line.name)
    conducted = surges.conducted(line, on_line, above, voltage)
    induced = surges.induced(line, on_line, above, voltage)
    return SystemThreat(
        page,
        line.name,
        surges.worst_shield(line, on_line) if shielded else page.looked_up("C_LDC", 1.0, title),
        wiring,
        page.step(conducted, "N_LD", say("Harmful surges from strikes to its line"), "1/year"),
        page.step(induced, "N_LI", say("Harmful surges from strikes near its line"), "1/year"),
    )
