"""The keys of a building's or a wind farm's file as steps of a derivation."""

from dataclasses import dataclass, replace
from typing import Any, Self

from fuzzyrisk.core.derivation import Kind, Quantity, Term, given
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import Model


@dataclass(frozen=True)
class Scope:
    """One `part` of an input file, such as a zone, whose keys it turns into named steps of a derivation.

    `path` is where the part lies in the file, and `label` is the name that its symbols carry, as in `r_f[battery
    room]`. `source` is the publication that the steps cite. `suffix` ends each symbol whose value depends on the
    `edition` of that publication, so that two editions can share one result.
    """

    knowledge: KnowledgeBase
    source: str
    part: Model
    path: str = ""
    label: str = ""
    edition: str = ""
    suffix: str = ""

    def at(self, part: Model, path: str, label: str) -> Self:
        """The scope of a `part` that lies at `path` within this one."""
        return replace(self, part=part, path=self.key(path), label=label)

    def key(self, name: str) -> str:
        """The full dotted key of `name`, as `--set` and the error messages spell it."""
        return ".".join(filter(None, (self.path, name)))

    def symbol(self, base: str) -> str:
        """`base` with this part's label, which keeps the symbol unique within the result."""
        return f"{base}[{self.label}]" if self.label else base

    def number(self, name: str, symbol: str, title: str, unit: str = "", default: float = 0) -> Quantity:
        """The value of the key `name`. If the file leaves it out, the default is used and marked as assumed."""
        value = getattr(self.part, name)
        kind: Kind = "input" if value is not None and name in self.part.model_fields_set else "assumed"
        return given(
            self.symbol(symbol), default if value is None else value, title, unit, "", kind, self.key(name)
        )

    def factor(self, name: str, table: str, level: Any = None, symbol: str = "") -> Quantity:
        """The entry of `table` that the key `name` selects, or `level` in its place."""
        found, written = self.knowledge.table(table), getattr(self.part, name)
        symbol = self.symbol(symbol or found.symbol) + self._suffix_of(table)
        assumed = written is None or name not in self.part.model_fields_set
        return found.pick(written if level is None else level, self.key(name), symbol, assumed)

    def constant(self, table: str, entry: str, symbol: str = "") -> Quantity:
        """A table's entry that no key selects."""
        found = self.knowledge.table(table)
        return found.pick(entry, symbol=(symbol or found.symbol) + self._suffix_of(table))

    def limit(self, table: str, kind: str) -> Quantity:
        """The file's own tolerable risk of this kind, or else the table's."""
        own = getattr(dict(self.part)["tolerable_risk"], kind)
        return self.knowledge.table(table).pick(
            own or kind, f"tolerable_risk.{kind}", f"R_T[{kind}]", own is None
        )

    def switch(self, name: str, title: str) -> Quantity:
        """A key that is true or false, as 1 or 0. It chooses between formulas, so no formula holds it."""
        step = self.number(name, name, title)
        return replace(step, value=float(step.value), choice=step.value)

    def whole(self, symbol: str, title: str) -> Quantity:
        """A share that is taken as 1 because the file gives nothing to work it out from."""
        return given(self.symbol(symbol), 1.0, title, kind="assumed")

    def looked_up(self, symbol: str, value: float, title: str, source: str = "") -> Quantity:
        """A `value` that the caller has read from a table of the publication."""
        return given(self.symbol(symbol) + self.suffix, value, title, "", source or self.source, "table")

    def step(self, term: Term, symbol: str, title: str, unit: str = "", place: str = "") -> Quantity:
        """Name `term` as a computed step. `place` is the equation or table within the publication."""
        source = f"{self.source}, {place}" if place else self.source
        return term.named(self.symbol(symbol) + self.suffix, title, unit, source)

    def _suffix_of(self, table: str) -> str:
        return self.suffix if table.endswith(self.edition) else ""
