"""Weak points of a valid rule base: gaps, unused terms, contradictory rules, and an output that falls."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from fuzzyrisk.core.errors import KeyPath
from fuzzyrisk.core.language import plain, say
from fuzzyrisk.fuzzy.conclusion import LEAST_DEGREE
from fuzzyrisk.fuzzy.evaluation import Evaluator, case_text
from fuzzyrisk.fuzzy.operators import hedged
from fuzzyrisk.fuzzy.rule import Clause, Condition, clauses
from fuzzyrisk.fuzzy.terms import Array

Kind = Literal["gap", "unused", "contradictory", "repeated", "falling", "site", "sampled"]
_MAX_CASES = 1_000_000
_WORK = 1_000_000_000  # cases times operations: a few seconds
_BLOCK_VALUES = 1 << 21


@dataclass(frozen=True)
class Finding:
    """One weak point, with its place in the file, the rules concerned, and inputs that show it.

    A finding that is not a `fault` is for information, and does not fail `rules check --check`.
    """

    kind: Kind
    message: str
    path: KeyPath = ()
    rules: tuple[int, ...] = ()
    example: Mapping[str, float] = field(default_factory=dict)
    fault: bool = True


@dataclass(frozen=True)
class Fall:
    """An output goes from `high` at the inputs `start` down to `low` at `end`."""

    start: Mapping[str, float]
    end: Mapping[str, float]
    high: float
    low: float


def check(engine: Evaluator) -> list[Finding]:
    """Find the inputs for which no rule fires, repeated or contradictory rules, and unused terms."""
    return [*_gaps(engine), *_clashes(engine), *_unused(engine)]


def largest_fall(engine: Evaluator, output: str, path: Mapping[str, Array]) -> Fall | None:
    """The most that `output` is found to fall along `path`, with the other inputs held at sampled values."""
    others = {name: v.samples(9, 2) for name, v in engine.base.inputs.items() if name not in path}
    steps = len(next(iter(path.values())))
    work = steps * (len(engine.firing) + engine.conclusions[output].work_per_case)
    held, _ = _combinations(others, min(max(_WORK // work, 1), 1000))
    values = engine.survey({**path, **{name: x[:, None] for name, x in held.items()}})[output].reshape(
        -1, steps
    )
    falls = np.nan_to_num(np.fmax.accumulate(values, axis=1) - values)
    row, end = np.unravel_index(falls.argmax(), falls.shape)
    low, high = engine.base.outputs[output].span
    if falls[row, end] <= 1e-9 * (high - low):
        return None
    start = np.nanargmax(values[row, :end])
    fixed = {name: float(x[row]) for name, x in held.items()}
    cases = ({name: float(x[step]) for name, x in path.items()} | fixed for step in (start, end))
    return Fall(next(cases), next(cases), float(values[row, start]), float(values[row, end]))


def _gaps(engine: Evaluator) -> Iterator[Finding]:
    """Whether a rule fires depends only on which clauses hold, so one value stands for each pattern."""
    limit = min(_WORK // len(engine.firing), _MAX_CASES)
    cases, complete = _combinations({name: _patterns(engine, name) for name in engine.base.inputs}, limit)
    examples = _silent_cases(engine, cases)
    for name, example in examples.items():
        default = engine.base.outputs[name].default
        message = say("No rule gives {output} for {example}.", output=name, example=case_text(example))
        if default is not None:
            message = say("{gap} Its default, {default}, is used.", gap=message, default=plain(default))
        yield Finding("gap", message, ("outputs", name), example=example, fault=default is None)
    if not complete and len(examples) < len(engine.base.outputs):
        message = say(
            "There are too many combinations to try all; {count} were searched for gaps.", count=limit
        )
        yield Finding("sampled", message, fault=False)


def _patterns(engine: Evaluator, name: str) -> Array:
    variable = engine.base.inputs[name]
    conditions = [rule.condition for rule in engine.rules]
    used = {clause for condition in conditions for clause in clauses(condition) if clause.variable == name}
    x = variable.samples(201, 4)
    degrees = [hedged(variable.terms[clause.term].membership(x), clause.hedges) for clause in used]
    marks = [degree > LEAST_DEGREE for degree in degrees]
    # Under `not (...)` it matters too whether a clause holds fully.
    marks += [degree < 1 for degree in degrees] if any(map(_negates, conditions)) else []
    groups: dict[frozenset[int], list[float]] = {}
    for value, column in zip(x, np.reshape(marks, (-1, len(x))).T, strict=True):
        groups.setdefault(frozenset(np.flatnonzero(column).tolist()), []).append(value)
    # More marks can only make more rules fire, so a pattern that contains another need not be tried.
    least = [values for key, values in groups.items() if not any(other < key for other in groups)]
    return np.array([min(values[len(values) // 4 :], key=lambda value: len(str(value))) for values in least])


def _negates(condition: Condition) -> bool:
    return not isinstance(condition, Clause) and (
        condition.operator == "not" or any(map(_negates, condition.parts))
    )


def _silent_cases(engine: Evaluator, cases: Mapping[str, Array]) -> dict[str, dict[str, float]]:
    examples: dict[str, dict[str, float]] = {}
    count, step = len(next(iter(cases.values()))), max(_BLOCK_VALUES // len(engine.firing), 16)
    for start in range(0, count, step):
        block = {name: x[start : start + step] for name, x in cases.items()}
        strengths = engine.firing.strengths(block)
        for name, conclusion in engine.conclusions.items():
            if name not in examples and not (fires := conclusion.fires(strengths)).all():
                examples[name] = {key: float(x[fires.argmin()]) for key, x in block.items()}
    return examples


def _combinations(choices: Mapping[str, Array], limit: int) -> tuple[dict[str, Array], bool]:
    """Every combination of the choices, or a seeded sample of `limit`; and whether it is every one."""
    count = math.prod(map(len, choices.values()))
    if count > limit:
        random = np.random.default_rng(0)
        return {name: random.choice(x, limit) for name, x in choices.items()}, False
    index, combined = np.arange(count), {}
    for name, x in choices.items():
        index, place = np.divmod(index, len(x))
        combined[name] = x[place]
    return combined, True


def _clashes(engine: Evaluator) -> Iterator[Finding]:
    earlier: dict[tuple[str, str], dict[Clause, int]] = {}
    for number, rule in enumerate(engine.rules, 1):
        for clause in rule.conclusions:
            said = earlier.setdefault((_canonical(rule.condition), clause.variable), {})
            path = ("rules", number - 1)
            if clause in said:
                message = say(
                    "Rule {number} repeats rule {first} for {output}.",
                    number=number,
                    first=said[clause],
                    output=clause.variable,
                )
                yield Finding("repeated", message, path, (said[clause], number))
            elif other := next((c for c in said if said[c] != number and _disagree(c, clause)), None):
                message = say(
                    "Rules {first} and {number} have the same condition, but conclude {one} and {other}.",
                    first=said[other],
                    number=number,
                    one=str(other),
                    other=str(clause),
                )
                yield Finding("contradictory", message, path, (said[other], number))
            said.setdefault(clause, number)


def _disagree(a: Clause, b: Clause) -> bool:
    """`high` agrees with `very high` and with `not low`, but not with `low` or `not high`."""
    denies = [clause.hedges.count("not") % 2 for clause in (a, b)]
    return denies[0] != denies[1] if a.term == b.term else not any(denies)


def _canonical(condition: Condition) -> str:
    """The same text for conditions that differ only in order."""
    if isinstance(condition, Clause):
        return repr((condition.variable, condition.hedges, condition.term))
    return f"{condition.operator}({', '.join(sorted(map(_canonical, condition.parts)))})"


def _unused(engine: Evaluator) -> Iterator[Finding]:
    used = [clause for rule in engine.rules for clause in rule.all_clauses]
    for name, variable in engine.base.variables().items():
        named, path = {clause.term for clause in used if clause.variable == name}, engine.base.path(name)
        if not named:
            yield Finding("unused", say("No rule uses {variable}.", variable=name), path)
            continue
        for term in variable.terms:
            if term not in named:
                message = say("No rule uses the term {term} of {variable}.", term=term, variable=name)
                yield Finding("unused", message, (*path, "terms", term))
