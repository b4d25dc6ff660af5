"""Each component's rates from its outages: Filko (2001), section 4a. Rates are per year."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date

from fuzzyrisk.core.derivation import Quantity, Term, given
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.language import figures, plain, say
from fuzzyrisk.core.observation import HOURS_PER_YEAR
from fuzzyrisk.studies.earthing.model import (
    FAILURES_PER_YEAR,
    REPAIR_HOURS,
    Component,
    EarthingSystem,
    Reading,
)

SOURCE = "Filko (2001), section 4a"
UNSEEN_CONFIDENCE = 0.95


@dataclass(frozen=True)
class Outage:
    """A row of the outage records."""

    component: str
    day: date
    hours: float


@dataclass(frozen=True)
class Record:
    """The outages of all the identical units of a component together, and the years for which they were observed."""

    outages: float
    hours: float
    years: float


@dataclass(frozen=True)
class Rates:
    """The rates per year of one unit of a component. `record` is None if the file states them directly."""

    name: str
    record: Record | None
    failure_rate: Quantity
    repair_rate: Quantity
    availability: Quantity
    unavailability: Quantity

    @property
    def frequency_per_year(self) -> float:
        """How often the unit fails in the long run: its failure rate times its availability."""
        return float(self.failure_rate.value * self.availability.value)

    @property
    def repair_hours(self) -> float:
        """The mean length of an outage, which is the inverse of the repair rate."""
        return float(HOURS_PER_YEAR / self.repair_rate.value)


def component_rates(
    system: EarthingSystem, outages: Sequence[Outage], reading: Reading | None
) -> tuple[Rates, ...]:
    """Each component's rates. `outages` are those within the records' period; no `reading` means per_unit."""
    rates, faults = [], list[Fault]()
    for index, component in enumerate(system.components):
        try:
            rates.append(_Steps(component, index).rates(_record(system, component, outages), reading))
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(*faults)
    return tuple(rates)


def _record(system: EarthingSystem, component: Component, outages: Sequence[Outage]) -> Record | None:
    if component.outages:
        return Record(component.outages.count, component.outages.hours, component.outages.years)
    if system.records and component.uses_records:
        hours = [outage.hours for outage in outages if outage.component == component.name]
        return Record(len(hours), math.fsum(hours), system.records.years)
    return None


class _Steps:
    """The derivation of one component. Its symbols end in the component's number."""

    def __init__(self, component: Component, index: int) -> None:
        self.component, self.index = component, index

    def rates(self, record: Record | None, reading: Reading | None) -> Rates:
        failure, repair = self.stated() if record is None else self.recorded(record, reading)
        self.check(failure.value, FAILURES_PER_YEAR, "a failure rate", "a year")
        self.check(HOURS_PER_YEAR / repair.value, REPAIR_HOURS, "a mean repair time", "h")
        return Rates(
            self.component.name,
            record,
            failure,
            repair,
            self.step(repair / (failure + repair), "A", say("Availability")),
            self.step(failure / (failure + repair), "N", say("Unavailability")),
        )

    def stated(self) -> tuple[Quantity, Quantity]:
        rate = self.input("lambda", self.component.failures_per_year, say("Failure rate"), "1/year")
        return rate, self.step(HOURS_PER_YEAR / self.repair_hours(), "mu", say("Repair rate"), "1/year")

    def recorded(self, record: Record, reading: Reading | None) -> tuple[Quantity, Quantity]:
        units = self.input("units", self.component.units, say("Like units observed"))
        years = self.input("T", record.years, say("Time observed"), "years")
        count, hours = self.totals(record)
        frequency = self.step(count / (units * years), "f", say("Outages of one unit"), "1/year")
        exposure = years if units.value == 1 else self.sharing_units(units, reading) * years
        down = self.step(hours / (HOURS_PER_YEAR * exposure), "q", say("Share of the time out"))
        if not 0 < down.value < 1:
            period = f"{figures(HOURS_PER_YEAR * exposure.value)} h"
            self.refuse(
                f"found {figures(hours.value)} h of outage; allowed: above 0 and under the {period} observed"
            )
        failure = self.step(frequency / (1 - down), "lambda", say("Failure rate"), "1/year")
        return failure, self.step(frequency / down, "mu", say("Repair rate"), "1/year")

    def sharing_units(self, units: Quantity, reading: Reading | None) -> Quantity:
        """How many units share the outage hours: all of them, or one alone in the pooled reading."""
        count, title = 1 if reading == "pooled" else units.value, say("Units that share the outage hours")
        step = replace(self.input("K", count, title), key="reading", choice=reading or "per_unit")
        return step if reading else replace(step, kind="assumed")

    def totals(self, record: Record) -> tuple[Quantity, Term]:
        """The outages and their hours. A clean record does not make a component perfect."""
        if record.outages:
            count = self.input("n", record.outages, say("Outages"))
            if self.component.repair_hours is not None:
                return count, count * self.repair_hours()
            return count, self.input("H", record.hours, say("Hours of outage"), "h")
        if self.component.repair_hours is None:
            self.refuse("no outage is on record, so the repair time is unknown; give repair_hours")
        source = say("the upper {level} % limit when none is seen", level=plain(100 * UNSEEN_CONFIDENCE))
        count = self.input("n", -math.log1p(-UNSEEN_CONFIDENCE), say("Outages"))
        count = replace(count, source=source, kind="assumed", key=f"components[{self.index}].outages.count")
        return count, count * self.repair_hours()

    def repair_hours(self) -> Quantity:
        return self.input("r", self.component.repair_hours, say("Mean repair time"), "h")

    def check(self, value: float, bounds: tuple[float, float], what: str, unit: str) -> None:
        low, high = bounds
        if not low * (1 - 1e-9) <= value <= high * (1 + 1e-9):
            self.refuse(
                f"its outages give {what} of {figures(value)} {unit}; allowed: {plain(low)} to {plain(high)}"
            )

    def refuse(self, message: str) -> None:
        raise InputError(Fault(message, ("components", self.index)))

    def input(self, symbol: str, value: float | None, title: str, unit: str = "") -> Quantity:
        return given(f"{symbol}_{self.index + 1}", value, self.titled(title), unit)

    def step(self, term: Term, symbol: str, title: str, unit: str = "") -> Quantity:
        return term.named(f"{symbol}_{self.index + 1}", self.titled(title), unit, SOURCE)

    def titled(self, title: str) -> str:
        return say("{title}: {entry}", title=title, entry=self.component.name)
