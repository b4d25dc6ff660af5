"""Assumed inputs on which a verdict rests."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from fuzzyrisk.core.derivation import Quantity, steps
from fuzzyrisk.core.errors import InputError
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.studies.substation.assessment import Assessment, assess_site
from fuzzyrisk.studies.substation.edits import with_settings

_TABLES = ("surroundings", "fire_provisions", "fire_risk")


@dataclass(frozen=True, eq=False)
class DecidingAssumption:
    """With `value` under `key`, the verdict is that of `assessment`."""

    key: str
    value: Any
    assessment: Assessment


def deciding_assumptions(assessment: Assessment, factor: float) -> list[DecidingAssumption]:
    """Each assumed input whose next table entry, or whose value times or over `factor`, turns the verdict."""
    criteria, method = assessment.model.criteria.for_changed_sites(), assessment.coverage.method
    known = steps([assessment.fuzzy.risk, *(method.settings if method else ())])
    deciding: dict[str, DecidingAssumption] = {}
    for step in known.values():
        if step.kind != "assumed":
            continue
        for value in _other_values(step, factor, criteria.knowledge):
            try:
                other = assess_site(
                    with_settings(assessment.site, {step.key: value}, criteria.knowledge), criteria
                )
            except InputError:
                continue  # beyond what the key allows
            if (other.risk_ok, other.acceptable) != (assessment.risk_ok, assessment.acceptable):
                deciding[step.key] = DecidingAssumption(step.key, value, other)
                break
    return list(deciding.values())


def _other_values(step: Quantity, factor: float, knowledge: KnowledgeBase) -> Iterator[Any]:
    if step.key == "block_transformer":
        yield step.value != knowledge.table("transformer").values["present"]
    elif step.key in (*_TABLES, "protection_level"):
        values = knowledge.table(step.key if step.key in _TABLES else "surge_damage_probability").values
        ordered = sorted(values, key=values.__getitem__)
        yield from [name for name in ordered if values[name] > step.value][:1]
        yield from [name for name in ordered if values[name] < step.value][-1:]
    # The sphere and the current follow from the level, and the size is measured on the layout.
    elif step.key.startswith(("thunder_days", "flash_density", "losses.", "shielding.surge")):
        yield from (float(f"{step.value * ratio:.3g}") for ratio in (factor, 1 / factor))
