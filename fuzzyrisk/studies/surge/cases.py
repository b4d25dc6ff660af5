"""The figures of `knowledge_base/published/surges.yaml` that no result holds."""

from collections.abc import Mapping, Sequence
from typing import Any

from fuzzyrisk.waves.statistics.positions import failures_per_year


def failures_from_spans(
    spans: Sequence[Mapping[str, Any]], strikes_per_100km: float, tower_factor: float
) -> float:
    """Failures a year, from each span's `length` in metres and the printed `probabilities` along it."""
    return sum(
        failures_per_year(span["probabilities"], span["length"], strikes_per_100km, tower_factor)
        for span in spans
    )


def rank(alternatives: Sequence[Mapping[str, Any]], number: int, point: str) -> int:
    """The place of one choice of arresters among those that have any. The lowest peak at `point` is 1."""
    peaks_kv = sorted(each["points_kv"][point] for each in alternatives if each["arresters"])
    return peaks_kv.index(alternatives[number]["points_kv"][point]) + 1
