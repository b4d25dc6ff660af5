"""A table of dated events, and the period over which it was kept."""

import re
from collections.abc import Iterable
from datetime import date
from typing import Annotated

from pydantic import BeforeValidator, Field

from fuzzyrisk.core.errors import Fault, shown
from fuzzyrisk.core.model import Model

HOURS_PER_DAY = 24
HOURS_PER_YEAR = 8760
YEARS = range(1900, 2200)


def _as_day(value: object) -> date:
    match = re.fullmatch(r"(\d{4})-(\d\d?)-(\d\d?)", str(value).strip())
    try:
        day = date(*map(int, match.groups())) if match else None
    except ValueError:
        day = None
    if day is None or day.year not in YEARS:
        allowed = f"a date from {YEARS[0]} to {YEARS[-1]}, written like 2024-12-31"
        raise ValueError(f"found {shown(value)}; allowed: {allowed}")
    return day


Day = Annotated[date, BeforeValidator(_as_day)]


class Observation(Model):
    """The file of a record of events, and its first and last day, which both count.

    The period must be stated, because the events alone do not show how long nothing happened.
    """

    file: Annotated[str, Field(pattern=r"^[^\x00]+$")]
    first_day: Day = Field(alias="from")
    last_day: Day = Field(alias="to")

    def faults(self) -> Iterable[Fault]:
        """The period must not end before it starts."""
        if self.last_day < self.first_day:
            yield Fault(f"found {self.last_day}; allowed: {self.first_day} or later", ("to",))

    @property
    def days(self) -> int:
        """The length of the period, with its first and last day counted."""
        return (self.last_day - self.first_day).days + 1

    @property
    def years(self) -> float:
        """The length of the period in years of 8760 hours."""
        return self.days * HOURS_PER_DAY / HOURS_PER_YEAR

    def covers(self, day: date) -> bool:
        """Whether `day` lies within the period, its ends included."""
        return self.first_day <= day <= self.last_day
