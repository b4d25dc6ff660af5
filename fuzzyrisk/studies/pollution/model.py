"""The file that describes a pollution study, and the method's constants in the knowledge base."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Annotated, Any, Generic, TypeVar

from pydantic import BeforeValidator, Field

from fuzzyrisk.core.errors import Fault, shown
from fuzzyrisk.core.language import plain
from fuzzyrisk.core.model import (
    AS_NUMBER,
    Count,
    Document,
    Model,
    Name,
    Positive,
    as_number,
    exactly_one,
    repeated_names,
)
from fuzzyrisk.core.observation import HOURS_PER_DAY, HOURS_PER_YEAR, Observation
from fuzzyrisk.core.plausibility import Usual, unlikely_period

MAX_VOLTAGE_KV = 400
MONTHS = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip
_DAYS_IN_MONTH = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_EVIDENCE = ("mean_months_to_flashover", "unreliability")
# Our own limits of what is usual.
_CREEPAGE = Usual("is it in centimetres, and for one insulator?", 10, 1500, "cm")
_MEAN_TIME = Usual("is it in months, and for one string?", high=120_000, unit="months")
_YEARLY_RISK = Usual("a value in per cent needs its sign, as in 0.5 %", high=0.2)
_VOLTAGE_RATIO = Usual("are both in kV?", 0.1, 10, "times voltage_kv")
Insulators = Annotated[Count, Field(ge=1, le=1000)]
Several = Annotated[Count, Field(ge=1, le=10_000_000)]
T = TypeVar("T")
PAPER = "Próba oceny zawodności zabrudzeniowej"


def _fraction(low: float, high: float) -> BeforeValidator:
    """A fraction, which may be written in per cent with its sign."""

    def read(value: object) -> float:
        in_per_cent = isinstance(value, str) and value.strip().endswith("%")
        number = as_number(str(value).strip()[:-1]) / 100 if in_per_cent else as_number(value)
        if not low <= number <= high:
            per_cent = f"{plain(100 * low)} % to {plain(100 * high)} % with the sign"
            raise ValueError(f"found {shown(value)}; allowed: {plain(low)} to {plain(high)}, or {per_cent}")
        return number

    return BeforeValidator(read, json_schema_input_type=float | str)


def _month_number(word: str) -> int:
    word = word.strip().removesuffix(".").casefold()
    for number, name in enumerate(MONTHS, 1):
        if word.lstrip("0") == str(number) or (len(word) >= 3 and name.casefold().startswith(word)):
            return number
    raise ValueError(f"found {shown(word)}; allowed: a month's name, or its number from 1 to 12")


def _as_months(value: object) -> tuple[int, ...]:
    """`Nov-Jan`, `[11, 12, 1]` and `[Nov, Dec-Jan]` are the same."""
    months: list[int] = []
    for part in value if isinstance(value, list | tuple) else str(value).split(","):
        ends = [_month_number(end) for end in re.split(r"[-–]| to ", str(part), maxsplit=1)]
        months += [(ends[0] - 1 + step) % 12 + 1 for step in range((ends[-1] - ends[0]) % 12 + 1)]
    if not months:
        raise ValueError("found no month; allowed: months such as Nov-Jan or [11, 12, 1]")
    return tuple(months)


def _as_voltage(value: object) -> float:
    voltage_kv = as_number(value)
    if not 1 <= voltage_kv <= MAX_VOLTAGE_KV:
        reason = "above which strength is no longer proportional to creepage"
        raise ValueError(f"found {shown(value)}; allowed: 1 to {MAX_VOLTAGE_KV} kV, {reason}")
    return voltage_kv


Months = Annotated[tuple[int, ...], BeforeValidator(_as_months, json_schema_input_type=str | int | list[Any])]
Voltage = Annotated[float, BeforeValidator(_as_voltage)]
Deviation = Annotated[float, _fraction(0.01, 0.5)]
Confidence = Annotated[float, _fraction(0.5, 0.9999)]
Risk = Annotated[float, _fraction(1e-12, 0.99)]


class Insulator(Model):
    """One unit of a string, such as a disc or a long rod."""

    name: Name
    creepage_cm: Annotated[float, Field(ge=5, le=3000), AS_NUMBER]


class Observed(Model):
    """The string on which the flashovers were seen."""

    insulators: Insulators
    voltage_kv: Voltage | None = None


class Season(Model):
    """A part of the year with a constant flashover intensity, and what is known of its flashovers."""

    name: Name
    months: Months | None = None
    hours: Annotated[float, Field(ge=1, le=HOURS_PER_YEAR + HOURS_PER_DAY), AS_NUMBER] | None = None
    mean_months_to_flashover: Annotated[float, Field(ge=0.01, le=1e12), AS_NUMBER] | None = None
    flashovers: Several | None = None
    unreliability: Annotated[float, _fraction(1e-12, 0.999999)] | None = None

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """The length is given in one way only, and a count of flashovers goes with a mean time."""
        yield from exactly_one(data, "months", "hours")
        if data.get("flashovers") is not None and data.get("unreliability") is not None:
            yield Fault("this count belongs with mean_months_to_flashover", ("flashovers",))

    @property
    def duration_h(self) -> float:
        """The hours as given, or those of its months in a year of 365 days."""
        return self.hours or HOURS_PER_DAY * sum(_DAYS_IN_MONTH[month - 1] for month in self.months or ())


class Log(Observation):
    """A table of the flashovers on a number of identical `strings`, and the period that it covers."""

    strings: Several


class Target(Model):
    """The tolerable probability that any of `strings` flashes over within a year."""

    yearly_risk: Risk | None = None
    strings: Several | None = None


class PollutionStudy(Document):
    """One type of insulator in one polluted place."""

    name: Name
    voltage_kv: Voltage
    insulator: Insulator
    observed: Observed
    seasons: Annotated[tuple[Season, ...], Field(min_length=1, max_length=12)]
    log: Log | None = None
    deviation: Deviation | None = None
    confidence: Confidence | None = None
    target: Target = Target()
    planned_insulators: Insulators | None = None

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """Names are unique, and each season's flashovers come either from the log or from its own keys."""
        yield from repeated_names(data, "seasons")
        seasons, logged = data.get("seasons"), data.get("log") is not None
        for index, season in enumerate(seasons if isinstance(seasons, list | tuple) else ()):
            if isinstance(season, Mapping):
                faults = _logged_season_faults(season) if logged else exactly_one(season, *_EVIDENCE)
                yield from (Fault(fault.message, ("seasons", index, *fault.path)) for fault in faults)

    def faults(self) -> Iterable[Fault]:
        """The seasons must fill the year exactly, since a part that is left out would count as free of risk."""
        uses = Counter(month for season in self.seasons for month in season.months or ())
        if repeated := [MONTHS[month - 1] for month, count in uses.items() if count > 1]:
            yield Fault(f"a month belongs to one season; repeated: {', '.join(repeated)}", ("seasons",))
        elif all(season.months for season in self.seasons):
            if missing := [name for month, name in enumerate(MONTHS, 1) if month not in uses]:
                yield Fault(f"the seasons must fill the year; missing: {', '.join(missing)}", ("seasons",))
        else:
            hours = round(sum(season.duration_h for season in self.seasons))
            if not HOURS_PER_YEAR <= hours <= HOURS_PER_YEAR + HOURS_PER_DAY:
                message = f"the seasons must fill the year of {HOURS_PER_YEAR} h; they sum to {hours} h"
                yield Fault(message, ("seasons",))

    def unlikely(self) -> Iterable[Fault]:
        """Values that are allowed, but are more likely a slip of unit."""
        yield from _CREEPAGE.check(self.insulator.creepage_cm, "insulator", "creepage_cm")
        if observed_kv := self.observed.voltage_kv:
            yield from _VOLTAGE_RATIO.check(observed_kv / self.voltage_kv, "observed", "voltage_kv")
        for index, season in enumerate(self.seasons):
            key = "mean_months_to_flashover"
            yield from _MEAN_TIME.check(season.mean_months_to_flashover, "seasons", index, key)
        yield from _YEARLY_RISK.check(self.target.yearly_risk, "target", "yearly_risk")
        yield from unlikely_period(self.log, "log")


def _logged_season_faults(season: Mapping[str, Any]) -> Iterable[Fault]:
    if season.get("hours") is not None:
        yield Fault("a log is sorted into seasons by date; give `months` instead", ("hours",))
    for key in (*_EVIDENCE, "flashovers"):
        if season.get(key) is not None:
            yield Fault("the log gives this; remove it, or remove `log`", (key,))


class Default(Model, Generic[T]):
    """The value to assume for a key that a file leaves out, and its source."""

    value: T
    source: str


# Named, because pickle cannot find a generic class by its parameters.
class _DefaultDeviation(Default[Deviation]): ...


class _DefaultRisk(Default[Risk]): ...


class _DefaultConfidence(Default[Confidence]): ...


class Method(Document):
    """`pollution.yaml` in the knowledge base: defaults, the axes of the table, and the bounds for warnings."""

    deviation: _DefaultDeviation
    yearly_risk: _DefaultRisk
    confidence: _DefaultConfidence
    table_deviations: tuple[Deviation, ...]
    table_risks: tuple[Risk, ...]
    least_log_years: Positive
    longest_multiple: Positive
    usual_cm_per_kv: tuple[Positive, Positive]
