"""The format of a file of published cases, in `knowledge_base/published/`. `fuzzyrisk.validation` runs them.

A file has `format: 1` and a list of `cases`. A case has a `title`, a `source` and `rows`. Both may have a `note`.
A row has these keys:

- `what` names the figure, and `remark` says what else a reader must know of it.
- `example` is a shipped example, or `inline` holds the keys of a file. `set` changes dotted keys, as `--set` does,
  and `flags` are the study's own. `study` is its command, if that is not the study whose record lists this file.
- `json` is a path into the study's JSON, such as `seasons.0.hours`. An item of a list is picked by its number, by
  its name, or by its values, as in `table[deviation=5 %, target_risk=1e-6]`. Or `symbol` names a step of the
  derivation, as `explain` shows it.
- `function` names a function in the study's `cases.py`, for a figure that no result holds. Its arguments are the
  keys of `with`. If the row has an input, they follow what `json` or `symbol` finds, or else the whole result.
- `scale` multiplies the value, to bring it to the source's unit.
- `expected` is the published value. Or `expected_from` finds it, with a `json`, `symbol` or `function` of its own.
- `tolerance` is absolute (`0.01`), relative (`1 %`), the wider of both (`0.1 % or 0.005`), or `none`, which reports
  the difference without judging it.

A case's `each` gives keys to all its rows. A row's own key replaces the shared one, but adds to a shared `with`.
Where a case has `columns`, a row may be a list of their values, and may leave out the last ones. A column that is
none of the keys above goes into `with`. In `what`, `json`, `symbol` and the values of `set`, `{name}` stands for that
key of `with`, and `{what}` for the row's `what`.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Annotated, Any, NamedTuple

from pydantic import Field, PlainValidator

from fuzzyrisk.core.errors import Fault, InputError, shown, unknown
from fuzzyrisk.core.language import plain
from fuzzyrisk.core.model import Document, Model, Name, Number, as_number, exactly_one, validate

# A row that gives one key of a group inherits none of that group from its case.
_GROUPS = ({"example", "inline"}, {"json", "symbol", "function"}, {"expected", "expected_from"})
_PLACEHOLDER = re.compile(r"\{(\w+)\}")


class Tolerance(NamedTuple):
    """How far a value may lie from the expected one: the wider of the two. With neither, it is not judged."""

    relative: float | None = None
    absolute: float | None = None


def number_or_percent(text: str) -> float:
    """A number, in which "5 %" is 0.05."""
    number = as_number(text.removesuffix("%"))
    return float(Decimal(str(number)) / 100) if text.endswith("%") else number


def _tolerance(value: object) -> Tolerance:
    parts = [] if value == "none" else str(value).split(" or ")
    try:
        found = {"relative" if part.endswith("%") else "absolute": number_or_percent(part) for part in parts}
    except ValueError:
        found = {}
    if len(found) < len(parts) or any(size < 0 for size in found.values()):
        raise ValueError(f"found {shown(value)}; write it like 0.01, 1 %, 0.1 % or 0.005, or write none")
    return Tolerance(**found)


class Lookup(Model):
    """Where a value is found."""

    path: str = Field("", alias="json")
    symbol: str = ""
    function: str = ""
    scale: Number = 1


class _RowKeys(Lookup):
    what: str = ""
    remark: str = ""
    example: str = ""
    inline: Mapping[str, Any] = {}
    changes: Mapping[str, Any] = Field({}, alias="set")
    flags: Mapping[str, Any] = {}
    study: str = ""
    arguments: Mapping[str, Any] = Field({}, alias="with")
    expected: Number = 0
    expected_from: Lookup | None = None
    tolerance: Annotated[Tolerance, PlainValidator(_tolerance)] = Tolerance()


class Row(_RowKeys):
    """One published figure, with all that it inherits from its case."""

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterator[Fault]:
        """Keys that are missing, or that exclude each other. A forgotten tolerance must not pass as `none`."""
        yield from (Fault("a value is required here", (k,)) for k in ("what", "tolerance") if k not in data)
        yield from exactly_one(data, "expected", "expected_from")
        for keys in (("json", "symbol"), ("example", "inline")):
            if "function" not in data or all(key in data for key in keys):
                yield from exactly_one(data, *keys)

    def filled(self, template: Any) -> Any:
        """`template` with each `{name}` replaced by that key of `with`. What is no text stays as it is."""
        values = {"what": self.what, **self.arguments}

        def text(match: re.Match[str]) -> str:
            if match[1] not in values:
                raise InputError(unknown("placeholder", match[1], values))
            value = values[match[1]]
            return plain(value) if isinstance(value, float) else str(value)

        return _PLACEHOLDER.sub(text, template) if isinstance(template, str) else template


class PublishedCase(Model):
    """One published table or worked example. `each` holds the keys that its rows share."""

    title: Name
    source: str
    note: str = ""
    columns: tuple[str, ...] = ()
    rows: Annotated[tuple[Any, ...], Field(min_length=1)]
    shared: Mapping[str, Any] = Field({}, alias="each")

    def faults(self) -> Iterable[Fault]:
        """The faults of the shared keys, or else those of every row."""
        try:
            validate(_RowKeys, self.shared)
        except InputError as error:
            return [replace(fault, path=("each", *fault.path)) for fault in error.faults]
        faults: list[Fault] = []
        for index in range(len(self.rows)):
            try:
                self.row(index)
            except InputError as error:
                # The key goes into the message, since a row that is a list has no such key in the file.
                faults += [Fault(str(fault), ("rows", index)) for fault in error.faults]
        return faults

    def row(self, index: int) -> Row:
        """The row at `index`, completed from `columns` and `each`."""
        own = self.rows[index]
        if isinstance(own, list) and len(own) <= len(self.columns):
            cells, keys = dict(zip(self.columns, own, strict=False)), Row.file_keys()
            own = {key: value for key, value in cells.items() if key in keys}
            own["with"] = {key: value for key, value in cells.items() if key not in keys}
        if not isinstance(own, Mapping):
            allowed = f"keys with values, or a list for the case's {len(self.columns)} columns"
            raise InputError(f"found {shown(own)}; allowed: {allowed}")
        replaced = {key for group in _GROUPS if group & own.keys() for key in group}
        row = validate(Row, {k: v for k, v in self.shared.items() if k not in replaced} | dict(own))
        return row.model_copy(update={"arguments": {**self.shared.get("with", {}), **row.arguments}})


class CaseFile(Document):
    """The cases under one heading of the validation page."""

    note: str = ""
    cases: Annotated[tuple[PublishedCase, ...], Field(min_length=1)]
