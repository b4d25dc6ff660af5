"""YAML to plain data and back, with the line of every key.

Scalars follow YAML 1.2, so `1e-5` is a number and `no` is text. The data is built from parser events,
which lets repeated keys, deep nesting and alias bombs be caught before they cost anything.
"""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple, NoReturn

import yaml

from fuzzyrisk.core.errors import Fault, InputError, KeyPath, also_on, shown, warn
from fuzzyrisk.io.coordinates import parse_angle
from fuzzyrisk.io.yaml_numbers import ambiguity

MAX_DEPTH = 32
MAX_VALUES = 300_000
MAX_WARNINGS = 10

_Loader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WHOLE = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})")
_REAL = re.compile(r"[-+]?((0|[1-9][0-9]*)(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_HINTS = {"\t": "indent with spaces, not tabs", "```": "remove the lines of backticks"}


class Parsed(NamedTuple):
    """The data of a YAML text, and the line of each key.

    `faults` did not stop the reading, so they can be reported together with those of the model.
    """

    data: Any
    lines: dict[KeyPath, int]
    faults: list[Fault]


def parse_yaml(text: str, file: str) -> Parsed:
    """Read one YAML document. Broken syntax raises an InputError, and an ambiguous number gives a warning."""
    if text.count("\n") + text.count(",") > MAX_VALUES:  # counted first, since parsing so many takes seconds
        raise InputError(Fault(f"holds more than {MAX_VALUES} lines and values", file=file))
    text = text.replace("\xa0", " ")  # no-break spaces come with text that is copied from a page
    builder = _Builder(yaml.parse(text, Loader=_Loader), file, is_json=text.lstrip().startswith('{"'))
    try:
        data = builder.document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        faulty = "".join(text.split("\n")[line - 1 : line]) if line else ""
        hint = next((f"; {hint}" for sign, hint in _HINTS.items() if sign in faulty), "")
        raise InputError(Fault(f"not valid YAML: {error.problem}{hint}", file=file, line=line)) from None
    except yaml.YAMLError as error:
        raise InputError(Fault(f"not valid YAML: {str(error).splitlines()[0]}", file=file)) from None
    if builder.tight_lines:
        message = "numbers joined by a bare comma are read as separate numbers, not as a decimal comma"
        first, *others = dict.fromkeys(builder.tight_lines)
        warn(Fault(f"{message}{also_on(others)}; put a space after each comma to confirm", (), file, first))
    for fault in builder.ambiguities[:MAX_WARNINGS]:
        warn(fault)
    if rest := builder.ambiguities[MAX_WARNINGS:]:
        warn(Fault(f"{len(rest)} more numbers can be read in two ways", (), file, rest[0].line))
    return Parsed(data, builder.lines, builder.faults)


def dump_yaml(data: Any) -> str:
    """YAML that `parse_yaml` reads back to the same data."""
    text: str = yaml.dump(
        data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=110
    )
    return text.replace("\xa0", "\\_")


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def serialize(self, node: Any) -> None:
        node.flow_style = False  # a key to a line, even where all the values are plain
        super().serialize(node)


def _represent_text(dumper: _Dumper, text: str) -> yaml.Node:
    looks_like_other = text.lower() in _WORDS or _REAL.fullmatch(text)
    style = '"' if "\xa0" in text or "\x85" in text else "'" if looks_like_other else None
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style=style)


def _represent_number(dumper: _Dumper, number: float) -> yaml.Node:
    is_whole = number.is_integer() and abs(number) < 1e15  # 35 for 35.0, as a person would write it
    return dumper.represent_int(int(number)) if is_whole else dumper.represent_float(number)


_Dumper.add_representer(float, _represent_number)
_Dumper.add_representer(str, _represent_text)
_Dumper.add_representer(tuple, yaml.SafeDumper.represent_list)


class _Builder:
    def __init__(self, events: Iterator[Any], file: str, is_json: bool) -> None:
        self.events, self.file, self.is_json = events, file, is_json
        self.lines: dict[KeyPath, int] = {}
        self.faults: list[Fault] = []
        self.tight_lines: list[int] = []
        self.ambiguities: list[Fault] = []
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.values = 0
        self.deepest = 0

    def document(self) -> Any:
        data = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                first = next(self.events)
                if data is not None and getattr(first, "value", None) != "":
                    self.stop("a second YAML document starts here; a file holds one", event)
                if data is None:
                    data = self.node(first, ())
        return data

    def node(self, event: Any, path: KeyPath) -> Any:
        self.lines.setdefault(path, _line(event))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                self.stop(f"the alias *{event.anchor} has no finished anchor before it", event)
            value, size, depth = self.anchors[str(event.anchor)]
            self.count(size, len(path) + depth, event)
            return value
        before, outer_deepest, self.deepest = self.values, self.deepest, 0
        self.count(1, len(path), event)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            self.stop(f"the tag {shown(event.tag)} is not supported; remove it", event)
        if isinstance(event, yaml.ScalarEvent):
            is_name = path[-1:] == ("name",)
            value = _scalar(event, keep_text=is_name)
            if not (event.style or is_name or self.is_json) and (message := ambiguity(event.value, path)):
                self.ambiguities.append(Fault(message, path, self.file, _line(event)))
            if isinstance(value, str) and path[-1:] in (("latitude",), ("longitude",)):
                value = self.angle(value, path, event)
        else:
            value = self.sequence(path) if isinstance(event, yaml.SequenceStartEvent) else self.mapping(path)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - before, self.deepest - len(path))
        self.deepest = max(self.deepest, outer_deepest)
        return value

    def angle(self, text: str, path: KeyPath, event: Any) -> float:
        """A position may be written as 44°39'51''."""
        try:
            return parse_angle(text, str(path[-1]))
        except ValueError as error:
            self.faults.append(Fault(str(error), path, self.file, _line(event)))
            return 0.0

    def sequence(self, path: KeyPath) -> list[Any]:
        items: list[Any] = []
        starts = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self.node(event, (*path, len(items))))
            starts.append(event)
        pairs = list(pairwise(starts))
        suspects = [(a, b) for a, b in pairs if _split_number(a, b)]
        if suspects and not self.is_json:
            if all(_touching(a, b) for a, b in pairs):
                self.tight_lines.append(_line(starts[0]))
            else:
                self.decimal_comma(*suspects[0], path)
        return items

    def mapping(self, path: KeyPath) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        previous = None
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                self.stop("a key must be a plain word", event)
            key, line = event.value.strip(), _line(event)
            first_line = self.lines.setdefault((*path, key), line)
            value = self.node(value_event := next(self.events), (*path, key))
            if value is None and _split_number(previous, event):
                self.decimal_comma(previous, event, path)
            elif key == "<<":
                for part in reversed(value if isinstance(value, list) else [value]):
                    if not isinstance(part, dict):
                        self.stop("<< merges only keys with values, and not a list or a single value", event)
                    merged |= part
            elif key in own:
                message = f"the key {shown(key)} is repeated; it first stands on line {first_line}"
                self.faults.append(Fault(message, path, self.file, line))
            else:
                own[key] = value
            previous = value_event
        return merged | own

    def count(self, values: int, depth: int, event: Any) -> None:
        self.values += values
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            self.stop(f"nested more than {MAX_DEPTH} levels deep", event)
        if self.values > MAX_VALUES:
            self.stop(f"holds more than {MAX_VALUES} values, counting what aliases repeat", event)

    def decimal_comma(self, whole: Any, fraction: Any, path: KeyPath) -> None:
        a, b = whole.value, fraction.value
        message = f"'{a},{b}' looks like a decimal comma; write {a}.{b} for one number, or '{a}, {b}' for two"
        self.faults.append(Fault(message, path, self.file, _line(whole)))

    def stop(self, message: str, event: Any) -> NoReturn:
        raise InputError(Fault(message, file=self.file, line=_line(event)))


def _scalar(event: Any, keep_text: bool) -> Any:
    text = event.value
    if event.style or event.tag or (keep_text and text):
        return text
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if _WHOLE.fullmatch(text):
        return int(text)
    return float(text) if _REAL.fullmatch(text) else text


def _touching(a: Any, b: Any) -> bool:
    return bool(a.end_mark.line == b.start_mark.line and b.start_mark.column - a.end_mark.column == 1)


def _split_number(a: Any, b: Any) -> bool:
    """Whether two scalars are the halves of something like `28,5`."""
    if not all(isinstance(event, yaml.ScalarEvent) and not event.style for event in (a, b)):
        return False
    return _touching(a, b) and bool(re.fullmatch(r"[-+]?\d+,\d+([eE][-+]?\d+)?", f"{a.value},{b.value}"))


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
