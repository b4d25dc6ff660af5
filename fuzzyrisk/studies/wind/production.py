"""What a turbine produces in each month: the `energy` part of a farm's file, and the wind behind it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any

import numpy as np
from pydantic import Field, PlainValidator, TypeAdapter

from fuzzyrisk.core.errors import Fault
from fuzzyrisk.core.model import AS_NUMBER, Model, NonNegative, Share, exactly_one
from fuzzyrisk.core.uncertain import AS_WRITTEN

MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
DAYS_IN_MONTH = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
MAX_SPEED_M_S = 100
MAX_POWER_KW = 50_000

Metres = Annotated[float, Field(ge=1, le=500), AS_NUMBER]
Days = Annotated[float, Field(gt=0, le=365), AS_NUMBER]
Speed = Annotated[float, Field(ge=0, le=MAX_SPEED_M_S), AS_NUMBER]
Power = Annotated[float, Field(ge=0, le=MAX_POWER_KW), AS_NUMBER]
MonthlyEnergy = Annotated[float, Field(ge=0, le=MAX_POWER_KW * 0.024 * 31), AS_NUMBER]
Curve = tuple[tuple[float, float], ...]
"""Points of wind speed in m/s and power in kW."""
_WrittenCurve = Annotated[tuple[tuple[Speed, Power], ...], Field(min_length=2, max_length=1000)]
_WIND_KEYS = ("power_curve", "measured_height", "shear_exponent", "wake_loss")


def text_or(written: Any) -> PlainValidator:
    """Annotation for a name, or the data itself, with the faults of the one that was meant."""
    return PlainValidator(
        lambda value: value if isinstance(value, str) else TypeAdapter(written).validate_python(value),
        json_schema_input_type=str | written,
    )


class Energy(Model):
    """Production is that of one turbine. `wind_speeds` and `power_curve` may name tables."""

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
        return exactly_one(data, "monthly_mwh", "wind_speeds")

    def faults(self) -> Iterator[Fault]:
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


@dataclass(frozen=True)
class Wind:
    """Measured speeds in m/s, each with its month from 0 to 11, and the turbine's power curve."""

    months: Any
    speeds_m_s: Any
    curve: Curve


def curve_problem(curve: Curve) -> str | None:
    if len(curve) < 2:
        return "a power curve needs at least two points"
    for (before, _), (speed, _) in pairwise(curve):
        if speed <= before:
            return f"found {speed:g} m/s after {before:g}; the speeds must rise"
    return None


def mean_power_kw(wind: Wind, month: int, speed_factor: float) -> float:
    """The turbine stands still below the curve's first point and above its last."""
    speeds, powers = np.transpose(wind.curve)
    at_hub = wind.speeds_m_s[wind.months == month] * speed_factor
    return float(np.interp(at_hub, speeds, powers, left=0, right=0).mean())


def produced_during_mwh(daily_mwh: Any, month: int, days: float) -> float:
    """The mean production of `days` days that start in `month`, running on into the months after it."""
    produced = np.concatenate([[0], np.tile(np.repeat(daily_mwh, DAYS_IN_MONTH), 2).cumsum()])
    noons = sum(DAYS_IN_MONTH[:month]) + np.arange(DAYS_IN_MONTH[month]) + 0.5
    since_new_year = np.interp([noons, noons + days], np.arange(len(produced)), produced)
    return float((since_new_year[1] - since_new_year[0]).mean())
