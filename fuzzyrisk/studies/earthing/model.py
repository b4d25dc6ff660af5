"""The file that describes an earthing system."""

import re
from collections.abc import Iterable, Mapping
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from fuzzyrisk.core.errors import Fault, shown
from fuzzyrisk.core.model import AS_NUMBER, Count, Document, Model, Name, NonNegative, repeated_names
from fuzzyrisk.core.observation import Observation
from fuzzyrisk.core.plausibility import YEARS_OBSERVED, Usual, unlikely_period

MAX_COMPONENTS = 12
# Within these bounds the probability of the rarest state of the largest system is still a normal float.
FAILURES_PER_YEAR = (1e-9, 1e4)
REPAIR_HOURS = (1e-3, 1e7)
# Our own limits of what is usual.
_FAILURES = Usual("is it the failures of one unit in a year, and not the years between them?", high=12)
_REPAIR = Usual("is it in hours?", 0.05, 100_000, "h")
_UNAVAILABILITY = Usual("is it the share of the time out, such as 1e-5, and not the availability?", high=0.05)

Reading = Literal["per_unit", "pooled"]
_K_OUT_OF_N = re.compile(r"([0-9]{1,3}) ?(?:out of|of|oo|/) ?([0-9]{1,3})")


def _as_structure(value: object) -> str:
    text = " ".join(re.split(r"[\s_-]+", str(value).strip().casefold()))
    if match := _K_OUT_OF_N.fullmatch(text):
        return f"{int(match[1])} out of {int(match[2])}"
    if text not in ("series", "parallel"):
        raise ValueError(f"found {shown(value)}; allowed: series, parallel, or k out of n, like 2 out of 3")
    return text


def _as_reading(value: object) -> object:
    return re.sub(r"[\s-]+", "_", value.strip().casefold()) if isinstance(value, str) else value


class Outages(Model):
    """How many outages all the identical units had together, their total hours, and the years observed."""

    count: NonNegative
    hours: NonNegative
    years: Annotated[float, Field(ge=0.01, le=300), AS_NUMBER]

    def faults(self) -> Iterable[Fault]:
        """Outages without hours, or hours without outages, give no repair rate."""
        if (self.count == 0) != (self.hours == 0):
            yield Fault("count and hours must both be above 0, or both be 0", ("hours",))


class Component(Model):
    """One path to earth. Its rates come from `failures_per_year`, `outages` or else the system's `records`."""

    name: Name
    units: Annotated[Count, Field(ge=1, le=100_000_000)] | None = None
    outages: Outages | None = None
    failures_per_year: (
        Annotated[float, Field(ge=FAILURES_PER_YEAR[0], le=FAILURES_PER_YEAR[1]), AS_NUMBER] | None
    ) = None
    repair_hours: Annotated[float, Field(ge=REPAIR_HOURS[0], le=REPAIR_HOURS[1]), AS_NUMBER] | None = None

    def faults(self) -> Iterable[Fault]:
        """The rates must be given in exactly one way, and that way in full."""
        if self.failures_per_year is None:
            if self.units is None:
                yield Fault("give `units`, the number of like units observed, or failures_per_year")
            return
        if self.repair_hours is None:
            yield Fault("failures_per_year needs repair_hours, the mean length of an outage")
        for key in ("units", "outages"):
            if getattr(self, key) is not None:
                yield Fault("give failures_per_year, or units with their outages, not both", (key,))

    @property
    def uses_records(self) -> bool:
        """Whether its rates must come from the table of outages, since it gives none of its own."""
        return self.failures_per_year is None and self.outages is None


class EarthingSystem(Document):
    """Components that fail and are repaired independently."""

    name: Name
    structure: Annotated[str, BeforeValidator(_as_structure)]
    components: Annotated[tuple[Component, ...], Field(min_length=1)]
    records: Observation | None = None
    reading: Annotated[Reading, BeforeValidator(_as_reading)] | None = None
    tolerable_unavailability: Annotated[float, Field(gt=0, lt=1), AS_NUMBER] | None = None
    horizon_years: Annotated[float, Field(ge=1e-6, le=1000), AS_NUMBER] | None = None

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterable[Fault]:
        """Names are unique, and the components are few enough for every state to be listed."""
        yield from repeated_names(data, "components")
        components = data.get("components")
        if isinstance(components, list | tuple) and len(components) > MAX_COMPONENTS:
            limit = f"at most {MAX_COMPONENTS}, which make {2**MAX_COMPONENTS} states"
            yield Fault(f"found {len(components)} components; allowed: {limit}", ("components",))

    def faults(self) -> Iterable[Fault]:
        """The structure must fit the number of components, and records are named exactly when they are needed."""
        size = len(self.components)
        match = _K_OUT_OF_N.fullmatch(self.structure)
        if match and not 1 <= self.needed <= int(match[2]) == size:
            allowed = f"1 out of {size} to {size} out of {size}, for the components listed"
            yield Fault(f"found {self.structure}; allowed: {allowed}", ("structure",))
        recorded = [index for index, component in enumerate(self.components) if component.uses_records]
        if self.records is None:
            message = "give its `outages`, or name a table of outages under `records`"
            yield from (Fault(message, ("components", index)) for index in recorded)
        elif not recorded:
            yield Fault("no component uses the records; give one only its name and units", ("records",))

    def unlikely(self) -> Iterable[Fault]:
        """Values that are allowed, but are more likely a slip of unit."""
        yield from _UNAVAILABILITY.check(self.tolerable_unavailability, "tolerable_unavailability")
        yield from unlikely_period(self.records, "records")
        for index, component in enumerate(self.components):
            place = ("components", index)
            yield from _FAILURES.check(component.failures_per_year, *place, "failures_per_year")
            yield from _REPAIR.check(component.repair_hours, *place, "repair_hours")
            if outages := component.outages:
                yield from YEARS_OBSERVED.check(outages.years, *place, "outages", "years")
                if outages.count:
                    mean_h = outages.hours / outages.count
                    yield from _REPAIR.check(mean_h, *place, "outages", "hours", what="a mean outage of")

    @property
    def needed(self) -> int:
        """How many components must work."""
        if self.structure == "series":
            return len(self.components)
        return 1 if self.structure == "parallel" else int(self.structure.split()[0])
