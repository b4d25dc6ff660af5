"""Surges a year that come in on a line and exceed what the equipment withstands, before any protector."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from typing import Annotated

import numpy as np
from pydantic import Field

from fuzzyrisk.core.derivation import Quantity, Term, apply, total
from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.language import plain, say
from fuzzyrisk.core.model import Document, Model, Positive, Share
from fuzzyrisk.iec62305.ledger import Ledger
from fuzzyrisk.studies.building import events
from fuzzyrisk.studies.building.model import Line, Section


class ShieldRow(Model):
    up_to_ohm_per_km: Positive
    values: tuple[Share, ...]


class ByWithstand(Model):
    source: str
    withstand_kv: Annotated[tuple[Positive, ...], Field(min_length=1)]

    def read(self, values: Sequence[float], withstand_kv: float) -> float:
        """The column at or below `withstand_kv`, which errs on the safe side."""
        column = bisect_right(self.withstand_kv, withstand_kv) - 1
        return values[column] if column >= 0 else 1.0

    def _shape_faults(self, *rows: Sequence[float]) -> Iterator[Fault]:
        if list(self.withstand_kv) != sorted(self.withstand_kv):
            yield Fault("the voltages must rise", ("withstand_kv",))
        if any(len(row) != len(self.withstand_kv) for row in rows):
            yield Fault("give one value for each voltage")


class ShieldTable(ByWithstand):
    rows: tuple[ShieldRow, ...]

    def faults(self) -> Iterator[Fault]:
        return self._shape_faults(*(row.values for row in self.rows))


class InductionTable(ByWithstand):
    values: tuple[Share, ...]

    def faults(self) -> Iterator[Fault]:
        return self._shape_faults(self.values)


class LineWithstand(Document):
    bonded_shield: Mapping[str, ShieldTable]
    induced: Mapping[str, InductionTable]


def conducted(line: Line, book: Ledger, above: events.Sky, withstand_kv: Quantity) -> Term:
    """Σ (N_L + N_DJ) P_LD C_LD. A strike to the adjacent structure meets the line's worst section."""
    surges, passing = [], []
    for section, page in _sections(line, book):
        passing.append(_breakdown(section, page, withstand_kv.value) * page.factor("shield", "line_shield"))
        surges.append(events.strikes_to_section(section, page, above) * passing[-1])
    if line.adjacent:
        page = book.at(line.adjacent, "adjacent", f"{line.name}, adjacent")
        surges.append(events.strikes_to_adjacent(line.adjacent, page, above) * largest(passing))
    return total(surges)


def induced(line: Line, book: Ledger, above: events.Sky, withstand_kv: Quantity) -> Term:
    """Σ N_I P_LI C_LI. In 2024 the withstand voltage acts through the collection area, not through P_LI."""
    surges = []
    for section, page in _sections(line, book):
        strikes = events.strikes_near_section(section, page, above, withstand_kv)
        symbol = _at_voltage("N_I", withstand_kv.value) if book.edition == "2024" else "N_I"
        strikes = page.step(strikes, symbol, say("Strikes near the line"), "1/year")
        laid = "aerial" if section.installation == "aerial" else "buried"
        surges.append(strikes * page.factor("shield", f"{laid}_line_induction"))
    if book.edition == "2024":
        return total(surges)
    table = book.knowledge.read("line_withstand", LineWithstand).induced[line.kind]
    chance = table.read(table.values, withstand_kv.value)
    title = say("Breakdown by a strike near the line")
    return total(surges) * book.looked_up(
        _at_voltage("P_LI", withstand_kv.value), chance, title, table.source
    )


def worst_shield(line: Line, book: Ledger) -> Term:
    """C_LD of the line as a whole."""
    return largest([page.factor("shield", "line_shield") for _, page in _sections(line, book)])


def largest(terms: Sequence[Term]) -> Term:
    """The largest of `terms`, whose values may be arrays."""
    return terms[0] if len(terms) == 1 else apply("max", lambda *values: reduce(np.maximum, values), *terms)


def _sections(line: Line, book: Ledger) -> Iterator[tuple[Section, Ledger]]:
    for index, section in enumerate(line.sections):
        label = f"{line.name}, {index + 1}" if len(line.sections) > 1 else line.name
        yield section, book.at(section, f"sections[{index}]", label)


def _breakdown(section: Section, book: Ledger, withstand_kv: float) -> Quantity:
    table = book.knowledge.read("line_withstand", LineWithstand).bonded_shield[book.edition]
    resistance = section.shield_ohm_per_km
    if resistance is None:
        return book.looked_up(
            "P_LD", 1.0, say("Breakdown by a strike to the line: no bonded shield"), table.source
        )
    rows = [row for row in table.rows if resistance <= row.up_to_ohm_per_km]
    chance = table.read(min(rows, key=lambda row: row.up_to_ohm_per_km).values, withstand_kv) if rows else 1.0
    title = say("Breakdown by a strike to the line: a shield of {ohms} Ω/km", ohms=plain(resistance))
    return book.looked_up(_at_voltage("P_LD", withstand_kv), chance, title, table.source)


def _at_voltage(symbol: str, withstand_kv: float) -> str:
    return f"{symbol}({plain(withstand_kv)} kV)"
