"""Measures other than shielding that lower the direct-strike risk. Each is tried, not presumed."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product

from fuzzyrisk.studies.substation.risk_model import RiskModel

# For each key: its table, and the factor that it sets.
_MEASURES = {
    "protection_level": ("surge_damage_probability", "p_spd"),
    "fire_provisions": ("fire_provisions", "r_p"),
    "fire_risk": ("fire_risk", "r_f"),
}
_NOT_A_MEASURE = {("fire_risk", "none")}  # no yard with oil and cables has no fire load


@dataclass(frozen=True)
class Measure:
    """`r_d` is the risk after the `changes`, at its highest where inputs are uncertain."""

    changes: Mapping[str, str]
    r_d: float
    tolerable: bool


def risk_measures(model: RiskModel, c: float = 0, margin_m: float | None = None) -> list[Measure]:
    """The lightest changes that make the risk tolerable at this C. If none does, the one that comes nearest."""
    criteria = model.criteria.for_changed_sites()
    choices = {key: better_entries(model, key) for key in _MEASURES}
    enough: dict[tuple[int, ...], Measure] = {}
    nearest: list[Measure] = []
    for steps in sorted(product(*(range(len(entries) + 1) for entries in choices.values())), key=sum)[1:]:
        if any(all(mine >= theirs for mine, theirs in zip(steps, known, strict=True)) for known in enough):
            continue
        changes = {key: choices[key][step - 1] for key, step in zip(choices, steps, strict=True) if step}
        r_d = RiskModel(model.site.model_copy(update=changes), criteria).worst(c, margin_m)
        if r_d <= model.limit.value:
            enough[steps] = Measure(changes, r_d, True)
        elif not nearest or r_d < nearest[0].r_d:
            nearest = [Measure(changes, r_d, False)]
    return list(enough.values()) or nearest


def better_entries(model: RiskModel, key: str) -> list[str]:
    """Entries with a lower factor than the site's, the mildest first."""
    table, factor = _MEASURES[key]
    now = model.uncertain[key].high if key in model.uncertain else getattr(model.crisp.factors, factor).value
    values = model.criteria.knowledge.table(table).values
    better = [name for name, value in values.items() if value < now and (key, name) not in _NOT_A_MEASURE]
    return sorted(better, key=lambda name: -values[name])
