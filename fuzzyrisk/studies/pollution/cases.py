"""The figure of `knowledge_base/published/pollution.yaml` that no result holds."""

from fuzzyrisk.studies.pollution.creepage import insulators_for


def insulators(cm_per_kv: float, voltage_kv: float, each_cm: float) -> int:
    """The fewest insulators, each with a creepage of `each_cm`, that give this specific creepage."""
    return insulators_for(cm_per_kv * voltage_kv, each_cm)
