"""What the file of a Mamdani rule base states, and the checks that make it valid."""

import unicodedata
from collections.abc import Container, Iterator, Mapping
from typing import Annotated, Any, Literal

from pydantic import Field

from fuzzyrisk.core.errors import Fault, KeyPath, shown, unknown
from fuzzyrisk.core.model import Document, Model, Name
from fuzzyrisk.fuzzy.rule import Clause, Rule, clauses, parse_rule
from fuzzyrisk.fuzzy.terms import SHAPES
from fuzzyrisk.fuzzy.variable import Input, Output, Variable, Word

MAX_VARIABLES = 50
MAX_RULES = 10_000


class Methods(Model):
    """The operators for `and`, `or`, implication and aggregation. The defaults are Mamdani's min and max."""

    conjunction: Literal["min", "product"] = Field("min", alias="and")
    disjunction: Literal["max", "probabilistic_sum"] = Field("max", alias="or")
    implication: Literal["min", "product"] = "min"
    aggregation: Literal["max", "sum", "probabilistic_sum"] = "max"


class Definition(Document):
    """The variables, their terms, and the rules as sentences. `RuleBase` adds the methods that run them."""

    name: Name = "Rule base"
    source: str = ""
    methods: Methods = Field(default_factory=Methods)
    inputs: Mapping[Word, Input]
    outputs: Mapping[Word, Output]
    rules: Annotated[tuple[str, ...], Field(min_length=1, max_length=MAX_RULES)]

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterator[Fault]:
        """Find rules that cannot be parsed, or that name an unknown variable or term."""
        inputs, outputs = _term_names(data.get("inputs")), _term_names(data.get("outputs"))
        texts = data.get("rules")
        for index, text in enumerate(texts[:MAX_RULES] if isinstance(texts, list | tuple) else ()):
            if isinstance(text, str | int | float):  # a number would pass for text
                yield from (
                    Fault(problem, ("rules", index)) for problem in _problems(str(text), inputs, outputs)
                )

    def faults(self) -> Iterator[Fault]:
        """Find too many variables, a name that is used twice, or a curved term under an exact centroid."""
        for key, variables in (("inputs", self.inputs), ("outputs", self.outputs)):
            if not 1 <= len(variables) <= MAX_VARIABLES:
                yield Fault(f"found {len(variables)} variables; allowed: 1 to {MAX_VARIABLES}", (key,))
        for name, output in self.outputs.items():
            if name in self.inputs:
                yield Fault(f"{shown(name)} is an input too; give it another name", ("outputs", name))
            for bound in output.bounds:
                if bound in self.inputs or bound in self.outputs:
                    message = f"{shown(bound)} is a variable; give this end a name of its own"
                    yield Fault(message, ("outputs", name, "range"))
            for term_name, term in output.terms.items():
                if output.resolution == "exact" and not SHAPES[term.kind].straight:
                    message = f"an exact centroid needs straight sides, which a {term.kind} does not have"
                    yield Fault(message, ("outputs", name, "terms", term_name))

    def variables(self) -> dict[str, Variable]:
        """Every variable by name: the inputs first, then the outputs."""
        return {**self.inputs, **self.outputs}

    def path(self, name: str) -> KeyPath:
        """The keys under which a variable stands in the file, for the location of a fault."""
        return ("inputs" if name in self.inputs else "outputs", name)

    def value_names(self) -> list[str]:
        """The names that a case may give values for: the inputs, and the named ends of output ranges."""
        return list(dict.fromkeys([*self.inputs, *(end for o in self.outputs.values() for end in o.bounds)]))

    def fractional(self, given: Container[str]) -> tuple[str, ...]:
        """The outputs that come as fractions of their range, because its ends are not `given`."""
        return tuple(name for name, o in self.outputs.items() if o.bounds and o.bounds[0] not in given)

    def parsed(self) -> tuple[Rule, ...]:
        """The rules as syntax trees, in the order of the file."""
        return tuple(map(parse_rule, self.rules))

    def assumed(self) -> dict[str, str | int]:
        """The default values that apply because the file omits them, under the keys that would set them."""
        chosen = self.methods.model_dump(by_alias=True, exclude_unset=True)
        methods = self.methods.model_dump(by_alias=True)
        assumed = {f"methods.{key}": value for key, value in methods.items() if key not in chosen}
        for name, output in self.outputs.items():
            unset = (key for key in ("defuzzifier", "resolution") if key not in output.model_fields_set)
            assumed |= {f"outputs.{name}.{key}": getattr(output, key) for key in unset}
        return assumed


def _term_names(variables: object) -> dict[str, list[str] | None]:
    """From unchecked data: each variable's terms, or None where they cannot be told."""
    names: dict[str, list[str] | None] = {}
    for name, variable in variables.items() if isinstance(variables, Mapping) else ():
        terms = variable.get("terms") if isinstance(variable, Mapping) else getattr(variable, "terms", None)
        names[_normal(name)] = list(map(_normal, terms)) if isinstance(terms, Mapping) else None
    return names


def _spoken(name: str) -> str:
    """`Very_low` and `very low` sound the same."""
    return name.casefold().replace("_", " ").replace("-", " ")


def _normal(name: object) -> str:
    return unicodedata.normalize("NFC", str(name)).strip()


_Names = Mapping[str, list[str] | None]


def _problems(text: str, inputs: _Names, outputs: _Names) -> Iterator[str]:
    try:
        rule = parse_rule(text)
    except ValueError as error:
        yield str(error)
        return
    for clause in clauses(rule.condition):
        yield from _clause_problems(clause, "input", inputs)
    for clause in rule.conclusions:
        yield from _clause_problems(clause, "output", outputs)


def _clause_problems(clause: Clause, what: str, variables: _Names) -> Iterator[str]:
    if variables and clause.variable not in variables:
        yield unknown(what, clause.variable, variables)
    elif terms := variables.get(clause.variable):
        for start in range(0 if clause.quoted else len(clause.hedges)):
            phrase = " ".join((*clause.hedges[start:], clause.term))
            if twin := next((term for term in terms if _spoken(term) == _spoken(phrase)), None):
                hedged = " ".join((*clause.hedges[start:], f'"{clause.term}"'))
                yield f'{phrase} can be read in two ways; write "{twin}" for that term, or {hedged}'
                return
        if clause.term not in terms:
            yield unknown(f"term of {clause.variable}", clause.term, terms)
