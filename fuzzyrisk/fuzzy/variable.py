"""Inputs and outputs: a range and its named terms."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import AfterValidator, PlainValidator

from fuzzyrisk.core.errors import Fault, shown
from fuzzyrisk.core.language import plain
from fuzzyrisk.core.model import Model, Name, Number, as_number
from fuzzyrisk.fuzzy.terms import Array, Term

MAX_TERMS = 50
MAX_RESOLUTION = 100_001
Defuzzifier = Literal["centroid", "bisector", "smallest_of_maximum", "mean_of_maximum", "largest_of_maximum"]


def _quotable(name: str) -> str:
    if '"' in name or not name.isprintable():
        raise ValueError(f"found {shown(name)}; allowed: a name without double quotes or control characters")
    return name


def _number_or_name(value: object) -> float | str:
    is_name = isinstance(value, str) and value.isidentifier() and value.lower() not in ("inf", "nan")
    return str(value) if is_name else as_number(value)


def _resolution(value: object) -> int | str:
    if value == "exact":
        return "exact"
    if isinstance(value, str) and value.isdecimal():
        value = int(value)
    if not isinstance(value, int | float) or not 2 <= value <= MAX_RESOLUTION or value % 1:
        raise ValueError(f"found {shown(value)}; allowed: exact, or 2 to {MAX_RESOLUTION} points")
    return int(value)


Word = Annotated[Name, AfterValidator(_quotable)]
End = Annotated[Any, PlainValidator(_number_or_name, json_schema_input_type=float | str)]
Resolution = Annotated[Any, PlainValidator(_resolution, json_schema_input_type=int | Literal["exact"])]


class Variable(Model):
    """A linguistic variable: a range of numbers, and named fuzzy sets (its terms) over that range."""

    meaning: str = ""
    range: tuple[Any, Any]
    terms: Mapping[Word, Term]

    @property
    def span(self) -> tuple[float, float]:
        """The range in the numbers that the terms use."""
        return (0.0, 1.0) if isinstance(self.range[0], str) else self.range

    def faults(self) -> Iterator[Fault]:
        """Refuse a wrong number of terms, and a range that is empty, reversed or only half named."""
        if not 1 <= len(self.terms) <= MAX_TERMS:
            yield Fault(f"found {len(self.terms)} terms; allowed: 1 to {MAX_TERMS}", ("terms",))
        low, high = self.range
        if isinstance(low, str) or isinstance(high, str):
            if type(low) is not type(high) or low == high:
                yield Fault(
                    f"found [{low}, {high}]; allowed: two numbers, or two different names", ("range",)
                )
        elif not high - low > max(1e-9 * max(abs(low), abs(high)), 1e-100):
            message = "allowed: the lower end first, and ends that differ within nine digits"
            yield Fault(f"found [{plain(low)}, {plain(high)}]; {message}", ("range",))

    def landmarks(self) -> Array:
        """Both ends, and the terms' landmarks between them, in order."""
        marks = [mark for term in self.terms.values() for mark in term.landmarks()]
        return np.unique(np.clip([*self.span, *marks], *self.span))

    def samples(self, evenly: int, per_gap: int) -> Array:
        """`evenly` values over the range, and `per_gap` more from each landmark to the next."""
        marks = self.landmarks()
        gaps = np.linspace(marks[:-1], marks[1:], per_gap + 1)
        return np.unique(np.concatenate([self.grid(evenly), gaps.ravel()]))

    def outline(self, evenly: int) -> Array:
        """Values whose memberships can be joined by straight lines, even across a vertical edge."""
        marks = self.landmarks()
        beside = np.clip([np.nextafter(marks, -np.inf), np.nextafter(marks, np.inf)], *self.span)
        return np.union1d(self.samples(evenly, 8), beside)

    def grid(self, points: int) -> Array:
        """Evenly spaced values, both ends included."""
        low, high = self.span
        grid = np.linspace(low, high, points)
        # Rounding must not decide on which side of a vertical edge a point falls.
        for position in (p for term in self.terms.values() for p in term.positions() if low < p < high):
            index = round((position - low) / (high - low) * (points - 1))
            if 0 < index < points - 1 and abs(grid[index] - position) <= 2e-15 * max(abs(low), abs(high)):
                grid[index] = position
        return grid


class Input(Variable):
    """A value outside `range` is refused, unless `clamp` says to use the nearest end."""

    range: tuple[Number, Number]
    clamp: bool = False


class Output(Variable):
    """With two names for a `range`, its ends are given at run time and the terms are fractions of it."""

    range: tuple[End, End]
    defuzzifier: Defuzzifier = "centroid"
    resolution: Resolution = 101
    default: Number | None = None
    """The answer when no rule fires. Without it, that is an error."""

    @property
    def bounds(self) -> tuple[str, ...]:
        """The names of its ends, if they are given at run time."""
        return self.range if isinstance(self.range[0], str) else ()

    def faults(self) -> Iterator[Fault]:
        """Also refuse `exact` for any defuzzifier but the centroid, and a default outside a named range."""
        yield from super().faults()
        if self.resolution == "exact" and self.defuzzifier != "centroid":
            yield Fault(f"only the centroid can be exact; give {self.defuzzifier} a number", ("resolution",))
        if self.bounds and self.default is not None and not 0 <= self.default <= 1:
            yield Fault(
                f"found {plain(self.default)}; allowed: a fraction of the range, 0 to 1", ("default",)
            )
