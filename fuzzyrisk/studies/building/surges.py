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
from fuzzyrisk.iec62305.scope import Scope
from fuzzyrisk.studies.building import events
from fuzzyrisk.studies.building.model import Line, Section


class ShieldRow(Model):
    """P_LD by withstand voltage, for shields of up to this resistance."""

    up_to_ohm_per_km: Positive
    values: tuple[Share, ...]


class ByWithstand(Model):
    """A table with one column for each withstand voltage of the equipment."""

    source: str
    withstand_kv: Annotated[tuple[Positive, ...], Field(min_length=1)]

    def read(self, values: Sequence[float], withstand_kv: float) -> float:
        """The value in the column at or below `withstand_kv`, which errs on the safe side; 1 below them all."""
        column = bisect_right(self.withstand_kv, withstand_kv) - 1
        return values[column] if column >= 0 else 1.0

    def _shape_faults(self, *rows: Sequence[float]) -> Iterator[Fault]:
        if list(self.withstand_kv) != sorted(self.withstand_kv):
            yield Fault("the voltages must rise", ("withstand_kv",))
        if any(len(row) != len(self.withstand_kv) for row in rows):
            yield Fault("give one value for each voltage")


class ShieldTable(ByWithstand):
    """P_LD, the probability that a strike to a line with a bonded shield breaks down the equipment."""

    rows: tuple[ShieldRow, ...]

    def faults(self) -> Iterator[Fault]:
        """The voltages must rise, and every row needs a value for each."""
        return self._shape_faults(*(row.values for row in self.rows))


class InductionTable(ByWithstand):
    """P_LI, the probability that a strike near a line breaks down the equipment."""

    values: tuple[Share, ...]

    def faults(self) -> Iterator[Fault]:
        """The voltages must rise, and each needs a value."""
        return self._shape_faults(self.values)


class LineWithstand(Document):
    """`line_withstand.yaml` in the knowledge base: P_LD by edition, and P_LI by kind of line."""

    bonded_shield: Mapping[str, ShieldTable]
    induced: Mapping[str, InductionTable]


def conducted(line: Line, scope: Scope, density: events.Densities, withstand_kv: Quantity) -> Term:
    """Σ (N_L + N_DJ) P_LD C_LD. A strike to the adjacent structure meets the line's worst section."""
    surges, passing = [], []
    for section, inner in _sections(line, scope):
        passing.append(_breakdown(section, inner, withstand_kv.value) * inner.factor("shield", "line_shield"))
        surges.append(events.strikes_to_section(section, inner, density) * passing[-1])
    if line.adjacent:
        inner = scope.at(line.adjacent, "adjacent", f"{line.name}, adjacent")
        surges.append(events.strikes_to_adjacent(line.adjacent, inner, density) * largest(passing))
    return total(surges)


def induced(line: Line, scope: Scope, density: events.Densities, withstand_kv: Quantity) -> Term:
    """Σ N_I P_LI C_LI. In 2024 the withstand voltage acts through the collection area, not through P_LI."""
    surges = []
    for section, inner in _sections(line, scope):
        strikes = events.strikes_near_section(section, inner, density, withstand_kv)
        symbol = _at_voltage("N_I", withstand_kv.value) if scope.edition == "2024" else "N_I"
        strikes = inner.step(strikes, symbol, say("Strikes near the line"), "1/year")
        laid = "aerial" if section.installation == "aerial" else "buried"
        surges.append(strikes * inner.factor("shield", f"{laid}_line_induction"))
    if scope.edition == "2024":
        return total(surges)
    table = scope.knowledge.read("line_withstand", LineWithstand).induced[line.kind]
    chance = table.read(table.values, withstand_kv.value)
    title = say("Breakdown by a strike near the line")
    return total(surges) * scope.looked_up(
        _at_voltage("P_LI", withstand_kv.value), chance, title, table.source
    )


def worst_shield(line: Line, scope: Scope) -> Term:
    """C_LD of the line as a whole, which is that of its least shielded section."""
    return largest([inner.factor("shield", "line_shield") for _, inner in _sections(line, scope)])


def largest(terms: Sequence[Term]) -> Term:
    """The largest of `terms`, whose values may be arrays."""
    return terms[0] if len(terms) == 1 else apply("max", lambda *values: reduce(np.maximum, values), *terms)


def _sections(line: Line, scope: Scope) -> Iterator[tuple[Section, Scope]]:
    for index, section in enumerate(line.sections):
        label = f"{line.name}, {index + 1}" if len(line.sections) > 1 else line.name
        yield section, scope.at(section, f"sections[{index}]", label)


def _breakdown(section: Section, scope: Scope, withstand_kv: float) -> Quantity:
    table = scope.knowledge.read("line_withstand", LineWithstand).bonded_shield[scope.edition]
    resistance = section.shield_ohm_per_km
    if resistance is None:
        return scope.looked_up(
            "P_LD", 1.0, say("Breakdown by a strike to the line: no bonded shield"), table.source
        )
    rows = [row for row in table.rows if resistance <= row.up_to_ohm_per_km]
    chance = table.read(min(rows, key=lambda row: row.up_to_ohm_per_km).values, withstand_kv) if rows else 1.0
    title = say("Breakdown by a strike to the line: a shield of {ohms} Ω/km", ohms=plain(resistance))
    return scope.looked_up(_at_voltage("P_LD", withstand_kv), chance, title, table.source)


def _at_voltage(symbol: str, withstand_kv: float) -> str:
    return f"{symbol}({plain(withstand_kv)} kV)"
