"""An input that is known only roughly: a triangular fuzzy number."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from pydantic import PlainSerializer, PlainValidator, ValidationInfo

from fuzzyrisk.core.errors import Fault, shown
from fuzzyrisk.core.knowledge import check_factor
from fuzzyrisk.core.language import plain
from fuzzyrisk.core.model import Model, Number, as_number


class Uncertain(Model):
    """A triangular fuzzy number: its membership is 1 at `likely`, and falls to 0 at `low` and at `high`."""

    low: Number
    likely: Number
    high: Number

    def faults(self) -> Iterable[Fault]:
        """The three values must be in rising order."""
        if not self.low <= self.likely <= self.high:
            yield Fault(f"found {self}; allowed: low ≤ likely ≤ high")

    def cut(self, alpha: float) -> tuple[float, float]:
        """The alpha-cut: the ends of the interval of values whose membership is at least `alpha`."""
        return (
            (1 - alpha) * self.low + alpha * self.likely,
            (1 - alpha) * self.high + alpha * self.likely,
        )

    def __str__(self) -> str:
        return f"{{low: {plain(self.low)}, likely: {plain(self.likely)}, high: {plain(self.high)}}}"


# pydantic cannot tell which branch of a union a plain validator chose.
AS_WRITTEN = PlainSerializer(lambda value: value.model_dump() if isinstance(value, Uncertain) else value)


def uncertain_number(low: float, high: float, above_low: bool = False) -> PlainValidator:
    """Annotation for a number in a range, or `{low, likely, high}` within that range."""

    def check(value: object, _: ValidationInfo) -> float:
        number = as_number(value)
        if not low <= number <= high or (above_low and number == low):
            start = f"above {low:g}, up" if above_low else f"from {low:g}"
            raise ValueError(f"found {shown(value)}; allowed: a number {start} to {high:g}")
        return number

    return PlainValidator(_or_uncertain(check), json_schema_input_type=float | Uncertain)


def uncertain_factor(table: str, high: float = 1) -> PlainValidator:
    """Annotation for an entry of `table`, a number up to `high`, or `{low, likely, high}`."""
    check = _or_uncertain(lambda value, info: check_factor(value, info, table, 0, high))
    return PlainValidator(check, json_schema_input_type=str | float | Uncertain)


def _or_uncertain(check: Callable[[object, ValidationInfo], Any]) -> Callable[[object, ValidationInfo], Any]:
    def validate(value: object, info: ValidationInfo) -> Any:
        if not isinstance(value, Mapping | Uncertain):
            return check(value, info)
        spread = Uncertain.model_validate(value)
        check(spread.low, info)
        check(spread.high, info)
        return spread

    return validate
