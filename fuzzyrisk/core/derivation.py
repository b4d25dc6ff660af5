"""Numbers that remember how they were made.

Arithmetic on a `Quantity` computes the value and writes the formula in the same step, so an explanation
cannot drift from its calculation:

    n_d = (n_g * area * c_d * 1e-6).named("N_D", say("Strikes to the structure"), "1/year", "Grujić (2016)")
"""

import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from fuzzyrisk.core.language import plain

if TYPE_CHECKING:
    import networkx as nx

Kind = Literal["input", "assumed", "table", "equation", "rule"]
_SUM, _PRODUCT, _POWER, _ATOM = range(4)


@dataclass(frozen=True, eq=False)
class Term:
    """A value (a float, or an array for many cases at once) with its formula and the quantities in it."""

    value: Any
    formula: str
    inputs: tuple["Quantity", ...]
    precedence: int = _ATOM

    __array_ufunc__ = None  # makes numpy scalars defer to the reflected operators below

    def named(self, symbol: str, title: str, unit: str = "", source: str = "") -> "Quantity":
        """This term as a step of the derivation. A symbol must be unique within one result."""
        term = _term(self)
        return Quantity(term.value, term.formula, term.inputs, _ATOM, symbol, title, unit, source, "equation")

    def __add__(self, other: "Term | float") -> "Term":
        return _combine(self, " + ", other, operator.add, _SUM)

    def __radd__(self, other: float) -> "Term":
        return _combine(other, " + ", self, operator.add, _SUM)

    def __sub__(self, other: "Term | float") -> "Term":
        return _combine(self, " − ", other, operator.sub, _SUM)

    def __rsub__(self, other: float) -> "Term":
        return _combine(other, " − ", self, operator.sub, _SUM)

    def __mul__(self, other: "Term | float") -> "Term":
        return _combine(self, " · ", other, operator.mul, _PRODUCT)

    def __rmul__(self, other: float) -> "Term":
        return _combine(other, " · ", self, operator.mul, _PRODUCT)

    def __truediv__(self, other: "Term | float") -> "Term":
        return _combine(self, " / ", other, operator.truediv, _PRODUCT)

    def __rtruediv__(self, other: float) -> "Term":
        return _combine(other, " / ", self, operator.truediv, _PRODUCT)

    def __pow__(self, other: "Term | float") -> "Term":
        return _combine(self, "^", other, operator.pow, _POWER)


@dataclass(frozen=True, eq=False)
class Quantity(Term):
    """A named step: an input, a table entry, an equation or a fired rule."""

    symbol: str = ""
    title: str = ""
    unit: str = ""
    source: str = ""
    kind: Kind = "equation"
    key: str = ""
    """The key of the input file that sets it, if any."""
    choice: str | bool | None = None
    """What a file writes under that key for this value, where that is not the number itself."""


def given(
    symbol: str, value: Any, title: str, unit: str = "", source: str = "", kind: Kind = "input", key: str = ""
) -> Quantity:
    """A starting value. Its kind is "assumed" when the user's file did not set it."""
    return Quantity(value, "", (), _ATOM, symbol, title, unit, source, kind, key)


def apply(name: str, function: Callable[..., Any], *operands: Term | float) -> Term:
    """`function` of the operands' values, written as `name(a, b)`."""
    terms = [_term(operand) for operand in operands]
    formula = f"{name}({', '.join(term.formula for term in terms)})"
    return Term(function(*(term.value for term in terms)), formula, _inputs(terms))


def maximum(a: Term | float, b: Term | float) -> Term:
    """The larger of two terms, case by case, written as `max(a, b)`."""
    return apply("max", np.maximum, a, b)


def minimum(a: Term | float, b: Term | float) -> Term:
    """The smaller of two terms, case by case, written as `min(a, b)`."""
    return apply("min", np.minimum, a, b)


def total(terms: Iterable[Term]) -> Term:
    """The sum, which is 0 for no terms."""
    first, *rest = list(terms) or [_term(0.0)]
    return sum(rest, first)


PI = Term(np.pi, "π", ())


def steps(results: Iterable[Quantity]) -> dict[str, Quantity]:
    """Every quantity behind `results` by symbol, each after those that it uses."""
    # This walk is what finds the nodes of `graph`, and it meets them in order. Every study needs that order,
    # and most would otherwise pay 0.15 s to import networkx.
    found: dict[str, Quantity] = {}

    def visit(quantity: Quantity) -> None:
        if quantity.symbol not in found:
            for used in quantity.inputs:
                visit(used)
            found[quantity.symbol] = quantity

    for result in results:
        visit(result)
    return found


def assumed_values(results: Iterable[Quantity]) -> dict[str, Any]:
    """Each assumed value behind `results` as a file would give it, under its key, or its symbol if it has no key."""
    assumed = (step for step in steps(results).values() if step.kind == "assumed")
    return {
        step.key or step.symbol: float(step.value) if step.choice is None else step.choice for step in assumed
    }


def graph(results: Iterable[Quantity]) -> "nx.DiGraph[str]":
    """The derivation. Nodes are symbols; an edge leads from a quantity to one computed from it."""
    import networkx as nx

    derivation: nx.DiGraph[str] = nx.DiGraph()
    for symbol, step in steps(results).items():
        described = {
            key: getattr(step, key) for key in ("value", "formula", "title", "unit", "source", "kind")
        }
        derivation.add_node(symbol, **described)
        derivation.add_edges_from((used.symbol, symbol) for used in step.inputs)
    return derivation


def _term(operand: Term | float) -> Term:
    if isinstance(operand, Quantity):
        return Term(operand.value, operand.symbol, (operand,))
    return operand if isinstance(operand, Term) else Term(operand, plain(operand), ())


def _inputs(terms: Iterable[Term]) -> tuple[Quantity, ...]:
    return tuple(dict.fromkeys(used for term in terms for used in term.inputs))


def _combine(a: Term | float, sign: str, b: Term | float, function: Callable[..., Any], level: int) -> Term:
    left, right = _term(a), _term(b)
    associative = function in (operator.add, operator.mul)
    wrap_left = left.precedence < level or left.precedence == level == _POWER
    wrap_right = right.precedence < level or (right.precedence == level and not associative)
    texts = (f"({t.formula})" if wrap else t.formula for t, wrap in ((left, wrap_left), (right, wrap_right)))
    return Term(function(left.value, right.value), sign.join(texts), _inputs((left, right)), level)
