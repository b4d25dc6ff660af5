"""The public `RuleBase`: a definition together with the ways to run it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, get_args

from numpy.typing import ArrayLike

from fuzzyrisk.core.errors import Fault, InputError, unknown
from fuzzyrisk.core.model import validate
from fuzzyrisk.fuzzy.definition import Definition
from fuzzyrisk.fuzzy.evaluation import Evaluator
from fuzzyrisk.fuzzy.terms import Array, between

EngineName = Literal["fuzzyrisk", "scikit-fuzzy"]


@dataclass(frozen=True, eq=False)
class CrossCheck:
    """One output as both engines compute it, in the output's own unit.

    Attributes:
        fuzzyrisk: The answer of the built-in engine.
        scikit_fuzzy: The answer of scikit-fuzzy.
    """

    fuzzyrisk: Array
    scikit_fuzzy: Array

    @property
    def difference(self) -> Array:
        """The answer of scikit-fuzzy minus that of the built-in engine."""
        return self.scikit_fuzzy - self.fuzzyrisk


class RuleBase(Definition):
    """A Mamdani fuzzy rule base: input and output variables, their terms, and rules written as sentences.

    Read one with `load_rules`. It cannot be changed, and it remembers nothing from one call to the next.

    Attributes:
        name: The title that pages and reports show.
        source: The publication or the person that the rules come from.
        methods: The operators for `and`, `or`, implication and aggregation.
        inputs: Each input variable by name, with its `range` and its `terms`.
        outputs: Each output variable by name, with its `range`, `terms`, `defuzzifier` and `resolution`.
        rules: The rules as sentences. Results number them from 1, in this order.

    Examples:
        >>> from fuzzyrisk import load_rules
        >>> rules = load_rules("direct_strike")
        >>> risk = rules.infer({"C": 0.24, "R_Dmin": 3.37e-7, "R_Dmax": 3.37e-5})["R_D"]
        >>> print(f"{risk:.1e}")
        9.2e-06
    """

    def infer(self, values: Mapping[str, ArrayLike], engine: EngineName = "fuzzyrisk") -> dict[str, Array]:
        """Compute every output, for one case or for arrays of cases.

        Args:
            values: A number or an array for each input; arrays are broadcast together. Where an output's
                range has named ends, such as `R_Dmin` and `R_Dmax`, give those too. Without them, that
                output is returned as a fraction of its range.
            engine: `"fuzzyrisk"` for the built-in engine, or `"scikit-fuzzy"`, which is much slower and is
                meant for checking a result.

        Returns:
            Each output by name, as an array of the shape that `values` broadcast to.

        Raises:
            InputError: If a value is missing, is not a number or is out of range; if no rule fires and the
                output has no `default`; or if scikit-fuzzy is chosen and cannot run the rule base or the case.
        """
        if engine not in get_args(EngineName):
            raise InputError(unknown("engine", engine, get_args(EngineName)))
        if engine == "fuzzyrisk":
            return Evaluator(self).infer(values)
        from fuzzyrisk.fuzzy.reference import simulate

        return simulate(self, values)

    def cross_check(self, values: Mapping[str, ArrayLike]) -> dict[str, CrossCheck]:
        """Compute every output with both engines, to check one against the other.

        Expect a small difference: at a numeric `resolution` the built-in engine sums over the points, as
        MATLAB does, while scikit-fuzzy integrates between them.

        Args:
            values: The cases, as for `infer`.

        Returns:
            For each output by name, the arrays `fuzzyrisk`, `scikit_fuzzy` and `difference` as attributes.

        Raises:
            InputError: If either engine refuses; see `infer`.
        """
        ours, theirs = self.infer(values), self.infer(values, "scikit-fuzzy")
        return {name: CrossCheck(ours[name], theirs[name]) for name in self.outputs}

    def with_range(self, name: str, ends: Sequence[float] | Sequence[str]) -> "RuleBase":
        """Return a copy in which the terms of one output are stretched over another range.

        Args:
            name: The name of the output.
            ends: Two numbers, or two names under which the ends will be given to `infer`.

        Raises:
            InputError: If the range is empty, or the output has a `piecewise` term, which cannot be moved.
        """
        data = self.model_dump(by_alias=True, exclude_unset=True, exclude_none=True)
        output, changed = self.outputs[name], data["outputs"][name]
        span = (0.0, 1.0) if isinstance(ends[0], str) else (float(ends[0]), float(ends[1]))
        if not span[0] < span[1]:
            raise InputError(
                f"{name} cannot be stretched from {span[0]:g} to {span[1]:g}: the range is empty"
            )
        if span != output.span:
            if any(term.piecewise for term in output.terms.values()):
                fault = Fault("a piecewise term cannot be moved to another range", ("outputs", name, "terms"))
                raise InputError(self.origin.locate(fault))
            changed["terms"] = {key: term.rescaled(output.span, span) for key, term in output.terms.items()}
            if output.default is not None:
                low, high = output.span
                changed["default"] = float(between(*span, (output.default - low) / (high - low)))
        changed["range"] = list(ends)
        return validate(RuleBase, data, self.origin)

    def to_skfuzzy(self) -> Any:
        """Build a scikit-fuzzy control system with the same terms and rules.

        Simulate it with `cache=False`, or it can return the answer of an earlier case. `default` and `clamp`
        are not carried over. An output with named ends runs from 0 to 1, unless `with_range` fixes them first.

        Returns:
            A `skfuzzy.control.ControlSystem`.

        Raises:
            InputError: For product implication, an aggregation other than `max`, or an output range that is
                narrower than 1e-10. scikit-fuzzy cannot compute these.
        """
        from fuzzyrisk.fuzzy.reference import control_system

        return control_system(self)
