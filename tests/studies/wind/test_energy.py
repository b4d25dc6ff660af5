import math

import numpy as np
import pytest
from pytest import approx

from fuzzyrisk.studies.wind.energy import Wind, mean_power_kw, produced_during_mwh
from tests.studies.wind.farms import DAYS, studied

SUMMER = [0, 0, 0, 0, 0, 10, 20, 0, 0, 0, 0, 0]
STEADY = {"monthly_mwh": [12 * days for days in DAYS], "repair_days": 10}


@pytest.mark.independent
def test_equations_5_31_and_5_32_by_hand():
    energy = STEADY | {"substation_repair_days": 4, "price_per_mwh": 80}
    lost = studied(count=9, thunder_days_by_month=SUMMER, energy=energy).energy
    july, chances = lost.months[6], 10 / 30 + 20 / 31
    assert july.turbine_daily_mwh.value == approx(0.05 * 20 / 31 * 12)
    assert july.substation_mwh.value == approx(9 * 0.01 * 20 / 31 * 12 * 4)
    assert lost.cost.value == approx(80 * 9 * chances * 12 * (0.05 * 10 + 0.01 * 4))
    assert lost.by_strikes_mwh.value == approx(3e-6 * 9 * math.pi * 100**2 * 0.05 * 120)


@pytest.mark.parametrize(
    ("weather", "days"),
    [
        ({"thunder_days": 45, "thunder_days_by_month": SUMMER}, 45),
        ({"thunder_days": None, "thunder_days_by_month": SUMMER}, 30),
        ({"thunder_days": None, "flash_density": 2}, 20),
    ],
)
def test_the_months_add_up_to_the_year(weather, days):
    result = studied(energy=STEADY, **weather)
    assert sum(month.thunder_days.value for month in result.energy.months) == approx(days)
    assert sum(month.direct_risk.value for month in result.energy.months) == approx(
        result.worst.life.parts["D"].value
    )
    assert result.strikes.value == approx(days * 1e-7 * 9 * math.pi * 100**2)


@pytest.mark.independent
def test_a_repair_runs_on_into_the_next_month_and_year():
    only_january = [10] + [0] * 11
    assert produced_during_mwh(only_january, 11, 31) == approx(10 * 31 / 2)
    assert produced_during_mwh(only_january, 11, 365) == approx(310)


@pytest.mark.independent
def test_power_is_averaged_over_speeds_and_is_nothing_outside_the_curve():
    wind = Wind(np.zeros(4), np.array([1, 4, 6, 13]), ((4, 100), (12, 2000), (25, 2000)))
    assert mean_power_kw(wind, 0, 2) == approx((0 + 1050 + 2000 + 0) / 4)
