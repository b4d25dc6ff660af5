"""Advisory rules: structured conditions on named facts. Nothing in a rule file is evaluated as code."""

import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from string import Formatter
from typing import Annotated, Any, ClassVar, Literal, get_args

from pydantic import Field, PlainValidator

from fuzzyrisk.core.errors import Fault, KeyPath, shown, unknown
from fuzzyrisk.core.model import Document, Model, Name, as_number, exactly_one, repeated_names
from fuzzyrisk.core.uncertain import AS_WRITTEN

MAX_RULES = 500
Severity = Literal["critical", "warning", "note"]
FactKind = Literal["flag", "count", "share", "number", "risk", "metres", "money", "text", "names"]
Truth = bool | None
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "below": operator.lt,
    "at_most": operator.le,
    "above": operator.gt,
    "at_least": operator.ge,
}


def _number_or_fact(value: object) -> float | str:
    return value if isinstance(value, str) and value[:1].isalpha() else as_number(value)


Bound = Annotated[
    float | str, PlainValidator(_number_or_fact, json_schema_input_type=float | str), AS_WRITTEN
]


class Condition(Model):
    """A test of one fact, or `all`, `any` or `not` of other conditions."""

    fact: str | None = None
    truth: bool | None = Field(None, alias="is")
    below: Bound | None = None
    at_most: Bound | None = None
    above: Bound | None = None
    at_least: Bound | None = None
    all_of: Annotated[tuple["Condition", ...], Field(min_length=1)] | None = Field(None, alias="all")
    any_of: Annotated[tuple["Condition", ...], Field(min_length=1)] | None = Field(None, alias="any")
    negated: "Condition | None" = Field(None, alias="not")

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """Require exactly one kind of condition, and exactly one test for a fact."""
        yield from exactly_one(data, "fact", "all", "any", "not")
        if "fact" in data:
            yield from exactly_one(data, "is", *_COMPARISONS)
        else:
            yield from (Fault("needs a `fact`", (key,)) for key in ("is", *_COMPARISONS) if key in data)

    @property
    def comparison(self) -> tuple[str, float | str] | None:
        """The comparison's key, such as "below", and its bound; None if it compares no number."""
        return next(((k, bound) for k in _COMPARISONS if (bound := getattr(self, k)) is not None), None)

    def holds(self, value_of: Callable[[str], Any]) -> Truth:
        """Whether it is true for the facts that `value_of` gives; None if that depends on an unknown fact."""
        if self.negated:
            inner = self.negated.holds(value_of)
            return None if inner is None else not inner
        if self.fact is None:
            return _any_or_all(self.all_of or self.any_of or (), value_of, deciding=not self.all_of)
        if (value := value_of(self.fact)) is None:
            return None
        if not self.comparison:
            return bool(value) == self.truth
        word, bound = self.comparison
        limit = value_of(bound) if isinstance(bound, str) else bound
        return None if limit is None else bool(_COMPARISONS[word](value, limit))

    def tests(self, path: KeyPath) -> Iterator[tuple[KeyPath, "Condition"]]:
        """The tests of single facts within it, each with its place."""
        if self.fact is not None:
            yield path, self
        if self.negated:
            yield from self.negated.tests((*path, "not"))
        for key, parts in (("all", self.all_of), ("any", self.any_of)):
            for index, part in enumerate(parts or ()):
                yield from part.tests((*path, key, index))


def _any_or_all(parts: Iterable[Condition], value_of: Callable[[str], Any], deciding: bool) -> Truth:
    """Three-valued `any` (if `deciding` is true) or `all`. It stops early, to skip facts that are slow to compute."""
    answer: Truth = not deciding
    for part in parts:
        if (truth := part.holds(value_of)) is deciding:
            return deciding
        answer = None if truth is None else answer
    return answer


class Derived(Model):
    """A rule that derives a new fact, under its own name. The fact is true when every condition holds."""

    name: Name
    when: Annotated[tuple[Condition, ...], Field(min_length=1)]

    def holds(self, value_of: Callable[[str], Any]) -> Truth:
        """Whether all of its conditions hold; None if that depends on an unknown fact."""
        return _any_or_all(self.when, value_of, deciding=False)

    def tests(self, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Condition]]:
        """The tests of single facts in its conditions, each with its place in the file below `path`."""
        for index, condition in enumerate(self.when):
            yield from condition.tests((*path, "when", index))


class Rule(Derived):
    """A rule that gives advice when its conditions hold. `message` may quote facts, written as {name}."""

    severity: Severity
    message: Annotated[str, Field(max_length=2000)]
    remedies: tuple[str, ...] = ()
    source: Name

    @property
    def quoted_facts(self) -> list[str]:
        """The names that stand in braces in the message."""
        return [name for _, name, _, _ in Formatter().parse(self.message) if name is not None]

    def faults(self) -> Iterable[Fault]:
        """Refuse a stray brace in the message, and a format specification after a fact's name."""
        try:
            fields = list(Formatter().parse(self.message))
        except ValueError:
            yield Fault("has a stray brace; write {{ or }} for the sign itself", ("message",))
            return
        for _, fact, style, conversion in fields:
            if style or conversion:
                yield Fault(f"write {{{fact}}} alone; each fact has its own style", ("message",))


class RuleSet(Document):
    """A file of advisory rules. A subclass names the facts that they may test, and the remedies that they may try."""

    FACT_KINDS: ClassVar[Mapping[str, FactKind]] = {}
    REMEDY_NAMES: ClassVar[tuple[str, ...]] = ()
    name: Name | None = None
    derived: Annotated[tuple[Derived, ...], Field(max_length=MAX_RULES)] = ()
    advice: Annotated[tuple[Rule, ...], Field(max_length=MAX_RULES)]

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """Refuse two rules of the same name."""
        return repeated_names(data, "derived", "advice")

    def faults(self) -> Iterable[Fault]:
        """Find unknown facts and remedies, tests that do not suit their fact, and rules that form a cycle."""
        import networkx as nx

        places = {rule.name: path for path, rule in self._placed()}
        for path, rule in self._placed():
            if rule.name in self.FACT_KINDS:
                yield Fault(f"{shown(rule.name)} is the name of a fact; choose another", (*path, "name"))
            for place, test in rule.tests(path):
                yield from _test_faults(place, test, self.FACT_KINDS, places)
        for index, advice in enumerate(self.advice):
            for number, remedy in enumerate(advice.remedies):
                if remedy not in self.REMEDY_NAMES:
                    yield Fault(
                        unknown("remedy", remedy, self.REMEDY_NAMES), ("advice", index, "remedies", number)
                    )
            for fact in advice.quoted_facts:
                if fact not in self.FACT_KINDS:
                    yield Fault(unknown("fact", fact, self.FACT_KINDS), ("advice", index, "message"))
        if not nx.is_directed_acyclic_graph(graph := self._graph()):
            names = [name for name, _ in nx.find_cycle(graph)]
            circle = " → ".join([*names, names[0]])
            yield Fault(f"these rules depend on each other in a circle: {circle}", places[names[0]])

    @classmethod
    def model_json_schema(cls, *arguments: Any, **options: Any) -> dict[str, Any]:
        """The schema, with the facts and the remedies as examples for an editor to offer."""
        schema = super().model_json_schema(*arguments, **options)
        schema["$defs"]["Condition"]["properties"]["fact"]["examples"] = list(cls.FACT_KINDS)
        schema["$defs"]["Rule"]["properties"]["remedies"]["examples"] = [list(cls.REMEDY_NAMES)]
        return schema

    def fired(self, read_fact: Callable[[str], Any]) -> list[Rule]:
        """The advice whose conditions hold, the gravest first, by forward chaining."""
        concluded: dict[str, Truth] = {}
        for rule in self.in_order():
            concluded[rule.name] = rule.holds(
                lambda name: concluded[name] if name in concluded else read_fact(name)
            )
        fired = [rule for rule in self.advice if concluded[rule.name]]
        return sorted(fired, key=lambda rule: get_args(Severity).index(rule.severity))

    def in_order(self) -> list[Derived]:
        """The rules in an order in which each comes after those whose results it uses."""
        import networkx as nx

        by_name = {rule.name: rule for _, rule in self._placed()}
        return [by_name[name] for name in nx.topological_sort(self._graph())]

    def _placed(self) -> Iterator[tuple[KeyPath, Derived]]:
        for key in ("derived", "advice"):
            yield from (((key, index), rule) for index, rule in enumerate(getattr(self, key)))

    def _graph(self) -> Any:
        import networkx as nx

        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.add_nodes_from(rule.name for _, rule in self._placed())
        for _, rule in self._placed():
            used = (test.fact for _, test in rule.tests())
            graph.add_edges_from([(name, rule.name) for name in used if name and name in graph])
        return graph


def _test_faults(
    place: KeyPath, test: Condition, facts: Mapping[str, FactKind], rules: Mapping[str, KeyPath]
) -> Iterator[Fault]:
    name = str(test.fact)
    numbers = [key for key, kind in facts.items() if kind not in ("flag", "text", "names")]
    if name not in facts and name not in rules:
        yield Fault(unknown("fact", name, [*facts, *rules]), (*place, "fact"))
    elif test.comparison:
        word, bound = test.comparison
        if name not in numbers:
            yield Fault(f"{shown(name)} is not a number, so it cannot be compared", (*place, word))
        if isinstance(bound, str) and bound not in numbers:
            yield Fault(unknown("number or fact", bound, numbers), (*place, word))
    elif facts.get(name, "flag") != "flag":
        yield Fault(f"{shown(name)} is not true or false; compare a number instead", (*place, "is"))
