"""Values that a field allows, but that are more likely a slip of unit or of column.

The limits are fuzzyrisk's own, not a standard's. A reader refuses what is impossible, in `Model.faults`,
and warns of what is only unlikely, in `Document.unlikely`.
"""

import math
from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.language import figures, plain
from fuzzyrisk.core.observation import Observation


class Usual(NamedTuple):
    """The usual range of a value, and what to ask of one that lies outside it."""

    question: str
    low: float = 0
    high: float = math.inf
    unit: str = ""

    def check(self, value: object, *path: str | int, what: str = "") -> Iterator[Fault]:
        """A fault at `path` if `value` is a number outside the range. `what` names a derived value."""
        if isinstance(value, int | float) and not self.low <= value <= self.high:
            unit = f" {self.unit}".rstrip()
            side, limit = ("under", self.low) if value < self.low else ("over", self.high)
            found = f"found {what} {figures(value)}" if what else f"found {value:.6g}"
            yield Fault(f"{found}{unit}, and {side} {plain(limit)}{unit} is unusual; {self.question}", path)


THUNDER_DAYS = Usual("is it the number of days in a year?", 2, 250)
FLASH_DENSITY = Usual("is it in flashes per km² a year?", 0.01, 30)
# The most lenient limit of IEC 62305-2 is 1e-3 a year.
TOLERABLE_RISK = Usual("is it a yearly risk, such as 1e-5?", high=1e-3)
SURROUNDINGS = Usual("is it the factor C_d, which runs from 0.25 to 2?", 0.25, 2)
YEARS_OBSERVED = Usual("is it the time over which the record was kept?", high=60, unit="years")


def unlikely_period(period: Observation | None, key: str) -> Iterator[Fault]:
    """Warnings about a period of observation that is too long, which would make every rate too low."""
    if period is None:
        return
    if period.last_day > date.today():
        yield Fault(
            f"found {period.last_day}, which is yet to come and counts as time with no event", (key, "to")
        )
    else:
        yield from YEARS_OBSERVED.check(period.years, key, "from", what="a period of")
