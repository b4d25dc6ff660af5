"""Energy not delivered: Grujić (2016), eq. 5.31 and 5.32, over the time of a repair."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from fuzzyrisk.core.arrays import Floats, Indices
from fuzzyrisk.core.derivation import Quantity, Term, apply, given, total
from fuzzyrisk.core.language import say
from fuzzyrisk.iec62305.scope import Scope
from fuzzyrisk.studies.wind.model import (
    DAYS_IN_MONTH,
    MONTHS,
    Curve,
    Energy,
)
from fuzzyrisk.studies.wind.season import monthly_thunder
from fuzzyrisk.studies.wind.turbine import TurbineMethod


@dataclass(frozen=True)
class Wind:
    """Measured speeds in m/s, each with its month from 0 to 11, and the turbine's power curve."""

    months: Indices
    speeds_m_s: Floats
    curve: Curve


@dataclass(frozen=True)
class Outages:
    """What causes outages: the average turbine's N_D (`strikes`) and R_D, and P_C (`substation_damage`)."""

    count: Quantity
    strikes: Term
    direct_risk: Term
    substation_damage: Quantity


@dataclass(frozen=True)
class Month:
    """One month's thunder, production and energy not delivered.

    `turbine_mwh` and `by_strikes_mwh` are both for one turbine. The first follows eq. 5.31. The second uses the
    month's number of strikes in place of P_g, the chance of thunder on a day.
    """

    name: str
    thunder_days: Quantity
    thunder_chance: Quantity
    direct_risk: Quantity
    daily_mwh: Quantity
    turbine_daily_mwh: Quantity
    substation_daily_mwh: Quantity
    turbine_mwh: Quantity
    substation_mwh: Quantity
    by_strikes_mwh: Quantity


@dataclass(frozen=True)
class EnergyLoss:
    """The energy not delivered in a year. `farm_mwh` and the costs count every turbine and the substation."""

    months: tuple[Month, ...]
    repair_days: Quantity
    substation_repair_days: Quantity
    turbine_mwh: Quantity
    substation_mwh: Quantity
    by_strikes_mwh: Quantity
    farm_mwh: Quantity
    farm_by_strikes_mwh: Quantity
    cost: Quantity | None
    cost_by_strikes: Quantity | None

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        """The farm's totals and their costs, and each month's part of R_D."""
        costs = (cost for cost in (self.cost, self.cost_by_strikes) if cost)
        return (
            self.farm_mwh,
            self.farm_by_strikes_mwh,
            *costs,
            *(month.direct_risk for month in self.months),
        )


def energy_loss(energy: Energy, method: TurbineMethod, outages: Outages, wind: Wind | None) -> EnergyLoss:
    """The expected MWh lost in each month and in the year: Grujić (2016), eq. 5.31 and 5.32.

    Production comes from `wind` if that is given, and otherwise from the file's monthly figures.
    """
    scope = method.scope.at(energy, "energy", "")
    repair = scope.number("repair_days", "t_T", say("Time to repair a turbine"), "days")
    outage = scope.number(
        "substation_repair_days", "t_S", say("Time to repair the substation"), "days", repair.value
    )
    produced = _from_wind(energy, wind, scope, method.scope) if wind else _from_months(energy, scope)
    daily = [
        term.named(f"W[{month}]", say("Production of one turbine"), "MWh/day")
        for month, term in zip(MONTHS, produced, strict=True)
    ]
    p_b, months = method.measures["protection_level"], []
    for index, (share, days, p_g) in enumerate(monthly_thunder(method.farm, method.scope)):
        step = scope.at(energy, "", MONTHS[index]).step
        turbine = step(
            p_b * p_g * daily[index], "W_T", say("Not delivered by one turbine"), "MWh/day", "eq. 5.31"
        )
        whole = outages.count * outages.substation_damage * p_g * daily[index]
        whole = step(whole, "W_S", say("Not delivered through the substation"), "MWh/day", "eq. 5.32")
        during = apply(
            "produced_during",
            lambda days, *each, at=index: produced_during_mwh(each, at, days),
            repair,
            *daily,
        )
        missed = step(during, "W_r", say("Production that one repair misses"), "MWh")
        by_strikes = p_b * share * outages.strikes * missed
        month = Month(
            MONTHS[index],
            days,
            p_g,
            step(share * outages.direct_risk, "R_Dm", say("The month's part of R_D")),
            daily[index],
            turbine,
            whole,
            step(turbine * repair, "E_T", say("Not delivered by one turbine"), "MWh"),
            step(whole * outage, "E_S", say("Not delivered through the substation"), "MWh"),
            step(by_strikes, "E_N", say("Not delivered, by the count of strikes"), "MWh"),
        )
        months.append(month)
    return _over_the_year(energy, scope, months, outages.count, (repair, outage))


def _over_the_year(
    energy: Energy, scope: Scope, months: Sequence[Month], count: Quantity, repairs: tuple[Quantity, Quantity]
) -> EnergyLoss:
    def yearly(field: str, symbol: str) -> Quantity:
        parts: list[Quantity] = [getattr(month, field) for month in months]
        return scope.step(total(parts), symbol, parts[0].title, "MWh/year")

    turbine, substation = yearly("turbine_mwh", "E_T"), yearly("substation_mwh", "E_S")
    by_strikes = yearly("by_strikes_mwh", "E_N")
    farm = scope.step(count * turbine + substation, "E", say("Not delivered by the farm"), "MWh/year")
    title = say("Not delivered by the farm, by the count of strikes")
    farm_by_strikes = scope.step(count * by_strikes + substation, "E'", title, "MWh/year")
    cost = cost_by_strikes = None
    if energy.price_per_mwh is not None:
        price = scope.number("price_per_mwh", "c_E", say("Price of energy"), "1/MWh")
        cost = scope.step(price * farm, "C_E", say("Yearly cost of energy not delivered"))
        cost_by_strikes = scope.step(
            price * farm_by_strikes, "C_E'", say("The same, by the count of strikes")
        )
    return EnergyLoss(
        tuple(months), *repairs, turbine, substation, by_strikes, farm, farm_by_strikes, cost, cost_by_strikes
    )


def mean_power_kw(wind: Wind, month: int, speed_factor: float) -> float:
    """The mean output over a month's wind speeds, each times `speed_factor`. It is 0 outside the power curve."""
    speeds, powers = np.transpose(wind.curve)
    at_hub = wind.speeds_m_s[wind.months == month] * speed_factor
    return float(np.interp(at_hub, speeds, powers, left=0, right=0).mean())


def produced_during_mwh(daily_mwh: Sequence[float], month: int, days: float) -> float:
    """The mean production of `days` days that start in `month`, running on into the months after it."""
    produced = np.concatenate([[0], np.tile(np.repeat(daily_mwh, DAYS_IN_MONTH), 2).cumsum()])
    noons = sum(DAYS_IN_MONTH[:month]) + np.arange(DAYS_IN_MONTH[month]) + 0.5
    since_new_year = np.interp([noons, noons + days], np.arange(len(produced)), produced)
    return float((since_new_year[1] - since_new_year[0]).mean())


def _from_months(energy: Energy, scope: Scope) -> Iterator[Term]:
    for index, produced in enumerate(energy.monthly_mwh or ()):
        title, key = say("Production of one turbine"), scope.key(f"monthly_mwh[{index}]")
        yield given(f"W_m[{MONTHS[index]}]", produced, title, "MWh", key=key) / DAYS_IN_MONTH[index]


def _from_wind(energy: Energy, wind: Wind, scope: Scope, farm_scope: Scope) -> Iterator[Term]:
    hub = farm_scope.number("hub_height", "h", say("Hub height"), "m")
    gain = hub / scope.number(
        "measured_height", "h_m", say("Height of the wind's measurement"), "m", hub.value
    )
    if energy.measured_height is not None:
        gain = gain ** scope.number("shear_exponent", "α", say("Wind shear exponent"))
    gain = gain.named("k_v", say("Wind at the hub over that measured"), "", "the power law of wind shear")
    kept = 1 - scope.number("wake_loss", "k_w", say("Wake loss"))
    for index, month in enumerate(MONTHS):
        power = apply("mean_power", partial(mean_power_kw, wind, index), gain)
        power = power.named(f"P[{month}]", say("Mean of the power curve over the month's wind"), "kW")
        yield power * kept * 24 / 1000
