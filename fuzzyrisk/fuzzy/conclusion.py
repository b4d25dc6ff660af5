"""From the rules' strengths to the value of one output: implication, aggregation, defuzzification."""

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce

import numpy as np

from fuzzyrisk.core.arrays import Flags
from fuzzyrisk.core.errors import Fault
from fuzzyrisk.fuzzy.definition import Definition
from fuzzyrisk.fuzzy.defuzzifiers import DEFUZZIFIERS
from fuzzyrisk.fuzzy.exact import MAX_SETS, ExactCentroid
from fuzzyrisk.fuzzy.operators import NORMS, hedged
from fuzzyrisk.fuzzy.rule import Clause, Rule
from fuzzyrisk.fuzzy.terms import Array

MAX_WORK = 10_000_000
_SLICE_VALUES = 1 << 16  # as many as stay in the processor's cache
LEAST_DEGREE = 1e-290  # below it floats lose digits, and the answer would be noise


class Conclusion:
    """The combined conclusion of all rules about the output `name`."""

    def __init__(self, base: Definition, rules: Sequence[Rule], name: str) -> None:
        self.name, self.output, self._methods = name, base.outputs[name], base.methods
        self._imply = NORMS[base.methods.implication]
        self._aggregate = NORMS[base.methods.aggregation]
        self._sets, self._rules_of_set = self._gather(rules)
        self._exact: ExactCentroid | None = None
        if self.output.resolution == "exact":
            if len(self._sets) <= MAX_SETS:
                self._exact = ExactCentroid(self.output, self._sets, base.methods)
            self._values_per_case = self._exact.values_per_case if self._exact else 0
        else:
            self._samples = self._sampled(self.output.grid(self.output.resolution))
            self._values_per_case = self.output.resolution

    def faults(self) -> Iterator[Fault]:
        """Find output terms that could never count or would count wrongly, and work that is over the limit."""
        path = ("outputs", self.name)
        exact = self.output.resolution == "exact"
        if exact and not self._exact:
            message = f"an exact centroid takes at most {MAX_SETS} conclusions; give a number of points"
            yield Fault(message, (*path, "resolution"))
            return
        if not exact and self.work_per_case > MAX_WORK:
            found = f"{len(self._sets)} conclusions at {self.output.resolution} points"
            yield Fault(f"found {found}; allowed: a product of at most {MAX_WORK}", (*path, "resolution"))
        for index, clause in enumerate(self._sets):
            place = (*path, "terms", clause.term)
            if exact and set(clause.hedges) - {"not"}:
                yield Fault(f"an exact centroid needs straight sides, which '{clause}' does not have", place)
            elif self._exact and not self._exact.reaches(index):
                yield Fault(f"'{clause}' has no area within the range, so it could never count", place)
            elif not exact and not self._samples[index][1].size:
                points = self.output.resolution
                message = f"'{clause}' is 0 at all {points} points of the range, so it could never count"
                yield Fault(f"{message}; widen the term or raise the resolution", place)

    @property
    def work_per_case(self) -> int:
        """Roughly how many numbers one case computes."""
        return self._values_per_case * max(len(self._sets), 1)

    def fires(self, strengths: Sequence[Array]) -> Flags:
        """For which cases any rule gives this output."""
        levels = np.reshape(self._levels(strengths), (-1, len(strengths[0])))
        return np.asarray((levels > LEAST_DEGREE).any(axis=0))

    def fractions(self, strengths: Sequence[Array]) -> Array:
        """The output as a fraction of its range, and NaN where no rule fires."""
        cases = len(strengths[0])
        if not self._sets:
            return np.full(cases, np.nan)
        levels = np.array(self._levels(strengths))
        step = max(_SLICE_VALUES // self._values_per_case, 2)
        return np.concatenate([self._defuzzify(levels[:, at : at + step]) for at in range(0, cases, step)])

    def _defuzzify(self, levels: Array) -> Array:
        cases = levels.shape[1]
        if cases == 1:  # numpy sums a lone column in another order, which would change the last digit
            return self._defuzzify(np.repeat(levels, 2, axis=1))[:1]
        with np.errstate(invalid="ignore", divide="ignore"):
            if self._exact:
                area, moment = self._exact.area_and_moment(levels, cases)
                fractions = moment / area
            else:
                membership = self._membership(self._samples, levels, self.output.resolution, cases)
                area = membership.sum(axis=0)
                fractions = DEFUZZIFIERS[self.output.defuzzifier](membership, area)
        fractions[area < LEAST_DEGREE] = np.nan
        return fractions

    def aggregate(self, strengths: Sequence[Array], grid: Array) -> Array:
        """The output's fuzzy set: a row for each value of `grid`, a column for each case."""
        return self._membership(self._sampled(grid), self._levels(strengths), len(grid), len(strengths[0]))

    def _gather(self, rules: Sequence[Rule]) -> tuple[list[Clause], list[list[int]]]:
        """Rules that share a conclusion are joined first, where that provably changes nothing."""
        methods = self._methods
        joins = methods.aggregation == "max" or (methods.aggregation, methods.implication) == (
            "sum",
            "product",
        )
        groups: dict[tuple[Clause, object], list[int]] = {}
        for index, rule in enumerate(rules):
            for place, clause in enumerate(rule.conclusions):
                if clause.variable == self.name:
                    groups.setdefault((clause, None if joins else (index, place)), []).append(index)
        return [clause for clause, _ in groups], list(groups.values())

    def _levels(self, strengths: Sequence[Array]) -> list[Array]:
        return [reduce(self._aggregate, [strengths[rule] for rule in rules]) for rules in self._rules_of_set]

    def _sampled(self, grid: Array) -> list[tuple[slice, Array]]:
        """Each set on the part of the grid where it is not 0, since the rest adds nothing."""
        samples = {}
        for clause in set(self._sets):
            degrees = hedged(self.output.terms[clause.term].membership(grid), clause.hedges)
            inside = np.flatnonzero(degrees > LEAST_DEGREE)
            support = slice(inside[0], inside[-1] + 1) if inside.size else slice(0)
            samples[clause] = support, degrees[support, None]
        return [samples[clause] for clause in self._sets]

    def _membership(
        self, samples: Sequence[tuple[slice, Array]], levels: Iterable[Array], points: int, cases: int
    ) -> Array:
        membership = np.zeros((points, cases))
        for (support, degrees), level in zip(samples, levels, strict=True):
            if level.any():
                part = membership[support]
                self._aggregate(part, self._imply(degrees, level), out=part)
        return membership
