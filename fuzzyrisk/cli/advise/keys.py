"""The keys of a site that `set` takes, and the words that each allows."""

from collections.abc import Iterator
from typing import Any, get_args, get_origin

from fuzzyrisk.climate.currents import current_distributions
from fuzzyrisk.climate.flash_density import DensityFormulas
from fuzzyrisk.climate.striking import striking_laws
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.model import Model
from fuzzyrisk.core.uncertain import Uncertain
from fuzzyrisk.shielding.methods import model_names
from fuzzyrisk.shielding.settings import Shielding
from fuzzyrisk.studies.substation.model import Site


def site_keys(site: Site) -> list[str]:
    """The plain keys first, and then those of each named piece, terminal and candidate."""
    keys = [key for key in _keys_of(Site) if key != "format"]
    for group in ("terminals", "equipment", "candidates"):
        for item in getattr(site, group):
            absent = {"rod", "wire", "point", "box", "conductor"} - item.model_fields_set
            own = (key for key in _keys_of(type(item)) if key.split(".")[0] not in absent)
            keys += (f"{group}.{item.name}.{key}" for key in own)
    return keys


def full_key(key: str) -> str:
    """`model` stands for `shielding.model`, and so for the other keys of `shielding`."""
    return f"shielding.{key}" if key in Shielding.file_keys() else key


def choices_for(key: str, knowledge: KnowledgeBase) -> list[str]:
    """The words that a key of a site allows. The list is empty for a key that takes a number or free text."""
    match full_key(key):
        case "surroundings" | "environment" | "fire_provisions" | "fire_risk":
            return list(knowledge.table(key).values)
        case "protection_level":
            return list(knowledge.table("sphere_radius").values)
        case "shielding.model":
            return model_names(knowledge)
        case "strikes.model":
            return list(striking_laws(knowledge))
        case "strikes.distribution":
            return list(current_distributions(knowledge).distributions)
        case "flash_density_formula":
            return list(knowledge.read("flash_density", DensityFormulas).formulas)
        case "block_transformer":
            return ["true", "false"]
        case "units":
            return ["m", "ft"]
    return []


def _keys_of(model: type[Model]) -> Iterator[str]:
    for name, field in model.model_fields.items():
        key = field.alias or name
        yield key
        if part := _model_in(field.annotation):
            yield from (f"{key}.{inner}" for inner in _keys_of(part))


def _model_in(annotation: Any) -> type[Model] | None:
    options = () if get_origin(annotation) is tuple else get_args(annotation) or (annotation,)
    models = (option for option in options if isinstance(option, type) and issubclass(option, Model))
    return next((model for model in models if model is not Uncertain), None)
