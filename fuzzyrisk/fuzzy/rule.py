"""Rules as sentences.

    if C is large and (thunder_days is very many or margin_m is not wide) then R_D is high with 0.8

`and` binds tighter than `or`. A name with spaces, or one that is a word of this language, is put in
double quotes.
"""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NoReturn

from fuzzyrisk.core.errors import shown
from fuzzyrisk.core.model import as_number
from fuzzyrisk.fuzzy.operators import HEDGES

MAX_NESTING = 20
MAX_HEDGES = 8
_KEYWORDS = frozenset(("if", "then", "is", "and", "or", "with", *HEDGES))
_WORD = r'[^\s()"]+'
_TOKEN = re.compile(rf'"[^"]*"|{_WORD}|\S')


@dataclass(frozen=True)
class Clause:
    """`variable is hedges term`. The hedge nearest to the term acts first."""

    variable: str
    term: str
    hedges: tuple[str, ...] = ()
    quoted: bool = field(default=False, compare=False)

    def __str__(self) -> str:
        term = f'"{self.term}"' if self.quoted else quote(self.term)
        return " ".join((quote(self.variable), "is", *self.hedges, term))


@dataclass(frozen=True)
class Compound:
    """Conditions joined by an operator. `not` has one part; `and` and `or` have several."""

    operator: Literal["and", "or", "not"]
    parts: tuple["Condition", ...]

    def __str__(self) -> str:
        if self.operator == "not":
            return f"not ({self.parts[0]})"
        texts = (str(part) if isinstance(part, Clause) else f"({part})" for part in self.parts)
        return f" {self.operator} ".join(texts)


Condition = Clause | Compound


@dataclass(frozen=True)
class Rule:
    """`if condition then conclusions with weight`. The weight, from 0 to 1, multiplies the rule's strength."""

    condition: Condition
    conclusions: tuple[Clause, ...]
    weight: float = 1.0

    @property
    def all_clauses(self) -> tuple[Clause, ...]:
        """The clauses of its condition, followed by its conclusions."""
        return (*clauses(self.condition), *self.conclusions)

    def __str__(self) -> str:
        weight = "" if self.weight == 1 else f" with {self.weight!r}"
        return f"if {self.condition} then {' and '.join(map(str, self.conclusions))}{weight}"


def clauses(condition: Condition) -> Iterator[Clause]:
    """Every `variable is term` within a condition, from left to right."""
    if isinstance(condition, Clause):
        yield condition
    else:
        for part in condition.parts:
            yield from clauses(part)


def quote(name: str) -> str:
    """`name` as a rule must spell it."""
    return name if re.fullmatch(_WORD, name) and name.lower() not in _KEYWORDS else f'"{name}"'


def parse_rule(text: str) -> Rule:
    """The rule, or a ValueError that says where the sentence goes wrong."""
    return _Parser(_TOKEN.findall(unicodedata.normalize("NFC", text))).rule()


class _Parser:
    def __init__(self, tokens: list[str]) -> None:
        self.tokens, self.at = [*tokens, ""], 0

    def rule(self) -> Rule:
        self.expect("if", "'if'")
        condition = self.joined("or", 0)
        self.expect("then", "'and', 'or' or 'then'")
        conclusions = [self.clause()]
        while self.take("and"):
            conclusions.append(self.clause())
        weight = self.weight() if self.take("with") else 1.0
        self.expect("", "'and', 'with' and a weight, or the end of the rule")
        return Rule(condition, tuple(conclusions), weight)

    def joined(self, operator: Literal["and", "or"], depth: int) -> Condition:
        parts: list[Condition] = []
        while not parts or self.take(operator):
            part = self.joined("and", depth) if operator == "or" else self.operand(depth)
            parts += part.parts if isinstance(part, Compound) and part.operator == operator else [part]
        return parts[0] if len(parts) == 1 else Compound(operator, tuple(parts))

    def operand(self, depth: int) -> Condition:
        if depth > MAX_NESTING:
            raise ValueError(f"nested more than {MAX_NESTING} levels deep")
        if self.take("not"):
            inner = self.operand(depth + 1)
            if isinstance(inner, Clause):
                return Clause(inner.variable, inner.term, ("not", *inner.hedges), inner.quoted)
            return Compound("not", (inner,))
        if self.take("("):
            inner = self.joined("or", depth + 1)
            self.expect(")", "'and', 'or' or ')'")
            return inner
        return self.clause()

    def clause(self) -> Clause:
        variable = self.name("the name of a variable")
        self.expect("is", "'is'")
        hedges: list[str] = []
        while (word := self.tokens[self.at].lower()) in HEDGES:
            if len(hedges) == MAX_HEDGES:
                self.stop(f"a term, after at most {MAX_HEDGES} hedges")
            hedges.append(word)
            self.at += 1
        quoted = self.tokens[self.at].startswith('"')
        return Clause(variable, self.name("the name of a term"), tuple(hedges), quoted)

    def weight(self) -> float:
        self.take("weight")
        token = self.tokens[self.at]
        if not re.match(r"[\d.]", token) or not 0 <= (weight := as_number(token)) <= 1:
            self.stop("a weight from 0 to 1")
        self.at += 1
        return weight

    def name(self, expected: str) -> str:
        token = self.tokens[self.at]
        if token in ("", "(", ")", '"') or token.lower() in _KEYWORDS:
            self.stop(expected)
        self.at += 1
        return token.strip('"')

    def take(self, word: str) -> bool:
        found = self.tokens[self.at].lower() == word
        self.at += found
        return found

    def expect(self, word: str, expected: str) -> None:
        if not self.take(word):
            self.stop(expected)

    def stop(self, expected: str) -> NoReturn:
        token = self.tokens[self.at]
        place = f" after {shown(' '.join(self.tokens[max(self.at - 3, 0) : self.at]))}" if self.at else ""
        raise ValueError(f"found {shown(token) if token else 'the end'}{place}; expected {expected}")
