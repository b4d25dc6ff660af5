"""The crisp risks of all sites that have no site file, by one pass of the formulae over arrays."""

from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np

from fuzzyrisk.climate.flash_density import flash_density
from fuzzyrisk.core.derivation import Quantity, given
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.iec62305.areas import collection_area
from fuzzyrisk.iec62305.substation import Factors, substation_risk
from fuzzyrisk.studies.fleet.model import LOSS_KEYS, SIDES, CrispRisk, Entry, rule_facts, site_key
from fuzzyrisk.studies.fleet.yards import typical_yards, yard_values

Inputs = Mapping[str, Any]


def crisp_rows(
    entries: Sequence[Entry], climate_key: str, climate: Sequence[float], knowledge: KnowledgeBase
) -> list[CrispRisk]:
    """`climate` has a value of `climate_key` for each entry, which serves those that give no lightning."""
    fill = _filler(climate_key, knowledge)
    filled = [fill(entry.values, lightning) for entry, lightning in zip(entries, climate, strict=True)]
    factors = _factors([inputs for inputs, _ in filled], knowledge)
    risk = substation_risk(factors)
    columns = (each.value.tolist() for each in (factors.n_g, factors.area_m2, risk.r_d_min, risk.r_d_max))
    return [
        CrispRisk(
            inputs,
            entry.assumed + assumed,
            rule_facts(inputs, n_g, area_m2),
            r_d_min,
            r_d_max,
            clash=entry.clash,
        )
        for entry, (inputs, assumed), n_g, area_m2, r_d_min, r_d_max in zip(
            entries, filled, *columns, strict=True
        )
    ]


def needs_climate(entry: Entry) -> bool:
    """Whether the site gives neither thunder days nor a flash density, so that the stations must."""
    if entry.site:
        return entry.site.thunder_days is None and entry.site.flash_density is None
    return "thunder_days" not in entry.values and "flash_density" not in entry.values


def _filler(
    climate_key: str, knowledge: KnowledgeBase
) -> Callable[[Inputs, float], tuple[Inputs, tuple[str, ...]]]:
    """A function that completes a row's values, and names those that it had to assume."""
    typical = typical_yards(knowledge)
    voltages_kv = [yard.up_to_kv for yard in typical.yards[:-1]]
    yards = [yard_values(yard, knowledge) for yard in typical.yards]

    @cache
    def gaps(yard: int, keys: tuple[str, ...]) -> tuple[Inputs, tuple[str, ...]]:
        known = {*keys, *(SIDES if "collection_area_m2" in keys else ())}
        missing = {key: value for key, value in yards[yard].items() if key not in known}
        if "voltage_kv" not in keys and any(other[key] != missing[key] for other in yards for key in missing):
            missing["voltage_kv"] = typical.unknown_voltage_kv
        lightning = () if known & {"thunder_days", "flash_density"} else (climate_key,)
        losses = (key for key in LOSS_KEYS if key not in known)
        return missing, (*lightning, *sorted(map(site_key, missing)), *losses)

    def fill(values: Inputs, lightning: float) -> tuple[Inputs, tuple[str, ...]]:
        yard = bisect_left(voltages_kv, values.get("voltage_kv", typical.unknown_voltage_kv))
        missing, assumed = gaps(yard, tuple(values))
        inputs = {**missing, **values}
        if climate_key in assumed:
            inputs[climate_key] = lightning
        return inputs, assumed

    return fill


def _factors(rows: Sequence[Inputs], knowledge: KnowledgeBase) -> Factors:
    def numbers(key: str) -> Quantity:
        return given(key, np.array([row.get(key, np.nan) for row in rows], float), key)

    def given_or(key: str, computed: Any) -> Quantity:
        own = numbers(key).value
        return given(key, np.where(np.isnan(own), computed, own), key)

    def factor(key: str, table: str = "") -> Quantity:
        values = knowledge.table(table or key)
        picked = {choice: values.pick(choice, key).value for choice in {row[key] for row in rows}}
        return given(key, np.array([picked[row[key]] for row in rows], float), key)

    transformer, losses = knowledge.table("transformer").values, knowledge.table("substation_losses").values
    c_t = [transformer["present" if row["block_transformer"] else "absent"] for row in rows]
    return Factors(
        n_g=given_or("flash_density", flash_density(numbers("thunder_days"), knowledge).value),
        area_m2=given_or("collection_area_m2", collection_area(*map(numbers, SIDES)).value),
        c_d=factor("surroundings"),
        c_t=given("C_t", np.array(c_t), "block_transformer"),
        c_e=factor("environment"),
        p_b=factor("protection_level", "physical_damage_probability"),
        p_spd=factor("protection_level", "surge_damage_probability"),
        r_p=factor("fire_provisions"),
        r_f=factor("fire_risk"),
        l_f=given_or("losses.L_f", losses["L_f"]),
        l_o=given_or("losses.L_o", losses["L_o"]),
    )
