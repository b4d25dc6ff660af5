"""From crisp inputs to the strength of each rule."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import partial, reduce

from fuzzyrisk.fuzzy.definition import Definition
from fuzzyrisk.fuzzy.operators import HEDGES, NORMS
from fuzzyrisk.fuzzy.rule import Clause, Condition, Rule
from fuzzyrisk.fuzzy.terms import Array


class Firing:
    """The rules' conditions as one list of array operations, in which a shared part is computed once."""

    def __init__(self, base: Definition, rules: Sequence[Rule]) -> None:
        self._base = base
        self._operations: list[tuple[Callable[..., Array], tuple[int, ...]]] = []
        self._slots: dict[Hashable, int] = {name: slot for slot, name in enumerate(base.inputs)}
        self._results = [self._weighted(rule) for rule in rules]

    def __len__(self) -> int:
        """How many arrays one call holds."""
        return len(self._slots)

    def strengths(self, inputs: Mapping[str, Array]) -> list[Array]:
        """An array for each rule, its weight included. Rules may share one, so do not write to them."""
        values = [inputs[name] for name in self._base.inputs]
        for function, operands in self._operations:
            values.append(function(*[values[slot] for slot in operands]))
        return [values[slot] for slot in self._results]

    def _weighted(self, rule: Rule) -> int:
        slot = self._condition(rule.condition)
        if rule.weight == 1:
            return slot
        return self._slot(rule.weight, partial(NORMS["product"], rule.weight), slot)

    def _condition(self, condition: Condition) -> int:
        if isinstance(condition, Clause):
            term = self._base.inputs[condition.variable].terms[condition.term]
            slot = self._slot(("is", condition.term), term.membership, self._slots[condition.variable])
            for hedge in reversed(condition.hedges):
                slot = self._slot(hedge, HEDGES[hedge], slot)
            return slot
        parts = [self._condition(part) for part in condition.parts]
        if condition.operator == "not":
            return self._slot("not", HEDGES["not"], *parts)
        methods = self._base.methods
        norm = methods.conjunction if condition.operator == "and" else methods.disjunction
        return reduce(partial(self._slot, norm, NORMS[norm]), parts)

    def _slot(self, label: Hashable, function: Callable[..., Array], *operands: int) -> int:
        if (label, operands) not in self._slots:
            self._slots[label, operands] = len(self._slots)
            self._operations.append((function, operands))
        return self._slots[label, operands]
