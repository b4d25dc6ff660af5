"""The keys of a site that the page offers as fields, each with its value or with what is assumed for it."""

from collections.abc import Iterator, Sequence
from typing import Any

from fuzzyrisk.core.language import figures, plain
from fuzzyrisk.report.words import value_words
from fuzzyrisk.shielding.methods import model_names
from fuzzyrisk.shielding.settings import Shielding
from fuzzyrisk.studies.substation.assessment import Assessment
from fuzzyrisk.studies.substation.inputs import value_at
from fuzzyrisk.studies.substation.view.data import assumed_of

_Field = tuple[str, str, Sequence[str]]


def controls_json(assessment: Assessment) -> list[dict[str, Any]]:
    """An entry for each input field: its key, label and choices, and its value or what is assumed for it."""
    assumed = dict(assumed_of(assessment))
    # An assumed BIL is listed under its voltage. Where there is only one, the BIL field can show it.
    usual_bils = [value for key, value in assumed.items() if key.startswith("bil_kv(")]
    if len(usual_bils) == 1 and assessment.site.shielding.bil_kv is None:
        assumed["shielding.bil_kv"] = usual_bils[0]
    return [
        {
            "key": key,
            "label": label,
            "choices": list(choices),
            "value": "" if key in assumed else _as_typed(value_at(assessment.site, key)),
            "assumed": _assumed_text(assumed[key]) if key in assumed else None,
        }
        for key, label, choices in (*_shielding_fields(assessment), *_risk_fields(assessment))
    ]


def _shielding_fields(assessment: Assessment) -> Iterator[_Field]:
    site = assessment.site
    if site.counted:
        yield "counted.installed", f"Installed, of {site.counted.needed}", ()
    elif not site.equipment:
        yield "coverage", "Coverage, 0 to 1", ()
    else:
        yield "shielding.model", "Model", model_names(assessment.model.criteria.knowledge)
        labels = {
            "radius": f"Radius, {site.units}",
            "current_ka": "Current, kA",
            "angle_deg": "Angle, °",
            "inner_angle_deg": "Inner angle, °",
        }
        unused = Shielding.unused_keys(site.shielding.model)
        yield from ((f"shielding.{key}", label, ()) for key, label in labels.items() if key not in unused)
        yield "voltage_kv", "Voltage, kV", ()
        yield "shielding.bil_kv", "BIL, kV", ()


def _risk_fields(assessment: Assessment) -> Iterator[_Field]:
    table = assessment.model.criteria.knowledge.table
    yield "thunder_days", "Thunder days", ()
    if assessment.site.flash_density is not None or "flash_density" in assumed_of(assessment):
        yield "flash_density", "Flashes per km²", ()
    yield "protection_level", "Level", list(table("sphere_radius").values)
    for key in ("surroundings", "fire_provisions", "fire_risk"):
        yield key, key.replace("_", " ").capitalize(), list(table(key).values)
    yield "tolerable_risk", "Tolerable risk", ()


def _as_typed(value: Any) -> str:
    return "" if value is None else str(value_words(value))


def _assumed_text(value: Any) -> str:
    return figures(value) if isinstance(value, float) and len(plain(value)) > 7 else _as_typed(value)
