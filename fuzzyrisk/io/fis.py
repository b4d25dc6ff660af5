"""MATLAB's .fis files: what their words mean in ours, and reading them. What differs is refused by name."""

import hashlib
import math
import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from fuzzyrisk.core.errors import Fault, InputError, KeyPath, shown, unknown
from fuzzyrisk.core.model import Origin, validate
from fuzzyrisk.fuzzy.rule import Clause, Compound, Rule
from fuzzyrisk.fuzzy.rule_base import RuleBase
from fuzzyrisk.io.text import decode

# MATLAB's function: our shape, and for each of our parameters its place in MATLAB's list.
FIS_SHAPES = {
    "trimf": ("triangle", (0, 1, 2)),
    "trapmf": ("trapezoid", (0, 1, 2, 3)),
    "gaussmf": ("gaussian", (1, 0)),
    "gauss2mf": ("two_gaussians", (1, 0, 3, 2)),
    "gbellmf": ("bell", (0, 1, 2)),
    "sigmf": ("sigmoid", (1, 0)),
    "dsigmf": ("sigmoid_difference", (1, 0, 3, 2)),
    "psigmf": ("sigmoid_product", (1, 0, 3, 2)),
    "smf": ("s_curve", (0, 1)),
    "zmf": ("z_curve", (0, 1)),
    "pimf": ("pi_curve", (0, 1, 2, 3)),
}
FIS_METHODS = {
    "AndMethod": ("and", {"min": "min", "prod": "product"}),
    "OrMethod": ("or", {"max": "max", "probor": "probabilistic_sum"}),
    "ImpMethod": ("implication", {"min": "min", "prod": "product"}),
    "AggMethod": ("aggregation", {"max": "max", "sum": "sum", "probor": "probabilistic_sum"}),
}
FIS_DEFUZZIFIERS = {
    "centroid": "centroid",
    "bisector": "bisector",
    "som": "smallest_of_maximum",
    "mom": "mean_of_maximum",
    "lom": "largest_of_maximum",
}
SETTING_MARK = "% fuzzyrisk:"
"""Starts a comment that holds a setting for which .fis has no key."""
SETTINGS = ("resolution", "default", "clamp")
BY_MAGNITUDE = "MATLAB's som and lom go by magnitude, which differs from ours on a range with negative values"

_RAMPS = ("linsmf", "linzmf", "rampmf")
_COUNTS = ("NumInputs", "NumOutputs", "NumRules")
_SYSTEM_KEYS = ("Name", "Type", "Version", *_COUNTS, *FIS_METHODS, "DefuzzMethod", "DisableStructuralChecks")
_QUOTED = r"'((?:[^']|'')*)'"
_TERM = re.compile(rf"{_QUOTED}\s*:\s*'([^']*)'\s*,\s*(\[.*\])")
_RULE = re.compile(r"([^,()]*),([^,()]*)\(([^()]*)\)\s*:\s*(\S+)")
_NUMBER = re.compile(r"[-+]?((\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|inf)", re.IGNORECASE | re.ASCII)


@dataclass
class _Section:
    name: str
    line: int
    entries: dict[str, tuple[str, int]] = field(default_factory=dict)


def parse_fis(content: bytes, file: str, folder: Path | None = None) -> RuleBase:
    """The Mamdani rule base in the bytes of a .fis file, or an InputError with every fault and its line."""
    reader = _Reader(file)
    data = reader.read(decode(content, file))
    if reader.faults:
        raise InputError.by_line(reader.faults)
    return validate(RuleBase, data, Origin(file, folder, hashlib.sha256(content).hexdigest(), reader.lines))


def goes_by_magnitude(defuzzifier: str, low: float) -> bool:
    """Whether MATLAB would defuzzify an output whose range starts at `low` differently: see `BY_MAGNITUDE`."""
    return low < 0 and defuzzifier in (FIS_DEFUZZIFIERS["som"], FIS_DEFUZZIFIERS["lom"])


class _Reader:
    """Turns the text into the data of a YAML rule base, and notes the line of each part."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.faults: list[Fault] = []
        self.lines: dict[KeyPath, int] = {}
        self.sections: dict[str, _Section] = {}
        self.rule_lines: list[tuple[str, int]] = []
        self.settings: list[tuple[str, int]] = []
        self.term_names: dict[str, list[tuple[str, list[str]]]] = {"Input": [], "Output": []}

    def read(self, text: str) -> dict[str, Any]:
        self.split(text)
        if (system := self.sections.pop("System", None)) is None:
            raise InputError(Fault("has no [System] section, so it is not a .fis file", file=self.file))
        kind, line = self.word(system, "Type")
        if kind.lower() not in ("mamdani", ""):
            message = f"the type {shown(kind)} is not supported; allowed: mamdani"
            raise InputError(Fault(message, file=self.file, line=line))
        self.refuse_strays(system, list(_SYSTEM_KEYS))
        data: dict[str, Any] = {"format": 1, "name": self.word(system, "Name")[0].strip() or "Rule base"}
        data["methods"] = {
            ours: self.choice(system, key, words) for key, (ours, words) in FIS_METHODS.items()
        }
        defuzzifier = self.choice(system, "DefuzzMethod", FIS_DEFUZZIFIERS)
        data["inputs"], data["outputs"] = self.variables(system, "Input"), self.variables(system, "Output")
        for output in data["outputs"].values():
            output["defuzzifier"] = defuzzifier
            if goes_by_magnitude(defuzzifier, min(output["range"], default=0)):
                self.fault(BY_MAGNITUDE, system.entries["DefuzzMethod"][1])
        self.count(system, "NumRules", len(self.rule_lines))
        self.lines |= {("rules", index): line for index, (_, line) in enumerate(self.rule_lines)}
        data["rules"] = [self.rule(text, line) for text, line in self.rule_lines]
        for section in self.sections.values():
            if section.name != "Rules":
                self.fault(f"the section {shown(section.name)} is unknown, or out of sequence", section.line)
        for text, line in self.settings:
            self.apply_setting(data, text, line)
        return data

    def split(self, text: str) -> None:
        section = None
        for line, raw in enumerate(map(str.strip, text.split("\n")), 1):
            if raw.startswith(SETTING_MARK):
                self.settings.append((raw.removeprefix(SETTING_MARK), line))
            elif not raw or raw.startswith(("%", "#")):
                continue
            elif heading := re.fullmatch(r"\[\s*(\w+)\s*\]", raw):
                section = _Section(heading[1].capitalize(), line)
                if self.sections.setdefault(section.name, section) is not section:
                    self.fault(f"the section [{section.name}] is repeated", line)
            elif section and section.name == "Rules":
                self.rule_lines.append((raw, line))
            elif section and "=" in raw:
                key, value = map(str.strip, raw.split("=", 1))
                if section.entries.setdefault(key, (value, line))[1] != line:
                    self.fault(f"the key {shown(key)} is repeated", line)
            else:
                self.fault(f"found {shown(raw)}; expected a [Section], or Key=value within one", line)

    def variables(self, system: _Section, kind: str) -> dict[str, Any]:
        variables: dict[str, Any] = {}
        while section := self.sections.pop(f"{kind}{len(self.term_names[kind]) + 1}", None):
            name, line = self.word(section, "Name")
            path = (f"{kind.lower()}s", name)
            if name in variables:
                self.fault(f"the name {shown(name)} is repeated; give each variable its own", line)
            text, range_line = self.word(section, "Range")
            ends = self.numbers(text, range_line, 2) if text else []
            self.lines |= {path: section.line, (*path, "range"): range_line}
            terms = self.terms(section, path, ends or [0, 1])
            variables[name] = {"range": ends, "terms": dict(terms)}
            self.term_names[kind].append((name, [term for term, _ in terms]))
        self.count(system, f"Num{kind}s", len(self.term_names[kind]))
        return variables

    def terms(self, section: _Section, path: KeyPath, ends: list[float]) -> list[tuple[str, Any]]:
        terms: list[tuple[str, Any]] = []
        names = set()
        while entry := section.entries.pop(f"MF{len(terms) + 1}", None):
            text, line = entry
            if not (found := _TERM.fullmatch(text)):
                self.fault(f"found {shown(text)}; expected the form 'name':'trimf',[0 1 2]", line)
                terms.append(("", None))
                continue
            name = found[1].replace("''", "'").strip()
            if name in names:
                self.fault(f"the name {shown(name)} is repeated; give each term its own", line)
            names.add(name)
            self.lines[(*path, "terms", name)] = line
            terms.append((name, self.shape(found[2], found[3], line, ends)))
        self.count(section, "NumMFs", len(terms))
        self.refuse_strays(section, ["Name", "Range", "NumMFs"])
        return terms

    def shape(self, function: str, text: str, line: int, ends: list[float]) -> dict[str, list[float]]:
        if function not in FIS_SHAPES and function not in _RAMPS:
            allowed = ", ".join((*FIS_SHAPES, *_RAMPS))
            self.fault(
                f"the membership function {shown(function)} is not supported; allowed: {allowed}", line
            )
            return {}
        kind, order = FIS_SHAPES.get(function, ("trapezoid", (0, 1)))
        if not (values := self.numbers(text, line, len(order))):
            return {}
        values = [values[place] for place in order]
        if function in _RAMPS:
            a, b = values
            if a == b or (a > b and function != "rampmf"):
                self.fault(f"found {function} with {shown(text)}; allowed: a slope from a to b, a < b", line)
            falls = function == "linzmf" or a > b
            values = [-math.inf, -math.inf, *sorted(values)] if falls else [a, b, math.inf, math.inf]
        return {kind: _finite_shoulders(values, ends) if kind == "trapezoid" else values}

    def rule(self, text: str, line: int) -> str:
        if not (found := _RULE.fullmatch(text)):
            self.fault(f"found {shown(text)}; expected a rule as numbers, such as 1 2, 3 (1) : 1", line)
            return ""
        conditions, conclusions = (
            self.clauses(found[1], "Input", line),
            self.clauses(found[2], "Output", line),
        )
        weight, connective = self.numbers(found[3], line, 1), self.numbers(found[4], line, 1)
        if connective not in ([], [1], [2]):
            self.fault(f"found {shown(found[4])} after the colon; allowed: 1 for and, 2 for or", line)
        if not (conditions and conclusions and weight):
            return ""
        compound = Compound("and" if connective == [1] else "or", conditions)
        return str(Rule(compound if len(conditions) > 1 else conditions[0], conclusions, weight[0]))

    def clauses(self, text: str, kind: str, line: int) -> tuple[Clause, ...]:
        variables = self.term_names[kind]
        indices = self.numbers(text, line, len(variables))
        if indices and not any(indices):
            self.fault(f"this rule names no {kind.lower()}, which is not supported", line)
        clauses = []
        for index, (name, terms) in zip(indices, variables, strict=False):
            if abs(index) >= len(terms) + 1:
                self.fault(f"found term {index:g} of {shown(name)}, which has {len(terms)}", line)
            elif index % 1:
                message = (
                    f"the hedge written as the fraction {index:g} is not supported: tools disagree on it"
                )
                self.fault(f"{message}; write very or somewhat in a YAML rule base", line)
            elif index:
                clause = Clause(name, terms[abs(int(index)) - 1], ("not",) if index < 0 else ())
                twin = index < 0 and any(term.casefold().startswith("not") for term in terms)
                clauses.append(replace(clause, quoted=twin))
        return tuple(clauses)

    def apply_setting(self, data: dict[str, Any], text: str, line: int) -> None:
        found = re.fullmatch(rf"\s*{_QUOTED} ({'|'.join(SETTINGS)}) (true|exact|{_NUMBER.pattern})", text)
        variable = found and (data["inputs"] | data["outputs"]).get(found[1].replace("''", "'"))
        if found and variable:
            variable[found[2]] = True if found[3] == "true" else found[3]
        else:
            self.fault(f"found {shown(text)}; expected a variable's 'name', a setting and its value", line)

    def word(self, section: _Section, key: str) -> tuple[str, int]:
        """A required value without its quotes, and its line."""
        text, line = section.entries.get(key, ("", section.line))
        quoted = re.fullmatch(_QUOTED, text)
        text = quoted[1].replace("''", "'").strip() if quoted else text
        if not text and (section.name, key) != ("System", "Name"):
            self.fault(f"[{section.name}] needs a value for {key}", line)
        return text, line

    def choice(self, section: _Section, key: str, words: dict[str, str]) -> str:
        word, line = self.word(section, key)
        if word and word.lower() not in words:
            self.fault(f"the {key} {shown(word)} is not supported; allowed: {', '.join(words)}", line)
        return words.get(word.lower(), "")

    def count(self, section: _Section, key: str, found: int) -> None:
        text, line = self.word(section, key)
        if text and self.numbers(text, line, 1) not in ([], [found]):
            self.fault(f"{key} is {text}, but the file has {found}", line)

    def numbers(self, text: str, line: int, count: int) -> list[float]:
        """`count` numbers, or none after a fault."""
        words = re.split(r",?\s+|,", text.strip().removeprefix("[").removesuffix("]").strip())
        decimal_comma = re.search(r"\d,\d", text) and re.search(r"\d\s+[-+\d]", text)
        if len(words) != count or decimal_comma or not all(map(_NUMBER.fullmatch, words)):
            wanted = "one number" if count == 1 else f"{count} numbers"
            self.fault(f"found {shown(text.strip())}; expected {wanted}, with a point for decimals", line)
            return []
        return list(map(float, words))

    def refuse_strays(self, section: _Section, allowed: list[str]) -> None:
        for key, (_, line) in section.entries.items():
            if key not in allowed:
                is_term = re.fullmatch(r"MF\d+", key)
                self.fault(f"{key} is out of sequence" if is_term else unknown("key", key, allowed), line)

    def fault(self, message: str, line: int) -> None:
        self.faults.append(Fault(message, file=self.file, line=line))


def _finite_shoulders(corners: list[float], ends: list[float]) -> list[float]:
    """A trapezoid that is open to infinity, as one that is the same within the range."""
    a, b, c, d = corners
    if a == b == -math.inf:
        a = b = min(ends[0], c)
    if c == d == math.inf:
        c = d = max(ends[1], b)
    return [a, b, c, d]
