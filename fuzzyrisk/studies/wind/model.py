"""The wind farm file."""

import math
from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations, pairwise
from typing import Annotated, Any

from pydantic import Field, PlainValidator, TypeAdapter

from fuzzyrisk.core.errors import Fault, shown
from fuzzyrisk.core.knowledge import factor
from fuzzyrisk.core.model import (
    AS_NUMBER,
    Count,
    Document,
    Model,
    Name,
    NonNegative,
    Share,
    exactly_one,
    repeated_names,
)
from fuzzyrisk.core.observation import HOURS_PER_YEAR
from fuzzyrisk.core.plausibility import FLASH_DENSITY, SURROUNDINGS, THUNDER_DAYS, TOLERABLE_RISK, Usual
from fuzzyrisk.core.uncertain import AS_WRITTEN
from fuzzyrisk.iec62305.costs import Rates
from fuzzyrisk.iec62305.measures import Level, Limit, PriceList, price_list

MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
DAYS_IN_MONTH = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
MAX_SPEED_M_S = 100
MAX_POWER_KW = 50_000

Metres = Annotated[float, Field(ge=1, le=500), AS_NUMBER]
Days = Annotated[float, Field(gt=0, le=365), AS_NUMBER]
Speed = Annotated[float, Field(ge=0, le=MAX_SPEED_M_S), AS_NUMBER]
Power = Annotated[float, Field(ge=0, le=MAX_POWER_KW), AS_NUMBER]
MonthlyEnergy = Annotated[float, Field(ge=0, le=MAX_POWER_KW * 0.024 * 31), AS_NUMBER]
Curve = tuple[tuple[float, float], ...]  # points of wind speed in m/s and power in kW
_WrittenCurve = Annotated[tuple[tuple[Speed, Power], ...], Field(min_length=2, max_length=1000)]
_WIND_KEYS = ("power_curve", "measured_height", "shear_exponent", "wake_loss")
MAX_TURBINES = 500
# Our own limits of what is usual.
_HUB = Usual("is it in metres above the ground, and not the altitude?", 5, 200, "m")
_BLADE = Usual("is it in metres, and not the rotor's diameter?", high=160, unit="m")
_SPREAD = Usual("is every `at` in metres, on one origin?", high=100, unit="km")
_PEAK_POWER = Usual("is the power in kW?", 50, 1500, "W/m²")
_MEAN_POWER = Usual("is it in MWh, and for one turbine?", 10, 500, "W/m²")
_WAKE_LOSS = Usual("is it the share that is lost, such as 0.05?", high=0.3)
_SHEAR = Usual("is it the exponent of the power law, such as 0.143?", high=0.6)
Blade = Annotated[float, Field(ge=0, le=500), AS_NUMBER]
Coordinate = Annotated[float, Field(ge=-1e8, le=1e8), AS_NUMBER]
Year = Annotated[tuple[NonNegative, ...], Field(min_length=12, max_length=12)]


def text_or(written: Any) -> PlainValidator:
    """Annotation for a key that takes a name or the data itself. Only the form that was meant reports faults."""
    return PlainValidator(
        lambda value: value if isinstance(value, str) else TypeAdapter(written).validate_python(value),
        json_schema_input_type=str | written,
    )


class Energy(Model):
    """What one turbine produces, and how long repairs take. `wind_speeds` and `power_curve` may name tables."""

    repair_days: Days = 30
    substation_repair_days: Days | None = None
    price_per_mwh: NonNegative | None = None
    monthly_mwh: Annotated[tuple[MonthlyEnergy, ...], Field(min_length=12, max_length=12)] | None = None
    wind_speeds: str | None = None
    power_curve: Annotated[str | Curve, text_or(_WrittenCurve), AS_WRITTEN] | None = None
    measured_height: Metres | None = None
    shear_exponent: Share = 0.143
    wake_loss: Share = 0

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterator[Fault]:
        """Production is given either by month or through wind speeds."""
        return exactly_one(data, "monthly_mwh", "wind_speeds")

    def faults(self) -> Iterator[Fault]:
        """Refuse a key that would have no effect, and a power curve that is missing or out of order."""
        if self.wind_speeds is None:
            for key in _WIND_KEYS:
                if key in self.model_fields_set:
                    yield Fault("counts only with wind_speeds", (key,))
        elif self.power_curve is None:
            yield Fault("wind speeds need a power_curve", ("wind_speeds",))
        elif "shear_exponent" in self.model_fields_set and self.measured_height is None:
            yield Fault("counts only with measured_height", ("shear_exponent",))
        if isinstance(self.power_curve, tuple) and (problem := curve_problem(self.power_curve)):
            yield Fault(problem, ("power_curve",))


def curve_problem(curve: Curve) -> str | None:
    """Why a power curve cannot be interpolated, or None if it can."""
    if len(curve) < 2:
        return "a power curve needs at least two points"
    for (before, _), (speed, _) in pairwise(curve):
        if speed <= before:
            return f"found {speed:g} m/s after {before:g}; the speeds must rise"
    return None


class Turbine(Model):
    """One turbine at [x, y] in metres. Its sizes are the farm's, unless it has its own."""

    name: Name
    at: tuple[Coordinate, Coordinate]
    hub_height: Metres | None = None
    blade_length: Blade | None = None


class LossFactors(Model):
    """Relative loss by injury, by physical damage and by failed systems."""

    L_t: Share | None = None
    L_f: Share | None = None
    L_o: Share | None = None


class Losses(Model):
    """The relative losses for the risk to life and for the economic risk."""

    life: LossFactors = Field(default_factory=LossFactors)
    economic: LossFactors = Field(default_factory=LossFactors)


class Limits(Model):
    """Tolerable risks per year: `life` for R1, `direct` for R_D and `economic` for R4."""

    life: Limit | None = None
    direct: Limit | None = None
    economic: Limit | None = None


class Costs(Rates):
    """The values at stake in one turbine, and the price of its protection, in any one currency."""

    building: NonNegative
    equipment: NonNegative
    contents: NonNegative
    animals: NonNegative = 0
    protection: NonNegative


class Prices(Model):
    """The price of each level of each measure, for one turbine."""

    protection_level: Annotated[PriceList, price_list("turbine_protection")] | None = None
    surge_protection: Annotated[PriceList, price_list("turbine_surge_protection")] | None = None
    touch_protection: Annotated[PriceList, price_list("turbine_touch_protection")] | None = None
    floor: Annotated[PriceList, price_list("floor")] | None = None
    fire_provisions: Annotated[PriceList, price_list("fire_provisions")] | None = None


class WindFarm(Document):
    """Turbines on level ground, with lengths in metres. Those given by a `count` are taken not to overlap."""

    name: Name
    thunder_days: Annotated[float, Field(gt=0, le=365), AS_NUMBER] | None = None
    flash_density: Annotated[float, Field(gt=0, le=300), AS_NUMBER] | None = None
    thunder_days_by_month: Annotated[str | tuple[float, ...], text_or(Year), AS_WRITTEN] | None = None
    hub_height: Metres
    blade_length: Blade
    count: Annotated[Count, Field(ge=1, le=MAX_TURBINES)] | None = None
    turbines: Annotated[tuple[Turbine, ...], Field(min_length=1, max_length=MAX_TURBINES)] | None = None
    surroundings: Annotated[Level, factor("surroundings", 0.01, 10)] = "hilltop"
    block_transformer: bool = False
    environment: Annotated[Level, factor("environment")] = "rural"
    protection_level: Annotated[Level, factor("turbine_protection")] = "none"
    surge_protection: Annotated[Level, factor("turbine_surge_protection")] = "none"
    touch_protection: Annotated[Level, factor("turbine_touch_protection")] = "none"
    wiring: Annotated[Level, factor("wiring_2010")] = "no_care"
    floor: Annotated[Level, factor("floor")] = "soil"
    fire_provisions: Annotated[Level, factor("fire_provisions")] = "none"
    fire_risk: Annotated[Level, factor("fire_risk")] = "high"
    hazard: Annotated[Level, factor("hazard", 1, 100)] = "none"
    life_critical: bool = False
    losses: Losses = Field(default_factory=Losses)
    tolerable_risk: Limits = Field(default_factory=Limits)
    costs: Costs | None = None
    prices: Prices | None = None
    substation: str | None = None
    energy: Energy | None = None

    @property
    def turbine_count(self) -> int:
        """The number of turbines, whether they are counted or listed."""
        return self.count or len(self.turbines or ())

    def blade_of(self, turbine: Turbine) -> float:
        """The turbine's own blade length in metres, or else the farm's."""
        return self.blade_length if turbine.blade_length is None else turbine.blade_length

    @classmethod
    def raw_faults(cls, data: Mapping[str, Any]) -> Iterator[Fault]:
        """The lightning activity and the turbines are each given in one way only, and names are unique."""
        by_month = isinstance(data.get("thunder_days_by_month"), list | tuple)
        if not by_month or any(data.get(key) is not None for key in ("thunder_days", "flash_density")):
            yield from exactly_one(data, "thunder_days", "flash_density")
        yield from exactly_one(data, "count", "turbines")
        yield from repeated_names(data, "turbines")

    def faults(self) -> Iterator[Fault]:
        """Refuse blades that reach the ground, turbines that stand too close, and impossible months."""
        if self.blade_length >= self.hub_height:
            yield Fault("the blade would reach the ground; is this the rotor's diameter?", ("blade_length",))
        for index, turbine in enumerate(self.turbines or ()):
            own = turbine.model_fields_set & {"hub_height", "blade_length"}
            if own and self.blade_of(turbine) >= (turbine.hub_height or self.hub_height):
                yield Fault("the blade would reach the ground", ("turbines", index))
        yield from self._crowding_faults()
        if isinstance(self.thunder_days_by_month, tuple):
            yield from season_faults(self.thunder_days_by_month, "thunder_days_by_month")

    def unlikely(self) -> Iterator[Fault]:
        """Values that are allowed, but are more likely a slip of unit."""
        yield from THUNDER_DAYS.check(self.thunder_days, "thunder_days")
        yield from FLASH_DENSITY.check(self.flash_density, "flash_density")
        if isinstance(months := self.thunder_days_by_month, tuple) and not (
            self.thunder_days or self.flash_density
        ):
            yield from THUNDER_DAYS.check(sum(months), "thunder_days_by_month", what="a sum of")
        yield from SURROUNDINGS.check(self.surroundings, "surroundings")
        for kind in ("life", "direct"):
            yield from TOLERABLE_RISK.check(getattr(self.tolerable_risk, kind), "tolerable_risk", kind)
        for key, usual in (("hub_height", _HUB), ("blade_length", _BLADE)):
            yield from usual.check(getattr(self, key), key)
            for index, turbine in enumerate(self.turbines or ()):
                yield from usual.check(getattr(turbine, key), "turbines", index, key)
        if self.turbines:
            spread_m = max(math.dist(self.turbines[0].at, turbine.at) for turbine in self.turbines)
            yield from _SPREAD.check(spread_m / 1000, "turbines", what="a farm that spans")
        for (_, a), (index, b) in combinations(enumerate(self.turbines or ()), 2):
            if (apart := math.dist(a.at, b.at)) < self.blade_of(a) + self.blade_of(b):
                message = f"stands {apart:.3g} m from {shown(a.name)}, so their rotors overlap in plan; is `at` right?"
                yield Fault(message, ("turbines", index, "at"))
        for kind, factors in self.losses:
            for key in ("L_f", "L_o") if kind == "economic" else ("L_t", "L_f"):
                if getattr(factors, key) == 0:
                    yield Fault(
                        "found 0, so this kind of damage adds no risk at all; is that meant?",
                        ("losses", kind, key),
                    )
        if energy := self.energy:
            yield from _WAKE_LOSS.check(energy.wake_loss, "energy", "wake_loss")
            yield from _SHEAR.check(energy.shear_exponent, "energy", "shear_exponent")
            yield from _HUB._replace(low=0).check(energy.measured_height, "energy", "measured_height")
            if isinstance(energy.power_curve, tuple):
                yield from self.unlikely_curve(energy.power_curve)
            if energy.monthly_mwh:
                mean_kw = 1000 * sum(energy.monthly_mwh) / HOURS_PER_YEAR
                yield from self._unlikely_power(_MEAN_POWER, mean_kw, "monthly_mwh", "a mean")

    @classmethod
    def replaced_by(cls, key: str, value: Any) -> Iterable[str]:
        """A count of turbines replaces their list, monthly production replaces the wind, and the reverse."""
        rivals = {
            "count": ["turbines"],
            "turbines": ["count"],
            "energy.wind_speeds": ["energy.monthly_mwh"],
            "energy.monthly_mwh": [f"energy.{name}" for name in ("wind_speeds", *_WIND_KEYS)],
        }
        return rivals[key] if key in rivals and value is not None else super().replaced_by(key, value)

    def unlikely_curve(self, curve: Curve) -> Iterator[Fault]:
        """A power curve, from this file or from a table, that does not suit the rotor."""
        return self._unlikely_power(_PEAK_POWER, max(power for _, power in curve), "power_curve", "a peak")

    def _unlikely_power(self, usual: Usual, power_kw: float, key: str, what: str) -> Iterator[Fault]:
        if swept_m2 := math.pi * self.blade_length**2:
            what = f"{what} power, over the area that the blades sweep, of"
            yield from usual.check(1000 * power_kw / swept_m2, "energy", key, what=what)

    def _crowding_faults(self) -> Iterator[Fault]:
        """Positions in degrees or kilometres would make the areas overlap, and the risks far too small."""
        crowded: dict[int, Fault] = {}
        for (_, a), (index, b) in combinations(enumerate(self.turbines or ()), 2):
            apart, least = math.dist(a.at, b.at), max(self.blade_of(a), self.blade_of(b), 10)
            if apart < least:
                found = f"stands {apart:.3g} m from {shown(a.name)}"
                message = f"{found}; allowed: at least {least:g} m. Is `at` in metres?"
                crowded.setdefault(index, Fault(message, ("turbines", index, "at")))
        yield from crowded.values()


def season_faults(days: tuple[float, ...], key: str) -> Iterator[Fault]:
    """Refuse twelve months with no thunder at all, or one with more thunder days than it has days."""
    if not any(days):
        yield Fault("found no thunder day in any month", (key,))
    for index, (found, most) in enumerate(zip(days, DAYS_IN_MONTH, strict=True)):
        if found > most:
            yield Fault(
                f"found {found:g} thunder days in {MONTHS[index]}; allowed: at most {most}", (key, index)
            )
