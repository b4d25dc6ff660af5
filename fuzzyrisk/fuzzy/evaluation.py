"""Mamdani inference on numbers and arrays, with the checks of its input values."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from fuzzyrisk.core.errors import Fault, InputError, shown, unknown
from fuzzyrisk.core.language import plain
from fuzzyrisk.fuzzy.conclusion import Conclusion
from fuzzyrisk.fuzzy.definition import Definition
from fuzzyrisk.fuzzy.firing import Firing
from fuzzyrisk.fuzzy.terms import Array, between

# Cases go through in blocks, so that memory stays flat.
_BLOCK_VALUES = 1 << 21
_BLOCK_CASES = 1 << 14


class Evaluator:
    """A rule base compiled into array operations. It keeps no state from one call to the next.

    `outputs` names the outputs to compute; by default all are.
    """

    def __init__(self, base: Definition, outputs: Iterable[str] | None = None) -> None:
        self.base, self.rules = base, base.parsed()
        self.firing = Firing(base, self.rules)
        self.conclusions = {name: Conclusion(base, self.rules, name) for name in outputs or base.outputs}
        faults = [fault for conclusion in self.conclusions.values() for fault in conclusion.faults()]
        if faults := [*_negative_terms(base), *dict.fromkeys(faults)]:
            raise InputError(*map(base.origin.locate, faults))

    def infer(self, values: Mapping[str, ArrayLike]) -> dict[str, Array]:
        """Each output, in the shape that `values` broadcast to.

        `values` holds every input, and the named ends of the outputs' ranges. An output whose ends are not
        given comes as a fraction of its range. A value that is not a number or is out of range is an
        InputError, and so is a case for which no rule fires, unless the output declares a default.
        """
        return self._run(values, strict=True)

    def survey(self, values: Mapping[str, ArrayLike]) -> dict[str, Array]:
        """As `infer`, but NaN wherever no rule fires, default or not."""
        return self._run(values, strict=False)

    def _run(self, values: Mapping[str, ArrayLike], strict: bool) -> dict[str, Array]:
        arrays, shape = self.checked(values)
        size = math.prod(shape)
        flat = {name: _flat(array, shape) for name, array in arrays.items()}
        results = {name: np.empty(size) for name in self.conclusions}
        step = min(max(_BLOCK_VALUES // len(self.firing), 16), _BLOCK_CASES)
        for start in range(0, size, step):
            block = {name: np.asarray(array[start : start + step], float) for name, array in flat.items()}
            strengths = self.firing.strengths(self._within_range(block))
            for name, conclusion in self.conclusions.items():
                fractions = conclusion.fractions(strengths)
                results[name][start : start + step] = self._scaled(name, fractions, block, strict)
        return {name: result.reshape(shape) for name, result in results.items()}

    def _scaled(self, name: str, fractions: Array, block: Mapping[str, Array], strict: bool) -> Any:
        output, (low, high) = self.base.outputs[name], self.ends(name, block)
        if np.any(reversed_ends := low > high):
            a, b = (f"{end} = {plain(block[end][reversed_ends][0])}" for end in output.bounds)
            raise InputError(f"{a} is above {b}")
        result, silent = between(low, high, fractions), np.isnan(fractions)
        if not (strict and silent.any()):
            return result
        if output.default is None:
            raise self._no_rule(name, {key: block[key][silent][0] for key in self.base.inputs})
        return np.where(silent, self._default(name, block), result)

    def _default(self, name: str, values: Mapping[str, Any]) -> Any:
        output = self.base.outputs[name]
        return between(*self.ends(name, values), output.default) if output.bounds else output.default

    def _no_rule(self, name: str, values: Mapping[str, float]) -> InputError:
        case = case_text({key: values[key] for key in self.base.inputs})
        fault = Fault(f"no rule fires for {case}; add a rule, or declare a default", ("outputs", name))
        return InputError(self.base.origin.locate(fault))

    def ends(self, name: str, values: Mapping[str, Any]) -> tuple[Any, Any]:
        """The lower and upper end of an output's range, taken from `values` if the ends are named."""
        output = self.base.outputs[name]
        if output.bounds and output.bounds[0] in values:
            return values[output.bounds[0]], values[output.bounds[1]]
        return output.span

    def _within_range(self, block: Mapping[str, Array]) -> dict[str, Array]:
        inputs = self.base.inputs
        return {n: np.clip(block[n], *v.span) if v.clamp else block[n] for n, v in inputs.items()}

    def checked(self, values: Mapping[str, ArrayLike]) -> tuple[dict[str, Array], tuple[int, ...]]:
        """The values as arrays, and the shape that they broadcast to. All bad values are reported at once."""
        problems, arrays = list(self.name_problems(list(values))), {}
        for name, value in values.items():
            if (array := _numbers(value)) is None:
                problems.append(f"{name}: found {shown(value)}; allowed: a number, or an array of numbers")
                continue
            arrays[name] = array
            # The least and the greatest show any NaN too, and need no array of the input's size.
            extremes = (float(array.min()), float(array.max())) if array.size else ()
            if problem := next(filter(None, (self.value_problem(name, x) for x in extremes)), None):
                problems.append(f"{name}: {problem}")
        try:
            shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
        except ValueError:
            shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
            problems.append(f"the arrays' shapes do not broadcast together: {shapes}")
        if problems:
            raise InputError(*problems)
        return arrays, shape

    def name_problems(self, names: list[str], complete: bool = True) -> Iterator[str]:
        """A message for each unknown name, and, if the names should be `complete`, for each missing one."""
        pairs = dict.fromkeys(output.bounds for output in self.base.outputs.values() if output.bounds)
        allowed = self.base.value_names()
        yield from (unknown("input", name, allowed) for name in names if name not in allowed)
        if not complete:
            return
        for name, variable in self.base.inputs.items():
            if name not in names:
                low, high = map(plain, variable.span)
                yield f"{name}: a value is required, from {low} to {high}"
        yield from (f"give both {a} and {b}, or neither" for a, b in pairs if (a in names) != (b in names))

    def value_problem(self, name: str, value: float) -> str | None:
        """Why an input, or an end of a range, cannot have this value; None if it can."""
        variable = self.base.inputs.get(name)
        if variable is None:
            return None if abs(value) < 1e300 else f"found {plain(value)}; allowed: a finite number"
        low, high = variable.span
        if low <= value <= high or (variable.clamp and not math.isnan(value)):
            return None
        found = repr(value) if plain(value) in (plain(low), plain(high)) else plain(value)
        return f"found {found}; the rule base allows a number from {plain(low)} to {plain(high)}"


def case_text(values: Mapping[str, float]) -> str:
    """The values of one case for a message, such as "C = 0.2, thunder_days = 30"."""
    return ", ".join(f"{name} = {plain(value)}" for name, value in values.items())


def _numbers(value: ArrayLike) -> Array | None:
    try:
        array = np.asarray(value)
    except ValueError:
        return None
    return array if array.dtype.kind in "fiu" and not np.ma.is_masked(value) else None


def _flat(array: Array, shape: tuple[int, ...]) -> Any:
    """Something to slice cases from, without copying the whole."""
    if array.size == 1:
        return np.broadcast_to(array.reshape(()), math.prod(shape))
    whole = np.broadcast_to(array, shape)
    return whole.reshape(-1) if whole.ndim == 1 or whole.flags.c_contiguous else whole.flat


def _negative_terms(base: Definition) -> Iterator[Fault]:
    """Tools disagree on a negative difference: some keep it, some drop its sign, some cut it off."""
    for name, variable in base.variables().items():
        for term_name, term in variable.terms.items():
            if term.sigmoid_difference and term.skfuzzy_membership(variable.samples(201, 8)).min() < -1e-3:
                message = "this difference of sigmoids falls below 0; swap them, or use sigmoid_product"
                yield Fault(message, (*base.path(name), "terms", term_name))
