"""An entrance's surges as JSON."""

from dataclasses import asdict
from typing import Any

from fuzzyrisk.studies.surge.study import Arrangement, SurgeResult
from fuzzyrisk.studies.surge.view.words import warning_texts


def surge_data(result: SurgeResult) -> dict[str, Any]:
    """The keys of `surge --json`. Those of the installed arrangement stand at the top level."""
    return {
        "name": result.entrance.name,
        "stroke": result.entrance.stroke.model_dump(),
        "target_years": result.entrance.target_years,
        **_arrangement_data(result, result.standing),
        "alternatives": [_arrangement_data(result, each) for each in result.alternatives],
        "best": result.best and _arresters_data(result.best),
        "warnings": warning_texts(result),
        "assumed": result.assumed,
    }


def _arresters_data(arrangement: Arrangement) -> list[dict[str, Any]]:
    return [{"name": each.name, "at": each.at, "lead": each.lead} for each in arrangement.arresters]


def _arrangement_data(result: SurgeResult, arrangement: Arrangement) -> dict[str, Any]:
    peaks = arrangement.peaks
    failures = {
        part: {"per_year": each.per_year, "years_between": each.years_between, **asdict(each)}
        for part, each in arrangement.failures.items()
    }
    return {
        "arresters": _arresters_data(arrangement),
        "acceptable": arrangement.acceptable,
        "meets_target": arrangement.acceptable,  # the older name
        "line_flashes_over": peaks.line_flashes_over,
        "crossarm_kv": peaks.crossarm_kv,
        "points_kv": peaks.points_kv,
        "cable_profiles": {name: asdict(profile) for name, profile in peaks.profiles.items()},
        "parts": {
            part: {
                "peak_kv": peak_kv,
                "withstand_kv": result.entrance.withstands_kv.get(part),
                "failures": failures.get(part),
            }
            for part, peak_kv in peaks.parts_kv.items()
        },
    }
