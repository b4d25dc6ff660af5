"""A wind farm's study as JSON."""

from typing import Any

from fuzzyrisk.iec62305.costs import Economics
from fuzzyrisk.iec62305.limits_page import checks_data, recommendation_data
from fuzzyrisk.studies.substation.view.data import assessment_json
from fuzzyrisk.studies.wind.energy import EnergyLoss
from fuzzyrisk.studies.wind.study import WindStudy
from fuzzyrisk.studies.wind.turbine import Components, TurbineRisk


def wind_data(study: WindStudy) -> dict[str, Any]:
    """The keys that `--json` prints. A part that the farm's file does not give is null."""
    return {
        "name": study.farm.name,
        "tolerable": study.acceptable,
        "count": study.farm.turbine_count,
        "collection_area_m2": study.area_m2.value,
        "N_D": study.strikes.value,
        "checks": checks_data(study.worst.checks, "turbine"),
        "turbines": [_turbine(turbine) for turbine in study.turbines],
        "measures": recommendation_data(study.recommendation, "turbine"),
        "economics": _economics(study.economics) if study.economics else None,
        "substation": assessment_json(study.substation) if study.substation else None,
        "energy": _energy(study.energy) if study.energy else None,
    }


def _economics(economics: Economics) -> dict[str, float]:
    keys = ("C_L", "C_RL", "C_PM", "S", "break_even_price")
    return {key: each.value for key, each in zip(keys, economics.quantities, strict=True)}


def _turbine(turbine: TurbineRisk) -> dict[str, Any]:
    strikes = turbine.strikes
    return {
        "name": strikes.name or None,
        "tolerable": turbine.acceptable,
        "height_m": strikes.height_m.value,
        "collection_area_m2": strikes.area_m2.value,
        "N_D": strikes.n_d.value,
        "N_M": strikes.n_m.value,
        "N_L": strikes.n_l.value,
        "N_I": strikes.n_i.value,
        "life": _components(turbine.life, "R1"),
        "economic": _components(turbine.economic, "R4"),
    }


def _components(risk: Components, name: str) -> dict[str, float]:
    return {f"R_{letter}": part.value for letter, part in risk.parts.items()} | {name: risk.total.value}


def _energy(energy: EnergyLoss) -> dict[str, Any]:
    months = [
        {
            "month": number,
            "thunder_days": month.thunder_days.value,
            "P_g": month.thunder_chance.value,
            "R_D": month.direct_risk.value,
            "production_mwh_per_day": month.daily_mwh.value,
            "turbine_mwh_per_day": month.turbine_daily_mwh.value,
            "substation_mwh_per_day": month.substation_daily_mwh.value,
            "turbine_mwh": month.turbine_mwh.value,
            "turbine_by_strikes_mwh": month.by_strikes_mwh.value,
            "substation_mwh": month.substation_mwh.value,
        }
        for number, month in enumerate(energy.months, 1)
    ]
    return {
        "turbine_mwh": energy.turbine_mwh.value,
        "turbine_by_strikes_mwh": energy.by_strikes_mwh.value,
        "substation_mwh": energy.substation_mwh.value,
        "farm_mwh": energy.farm_mwh.value,
        "farm_by_strikes_mwh": energy.farm_by_strikes_mwh.value,
        "cost": energy.cost.value if energy.cost else None,
        "cost_by_strikes": energy.cost_by_strikes.value if energy.cost_by_strikes else None,
        "months": months,
    }
