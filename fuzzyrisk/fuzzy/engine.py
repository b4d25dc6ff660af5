"""The reasons behind one answer of a rule base: the rules that fired, and the sets to draw."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.fuzzy.evaluation import Evaluator, case_text
from fuzzyrisk.fuzzy.rule_base import RuleBase
from fuzzyrisk.fuzzy.terms import Array, between
from fuzzyrisk.fuzzy.variable import Variable

__all__ = ["Curves", "Engine", "FiredRule", "Inference", "case_text"]

_CURVE_POINTS = 201


@dataclass(frozen=True)
class FiredRule:
    """A rule that applies to a case. `number` counts from 1; `strength` is up to 1 and includes the weight."""

    number: int
    text: str
    strength: float


@dataclass(frozen=True)
class Inference:
    """The outputs of one case, with the ranges that were used and the rules that fired."""

    inputs: Mapping[str, float]
    outputs: Mapping[str, float]
    ranges: Mapping[str, tuple[float, float]]
    fired: tuple[FiredRule, ...]
    defaulted: tuple[str, ...]
    """Outputs for which no rule fired."""
    clamped: Mapping[str, float]
    """Inputs that lay outside their range, with the end that was used."""
    fractional: tuple[str, ...]
    """Outputs that are fractions of their range, because its ends were not given."""


@dataclass(frozen=True)
class Curves:
    """The membership curves of one variable over `grid`, and its `value`. Only an output has an `aggregate`."""

    name: str
    grid: Array
    terms: Mapping[str, Array]
    value: float
    aggregate: Array | None = None


class Engine(Evaluator):
    """An `Evaluator` that can also explain a single case. Keep it when you infer many times."""

    base: RuleBase

    def explain(self, values: Mapping[str, float], strict: bool = True) -> Inference:
        """`infer` for one case, with the rules that fired. Unless `strict`, a missing answer is NaN."""
        surveyed = self.survey(values)
        if any(np.ndim(value) for value in values.values()):
            raise InputError("only one case can be explained at a time; give numbers, not arrays")
        silent = [name for name, value in surveyed.items() if np.isnan(value)]
        defaulted = [name for name in silent if self.base.outputs[name].default is not None]
        if strict and (unanswered := [name for name in silent if name not in defaulted]):
            raise self._no_rule(unanswered[0], values)
        outputs = {name: float(value) for name, value in surveyed.items()}
        outputs |= {name: float(self._default(name, values)) for name in defaulted}
        used = self._within_range({name: np.array([values[name]], float) for name in self.base.inputs})
        return Inference(
            inputs={name: float(values[name]) for name in used},
            outputs=outputs,
            ranges={name: self.ends(name, values) for name in outputs},
            fired=tuple(self._fired(used)),
            defaulted=tuple(defaulted),
            clamped={name: float(x[0]) for name, x in used.items() if x[0] != values[name]},
            fractional=self.base.fractional(values),
        )

    def curves(self, case: Inference) -> tuple[Curves, ...]:
        """The curves to draw for a case: those of the inputs first, then those of the outputs."""
        used = {**case.inputs, **case.clamped}
        curves = [Curves(name, *_drawn(variable), used[name]) for name, variable in self.base.inputs.items()]
        strengths = self.firing.strengths({name: np.array([x]) for name, x in used.items()})
        for name, conclusion in self.conclusions.items():
            grid, terms = _drawn(conclusion.output)
            aggregate = conclusion.aggregate(strengths, grid)[:, 0]
            grid = between(*case.ranges[name], grid) if conclusion.output.bounds else grid
            curves.append(Curves(name, grid, terms, case.outputs[name], aggregate))
        return tuple(curves)

    def _fired(self, case: Mapping[str, Array]) -> Iterator[FiredRule]:
        for index, (strength,) in enumerate(self.firing.strengths(case)):
            if strength > 0 and any(c.variable in self.conclusions for c in self.rules[index].conclusions):
                yield FiredRule(index + 1, self.base.rules[index], float(strength))


def _drawn(variable: Variable) -> tuple[Array, dict[str, Array]]:
    grid = variable.outline(_CURVE_POINTS)
    return grid, {name: term.membership(grid) for name, term in variable.terms.items()}
