"""Runs a file of published cases. `fuzzyrisk.studies.cases` describes its format."""

import inspect
import json
import math
import re
from collections.abc import Callable, Mapping
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from numbers import Real
from typing import Any

from fuzzyrisk.core.derivation import steps
from fuzzyrisk.core.errors import Fault, InputError, shown, unknown
from fuzzyrisk.io.kinds import examples
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.cases import CaseFile, Lookup, Row, number_or_percent
from fuzzyrisk.studies.registry import STUDIES
from fuzzyrisk.studies.running import Outcome, run_study
from fuzzyrisk.studies.study import Context, Study
from fuzzyrisk.validation.comparison import Case, Comparison

# A step of a path is a selection in brackets, or a key up to the next dot or bracket.
_STEP = re.compile(r"\[[^]]*\]|[^.[]+")


def run_cases(file: CaseFile, study: Study) -> list[Case]:
    """Compute every row, running each distinct input once. The faults of all rows are raised together."""
    runner, cases, faults = _Runner(study), [], []
    for number, case in enumerate(file.cases):
        comparisons = []
        for index in range(len(case.rows)):
            try:
                comparisons.append(runner.compare(case.row(index)))
            except InputError as error:
                place = ("cases", number, "rows", index)
                faults += [file.origin.locate(Fault(str(fault), place)) for fault in error.faults]
        cases.append(Case(case.title, case.source, comparisons, case.note))
    if faults:
        raise InputError(*faults)
    return cases


class _Runner:
    def __init__(self, study: Study) -> None:
        self.study = study
        knowledge = load_knowledge()
        # No case reads the advice, and trying its remedies takes seconds.
        self.context = Context(knowledge, rules=knowledge.path("published/without_advice"))
        self.outcomes: dict[str, Outcome] = {}
        self.data = cache(Outcome.data)

    def compare(self, row: Row) -> Comparison:
        expected = self.value(row, row.expected_from) if row.expected_from else row.expected
        return Comparison(row.filled(row.what), expected, self.value(row, row), *row.tolerance, row.remark)

    def value(self, row: Row, lookup: Lookup) -> float:
        found: list[Any] = []
        if lookup.path:
            found = [_at_path(self.data(self.outcome(row)), row.filled(lookup.path))]
        elif lookup.symbol:
            derivation = steps(self.outcome(row).result.quantities)
            found = [_entry(derivation, row.filled(lookup.symbol), "symbol").value]
        elif lookup is row and (row.example or row.inline):
            found = [self.outcome(row).result]
        value = (
            self.call(lookup.function, found, row.arguments) if lookup.function else next(iter(found), None)
        )
        if isinstance(value, bool) or not isinstance(value, Real):
            raise InputError(f"the row leads to {shown(value)}, which is not a number")
        return float(value) * lookup.scale

    def outcome(self, row: Row) -> Outcome:
        study = _entry(STUDIES, row.study, "study") if row.study else self.study
        changes = {key: row.filled(value) for key, value in row.changes.items()}
        key = json.dumps([study.command, row.example, row.inline, changes, row.flags], sort_keys=True)
        if key not in self.outcomes:
            # By its path, so that a file of the same name in the working folder cannot stand in for an example.
            source = _entry(examples(), row.example, "example") if row.example else row.inline or None
            self.outcomes[key] = run_study(study, source, self.context, changes, **row.flags)
        return self.outcomes[key]

    def call(self, name: str, found: list[Any], arguments: Mapping[str, Any]) -> Any:
        function = _entry(_functions(f"{self.study.package}.cases"), name, "function")
        try:
            inspect.signature(function).bind(*found, **arguments)
        except TypeError as error:
            raise InputError(f"the function {name} cannot be called so: {error}") from None
        return function(*found, **arguments)


def _functions(module: str) -> dict[str, Callable[..., Any]]:
    """Those that the module itself defines. A study whose cases need none has no such module."""
    members = vars(import_module(module)) if find_spec(module) else {}
    return {name: each for name, each in members.items() if getattr(each, "__module__", "") == module}


def _at_path(node: Any, path: str) -> Any:
    for step in _STEP.findall(path):
        if isinstance(node, list | tuple) and step.startswith("["):
            node = _selected(node, step)
        elif isinstance(node, list | tuple):
            named = {item["name"]: item for item in node if isinstance(item, Mapping) and item.get("name")}
            node = _entry({str(index): item for index, item in enumerate(node)} | named, step, "item")
        else:
            node = _entry(node if isinstance(node, Mapping) else {}, step, "JSON key")
    return node


def _selected(items: Any, selection: str) -> Any:
    try:
        pairs = (part.split("=") for part in selection.strip("[]").split(","))
        wanted = {key.strip(): number_or_percent(text.strip()) for key, text in pairs}
    except ValueError:
        raise InputError(f"found {shown(selection)}; write a selection as [key=number, key=number]") from None

    def fits(item: Any, key: str) -> bool:
        value = item.get(key) if isinstance(item, Mapping) else None
        return isinstance(value, int | float) and math.isclose(value, wanted[key])

    fitting = [item for item in items if all(fits(item, key) for key in wanted)]
    if len(fitting) != 1:
        raise InputError(f"{selection} must select one item, and selects {len(fitting)}")
    return fitting[0]


def _entry(entries: Mapping[str, Any], name: str, what: str) -> Any:
    if name not in entries:
        raise InputError(unknown(what, name, entries))
    return entries[name]
