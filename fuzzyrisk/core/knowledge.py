"""The knowledge base as calculations see it. `io.knowledge` reads it from files."""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, Protocol, TypeVar

from pydantic import PlainValidator, ValidationInfo

from fuzzyrisk.core.derivation import Kind, Quantity, given
from fuzzyrisk.core.errors import Fault, InputError, shown
from fuzzyrisk.core.language import say
from fuzzyrisk.core.model import Document, Model, Number, as_number

D = TypeVar("D", bound=Document)


class FactorTable(Model):
    """Named values of one factor, with the source that a report prints."""

    symbol: str
    title: str
    source: str
    unit: str = ""
    values: Mapping[str, Number]

    def entry(self, choice: str) -> str:
        """The table's own spelling of `choice`."""
        return match_choice(choice, list(self.values))

    def pick(self, choice: str | float, key: str = "", symbol: str = "", assumed: bool = False) -> Quantity:
        """The entry named `choice`, or the user's own number, as a step of a derivation."""
        symbol, title = symbol or self.symbol, say(self.title)
        if not isinstance(choice, str):
            return given(symbol, choice, title, self.unit, kind="assumed" if assumed else "input", key=key)
        try:
            entry = self.entry(choice)
        except ValueError as error:
            raise InputError(Fault(str(error), tuple(key.split(".")) if key else ())) from None
        title = say("{title}: {entry}", title=title, entry=entry)
        kind: Kind = "assumed" if assumed else "table"
        picked = given(symbol, self.values[entry], title, self.unit, self.source, kind, key)
        if key.endswith(f".{entry}"):  # the key names the entry, and takes its number
            return picked
        return replace(picked, choice={"present": True, "absent": False}.get(entry, entry))


class FactorTables(Document):
    """A file in `knowledge_base/factors/`."""

    tables: Mapping[str, FactorTable]


class KnowledgeBase(Hashable, Protocol):
    """The shipped data, with a user's own in front."""

    def read(self, name: str, model: type[D]) -> D:
        """The file `name`.yaml. A user's entries replace the shipped ones of the same name."""

    def path(self, name: str) -> Path:
        """Where a file that is not YAML lies, such as a base map: the user's if there is one."""

    def table(self, name: str) -> FactorTable:
        """A factor table from any file in `factors/`."""


def match_choice(choice: str, choices: list[str]) -> str:
    """The one of `choices` that `choice` spells, whatever its letter case, spaces and hyphens."""
    if choice in choices:
        return choice
    for candidate in choices:
        if _folded(candidate) == _folded(choice):
            return candidate
    raise ValueError(f"found {shown(choice)}; allowed: {', '.join(choices)}")


def _folded(word: str) -> str:
    return "_".join(word.casefold().replace("-", " ").split())


def check_factor(value: object, info: ValidationInfo, table: str, low: float, high: float | None) -> Any:
    """An entry of `table`, or a number from `low` to `high`. With no `high`, numbers are refused."""
    knowledge: KnowledgeBase | None = (info.context or {}).get("knowledge")
    if high is None or (isinstance(value, str) and value.strip()[:1].isalpha()):
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            names = ", ".join(knowledge.table(table).values) if knowledge else "a name"
            raise ValueError(f"found {shown(value)}; allowed: {names}")
        return knowledge.table(table).entry(str(value)) if knowledge else str(value)
    number = as_number(value)
    if not low <= number <= high:
        raise ValueError(f"found {shown(value)}; allowed: a name, or a number from {low:g} to {high:g}")
    return number


def factor(table: str, low: float = 0, high: float | None = 1) -> PlainValidator:
    """Annotation for a field that names a table entry: `Annotated[str | float, factor("fire_risk")]`."""
    return PlainValidator(
        lambda value, info: check_factor(value, info, table, low, high),
        json_schema_input_type=str if high is None else str | float,
    )
